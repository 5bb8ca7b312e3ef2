"""The class checks of box girders, whose properties follow by hand, and of the sample ships."""

import gc
import json
import math
import re
import weakref

import numpy as np
import pytest

import hullgui
from hullgui.assessment.checks.design_loads import design_loads
from hullgui.assessment.checks.section import ALL_KINDS, check_section, examine_section
from hullgui.assessment.checks.ship import check_class
from hullgui.assessment.ship.rule_checks import check_ship
from hullgui.cli.main import main
from hullgui.model.method import Method
from hullgui.presentation.checks.tables import class_outcome
from hullgui.runtime.folders import SAMPLES
from hullgui.runtime.warnings import Level
from tests.support import box_plates, case, plate, project_of, row

TANKER = {"length_m": 234, "breadth_m": 42, "depth_m": 20, "draught_m": 14, "block_coefficient": 0.83}
BOXSHIP = {"length_m": 285, "breadth_m": 40, "depth_m": 24, "draught_m": 14, "block_coefficient": 0.65}
BOW = {"waterplane_coefficient": 0.85, "bow_flare": 1.0}
THICKNESS_MM = 30 / (42 * 20 + 20**2 / 3) * 1000
"""Gives a box of 42 by 20 m a modulus of 30 m³ and an inertia of 300 m⁴."""
UNIT_FLOW = (21 * 10 + 10**2 / 2) * THICKNESS_MM / 1000 / 300
"""At the neutral axis of that box, 1/m."""
GIRDER_KINDS = tuple(kind for kind in ALL_KINDS if "buckling" not in kind)


def near(expected, rel=6e-4):
    return pytest.approx(expected, rel=rel)


def box_ship(ship=TANKER, loads=None, plates=None, **more):
    """With no corrosion addition, so that net and gross are the same."""
    plates = plates or box_plates(ship["breadth_m"], ship["depth_m"], THICKNESS_MM)
    bare = [each | {"corrosion": {"amount": 0}} for each in plates]
    return project_of(bare).replace(ship=ship | more, loads=loads)


def stout_ship(**changes):
    """A closely stiffened box that passes every check."""
    rows = [[row(500, 500, 2 * side - 1, corrosion={"amount": 0})] for side in (42, 20, 42, 20)]
    plates = [each | {"stiffeners": own} for each, own in zip(box_plates(42, 20, 40), rows, strict=True)]
    return box_ship(plates=plates, kind="general").replace(**changes)


def named(project):
    return {
        each.name: each for each in check_section(project, None, design_loads(project), GIRDER_KINDS).checks
    }


def allowed(project, kind, situation, load, position=0.5):
    loads = design_loads(project)
    limits = examine_section(project, None, loads, [kind]).limits
    at = loads.index_at(position * loads.length_m)
    return min(each.sizes[at] for each in limits if (each.situation, each.load) == (situation, load))


def cautions(found):
    return {each.code for each in found.warnings if each.level > Level.INFO}


@pytest.fixture(scope="module")
def bulker():
    project = hullgui.load(SAMPLES / "bulk-carrier.hull")
    return project.replace(ship=project.ship.replace(kind="bulk-carrier"))


@pytest.mark.parametrize(("rules", "modulus", "inertia"), [("s11", 28.03, 252.3), ("csr", 25.23, 227.1)])
def test_least_modulus_and_inertia(rules, modulus, inertia):
    checks = named(box_ship(rules=rules))
    for name in ("Least section modulus at deck", "Least section modulus at keel"):
        assert (checks[name].demand, checks[name].capacity) == near((modulus, 30))
    assert checks["Least moment of inertia"].usage == near(inertia / 300)


@pytest.mark.parametrize(
    ("rules", "situation", "sense", "moment"),
    [
        ("s11", "sea", "hogging", 3027),
        ("s11", "sea", "sagging", 2778),
        ("csr", "sea", "hogging", 3418),
        ("csr", "sea", "sagging", 3149),
        ("csr", "harbour", "hogging", 5500),
    ],
)
def test_permissible_still_water_moment(rules, situation, sense, moment):
    assert allowed(box_ship(rules=rules), "bending", situation, sense) == near(moment)


