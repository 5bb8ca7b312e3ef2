"""Compiled: the state of a section at one curvature.

All is without dimension here. A fibre's shortening is `shift + curvature * lever + tilt * offset`, where
the lever is measured in the moment's direction and the offset across it. In equilibrium the axial force and
the moment of the offsets both vanish. They are the gradient of the strain energy in (shift, tilt), so a
descent on that energy finds equilibrium where Newton's method alone would not.

A part that is cut loose adds a slip of its own to the shift. The slip is solved for within each evaluation,
so the descent still has two unknowns.
"""

from __future__ import annotations

import math

import numpy as np
from numpy.typing import NDArray

from hullgui.runtime.arrays import Floats
from hullgui.runtime.compiled import compiled_in_place
from hullgui.strength.curves.tabulation import KNEE, STEPS_PER_YIELD, STRAINS, TENSION_END

# The rows of a beam: squash load, 1 / yield strain, lever and offset of each fibre.
FORCE, COMPLIANCE, LEVER, OFFSET = range(4)
# Then room to work in: how far a fibre is between two nodes, how fast that changes, and the stresses at
# both nodes. Those stand in pairs, so the rows are twice as long as there are fibres.
_SHARE, _RATE, _STRESSES, BEAM_ROWS = range(4, 8)

# The entries of a state. K is the tangent stiffness, by shift (S), tilt (T) and curvature (C).
CURVATURE, SHIFT, TILT, AXIAL, CROSS, MOMENT, K_SS, K_ST, K_TT, K_SC, K_TC, K_CC = range(12)
SLIPS = 12
"""The slip of each part follows from here."""

# The columns of the table of parts: the range of its fibres, its squash load, the axial force that it can
# pass, and the origin of its levers and offsets, in metres from the main part's.
START, STOP, SQUASH, LIMIT, FROM_Y, FROM_Z = range(6)

Rows = NDArray[np.uint32]
"""For each fibre, where its curve begins in the table; and in a second row, room for its node there."""
Sums = tuple[float, float, float, float, float, float, float, float, float]
"""The entries of a state from AXIAL to K_CC."""

_LAST_NODE = len(STRAINS) - 1.000001
_MAX_DESCENTS = 200
_MAX_PROBES = 40
_MAX_SLIDES = 80
_SLIDE_TOLERANCE = 1e-10


@compiled_in_place
def _sums(beam: Floats, rows: Rows, table: Floats, start: int, stop: int, state: Floats, slip: float) -> Sums:
    curvature, shift, tilt = state[CURVATURE], state[SHIFT] + slip, state[TILT]
    first, last, one = np.uint64(start), np.uint64(stop), np.uint64(1)  # Unsigned indices need no check.
    for i in range(first, last):
        strain = (shift + curvature * beam[LEVER, i] + tilt * beam[OFFSET, i]) * beam[COMPLIANCE, i]
        squeeze = KNEE / max(strain, KNEE)
        place = (min(strain, KNEE) + KNEE * (1.0 - squeeze) - TENSION_END) * STEPS_PER_YIELD
        place = min(_LAST_NODE, place) if place > 0.0 else 0.0
        node = np.int32(place)
        rows[1, i] = rows[0, i] + np.uint32(node)
        beam[_SHARE, i] = place - node
        beam[_RATE, i] = beam[COMPLIANCE, i] * squeeze * squeeze * STEPS_PER_YIELD
    # In a loop of their own the look-ups are plain loads. As vector gathers, they take most of the time.
    for i in range(first, last):
        index = np.uint64(rows[1, i])
        beam[_STRESSES, i + i], beam[_STRESSES, i + i + one] = table[index], table[index + one]
    axial = cross = moment = ss = st = tt = sc = tc = cc = 0.0
    for i in range(first, last):
        lever, offset, below = beam[LEVER, i], beam[OFFSET, i], beam[_STRESSES, i + i]
        rise = beam[_STRESSES, i + i + one] - below
        force = beam[FORCE, i] * (below + rise * beam[_SHARE, i])
        stiffness = beam[FORCE, i] * rise * beam[_RATE, i]
        axial += force
        cross += force * offset
        moment += force * lever
        ss += stiffness
        st += stiffness * offset
        tt += stiffness * offset * offset
        sc += stiffness * lever
        tc += stiffness * offset * lever
        cc += stiffness * lever * lever
    return axial, cross, moment, ss, st, tt, sc, tc, cc


