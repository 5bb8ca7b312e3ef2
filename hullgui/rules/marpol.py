"""MARPOL Annex I: the length of a side damage, and what regulation 28 measures on a righting-lever curve.

Both are from memory, and unconfirmed.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from hullgui.runtime.arrays import Floats


class Reserve(NamedTuple):
    """The stability that a ship has left beyond her angle of rest."""

    range_deg: float
    """Over which the righting lever is positive, as far as the curve goes."""
    lever_m: float
    """The largest within the required range."""
    area_m_rad: float
    """Under the positive levers within the required range."""


def side_damage_length(length_m: float) -> float:
    """The longitudinal extent of a side damage, in metres."""
    return min(float(length_m ** (2 / 3)) / 3, 14.5)


def measure_reserve(heels_deg: Floats, gz_m: Floats, rest_deg: float, required_range_deg: float) -> Reserve:
    """Measure a curve of righting levers, taken as straight between its points, from the angle of rest."""
    beyond = heels_deg > rest_deg + 1e-3
    heels, levers = np.append(rest_deg, heels_deg[beyond]), np.append(0.0, gz_m[beyond])
    vanishing = heels[-1]
    if len(upsetting := np.flatnonzero(levers < 0)):
        pair = [upsetting[0], upsetting[0] - 1]
        vanishing = np.interp(0.0, levers[pair], heels[pair])
    end = min(vanishing, rest_deg + required_range_deg)
    within = np.append(heels[heels < end], end)
    arms = np.interp(within, heels, levers)
    return Reserve(
        float(vanishing - rest_deg), float(arms.max()), float(np.trapezoid(arms, np.radians(within)))
    )
