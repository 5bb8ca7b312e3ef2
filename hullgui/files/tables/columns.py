"""Finding a table's heading in a sheet, and the named columns under it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from itertools import islice

from hullgui.files.tables.headings import HeadingMatch, Vocabulary, WantedColumn, unit_in, vocabulary
from hullgui.files.tables.questions import COLUMN, OpenQuestion
from hullgui.files.tables.rows import holds_units, is_blank, is_comment, is_ruler, number_count
from hullgui.files.tables.sheet import Sheet, cell_text, column_letters
from hullgui.files.tables.source import Source, SourceTable
from hullgui.files.tables.titles import is_title, with_stated_units
from hullgui.files.units import conversion

HEADING_ROWS = 100
"""How far down a sheet a heading is looked for."""
_MOST_COLUMNS = 500


def find_table(
    sheets: Sequence[Sheet], columns: Sequence[WantedColumn], headerless: bool = False, file: str = ""
) -> SourceTable:
    """With `headerless`, a table of bare numbers is taken to hold `columns` in their order."""
    table = guess_table(sheets, columns, file)
    if headerless and not table.sources and not has_heading(table.sheet):
        sources = {column.key: Source(index) for index, column in enumerate(columns)}
        return replace(bare_table(table.sheet, columns, file), sources=sources)
    check_columns(table)
    return table


def guess_table(sheets: Sequence[Sheet], columns: Sequence[WantedColumn], file: str = "") -> SourceTable:
    """The heading that matches most columns, however few; `check_columns` tells whether it will do."""
    candidates = (
        table_at(sheet, index, columns, file)
        for sheet in sheets
        for index, row in islice(((i, r) for i, r in enumerate(sheet.rows) if not is_blank(r)), HEADING_ROWS)
        if _word_lead(sheet, index) > 0 and not is_comment(row)
    )
    return max(candidates, key=_merit, default=bare_table(sheets[0], columns, file))


def bare_table(sheet: Sheet, columns: Sequence[WantedColumn], file: str = "") -> SourceTable:
    """A table without a heading, from the first row of several numbers. No column has a meaning yet."""
    first = next((index for index, row in enumerate(sheet.rows) if number_count(row) > 1), 0)
    return SourceTable(sheet, {column.key: column for column in columns}, {}, range(first, first), file)


def table_at(sheet: Sheet, heading_row: int, columns: Sequence[WantedColumn], file: str = "") -> SourceTable:
    """The table under a given row; -1 for one without a heading. The row below or above may be part of it."""
    if heading_row < 0:
        return bare_table(sheet, columns, file)
    table = _headed(sheet, heading_row, heading_row, tuple(columns), file)
    if (
        _is_wordy(sheet, heading_row)
        and _is_wordy(sheet, heading_row + 1)
        and not is_title(sheet, heading_row)
    ):
        deeper = _headed(sheet, heading_row, heading_row + 1, tuple(columns), file)
        lower = sheet.rows[heading_row + 1]
        is_subheading = len(lower) - lower.count("") == 1 and lower[0] != ""
        adds_nothing = is_subheading or lower == sheet.rows[heading_row]
        if _is_richer(deeper, table) or (
            deeper.sources.keys() == table.sources.keys() and table.sources and not adds_nothing
        ):
            table = deeper if _has_own_words(deeper, table) else table
    is_under_words = _is_wordy(sheet, heading_row - 1)
    if (
        table.sources
        and is_under_words
        and not is_title(sheet, heading_row - 1)
        and not _is_wordy(sheet, heading_row + 1)
    ):
        higher = _headed(sheet, heading_row - 1, heading_row, tuple(columns), file)
        table = higher if _is_richer(higher, table) else table
    return with_stated_units(table)


def check_columns(table: SourceTable) -> None:
    """Raise InputError if a required column is missing, or if two headings mean the same."""
    place = table.sheet.place(table.heading_rows.start)
    missing = [c.heading for c in table.columns.values() if c.required and c.key not in table.sources]
    if missing:
        found = ", ".join(f'"{heading[:30]}"' for heading in table.headings[:15] if heading)
        names = ", ".join(f'"{heading}"' for heading in missing)
        cause = f"no column is headed {names}; this row has {found or 'no headings'}"
        raise OpenQuestion((COLUMN,), cause, place, table.file)
    known, settled = vocabulary(tuple(table.columns.values())), table.used | table.left_out.keys()
    for index, heading in enumerate(table.headings[:_MOST_COLUMNS]):
        key, rank, unit = known.match(heading)
        if index in settled or key not in table.sources or table.sources[key].chosen or key == "name":
            continue
        other = table.sources[key].index
        if _suits(unit, table.columns[key]) and rank <= known.match(table.headings[other]).rank:
            both = f"columns {column_letters(other)} and {column_letters(index)}"
            cause = f'{both} both give "{table.columns[key].heading}"; skip or rename one'
            raise OpenQuestion((COLUMN,), cause, place, table.file)


def has_heading(sheet: Sheet) -> bool:
    """Whether a row of several words stands above the first numbers."""
    for row in sheet.rows:
        if number_count(row) > 1:
            break
        if sum(not is_ruler(cell) for cell in row) > 1 and sheet.delimiter != " ":
            return True
    return False


def _headed(sheet: Sheet, top: int, bottom: int, columns: tuple[WantedColumn, ...], file: str) -> SourceTable:
    """The table whose headings are the words of two rows, or of one, with any row of units below."""
    known, wanted = vocabulary(columns), {column.key: column for column in columns}
    below = next((i for i in range(bottom + 1, len(sheet.rows))[:3] if not is_blank(sheet.rows[i])), None)
    units = below if below is not None and holds_units(sheet.rows[below]) else None
    headings, matches, group = [], [], ""
    for index in range(max(len(sheet.rows[top]), len(sheet.rows[bottom]))):
        upper, own = (" ".join(cell_text(sheet.cell(row, index)).split()) for row in (top, bottom))
        if units is not None and not is_ruler(unit := sheet.cell(units, index)) and (own or upper):
            own = _with_unit(own, upper, str(unit).strip("()[] "))
        # A word in the upper row stands over the empty cells to its right too, as a merged cell does.
        group = "" if top == bottom else upper or (group if own else "")
        heading, match = (
            _joined(known, wanted, group, own, is_spread=not upper)
            if index < _MOST_COLUMNS
            else (own, known.match(""))
        )
        headings.append(heading)
        matches.append(match)
    rows = range(top, (bottom if units is None else units) + 1)
    return SourceTable(
        sheet, wanted, _sources(sheet, rows.stop, matches, wanted), rows, file, tuple(headings)
    )


def _with_unit(own: str, upper: str, unit: str) -> str:
    """A heading with the unit from the row below it, unless it names that one already."""
    named = unit_in(own or upper)
    if unit.casefold().startswith("unit") or (named and conversion(named, unit) == 1):
        return own
    return f"{own} ({unit})".strip()


def _joined(
    known: Vocabulary, wanted: dict[str, WantedColumn], group: str, own: str, is_spread: bool
) -> tuple[str, HeadingMatch]:
    """A heading under a word of the row above: both together, or else its own with the other's unit."""
    both = f"{group} {own}".strip()
    match = known.match(both)
    if match.key or not group:
        return both, match
    match, unit = known.match(own), unit_in(group)
    if match.key and not match.unit and unit and conversion(unit, wanted[match.key].unit):
        return f"{own} ({unit})", match._replace(unit=unit)
    return own if match.key or is_spread else both, match


