"""Stiffeners that are drawn as outlines, and the profiles that those show. Metres."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field

from hullgui.files.designations import profile_of
from hullgui.files.dxf.drawing import DrawnLine
from hullgui.files.dxf.outlines import find_walls
from hullgui.files.extent import line_tree
from hullgui.model.geometry import Vector
from hullgui.model.layout import TOLERANCE_M
from hullgui.model.network import groups
from hullgui.model.profiles import Profile

_SMALLEST_BULB_MM = 40


@dataclass
class ProfileOutline:
    """Lines that hang together and enclose steel."""

    walls: list[DrawnLine] = field(default_factory=list)
    """The mid-lines of its web and flange."""
    lines: list[DrawnLine] = field(default_factory=list)

    def profile(self, web: DrawnLine, root: Vector) -> Profile:
        """The bar that it shows, with this wall as the web and `root` as that wall's end on the plate."""
        tip = max(web.line.start, web.line.end, key=lambda end: math.dist(end, root))
        up = complex(tip[0] - root[0], tip[1] - root[1]) / math.dist(root, tip)
        points = [
            1000 * complex(y - root[0], z - root[1]) / up
            for piece in self.lines
            for y, z in piece.line.polyline()
        ]
        height = round(max(p.real for p in points) - min(p.real for p in points), 1)
        left, right = max(p.imag for p in points), -min(p.imag for p in points)
        thickness, width = round(1000 * web.width, 2), round(left + right, 1)
        heading = web.line.heading(0)
        flanges = [wall for wall in self.walls if abs(math.cos(wall.line.heading(0) - heading)) < 0.2]
        if flanges:
            flange = round(1000 * max(flanges, key=lambda wall: wall.line.length).width, 2)
            kind = "tee" if min(left, right) > width / 4 else "angle"
            return profile_of(kind, round(height - flange, 2), thickness, width, flange)
        is_bulb = width > 1.5 * thickness and height >= _SMALLEST_BULB_MM
        return profile_of("bulb" if is_bulb else "flat", height, thickness)


def profile_outlines(
    pieces: Sequence[DrawnLine], thickest: float
) -> tuple[list[ProfileOutline], list[DrawnLine]]:
    """The outlines among the lines of stiffener layers, and the lines that belong to none."""
    walls = find_walls(pieces, thickest)
    if not walls:
        return [], list(pieces)
    tree = line_tree([piece.line for piece in pieces])
    touching = [
        (a, b)
        for a, b in tree.query(tree.geometries, "dwithin", TOLERANCE_M).T.tolist()
        if pieces[a].layer == pieces[b].layer and not (pieces[a].origin or pieces[b].origin)
    ]
    group_of = groups(len(pieces), [*touching, *(wall.faces for wall in walls)])
    outlines: dict[int, ProfileOutline] = defaultdict(ProfileOutline)
    for wall in walls:
        outlines[group_of[wall.faces[0]]].walls.append(wall.piece)
    single = []
    for group, piece in zip(group_of, pieces, strict=True):
        if group in outlines:
            outlines[group].lines.append(piece)
        else:
            single.append(piece)
    return list(outlines.values()), single
