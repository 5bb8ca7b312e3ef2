"""Finding named columns in a sheet, and reading their cells in the wanted units."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache

from hullgui.files.sheet import Cell, Sheet, cell_text, column_letters
from hullgui.files.units import conversion, converted, is_unit
from hullgui.runtime.errors import InputError
from hullgui.runtime.typed_numbers import number_or_none

_HEADING_ROWS = 100
_NO_VALUE = ("", "-", "–", "—", "n/a")
_TOTAL = re.compile(r"((grand|sub)[ -]?)?totals?( mass| weight)?:?|sum:?", re.IGNORECASE)
_NO_UNIT = ("", "-", "–", "1")


@dataclass(frozen=True)
class WantedColumn:
    """A column to look for. Case, spaces and punctuation do not count in its key and aliases."""

    key: str
    unit: str = ""
    """What its numbers are converted to, and what they are taken to be in if the table names none."""
    aliases: tuple[str, ...] = ()
    required: bool = True

    @property
    def heading(self) -> str:
        return self.key.replace("_", " ") + (f" ({self.unit})" if self.unit else "")


@dataclass(frozen=True)
class Source:
    """Where a column stands in the sheet, and the unit named there, if any."""

    index: int
    unit: str = ""
    chosen: bool = False
    """By the user, so that a second heading of the same meaning is no fault."""


@dataclass(frozen=True)
class SourceTable:
    sheet: Sheet
    columns: Mapping[str, WantedColumn]
    sources: Mapping[str, Source]
    heading_row: int
    """Its index; -1 if the table has no heading."""
    file: str = ""

    @property
    def headings(self) -> list[str]:
        return (
            [cell_text(cell) for cell in self.sheet.rows[self.heading_row]] if self.heading_row >= 0 else []
        )

    @property
    def ignored(self) -> list[str]:
        """The headings that match no column."""
        used = {source.index for source in self.sources.values()}
        return [heading for index, heading in enumerate(self.headings) if heading and index not in used]

    def records(self) -> Iterator[TableRow]:
        """The rows of data, without empty rows, `#` comments, a row of units and repeated headings."""
        heading = self.sheet.rows[self.heading_row] if self.heading_row >= 0 else None
        for index in range(self.heading_row + 1, len(self.sheet.rows)):
            row = self.sheet.rows[index]
            if _is_blank(row) or row == heading or (index == self.heading_row + 1 and _holds_units(row)):
                continue
            if heading and self.sheet.delimiter and any(cell != "" for cell in row[len(heading) :]):
                cause = "has more cells than the heading; is a comma in a number or a name splitting it?"
                raise InputError(cause, self.sheet.place(index), self.file)
            yield TableRow(self, index)

    def check_width(self, cause: str) -> None:
        """Without a heading, a cell beyond the last column leaves in doubt which columns are meant."""
        for record in self.records() if self.heading_row < 0 else ():
            if any(cell != "" for cell in record.cells[len(self.columns) :]):
                raise record.error(None, cause)


@dataclass(frozen=True)
class TableRow:
    """One row of a table."""

    table: SourceTable = field(repr=False)
    index: int

    def cell(self, key: str) -> Cell:
        row, source = self.cells, self.table.sources.get(key)
        return row[source.index] if source and source.index < len(row) else ""

    @property
    def cells(self) -> list[Cell]:
        return self.table.sheet.rows[self.index]

    def text(self, key: str) -> str:
        return cell_text(self.cell(key))

    def has(self, key: str) -> bool:
        """False for an empty cell, a dash, and a column that the table lacks."""
        return self.text(key).casefold() not in _NO_VALUE

    def unit(self, key: str) -> str:
        """The unit written in the cell, or else in the heading; empty if there is none."""
        source = self.table.sources.get(key)
        return _split_quantity(self.cell(key))[1] or (source.unit if source else "")

    def number(self, key: str, unit: str | None = None) -> float:
        """In the column's unit, or in `unit`. A unit written in the cell wins over the heading's."""
        if not self.has(key):
            raise self.error(key, "a number is needed")
        cell, given = _split_quantity(self.cell(key))[0], self.unit(key)
        wanted = self.table.columns[key].unit if unit is None else unit
        factor = conversion(given, wanted) if given and (wanted or is_unit(given)) else 1.0
        if factor is None:
            raise self.error(key, f'the unit "{given}" cannot be converted to {wanted or "a plain number"}')
        try:
            value = converted(self.table.sheet.number(cell), factor)
        except InputError as error:
            raise self.error(key, error.cause + _hint(cell_text(cell))) from None
        if not math.isfinite(value):
            raise self.error(key, "the number is too large")
        return value

    def place(self, key: str | None = None) -> str:
        source, headings = self.table.sources.get(key or ""), self.table.headings
        if source is None:
            missing = self.table.columns.get(key or "")
            return self.table.sheet.place(self.index) + (f', column "{missing.heading}"' if missing else "")
        heading = headings[source.index][:60] if source.index < len(headings) else ""
        return self.table.sheet.place(self.index, source.index) + (f' ("{heading}")' if heading else "")

    def error(self, key: str | None, cause: str) -> InputError:
        """An error that names this row, and the column if `key` is given."""
        return InputError(cause, self.place(key), self.table.file)


def find_table(
    sheets: Sequence[Sheet], columns: Sequence[WantedColumn], headerless: bool = False, file: str = ""
) -> SourceTable:
    """With `headerless`, a table of bare numbers is taken to hold `columns` in their order."""
    table = guess_table(sheets, columns, file)
    if headerless and not table.sources and not _has_heading(table.sheet):
        first = next((i for i, row in enumerate(table.sheet.rows) if _number_count(row) > 1), 0)
        sheet = Sheet([[]] * first + table.sheet.rows[first:], table.sheet.name, table.sheet.delimiter)
        return SourceTable(sheet, table.columns, {c.key: Source(i) for i, c in enumerate(columns)}, -1, file)
    check_columns(table)
    return table


def guess_table(sheets: Sequence[Sheet], columns: Sequence[WantedColumn], file: str = "") -> SourceTable:
    """The heading that matches most columns, however few; `check_columns` tells whether it will do."""
    candidates = (
        table_at(sheet, index, columns, file)
        for sheet in sheets
        for index in [i for i, row in enumerate(sheet.rows) if not _is_blank(row)][:_HEADING_ROWS]
    )
    return max(candidates, key=_merit, default=table_at(sheets[0], -1, columns, file))


def table_at(sheet: Sheet, heading_row: int, columns: Sequence[WantedColumn], file: str = "") -> SourceTable:
    """The table under a given row; -1 for one without a heading."""
    sources = _sources(sheet, heading_row, tuple(columns)) if heading_row >= 0 else {}
    return SourceTable(sheet, {column.key: column for column in columns}, sources, heading_row, file)


def check_columns(table: SourceTable) -> None:
    """Raise InputError if a required column is missing, or if two headings mean the same."""
    place = table.sheet.place(max(table.heading_row, 0))
    missing = [c.heading for c in table.columns.values() if c.required and c.key not in table.sources]
    if missing:
        found = ", ".join(f'"{heading[:30]}"' for heading in table.headings[:15] if heading)
        names = ", ".join(f'"{heading}"' for heading in missing)
        raise InputError(f"no column is headed {names}; this row has {found or 'nothing'}", place, table.file)
    used = {source.index for source in table.sources.values()}
    for index, heading in enumerate(table.headings):
        key, rank, _ = match_heading(heading, tuple(table.columns.values()))
        if index not in used and key in table.sources and not table.sources[key].chosen:
            other = table.sources[key].index
            if rank <= match_heading(table.headings[other], tuple(table.columns.values()))[1]:
                both = f"columns {column_letters(other)} and {column_letters(index)}"
                cause = f'{both} both give "{table.columns[key].heading}"; rename or remove one'
                raise InputError(cause, place, table.file)


def match_heading(heading: str, columns: tuple[WantedColumn, ...]) -> tuple[str, int, str]:
    """The key that a heading means (or ""), 0 for the key itself or 1 for an alias, and the unit."""
    names = _names(columns)
    for name, unit in readings(heading):
        if name in names:
            return (*names[name], unit)
    return "", 2, ""


def readings(heading: str) -> Iterator[tuple[str, str]]:
    """The ways to read a heading as a plain name and a unit, the likeliest first."""
    heading = " ".join(heading[:200].split())
    if bracketed := re.fullmatch(r"(.*?)[(\[{](.*)[)\]}](.*)", heading):
        inside = bracketed[2].strip()
        if not is_unit(inside):
            yield plain_name(heading), ""
        yield plain_name(bracketed[1] + bracketed[3]), "" if inside in _NO_UNIT else inside
    for gap in re.finditer(r" in |[ _/,.-]+", heading):
        if is_unit(heading[gap.end() :]):
            yield plain_name(heading[: gap.start()]), heading[gap.end() :]
    yield plain_name(heading), ""


def is_total(cell: Cell) -> bool:
    """Whether it labels a row that sums up the others."""
    return _TOTAL.fullmatch(cell_text(cell)) is not None


def plain_name(text: str) -> str:
    """Letters and digits alone, in lower case and without accents."""
    return "".join(c for c in unicodedata.normalize("NFKD", text).casefold() if c.isalnum())


def unit_named(sheet: Sheet, heading_row: int, index: int) -> str:
    """The unit in a column's heading, or in a row of units under it."""
    rows = sheet.rows[heading_row : heading_row + 2] if heading_row >= 0 else []
    cells = [cell_text(row[index]) if index < len(row) else "" for row in rows]
    if len(rows) == 2 and _holds_units(rows[1]) and is_unit(cells[1]):
        return cells[1].strip("()[] ")
    return next((unit for _, unit in readings("".join(cells[:1])) if unit), "")


