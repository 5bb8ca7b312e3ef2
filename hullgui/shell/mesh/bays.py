"""The plating between two supports: where its nodes lie, its residual stress and its initial deflection."""

from __future__ import annotations

import math
from bisect import bisect_right
from itertools import pairwise

import numpy as np

from hullgui.model.geometry import Vector
from hullgui.model.materials import Material
from hullgui.runtime.constants import POISSON
from hullgui.runtime.progress import give_way
from hullgui.shell.mesh.members import PlateChain, ShellPlate
from hullgui.shell.mesh.outline import MeshStrip
from hullgui.shell.mesh.sizing import MeshSizes, panel_width

_KNUCKLE = math.radians(0.2)
_BUCKLING_FACTOR = math.pi**2 / (12 * (1 - POISSON**2))
_OUTSTAND = 4 * 0.425
"""The buckling coefficient of an outstand, on twice its width."""


class MeshedBay:
    """A bay of a wall, between two positions on it. An edge that is not free is welded."""

    def __init__(
        self, chain: PlateChain, low: float, high: float, is_free: tuple[bool, bool], sizes: MeshSizes
    ) -> None:
        self.chain, self.low, self.high, self.is_free = chain, low, high, is_free
        self._sizes = sizes
        self._plates = chain.between(low, high)
        self._main = max(self._plates, key=lambda part: part[2] - part[1])[0]
        self._panel = panel_width(high - low, sum(is_free))
        self._block = self._tension_block()
        self.positions = sizes.with_middles(self._divide())
        """Of its nodes, both ends included."""
        self._node_lines = self._find_node_lines()

    @property
    def buckle_count(self) -> int:
        """The half-waves across it."""
        return len(self._node_lines) - 1

    def deflection(self, position: float) -> tuple[dict[int, float], Vector]:
        """The half-waves in the model's length, and the amplitude in y and z. The first goes to the left.

        A panel wider than its span is dished evenly, but for half a span beside each support.
        """
        index = min(max(bisect_right(self._node_lines, position) - 1, 0), self.buckle_count - 1)
        low, high = self._node_lines[index : index + 2]
        plate = self.chain.plate_at((max(low, self.low) + min(high, self.high)) / 2)
        side = min(high - low, self._sizes.span_m(plate))
        shape = math.sin(math.pi * min((position - low) / side, (high - position) / side, 0.5))
        rise = (-1) ** index * shape * side * plate.imperfections.plate_deflection_ratio
        ny, nz = self.chain.normal(position)
        return self._sizes.half_waves(plate, side), (rise * ny, rise * nz)

    def strips(self, nodes: list[int]) -> list[MeshStrip]:
        """The strips between its nodes. Their residual stresses balance."""
        edges = list(pairwise(self.positions))
        steels = [mean_steel(self.chain, low, high) for low, high in edges]
        pulled = [self._share_in_tension(low, high) for low, high in edges]
        tension = sum(a * steel.yield_MPa * share for (a, steel), share in zip(steels, pulled, strict=True))
        pressed = sum(area * (1 - share) for (area, _), share in zip(steels, pulled, strict=True))
        strips = []
        for pair, (low, high), (area, steel), share in zip(
            pairwise(nodes), edges, steels, pulled, strict=True
        ):
            stress = share * steel.yield_MPa - (1 - share) * min(tension / pressed, steel.yield_MPa)
            bays = self._sizes.bays[self.chain.plate_at((low + high) / 2).span_m]
            strips.append(MeshStrip(*pair, area, steel, bays, stress))
        return strips

    def _side(self, plate: ShellPlate) -> float:
        return min(self._panel, plate.buckle_m, self._sizes.span_m(plate))

    def _tension_block(self) -> float:
        """The width at tensile yield beside each weld.

        A bay wider than its span has the blocks of a square one, since they come from the welds alone.
        The compression between them is at most what buckles the plate.
        """
        plate, width, welds = self._main, self.high - self.low, 2 - sum(self.is_free)
        if not welds:
            return 0.0
        ratio, span = plate.imperfections.residual_stress_ratio, self._sizes.span_m(plate)
        block = min(self._panel, span) * ratio / (2 * (1 + ratio))
        side = self._side(plate)
        coefficient = (1 + (side / min(self._panel, plate.buckle_m)) ** 2) ** 2
        if welds == 1:
            coefficient = min(coefficient, _OUTSTAND)
        buckling = coefficient * _BUCKLING_FACTOR * (plate.thickness_m / side) ** 2
        most = buckling * plate.steel.youngs_modulus_MPa / plate.steel.yield_MPa
        return min(block, width * most / (1 + most) / welds)

    def _share_in_tension(self, low: float, high: float) -> float:
        first = 0.0 if self.is_free[0] else min(high, self.low + self._block) - low
        last = 0.0 if self.is_free[1] else high - max(low, self.high - self._block)
        return min((max(first, 0.0) + max(last, 0.0)) / (high - low), 1.0)

    def _count_across(self, plate: ShellPlate) -> int:
        """The elements across one buckle. A narrow one has fewer, to keep their shape."""
        return min(max(2 * round(self._side(plate) / self._sizes.element_m), 2), self._sizes.across_a_buckle)

    def _weld_width(self) -> float:
        """That of the tension block. One too narrow for an element is spread over a wider one."""
        even = min(self._side(self._main) / self._count_across(self._main), 2 * self._sizes.element_m)
        least = max(even / 6, self._sizes.least_m)
        return self._block if self._block >= least else even + (least - even) * self._block / least

    def _step(self, plate: ShellPlate) -> float:
        """The width of the elements between the welds."""
        side, count = self._side(plate), self._count_across(plate)
        step = side / count
        if count > 2 and plate.buckle_m > self._panel and not all(self.is_free):
            step = (side - 2 * min(self._weld_width(), step)) / (count - 2)
        return min(max(step, self._sizes.element_m / 5), 2 * self._sizes.element_m)

    def _divide(self) -> list[float]:
        marks, least = [self.low, self.high], self._sizes.least_m

        def mark(position: float, clearance: float) -> None:
            if min(abs(position - other) for other in marks) >= max(clearance, least) * (1 - 1e-9):
                marks.append(position)

        seams = [(before, after, at) for (before, _, at), (after, _, _) in pairwise(self._plates)]
        for before, after, at in sorted(seams, key=lambda seam: -_turn(*seam[:2])):
            if _turn(before, after) > _KNUCKLE:
                mark(at, min(self._step(before), self._step(after)) / 4)
        if self._count_across(self._main) > 2:
            weld = self._weld_width()
            for is_free, at in zip(self.is_free, (self.low + weld, self.high - weld), strict=True):
                if not is_free:
                    mark(at, min(weld, self._step(self._main)) / 2)
        for before, after, at in seams:
            if _make(before) != _make(after):
                mark(at, min(self._step(before), self._step(after)) / 3)

        positions = []
        for low, high in pairwise(sorted(marks)):
            steps = sum(
                (far - near) / self._step(plate) for plate, near, far in self.chain.between(low, high)
            )
            count = max(math.ceil(steps - 0.25), 1)
            if count > 2 and not seams:
                count += count % 2  # A node on the buckle's crest.
            positions += [low + (high - low) * index / count for index in range(count)]
        return [*positions, self.high]

    def _find_node_lines(self) -> list[float]:
        """The positions between its buckles. A free edge is a crest, so the line beside it lies outside."""
        give_way()
        if all(self.is_free) and self._main.buckle_m > self.high - self.low:
            return [-math.inf, math.inf]
        places = [self.low, *(far for _, _, far in self._plates)]
        steps = [(far - near) / min(self._panel, plate.buckle_m) for plate, near, far in self._plates]
        phases = np.cumsum([0.0, *steps])
        first, last = (0.5 * is_free for is_free in self.is_free)
        count = max(round(phases[-1] + first + last), 1 + all(self.is_free))
        wanted = (np.arange(count + 1) - first) * phases[-1] / (count - first - last)
        lines: list[float] = np.interp(wanted, phases, places).tolist()
        if self.is_free[0]:
            lines[0] = 2 * self.low - lines[1]
        if self.is_free[1]:
            lines[-1] = 2 * self.high - lines[-2]
        return lines


def mean_steel(chain: PlateChain, low: float, high: float) -> tuple[float, Material]:
    """The area between two positions in m², and its steel averaged by area."""
    parts = [(plate.steel, (far - near) * plate.thickness_m) for plate, near, far in chain.between(low, high)]
    area = sum(own for _, own in parts)
    if len(parts) == 1:
        return area, parts[0][0]
    return area, Material.model_construct(
        yield_MPa=sum(steel.yield_MPa * own for steel, own in parts) / area,
        youngs_modulus_MPa=sum(steel.youngs_modulus_MPa * own for steel, own in parts) / area,
    )


def _turn(before: ShellPlate, after: ShellPlate) -> float:
    return abs(math.remainder(after.line.heading(0.0) - before.line.heading(before.line.length), math.tau))


def _make(plate: ShellPlate) -> tuple[object, ...]:
    """What a seam must change to deserve a node."""
    return plate.thickness_m, plate.steel, plate.span_m, round(1 / plate.line.radius, 6)
