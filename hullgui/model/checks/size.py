"""The largest section that is analysed. Its size is counted from the drawing, so a refusal takes no time."""

from __future__ import annotations

import numpy as np
import shapely

from hullgui.model.section import Plate, Section
from hullgui.runtime.arrays import Floats, Ints
from hullgui.runtime.errors import InputError
from hullgui.runtime.progress import give_way

STRIPS = 32
"""No strip of a plate or a corner spans more than this part of the section's depth or breadth."""
MAX_STRIPS = 300_000
MAX_PANELS = 50_000
MAX_CONTACTS = 200_000

_FEW_PLATES, _FEW_STIFFENERS = 100, 10_000
"""A section with fewer of both cannot reach a limit."""
_CORNERS = 40.0
"""In thicknesses: what two hard corners take of the plating between them."""
_BATCH = 50


def require_within_limits(section: Section) -> None:
    """Raise InputError if the section would divide into too many strips, or too many different panels."""
    plates, sides = section.plates, 2 if section.mirror else 1
    stiffeners = np.array([sum(row.count for row in plate.stiffeners) for plate in plates])
    if len(plates) < _FEW_PLATES and stiffeners.sum() < _FEW_STIFFENERS:
        return
    ends = np.array([(plate.start_m, plate.end_m) for plate in plates])
    thickness = np.array([plate.thickness_mm for plate in plates])
    spans, (breadth, depth) = abs(ends[:, 1] - ends[:, 0]), np.ptp(ends.reshape(-1, 2), axis=0)
    size = max(2 * ends[:, :, 0].max() if section.mirror else breadth, depth, spans.max(), 1e-9)
    strips = np.where(stiffeners > 0, stiffeners, np.floor(STRIPS * spans.max(axis=1) / size))
    _require_few_strips(sides * strips.sum())

    plate, width_mm = _cells(ends, thickness, sides)
    has_panel = (width_mm > _CORNERS * thickness[plate]) & (stiffeners[plate] == 0)
    in_cells = np.bincount(plate, 2.0 + has_panel, len(plates))
    _require_few_strips(sides * np.maximum(strips, in_cells + stiffeners).sum())

    panels = len(np.unique(thickness[plate[has_panel]] + 1j * _rounded(width_mm[has_panel])))
    if panels + stiffeners.sum() > MAX_PANELS and panels + _stiffened_panels(plates) > MAX_PANELS:
        raise InputError(f"has more than {MAX_PANELS} different panels, which is the limit", "section")


def require_few_contacts(count: int) -> None:
    """Raise InputError if that many pairs of plates that meet are too many."""
    if count > MAX_CONTACTS:
        raise InputError(f"the plates meet in more than {MAX_CONTACTS} places", "section.plates")


def _require_few_strips(count: float) -> None:
    if count > MAX_STRIPS:
        raise InputError(f"divides into more than {MAX_STRIPS} strips, which is the limit", "section")


def _cells(ends: Floats, thickness_mm: Floats, sides: int) -> tuple[Ints, Floats]:
    """The plate and the width in mm of each stretch between two crossings. An arc counts as its chord.

    Raises InputError as soon as too many plates have been found to cross, or to end near one another.
    """
    tree, spans = shapely.STRtree(np.asarray(shapely.linestrings(ends))), ends[:, 1] - ends[:, 0]
    lengths_mm, plates, places, count = 1000 * np.hypot(*spans.T), [], [], 0
    reach = thickness_mm / 1000
    boxes = shapely.box(*(ends.min(axis=1).T - reach), *(ends.max(axis=1).T + reach))
    for start in range(0, len(ends), _BATCH):
        give_way()
        own, other = tree.query(boxes[start : start + _BATCH])
        own += start
        turn, apart = _cross(spans[own], spans[other]), ends[other, 0] - ends[own, 0]
        turn[abs(turn) < 1e-12] = np.nan
        on_own, on_other = _cross(apart, spans[other]) / turn, _cross(apart, spans[own]) / turn
        crosses = (abs(on_own - 0.5) < 0.5 - 1e-6) & (abs(on_other - 0.5) < 0.5 + 1e-6)
        plates.append(own[crosses])
        places.append((on_own * lengths_mm[own])[crosses])
        gaps = np.linalg.norm(ends[own, :, None] - ends[other, None], axis=3).min(axis=(1, 2))
        count += int(((crosses | (gaps <= reach[own])) & (own < other)).sum())
        require_few_contacts(sides * count)
    plate, place = np.concatenate(plates), np.concatenate(places)
    order = np.lexsort((place, plate))
    plate, widths = plate[order], np.diff(place[order])
    is_cell = (plate[1:] == plate[:-1]) & (widths > 1.0)
    return plate[1:][is_cell], widths[is_cell]


def _stiffened_panels(plates: tuple[Plate, ...]) -> int:
    """The stiffeners that differ in their profile, or in their plating's thickness or width."""
    kinds: set[tuple[float, str, float]] = set()
    for plate in plates:
        bars = sorted((place, row.profile) for row in plate.stiffeners for place in row.positions_mm())
        kinds.update(
            (plate.thickness_mm, profile, float(f"{(after - before) / 2:.5g}"))
            for (before, _), (_, profile), (after, _) in zip(bars, bars[1:], bars[2:], strict=False)
        )
    return len(kinds)


def _rounded(widths: Floats) -> Floats:
    """To the five digits by which panels are told apart."""
    unit = 10 ** (np.floor(np.log10(widths)) - 4)
    return np.asarray((widths / unit).round() * unit)


def _cross(first: Floats, second: Floats) -> Floats:
    return np.asarray(first[:, 0] * second[:, 1] - first[:, 1] * second[:, 0])
