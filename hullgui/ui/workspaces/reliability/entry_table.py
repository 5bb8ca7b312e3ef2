"""A table whose cells the user types into, with faults pointed out where they are."""

from __future__ import annotations

from collections.abc import Callable, Collection, Sequence
from typing import Any, NamedTuple

from PySide6.QtCore import QAbstractItemModel, QModelIndex, QPersistentModelIndex, Qt
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QComboBox, QStyledItemDelegate, QStyleOptionViewItem, QTableWidgetItem, QWidget

from hullgui.runtime.errors import InputError
from hullgui.ui.app.theme import theme
from hullgui.ui.widgets.result_table import ResultTable
from hullgui.ui.widgets.text import Banner, tooltip

Index = QModelIndex | QPersistentModelIndex
Store = Callable[[int, str, str], str]
"""Takes a row, a column's key and the text typed. Gives the cause of a refusal, or raises InputError."""


class EntryColumn(NamedTuple):
    key: str
    title: str
    tip: str
    editable: bool = True


def typed(value: float | None) -> str:
    return "" if value is None else f"{value:.7g}"


class EntryTable(ResultTable):
    def __init__(
        self, headings: Sequence[EntryColumn], store: Store, banner: Banner, when_empty: str = ""
    ) -> None:
        super().__init__([heading.title for heading in headings], text_columns=len(headings))
        self.keys = [heading.key for heading in headings]
        self.choices: dict[str, Sequence[str]] = {}
        """For the columns that are chosen from a list."""
        self._headings, self._store, self._banner = headings, store, banner
        self._when_empty = when_empty
        self._shown: object = None
        trigger = self.EditTrigger
        self.setEditTriggers(
            trigger.DoubleClicked | trigger.SelectedClicked | trigger.EditKeyPressed | trigger.AnyKeyPressed
        )
        self.setSelectionBehavior(self.SelectionBehavior.SelectItems)
        self.setSelectionMode(self.SelectionMode.SingleSelection)
        self.setShowGrid(True)
        self.setItemDelegate(_EntryDelegate(self))
        for column, heading in enumerate(headings):
            self.model().setHeaderData(
                column, Qt.Orientation.Horizontal, tooltip(heading.tip), Qt.ItemDataRole.ToolTipRole
            )

    def display(self, rows: Sequence[Sequence[str]], faulty: Collection[int] = ()) -> None:
        """Cells are changed in place, so that an editor that is open stays open."""
        if (rows, faulty, theme.dark) == self._shown:
            return
        self._shown = (rows, faulty, theme.dark)
        self.setRowCount(len(rows))
        for row, cells in enumerate(rows):
            for column, (heading, text) in enumerate(zip(self._headings, cells, strict=True)):
                if (cell := self.item(row, column)) is None:
                    self.setItem(row, column, cell := QTableWidgetItem())
                    if not heading.editable:
                        cell.setFlags(cell.flags() & ~Qt.ItemFlag.ItemIsEditable)
                cell.setText(text)
                cell.setToolTip(tooltip(heading.tip if heading.editable else text))
                cell.setData(
                    Qt.ItemDataRole.BackgroundRole, theme.colour("bad", 60) if row in faulty else None
                )
        self._fit()
        for key, choices in self.choices.items():
            widest = max(map(self.fontMetrics().horizontalAdvance, ("", *choices)))
            column = self.keys.index(key)
            self._needed[column] = max(self._needed[column], widest + 34)
        self._share_width()
        if self.currentRow() < 0 and rows:
            self.setCurrentCell(0, 0)

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if not self.rowCount():
            with QPainter(self.viewport()) as painter:
                painter.setPen(theme.colour("muted"))
                flags = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap
                painter.drawText(self.viewport().rect().adjusted(12, 0, -12, 0), flags, self._when_empty)

    def enter(self, row: int, column: int, text: str) -> None:
        """Take a typed text. A refused one leaves the old value, marked, and says why."""
        cell = self.item(row, column)
        if cell is None or text == cell.text():
            return
        try:
            cause = self._store(row, self.keys[column], text.strip())
        except InputError as error:
            cause = error.cause
        if cause:
            self._banner.say(
                f"{self._headings[column].title} in row {row + 1} was not changed: {cause}.", "bad"
            )
            cell.setBackground(theme.colour("bad", 60))
            self._shown = None


class _EntryDelegate(QStyledItemDelegate):
    def __init__(self, table: EntryTable) -> None:
        super().__init__(table)
        self._table = table

    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: Index) -> QWidget:
        choices = self._table.choices.get(self._table.keys[index.column()])
        if choices is None:
            return super().createEditor(parent, option, index)
        box = QComboBox(parent)
        box.addItems(list(choices))
        box.activated.connect(self._chosen)
        return box

    def setModelData(self, editor: Any, model: QAbstractItemModel, index: Index) -> None:
        text = editor.currentText() if isinstance(editor, QComboBox) else editor.text()
        self._table.enter(index.row(), index.column(), text)

    def _chosen(self) -> None:
        self.commitData.emit(self.sender())
        self.closeEditor.emit(self.sender())
