"""Calculation sheets to read and copy."""

from __future__ import annotations

from collections.abc import Sequence
from html import escape

from PySide6.QtWidgets import QTextBrowser

from hullgui.presentation.tables import OutcomeCell, Table
from hullgui.ui.app.theme import theme

_CELLS = ('width="42%"', 'width="42%"', 'width="16%" align="right" style="white-space: nowrap"')


class SheetBrowser(QTextBrowser):
    """Shows calculation tables one under another. Unlike a table's cells, a long formula here wraps."""

    def __init__(self) -> None:
        super().__init__()
        self.tables: Sequence[Table] = ()
        self.setAccessibleName("Calculation")
        self.setOpenLinks(False)
        self.setTabChangesFocus(True)
        theme.changed.connect(self._write)

    def display(self, tables: Sequence[Table]) -> None:
        """After an edit, the same lines stay in sight."""
        if list(tables) != list(self.tables):
            self.tables = tables
            self._write()

    def rewind(self) -> None:
        self.verticalScrollBar().setValue(0)

    def _write(self) -> None:
        place = self.verticalScrollBar().value()
        self.setHtml("<br>".join(map(_sheet, self.tables)))
        self.verticalScrollBar().setValue(place)


def _sheet(table: Table) -> str:
    stripes = (theme.colour("window").name(), theme.colour("surface").name())
    rows = (
        f'<tr bgcolor="{stripes[index % 2]}">'
        + "".join(f"<td {style}>{_text(cell)}</td>" for style, cell in zip(_CELLS, cells, strict=True))
        + "</tr>"
        for index, cells in enumerate(table.rows)
    )
    heading = f"<b>{escape(table.title)}</b>: {_text(table.rows[-1][-1])}"
    return f'{heading}<table width="100%" cellspacing="0" cellpadding="2">{"".join(rows)}</table>'


def _text(cell: str) -> str:
    if isinstance(cell, OutcomeCell):
        return f'<b style="color: {theme.colour(cell.colour).name()}">{escape(cell)}</b>'
    return escape(cell)