def test_the_permissible_stress_falls_towards_her_ends():
    assert allowed(box_ship(rules="csr"), "bending", "harbour", "hogging", 0.1) == near(105 / 0.78 * 30)


def test_shear_stress_and_permissible_shear_follow_the_shear_flow():
    project = box_ship(loads={"design_still_water": {"shear_MN": 40}}, rules="s11")
    check = named(project)["Shear stress, at sea"]
    assert check.demand == near((40 + 46.08) * UNIT_FLOW / THICKNESS_MM * 1000)
    assert (check.place.x_m, check.capacity) == near((0.7 * 234, 110 / 0.78))
    capacity = 110 / 0.78 * THICKNESS_MM / 1000 / UNIT_FLOW
    assert allowed(project, "shear", "sea", "positive", 0.75) == near(capacity - 46.08)
    assert allowed(project, "shear", "sea", "negative", 0.25) == near(capacity - 42.39)


def test_mild_steel_below_a_high_tensile_deck_can_govern():
    bottom, _, deck, _ = box_plates(42, 20, THICKNESS_MM)
    sides = [plate((y, low), (y, high), THICKNESS_MM) for y in (-21, 21) for low, high in ((0, 19), (19, 20))]
    project = box_ship(
        plates=[bottom, deck, *sides], rules="s11", loads={"still_water": {"vertical_MNm": 2000}}
    )
    plates = [
        each.replace(material="mild") if each.end_m[1] == 19 else each for each in project.section.plates
    ]
    mixed = project.replace(
        materials=project.materials | {"mild": {"yield_MPa": 235}},
        section=project.section.replace(plates=plates),
    )
    checks = named(mixed)
    assert checks["Bending stress at deck, at sea"].usage == near(5704 / 30 * 0.78 / 175)
    assert checks["Bending stress where the steel changes, at sea"].usage == near(5704 / 30 / 175)
    assert allowed(mixed, "bending", "sea", "hogging") == near(175 * 30 - 3704)


def test_a_coaming_counts_in_part_under_s11_and_in_full_under_s11a():
    coamings = [plate((y, 20), (y, 22), 20) for y in (-17, 17)]
    plates, loads = [*box_plates(42, 20, THICKNESS_MM), *coamings], {"still_water": {"vertical_MNm": 2000}}
    general = named(box_ship(plates=plates, loads=loads, rules="s11"))
    area, added = 124 * THICKNESS_MM / 1000, 0.08
    rise = 11 * added / (area + added)
    inertia = 300 + added * (11**2 + 2**2 / 12) - (area + added) * rise**2
    lever = (12 - rise) * (0.9 + 0.2 * 17 / 42)
    assert general["Least section modulus at deck"].capacity == near(inertia / lever)
    container = named(box_ship(plates=plates, loads=loads, rules="s11a", **BOW))
    top, deck = (container[f"Bending stress {where}, at sea"].demand for where in ("above deck", "at deck"))
    assert top / deck == near((12 - rise) / (10 - rise))


def test_a_container_ship_has_her_own_loads_in_every_result():
    project = box_ship(BOXSHIP, {"still_water": {"vertical_MNm": 3900}}, kind="container", **BOW)
    found, loads = hullgui.class_checks(project), hullgui.assess_loads(project.replace(section=None))
    for result in (found, loads["rule"]):
        assert (result["wave_hogging_MNm"], result["wave_sagging_MNm"]) == near((4382, 7379))
    assert found["required_inertia_m4"] == near(365.8)
    (strip,), checks = check_ship(project, None, Method()), named(project)
    assert strip.hogging.demand_MNm == near(3900 + 1.2 * 4382)
    for sense, part in strip.senses.items():
        assert part.usage == near(checks[f"Ultimate strength in {sense}, at sea"].usage, 1e-9)


def test_waterplane_and_flare_are_measured_on_her_offsets():
    # Forward of 0.8 L the waterplane is a triangle of 57 by 40 m, and the deck 10 m above it a rectangle.
    offsets = {
        "stations_m": [0, 228, 285],
        "waterlines_m": [0, 14, 24],
        "half_breadths_m": [[20, 20, 20], [20, 20, 20], [0, 0, 20]],
    }
    hull = design_loads(box_ship(BOXSHIP, {"offsets": offsets}, kind="container")).ship.container
    assert (hull.waterplane, hull.bow_flare) == near((0.9, 57 * 20 / (57 * 10)))
    assert "bow-assumed" in cautions(check_class(box_ship(BOXSHIP, kind="container")))


