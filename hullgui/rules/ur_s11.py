"""The vertical wave loads of IACS UR S11, in MN·m and MN. A position is a share of the length from aft."""

from __future__ import annotations

import math

import numpy as np

SHORTEST_LENGTH_M = 90.0
LONGEST_LENGTH_M = 500.0
LEAST_BLOCK_COEFFICIENT = 0.6

# Positions, and the factor at each.
_MOMENT = ((0, 0.4, 0.65, 1), (0, 1, 1, 0))
_SHEAR = ((0, 0.2, 0.3, 0.4, 0.6, 0.7, 0.85, 1), (0, 0.92, 0.92, 0.7, 0.7, 1, 1, 0))


def wave_coefficient(length_m: float) -> float:
    """The rule's coefficient C. Below the shortest length it is 0.0856 L, which is not the rule's."""
    if length_m < SHORTEST_LENGTH_M:
        return 0.0856 * length_m
    shortfall = max((300 - length_m) / 100, (length_m - 350) / 150, 0.0)
    return 10.75 - math.pow(shortfall, 1.5)


def wave_moment_factor(position: float) -> float:
    """The wave moment at a position, over that amidships."""
    return float(np.interp(position, *_MOMENT))


def wave_moments(length_m: float, breadth_m: float, block: float, position: float) -> tuple[float, float]:
    """The hogging and the sagging wave moment, both positive."""
    scale = wave_coefficient(length_m) * length_m / 1000 * length_m * wave_moment_factor(position)
    return scale * 0.19 * breadth_m * block, scale * 0.11 * breadth_m * (block + 0.7)


def sagging_over_hogging(block: float) -> float:
    """The ratio of the two wave moments, which is the same for any length and place."""
    hogging, sagging = wave_moments(SHORTEST_LENGTH_M, 1.0, max(block, LEAST_BLOCK_COEFFICIENT), 0.5)
    return sagging / hogging


def wave_shear(length_m: float, breadth_m: float, block: float, position: float) -> float:
    """The size of the wave shear force."""
    scale = wave_coefficient(length_m) * length_m / 1000 * 0.3 * float(np.interp(position, *_SHEAR))
    return scale * breadth_m * (block + 0.7)