@compiled_in_place
def _slide(beam: Floats, rows: Rows, table: Floats, parts: Floats, part: int, state: Floats) -> Sums:
    """Let a part slip until its axial force is no more than it can pass, and return what it then adds."""
    start, stop, limit = int(parts[part, START]), int(parts[part, STOP]), parts[part, LIMIT]
    slip, target, low, high = state[SLIPS + part], 0.0, -math.inf, math.inf
    if limit > 0.0:
        sums = _sums(beam, rows, table, start, stop, state, 0.0)
        if abs(sums[0]) <= limit:
            state[SLIPS + part] = 0.0
            return sums
        if sums[0] > 0.0:
            slip, target, high = min(slip, 0.0), limit, 0.0
        else:
            slip, target, low = max(slip, 0.0), -limit, 0.0
    least, reach = _SLIDE_TOLERANCE * parts[part, SQUASH], 0.05 * (1.0 + state[CURVATURE])
    for _ in range(_MAX_SLIDES):
        axial, cross, moment, ss, st, tt, sc, tc, cc = _sums(beam, rows, table, start, stop, state, slip)
        excess, ss = axial - target, max(abs(ss), least)
        if abs(excess) <= least:
            break
        if excess > 0.0:
            high = slip
        else:
            low = slip
        slip -= min(max(excess / ss, -reach), reach)
        if not low < slip < high:
            slip = 0.5 * (low + high)
        reach *= 2.0
    state[SLIPS + part] = slip
    # The slip follows any change of the other unknowns, which takes its stiffness out of the tangent.
    return axial, cross, moment, 0.0, 0.0, tt - st * st / ss, 0.0, tc - st * sc / ss, cc - sc * sc / ss


@compiled_in_place
def evaluate(beam: Floats, rows: Rows, table: Floats, parts: Floats, state: Floats) -> None:
    """Fill in the slips, the forces and the tangent of a state from its curvature, shift and tilt."""
    sums = _sums(beam, rows, table, int(parts[0, START]), int(parts[0, STOP]), state, 0.0)
    for entry in range(len(sums)):
        state[AXIAL + entry] = sums[entry]
    for part in range(1, len(parts)):
        sums = _slide(beam, rows, table, parts, part, state)
        for entry in range(len(sums)):
            state[AXIAL + entry] += sums[entry]


@compiled_in_place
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


@compiled_in_place
def slope(state: Floats) -> float:
    """d moment / d curvature along the path of equilibrium."""
    shift, tilt = _correction(state, state[K_SC], state[K_TC])
    return float(state[K_CC] + state[K_SC] * shift + state[K_TC] * tilt)


@compiled_in_place
def _is_balanced(state: Floats, tolerance: float) -> bool:
    return bool(abs(state[AXIAL]) <= tolerance and abs(state[CROSS]) <= tolerance)


@compiled_in_place
def _shortened(shift: float, tilt: float, limit: float) -> tuple[float, float]:
    """A long step could jump to another branch of equilibrium."""
    size = max(abs(shift), abs(tilt))
    return (shift * limit / size, tilt * limit / size) if size > limit else (shift, tilt)


@compiled_in_place
def _descend(beam: Floats, rows: Rows, table: Floats, parts: Floats, state: Floats, tolerance: float) -> None:
    """One Newton step, stretched or bisected until the energy along it is near its minimum."""
    shift, tilt = _correction(state, state[AXIAL], state[CROSS])
    shift, tilt = _shortened(shift, tilt, 0.05 * (1.0 + state[CURVATURE]))
    from_shift, from_tilt = state[SHIFT], state[TILT]
    initial = state[AXIAL] * shift + state[CROSS] * tilt
    low, high, length = 0.0, -1.0, 1.0
    for _ in range(_MAX_PROBES):
        state[SHIFT], state[TILT] = from_shift + length * shift, from_tilt + length * tilt
        evaluate(beam, rows, table, parts, state)
        gradient = state[AXIAL] * shift + state[CROSS] * tilt
        if abs(gradient) <= 0.5 * abs(initial) or _is_balanced(state, tolerance):
            return
        if gradient > 0.0:
            high = length
        else:
            low = length
        length = 2.0 * length if high < 0.0 else 0.5 * (low + high)


@compiled_in_place
def advance(
    beam: Floats, rows: Rows, table: Floats, parts: Floats, state: Floats, curvature: float, tolerance: float
) -> bool:
    """Move a balanced state to a new curvature. False if no equilibrium was found."""
    step = curvature - state[CURVATURE]
    shift, tilt = _correction(state, state[AXIAL] + step * state[K_SC], state[CROSS] + step * state[K_TC])
    shift, tilt = _shortened(shift, tilt, 3.0 * abs(step))
    state[CURVATURE] = curvature
    state[SHIFT] += shift
    state[TILT] += tilt
    evaluate(beam, rows, table, parts, state)
    return balance(beam, rows, table, parts, state, tolerance)


@compiled_in_place
def balance(beam: Floats, rows: Rows, table: Floats, parts: Floats, state: Floats, tolerance: float) -> bool:
    """Bring an evaluated state to equilibrium at its curvature. False if none was found."""
    for _ in range(_MAX_DESCENTS):
        if _is_balanced(state, tolerance):
            return True
        _descend(beam, rows, table, parts, state, tolerance)
    return False
