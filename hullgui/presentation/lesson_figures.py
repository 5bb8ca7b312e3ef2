"""The numbers that lessons quote, calculated from the lesson's sample so that they cannot go out of date."""

from __future__ import annotations

from string import Formatter
from typing import NamedTuple

from hullgui.assessment.reliability.studies import run_study
from hullgui.assessment.ship.analysis import analyse_ship
from hullgui.assessment.ship.verdict import judge_ship
from hullgui.assessment.ship.wave_lengths import WAVES_OVER_LENGTH, RegularWave
from hullgui.model.method import Method
from hullgui.model.project import Project
from hullgui.presentation.loads.motion_scene import motion_scene
from hullgui.presentation.reliability.wording import (
    odds,
)
from hullgui.presentation.strength.snapshot import percent_of, take_snapshot
from hullgui.runtime.progress import Progress
from hullgui.runtime.quantities import moment_unit, number, quantity


def fill_in_figures(
    text: str,
    project: Project,
    damage: str | None,
    method: Method,
    progress: Progress,
    wave: tuple[float, float] | None = None,
) -> str:
    """A lesson's text with a figure and its unit in place of each name in curly brackets.

    `wave` is the wavelength over her length, and the height in metres, of a head sea that the text is about.
    """
    names = {name for _, name, _, _ in Formatter().parse(text) if name}
    figures = _wave_figures(project, damage, method, RegularWave(*wave)) if wave else {}
    if names & set(_ShipFigures._fields):
        figures |= _ship_figures(project, damage, method, progress)._asdict()
    if names - figures.keys():
        figures |= _section_figures(project, damage, method, progress)
    return text.format_map(figures)


class _ShipFigures(NamedTuple):
    """What a lesson can quote of the verdict on the whole ship."""

    length: str
    factor: str
    place: str
    factor_at_hole: str
    hole_to_place: str
    trim_by_bow: str
    still_water_hogging: str


def _ship_figures(project: Project, name: str | None, method: Method, progress: Progress) -> _ShipFigures:
    verdict = judge_ship(project, project.damage(name) if name else None, method, progress)
    afloat = analyse_ship(project).flotation(verdict.casualty.flooded).afloat
    assert afloat and verdict.along and verdict.x_m is not None
    at_hole, away = None, None
    if hole := verdict.casualty.x_m:
        at_hole = float(verdict.along.safety_factors[verdict.along.stations.weakening == 1].min())
        away = abs(sum(hole) / 2 - verdict.x_m)
    return _ShipFigures(
        length=quantity(project.particular("length_m"), "m", 2),
        factor=number(verdict.safety_factor, 2),
        place=quantity(verdict.x_m, "m", 2),
        factor_at_hole=number(at_hole, 2),
        hole_to_place=quantity(away, "m", 2),
        trim_by_bow=quantity(afloat.trim_m, "m", 2),
        still_water_hogging=quantity(afloat.largest_hogging_MNm, "MN·m", 2),
    )


def _wave_figures(project: Project, name: str | None, method: Method, wave: RegularWave) -> dict[str, str]:
    scene = motion_scene(project, project.damage(name) if name else None, method, wave)
    length, worst = project.particular("length_m"), float(WAVES_OVER_LENGTH[scene.moments_MNm.argmax()])
    return {
        "ship_length": quantity(length, "m", 2),
        "wavelength": quantity(scene.ship.wavelength_m, "m", 2),
        "wave_height": quantity(wave.height_m, "m", 2),
        "wave_moment": quantity(scene.wave_moment_MNm, "MN·m", 3),
        "heave": quantity(abs(scene.ship.heave_m), "m", 2),
        "worst_moment": quantity(float(scene.moments_MNm.max()), "MN·m", 3),
        "worst_wavelength": quantity(worst * length, "m", 2),
        "worst_over_length": f"{worst:.2f}",
    }


def _section_figures(
    project: Project, damage: str | None, method: Method, progress: Progress
) -> dict[str, str]:
    if project.section is None:
        outcome = run_study(project, project.studies[0], progress=progress)
        return {"beta": number(outcome.beta, 3), "odds": odds(outcome.probability)}
    result = take_snapshot(project, project.damage(damage) if damage else None, method)
    shown, found = result.shown, result.shown.girder.properties
    assert found is not None
    unit, factor = moment_unit(found.plastic_moment_MNm)
    moments = {
        "hogging": shown.hogging.ultimate_MNm,
        "sagging": shown.sagging.ultimate_MNm,
        "plastic": found.plastic_moment_MNm,
    }
    return {name: quantity(value and value * factor, unit) for name, value in moments.items()} | {
        "centroid": quantity(found.centroid_z_m, "m", 2),
        "axis": f"{abs(shown.sagging.neutral_axis_deg(shown.sagging.peak_index)):.1f}°",
        "sagging_of_hogging": quantity(percent_of(moments["sagging"], moments["hogging"]), "%", 2),
        "sagging_of_intact": quantity(
            percent_of(moments["sagging"], result.intact.sagging.ultimate_MNm), "%", 3
        ),
    }
