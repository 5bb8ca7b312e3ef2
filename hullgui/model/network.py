"""The plating as a graph: where strakes meet, and which of those places are hard corners."""

from __future__ import annotations

import math
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import Literal, NamedTuple

import numpy as np
import shapely

from hullgui.model.checks.size import require_few_contacts, require_within_limits
from hullgui.model.geometry import Vector
from hullgui.model.layout import TOLERANCE_M, Strake, images, strakes
from hullgui.model.project import Structure
from hullgui.model.section import HardCorner
from hullgui.runtime.arrays import Floats, Ints
from hullgui.runtime.caches import owned
from hullgui.runtime.progress import give_way

KNUCKLE_DEG = 30.0

Station = tuple[int, float]
"""A strake's index and a distance along it, m."""


class Node(NamedTuple):
    point: Vector
    kind: Literal["free", "seam", "corner", "support"]
    """A `support` is a junction whose hard corner the user removed."""
    reach_mm: float | None = None
    drawn: int | None = None
    """The index of the section's `hard_corners` entry that applies here."""
    knuckle_deg: float = 0.0
    """How far the plating turns, where just two plates meet."""


class Edge(NamedTuple):
    """The stretch of a strake between two neighbouring nodes."""

    strake: int
    start_m: float
    end_m: float
    start_node: int
    end_node: int


class Chords(NamedTuple):
    """The edges as straight pieces. Joints below len(nodes) are nodes; the others lie within arcs."""

    ends: Floats
    """Rows of y0, z0, y1, z1 in metres."""
    joints: Ints
    edge: Ints
    thickness_mm: Floats

    @property
    def area(self) -> Floats:
        """In metres times millimetres."""
        return np.asarray(np.hypot(*(self.ends[:, 2:] - self.ends[:, :2]).T) * self.thickness_mm)


@dataclass(frozen=True)
class Network:
    strakes: tuple[Strake, ...]
    nodes: tuple[Node, ...]
    edges: tuple[Edge, ...]
    neighbours: tuple[tuple[int, int], ...]
    """Pairs of strakes that come within about a thickness of each other."""

    @cached_property
    def extent(self) -> Vector:
        """The breadth and the depth of the plating, m."""
        points = self.chords.ends.reshape(-1, 2)
        breadth, depth = np.ptp(points, axis=0).tolist() if len(points) else (0.0, 0.0)
        return breadth, depth

    @cached_property
    def chords(self) -> Chords:
        rows, next_joint = [], len(self.nodes)
        for index, edge in enumerate(self.edges):
            strake = self.strakes[edge.strake]
            points = strake.line.polyline(edge.start_m, edge.end_m)
            joints = [edge.start_node, *range(next_joint, next_joint + len(points) - 2), edge.end_node]
            next_joint += len(points) - 2
            for (start, end), pair in zip(pairwise(points), pairwise(joints), strict=True):
                rows.append((*start, *end, *pair, index, strake.thickness_mm))
        table = np.array(rows, dtype=float).reshape(-1, 8)
        return Chords(table[:, :4], table[:, 4:6].astype(np.int64), table[:, 6].astype(np.int64), table[:, 7])


def groups(count: int, links: Iterable[Iterable[int]]) -> list[int]:
    """For each of `count` things, the number (from 0) of the connected group that `links` put it in."""
    parent = list(range(count))

    def root(item: int) -> int:
        while parent[item] != item:
            parent[item] = parent[parent[item]]
            item = parent[item]
        return item

    for first, second in links:
        give_way()
        parent[root(first)] = root(second)
    numbers: dict[int, int] = {}
    return [numbers.setdefault(root(item), len(numbers)) for item in range(count)]


@owned
def network_of(structure: Structure) -> Network:
    """The section's plating as a graph. Raises InputError if it is past a size limit."""
    require_within_limits(structure.section)
    laid = strakes(structure)
    lines = np.array([shapely.LineString(strake.line.polyline()) for strake in laid], dtype=object)
    tree = shapely.STRtree(lines)
    pairs = _neighbours(laid, tree)
    contacts = [*_end_contacts(laid, pairs), *_crossings(laid, tree, pairs)]
    drawn = list(_drawn_corners(structure, laid, tree))

    stations = _Stations(laid, [*(s for pair in contacts for s in pair), *(s for s, _ in drawn)])
    node_of = groups(len(stations.all), ((stations.find(a), stations.find(b)) for a, b in contacts))
    edges = tuple(
        Edge(strake, start, end, node_of[index], node_of[index + 1])
        for index, ((strake, start), (following, end)) in enumerate(pairwise(stations.all))
        if strake == following
    )
    nodes = _classified(laid, edges)
    for station, entry in drawn:
        index = node_of[stations.find(station)]
        nodes[index] = _as_drawn(nodes[index], structure.section.hard_corners[entry], entry)
    return Network(laid, tuple(nodes), edges, tuple(pairs))


