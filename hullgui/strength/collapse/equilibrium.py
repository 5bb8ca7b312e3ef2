"""Compiled: the state of a section at one curvature.

All is without dimension here. A fibre's shortening is `shift + curvature * lever + tilt * offset`, where
the lever is measured in the moment's direction and the offset across it. In equilibrium the axial force and
the moment of the offsets both vanish. They are the gradient of the strain energy in (shift, tilt), so a
descent on that energy finds equilibrium where Newton's method alone would not.
"""

from __future__ import annotations

import math

import numpy as np
from numpy.typing import NDArray

from hullgui.runtime.arrays import Floats
from hullgui.runtime.compiled import compiled
from hullgui.strength.curves.tabulation import KNEE, STEPS_PER_YIELD, STRAINS, TENSION_END

# The rows of a beam: squash load, 1 / yield strain, lever and offset of each fibre.
FORCE, COMPLIANCE, LEVER, OFFSET = range(4)

# The entries of a state. K is the tangent stiffness, by shift (S), tilt (T) and curvature (C).
CURVATURE, SHIFT, TILT, AXIAL, CROSS, MOMENT, K_SS, K_ST, K_TT, K_SC, K_TC, K_CC = range(12)
STATE_SIZE = 12

Rows = NDArray[np.uint32]

_LAST_NODE = len(STRAINS) - 1.000001
_MAX_DESCENTS = 200
_MAX_PROBES = 40


@compiled
def evaluate(beam: Floats, rows: Rows, table: Floats, state: Floats) -> None:
    """Fill in the forces and the tangent of a state from its curvature, shift and tilt."""
    curvature, shift, tilt = state[CURVATURE], state[SHIFT], state[TILT]
    forces, compliances, levers, offsets = beam[FORCE], beam[COMPLIANCE], beam[LEVER], beam[OFFSET]
    axial = cross = moment = ss = st = tt = sc = tc = cc = 0.0
    for i in range(len(rows)):
        lever, offset = levers[i], offsets[i]
        strain = (shift + curvature * lever + tilt * offset) * compliances[i]
        squeeze = KNEE / max(strain, KNEE)
        place = (min(strain, KNEE) + KNEE * (1.0 - squeeze) - TENSION_END) * STEPS_PER_YIELD
        place = min(_LAST_NODE, place) if place > 0.0 else 0.0
        node = np.int32(place)
        index = np.uint64(rows[i] + np.uint32(node))
        rise = table[index + np.uint64(1)] - table[index]
        force = forces[i] * (table[index] + rise * (place - node))
        stiffness = forces[i] * compliances[i] * rise * squeeze * squeeze * STEPS_PER_YIELD
        axial += force
        cross += force * offset
        moment += force * lever
        ss += stiffness
        st += stiffness * offset
        tt += stiffness * offset * offset
        sc += stiffness * lever
        tc += stiffness * offset * lever
        cc += stiffness * lever * lever
    state[AXIAL], state[CROSS], state[MOMENT] = axial, cross, moment
    state[K_SS], state[K_ST], state[K_TT] = ss, st, tt
    state[K_SC], state[K_TC], state[K_CC] = sc, tc, cc


@compiled
def _correction(state: Floats, axial: float, cross: float) -> tuple[float, float]:
    """Newton's step against two residuals, with the tangent's eigenvalues made positive: always downhill."""
    a, b, c = state[K_SS], state[K_ST], state[K_TT]
    determinant = a * c - b * b
    if determinant < 0.0 or a + c < 0.0:
        size = abs(determinant)
        norm = math.sqrt(a * a + 2 * b * b + c * c + 2 * size)
        a, b, c = (a * a + b * b + size) / norm, b * (a + c) / norm, (c * c + b * b + size) / norm
    a, c = a + 1e-9, c + 1e-9
    determinant = a * c - b * b
    return (b * cross - c * axial) / determinant, (b * axial - a * cross) / determinant


@compiled
def slope(state: Floats) -> float:
    """d moment / d curvature along the path of equilibrium."""
    shift, tilt = _correction(state, state[K_SC], state[K_TC])
    return float(state[K_CC] + state[K_SC] * shift + state[K_TC] * tilt)


@compiled
def _is_balanced(state: Floats, tolerance: float) -> bool:
    return bool(abs(state[AXIAL]) <= tolerance and abs(state[CROSS]) <= tolerance)


@compiled
def _shortened(shift: float, tilt: float, limit: float) -> tuple[float, float]:
    """A long step could jump to another branch of equilibrium."""
    size = max(abs(shift), abs(tilt))
    return (shift * limit / size, tilt * limit / size) if size > limit else (shift, tilt)


@compiled
def _descend(beam: Floats, rows: Rows, table: Floats, state: Floats, tolerance: float) -> None:
    """One Newton step, stretched or bisected until the energy along it is near its minimum."""
    shift, tilt = _correction(state, state[AXIAL], state[CROSS])
    shift, tilt = _shortened(shift, tilt, 0.05 * (1.0 + state[CURVATURE]))
    from_shift, from_tilt = state[SHIFT], state[TILT]
    initial = state[AXIAL] * shift + state[CROSS] * tilt
    low, high, length = 0.0, -1.0, 1.0
    for _ in range(_MAX_PROBES):
        state[SHIFT], state[TILT] = from_shift + length * shift, from_tilt + length * tilt
        evaluate(beam, rows, table, state)
        gradient = state[AXIAL] * shift + state[CROSS] * tilt
        if abs(gradient) <= 0.5 * abs(initial) or _is_balanced(state, tolerance):
            return
        if gradient > 0.0:
            high = length
        else:
            low = length
        length = 2.0 * length if high < 0.0 else 0.5 * (low + high)


@compiled
def advance(
    beam: Floats, rows: Rows, table: Floats, state: Floats, curvature: float, tolerance: float
) -> bool:
    """Move a balanced state to a new curvature. False if no equilibrium was found."""
    step = curvature - state[CURVATURE]
    shift, tilt = _correction(state, state[AXIAL] + step * state[K_SC], state[CROSS] + step * state[K_TC])
    shift, tilt = _shortened(shift, tilt, 3.0 * abs(step))
    state[CURVATURE] = curvature
    state[SHIFT] += shift
    state[TILT] += tilt
    evaluate(beam, rows, table, state)
    for _ in range(_MAX_DESCENTS):
        if _is_balanced(state, tolerance):
            return True
        _descend(beam, rows, table, state, tolerance)
    return False
