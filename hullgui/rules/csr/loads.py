"""The loads that the Common Structural Rules add to UR S11, in MN·m. A position is a share of the length."""

from __future__ import annotations

import math

import numpy as np

from hullgui.rules.ur_s11 import wave_coefficient, wave_moment_factor

_STILL_WATER_MOMENT = ((0, 0.1, 0.3, 0.7, 0.9, 1), (0, 0.15, 1, 1, 0.15, 0))


def still_water_moments(
    length_m: float, breadth_m: float, block: float, position: float
) -> tuple[float, float]:
    """The least hogging and sagging moments to design for, both positive."""
    factor = float(np.interp(position, *_STILL_WATER_MOMENT))
    scale = wave_coefficient(length_m) * length_m / 1000 * length_m * breadth_m * factor
    return scale * (0.1225 - 0.015 * block), scale * 0.065 * (block + 0.7)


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
