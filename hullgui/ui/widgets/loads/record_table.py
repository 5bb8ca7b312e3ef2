"""An editable table of one of the loads' lists: weights, compartments or legs."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from hullgui.assessment.ship.inputs import loads_of
from hullgui.editing.listings.listing import Column
from hullgui.model.base import Frozen
from hullgui.model.loads import Loads
from hullgui.ui.widgets.loads.editing import LoadsEditor
from hullgui.ui.widgets.table.list_table import ListChange, ListTable, refusal_text


class RecordTable(ListTable):
    """Edits the list called `key` in the loads. `fresh` makes the record that would be added to them."""

    def __init__(
        self, editor: LoadsEditor, key: str, columns: Sequence[Column], fresh: Callable[[Loads], Frozen]
    ) -> None:
        def edit(text: str, change: ListChange) -> None:
            editor.change(text, lambda loads: loads.replace(**{key: change(getattr(loads, key))}))

        def new(records: Sequence[Frozen]) -> Frozen:
            return fresh(loads_of(editor.bench.project).model_copy(update={key: tuple(records)}))

        super().__init__(key, columns, edit, lambda error: editor.refuse(refusal_text(error)), new)
