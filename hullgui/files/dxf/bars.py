"""Stiffeners that are drawn as outlines on a layer of plates. Metres."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence

import shapely

from hullgui.files.dxf.drawing import DrawnLine, is_curve
from hullgui.files.dxf.layers import DxfLayer
from hullgui.files.dxf.profile_outlines import ProfileOutline, profile_outlines
from hullgui.files.extent import Extent, bounds, line_tree
from hullgui.model.geometry import Vector

_TALLEST_BAR_M = 1.0
_BAR_SHARE = 0.1
"""Of the section's size."""
_WIDEST_FOOT_GAP_M = 0.03
"""An outline stands on its plate's face, half a thickness from the mid-line."""
_SLENDEREST_PLAIN_WEB = 35
_SLENDEREST_FLANGED_WEB = 75
"""Both in thicknesses. A web beyond them is a plate, such as a coaming."""
_FLANGE_HEIGHT = 0.7
"""Of the web's. Steel that is lower on the web makes it a stiffened girder."""


def tallest_bar(box: Extent) -> float:
    """In metres. A member that is higher is a girder."""
    return min(_TALLEST_BAR_M, _BAR_SHARE * box.size)


def outlined_bars(
    pieces: Sequence[DrawnLine],
    stiffeners: Sequence[DrawnLine],
    layers: Mapping[str, DxfLayer],
    thickest: float,
) -> set[int]:
    """The indices of lines that outline a bar which stands on a plate and touches nothing else."""
    box = bounds([piece.line for piece in pieces])
    short = [
        piece
        for piece in pieces
        if piece.line.length <= tallest_bar(box)
        and not (piece.origin or piece.width or is_curve(piece) or layers[piece.layer].profile)
    ]
    outlines, _ = profile_outlines(short, thickest)
    if not outlines:
        return set()
    everything = [*pieces, *stiffeners]
    tree = line_tree([piece.line for piece in everything])
    index_of = {id(piece): index for index, piece in enumerate(pieces)}

    def stands(outline: ProfileOutline, own: set[int], web: DrawnLine, root: Vector, tip: Vector) -> bool:
        height = web.line.length
        reach = min(_WIDEST_FOOT_GAP_M, thickest / 2, height / 4)
        # A plate that ends freely at the section's edge may be cut by the centreline.
        if web.line.arc_deg or min(tip[0] - box.left, box.right - tip[0]) <= reach:
            return False
        flanges = [wall.line for wall in outline.walls if wall is not web]
        if height > web.width * (_SLENDEREST_FLANGED_WEB if flanges else _SLENDEREST_PLAIN_WEB):
            return False
        if any(flange.distance_to(root) < _FLANGE_HEIGHT * height for flange in flanges):
            return False
        foot = shapely.Point(root)
        near = [i for i in tree.query(foot, "dwithin", reach).tolist() if i not in own and i < len(pieces)]
        hosts = [pieces[i].line for i in near if pieces[i].line.length > 4 * web.width]
        leans = [abs(math.sin(host.heading(host.nearest(root)) - web.line.heading(0))) for host in hosts]
        body = shapely.union_all(tree.geometries[sorted(own)]).difference(foot.buffer(height / 2))
        return min(leans, default=0) > 0.5 and own.issuperset(tree.query(body, "dwithin", reach).tolist())

    found: set[int] = set()
    girders: set[int] = set()
    for outline in outlines:
        own = {index_of[id(piece)] for piece in outline.lines}
        web = max(outline.walls, key=lambda wall: wall.line.length)
        start, end = web.line[:2]
        if stands(outline, own, web, start, end) or stands(outline, own, web, end, start):
            found |= own
            if math.isclose(layers[web.layer].thickness_mm or 0, 1000 * web.width, rel_tol=0.02):
                girders |= own
    # A layer that holds such members alone, and names their thickness, was made for them as plates.
    others = {piece.layer for index, piece in enumerate(pieces) if index not in girders}
    return {index for index in found if pieces[index].layer in others}
