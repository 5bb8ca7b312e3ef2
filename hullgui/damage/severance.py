"""The parts into which damage cuts the plating, and how firmly each is still joined to the main one."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from hullgui.damage.cutting import Remains
from hullgui.model.network import Chords, groups

HAIRLINE = 0.1
"""A share of the thickness. Steel that is worn thinner holds less and less of what hangs on it."""


class Link(NamedTuple):
    """A stretch of remaining plating between two joints. A free edge is a joint of its own."""

    first: int
    last: int
    area: float
    keeps: float
    """The share of its thickness that is left."""
    before: int
    """The connected piece of the intact section that it lies in."""


class Separation(NamedTuple):
    """Part 0 is the main one. It has a share of each piece that was drawn apart, which the frames hold."""

    part: list[int]
    """Of each link."""
    grip: list[float]
    """For each part, the share of its squash load that it can pass to the main one; 0 if it is cut loose."""


def find_separation(links: Sequence[Link]) -> Separation:
    """Sort the remaining plating into parts. A part's grip is that of its best path to the main one."""
    joint_count = 1 + max((max(link.first, link.last) for link in links), default=-1)
    piece = groups(joint_count, (link[:2] for link in links if link.keeps >= HAIRLINE))
    hairlines = sorted((link for link in links if link.keeps < HAIRLINE), key=lambda link: -link.keeps)
    solid = {piece[link.first] for link in links if link.keeps >= HAIRLINE}
    for link in hairlines:
        # A hairline that joins no two solid pieces is simply more of the piece that it hangs on.
        first, last = piece[link.first], piece[link.last]
        if first not in solid or last not in solid:
            kept, merged = (first, last) if first in solid else (last, first)
            piece = [kept if own == merged else own for own in piece]

    areas: dict[tuple[int, int], float] = defaultdict(float)
    for link in links:
        areas[link.before, piece[link.first]] += link.area
    main = dict(sorted(areas, key=areas.__getitem__))  # The largest comes last, and so stays.
    grip = dict.fromkeys(main.values(), 1.0)
    while reached := next(
        (h for h in hairlines if (piece[h.first] in grip) != (piece[h.last] in grip)), None
    ):
        ends = piece[reached.first], piece[reached.last]
        known, new = ends if ends[0] in grip else ends[::-1]
        grip[new] = min(grip[known], reached.keeps / HAIRLINE)

    others = [own for _, own in areas if own not in main.values()]
    number = {own: index for index, own in enumerate(others, 1)}
    return Separation(
        [number.get(piece[link.first], 0) for link in links], [1.0, *(grip.get(own, 0.0) for own in others)]
    )


def chord_links(chords: Chords, left: Remains) -> list[Link]:
    """A link for each stretch that is left of the chords."""
    joint_count, joints = int(chords.joints.max()) + 1, chords.joints[left.source]
    before = np.array(groups(joint_count, chords.joints.tolist()))[joints[:, 0]]
    own = joint_count + 2 * np.arange(len(left.source))
    first, last = np.where(left.start == 0, joints[:, 0], own), np.where(left.end == 1, joints[:, 1], own + 1)
    continues = (left.source[1:] == left.source[:-1]) & (left.start[1:] == left.end[:-1])
    first[1:][continues] = last[:-1][continues]
    columns = (first, last, chords.area[left.source] * left.share, left.keeps, before)
    return [Link(*row) for row in zip(*(column.tolist() for column in columns), strict=True)]
