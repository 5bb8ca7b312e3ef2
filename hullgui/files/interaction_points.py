"""Reads ultimate moments that another program computed, to lay them over the interaction curve."""

from __future__ import annotations

import math
from os import PathLike
from pathlib import Path
from typing import NamedTuple

from hullgui.files.tables.account import skipped_notes
from hullgui.files.tables.columns import check_columns, find_table, guess_table
from hullgui.files.tables.headings import WantedColumn
from hullgui.files.tables.reader import read_sheets
from hullgui.files.tables.rows import is_total
from hullgui.files.tables.sheet import Sheet
from hullgui.files.tables.source import SourceTable, TableRow
from hullgui.model.capacity import LARGEST_LOAD, MAX_POINTS, OutsidePoints
from hullgui.runtime.errors import InputError

_UNIT = "MN·m"
_COMPONENTS = (
    WantedColumn(
        "vertical", _UNIT, ("vertical moment", "vertical bending moment", "Mv", "M vertical", "VBM")
    ),
    WantedColumn(
        "horizontal", _UNIT, ("horizontal moment", "horizontal bending moment", "Mh", "M horizontal", "HBM")
    ),
)
_POLAR = (
    WantedColumn("direction", "deg", ("angle", "moment direction")),
    WantedColumn("ultimate", _UNIT, ("ultimate moment", "moment", "Mu", "M")),
)


class ImportedPoints(NamedTuple):
    """Another program's ultimate moments as read from a file, with the account of them."""

    points: OutsidePoints
    notes: list[str]
    """What was assumed or left out."""


def read_interaction_points(path: str | PathLike[str]) -> ImportedPoints:
    """From a CSV or XLSX table of vertical and horizontal moments, or of directions and moments."""
    sheets = read_sheets(path)
    table = _table(sheets, str(path))
    points: list[tuple[float, float]] = []
    notes, has_unit = [*table.sheet.notes, *skipped_notes(table, sheets)], True
    for record in table.records():
        if not any(map(record.has, table.columns)):
            continue
        if _is_summary(record):
            notes.append(f"The summary in {record.place()} was left out.")
            continue
        if len(points) == MAX_POINTS:
            raise record.error(None, f"is one too many; the limit is {MAX_POINTS} points")
        point = _point(record)
        has_unit &= all(record.unit(key) for key, column in table.columns.items() if column.unit == _UNIT)
        if point == (0, 0):
            notes.append(f"The point of no moment in {record.place()} was left out.")
        else:
            points.append(point)
    if not points:
        raise InputError("holds no points", file=path)
    if table.heading_row < 0:
        notes.append(
            "The table has no heading: its columns were taken as the vertical and horizontal moment."
        )
    if not has_unit:
        notes.append(f"Moments without a unit were taken to be in {_UNIT}.")
    if all(vertical >= 0 for vertical, _ in points):
        notes.append("No point is in sagging, for which the vertical moment is negative.")
    return ImportedPoints(OutsidePoints.checked(name=Path(path).stem[:500], points_MNm=points), notes)


def _table(sheets: list[Sheet], file: str) -> SourceTable:
    polar = guess_table(sheets, _POLAR, file)
    if len(polar.sources) > len(guess_table(sheets, _COMPONENTS, file).sources):
        check_columns(polar)
        return polar
    table = find_table(sheets, _COMPONENTS, headerless=True, file=file)
    table.check_width('has more than two columns; head the moments "vertical" and "horizontal"')
    return table


def _is_summary(record: TableRow) -> bool:
    return any(
        is_total(cell) or str(cell).lower().rstrip(":") in ("mean", "average") for cell in record.cells
    )


def _point(record: TableRow) -> tuple[float, float]:
    values = {key: record.number(key) for key in record.table.columns}
    for key, value in values.items():
        if abs(value) > LARGEST_LOAD:
            raise record.error(key, f"is too large for {_UNIT}; name its unit in the heading")
    if "vertical" in values:
        return values["vertical"], values["horizontal"]
    size, angle = values["ultimate"], math.radians(values["direction"])
    if size < 0:
        raise record.error("ultimate", "must not be negative; sagging is the direction 180°")
    return size * round(math.cos(angle), 15) + 0.0, size * round(math.sin(angle), 15) + 0.0
