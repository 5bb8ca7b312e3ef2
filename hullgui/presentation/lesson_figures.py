"""The numbers that lessons quote, calculated from the lesson's sample so that they cannot go out of date."""

from __future__ import annotations

from hullgui.assessment.reliability.studies import run_study
from hullgui.model.method import Method
from hullgui.model.project import Project
from hullgui.presentation.reliability.wording import (
    odds,
)
from hullgui.presentation.strength.snapshot import percent_of, take_snapshot
from hullgui.runtime.progress import Progress
from hullgui.runtime.quantities import moment_unit, number, quantity


def lesson_figures(
    project: Project, damage: str | None, method: Method, progress: Progress
) -> dict[str, str]:
    """Texts with their units, by the name that a lesson puts in curly brackets."""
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
