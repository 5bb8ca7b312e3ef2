"""What an entered torque capacity is worth after a damage that has none of its own."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from hullgui.assessment.section.resistance import Resistance
from hullgui.assessment.section.shear import ShearCapacity

_SQUARE_DEG = np.array([0.0, 90, 180, 270])


def with_entered_torque(
    damaged: Resistance, intact: Resistance, plating: ShearCapacity, intact_plating: ShearCapacity
) -> Resistance:
    """The damaged resistance, with what the damage leaves of the torque that is entered for the intact one.

    The closed cells' part falls as their computed torque does. What is entered beyond it for an open section
    is carried by warping, as direct stress, and falls as the ultimate moment that loses most.
    """
    entered, cells, cells_left = intact.torque_MNm or 0.0, intact_plating.torque_MNm, plating.torque_MNm
    warping = max(entered - (cells or 0.0), 0.0) if intact_plating.is_open else 0.0
    moments = damaged.ultimate_moments(_SQUARE_DEG) / intact.ultimate_moments(_SQUARE_DEG)
    torque = warping * float(np.nan_to_num(moments).min().clip(max=1))
    if cells and cells_left:
        torque += (entered - warping) * min(cells_left / cells, 1.0)
    if not torque:
        return damaged
    ignores_warping = plating.is_open and not intact_plating.is_open
    return replace(damaged, torque_MNm=torque, is_torque_entered=True, ignores_warping=ignores_warping)
