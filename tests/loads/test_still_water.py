import numpy as np
import pytest
import shapely
from scipy.optimize import fsolve

from hullgui.assessment.ship.analysis import INTACT, analyse_ship
from hullgui.assessment.ship.inputs import rule_loads
from hullgui.assessment.ship.suggestions import blocks_matching_buoyancy
from hullgui.model.project import Project
from hullgui.presentation.warnings.wording import word
from hullgui.runtime.errors import InputError
from tests.loads.ships import BARGE, RHO_G, TANKER, barge, block, room


def test_rule_loads_follow_the_place_and_the_overrides():
    middle = rule_loads(barge())
    aft = rule_loads(barge(section_position=0.2, overrides={"wave_sagging_MNm": 0}))
    assert aft.wave_hogging_MNm == pytest.approx(middle.wave_hogging_MNm / 2)
    assert aft.wave_sagging_MNm == 0
    assert analyse_ship(barge()).rule_loads(0.825).wave_sagging_MNm == pytest.approx(
        middle.wave_sagging_MNm / 2
    )
    # C = 7.92157; 0.4 C sqrt(20) 400 x 10 + 0.22 x 0.5 C 100 x 400, in kN·m.
    assert analyse_ship(barge()).rule_loads(0.25).wave_torque_MNm == pytest.approx(
        56.6822 + 34.8549, rel=1e-5
    )


def test_a_short_fine_ship_is_told_what_the_rule_does():
    rule = rule_loads(Project.checked(ship=BARGE | {"length_m": 60, "block_coefficient": 0.45}))
    assert rule.wave_hogging_MNm == pytest.approx(0.19 * 5.136 * 3.6 * 20 * 0.6)
    assert "not an IACS value" in word(rule.warnings[0]).text
    assert "0.6" in word(rule.warnings[1]).text


@pytest.mark.parametrize("fullness", [0.3, 0.5, 0.7, 0.85, 0.99, 0.997, 1])
def test_a_generated_hull_displaces_what_the_particulars_say(fullness):
    afloat = analyse_ship(Project.checked(ship=TANKER | {"block_coefficient": fullness})).flotation().afloat
    assert afloat.displacement_t == pytest.approx(1.025 * 234 * 42 * 14 * fullness, rel=2e-3)
    assert (afloat.draught_m, afloat.trim_m, afloat.heel_deg) == pytest.approx((14, 0, 0), abs=1e-6)
    assert not afloat.moment_MNm.any()


def test_a_weight_forward_trims_the_barge():
    # 1025 t at 45 m from the middle, over GML = BML + KB - KG, with BML = 100²/(12 x 5).
    afloat = analyse_ship(barge(weights=[block(0, 100, 9225), block(90, 100, 1025)])).flotation().afloat
    assert afloat.trim_m == pytest.approx(100 * 4.5 / (100**2 / 60 + 2.5 - 5.5), rel=1e-3)
    assert afloat.draught_m == pytest.approx(5)


def test_opposed_weights_twist_her():
    weights = [block(0, 50, 5125, y_m=1), block(50, 100, 5125, y_m=-1)]
    afloat = analyse_ship(barge(weights=weights)).flotation().afloat
    assert afloat.heel_deg == 0
    assert afloat.loads_at(50)[2] == pytest.approx(-5125 * 9.81 / 1000)


def test_permeability_and_a_dry_top_limit_the_water():
    assert analyse_ship(barge(room(permeability=0.5))).flotation().afloat.draught_m == pytest.approx(
        10_000 / 1800
    )
    assert analyse_ship(barge(room(z=(0, 2)))).flotation().afloat.draught_m == pytest.approx(5 + 800 / 2000)
    assert analyse_ship(barge(room(flooded=False))).flotation().afloat.draught_m == pytest.approx(5)
    assert analyse_ship(barge(room())).flotation(INTACT).afloat.draught_m == pytest.approx(5)


def test_space_that_two_compartments_share_floods_once():
    rooms = room(), room(x=(45, 55), y=(-3, 3), z=(1, 3)), room(y=(-50, 50), permeability=0.3)
    assert analyse_ship(barge(*rooms)).flotation().afloat.draught_m == pytest.approx(6.25)


