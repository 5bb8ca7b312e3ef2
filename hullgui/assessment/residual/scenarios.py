"""A project's damages side by side."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

from hullgui.assessment.section.analysis import girder_of
from hullgui.assessment.section.girder import Girder, apply_damage
from hullgui.assessment.ship.stretches import section_name_for
from hullgui.model.damage import Damage
from hullgui.model.method import Method
from hullgui.model.project import Project
from hullgui.runtime.progress import Progress
from hullgui.runtime.warnings import Warnings, caution, danger, merge_warnings
from hullgui.strength.collapse.results import Collapse, Interaction

_NO_LOSS = 1e-9


class Scenario(NamedTuple):
    """The strength with one damage. Pairs are hogging and sagging; a share is None without both moments."""

    name: str | None
    """None for an intact section."""
    section: str | None
    """The further section that it is cut from; None for the main one."""
    area_lost_percent: float
    curves: tuple[Collapse, ...]
    residual_percent: tuple[float | None, ...]
    interaction: Interaction
    horizontal_MNm: float | None
    """The lesser of the two ultimate horizontal moments."""
    girder: Girder
    warnings: Warnings


def damages_by_section(project: Project) -> dict[str | None, list[Damage]]:
    """The damages in each section that has any, by its name. The main one, None, is always the first."""
    found: dict[str | None, list[Damage]] = {None: []}
    for damage in project.damages:
        found.setdefault(section_name_for(project, damage), []).append(damage)
    return found


def compare_scenarios(project: Project, method: Method, progress: Progress | None = None) -> list[Scenario]:
    """Section by section, the strength intact and then with each damage whose hole is in that section."""
    found, done = [], 0
    for section, damages in damages_by_section(project).items():
        girder = girder_of(project.structure_of(section), None, method.curves)
        found.append(_scenario(section, girder, girder, method))
        for damage in damages:
            if progress:
                progress.report(done / len(project.damages))
            found.append(_scenario(section, apply_damage(girder, damage, method.cut_edges), girder, method))
            done += 1
    return found


def intact_scenarios(scenarios: Sequence[Scenario]) -> dict[str | None, Scenario]:
    """The intact ones, by their section's name."""
    return {each.section: each for each in scenarios if each.name is None}


def with_their_intact(chosen: list[Scenario], scenarios: list[Scenario]) -> list[Scenario]:
    """The intact section of each chosen scenario, and then the damages among them."""
    intact, sections = intact_scenarios(scenarios), dict.fromkeys(each.section for each in chosen)
    return [*(intact[name] for name in sections), *(each for each in chosen if each.name is not None)]


def _scenario(section: str | None, girder: Girder, intact: Girder, method: Method) -> Scenario:
    curves = girder.peaks(method.fixed_axis)
    left = tuple(
        100 * curve.ultimate_MNm / full.ultimate_MNm if curve.ultimate_MNm and full.ultimate_MNm else None
        for curve, full in zip(curves, intact.peaks(method.fixed_axis), strict=True)
    )
    area = float(girder.elements.fibres.area.sum() / intact.elements.fibres.area.sum())
    horizontal = float(girder.ultimate_moments((90, 270), method.fixed_axis).ultimate_MNm.min())
    own = []
    if not girder.failure and not all(curve.converged for curve in curves):
        own.append(danger("damage-unsolved"))
    if girder.damage and 1 - area < _NO_LOSS:
        own.append(caution("damage-misses"))
    return Scenario(
        girder.damage.name if girder.damage else None,
        section,
        100 * (1 - area),
        curves,
        left,
        girder.interaction(),
        None if math.isnan(horizontal) else horizontal,
        girder,
        merge_warnings(girder.warnings, own),
    )
