"""Four moments of a response by independent perturbations (Toderan and others)."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from hullgui.probability.marginals import Marginal
from hullgui.runtime.arrays import Floats


class Moments(NamedTuple):
    """The first four statistical moments of a quantity."""

    mean: float
    sd: float
    skewness: float
    kurtosis: float
    """3 for a normal variable."""

    @classmethod
    def from_central(cls, mean: float, second: float, third: float, fourth: float) -> Moments:
        if second <= (1e-12 * mean) ** 2:
            return cls(float(mean), 0.0, 0.0, 3.0)
        return cls(float(mean), math.sqrt(second), float(third / second**1.5), float(fourth / second**2))

    @classmethod
    def of_samples(cls, samples: Floats) -> Moments:
        mean = float(samples.mean())
        second, third, fourth = (float(np.mean((samples - mean) ** power)) for power in (2, 3, 4))
        return cls.from_central(mean, second, third, fourth)


class Perturbed(NamedTuple):
    """A response's moments, as found by perturbing one variable at a time."""

    moments: Moments
    shares: Floats
    """Each variable's share of the variance."""


def three_points(marginal: Marginal) -> tuple[Floats, Floats]:
    """The values below and above the mean, and their probabilities, that with it keep four moments."""
    skewness, kurtosis = marginal.shape
    z = (skewness + np.array([-1, 1]) * math.sqrt(4 * kurtosis - 3 * skewness**2)) / 2
    return marginal.mean + marginal.sd * z, 1 / (z * (z - z[::-1]))


def perturb(response: Callable[[Floats], Floats], marginals: Sequence[Marginal]) -> list[Perturbed]:
    """The moments of each column of `response`, which is given 2n + 1 points of n values, one a row."""
    size = len(marginals)
    points = np.tile([marginal.mean for marginal in marginals], (2 * size + 1, 1)).astype(float)
    weights = np.empty((size, 3))
    for index, marginal in enumerate(marginals):
        points[2 * index + 1 : 2 * index + 3, index], weights[index, :2] = three_points(marginal)
    weights[:, 2] = 1 - weights[:, :2].sum(axis=1)
    return [_combine(column, weights) for column in response(points).T]


def _combine(responses: Floats, weights: Floats) -> Perturbed:
    # The paper leaves out the central point (its equation 16) and the pairs of variances (equation 20).
    changes = np.zeros_like(weights)
    changes[:, :2] = responses[1:].reshape(-1, 2) - responses[0]
    shifts = (weights * changes).sum(axis=1)
    second, third, fourth = ((weights * (changes - shifts[:, None]) ** k).sum(axis=1) for k in (2, 3, 4))
    variance = second.sum()
    pairs = 3 * (variance**2 - second @ second)
    moments = Moments.from_central(responses[0] + shifts.sum(), variance, third.sum(), fourth.sum() + pairs)
    return Perturbed(moments, second / variance if moments.sd else np.zeros_like(second))
