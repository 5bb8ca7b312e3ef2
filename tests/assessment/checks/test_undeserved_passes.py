"""Ships that the class checks must not show green, and the curves that must agree with the checks."""

import numpy as np
import pytest

from hullgui.assessment.checks.buckling.checks import buckling_checks
from hullgui.assessment.checks.buckling.under_loads import girder_stresses
from hullgui.assessment.checks.design_loads import design_loads
from hullgui.assessment.checks.section import examine_section
from hullgui.assessment.checks.ship import check_class
from hullgui.assessment.checks.stresses import GirderLoadCase
from hullgui.assessment.ship.rule_checks import check_ship
from hullgui.files.project_file import load
from hullgui.model.method import Method
from hullgui.model.rules import proposed_rule
from hullgui.presentation.checks.outcome import governing_text
from hullgui.presentation.checks.permissible import permissible_charts
from hullgui.presentation.checks.tables import class_checks_table
from hullgui.presentation.warnings.scantlings import WORDING
from hullgui.runtime.folders import SAMPLES
from hullgui.runtime.warnings import Level
from hullgui.templates.registry import TEMPLATES
from tests.assessment.checks.double_hull import double_hull, with_plate
from tests.assessment.checks.test_class_checks import BOW, BOXSHIP, THICKNESS_MM, box_ship, named, near
from tests.support import box_plates, case, plate

ALUMINIUM = {"yield_MPa": 215, "youngs_modulus_MPa": 70_000}


@pytest.fixture(scope="module")
def boxship():
    return load(SAMPLES / "container-ship.hull")


def cautions(found):
    return {each.code: each.values for each in found.warnings if each.level != Level.INFO}


def with_ship(project, **changes):
    return project.replace(ship=project.ship.replace(**changes))


def with_materials(project, materials, **by_index):
    plates = [
        each.replace(material=by_index.get(f"plate{index}", each.material))
        for index, each in enumerate(project.section.plates)
    ]
    return project.replace(
        materials={**project.materials, **materials}, section=project.section.replace(plates=plates)
    )


@pytest.mark.parametrize(
    ("changes", "code"),
    [
        ({"draught_m": 13.2}, "deeper-than-draught"),
        ({"block_coefficient": 0.56}, "offsets-against-particulars"),
        ({"waterplane_coefficient": 0.58}, "waterplane-below-block"),
        ({"bow_flare": None}, "little-bow-flare"),
        ({"breadth_m": 38.5}, "particulars-misfit"),
    ],
)
def test_particulars_that_lower_her_loads_are_not_green(boxship, changes, code):
    assert code in cautions(check_class(with_ship(boxship, **changes)))


def test_typed_loads_do_not_hide_her_conditions(boxship):
    typed = boxship.replace(loads=boxship.loads.replace(still_water={"vertical_MNm": 500, "shear_MN": 5}))
    assert "typed-below-condition" in cautions(check_class(typed))


def test_one_loading_is_not_green_if_the_other_sense_has_no_room(boxship):
    one = boxship.loads.replace(conditions=boxship.loads.conditions[:1])
    assert cautions(check_class(boxship.replace(loads=one)))["one-loading-only"]["sense"] == "sagging"
    designed = one.replace(overrides={"still_water_sagging_MNm": 1})
    assert not cautions(check_class(boxship.replace(loads=designed)))


@pytest.mark.parametrize("depth_m", [18, 22])
def test_a_depth_at_which_no_deck_is_drawn_leaves_the_modulus_alone(depth_m):
    found = check_class(with_ship(box_ship(), depth_m=depth_m))
    assert found.amidships.moduli.deck_m3 == near(30)
    assert cautions(found)["particulars-misfit"]["what"] == "depth"


