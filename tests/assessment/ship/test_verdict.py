from dataclasses import replace

import numpy as np
import pytest

import hullgui
from hullgui.assessment.section.analysis import girder_of
from hullgui.assessment.section.combined_loads import check_combined
from hullgui.assessment.ship.analysis import INTACT, analyse_ship
from hullgui.assessment.ship.operability import find_operability
from hullgui.assessment.ship.rule_checks import check_rules
from hullgui.assessment.ship.verdict import judge_ship, verdict_warnings
from hullgui.model.capacity import SectionLoads
from hullgui.model.damage import Damage
from hullgui.model.method import Method
from hullgui.presentation.loads.checks import check_outcome
from hullgui.presentation.loads.json import assess_loads
from hullgui.presentation.loads.verdict import verdict_headline, verdict_reason
from hullgui.presentation.loads.verdict_json import LOAD_KEYS
from hullgui.presentation.warnings.wording import colour_of, word
from hullgui.runtime.folders import SAMPLES
from tests.loads.ships import BARGE, block, flat_raos, leg, rao, room, said
from tests.support import case, crane_barge, thin_box

PLASTIC = Method(curves="plastic")
PLASTIC_MNM = 315 * 0.02 * (10 * 5 + 5**2 / 2)
"""Of the thin box."""


def box_at_sea(still, raos, **loads):
    return thin_box().replace(
        ship=BARGE, loads={"still_water": still, "raos": raos, "voyage": [leg()], **loads}
    )


def without_misfit(result):
    """The thin box is half the barge's size, which is rightly a caution of its own."""
    return replace(result, warnings=[each for each in result.warnings if each.code != "particulars-disagree"])


def amidships(judged):
    """The safety factor at the main section, where typed-in loads and imported RAOs hold as given."""
    return judged.along.safety_factors[judged.along.stations.nearest(judged.still_water.x_m)]


def hole(y, z):
    return Damage.checked(name="hole", shapes=[{"kind": "box", "y_m": y, "z_m": z}])


def test_the_intact_check_by_hand():
    own = {"still_water_hogging_MNm": 100, "wave_hogging_MNm": 200, "still_water_sagging_MNm": 50}
    project = box_at_sea(None, [], overrides=own | {"wave_sagging_MNm": 200})
    check = check_rules(project, girder_of(project.structure, None, "plastic"))
    assert check.hogging.usage == pytest.approx((100 + 252) * 1.21 / PLASTIC_MNM, rel=2e-3)
    assert check.sagging.usage == pytest.approx((50 + 252) * 1.1 / PLASTIC_MNM, rel=2e-3)
    assert (check.condition, check.passed) == ("intact", False)


@pytest.mark.parametrize(
    ("name", "fixed", "divisor"),
    [("collision", True, 1.1), ("collision", False, 1.0), ("grounding", True, 1.0)],
)
def test_the_neutral_axis_factor_goes_with_the_fixed_axis_alone(name, fixed, divisor):
    tanker = case("tanker")
    beam = girder_of(tanker.structure, tanker.damage(name), "rule", "supported")
    check = check_rules(tanker, beam, fixed)
    ultimate = beam.collapse(180, fixed).ultimate_MNm
    assert check.condition == name
    assert check.sagging.usage == pytest.approx(
        (1.1 * 2336.0 + 0.67 * 3953.24) * divisor / ultimate, rel=2e-3
    )


def test_a_damage_that_takes_no_steel_keeps_the_stricter_intact_check():
    project = box_at_sea(None, [])
    assert check_rules(project, girder_of(project.structure, hole((-1, 1), (2, 3)))).condition == "intact"


@pytest.mark.parametrize(("size", "status"), [(50, "safe"), (80, "unsafe")])
def test_the_safety_factor_by_hand(size, status):
    project = box_at_sea({"vertical_MNm": -150}, flat_raos(size, 0, 0, 0))
    judged = judge_ship(project, None, PLASTIC)
    total = 150 + analyse_ship(project).voyage().extremes[0]
    assert judged.governing.loads == pytest.approx([-total, 0, 0, 0])
    assert judged.safety_factor == pytest.approx(PLASTIC_MNM / total, rel=2e-3)
    assert judged.status == status


