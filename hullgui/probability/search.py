"""Finds a limit state's design points, the nearest first, from many starts where that is affordable."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np

from hullgui.model.studies import Solver
from hullgui.probability.descent import Constraints, Descent, DesignPoint, Precision
from hullgui.probability.estimate import Reason, Reasons
from hullgui.probability.marginals import Z_LIMIT
from hullgui.probability.problem import Branch, ReliabilityProblem
from hullgui.runtime.arrays import Floats
from hullgui.runtime.progress import Progress

_RAYS = 256
_SCATTERED = 20_000
_FAR_BEYOND = 1.0
_RADII = np.concatenate([np.arange(0.2, 8, 0.2), np.arange(8, Z_LIMIT)])
_FEWEST_STARTS, _MOST_STARTS = 8, 40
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
        self._random = np.random.default_rng(0)  # The design point must not depend on the user's seed.

    def run(self) -> DesignPointSearch:
        names, leading = self._problem.joint.names, self._problem.leading
        guesses = [
            4 * leading[n] * axis for n, axis in zip(names, np.eye(len(names)), strict=True) if n in leading
        ]
        points = list(self._descend(self._whole, guesses or [self._origin]))
        if self._problem.costly or (points and guesses):
            return DesignPointSearch(self._sign, self._distinct(points), obstacle=() if points else _STALLED)
        crossings, lowest = self._scan()
        starts = crossings or lowest
        points += self._descend(self._whole, starts)
        for branch in self._problem.branches:
            near_origin = [self._origin + 0.1 * self._directions(1)[0], *starts[:1]]
            points += self._descend(self._on_branch(branch), near_origin)
        if points:  # Symmetry can hold a search on a saddle; a push lets it slide off.
            nearest = min(points, key=lambda point: point.distance)
            points += self._descend(self._whole, list(nearest.u + 0.5 * self._directions(2)))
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

    def _descend(self, constraints: Constraints, starts: list[Floats]) -> Iterator[DesignPoint]:
        for start in starts:
            point = Descent(constraints, self._precision, self._progress).run(start)
            # A limit state that only touches 0, or creeps toward it, never fails.
            if point is not None and self._is_across(point.beyond[None])[0]:
                yield point

    def _directions(self, count: int) -> Floats:
        directions = self._random.standard_normal((count, len(self._origin)))
        return np.asarray(directions / np.linalg.norm(directions, axis=1, keepdims=True))

    def _scan(self) -> tuple[list[Floats], list[Floats]]:
        """Walk outward along rays. Gives the nearest crossings, and the points of least margin."""
        axes = np.eye(len(self._origin))
        rays = np.vstack([axes, -axes, self._directions(_RAYS)])
        grid = (rays[:, None] * _RADII[:, None]).reshape(-1, len(axes))
        blocks = []
        for block in np.array_split(grid, len(grid) // 20_000 + 1):
            self._progress.check()
            blocks.append(self._whole(block)[0])
        margins = np.nan_to_num(np.concatenate(blocks), nan=np.inf).reshape(len(rays), -1)
        crossed = (margins < 0).any(axis=1)
        first = _RADII[(margins < 0).argmax(axis=1)][crossed]
        crossings = np.vstack([rays[crossed] * first[:, None], self._scatter()])
        crossings = crossings[np.argsort(np.linalg.norm(crossings, axis=1), kind="stable")]
        inner = margins[:, _RADII <= 8]
        lowest = (rays * _RADII[inner.argmin(axis=1), None])[np.argsort(inner.min(axis=1), kind="stable")]
        return _in_unlike_directions(crossings), _in_unlike_directions(lowest)

    def _scatter(self) -> Floats:
        """The nearest random points that lie across the surface. They find slivers that rays step over."""
        spreads = np.linspace(0.7, 2.0, _SCATTERED)[:, None]
        points = spreads * self._random.standard_normal((_SCATTERED, len(self._origin)))
        across = points[self._whole(points)[0] < 0]
        return np.asarray(across[np.argsort(np.linalg.norm(across, axis=1))[:_RAYS]])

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


def _in_unlike_directions(points: Floats) -> list[Floats]:
    kept: list[Floats] = []
    for point in points:
        if all(point @ other < 0.85 * np.linalg.norm(point) * np.linalg.norm(other) for other in kept):
            kept.append(point)
        if len(kept) == np.clip(2 * len(point), _FEWEST_STARTS, _MOST_STARTS):
            break
    return kept
