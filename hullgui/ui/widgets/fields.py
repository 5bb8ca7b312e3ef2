"""Inputs. Each signals only what the user does, so setting a value from the project never loops back."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable
from typing import Any

from PySide6.QtCore import QPoint, QSize, Qt, Signal
from PySide6.QtGui import QFocusEvent, QKeyEvent, QPainter, QPaintEvent, QWheelEvent
from PySide6.QtWidgets import QCheckBox, QComboBox, QLineEdit, QPushButton, QToolTip

from hullgui.runtime.errors import InputError
from hullgui.ui.app.theme import theme
from hullgui.ui.widgets.entry import Entry, typed_number
from hullgui.ui.widgets.text import restyle, tooltip


def _display(field: QLineEdit, text: str) -> None:
    """In the field that has the focus, what is typed next must replace the text, not lead it."""
    if not field.hasFocus():
        if text != field.text() or field.isModified():
            field.setText(text)
        field.setCursorPosition(0)
    elif text != field.text():
        field.setText(text)
        field.selectAll()


LARGEST_WHOLE = 10**14
"""A field holds a float, which keeps every digit of a whole number up to this."""


class NumberField(Entry):
    """A number with its unit. It takes a decimal comma or point, and points out a bad entry in place."""

    edited = Signal(object)
    """The new float (an int if `whole`), or None if an `optional` field was emptied."""

    def __init__(
        self,
        unit: str,
        tip: str,
        value: float | None = None,
        *,
        low: float = -math.inf,
        high: float = math.inf,
        whole: bool = False,
        optional: bool = False,
    ) -> None:
        super().__init__()
        self._tip = tip
        self._limits = (low, high)
        self._whole = whole
        self._optional = optional
        self._value: float | None = None
        self._unit = unit
        self.setAccessibleDescription(tip)
        self.set_value(value)
        self.editingFinished.connect(self.accept)

    def value(self) -> float | None:
        """The last good value."""
        return self._value

    def set_value(self, value: float | None) -> None:
        if self.hasFocus() and self.isModified() and value == self._value:
            return  # A refresh must not wipe out what is being typed.
        self._value = value
        _display(self, self._formatted())
        self.point_out("")

    def set_unit(self, unit: str) -> None:
        self._unit = unit
        self.update()

    def point_out(self, fault: str) -> None:
        """Mark the field and say what is wrong with it; with no text, clear the mark."""
        restyle(self, "invalid", bool(fault))
        if (tip := tooltip(fault or self._tip)) != self.toolTip():
            self.setToolTip(tip)
        if fault and self.isVisible():
            QToolTip.showText(self.mapToGlobal(QPoint(0, self.height() // 2)), tooltip(fault), self)

    def accept(self) -> None:
        """Take what is typed, as Enter does."""
        if self.text() == self._formatted():  # The shown digits must not round the value.
            self.point_out("")
            return
        try:
            value = self._parsed()
        except InputError as error:
            self.point_out(error.cause)
            return
        self.setModified(False)
        self.set_value(value)
        if self.hasFocus():
            self.selectAll()
        self.edited.emit(value)

    def _formatted(self) -> str:
        return "" if self._value is None else f"{self._value:.{15 if self._whole else 7}g}"

    def _parsed(self) -> float | None:
        text = self.text().strip().removesuffix(self._unit)
        if not text and self._optional:
            return None
        value, (low, high) = typed_number(text), self._limits
        if not low <= value <= high:
            limit = f"at least {low:g}" if value < low else f"at most {high:g}"
            raise InputError(f"Must be {limit} {self._unit}".strip())
        if self._whole and not value.is_integer():
            raise InputError("Must be a whole number")
        return int(value) if self._whole else value

    def sizeHint(self) -> QSize:
        return QSize(
            self.fontMetrics().horizontalAdvance(f"000000000 {self._unit}"), super().sizeHint().height()
        )

    def focusInEvent(self, event: QFocusEvent) -> None:
        super().focusInEvent(event)
        # As when its page comes to the front: "5" typed before a "0" would be 50.
        if event.reason() == Qt.FocusReason.OtherFocusReason and not self.isModified():
            self.selectAll()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape and self.isModified():
            self.setModified(False)
            self.set_value(self._value)
        else:
            super().keyPressEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        margin = self.fontMetrics().horizontalAdvance(self._unit) + 4
        if self.textMargins().right() != margin:
            self.setTextMargins(0, 0, margin, 0)
        super().paintEvent(event)
        with QPainter(self) as painter:
            painter.setPen(theme.colour("muted"))
            alignment = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
            painter.drawText(self.rect().adjusted(0, 0, -5, 0), alignment, self._unit)


class TextField(Entry):
    """A line of text, which announces the user's changes by `edited`."""

    edited = Signal(str)

    def __init__(self, tip: str, value: str = "") -> None:
        super().__init__(value)
        self.setToolTip(tooltip(tip))
        self._value = value
        self.editingFinished.connect(self._accept)

    def set_value(self, value: str) -> None:
        if value != self._value or not self.isModified():
            self._value = value
            _display(self, value)

    def _accept(self) -> None:
        self.setModified(False)
        if self.text() != self._value:
            self._value = self.text()
            self.edited.emit(self._value)


class ChoiceField(QComboBox):
    """A choice among (label, value) pairs."""

    edited = Signal(object)

    def __init__(self, tip: str, choices: Iterable[tuple[str, Any]] = ()) -> None:
        super().__init__()
        self.setToolTip(tooltip(tip))
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(9)
        self._choices: list[tuple[str, Any]] = []
        self.set_choices(choices)
        self.activated.connect(self._announce)

    def set_choices(self, choices: Iterable[tuple[str, Any]]) -> None:
        """The present value stays chosen if it is still among them."""
        offered, value = list(choices), self.value()
        if offered != self._choices:
            self._choices = offered
            self.clear()
            self.addItems([label for label, _ in offered])
            self.view().setMinimumWidth(min(self.view().sizeHintForColumn(0), 600) + 30)
            if any(each == value for _, each in offered):
                self.set_value(value)

    def value(self) -> Any:
        return self._choices[self.currentIndex()][1] if self.currentIndex() >= 0 else None

    def set_value(self, value: Any) -> None:
        """A value that is not among the choices leaves the field blank."""
        self.setCurrentIndex(next((i for i, (_, each) in enumerate(self._choices) if each == value), -1))

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()  # Scrolling past a field must not change the project.

    def _announce(self) -> None:
        self.edited.emit(self.value())


class CheckField(QCheckBox):
    """A check box, which announces the user's changes by `edited`."""

    edited = Signal(bool)

    def __init__(self, text: str, tip: str, value: bool = False) -> None:
        super().__init__(text)
        self.setToolTip(tooltip(tip))
        self.setChecked(value)
        self.clicked.connect(self.edited)

    def set_value(self, value: bool) -> None:
        self.setChecked(value)


def button(text: str, tip: str, action: Callable[[], object], *, primary: bool = False) -> QPushButton:
    """Make a button that calls `action`. A `primary` one stands out as the page's main action."""
    made = QPushButton(text)
    made.setToolTip(tooltip(tip))
    made.setProperty("primary", primary)
    made.clicked.connect(lambda: action())
    return made
