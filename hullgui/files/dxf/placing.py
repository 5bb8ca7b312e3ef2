"""From the drawing's units and origin to metres from the centreline and the baseline."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from hullgui.files.dxf.centreline import find_centreline, is_far
from hullgui.files.dxf.drawing import DrawnLine, DxfDrawing
from hullgui.files.dxf.layers import is_centreline_layer
from hullgui.files.dxf.members import exported_plate, is_same
from hullgui.files.extent import bounds
from hullgui.files.imported import Choices, Draft
from hullgui.files.units import conversion
from hullgui.model.checks.units import LARGEST_SECTION_M
from hullgui.model.geometry import MidLine, Vector
from hullgui.model.placement import tidy
from hullgui.runtime.errors import InputError

_SMALLEST_SECTION_M = 0.15
_SMALLEST_BOAT_M = 1.0
_SURELY_MM = 5_000
"""Hardly any section measures this much in another unit."""
_LARGEST_SHEET_M = 1.5
_MOST_LINES_TO_SEARCH = 3_000


@dataclass(frozen=True)
class DrawingPlacement:
    """Turns points of a drawing into metres from the centreline and the baseline."""

    metres_per_unit: float
    origin: Vector
    """In the drawing's units."""

    def point(self, point: Vector) -> Vector:
        y, z = ((value - zero) * self.metres_per_unit for value, zero in zip(point, self.origin, strict=True))
        return (round(y, 7) + 0.0, round(z, 7) + 0.0)

    def piece(self, piece: DrawnLine) -> DrawnLine:
        line = MidLine(self.point(piece.line.start), self.point(piece.line.end), piece.line.arc_deg)
        plate = exported_plate(piece)
        line = plate.line if plate and is_same(plate.line, line) else line
        return replace(piece, line=line, width=piece.width * self.metres_per_unit)


def metres_per_unit(
    drawing: DxfDrawing, plates: Sequence[DrawnLine], scale: float | None, draft: Draft
) -> float:
    """The ship's metres in one unit of the drawing. `scale` is 100 for a drawing at 1:100."""
    size = bounds([piece.line for piece in plates]).size * (scale or 1.0)
    unit = draft.choices.units or _unit(drawing.units, size, any(piece.origin for piece in plates), draft)
    factor = conversion(unit, "m")
    if factor is None:
        raise InputError(f'"{unit}" is not a unit of length')
    if drawing.paper is not None:
        is_sheet_sized = size * factor < _LARGEST_SHEET_M or (
            size < 1000 and unit not in (drawing.units, draft.choices.units)
        )
        if scale is None and is_sheet_sized:
            raise InputError(
                f'is drawn in paper space, on "{drawing.paper}", at the size of a sheet; '
                "give its scale (--scale 100 for 1:100), or trace it"
            )
        draft.doubt(
            f'Model space holds no lines, so the section is read from paper space, on "{drawing.paper}", '
            f"at 1:{scale or 1:g}. Check its breadth."
        )
    return factor * (scale or 1.0)


def find_origin(
    drawing: DxfDrawing,
    plates: Sequence[DrawnLine],
    factor: float,
    given: tuple[float | None, float | None],
    draft: Draft,
) -> Vector:
    """Where centreline and baseline meet, in the drawing's unit. `plates` are in metres, not yet moved."""
    x, y = given
    if any(piece.origin for piece in plates):
        shift = _shift_since_export(plates)
        if any(shift) and None in given:
            draft.note("The section was moved as a whole since its export, and is put back.")
        return (shift[0] / factor if x is None else x, shift[1] / factor if y is None else y)
    lines = [piece.line for piece in plates]
    box = bounds(lines)
    if x is None:
        found = find_centreline(lines, _upright_axes(drawing, factor, box.size), draft.choices.mirror)
        x = found.across / factor
        if found.is_edge:
            draft.section["mirror"] = True
        if found.reason:
            half = ", and the half is mirrored" if found.is_edge else ""
            text = f"The centreline is taken at x = {x:.8g}, {found.reason}{half}."
            if found.is_sure:
                draft.note(text)
            else:
                draft.doubt(f"{text} If that is wrong, give the true one.")
    if y is None:
        y = box.bottom / factor if x or is_far(box) else 0.0
        if y:
            draft.note(f"The baseline is taken at y = {y:.8g}, the lowest point of the plates.")
    return (x, y)


def likely_placing(drawing: DxfDrawing, shown: Sequence[DrawnLine]) -> DrawingPlacement:
    """A first guess for a drawing that may not be readable as a section. `shown` all have a length."""
    plates = [p for p in shown if drawing.layers[p.layer].role == "plates" and p.style == "solid"] or shown
    draft = Draft(Choices())
    ends = np.array([piece.line[:2] for piece in plates]).reshape(-1, 2)
    (left, bottom), (right, top) = ends.min(axis=0).tolist(), ends.max(axis=0).tolist()
    unit = _unit(drawing.units, max(right - left, top - bottom), any(p.origin for p in plates), draft)
    scaled = DrawingPlacement(conversion(unit, "m") or 1.0, (0.0, 0.0))
    searched = plates if len(plates) <= _MOST_LINES_TO_SEARCH else []
    if in_metres := [piece for piece in map(scaled.piece, searched) if piece.line.length]:
        origin = find_origin(drawing, in_metres, scaled.metres_per_unit, (None, None), draft)
        return replace(scaled, origin=origin)
    return replace(scaled, origin=((left + right) / 2, bottom))


def _shift_since_export(plates: Sequence[DrawnLine]) -> Vector:
    """How far most plates were carried together, in metres, if that took the section away from the origin."""
    shifts = Counter(
        tidy((piece.line.start[0] - old.start_m[0], piece.line.start[1] - old.start_m[1]))
        for piece in plates
        if (old := exported_plate(piece))
    )
    shift, count = shifts.most_common(1)[0] if shifts else ((0.0, 0.0), 0)
    is_moved = 2 * count > shifts.total() and is_far(bounds([piece.line for piece in plates]))
    return shift if is_moved else (0.0, 0.0)


def _upright_axes(drawing: DxfDrawing, factor: float, size_m: float) -> list[float]:
    """In metres, the long upright lines that are chain lines or stand on a centreline's layer."""
    named = set(filter(is_centreline_layer, drawing.layers))
    return [
        factor * piece.line.start[0]
        for piece in drawing.pieces
        if (piece.style == "chain" or (piece.layer in named and drawing.layers[piece.layer].role == "skip"))
        and piece.layer not in drawing.hidden_layers
        and factor * piece.line.length > size_m / 4
        and abs(piece.line.end[0] - piece.line.start[0]) < 1e-4 * piece.line.length
    ]


def _unit(stated: str | None, size: float, is_own: bool, draft: Draft) -> str:
    if is_own:
        return stated or "mm"
    if stated and _SMALLEST_SECTION_M <= size * (conversion(stated, "m") or 0) <= LARGEST_SECTION_M:
        draft.note(f"The drawing states that it is in {stated}.")
        if size * (conversion(stated, "m") or 0) < _SMALLEST_BOAT_M:
            draft.doubt("The section is as small as a model. If it is a ship's, give its unit or its scale.")
        return stated
    unit = "mm" if size > LARGEST_SECTION_M else "m"
    why = f"states {stated}, which no hull's size fits" if stated else "states no unit"
    tell = draft.note if size >= _SURELY_MM else draft.doubt
    tell(f"The drawing {why}; it is taken to be in {unit}.")
    return unit
