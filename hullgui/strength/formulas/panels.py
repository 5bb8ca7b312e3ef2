"""Empirical formulas for a panel's compressive strength, and for a girder's moment from that strength.

Strengths are ratios to the yield stress. The formulas take numbers or arrays alike.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import TypeVar

import numpy as np

from hullgui.runtime.arrays import Floats
from hullgui.strength.curves.rule import rule_modes
from hullgui.strength.elements.panels import Panel

Values = TypeVar("Values", float, Floats)

MANSOUR_FAULKNER_K = 0.1
_FAULKNER_SADDEN_BIAS = 1.15


def plate_slenderness(panel: Panel) -> float:
    """Beta, across the stiffener spacing or the shorter side of an unstiffened panel."""
    width = panel.width if panel.profile else min(panel.width, panel.span)
    return width / panel.thickness * math.sqrt(panel.plate_yield / panel.modulus)


def column_slenderness(panel: Panel) -> float:
    """Lambda of a stiffener with its full plating. The panel must have a profile."""
    bar, thickness = panel.profile, panel.thickness
    assert bar is not None
    arm = thickness / 2 + bar.centroid
    inertia = bar.inertia + panel.plate_area * (thickness**2 / 12 + bar.area * arm**2 / panel.area)
    return panel.span / math.pi * math.sqrt(panel.area / inertia * panel.yield_strain)


def frieze_lin_strength(column: Values, plate: Values) -> Values:
    """Phi, from the column slenderness lambda and the plate slenderness beta."""
    c, p = column**2, plate**2
    strength: Values = (0.960 + 0.765 * c + 0.176 * p + 0.131 * c * p + 1.046 * c**2) ** -0.5
    return strength


def paik_thayamballi_strength(column: float, plate: float) -> float:
    """At most the Euler stress and the yield stress."""
    c, p = column**2, plate**2
    return 1 / math.sqrt(max(0.995 + 0.936 * c + 0.170 * p + 0.188 * c * p - 0.067 * c**2, c**2, 1.0))


def panel_strength(panel: Panel, formula: Callable[[float, float], float] = frieze_lin_strength) -> float:
    """By `formula` for a stiffener. Unstiffened plating has its rule strength, and a hard corner yields."""
    if panel.profile is not None:
        return formula(column_slenderness(panel), plate_slenderness(panel))
    (stress,) = rule_modes(panel, np.ones(1)).values()
    return float(stress[0]) / panel.yield_stress


def frieze_lin_ratio(phi: Values, hogging: bool) -> Values:
    """The ultimate moment over the plastic moment."""
    if hogging:
        return 0.003 + 1.459 * phi - 0.461 * phi**2
    return -0.172 + 1.548 * phi - 0.368 * phi**2


def frieze_lin_range(hogging: bool) -> tuple[float, float]:
    """The values of phi that the ratio was fitted to."""
    return (0.64, 0.80) if hogging else (0.50, 0.87)


def mansour_faulkner_ratio(phi: float) -> float:
    """The ultimate moment over Z R, the moment that yields the compression flange. Vasta's is phi itself."""
    return phi * (1 + MANSOUR_FAULKNER_K)


def faulkner_sadden_ratio(phi: float) -> float:
    """The ultimate moment over Z R."""
    return _FAULKNER_SADDEN_BIAS * (-0.1 + 1.4465 * phi - 0.3465 * phi**2)
