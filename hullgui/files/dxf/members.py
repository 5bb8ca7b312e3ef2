"""Plates from drawn lines. Where a line was edited after its export, the drawing wins."""

from __future__ import annotations

import math
from typing import TypeVar

from hullgui.files.dxf.drawing import DrawnLine
from hullgui.files.dxf.layers import DxfLayer
from hullgui.files.imported import Draft
from hullgui.model.geometry import MidLine
from hullgui.model.layout import TOLERANCE_M
from hullgui.model.section import Opening, Plate

ASSUMED_THICKNESS_MM = 10.0
SAME_M = 1e-6
_THICKNESS_SLIP_MM = 0.5

Value = TypeVar("Value")


def exported_plate(piece: DrawnLine) -> Plate | None:
    return piece.origin.member if piece.origin and isinstance(piece.origin.member, Plate) else None


def is_same(first: MidLine, second: MidLine) -> bool:
    ends = max(math.dist(first.start, second.start), math.dist(first.end, second.end))
    return ends < SAME_M and abs(first.arc_deg - second.arc_deg) < 1e-4


def wins(
    piece: DrawnLine, own: Value, chosen: Value | None, proposed: Value | None, is_usable: bool = True
) -> Value:
    """A member keeps its own value, unless it was moved to another layer or the user set the layer's."""
    is_moved = piece.origin is not None and piece.origin.layer.casefold() != piece.layer.casefold()
    return chosen if chosen is not None and (is_moved or chosen != proposed or not is_usable) else own


def drawn_plate(piece: DrawnLine, name: str, layer: DxfLayer, draft: Draft) -> Plate:
    """From a line that HullGUI did not write."""
    thickness = layer.thickness_mm or round(1000 * piece.width, 3)
    if not thickness:
        thickness = ASSUMED_THICKNESS_MM
        draft.doubt(
            f'Layer "{piece.layer}" gives no thickness, so {thickness:g} mm is assumed: '
            "enter the true one, or skip the layer if its lines are no plates."
        )
    elif piece.is_outline:
        draft.note(f'Plates drawn by their two faces on layer "{piece.layer}" are read as their mid-lines.')
        if abs(thickness - 1000 * piece.width) > _THICKNESS_SLIP_MM:
            draft.doubt(
                f'Faces on layer "{piece.layer}" are {1000 * piece.width:.3g} mm apart, '
                f"but the layer's {thickness:g} mm is used."
            )
    elif not layer.thickness_mm:
        draft.note(f'Plates on layer "{piece.layer}" are as thick as their polylines are wide.')
    steel = draft.library.steel(layer.steel) if layer.steel else draft.unnamed_steel()
    start, end, arc = piece.line
    return Plate.checked(
        name=name, start_m=start, end_m=end, arc_deg=arc, thickness_mm=thickness, material=steel
    )


def edited_plate(piece: DrawnLine, plate: Plate, layer: DxfLayer, proposed: DxfLayer, draft: Draft) -> Plate:
    """The exported `plate` where `piece` now lies."""
    old, new = plate.line, piece.line
    steel = wins(
        piece, plate.material, layer.steel, proposed.steel, plate.material in draft.library.materials
    )
    spans = [sorted(carried(at, old, new) for at in (gap.from_mm, gap.to_mm)) for gap in plate.openings]
    return plate.replace(
        start_m=new.start,
        end_m=new.end,
        arc_deg=new.arc_deg,
        thickness_mm=wins(piece, plate.thickness_mm, layer.thickness_mm, proposed.thickness_mm),
        material=draft.library.steel(steel),
        openings=[Opening(from_mm=low, to_mm=high) for low, high in spans if high > low],
    )


def is_trimmed(old: MidLine, new: MidLine) -> bool:
    """Whether the line still runs where it did, and was only cut, extended or reversed."""
    if not (old.arc_deg or new.arc_deg):
        (ny, nz), (y0, z0) = old.left_normal(0), old.start
        is_in_line = all(abs((y - y0) * ny + (z - z0) * nz) < TOLERANCE_M for y, z in new[:2])
        return (
            is_in_line
            and min(old.distance_to(new.start), old.distance_to(new.end), new.distance_to(old.start))
            < TOLERANCE_M
        )
    shorter, longer = sorted((old, new), key=lambda line: line.length)
    return all(longer.distance_to(shorter.point(s * shorter.length)) < TOLERANCE_M for s in (0, 0.5, 1))


def carried(distance_mm: float, old: MidLine, new: MidLine) -> float:
    """A place along a plate: where it was if the plate was trimmed, else at the same share of its length."""
    if old == new:
        return distance_mm
    if is_trimmed(old, new):
        return round(1000 * new.nearest(old.point(distance_mm / 1000)), 3)
    return round(distance_mm * new.length / old.length, 3)
