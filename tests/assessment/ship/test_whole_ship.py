"""The verdict along the length: sections, stations, the damage's reach and the table of damages."""

import math

import numpy as np
import pytest
import shapely

from hullgui.assessment.ship.analysis import analyse_ship
from hullgui.assessment.ship.casualty import casualty_of, casualty_of_hole
from hullgui.assessment.ship.chain import check_stations
from hullgui.assessment.ship.damage_table import judge_every_damage
from hullgui.assessment.ship.operability import find_operability
from hullgui.assessment.ship.rule_checks import check_ship
from hullgui.assessment.ship.stretches import section_name_for, sections_along
from hullgui.assessment.ship.verdict import judge_before, judge_ship
from hullgui.assessment.ship.wave_loads import sweep_along, voyage_at, waves_along
from hullgui.cli.main import main
from hullgui.files.project_file import load, save
from hullgui.model.method import Method
from hullgui.presentation.loads.along import factor_chart, stations_table, strength_charts
from hullgui.presentation.loads.json import assess_loads
from hullgui.presentation.loads.verdict import damages_table, verdict_headline
from hullgui.presentation.warnings.wording import word
from hullgui.runtime.errors import InputError
from hullgui.runtime.folders import SAMPLES
from hullgui.runtime.progress import Cancelled, Progress
from tests.loads.ships import BARGE, block, flat_raos, leg, room
from tests.support import box_plates, case, project_of

PLASTIC = Method(curves="plastic")
WHOLE_MNM = 315 * 0.02 * (20 * 10 + 10**2 / 2)
"""The plastic moment of the barge's box, 20 mm thick."""


def placed(name, x_m, thickness):
    return {"name": name, "x_m": x_m, "frame_spacing_mm": 4000, "plates": box_plates(20, 10, thickness)}


def hole(x_m=None, y=(-4, 4), z=(9, 11), **more):
    return {"name": "hole", "x_m": x_m, "shapes": [{"kind": "box", "y_m": y, "z_m": z}], **more}


def barge(sections=(), damages=(), **loads):
    """A box girder that fits her, in a sea that loads her with next to nothing."""
    loads = {"raos": flat_raos(1, 0, 0, 0), "voyage": [leg(0.01)], "centre_of_gravity_z_m": 4, **loads}
    return project_of(box_plates(20, 10)).replace(ship=BARGE, sections=sections, damages=damages, loads=loads)


def codes(result):
    return {warning.code for warning in result.warnings}


@pytest.mark.parametrize(
    ("position", "sections", "expected"),
    [
        (0.5, [], [(0, 30, None, True), (30, 70, None, False), (70, 100, None, True)]),
        (0.9, [], [(0, 85, None, True), (85, 95, None, False), (95, 100, None, True)]),
        (
            0.5,
            [placed("aft", (-5, 10), 15), placed("hatch", (40, 50), 15), placed("bow", (60, 100), 15)],
            [
                *[(0, 10, "aft", False), (10, 20, "aft", True), (20, 30, None, True), (30, 40, None, False)],
                *[(40, 50, "hatch", False), (50, 60, None, False), (60, 100, "bow", False)],
            ],
        ),
    ],
)
def test_where_each_section_holds(position, sections, expected):
    stretches = sections_along(barge(sections, section_position=position))
    assert [(*each.x_m, each.section, each.is_assumed) for each in stretches] == expected


def test_there_is_a_station_wherever_something_changes():
    rooms = [room((11.3, 47.7), flooded=False)]
    project = barge([placed("bow", (81.1, 100), 15)], [hole((52.2, 56.6), allowance_m=3)], compartments=rooms)
    project = project.replace(loads=project.loads.replace(section_position=0.4321))
    stations = judge_ship(project, project.damages[0], PLASTIC).along.stations
    assert np.diff(stations.x_m).max() <= 2.5 + 1e-9
    assert {11.3, 47.7, 43.21, 49.2, 52.2, 56.6, 59.6} <= set(stations.x_m.round(6))
    at_the_change = [stations.stretch_of(index) for index in np.flatnonzero(stations.x_m == 81.1)]
    assert [each.is_assumed for each in at_the_change] == [True, False]


