"""Constructions with straight lines and arcs."""

from __future__ import annotations

import math

import shapely

from hullgui.model.geometry import MidLine, Vector
from hullgui.runtime.errors import InputError

MAX_ARC_DEG = 350.0
_FAR_M = 1e4


def crossings(line: MidLine, other: MidLine) -> list[Vector]:
    """Where two lines cross or touch. The points lie exactly on `line`."""
    common = shapely.intersection(shapely.LineString(line.polyline()), shapely.LineString(other.polyline()))
    points = (
        part for part in shapely.get_parts(common) if isinstance(part, shapely.Point) and not part.is_empty
    )
    return [line.point(line.nearest((point.x, point.y))) for point in points]


def crossing_along(line: MidLine, through: Vector, heading: float) -> Vector | None:
    """The nearest place where an endless straight line through a point meets `line`."""
    dy, dz = _FAR_M * math.cos(heading), _FAR_M * math.sin(heading)
    ray = MidLine((through[0] - dy, through[1] - dz), (through[0] + dy, through[1] + dz))
    return min(crossings(line, ray), key=lambda point: math.dist(point, through), default=None)


def is_left(line: MidLine, point: Vector) -> bool:
    """Whether a point lies to the left of a line, as seen walking from its start to its end."""
    distance = line.nearest(point)
    (y, z), (ny, nz) = line.point(distance), line.left_normal(distance)
    return (point[0] - y) * ny + (point[1] - z) * nz >= 0


def arc_through(start: Vector, end: Vector, point: Vector) -> MidLine:
    """The arc from `start` to `end` through a point, turning no further than a plate may."""
    turn = MidLine(point, end).heading(0) - MidLine(start, point).heading(0)
    degrees = 2 * math.degrees(math.remainder(turn, math.tau))
    return MidLine(start, end, min(max(degrees, -MAX_ARC_DEG), MAX_ARC_DEG))


def arc_of_radius(start: Vector, end: Vector, radius: float, towards: Vector) -> MidLine:
    """The shorter arc of a radius in metres between two points, bulging to the side of `towards`."""
    half_chord = math.dist(start, end) / 2
    if radius < half_chord - 1e-9:
        raise InputError(f"the radius must be at least {half_chord:.4g} m to span these two points")
    degrees = 2 * math.degrees(math.asin(min(half_chord / radius, 1.0)))
    return MidLine(start, end, -degrees if is_left(MidLine(start, end), towards) else degrees)


def is_same(line: MidLine, other: MidLine, tolerance: float) -> bool:
    """Whether two lines coincide, in either direction."""
    ends = (other.start, other.end), (other.end, other.start)
    return any(max(math.dist(line.start, a), math.dist(line.end, b)) <= tolerance for a, b in ends) and (
        math.dist(line.point(line.length / 2), other.point(other.length / 2)) <= tolerance
    )
