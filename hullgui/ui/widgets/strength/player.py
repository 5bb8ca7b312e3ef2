"""The curvature slider, with its play button and the choice of direction."""

from __future__ import annotations

from typing import Literal

from PySide6.QtCore import QSignalBlocker, Qt, QTimer, Signal
from PySide6.QtGui import QHideEvent
from PySide6.QtWidgets import QSlider, QWidget

from hullgui.presentation.strength.tables import shown_steps
from hullgui.strength.collapse.results import HOGGING_DEG, SAGGING_DEG, Collapse
from hullgui.ui.widgets.fields import ChoiceField
from hullgui.ui.widgets.icons import IconButton
from hullgui.ui.widgets.layouts import row
from hullgui.ui.widgets.text import FittedLabel, tooltip

_FRAME_MS = 33
_STEPS_A_FRAME = 2
_DIRECTIONS = {
    HOGGING_DEG: "Hogging",
    SAGGING_DEG: "Sagging",
    90.0: "Port stretched",
    270.0: "Starboard stretched",
}


class Player(QWidget):
    """Chooses the point of a collapse that the section is coloured by."""

    moved = Signal()

    def __init__(self, *, at_peak: bool) -> None:
        super().__init__()
        self.direction = ChoiceField(
            "The direction of the moment. A click on the interaction curve picks any other."
        )
        self._offer(SAGGING_DEG)
        self.play = IconButton("play", "Play", "Bend the section until it collapses.")
        self.peak = IconButton("peak", "At peak", "Stay at the ultimate moment, wherever it moves to.")
        self.peak.setChecked(at_peak)
        self.slider = QSlider(Qt.Orientation.Horizontal)
        self.slider.setToolTip(tooltip("Curvature. The section is coloured by the state of each element."))
        self.slider.setAccessibleName("Curvature")
        self.readout = FittedLabel(role="muted")
        self.setLayout(row(self.direction, self.play, (self.slider, 3), self.peak, (self.readout, 2)))
        self._timer = QTimer(self, interval=_FRAME_MS)
        self._timer.timeout.connect(self._advance)
        self.play.toggled.connect(self._set_playing)
        self.peak.clicked.connect(self._go_to_peak)
        self.slider.valueChanged.connect(self._leave_peak)
        self.slider.sliderPressed.connect(self.stop)

    def follow(self, collapse: Collapse | None) -> int:
        """Fit the slider to a collapse, and return the step that it stands at."""
        if collapse is not None:
            self._offer(collapse.direction_deg)
        usable = collapse is not None and collapse.converged
        for control in (self.play, self.slider, self.peak):
            control.setEnabled(usable)
        if collapse is None or not usable:
            self.stop()
            return 0
        with QSignalBlocker(self.slider):
            self.slider.setMaximum(shown_steps(collapse) - 1)
            if self.peak.isChecked():
                self.slider.setValue(collapse.peak_index)
        return collapse.peak_index if self.peak.isChecked() else self.slider.value()

    def stop(self) -> None:
        self.play.setChecked(False)

    def pose(self, bend: Literal["rest", "play", "peak"]) -> None:
        self.peak.setChecked(bend == "peak")
        self._go_to_peak(bend == "peak")
        self.play.setChecked(bend == "play")

    def hideEvent(self, event: QHideEvent) -> None:
        self.stop()

    def _offer(self, chosen_deg: float) -> None:
        named = _DIRECTIONS | {chosen_deg: _DIRECTIONS.get(chosen_deg, f"At {chosen_deg:g}°")}
        self.direction.set_choices((label, value) for value, label in named.items())
        self.direction.set_value(chosen_deg)

    def _set_playing(self, playing: bool) -> None:
        if not playing:
            self._timer.stop()
            return
        if self.peak.isChecked() or self.slider.value() == self.slider.maximum():
            self.slider.setValue(0)
        self._timer.start()

    def _advance(self) -> None:
        self.slider.setValue(self.slider.value() + _STEPS_A_FRAME)
        if self.slider.value() == self.slider.maximum():
            self.stop()

    def _go_to_peak(self, pinned: bool) -> None:
        self.stop()
        if not pinned:
            self.slider.setValue(0)
        self.moved.emit()

    def _leave_peak(self) -> None:
        self.peak.setChecked(False)
        self.moved.emit()