def test_a_weak_section_governs_where_its_own_load_is_largest():
    """Her ends weigh 20 t/m more than they displace, and her middle half 20 t/m less."""
    weights = [block(0, 100, 10_250 - 2000), block(0, 25, 1000), block(75, 100, 1000)]
    judged = judge_ship(barge([placed("thin", (0, 30), 8)], weights=weights), None, PLASTIC)
    load = 20 * 9.81e-3
    moment, shear = load * 25**2 / 2, load * 25
    assert (judged.x_m, judged.stretch.section, judged.mode) == (25, "thin", "shear")
    assert judged.governing.loads == pytest.approx([moment, 0, 0, shear], rel=1e-3, abs=1e-6)
    shear_capacity, usage = 2 * 10 * 0.008 * 315 / math.sqrt(3), 1 / judged.safety_factor
    assert (moment / (0.4 * WHOLE_MNM * usage)) ** 2 + (shear / shear_capacity / usage) ** 5 == pytest.approx(
        1, abs=0.01
    )
    # Her bare 8 mm plating would buckle long before it reached the plastic moment.
    assert [each.code for each in judged.warnings if each.level] == ["curves-may-reverse-verdict"]


def test_an_assumed_stretch_that_governs_is_a_caution_until_it_is_drawn():
    weights = [block(0, 100, 8250), block(10, 20, 2000)]
    judged = judge_ship(barge(weights=weights), None, PLASTIC)
    (warning,) = (each for each in judged.warnings if each.code == "assumed-section-governs")
    assert judged.x_m < 30
    assert verdict_headline(judged).colour == "warning"
    assert word(warning).remedy.page == ("Ship", "Sections")
    drawn = barge([placed("aft", (0, 30), 20)], weights=weights)
    assert judge_ship(drawn, None, PLASTIC).safety_factor == pytest.approx(judged.safety_factor)
    assert verdict_headline(judge_ship(drawn, None, PLASTIC)).colour == "good"


def test_a_borrowed_section_shrinks_with_the_hull_and_never_grows():
    """At the bow she is half as wide, and the fitted box has the capacities of one drawn 10 m by 10 m."""
    sides = [[11, 11], [10, 10], [10, 10], [5, 5]]
    offsets = {"stations_m": [0, 30, 70, 100], "waterlines_m": [0, 10], "half_breadths_m": sides}
    capacity = judge_ship(barge(offsets=offsets), None, PLASTIC).along.strength.capacities
    square, wall = 315 * 0.02 * (10 * 10 + 10**2 / 2), 0.02 * 315 / math.sqrt(3)
    at_the_bow = [column[-1] for column in capacity]
    assert at_the_bow == pytest.approx([square, square, square, 2 * 100 * wall, 2 * 10 * wall], rel=0.01)
    assert capacity.hogging_MNm[0] == pytest.approx(WHOLE_MNM, rel=0.003)


@pytest.mark.parametrize("name", ["aframax-tanker", "bulk-carrier", "container-ship", "frigate", "vlcc"])
def test_five_particulars_and_one_section_are_green_for_a_sound_ship(name):
    project = load(SAMPLES / f"{name}.hull").replace(loads=None, sections=(), damages=())
    if name == "container-ship":  # Her rule needs a sixth.
        project = project.replace(ship=project.ship.replace(waterplane_coefficient=0.85))
    judged = judge_ship(project)
    assert verdict_headline(judged).colour == "good", verdict_headline(judged)
    assert 0.3 <= judged.x_m / project.ship.length_m <= 0.7


def test_the_steel_beside_a_hole_takes_up_load_over_the_allowance():
    """Without 8 m of deck the neutral axis sinks by 2 m."""
    project = barge(damages=[hole((45, 55), allowance_m=10)])
    along = judge_ship(project, project.damages[0], PLASTIC).along
    holed = 315 * 0.02 * (12 * 7 + 20 * 3 + 7**2 + 3**2)
    found = np.interp(
        [30, 35, 40, 45, 55, 62.5, 65], along.stations.x_m, along.strength.capacities.sagging_MNm
    )
    expected = WHOLE_MNM - np.array([0, 0, 0.5, 1, 1, 0.25, 0]) * (WHOLE_MNM - holed)
    assert found == pytest.approx(expected, rel=0.003)


def test_the_default_allowance_is_the_wedge_behind_the_widest_part_within_the_section():
    project = barge(damages=[hole((45, 55), y=(4, 900))])
    assert casualty_of(project, project.damages[0]).allowance_m == pytest.approx(
        3 / math.tan(math.radians(15))
    )


