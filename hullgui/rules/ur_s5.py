"""The height at which IACS UR S5 takes the section modulus at deck. Metres."""

from __future__ import annotations

import numpy as np

from hullgui.runtime.arrays import Floats


def levers(y: Floats, z: Floats, neutral_axis: float, deck_at_side: float, breadth: float) -> Floats:
    """The distance of each point from the neutral axis. Above the deck at side it counts in part."""
    above = np.maximum((z - neutral_axis) * (0.9 + 0.2 * np.abs(y) / breadth), deck_at_side - neutral_axis)
    return np.where(z > deck_at_side, above, np.abs(z - neutral_axis))


def deck_lever(y: Floats, z: Floats, neutral_axis: float, deck_at_side: float, breadth: float) -> float:
    """V, by which the inertia is divided. The points are those of the continuous members."""
    above = levers(y, z, neutral_axis, deck_at_side, breadth)[z > deck_at_side]
    return float(above.max(initial=deck_at_side - neutral_axis))
