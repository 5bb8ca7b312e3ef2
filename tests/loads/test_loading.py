"""Weights, typed-in loads, and data that contradict one another."""

import numpy as np
import pytest

from hullgui.assessment.ship.analysis import INTACT, analyse_ship
from hullgui.assessment.ship.suggestions import blocks_matching_buoyancy
from hullgui.model.project import Project
from hullgui.presentation.warnings.wording import colour_of
from hullgui.runtime.errors import InputError
from tests.loads.ships import BARGE, TANKER, barge, block, codes, room, said, tank
from tests.support import box_plates, project_of

MN_PER_T = 9.81e-3


def offsets(*half_breadths, length=100):
    stations = np.linspace(0, length, len(half_breadths)).tolist()
    return {
        "stations_m": stations,
        "waterlines_m": [0, 10],
        "half_breadths_m": [[y, y] for y in half_breadths],
    }


def test_the_evenly_loaded_barge_flooded_amidships():
    afloat = analyse_ship(barge(room(), weights=[block(0, 100, 10_250)])).flotation().afloat
    found = afloat.draught_m, afloat.largest_shear_MN, afloat.largest_sagging_MNm
    assert found == pytest.approx((6.25, 10.05525, 251.38125))


def test_a_large_trim_balances_along_the_true_vertical():
    """Square to the keel, the same sums would give a trim of 6.66 m and a freeboard of 0.37 m."""
    weights = [block(0, 100, 4250, z_m=5), block(20, 80, 6000, z_m=9)]
    afloat = analyse_ship(barge(room(x=(85, 100), permeability=0.95), weights=weights)).flotation().afloat
    assert (afloat.trim_m, afloat.freeboard_m) == pytest.approx((6.93, 0.22), abs=0.01)
    assert afloat.moment_MNm[-1] == 0


def test_a_point_weight_bends_her_by_an_eighth_of_its_weight_times_her_length():
    afloat = analyse_ship(barge(weights=[block(0, 100, 9000), block(50, 50, 1000)])).flotation().afloat
    assert afloat.largest_sagging_MNm == pytest.approx(1000 * MN_PER_T * 100 / 8, rel=1e-4)
    assert afloat.largest_shear_MN == pytest.approx(500 * MN_PER_T, rel=1e-4)


def test_an_overhang_hangs_on_the_end_station():
    afloat = analyse_ship(barge(weights=[block(-4, 104, 10_800)])).flotation().afloat
    assert afloat.displacement_t == pytest.approx(10_800)
    assert afloat.loads_at(0.0)[[0, 3]] == pytest.approx([400 * 2 * MN_PER_T, 400 * MN_PER_T])


def test_corrections_may_be_zero_or_negative_while_the_total_is_positive():
    corrected = [block(0, 100, 10_250), block(40, 60, -2050), block(10, 20, 0)]
    plain = [block(0, 40, 4100), block(60, 100, 4100)]
    one, other = (analyse_ship(barge(weights=each)).still_water().cases for each in (corrected, plain))
    assert one == pytest.approx(other)
    with pytest.raises(InputError, match="sum to -50 t"):
        analyse_ship(barge(weights=[block(0, 100, 100), block(0, 50, -150)])).flotation()


def test_a_weight_of_a_condition_is_named_in_it():
    project = barge(conditions=[{"name": "laden", "weights": [block(0, 100, 5, y_m=30)]}])
    with pytest.raises(InputError, match=r"loads\.conditions\[0\]\.weights\[0\]: lies at y = 30"):
        analyse_ship(project).flotation()


@pytest.mark.parametrize(("scale", "edited"), [(1, 0), (0.8, 0), (1, 2)])
def test_suggested_weights_never_replace_the_rules_moment(scale, edited):
    bare = Project.checked(ship=TANKER)
    blocks = enumerate(blocks_matching_buoyancy(bare))
    weights = [b.replace(name="", mass_t=b.mass_t * scale * (1.02 if i < edited else 1)) for i, b in blocks]
    still = analyse_ship(bare.replace(loads={"weights": weights})).still_water()
    assert "weights-only-suggested" in codes(still)
    assert np.ptp(still.cases[:, 0]) == pytest.approx(
        np.ptp(analyse_ship(bare).still_water().cases[:, 0]), rel=1e-3
    )


