"""Closing the small gaps and overshoots that drawings have where plates meet."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Sequence

import shapely

from hullgui.files.extent import line_tree
from hullgui.model.geometry import MidLine, Vector

_TOUCHING_M = 1e-6
_CROWD = 1_000


def close_gaps(
    lines: Sequence[MidLine], fixed: Sequence[bool], tolerance_m: float
) -> tuple[list[MidLine], list[float]]:
    """The lines with ends moved onto near ends or lines, and the width of each gap. Fixed lines stay."""
    if all(fixed) or tolerance_m <= 0:
        return list(lines), []
    anchors = {end for line, stays in zip(lines, fixed, strict=True) if stays for end in line[:2]}
    gaps: list[float] = []
    for step in (_onto_ends, _onto_lines):
        moves = step(lines, anchors, tolerance_m)
        gaps += [math.dist(old, new) for old, new in moves.items()]
        moved = [MidLine(moves.get(a, a), moves.get(b, b), arc) for a, b, arc in lines]
        # Both ends of a very short line may be drawn to one place.
        lines = [new if new.length > _TOUCHING_M else old for old, new in zip(lines, moved, strict=True)]
    return list(lines), [gap for gap in gaps if gap > _TOUCHING_M]


def doubled(lines: Sequence[MidLine], within_m: float) -> int:
    """How many lines run close beside another, as the two faces of one plate do."""
    middles = [line.point(line.length / 2) for line in lines]
    mine, theirs = line_tree(lines).query(shapely.points(middles), predicate="dwithin", distance=within_m)
    found = set()
    for index, other in zip(mine.tolist(), theirs.tolist(), strict=True):
        line, beside = lines[index], lines[other]
        if index != other and index not in found and line.length > 4 * within_m:
            turn = line.heading(line.length / 2) - beside.heading(beside.nearest(middles[index]))
            if abs(math.sin(turn)) < 0.02:
                found.add(index)
    return len(found)


def _meeting(lines: Sequence[MidLine]) -> dict[Vector, set[int]]:
    nodes: dict[Vector, set[int]] = defaultdict(set)
    for index, line in enumerate(lines):
        nodes[line.start].add(index)
        nodes[line.end].add(index)
    return nodes


def _onto_ends(lines: Sequence[MidLine], anchors: set[Vector], tolerance_m: float) -> dict[Vector, Vector]:
    nodes = _meeting(lines)
    # Where lines already meet, or a coordinate is round, is the likelier place of the joint.
    order = sorted(nodes, key=lambda node: (node not in anchors, -len(nodes[node]), _digits(node)))
    tree = shapely.STRtree(shapely.points(order))
    moves: dict[Vector, Vector] = {}
    for rank, node in enumerate(order):
        if node in moves:
            continue
        near = tree.query(shapely.Point(node), predicate="dwithin", distance=tolerance_m * (1 + 1e-9))
        for other in (order[index] for index in sorted(near[near > rank][:_CROWD])):
            is_loose = len(nodes[other]) == 1 or math.dist(node, other) <= _TOUCHING_M
            # The two ends of a short line are no gap.
            if is_loose and other not in moves and other not in anchors and not nodes[other] & nodes[node]:
                moves[other] = node
                nodes[node] |= nodes[other]
    return moves


def _onto_lines(lines: Sequence[MidLine], anchors: set[Vector], tolerance_m: float) -> dict[Vector, Vector]:
    tree = line_tree(lines)
    # The tree holds arcs as chords, which lie a little inside them.
    reach = tolerance_m + 0.005 * max((line.length for line in lines if line.arc_deg), default=0.0)
    nodes = _meeting(lines)
    moves: dict[Vector, Vector] = {}
    for node, own in nodes.items():
        if node in anchors:
            continue
        joined = {index for mine in own for end in lines[mine][:2] for index in nodes[end]}
        near = tree.query(shapely.Point(node), predicate="dwithin", distance=reach)[:_CROWD]
        others = [lines[index] for index in near if index not in joined]
        feet = [line.point(line.nearest(node)) for line in others]
        foot = min(feet, key=lambda point: math.dist(point, node), default=None)
        if foot is not None and _TOUCHING_M < math.dist(foot, node) <= tolerance_m * (1 + 1e-9):
            moves[node] = (round(foot[0], 9), round(foot[1], 9))
    return moves


def _digits(node: Vector) -> int:
    return sum(len(f"{abs(value):.6f}".rstrip("0").partition(".")[2]) for value in node)
