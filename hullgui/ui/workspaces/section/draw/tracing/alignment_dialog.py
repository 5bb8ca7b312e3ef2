"""Asks where two picked points truly lie."""

from __future__ import annotations

import math

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QDialog, QWidget

from hullgui.model.geometry import Vector
from hullgui.runtime.errors import InputError
from hullgui.runtime.words import capitalised
from hullgui.ui.widgets.fields import ChoiceField, NumberField, button
from hullgui.ui.widgets.layouts import STRETCH, column, form, row
from hullgui.ui.widgets.text import Banner, Label
from hullgui.ui.workspaces.section.draw.tracing.alignment import Alignment

_FARTHEST_M = 1_000


class AlignmentDialog(QDialog):
    """Asks where two points of a traced drawing lie in the ship, to scale and place it."""

    help_topic = "guide/drawings"

    aligned = Signal(object)
    """The new Alignment."""

    def __init__(
        self, parent: QWidget, alignment: Alignment, picked: tuple[Vector, Vector], is_scaled: bool
    ) -> None:
        """`picked` is in metres as the source lies now, which is worth proposing only if it `is_scaled`."""
        super().__init__(parent)
        self.setWindowTitle("Place by two points")
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._alignment, self._picked = alignment, picked
        self.first_y, self.first_z = _coordinates(picked[0] if is_scaled else (0.0, 0.0))
        self.second_y, self.second_z = _coordinates(picked[1] if is_scaled else None)
        now = round(math.dist(*picked), 4) if is_scaled else None
        self.distance = NumberField("m", "Between the two points.", now, low=0.001, high=_FARTHEST_M)
        ways = [("Its distance", False), ("Its coordinates", True)]
        self.way = ChoiceField("Coordinates also turn the drawing, which straightens a scan.", ways)
        self.way.edited.connect(self._follow_way)
        self.banner = Banner()
        self.place_button = button("&Place", "Scale and move the drawing.", self._place, primary=True)
        self.place_button.setDefault(True)
        self._form = form(
            ("First point, y", self.first_y),
            ("First point, z", self.first_z),
            ("Second point by", self.way),
            ("Distance", self.distance),
            ("Second point, y", self.second_y),
            ("Second point, z", self.second_z),
        )
        buttons = row(STRETCH, self.place_button, button("Cancel", "Leave it where it is.", self.reject))
        hint = Label("Where do the two points lie in the ship?", "muted")
        self.setLayout(column(hint, self._form, self.banner, buttons, margin=12))
        self._follow_way()
        self.distance.setFocus()

    def _follow_way(self) -> None:
        self._form.setRowVisible(self.distance, not self.way.value())
        for field in (self.second_y, self.second_z):
            self._form.setRowVisible(field, self.way.value())

    def _place(self) -> None:
        try:
            first = (_typed(self.first_y), _typed(self.first_z))
            if self.way.value():
                second = (_typed(self.second_y), _typed(self.second_z))
                alignment = self._alignment.by_coordinates(self._picked, (first, second))
            else:
                alignment = self._alignment.by_distance(self._picked, first, _typed(self.distance))
        except InputError as error:
            self.banner.say(f"{capitalised(error.cause)}.", "bad")
        else:
            self.accept()
            self.aligned.emit(alignment)


def _coordinates(point: Vector | None) -> list[NumberField]:
    tips = ("From the centreline, positive to the right.", "Above the baseline.")
    values = [round(value, 4) + 0.0 for value in point] if point else [None, None]
    return [
        NumberField("m", tip, value, low=-_FARTHEST_M, high=_FARTHEST_M)
        for tip, value in zip(tips, values, strict=True)
    ]


def _typed(field: NumberField) -> float:
    field.accept()
    value = field.value()
    if value is None or field.property("invalid"):
        field.setFocus()
        raise InputError(f'"{field.accessibleName()}" needs a number of metres')
    return value
