"""The member of Pearson's system of distributions that has four given moments."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np
from scipy import special

from hullgui.probability.marginals import Marginal, gamma_quantile, of_family, tabulated
from hullgui.probability.perturbations import Moments
from hullgui.runtime.arrays import Floats
from hullgui.runtime.errors import InputError

_Z = np.linspace(-12, 12, 961)
_ON_BOUNDARY = 1e-5


def pearson(moments: Moments) -> Marginal:
    """The Pearson distribution that has these four moments. Its `family` names the type."""
    mean, sd, skewness, kurtosis = moments
    if sd == 0:
        return of_family("constant", mean, 0)
    if kurtosis <= skewness**2 + 1:
        raise InputError("no distribution has these moments: kurtosis must exceed the squared skewness by 1")
    kind, z, standard = _standard(abs(skewness), kurtosis)
    if skewness < 0:
        z, standard = -z[::-1], -standard[::-1]
    return replace(tabulated(f"Pearson {kind}", z, mean + sd * standard), mean=mean, sd=sd)


def _standard(skewness: float, kurtosis: float) -> tuple[str, Floats, Floats]:
    """The type and its quantiles, for mean 0, sd 1 and a skewness of at least 0."""
    # The density obeys f'/f = -(d x + c1)/(c0 + c1 x + c2 x^2).
    c0, c1, c2 = 4 * kurtosis - 3 * skewness**2, skewness * (kurtosis + 3), 2 * kurtosis - 3 * skewness**2 - 6
    d = 10 * kurtosis - 12 * skewness**2 - 18
    is_symmetric = skewness < 100 * _ON_BOUNDARY
    if abs(c2) < _ON_BOUNDARY:
        if is_symmetric:
            return "0 (normal)", _Z, _Z
        shape = 4 / skewness**2
        return "III (gamma)", _Z, (gamma_quantile(shape, _Z) - shape) / math.sqrt(shape)
    discriminant = c1**2 - 4 * c0 * c2
    if abs(discriminant) < _ON_BOUNDARY * c1**2:
        shape = d / c2 - 1
        return "V (inverse gamma)", _Z, ((shape - 1) / gamma_quantile(shape, -_Z) - 1) * math.sqrt(shape - 2)
    if discriminant < 0:
        return "VII (Student)" if is_symmetric else "IV", *_unbounded(c0, c1, c2, d)
    low, high = sorted((-c1 + sign * math.sqrt(discriminant)) / (2 * c2) for sign in (-1, 1))
    at_low, at_high = (-(d * r + c1) / (c2 * (r - other)) for r, other in ((low, high), (high, low)))
    if c2 < 0:
        share = _beta_quantile(at_low + 1, at_high + 1, _Z)
        return "II (symmetric beta)" if is_symmetric else "I (beta)", _Z, low + (high - low) * share
    a, b = at_high + 1, -at_low - at_high - 1
    return "VI (beta prime)", _Z, high + (high - low) * _beta_quantile(a, b, _Z) / _beta_quantile(b, a, -_Z)


def _beta_quantile(a: float, b: float, z: Floats) -> Floats:
    tail = special.ndtr(-np.abs(z))
    values = np.where(z < 0, special.betaincinv(a, b, tail), special.betainccinv(a, b, tail))
    return np.where(np.isnan(values), z > 0, values)  # The inverse gives up hard against an end.


def _unbounded(c0: float, c1: float, c2: float, d: float) -> tuple[Floats, Floats]:
    """Types IV and VII have no closed quantile: integrate the density from each end."""
    t = np.linspace(-14, 14, 56_001)
    middles, edges = np.sinh((t[1:] + t[:-1]) / 2), np.sinh(t)
    root = math.sqrt(4 * c0 * c2 - c1**2)
    logs = -d / (2 * c2) * np.log1p((c1 * middles + c2 * middles**2) / c0)
    logs -= (2 * c1 - d * c1 / c2) / root * np.arctan((2 * c2 * middles + c1) / root)
    masses = np.exp(logs - logs.max()) * np.diff(edges)
    masses /= masses.sum()
    below, above = np.cumsum(masses)[:-1], np.cumsum(masses[::-1])[::-1][1:]
    z = np.where(below < 0.5, special.ndtri(below), -special.ndtri(above))
    known = np.abs(z) < _Z[-1]
    return z[known][::10], edges[1:-1][known][::10]
