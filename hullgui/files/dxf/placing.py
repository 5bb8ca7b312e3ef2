"""From the drawing's units and origin to metres from the centreline and the baseline."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace

from hullgui.files.dxf.drawing import DrawnLine, DxfDrawing
from hullgui.files.dxf.members import exported_plate, is_same
from hullgui.files.imported import Draft, bounds, is_symmetric
from hullgui.files.units import conversion
from hullgui.model.checks.units import LARGEST_SECTION_M
from hullgui.model.geometry import MidLine, Vector
from hullgui.runtime.errors import InputError

_SMALLEST_SECTION_M = 0.15


@dataclass(frozen=True)
class Placing:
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


def placing(
    drawing: DxfDrawing, plates: Sequence[DrawnLine], origin: tuple[float | None, float | None], draft: Draft
) -> Placing:
    lines = [piece.line for piece in plates]
    is_own = any(piece.origin for piece in plates)
    unit = draft.choices.units or _unit(drawing.units, bounds(lines).size, is_own, draft)
    scale = conversion(unit, "m")
    if scale is None:
        raise InputError(f'"{unit}" is not a unit of length')
    found = (0.0, 0.0) if is_own else _origin(lines)
    x, y = (guess if given is None else given for given, guess in zip(origin, found, strict=True))
    if None in origin and any(found):
        draft.note(
            f"The section lies far from the drawing's origin, so the centreline is taken at x = {x:g} "
            f"and the baseline at y = {y:g}."
        )
    return Placing(scale, (x, y))


def _unit(stated: str | None, size: float, is_own: bool, draft: Draft) -> str:
    if is_own:
        return stated or "mm"
    if stated and _SMALLEST_SECTION_M <= size * (conversion(stated, "m") or 0) <= LARGEST_SECTION_M:
        draft.note(f"The drawing states that it is in {stated}.")
        return stated
    unit = "mm" if size > LARGEST_SECTION_M else "m"
    why = f"states {stated}, which no hull's size fits" if stated else "states no unit"
    draft.note(f"The drawing {why}; it is taken to be in {unit}.")
    return unit


def _origin(lines: Sequence[MidLine]) -> Vector:
    """The drawing's own, unless the section stands well away from it, as it does on a sheet."""
    box = bounds(lines)
    if max(box.left, -box.right, box.bottom, -box.top) <= 0.25 * box.size:
        return (0.0, 0.0)
    across = (box.left + box.right) / 2
    if not is_symmetric(lines):
        # A half section is open towards its centreline.
        loose = [end for end, count in Counter(e for line in lines for e in line[:2]).items() if count == 1]
        for edge in (box.right, box.left):
            if sum(abs(end[0] - edge) < 1e-3 * box.size for end in loose) > 1:
                across = edge
    return (across, box.bottom)