@pytest.mark.parametrize(
    ("rules", "own", "taken"), [("s11", 500, 500), ("csr", 500, 2441), ("csr", 3000, 3000)]
)
def test_her_own_moment_counts_and_the_csr_keeps_its_minimum(rules, own, taken):
    project = box_ship(loads={"still_water": {"vertical_MNm": own}}, rules=rules)
    assert check_class(project).amidships.still_water_hogging_MNm == near(taken)


def test_every_loading_condition_counts_whichever_is_chosen():
    ends = [{"aft_m": x, "fore_m": x + 58.5, "mass_t": 5_000} for x in (0, 175.5)]
    loads = {
        "weights": [{"aft_m": 0, "fore_m": 234, "mass_t": 60_000, "z_m": 8}],
        "conditions": [{"name": "Even"}, {"name": "Hogged", "weights": ends}],
    }
    found = check_class(box_ship(loads=loads, kind="general", block_coefficient=1.0))
    # 5 000 t at 3 L / 8 from amidships, against the buoyancy that it adds at L / 4.
    assert found.amidships.still_water_hogging_MNm == near(5_000 * 9.81e-3 * 234 / 8, 2e-3)
    even, hogged = found.permissible.conditions
    aft = found.permissible.x_m == 58.5
    assert (even.name, hogged.shear_MN[aft][0]) == ("Even", near(2_500 * 9.81e-3, 2e-3))


def test_green_needs_her_kind_and_her_loading():
    loaded = {"still_water": {"vertical_MNm": 2000, "shear_MN": 30}}
    whole = check_class(stout_ship(loads=loaded))
    assert class_outcome(whole.checks, whole.warnings).colour == "good"
    assert cautions(check_class(stout_ship())) == {"still-water-moment-assumed", "still-water-shear-assumed"}
    unknown = check_class(stout_ship(loads=loaded, ship=TANKER))
    assert unknown.passed and cautions(unknown) == {"rule-assumed"}
    assert "ultimate" in {each.kind for each in unknown.checks} - {each.kind for each in whole.checks}


@pytest.mark.parametrize(
    ("changes", "code"),
    [
        ({"kind": "naval"}, "naval-ship"),
        ({"kind": "general", "length_m": 40}, "short-ship"),
        ({"kind": "general", "length_m": 200}, "outside-rule-range"),
        ({"kind": "container", "block_coefficient": 0.95}, "outside-rule-range"),
        ({"kind": "container", "rules": "s11"}, "rule-not-hers"),
        ({"kind": "general", "loads": {"section_position": 0.1}}, "no-midship-section"),
        ({"kind": "bulk-carrier"}, "holds-not-flooded"),
        ({"kind": "general", "depth_m": 30}, "particulars-misfit"),
    ],
)
def test_a_ship_outside_her_rule_has_a_caution(changes, code):
    assert code in cautions(check_class(box_ship(**changes)))


def test_each_section_sets_the_permissible_curve_where_it_holds():
    project, framed = box_ship(kind="general"), {"frame_spacing_mm": 200}  # So close that nothing buckles.
    project = project.replace(section=project.section.replace(**framed))
    thin = box_ship(plates=box_plates(42, 20, THICKNESS_MM / 2)).section.model_dump() | framed
    curves = check_class(project.replace(sections=[thin | {"name": "Thin", "x_m": [117, 140]}])).permissible
    at_the_joint = curves.limits[0].hogging_MNm[curves.x_m == 117]
    assert at_the_joint == near([3027, 175 / 0.78 * 15 - 3704.3], 2e-3)
    assert curves.is_borrowed[curves.x_m < 70].all()


