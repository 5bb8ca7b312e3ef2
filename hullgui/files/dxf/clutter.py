"""Lines on a layer of plates that are no plates: a sheet's border, other views, seam ticks and stubs."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Mapping, Sequence

import shapely

from hullgui.files.dxf.centreline import is_far
from hullgui.files.dxf.drawing import DrawnLine
from hullgui.files.dxf.layers import DxfLayer
from hullgui.files.extent import bounds, free_ends, line_tree
from hullgui.files.trimming import LONGEST_TRIM_M, longest_trim
from hullgui.model.geometry import MidLine, Vector
from hullgui.model.layout import TOLERANCE_M
from hullgui.model.network import groups
from hullgui.model.placement import tidy

_LONGEST_TICK_M = 0.4
_TICK_SHARE = 1 / 30
_STUB_SHARE = 1 / 200
"""Both of the section's size, so that a small model keeps its small parts."""
_PAPER_SHAPES = (1.28, 1.56)
"""Long side over short: ISO sheets have 1.41, and American ones 1.29 or 1.55."""
_VIEW_GAP = 0.05
"""Of the section's size: the least clear space between it and another view."""
_SAME_LINE_M = 0.0015
_CROWD = 50


def sheet_border(pieces: Sequence[DrawnLine], layers: Mapping[str, DxfLayer]) -> set[int]:
    """The indices of lines that frame the section without touching it, in any unit."""
    box, parts = bounds([piece.line for piece in pieces]), _parts(pieces)

    def is_steel(part: list[int]) -> bool:
        lines = [pieces[index] for index in part]
        return any(p.origin or p.width or layers[p.layer].thickness_mm or _is_askew(p.line) for p in lines)

    extents = {number: bounds([pieces[index].line for index in part]) for number, part in parts.items()}
    frames = [n for n, part in parts.items() if extents[n].size > 0.85 * box.size and not is_steel(part)]
    within = [n for n in parts if n not in frames and extents[n].size > box.size / 10]
    hull = max(within, key=lambda n: (is_steel(parts[n]), extents[n].size), default=None)
    if hull is None or len(parts[hull]) < 3:
        return set()
    short, long = sorted((box.right - box.left, box.top - box.bottom))
    is_paper = _PAPER_SHAPES[0] * short <= long <= _PAPER_SHAPES[1] * short
    around = [
        index
        for number in frames
        if shapely.box(*extents[number]).contains_properly(shapely.box(*extents[hull]))
        and (is_paper or is_steel(parts[hull]))
        for index in parts[number]
    ]
    # A title block stands on the border's layer.
    own_layers = {pieces[index].layer for index in around} - {pieces[index].layer for index in parts[hull]}
    return {*around, *(index for index, piece in enumerate(pieces) if piece.layer in own_layers)}


def other_views(pieces: Sequence[DrawnLine]) -> set[int]:
    """The indices of lines that stand well clear of the section, as a detail or a second frame does.

    The section is the part with the greatest length of line, or one half as long that lies at the origin.
    """
    if any(piece.origin for piece in pieces):
        return set()
    parts = list(_parts(pieces).values())
    boxes = [bounds([pieces[index].line for index in part]) for part in parts]
    lengths = [sum(pieces[index].line.length for index in part) for part in parts]
    least = max(lengths) / 2
    main = max(range(len(parts)), key=lambda n: (lengths[n] >= least and not is_far(boxes[n]), lengths[n]))
    tree = shapely.STRtree([shapely.box(*box) for box in boxes])
    view, added = {main}, [main]
    while added:
        near = tree.query(tree.geometries[added], "dwithin", _VIEW_GAP * boxes[main].size)[1]
        added = list(set(near.tolist()) - view)
        view.update(added)
    return {index for number, part in enumerate(parts) if number not in view for index in part}