def test_torque_alone_can_make_her_unsafe():
    """The box carries 363.7 MN·m."""
    project = box_at_sea({"torque_MNm": -300}, flat_raos(0, 0, 20, 0))
    judged = judge_ship(project, None, PLASTIC)
    assert amidships(judged) == pytest.approx(363.7 / (300 + judged.voyage.extremes[2]), rel=1e-3)
    assert judged.status == "unsafe"
    assert "a torque of" in verdict_reason(judged)


def test_all_signs_are_tried_on_the_skewed_curve():
    still = {"vertical_MNm": -2000, "horizontal_MNm": 300, "torque_MNm": -200, "shear_MN": 30}
    project = case("tanker").replace(
        loads={"still_water": still, "raos": flat_raos(500, 400, 100, 10), "voyage": [leg()]}
    )
    damage = project.damage("collision")
    judged, beam = judge_ship(project, damage), girder_of(project.structure, damage)
    signs = np.array(np.meshgrid(*[(-1, 1)] * 4)).reshape(4, -1).T
    every = list(still.values()) + signs * judged.voyage.extremes
    usages = [
        check_combined(beam, SectionLoads(**dict(zip(LOAD_KEYS, row, strict=True)))).usage
        for row in every.tolist()
    ]
    assert amidships(judged) == pytest.approx(1 / max(usages), rel=2e-3)


def test_an_open_section_says_that_torque_is_unchecked():
    project, slit = box_at_sea({}, flat_raos(1, 1, 1, 0.1)), hole((-0.1, 0.1), (4, 6))
    assert verdict_headline(judge_ship(project, slit)).startswith("SAFE apart from torque")
    entered = project.replace(capacity={"torques": [{"damage": "hole", "torque_MNm": 2}]})
    assert judge_ship(entered, slit).status == "unsafe"


@pytest.mark.parametrize(
    ("rooms", "damage", "words"),
    [
        ([room(x=(10, 90))], None, "sinks"),
        ([], hole((-9, 9), (-9, 9)), "nothing"),
    ],
)
def test_a_lost_ship_is_unsafe_without_a_number(rooms, damage, words):
    project = box_at_sea(None, [], compartments=rooms)
    judged, chart = judge_ship(project, damage), find_operability(project, damage)
    assert (judged.status, judged.safety_factor) == ("unsafe", None)
    assert words in verdict_reason(judged)
    assert words in word(chart.failure).text
    assert np.isnan(chart.height_m).all()


def test_at_the_charts_limit_the_worst_sea_has_just_the_required_factor():
    loads = {
        "still_water": {"vertical_MNm": -3500},
        "voyage": [leg(hours=48)],
        "verdict": {"required_safety_factor": 1.1},
    }
    project = case("tanker").replace(loads=loads)
    damage = project.damage("collision")
    chart, sweep = find_operability(project, damage), analyse_ship(project).sea_sweep()
    limit, factors = chart.height_m[2, 10], []
    for period in sweep.peak_periods_s[(sweep.highest_m > limit) & (sweep.peak_periods_s < 16)]:
        legs = [leg(float(limit), float(period), speed_kn=6, heading_deg=150, hours=48)]
        factors.append(judge_ship(project.replace(loads=loads | {"voyage": legs}), damage).safety_factor)
    assert 1.1 < min(factors) < 1.102
    assert chart.sea_state[2, 10] == np.searchsorted([0.1, 0.5, 1.25, 2.5, 4, 6, 9, 14], limit)


def test_the_chart_allows_no_steep_sea_that_the_verdict_forbids():
    """Hs 9 m with Tp 8 s is steeper than any sea of the North Atlantic table."""
    project = crane_barge()
    (damage,), (first,) = project.damages, project.loads.voyage
    chart = find_operability(project, damage)
    assert (chart.speeds_kn[3], chart.headings_deg[12]) == (9, 180)
    for height, period in ((9, 8), (11, 9)):
        sea = first.replace(significant_height_m=height, peak_period_s=period, speed_kn=9, heading_deg=180)
        assert (
            judge_ship(project.replace(loads=project.loads.replace(voyage=[sea])), damage).safety_factor < 1
        )
        assert chart.height_m[3, 12] < height
    sweep = analyse_ship(project).sea_sweep()
    # A wave of 8 s is 99.9 m long.
    assert np.interp(8, sweep.peak_periods_s, sweep.highest_m) == pytest.approx(99.9 / 7, rel=0.005)


