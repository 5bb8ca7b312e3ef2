"""Where a point that is being placed most likely belongs."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from hullgui.editing.lines import arc_through, crossing_along
from hullgui.editing.picking import nearest_within, plate_crossings, plate_ends, strakes_near
from hullgui.model.figure import figure_of
from hullgui.model.geometry import MidLine, Vector
from hullgui.model.layout import TOLERANCE_M
from hullgui.model.placement import tidy
from hullgui.model.project import Structure

_ALIGNMENT_SHARE = 0.5
"""Of the reach. Lining up with a distant end pulls less than what is under the pointer."""


class Snap(NamedTuple):
    """The point that the pointer is drawn to, and what drew it there."""

    point: Vector
    kind: str = ""
    """What it snapped to, in words; empty for the grid or nothing."""
    guides: tuple[Vector, ...] = ()
    """Points that it is level with, or plumb above or below."""


class _Coordinate(NamedTuple):
    value: float
    source: Vector | None = None


def snap(
    structure: Structure, point: Vector, reach: float, grid: float, anchor: Vector | None = None
) -> Snap:
    """Draw a point to the plating or the grid nearby.

    `reach` and `grid` are in metres, and a grid of 0 is none. `anchor` is where the line started.
    """
    near = strakes_near(structure, point, reach)
    lines = [strake.line for strake in near]
    for kind, places in (
        ("end", plate_ends(near)),
        ("intersection", plate_crossings(near)),
        *_squarely(lines, anchor),
        ("midpoint", [line.point(line.length / 2) for line in lines]),
    ):
        if found := nearest_within(places, point, reach):
            return Snap(tidy(found), kind)
    y, z = (_coordinate(structure, point, axis, reach, grid, anchor) for axis in (0, 1))
    if lines:
        return _on_plate(lines[0], point, y, z, reach)
    guides = tuple(each.source for each in (y, z) if each.source and each.source != anchor)
    kind = "vertical" if y.source == anchor else "horizontal" if z.source == anchor else ""
    return Snap(tidy((y.value, z.value)), kind if anchor else "", guides)


def snap_offset(by: Vector, reach: float, grid: float) -> Vector:
    """A drag's displacement in whole grid steps, and straight across or up if it nearly is."""
    dy, dz = by
    if min(abs(dy), abs(dz)) <= max(reach, 0.15 * max(abs(dy), abs(dz))):
        dy, dz = (dy, 0.0) if abs(dy) > abs(dz) else (0.0, dz)
    return tidy((on_grid(dy, grid), on_grid(dz, grid)))


def on_grid(value: float, grid: float) -> float:
    """The nearest multiple of `grid`, or the value itself if the grid is 0."""
    return round(value / grid) * grid if grid else value


def _squarely(lines: list[MidLine], anchor: Vector | None) -> list[tuple[str, list[Vector]]]:
    """Where the lines are met from the anchor. On a cambered deck, plumb is meant more often than square."""
    if anchor is None:
        return []
    apart = [line for line in lines if line.distance_to(anchor) > TOLERANCE_M]
    feet = [line.point(at) for line in apart if 0 < (at := line.nearest(anchor)) < line.length]
    plumb, level = (
        [met for line in apart if (met := crossing_along(line, anchor, way))] for way in (math.pi / 2, 0)
    )
    square = [foot for foot in feet if nearest_within([*plumb, *level], foot, 1e-6)]
    return [("right angle", square), ("vertical", plumb), ("horizontal", level), ("right angle", feet)]


def _coordinate(
    structure: Structure, point: Vector, axis: int, reach: float, grid: float, anchor: Vector | None
) -> _Coordinate:
    if anchor is not None and abs(anchor[axis] - point[axis]) <= reach:
        return _Coordinate(anchor[axis], anchor)
    if abs(point[axis]) <= reach * _ALIGNMENT_SHARE:
        return _Coordinate(0.0)
    ends = [end for strake in figure_of(structure).strakes for end in (strake.line.start, strake.line.end)]
    if ends:
        offsets = np.abs(np.array(ends) - point)
        best = int(np.lexsort((offsets[:, 1 - axis], offsets[:, axis].round(6)))[0])
        if offsets[best, axis] <= reach * _ALIGNMENT_SHARE:
            return _Coordinate(ends[best][axis], ends[best])
    return _Coordinate(on_grid(point[axis], grid))


def _on_plate(line: MidLine, point: Vector, y: _Coordinate, z: _Coordinate, reach: float) -> Snap:
    """Where the plate meets a guide or, failing that, the grid line that crosses it most squarely."""
    distance = line.nearest(point)
    heading = line.heading(distance)
    options = [(y, math.pi / 2, abs(math.cos(heading))), (z, 0.0, abs(math.sin(heading)))]
    usable = [option for option in options if option[2] > 0.2]
    guide, direction, _ = max(usable, key=lambda option: (option[0].source is not None, option[2]))
    met = crossing_along(line, (y.value, z.value), direction)
    if met is None or (line.arc_deg and math.dist(met, point) > 3 * reach):
        return Snap(tidy(line.point(distance)), "on plate")
    return Snap(tidy(met), "on plate", (guide.source,) if guide.source else ())


def snap_arc(
    structure: Structure, start: Vector, end: Vector, point: Vector, reach: float
) -> tuple[MidLine, str]:
    """The arc through a point, or one close by that is tangent to a plate at its ends or is a round share."""
    chord = MidLine(start, end).heading(0)
    options = []
    for place, sense in ((start, 1), (end, -1)):
        for strake in strakes_near(structure, place, TOLERANCE_M):
            half = math.remainder(chord - strake.line.heading(strake.line.nearest(place)), math.pi)
            options.append((2 * sense * math.degrees(half), "tangent"))
    options += [(degrees, "") for degrees in (90.0, -90.0, 180.0, -180.0)]
    arcs = [
        (MidLine(start, end, round(degrees, 6)), kind) for degrees, kind in options if abs(degrees) > 0.01
    ]
    near = [(arc, kind) for arc, kind in arcs if arc.distance_to(point) <= reach]
    free = arc_through(start, end, point), ""
    return min(near, key=lambda pair: round(pair[0].distance_to(point), 6), default=free)
