"""Compiled: progressive collapse in one moment direction, from zero curvature to past the peak."""

from __future__ import annotations

import math

import numpy as np

from hullgui.runtime.arrays import Floats, Ints
from hullgui.runtime.compiled import compiled
from hullgui.strength.collapse.equilibrium import (
    AXIAL,
    BEAM_ROWS,
    COMPLIANCE,
    CURVATURE,
    FORCE,
    FROM_Y,
    FROM_Z,
    LEVER,
    LIMIT,
    MOMENT,
    OFFSET,
    SHIFT,
    SLIPS,
    SQUASH,
    START,
    STOP,
    TILT,
    Rows,
    advance,
    balance,
    evaluate,
    slope,
)
from hullgui.strength.collapse.parts import Parts
from hullgui.strength.elements.arrays import Fibres

CONVERGED, NO_PEAK, NOT_CONVERGED, NO_STIFFNESS = range(4)

# The columns of a path. The strain, tension positive, is STRAIN + BY_Y y + BY_Z z.
PATH_CURVATURE, PATH_MOMENT, PATH_STRAIN, PATH_BY_Y, PATH_BY_Z, PATH_RESIDUAL = range(6)
PATH_SLIPS = 6
"""The strain that each part has on top of that follows from here."""

RANGE = 3.0
"""In first-yield curvatures. The path goes further only while no peak has been passed."""
FURTHEST = 1e5
PEAK_STEPS = 36
"""Steps over the range when only the peak is wanted; each peak between two steps is refined."""

_TOLERANCE = 5e-6
_PEAK_TOLERANCE = 1e-8
_PASSING_TOLERANCE = 5e-4
"""For a step that only leads on to the next, and is neither shown nor the peak."""
_PEAK_WIDTH = 1e-4
_PEAK_GAIN = 1e-6
"""A peak is found when the slope promises less than this share of the moment."""
_FALLEN = 0.98
"""Of the highest moment. A curve that is still above this may yet turn up to a higher peak."""
_LATEST_YIELD = 30.0
_PLATEAU = 1e-4
"""A moment that moves less than this share while the curvature doubles has reached its limit."""


@compiled
def _gather(fibres: Fibres, parts: Parts) -> tuple[Ints, Floats, Floats]:
    """The fibres that are left, in the order of their parts; the table of parts; and the totals.

    These are the squash load, the axial stiffness, and the y and z about which the main part bends.
    """
    order, table = np.empty(len(fibres.area), np.int64), np.zeros((len(parts.grip), FROM_Z + 1))
    count, squash, axial, held, centre_y, centre_z = 0, 0.0, 0.0, 0.0, 0.0, 0.0
    for part in range(len(table)):
        table[part, START] = count
        force, stiffness, by_y, by_z = 0.0, 0.0, 0.0, 0.0
        for i in range(len(fibres.area)):
            if fibres.area[i] > 0.0 and parts.of_fibre[i] == part:
                order[count] = i
                count += 1
                own = fibres.area[i] * fibres.modulus[i]
                force += fibres.area[i] * fibres.yield_stress[i]
                stiffness += own
                by_y += own * fibres.y[i]
                by_z += own * fibres.z[i]
        table[part, STOP], table[part, SQUASH] = count, force
        squash, axial = squash + force, axial + stiffness
        if part == 0 or parts.grip[part] > 0.0:
            held, centre_y, centre_z = held + stiffness, centre_y + by_y, centre_z + by_z
        elif stiffness > 0.0:
            table[part, FROM_Y], table[part, FROM_Z] = by_y / stiffness, by_z / stiffness
    if held > 0.0:
        centre_y, centre_z = centre_y / held, centre_z / held
    for part in range(1, len(table)):
        table[part, SQUASH] = table[part, SQUASH] / squash + 1e-30
        table[part, LIMIT] = parts.grip[part] * table[part, SQUASH]
        if parts.grip[part] == 0.0:
            table[part, FROM_Y] -= centre_y
            table[part, FROM_Z] -= centre_z
    totals = np.empty(4)
    totals[0], totals[1], totals[2], totals[3] = squash, axial, centre_y, centre_z
    return order[:count], table, totals


