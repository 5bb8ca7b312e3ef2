"""A verdict for every damage in every loading condition."""

from __future__ import annotations

import math
from itertools import product
from typing import NamedTuple

from hullgui.assessment.ship.flooding import Flooding
from hullgui.assessment.ship.inputs import loads_of
from hullgui.assessment.ship.verdict import Verdict, judge_ship
from hullgui.model.method import Method
from hullgui.model.project import Project
from hullgui.runtime.progress import Progress
from hullgui.runtime.stages import unreported
from hullgui.runtime.warnings import worst_level


class DamageVerdict(NamedTuple):
    """One damage in one loading condition, and the verdict on it."""

    damage: str | None
    """None for the ship without damage."""
    condition: str | None
    """None if the project has no named conditions."""
    verdict: Verdict


def judge_every_damage(
    project: Project,
    method: Method | None = None,
    progress: Progress | None = None,
    flood: Flooding = "saved",
) -> tuple[DamageVerdict, ...]:
    """Judge her without damage and with each, in each condition, worst first.

    Each verdict is the one that `judge_ship` gives. Progress is reported with the rows found so far.
    """
    progress = progress or Progress()
    names: list[str | None] = [each.name for each in loads_of(project).conditions] or [None]
    loaded = {name: project.in_condition(name) for name in names}
    # A damage's conditions follow one another, so that each section is cut once.
    pairs = list(product((None, *project.damages), names))
    rows: list[DamageVerdict] = []
    for done, (damage, condition) in enumerate(pairs):
        progress.report(done / len(pairs), tuple(rows))
        flooding = "none" if damage is None and flood == "reached" else flood
        verdict = judge_ship(loaded[condition], damage, method, unreported(progress), flooding)
        rows.append(DamageVerdict(damage.name if damage else None, condition, verdict))
        rows.sort(key=_severity)
    return tuple(rows)


def _severity(row: DamageVerdict) -> tuple[bool, float, int]:
    """The ships that are not safe come first, and among them those without any factor."""
    verdict = row.verdict
    factor = -math.inf if verdict.safety_factor is None else verdict.safety_factor
    return verdict.status == "safe", factor, -worst_level(verdict.warnings)
