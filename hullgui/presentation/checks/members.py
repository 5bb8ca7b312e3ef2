"""What a plate or a row of stiffeners is called in the checks' tables."""

from __future__ import annotations

from hullgui.model.fabrication import Member
from hullgui.model.section import Section


def member_name(section: Section, plate_index: int, row_index: int | None) -> str:
    """A plate, or a row of stiffeners with its profile."""
    if row_index is None:
        return _plate_name(section, plate_index)
    return _row_name(
        section, plate_index, row_index, section.plates[plate_index].stiffeners[row_index].profile
    )


def member_label(section: Section, member: Member) -> str:
    """A member's name without its size."""
    if member.row is None:
        return _plate_name(section, member.plate)
    return _row_name(section, member.plate, member.row, "stiffeners")


def _plate_name(section: Section, index: int) -> str:
    return section.plates[index].name or f"Plate {index + 1}"


def _row_name(section: Section, plate_index: int, row_index: int, what: str) -> str:
    row = f" (row {row_index + 1})" if len(section.plates[plate_index].stiffeners) > 1 else ""
    return f"{_plate_name(section, plate_index)}, {what}{row}"
