"""Steel that is drawn by its two faces, reduced to mid-thickness lines. Metres."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

import shapely

from hullgui.files.dxf.drawing import DrawnLine, is_curve
from hullgui.files.extent import line_tree
from hullgui.model.geometry import MidLine, Vector
from hullgui.model.placement import tidy
from hullgui.runtime.errors import InputError
from hullgui.runtime.progress import checkpoint

_THINNEST_M = 0.0015
_TAPER = 0.2
"""The faces of one wall stay as far apart as each other within this share."""
_LEAST_WIDTH = 1.2
"""In thicknesses. The half of a stocky flange is little wider than it is thick."""
_EDGE = 1.6
"""In thicknesses: the longest line that closes an outline's end, as a mitre does."""
_LONG_PLATE = 5
"""A line this many times the greatest thickness is no flange's face."""
_PARALLEL_SINE = 0.1
_MOST_PAIRS = 400_000

Span = tuple[float, float]


class Wall(NamedTuple):
    """The steel between two faces."""

    piece: DrawnLine
    """Its mid-line, as wide as the wall is thick."""
    faces: tuple[int, int]
    """Indices of the drawn lines."""
    spans: tuple[Span, Span]
    """The stretch of each face that it takes."""


def find_walls(pieces: Sequence[DrawnLine], thickest: float) -> list[Wall]:
    """Lines of one layer that run side by side. A face serves one wall, and first that of its own outline."""
    taken: dict[int, list[Span]] = defaultdict(list)
    candidates = [wall for pair in _neighbours(pieces, thickest) if (wall := _wall(pieces, *pair, thickest))]
    candidates.sort(key=lambda w: (pieces[w.faces[0]].shape != pieces[w.faces[1]].shape, w.piece.width))
    walls = []
    for wall in candidates:
        claims = list(zip(wall.faces, wall.spans, strict=True))
        shared = (min(high, b) - max(low, a) for face, (low, high) in claims for a, b in taken[face])
        if all(length < wall.piece.width for length in shared):
            walls.append(wall)
            for face, span in claims:
                taken[face].append(span)
    return walls


def plate_mid_lines(pieces: Sequence[DrawnLine], thickest: float) -> list[DrawnLine]:
    """The plates with each outline's faces and edges replaced by mid-lines that meet at the joints."""
    walls = find_walls(pieces, thickest)
    if not walls:
        return list(pieces)
    taken: dict[int, list[Span]] = defaultdict(list)
    for wall in walls:
        for face, span in zip(wall.faces, wall.spans, strict=True):
            taken[face].append(span)
    tree = line_tree([wall.piece.line for wall in walls])

    def is_edge(piece: DrawnLine) -> bool:
        middle = piece.line.point(piece.line.length / 2)
        near = [walls[index].piece for index in tree.query(shapely.Point(middle), "dwithin", 2 * thickest)]
        return any(
            wall.layer == piece.layer
            and piece.line.length <= _EDGE * wall.width
            and wall.line.distance_to(middle) <= 2 * wall.width
            for wall in near
        )

    rest = []
    for index, piece in enumerate(pieces):
        if index in taken:
            rest += [replace(piece, line=line) for line in _left_over(piece.line, taken[index], thickest)]
        elif piece.origin or not is_edge(piece):
            rest.append(piece)
    result = [wall.piece for wall in sorted(walls, key=lambda wall: (min(wall.faces), wall.spans))] + rest
    return _met(result, thickest)


def _neighbours(pieces: Sequence[DrawnLine], thickest: float) -> Iterator[tuple[int, int]]:
    """Pairs, the shorter line first, whose middle lies beside the other."""
    plain = [i for i, piece in enumerate(pieces) if not (piece.origin or piece.width or is_curve(piece))]
    lines = [pieces[index].line for index in plain]
    tree, count = line_tree(lines), 0
    for start in range(0, len(lines), 200):
        checkpoint()
        middles = shapely.points([line.point(line.length / 2) for line in lines[start : start + 200]])
        near = tree.query(middles, "dwithin", thickest)
        count += near.shape[1]
        if count > _MOST_PAIRS:
            raise InputError("its lines lie too close together to be told apart; choose fewer layers")
        for own, other in (near.T + (start, 0)).tolist():  # noqa: RUF005
            is_shorter = (lines[own].length, own) < (lines[other].length, other)
            if is_shorter and pieces[plain[own]].layer == pieces[plain[other]].layer:
                yield plain[own], plain[other]


