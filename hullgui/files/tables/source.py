"""A table whose columns have been given meanings, and its cells in the wanted units."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from hullgui.files.tables.headings import WantedColumn
from hullgui.files.tables.questions import OpenQuestion
from hullgui.files.tables.rows import is_blank, is_comment, is_ditto, is_ruler, number_count, split_quantity
from hullgui.files.tables.sheet import Cell, Sheet, cell_text
from hullgui.files.units import conversion, converted, is_unit
from hullgui.runtime.errors import InputError


@dataclass(frozen=True)
class Source:
    """Where a column stands in the sheet, and the unit named there, if any."""

    index: int
    unit: str = ""
    chosen: bool = False
    """By the user, so that a second heading of the same meaning is no fault."""


@dataclass(frozen=True)
class SourceTable:
    """A table in a sheet. By key, `columns` are what is wanted and `sources` where each was found."""

    sheet: Sheet
    columns: Mapping[str, WantedColumn]
    sources: Mapping[str, Source]
    heading_rows: range
    """With a second row of words and a row of units, if there are any. Empty without a heading."""
    file: str = ""
    headings: tuple[str, ...] = ()
    """Of each column, joined over the heading's rows."""
    grid: frozenset[int] = frozenset()
    """The columns that are headed by a value, such as a waterline's height."""
    left_out: Mapping[int, str] = field(default_factory=dict)
    """The columns that are known not to be needed, each with the reason."""
    answers: Mapping[str, Any] = field(default_factory=dict)
    """The user's, by the keys of `QUESTIONS`."""
    notes: tuple[str, ...] = ()
    """What was taken from the lines above the heading."""

    @property
    def heading_row(self) -> int:
        """The index of the heading's first row; -1 if the table has none."""
        return self.heading_rows.start if self.heading_rows else -1

    @property
    def used(self) -> set[int]:
        return {source.index for source in self.sources.values()} | self.grid

    def heading(self, index: int) -> str:
        return self.headings[index] if index < len(self.headings) else ""

    def heading_of(self, key: str) -> str:
        return self.heading(self.sources[key].index) if key in self.sources else ""

    def column_place(self, index: int, row: int | None = None) -> str:
        """Such as `row 1, column C ("mass")`; without `row`, the heading's cell."""
        heading = self.heading(index)[:60]
        place = self.sheet.place(self.heading_rows.start if row is None else row, index)
        return place + (f' ("{heading}")' if heading else "")

    def cells_under(self, index: int) -> list[Cell]:
        """The filled cells of a column, with merged cells and ditto marks as what they stand for."""
        cells = (TableRow(self, row).cell_at(index) for row in self.data_rows)
        return [cell for cell in cells if not is_ruler(cell)]

    def why_not_data(self, index: int) -> str:
        """Why a row that holds anything is passed over; empty for a row of data."""
        row = self.sheet.rows[index]
        if index < self.heading_rows.start:
            return "above the table"
        if index in self.sheet.hidden_rows and self.answers.get("hidden_rows") == "skip":
            return "hidden in the workbook"
        if any(row == self.sheet.rows[heading] for heading in self.heading_rows):
            return "the heading again"
        return "a comment" if is_comment(row) else ""

    @cached_property
    def data_rows(self) -> list[int]:
        below = range(self.heading_rows.stop, len(self.sheet.rows))
        return [
            index for index in below if not is_blank(self.sheet.rows[index]) and not self.why_not_data(index)
        ]

    @cached_property
    def repeated_cells(self) -> dict[tuple[int, int], Cell]:
        """By row and column, what merged cells and ditto marks stand for."""
        rows = self.sheet.rows
        cells = {
            at: self.sheet.cell(top, at[1])
            for at, top in self.sheet.merged_from.items()
            if top >= self.heading_rows.stop
        }
        name = self.sources["name"].index if "name" in self.sources else -1
        above = -1
        for index in self.data_rows:
            for column, cell in enumerate(rows[index]):
                if above >= 0 and column != name and is_ditto(cell):
                    meant = cells.get((above, column), self.sheet.cell(above, column))
                    cells[index, column] = cell if meant == "" else meant
            if len(rows[index]) - rows[index].count("") > 1:  # A ditto mark looks past a subheading.
                above = index
        return cells

    def records(self) -> Iterator[TableRow]:
        """The rows of data."""
        for index in self.data_rows:
            beyond = self.sheet.rows[index][len(self.headings) :]
            if self.headings and self.sheet.delimiter and any(cell != "" for cell in beyond):
                cause = "has more cells than the heading; is a comma in a number or a name splitting it?"
                raise InputError(cause, self.sheet.place(index), self.file)
            yield TableRow(self, index)

    def check_width(self, cause: str) -> None:
        """Without a heading, a cell beyond the last column leaves in doubt which columns are meant."""
        for record in self.records() if self.heading_row < 0 else ():
            for index in range(len(self.columns), len(record.cells)):
                if record.cells[index] != "":
                    raise InputError(cause, self.sheet.place(record.index, index), self.file)


