"""Still-water loads that class societies customarily assume for a ship whose loading is not yet known.

They are no part of UR S11 or UR S11A. A position is a share of the length from aft.
"""

from __future__ import annotations

import numpy as np

from hullgui.rules.csr.loads import still_water_distribution
from hullgui.rules.ur_s11 import wave_coefficient
from hullgui.runtime.arrays import Floats


def still_water_moments(
    length_m: float, breadth_m: float, block: float, positions: Floats
) -> tuple[Floats, Floats]:
    """The hogging and the sagging moment in MN·m, both positive."""
    scale = wave_coefficient(length_m) * length_m / 1000 * length_m * breadth_m
    along = scale * still_water_distribution(positions)
    return along * (0.1225 - 0.015 * block), along * 0.065 * (block + 0.7)


def shear_distribution(positions: Floats) -> Floats:
    """A still-water shear force along the ship, over its largest."""
    return np.interp(positions, (0, 0.15, 0.85, 1), (0, 1, 1, 0))
