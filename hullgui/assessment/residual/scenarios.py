"""A project's damages side by side."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

from hullgui.assessment.residual.losses import VERTICAL_DEG
from hullgui.assessment.section.analysis import girder_of
from hullgui.assessment.section.girder import Girder, apply_damage
from hullgui.model.damage import Damage
from hullgui.model.method import Method
from hullgui.model.project import Structure
from hullgui.runtime.progress import Progress
from hullgui.runtime.warnings import Warnings, caution, danger, merge_warnings
from hullgui.strength.collapse.results import Collapse, Interaction

_NO_LOSS = 1e-9


class Scenario(NamedTuple):
    """The strength with one damage. Pairs are hogging and sagging; a share is None without both moments."""

    name: str | None
    """None for the intact section."""
    area_lost_percent: float
    curves: tuple[Collapse, ...]
    residual_percent: tuple[float | None, ...]
    interaction: Interaction
    horizontal_MNm: float | None
    """The lesser of the two ultimate horizontal moments."""
    girder: Girder
    warnings: Warnings


def compare_scenarios(
    structure: Structure, damages: Sequence[Damage], method: Method, progress: Progress | None = None
) -> list[Scenario]:
    """The strength of the intact section, and then with each damage."""
    intact = girder_of(structure, None, method.curves)
    whole = [intact.collapse(direction, method.fixed_axis).ultimate_MNm for direction in VERTICAL_DEG]

    def scenario(name: str | None, girder: Girder) -> Scenario:
        curves = tuple(girder.collapse(direction, method.fixed_axis) for direction in VERTICAL_DEG)
        left = tuple(
            100 * curve.ultimate_MNm / full if curve.ultimate_MNm and full else None
            for curve, full in zip(curves, whole, strict=True)
        )
        area = float(girder.elements.fibres.area.sum() / intact.elements.fibres.area.sum())
        horizontal = float(girder.ultimate_moments((90, 270), method.fixed_axis).ultimate_MNm.min())
        own = []
        if not girder.failure and not all(curve.converged for curve in curves):
            own.append(danger("damage-unsolved"))
        if name is not None and 1 - area < _NO_LOSS:
            own.append(caution("damage-misses"))
        across = None if math.isnan(horizontal) else horizontal
        return Scenario(
            name,
            100 * (1 - area),
            curves,
            left,
            girder.interaction(),
            across,
            girder,
            merge_warnings(girder.warnings, own),
        )

    found = [scenario(None, intact)]
    for index, damage in enumerate(damages):
        if progress:
            progress.report(index / len(damages))
        found.append(scenario(damage.name, apply_damage(intact, damage, method.cut_edges)))
    return found