def test_a_hull_from_offsets():
    """A prism of V section: the area is z², so 2500 m³ floats at 5 m, and 80 m of it at sqrt(31.25)."""
    offsets = {"stations_m": [0, 100], "waterlines_m": [0, 10], "half_breadths_m": [[0, 10], [0, 10]]}
    project = barge(room(), offsets=offsets, weights=[block(0, 100, 2562.5, z_m=3)])
    assert analyse_ship(project).flotation(INTACT).afloat.draught_m == pytest.approx(5)
    assert analyse_ship(project).flotation().afloat.draught_m == pytest.approx(31.25**0.5)


@pytest.mark.parametrize("seed", range(12))
def test_loads_close_at_the_ends_and_she_is_in_balance(seed):
    rng = np.random.default_rng(seed)
    aft, y = rng.uniform(0, 200), rng.uniform(-25, 15)
    rooms = [
        room((aft, aft + rng.uniform(5, 30)), (y, y + 12), (rng.uniform(-1, 8), 30), rng.uniform(0.3, 1))
    ]
    project = Project.checked(ship=TANKER, loads={"compartments": rooms})
    weights = [b.replace(mass_t=b.mass_t * rng.uniform(0.6, 1.2)) for b in blocks_matching_buoyancy(project)]
    project = project.replace(loads=project.loads.replace(weights=weights))
    afloat = analyse_ship(project).flotation().afloat
    for curve in (afloat.shear_MN, afloat.moment_MNm, afloat.torque_MNm):
        assert np.abs(curve[[0, -1]]).max() <= 1e-6 * np.abs(curve).max()
    # The buoyancy again, from polygons cut by the waterline.
    x, slope = (afloat.x_m[1:] + afloat.x_m[:-1]) / 2, np.tan(np.radians(afloat.heel_deg))
    (y0, y1), (z0, z1), (x0, x1) = (rooms[0][key] for key in ("y_m", "z_m", "x_m"))
    for index in range(0, len(x), 9):
        level = afloat.draught_aft_m + afloat.trim_m * x[index] / 234
        sea = shapely.Polygon([(-99, level - 99 * slope), (99, level + 99 * slope), (99, -999), (-99, -999)])
        wet = analyse_ship(project).hull.section(x[index]).intersection(sea)
        lost = (
            wet.intersection(shapely.box(y0, z0, y1, z1)).area
            * rooms[0]["permeability"]
            * (x0 < x[index] < x1)
        )
        assert afloat.buoyancy_MN_per_m[index] == pytest.approx(RHO_G * (wet.area - lost), rel=1e-6)


def test_an_unstable_barge_lolls():
    # KM = 9.1667, BM = 6.6667: tan² = -2 GM/BM.
    heel = analyse_ship(barge(centre_of_gravity_z_m=9.3)).flotation().afloat.heel_deg
    assert heel == pytest.approx(np.degrees(np.arctan(0.2)), rel=1e-6)


@pytest.mark.parametrize(
    ("project", "status", "words"),
    [
        (barge(room(x=(20, 80))), "sinks", "80 % of her weight"),
        (barge(room(x=(60, 100))), "sinks", "by the bow"),
        (barge(room(x=(0, 40))), "sinks", "by the stern"),
        (barge(room(x=(10, 90), y=(-10, -1)), centre_of_gravity_z_m=7), "capsizes", "to starboard"),
        (barge(centre_of_gravity_z_m=12), "capsizes", "60°"),
    ],
)
def test_a_lost_ship_has_no_numbers(project, status, words):
    result = analyse_ship(project).still_water()
    assert (result.flotation.status, result.flotation.afloat, len(result.cases)) == (status, None, 0)
    assert words in word(result.loss).text


