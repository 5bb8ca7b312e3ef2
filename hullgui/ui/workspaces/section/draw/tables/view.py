"""The table of one listing, with its selection in step with the canvas."""

from __future__ import annotations

from PySide6.QtCore import QItemSelection, QItemSelectionModel

from hullgui.editing.listings.listing import Changes, Column, Listing, Record
from hullgui.editing.selection import Edit, Selection
from hullgui.model.project import Project
from hullgui.runtime.errors import InputError
from hullgui.ui.widgets.table.view import EditableTable
from hullgui.ui.workspaces.section.draw.editor import SectionEditor
from hullgui.ui.workspaces.section.draw.library import LIBRARIES
from hullgui.ui.workspaces.section.draw.library_field import LibraryField


class ListingView(EditableTable):
    """Edits one kind of the section's members, or its steels or profiles."""

    def __init__(self, editor: SectionEditor, listing: Listing) -> None:
        super().__init__(
            listing.title,
            listing.columns,
            change=self._change_records,
            remove=self._remove_records,
            refuse=editor.refuse,
            can_grow=listing.can_grow,
            make_field=self._library_field,
        )
        self._editor, self.listing, self.row_noun = editor, listing, listing.noun
        self._is_syncing = False
        self._synced = Selection()
        self.selectionModel().selectionChanged.connect(self._select_members)

    def refresh(self) -> None:
        if self._is_syncing:
            return
        self._is_syncing = True
        self.show_records(self.listing.records(self._editor.bench.shown.project))
        if (selection := self._editor.selection) != self._synced:
            self._synced = selection
            self._show_rows(self.listing.indices(self._editor.bench.shown.project, selection))
        self._is_syncing = False

    def copy_all(self) -> None:
        super().copy_all()
        self._editor.bench.tell(
            f"Copied the table of {self.listing.title.lower()}. Paste it into a spreadsheet."
        )

    def _change_records(self, text: str, changes: Changes) -> bool:
        listing, count, pen = self.listing, len(self.table.records), vars(self._editor.pen)
        fresh = {column.key: pen[column.kind] for column in listing.columns if column.kind in LIBRARIES}
        filled = {row: (fresh if row >= count else {}) | values for row, values in changes.items()}
        is_done = self._editor.apply(
            text, lambda project: listing.changed(*_with_library(project, listing, filled))
        )
        if is_done and text == "Paste":
            added = sum(row >= count for row in changes)
            self._editor.bench.tell(f"Pasted. Rows changed: {len(changes) - added}; added: {added}.")
        return is_done

    def _remove_records(self, rows: list[int]) -> None:
        if self._editor.apply("Remove rows", lambda project: Edit(self.listing.removed(project, rows))):
            self.clearSelection()

    def _library_field(self, column: Column, text: str) -> LibraryField | None:
        if column.kind not in LIBRARIES:
            return None
        field = LibraryField(LIBRARIES[column.kind], column.tip)
        field.offer(self._editor.bench.shown.project)
        field.set_value(text)
        return field

    def _select_members(self) -> None:
        if not self._is_syncing:
            self._is_syncing = True
            self._synced = self.listing.selection(self._editor.bench.shown.project, self.chosen_rows)
            self._editor.inspect(self._synced)
            self._is_syncing = False

    def _show_rows(self, rows: list[int]) -> None:
        chosen, last = QItemSelection(), len(self.listing.columns) - 1
        for row in rows:
            chosen.select(self.table.index(row, 0), self.table.index(row, last))
        self.selectionModel().select(chosen, QItemSelectionModel.SelectionFlag.ClearAndSelect)
        if rows:
            self.scrollTo(self.table.index(rows[0], max(self.columnAt(0), 0)))


def _with_library(project: Project, listing: Listing, changes: Changes) -> tuple[Project, dict[int, Record]]:
    """The project with the steels and profiles that the changes name, and the changes in its names."""
    resolved = {index: dict(record) for index, record in changes.items()}
    names: dict[tuple[str, str], str] = {}
    for column in (column for column in listing.columns if column.kind in LIBRARIES):
        for index, record in resolved.items():
            if (text := record.get(column.key)) is not None:
                try:
                    if (column.kind, text) not in names:
                        project, names[column.kind, text] = LIBRARIES[column.kind].adopt(project, text)
                except InputError as error:
                    raise listing.fault(InputError(error.cause, column.key), index) from None
                record[column.key] = names[column.kind, text]
    return project, resolved