def test_an_aluminium_deck_carries_its_share_by_stiffness():
    checks = named(with_materials(box_ship(), {"alloy": ALUMINIUM}, plate2="alloy"))
    share, t = 70 / 206, THICKNESS_MM / 1000
    axis = (42 * share * 20 + 40 * 10) / (42 * share + 40 + 42)
    inertia = t * (42 * share * 20**2 + 2 * 20**3 / 3 - (42 * share + 82) * axis**2)
    moment = 3704 + 2585
    assert checks["Least moment of inertia"].capacity == near(inertia)
    assert checks["Bending stress at keel, at sea"].demand == near(moment * axis / inertia)
    stresses = sorted(each.demand for name, each in checks.items() if "Bending" in name)
    assert stresses[-1] == near(moment * (20 - axis) / inertia)  # The top of her steel side.


def test_an_aluminium_hull_needs_more_inertia():
    project = box_ship()
    light = project.replace(materials=dict.fromkeys(project.materials, ALUMINIUM))
    assert named(light)["Least moment of inertia"].demand == near(252.3 * 206 / 70)


def test_an_unsymmetric_section_is_not_green():
    plates = box_plates(42, 20, 30)
    assert "unsymmetric-section" not in cautions(check_class(box_ship(plates=plates)))
    plates.append(plate((15, 18), (21, 18), 200))
    plates.append(plate((-15, 2), (-21, 2), 200))
    assert cautions(check_class(box_ship(plates=plates)))["unsymmetric-section"]["factor"] > 1.1


def test_a_mild_steel_side_does_not_earn_the_decks_material_factor():
    mixed = with_materials(box_ship(), {"mild": {"yield_MPa": 235}}, plate1="mild")
    check = named(mixed)["Least section modulus at deck"]
    assert check.passed
    assert cautions(check)["weaker-steel-near-flange"]["usage"] == near(28.03 / 0.78 / 30)


def test_an_addition_that_no_space_would_allow_is_not_green():
    ultimate = named(box_ship(kind="tanker"))["Ultimate strength in sagging, at sea"]
    assert "addition-below-rule" in cautions(ultimate)


def test_plating_that_nothing_holds_has_no_result():
    found = check_class(box_ship(plates=[plate((y, 0), (y, 20), 900) for y in (-21, 21)]))
    assert not found.passed and "no-plating-held" in cautions(found)


def test_a_formula_from_memory_is_named_beside_its_usage():
    found = check_class(
        with_plate(double_hull(), "deck", openings=[{"from_mm": 4400, "to_mm": 4700}], stiffeners=[])
    )
    assert governing_text(found) == "Plate buckling, by an unconfirmed formula for a free edge"
    assert class_checks_table([found.governing]).rows[0][0] == governing_text(found)


def test_one_click_takes_the_assumed_additions():
    given = with_ship(case("tanker"), kind="tanker")
    foretold = cautions(check_class(given))["usage-with-assumed-additions"]
    found = check_class(WORDING["usage-with-assumed-additions"](**foretold).remedy.edit(given, None))
    assert found.sections[0].is_net and found.governing.usage == pytest.approx(foretold["usage"])
    assert "spaces-unknown" in cautions(found)


def test_buckling_is_checked_where_neither_load_is_largest():
    project = load(SAMPLES / "bulk-carrier.hull")
    loads = design_loads(project)
    found = examine_section(project, None, loads, ["plate-buckling"])
    stresses = girder_stresses(found.section)
    shear = np.maximum(*(loads.still_water("sea", s).sizes + loads.wave(s) for s in ("positive", "negative")))
    for sense, sign in (("hogging", 1), ("sagging", -1)):
        moment = sign * (loads.still_water("sea", sense).sizes + 1.05 * loads.wave(sense))
        for at in found.section.places[::3]:
            there = vars(stresses) | {"cases": (GirderLoadCase("sea", 0, moment[at], shear[at]),)}
            usage = buckling_checks(project, "csr", type(stresses)(**there))[1][0].usage
            assert (usage <= 1.003 * found.checks.members[0].usage).all()


