"""The plating as a graph: where strakes meet, and which of those places are hard corners."""

from __future__ import annotations

import math
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import pairwise
from typing import Literal, NamedTuple

import numpy as np
import shapely

from hullgui.model.checks.size import require_few_contacts, require_within_limits
from hullgui.model.geometry import MidLine, Vector
from hullgui.model.layout import TOLERANCE_M, Strake, images, strakes
from hullgui.model.project import Structure
from hullgui.model.section import HardCorner
from hullgui.runtime.arrays import Floats, Ints
from hullgui.runtime.caches import owned
from hullgui.runtime.progress import give_way

KNUCKLE_DEG = 30.0

Station = tuple[int, float]
"""A strake's index and a distance along it, m."""
Contact = tuple[Station, Station]
Lines = tuple[MidLine, ...]
Pairs = tuple[tuple[int, int], ...]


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
        ends, joints, edge = _chords(_lines(self.strakes), self.edges, len(self.nodes))
        thicknesses = np.array([self.strakes[each.strake].thickness_mm for each in self.edges], dtype=float)
        return Chords(ends, joints, edge, thicknesses[edge])


# What follows from the mid-lines alone is kept, so that an edit of scantlings does not repeat it.
_KEPT = 8


def _lines(laid: tuple[Strake, ...]) -> Lines:
    return tuple(strake.line for strake in laid)


@lru_cache(maxsize=_KEPT)
def _chords(lines: Lines, edges: tuple[Edge, ...], next_joint: int) -> tuple[Floats, Ints, Ints]:
    rows = []
    for index, edge in enumerate(edges):
        points = lines[edge.strake].polyline(edge.start_m, edge.end_m)
        joints = [edge.start_node, *range(next_joint, next_joint + len(points) - 2), edge.end_node]
        next_joint += len(points) - 2
        for (start, end), pair in zip(pairwise(points), pairwise(joints), strict=True):
            rows.append((*start, *end, *pair, index))
    table = np.array(rows, dtype=float).reshape(-1, 7)
    return table[:, :4], table[:, 4:6].astype(np.int64), table[:, 6].astype(np.int64)


def strake_tree(laid: tuple[Strake, ...]) -> shapely.STRtree:
    """The strakes' mid-lines, in their order, for searching."""
    return _tree(_lines(laid))


@lru_cache(maxsize=_KEPT)
def _tree(lines: Lines) -> shapely.STRtree:
    polylines = [line.polyline() for line in lines]
    points = np.array([point for each in polylines for point in each]).reshape(-1, 2)
    owners = np.repeat(np.arange(len(lines)), np.fromiter(map(len, polylines), np.int64))
    return shapely.STRtree(np.asarray(shapely.linestrings(points, indices=owners)))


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
    lines, tree = _lines(laid), strake_tree(laid)
    pairs = tuple(_neighbours(laid, tree))
    contacts = (*_end_contacts(laid, pairs), *_crossings(lines, pairs))
    drawn = tuple(_drawn_corners(structure, laid, tree))
    plain, edges, drawn_nodes = _graph(lines, contacts, tuple(station for station, _ in drawn))
    nodes = list(plain)
    for index, (_, entry) in zip(drawn_nodes, drawn, strict=True):
        nodes[index] = _as_drawn(nodes[index], structure.section.hard_corners[entry], entry)
    return Network(laid, tuple(nodes), edges, pairs)


@lru_cache(maxsize=_KEPT)
def _graph(
    lines: Lines, contacts: tuple[Contact, ...], drawn: tuple[Station, ...]
) -> tuple[tuple[Node, ...], tuple[Edge, ...], tuple[int, ...]]:
    """The nodes, the edges, and the node of each drawn corner."""
    stations = _Stations(lines, [*(station for pair in contacts for station in pair), *drawn])
    node_of = groups(len(stations.all), ((stations.find(a), stations.find(b)) for a, b in contacts))
    edges = tuple(
        Edge(strake, start, end, node_of[index], node_of[index + 1])
        for index, ((strake, start), (following, end)) in enumerate(pairwise(stations.all))
        if strake == following
    )
    return tuple(_classified(lines, edges)), edges, tuple(node_of[stations.find(each)] for each in drawn)


