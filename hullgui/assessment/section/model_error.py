"""How far each family of curves lies from the shell model and from tests.

tests/referee/girder_evidence.py derives these values from the stored runs, and a test holds them to it.
"""

from __future__ import annotations

from typing import NamedTuple

from hullgui.model.method import CurveFamily


class ModelError(NamedTuple):
    """A girder's true ultimate moment over the computed one. For the rule curves, with edges counted once."""

    mean: float
    cov: float
    mean_doubt: float
    """How far the mean itself may be off, as a share of it: half of its 90 % interval."""
    lowest_of_ships: float
    """The least share of the computed moment that the shell model found in any ship."""
    lowest: float
    """The same among all girders, the awkward ones included."""


MODEL_ERRORS: dict[CurveFamily, ModelError] = {
    "rule": ModelError(0.894, 0.093, 0.099, 0.852, 0.852),
    "imperfect": ModelError(1.015, 0.089, 0.099, 0.975, 0.877),
    "plastic": ModelError(0.735, 0.191, 0.128, 0.556, 0.227),
}
QUICK_MESH_EXCESS = 0.039
"""How far the shell model's quick setting reads above its normal one."""
NOTABLE_EXCESS = 0.10
"""An ultimate moment that is further above a better estimate than this earns a caution."""
