"""Finds a limit state's design points, the nearest first, from many starts where that is affordable."""

from __future__ import annotations

from dataclasses import dataclass, field
from itertools import compress

import numpy as np

from hullgui.model.studies import Solver
from hullgui.probability.descent import Constraints, Descent, DesignPoint, Precision
from hullgui.probability.estimate import Reason, Reasons
from hullgui.probability.lockstep import MOST_VARIABLES, descend_together
from hullgui.probability.problem import Branch, ReliabilityProblem
from hullgui.probability.scan import random_directions, scan
from hullgui.runtime.arrays import Floats
from hullgui.runtime.progress import Progress

_FAR_BEYOND = 1.0
_SAME_POINT = 0.3
_STALLED = (Reason("search-stalled"),)


@dataclass(frozen=True)
class DesignPointSearch:
    """What the search learnt about the limit state, in standard normal space."""

    sign: float
    """1 if the origin is safe, and -1 if it has failed, so that the search was for safety."""
    points: list[DesignPoint] = field(default_factory=list)
    crossings: list[Floats] = field(default_factory=list)
    """Points seen across the surface in unlike directions, the nearest first."""
    obstacle: Reasons = ()
    """Why there is no design point."""


def find_design_points(problem: ReliabilityProblem, solver: Solver, progress: Progress) -> DesignPointSearch:
    """Search a limit state for its design points, or for the reason that it has none."""
    at_origin = problem.margin(np.zeros((1, problem.joint.size)))[0]
    if np.isnan(at_origin):
        return DesignPointSearch(1.0, obstacle=(Reason("undefined-at-medians"),))
    with np.errstate(all="ignore"):
        return _Search(
            problem, -1.0 if at_origin < 0 else 1.0, _precision_for(problem, solver), progress
        ).run()


def _precision_for(problem: ReliabilityProblem, solver: Solver) -> Precision:
    if problem.costly:
        return Precision(
            0.1, max(solver.tolerance, 1e-3), 0.03, solver.max_iterations, 10.0, in_batches=False
        )
    return Precision(1e-5, solver.tolerance / 10, solver.tolerance * 10, solver.max_iterations)


class _Search:
    def __init__(
        self, problem: ReliabilityProblem, sign: float, precision: Precision, progress: Progress
    ) -> None:
        self._problem, self._sign, self._precision, self._progress = problem, sign, precision, progress
        self._origin = np.zeros(problem.joint.size)
        self._random = np.random.default_rng(1)  # The design point must not depend on the user's seed.

    def run(self) -> DesignPointSearch:
        names, leading = self._problem.joint.names, self._problem.leading
        guesses = [
            4 * leading[n] * axis for n, axis in zip(names, np.eye(len(names)), strict=True) if n in leading
        ]
        is_costly = self._problem.costly
        points = self._descend(guesses or [self._origin]) if guesses or is_costly else []
        if is_costly or points:
            return DesignPointSearch(self._sign, self._distinct(points), obstacle=() if points else _STALLED)
        crossings, starts = scan(self._whole, len(self._origin), self._progress)
        points = self._descend(starts if guesses else [self._origin, *starts])
        for branch in self._problem.branches:
            near_origin = [self._origin + 0.1 * self._directions(1)[0], *starts[:1]]
            points += self._failing([self._descend_alone(self._on_branch(branch), u) for u in near_origin])
        if points:  # Symmetry can hold a search on a saddle; a push lets it slide off.
            nearest = min(points, key=lambda point: point.distance)
            points += self._descend(list(nearest.u + 0.5 * self._directions(2)))
        if crossings and all(point.distance > np.linalg.norm(crossings[0]) + _FAR_BEYOND for point in points):
            points = []  # Such a design point says nothing about the probability.
        no_crossing = (Reason("never-fails" if self._sign > 0 else "always-fails"),)
        obstacle = () if points else _STALLED if crossings else no_crossing
        return DesignPointSearch(self._sign, self._distinct(points), crossings, obstacle)

    def _whole(self, u: Floats) -> Floats:
        return self._sign * self._problem.margin(u)[None]

    def _on_branch(self, branch: Branch) -> Constraints:
        def constraints(u: Floats) -> Floats:
            rows = np.array([np.broadcast_to(row, len(u)) for row in branch(self._problem.joint.values(u))])
            rows[0] *= self._sign
            return rows

        return constraints

    def _is_across(self, u: Floats) -> Floats:
        margin = self._problem.margin(u)
        return np.asarray(margin < 0 if self._sign > 0 else margin >= 0)

    def _descend(self, starts: list[Floats]) -> list[DesignPoint]:
        """From each start, on the whole limit state."""
        points: list[DesignPoint | None] = [None] * len(starts)
        if self._precision.in_batches and len(self._origin) <= MOST_VARIABLES:
            points = descend_together(self._whole, starts, self._precision, self._progress)
        pairs = zip(points, starts, strict=True)
        return self._failing([point or self._descend_alone(self._whole, start) for point, start in pairs])

    def _descend_alone(self, constraints: Constraints, start: Floats) -> DesignPoint | None:
        return Descent(constraints, self._precision, self._progress).run(start)

    def _failing(self, ends: list[DesignPoint | None]) -> list[DesignPoint]:
        """A limit state that only touches 0, or creeps toward it, never fails."""
        points = [point for point in ends if point is not None]
        if not points:
            return []
        return list(compress(points, self._is_across(np.array([point.beyond for point in points]))))

    def _directions(self, count: int) -> Floats:
        return random_directions(self._random, count, len(self._origin))

    def _distinct(self, points: list[DesignPoint]) -> list[DesignPoint]:
        kept: list[DesignPoint] = []
        for point in sorted(points, key=lambda point: point.distance - self._precision.gap * point.at_corner):
            is_new = all(np.linalg.norm(point.u - other.u) > _SAME_POINT for other in kept)
            if not kept or (is_new and self._is_local_minimum(point, kept)):
                kept.append(point)
        return kept

    def _is_local_minimum(self, point: DesignPoint, nearer: list[DesignPoint]) -> bool:
        """False on a saddle or a seam between branches, where failure lies closer in just to one side."""
        toward = np.array([other.u - point.u for other in nearer])
        sideways = np.vstack([toward / np.linalg.norm(toward, axis=1, keepdims=True), self._directions(64)])
        probes = point.u + 0.2 * sideways
        probes *= (point.distance - 20 * self._precision.gap) / np.linalg.norm(probes, axis=1, keepdims=True)
        return not self._is_across(probes).any()
