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
    lowest: float
    """The least share of the computed moment that the shell model found in any girder."""


MODEL_ERRORS: dict[CurveFamily, ModelError] = {
    "rule": ModelError(0.885, 0.096, 0.100, 0.818),
    "imperfect": ModelError(1.002, 0.093, 0.100, 0.877),
    "plastic": ModelError(0.743, 0.178, 0.123, 0.227),
}
QUICK_MESH_EXCESS = 0.040
"""How far the shell model's quick setting reads above its normal one."""
NOTABLE_EXCESS = 0.10
"""An ultimate moment that is further above a better estimate than this earns a caution."""
