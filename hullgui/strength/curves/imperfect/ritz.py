"""Compiled: shortens an elasto-plastic plate or column with large deflections, by the Ritz method.

Strain and stress are ratios to yield, compression positive. Lengths across the member's plane are in units
of its length times the root of the yield strain, so that half a slope squared is a strain ratio.

Amplitude 0 is the imposed shortening, and the deflections come next. Each step descends on the incremental
energy, so it ends in a stable state, also where the member snaps.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from hullgui.runtime.arrays import Floats
from hullgui.runtime.compiled import compiled
from hullgui.strength.curves.imperfect.layers import (
    Layers,
    RitzWork,
    column_sections,
    on_curve,
    plate_sections,
)

_TOLERANCE = 2e-6
_LEAST_STIFFNESS = 1e-6
_MAX_DESCENTS = 400
_MAX_PROBES = 30
_LONGEST_MOVE = 0.05
_MAX_POINTS = 2_000
_SHORTEST_STEP = 1 / 1024


class Shapes(NamedTuple):
    """Assumed shapes, sampled at stations. A column has one strain component and a plate three.

    A plate's are the sum and the difference of its direct strains, and its shear: these uncouple.
    """

    weights: Floats
    """By station, adding up to 1."""
    linear: Floats
    """Strain per unit amplitude, by amplitude, component (membrane, then curvature) and station."""
    quadratic: Floats
    """The second derivative of membrane strain, by two deflections, component and station."""
    springs: Floats
    """A constant stiffness, by two amplitudes."""
    gauges: Floats
    """By part and station, the weights that give the mean stress of each part of the member."""


@compiled
def _find_forces(shapes: Shapes, layers: Layers, initial: Floats, amplitudes: Floats, work: RitzWork) -> None:
    """The force that goes with each amplitude. The first is the average stress."""
    linear, quadratic, strain, rates = shapes.linear, shapes.quadratic, work.strain, work.rates
    count, components, stations = linear.shape
    resultant, weights = work.resultant, shapes.weights
    strain.fill(0.0)
    for i in range(count):
        moved = amplitudes[i] - initial[i]
        for c in range(components):
            for s in range(stations):
                strain[c, s] += moved * linear[i, c, s]
                rates[i, c, s] = linear[i, c, s]
    for i in range(len(quadratic)):
        for j in range(len(quadratic)):
            other = amplitudes[j + 1]
            grown = (amplitudes[i + 1] * other - initial[i + 1] * initial[j + 1]) / 2
            for c in range(components // 2):
                for s in range(stations):
                    strain[c, s] += grown * quadratic[i, j, c, s]
                    rates[i + 1, c, s] += other * quadratic[i, j, c, s]
    if components == 2:
        column_sections(layers, work)
    else:
        plate_sections(layers, work)
    for i in range(count):
        total = 0.0
        for c in range(components):
            for s in range(stations):
                total += rates[i, c, s] * resultant[c, s] * weights[s]
        for j in range(count):
            total += shapes.springs[i, j] * (amplitudes[j] - initial[j])
        work.force[i] = total - work.held[i]


@compiled
def _find_stiffness(shapes: Shapes, work: RitzWork) -> None:
    """The lower triangle of the tangent, at the state whose forces were found last."""
    rates, weighted, tangent, weights = work.rates, work.weighted, work.tangent, shapes.weights
    count, components, stations = rates.shape
    quadratic, resultant = shapes.quadratic, work.resultant
    flat_rates, flat_weighted = rates.reshape(count, -1), weighted.reshape(-1)
    for i in range(count):
        weighted.fill(0.0)
        for d in range(components if 0 < i <= len(quadratic) else components // 2):
            for c in range(components):
                for s in range(stations):
                    weighted[c, s] += tangent[c, d, s] * rates[i, d, s] * weights[s]
        for j in range(i + 1):
            total = 0.0
            for n in range(components * stations):
                total += flat_weighted[n] * flat_rates[j, n]
            if j > 0 and i <= len(quadratic):
                for c in range(components // 2):
                    for s in range(stations):
                        total += quadratic[i - 1, j - 1, c, s] * resultant[c, s] * weights[s]
            work.stiffness[i, j] = total + shapes.springs[i, j]


@compiled
def _factorise(matrix: Floats, shift: float, factor: Floats) -> bool:
    """Cholesky's factor of the free amplitudes' part, `shift` added to its diagonal. False if it has none."""
    for j in range(1, len(matrix)):
        for i in range(j, len(matrix)):
            total = matrix[i, j]
            for k in range(1, j):
                total -= factor[i, k] * factor[j, k]
            if i > j:
                factor[i, j] = total / factor[j, j]
            elif total + shift > 0:
                factor[j, j] = math.sqrt(total + shift)
            else:
                return False
    return True


@compiled
def _downhill(matrix: Floats, factor: Floats, move: Floats) -> bool:
    """Turn unbalanced forces into Newton's move, on a tangent stiffened until stable. True if it was."""
    count, shift = len(move), _LEAST_STIFFNESS
    while not _factorise(matrix, shift, factor) and shift < 1e12:
        shift = max(4 * shift, 1e-4)
    for i in range(1, count):
        for k in range(1, i):
            move[i] -= factor[i, k] * move[k]
        move[i] /= factor[i, i]
    for i in range(count - 1, 0, -1):
        for k in range(i + 1, count):
            move[i] -= factor[k, i] * move[k]
        move[i] /= factor[i, i]
    return shift == _LEAST_STIFFNESS


