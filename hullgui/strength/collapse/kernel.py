"""Compiled: progressive collapse in one moment direction, from zero curvature to past the peak."""

from __future__ import annotations

import math

import numpy as np

from hullgui.runtime.arrays import Floats, Ints
from hullgui.runtime.compiled import compiled
from hullgui.strength.collapse.equilibrium import (
    AXIAL,
    COMPLIANCE,
    CURVATURE,
    FORCE,
    LEVER,
    MOMENT,
    OFFSET,
    SHIFT,
    STATE_SIZE,
    TILT,
    Rows,
    advance,
    evaluate,
    slope,
)
from hullgui.strength.elements.arrays import Fibres

CONVERGED, NO_PEAK, NOT_CONVERGED, NO_STIFFNESS = range(4)

# The columns of a path. The strain, tension positive, is STRAIN + BY_Y y + BY_Z z.
PATH_CURVATURE, PATH_MOMENT, PATH_STRAIN, PATH_BY_Y, PATH_BY_Z, PATH_RESIDUAL = range(6)
PATH_COLUMNS = 6

RANGE = 3.0
"""In first-yield curvatures. The path goes further only while no peak has been passed."""
FURTHEST = 1e5
PEAK_STEPS = 36
"""Steps over the range when only the peak is wanted; each peak between two steps is refined."""

_TOLERANCE = 5e-6
_PEAK_TOLERANCE = 1e-8
_PEAK_WIDTH = 1e-4
_PLATEAU = 1e-4
"""A moment that gains less than this share while the curvature doubles has reached its limit."""


@compiled
def _orient(fibres: Fibres, columns: int, angle: float, fixed_axis: bool) -> tuple[Floats, Rows, Floats]:
    """The fibres that are left as a beam without dimension, and the frame that leads back to real units.

    Levers and offsets are uncoupled, so that the elastic path has no shift and no tilt, and the first fibre
    yields at a curvature of 1. The frame's rows give the real strain plane per unit of curvature, shift and
    tilt; its last row holds the unit of moment, which is 0 for a section that cannot bend this way.
    """
    cos, sin = math.cos(angle), math.sin(angle)
    count, squash, axial, centre_y, centre_z = 0, 0.0, 0.0, 0.0, 0.0
    for i in range(len(fibres.area)):
        if fibres.area[i] > 0.0:
            stiffness = fibres.area[i] * fibres.modulus[i]
            count += 1
            squash += fibres.area[i] * fibres.yield_stress[i]
            axial += stiffness
            centre_y += stiffness * fibres.y[i]
            centre_z += stiffness * fibres.z[i]
    beam, rows, frame = np.empty((4, count)), np.empty(count, np.uint32), np.zeros((4, 3))
    if count < 2:
        return beam, rows, frame
    centre_y, centre_z, strain = centre_y / axial, centre_z / axial, squash / axial

    j, along, mixed, across = 0, 0.0, 0.0, 0.0
    for i in range(len(fibres.area)):
        if fibres.area[i] > 0.0:
            y, z = fibres.y[i] - centre_y, fibres.z[i] - centre_z
            lever, offset = -(z * cos + y * sin), y * cos - z * sin
            beam[FORCE, j] = fibres.area[i] * fibres.yield_stress[i] / squash
            beam[COMPLIANCE, j] = strain * fibres.modulus[i] / fibres.yield_stress[i]
            beam[LEVER, j], beam[OFFSET, j] = lever, offset
            rows[j] = fibres.curve[i] * columns
            weight = fibres.area[i] * fibres.modulus[i] / axial
            along += weight * lever * lever
            mixed += weight * lever * offset
            across += weight * offset * offset
            j += 1
    negligible = 1e-10 * (along + across) + 1e-18
    can_tilt = across > negligible and not fixed_axis
    coupling, per_offset = (mixed / across, 1.0 / math.sqrt(across)) if can_tilt else (0.0, 0.0)
    if along - coupling * mixed <= negligible:
        return beam, rows, frame

    reach = 0.0
    for j in range(count):
        beam[LEVER, j] -= coupling * beam[OFFSET, j]
        reach = max(reach, abs(beam[LEVER, j]) * beam[COMPLIANCE, j])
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
def _record(state: Floats, frame: Floats, row: Floats) -> None:
    row[PATH_CURVATURE] = state[CURVATURE] * frame[3, 1]
    row[PATH_MOMENT] = state[MOMENT] * frame[3, 0]
    for term in range(3):
        row[PATH_STRAIN + term] = (
            state[CURVATURE] * frame[CURVATURE, term]
            + state[SHIFT] * frame[SHIFT, term]
            + state[TILT] * frame[TILT, term]
        )
    row[PATH_RESIDUAL] = abs(state[AXIAL])


