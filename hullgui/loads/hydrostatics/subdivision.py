"""A first subdivision of the hull, and the compartments that a hole opens to the sea."""

from __future__ import annotations

from itertools import pairwise, product

import numpy as np
from shapely.geometry.base import BaseGeometry

from hullgui.loads.hydrostatics.buoyancy import compartment_box
from hullgui.loads.hydrostatics.hull_form import HullForm
from hullgui.loads.particulars import Particulars
from hullgui.model.loading import Compartment
from hullgui.runtime.arrays import Floats

_HOLDS = 9
"""Odd, so that the midship section lies within a hold."""
_LEAST_BULKHEAD = 0.45
"""Of the depth or breadth: shorter plating is a girder or a stringer."""
_MOST_CUTS = 3


def divide_hull(ship: Particulars, hull: HullForm, ends: Floats) -> tuple[Compartment, ...]:
    """Make equal holds, divided at the long bulkheads and decks among plates with `ends` (y, z, y, z)."""
    side, keel = float(hull.half_breadths_m.max()), float(hull.waterlines_m[0])
    across = _cuts(ends[:, ::2], ends[:, 1::2], (-side, side), ship.depth_m)
    up = _cuts(ends[:, 1::2], ends[:, ::2], (keel, ship.depth_m), ship.breadth_m)
    bulkheads = np.linspace(*hull.ends_m, _HOLDS + 1).round(3).tolist()
    rooms = []
    for hold, x in zip(range(_HOLDS, 0, -1), pairwise(bulkheads), strict=True):
        section = hull.section(sum(x) / 2)
        for (level, z), (lane, y) in product(enumerate(pairwise(up)), enumerate(pairwise(across))):
            words = f"Hold {hold}", _lane_name(across, lane), _level_name(len(up) - 1, level)
            room = Compartment(name=" ".join(filter(None, words)), x_m=x, y_m=y, z_m=z)
            if section.intersection(compartment_box(room)).area > 0.002 * section.area:
                rooms.append(room)
    return tuple(rooms)


def compartments_reached(
    hull: HullForm, rooms: tuple[Compartment, ...], holes: BaseGeometry, x: float, length_m: float
) -> set[int]:
    """The indices of the compartments that holes of this length, centred on x, touch."""
    inside, reach = holes.intersection(hull.section(x)), length_m / 2
    return {
        index
        for index, room in enumerate(rooms)
        if room.x_m[0] < x + reach
        and room.x_m[1] > x - reach
        and inside.intersection(compartment_box(room)).area > 1e-6
    }


def _cuts(place: Floats, extent: Floats, limits: tuple[float, float], span_m: float) -> list[float]:
    """The limits, and between them the places at which long plating stands square to the axis."""
    square = np.abs(place[:, 0] - place[:, 1]) < 1e-3
    places, which = np.unique(place[square, 0].round(3), return_inverse=True)
    lengths = np.bincount(which, np.abs(extent[square, 0] - extent[square, 1]), len(places))
    margin = 0.02 * (limits[1] - limits[0])
    fit = (lengths > _LEAST_BULKHEAD * span_m) & (places > limits[0] + margin) & (places < limits[1] - margin)
    # Those as long as the last one kept are kept too, so that a symmetric ship stays symmetric.
    least = np.sort(lengths[fit])[-_MOST_CUTS:][:1].sum()
    return [
        round(limits[0], 3),
        *(places[fit & (lengths > least - 1e-6)][:6] + 0.0).tolist(),
        round(limits[1], 3),
    ]


def _lane_name(cuts: list[float], lane: int) -> str:
    lanes, low, high = len(cuts) - 1, cuts[lane], cuts[lane + 1]
    if low < 0 < high:
        return "centre" if lanes > 1 else ""
    side, from_shell = ("port", lanes - 1 - lane) if low >= 0 else ("starboard", lane)
    if from_shell == 0:
        return f"{side} wing" if lanes > 2 else side
    return side if from_shell == 1 else f"{side} {from_shell}"


def _level_name(levels: int, level: int) -> str:
    if levels == 1:
        return ""
    return "bottom" if level == 0 else "upper" if level == levels - 1 else f"level {level}"
