"""The hull cut into strips, and each strip's wet section as straight panels."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from hullgui.loads.raos.floating import ShipAtRest
from hullgui.runtime.arrays import Complexes, Floats, Ints

HALF_PANELS = 14
"""The most on one side of a section in one piece."""
_LID_SHARES = np.array([0.17, 0.46, 0.79])
"""Of the waterline's breadth. They are uneven, so that no standing wave has a node at all three."""
_SHARE_FOR_BENDS = 0.35
_BEND_REACH = 0.08
"""Of the girth: how far from a bend the panels are crowded."""
_NEAR_A_BEND = np.array([-_BEND_REACH, -1e-9, 1e-9, _BEND_REACH])
_BEND_PASSED = np.array([0, 0.3, 0.7, 1])
_END_STRIPS = np.array([0.004, 0.012, 0.0375])
"""Further cuts near each end, where the sections change fastest, as shares of the hull's length."""


class WetSections(NamedTuple):
    """Points are Y + iZ in the level axes. Panels run anticlockwise, all strips' in one row."""

    cuts_m: Floats
    """The strips' ends, from the aft perpendicular."""
    starts: Complexes
    ends: Complexes
    first: Ints
    """The index of each strip's first panel, and then the number of panels. A dry strip has none."""
    lids: Floats
    """[strip, point]: Y of some points on the waterline within the hull; NaN if it does not pierce it."""


def cut_wet_sections(ship: ShipAtRest, stations_m: Floats, half_panels: int = HALF_PANELS) -> WetSections:
    """Cut her at the stations and near her ends. Each strip has the section at its middle."""
    stern, bow = ship.hull.ends_m
    near = _END_STRIPS * (bow - stern)
    cuts = np.concatenate([np.clip(stations_m, stern, bow), [stern, bow], stern + near, bow - near])
    cuts = np.unique(cuts.round(9))
    middles = (cuts[1:] + cuts[:-1]) / 2
    sections = [
        _wet_panels(half, depth, ship.heel_rad, half_panels)
        for half, depth in zip(half_outlines(ship, middles), ship.keel_depth_m(middles), strict=True)
    ]
    starts, ends, lids = zip(*sections, strict=True)
    first = np.cumsum([0, *map(len, starts)], dtype=np.int64)
    return WetSections(cuts, np.concatenate(starts), np.concatenate(ends), first, np.array(lids))


def half_outlines(ship: ShipAtRest, x_m: Floats) -> Complexes:
    """[place, point]: y + iz around the port side, from the keel to the middle of the deck."""
    heights = ship.hull.waterlines_m
    sides = np.pad(ship.hull.half_breadths(x_m), ((0, 0), (1, 1)))
    sides[sides < 1e-7 * ship.breadth_m] = 0
    return np.asarray(sides + 1j * np.pad(heights, 1, mode="edge"))


def cut_at_water(line: Complexes, depth_m: float, heel_rad: float) -> Complexes:
    """A half outline up to where it last leaves the water on her low side. It is empty if that is dry."""
    heights = (line * np.exp(-1j * abs(heel_rad))).imag - depth_m
    wet = np.flatnonzero(heights < 0)
    if not len(wet):
        return line[:0]
    last = wet[-1]
    if last == len(line) - 1:
        return line
    share = heights[last] / (heights[last] - heights[last + 1])
    return np.append(line[: last + 1], line[last] + share * (line[last + 1] - line[last]))


def spread_nodes(line: Complexes, panels: int) -> Complexes:
    """`panels` + 1 points along a line, crowded at its bends. A sharp corner takes one or more itself."""
    line = line[np.append(True, np.abs(np.diff(line)) > 1e-9)]
    if len(line) < 2:
        return np.full(panels + 1, line[0])
    edges = np.diff(line)
    girth = np.append(0, np.abs(edges).cumsum())
    girth /= girth[-1]
    # The keel is a bend too, between this side and its mirror image.
    bends = np.abs(np.angle(np.append(edges[0], edges[1:] / edges[:-1])))
    bends[0] = 0.6 * bends[0] if line[0].real == 0 else 0.0
    trials = np.unique(np.clip(np.append(girth[:-1, None] + _NEAR_A_BEND, (0, 1)), 0, 1))
    turned = np.interp(trials[:, None] - girth[:-1], _NEAR_A_BEND, _BEND_PASSED) @ bends
    measure = (1 - _SHARE_FOR_BENDS) * trials + _SHARE_FOR_BENDS * turned / max(bends.sum(), math.pi / 2)
    places = np.interp(np.linspace(measure[0], measure[-1], panels + 1), measure, trials)
    return np.asarray(np.interp(places, girth, line))


def _wet_panels(
    half: Complexes, depth_m: float, heel_rad: float, panels: int
) -> tuple[Complexes, Complexes, Floats]:
    """The starts and ends of one section's panels, and the points of its lid.

    The two sides have the same nodes even at a heel: on a thin section, staggered ones would lock the flow.
    """
    starts, ends = [np.empty(0, complex)], [np.empty(0, complex)]
    for piece in _pieces(half):
        if len(wet := cut_at_water(piece, depth_m, heel_rad)):
            port = spread_nodes(wet, panels)
            starboard = -port[::-1].conj()
            starts += [starboard[:-1], port[:-1]]
            ends += [starboard[1:], port[1:]]
    start, end = (np.concatenate(each) * np.exp(-1j * heel_rad) - 1j * depth_m for each in (starts, ends))
    tiny = 1e-6 * np.abs(half - half[0]).max()
    is_wet = (np.minimum(start.imag, end.imag) < -tiny) & (np.abs(end - start) > tiny)
    start, end = start[is_wet], end[is_wet]
    for point, other in ((start, end), (end, start)):
        dry = point.imag > -tiny
        share = point.imag[dry] / (point.imag[dry] - other.imag[dry])
        point[dry] = (point[dry] + share * (other[dry] - point[dry])).real
    crossings = np.sort(np.concatenate([start.real[start.imag == 0], end.real[end.imag == 0]]))
    if len(crossings) < 2:
        return start, end, np.full(2 * len(_LID_SHARES), np.nan)
    low, high = max(zip(crossings[::2], crossings[1::2], strict=False), key=lambda pair: pair[1] - pair[0])
    # With their mirror images, so that an upright ship stays symmetric.
    return start, end, low + (high - low) * np.append(_LID_SHARES, 1 - _LID_SHARES)


def _pieces(half: Complexes) -> Iterator[Complexes]:
    """The parts of a half outline that have breadth, such as a bulb and the stem above it."""
    has_breadth = np.maximum(half.real[1:], half.real[:-1]) > 0
    changes = np.flatnonzero(np.diff(has_breadth, prepend=False, append=False))
    for first, last in changes.reshape(-1, 2):
        yield half[first : last + 1]
