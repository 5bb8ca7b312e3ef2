"""The loads and limits of IACS UR S11A for container ships, in MN·m, MN and MPa.

A position is a share of the length from aft. Loads are sizes, and so positive.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from hullgui.runtime.arrays import Floats

RANGES = {"L/B": (5.0, 9.0), "B/T": (2.0, 6.0), "Cb": (0.55, 0.9)}
"""The proportions for which the wave loads hold."""
CHECKED_POSITIONS = (0.2, 0.75)
SHORTEST_ULTIMATE_M = 150.0
WIDEST_WITHOUT_WHIPPING_M = 32.26
BENDING_MPA = 235 / 1.24
SHEAR_MPA = 235 / (1.13 * math.sqrt(3))
"""The permissible stresses in mild steel."""
STIFFNESS = 1.55e-4
"""The least net inertia in m⁴, over the length and the total moment."""


class ContainerHull(NamedTuple):
    """The particulars that the wave loads depend on."""

    length_m: float
    breadth_m: float
    draught_m: float
    block: float
    waterplane: float
    bow_flare: float

    def wave_parameter(self, reference_m: float = 315.0) -> float:
        """C. The reference is 315 m for moments and 330 m for shear forces."""
        root = math.sqrt(self.length_m / (reference_m * self.waterplane**-1.3))
        return 1 - 1.5 * math.pow(1 - root, 2.2) if root <= 1 else 1 - 0.45 * math.pow(root - 1, 1.7)

    @property
    def hogging_factor(self) -> float:
        """The non-linear correction in hogging."""
        return min(1.1, 0.3 * self.block / self.waterplane * math.sqrt(self.draught_m))

    @property
    def sagging_factor(self) -> float:
        """The non-linear correction in sagging."""
        slenderness = self.waterplane * math.sqrt(self.block) * math.pow(self.length_m, 0.3)
        return max(1.0, 4.5 * (1 + 0.2 * self.bow_flare) / slenderness)


def wave_moments(hull: ContainerHull, positions: Floats) -> tuple[Floats, Floats]:
    """The hogging and the sagging wave moment."""
    scale = 1.5 * _scale(hull, 315.0) * hull.length_m**3
    hogging = np.interp(positions, (0, 0.1, 0.35, 0.55, 0.8, 1), (0, 0.15, 1, 1, 0.25, 0))
    sagging = np.interp(positions, (0, 0.35, 0.6, 1), (0, 1, 1, 0))
    return scale * hull.hogging_factor * hogging, scale * hull.sagging_factor * sagging


def wave_shears(hull: ContainerHull, positions: Floats) -> tuple[Floats, Floats]:
    """The positive and the negative wave shear force."""
    scale, hog, sag = _scale(hull, 330.0) * hull.length_m**2, hull.hogging_factor, hull.sagging_factor
    aft_hog, fore_hog = 5.2 * (0.3 + 0.7 * hog), 5.7 * hog
    aft_sag, fore_sag = 5.2 * (0.3 + 0.7 * sag), 5.7 * (0.25 + 0.75 * sag)
    positive = (0, 0.15, 0.3, 0.4, 0.55, 0.65, 0.85, 1), (0, aft_hog, aft_hog, 4, 4, fore_sag, fore_sag, 0)
    negative = (
        (0, 0.15, 0.3, 0.4, 0.5, 0.6, 0.75, 1),
        (aft_sag / 4, aft_sag, aft_sag, 4, 4, fore_hog, fore_hog, 0),
    )
    return scale * np.interp(positions, *positive), scale * np.interp(positions, *negative)


def bow_flare(deck_area_m2: float, waterplane_area_m2: float, length_m: float, height_m: float) -> float:
    """fBow, from the areas forward of 0.8 L and the deck's height above the water at the fore end."""
    return (deck_area_m2 - waterplane_area_m2) / (0.2 * length_m * height_m)


def _scale(hull: ContainerHull, reference_m: float) -> float:
    # A very short hull would have a negative C.
    wave = max(hull.wave_parameter(reference_m), 0.0)
    return 0.85 * wave * hull.waterplane * math.pow(hull.breadth_m / hull.length_m, 0.8) / 1000
