"""Ships, loadings and holes that once had a colour that they did not deserve."""

import numpy as np
import pytest

from hullgui.assessment.section.analysis import girder_of
from hullgui.assessment.section.remaining_mesh import remaining_mesh
from hullgui.assessment.section.remains.afresh import remaining_runs
from hullgui.assessment.ship.carrying import moved_along
from hullgui.assessment.ship.girders import section_girder
from hullgui.assessment.ship.rule_checks import check_rules, check_ship
from hullgui.assessment.ship.verdict import judge_ship
from hullgui.model.damage import Damage
from hullgui.model.method import Method
from hullgui.presentation.loads.checks import check_outcome
from hullgui.presentation.loads.verdict import verdict_headline
from hullgui.presentation.warnings.wording import word
from hullgui.strength.shear.flow import elastic_flow
from hullgui.strength.shear.mesh import mesh_of_runs
from tests.assessment.ship.test_whole_ship import PLASTIC, barge, codes, hole, placed
from tests.loads.ships import block, flat_raos, leg, room
from tests.support import box_plates, case, project_of

NARROW = {"name": "bow", "x_m": (70, 100), "frame_spacing_mm": 4000, "plates": box_plates(10, 10, 20)}
EVEN = [block(0, 100, 10_000, z_m=4)]


def in_her_ends(mass_t):
    """It hogs the barge by g m (L - l) / 8, with l = 20 m in all: 0.0981 MN·m a tonne."""
    return [block(0, 100, 4_000, z_m=4), block(0, 10, mass_t / 2, z_m=4), block(90, 100, mass_t / 2, z_m=4)]


def warning(result, code):
    (found,) = (each for each in result.warnings if each.code == code)
    assert word(found).text
    return found.values


def area_lost(project, section):
    whole, cut = (section_girder(project, section, each, PLASTIC) for each in (None, project.damages[0]))
    return whole.properties.area_m2 - cut.properties.area_m2


@pytest.mark.parametrize(("x_m", "y_m"), [((60, 74), (9, 11)), ((66, 80), (4.5, 5.5))])
def test_a_hole_in_the_side_takes_the_side_of_every_section_that_it_spans(x_m, y_m):
    project = barge([NARROW], [hole(x_m, y_m, (3, 7))])
    assert [area_lost(project, name) for name in (None, "bow")] == pytest.approx([4 * 0.02] * 2, rel=1e-3)


def test_a_hole_in_the_deck_takes_the_same_share_of_a_narrower_one():
    project = barge([NARROW], [hole((60, 74))])
    assert area_lost(project, "bow") == pytest.approx(4 * 0.02, rel=1e-3)


@pytest.mark.parametrize(
    ("y_m", "there"), [((8, 11), (3, 6)), ((-11, -8), (-6, -3)), ((3, 5), (1, 3)), ((-11, 11), (-11, 11))]
)
def test_a_hole_that_is_moved_to_a_narrower_section_keeps_its_size_and_its_part_of_her(y_m, there):
    project = barge([NARROW], [hole((40, 50), y_m, (3, 7))])
    moved = moved_along(project, project.damages[0], (80, 90))
    assert (moved.x_m, moved.shapes[0].y_m) == ((80, 90), there)
    assert moved_along(project, moved, (40, 50)) == project.damages[0]


def test_a_hole_can_be_moved_into_a_section_that_has_no_plates_yet():
    project = barge([NARROW | {"plates": []}], [hole((40, 50))])
    assert moved_along(project, project.damages[0], (80, 90)).shapes == project.damages[0].shapes


def test_a_rule_check_takes_a_loading_that_exceeds_the_customary_still_water_moment():
    strong = project_of(box_plates(20, 10, 60)).section
    even, hogged = (barge(weights=each).replace(section=strong) for each in (EVEN, in_her_ends(6_000)))
    assert check_outcome(check_ship(even.under_rule("s11"), None, Method())[0]).colour == "good"
    assert check_outcome(check_ship(even, None, Method())[0]).colour == "warning"
    wave = 0.19 * (10.75 - 2**1.5) * 100**2 * 20 / 1000
    for check in (check_ship(hogged, None, Method())[0], check_rules(hogged, girder_of(hogged.structure))):
        assert check.hogging.demand_MNm == pytest.approx(588.6 + 1.2 * 1.05 * wave, rel=1e-3)


@pytest.mark.parametrize(
    ("weights", "code"),
    [([block(0, 100, 1e7)], "lost-as-loaded"), ([block(-50, 50, 1e4)], "loading-at-fault")],
)
def test_a_rule_check_is_not_green_for_a_ship_that_cannot_be_floated(weights, code):
    assert code in codes(check_ship(barge(weights=weights), None, Method())[0])