@dataclass(frozen=True)
class TableRow:
    """One row of a table."""

    table: SourceTable = field(repr=False)
    index: int

    def cell(self, key: str) -> Cell:
        source = self.table.sources.get(key)
        return self.cell_at(source.index) if source else ""

    def cell_at(self, column: int) -> Cell:
        """With a merged cell or a ditto mark as what it stands for."""
        return self.table.repeated_cells.get((self.index, column), self.table.sheet.cell(self.index, column))

    @property
    def cells(self) -> list[Cell]:
        return self.table.sheet.rows[self.index]

    def text(self, key: str) -> str:
        return cell_text(self.cell(key))

    def has(self, key: str) -> bool:
        """False for an empty cell, a dash, and a column that the table lacks."""
        cell = self.cell(key)
        return not is_ruler(cell) and cell_text(cell).casefold() not in ("n/a", "n.a.")

    def is_merged(self, key: str) -> bool:
        """Whether the cell is the lower part of one that starts in a row above."""
        source = self.table.sources.get(key)
        return source is not None and (self.index, source.index) in self.table.sheet.merged_from

    def is_remark(self) -> bool:
        """Whether the row is a subheading or a note: words, with nothing of its own where numbers belong."""
        table = self.table
        if number_count(self.cells[:1]) and 0 in table.used and table.sources.get("name", Source(-1)).index:
            return False
        numeric = {s.index for key, s in table.sources.items() if table.columns[key].unit} | table.grid
        filled = [index for index, cell in enumerate(self.cells) if not is_ruler(cell) and index in numeric]
        if filled != [min(table.used, default=0)]:
            return not filled
        return not number_count([split_quantity(self.cells[filled[0]])[0]])

    def unit(self, key: str) -> str:
        """The unit written in the cell, or else in the heading; empty if there is none."""
        source = self.table.sources.get(key)
        return split_quantity(self.cell(key))[1] or (source.unit if source else "")

    def number(self, key: str, unit: str | None = None, cell: Cell | None = None) -> float:
        """In the column's unit, or in `unit`. A unit written in the cell wins over the heading's.

        `cell` is the cell's number, where the caller has taken off something that stood beside it.
        """
        if not self.has(key):
            raise self.error(key, "a number is needed")
        self.check_own(key)
        cell, given = split_quantity(self.cell(key) if cell is None else cell)
        given = given or self.table.sources[key].unit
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

    def check_own(self, key: str) -> None:
        if self.table.columns[key].is_additive and self.is_merged(key):
            cause = (
                "is merged with the cell above, so it may be for each row or for all; give each row its own"
            )
            raise self.error(key, cause)

    def place(self, key: str | None = None) -> str:
        if source := self.table.sources.get(key or ""):
            return self.table.column_place(source.index, self.index)
        missing = self.table.columns.get(key or "")
        return self.table.sheet.place(self.index) + (f', column "{missing.heading}"' if missing else "")

    def error(self, key: str | None, cause: str) -> InputError:
        """An error that names this row, and the column if `key` is given."""
        return InputError(cause, self.place(key), self.table.file)

    def question(self, key: str | None, question: str, cause: str) -> OpenQuestion:
        """An error that an answer to `question` lifts."""
        return OpenQuestion((question,), cause, self.place(key), self.table.file)


def _hint(text: str) -> str:
    if text.startswith("="):
        return "; it is a formula without a saved value, so open and save the file in a spreadsheet program"
    if re.fullmatch(r"\d{4}-\d\d-\d\d|\d\d?[-. ]+[^\W\d]{3}", text):
        return "; the spreadsheet may have turned it into a date"
    if is_ditto(text):
        return "; it is a ditto mark with no value above it"
    return ""