def _sources(
    sheet: Sheet, first_row: int, matches: list[HeadingMatch], wanted: dict[str, WantedColumn]
) -> dict[str, Source]:
    def order(index: int) -> tuple[bool, int, int]:
        key, rank, unit = matches[index]
        # Of "Item" and "Description", the name is the one that holds words.
        rows = range(first_row, first_row + 20) if key == "name" else ()
        return not _suits(unit, wanted[key]), number_count([sheet.cell(row, index) for row in rows]), rank

    sources: dict[str, Source] = {}
    for index in sorted((index for index, match in enumerate(matches) if match.key), key=order):
        sources.setdefault(matches[index].key, Source(index, matches[index].unit))
    return sources


def _suits(unit: str, column: WantedColumn) -> bool:
    return not unit or not column.unit or conversion(unit, column.unit) is not None


def _is_wordy(sheet: Sheet, index: int) -> bool:
    """Whether a row could be part of a heading: no cell of it starts as a number does."""
    if not 0 <= index < len(sheet.rows):
        return False
    row = sheet.rows[index]
    if is_blank(row) or is_comment(row) or holds_units(row):
        return False
    return all(isinstance(cell, str) and not cell.lstrip("+-.")[:1].isdigit() for cell in row)


def _has_own_words(deeper: SourceTable, table: SourceTable) -> bool:
    """Whether a second row adds to the heading, as against being the whole of it under a title."""
    alone = _headed(
        table.sheet, table.heading_row + 1, table.heading_row + 1, tuple(table.columns.values()), ""
    )
    return _is_richer(deeper, alone)


def _is_richer(table: SourceTable, other: SourceTable) -> bool:
    return _merit(table)[:2] > _merit(other)[:2]


def _word_lead(sheet: Sheet, index: int) -> int:
    row = sheet.rows[index][:_MOST_COLUMNS]
    return sum(cell != "" for cell in row) - 2 * number_count(row)


def _merit(table: SourceTable) -> tuple[int, int, int]:
    units = sum(bool(source.unit) for source in table.sources.values())
    return len(table.sources), units, _word_lead(table.sheet, table.heading_row)
