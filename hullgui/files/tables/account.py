"""The account of a table: whatever is not read is listed with the reason, or asked about."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence

from hullgui.files.tables.headings import match_heading, resembles
from hullgui.files.tables.questions import COLUMN, OpenQuestion
from hullgui.files.tables.rows import is_blank, is_ruler, quoted
from hullgui.files.tables.sheet import Sheet, column_letters
from hullgui.files.tables.source import SourceTable, TableRow
from hullgui.runtime.words import capitalised, counted

Likeness = Callable[[SourceTable, int], str]
"""The key of the column that the cells at an index look like, whatever their heading; or nothing."""


def unread_columns(table: SourceTable) -> list[int]:
    """Those with a heading or a value, and no meaning."""
    headed = {index for index, heading in enumerate(table.headings) if heading}
    rows = (table.sheet.rows[index] for index in table.data_rows)
    filled = {index for row in rows for index, cell in enumerate(row) if not is_ruler(cell)}
    return sorted((headed | filled) - table.used)


def doubtful_columns(table: SourceTable, likeness: Likeness) -> dict[int, str]:
    """The unread columns that look like one that the table lacks, each with that one's key."""
    lacking = [column for key, column in table.columns.items() if key not in table.sources]
    doubts = {}
    for index in unread_columns(table)[:500]:
        if index not in table.left_out and table.cells_under(index):
            by_heading = (column.key for column in lacking if resembles(table.heading(index), column))
            key = next(by_heading, "") or likeness(table, index)
            if key and key not in table.sources:
                doubts[index] = key
    return doubts


def check_unread_columns(table: SourceTable, likeness: Likeness) -> None:
    """Ask about the first column that would be dropped though it looks needed."""
    for index, key in doubtful_columns(table, likeness).items():
        cause = (
            f'is not understood, but looks like "{table.columns[key].heading}"; say what it holds, or skip it'
        )
        raise OpenQuestion((COLUMN,), cause, table.column_place(index), table.file)


def check_hidden_rows(table: SourceTable) -> None:
    """Ask whether hidden rows count: they may be an old alternative, or only folded away."""
    hidden = [index for index in table.data_rows if index in table.sheet.hidden_rows]
    if hidden and "hidden_rows" not in table.answers:
        cause = (
            f"is hidden in the workbook ({counted(len(hidden), 'row')} in all); say whether such rows count"
        )
        raise TableRow(table, hidden[0]).question(None, "hidden_rows", cause)


def skipped_parts(table: SourceTable) -> list[str]:
    """The columns without a meaning, and the rows that are no data."""
    lines = _skipped_columns(table)
    for index, row in enumerate(table.sheet.rows):
        if index not in table.heading_rows and not is_blank(row) and (reason := table.why_not_data(index)):
            lines.append(skipped_row(TableRow(table, index), reason))
    return lines


def skipped_notes(table: SourceTable, sheets: Sequence[Sheet]) -> list[str]:
    """For a reader with one list of notes: the sheets, columns and rows left out, and hidden rows read."""
    empty = (record for record in table.records() if not any(map(record.has, table.columns)))
    lines = skipped_sheets(sheets, [table.sheet]) + skipped_parts(table)
    lines += [skipped_row(record, "nothing in the columns that are read") for record in empty]
    return [*table.notes, *(f"{line}, so it is left out." for line in lines), *_hidden_rows_read(table)]


def skipped_row(record: TableRow, reason: str) -> str:
    """The account's line for a row that is passed over."""
    return f"{capitalised(record.place())}: {quoted(record.cells)}, {reason}"


def skipped_cells(records: Sequence[TableRow], key: str, reason: str) -> str:
    """One line for cells of one column that are passed over for the same reason."""
    more = f", and {len(records) - 1} more below" if len(records) > 1 else ""
    return f"{capitalised(records[0].place(key))}{more}: {reason}"


def skipped_sheets(sheets: Sequence[Sheet], read: Iterable[Sheet]) -> list[str]:
    """The account's lines for the sheets that are not read, hidden ones included."""
    names = {sheet.name for sheet in read}
    lines = [
        f'Sheet "{sheet.name}": the table is on another sheet' for sheet in sheets if sheet.name not in names
    ]
    return lines + [f'Sheet "{name}": hidden in the workbook' for name in sheets[0].hidden_sheets]


def table_notes(table: SourceTable) -> list[str]:
    """What was assumed about the sheet and its cells."""
    notes, used, rows = [*table.sheet.notes, *table.notes], table.used, set(table.data_rows)
    repeated = sorted(at for at in table.repeated_cells if at[0] in rows and at[1] in used)
    if repeated:
        notes.append(
            f"Merged cells and ditto marks repeat the value above them: {counted(len(repeated), 'cell')}, "
            f"the first in {table.sheet.place(*repeated[0])}."
        )
    notes += _hidden_rows_read(table)
    if not table.heading_rows and table.sources:
        by_index = sorted(table.sources, key=lambda key: table.sources[key].index)
        meanings = (
            f"{column_letters(table.sources[key].index)} as {table.columns[key].heading}" for key in by_index
        )
        notes.append(f"The table has no heading. Its columns are taken so: {', '.join(meanings)}.")
    return notes


def _hidden_rows_read(table: SourceTable) -> list[str]:
    hidden = sorted(table.sheet.hidden_rows.intersection(table.data_rows))
    return (
        [f"Hidden rows are read too: {len(hidden)}, from {table.sheet.place(hidden[0])}."] if hidden else []
    )


def _skipped_columns(table: SourceTable) -> list[str]:
    prefix = f'sheet "{table.sheet.name}", ' if table.sheet.name else ""
    lines = []
    for index in unread_columns(table):
        heading = table.heading(index)
        name = f'"{heading[:60]}"' if heading else column_letters(index)
        lines.append(capitalised(f"{prefix}column {name}: {_why_unread(table, index)}"))
    return lines


def _why_unread(table: SourceTable, index: int) -> str:
    if index in table.left_out:
        return table.left_out[index]
    if not table.heading(index):
        return "it has no heading"
    key = match_heading(table.heading(index), tuple(table.columns.values())).key
    if key in table.sources:
        return f"column {column_letters(table.sources[key].index)} gives the {key.replace('_', ' ')}"
    return "not a column that is needed"
