"""A listing as Qt's table model."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QObject, QPersistentModelIndex, Qt

from hullgui.editing.listings.listing import Listing, Record
from hullgui.model.project import Project
from hullgui.runtime.errors import InputError
from hullgui.ui.app.theme import theme
from hullgui.ui.widgets.text import tooltip
from hullgui.ui.workspaces.section.draw.editor import SectionEditor
from hullgui.ui.workspaces.section.draw.library import LIBRARIES
from hullgui.ui.workspaces.section.draw.tables import cells

Index = QModelIndex | QPersistentModelIndex
Role = Qt.ItemDataRole
_ROOT = QModelIndex()


class ListingModel(QAbstractTableModel):
    """Its last row is blank: typing or pasting there adds records."""

    def __init__(self, editor: SectionEditor, listing: Listing, parent: QObject) -> None:
        super().__init__(parent)
        self._editor = editor
        self.listing = listing
        self.records: list[Record] = []

    def refresh(self) -> None:
        """Without a reset, so that the current cell and the scroll position stay."""
        records, before = self.listing.records(self._editor.bench.project), len(self.records)
        if records == self.records:
            return
        if len(records) > before:
            self.beginInsertRows(_ROOT, before, len(records) - 1)
            self.records = records
            self.endInsertRows()
        elif len(records) < before:
            self.beginRemoveRows(_ROOT, len(records), before - 1)
            self.records = records
            self.endRemoveRows()
        self.records = records
        if records:
            self.dataChanged.emit(self.index(0, 0), self.index(len(records) - 1, self.columnCount() - 1))

    def change(self, text: str, changes: Mapping[int, Record]) -> bool:
        pen = vars(self._editor.pen)
        fresh = {column.key: pen[column.kind] for column in self.listing.columns if column.kind in LIBRARIES}
        filled = {
            row: (fresh if row >= len(self.records) else {}) | values for row, values in changes.items()
        }

        def apply(project: Project) -> Project:
            return self.listing.changed(*cells.with_library(project, self.listing, filled))

        return self._editor.apply(text, apply)

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.records) + self.listing.can_grow

    def columnCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.listing.columns)

    def flags(self, index: Index) -> Qt.ItemFlag:
        flags = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable
        return (
            flags
            if self.listing.columns[index.column()].kind == "derived"
            else flags | Qt.ItemFlag.ItemIsEditable
        )

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> Any:
        if orientation == Qt.Orientation.Vertical:
            return (
                (str(section + 1) if section < len(self.records) else "+")
                if role == Role.DisplayRole
                else None
            )
        column = self.listing.columns[section]
        if role == Role.DisplayRole:
            return f"{column.label}\n{column.unit}".strip()
        return tooltip(column.tip) if role == Role.ToolTipRole else None

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        if role not in (Role.DisplayRole, Role.EditRole, Role.ForegroundRole, Role.TextAlignmentRole):
            return None
        column = self.listing.columns[index.column()]
        if index.row() >= len(self.records):
            hint = "add…" if index.column() == 0 else ""
            return {
                Role.DisplayRole: hint,
                Role.EditRole: "",
                Role.ForegroundRole: theme.colour("muted"),
            }.get(Role(role))
        value = self.records[index.row()][column.key]
        text = cells.shown_text(column, value)
        if role == Role.ForegroundRole:
            return theme.colour("muted") if column.kind == "derived" or not text else None
        if role == Role.TextAlignmentRole:
            is_number = column.unit or isinstance(cells.shown(column, value), float)
            return Qt.AlignmentFlag.AlignVCenter | (
                Qt.AlignmentFlag.AlignRight if is_number else Qt.AlignmentFlag.AlignLeft
            )
        return text or column.blank if role == Role.DisplayRole else text

    def setData(self, index: Index, value: Any, role: int = Role.EditRole) -> bool:
        if value == self.data(index, Role.EditRole):
            return False
        column = self.listing.columns[index.column()]
        try:
            record = {column.key: cells.parsed(cells.PasteTarget(column), value)}
        except InputError as error:
            self._editor.refuse(self.listing.fault(InputError(error.cause, column.key), index.row()))
            return False
        return self.change(f"Change {column.label.lower()}", {index.row(): record})
