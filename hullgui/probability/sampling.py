"""Monte Carlo, plain or with importance sampling about the design points."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np
from scipy import special

from hullgui.model.studies import ReliabilityMethod, Solver
from hullgui.probability.estimate import Estimate, Reason, index_of
from hullgui.probability.problem import ReliabilityProblem
from hullgui.probability.search import DesignPointSearch
from hullgui.runtime.arrays import Floats
from hullgui.runtime.progress import Progress
from hullgui.runtime.warnings import caution, info

WORST_COV = 0.3
"""A sampled probability less certain than this is not given as a number."""

_WIDE_SHARE = 0.15
_MOST_CENTRES = 40
_TOLERATED_UNDEFINED = 0.05
"""Of the probability: the most that may come from samples at which the limit state has no value."""


class _Mixture:
    """Unit normal densities about the centres, and a wide one that catches what they miss."""

    def __init__(self, centres: Floats, with_wide: bool) -> None:
        distances = np.linalg.norm(centres, axis=1)
        likelihood = np.exp((special.log_ndtr(-distances) - special.log_ndtr(-distances.min())) / 2)
        self.shares = likelihood / likelihood.sum()
        self.centres, self.widths = centres, np.ones(len(centres))
        # Weights are carried relative to this, so that their squares neither underflow nor overflow.
        self.log_unit = max(-float(distances.min() ** 2) / 2, -330.0)
        if with_wide:
            self.shares = np.append(self.shares * (1 - _WIDE_SHARE), _WIDE_SHARE)
            self.centres = np.vstack([centres, np.zeros(centres.shape[1])])
            self.widths = np.append(self.widths, math.sqrt(1 + distances.min() ** 2 / centres.shape[1]))

    def draw(self, random: np.random.Generator, count: int) -> Floats:
        noise = random.standard_normal((count, self.centres.shape[1]))
        if len(self.shares) == 1:
            return np.asarray(noise + self.centres[0])
        # Each variable's values lie together in memory, because numpy is slow along a short axis.
        drawn, u = random.random(count), noise.T.copy()
        part = (drawn >= self.shares.cumsum()[:-1, None]).sum(axis=0)
        u *= self.widths.take(part)
        u += self.centres.T.take(part, axis=1)
        return u.T

    def weights(self, u: Floats) -> Floats:
        squares, widths = np.einsum("ij,ij->i", u, u), self.widths[:, None]
        offsets = squares - 2 * self.centres @ u.T + (self.centres**2).sum(axis=1, keepdims=True)
        logs = (squares - offsets / widths**2) / 2 + (self.log_unit - u.shape[1] * np.log(widths))
        with np.errstate(over="ignore"):
            return np.asarray(1 / (self.shares @ np.exp(logs)))


class _Tally:
    """Sums of the weights of the samples that fell across the surface from the origin."""

    def __init__(self, unit: float, sign: float, is_plain: bool) -> None:
        self.unit, self.sign, self.is_plain = unit, sign, is_plain
        self.count, self.total, self.squares, self.undefined = 0, 0.0, 0.0, 0.0

    def add(self, mixture: _Mixture, u: Floats, margins: Floats) -> None:
        undefined = np.isnan(margins)
        weights = mixture.weights(u.T.compress((undefined | (margins < 0)) == (self.sign > 0), axis=1).T)
        self.count += len(u)
        self.total += float(weights.sum())
        self.squares += float(weights @ weights)
        if undefined.any():
            self.undefined += float(mixture.weights(u[undefined]).sum())

    @property
    def across(self) -> float:
        return self.total / self.count * self.unit

    @property
    def probability(self) -> float:
        return self.across if self.sign > 0 else 1 - self.across

    @property
    def cov(self) -> float:
        """Of the probability of failure, or of survival if that is the smaller."""
        if not 0 < self.across < 1:
            return math.inf
        relative_error = math.sqrt(max(self.squares / self.total / self.total - 1 / self.count, 0))
        return relative_error * self.across / min(self.across, 1 - self.across)

    @property
    def interval(self) -> tuple[float, float]:
        if self.is_plain:
            return _binomial_interval(round(self.total), self.count)
        half = 1.96 * self.cov * min(self.across, 1 - self.across) if self.cov < math.inf else 1.0
        return max(self.probability - half, 0.0), min(self.probability + half, 1.0)


def monte_carlo(problem: ReliabilityProblem, solver: Solver, progress: Progress) -> Estimate:
    """Estimate the probability of failure by plain sampling."""
    mixture = _Mixture(np.zeros((1, problem.joint.size)), with_wide=False)
    limit = solver.max_samples or (5_000 if problem.costly else 10_000_000)
    return _sample("monte-carlo", problem, mixture, _Tally(1.0, 1.0, True), limit, solver, progress)


def importance_sampling(
    problem: ReliabilityProblem, found: DesignPointSearch, solver: Solver, progress: Progress
) -> Estimate:
    """Estimate the probability by sampling about the design points, or plainly if there are none."""
    centres = [point.u for point in found.points]
    nearest = found.points[0].distance if found.points else math.inf
    centres += [crossing for crossing in found.crossings if np.linalg.norm(crossing) < nearest + 0.4]
    if not centres:
        plain = monte_carlo(problem, solver, progress)
        reason = plain.reason + found.obstacle if plain.reason else ()
        return replace(
            plain, method="importance", reason=reason, warnings=(*plain.warnings, info("plain-sampling"))
        )
    mixture = _Mixture(np.array(centres[:_MOST_CENTRES]), with_wide=not problem.costly)
    tally = _Tally(math.exp(mixture.log_unit), found.sign, False)
    limit = solver.max_samples or (2_000 if problem.costly else 4_000_000)
    return _sample("importance", problem, mixture, tally, limit, solver, progress)


def _sample(
    method: ReliabilityMethod,
    problem: ReliabilityProblem,
    mixture: _Mixture,
    tally: _Tally,
    limit: int,
    solver: Solver,
    progress: Progress,
) -> Estimate:
    random = np.random.default_rng(solver.seed)
    smallest, largest = (50, 50) if problem.costly else (2_000, max(2_000, 500_000 // problem.joint.size))
    history = []
    # Stopping on the first few samples would favour runs that have missed the rare heavy weights.
    while tally.count < limit and (tally.count < 5 * smallest or tally.cov > solver.target_cov):
        u = mixture.draw(random, min(max(smallest, tally.count // 4), largest, limit - tally.count))
        tally.add(mixture, u, problem.margin(u))
        if tally.cov < math.inf:
            history.append((tally.count, tally.probability, *tally.interval))
        progress.report(min(max(tally.count / limit, (solver.target_cov / max(tally.cov, 1e-9)) ** 2), 1.0))
    return replace(_conclude(method, tally, solver), samples=tally.count, history=tuple(history))


def _conclude(method: ReliabilityMethod, tally: _Tally, solver: Solver) -> Estimate:
    undefined = tally.undefined / tally.count * tally.unit
    if undefined > _TOLERATED_UNDEFINED * max(tally.probability, 0):
        return Estimate(method, reason=(Reason("often-undefined", undefined),))
    if tally.cov > WORST_COV:
        return Estimate(
            method, reason=(_too_few(tally),), interval=tally.interval if tally.is_plain else None
        )
    warnings = [caution("limit-state-undefined", probability=undefined)] if undefined else []
    if tally.cov > solver.target_cov:
        warnings.append(
            caution("sample-limit-reached", samples=tally.count, cov=tally.cov, target_cov=solver.target_cov)
        )
    beta = tally.sign * index_of(tally.across)
    return Estimate(method, beta, interval=tally.interval, cov=tally.cov, warnings=tuple(warnings))


def _too_few(tally: _Tally) -> Reason:
    if not tally.is_plain:
        return Reason("unsettled", samples=tally.count)
    low, high = tally.interval
    code, bound = ("few-failures", high) if tally.probability < 0.5 else ("few-survivals", 1 - low)
    return Reason(code, bound, tally.count, round(tally.total))


def _binomial_interval(failures: int, count: int) -> tuple[float, float]:
    """Clopper and Pearson's; one-sided when no sample fails, or all do."""
    if failures in (0, count):
        bound = -math.expm1(math.log(0.05) / count)
        return (0.0, bound) if failures == 0 else (1 - bound, 1.0)
    low = special.betaincinv(failures, count - failures + 1, 0.025)
    return float(low), float(special.betaincinv(failures + 1, count - failures, 0.975))
