"""The verdict and its kin on computed wave loads, and the ship in her governing wave."""

import numpy as np
import pytest

from hullgui.assessment.ship.analysis import INTACT, analyse_ship
from hullgui.assessment.ship.casualty import Casualty
from hullgui.assessment.ship.regular_waves import find_raos, ship_in_governing_wave, ship_in_wave
from hullgui.assessment.ship.verdict import judge_casualty, judge_ship
from hullgui.assessment.ship.wave_loads import RepresentativeFloodings, voyage_at, waves_along
from hullgui.loads.waves.long_term import CLIMATES
from hullgui.loads.waves.spectra import WHOLE_BAND, jonswap
from hullgui.presentation.loads.raos import compare_raos, motion_chart, rao_chart
from hullgui.presentation.loads.wave_scene import wave_frame, worst_phase_deg
from tests.loads.ships import BARGE, block, flat_raos, leg, rao, room
from tests.support import box_plates, project_of

WING, SMALL = frozenset([0]), frozenset([1])


def ship(**loads):
    rooms = [room((35, 65), (4, 10), flooded=False), room((10, 12), (-1, 1), (0, 1), flooded=False)]
    given = {"weights": [block(0, 100, 10_250, z_m=5)], "compartments": rooms, "voyage": [leg()]}
    return project_of(box_plates(20, 10)).replace(ship=BARGE, loads=given | loads)


def codes(result):
    return {warning.code for warning in result.warnings}


def test_the_voyage_is_the_flooded_ships_own_rao_under_the_spectrum():
    project, omega = (
        ship(short_crested=False, voyage=[leg(heading_deg=140, speed_kn=8)]),
        np.arange(0.2, 3, 0.005),
    )
    squares = np.abs(find_raos(project, 30, [140], 8, omega, flooded=WING).loads[:, 0]) ** 2
    variances = np.trapezoid(squares * jonswap(omega, 4, 10), omega)
    voyage = voyage_at(analyse_ship(project), 30, WING)
    assert voyage.legs[0].moments.m0 == pytest.approx(variances, rel=0.02)
    along = waves_along(analyse_ship(project), WING).at(np.array([30.0]))
    assert along.loads[0, 0].max(axis=0) == pytest.approx(voyage.extremes, rel=1e-3)


def test_the_verdict_takes_the_waves_of_the_ship_as_she_heels():
    project = ship(short_crested=False)
    intact, heeled = (judge_casualty(project, Casualty(flooded=wet)) for wet in (INTACT, WING))
    assert "raos-by-strips" in codes(intact) and "liquids-frozen" in codes(heeled)
    assert not intact.along.loads.waves.loads[..., 1].any()
    assert heeled.along.loads.waves.loads[..., 1].max() > 0.02 * heeled.voyage.extremes[0]
    assert "raos-estimated" in codes(judge_ship(ship(wave_engine="estimate")))
    assert analyse_ship(ship(raos=flat_raos(1, 1, 1, 1))).computed_raos() is None


def test_the_last_waves_serve_under_a_warning_until_the_new_ones_are_known():
    project, holed = ship(roll_damping_MNms=50), Casualty(flooded=WING)
    before = judge_casualty(project, Casualty(), last_waves=True)
    quick = judge_casualty(project, holed, last_waves=True)
    assert not before.has_last_waves and quick.has_last_waves and "waves-updating" in codes(quick)
    assert quick.voyage is before.voyage and quick.stability.heel_deg > 1
    fresh, again = judge_casualty(project, holed), judge_casualty(project, holed, last_waves=True)
    assert again.voyage is fresh.voyage is not before.voyage
    assert not again.has_last_waves and "waves-updating" not in codes(again)


def test_a_flooding_that_hardly_moves_her_takes_the_intact_ships_waves_in_a_study():
    few = RepresentativeFloodings(analyse_ship(ship()))
    assert [few.standing_for(wet) for wet in (SMALL, WING, WING | SMALL)] == [INTACT, WING, WING]


def test_the_correction_gives_the_rules_ratio_and_keeps_the_range():
    linear, corrected = (
        judge_ship(ship(raos=flat_raos(50, 0, 0, 0), sagging_correction=on)) for on in (False, True)
    )
    (hogging, sagging), (plain, _) = (
        (each.along.loads.largest.hogging_MNm.max(), each.along.loads.largest.sagging_MNm.max())
        for each in (corrected, linear)
    )
    assert sagging / hogging == pytest.approx(110 * 1.7 / 190)
    assert sagging + hogging == pytest.approx(2 * plain)
    assert "sagging-correction" in codes(corrected) - codes(linear)


