"""Where the stiffeners of a hand-typed table stand, when it leaves out what follows from the plating."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import shapely

from hullgui.files.extent import bounds, is_half, line_tree
from hullgui.model.geometry import MidLine, Vector
from hullgui.model.layout import TOLERANCE_M

_SEAM_COSINE = math.cos(math.radians(10))
"""Strakes that meet at less than this angle, as those of a cambered deck do, are one panel."""


class Placing(NamedTuple):
    """A row of stiffeners along its plate, in mm. None is what the table leaves out."""

    first_mm: float | None
    spacing_mm: float | None
    count: float | None  # type: ignore[assignment]

    @property
    def is_complete(self) -> bool:
        is_single = not self.spacing_mm and (self.count or 1) <= 1
        return self.first_mm is not None and (is_single or bool(self.spacing_mm and self.count is not None))


class _End(NamedTuple):
    plate: int
    end: int
    """0 for the plate's start, 1 for its end."""

    @property
    def opposite(self) -> _End:
        return _End(self.plate, 1 - self.end)


class Outline:
    """What the plating as a whole tells about the stiffeners of one plate."""

    def __init__(self, lines: Sequence[MidLine]) -> None:
        box = bounds(lines)
        self.lines, self._tree = lines, line_tree(lines)
        self._is_half = min(abs(box.left), abs(box.right)) <= TOLERANCE_M
        # A quarter of the way across is inside a half section, and inside a whole one drawn from y = 0.
        self.middle = ((box.left + box.right) / (4 if self._is_half else 2), (box.bottom + box.top) / 2)

    def meets_its_image(self, at: _End) -> bool:
        """Whether a plate's end lies on the centreline of a half section, with no other plate there."""
        return self._is_half and abs(self._point(at)[0]) <= TOLERANCE_M and not self._others(at)

    def across_seam(self, at: _End) -> _End | None:
        """The strake that carries the plating straight on, where nothing else supports the joint."""
        others = self._others(at)
        if len(others) != 1 or bool(self.lines[at.plate].arc_deg) != bool(self.lines[others[0]].arc_deg):
            return None
        for other in (_End(others[0], 0), _End(others[0], 1)):
            meets = math.dist(self._point(at), self._point(other)) <= TOLERANCE_M
            if meets and -math.cos(self._outward(at) - self._outward(other)) >= _SEAM_COSINE:
                return other
        return None

    def _point(self, at: _End) -> Vector:
        line = self.lines[at.plate]
        return line.end if at.end else line.start

    def _outward(self, at: _End) -> float:
        line = self.lines[at.plate]
        return line.heading(line.length) if at.end else line.heading(0) + math.pi

    def _others(self, at: _End) -> list[int]:
        near = self._tree.query(shapely.Point(self._point(at)), "dwithin", TOLERANCE_M)
        return [index for index in near.tolist() if index != at.plate]


def placed_rows(
    outline: Outline, rows: Mapping[int, Placing], mirror: bool | None
) -> tuple[dict[int, Placing], bool]:
    """The one row of each plate, complete, and whether any row runs on across a seam.

    In a half section, a spacing on a strake that lies across the centreline is laid out from there.
    """
    lines, lost_mm = list(outline.lines), {}
    if mirror or (mirror is None and is_half(lines)):
        side = bounds(lines).middle
        for plate, line in enumerate(outline.lines):
            row = rows.get(plate, Placing(None, 1, None))
            (start, _), (end, _) = line.start, line.end
            if (
                start * end < -(TOLERANCE_M**2)
                and not line.arc_deg
                and _is_open_ended(row)
                and row.first_mm is None
            ):
                cut = line.length * start / (start - end)
                is_start_lost = start * side < 0
                lines[plate] = line.between(cut, line.length) if is_start_lost else line.between(0, cut)
                lost_mm[plate] = 1000 * cut if is_start_lost else 0.0
    placed, runs_on = _placed(Outline(lines) if lost_mm else outline, rows)
    for plate in lost_mm.keys() & placed.keys():
        placed[plate] = placed[plate]._replace(first_mm=(placed[plate].first_mm or 0) + lost_mm[plate])
    return placed, runs_on