class _Stations:
    """The places where strakes are cut, in order, with those within the tolerance merged."""

    def __init__(self, laid: tuple[Strake, ...], wanted: list[Station]) -> None:
        cuts = defaultdict(list)
        for strake, distance in wanted:
            cuts[strake].append(distance)
        self.all: list[Station] = []
        for index, length in enumerate(strake.line.length for strake in laid):
            self.all.append((index, 0.0))
            for distance in sorted(cuts[index]):
                if self.all[-1][1] + TOLERANCE_M < distance < length - TOLERANCE_M:
                    self.all.append((index, distance))
            self.all.append((index, length))

    def find(self, station: Station) -> int:
        after = bisect_left(self.all, station)
        near = (i for i in (after - 1, after) if 0 <= i < len(self.all) and self.all[i][0] == station[0])
        return min(near, key=lambda index: abs(self.all[index][1] - station[1]))


def _neighbours(laid: tuple[Strake, ...], tree: shapely.STRtree) -> list[tuple[int, int]]:
    reach = np.array([strake.thickness_mm / 1000 for strake in laid]).clip(0) + 3 * TOLERANCE_M
    pairs: set[tuple[int, int]] = set()
    for start in range(0, len(laid), 50):
        give_way()
        batch = slice(start, start + 50)
        found = tree.query(tree.geometries[batch], predicate="dwithin", distance=reach[batch])
        pairs.update((min(a + start, b), max(a + start, b)) for a, b in found.T.tolist() if a + start != b)
        require_few_contacts(len(pairs))
    return sorted(pairs)


def _end_contacts(laid: tuple[Strake, ...], pairs: list[tuple[int, int]]) -> list[tuple[Station, Station]]:
    """Ends that lie on another strake or, touching nothing, stop within the thickness of one."""
    exact, within = [], []
    for own, other in (*pairs, *((b, a) for a, b in pairs)):
        give_way()
        line, target = laid[own].line, laid[other].line
        for distance, point in ((0.0, line.start), (line.length, line.end)):
            nearest = target.nearest(point)
            gap = math.dist(point, target.point(nearest))
            if gap <= TOLERANCE_M:
                exact.append(((own, distance), (other, nearest)))
            elif gap <= laid[other].plate.thickness_mm / 2000 + TOLERANCE_M:
                within.append((gap, (own, distance), (other, nearest)))
    # An end that merely continues at a seam may still be meant to land on the plate beside it.
    joined = {frozenset((end[0], target[0])) for end, target in exact}
    held = {end for end, _ in exact}
    landed: dict[Station, Station] = {}
    for _, end, station in sorted(within):
        lands_on_side = TOLERANCE_M < station[1] < laid[station[0]].line.length - TOLERANCE_M
        if frozenset((end[0], station[0])) not in joined and (end not in held or lands_on_side):
            landed.setdefault(end, station)
    return [*exact, *landed.items()]


def _crossings(
    laid: tuple[Strake, ...], tree: shapely.STRtree, pairs: list[tuple[int, int]]
) -> Iterator[tuple[Station, Station]]:
    first, second = np.array(pairs, dtype=np.int64).reshape(-1, 2).T
    common = shapely.intersection(tree.geometries[first], tree.geometries[second])
    points, owners = shapely.get_coordinates(common, return_index=True)
    for (y, z), owner in zip(points.tolist(), owners.tolist(), strict=True):
        give_way()
        a, b = pairs[owner]
        on_a, on_b = laid[a].line.nearest((y, z)), laid[b].line.nearest((y, z))
        # Where an arc leaves a plate at a tangent, its first chord may graze that plate.
        if abs(math.sin(laid[a].line.heading(on_a) - laid[b].line.heading(on_b))) > 0.02:
            yield (a, on_a), (b, on_b)


def _drawn_corners(
    structure: Structure, laid: tuple[Strake, ...], tree: shapely.STRtree
) -> Iterator[tuple[Station, int]]:
    for entry, corner in enumerate(structure.section.hard_corners if laid else ()):
        for point in images(corner.at_m, structure.section.mirror):
            index = int(tree.nearest(shapely.Point(point)))
            if laid[index].line.distance_to(point) <= laid[index].thickness_mm / 2000 + TOLERANCE_M:
                yield (index, laid[index].line.nearest(point)), entry


def _classified(laid: tuple[Strake, ...], edges: tuple[Edge, ...]) -> list[Node]:
    points: dict[int, Vector] = {}
    headings = defaultdict(list)
    for edge in edges:
        give_way()
        line = laid[edge.strake].line
        for node, distance, back in (
            (edge.start_node, edge.start_m, 0),
            (edge.end_node, edge.end_m, math.pi),
        ):
            points.setdefault(node, line.point(distance))
            headings[node].append(line.heading(distance) + back)
    nodes = []
    for index in range(len(points)):
        leaving = headings[index]
        if len(leaving) == 1:
            nodes.append(Node(points[index], "free"))
            continue
        if len(leaving) > 2:
            nodes.append(Node(points[index], "corner"))
            continue
        turn = abs(math.degrees(math.remainder(leaving[0] - leaving[1] + math.pi, math.tau)))
        nodes.append(Node(points[index], "corner" if turn > KNUCKLE_DEG + 0.01 else "seam", knuckle_deg=turn))
    return nodes


def _as_drawn(node: Node, corner: HardCorner, entry: int) -> Node:
    if not corner.removed:
        return Node(node.point, "corner", corner.reach_mm, entry)
    return Node(node.point, "support" if node.kind == "corner" else node.kind, None, entry)
