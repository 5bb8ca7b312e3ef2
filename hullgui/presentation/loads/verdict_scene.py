"""Everything that the view of the verdict shows."""

from __future__ import annotations

from typing import NamedTuple

from hullgui.assessment.ship.inputs import loads_of
from hullgui.assessment.ship.operability import Operability, find_operability
from hullgui.assessment.ship.verdict import Verdict, judge_before, judge_ship
from hullgui.model.damage import Damage
from hullgui.model.method import Method
from hullgui.model.project import Project
from hullgui.runtime.errors import InputError
from hullgui.runtime.progress import Progress
from hullgui.runtime.words import counted


class VerdictScene(NamedTuple):
    """The verdict, with its polar chart and the intact ship to set beside it."""

    verdict: Verdict
    intact: Verdict | None
    """None if that is the ship shown."""
    chart: Operability | str
    """Or why there is none."""
    condition: str
    """The damage and the flooding that were judged."""


def verdict_scene(
    project: Project, damage: Damage | None, method: Method, progress: Progress
) -> VerdictScene:
    """Judge the ship, and find her polar chart."""
    judged = judge_ship(project, damage, method, progress)
    chart: Operability | str
    try:
        chart = find_operability(project, damage, method, progress)
    except InputError as error:
        chart = f"No chart: {error.cause}."
    return VerdictScene(judged, judge_before(project, judged, method), chart, _condition(project, judged))


def _condition(project: Project, judged: Verdict) -> str:
    damage, count = judged.casualty.damage, len(judged.flooded_names)
    name = f"Damage “{damage.name[:40]}”" if damage else "Intact"
    if loads_of(project).still_water is not None:
        return f"{name}, with the still-water loads typed in."
    return f"{name}, with {counted(count, 'compartment') if count else 'no compartments'} flooded."
