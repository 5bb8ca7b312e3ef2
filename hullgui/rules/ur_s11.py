"""The loads and limits of IACS UR S11 and S17, in MN·m, MN and MPa.

A position is a share of the length from aft. Loads are sizes, and so positive.
"""

from __future__ import annotations

import math

import numpy as np

from hullgui.runtime.arrays import Floats

SHORTEST_LENGTH_M = 90.0
LONGEST_LENGTH_M = 500.0
LEAST_BLOCK_COEFFICIENT = 0.6
RANGES = {"L/B": (5.0, math.inf), "B/D": (0.0, 2.5), "Cb": (LEAST_BLOCK_COEFFICIENT, 1.0)}
"""Outside these the rule asks for special consideration."""

BENDING_MPA = 175.0
SHEAR_MPA = 110.0
"""The permissible stresses in mild steel."""
FLOODED_WAVE_SHARE = 0.8
"""Of the wave loads, for a bulk carrier with a hold flooded (UR S17)."""
SHORTEST_FLOODED_M = 150.0

MIDSHIP_TAPER = (0.1, 0.3, 0.7, 0.9)
"""Permissible stresses are full between the inner two positions, and least beyond the outer two."""
_MOMENT = ((0, 0.4, 0.65, 1), (0, 1, 1, 0))
_SHEAR_POSITIONS = (0, 0.2, 0.3, 0.4, 0.6, 0.7, 0.85, 1)


def wave_coefficient(length_m: float) -> float:
    """The rule's coefficient C. Below the shortest length it is 0.0856 L, which is not the rule's."""
    if length_m < SHORTEST_LENGTH_M:
        return 0.0856 * length_m
    shortfall = max((300 - length_m) / 100, (length_m - 350) / 150, 0.0)
    return 10.75 - math.pow(shortfall, 1.5)


def wave_moment_factor(position: float) -> float:
    """The wave moment at a position, over that amidships."""
    return float(np.interp(position, *_MOMENT))


def wave_moments(length_m: float, breadth_m: float, block: float, positions: Floats) -> tuple[Floats, Floats]:
    """The hogging and the sagging wave moment."""
    scale = wave_coefficient(length_m) * length_m / 1000 * length_m * np.interp(positions, *_MOMENT)
    return scale * 0.19 * breadth_m * block, scale * 0.11 * breadth_m * (block + 0.7)


def sagging_over_hogging(block: float) -> float:
    """The ratio of the two wave moments, which is the same for any length and place."""
    block = max(block, LEAST_BLOCK_COEFFICIENT)
    return 0.11 * (block + 0.7) / (0.19 * block)


def shear_distribution(positions: Floats, aft: float, fore: float) -> Floats:
    """The shape that UR S11 and the CSR share, with a factor on its after and its fore peak."""
    return np.interp(positions, _SHEAR_POSITIONS, (0, 0.92 * aft, 0.92 * aft, 0.7, 0.7, fore, fore, 0))


def wave_shears(length_m: float, breadth_m: float, block: float, positions: Floats) -> tuple[Floats, Floats]:
    """The positive and the negative wave shear force."""
    scale = wave_coefficient(length_m) * length_m / 1000 * 0.3 * breadth_m * (block + 0.7)
    ratio = 190 * block / (110 * (block + 0.7))
    return scale * shear_distribution(positions, ratio, 1), scale * shear_distribution(positions, 1, ratio)


def least_inertia(length_m: float, breadth_m: float, block: float) -> float:
    """Amidships, on gross scantlings, in m⁴."""
    block = max(block, LEAST_BLOCK_COEFFICIENT)
    return 3 * wave_coefficient(length_m) * length_m**3 * breadth_m * (block + 0.7) / 1e8


def tapered_stress(positions: Floats, amidships_MPa: float, at_ends_MPa: float) -> Floats:
    """A permissible bending stress along the ship."""
    return np.interp(positions, MIDSHIP_TAPER, (at_ends_MPa, amidships_MPa, amidships_MPa, at_ends_MPa))
