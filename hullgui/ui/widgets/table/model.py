"""Records as Qt's table model."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from itertools import zip_longest
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QObject, QPersistentModelIndex, Qt, Signal

from hullgui.editing.listings.listing import Column, Record
from hullgui.ui.app.theme import theme
from hullgui.ui.widgets.table.cells import text_of
from hullgui.ui.widgets.text import tooltip

Index = QModelIndex | QPersistentModelIndex
Role = Qt.ItemDataRole
_ROOT = QModelIndex()


class RecordModel(QAbstractTableModel):
    """Shows records and passes on what is typed. If it `can_grow`, a blank last row stands for a new one."""

    typed = Signal(int, int, str)
    """The row, the column and the text."""

    def __init__(self, columns: Sequence[Column], can_grow: bool, parent: QObject) -> None:
        super().__init__(parent)
        self.columns, self.can_grow = list(columns), can_grow
        self.records: Sequence[Record] = []
        self.faulty: Collection[int] = ()
        self.refused: tuple[int, int] | None = None
        """The row and column of the cell whose typed text was refused, until the next edit."""

    def show(self, records: Sequence[Record], faulty: Collection[int]) -> None:
        """Take new records without a reset, so that the current cell and an open editor stay.

        Only the rows that look different are announced: painting a cell asks Python seven questions.
        """
        before, after = self.rowCount(), len(records) + self.can_grow
        changed = {row for row, pair in enumerate(zip_longest(self.records, records)) if pair[0] != pair[1]}
        changed |= {*self.faulty} ^ {*faulty} | {*(self.refused or ())[:1]}
        if after > before:
            self.beginInsertRows(_ROOT, before, after - 1)
        elif after < before:
            self.beginRemoveRows(_ROOT, after, before - 1)
        self.records, self.faulty, self.refused = records, faulty, None
        if after != before:
            (self.endInsertRows if after > before else self.endRemoveRows)()
        if rows := [row for row in changed if row < after]:
            self.dataChanged.emit(self.index(min(rows), 0), self.index(max(rows), len(self.columns) - 1))

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.records) + self.can_grow

    def columnCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.columns)

    def flags(self, index: Index) -> Qt.ItemFlag:
        flags, kind = (
            Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable,
            self.columns[index.column()].kind,
        )
        if kind == "derived":
            return flags
        return flags | (Qt.ItemFlag.ItemIsUserCheckable if kind == "check" else Qt.ItemFlag.ItemIsEditable)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> Any:
        if orientation == Qt.Orientation.Vertical:
            number = str(section + 1) if section < len(self.records) else "+"
            return number if role == Role.DisplayRole else None
        column = self.columns[section]
        if role == Role.DisplayRole:
            return f"{column.label}\n{column.unit}".strip()
        return tooltip(column.tip) if role == Role.ToolTipRole else None

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        row, column = index.row(), self.columns[index.column()]
        is_new = row >= len(self.records)
        value = None if is_new else self.records[row][column.key]
        match role:
            case Role.DisplayRole if is_new:
                first = next(each for each in self.columns if each.kind != "check")
                return "add…" if column is first else ""
            case Role.DisplayRole if column.kind != "check":
                return text_of(column, value) or column.blank
            case Role.EditRole:
                return text_of(column, value, digits=10)
            case Role.CheckStateRole if column.kind == "check" and not is_new:
                return Qt.CheckState.Checked if value else Qt.CheckState.Unchecked
            case Role.ForegroundRole if column.kind == "derived" or value in (None, ""):
                return theme.colour("muted")
            case Role.BackgroundRole if row in self.faulty or (row, index.column()) == self.refused:
                return theme.colour("bad", 60)
            case Role.TextAlignmentRole if column.is_number or (
                type(value) in (int, float) and not column.choices
            ):
                return Qt.AlignmentFlag.AlignVCenter | Qt.AlignmentFlag.AlignRight
            case Role.ToolTipRole:
                return tooltip(f"{value}\n{column.tip}" if value and isinstance(value, str) else column.tip)
        return None

    def setData(self, index: Index, value: Any, role: int = Role.EditRole) -> bool:
        if role == Role.CheckStateRole:
            value = "yes" if Qt.CheckState(value) == Qt.CheckState.Checked else "no"
        if value != self.data(index, Role.EditRole):
            self.typed.emit(index.row(), index.column(), value)
        return True