@pytest.mark.parametrize(("share", "filling", "source"), [(1, 1, "rule"), (0.2, 90, "weights")])
def test_a_little_fuel_does_not_make_suggested_weights_real_but_a_cargo_does(share, filling, source):
    weights = [each.replace(mass_t=share * each.mass_t) for each in blocks_matching_buoyancy(barge())]
    assert analyse_ship(barge(tank(filling=filling), weights=weights)).still_water().source == source


def test_real_weights_in_many_blocks_are_not_taken_for_suggested_ones():
    weights = [block(11.7 * index, 11.7 * (index + 1), 5000) for index in range(20)]
    assert (
        analyse_ship(Project.checked(ship=TANKER, loads={"weights": weights})).still_water().source
        == "weights"
    )


def test_typed_loads_do_not_keep_her_afloat():
    ship = analyse_ship(barge(room(x=(10, 90)), still_water={"vertical_MNm": -100}))
    for still in (ship.still_water(), ship.still_water_along(None, np.array([30.0]))):
        assert (still.loss.code, still.cases.size, colour_of(still.warnings)) == ("sinks", 0, "bad")
    assert colour_of(ship.still_water(INTACT).warnings) == "good"


@pytest.mark.parametrize(
    ("position", "moments", "shears"),
    [
        (0.5, [50, 100, 100], [8, 8, 8]),
        (0.15, [100, 200, 200], [8, 8, 8]),
        (0.075, [200, 400, 400], [16, 16, 16]),
    ],
)
def test_typed_loads_hold_over_her_middle_and_grow_towards_it(position, moments, shears):
    project = barge(still_water={"vertical_MNm": 100, "shear_MN": 8}, section_position=position)
    cases = analyse_ship(project).still_water_along(None, np.array([15.0, 30, 70])).cases[:, 0]
    assert (*cases[:, 0], *cases[:, 3]) == pytest.approx((*moments, *shears))


def test_the_users_own_rule_moment_scales_the_curve_along_her():
    ship = analyse_ship(barge(overrides={"still_water_hogging_MNm": 400}))
    cases = ship.still_water_along(None, np.array([10.0, 30, 50])).cases
    assert cases[:, 0, 0] == pytest.approx([60, 400, 400])
    assert cases[:, 1, 0] == pytest.approx(
        -ship.rule_loads().still_water_sagging_MNm * np.array([0.15, 1, 1])
    )


@pytest.mark.parametrize(
    ("loads", "code", "words"),
    [
        ({"offsets": offsets(10, 10)}, None, ""),
        ({"offsets": offsets(10, 10, length=88)}, "offsets-against-particulars", "length of 88.0"),
        ({"offsets": offsets(10.7, 10.7)}, "offsets-against-particulars", "breadth of 21.4"),
        ({"offsets": offsets(4, 10, 4)}, "offsets-against-particulars", "block coefficient of 0.700"),
        (
            {"offsets": offsets(*[10] * 9, 6, 6), "section_position": 0.95},
            "section-against-hull",
            "12.0\xa0m wide",
        ),
        ({"weights": [block(0, 100, 12_000)]}, "weights-too-heavy", "10\xa0250"),
        ({"weights": [block(0, 100, 4000)]}, None, ""),
    ],
)
def test_data_that_contradict_one_another(loads, code, words):
    ship = analyse_ship(project_of(box_plates(20, 10)).replace(ship=BARGE, loads=loads))
    assert set(codes(ship)) == ({code} if code else set())
    assert words in said(ship)


@pytest.mark.parametrize(
    ("breadth", "depth", "words"), [(40, 10, "breadth"), (10, 10, "breadth"), (20, 5, "depth")]
)
def test_a_further_section_of_another_ship(breadth, depth, words):
    fore = {"name": "fore", "x_m": (70, 90), "frame_spacing_mm": 4000, "plates": box_plates(breadth, depth)}
    ship = analyse_ship(project_of(box_plates(20, 10)).replace(ship=BARGE, sections=[fore]))
    assert f'The {words} of section "fore"' in said(ship)
