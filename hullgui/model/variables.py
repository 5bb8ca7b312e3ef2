"""Random variables as the user describes them."""

from __future__ import annotations

import math
from typing import Annotated, Literal, Self, get_args

from pydantic import Field, model_validator

from hullgui.model.base import Frozen, Name, Number

Distribution = Literal[
    "normal",
    "lognormal",
    "gumbel",
    "frechet",
    "weibull",
    "uniform",
    "gamma",
    "rayleigh",
    "exponential",
    "constant",
]
DISTRIBUTIONS: tuple[Distribution, ...] = get_args(Distribution)

EXAMPLE = "An example: enter your own"
"""The source of a formula's variable until the user describes it."""

FIXED_COV = {"rayleigh": math.sqrt(4 / math.pi - 1), "exponential": 1.0, "constant": 0.0}
"""The coefficient of variation of the distributions that their mean alone defines."""
ABOVE_ZERO = ("lognormal", "frechet", "weibull", "gamma", "rayleigh", "exponential")
_COV_RANGE = (1e-6, 100.0)

Magnitude = Annotated[Number, Field(ge=-1e100, le=1e100)]
Correlation = tuple[Name, Name, Annotated[Number, Field(gt=-1, lt=1)]]
"""Two variables and Pearson's coefficient between them."""


class Variable(Frozen):
    """Gumbel and Frechet are of largest values. Frechet, Weibull, gamma and lognormal start at 0."""

    distribution: Distribution
    mean: Magnitude
    sd: Magnitude | None = None
    source: Name = ""

    @model_validator(mode="after")
    def _is_a_distribution(self) -> Self:
        kind = self.distribution
        if kind in ABOVE_ZERO and self.mean <= 0:
            raise ValueError(f"the mean of this {kind} variable must be above 0, not {self.mean:g}")
        if kind in FIXED_COV:
            if self.sd is not None and not math.isclose(self.sd, self.spread, rel_tol=0.01):
                raise ValueError(
                    f"this {kind} variable is set by its mean, which makes its sd {self.spread:g}"
                )
        elif self.sd is None:
            raise ValueError(f"a {kind} variable needs sd, its standard deviation")
        elif self.sd <= 0:
            raise ValueError(f"sd must be above 0, not {self.sd:g}; a fixed value is a constant")
        elif kind in ABOVE_ZERO and not _COV_RANGE[0] <= self.sd / self.mean <= _COV_RANGE[1]:
            raise ValueError("sd must be between {:g} and {:g} times the mean".format(*_COV_RANGE))
        return self

    @property
    def spread(self) -> float:
        """The standard deviation, whether given or implied."""
        if self.distribution in FIXED_COV:
            return abs(self.mean) * FIXED_COV[self.distribution]
        return self.sd or 0.0


def scattered(distribution: Distribution, mean: float, cov: float, source: str = "") -> Variable:
    """A variable by its coefficient of variation; a constant if that leaves it no scatter."""
    if mean * cov == 0:
        return constant(mean, source)
    sd = None if distribution in FIXED_COV else abs(float(mean)) * cov
    return Variable.checked(distribution=distribution, mean=float(mean), sd=sd, source=source)


def constant(value: float, source: str = "") -> Variable:
    return Variable.checked(distribution="constant", mean=float(value), source=source)
