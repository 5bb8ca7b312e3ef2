"""The loads of the Common Structural Rules, in MN·m and MN.

A position is a share of the length from aft. Loads are sizes, and so positive.
"""

from __future__ import annotations

import math

import numpy as np

from hullgui.model.loads import RuleFactors
from hullgui.rules import ur_s11
from hullgui.rules.ur_s11 import shear_distribution, wave_coefficient, wave_moment_factor
from hullgui.runtime.arrays import Floats


def sagging_factor(block: float, factors: RuleFactors) -> float:
    """The sagging wave moment over the hogging one."""
    return factors.sagging_wave * (block + 0.7) / block


def wave_moments(
    length_m: float, breadth_m: float, block: float, positions: Floats, factors: RuleFactors
) -> tuple[Floats, Floats]:
    """The hogging and the sagging wave moment."""
    hogging, _ = ur_s11.wave_moments(length_m, breadth_m, block, positions)
    return hogging, hogging * sagging_factor(block, factors)


def wave_shears(
    length_m: float, breadth_m: float, block: float, positions: Floats, factors: RuleFactors
) -> tuple[Floats, Floats]:
    """The positive and the negative wave shear force."""
    scale = 0.52 * wave_coefficient(length_m) * length_m / 1000 * breadth_m * block
    ratio = sagging_factor(block, factors)
    return scale * shear_distribution(positions, 1, ratio), scale * shear_distribution(positions, ratio, 1)


def still_water_distribution(positions: Floats) -> Floats:
    """The least still-water moment along the ship, over that amidships."""
    return np.interp(positions, (0, 0.1, 0.3, 0.7, 0.9, 1), (0, 0.15, 1, 1, 0.15, 0))


def still_water_moments(
    length_m: float, breadth_m: float, block: float, positions: Floats, factors: RuleFactors
) -> tuple[Floats, Floats]:
    """The least hogging and sagging moments to design for."""
    scale = wave_coefficient(length_m) * length_m / 1000 * length_m * breadth_m * (block + 0.7)
    waves = wave_moments(length_m, breadth_m, block, np.array([0.5]), factors)
    hogging, sagging = (np.maximum(factors.least_total_moment * scale - wave, 0.0) for wave in waves)
    along = still_water_distribution(positions)
    return along * hogging, along * factors.least_sagging_share * sagging


def horizontal_moment(length_m: float, draught_m: float, block: float, position: float) -> float:
    """The size of the horizontal wave moment."""
    scale = wave_coefficient(length_m) * length_m / 1000 * length_m * wave_moment_factor(position)
    return scale * 0.9 * (0.31 + length_m / 2800) * draught_m * block


def wave_torque(
    length_m: float,
    breadth_m: float,
    depth_m: float,
    draught_m: float,
    block: float,
    position: float,
    constants: tuple[float, float],
) -> float:
    """The size of the wave torque. `constants` are of the terms that peak at 1/4 and at 1/2 of the length."""
    quarter = abs(math.sin(2 * math.pi * position)) * depth_m / math.sqrt(length_m * draught_m)
    twist = constants[0] * quarter + constants[1] * math.sin(math.pi * position) ** 2
    return wave_coefficient(length_m) * length_m / 1000 * breadth_m**2 * block * round(twist, 15)