def covered_lines(pieces: Sequence[DrawnLine], layers: Mapping[str, DxfLayer]) -> set[int]:
    """The indices of lines that lie wholly on another, and give no other thickness or steel. Metres."""
    lines = [piece.line for piece in pieces]
    scantlings = [(layers[p.layer].thickness_mm or 1000 * p.width, layers[p.layer].steel) for p in pieces]
    tree, covered = line_tree(lines), set()
    for index, line in enumerate(lines):
        if pieces[index].origin or line.length <= 2 * _SAME_LINE_M:
            continue
        points = [line.point(share * line.length) for share in (0, 0.5, 1)]
        # The tree holds arcs as chords, which lie a little inside them.
        reach = _SAME_LINE_M + (0.01 * line.radius if line.arc_deg else 0.0)
        for other in tree.query(shapely.Point(points[1]), "dwithin", reach)[:_CROWD].tolist():
            adds_nothing = scantlings[index] in (scantlings[other], (0, None))
            is_under = other != index and other not in covered and adds_nothing
            if is_under and all(lines[other].distance_to(point) < _SAME_LINE_M for point in points):
                covered.add(index)
    return covered


def seam_ticks(lines: Sequence[MidLine]) -> set[int]:
    """The indices of short strokes across plating that runs on to either side. A face plate is none."""
    longest = min(_LONGEST_TICK_M, _TICK_SHARE * bounds(lines).size)
    short = [index for index, line in enumerate(lines) if line.length <= longest]
    if not short:
        return set()
    tree, free = line_tree(lines), set(free_ends(lines, TOLERANCE_M))

    def crosses_plating(index: int) -> bool:
        tick = lines[index]
        middle, probe = tick.point(tick.length / 2), max(tick.length / 2, longest / 5)
        for host in tree.query(shapely.Point(middle), "dwithin", tick.length / 4)[:_CROWD].tolist():
            line = lines[host]
            (y, z), heading = line.point(line.nearest(middle)), line.heading(line.nearest(middle))
            if line.length > 2 * tick.length and abs(math.sin(heading - tick.heading(tick.length / 2))) > 0.5:
                sides = [(y + s * math.cos(heading), z + s * math.sin(heading)) for s in (-probe, probe)]
                side, found = tree.query(shapely.points(sides), "dwithin", probe / 4)
                if len(set(side[found != index].tolist())) == 2:
                    return True
        return False

    return {i for i in short if lines[i].start in free and lines[i].end in free and crosses_plating(i)}


def without_stubs(lines: Sequence[MidLine], fixed: Sequence[bool]) -> tuple[list[MidLine], list[float]]:
    """The lines with free ends cut back to a plate just behind them, and each length cut off in metres.

    A line that is all stub comes back with no length.
    """
    tree, free = line_tree(lines), set(free_ends(lines, TOLERANCE_M))
    longest = min(LONGEST_TRIM_M, _STUB_SHARE * bounds(lines).size) + 1e-9

    def root(index: int, tip: Vector) -> Vector:
        line = lines[index]
        near = [other for other in tree.query(shapely.Point(tip), "dwithin", longest) if other != index]
        common = shapely.intersection(tree.geometries[index], tree.geometries[near[:_CROWD]])
        points = [(y, z) for y, z in shapely.get_coordinates(common).tolist()]
        found = min(points, key=lambda point: math.dist(point, tip), default=tip)
        if line.length <= longest and found in (line.start, line.end):
            return found
        is_stub = math.dist(found, tip) <= min(longest, longest_trim(line))
        return tidy(line.point(line.nearest(found))) if is_stub and found != tip else tip

    trimmed, cuts = [], []
    for index, (line, stays) in enumerate(zip(lines, fixed, strict=True)):
        start, end = (root(index, tip) if tip in free and not stays else tip for tip in line[:2])
        cuts += [math.dist(old, new) for old, new in ((line.start, start), (line.end, end)) if old != new]
        is_same = (start, end) == (line.start, line.end)
        turn = line.arc_deg if is_same else line.between(line.nearest(start), line.nearest(end)).arc_deg
        trimmed.append(MidLine(start, end, turn))
    return trimmed, cuts


def _parts(pieces: Sequence[DrawnLine]) -> dict[int, list[int]]:
    """The indices of lines that hang together, in any unit."""
    lines = [piece.line for piece in pieces]
    ends = shapely.points([end for line in lines for end in (line.start, line.end)])
    near = line_tree(lines).query(ends, "dwithin", bounds(lines).size / 500)
    parts: dict[int, list[int]] = defaultdict(list)
    for index, part in enumerate(groups(len(lines), [(end // 2, line) for end, line in near.T.tolist()])):
        parts[part].append(index)
    return parts


def _is_askew(line: MidLine) -> bool:
    return bool(line.arc_deg) or abs(math.sin(2 * line.heading(0))) > 0.01
