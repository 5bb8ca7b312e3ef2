"""Faults in how the plates meet."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator

import shapely

from hullgui.model.checks.problem import Problem
from hullgui.model.geometry import MidLine, Vector
from hullgui.model.layout import TOLERANCE_M, Strake
from hullgui.model.network import Edge, Network, groups
from hullgui.model.project import Structure, plate_place
from hullgui.runtime.progress import give_way

FREE_END_MISS = 0.004
"""A free end misses a plate narrowly within this share of the section's size: a pixel or three on screen."""
JOINED_END_MISS = 0.001
"""The same for an end that is joined to something else."""
_PARALLEL_SINE = 0.1
_OWN_LENGTH_SHARE = 0.2
_OVERSHOOT_THICKNESSES = 2.0


def overlaps(plating: Network) -> Iterator[Problem]:
    for pair in plating.neighbours:
        give_way()
        first, second = (plating.strakes[index] for index in pair)
        if first.plate_index == second.plate_index or _are_askew(first.line, second.line):
            continue
        if overlap := _overlap(first, second) or _overlap(second, first):
            length, middle = overlap
            other = plate_place(first.plate_index, first.plate)
            cause = f"overlaps {other} over {length:.3f} m, so that steel would count twice"
            plates = (second.plate_index, first.plate_index)
            yield Problem("error", cause, plate_place(second.plate_index, second.plate), plates, middle)


def _are_askew(line: MidLine, other: MidLine) -> bool:
    is_straight = not line.arc_deg and not other.arc_deg
    return is_straight and abs(math.sin(line.heading(0) - other.heading(0))) >= _PARALLEL_SINE


def _overlap(strake: Strake, other: Strake) -> tuple[float, Vector] | None:
    """The length and the middle of a stretch along which two strakes occupy the same steel."""
    line = strake.line
    low, high = sorted(line.nearest(end) for end in (other.line.start, other.line.end))
    if high - low <= 2 * TOLERANCE_M:
        return None
    clearance = (strake.thickness_mm + other.thickness_mm) / 2000 * 0.9
    for distance in (low, (low + high) / 2, high):
        point = line.point(distance)
        across = other.line.nearest(point)
        is_parallel = abs(math.sin(line.heading(distance) - other.line.heading(across))) < _PARALLEL_SINE
        if not is_parallel or math.dist(point, other.line.point(across)) > clearance:
            return None
    return high - low, line.point((low + high) / 2)


def loose_parts(plating: Network) -> Iterator[Problem]:
    part_of = groups(len(plating.nodes), ((edge.start_node, edge.end_node) for edge in plating.edges))
    parts: dict[int, list[Strake]] = {}
    for edge in plating.edges:
        parts.setdefault(part_of[edge.start_node], []).append(plating.strakes[edge.strake])
    for part in sorted(parts.values(), key=len, reverse=True)[1:]:
        first = part[0]
        cause = "is not joined to the rest of the section, but is taken to bend with it"
        plates = tuple(sorted({strake.plate_index for strake in part}))
        yield Problem("warning", cause, plate_place(first.plate_index, first.plate), plates, first.line.start)


def near_misses(plating: Network, tree: shapely.STRtree, size: float) -> Iterator[Problem]:
    """Plate ends that stop just short of a plate, or just beyond it. `size` is the section's, in metres."""
    meeting: dict[int, list[Edge]] = defaultdict(list)
    for edge in plating.edges:
        meeting[edge.start_node].append(edge)
        meeting[edge.end_node].append(edge)
    yield from _overshoots(plating, meeting)
    nodes_of: dict[int, set[int]] = defaultdict(set)
    for edge in plating.edges:
        nodes_of[edge.strake] |= {edge.start_node, edge.end_node}
    ends = [(n, s) for n, edges in meeting.items() if (s := _ending_at(plating, n, edges)) is not None]
    if not ends:
        return
    reaches = [
        min(
            size * (FREE_END_MISS if len(meeting[node]) == 1 else JOINED_END_MISS),
            _OWN_LENGTH_SHARE * min(edge.end_m - edge.start_m for edge in meeting[node]),
        )
        for node, _ in ends
    ]
    points = shapely.points([plating.nodes[node].point for node, _ in ends])
    reported: set[frozenset[int]] = set()
    for number, index in tree.query(points, predicate="dwithin", distance=reaches).T.tolist():
        give_way()
        (node, own), other = ends[number], plating.strakes[index]
        beside = {n for edge in meeting[node] for n in (edge.start_node, edge.end_node)}
        pair = frozenset((own.plate_index, other.plate_index))
        if pair not in reported and not beside & nodes_of[index]:
            reported.add(pair)
            yield _miss(own, other, plating.nodes[node].point)


