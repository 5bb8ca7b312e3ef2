"""The Weibull distribution, F(x) = 1 - exp(-(x/scale)^shape), and its fit to a mean and a standard deviation.

It is the scale times a unit exponential variable raised to the power 1/shape. A power below 0 gives the
Frechet distribution, which therefore shares the fit.
"""

from __future__ import annotations

import math

import numpy as np
from scipy.optimize import brentq
from scipy.special import zeta

from hullgui.runtime.arrays import Floats

LARGEST_POWER = 20.0


def survival(x: Floats, shape: float, scale: float) -> Floats:
    """The probability of exceeding each value."""
    with np.errstate(over="ignore"):
        return np.exp(-((np.maximum(x, 0.0) / scale) ** shape))


def truncated_quantile(share: Floats, shape: float, scale: float, top: float) -> Floats:
    """The values below which those shares of the probability lie, once it is cut off above `top`."""
    below_top = -np.expm1(-((top / scale) ** shape))
    return np.asarray(scale * (-np.log1p(-share * below_top)) ** (1 / shape))


def power_cov(power: float) -> float:
    """The coefficient of variation, which depends on the power alone."""
    if abs(power) < 1e-4:  # The difference of gamma functions loses its digits here.
        return abs(power) * math.sqrt(math.pi**2 / 6 - 2 * zeta(3) * power)
    return math.sqrt(math.expm1(math.lgamma(1 + 2 * power) - 2 * math.lgamma(1 + power)))


def fit_moments(mean: float, sd: float, furthest_power: float = LARGEST_POWER) -> tuple[float, float]:
    """The scale and the power that give these moments. The power is sought from 0 to `furthest_power`."""
    power = brentq(lambda trial: power_cov(trial) - sd / mean, 0, furthest_power, xtol=1e-18)
    return mean / math.gamma(1 + power), power
