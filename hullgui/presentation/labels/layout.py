"""Sets a section's labels clear of the steel and of one another, for the window and the report alike."""

from __future__ import annotations

import math
from collections.abc import Collection, Sequence
from typing import NamedTuple

import numpy as np
import shapely

from hullgui.model.figure import SectionFigure, figure_of
from hullgui.model.project import Structure
from hullgui.presentation.labels.spots import (
    Anchors,
    LabelSheet,
    Reach,
    Spots,
    anchors_of,
    corners_of,
    spots_alongside,
    spots_with_leaders,
)
from hullgui.presentation.labels.steel import SEAM_REACH, DrawnSteel, hits, polygons_of
from hullgui.presentation.labels.subjects import LabelKind, Labelled, Seam, plating_runs, stiffener_rows
from hullgui.runtime.arrays import Floats, Ints
from hullgui.runtime.progress import checkpoint

# Lengths are in lines of text.
_SHORT, _MIDDLING, _LONG, _LONGEST = (1.0, 1.8), (2.8, 4.0), (5.2, 6.5, 8.0), (10.0, 12.0, 15.0)
_ROUNDS = (
    *(Reach(_SHORT), Reach(_MIDDLING), Reach(_LONG)),
    *(Reach(_SHORT + _MIDDLING, upright=True), Reach(_LONGEST), Reach(_LONG, upright=True)),
)
"""Every label tries a short leader before any tries a longer one."""
_ATTEMPTS = 3
_PADDING = 0.25
_SMALLEST = 0.3
"""A member drawn smaller than this is too small to point at."""
_CONFUSION_COST = 2.5
"""Of each plate that a leader crosses, and of lying along a plate that the label does not belong to."""
_MOST_TRIED = 300
"""No sheet has room for more labels, so only the largest members in view are tried."""


_Waiting = tuple[Labelled, Anchors]


class PlacedLabel(NamedTuple):
    """A label in its place on the sheet."""

    subject: Labelled
    centre: tuple[float, float]
    turn_deg: float
    """Anticlockwise from level, above -90 and up to 90."""
    leader: Floats | None
    """Its two ends: on the member, and at the text."""
    corners: Floats
    """Of the room that is kept clear for the text."""


class LabelLayout(NamedTuple):
    """The labels of one view of a section."""

    labels: list[PlacedLabel]
    seams: Floats
    """The two ends of a tick across the plating, wherever its label changes."""
    left_out: list[Labelled]
    """The members in view for whose labels there was no room."""


def lay_out_labels(structure: Structure, kinds: Collection[LabelKind], sheet: LabelSheet) -> LabelLayout:
    """Label what is in view. A mirrored section has its plates labelled to port, and its rows to starboard.

    No text touches steel, another text or a leader, and no leader crosses another.
    """
    runs, seams = plating_runs(structure, kinds)
    waiting: list[_Waiting] = []
    for subject in sorted([*runs, *stiffener_rows(structure, kinds)], key=lambda each: -each.extent_m):
        halves = (bool(subject.bars), not subject.bars) if structure.section.mirror else (False,)
        views = (anchors_of(subject, sheet, mirrored=half) for half in halves)
        if anchors := next((each for each in views if len(each.points)), None):
            waiting.append((subject, anchors))
    count = sum(each.extent_m * sheet.scale >= _SMALLEST * sheet.line_height for each, _ in waiting)
    count = min(count, _MOST_TRIED)
    waiting, too_small = waiting[:count], waiting[count:]
    ticks = _ticks(seams, structure.section.mirror, sheet)
    board = _Board(figure_of(structure), ticks, sheet)
    attempts = []
    hemmed_in: list[_Waiting] = []
    for _ in range(_ATTEMPTS):
        labels, left = board.fill(hemmed_in, waiting)
        attempts.append(LabelLayout(labels, ticks, [subject for subject, _ in left + too_small]))
        if not 0 < len(left) < len(labels):
            break
        # Those that the others shut out go first next time.
        hemmed_in += left
    return min(attempts, key=lambda each: len(each.left_out))


