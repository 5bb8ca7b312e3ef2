"""Runs: plating followed through its seams from one junction or free edge to the next.

Division works on runs and never on plates, so that neither a seam nor a plate's direction can matter.
"""

from __future__ import annotations

import math
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property
from itertools import accumulate, pairwise
from typing import NamedTuple

from hullgui.model.layout import PlacedStiffener, Strake
from hullgui.model.network import Network, Node, network_of
from hullgui.model.project import Structure
from hullgui.runtime.caches import owned
from hullgui.runtime.progress import give_way

NO_LENGTH_M = 1e-9


class RunPiece(NamedTuple):
    """A stretch of one strake. `end` is below `start` where the run goes against the strake."""

    strake: Strake
    start: float
    end: float

    @property
    def length(self) -> float:
        """Along the mid-line, m."""
        return abs(self.end - self.start)

    @property
    def area(self) -> float:
        """In m²."""
        return self.length * self.strake.thickness_mm / 1000

    def heading(self, distance: float) -> float:
        """The run's direction of travel at a distance along the strake."""
        return self.strake.line.heading(distance) + (0.0 if self.end > self.start else math.pi)

    @property
    def curvature(self) -> float:
        """In 1/m, positive where the run turns anticlockwise."""
        line = self.strake.line
        if not line.arc_deg:
            return 0.0
        return line.turn / line.length * (1 if self.end > self.start else -1)

    def turn_from(self, before: RunPiece) -> float:
        """The knuckle between the end of another piece and the start of this one, in radians."""
        return math.remainder(self.heading(self.start) - before.heading(before.end), math.tau)


class StiffenerPosition(NamedTuple):
    """A stiffener at its distance along a run."""

    position: float
    stiffener: PlacedStiffener
    strake: Strake


class Run:
    """Positions are metres from the first node. A ring has no junction, and repeats beyond its ends."""

    def __init__(self, first: Node, last: Node, steps: list[tuple[RunPiece, list[PlacedStiffener]]]) -> None:
        self.first = first
        self.last = last
        self.is_ring = first.kind == "seam"
        self._key = (first, last, *(piece for piece, _ in steps))
        self._pieces = [piece for piece, _ in steps]
        self._starts = [0.0, *accumulate(piece.length for piece in self._pieces)]
        self.length = self._starts.pop()
        mounts = (
            StiffenerPosition(start + abs(stiffener.distance_m - piece.start), stiffener, piece.strake)
            for start, (piece, stiffeners) in zip(self._starts, steps, strict=True)
            for stiffener in stiffeners
        )
        self.mounts = sorted(mounts, key=lambda mount: mount.position)
        if self.is_ring:
            self._pieces *= 2
            self._starts += [start + self.length for start in self._starts]

    def __hash__(self) -> int:
        return hash(self._key)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Run) and self._key == other._key

    def between(self, low: float, high: float) -> list[RunPiece]:
        """The pieces of plating between two positions, in order."""
        pieces = []
        for index in range(max(bisect_right(self._starts, low) - 1, 0), len(self._pieces)):
            origin, (strake, start, end) = self._starts[index], self._pieces[index]
            if origin >= high:
                break
            near, far = max(low - origin, 0.0), min(high - origin, abs(end - start))
            if far - near > NO_LENGTH_M:
                sense = 1.0 if end > start else -1.0
                pieces.append(RunPiece(strake, start + sense * near, start + sense * far))
        return pieces

    @cached_property
    def is_straight(self) -> bool:
        """Whether it has neither an arc nor a knuckle."""
        return all(abs(heading) < 1e-9 and not curvature for _, heading, curvature in self._course)

    def turn_around(self, position: float, back: float, ahead: float) -> float:
        """The angle in radians between the plating's mean directions behind a position and ahead of it."""
        if self.is_straight:
            return 0.0
        if self.is_ring and position < back:
            position += self.length
        low, middle, high = map(self._swept, (position - back, position, position + ahead))
        return abs((high - middle) / ahead - (middle - low) / back)

    @cached_property
    def _course(self) -> list[tuple[float, float, float]]:
        """At the start of each piece: the integral of the heading so far, the heading, and the curvature."""
        course = [(0.0, 0.0, self._pieces[0].curvature)]
        for before, piece in pairwise(self._pieces):
            swept, heading, curvature = course[-1]
            turn = curvature * before.length
            swept += (heading + turn / 2) * before.length
            course.append((swept, heading + turn + piece.turn_from(before), piece.curvature))
        return course

    def _swept(self, position: float) -> float:
        """The integral of the heading up to a position. Beyond its ends, the run goes straight on."""
        index = max(bisect_right(self._starts, position) - 1, 0)
        (swept, heading, curvature), along = self._course[index], position - self._starts[index]
        within = min(max(along, 0.0), self._pieces[index].length)
        return swept + heading * along + curvature * within * (along - within / 2)


@owned
def runs_of(structure: Structure) -> tuple[Run, ...]:
    """The runs of an intact section."""
    return tuple(find_runs(network_of(structure)))


def find_runs(network: Network) -> Iterator[Run]:
    """The network's runs, rings last."""
    carried = _stiffeners_by_edge(network)
    meeting = defaultdict(list)
    for index, edge in enumerate(network.edges):
        meeting[edge.start_node].append(index)
        meeting[edge.end_node].append(index)
    unused = set(range(len(network.edges)))

    def follow(first: int, index: int | None) -> Run:
        give_way()
        node, steps = first, []
        while index is not None:
            unused.remove(index)
            edge = network.edges[index]
            forward = edge.start_node == node
            ends = (edge.start_m, edge.end_m) if forward else (edge.end_m, edge.start_m)
            steps.append((RunPiece(network.strakes[edge.strake], *ends), carried[index]))
            node = edge.end_node if forward else edge.start_node
            onward = (i for i in meeting[node] if i in unused)
            index = next(onward, None) if network.nodes[node].kind == "seam" else None
        return Run(network.nodes[first], network.nodes[node], steps)

    # Seams come last: an edge that is still unused then belongs to a ring.
    for node in sorted(meeting, key=lambda node: network.nodes[node].kind == "seam"):
        for index in meeting[node]:
            if index in unused:
                yield follow(node, index)


def _stiffeners_by_edge(network: Network) -> dict[int, list[PlacedStiffener]]:
    starts = [(edge.strake, edge.start_m) for edge in network.edges]
    carried = defaultdict(list)
    for index, strake in enumerate(network.strakes):
        for stiffener in strake.stiffeners:
            carried[bisect_right(starts, (index, stiffener.distance_m)) - 1].append(stiffener)
    return carried
