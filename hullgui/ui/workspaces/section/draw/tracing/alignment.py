"""How a drawing or a picture lies in the section's plane."""

from __future__ import annotations

import cmath
import math
from typing import NamedTuple

from hullgui.model.geometry import Vector
from hullgui.runtime.errors import InputError

_SHORTEST_M = 0.001


class Alignment(NamedTuple):
    """A scale, a turn and a shift. As complex numbers, y + iz in metres is `factor` * point + `shift`."""

    factor: complex
    shift: complex = 0j

    @property
    def turn_deg(self) -> float:
        """Anticlockwise."""
        return math.degrees(cmath.phase(self.factor))

    def to_section(self, point: Vector) -> Vector:
        placed = self.factor * complex(*point) + self.shift
        return (placed.real, placed.imag)

    def to_source(self, point: Vector) -> Vector:
        own = (complex(*point) - self.shift) / self.factor
        return (own.real, own.imag)

    def by_coordinates(self, picked: tuple[Vector, Vector], true: tuple[Vector, Vector]) -> Alignment:
        """Scaled, turned and moved so that two points, as they lie now, come to their true places."""
        if min(math.dist(*true), math.dist(*picked) * 1e6) < _SHORTEST_M:
            raise InputError("the two points must lie apart")
        (a, b), (true_a, true_b) = ([complex(*point) for point in pair] for pair in (picked, true))
        change = (true_b - true_a) / (b - a)
        return Alignment(self.factor * change, (self.shift - a) * change + true_a)

    def by_distance(self, picked: tuple[Vector, Vector], first: Vector, distance_m: float) -> Alignment:
        """Scaled and moved, but not turned, so that the first point is at `first` and the second this far."""
        way = cmath.phase(complex(*picked[1]) - complex(*picked[0]))
        second = complex(*first) + cmath.rect(distance_m, way)
        return self.by_coordinates(picked, (first, (second.real, second.imag)))


def aligned_at(origin: Vector, metres_per_unit: float) -> Alignment:
    """Upright, with this point of the source where centreline and baseline meet."""
    return Alignment(complex(metres_per_unit), -metres_per_unit * complex(*origin))
