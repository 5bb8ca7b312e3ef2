"""A collision's outcome as labelled figures, the same in the window and the report. Light to import."""

from __future__ import annotations

from typing import TYPE_CHECKING

from hullgui.runtime.quantities import quantity

if TYPE_CHECKING:
    from hullgui.assessment.residual.collision_estimate import CollisionEstimate

FIGURES = ("Penetration", "Length of the hole", "Energy absorbed", "Loss in hogging", "Loss in sagging")


def collision_figures(found: CollisionEstimate) -> list[tuple[str, str]]:
    values = (found.penetration_m, found.length_m, found.energy_MJ, *found.loss_percent)
    units = ("m", "m", "MJ", "%", "%")
    return [(name, quantity(x, unit, 3)) for name, x, unit in zip(FIGURES, values, units, strict=True)]
