"""Tables that feed a reliability study: Weibull loads by heading, and measured values."""

from __future__ import annotations

from os import PathLike

from hullgui.files.tables.account import doubtful_columns, skipped_notes
from hullgui.files.tables.columns import find_table
from hullgui.files.tables.headings import WantedColumn
from hullgui.files.tables.reader import pasted_sheet, read_sheets
from hullgui.files.tables.sheet import Sheet
from hullgui.model.studies import HeadingLoads
from hullgui.runtime.errors import InputError
from hullgui.runtime.typed_numbers import number_or_none

_COLUMNS = {
    "heading_deg": WantedColumn("heading", "deg", ("heading angle", "angle")),
    "pressure_shape": WantedColumn("pressure_shape"),
    "pressure_scale_kPa": WantedColumn("pressure_scale", "kPa"),
    "moment_shape": WantedColumn("moment_shape"),
    "moment_scale_MNm": WantedColumn("moment_scale", "MN·m"),
    "moment_factor": WantedColumn(
        "moment_factor", "", ("factor", "factor C", "C", "C scale"), required=False, clues="factor"
    ),
    "weight": WantedColumn("weight", "", ("share",), required=False, clues="weight share probability time"),
}


def read_heading_loads(path: str | PathLike[str], notes: list[str] | None = None) -> tuple[HeadingLoads, ...]:
    """From a table with one row a heading. What is left out is added to `notes`."""
    return _heading_loads(read_sheets(path), str(path), notes)


def pasted_heading_loads(text: str, notes: list[str] | None = None) -> tuple[HeadingLoads, ...]:
    return _heading_loads([pasted_sheet(text)], "", notes)


def _heading_loads(sheets: list[Sheet], file: str, notes: list[str] | None) -> tuple[HeadingLoads, ...]:
    table = find_table(sheets, list(_COLUMNS.values()), headerless=True, file=file)
    table.check_width(f"lies beyond the {len(_COLUMNS)} columns of a table without a heading")
    for index, key in doubtful_columns(table, lambda *_: "").items():
        cause = f'is not understood; head it "{table.columns[key].heading}", or delete it'
        raise InputError(cause, table.column_place(index), file)
    if notes is not None:
        notes += skipped_notes(table, sheets)
    headings = []
    for record in table.records():
        if not any(map(record.has, table.columns)):
            continue
        given = {key: record.number(c.key) for key, c in _COLUMNS.items() if c.required or record.has(c.key)}
        try:
            headings.append(HeadingLoads.checked(given))
        except InputError as error:
            raise record.error(_COLUMNS[error.place].key, error.cause) from None
    if not headings:
        raise InputError("the table has no rows of loads", file=table.file)
    return tuple(headings)


def pasted_values(text: str) -> list[float]:
    """The numbers of one column or one row. Text before the first number is taken for a heading."""
    sheet = pasted_sheet(text)
    cells = [(r, c, cell) for r, row in enumerate(sheet.rows) for c, cell in enumerate(row) if cell != ""]
    while cells and number_or_none(str(cells[0][2])) is None and not str(cells[0][2])[0].isdigit():
        del cells[0]
    if len({row for row, _, _ in cells}) > 1 and len({column for _, column, _ in cells}) > 1:
        raise InputError("there are several columns; paste the one to fit, with one value to a line")
    values = []
    for row, column, cell in cells:
        try:
            values.append(sheet.number(cell))
        except InputError as error:
            raise InputError(error.cause, sheet.place(row, column)) from None
    return values
