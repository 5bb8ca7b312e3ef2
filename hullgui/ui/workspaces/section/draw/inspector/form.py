"""A form whose fields are described by columns."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import cached_property, partial
from typing import Any

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from hullgui.editing.listings.listing import Column, Record
from hullgui.model.project import Project
from hullgui.ui.widgets.fields import ChoiceField, NumberField, TextField
from hullgui.ui.widgets.layouts import column, form
from hullgui.ui.widgets.text import Label
from hullgui.ui.workspaces.section.draw.library import LIBRARIES
from hullgui.ui.workspaces.section.draw.library_field import LibraryField

Field = NumberField | TextField | ChoiceField | LibraryField
_VARIOUS = "various"


class Form(QWidget):
    """Edits values with one field for each of the given columns."""

    edited = Signal(str, object)
    """A column's key and its new value."""
    finished = Signal()
    """Enter was pressed in a field, or a choice was made."""

    def __init__(
        self, title: str, columns: Iterable[Column], limits: dict[str, tuple[float, float]] | None = None
    ) -> None:
        super().__init__()
        self.columns = {each.key: each for each in columns}
        self.heading = Label(title, "heading", wrap=True)
        self._limits = limits or {}
        self.rows = form()
        self.rows.setVerticalSpacing(2)
        self.setLayout(column(self.heading, self.rows, spacing=3))

    @cached_property
    def fields(self) -> dict[str, Field]:
        """Made when they are first needed, so that the editor opens sooner."""
        fields = {key: self._field(each, self._limits.get(key)) for key, each in self.columns.items()}
        for index, (key, field) in enumerate(fields.items()):
            field.setAccessibleName(self.columns[key].label)
            self.rows.insertRow(index, Label(self.columns[key].label), field)
            field.show()
        return fields

    def display(self, project: Project, records: Sequence[Record]) -> None:
        """A field on which the records differ is left blank."""
        for key, field in self.fields.items():
            values = {record[key] for record in records}
            is_mixed = len(values) > 1
            value = None if is_mixed or not values else values.pop()
            if isinstance(field, LibraryField):
                field.offer(project)
                field.entry.setPlaceholderText(_VARIOUS)
            else:
                field.setPlaceholderText(_VARIOUS if is_mixed else self.columns[key].blank)
            if isinstance(field, TextField | LibraryField):
                field.set_value(value or "")
            else:
                field.set_value(value)

    def show_only(self, keys: Iterable[str]) -> None:
        wanted = set(keys)
        for key, field in self.fields.items():
            if self.rows.isRowVisible(field) != (key in wanted):
                self.rows.setRowVisible(field, key in wanted)

    def _field(self, described: Column, limits: tuple[float, float] | None) -> Field:
        field = _made(described, limits or (-1e9, 1e9))
        field.edited.connect(partial(self.edited.emit, described.key))
        if isinstance(field, ChoiceField | LibraryField):
            field.activated.connect(self._finish)
        if not isinstance(field, ChoiceField):
            (field.entry if isinstance(field, LibraryField) else field).returnPressed.connect(self._finish)
        return field

    def _finish(self, *_: Any) -> None:
        field = self.sender()
        if isinstance(field, NumberField):
            field.accept()
            if field.property("invalid"):
                return
        self.finished.emit()


def _made(described: Column, limits: tuple[float, float]) -> Field:
    if described.kind in LIBRARIES:
        return LibraryField(LIBRARIES[described.kind], described.tip)
    if described.kind == "choice":
        return ChoiceField(described.tip, described.choices)
    if described.kind == "text":
        return TextField(described.tip)
    whole, optional = described.kind == "whole", bool(described.blank)
    return NumberField(
        described.unit, described.tip, low=limits[0], high=limits[1], whole=whole, optional=optional
    )