@compiled
def _balance(shapes: Shapes, layers: Layers, initial: Floats, amplitudes: Floats, work: RitzWork) -> bool:
    """Descend to equilibrium at the shortening in `amplitudes`. False if it was not reached."""
    count, force = len(amplitudes), work.force
    move, is_stable = np.zeros(count), False
    _find_forces(shapes, layers, initial, amplitudes, work)
    for _ in range(_MAX_DESCENTS):
        error = 0.0
        for i in range(1, count):
            move[i] = -force[i]
            error = max(error, abs(move[i]))
        if error < _TOLERANCE and is_stable:
            return True
        _find_stiffness(shapes, work)
        is_stable = _downhill(work.stiffness, work.factor, move)
        size = start = 0.0
        for i in range(1, count):
            size = max(size, abs(move[i]))
            start -= force[i] * move[i]
        if size < 1e-12:
            return True
        # A long move could jump to another branch of equilibrium.
        longest = _LONGEST_MOVE * (1 + amplitudes[0]) / size
        low, high, gone, length = 0.0, -1.0, 0.0, min(1.0, longest)
        for _ in range(_MAX_PROBES):
            for i in range(1, count):
                amplitudes[i] += (length - gone) * move[i]
            _find_forces(shapes, layers, initial, amplitudes, work)
            gone, fall = length, 0.0
            for i in range(1, count):
                fall -= force[i] * move[i]
            if abs(fall) <= 0.6 * start or start < 1e-16 or (fall > 0 and length >= longest):
                break
            low, high = (length, high) if fall > 0 else (low, length)
            length = min(2 * length, longest) if high < 0 else (low + high) / 2
    return False


@compiled
def _workspace(shapes: Shapes, layers: Layers) -> RitzWork:
    count, components, stations = shapes.linear.shape
    history = np.zeros((stations, len(layers.level), 3))
    if components == 2:
        for s in range(stations):
            for k in range(len(layers.level)):
                is_steel = k + 1 >= len(layers.curves)
                history[s, k, 2] = 1.0 if is_steel else on_curve(layers.curves, k + 1, 0.0)[1]
    return RitzWork(
        np.zeros((components, stations)),
        np.zeros((components, stations)),
        np.zeros((components, components, stations)),
        np.zeros((count, components, stations)),
        np.zeros((components, stations)),
        history,
        history.copy(),
        np.zeros(count),
        np.zeros(count),
        np.zeros((count, count)),
        np.zeros((count, count)),
    )


@compiled
def _record(shapes: Shapes, work: RitzWork, shortening: float, point: Floats) -> None:
    point[0], point[1] = shortening, work.force[0]
    for part in range(len(shapes.gauges)):
        for s in range(shapes.gauges.shape[1]):
            point[2 + part] += shapes.gauges[part, s] * (work.resultant[0, s] + work.resultant[1, s])


@compiled
def shorten(shapes: Shapes, layers: Layers, initial: Floats, stops: Floats, bend: float) -> Floats:
    """Rows of strain, mean stress and each part's stress, from the amplitudes `initial` through the `stops`.

    A step is halved while its stress leaves the line of the last step by more than `bend`. The curve ends
    early if no equilibrium is found.
    """
    work, count = _workspace(shapes, layers), len(initial)
    state, amplitudes, rate = initial.copy(), initial.copy(), np.zeros(count)
    history, trial = work.history.reshape(-1), work.trial.reshape(-1)
    curve, points, slope, step = np.zeros((2 + len(shapes.gauges), _MAX_POINTS)), 1, 1.0, stops[0]
    # The initial shape is the measured one, so what residual stress leaves out of balance in it is held.
    _find_forces(shapes, layers, initial, state, work)
    for i in range(count):
        work.held[i] = work.force[i]
    for stop in stops:
        while state[0] < stop - 1e-9 and points < _MAX_POINTS:
            step = min(step, stop - state[0])
            for i in range(count):
                amplitudes[i] = state[i] + step * rate[i]
            amplitudes[0] = state[0] + step
            is_balanced = _balance(shapes, layers, initial, amplitudes, work)
            rise = work.force[0] - curve[1, points - 1]
            is_sharp = abs(rise - slope * step) > bend * max(1.0, state[0]) ** 2
            if (is_sharp or not is_balanced) and step > _SHORTEST_STEP * max(1.0, state[0]) ** 2:
                step /= 2
                continue
            if not is_balanced:
                return curve[:, :points].copy()
            has_snapped = rise < -10 * step
            slope = 0.0 if has_snapped else rise / step
            for i in range(count):
                rate[i] = 0.0 if has_snapped else (amplitudes[i] - state[i]) / step
                state[i] = amplitudes[i]
            for n in range(len(history)):
                history[n] = trial[n]
            _record(shapes, work, state[0], curve[:, points])
            points += 1
            step *= 2
    return curve[:, :points].copy()