def _placed(outline: Outline, rows: Mapping[int, Placing]) -> tuple[dict[int, Placing], bool]:
    placed: dict[int, Placing] = {}
    runs_on = False
    for plate, row in rows.items():
        if plate in placed:
            continue
        run = _run(outline, rows, plate) if _is_open_ended(row) else [_End(plate, 0)]
        # A seam with other stiffeners beyond it lies in the middle of a bay, as the centreline does.
        before, after = (
            0.5 if outline.meets_its_image(at) or _shares_bay(outline, rows, at) else 1.0
            for at in (run[0], run[-1].opposite)
        )
        lengths = [1000 * outline.lines[at.plate].length for at in run]
        whole = _spread(rows[run[0].plate], sum(lengths), before, after)
        placed |= _shared_out(whole, run, lengths) if len(run) > 1 else {plate: whole}
        runs_on |= len(run) > 1
    return placed, runs_on


def placed_alone(outline: Outline, plate: int, row: Placing) -> Placing:
    """One of several rows on a plate, complete."""
    before, after = (0.5 if outline.meets_its_image(_End(plate, end)) else 1.0 for end in (0, 1))
    return _spread(row, 1000 * outline.lines[plate].length, before, after)


def _is_open_ended(row: Placing) -> bool:
    return row.count is None and (row.spacing_mm or 0) >= 1


def _shares_bay(outline: Outline, rows: Mapping[int, Placing], at: _End) -> bool:
    row = rows[at.plate]
    if row.is_complete or (row.spacing_mm and row.count is not None):
        return False
    other = outline.across_seam(at)
    return other is not None and other.plate in rows


def _run(outline: Outline, rows: Mapping[int, Placing], plate: int) -> list[_End]:
    """The strakes that one row of stiffeners runs over, in order, each by the end that the row enters."""

    def onward(at: _End) -> list[_End]:
        found: list[_End] = []
        while (other := outline.across_seam(at)) and other.plate != plate and len(found) < len(rows):
            row = rows.get(other.plate)
            if row is None or not _is_open_ended(row) or row.spacing_mm != rows[plate].spacing_mm:
                break
            if any(rows[side.plate].first_mm is not None and side.end == 0 for side in (at, other)):
                break  # A first position starts a row afresh.
            found.append(other)
            at = other.opposite
        return found

    ahead = onward(_End(plate, 1))
    behind = [at.opposite for at in onward(_End(plate, 0)) if at.opposite not in ahead]
    run = [*reversed(behind), _End(plate, 0), *ahead]
    starts = [at for at in run if rows[at.plate].first_mm is not None]
    if len(starts) > 1:
        return [_End(plate, 0)]
    return [at.opposite for at in reversed(run)] if starts and starts[0].end else run


def _shared_out(whole: Placing, run: list[_End], lengths: list[float]) -> dict[int, Placing]:
    """A stiffener on a seam goes to the strake before it."""
    first, spacing, count = (value or 0.0 for value in whole)
    placed, start, taken = {}, 0.0, 0
    for at, length in zip(run, lengths, strict=True):
        reached = max(taken, min(int(count), math.floor((start + length - first) / spacing + 1e-6) + 1))
        low, high = (first + index * spacing - start for index in (taken, reached - 1))
        offset = length - high if at.end else low
        placed[at.plate] = Placing(round(min(max(offset, 0.0), length), 6), spacing, reached - taken)
        start, taken = start + length, reached
    return placed


def _spread(row: Placing, length: float, before: float, after: float) -> Placing:
    """`before` and `after` are the bays at the two ends, in spacings."""
    if row.is_complete:
        return row
    first, spacing, count = row
    if count is None and spacing and spacing >= 1:
        room = length - (before * spacing if first is None else first) - after * spacing
        count = max(1, math.floor(room / spacing + 1.75))  # No bay under a quarter of a spacing.
        first = before * spacing if first is None and after == 1 else first
    count = 1 if count is None else count
    bays = max(count, 1) - 1
    if not spacing:
        spacing = length / (before + bays + after) if first is None else (length - first) / (bays + after)
    if first is None:
        spare = max(0.0, length - bays * spacing)
        if before == after:
            first = spare / 2
        elif before < 1:
            first = min(spacing / 2, spare)
        else:
            first = max(spare - spacing / 2, 0.0)
    return Placing(first, spacing, count)
