"""One table, with a spreadsheet's keys and its selection in step with the canvas."""

from __future__ import annotations

from PySide6.QtCore import (
    QAbstractItemModel,
    QEvent,
    QItemSelection,
    QItemSelectionModel,
    QObject,
    QRect,
    Qt,
    QTimer,
)
from PySide6.QtGui import QKeyEvent, QPainter
from PySide6.QtWidgets import (
    QApplication,
    QComboBox,
    QHeaderView,
    QLineEdit,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTableView,
    QWidget,
)

from hullgui.editing.listings.listing import Listing
from hullgui.editing.selection import Edit, Selection
from hullgui.files.table_reader import pasted_sheet
from hullgui.runtime.errors import InputError
from hullgui.ui.app.theme import theme
from hullgui.ui.widgets.clipboard import copy_cells
from hullgui.ui.workspaces.section.draw.commands import shortcut_action
from hullgui.ui.workspaces.section.draw.editor import SectionEditor
from hullgui.ui.workspaces.section.draw.library import LIBRARIES
from hullgui.ui.workspaces.section.draw.library_field import LibraryField
from hullgui.ui.workspaces.section.draw.tables import cells
from hullgui.ui.workspaces.section.draw.tables.model import Index, ListingModel


class ListingView(QTableView):
    def __init__(self, editor: SectionEditor, listing: Listing) -> None:
        super().__init__()
        self._editor = editor
        self._is_syncing = False
        self._synced = Selection()
        self._fitted: object = None
        self.listing = listing
        self.table = ListingModel(editor, listing, self)
        self.setHorizontalHeader(_Headings(self))
        self.setModel(self.table)
        self.setItemDelegate(_Delegate(editor, self))
        self.setAccessibleName(listing.title)
        self.setAlternatingRowColors(True)
        self.setWordWrap(False)
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        for text, keys, run in (
            ("Copy", "Ctrl+C", self.copy),
            ("Copy all with headings", "Ctrl+Shift+C", self.copy_all),
            ("Paste", "Ctrl+V", self.paste),
            ("Clear cells", "Del", self.clear_cells),
            ("Remove rows", "Ctrl+-", self.remove_rows),
        ):
            shortcut_action(self, text, keys, [self]).triggered.connect(run)
        theme.changed.connect(self._refit, Qt.ConnectionType.QueuedConnection)
        self.selectionModel().selectionChanged.connect(self._select_members)

    @property
    def chosen_rows(self) -> list[int]:
        """The records that have a selected cell."""
        return [row for row in self._chosen()[0] if row < len(self.table.records)]

    def refresh(self) -> None:
        if self._is_syncing:
            return
        self._is_syncing = True
        self.table.refresh()
        if not self._editor.is_previewing:
            self._widen_columns()
        if (selection := self._editor.selection) != self._synced:
            self._synced = selection
            self._show_rows(self.listing.indices(self._editor.bench.project, selection))
        self._is_syncing = False

    def copy(self) -> None:
        self._copy(self.chosen_rows, self._chosen()[1], headed=False)

    def copy_all(self) -> None:
        self.selectAll()
        self._copy(self.chosen_rows, list(range(len(self.listing.columns))), headed=True)
        self._editor.bench.tell(
            f"Copied the table of {self.listing.title.lower()}. Paste it into a spreadsheet."
        )

    def paste(self) -> None:
        rows, columns = self._chosen()
        start = len(self.table.records) if self.listing.can_grow else 0
        try:
            sheet = pasted_sheet(QApplication.clipboard().text())
            changes = cells.pasted(self.listing, sheet, rows or [start], columns or [0])
        except InputError as error:
            self._editor.refuse(error)
            return
        added = sum(row >= len(self.table.records) for row in changes)
        if self.table.change("Paste", changes):
            self._editor.bench.tell(f"Pasted. Rows changed: {len(changes) - added}; added: {added}.")

    def clear_cells(self) -> None:
        """Whole rows go; otherwise the cells that may be empty are emptied."""
        columns = [self.listing.columns[index] for index in self._chosen()[1]]
        if len(columns) == len(self.listing.columns):
            self.remove_rows()
        elif blanks := {
            c.key: "" if c.kind == "text" else None for c in columns if c.blank or c.kind == "text"
        }:
            self.table.change("Clear cells", dict.fromkeys(self.chosen_rows, blanks))

    def remove_rows(self) -> None:
        if not (rows := self.chosen_rows):
            self._editor.bench.tell("Select the rows to remove first.")
        elif self._editor.apply("Remove rows", lambda project: Edit(self.listing.removed(project, rows))):
            self.clearSelection()

    def _refit(self) -> None:
        self._fitted = None
        self._widen_columns()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if _is_enter(event):
            self.step_down()
        else:
            super().keyPressEvent(event)

    def focusNextPrevChild(self, forward: bool) -> bool:
        """Tab goes along a row and then out of the table, which would otherwise keep the focus for ever."""
        is_at_end = self.currentIndex().column() == (len(self.listing.columns) - 1 if forward else 0)
        self.setTabKeyNavigation(not is_at_end)
        return super().focusNextPrevChild(forward)

    def step_down(self) -> None:
        """Leaving a cell takes what was typed in it."""
        self.setFocus()
        self.setCurrentIndex(
            self.moveCursor(QTableView.CursorAction.MoveDown, Qt.KeyboardModifier.NoModifier)
        )

    def _widen_columns(self) -> None:
        """To their contents, once for each state of the records. None shrinks, so that cells stay put."""
        if self._fitted is self.table.records:
            return
        header, digit = self.horizontalHeader(), self.fontMetrics().horizontalAdvance("0")
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)
        for index, column in enumerate(self.listing.columns):
            texts = (
                cells.shown_text(column, record[column.key]) or column.blank for record in self.table.records
            )
            widest = self.fontMetrics().horizontalAdvance(max(texts, key=len, default="")[:30]) + 2 * digit
            least = 0 if self._fitted is None else self.columnWidth(index)
            hint = 12 * digit if column.key == "name" else 9 * digit if column.kind in LIBRARIES else 0
            self.setColumnWidth(index, max(least, widest, header.sectionSizeHint(index), hint))
        self._fitted = self.table.records

    def _chosen(self) -> tuple[list[int], list[int]]:
        indexes = self.selectionModel().selectedIndexes()
        return sorted({index.row() for index in indexes}), sorted({index.column() for index in indexes})

    def _copy(self, rows: list[int], columns: list[int], *, headed: bool) -> None:
        described = [self.listing.columns[index] for index in columns]
        lines = [
            [cells.shown(column, self.table.records[row][column.key]) for column in described] for row in rows
        ]
        headings: list[list[str | float]] = [[column.heading for column in described]] * headed
        copy_cells([*headings, *lines])

    def _select_members(self) -> None:
        if not self._is_syncing:
            self._is_syncing = True
            self._synced = self.listing.selection(self._editor.bench.project, self.chosen_rows)
            self._editor.inspect(self._synced)
            self._is_syncing = False

    def _show_rows(self, rows: list[int]) -> None:
        chosen, last = QItemSelection(), len(self.listing.columns) - 1
        for row in rows:
            chosen.select(self.table.index(row, 0), self.table.index(row, last))
        self.selectionModel().select(chosen, QItemSelectionModel.SelectionFlag.ClearAndSelect)
        if rows:
            self.scrollTo(self.table.index(rows[0], max(self.columnAt(0), 0)))


