"""A plate laid on another line, or mirrored in the centreline. Metres."""

from __future__ import annotations

from typing import Any

from hullgui.model.geometry import MidLine, Vector
from hullgui.model.section import Plate, StiffenerRow


def tidy(point: Vector) -> Vector:
    """A point rounded to the micrometre, so that tables and files show no rounding noise."""
    return (round(point[0], 6) + 0.0, round(point[1], 6) + 0.0)


def on_line(plate: Plate, line: MidLine, **changes: Any) -> Plate:
    """The plate with its mid-thickness line replaced, and any other changes."""
    return plate.replace(
        start_m=tidy(line.start), end_m=tidy(line.end), arc_deg=round(line.arc_deg, 6) + 0.0, **changes
    )


def flipped(row: StiffenerRow) -> StiffenerRow:
    """The row on the other face of its plate."""
    return row.replace(side="right" if row.side == "left" else "left")


def reflected(plate: Plate) -> Plate:
    """The plate's mirror image in the centreline."""
    return on_line(plate, plate.line.mirrored(), stiffeners=[flipped(row) for row in plate.stiffeners])