@lru_cache(maxsize=16)
def _names(columns: tuple[WantedColumn, ...]) -> dict[str, tuple[str, int]]:
    aliases = {plain_name(alias): (column.key, 1) for column in columns for alias in column.aliases}
    return aliases | {plain_name(column.key): (column.key, 0) for column in columns}


def _sources(sheet: Sheet, row: int, columns: tuple[WantedColumn, ...]) -> dict[str, Source]:
    cells = enumerate(sheet.rows[row][:500])
    matches = [(i, *match_heading(cell, columns)) for i, cell in cells if isinstance(cell, str) and cell]
    sources: dict[str, Source] = {}
    below = sheet.rows[row + 1 : row + 2]
    for index, key, _, unit in sorted(matches, key=lambda match: match[2]):
        if key and key not in sources:
            is_below = not unit and below and _holds_units(below[0])
            sources[key] = Source(index, unit_named(sheet, row, index) if is_below else unit)
    return sources


def _merit(table: SourceTable) -> tuple[int, int]:
    row = table.sheet.rows[table.heading_row][:500]
    words = sum(cell != "" for cell in row) - 2 * _number_count(row)
    return len(table.sources) if words > 0 else 0, words


def _number_count(row: Sequence[Cell]) -> int:
    return sum(not isinstance(cell, str) or number_or_none(cell) is not None for cell in row)


