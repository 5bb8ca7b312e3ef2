"""Righting levers, free surfaces, loll and the stability screen, against formulas and hand calculations."""

import json

import numpy as np
import pytest

from hullgui.assessment.ship.analysis import INTACT, analyse_ship
from hullgui.model.project import Project
from hullgui.presentation.loads.stability import lever_chart, screen_table, stability_json, tank_table
from hullgui.presentation.warnings.wording import colour_of
from hullgui.rules.marpol import measure_reserve
from tests.loads.ships import BARGE, TANKER, barge, block, codes, room, said, tank

KB, BM = 2.5, 20**2 / (12 * 5)
"""Of the barge."""


def wall_sided(heels_deg, gm, bm):
    heels = np.radians(heels_deg)
    return np.sin(heels) * (gm + bm / 2 * np.tan(heels) ** 2)


def test_a_barge_follows_the_wall_sided_formula_until_her_deck_edge_dips():
    found = analyse_ship(barge(centre_of_gravity_z_m=7)).stability()
    dry = found.heels_deg < np.degrees(np.arctan(5 / 10))
    assert found.gm_m == pytest.approx(KB + BM - 7, rel=1e-5)
    assert found.gz_m[dry] == pytest.approx(wall_sided(found.heels_deg[dry], KB + BM - 7, BM), abs=1e-4)
    assert (found.heels_deg[0], found.heels_deg[-1], found.passes) == (0, 60, True)
    # At 45° the waterline halves her through the middle: B is at y = 55/12 and z = 25/6.
    assert np.interp(45, found.heels_deg, found.gz_m) == pytest.approx(
        (55 / 12 + 25 / 6 - 7) / 2**0.5, abs=1e-4
    )


def test_a_free_surface_by_hand():
    """40 x 10 x 4 m of oil at 0.9 is 1440 t, 2 m up; its surface has a second moment of 40 x 10³/12."""
    ship = analyse_ship(barge(tank(y=(-5, 5), z=(0, 8), filling=50), weights=[block(0, 100, 8810, z_m=6)]))
    kg, loss = (8810 * 6 + 1440 * 2) / 10_250, 0.9 * 40 * 10**3 / 12 / 10_250
    found = ship.stability()
    assert ship.flotation().afloat.draught_m == pytest.approx(5)
    assert found.gm_m == pytest.approx(KB + BM - kg - loss, rel=1e-5)
    # The oil is wall-sided too, so its own BM comes off hers.
    assert found.gz_m[:9] == pytest.approx(wall_sided(found.heels_deg[:9], found.gm_m, BM - loss), abs=1e-4)
    assert ship.loaded.tanks[0].free_surface_tm == pytest.approx(3000)
    assert [cell.replace("\xa0", "") for cell in tank_table(ship).rows[0][2:]] == [
        *("3200", "0.900", "50", "1440", "2.00", "3000")
    ]


@pytest.mark.parametrize(("filling", "share"), [(100, 0), (99.9, 0.03)])
def test_a_tank_that_is_full_or_nearly_so_hardly_shifts(filling, share):
    oil = 2880 * filling / 100
    loads = {"weights": [block(0, 100, 10_250 - oil, z_m=6)]}
    found = analyse_ship(barge(tank(y=(-5, 5), z=(0, 8), filling=filling), **loads)).stability()
    solid = wall_sided(20, KB + BM - ((10_250 - oil) * 6 + oil * 4 * filling / 100) / 10_250, BM)
    assert found.gz_m[8] == pytest.approx(solid, abs=1e-4 + share * 0.1)


def test_liquid_runs_along_the_tank_as_she_trims():
    """The surface's second moment along the ship, 20 x 80³/12 of water, comes off that of her waterplane."""
    weights = [block(0, 100, 5330, z_m=2.5), block(90, 90, 100, z_m=2.5), block(50, 50, -100, z_m=2.5)]
    water = tank(x=(10, 90), filling=30, density=1.025)
    afloat = analyse_ship(barge(water, weights=weights)).flotation().afloat
    stiffness = 1.025 * 20 * (100**3 - 80**3) / 12 + 4920 * (2.5 - 1.5)
    assert afloat.trim_m == pytest.approx(100 * 100 * 40 / stiffness, rel=1e-3)


