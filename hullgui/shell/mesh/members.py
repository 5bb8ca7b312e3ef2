"""What the mesher takes: plating from one junction or free edge to the next, and what stands on it."""

from __future__ import annotations

import math
from bisect import bisect_right
from collections.abc import Sequence
from itertools import accumulate
from typing import NamedTuple

from hullgui.model.geometry import MidLine, Vector
from hullgui.model.materials import Material
from hullgui.model.profiles import Scantling
from hullgui.model.section import Imperfections

NO_LENGTH_M = 1e-7


class ShellPlate(NamedTuple):
    """A flat or an arc of one thickness."""

    line: MidLine
    thickness_m: float
    steel: Material
    span_m: float
    """Between its frames."""
    imperfections: Imperfections
    buckle_m: float = math.inf
    """The width of a buckle, where a curve or a knuckle keeps it narrower than its bay."""


class ShellStiffener(NamedTuple):
    """A longitudinal."""

    position_m: float
    """Along its wall."""
    side: int
    """1 on the left of the wall, and -1 on the right."""
    scantling: Scantling
    steel: Material
    is_continuous: bool = True


class ShellLump(NamedTuple):
    """Steel that yields but cannot buckle."""

    point: Vector
    area_m2: float
    steel: Material


class PlateChain:
    """Plates end to end. Positions are metres from the start of the first."""

    def __init__(self, plates: Sequence[ShellPlate]) -> None:
        self.plates = plates
        self.starts = [0.0, *accumulate(plate.line.length for plate in plates)]
        self.length = self.starts.pop()

    def plate_at(self, position: float) -> ShellPlate:
        return self._locate(position)[0]

    def point(self, position: float) -> Vector:
        plate, distance = self._locate(position)
        return plate.line.point(distance)

    def normal(self, position: float) -> Vector:
        """The unit vector to the left."""
        plate, distance = self._locate(position)
        return plate.line.left_normal(distance)

    def between(self, low: float, high: float) -> list[tuple[ShellPlate, float, float]]:
        """The plates that lie between two positions, each with the positions that it covers."""
        found = []
        for index in range(max(bisect_right(self.starts, low) - 1, 0), len(self.plates)):
            plate, start = self.plates[index], self.starts[index]
            if start >= high:
                break
            near, far = max(low, start), min(high, start + plate.line.length)
            if far - near > NO_LENGTH_M:
                found.append((plate, near, far))
        return found

    def _locate(self, position: float) -> tuple[ShellPlate, float]:
        index = max(bisect_right(self.starts, position) - 1, 0)
        return self.plates[index], position - self.starts[index]


class ShellWall(NamedTuple):
    """Plating from one junction or free edge to the next."""

    plating: PlateChain
    stiffeners: tuple[ShellStiffener, ...]
    """In order along it."""
    joints: tuple[int | None, int | None]
    """The number of the junction at each end, or None for a free edge."""
    is_ring: bool = False
    """It closes on itself, and its joint is no junction."""