def test_a_damage_weakens_every_section_that_it_spans():
    project = barge([placed("thin", (50, 70), 10)], [hole((42, 52))])
    along = judge_ship(project, project.damages[0], PLASTIC).along
    holed = 315 * 0.02 * (12 * 7 + 20 * 3 + 7**2 + 3**2)
    at_the_change = along.strength.capacities.sagging_MNm[along.stations.x_m == 50]
    assert at_the_change == pytest.approx([holed, holed / 2], rel=0.003)


def test_an_area_gives_the_same_chain_as_the_damage_that_draws_it():
    project = barge(damages=[hole((45, 55), y=(8, 11), z=(2, 6))], compartments=[room(flooded=False)])
    drawn = judge_ship(project, project.damages[0], PLASTIC)
    casualty = casualty_of_hole(project, shapely.box(8, 2, 11, 6), (45, 55))
    assert casualty.flooded == {0}
    assert check_stations(project, casualty, PLASTIC).safety_factors == pytest.approx(
        drawn.along.safety_factors
    )


def test_the_wave_loads_of_all_stations_are_those_of_each_alone():
    project = case("tanker").replace(loads={"voyage": [leg(7, 12, heading_deg=140, speed_kn=6), leg(3, 8)]})
    ship = analyse_ship(project)
    waves = waves_along(ship)
    for station in (4, 12, 20, 31):
        alone = ship.voyage(station / 40).combinations()[1]
        assert waves.loads[station] == pytest.approx(alone, rel=0.02, abs=0.01 * alone[..., 2].max())
    assert sweep_along(ship).loads[20] == pytest.approx(ship.sea_sweep().loads)


def test_imported_raos_are_spread_as_the_rule_loads_are():
    ship = analyse_ship(barge(raos=flat_raos(40, 20, 0, 2), section_position=0.3))
    at_main, waves = ship.voyage().extremes, waves_along(ship).at(np.array([30.0, 50, 82.5]))
    largest = waves.loads.max(axis=(1, 2))
    assert largest[:, 0] / at_main[0] == pytest.approx([1, 1 / 0.75, 0.5 / 0.75])
    # Of the rule's two signs the larger: with a block coefficient of 1, A is 190 / 187.
    assert largest[:, 3] / at_main[3] == pytest.approx([1, 0.7 / 0.92 * 187 / 190, 1 / 0.92])
    assert voyage_at(ship, 82.5).extremes == pytest.approx(largest[2])


def test_imported_raos_for_one_of_her_ends_do_not_make_her_green():
    assert "raos-from-an-end" in codes(judge_ship(barge(section_position=0.02), None, PLASTIC))


def test_a_move_along_the_ship_works_out_neither_the_waves_nor_the_section_again():
    project = barge(damages=[hole((45, 55))])
    moved = project.replace(damages=[hole((20, 30))])
    waves = waves_along(analyse_ship(project))
    first, second = (
        judge_ship(each, each.damages[0]).along.strength.sections[0] for each in (project, moved)
    )
    assert first.damaged is second.damaged
    assert waves_along(analyse_ship(moved)) is waves


def test_the_polar_chart_is_limited_by_the_weakest_station():
    def with_sea(height, period):
        sea = leg(height, period, heading_deg=180, speed_kn=0)
        return barge([placed("thin", (72, 90), 4)], raos=[], voyage=[sea])

    project = with_sea(1, 10)
    limit, sweep = find_operability(project, None, PLASTIC).height_m[0, 12], analyse_ship(project).sea_sweep()
    periods = sweep.peak_periods_s[(sweep.highest_m > limit) & (sweep.peak_periods_s < 12)].tolist()
    verdicts = [judge_ship(with_sea(float(limit), period), None, PLASTIC) for period in periods]
    worst = min(verdicts, key=lambda each: each.safety_factor)
    assert worst.stretch.section == "thin"
    assert 1 < worst.safety_factor < 1.01