def test_a_holed_tank_loses_its_cargo_and_takes_the_sea():
    """Full, the middle 20 m holds 3600 t. Holed, the other 6650 t float on 80 m of her."""
    ship = analyse_ship(barge(tank(x=(40, 60), filling=100), weights=[block(0, 100, 6650, z_m=5)]))
    assert ship.flotation(INTACT).afloat.draught_m == pytest.approx(5)
    holed = ship.flotation({0}).afloat
    assert (holed.displacement_t, holed.draught_m) == pytest.approx((6650, 6650 / 1.025 / 1600))
    assert "3\xa0600 t lost" in tank_table(ship, frozenset({0})).rows[0][1]


def test_each_condition_has_its_own_weights_and_fillings():
    conditions = [
        {"name": "laden", "fillings_percent": [("tank", 100)]},
        {"name": "ballast", "weights": [block(0, 100, 500, z_m=1)]},
    ]
    project = barge(
        tank(x=(40, 60), filling=0),
        weights=[block(0, 100, 4000, z_m=5)],
        conditions=conditions,
        wave_engine="estimate",
    )
    ships = [analyse_ship(project.in_condition(name)) for name in (None, "ballast")]
    assert [ship.flotation().afloat.displacement_t for ship in ships] == pytest.approx([7600, 4500])
    assert [ship.spaces[0].mass_t for ship in ships] == pytest.approx([3600, 0])
    assert colour_of([*ships[1].still_water().warnings, *ships[1].voyage().warnings]) == "good"


def test_tanks_without_weights_leave_her_at_her_draught_until_they_are_holed():
    ship = analyse_ship(barge(tank(x=(40, 60), filling=100)))
    assert ship.flotation(INTACT).afloat.draught_m == pytest.approx(5)
    assert ship.flotation({0}).afloat.displacement_t == pytest.approx(10_250 - 3600)


@pytest.mark.parametrize("kg", [9.168, 9.3, 9.6])
def test_she_lolls_by_the_formula_to_both_sides_and_is_never_green(kg):
    ship = analyse_ship(barge(centre_of_gravity_z_m=kg))
    loll = np.degrees(np.arctan(np.sqrt(2 * (kg - KB - BM) / BM)))
    assert [each.heel_deg for each in ship.flotation().positions] == pytest.approx([loll, -loll], rel=1e-5)
    still = ship.still_water()
    assert "lolls" in codes(still)
    assert colour_of(still.warnings) != "good"
    assert still.cases[2:, 1] == pytest.approx(-still.cases[:2, 1])
    assert still.cases[0, 1] == pytest.approx(-still.cases[0, 0] * np.tan(np.radians(loll)), rel=1e-5)


def test_a_loll_is_judged_on_its_worse_side():
    """With G a little to starboard, each angle of rest solves tan(GM + BM tan²/2) = y."""
    ship = analyse_ship(barge(weights=[block(0, 100, 10_250, y_m=-0.01, z_m=9.5)]))
    worse, _, better = np.degrees(np.arctan(np.sort(np.roots([BM / 2, 0, KB + BM - 9.5, 0.01]).real)))
    assert [each.heel_deg for each in ship.flotation().positions] == pytest.approx([worse, better], rel=1e-5)
    assert (ship.stability().side, ship.stability().heel_deg) == ("starboard", pytest.approx(-worse))


def test_the_curve_runs_towards_her_list_and_reaches_the_whole_range():
    weights = [block(0, 100, 10_250, y_m=-3.2, z_m=4)]
    found = analyse_ship(barge(weights=weights, stability={"range_deg": 40})).stability()
    assert (found.side, found.gz_m[0]) == ("starboard", pytest.approx(-3.2))
    assert found.heels_deg[-1] >= found.heel_deg + 40 > 60


def test_the_reserve_of_a_triangular_curve():
    heels, levers = np.array([0.0, 10, 20, 40]), np.array([-0.2, 0, 0.2, -0.2])
    assert measure_reserve(heels, levers, 10, 30) == pytest.approx((20, 0.2, np.radians(2)))
    assert measure_reserve(heels, levers, 10, 5) == pytest.approx((20, 0.1, np.radians(0.25)))


@pytest.mark.parametrize(
    ("heel", "depth", "limits", "passes"),
    [
        (24, 10, {}, True),
        (26, 12, {}, True),
        (26, 9.5, {}, False),
        (24, 10, {"heel_with_dry_deck_deg": 0, "heel_deg": 20}, False),
    ],
)
def test_the_limit_on_heel_depends_on_her_deck_edge_and_is_editable(heel, depth, limits, passes):
    y = wall_sided(heel, KB + BM - 4, BM) / np.cos(np.radians(heel))
    project = barge(weights=[block(0, 100, 10_250, y_m=y, z_m=4)], stability=limits)
    ship = analyse_ship(project.replace(ship=BARGE | {"depth_m": depth}))
    assert ship.stability().passes == passes
    assert ("fails-stability" in codes(ship.still_water())) != passes
    assert (colour_of(ship.still_water().warnings) == "bad") != passes


