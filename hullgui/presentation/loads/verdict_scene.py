"""Everything that the view of the verdict shows."""

from __future__ import annotations

from typing import NamedTuple

from hullgui.assessment.section.analysis import girder_of
from hullgui.assessment.ship.inputs import loads_of
from hullgui.assessment.ship.operability import Operability, find_operability
from hullgui.assessment.ship.verdict import Verdict, judge_ship
from hullgui.model.damage import Damage
from hullgui.model.method import CurveFamily
from hullgui.model.project import Project
from hullgui.runtime.errors import InputError
from hullgui.runtime.progress import Progress
from hullgui.runtime.words import counted
from hullgui.strength.collapse.results import Interaction


class VerdictScene(NamedTuple):
    """The verdict, with its polar chart and the intact strength to set beside it."""

    verdict: Verdict
    intact: Interaction | None
    """None if that is the section shown."""
    chart: Operability | str
    """Or why there is none."""
    condition: str
    """The damage and the flooding that were judged."""


def verdict_scene(
    project: Project, damage: Damage | None, curves: CurveFamily, progress: Progress
) -> VerdictScene:
    """Judge the ship, and find her polar chart."""
    judged = judge_ship(project, damage, curves, progress)
    intact = girder_of(project.structure, None, curves).interaction() if damage and damage.shapes else None
    chart: Operability | str
    try:
        chart = find_operability(project, damage, curves, progress)
    except InputError as error:
        chart = f"No chart: {error.cause}."
    return VerdictScene(judged, intact, chart, _condition(project, damage))


def _condition(project: Project, damage: Damage | None) -> str:
    loads, name = loads_of(project), f"Damage “{damage.name[:40]}”" if damage else "Intact"
    if loads.still_water is not None:
        return f"{name}, with the still-water loads typed in."
    count = len(loads.flooded)
    return f"{name}, with {counted(count, 'compartment') if count else 'no compartments'} flooded."
