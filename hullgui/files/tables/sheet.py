"""A grid of cells, whether it came from a CSV file, a workbook or the clipboard."""

from __future__ import annotations

import datetime
import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from hullgui.runtime.errors import InputError
from hullgui.runtime.typed_numbers import doubtful_mark, parse_number, proven_mark

Cell = str | float
"""Trimmed text, empty for an empty cell; a float only where a workbook stores a number."""

MAX_ROWS = 200_000
MAX_CELLS = 3_000_000
FORMULA_STARTS = ("=", "+", "-", "@")
_USUAL_MARKS = {";": ",", ",": "."}
"""The decimal mark that goes with a delimiter."""


@dataclass(frozen=True)
class Sheet:
    """Empty rows are kept, so that `rows[i]` is the row that a spreadsheet numbers i + 1."""

    rows: list[list[Cell]]
    name: str = ""
    delimiter: str = ""
    notes: tuple[str, ...] = ()
    """What had to be guessed, for the user to see."""
    merged_from: Mapping[tuple[int, int], int] = field(default_factory=dict)
    """By row and column, the lower parts of merged cells, each with the row that holds its value."""
    hidden_rows: frozenset[int] = frozenset()
    hidden_sheets: tuple[str, ...] = ()
    """Of the same workbook, by name."""

    def cell(self, row: int, column: int) -> Cell:
        """Empty beyond the end of the row or the sheet."""
        return self.rows[row][column] if row < len(self.rows) and column < len(self.rows[row]) else ""

    def place(self, row: int, column: int | None = None) -> str:
        """Such as `row 7, column C`, from indices that start at 0."""
        place = (f'sheet "{self.name}", ' if self.name else "") + f"row {row + 1}"
        return place if column is None else f"{place}, column {column_letters(column)}"

    def number(self, cell: Cell) -> float:
        """A cell's number. The sheet's other numbers tell what "4,030" means, or it is an InputError."""
        if not isinstance(cell, str):
            return cell
        mark = doubtful_mark(cell)
        if not mark:
            return parse_number(cell)
        proven, usual = self._decimal_marks, _USUAL_MARKS.get(self.delimiter)
        is_unopposed = not proven and mark == (usual or ".")
        if proven == {mark} or (mark in proven and mark == usual) or is_unopposed:
            return parse_number(cell)
        if len(proven) == 1 and mark != usual:
            return parse_number(cell.replace(mark, ""))
        whole = cell.replace(mark, "")
        raise InputError(f'"{cell}" is ambiguous: write {whole} for thousands, or {cell}0 for decimals')

    @cached_property
    def _decimal_marks(self) -> set[str]:
        texts = {cell for row in self.rows for cell in row if isinstance(cell, str)}
        return {proven_mark(text) for text in texts} - {""}


class MergedCell(NamedTuple):
    """Where a merged cell lies: its first and last rows, and its first column."""

    top: int
    bottom: int
    column: int


def merged_cells(spans: Iterable[MergedCell], rows: list[list[Cell]]) -> dict[tuple[int, int], int]:
    """What `Sheet.merged_from` holds."""
    cells, count = {}, 0
    for top, bottom, column in spans:
        lower = range(max(top, 0) + 1, min(bottom + 1, len(rows)))
        count += len(lower)
        check_size(0, count)
        cells.update({(row, column): top for row in lower})
    return cells


def stored_cell(value: object, is_percent: bool = False) -> Cell:
    """A workbook's value as a cell. With `is_percent`, a number is the text that the sheet shows."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, int | float) and math.isfinite(value):
        return f"{value * 100:.12g} %" if is_percent else float(value)
    if isinstance(value, datetime.date):
        return f"{value:%Y-%m-%d}"
    return unguarded(str(value))


def cell_text(cell: Cell) -> str:
    """A cell as text. A whole number has no decimal point."""
    return cell if isinstance(cell, str) else repr(cell + 0.0).removesuffix(".0")


def column_letters(column: int) -> str:
    """A, B, ... Z, AA for 0, 1, ... 25, 26."""
    return (column_letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)


def guarded(text: str) -> str:
    """With an apostrophe in front where a spreadsheet would run the text, or reading would alter it."""
    return f"'{text}" if _needs_guard(text) else text


def unguarded(text: str) -> str:
    """The inverse of `guarded`; any other text is trimmed."""
    if text.startswith("'") and _needs_guard(text[1:]):
        return text[1:]
    return text.strip().strip("\N{ZERO WIDTH SPACE}\N{ZERO WIDTH NO-BREAK SPACE}")


def check_size(rows: int, cells: int) -> None:
    """Refuse a table with more rows or cells than can be read."""
    if rows > MAX_ROWS or cells > MAX_CELLS:
        raise InputError(f"the table is too large: the limits are {MAX_ROWS} rows and {MAX_CELLS} cells")


def _needs_guard(text: str) -> bool:
    bare = text.lstrip("'")
    return bare.startswith(FORMULA_STARTS) or bare != bare.strip()
