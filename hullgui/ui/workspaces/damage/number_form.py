"""A form whose fields are numbers within one piece of project data."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import Any, NamedTuple

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from hullgui.editing.paths import value_at, with_value
from hullgui.model.base import Frozen
from hullgui.runtime.errors import InputError
from hullgui.runtime.words import capitalised
from hullgui.ui.widgets.fields import NumberField
from hullgui.ui.widgets.layouts import form


class NumberEntry(NamedTuple):
    """One field of a `NumberForm`."""

    label: str
    path: str
    """Field names and indices, joined by dots."""
    unit: str
    tip: str
    blank: str = ""
    """What an empty field stands for, if it may be empty."""
    whole: bool = False


class NumberForm(QWidget):
    """The data's own limits judge each entry, and a refusal is pointed out at its field."""

    edited = Signal(object)
    """The changed data."""

    def __init__(self, entries: Sequence[NumberEntry]) -> None:
        super().__init__()
        self.fields: dict[str, NumberField] = {}
        self._data: Any = None
        for entry in entries:
            field = NumberField(entry.unit, entry.tip, optional=bool(entry.blank), whole=entry.whole)
            field.setPlaceholderText(entry.blank)
            field.edited.connect(partial(self._accept, entry.path))
            self.fields[entry.path] = field
        self.setLayout(form(*((entry.label, self.fields[entry.path]) for entry in entries)))

    def display(self, data: Frozen) -> None:
        self._data = data
        for path, field in self.fields.items():
            field.set_value(value_at(self._data, path))

    def _accept(self, path: str, value: float | None) -> None:
        try:
            changed = with_value(self._data, path, value)
        except InputError as error:
            field, typed = self.fields[path], self.fields[path].text()
            field.set_value(value_at(self._data, path))
            field.setText(typed)
            field.point_out(capitalised(error.cause))
        else:
            self.edited.emit(changed)