def test_the_three_sources_of_still_water_loads():
    rule, by_rule = rule_loads(barge()), analyse_ship(barge(room())).still_water()
    expected = [rule.still_water_hogging_MNm - 251.38125, -rule.still_water_sagging_MNm - 251.38125]
    assert by_rule.cases[:, 0] == pytest.approx(expected)
    assert analyse_ship(barge(room(), weights=[block(0, 100, 10_250)])).still_water().cases[
        :, 0
    ] == pytest.approx([-251.38125])
    typed = analyse_ship(barge(room(), still_water={"vertical_MNm": -9, "shear_MN": 2})).still_water()
    assert typed.cases.tolist() == [[-9, 0, 0, 2]]


@pytest.mark.parametrize(
    ("loads", "message"),
    [
        (
            {"weights": [block(90, 120, 5, name="crane")]},
            r'weights\[0\] \("crane"\): runs from 90 to 120 m, outside',
        ),
        ({"weights": [block(0, 100, 5, y_m=11)]}, "y = 11 m, outside"),
        ({"weights": [block(0, 100, 5, z_m=5000)]}, "far above the deck"),
        ({"weights": [block(0, 100, 0)]}, "no mass"),
        ({"weights": [block(60, 40, 5)]}, "must lie ahead"),
        ({"compartments": [room(x=(100, 120))]}, "wholly outside"),
        ({"compartments": [room(permeability=95)]}, "permeability: must be at most 1"),
        (
            {"offsets": {"stations_m": [0, 20], "waterlines_m": [0, 9], "half_breadths_m": [[9, 9]] * 2}},
            "0 to 20 m",
        ),
        (
            {"offsets": {"stations_m": [0, 99], "waterlines_m": [0, 9], "half_breadths_m": [[20, 20]] * 2}},
            "is 20 m",
        ),
    ],
)
def test_bad_loading_is_named(loads, message):
    with pytest.raises(InputError, match=message):
        analyse_ship(Project.checked(ship=BARGE, loads=loads)).still_water()


def test_heel_trim_and_section_loads_together_against_a_sum_over_columns_of_water():
    weights = [block(0, 100, 8000, z_m=4), block(20, 40, 1500, y_m=-2, z_m=6)]
    found = analyse_ship(barge(room((60, 80), (0, 10), permeability=0.9), weights=weights)).still_water()
    x, y = np.meshgrid(np.arange(0.125, 100, 0.25), np.arange(-9.95, 10, 0.1))
    tonnes_per_m = 1.025 * 0.025 * (1 - 0.9 * ((abs(x - 70) < 10) & (y > 0)))

    def sums(aft, fore, heel, end=100):
        """Buoyancy less weight aft of `end`, and its moments about x = `end` and about half the depth."""
        wet = aft + (fore - aft) * x / 100 + y * np.tan(heel)
        lift, hull = wet * tonnes_per_m * (x < end), 80 * end
        across = (lift * (y * np.cos(heel) + (wet / 2 - 5) * np.sin(heel))).sum()
        # Along the true vertical, a height above the axis adds its product with the slope to x.
        slope = (fore - aft) / 100 * np.cos(heel)
        up = (lift * ((wet / 2 - 5) * np.cos(heel) - y * np.sin(heel))).sum()
        up += hull * np.cos(heel) - 1500 * (np.cos(heel) + 2 * np.sin(heel))
        return np.array(
            [
                lift.sum() - hull - 1500,
                (lift * (end - x)).sum() - hull * end / 2 - 1500 * (end - 30) - slope * up,
                across + hull * np.sin(heel) - 1500 * (np.sin(heel) - 2 * np.cos(heel)),
            ]
        ) / np.hypot(1, slope)

    aft, fore, heel = fsolve(lambda attitude: sums(*attitude), [5, 5, 0])
    force, moment, torque = 9.81e-3 * np.array(sums(aft, fore, heel, 50))
    afloat = found.flotation.afloat
    assert (afloat.draught_aft_m, afloat.draught_fore_m) == pytest.approx((aft, fore), rel=1e-4)
    assert afloat.heel_deg == pytest.approx(np.degrees(heel), rel=1e-3)
    cos, sin = np.cos(heel), np.sin(heel)
    sideways = torque * (fore - aft) / 100 * cos
    expected = [sideways * sin - moment * cos, moment * sin + sideways * cos, torque, -force * cos]
    assert found.cases[0] == pytest.approx(expected, rel=2e-3)
