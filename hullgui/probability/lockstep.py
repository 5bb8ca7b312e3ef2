"""Searches for design points from many starts at once, on a limit state that is cheap to evaluate.

Each start follows sequential quadratic programming with Powell's damped BFGS update, as in `descent`. They
keep in step, so that one call of the limit state serves them all. A start that meets any trouble is given
up, and left to the sturdier search there.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from hullgui.probability.descent import BEYOND_GAPS, Constraints, DesignPoint, Precision
from hullgui.runtime.arrays import Floats, Ints
from hullgui.runtime.compiled import compiled
from hullgui.runtime.progress import Progress

MOST_VARIABLES = 100
"""With more, the points of all the gradients would take too much memory."""

_MOST_ROUNDS = 60
_GOING, _FOUND, _GIVEN_UP = range(3)

# A start's vectors: the point under trial; and the last point accepted, its gradient, and the step from it.
_TRIAL, _BASE, _GRADIENT, _STEP, _NEW_GRADIENT, _WORK = range(6)
# Its numbers. The merit is half the squared distance, plus the penalty times any margin that is left.
_ITERATIONS, _LENGTH, _MULTIPLIER, _PENALTY, _MERIT, _MERIT_SLOPE = range(6)


class _Starts(NamedTuple):
    vectors: Floats
    numbers: Floats
    inverses: Floats
    """Of the Hessian of each start's Lagrangian."""
    outcomes: Ints


def descend_together(
    limit_state: Constraints, starts: list[Floats], precision: Precision, progress: Progress
) -> list[DesignPoint | None]:
    """The design point that each start leads to, or None where it was given up."""
    count, size = len(starts), len(starts[0])
    state = _Starts(
        np.zeros((count, _WORK + 1, size)),
        np.zeros((count, _MERIT_SLOPE + 1)),
        np.tile(np.eye(size), (count, 1, 1)),
        np.zeros(count, np.int64),
    )
    state.vectors[:, _TRIAL] = starts
    limits = (precision.step, precision.gap, precision.misalignment, precision.reach)
    for _ in range(_MOST_ROUNDS):
        points = _stencils(state, precision.step)
        if not points.size:
            break
        progress.check()
        margins = np.array(limit_state(points.T)[0], dtype=float)
        _advance(state, margins, *limits, precision.iterations)

    def design_point(vectors: Floats) -> DesignPoint:
        u, gradient = vectors[_TRIAL], vectors[_NEW_GRADIENT]
        normal = gradient / -math.sqrt(gradient @ gradient)
        return DesignPoint(u, normal, False, u + BEYOND_GAPS * precision.gap * normal)

    ends = zip(state.vectors, state.outcomes, strict=True)
    return [design_point(vectors) if outcome == _FOUND else None for vectors, outcome in ends]


@compiled
def _stencils(state: _Starts, step: float) -> Floats:
    """A column a point: for each start that is going, its trial, a step up each axis, and a step down."""
    size, going, column = state.vectors.shape[2], 0, 0
    for outcome in state.outcomes:
        going += outcome == _GOING
    points = np.empty((size, going * (2 * size + 1)))
    for start in range(len(state.outcomes)):
        if state.outcomes[start] == _GOING:
            for axis in range(size):
                for point in range(2 * size + 1):
                    points[axis, column + point] = state.vectors[start, _TRIAL, axis]
                points[axis, column + 1 + axis] += step
                points[axis, column + 1 + size + axis] -= step
            column += 2 * size + 1
    return points


@compiled
def _advance(
    state: _Starts, margins: Floats, step: float, gap: float, misalignment: float, reach: float, most: int
) -> None:
    """Given the limit state on the stencils, end each start or choose its next trial."""
    size, column = state.vectors.shape[2], 0
    for start in range(len(state.outcomes)):
        if state.outcomes[start] != _GOING:
            continue
        vectors, numbers, margin = state.vectors[start], state.numbers[start], margins[column]
        for axis in range(size):
            rise = margins[column + 1 + axis] - margins[column + 1 + size + axis]
            vectors[_NEW_GRADIENT, axis] = rise / (2 * step)
        column += 2 * size + 1
        slope = math.sqrt(_dot(vectors[_NEW_GRADIENT], vectors[_NEW_GRADIENT]))
        if not (math.isfinite(margin + slope) and slope > 0.0):
            state.outcomes[start] = _GIVEN_UP
        elif numbers[_ITERATIONS] > 0 and _backs_off(vectors, numbers, margin):
            if numbers[_LENGTH] < 1e-6:
                state.outcomes[start] = _GIVEN_UP
        elif abs(margin) <= gap * slope and _misalignment(vectors, slope) <= misalignment:
            state.outcomes[start] = _FOUND
        elif numbers[_ITERATIONS] >= most:
            state.outcomes[start] = _GIVEN_UP
        else:
            if numbers[_ITERATIONS] > 0:
                _learn_curvature(vectors, numbers, state.inverses[start])
            _choose_step(vectors, numbers, state.inverses[start], margin)
        for axis in range(size if state.outcomes[start] == _GOING else 0):
            vectors[_TRIAL, axis] = vectors[_BASE, axis] + numbers[_LENGTH] * vectors[_STEP, axis]
            if not abs(vectors[_TRIAL, axis]) <= reach:
                state.outcomes[start] = _GIVEN_UP


