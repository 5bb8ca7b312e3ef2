"""A table of results to read and copy."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from PySide6.QtCore import QEvent, QModelIndex, QPersistentModelIndex, Qt
from PySide6.QtGui import QHelpEvent, QKeyEvent, QKeySequence, QPalette, QResizeEvent
from PySide6.QtWidgets import (
    QAbstractItemView,
    QHeaderView,
    QStyledItemDelegate,
    QTableWidget,
    QTableWidgetItem,
)

from hullgui.presentation.tables import OutcomeCell, Table
from hullgui.runtime.typed_numbers import number_or_none
from hullgui.ui.app.theme import theme
from hullgui.ui.widgets.clipboard import copy_cells
from hullgui.ui.widgets.text import tooltip

_TEXT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
_NUMBER = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
_MEASURED_ROWS = 200
"""Around those in sight. A longer text further off is cut short, and has a tooltip."""


class _OutcomeDelegate(QStyledItemDelegate):
    """Colours outcomes as they are painted, so that they follow a change of theme."""

    def initStyleOption(self, option: Any, index: QModelIndex | QPersistentModelIndex) -> None:
        super().initStyleOption(option, index)
        if colour := index.data(Qt.ItemDataRole.UserRole):
            option.palette.setColor(QPalette.ColorRole.Text, theme.colour(colour))
            option.font.setBold(True)


class ResultTable(QTableWidget):
    """A table of results.

    Read-only text. The first `text_columns` are aligned left and the others, being numbers, right.
    A `snug` table is never taller than its rows, and leaves the rest to its neighbours.
    One that `wraps` breaks the lines of its first column where it would otherwise scroll sideways.
    A column with nothing in it is hidden.
    """

    def __init__(
        self, headings: Sequence[str] = (), *, text_columns: int = 1, snug: bool = False, wraps: bool = False
    ) -> None:
        super().__init__()
        self._is_snug, self._wraps = snug, wraps
        self._text_columns = text_columns
        self._needed: list[int] = []
        self._shown: dict[tuple[int, int], object] = {}
        self.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        self.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        self.setAlternatingRowColors(True)
        self.setShowGrid(False)
        self.setWordWrap(wraps)
        self.setTabKeyNavigation(False)
        self.verticalHeader().hide()
        self.horizontalHeader().setHighlightSections(False)
        self.horizontalHeader().setResizeContentsPrecision(_MEASURED_ROWS)
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Interactive)
        self.set_headings(headings)
        self.setItemDelegate(_OutcomeDelegate(self))
        theme.changed.connect(self._fit)

    def set_table(self, table: Table) -> None:
        """Show a table of `presentation`. Its title is left to the page."""
        self._text_columns = table.text_columns
        self.horizontalHeader().setVisible(bool(table.header))
        self._write_headings(table.header or [""] * max(map(len, table.rows), default=0))
        self.set_rows(table.rows)

    def set_headings(self, headings: Sequence[str]) -> None:
        self._write_headings(headings)
        self._fit()

    def _write_headings(self, headings: Sequence[str]) -> None:
        if len(headings) != self.columnCount():
            self._shown = {}
        self.setColumnCount(len(headings))
        for index, heading in enumerate(headings):
            self.setHorizontalHeaderItem(index, cell := self._cell(heading, index))
            cell.setToolTip(tooltip(heading))

    def set_rows(self, rows: Sequence[Sequence[str]]) -> None:
        self.setRowCount(len(rows))
        shown: dict[tuple[int, int], object] = {}
        for number, cells in enumerate(rows):
            for index in range(self.columnCount()):
                text = cells[index] if index < len(cells) else ""
                look = shown[number, index] = text, getattr(text, "colour", ""), index < self._text_columns
                if look != self._shown.get((number, index)):  # An edit changes few of a thousand rows.
                    self.setItem(number, index, self._cell(text, index))
        self._shown = shown
        for index in range(self.columnCount()):
            self.setColumnHidden(
                index, bool(rows) and not any(any(cells[index : index + 1]) for cells in rows)
            )
        self._fit()

    def rows(self) -> list[list[str]]:
        cells = ((self.item(r, c) for c in range(self.columnCount())) for r in range(self.rowCount()))
        return [[cell.text() if cell else "" for cell in line] for line in cells]

    def viewportEvent(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent) and (cell := self.itemAt(event.pos())):
            cell.setToolTip(tooltip(cell.text()))
        return super().viewportEvent(event)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._share_width()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if not event.matches(QKeySequence.StandardKey.Copy):
            super().keyPressEvent(event)
            return
        headings = [
            str(self.model().headerData(i, Qt.Orientation.Horizontal)) for i in range(self.columnCount())
        ]
        chosen = {index.row() for index in self.selectedIndexes()}
        rows = [cells for number, cells in enumerate(self.rows()) if number in chosen or not chosen]
        named = self._text_columns
        copy_cells([headings, *([*cells[:named], *map(_value, cells[named:])] for cells in rows)])

    def _holds_words(self, index: int) -> bool:
        return index < self._text_columns

    def _cell(self, text: str, index: int) -> QTableWidgetItem:
        cell = QTableWidgetItem(text)
        cell.setTextAlignment(_TEXT if self._holds_words(index) else _NUMBER)
        if isinstance(text, OutcomeCell) and text.colour != "note":
            cell.setData(Qt.ItemDataRole.UserRole, text.colour)
        return cell

    def _fit(self) -> None:
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)
        self.resizeColumnsToContents()
        self._needed = [self.columnWidth(index) for index in range(self.columnCount())]
        if self._wraps and self._needed:  # Qt measures a wrapping cell at the width that it has now.
            texts = (cell.text() for number in range(self.rowCount()) if (cell := self.item(number, 0)))
            self._needed[0] = max(map(self.fontMetrics().horizontalAdvance, texts), default=0) + 12
        self._share_width()

    def _share_width(self) -> None:
        spare = self.viewport().width() - sum(self._needed)
        share = max(spare, 0) // max(sum(map(bool, self._needed)), 1)
        for index, width in enumerate(self._needed):
            if width:
                self.setColumnWidth(index, width + share)
        if self._wraps and self._needed:
            taken = min(max(-spare, 0), self._needed[0] // 2)
            self.setColumnWidth(0, self._needed[0] + share - taken)
            spare += taken
            least = self.verticalHeader().defaultSectionSize()
            for number in range(self.rowCount()):
                self.setRowHeight(number, max(least, self.sizeHintForRow(number)))
        if self._is_snug and self.rowCount():
            rows = self.horizontalHeader().sizeHint().height() + self.verticalHeader().length()
            bar = self.horizontalScrollBar().sizeHint().height() if spare < 0 else 0
            self.setMaximumHeight(rows + bar + 2 * self.frameWidth())


def _value(text: str) -> str | float:
    """The number that a cell shows, or else its text. No comma here is a decimal mark."""
    value = None if "," in text else number_or_none(text)
    return text if value is None else value
