"""The editable table: a spreadsheet's keys, copy and paste, and columns that fit."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Sequence

from PySide6.QtCore import QItemSelectionRange, QRect, Qt
from PySide6.QtGui import (
    QAction,
    QGuiApplication,
    QKeyEvent,
    QKeySequence,
    QPainter,
    QPaintEvent,
    QResizeEvent,
)
from PySide6.QtWidgets import QHeaderView, QTableView

from hullgui.editing.listings.listing import Changes, Column, Record
from hullgui.runtime.errors import InputError
from hullgui.ui.app.theme import theme
from hullgui.ui.widgets.clipboard import copy_cells
from hullgui.ui.widgets.table.cells import PasteTarget, cell_of, parse_cell, pasted_changes, text_of
from hullgui.ui.widgets.table.delegate import CellDelegate, FieldMaker, is_enter
from hullgui.ui.widgets.table.model import RecordModel

_WIDEST_CHARACTERS = 70


class EditableTable(QTableView):
    """A table of records to type and paste into. It holds no data: its owner applies each edit and shows it.

    `change` gets an undo step's text and the new values by row, and `remove` gets rows. Either may raise
    InputError, which goes to `refuse` as the table's own errors do; or `change` may say why by itself, and
    return False. For a list in the model, see ListTable.
    """

    row_noun = "Row"
    """What a message calls a row."""
    when_empty = ""
    """What to do next, shown while there are no records."""

    def __init__(
        self,
        title: str,
        columns: Sequence[Column],
        *,
        change: Callable[[str, Changes], object],
        refuse: Callable[[InputError], object],
        remove: Callable[[list[int]], object] | None = None,
        can_grow: bool = False,
        make_field: FieldMaker | None = None,
    ) -> None:
        super().__init__()
        self._change, self._refuse, self._remove = change, refuse, remove
        self._needed = [0] * len(columns)
        self.table = RecordModel(columns, can_grow, self)
        self.table.typed.connect(self._take_typed)
        delegate = CellDelegate(self.table, make_field)
        delegate.entered.connect(self._step_down)
        self.setHorizontalHeader(_Headings(Qt.Orientation.Horizontal, self, sectionsClickable=True))
        self.setModel(self.table)
        self.setItemDelegate(delegate)
        self.setAccessibleName(title)
        self.setAlternatingRowColors(True)
        self.setWordWrap(False)
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        for text, keys, run in (
            ("Copy", "Ctrl+C", self.copy),
            ("Copy all with headings", "Ctrl+Shift+C", self.copy_all),
            ("Paste", "Ctrl+V", self.paste),
            ("Fill down", "Ctrl+D", self.fill_down),
            ("Clear cells", "Del; Backspace", self.clear_cells),
            ("Remove rows", "Ctrl+-", self.remove_rows),
        ):
            action = QAction(text, self, shortcutContext=Qt.ShortcutContext.WidgetShortcut)
            action.setShortcuts(QKeySequence.listFromString(keys))
            action.setShortcutVisibleInContextMenu(True)
            action.setVisible(remove is not None or run != self.remove_rows)
            action.triggered.connect(run)
            self.addAction(action)
        theme.changed.connect(self._refit, Qt.ConnectionType.QueuedConnection)
        self._refit()

    @property
    def chosen_rows(self) -> list[int]:
        """The records that have a selected cell."""
        return [row for row in self._selected_rows() if row < len(self.table.records)]

    @property
    def current_row(self) -> int:
        """The record nearest to the cursor, or -1 if there are none."""
        return min(max(self.currentIndex().row(), 0), len(self.table.records) - 1)

    def show_records(self, records: Sequence[Record], faulty: Collection[int] = ()) -> None:
        """Show the records as they are now, with the `faulty` rows marked."""
        before = self.table.records
        if records == before and faulty == self.table.faulty:
            return
        self.table.show(records, faulty)
        if len(records) == len(before):
            pairs = [(new, old) for new, old in zip(records, before, strict=True) if new != old]
            keys = {key for new, old in pairs for key in new if new[key] != old.get(key)}
            self._widen([new for new, _ in pairs], keys)
        else:
            self._refit()

    def offer(self, key: str, names: Iterable[str]) -> None:
        """Set the choices of a column whose list depends on the project."""
        index, choices = self.column_of(key), tuple((name, name) for name in names)
        self.table.columns[index] = self.table.columns[index]._replace(choices=choices)

    def column_of(self, key: str) -> int:
        return [column.key for column in self.table.columns].index(key)

    def go_to(self, row: int, key: str) -> None:
        """Put the cursor in a cell."""
        self.setCurrentIndex(self.table.index(row, self.column_of(key)))

    def attempt(self, edit: Callable[[], object], cell: tuple[int, int] | None = None) -> None:
        """Make an edit, or say why it cannot be made and mark the `cell` (row, column) that it came from."""
        self.table.refused = None
        try:
            if edit() is False:
                self.table.refused = cell
        except InputError as error:
            self._refuse(error)
            self.table.refused = cell
        self.viewport().update()

    def copy(self) -> None:
        copy_cells(self._cells(self._selected_columns()))

    def copy_all(self) -> None:
        self.selectAll()
        columns = self._shown_columns()
        copy_cells([[column.heading for column in columns], *self._cells(columns)])

    def paste(self) -> None:
        """Paste from the selected cell on or, with none selected, as new rows."""
        from hullgui.files.tables.reader import pasted_sheet

        rows = self._selected_rows() or [len(self.table.records) if self.table.can_grow else 0]
        text, columns = QGuiApplication.clipboard().text(), self._shown_columns()
        selected = self._selected_columns() or columns[:1]
        self.attempt(
            lambda: self._apply("Paste", pasted_changes(pasted_sheet(text), columns, rows, selected))
        )

    def fill_down(self) -> None:
        """Copy the top selected cells into those below. A single selected row takes from the row above."""
        rows = self._selected_rows()
        if len(rows) == 1:
            rows = [rows[0] - 1, *rows]
        elif rows:
            rows = self.chosen_rows
        if rows and rows[0] >= 0:
            top = self.table.records[rows[0]]
            values = {c.key: top[c.key] for c in self._selected_columns() if c.kind != "derived"}
            self.attempt(lambda: self._apply("Fill down", dict.fromkeys(rows[1:], values)))

    def clear_cells(self) -> None:
        """Remove whole selected rows; otherwise empty the cells that may be empty."""
        columns = self._selected_columns()
        if columns == self._shown_columns():
            self.remove_rows()
        else:
            blanks = {c.key: "" if c.kind == "text" else None for c in columns if c.blank or c.kind == "text"}
            self.attempt(lambda: self._apply("Clear cells", dict.fromkeys(self.chosen_rows, blanks)))

    def remove_rows(self) -> None:
        rows, remove = self.chosen_rows, self._remove
        if remove and rows:
            self.attempt(lambda: remove(rows))
        elif remove:
            self._refuse(InputError("select the rows to remove first"))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if is_enter(event):
            self._step_down()
        else:
            super().keyPressEvent(event)

    def focusNextPrevChild(self, forward: bool) -> bool:
        """Tab goes along a row and then out of the table, which would otherwise keep the focus for ever."""
        is_at_end = self.currentIndex().column() == (len(self.table.columns) - 1 if forward else 0)
        self.setTabKeyNavigation(not is_at_end)
        return super().focusNextPrevChild(forward)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._share_width()

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if not self.table.records:
            with QPainter(self.viewport()) as painter:
                painter.setPen(theme.colour("muted"))
                room = self.viewport().rect().adjusted(12, self.verticalHeader().length(), -12, 0)
                painter.drawText(
                    room, Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap, self.when_empty
                )

    def _take_typed(self, row: int, index: int, text: str) -> None:
        column = self.table.columns[index]

        def edit() -> object:
            try:
                value = parse_cell(PasteTarget(column), text)
            except InputError as error:
                raise InputError(error.cause, f"{self.row_noun} {row + 1}, {column.heading}") from None
            return self._apply(f"Change {column.label.lower()}", {row: {column.key: value}})

        self.attempt(edit, (row, index))

    def _apply(self, text: str, changes: Changes) -> object:
        if not self.table.can_grow and any(row >= len(self.table.records) for row in changes):
            raise InputError("the pasted cells reach beyond the last row, and this table takes no new ones")
        changes = {row: values for row, values in changes.items() if values}
        return self._change(text, changes) if changes else None

    def _step_down(self) -> None:
        self.setFocus()
        self.setCurrentIndex(self.moveCursor(self.CursorAction.MoveDown, Qt.KeyboardModifier.NoModifier))

    def _spans(self) -> list[QItemSelectionRange]:
        selection = self.selectionModel().selection()
        return [selection.at(index) for index in range(selection.count())]

    def _selected_rows(self) -> list[int]:
        return sorted({row for span in self._spans() for row in range(span.top(), span.bottom() + 1)})

    def _selected_columns(self) -> list[Column]:
        keys = {c.key for span in self._spans() for c in self.table.columns[span.left() : span.right() + 1]}
        return [column for column in self._shown_columns() if column.key in keys]

    def _shown_columns(self) -> list[Column]:
        return [column for index, column in enumerate(self.table.columns) if not self.isColumnHidden(index)]

    def _cells(self, columns: list[Column]) -> list[list[str | float]]:
        return [[cell_of(c, self.table.records[row][c.key]) for c in columns] for row in self.chosen_rows]

    def _refit(self) -> None:
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)
        self._needed = [0] * len(self._needed)
        self._widen(self.table.records, {column.key for column in self.table.columns})

    def _widen(self, records: Sequence[Record], keys: Collection[str]) -> None:
        """Make room for these cells. No column shrinks, so that cells stay put during an edit."""
        measure, before = self.fontMetrics().horizontalAdvance, list(self._needed)
        for index, column in enumerate(self.table.columns):
            if column.key not in keys:
                continue
            texts = {
                text_of(column, value) or column.blank for value in {each[column.key] for each in records}
            }
            longest = [*sorted(texts, key=len)[-5:], *(f"{label}00" for label, _ in column.choices)]
            widest = max((measure(text[:_WIDEST_CHARACTERS]) for text in longest), default=0) + measure("00")
            least = measure("0" * 9) if column.kind in ("text", "steel", "profile") else 0
            so_far = before[index] or self.horizontalHeader().sectionSizeHint(index)
            self._needed[index] = max(so_far, widest, least)
        if self._needed != before:
            self._share_width()

    def _share_width(self) -> None:
        shown = {index: width for index, width in enumerate(self._needed) if not self.isColumnHidden(index)}
        spare = max(self.viewport().width() - sum(shown.values()), 0)
        for index, width in shown.items():
            self.setColumnWidth(index, width + spare // len(shown))


class _Headings(QHeaderView):
    def paintSection(self, painter: QPainter, rect: QRect, logicalIndex: int) -> None:
        # Qt would let the text of a heading that is half out of view spill over the neighbouring widgets.
        super().paintSection(painter, rect.intersected(self.viewport().rect()), logicalIndex)