@compiled
def _orient(
    fibres: Fibres, order: Ints, parts: Floats, totals: Floats, columns: int, angle: float, fixed_axis: bool
) -> tuple[Floats, Rows, Floats]:
    """The fibres that are left as a beam without dimension, and the frame that leads back to real units.

    Levers and offsets are uncoupled, so that the elastic path has no shift and no tilt, and the first fibre
    yields at a curvature of 1. The frame's rows give the real strain plane per unit of curvature, shift and
    tilt; its last row holds the unit of moment, which is 0 for a section that cannot bend this way,
    the unit of curvature, and the curvature at which the main part first yields.
    """
    cos, sin = math.cos(angle), math.sin(angle)
    count, squash, axial, centre_y, centre_z = len(order), totals[0], totals[1], totals[2], totals[3]
    width = 8 * (count // 4 + 1)  # Each row begins on a whole vector.
    beam, rows, frame = np.empty((BEAM_ROWS, width)), np.empty((2, count), np.uint32), np.zeros((4, 3))
    if count < 2:
        return beam, rows, frame
    strain = squash / axial

    along, mixed, across = 0.0, 0.0, 0.0
    for part in range(len(parts)):
        for j in range(int(parts[part, START]), int(parts[part, STOP])):
            i = order[j]
            y, z = fibres.y[i] - centre_y - parts[part, FROM_Y], fibres.z[i] - centre_z - parts[part, FROM_Z]
            lever, offset = -(z * cos + y * sin), y * cos - z * sin
            beam[FORCE, j] = fibres.area[i] * fibres.yield_stress[i] / squash
            beam[COMPLIANCE, j] = strain * fibres.modulus[i] / fibres.yield_stress[i]
            beam[LEVER, j], beam[OFFSET, j] = lever, offset
            rows[0, j] = fibres.curve[i] * columns
            weight = fibres.area[i] * fibres.modulus[i] / axial
            along += weight * lever * lever
            mixed += weight * lever * offset
            across += weight * offset * offset
    negligible = 1e-10 * (along + across) + 1e-18
    can_tilt = across > negligible and not fixed_axis
    coupling, per_offset = (mixed / across, 1.0 / math.sqrt(across)) if can_tilt else (0.0, 0.0)
    if along - coupling * mixed <= negligible:
        return beam, rows, frame

    reach = main_reach = 0.0
    for j in range(count):
        beam[LEVER, j] -= coupling * beam[OFFSET, j]
        reach = max(reach, abs(beam[LEVER, j]) * beam[COMPLIANCE, j])
        if j < parts[0, STOP]:
            main_reach = reach
    frame[3, 2] = min(reach / (main_reach + 1e-30), _LATEST_YIELD)
    for j in range(count):
        beam[LEVER, j] /= reach
        beam[OFFSET, j] *= per_offset
    frame[CURVATURE, 1] = strain / reach * (sin + coupling * cos)
    frame[CURVATURE, 2] = strain / reach * (cos - coupling * sin)
    frame[TILT, 1], frame[TILT, 2] = -strain * per_offset * cos, strain * per_offset * sin
    for row in (CURVATURE, TILT):
        frame[row, 0] = -frame[row, 1] * centre_y - frame[row, 2] * centre_z
    frame[SHIFT, 0] = -strain
    frame[3, 0], frame[3, 1] = squash * reach, strain / reach
    return beam, rows, frame


@compiled
def _record(state: Floats, parts: Floats, frame: Floats, row: Floats) -> None:
    row[PATH_CURVATURE] = state[CURVATURE] * frame[3, 1]
    row[PATH_MOMENT] = state[MOMENT] * frame[3, 0]
    for term in range(3):
        row[PATH_STRAIN + term] = (
            state[CURVATURE] * frame[CURVATURE, term]
            + state[SHIFT] * frame[SHIFT, term]
            + state[TILT] * frame[TILT, term]
        )
    row[PATH_RESIDUAL] = abs(state[AXIAL])
    for part in range(len(parts)):
        moved = row[PATH_BY_Y] * parts[part, FROM_Y] + row[PATH_BY_Z] * parts[part, FROM_Z]
        row[PATH_SLIPS + part] = state[SLIPS + part] * frame[SHIFT, 0] - moved


@compiled
def _copy(source: Floats, target: Floats) -> None:
    # A slice assignment would take seconds to compile.
    for index in range(len(source)):
        target[index] = source[index]


@compiled
def _refine(
    beam: Floats, rows: Rows, table: Floats, parts: Floats, rising: Floats, beyond: float, best: Floats
) -> None:
    """Close in on the peak between a rising state and a curvature beyond it, always stepping forward."""
    trial = np.empty(len(rising))
    while beyond - rising[CURVATURE] > _PEAK_WIDTH * beyond:
        if 0.0 <= slope(rising) * (beyond - rising[CURVATURE]) < _PEAK_GAIN * rising[MOMENT]:
            break
        _copy(rising, trial)
        middle = 0.5 * (rising[CURVATURE] + beyond)
        balanced = advance(beam, rows, table, parts, trial, middle, _PEAK_TOLERANCE)
        if balanced and trial[MOMENT] > best[MOMENT]:
            _copy(trial, best)
        if balanced and trial[MOMENT] > rising[MOMENT] - _TOLERANCE and slope(trial) > 0.0:
            _copy(trial, rising)
        else:
            beyond = middle


@compiled
def _keep_if_best(
    beam: Floats, rows: Rows, table: Floats, parts: Floats, state: Floats, best: Floats
) -> None:
    """Balance a state that may be the highest so far, and keep it if it is."""
    if state[MOMENT] > best[MOMENT]:
        balanced = balance(beam, rows, table, parts, state, _TOLERANCE)
        if balanced and state[MOMENT] > best[MOMENT]:
            _copy(state, best)


@compiled
def trace(
    fibres: Fibres, pieces: Parts, curves: Floats, angle: float, fixed_axis: bool, steps: int, path: Floats
) -> tuple[int, int]:
    """Follow the collapse and return its status and its number of points.

    `angle` is the moment's direction in radians. Row 0 of `path` receives the peak, and the following rows
    the points of the curve for as long as there is room.
    """
    order, parts, totals = _gather(fibres, pieces)
    beam, rows, frame = _orient(fibres, order, parts, totals, curves.shape[1], angle, fixed_axis)
    if frame[3, 0] == 0.0:
        return NO_STIFFNESS, 0
    table = curves.reshape(curves.size)
    size = SLIPS + len(parts)
    state, previous, best = np.zeros(size), np.zeros(size), np.zeros(size)
    evaluate(beam, rows, table, parts, state)
    status, count, step = CONVERGED, 0, 0
    was_rising, marked_curvature, lowest, highest = True, 0.0, 0.0, 0.0
    while True:
        if count + 1 < len(path):
            count += 1
            _record(state, parts, frame, path[count])
        is_covered = step >= steps and state[CURVATURE] >= 0.999 * RANGE * frame[3, 2]
        is_past_peak = is_covered and state[CURVATURE] >= 1.2 * best[CURVATURE]
        if is_past_peak and not was_rising and state[MOMENT] < _FALLEN * best[MOMENT]:
            break
        lowest, highest = min(lowest, state[MOMENT]), max(highest, state[MOMENT])
        if is_covered and state[CURVATURE] >= 2.0 * marked_curvature:
            if highest - lowest <= _PLATEAU * best[MOMENT]:
                break
            marked_curvature, lowest, highest = state[CURVATURE], state[MOMENT], state[MOMENT]
        if state[CURVATURE] > FURTHEST:
            status = CONVERGED if is_past_peak else NO_PEAK
            break
        step += 1
        curvature = RANGE * step / steps if step <= steps else state[CURVATURE] * (1.0 + 6.0 / steps)
        tolerance = _PASSING_TOLERANCE if len(path) == 1 and step < steps else _TOLERANCE
        _copy(state, previous)
        if not advance(beam, rows, table, parts, state, curvature, tolerance):
            status = CONVERGED if is_past_peak and state[MOMENT] < best[MOMENT] else NOT_CONVERGED
            break
        is_rising = slope(state) > 0.0
        has_turned = was_rising and (not is_rising or state[MOMENT] < previous[MOMENT])
        if has_turned and previous[MOMENT] >= 0.95 * best[MOMENT]:
            _keep_if_best(beam, rows, table, parts, previous, best)
            _refine(beam, rows, table, parts, previous, curvature, best)
        if step >= steps or not is_rising:
            _keep_if_best(beam, rows, table, parts, state, best)
        was_rising = is_rising
    _record(best, parts, frame, path[0])
    return status, count


@compiled
def peak(fibres: Fibres, parts: Parts, curves: Floats, angle: float, fixed_axis: bool) -> tuple[float, int]:
    """The ultimate moment in MN·m, NaN unless it converged, and the status. For use in other kernels too."""
    path = np.empty((1, PATH_SLIPS + len(parts.grip)))
    status, _ = trace(fibres, parts, curves, angle, fixed_axis, np.int64(PEAK_STEPS), path)  # type: ignore[arg-type]
    return (path[0, PATH_MOMENT] if status == CONVERGED else math.nan), status


@compiled
def peaks(
    fibres: Fibres, parts: Parts, curves: Floats, angles: Floats, fixed_axis: bool
) -> tuple[Floats, Ints]:
    """The ultimate moment in MN·m and the status for each of several directions, in radians."""
    moments, statuses = np.empty(len(angles)), np.empty(len(angles), np.int64)
    for index in range(len(angles)):
        moments[index], statuses[index] = peak(fibres, parts, curves, angles[index], fixed_axis)
    return moments, statuses