class _Board:
    """The sheet as it fills."""

    def __init__(self, figure: SectionFigure, ticks: Floats, sheet: LabelSheet) -> None:
        self._labels: list[PlacedLabel] = []
        self._sheet = sheet
        self._steel = DrawnSteel(figure, ticks, sheet)
        self._inked = shapely.STRtree([])

    def fill(
        self, first: list[_Waiting], members: list[_Waiting]
    ) -> tuple[list[PlacedLabel], list[_Waiting]]:
        """Label the members afresh, and return those without room too. `first` get their leaders first."""
        self._labels, self._inked = [], shapely.STRtree([])
        leading = {id(each) for each in first}
        members = [each for each in members if not self._take(*each, None)]
        left = []
        for is_first in (True, False):
            waiting = [each for each in members if (id(each) in leading) == is_first]
            for reach in _ROUNDS:
                waiting = [each for each in waiting if not self._take(*each, reach)]
            left += waiting
        return self._labels, left

    def _take(self, subject: Labelled, anchors: Anchors, reach: Reach | None) -> bool:
        """Give a label the best free spot with this kind of leader, or with none. False if none is free."""
        checkpoint()
        sheet, height = self._sheet, self._sheet.line_height
        width = sheet.width_of(subject.text) + 2 * _PADDING * height
        spots = (
            spots_with_leaders(anchors, width, sheet, reach)
            if reach
            else spots_alongside(subject, anchors, width, sheet)
        )
        corners = corners_of(spots.centres, spots.along, width, height)
        free = np.flatnonzero(sheet.holds(corners).all(axis=1))
        if reach:
            free = free[~self._steel.surely_under(corners[free])]
        if not len(free):
            return False
        boxes = polygons_of(corners[free])
        for tree in (self._inked, self._steel.outlines):
            clear = hits(tree, boxes) == 0
            free, boxes = free[clear], boxes[clear]
        costs = spots.costs[free] + self._penalties(spots, free)
        if not np.isfinite(costs).any():
            return False
        best = free[costs.argmin()]
        (x, y), (dx, dy) = spots.centres[best].tolist(), spots.along[best].tolist()
        leader = None if spots.leaders is None else spots.leaders[best]
        turn_deg = round(math.degrees(math.atan2(-dy, dx)), 2)
        self._labels.append(PlacedLabel(subject, (x, y), turn_deg, leader, corners[best]))
        inked = [*self._inked.geometries, boxes[costs.argmin()]]
        if leader is not None:
            inked.append(shapely.buffer(shapely.linestrings(leader), 0.1 * height, quad_segs=1))
        self._inked = shapely.STRtree(inked)
        return True

    def _penalties(self, spots: Spots, free: Ints) -> Floats:
        """What speaks against each free spot. Infinite if a reader could mistake whose label it is."""
        height = self._sheet.line_height
        centres, across = spots.centres[free], spots.along[free, ::-1] * (height, -height)
        probes = (np.stack([centres, centres + way], axis=1) for way in (across, -across))
        above, below = (hits(self._steel.plating, shapely.linestrings(each)) > 0 for each in probes)
        if spots.leaders is None:  # Text midway between two plates could belong to either.
            return np.where(above & below, np.inf, 0.0)
        starts, ends = spots.leaders[free, 0], spots.leaders[free, 1]
        is_blocked = hits(self._inked, shapely.linestrings(spots.leaders[free])) > 0
        beyond = shapely.linestrings(np.stack([starts + 0.01 * (ends - starts), ends], axis=1))
        confusions = hits(self._steel.plating, beyond) + (above | below)
        return np.where(is_blocked, np.inf, _CONFUSION_COST * confusions)


def _ticks(seams: Sequence[Seam], mirror: bool, sheet: LabelSheet) -> Floats:
    """On the half that has the plates' labels, or on the other while the first is out of view."""
    table = np.array(seams, dtype=np.float64).reshape(-1, 2, 2)
    if mirror:
        table[~sheet.holds(sheet.place(table[:, 0]))] *= (-1, 1)
    points, reach = sheet.place(table[:, 0]), table[:, 1] * (1, -1) * SEAM_REACH * sheet.line_height
    return np.asarray(np.stack([points - reach, points + reach], axis=1)[sheet.holds(points)])