class _Stations:
    """The places where strakes are cut, in order, with those within the tolerance merged."""

    def __init__(self, lines: Lines, wanted: list[Station]) -> None:
        cuts = defaultdict(list)
        for strake, distance in wanted:
            cuts[strake].append(distance)
        self.all: list[Station] = []
        for index, length in enumerate(line.length for line in lines):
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


@lru_cache(maxsize=_KEPT)
def _end_gaps(lines: Lines, pairs: Pairs) -> tuple[tuple[float, Station, Station], ...]:
    """How far each end of a strake is from each neighbour, with the nearest place on that."""
    gaps = []
    for own, other in (*pairs, *((b, a) for a, b in pairs)):
        give_way()
        line, target = lines[own], lines[other]
        for distance, point in ((0.0, line.start), (line.length, line.end)):
            nearest = target.nearest(point)
            gaps.append((math.dist(point, target.point(nearest)), (own, distance), (other, nearest)))
    return tuple(gaps)


def _end_contacts(laid: tuple[Strake, ...], pairs: Pairs) -> list[Contact]:
    """Ends that lie on another strake or, touching nothing, stop within the thickness of one."""
    exact, within = [], []
    for gap, end, station in _end_gaps(_lines(laid), pairs):
        give_way()
        if gap <= TOLERANCE_M:
            exact.append((end, station))
        elif gap <= laid[station[0]].plate.thickness_mm / 2000 + TOLERANCE_M:
            within.append((gap, end, station))
    # An end that merely continues at a seam may still be meant to land on the plate beside it.
    joined = {frozenset((end[0], target[0])) for end, target in exact}
    held = {end for end, _ in exact}
    landed: dict[Station, Station] = {}
    for _, end, station in sorted(within):
        lands_on_side = TOLERANCE_M < station[1] < laid[station[0]].line.length - TOLERANCE_M
        if frozenset((end[0], station[0])) not in joined and (end not in held or lands_on_side):
            landed.setdefault(end, station)
    return [*exact, *landed.items()]


@lru_cache(maxsize=_KEPT)
def _crossings(lines: Lines, pairs: Pairs) -> tuple[Contact, ...]:
    tree, found = _tree(lines), []
    first, second = np.array(pairs, dtype=np.int64).reshape(-1, 2).T
    common = shapely.intersection(tree.geometries[first], tree.geometries[second])
    points, owners = shapely.get_coordinates(common, return_index=True)
    for (y, z), owner in zip(points.tolist(), owners.tolist(), strict=True):
        give_way()
        a, b = pairs[owner]
        on_a, on_b = lines[a].nearest((y, z)), lines[b].nearest((y, z))
        # Where an arc leaves a plate at a tangent, its first chord may graze that plate.
        if abs(math.sin(lines[a].heading(on_a) - lines[b].heading(on_b))) > 0.02:
            found.append(((a, on_a), (b, on_b)))
    return tuple(found)


def _drawn_corners(
    structure: Structure, laid: tuple[Strake, ...], tree: shapely.STRtree
) -> Iterator[tuple[Station, int]]:
    for entry, corner in enumerate(structure.section.hard_corners if laid else ()):
        for point in images(corner.at_m, structure.section.mirror):
            index = int(tree.nearest(shapely.Point(point)))
            if laid[index].line.distance_to(point) <= laid[index].thickness_mm / 2000 + TOLERANCE_M:
                yield (index, laid[index].line.nearest(point)), entry


def _classified(lines: Lines, edges: tuple[Edge, ...]) -> list[Node]:
    points: dict[int, Vector] = {}
    headings = defaultdict(list)
    for edge in edges:
        give_way()
        line = lines[edge.strake]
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