def test_the_chart_is_blank_where_there_are_no_raos_and_zero_where_still_water_is_too_much():
    chart = find_operability(
        box_at_sea({"vertical_MNm": 1000}, [rao("vertical", [1, 1], headings_deg=[180])])
    )
    assert np.isfinite(chart.height_m).sum(axis=1).tolist() == [1] * 6
    assert (chart.height_m[0, 12], chart.sea_state[0, 12]) == (0, -1)


def test_flooding_what_the_damage_reaches():
    tanker = case("tanker")
    dry, wet = (assess_loads(tanker, damage="collision", flood=flood) for flood in ("saved", "reached"))
    assert any("floods nothing" in note for note in dry["notes"])
    assert wet["still_water"]["flooded"]["heel_deg"] > 1
    assert wet["verdict"]["safety_factor"] < dry["verdict"]["safety_factor"]


def test_a_strong_ship_with_her_deck_under_water_is_not_plainly_safe():
    weights = [block(0, 100, 16_000, y_m=1.2, z_m=4)]
    judged = judge_ship(box_at_sea(None, flat_raos(2, 1, 1, 0.1), weights=weights))
    judged = without_misfit(judged)
    assert verdict_headline(judged).colour == "warning"
    assert verdict_headline(judged).endswith("deck edge is under water")


@pytest.mark.parametrize(
    ("rooms", "damage", "reservation"),
    [
        ([], hole((4, 11), (2, 3)), "the hole lets no water in"),
        ([room(flooded=False)], hole((4, 11), (2, 3)), "holed compartments are dry"),
        ([room()], None, "she is flooded without a hole"),
        ([room()], hole((4, 11), (2, 3)), None),
    ],
)
def test_flooding_that_does_not_match_the_damage_is_in_the_headline(rooms, damage, reservation):
    judged = judge_ship(
        box_at_sea(None, [], compartments=rooms, verdict={"required_safety_factor": 0.1}), damage
    )
    judged = without_misfit(judged)
    assert judged.status == "safe"
    assert verdict_headline(judged).partition(", but ")[2] == (reservation or "")
    assert verdict_headline(judged).colour == "warning" or reservation is None


@pytest.mark.parametrize(
    ("mass", "peak", "words"),
    [(10_250, 40, ""), (10.25, 40, "too light"), (10_250, 0.04, "too small"), (10_250, 40_000, "too large")],
)
def test_a_unit_that_is_out_by_a_thousand_is_in_the_headline(mass, peak, words):
    """The barge displaces 10 250 t, and 2 % of rho g B L² is 40 MN·m/m."""
    judged = judge_ship(box_at_sea(None, flat_raos(peak, 0, 0, 0), weights=[block(0, 100, mass)]))
    doubts = {"weights-too-light", "rao-size"} & {warning.code for warning in judged.warnings}
    assert bool(doubts) == bool(words) == ("unit" in said(judged))
    assert words in verdict_headline(judged)


def test_estimated_raos_are_for_the_draught_of_the_loading():
    half_laden = analyse_ship(box_at_sea(None, [], weights=[block(0, 100, 5_125)]))
    at_half_draught = analyse_ship(box_at_sea(None, []).replace(ship=BARGE | {"draught_m": 2.5}))
    assert half_laden.voyage().extremes == pytest.approx(at_half_draught.voyage().extremes)


