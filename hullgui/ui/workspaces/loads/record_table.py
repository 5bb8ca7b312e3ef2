"""An editable table of one of the loads' lists: weights, compartments or legs."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from typing import Any, NamedTuple

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt
from PySide6.QtGui import QGuiApplication, QKeyEvent, QKeySequence
from PySide6.QtWidgets import QAbstractItemView, QComboBox, QStyledItemDelegate, QTableView, QWidget

from hullgui.model.base import Frozen
from hullgui.model.loads import Loads
from hullgui.runtime.errors import InputError
from hullgui.runtime.typed_numbers import parse_number
from hullgui.ui.widgets.clipboard import copy_cells
from hullgui.ui.widgets.text import tooltip
from hullgui.ui.workspaces.loads.editing import LoadsEditor

Index = QModelIndex | QPersistentModelIndex
Role = Qt.ItemDataRole
Cell = tuple[int, int, str]
"""Row, column and typed text."""

_TOP = QModelIndex()
_YES = ("yes", "true", "1", "x")


class Field(NamedTuple):
    """A column. `kind` is "number", "optional" (a number or nothing), "text" or "check"."""

    key: str
    heading: str
    tip: str
    kind: str = "number"
    end: int | None = None
    """0 or 1, where the key holds a pair."""
    choices: tuple[str, ...] = ()

    @property
    def is_number(self) -> bool:
        return self.kind in ("number", "optional")

    def cell(self, record: Frozen) -> str | float:
        """As a spreadsheet should hold it."""
        text = self.text(record)
        return float(text) if text and self.is_number else text

    def text(self, record: Frozen) -> str:
        value = getattr(record, self.key)
        value = value if self.end is None else value[self.end]
        if self.kind == "check":
            return "yes" if value else "no"
        if isinstance(value, float):
            return f"{value:.10g}"
        return next((choice for choice in self.choices if choice.lower() == value), value or "")

    def enter(self, values: dict[str, Any], text: str) -> None:
        value: object = text.strip().lower() if self.choices else text
        if self.kind == "check":
            value = text.strip().lower() in _YES
        elif self.is_number:
            value = None if self.kind == "optional" and not text.strip() else parse_number(text)
        if self.end is not None:
            value = (value, values[self.key][1]) if self.end == 0 else (values[self.key][0], value)
        values[self.key] = value


class RecordTable(QTableView):
    """Delete removes the selected rows. Cells copy and paste, which adds rows as needed."""

    def __init__(
        self, editor: LoadsEditor, key: str, fields: Sequence[Field], fresh: Callable[[Loads], Frozen]
    ) -> None:
        super().__init__()
        self._editor, self._key, self._fresh = editor, key, fresh
        self.records = _Records(self, fields)
        self.setModel(self.records)
        self.setItemDelegate(_Choices(self))
        self.setAccessibleName(key)
        self.setAlternatingRowColors(True)
        self.setWordWrap(False)
        self.setTabKeyNavigation(False)
        self.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self.horizontalHeader().setHighlightSections(False)

    def display(self, rows: tuple[Frozen, ...]) -> None:
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)
        self.records.show(rows)
        self.resizeColumnsToContents()

    def add(self) -> None:
        key, fresh = self._key, self._fresh
        self._editor.change(
            "Add a row", lambda loads: loads.replace(**{key: (*getattr(loads, key), fresh(loads))})
        )

    def remove(self) -> None:
        key, gone = self._key, {index.row() for index in self.selectedIndexes()}
        if not gone:
            self._editor.bench.tell("Select the rows to remove first.")
            return

        def change(loads: Loads) -> Loads:
            return loads.replace(**{key: [row for i, row in enumerate(getattr(loads, key)) if i not in gone]})

        self._editor.change("Remove rows", change)

    def enter(self, cells: Sequence[Cell]) -> None:
        key, fields, fresh = self._key, self.records.fields, self._fresh
        self._editor.change("Edit the table", lambda loads: _entered(loads, key, fields, fresh, cells))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.Copy):
            self._copy()
        elif event.matches(QKeySequence.StandardKey.Paste):
            self._paste()
        elif event.matches(QKeySequence.StandardKey.Delete):
            self.remove()
        else:
            super().keyPressEvent(event)

    def _copy(self) -> None:
        chosen, records = self.selectedIndexes(), self.records
        rows, columns = (
            sorted({part(index) for index in chosen}) for part in (QModelIndex.row, QModelIndex.column)
        )
        copy_cells([records.fields[column].cell(records.rows[row]) for column in columns] for row in rows)

    def _paste(self) -> None:
        top, left = max(self.currentIndex().row(), 0), max(self.currentIndex().column(), 0)
        try:
            self.enter(list(_pasted(QGuiApplication.clipboard().text(), self.records.fields, top, left)))
        except InputError as error:
            self._editor.refuse(str(error))


def _pasted(text: str, fields: Sequence[Field], top: int, left: int) -> Iterator[Cell]:
    """The other cells tell whether the comma of "12,500" sets thousands apart."""
    from hullgui.files.sheet import cell_text
    from hullgui.files.table_reader import pasted_sheet

    sheet = pasted_sheet(text)
    filled = (index for index, line in enumerate(sheet.rows) if any(line))
    for row, index in enumerate(filled, top):
        for column, cell in enumerate(sheet.rows[index], left):
            is_number = cell != "" and column < len(fields) and fields[column].is_number
            try:
                yield row, column, cell_text(sheet.number(cell) if is_number else cell)
            except InputError as error:
                raise InputError(error.cause, f"pasted {sheet.place(index, column - left)}") from None


def _entered(
    loads: Loads, key: str, fields: Sequence[Field], fresh: Callable[[Loads], Frozen], cells: Sequence[Cell]
) -> Loads:
    records: list[Frozen] = list(getattr(loads, key))
    typed: dict[int, list[tuple[Field, str]]] = {}
    for row, column, text in cells:
        if column >= len(fields):
            raise InputError("The pasted cells reach beyond the last column")
        typed.setdefault(row, []).append((fields[column], text))
    for row, entries in typed.items():
        record = records[row] if row < len(records) else fresh(loads)
        records[row : row + 1] = [_edited(record, entries, f"Row {row + 1}")]
    return loads.replace(**{key: records})


def _edited(record: Frozen, entries: Sequence[tuple[Field, str]], place: str) -> Frozen:
    values, headings = dict(record), {field.key: " ".join(field.heading.split()) for field, _ in entries}
    for field, text in entries:
        try:
            field.enter(values, text)
        except InputError as error:
            raise InputError(error.cause, f"{place}, {headings[field.key]}") from None
    try:
        return record.replace(**values)
    except InputError as error:
        heading = headings.get(error.place.split("[")[0])
        raise InputError(error.cause, f"{place}, {heading}" if heading else place) from None


class _Records(QAbstractTableModel):
    def __init__(self, table: RecordTable, fields: Sequence[Field]) -> None:
        super().__init__(table)
        self.fields, self._table = fields, table
        self.rows: tuple[Frozen, ...] = ()

    def show(self, rows: tuple[Frozen, ...]) -> None:
        """The selection and an open editor survive unless the number of rows changes."""
        if len(rows) != len(self.rows):
            self.beginResetModel()
            self.rows = rows
            self.endResetModel()
            return
        before, self.rows = self.rows, rows
        # Cell by cell: announcing a range would wipe out what is being typed in another of its cells.
        for row in (row for row in range(len(rows)) if rows[row] != before[row]):
            for column, field in enumerate(self.fields):
                if field.text(rows[row]) != field.text(before[row]):
                    self.dataChanged.emit(self.index(row, column), self.index(row, column))

    def rowCount(self, parent: Index = _TOP) -> int:
        return len(self.rows)

    def columnCount(self, parent: Index = _TOP) -> int:
        return len(self.fields)

    def flags(self, index: Index) -> Qt.ItemFlag:
        is_check = self.fields[index.column()].kind == "check"
        return super().flags(index) | (
            Qt.ItemFlag.ItemIsUserCheckable if is_check else Qt.ItemFlag.ItemIsEditable
        )

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> Any:
        if orientation == Qt.Orientation.Vertical:
            return str(section + 1) if role == Role.DisplayRole else None
        field = self.fields[section]
        return (
            field.heading
            if role == Role.DisplayRole
            else tooltip(field.tip)
            if role == Role.ToolTipRole
            else None
        )

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        field = self.fields[index.column()]
        if role == Role.ToolTipRole:
            return tooltip(field.tip)
        if field.kind == "check":
            is_set = getattr(self.rows[index.row()], field.key)
            return (
                (Qt.CheckState.Checked if is_set else Qt.CheckState.Unchecked)
                if role == Role.CheckStateRole
                else None
            )
        if role == Role.TextAlignmentRole and field.kind != "text":
            return Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
        return field.text(self.rows[index.row()]) if role in (Role.DisplayRole, Role.EditRole) else None

    def setData(self, index: Index, value: Any, role: int = Role.EditRole) -> bool:
        if role == Role.CheckStateRole:
            value = "yes" if Qt.CheckState(value) == Qt.CheckState.Checked else "no"
        if value != self.fields[index.column()].text(self.rows[index.row()]):
            self._table.enter([(index.row(), index.column(), value)])
        return True


class _Choices(QStyledItemDelegate):
    """A list to choose from where a column has one."""

    def __init__(self, table: RecordTable) -> None:
        super().__init__(table)
        self._fields = table.records.fields

    def createEditor(self, parent: QWidget, option: Any, index: Index) -> QWidget:
        choices = self._fields[index.column()].choices
        if not choices:
            return super().createEditor(parent, option, index)
        box = QComboBox(parent)
        box.addItems(choices)
        box.activated.connect(lambda: self.commitData.emit(box))
        return box
