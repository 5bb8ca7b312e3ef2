"""A project's damages side by side."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

from hullgui.assessment.residual.losses import VERTICAL_DEG
from hullgui.assessment.section.girder import Girder, apply_damage, girder_of
from hullgui.model.damage import Damage
from hullgui.model.method import Method
from hullgui.model.project import Structure
from hullgui.runtime.progress import Progress
from hullgui.strength.collapse.results import Collapse, Interaction


class Scenario(NamedTuple):
    """Pairs are hogging and sagging. A share is None where either moment is missing."""

    name: str | None
    """None for the intact section."""
    area_lost_percent: float
    curves: tuple[Collapse, ...]
    residual_percent: tuple[float | None, ...]
    interaction: Interaction
    horizontal_MNm: float | None
    """The lesser of the two ultimate horizontal moments."""
    remark: str


def compare_scenarios(
    structure: Structure, damages: Sequence[Damage], method: Method, progress: Progress | None = None
) -> list[Scenario]:
    """The intact section first."""
    intact = girder_of(structure, None, method.curves)
    whole = [intact.collapse(direction, method.fixed_axis).ultimate_MNm for direction in VERTICAL_DEG]

    def scenario(name: str | None, beam: Girder) -> Scenario:
        curves = tuple(beam.collapse(direction, method.fixed_axis) for direction in VERTICAL_DEG)
        left = tuple(
            100 * curve.ultimate_MNm / full if curve.ultimate_MNm and full else None
            for curve, full in zip(curves, whole, strict=True)
        )
        area = float(beam.elements.fibres.area.sum() / intact.elements.fibres.area.sum())
        horizontal = float(beam.ultimate_moments((90, 270), method.fixed_axis).ultimate_MNm.min())
        remarks = [str(curve.status) for curve in curves if not curve.converged]
        if beam.loose_share and not beam.failure:
            remarks.append(f"{100 * beam.loose_share:.2g} % cut loose, and taken as held by the frames")
        remark = "; ".join(dict.fromkeys(remarks))
        across = None if math.isnan(horizontal) else horizontal
        return Scenario(name, 100 * (1 - area), curves, left, beam.interaction(), across, remark)

    found = [scenario(None, intact)]
    for index, damage in enumerate(damages):
        if progress:
            progress.report(index / len(damages))
        found.append(scenario(damage.name, apply_damage(intact, damage)))
    return found