@pytest.mark.parametrize("end", ["bow", "stern"])
@pytest.mark.parametrize(("deepest", "passes"), [(9.8, True), (10.2, False), (12, False)])
def test_a_deck_under_water_at_an_end_fails_the_screen_whatever_her_levers(end, deepest, passes):
    """The barge draws 2 m at one end. Her weight stands on the vertical through her buoyancy's centre."""
    x = np.linspace(0.005, 99.995, 10_000)
    slope = (deepest - 2) / 100
    draughts = np.minimum(2 + slope * x, 10)
    lcb, kb = np.average(x, weights=draughts), np.average(draughts / 2, weights=draughts)
    lcg = lcb - slope * (4 - kb)
    middle = lcg if end == "bow" else 100 - lcg
    weights = [block(middle - 20, middle + 20, 1.025 * 2000 * draughts.mean(), z_m=4)]
    ship = analyse_ship(barge(weights=weights))
    *levers, ends = ship.stability().criteria
    assert all(each.passes for each in levers)
    assert ends.value == pytest.approx(10 - deepest, abs=0.02)
    assert ship.stability().passes == passes
    assert (colour_of(ship.still_water().warnings) == "bad") != passes
    assert ("under water on the centreline" in said(ship.still_water())) != passes


def test_an_intact_ship_with_too_little_area_fails():
    """A deep narrow box has little but her GM of 0.1 m: the wall-sided area to 20° is known."""
    box = BARGE | {"breadth_m": 10, "depth_m": 20, "draught_m": 10}
    ship = analyse_ship(Project.checked(ship=box, loads={"centre_of_gravity_z_m": 5 + 10 / 12 - 0.1}))
    cos = np.cos(np.radians(20))
    area = 0.1 * (1 - cos) + 10 / 24 * (cos + 1 / cos - 2)
    assert ship.stability().criteria[3].value == pytest.approx(area, rel=0.01)
    assert "area under the levers 0.007" in said(ship.stability())
    assert screen_table(ship.stability()).rows[-1][-1].colour == "bad"


def test_a_guessed_centre_of_gravity_is_a_caution_only_where_it_decides():
    wing = room(x=(25, 75), y=(4, 10))
    assert "guessed-height-decides" in codes(analyse_ship(barge(wing)).stability())
    assert "guessed-height-decides" not in codes(
        analyse_ship(barge(wing, centre_of_gravity_z_m=5.5)).stability()
    )
    assert colour_of(analyse_ship(barge(room(x=(45, 55), y=(6, 10)))).stability().warnings) == "good"


@pytest.mark.parametrize(
    "sizes",
    [
        TANKER.values(),
        (120, 15, 9.4, 4.5, 0.5),
        (280, 32.2, 24, 12, 0.65),
        (90, 14, 7, 5.6, 0.78),
        (30, 6, 4, 2, 0.5),
    ],
)
def test_five_particulars_alone_pass_the_screen(sizes):
    ship = analyse_ship(Project.checked(ship=dict(zip(TANKER, sizes, strict=True))))
    assert colour_of([*ship.stability().warnings, *ship.warnings]) == "good"


@pytest.mark.parametrize(
    ("project", "points", "gm"),
    [
        (barge(room()), 25, 3.125 + 400 / 75 - 5.5),
        (barge(centre_of_gravity_z_m=12), 25, KB + BM - 12),
        (barge(room(x=(10, 90))), 0, None),
    ],
)
def test_afloat_capsized_or_sunk_her_stability_can_be_shown(project, points, gm):
    ship = analyse_ship(project)
    found = json.loads(json.dumps(stability_json(ship.stability()), allow_nan=False))
    assert (len(found["heels_deg"]), len(found["gz_m"]), found["gm_m"]) == (
        points,
        points,
        gm and pytest.approx(gm, rel=1e-5),
    )
    assert found["passed"] == (ship.flotation().status == "afloat")
    assert screen_table(ship.stability()).rows[-1][-1] == ("PASS" if found["passed"] else "FAIL")
    assert len(lever_chart(ship.stability(), ship.stability(INTACT)).series[0].x) == points
