"""The mid-thickness line of a plate: a straight line or a circular arc. Metres and radians."""

from __future__ import annotations

import math
from typing import NamedTuple

Vector = tuple[float, float]

# Chords stand for an arc within this angle and this gap, so a flat camber is followed as well as a bilge.
CHORD_ANGLE = math.radians(3.0)
CHORD_GAP_M = 0.0005


class MidLine(NamedTuple):
    start: Vector
    end: Vector
    arc_deg: float = 0.0
    """Positive turns anticlockwise, with y to the right and z up."""

    @property
    def turn(self) -> float:
        return math.radians(self.arc_deg)

    @property
    def length(self) -> float:
        chord = math.dist(self.start, self.end)
        return chord / _sinc(self.turn / 2) if self.arc_deg else chord

    @property
    def radius(self) -> float:
        """Infinite for a straight line."""
        return self.length / abs(self.turn) if self.turn else math.inf

    def heading(self, distance: float) -> float:
        """The direction of travel at `distance` from the start, anticlockwise from +y."""
        chord = math.atan2(self.end[1] - self.start[1], self.end[0] - self.start[0])
        return chord + self.turn * (distance / self.length - 0.5) if self.arc_deg else chord

    def point(self, distance: float) -> Vector:
        (y0, z0), (y1, z1) = self.start, self.end
        share = distance / self.length
        if not self.arc_deg:
            return (y0 + share * (y1 - y0), z0 + share * (z1 - z0))
        chord = distance * _sinc(self.turn * share / 2)
        heading = self.heading(distance / 2)
        return (y0 + chord * math.cos(heading), z0 + chord * math.sin(heading))

    def left_normal(self, distance: float) -> Vector:
        heading = self.heading(distance)
        return (-math.sin(heading), math.cos(heading))

    def nearest(self, point: Vector) -> float:
        """The distance from the start of the line's point that is nearest to `point`."""
        length = self.length
        if not self.arc_deg:
            (y0, z0), (y1, z1) = self.start, self.end
            return min(max(((point[0] - y0) * (y1 - y0) + (point[1] - z0) * (z1 - z0)) / length, 0.0), length)
        middle, heading = self.point(length / 2), self.heading(length / 2)
        dy, dz = point[0] - middle[0], point[1] - middle[1]
        along = dy * math.cos(heading) + dz * math.sin(heading)
        if curvature := self.turn / length:
            across = dz * math.cos(heading) - dy * math.sin(heading)
            along = math.atan2(along * curvature, 1 - across * curvature) / curvature
        return min(max(length / 2 + along, 0.0), length)

    def distance_to(self, point: Vector) -> float:
        return math.dist(point, self.point(self.nearest(point)))

    def polyline(self, start: float = 0.0, end: float | None = None) -> list[Vector]:
        """Points at equal steps between two distances, close enough to stand for an arc."""
        end = self.length if end is None else end
        if not self.arc_deg:
            return [self.point(start), self.point(end)]
        step = min(CHORD_ANGLE * self.radius, math.sqrt(8 * self.radius * CHORD_GAP_M))
        chords = min(max(1, math.ceil(abs(end - start) / step - 1e-6)), 500)
        return [self.point(start + (end - start) * index / chords) for index in range(chords + 1)]

    def between(self, start: float, end: float) -> MidLine:
        return MidLine(self.point(start), self.point(end), self.arc_deg * (end - start) / self.length)

    def mirrored(self) -> MidLine:
        """The image in the centreline. Left and right change places on it."""
        return MidLine((-self.start[0], self.start[1]), (-self.end[0], self.end[1]), -self.arc_deg)


def _sinc(angle: float) -> float:
    return math.sin(angle) / angle if angle else 1.0