def _has_heading(sheet: Sheet) -> bool:
    """Whether a row of several words stands above the first numbers."""
    for row in sheet.rows:
        if _number_count(row) > 1:
            break
        if sum(cell != "" for cell in row) > 1 and not _is_blank(row) and sheet.delimiter != " ":
            return True
    return False


def _is_blank(row: Sequence[Cell]) -> bool:
    filled = [cell for cell in row if cell != ""]
    return not filled or (
        cell_text(filled[0]).startswith("#") and _number_count(filled) == 0 and len(filled) < 2
    )


def _holds_units(row: Sequence[Cell]) -> bool:
    texts = [cell_text(cell).strip("()[] ") for cell in row]
    return any(map(is_unit, texts)) and all(is_unit(text) or text in ("", "-", "–") for text in texts)


def _split_quantity(cell: Cell) -> tuple[Cell, str]:
    """A cell such as "17 mm" as its number and its unit."""
    if isinstance(cell, str) and (parts := re.fullmatch(r"(.{0,40}?\d)\s*([^\d\s.,].{0,12})", cell)):
        return (parts[1], parts[2]) if is_unit(parts[2]) else (cell, "")
    return cell, ""


def _hint(text: str) -> str:
    if text.startswith("="):
        return "; it is a formula without a saved value, so open and save the file in a spreadsheet program"
    if re.fullmatch(r"\d{4}-\d\d-\d\d|\d\d?[-. ]+[^\W\d]{3}", text):
        return "; the spreadsheet may have turned it into a date"
    return ""
