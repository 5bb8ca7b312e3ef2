"""One search for a design point: the nearest point to the origin at which all constraints are at most 0.

The optimiser's own verdict is not trusted. A point counts only if it passes the optimality test here.
"""

from __future__ import annotations

import warnings
from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from scipy.optimize import minimize, nnls

from hullgui.probability.marginals import Z_LIMIT
from hullgui.runtime.arrays import Floats
from hullgui.runtime.progress import Progress

Constraints = Callable[[Floats], Floats]
"""From points, one a row, to one row for each constraint. The first is the limit state."""

BEYOND_GAPS = 50
"""How far across the surface a design point's `beyond` lies, in the gaps of its precision."""

_RESTARTS = 4
_UNDEFINED = 1e6
"""Stands for a missing value, so that the line search backs away from it."""


class Precision(NamedTuple):
    """The steps and tolerances of a search for a design point, as lengths in standard normal space."""

    step: float
    """Of the finite differences. A long one smooths over small kinks."""
    gap: float
    """How far from the surface a design point may lie."""
    misalignment: float
    """How far from the surface's normal through the origin it may lie."""
    iterations: int
    reach: float = Z_LIMIT
    in_batches: bool = True
    """A few points cost no more than one, so a gradient is taken along with every value."""


class DesignPoint(NamedTuple):
    """A most likely point of failure, `u`, in standard normal space."""

    u: Floats
    normal: Floats
    """The unit vector across the surface, away from the origin's side."""
    at_corner: bool
    beyond: Floats
    """A point just across the surface."""

    @property
    def distance(self) -> float:
        return float(np.linalg.norm(self.u))


class _Stop(Exception):
    """Leaves the optimiser early."""


class Descent:
    """One search for a design point from a given start.

    Sequential quadratic programming, restarted with fresh scaling when it stalls.
    """

    def __init__(self, constraints: Constraints, precision: Precision, progress: Progress) -> None:
        self._constraints = constraints
        self._precision = precision
        self._progress = progress
        self._found: DesignPoint | None = None
        self._iterations = 0
        self._table: tuple[bytes, Floats] = (b"", np.empty(0))
        self._latest: tuple[Floats, Floats, Floats] | None = None

    def run(self, start: Floats) -> DesignPoint | None:
        here = start
        try:
            for _ in range(_RESTARTS):
                here, before = self._minimise(here), here
                self._linearise(here)
                if np.array_equal(here, before):
                    break
        except _Stop:
            pass
        return self._found

    def _minimise(self, start: Floats) -> Floats:
        slopes = np.linalg.norm(self._linearise(start)[1], axis=1)
        if slopes[0] == 0:
            raise _Stop
        scale = -1 / np.where(slopes > 0, slopes, 1.0)

        def values(u: Floats) -> Floats:
            self._progress.check()
            table = self._around(u) if self._precision.in_batches else self._constraints(u[None])
            return np.minimum(np.fmax(table[:, 0] * scale, -_UNDEFINED), _UNDEFINED)

        def jacobian(u: Floats) -> Floats:
            return self._linearise(u)[1] * scale[:, None]

        with warnings.catch_warnings():
            warnings.simplefilter("ignore", RuntimeWarning)
            outcome = minimize(  # type: ignore[call-overload]
                lambda u: (u @ u / 2, u.copy()),
                start,
                jac=True,
                method="SLSQP",
                bounds=[(-self._precision.reach, self._precision.reach)] * len(start),
                constraints={"type": "ineq", "fun": values, "jac": jacobian},
                options={"ftol": 1e-13, "maxiter": max(25, self._precision.iterations // 2)},
            )
        return np.asarray(outcome.x)

    def _around(self, u: Floats) -> Floats:
        """The constraints at u, then a step up each axis, then a step down each."""
        if u.tobytes() != self._table[0]:
            steps = self._precision.step * np.eye(len(u))
            self._table = u.tobytes(), self._constraints(np.vstack([u, u + steps, u - steps]))
        return self._table[1]

    def _linearise(self, u: Floats) -> tuple[Floats, Floats]:
        """Values and gradients at u. Stops the search at a design point, or when it can go no further."""
        if self._latest is not None and np.array_equal(u, self._latest[0]):
            return self._latest[1:]
        self._progress.check()
        size, step = len(u), self._precision.step
        table = self._around(u)
        values, gradients = table[:, 0], (table[:, 1 : size + 1] - table[:, size + 1 :]) / (2 * step)
        if not np.isfinite(np.linalg.norm(gradients) + values.sum()):
            raise _Stop
        self._found = _optimum(u.copy(), values, gradients, self._precision)
        self._iterations += 1
        if self._found is not None or self._iterations > self._precision.iterations:
            raise _Stop
        self._latest = u.copy(), values, gradients
        return values, gradients


def _optimum(u: Floats, values: Floats, gradients: Floats, precision: Precision) -> DesignPoint | None:
    """The design point, if u meets the Karush-Kuhn-Tucker conditions."""
    slopes = np.linalg.norm(gradients, axis=1)
    active = (np.abs(values) <= precision.gap * slopes) & (slopes > 0)
    if not active[0] or np.any(values > precision.gap * slopes):
        return None
    normals = -gradients[active] / slopes[active, None]
    weights, misalignment = nnls(normals.T, u)
    if misalignment > precision.misalignment:
        return None
    at_corner = bool(np.linalg.norm(u - (u @ normals[0]) * normals[0]) > 2 * precision.misalignment)
    holding = normals[weights > 0] if at_corner else normals[:1]
    across = np.linalg.lstsq(holding, np.full(len(holding), BEYOND_GAPS * precision.gap), rcond=None)[0]
    return DesignPoint(u, u / np.linalg.norm(u) if at_corner else normals[0], at_corner, u + across)
