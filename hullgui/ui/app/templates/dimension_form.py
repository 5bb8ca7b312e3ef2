"""A template's dimensions as inputs. Those that the user has not typed follow those that were typed."""

from __future__ import annotations

from functools import partial

from PySide6.QtCore import QSignalBlocker, Signal
from PySide6.QtWidgets import QWidget

from hullgui.runtime.errors import InputError
from hullgui.runtime.places import plainly
from hullgui.templates.template import Template
from hullgui.ui.widgets.entry import typed_number
from hullgui.ui.widgets.fields import NumberField
from hullgui.ui.widgets.layouts import STRETCH, column, form
from hullgui.ui.widgets.text import restyle


class DimensionForm(QWidget):
    """The fields for a template's dimensions."""

    changed = Signal()
    """At every keystroke."""

    def __init__(self, template: Template) -> None:
        super().__init__()
        self.template = template
        self.fields: dict[str, NumberField] = {}
        self._dimensions = {dimension.key: dimension for dimension in template.dimensions}
        self._typed: set[str] = set()
        for key, dimension in self._dimensions.items():
            tip = f"{dimension.tooltip} From {dimension.span}. Clear it to have the usual value again."
            field = self.fields[key] = NumberField(dimension.unit, tip, optional=True)
            field.textChanged.connect(partial(self._note_typing, key))
            field.edited.connect(self.changed)
        rows = ((self._dimensions[key].label, field) for key, field in self.fields.items())
        self.setLayout(column(form(*rows), STRETCH))
        self.settle()

    def settle(self) -> dict[str, float]:
        """Fill in the dimensions that follow, and give them all. Raises InputError for a bad entry."""
        values = self.template.complete({key: self._number(key) for key in self._typed})
        for key, field in self.fields.items():
            restyle(field, "invalid", False)
            # A field that was just cleared is about to be typed in.
            if key not in self._typed and not (field.hasFocus() and field.isModified()):
                selected = field.hasSelectedText()
                with QSignalBlocker(field):
                    field.set_value(values[key])
                if selected:
                    field.selectAll()
        return values

    def reset(self) -> None:
        for field in self.fields.values():
            field.setModified(False)
            field.set_value(None)

    def point_out(self, error: InputError) -> str:
        """Mark the field at fault, and give the message in the form's own words."""
        if error.place not in self.fields:
            return plainly(error)
        restyle(self.fields[error.place], "invalid", True)
        return f"{self._dimensions[error.place].label}: {error.cause}."

    def _number(self, key: str) -> float:
        try:
            return typed_number(self.fields[key].text().strip().removesuffix(self._dimensions[key].unit))
        except InputError as error:
            raise InputError(error.cause, key) from None

    def _note_typing(self, key: str, text: str) -> None:
        if text.strip():
            self._typed.add(key)
        else:
            self._typed.discard(key)
        self.fields[key].setStyleSheet("QLineEdit { font-weight: bold; }" if key in self._typed else "")
        self.changed.emit()