@compiled
def _copy(source: Floats, target: Floats) -> None:
    # A slice assignment would take seconds to compile.
    for index in range(len(source)):
        target[index] = source[index]


@compiled
def _refine(beam: Floats, rows: Rows, table: Floats, rising: Floats, beyond: float, best: Floats) -> None:
    """Close in on the peak between a rising state and a curvature beyond it, always stepping forward."""
    trial = np.empty(STATE_SIZE)
    while beyond - rising[CURVATURE] > _PEAK_WIDTH * beyond:
        _copy(rising, trial)
        middle = 0.5 * (rising[CURVATURE] + beyond)
        balanced = advance(beam, rows, table, trial, middle, _PEAK_TOLERANCE)
        if balanced and trial[MOMENT] > best[MOMENT]:
            _copy(trial, best)
        if balanced and trial[MOMENT] > rising[MOMENT] - _TOLERANCE and slope(trial) > 0.0:
            _copy(trial, rising)
        else:
            beyond = middle


@compiled
def trace(
    fibres: Fibres, curves: Floats, angle: float, fixed_axis: bool, steps: int, path: Floats
) -> tuple[int, int]:
    """Follow the collapse and return its status and its number of points.

    `angle` is the moment's direction in radians. Row 0 of `path` receives the peak, and the following rows
    the points of the curve for as long as there is room.
    """
    beam, rows, frame = _orient(fibres, curves.shape[1], angle, fixed_axis)
    if frame[3, 0] == 0.0:
        return NO_STIFFNESS, 0
    table = curves.reshape(curves.size)
    state, previous, best = np.zeros(STATE_SIZE), np.zeros(STATE_SIZE), np.zeros(STATE_SIZE)
    evaluate(beam, rows, table, state)
    status, count, step = CONVERGED, 0, 0
    was_rising, marked_curvature, marked_moment = True, 0.0, 0.0
    while True:
        if count + 1 < len(path):
            count += 1
            _record(state, frame, path[count])
        if step >= steps and state[CURVATURE] >= 1.2 * best[CURVATURE]:
            break
        if step >= steps and state[CURVATURE] >= 2.0 * marked_curvature:
            if best[MOMENT] - marked_moment <= _PLATEAU * best[MOMENT]:
                break
            marked_curvature, marked_moment = state[CURVATURE], best[MOMENT]
        if state[CURVATURE] > FURTHEST:
            status = NO_PEAK
            break
        step += 1
        curvature = RANGE * step / steps if step <= steps else state[CURVATURE] * (1.0 + 6.0 / steps)
        _copy(state, previous)
        if not advance(beam, rows, table, state, curvature, _TOLERANCE):
            status = NOT_CONVERGED
            break
        is_rising = slope(state) > 0.0
        has_turned = was_rising and (not is_rising or state[MOMENT] < previous[MOMENT])
        if has_turned and previous[MOMENT] >= 0.95 * best[MOMENT]:
            _refine(beam, rows, table, previous, curvature, best)
        if state[MOMENT] > best[MOMENT]:
            _copy(state, best)
        was_rising = is_rising
    _record(best, frame, path[0])
    return status, count


@compiled
def peak(fibres: Fibres, curves: Floats, angle: float, fixed_axis: bool) -> tuple[float, int]:
    """The ultimate moment in MN·m, NaN unless it converged, and the status. For use in other kernels too."""
    path = np.empty((1, PATH_COLUMNS))
    status, _ = trace(fibres, curves, angle, fixed_axis, np.int64(PEAK_STEPS), path)  # type: ignore[arg-type]
    return (path[0, PATH_MOMENT] if status == CONVERGED else math.nan), status


@compiled
def peaks(fibres: Fibres, curves: Floats, angles: Floats, fixed_axis: bool) -> tuple[Floats, Ints]:
    moments, statuses = np.empty(len(angles)), np.empty(len(angles), np.int64)
    for index in range(len(angles)):
        moments[index], statuses[index] = peak(fibres, curves, angles[index], fixed_axis)
    return moments, statuses
