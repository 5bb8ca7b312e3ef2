"""The material factor k of IACS UR S4."""

from __future__ import annotations

from typing import overload

import numpy as np

from hullgui.model.loads import RuleFactors
from hullgui.runtime.arrays import Floats

MILD_STEEL_MPA = 235.0
STRONGEST_CONFIRMED_MPA = 390.0
STRONGEST_STEEL_MPA = 460.0


@overload
def material_factor(yield_MPa: float, factors: RuleFactors | None = None) -> float: ...
@overload
def material_factor(yield_MPa: Floats, factors: RuleFactors | None = None) -> Floats: ...
def material_factor(yield_MPa: float | Floats, factors: RuleFactors | None = None) -> float | Floats:
    """Linear between the rule's grades. A weaker material has 235 over its yield stress."""
    factors = factors or RuleFactors()
    grades = (MILD_STEEL_MPA, 315.0, 355.0, STRONGEST_CONFIRMED_MPA, STRONGEST_STEEL_MPA)
    graded = np.interp(yield_MPa, grades, (1.0, 0.78, 0.72, factors.steel_390, factors.steel_460))
    factor: Floats = graded * np.maximum(MILD_STEEL_MPA / yield_MPa, 1.0)
    return factor if factor.ndim else float(factor)
