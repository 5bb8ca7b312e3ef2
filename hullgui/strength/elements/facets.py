"""Curved plating that is drawn as a chain of flats, as a polyline or a file without arcs has it."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import accumulate

import numpy as np

_LEAST_KNUCKLE = math.radians(0.2)
"""A smaller one is a seam whose coordinates were rounded."""
WIDEST_FACET = 60.0
"""In thicknesses. A wider flat buckles by itself well before it yields, whatever curve it stands for."""
_NARROW_M = 0.15
"""Coordinates rounded to a millimetre blur the knuckles of a narrower flat."""


def facet_radii(
    lengths: Sequence[float], thicknesses: Sequence[float], knuckles: Sequence[float]
) -> list[float]:
    """The radius of the curve that each length of plating stands for; infinite if it stands for none.

    `knuckles` are the signed turns, in radians, from each length to the next. A facet is a flat that turns
    the same way at both its edges. A chain of them may also end on a junction.
    """
    flat_of = [0, *accumulate(int(abs(turn) >= _LEAST_KNUCKLE) for turn in knuckles)]
    turns = [0.0, *(turn for turn in knuckles if abs(turn) >= _LEAST_KNUCKLE), 0.0]
    widths = [0.0] * (len(turns) - 1)
    slenderness = widths.copy()
    for flat, length, thickness in zip(flat_of, lengths, thicknesses, strict=True):
        widths[flat] += length
        slenderness[flat] += length / thickness
    is_facet = [turns[flat] * turns[flat + 1] > 0 for flat in range(len(widths))]
    if len(widths) > 2:
        is_facet[0], is_facet[-1] = is_facet[1], is_facet[-2]
    # The larger turn counts, because a chain leaves its tangent by half a turn.
    radii = [
        width / max(abs(turns[flat]), abs(turns[flat + 1]))
        if is_facet[flat] and slenderness[flat] <= WIDEST_FACET
        else math.inf
        for flat, width in enumerate(widths)
    ]
    if len(widths) > 2 and min(widths) < _NARROW_M:
        radii = list(map(min, radii, _smoothed_radii(widths, turns[:-1])))
    return [radii[flat] for flat in flat_of]


def _smoothed_radii(widths: list[float], turns_before: list[float]) -> list[float]:
    """Of the narrow flats, from the turn of the plating around each."""
    middles, headings = np.cumsum(widths) - np.array(widths) / 2, np.cumsum(turns_before)
    behind, ahead = (np.interp(middles + reach, middles, headings) for reach in (-_NARROW_M, _NARROW_M))
    return [
        2 * _NARROW_M / turn if width < _NARROW_M and turn > _LEAST_KNUCKLE else math.inf
        for width, turn in zip(widths, np.abs(ahead - behind).tolist(), strict=True)
    ]
