"""The field in which a cell is typed or chosen."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from PySide6.QtCore import QAbstractItemModel, QEvent, QObject, Qt, QTimer, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QComboBox, QLineEdit, QStyledItemDelegate, QStyleOptionViewItem, QWidget

from hullgui.editing.listings.listing import Column
from hullgui.ui.widgets.table.model import Index, RecordModel

FieldMaker = Callable[[Column, str], QComboBox | None]
"""Gives a list of its own for a column and its cell's text, or None for the usual field."""


def is_enter(event: QEvent) -> bool:
    """Whether the event is a press of either Enter key."""
    keys = (Qt.Key.Key_Return, Qt.Key.Key_Enter)
    return isinstance(event, QKeyEvent) and event.type() == QEvent.Type.KeyPress and event.key() in keys


class CellDelegate(QStyledItemDelegate):
    """Edits a cell as text, or in a list where its column has choices."""

    entered = Signal()
    """Enter was pressed, and the cell has been taken."""

    def __init__(self, model: RecordModel, make_field: FieldMaker | None) -> None:
        super().__init__(model)
        self._columns, self._make_field = model.columns, make_field

    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: Index) -> QWidget:
        column = self._columns[index.column()]
        field = self._make_field(column, index.data(Qt.ItemDataRole.EditRole)) if self._make_field else None
        if field is None:
            if column.kind != "choice":
                return QLineEdit(parent, frame=False)
            field = QComboBox()
            field.addItems([label for label, _ in column.choices])
        field.setParent(parent)
        field.activated.connect(self._take_choice)
        return field

    def setEditorData(self, editor: Any, index: Index) -> None:
        text = index.data(Qt.ItemDataRole.EditRole)
        if editor.property("shown") == text:  # A change in another cell must not wipe out what is typed.
            return
        editor.setProperty("shown", text)
        if isinstance(editor, QComboBox):
            editor.setCurrentIndex(editor.findText(text))
        if line := editor.lineEdit() if isinstance(editor, QComboBox) else editor:
            line.setText(text)
            line.selectAll()

    def setModelData(self, editor: Any, model: QAbstractItemModel, index: Index) -> None:
        if not isinstance(editor, QComboBox):
            model.setData(index, editor.text())
        elif editor.currentText():
            model.setData(index, editor.currentText())

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if is_enter(event):
            self._finish(watched)
            self.entered.emit()
            return True
        return super().eventFilter(watched, event)

    def _finish(self, field: QObject) -> None:
        self.commitData.emit(field)
        self.closeEditor.emit(field)

    def _take_choice(self) -> None:
        field = self.sender()
        assert isinstance(field, QComboBox)
        if field.isEditable():  # Its list of completions swallows Enter.
            QTimer.singleShot(0, field, lambda: self.entered.emit() if field.isVisible() else None)
        else:
            self._finish(field)
