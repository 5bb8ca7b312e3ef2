"""A table as plain data, which the terminal, the window and the report each show in their way."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple, Self

from hullgui.presentation.warnings.wording import Colour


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
