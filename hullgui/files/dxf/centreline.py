"""Where the centreline runs in a section that may stand anywhere on its sheet. Metres."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from hullgui.files.extent import Extent, bounds, free_ends, is_half, is_symmetric
from hullgui.model.geometry import MidLine

_NEAR = 0.002
_KEEL = 0.02
"""Both of the section's size."""
_MOST_AXES = 20


class Centreline(NamedTuple):
    """Where the centreline was found, and on what evidence."""

    across: float
    """From the drawing's origin."""
    reason: str = ""
    """Empty where the origin is kept."""
    is_sure: bool = True
    is_edge: bool = False
    """Whether the section is a half that ends here, even if it looks whole."""


def is_far(box: Extent) -> bool:
    """Whether a section stands too far from the drawing's origin to have been drawn about it."""
    return max(box.left, -box.right, box.bottom, -box.top) > 0.25 * box.size


def find_centreline(lines: Sequence[MidLine], axes: Sequence[float], mirror: bool | None) -> Centreline:
    """`axes` are the places of upright chain lines, and `mirror` is the user's word on half or whole."""
    box = bounds(lines)
    near = _NEAR * box.size
    if abs(box.middle) <= near and not mirror:
        open_side = _open_side(lines, box)
        if mirror is False or open_side is None or not open_side.is_sure:
            return Centreline(0.0)
    # An origin inside the section is meant only if it lies on the keel, or on a drawn axis.
    is_meant = abs(box.bottom) <= _KEEL * box.size or any(abs(axis) <= near for axis in axes)
    if min(abs(box.left), abs(box.right)) <= near or (is_meant and is_half(lines)):
        open_side = _open_side(lines, box) if mirror is not False else None
        if open_side and open_side.is_sure and abs(open_side.across) > box.size / 4:
            return Centreline(0.0, "the drawing's origin, though the plates are open on the far side", False)
        # A half that a centreline bulkhead closes may look whole, and only its axis tells.
        is_closed = mirror is not False and abs(box.middle) > near and is_symmetric(lines)
        has_axis = [any(abs(axis - at) <= near for axis in axes) for at in (0.0, box.middle)]
        if is_closed and has_axis == [True, False]:
            return Centreline(0.0, "the axis drawn beside the half", True, True)
        return Centreline(0.0)
    is_whole = mirror is False or (not mirror and is_symmetric(lines))
    within = [axis for axis in axes if box.left - near <= axis <= box.right + near][:_MOST_AXES]
    if (
        not mirror
        and any(abs(axis - box.middle) <= near for axis in within)
        and (is_whole or _open_side(lines, box) is None)
    ):
        return Centreline(box.middle, "the axis drawn through the middle")
    if mirror is not False and (drawn := _drawn_axis(lines, box, within)):
        return drawn
    is_beside_origin = box.left > 0 or box.right < 0
    open_side = None if is_whole else _open_side(lines, box)
    if open_side and (open_side.is_sure or mirror or is_beside_origin or not is_meant):
        return open_side
    if mirror:
        return Centreline(box.left, "the left edge of the half", False, True)
    if not is_far(box):
        return Centreline(0.0)
    return Centreline(box.middle, "the middle of the section", is_whole)


def _drawn_axis(lines: Sequence[MidLine], box: Extent, axes: Sequence[float]) -> Centreline | None:
    found = set()
    for axis in axes:
        edge = min(box.left, box.right, key=lambda side: abs(side - axis))
        if abs(edge - axis) <= _NEAR * box.size:
            found.add(edge)
        elif is_half(_from(axis, lines)):
            found.add(axis)
    open_side = _open_side(lines, box)
    if len(found) != 1 or (open_side and abs(open_side.across - min(found)) > (box.right - box.left) / 2):
        return None
    across = found.pop()
    # A chain line a little way in from a cut edge may be a girder's axis.
    if across not in (box.left, box.right) and open_side and open_side.is_sure:
        return Centreline(across, "the axis drawn near the open side", False, True)
    return Centreline(across, "the axis drawn beside the half", True, True)


def _open_side(lines: Sequence[MidLine], box: Extent) -> Centreline | None:
    """The edge at which a half is cut: plates end freely there, or the keel lies there and no bilge."""
    near = _NEAR * box.size
    free = free_ends(lines, near)
    left, right = (sum(abs(y - edge) <= near for y, _ in free) for edge in (box.left, box.right))
    if left != right:
        edge = box.left if left > right else box.right
        if max(left, right) > 1:
            return Centreline(edge, "the open side of the half", min(left, right) < 2, True)
        for line in lines:
            middle = (line.start[0] + line.end[0]) / 2
            is_at_edge = min(abs(line.start[0] - edge), abs(line.end[0] - edge)) <= near
            ends_there = abs(middle - edge) > near and any(abs(y - middle) <= near for y, _ in free)
            if is_at_edge and ends_there and is_half(_from(middle, lines)):
                return Centreline(middle, "the middle of a plate that is drawn whole", False, True)
    lowest = [y for line in lines for y, z in line.polyline() if z - box.bottom <= near]
    keels = [edge for edge in (box.left, box.right) if any(abs(y - edge) <= near for y in lowest)]
    if len(keels) == 1:
        return Centreline(keels[0], "the side that has the keel and no bilge", False, True)
    if left != right:
        return Centreline(box.left if left > right else box.right, "the side with a free end", False, True)
    return None


def _from(across: float, lines: Sequence[MidLine]) -> list[MidLine]:
    return [MidLine((a[0] - across, a[1]), (b[0] - across, b[1]), arc) for a, b, arc in lines]
