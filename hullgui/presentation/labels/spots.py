"""The places where a label might stand, best first. Pixels or points, with y downward."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from hullgui.presentation.labels.subjects import Labelled
from hullgui.runtime.arrays import Bools, Floats
from hullgui.runtime.progress import give_way

STEEL_REACH = 0.17
"""In lines of text: thin steel is drawn wider than it is, and no label comes nearer its middle than this."""

_SHARES = np.array([0.5, 0.35, 0.65, 0.2, 0.8])
"""Where along the part of a member that is in view a label may point."""
_SAMPLES = 41
_TURNS = np.radians([0, 30, -30, 55, -55, 72, -72])
"""Of a leader from the member's normal."""


class LabelSheet(NamedTuple):
    """What the section is drawn on, and the type that labels it."""

    origin: tuple[float, float]
    """Where y = 0, z = 0 is drawn."""
    scale: float
    """To the metre."""
    frame: tuple[float, float, float, float]
    """The left, top, right and bottom of the room for labels."""
    line_height: float
    width_of: Callable[[str], float]

    def place(self, points: Floats) -> Floats:
        """From metres, for an array whose last axis is y and z."""
        return np.asarray(points * (self.scale, -self.scale) + self.origin)

    def holds(self, points: Floats) -> Bools:
        return np.asarray(((points >= self.frame[:2]) & (points <= self.frame[2:])).all(axis=-1))


class Anchors(NamedTuple):
    """Points of a member that a label can belong to."""

    points: Floats
    normals: Floats
    room: Floats
    """The length of text that can be centred on each without passing the member's ends."""


class Reach(NamedTuple):
    """One kind of leader to try."""

    lengths: Sequence[float]
    """In lines of text."""
    upright: bool = False
    """Whether its text reads upward."""


class Spots(NamedTuple):
    """Places for one label, a row for each."""

    centres: Floats
    along: Floats
    """The unit vector in which the text reads."""
    leaders: Floats | None
    """From the member to the text."""
    costs: Floats


def anchors_of(subject: Labelled, sheet: LabelSheet, *, mirrored: bool) -> Anchors:
    """A few points of the member, or of its mirror image, that are in view; the middle one first."""
    give_way()
    if line := subject.line:
        low, high = (0.0, line.length) if line.arc_deg else _stretch_in_view(subject, sheet, mirrored)
        distances = np.linspace(low, high, _SAMPLES)
        steps = distances.tolist() if line.arc_deg else [low, high]
        points = np.array([line.point(each) for each in steps])
        normals = np.array([line.left_normal(each) for each in steps])
        if not line.arc_deg:
            points, normals = np.linspace(points[0], points[1], _SAMPLES), normals[[0] * _SAMPLES]
        room = 2 * sheet.scale * np.minimum(distances, line.length - distances)
    else:
        normals = np.array([bar.normal for bar in subject.bars])
        points = np.array([bar.root for bar in subject.bars])
        points += normals * subject.bars[0].scantling.height / 1000
        room = np.zeros(len(points))
    side = np.array([-1.0 if mirrored else 1.0, 1.0])
    points = sheet.place(points * side)
    seen = np.flatnonzero(sheet.holds(points))
    if len(seen):
        seen = seen[list(dict.fromkeys((_SHARES * len(seen)).astype(int).tolist()))]
    return Anchors(points[seen], normals[seen] * side * (1, -1), room[seen])


def spots_alongside(subject: Labelled, anchors: Anchors, width: float, sheet: LabelSheet) -> Spots:
    """On either face of plating that is at least as long as the text, which then needs no leader."""
    fits = anchors.room >= width
    points, normals = anchors.points[fits], anchors.normals[fits]
    gap = (0.56 + STEEL_REACH) * sheet.line_height + subject.thickness_m * sheet.scale / 2
    outward = np.concatenate([normals, -normals])
    along = outward[:, ::-1] * (1, -1)
    # Text reads from the bottom or from the right of the sheet.
    along *= np.where((along[:, 0] < -1e-6) | ((along[:, 0] < 1e-6) & (along[:, 1] > 0)), -1, 1)[:, None]
    costs = np.tile(np.arange(len(points)), 2) + 0.1 * (outward @ (-1, 0.5))
    return Spots(np.concatenate([points, points]) + gap * outward, along, None, costs)


def spots_with_leaders(anchors: Anchors, width: float, sheet: LabelSheet, reach: Reach) -> Spots:
    """At the end of a leader, which meets an end of the text, or its middle if it comes square to it."""
    choices = (np.arange(len(anchors.points)), [0, np.pi], _TURNS, reach.lengths, [0, 1, -1])
    anchor, back, turn, length, lean = (each.ravel() for each in np.meshgrid(*choices, indexing="ij"))
    angle = np.arctan2(anchors.normals[anchor, 1], anchors.normals[anchor, 0]) + back + turn
    heading = np.column_stack([np.cos(angle), np.sin(angle)])
    starts = anchors.points[anchor]
    ends = starts + heading * (length * sheet.line_height)[:, None]
    along, across = np.array([(0.0, -1.0), (1.0, 0.0)] if reach.upright else [(1.0, 0.0), (0.0, 1.0)])
    forward = heading @ along
    centres = np.where(
        (lean == 0)[:, None],
        ends + np.outer(np.sign(heading @ across), across) * sheet.line_height / 2,
        ends + np.outer(lean, along) * width / 2,
    )
    kept = np.where(lean == 0, np.abs(forward) < 0.3, lean * forward > -0.1)
    if reach.upright:  # Upright text beside a wall would shut out the leaders of all that stands on it.
        kept &= lean * forward > 0.8
    costs = length + 0.25 * anchor + 0.8 * np.abs(turn) + 0.3 * (back > 0)
    leaders = np.stack([starts, ends], axis=1)
    return Spots(centres[kept], np.tile(along, (kept.sum(), 1)), leaders[kept], costs[kept])


def corners_of(centres: Floats, along: Floats, lengths: Floats | float, heights: Floats | float) -> Floats:
    """The four corners of each turned rectangle."""
    half_long = along * np.reshape(lengths, (-1, 1)) / 2
    half_high = along[:, ::-1] * (1, -1) * np.reshape(heights, (-1, 1)) / 2
    signs = ((1, 1), (1, -1), (-1, -1), (-1, 1))
    return np.stack([centres + a * half_long + b * half_high for a, b in signs], axis=1)


def _stretch_in_view(subject: Labelled, sheet: LabelSheet, mirrored: bool) -> tuple[float, float]:
    """The distances along straight plating between which it is within the frame."""
    assert subject.line
    line = subject.line.mirrored() if mirrored else subject.line
    start, end = sheet.place(np.array([line.start, line.end])).tolist()
    low, high = 0.0, 1.0
    for axis in (0, 1):
        if span := end[axis] - start[axis]:
            first, last = sorted((edge - start[axis]) / span for edge in sheet.frame[axis::2])
            low, high = max(low, first), min(high, last)
    return (low * line.length, high * line.length) if low < high else (0.0, 0.0)
