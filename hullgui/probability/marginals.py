"""The distribution of one variable, as a map from a standard normal one.

Each map works from the logarithm of the nearer tail, so it keeps its digits at any probability.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import special
from scipy.interpolate import PchipInterpolator

from hullgui.model.variables import FIXED_COV, Variable
from hullgui.runtime.arrays import Floats
from hullgui.runtime.weibull import fit_moments, power_cov

Z_LIMIT = 37.0
"""Beyond this many standard deviations a probability no longer fits in a float."""

NODES = np.linspace(-20, 20, 1601)
WEIGHTS = np.exp(-(NODES**2) / 2) / np.exp(-(NODES**2) / 2).sum()
"""A quadrature over the standard normal density, wide enough for heavy tails."""

Quantile = Callable[[Floats], Floats]


@dataclass(frozen=True)
class Marginal:
    """The distribution of one variable, as a map from a standard normal one."""

    family: str
    mean: float
    sd: float
    at: Quantile
    """The value that is as likely to be exceeded as the standard normal value z."""

    @property
    def is_random(self) -> bool:
        return self.sd > 0

    @cached_property
    def at_nodes(self) -> Floats:
        return self.at(NODES)

    @cached_property
    def shape(self) -> tuple[float, float]:
        """Skewness and kurtosis (3 for a normal variable)."""
        deviation = self.at_nodes - self.mean
        standard = deviation / math.sqrt(WEIGHTS @ deviation**2)
        return float(WEIGHTS @ standard**3), float(WEIGHTS @ standard**4)

    def normal_of(self, values: Floats | float) -> Floats:
        """The inverse of `at`, by interpolation, within 20 standard deviations."""
        return np.asarray(np.interp(values, self.at_nodes, NODES))

    def density(self, reach: float = 3.5) -> tuple[Floats, Floats]:
        """Values and the probability density at them, for drawing, out to `reach` in z."""
        z = np.linspace(-reach, reach, 281)
        edges = self.at(z)
        width = np.diff(edges)
        drawn = width > 1e-9 * self.sd
        return (edges[:-1] + width / 2)[drawn], np.diff(special.ndtr(z))[drawn] / width[drawn]

    def moved(self, mean: float, sd: float) -> Marginal:
        """The same family with another mean and standard deviation."""
        if self.family in _FAMILIES:
            return of_family(self.family, mean, sd)
        return Marginal(self.family, mean, sd, lambda z: mean + (self.at(z) - self.mean) * (sd / self.sd))

    def scaled(self, factor: float) -> Marginal:
        """Multiplied by a factor other than 0."""
        turn = math.copysign(1, factor)
        return Marginal(
            self.family, factor * self.mean, abs(factor) * self.sd, lambda z: factor * self.at(turn * z)
        )

    def above(self, floor: float) -> Marginal:
        """Cut off below `floor`, as a thickness must be. A cut that removes nothing changes nothing."""
        if not self.is_random or self.at(np.array([-Z_LIMIT]))[0] >= floor:
            return self
        lost = special.ndtr(self.normal_of(floor))

        def at(z: Floats) -> Floats:
            low = special.ndtri(lost + (1 - lost) * special.ndtr(z))
            high = -special.ndtri((1 - lost) * special.ndtr(-z))
            return np.maximum(self.at(np.where(z < 0, low, high)), floor)

        if lost < 1e-12:
            return Marginal(self.family, self.mean, self.sd, lambda z: np.maximum(self.at(z), floor))
        return from_quantile(f"{self.family}, cut off", at)


def marginal(variable: Variable) -> Marginal:
    """The distribution of a variable of the project file."""
    return of_family(variable.distribution, variable.mean, variable.spread)


def of_family(family: str, mean: float, sd: float) -> Marginal:
    """One of the project file's distributions. `sd` is ignored where the mean implies it."""
    sd = abs(mean) * FIXED_COV[family] if family in FIXED_COV else sd
    return Marginal(family, mean, sd, _FAMILIES[family](mean, sd))


def weibull(shape: float, scale: float) -> Marginal:
    """The distribution F(x) = 1 - exp(-(x/scale)^shape). A scale of 0 is the constant 0."""
    mean = scale * math.gamma(1 + 1 / shape)
    return Marginal("weibull", mean, mean * power_cov(1 / shape), _exponential_power(scale, 1 / shape))


def from_quantile(family: str, at: Quantile) -> Marginal:
    """The distribution that has this map from a standard normal variable, with its mean and sd."""
    values = at(NODES)
    mean = float(WEIGHTS @ values)
    return Marginal(family, mean, math.sqrt(WEIGHTS @ (values - mean) ** 2), at)


def tabulated(family: str, z: Floats, values: Floats) -> Marginal:
    """A distribution through `values` at standard normal `z`: monotone between them, straight beyond."""
    curve = PchipInterpolator(z, values)
    low, high = np.diff(values)[[0, -1]] / np.diff(z)[[0, -1]]

    def at(normal: Floats) -> Floats:
        inside = np.clip(normal, z[0], z[-1])
        return np.asarray(curve(inside) + (normal - inside) * np.where(normal < inside, low, high))

    return from_quantile(family, at)


def _lognormal(mean: float, sd: float) -> Quantile:
    variance = math.log1p((sd / mean) ** 2)
    return lambda z: mean * np.exp(math.sqrt(variance) * z - variance / 2)


def _gumbel(mean: float, sd: float) -> Quantile:
    scale = sd * math.sqrt(6) / math.pi
    return lambda z: mean - scale * (np.euler_gamma + np.log(-special.log_ndtr(z)))


def _exponential_power(scale: float, power: float) -> Quantile:
    """A power of a unit exponential variable: Weibull if the power is above 0, Frechet if below."""
    toward_tail = -math.copysign(1, power)
    return lambda z: scale * (-special.log_ndtr(toward_tail * z)) ** power


def gamma_quantile(shape: float, z: Floats) -> Floats:
    """The quantiles of the gamma distribution with unit scale, at standard normal `z`."""
    values, low = np.empty_like(z), z < 0
    values[low] = special.gammaincinv(shape, special.ndtr(z[low]))
    values[~low] = special.gammainccinv(shape, special.ndtr(-z[~low]))
    return values


_FAMILIES: dict[str, Callable[[float, float], Quantile]] = {
    "normal": lambda mean, sd: lambda z: mean + sd * z,
    "lognormal": _lognormal,
    "gumbel": _gumbel,
    "frechet": lambda mean, sd: _exponential_power(*fit_moments(mean, sd, -0.5 + 1e-12)),
    "weibull": lambda mean, sd: _exponential_power(*fit_moments(mean, sd)),
    "uniform": lambda mean, sd: lambda z: mean + sd * math.sqrt(3) * special.erf(z / math.sqrt(2)),
    "gamma": lambda mean, sd: lambda z: sd**2 / mean * gamma_quantile((mean / sd) ** 2, z),
    "rayleigh": lambda mean, _: _exponential_power(mean / math.gamma(1.5), 0.5),
    "exponential": lambda mean, _: _exponential_power(mean, 1.0),
    "constant": lambda mean, _: lambda z: np.full_like(z, mean),
}
