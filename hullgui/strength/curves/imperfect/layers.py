"""Compiled: the forces and the stiffness of a column's or a plate's layers, from their strain and history.

Strain and stress are ratios to yield, compression positive.
"""

from __future__ import annotations

import math
from typing import NamedTuple

from hullgui.runtime.arrays import Floats
from hullgui.runtime.compiled import compiled
from hullgui.runtime.constants import POISSON

_BULK = 0.5 / (1 - POISSON)
_SHEAR = 0.5 / (1 + POISSON)


class Layers(NamedTuple):
    """The cross-section at every station."""

    level: Floats
    share: Floats
    """Of the area."""
    strength: Floats
    """Yield stress: a column's by layer, and a plate's by station."""
    residual: Floats
    """A plate's initial stress, by station."""
    curves: Floats
    """A row of strain, and then a row of stress for each of a column's first layers. The rest are steel."""


class RitzWork(NamedTuple):
    """The arrays of one run. The layers turn a station's `strain` into `resultant` and `tangent`."""

    strain: Floats
    resultant: Floats
    tangent: Floats
    rates: Floats
    weighted: Floats
    history: Floats
    trial: Floats
    force: Floats
    held: Floats
    stiffness: Floats
    factor: Floats


@compiled
def on_curve(curve: Floats, row: int, strain: float) -> tuple[float, float]:
    """The stress and the slope of one row of stresses, at a strain."""
    low, high = 0, curve.shape[1] - 1
    while high - low > 1:
        middle = (low + high) // 2
        if curve[0, middle] <= strain:
            low = middle
        else:
            high = middle
    slope = (curve[row, high] - curve[row, low]) / (curve[0, high] - curve[0, low])
    return curve[row, low] + slope * (strain - curve[0, low]), slope


@compiled
def column_sections(layers: Layers, work: RitzWork) -> None:
    """Each layer's history is the strain that it unloads to, the furthest it has been, and its modulus."""
    strains, history, trial, curve = work.strain, work.history, work.trial, layers.curves
    for s in range(strains.shape[1]):
        force = moment = axial = coupling = bending = 0.0
        for k in range(len(layers.level)):
            level, strength = layers.level[k], layers.strength[k]
            strain = strains[0, s] + level * strains[1, s]
            offset, furthest, modulus = history[s, k, 0], history[s, k, 1], history[s, k, 2]
            if k + 1 < len(curve) and strain > furthest:
                stress, slope = on_curve(curve, k + 1, strain)
                # Buckled plating unloads along its secant, which stops falling once the edges yield.
                if furthest < strength:
                    held = stress if strain < strength else on_curve(curve, k + 1, strength)[0]
                    modulus = max(held / min(strain, strength), 1e-6)
                offset, furthest = strain - stress / modulus, strain
            else:
                stress, slope = modulus * (strain - offset), modulus
                if abs(stress) > strength:
                    stress, slope = math.copysign(strength, stress), 0.0
                    if k + 1 >= len(curve):
                        offset = strain - stress
            trial[s, k, 0], trial[s, k, 1], trial[s, k, 2] = offset, furthest, modulus
            stress, slope = stress * layers.share[k], slope * layers.share[k]
            force += stress
            moment += stress * level
            axial += slope
            coupling += slope * level
            bending += slope * level * level
        work.resultant[0, s], work.resultant[1, s] = force, moment
        work.tangent[0, 0, s], work.tangent[1, 1, s] = axial, bending
        work.tangent[0, 1, s] = work.tangent[1, 0, s] = coupling


@compiled
def _plastic_relief(mean: float, deviation: float) -> tuple[float, float]:
    """What scales a trial stress back to von Mises's surface, given the squares of its two parts."""
    flow, a, b = 0.0, 1.0, 1.0
    for _ in range(20):
        size = mean * a * a + deviation * b * b
        if size < 1 + 1e-9:
            break
        flow += size * (math.sqrt(size) - 1) / (_BULK * mean * a**3 + 3 * _SHEAR * deviation * b**3)
        a, b = 1 / (1 + _BULK * flow), 1 / (1 + 3 * _SHEAR * flow)
    return a, b


@compiled
def plate_sections(layers: Layers, work: RitzWork) -> None:
    """Plane stress with von Mises's flow rule. Each layer's history is its plastic strain."""
    strains, history, trial = work.strain, work.history, work.trial
    resultant, tangent = work.resultant, work.tangent
    resultant.fill(0.0)
    tangent.fill(0.0)
    for s in range(strains.shape[1]):
        weakness = layers.strength[s] ** -2
        for k in range(len(layers.level)):
            z, share, locked = layers.level[k], layers.share[k], layers.residual[s] / 2
            p = _BULK * (strains[0, s] + z * strains[3, s] - history[s, k, 0]) + locked
            d = _SHEAR * (strains[1, s] + z * strains[4, s] - history[s, k, 1]) + locked
            t = _SHEAR * (strains[2, s] + z * strains[5, s] - history[s, k, 2])
            a, b = _plastic_relief(p * p * weakness, 3 * (d * d + t * t) * weakness)
            flow = (p * (1 - a) / _BULK, d * (1 - b) / _SHEAR, t * (1 - b) / _SHEAR)
            stress, moduli = (a * p, b * d, b * t), (a * _BULK, b * _SHEAR, b * _SHEAR)
            normal = (moduli[0] * a * p, 3 * moduli[1] * b * d, 3 * moduli[2] * b * t)
            loss = 1 / (normal[0] * a * p + 3 * b * (normal[1] * d + normal[2] * t)) if a < 1 else 0.0
            for i in range(3):
                trial[s, k, i] = history[s, k, i] + flow[i]
                resultant[i, s] += share * stress[i]
                resultant[i + 3, s] += share * stress[i] * z
                for j in range(3):
                    slope = share * ((moduli[i] if i == j else 0.0) - loss * normal[i] * normal[j])
                    tangent[i, j, s] += slope
                    tangent[i, j + 3, s] += slope * z
                    tangent[i + 3, j, s] += slope * z
                    tangent[i + 3, j + 3, s] += slope * z * z
