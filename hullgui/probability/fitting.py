"""Distributions and correlations estimated from data."""

from __future__ import annotations

import itertools
from collections.abc import Mapping
from typing import NamedTuple

import numpy as np
from scipy import special

from hullgui.model.variables import ABOVE_ZERO, DISTRIBUTIONS, FIXED_COV, Correlation, Variable
from hullgui.probability.joint import pearson_of
from hullgui.probability.marginals import Marginal, marginal, of_family, tabulated
from hullgui.runtime.arrays import Floats
from hullgui.runtime.errors import InputError

FEWEST_VALUES = 5


class Fit(NamedTuple):
    """A distribution fitted to data, and how well it fits."""

    variable: Variable
    misfit: float
    """The Anderson-Darling statistic, which weighs the tails: the lower the better."""


def fit_distributions(data: Floats) -> list[Fit]:
    """Fit every distribution that could have given the data, by its mean and sd. The best comes first."""
    if len(data) < FEWEST_VALUES:
        raise InputError(f"a fit needs at least {FEWEST_VALUES} values, and there are {len(data)}")
    if not np.abs(data).max() < 1e100:
        raise InputError("the values are too large to fit")
    if data.min() == data.max():
        raise InputError("all the values are equal, so the variable is a constant")
    fits = []
    for family in DISTRIBUTIONS:
        if family == "constant" or (family in ABOVE_ZERO and data.min() <= 0):
            continue
        sd = None if family in FIXED_COV else float(data.std(ddof=1))
        source = f"fitted to {len(data)} values"
        try:
            variable = Variable.checked(distribution=family, mean=float(data.mean()), sd=sd, source=source)
        except InputError:  # This family cannot have so little scatter.
            continue
        fits.append(Fit(variable, _anderson_darling(marginal(variable).normal_of(np.sort(data)))))
    return sorted(fits, key=lambda candidate: candidate.misfit)


def empirical(samples: Floats) -> Marginal:
    """A smooth distribution through the samples' quantiles, continued straight on normal paper."""
    if np.ptp(samples) <= 1e-9 * np.abs(samples).max():
        return of_family("constant", float(samples.mean()), 0)
    reach = -special.ndtri(2 / len(samples))
    z = np.linspace(-reach, reach, int(len(samples) ** 0.4) + 2)
    return tabulated("sampled", z, np.quantile(samples, special.ndtr(z), method="median_unbiased"))


def correlations_of(samples: Mapping[str, Floats], marginals: Mapping[str, Marginal]) -> list[Correlation]:
    """Pearson's coefficients that give `marginals` the dependence seen in the samples' ranks."""
    names = [name for name in samples if marginals[name].is_random and np.ptp(samples[name]) > 0]
    if len(names) < 2:
        return []
    scores = [special.ndtri((samples[n].argsort().argsort() + 0.5) / len(samples[n])) for n in names]
    normal = 0.999 * np.asarray(np.corrcoef(scores))  # Just short of 1, which no joint density has.
    return [
        (names[i], names[j], pearson_of(marginals[names[i]], marginals[names[j]], normal[i, j]))
        for i, j in itertools.combinations(range(len(names)), 2)
    ]


def latin_hypercube(count: int, size: int, seed: int | tuple[int, int]) -> Floats:
    """Standard normal points, one a row, that cover every variable's range evenly."""
    random = np.random.default_rng(seed)
    strata = random.permuted(np.tile(np.arange(count), (size, 1)), axis=1).T
    return np.asarray(special.ndtri((strata + random.uniform(1e-9, 1 - 1e-9, strata.shape)) / count))


def _anderson_darling(z: Floats) -> float:
    ranks = 2 * np.arange(len(z)) + 1
    return float(-len(z) - np.mean(ranks * (special.log_ndtr(z) + special.log_ndtr(-z[::-1]))))
