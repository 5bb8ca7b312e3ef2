"""What a sample of losses or damage sizes shows: moments, percentiles, a histogram and fitted curves."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np
from scipy.special import chdtrc, stdtrit

from hullgui.runtime.arrays import Floats, Ints
from hullgui.runtime.steps import round_step
from hullgui.runtime.weibull import LARGEST_POWER, fit_moments, power_cov, survival

PERCENTILES = (5, 25, 50, 75, 90, 95, 99)
SIGNIFICANCE = 0.05

_LEAST_EXPECTED = 5.0
_LARGEST_SHAPE = 200.0


class WeibullFit(NamedTuple):
    """A Weibull distribution, which is exponential when its shape is 1, with its chi-squared test."""

    shape: float
    scale: float
    chi_squared: float = math.nan
    degrees_of_freedom: int = 0
    p_value: float = math.nan
    """NaN when the samples are too few for the test."""

    @property
    def is_rejected(self) -> bool:
        return self.p_value < SIGNIFICANCE


class SampleStatistics(NamedTuple):
    """The statistics of a sample. What cannot be estimated from so few values is NaN or None."""

    size: int
    mean: float
    sd: float
    mean_interval: tuple[float, float]
    """With 95 % confidence."""
    percentiles: dict[int, float]
    largest: float
    edges: Floats
    counts: Ints
    exponential: WeibullFit | None
    weibull: WeibullFit | None

    @property
    def shares_percent(self) -> Floats:
        """Of the values, in each bin."""
        return 100 * self.counts / self.size

    def curve(self, fit: WeibullFit) -> tuple[Floats, Floats]:
        """The middle of each bin, and the percentage that a fit expects in it."""
        return (self.edges[:-1] + self.edges[1:]) / 2, -100 * np.diff(
            survival(self.edges, fit.shape, fit.scale)
        )


def describe(values: Floats) -> SampleStatistics:
    """Sum up the values that are not NaN. The histogram and the fits count one below zero as zero."""
    values = values[~np.isnan(values)]
    size, nan = len(values), math.nan
    if not size:
        nowhere = dict.fromkeys(PERCENTILES, nan)
        return SampleStatistics(
            0, nan, nan, (nan, nan), nowhere, nan, np.zeros(1), np.zeros(0, int), None, None
        )
    mean, sd = float(values.mean()), float(values.std(ddof=1)) if size > 1 else nan
    error = float(stdtrit(size - 1, 0.975)) * sd / math.sqrt(size)
    counts, edges = np.histogram(values.clip(0), _edges(float(values.max()), size))
    weibull = weibull_by_moments(mean, sd)
    return SampleStatistics(
        size,
        mean,
        sd,
        (mean - error, mean + error),
        dict(zip(PERCENTILES, np.percentile(values, PERCENTILES).tolist(), strict=True)),
        float(values.max()),
        edges,
        counts,
        with_chi_squared_test(WeibullFit(1.0, mean), edges, counts, parameters=1) if mean > 0 else None,
        with_chi_squared_test(weibull, edges, counts, parameters=2) if weibull else None,
    )


def weibull_by_moments(mean: float, sd: float) -> WeibullFit | None:
    """The Weibull distribution with these moments, or None if none of a reasonable shape has them."""
    if not (mean > 0 and power_cov(1 / _LARGEST_SHAPE) <= sd / mean <= power_cov(LARGEST_POWER)):
        return None
    scale, power = fit_moments(mean, sd)
    return WeibullFit(1 / power, scale)


def with_chi_squared_test(fit: WeibullFit, edges: Floats, counts: Ints, parameters: int) -> WeibullFit:
    """Pearson's test. The last bin is open, and bins are merged until each expects at least five."""
    expected = -np.diff(np.append(survival(edges[:-1], fit.shape, fit.scale), 0.0)) * counts.sum()
    classes = [[0.0, 0.0]]
    for seen, due in zip(counts.tolist(), expected.tolist(), strict=True):
        if classes[-1][1] >= _LEAST_EXPECTED:
            classes.append([0.0, 0.0])
        classes[-1] = [classes[-1][0] + seen, classes[-1][1] + due]
    if len(classes) > 1 and classes[-1][1] < _LEAST_EXPECTED:
        classes[-2:] = [np.sum(classes[-2:], axis=0).tolist()]
    freedom = len(classes) - 1 - parameters
    if freedom < 1:
        return fit
    statistic = sum((seen - due) ** 2 / due for seen, due in classes)
    return WeibullFit(fit.shape, fit.scale, statistic, freedom, float(chdtrc(freedom, statistic)))


def share_interval(hits: int, count: int) -> tuple[float, float]:
    """Wilson's 95 % interval for a probability."""
    z = 1.96
    middle, half = hits + z**2 / 2, z * math.sqrt(hits * (count - hits) / count + z**2 / 4)
    return max((middle - half) / (count + z**2), 0.0), min((middle + half) / (count + z**2), 1.0)


def _edges(largest: float, size: int) -> Floats:
    """From zero in round steps, so that the bars of a growing sample seldom move."""
    width = round_step(max(largest, 1e-3) / min(max(3 * size ** (1 / 3), 5), 80))
    return width * np.arange(max(math.ceil(largest / width), 1) + 1, dtype=np.float64)
