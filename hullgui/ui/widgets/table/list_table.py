"""The editable table of a list in the model, such as weights, legs or points."""

from __future__ import annotations

from collections.abc import Callable, Collection, Sequence
from typing import Any

from hullgui.editing.listings.listing import Changes, Column, Record
from hullgui.editing.members import without
from hullgui.editing.paths import value_at, with_values
from hullgui.runtime.errors import InputError
from hullgui.runtime.words import capitalised
from hullgui.ui.widgets.table.view import EditableTable

ListChange = Callable[[Sequence[Any]], Sequence[Any]]


class ListTable(EditableTable):
    """A row for each item of a list. A column's key is a path into the item, such as "mass_t" or "x_m.0".

    `edit` applies a change to the list as one undo step, at once or later. `new` makes the item that would
    follow the given ones. `update` gives an item new values, where they are not simply set.
    """

    def __init__(
        self,
        title: str,
        columns: Sequence[Column],
        edit: Callable[[str, ListChange], object],
        refuse: Callable[[InputError], object],
        new: Callable[[Sequence[Any]], Any],
        update: Callable[[Any, Record], Any] = with_values,
    ) -> None:
        super().__init__(
            title,
            columns,
            change=lambda text, changes: edit(text, lambda items: self._changed(items, changes)),
            remove=lambda rows: edit("Remove rows", lambda items: without(items, set(rows))),
            refuse=refuse,
            can_grow=True,
        )
        self._edit, self._new, self._update = edit, new, update
        self._headings = {column.key: column.heading for column in columns}

    def display(self, items: Sequence[Any], faulty: Collection[int] = ()) -> None:
        self.show_records([{key: value_at(item, key) for key in self._headings} for item in items], faulty)

    def add(self) -> None:
        """Add a new item at the end."""
        self.attempt(lambda: self._edit("Add a row", lambda items: [*items, self._new(items)]))

    def _changed(self, items: Sequence[Any], changes: Changes) -> list[Any]:
        changed = list(items)
        for row, values in sorted(changes.items()):
            try:
                item = changed[row] if row < len(changed) else self._new(changed)
                changed[row : row + 1] = [self._update(item, values)]
            except InputError as error:
                key = error.place.replace("[", ".").replace("]", "")
                column = f", {self._headings[key]}" if key in self._headings else ""
                raise InputError(error.cause, f"{self.row_noun} {row + 1}{column}") from None
        return changed


def refusal_text(error: InputError) -> str:
    """Why an edit was refused, as a sentence for a banner."""
    return f"{capitalised(str(error))}."