def half_section(structure: Structure, plating: Network) -> Iterator[Problem]:
    """Plating that stops at the centreline in several places, with nothing beyond it."""
    if structure.section.mirror or any(node.point[0] < -TOLERANCE_M for node in plating.nodes):
        return
    cut = [node.point for node in plating.nodes if node.kind == "free" and node.point[0] <= TOLERANCE_M]
    if len(cut) > 1 and any(node.point[0] > TOLERANCE_M for node in plating.nodes):
        cause = (
            "is off, but the plating stops at the centreline like half a section; only that half is counted"
        )
        yield Problem("warning", cause, "section.mirror", (), cut[0])


def _ending_at(plating: Network, node: int, edges: list[Edge]) -> Strake | None:
    """A strake whose plate ends at a node. The edge of an opening is no end."""
    give_way()
    y, z = plating.nodes[node].point
    for strake in (plating.strakes[edge.strake] for edge in edges):
        point = (-y if strake.mirrored else y, z)
        if min(math.dist(point, strake.plate.start_m), math.dist(point, strake.plate.end_m)) <= TOLERANCE_M:
            return strake
    return None


def _miss(own: Strake, other: Strake, point: Vector) -> Problem:
    target = other.line.point(other.line.nearest(point))
    name, plates = plate_place(other.plate_index, other.plate), (own.plate_index, other.plate_index)
    if own.mirrored != other.mirrored and point[0] * target[0] < 0:
        name, target = "the centreline", (0.0, point[1])
    else:
        corner = min(other.line.start, other.line.end, key=lambda end: math.dist(end, target))
        target = corner if math.dist(corner, target) <= math.dist(point, target) else target
    cause = f"ends {1000 * math.dist(point, target):.1f} mm short of {name}, so it is not joined there"
    return Problem(
        "warning", cause, plate_place(own.plate_index, own.plate), plates, point, closes_at_m=target
    )


def _overshoots(plating: Network, meeting: dict[int, list[Edge]]) -> Iterator[Problem]:
    for edge in plating.edges:
        strake, length = plating.strakes[edge.strake], edge.end_m - edge.start_m
        if length > min(_OVERSHOOT_THICKNESSES * strake.thickness_mm / 1000, strake.line.length / 10):
            continue
        for tip, root in ((edge.start_node, edge.end_node), (edge.end_node, edge.start_node)):
            crossed = [plating.strakes[each.strake] for each in meeting[root] if each.strake != edge.strake]
            # A plate that ends flush with the far face of another is drawn as it is built.
            if len(meeting[tip]) > 1 or not crossed or length <= crossed[0].thickness_mm / 1000 + TOLERANCE_M:
                continue
            if _ending_at(plating, tip, [edge]):
                other, place = crossed[0], plate_place(strake.plate_index, strake.plate)
                cause = f"runs {1000 * length:.1f} mm past {plate_place(other.plate_index, other.plate)}"
                plates, (point, target) = (
                    (strake.plate_index, other.plate_index),
                    (plating.nodes[n].point for n in (tip, root)),
                )
                yield Problem("warning", cause, place, plates, point, closes_at_m=target)