def _wall(pieces: Sequence[DrawnLine], first: int, second: int, thickest: float) -> Wall | None:
    face, other = pieces[first].line, pieces[second].line
    if face.length <= thickest and other.length > _LONG_PLATE * thickest:
        return None  # The end of an outline, where it stands on a plate.
    low, high = sorted(face.nearest(end) for end in (other.start, other.end))
    if other.arc_deg:  # Its ends may curl round, so the shorter face's own ends are tried first.
        is_within = all(0 < other.nearest(end) < other.length for end in (face.start, face.end))
        low, high = (0.0, face.length) if is_within else (low, high)
    points = [face.point(at) for at in (low, (low + high) / 2, high)]
    along = [other.nearest(point) for point in points]
    feet = [other.point(at) for at in along]
    gaps = [math.dist(point, foot) for point, foot in zip(points, feet, strict=True)]
    thickness = round(gaps[1], 5)
    if (
        not _THINNEST_M <= thickness <= thickest
        or max(gaps) - min(gaps) > _TAPER * thickness
        or high - low < max(_LEAST_WIDTH * thickness, face.length / 2)
    ):
        return None
    line = MidLine(
        _between(points[0], feet[0]), _between(points[2], feet[2]), face.between(low, high).arc_deg
    )
    piece = replace(pieces[first], line=line, width=thickness, is_outline=True)
    return Wall(piece, (first, second), ((low, high), (min(along), max(along))))


def _between(first: Vector, second: Vector) -> Vector:
    return tidy(((first[0] + second[0]) / 2, (first[1] + second[1]) / 2))


def _left_over(face: MidLine, taken: list[Span], shortest: float) -> Iterator[MidLine]:
    """Stretches of a face with none opposite. Short ones lie in a joint."""
    start = 0.0
    for low, high in [*sorted(taken), (face.length, face.length)]:
        if low - start > shortest:
            yield face.between(start, low)
        start = max(start, high)


def _met(pieces: list[DrawnLine], thickest: float) -> list[DrawnLine]:
    """An outline stops at its neighbour's face, and its mid-line must run on to the neighbour's."""
    tree = line_tree([piece.line for piece in pieces])
    met = []
    for index, piece in enumerate(pieces):
        ends = [piece.line.start, piece.line.end]
        for number, at in enumerate((0.0, piece.line.length) if piece.is_outline else ()):
            near = tree.query(shapely.Point(ends[number]), "dwithin", 2 * thickest).tolist()
            ends[number] = _joint(piece, at, [pieces[other] for other in near if other != index])
        line = MidLine(ends[0], ends[1], piece.line.arc_deg)
        met.append(replace(piece, line=line) if line.length > piece.width / 2 else piece)
    return met


def _joint(piece: DrawnLine, at: float, others: list[DrawnLine]) -> Vector:
    """Where the end at this distance meets the nearest plate across its way, or else one that it butts."""
    end, heading = piece.line.end if at else piece.line.start, piece.line.heading(at)
    crossings, butts = [], []
    for other in others:
        along, reach = other.line.nearest(end), piece.width + max(other.width, piece.width)
        foot, other_heading = other.line.point(along), other.line.heading(along)
        sine = math.sin(other_heading - heading)
        if math.dist(end, foot) > reach:
            continue
        if abs(sine) >= _PARALLEL_SINE:
            dy, dz = foot[0] - end[0], foot[1] - end[1]
            step = (dy * math.sin(other_heading) - dz * math.cos(other_heading)) / sine
            if abs(step) <= 3 * reach:
                crossings.append(tidy((end[0] + step * math.cos(heading), end[1] + step * math.sin(heading))))
        elif min(along, other.line.length - along) < 1e-4:
            seam = other.line.start if along < other.line.length / 2 else other.line.end
            butts.append(_between(end, seam) if other.is_outline else seam)
    return min(crossings or butts, key=lambda point: math.dist(point, end), default=end)