@pytest.mark.parametrize("damage", ["collision", "grounding"])
def test_residual_strength_is_that_of_a_search_for_the_worst_place(damage):
    gross = case("tanker")
    plates = [
        each.replace(
            corrosion={"amount": 0}, stiffeners=[r.replace(corrosion={"amount": 0}) for r in each.stiffeners]
        )
        for each in gross.section.plates
    ]
    project = gross.replace(section=gross.section.replace(plates=plates)).under_rule("csr")
    name = "csr-collision" if damage == "collision" else "csr-grounding-tanker"
    worst = hullgui.rule_damage(project, name, fixed_axis=True)
    left = hullgui.ultimate_strength(
        project.replace(damages=[worst]), damage=worst.name, fixed_axis=True, cut_edges="supported"
    )
    check = named(project)[f"Residual strength in hogging, after {damage}"]
    assert check.capacity == near(
        left["hogging"]["ultimate_MNm"] / (1.1 if damage == "collision" else 1), 0.005
    )
    assert check.demand == near(5167)


def test_a_bulk_carrier_is_checked_with_each_hold_flooded(bulker):
    found = check_class(bulker)
    flooded = [each for each in found.permissible.conditions if each.situation == "flooded"]
    assert len(flooded) == 2 * 9
    assert {"Bending stress at deck, flooded", "Shear stress, flooded"} <= {
        each.name for each in found.checks
    }


def worked_out(step):
    text = step.filled_in
    for sign, python in {"×": "*", "−": "-", "^": "**", "²": "**2", "³": "**3", "√": "sqrt"}.items():
        text = text.replace(sign, python)
    assert re.fullmatch(r"([-+*/(), .\de]|sqrt|abs|min|max)*", text), text
    return eval(text, {"sqrt": math.sqrt})


@pytest.mark.parametrize("rules", ["s11", "s11a", "csr"])
def test_every_line_of_a_calculation_adds_up_and_members_agree_with_the_checks(bulker, rules):
    project = bulker.under_rule(rules)
    found = check_section(project, None, design_loads(project), GIRDER_KINDS)
    for check in found.checks:
        steps = check.calculate()
        assert steps[-1].value == near(check.usage, 1e-9)
        for step in filter(lambda each: each.template, steps):
            assert worked_out(step) == near(step.value), (check.name, step.symbol)
    for members in found.members:
        highest = max(each.usage for each in found.checks if each.kind == members.kind)
        assert members.usage.max() == near(highest, 0.005)
        assert members.check_of(int(np.argmax(members.usage))).usage == near(members.usage.max(), 1e-9)


def test_the_command_needs_only_particulars_and_a_section(tmp_path, capsys):
    hullgui.save(box_ship(), path := tmp_path / "box.hull")
    assert main(["checks", str(path), "--rules", "s11", "--json"]) == 0
    found = json.loads(capsys.readouterr().out)
    keys = "wave_hogging_MNm", "wave_sagging_MNm", "modulus_deck_m3", "modulus_keel_m3", "required_inertia_m4"
    assert [found[key] for key in keys] == near([3704, 3953, 30, 30, 252.3])
    assert found["passed"] is False, "Its unstiffened plates buckle."
    assert main(["checks", str(path), "--rules", "csr", "--permissible"]) == 0
    assert "Permissible still-water loads in harbour" in capsys.readouterr().out


def test_the_command_names_a_particular_that_is_missing(tmp_path, capsys):
    hullgui.save(box_ship(draught_m=None), path := tmp_path / "box.hull")
    assert main(["checks", str(path), "--rules", "s11a"]) == 2
    assert "ship.draught_m" in capsys.readouterr().err


def test_a_main_section_that_a_further_one_replaces_is_said_to_be_unchecked():
    ship = box_ship(kind="general")
    ship = ship.replace(sections=[{**dict(ship.section), "name": "Middle", "x_m": (47, 187)}])
    result = hullgui.class_checks(ship)
    assert {check["section"] for check in result["checks"]} == {"Middle"}
    assert any("replace the main section" in each["text"] for each in result["warnings"])


def test_the_checks_of_earlier_drawings_are_let_go():
    ship = box_ship()

    def checked(step):
        section = ship.section.replace(frame_spacing_mm=2500 + step)
        return weakref.ref(check_class(ship.replace(section=section)).sections[0])

    drawings = [checked(step) for step in range(6)]
    gc.collect()
    assert [bool(each()) for each in drawings] == [False] * 3 + [True] * 3