@compiled
def _dot(first: Floats, second: Floats) -> float:
    total = 0.0
    for axis in range(len(first)):
        total += first[axis] * second[axis]
    return total


@compiled
def _misalignment(vectors: Floats, slope: float) -> float:
    """How far the trial lies from the surface's normal through the origin."""
    along, squares = max(-_dot(vectors[_TRIAL], vectors[_NEW_GRADIENT]) / slope, 0.0), 0.0
    for axis in range(vectors.shape[1]):
        aside = vectors[_TRIAL, axis] + along * vectors[_NEW_GRADIENT, axis] / slope
        squares += aside * aside
    return math.sqrt(squares)


@compiled
def _backs_off(vectors: Floats, numbers: Floats, margin: float) -> bool:
    """Shorten the step if the trial gained too little merit."""
    merit = _dot(vectors[_TRIAL], vectors[_TRIAL]) / 2 + numbers[_PENALTY] * max(margin, 0.0)
    change, promised = merit - numbers[_MERIT], numbers[_LENGTH] * numbers[_MERIT_SLOPE]
    if change <= promised / 10:
        return False
    numbers[_LENGTH] *= max(promised / (2 * (promised - change)), 0.1)
    return True


@compiled
def _learn_curvature(vectors: Floats, numbers: Floats, inverse: Floats) -> None:
    """The BFGS update for the step just taken, damped so that the Hessian stays positive."""
    size, length, multiplier = len(inverse), numbers[_LENGTH], numbers[_MULTIPLIER]
    # The last step's vectors are spent, so their room is used again.
    moved, expected, found, mapped = vectors[_STEP], vectors[_BASE], vectors[_GRADIENT], vectors[_WORK]
    for axis in range(size):
        moved[axis] *= length
        expected[axis] = -length * (vectors[_BASE, axis] + multiplier * vectors[_GRADIENT, axis])
        found[axis] = moved[axis] + multiplier * (vectors[_NEW_GRADIENT, axis] - vectors[_GRADIENT, axis])
    curvature, assumed = _dot(moved, found), _dot(moved, expected)
    if curvature < 0.2 * assumed:
        share, curvature = 0.8 * assumed / (assumed - curvature), 0.2 * assumed
        for axis in range(size):
            found[axis] = share * found[axis] + (1 - share) * expected[axis]
    for axis in range(size):
        mapped[axis] = _dot(inverse[axis], found)
    weight = 1 + _dot(found, mapped) / curvature
    for i in range(size):
        for j in range(size):
            gain = weight * moved[i] * moved[j] - mapped[i] * moved[j] - moved[i] * mapped[j]
            inverse[i, j] += gain / curvature


@compiled
def _choose_step(vectors: Floats, numbers: Floats, inverse: Floats, margin: float) -> None:
    """Accept the trial, and step to the least of the quadratic model where the linearised margin is gone."""
    u, gradient, step, mapped = vectors[_TRIAL], vectors[_NEW_GRADIENT], vectors[_STEP], vectors[_WORK]
    for axis in range(len(u)):
        vectors[_BASE, axis], vectors[_GRADIENT, axis] = u[axis], gradient[axis]
        step[axis], mapped[axis] = -_dot(inverse[axis], u), _dot(inverse[axis], gradient)
    multiplier = max((margin + _dot(gradient, step)) / _dot(gradient, mapped), 0.0)
    for axis in range(len(u)):
        step[axis] -= multiplier * mapped[axis]
    numbers[_ITERATIONS] += 1
    numbers[_LENGTH], numbers[_MULTIPLIER] = 1.0, multiplier
    numbers[_PENALTY] = max(multiplier, (numbers[_PENALTY] + multiplier) / 2)
    left = numbers[_PENALTY] * max(margin, 0.0)
    numbers[_MERIT], numbers[_MERIT_SLOPE] = _dot(u, u) / 2 + left, _dot(u, step) - left