def test_revision_2_has_its_own_table_and_period():
    climate = CLIMATES["rec34-rev2"]
    assert climate.occurrences.sum() == pytest.approx(100_000)
    spectrum = climate.spectra(WHOLE_BAND)[5]
    mean_period = (
        2 * np.pi * np.trapezoid(spectrum / WHOLE_BAND, WHOLE_BAND) / np.trapezoid(spectrum, WHOLE_BAND)
    )
    assert mean_period == pytest.approx(9.5, rel=0.003)
    # With an RAO of 1 the load is the sea's own height, whose variance is Hs²/16.
    found = analyse_ship(ship(raos=flat_raos(1, 1, 1, 1), wave_climate="rec34-rev2")).long_term()["vertical"]
    assert found.overall.cycles.variances.max() == pytest.approx(18.5**2 / 16, rel=0.02)
    assert "north-atlantic-rev2" in codes(found)


def test_she_hogs_on_a_crest_and_rides_a_long_wave():
    own_length, long = (ship_in_wave(ship(), length, 2.0) for length in (100, 5000))
    crest, trough = wave_frame(own_length, 0), wave_frame(own_length, 180)
    assert crest.sea_m[[0, 20]] == pytest.approx([-2, 2])
    assert crest.moment_MNm[20] > 0 > trough.moment_MNm[20]
    frame = wave_frame(long, 70)
    assert frame.rise_m == pytest.approx(frame.sea_m, abs=0.02)
    assert np.abs(long.wave_MNm).max() < 0.02 * np.abs(own_length.wave_MNm).max()


def test_the_governing_wave_gives_the_verdicts_moment():
    project = ship(short_crested=False, voyage=[leg(1), leg(6, heading_deg=160)])
    verdict = judge_ship(project)
    wave = ship_in_governing_wave(project, verdict)
    assert wave.heading_deg == 160
    there = np.interp(verdict.x_m, wave.x_m, np.abs(wave.wave_MNm))
    assert there == pytest.approx(abs(verdict.governing.loads[0]), rel=0.01)
    worst = wave_frame(wave, worst_phase_deg(wave)).moment_MNm
    assert worst.max() == pytest.approx((wave.still_water_MNm + np.abs(wave.wave_MNm)).max())


def test_charts_lay_intact_flooded_and_imported_over_one_another():
    cases = compare_raos(ship(raos=[rao("vertical", [70, 70])]), [180, 120], 5, WING)
    labels = ["Strip theory, intact", "Strip theory, flooded", "Imported"]
    assert [each.label for each in rao_chart(cases, "vertical").series] == labels
    assert [each.label for each in rao_chart(cases, "torsion", 1).series] == labels[:2]
    assert [each.label for each in motion_chart(cases, "roll", 1).series] == labels[:2]


@pytest.mark.parametrize(("damping", "is_unusual"), [(0, True), (50, False), (50_000, True)])
def test_no_roll_damping_or_one_in_another_unit_is_a_caution(damping, is_unusual):
    # Critical is 2 √(10 250 t x (7 m)² x 10 250 t x g x 4.17 m), or about 920 MN·m·s.
    assert ("roll-damping-unusual" in codes(find_raos(ship(roll_damping_MNms=damping)))) == is_unusual


def test_a_keel_out_of_the_water_is_a_caution():
    # A box lifts its bow once its centre of gravity is more than L/6 from amidships.
    lifted, wet = (ship(weights=[block(0, fore, 5000, z_m=3)]) for fore in (60, 72))
    assert "waves-under-the-keel" in codes(find_raos(lifted)) - codes(find_raos(wet))


def test_a_short_crested_beam_sea_holds_waves_that_she_keeps_pace_with():
    spread, long = (
        analyse_ship(ship(short_crested=each, voyage=[leg(heading_deg=90, speed_kn=16)])).voyage()
        for each in (True, False)
    )
    assert "keeps-pace-with-waves" in codes(spread) - codes(long)


def test_a_wave_that_breaks_or_covers_her_deck_says_so():
    assert "wave-would-break" in codes(ship_in_wave(ship(), 28, 2.1)) - codes(ship_in_wave(ship(), 28, 1.9))
    assert "wave-leaves-her-side" in codes(ship_in_wave(ship(), 100, 6)) - codes(ship_in_wave(ship(), 100, 1))


@pytest.mark.parametrize(("height", "level"), [(0.5, "INFO"), (6, "CAUTION")])
def test_keeping_pace_is_a_caution_only_on_a_leg_that_counts(height, level):
    legs = [leg(6, heading_deg=140), leg(height, heading_deg=30, speed_kn=12)]
    warnings = analyse_ship(ship(voyage=legs)).voyage().warnings
    assert [each.level.name for each in warnings if each.code == "keeps-pace-with-waves"] == [level]
