"""Interaction equations for loads that act together.

mv, mh, f and t are the vertical moment, horizontal moment, shear force and torque, each over its own
capacity. A usage is the factor by which all loads must be divided to lie on the equation: failure is above 1.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence

import numpy as np
from numpy.typing import ArrayLike

from hullgui.model.capacity import Exponents
from hullgui.runtime.arrays import Floats

_NEWTON_STEPS = 12


def power_sum_usage(ratios: Sequence[ArrayLike], exponents: Sequence[float]) -> Floats:
    """The usage for an equation such as mv^n + mh^m + t^r = 1. Ratios are numbers or arrays, of any sign."""
    sizes = np.abs(np.stack(np.broadcast_arrays(*ratios), axis=-1).astype(np.float64))
    largest, powers = sizes.max(axis=-1, keepdims=True), np.array(exponents)
    is_plain = (largest == 0) | np.isinf(largest)
    sizes = np.where(is_plain, np.eye(len(powers))[0], sizes / np.where(is_plain, 1.0, largest))
    # The logarithm of the sum is convex in that of the usage, so Newton's method cannot overshoot.
    growth = np.ones_like(largest)
    for _ in range(_NEWTON_STEPS):
        terms = (sizes / growth) ** powers
        total = terms.sum(axis=-1, keepdims=True)
        step = np.log(total) * total / (terms * powers).sum(axis=-1, keepdims=True)
        growth = growth * np.exp(step)
        if not (np.abs(step) > 1e-9).any():
            break
    usage: Floats = (largest * growth)[..., 0]
    return usage


def moment_shares(shear: Floats, torsion: Floats, exponents: Exponents) -> tuple[Floats, Floats]:
    """The shares of the vertical and the horizontal capacity that are left beside f and t, from 0 to 1."""
    e = exponents
    beside_torsion = (1 - torsion**e.torsion) ** (1 / e.bending_with_torsion)
    return (
        beside_torsion * (1 - shear**e.shear_with_vertical) ** (1 / e.vertical_with_shear),
        beside_torsion * (1 - shear**e.shear_with_horizontal) ** (1 / e.horizontal_with_shear),
    )


def combined_usage(
    bending: Callable[[Floats, Floats], Floats],
    loads: Sequence[ArrayLike],
    exponents: Exponents,
    tolerance: float = 1e-9,
) -> Floats:
    """All four loads: the moments against an interaction curve that f and t have shrunk.

    `loads` holds the vertical moment, the horizontal moment, f and t, as numbers or arrays. `bending` gives
    the usage of moments alone, or NaN. The result is at most `tolerance` of itself too high.
    """
    given = np.array(np.broadcast_arrays(*loads), dtype=np.float64)
    vertical, horizontal, shear, torsion = given.reshape(4, -1)
    shear, torsion = np.abs(shear), np.abs(torsion)
    alone = bending(vertical, horizontal)
    plating = power_sum_usage((shear, torsion), (exponents.shear_with_torsion,) * 2)
    usage = np.maximum(alone, plating)
    mixed = np.flatnonzero((alone > 0) & (plating > 0) & np.isfinite(usage))
    low, high = usage[mixed], np.full(len(mixed), np.inf)
    trial = low * (1 + tolerance)
    while len(mixed):
        shares = moment_shares(shear[mixed] / trial, torsion[mixed] / trial, exponents)
        shrunk = bending(vertical[mixed] / shares[0], horizontal[mixed] / shares[1])
        # The usage on the shrunk curve falls as the trial rises, so the answer lies between the two.
        low, high = np.maximum(low, np.minimum(trial, shrunk)), np.minimum(high, np.maximum(trial, shrunk))
        usage[mixed] = high
        unsettled = high > low * (1 + tolerance)
        mixed, low, high = mixed[unsettled], low[unsettled], high[unsettled]
        trial = np.minimum((low + high) / 2, 1.5 * low)
    return usage.reshape(given.shape[1:])
