"""Tables whose columns are headed by values, such as waterlines or wave headings."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence

from hullgui.files.tables.account import unread_columns
from hullgui.files.tables.columns import HEADING_ROWS
from hullgui.files.tables.headings import WantedColumn, match_heading
from hullgui.files.tables.questions import COLUMN, OpenQuestion
from hullgui.files.tables.rows import holds_units, is_ruler, number_count
from hullgui.files.tables.sheet import Cell, Sheet, cell_text
from hullgui.files.tables.source import Source, SourceTable, TableRow
from hullgui.runtime.errors import InputError


def find_grid(
    sheets: Sequence[Sheet],
    heading_row: int | None,
    columns: tuple[WantedColumn, ...],
    is_label: Callable[[Cell], bool],
    least: int,
) -> SourceTable | None:
    """The table under the first row with a word or nothing in its corner, then `least` labels or more."""
    for sheet in sheets:
        first = min(column for row in sheet.rows for column, cell in enumerate(row) if cell != "")
        for index in range(len(sheet.rows))[:HEADING_ROWS] if heading_row is None else [heading_row]:
            row = sheet.rows[index]
            filled = [column for column, cell in enumerate(row) if column > first and not is_ruler(cell)]
            grid = [column for column in filled if is_label(row[column])]
            if len(grid) < least or 2 * len(grid) < len(filled):
                continue
            if is_label(row[first]) and heading_row is None:
                break  # The data have begun.
            if _is_heading(sheet, index, first, grid) or heading_row is not None:
                return _grid_table(sheet, index, first, grid, columns, is_label)
    return None


def check_beside_grid(table: SourceTable) -> None:
    """Ask about a column of numbers that belongs neither to the grid nor to its labels."""
    for index in unread_columns(table):
        if index in table.left_out or not number_count(table.cells_under(index)):
            continue
        if table.heading(index):
            cause = "holds numbers, but its heading is not understood; say what it holds, or skip it"
            raise OpenQuestion((COLUMN,), cause, table.column_place(index))
        row = next(row for row in table.data_rows if not is_ruler(table.sheet.cell(row, index)))
        cause = "has no heading above it; is one missing, or a comma splitting a number?"
        raise OpenQuestion((COLUMN,), cause, table.sheet.place(row, index))


def grid_cells(record: TableRow) -> Iterator[tuple[int, float, str]]:
    """The column, the number and the place of each filled cell of a row's grid."""
    sheet = record.table.sheet
    for column in sorted(record.table.grid):
        if not is_ruler(cell := record.cell_at(column)):
            place = sheet.place(record.index, column)
            try:
                yield column, sheet.number(cell), place
            except InputError as error:
                raise InputError(error.cause, place) from None


def _is_heading(sheet: Sheet, index: int, first: int, grid: list[int]) -> bool:
    """A title such as "Hull no., 7" has fewer cells than the rows of data below it."""
    widest = max((number_count(row[first + 1 :]) for row in sheet.rows[index + 1 : index + 6]), default=0)
    return 2 * len(grid) >= widest


def _grid_table(
    sheet: Sheet,
    top: int,
    first: int,
    grid: list[int],
    columns: tuple[WantedColumn, ...],
    is_label: Callable[[Cell], bool],
) -> SourceTable:
    headings = [cell_text(cell) for cell in sheet.rows[top]]
    for column in (
        range(grid[0]) if top else ()
    ):  # The corner may be headed in the row above, as "Station" is.
        above = cell_text(sheet.cell(top - 1, column))
        if not headings[column] and match_heading(above, columns).key:
            headings[column] = above
    below = sheet.rows[top + 1] if top + 1 < len(sheet.rows) else []
    lower = [cell_text(sheet.cell(top + 1, column)) for column in range(len(headings))]
    # Names such as WL1 may have their heights in a second row, which has no label of its own.
    has_values = not any(map(is_label, lower[: grid[0]])) and number_count([lower[c] for c in grid]) == len(
        grid
    )
    if has_values:
        corner = [upper or own for upper, own in zip(headings, lower[: grid[0]], strict=False)]
        headings = corner + [
            own if column in grid else headings[column]
            for column, own in enumerate(lower)
            if column >= grid[0]
        ]
    elif holds_units(below):
        headings = [
            text if is_ruler(unit) else f"{text} ({unit.strip('()[] ')})"
            for text, unit in zip(headings, lower, strict=True)
        ]
    sources: dict[str, Source] = {}
    for column in range(first, grid[0]):
        key, _, unit = match_heading(headings[column], columns)
        if key:
            sources.setdefault(key, Source(column, unit))
    rows = range(top, top + (2 if has_values or holds_units(below) else 1))
    return SourceTable(
        sheet,
        {column.key: column for column in columns},
        sources,
        rows,
        headings=tuple(headings),
        grid=frozenset(grid),
    )
