"""A table as plain data, which the terminal, the window and the report each show in their way."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import NamedTuple, Self

from hullgui.presentation.warnings.wording import Colour
from hullgui.runtime.quantities import NO_NUMBER

_NUMERIC = re.compile(r"[-+−<]? ?\.?\d")
_LONGEST_NUMBER = 26
_ROWS_JUDGED = 200


class Table(NamedTuple):
    """Rows of plain text, already formatted. Units stand in the header or in the cells."""

    title: str
    header: Sequence[str]
    rows: Sequence[Sequence[str]]
    text_columns: int = 1
    """How many columns, from the left, hold words and not numbers."""


class OutcomeCell(str):
    """A table's cell that states an outcome, shown in bold and in its colour."""

    colour: Colour

    def __new__(cls, text: str, colour: Colour) -> Self:
        made = super().__new__(cls, text)
        made.colour = colour
        return made


def numeric_columns(table: Table) -> list[bool]:
    """Which columns are set flush right. The first never is, nor any of a table without headings."""

    def is_numeric(column: int) -> bool:
        cells = [row[column] for row in table.rows[:_ROWS_JUDGED] if column < len(row) and row[column]]
        found = [cell for cell in cells if cell == NO_NUMBER or _NUMERIC.match(cell)]
        return 2 * len(found) >= len(cells) and max(map(len, cells), default=99) <= _LONGEST_NUMBER

    count = max(map(len, [table.header, *table.rows[:_ROWS_JUDGED]]))
    return [bool(column and table.header) and is_numeric(column) for column in range(count)]