@pytest.mark.parametrize("rules", ["s11", "s11a", "csr"])
@pytest.mark.parametrize(("load", "key"), [("sagging", "sagging_MNm"), ("positive", "positive_shear_MN")])
def test_she_passes_just_inside_a_permissible_curve_and_buckles_just_outside(rules, load, key):
    thin = ("deck",) if load == "sagging" else ("side", "inner side")
    project = with_ship(double_hull(), rules=rules, length_m=140, **BOW)
    for name in thin:
        project = with_plate(project, name, thickness_mm=12 if load == "sagging" else 9)

    def checked(size):
        moment, shear = (size, 1) if load == "sagging" else (1, size)
        own = {"still_water_sagging_MNm": moment, "still_water_hogging_MNm": 1}
        return project.replace(loads={"overrides": own, "design_still_water": {"shear_MN": shear}})

    loads, curves = design_loads(checked(1000)), check_class(checked(1)).permissible
    signs = ("sagging_MNm",) if load == "sagging" else (key, "negative_shear_MN")
    unit = np.interp(curves.x_m, loads.x_m, loads.still_water("sea", load).sizes / 1000)
    drawn = ~curves.is_borrowed & (unit > 0)
    most = min((np.abs(getattr(curves.limits[0], each))[drawn] / unit[drawn]).min() for each in signs)
    inside, outside = (check_class(checked(share * most)) for share in (0.99, 1.04))
    assert inside.passed
    assert not outside.passed and "buckling" in outside.governing.kind


def test_a_tanker_in_full_load_has_a_curve_of_her_own():
    found = check_class(load(SAMPLES / "aframax-tanker.hull"))
    check = next(each for each in found.sections[0].checks if "full load" in each.name)
    curves = found.permissible
    at = np.abs(curves.x_m - 117).argmin()
    by_hand = min(check.capacity - 1.3 * 1.05 * 3960, -curves.limits[0].sagging_MNm[at])
    assert curves.limits[0].full_load_sagging_MNm[at] == near(-by_hand, 2e-3)


def test_every_page_leaves_out_the_same_sections_under_s11a():
    project = box_ship(BOXSHIP, kind="container", **BOW)
    thin = [each.replace(thickness_mm=4) for each in project.section.plates]
    project = project.replace(
        sections=[{**dict(project.section), "name": "Bow", "x_m": (230, 285), "plates": thin}]
    )
    assert [each.section for each in check_ship(project, None, Method())] == [None]
    found = check_class(project)
    assert not found.sections[1].checks
    assert cautions(found)["overstressed-outside-rule"]["section"] == "Bow"


@pytest.mark.parametrize(
    ("kind", "length_m", "rule"),
    [
        (None, 300, "s11"),
        ("container", 89, "s11"),
        ("container", 90, "s11a"),
        ("tanker", 149, "s11"),
        ("tanker", 150, "csr"),
        ("bulk-carrier", 90, "csr"),
    ],
)
def test_the_rule_that_is_proposed(kind, length_m, rule):
    assert proposed_rule(kind, length_m) == rule


def test_a_narrow_container_ship_from_the_template_is_green():
    project = TEMPLATES["container-ship"].build(length_m=280, breadth_m=32.2, depth_m=21.5, draught_m=13)
    found = check_class(project)
    assert found.passed and not cautions(found)


def test_the_chart_shows_what_she_is_checked_for_and_where_no_loading_passes():
    weak = box_ship(plates=box_plates(42, 20, THICKNESS_MM / 2), kind="tanker")
    chart, _ = permissible_charts(check_class(weak).permissible, "sea")
    series = {each.label: each for each in chart.series}
    assert (np.nanmax(series["Checked for"].y), np.nanmin(series["Checked for"].y)) == near((2441, -1857))
    assert np.isfinite(series["Waves alone are too much here"].y).any()


@pytest.mark.parametrize(
    ("loads", "is_eased"),
    [
        ({"factors": {"material": 1.05}}, True),
        ({"factors": {"heading": 0.8}}, True),
        ({"factors": {"grounding_divisor_tanker": 30}}, True),
        ({"corrosion_faces": {"sea_mm": 0}}, True),
        ({"factors": {"heading": 1.0, "material": 1.3, "container_wave": 0.5}}, False),
    ],
)
def test_eased_constants_are_not_green(loads, is_eased):
    assert ("constants-eased" in cautions(check_class(box_ship(loads=loads, kind="tanker")))) == is_eased