def test_a_scratch_does_not_hide_that_the_intact_ship_fails():
    own = {"still_water_hogging_MNm": 100, "wave_hogging_MNm": 200}
    project = box_at_sea(None, [], overrides=own | {"still_water_sagging_MNm": 0, "wave_sagging_MNm": 0})
    check = check_rules(project, girder_of(project.structure, hole((4, 6), (2.49, 2.51)), "plastic"))
    assert check.hogging.usage == pytest.approx((110 + 134) / PLASTIC_MNM, rel=2e-3)
    assert check.usage_by_intact_factors == pytest.approx((100 + 252) * 1.21 / PLASTIC_MNM, rel=2e-3)
    check = without_misfit(check)
    assert check.usage == pytest.approx(check.usage_by_intact_factors, rel=2e-3)
    assert (check.passed, check_outcome(check).colour) == (False, "bad")


def test_the_shear_of_flooding_is_checked_over_the_damages_length():
    """Amidships it is nothing. At the bulkheads of the flooded hold, 10 m away, it is 10.055 MN."""
    nothing = {"still_water_hogging_MNm": 0, "still_water_sagging_MNm": 0}
    project = box_at_sea(None, flat_raos(1, 0, 0, 0), compartments=[room()], overrides=nothing)
    judged = judge_ship(project, hole((4, 11), (2, 3)), PLASTIC)
    cases = judged.along.loads.still_water[judged.along.stations.nearest(40)]
    # The moment there is that of 1.25 m more draught over the 40 m of each end.
    assert cases[0] == pytest.approx([-10.055 * 20, 0, 0, -10.055], rel=1e-3)


@pytest.mark.parametrize(("length", "fails"), [(1, False), (20, True)])
def test_a_long_damage_that_fails_away_from_the_section_is_unsafe(length, fails):
    """One side carries 5 x 0.02 x 315/√3 = 18.2 MN. Waves bring 11.7 MN, and flooding up to 7.7."""
    nothing = {"still_water_hogging_MNm": 0, "still_water_sagging_MNm": 0}
    rooms = [room(permeability=0.8)]
    project = box_at_sea(
        None, flat_raos(1, 0, 0, 3), compartments=rooms, overrides=nothing, damage_length_m=length
    )
    judged = judge_ship(project, hole((4, 11), (0.1, 4.9)), PLASTIC)
    assert judged.status == ("unsafe" if fails else "safe")
    assert (judged.x_m in (40, 60)) or not fails


@pytest.mark.parametrize("path", sorted(SAMPLES.glob("*.hull")), ids=lambda path: path.stem)
def test_no_intact_sample_has_a_reservation(path):
    project = hullgui.load(path)
    if project.ship and project.loads:
        assert assess_loads(project, flood="none")["verdict"]["reservations"] == []


@pytest.mark.parametrize(("moment", "colour"), [(10, "good"), (1000, "bad")])
def test_only_a_green_verdict_is_without_reservations(moment, colour):
    project = box_at_sea({"vertical_MNm": moment}, flat_raos(2, 0, 0, 0))
    project = project.replace(ship=BARGE | {"breadth_m": 10, "depth_m": 5, "draught_m": 3})
    assert verdict_headline(judge_ship(project)).colour == colour
    assert bool(assess_loads(project)["verdict"]["reservations"]) == (colour != "good")


def test_particulars_that_do_not_fit_the_drawing_reach_the_check_and_the_verdict():
    project = box_at_sea({}, flat_raos(2, 0, 0, 0))
    for warnings in (verdict_warnings(project), check_rules(project, girder_of(project.structure)).warnings):
        assert "particulars-disagree" in [warning.code for warning in warnings]
        assert colour_of(warnings) == "warning"


def test_an_edit_keeps_the_results_that_it_does_not_touch():
    project = box_at_sea(None, [], compartments=[room()], wave_engine="estimate")
    ship = analyse_ship(project)
    intact, voyage, sweep = ship.flotation(INTACT), ship.voyage(), ship.sea_sweep()
    assert analyse_ship(project.replace(damages=[hole((0, 1), (0, 1))])) is ship
    dry = analyse_ship(project.replace(loads=project.loads.flooding(set())))
    assert (dry.flotation(), dry.voyage(), dry.sea_sweep()) == (intact, voyage, sweep)
    assert dry.flotation() is intact
    rougher = analyse_ship(project.replace(loads=project.loads.replace(voyage=[leg(9)])))
    assert rougher.raos() is ship.raos()
    assert rougher.voyage().extremes[0] > voyage.extremes[0]