def test_a_hole_in_one_section_does_not_hide_that_another_fails_intact():
    project = barge([placed("thin", (45, 55), 5)], [hole((30, 34))])
    (check,) = check_ship(project, project.damages[0], Method())
    assert warning(check, "fails-elsewhere")["section"] == "thin"


def test_the_rule_check_takes_every_section_that_a_hole_cuts_wherever_its_middle_lies():
    usages = []
    for x_m in ((45, 54.9), (45.1, 55)):
        project = barge([placed("thin", (50, 60), 12)], [hole(x_m)])
        checks = check_ship(project, project.damages[0], Method())
        assert [check.section for check in checks] == ["thin", None]
        usages.append(checks[0].usage)
    assert usages[0] == pytest.approx(usages[1])


TANK = room((40, 60), (-10, 10), (0, 10), 1.0, flooded=False) | {"density_t_m3": 1, "filling_percent": 100}
NOTHING_TYPED = {"vertical_MNm": 0, "horizontal_MNm": 0, "torque_MNm": 0, "shear_MN": 0}


@pytest.mark.parametrize(
    ("loads", "code"),
    [
        ({"compartments": [TANK]}, "liquids-without-weights"),
        ({"conditions": [{"name": "new"}, {"name": "laden", "weights": EVEN}]}, "condition-without-weights"),
        ({"weights": [block(0, 100, 10_000, z_m=0)]}, "weights-too-low"),
        ({"weights": [block(0, 100, 10_000, y_m=1, z_m=4)]}, "lists-intact"),
        ({"weights": in_her_ends(6_000), "still_water": NOTHING_TYPED}, "typed-below-weights"),
        ({"weights": EVEN, "still_water": NOTHING_TYPED}, None),
        ({"weights": EVEN, "compartments": [TANK | {"filling_percent": 20}]}, None),
    ],
)
def test_a_loading_that_is_not_the_one_calculated_or_is_unlike_any_is_not_green(loads, code):
    verdict = judge_ship(barge([placed("all", (0, 100), 20)], **loads), method=PLASTIC)
    assert verdict_headline(verdict).colour == ("warning" if code else "good")
    assert code is None or warning(verdict, code)


def torque_amidships(verdict):
    return verdict.along.strength.capacities.torque_MNm[verdict.along.stations.nearest(50)]


def test_an_entered_torque_of_an_open_section_falls_only_as_far_as_a_damage_weakens_it():
    plates = [each for each in box_plates(20, 10) if min(each["start_m"][1], each["end_m"][1]) < 10]
    thinned = hole((45, 55), (-11, 11), (-1, 11))
    thinned["shapes"][0]["thinning_percent"] = 25
    scratch = hole((45, 55), (9, 11), (9.99, 11)) | {"name": "scratch"}
    project = barge(damages=[thinned, scratch]).replace(
        section=project_of(plates).section, capacity={"torques": [{"torque_MNm": 400}]}
    )
    verdicts = [judge_ship(project, each, PLASTIC) for each in project.damages]
    assert list(map(torque_amidships, verdicts)) == pytest.approx([300, 400], rel=5e-3)
    assert warning(verdicts[0], "torque-after-damage")["entered_MNm"] == 400


def test_a_failure_by_the_torque_of_an_open_section_says_that_warping_is_ignored():
    keel = [
        each | {"name": f"duct {each['name']}"}
        for each in box_plates(1, 1)
        if each["start_m"][1] or each["end_m"][1]
    ]
    project = barge(damages=[hole((45, 55))], raos=flat_raos(1, 0, 50, 0), voyage=[leg(3)])
    project = project.replace(section=project_of([*box_plates(20, 10), *keel]).section)
    verdict = judge_ship(project, project.damages[0], PLASTIC)
    assert verdict.status == "unsafe"
    assert "ignores warping" in verdict_headline(verdict)
    ((name, is_damaged, share),) = warning(verdict, "sections-open")["sections"]
    assert (name, is_damaged, share) == (None, True, pytest.approx(1 / 200, rel=0.01))
    assert judge_ship(project, None, PLASTIC).status == "safe"


@pytest.mark.parametrize("y_m", [(17, 22), (-22, 22), (-3, 3)])
def test_a_mesh_that_reuses_the_untouched_runs_is_the_one_made_afresh(y_m):
    structure, damage = case("tanker").structure, Damage(**hole(None, y_m, (1, 12)))
    quick, afresh = (
        remaining_mesh(structure, damage),
        mesh_of_runs(structure, *remaining_runs(structure, damage)),
    )
    assert len(quick.points) == len(afresh.points)
    assert quick.ends == pytest.approx(afresh.ends)
    assert np.array(quick.walls) == pytest.approx(np.array(afresh.walls))
    assert quick.lumped_stiffness[quick.joints] == pytest.approx(afresh.lumped_stiffness[afresh.joints])
    assert elastic_flow(quick).cells == elastic_flow(afresh).cells