def _is_enter(event: QEvent) -> bool:
    keys = (Qt.Key.Key_Return, Qt.Key.Key_Enter)
    return isinstance(event, QKeyEvent) and event.type() == QEvent.Type.KeyPress and event.key() in keys


class _Headings(QHeaderView):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(Qt.Orientation.Horizontal, parent)
        self.setSectionsClickable(True)

    def paintSection(self, painter: QPainter, rect: QRect, logicalIndex: int) -> None:
        # Qt would let the text of a heading that is half out of view spill over the neighbouring widgets.
        super().paintSection(painter, rect.intersected(self.viewport().rect()), logicalIndex)


class _Delegate(QStyledItemDelegate):
    def __init__(self, editor: SectionEditor, view: ListingView) -> None:
        super().__init__(view)
        self._editor = editor
        self._view = view

    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: Index) -> QWidget:
        column = self._view.listing.columns[index.column()]
        if column.kind in LIBRARIES:
            field: QComboBox = LibraryField(LIBRARIES[column.kind], column.tip)
            assert isinstance(field, LibraryField)
            field.offer(self._editor.bench.project)
        elif column.kind == "choice":
            field = QComboBox()
            field.addItems([label for label, _ in column.choices])
        else:
            return QLineEdit(parent, frame=False)
        field.setParent(parent)
        field.activated.connect(self._commit)
        return field

    def setEditorData(self, editor: QWidget, index: Index) -> None:
        text = index.data(Qt.ItemDataRole.EditRole)
        if isinstance(editor, LibraryField):
            editor.set_value(text)
            editor.entry.selectAll()
        elif isinstance(editor, QComboBox):
            editor.setCurrentText(text)
        elif isinstance(editor, QLineEdit):
            editor.setText(text)

    def setModelData(self, editor: QWidget, model: QAbstractItemModel, index: Index) -> None:
        assert isinstance(editor, QComboBox | QLineEdit)
        model.setData(index, editor.currentText() if isinstance(editor, QComboBox) else editor.text())

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if _is_enter(event):
            self._view.step_down()
            return True
        return super().eventFilter(watched, event)

    def _commit(self) -> None:
        """A choice from the list is taken at once."""
        field = self.sender()
        assert isinstance(field, QComboBox)
        if isinstance(field, LibraryField):  # Its list of completions swallows Enter.
            QTimer.singleShot(0, field, lambda: self._view.step_down() if field.isVisible() else None)
        else:
            self.commitData.emit(field)
