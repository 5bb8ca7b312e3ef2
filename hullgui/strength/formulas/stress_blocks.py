"""Ultimate moments from a presumed distribution of stress about a level axis.

Moments are in MN·m, and stresses in MPa with tension positive.
`strengths` holds each panel's compressive strength over its yield stress, by the index in `Fibres.curve`.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from hullgui.runtime.arrays import Floats
from hullgui.runtime.compiled import compiled
from hullgui.strength.elements.arrays import Fibres
from hullgui.strength.elements.panels import Panel
from hullgui.strength.formulas.panels import paik_thayamballi_strength, panel_strength

FLANGE_SHARE = 0.1
"""The elastic core runs between the mean strengths of the steel in this outer share of the depth."""
_BISECTIONS = 24
_NO_DEPTH_M = 1e-6


def paik_strengths(panels: Sequence[Panel]) -> Floats:
    """The `strengths` of the Paik-Mansour method. Damage does not change them."""
    return np.array([panel_strength(panel, paik_thayamballi_strength) for panel in panels])


def caldwell_stress(fibres: Fibres, strengths: Floats, hogging: bool) -> Floats:
    """Yield on one side of the axis and each panel's strength on the other."""
    pull, push = fibres.yield_stress, fibres.yield_stress * strengths[fibres.curve]
    # Fibres at one level change sides together, so that a flange that holds the axis is evenly stressed.
    _, level = np.unique((-fibres.z if hogging else fibres.z).round(9), return_inverse=True)
    swing = np.bincount(level, fibres.area * (pull + push))
    wanted = fibres.area @ push - (np.cumsum(swing) - swing)
    stretched = np.clip(wanted / np.maximum(swing, 1e-300), 0.0, 1.0)
    return stretched[level] * (pull + push) - push


def moment_of(fibres: Fibres, stress: Floats) -> float:
    """The size of the vertical moment of stresses that have no axial force."""
    return abs(float((fibres.area * stress) @ fibres.z))


@compiled
def paik_mansour(fibres: Fibres, strengths: Floats, hogging: bool) -> float:
    """The modified Paik-Mansour moment, or NaN for a section with no depth."""
    return paik_mansour_state(fibres, strengths, hogging, np.empty(len(fibres.z)))[0]


@compiled
def paik_mansour_state(
    fibres: Fibres, strengths: Floats, hogging: bool, stress: Floats
) -> tuple[float, float, float]:
    """The moment and the heights of the yielded and the collapsed band, m. Fills `stress`.

    The yielded band stays empty if a collapsed band can balance the force, and is otherwise the least
    that does. So one unknown covers both: the collapsed band when positive, the yielded when negative.
    """
    level, depth = _levels(fibres, hogging)
    if depth < _NO_DEPTH_M:
        return np.nan, np.nan, np.nan
    area, pull = fibres.area, fibres.yield_stress
    push = pull * strengths[fibres.curve]
    flanges = (_flange_mean(pull, area, level), _flange_mean(push, area, 1 - level))
    low, high = -1.001, 1.001
    for _ in range(_BISECTIONS):
        band = (low + high) / 2
        if _fill(stress, band, level, area, pull, push, flanges) > 0:
            low = band
        else:
            high = band
    # A fibre's stress jumps as it joins a band. Mixing the states on either side balances the force exactly.
    other = np.empty_like(stress)
    surplus = _fill(stress, low, level, area, pull, push, flanges)
    deficit = _fill(other, high, level, area, pull, push, flanges)
    mix, moment = surplus / (surplus - deficit), 0.0
    for i in range(len(stress)):
        stress[i] += mix * (other[i] - stress[i])
        moment -= stress[i] * area[i] * level[i] * depth
    return moment, max(-high, 0.0) * depth, max(low, 0.0) * depth


@compiled
def _levels(fibres: Fibres, hogging: bool) -> tuple[Floats, float]:
    """Each fibre's place from 0 at the tension flange to 1 at the other, and the depth between them."""
    bottom, top = np.inf, -np.inf
    for i in range(len(fibres.z)):
        if fibres.area[i] > 0:
            bottom, top = min(bottom, fibres.z[i]), max(top, fibres.z[i])
    return (top - fibres.z if hogging else fibres.z - bottom) / (top - bottom), top - bottom


@compiled
def _flange_mean(strength: Floats, area: Floats, level: Floats) -> float:
    """Weighted down to nothing at the flange's inner limit, so that no fibre makes it jump."""
    force = total = 0.0
    for i in range(len(area)):
        weight = area[i] * max(FLANGE_SHARE - level[i], 0.0)
        force += weight * strength[i]
        total += weight
    return force / total


@compiled
def _fill(
    stress: Floats,
    band: float,
    level: Floats,
    area: Floats,
    pull: Floats,
    push: Floats,
    flanges: tuple[float, float],
) -> float:
    """Set the stresses for a band, as a share of the depth, and return their axial force."""
    start, end = max(-band, 0.0), 1 - max(band, 0.0)
    slope, force = (flanges[0] + flanges[1]) / max(end - start, 1e-12), 0.0
    for i in range(len(level)):
        core = min(max(flanges[0] - slope * (level[i] - start), -push[i]), pull[i])
        stress[i] = pull[i] if level[i] < start else -push[i] if level[i] > end else core
        force += stress[i] * area[i]
    return force