def test_the_rule_check_takes_each_drawn_section_where_its_loads_are_largest():
    own = {"still_water_hogging_MNm": 100, "wave_hogging_MNm": 400}
    project = barge([placed("bow", (82.5, 100), 5)], [hole((84, 88))], overrides=own)
    bow, main = check_ship(project, None, PLASTIC)
    assert [(each.section, each.x_m) for each in (bow, main)] == [("bow", 82.5), (None, 50)]
    # The rule's factors at 0.825 L are 0.46875 in still water and 0.5 in waves.
    assert bow.hogging.usage == pytest.approx((46.875 + 1.26 * 200) * 1.21 / (WHOLE_MNM / 4), rel=0.003)
    (holed,) = check_ship(project, project.damages[0], PLASTIC)
    assert (holed.section, holed.x_m, holed.condition) == ("bow", pytest.approx(84), "collision")
    assert section_name_for(project, project.damages[0]) == "bow"


def test_the_rule_check_supports_cut_edges_whatever_the_verdict_does():
    tanker = case("tanker")
    free, held = (assess_loads(tanker, damage="collision", cut_edges=each) for each in ("free", "supported"))
    assert free["check"] == held["check"]
    assert free["verdict"]["safety_factor"] <= held["verdict"]["safety_factor"]


def test_a_fault_in_a_further_section_names_that_section():
    bow = placed("bow", (80, 100), 15)
    bow["plates"][0]["stiffeners"] = [{"profile": "tee", "material": "steel", "first_mm": 50_000}]
    with pytest.raises(InputError, match=r'sections\[0\] \("bow"\)\.plates\[0\]'):
        judge_ship(barge([bow]))


def two_conditions():
    conditions = [{"name": "even"}, {"name": "heavy middle", "weights": [block(40, 60, 3000)]}]
    damages = [hole((45, 55)), hole((45, 55), y=(-11, 11), z=(-1, 99)) | {"name": "wreck"}]
    return barge(damages=damages, weights=[block(0, 100, 8000), block(30, 70, 500)], conditions=conditions)


def test_every_damage_has_one_verdict_in_each_condition_worst_first():
    project = two_conditions()
    rows = judge_every_damage(project, PLASTIC)
    assert [(row.damage, row.condition) for row in rows] == [
        *[("wreck", "even"), ("wreck", "heavy middle"), ("hole", "heavy middle"), (None, "heavy middle")],
        *[("hole", "even"), (None, "even")],
    ]
    listed = assess_loads(project, curves="plastic", all_damages=True)["damages"]
    for line, entry in zip(damages_table(rows).rows, listed, strict=True):
        alone = assess_loads(project, curves="plastic", damage=entry["damage"], condition=entry["condition"])
        assert line[2] == entry["headline"] == alone["verdict"]["headline"]


def test_the_table_of_damages_reports_its_rows_and_can_be_cancelled():
    seen = []

    def listen(fraction, rows):
        seen.append(len(rows))
        if fraction >= 0.3:
            progress.cancel()

    progress = Progress(listen)
    with pytest.raises(Cancelled):
        judge_every_damage(two_conditions(), PLASTIC, progress)
    assert seen == [0, 1, 2]


def test_the_charts_and_the_table_mark_the_hole_the_assumed_stretches_and_the_governing_place():
    project = two_conditions()
    judged = judge_ship(project, project.damages[0], PLASTIC)
    before = judge_before(project, judged, PLASTIC)
    for chart in (factor_chart(judged, before), *strength_charts(judged, before).values()):
        series = {each.label: each for each in chart.series}
        assumed = series["section assumed"]
        assert set(series["damage"].x) == {45, 55}
        assert series["governs"].x.tolist() == [judged.x_m]
        assert not np.isfinite(assumed.y[(assumed.x > 30) & (assumed.x < 70)]).any()
    (row,) = (row for row in stations_table(judged).rows if "governs" in row[0])
    assert row[1:3] == ("Main section, damaged", "bending")
    assert f"{row[3]} at" in verdict_headline(judged)


def test_the_command_prints_a_condition_its_stations_and_every_damage(tmp_path, capsys):
    save(two_conditions(), path := tmp_path / "barge.hull")
    flags = ["--damage", "hole", "--condition", "heavy middle", "--stations", "--all-damages"]
    assert not main(["loads", str(path), *flags])
    printed = capsys.readouterr().out
    for words in ("hole, heavy middle", "(governs)", "Every damage, worst first", "Stability screen"):
        assert words in printed
    assert main(["loads", str(path), "--condition", "ballast"]) == 2
    assert "ballast" in capsys.readouterr().err
