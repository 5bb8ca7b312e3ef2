"""The ship moving in a regular wave, with her bending moment along the length."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from PySide6.QtCore import QSignalBlocker, Qt, QTimer
from PySide6.QtGui import QHideEvent, QShowEvent
from PySide6.QtWidgets import QSlider, QWidget

from hullgui.assessment.ship.wave_lengths import WAVES_OVER_LENGTH, RegularWave
from hullgui.presentation.loads.motion_scene import MotionScene, motion_scene
from hullgui.presentation.loads.wave_scene import worst_phase_deg
from hullgui.runtime.quantities import NO_NUMBER
from hullgui.ui.app.workers import Work
from hullgui.ui.widgets.fields import NumberField, button
from hullgui.ui.widgets.layouts import column, row, split
from hullgui.ui.widgets.loads.page import LoadsPage
from hullgui.ui.widgets.plots.plot import Plot
from hullgui.ui.widgets.side_view.in_wave import WaveSideView
from hullgui.ui.widgets.strength.results_strip import Reading
from hullgui.ui.widgets.text import FittedLabel, Label, tooltip

_FRAME_MS, _DEGREES_A_FRAME = 40, 3
_SIDE_VIEW = (
    "Heights are stretched. The dashed line is her waterline in still water, and the arrows show where she "
    "gains and loses buoyancy. Hogging is shaded blue, and sagging orange."
)
_READINGS = {
    "The wave's own moment": "The largest vertical moment that this wave adds, anywhere along her.",
    "Largest hogging": "Of still water and the wave together.",
    "Largest sagging": "Of still water and the wave together.",
    "Heave": "Her motions amidships in this wave.",
}


class MotionView(QWidget):
    """Plays her in the governing wave, or in one that the user chooses. It stands still while hidden."""

    def __init__(self, page: LoadsPage[Any]) -> None:
        super().__init__()
        self._page = page
        self.chosen: RegularWave | None = None
        """None for the governing wave."""
        self._last: RegularWave | None = None
        self._wants_to_play = True
        self.side_view, self.plot = WaveSideView(_SIDE_VIEW), Plot()
        self.plot.setToolTip(tooltip("Click to choose a wavelength."))
        self.readings = {caption: Reading(caption, tip) for caption, tip in _READINGS.items()}
        self.caption = FittedLabel(role="muted")
        self.play = button(
            "Pause", "Play or pause. A cycle takes five seconds, whatever its period.", self._toggle
        )
        self.worst = button("Worst instant", "Pause where the moment is largest.", self._go_to_worst)
        self.phase = _slider("Instant", "The instant within one cycle.", 359)
        self.wavelength = _slider(
            "Wavelength", "Changing the wavelength keeps the height.", len(WAVES_OVER_LENGTH) - 1
        )
        self.wavelength_text = Label()
        self.wavelength_text.setMinimumWidth(self.fontMetrics().horizontalAdvance("00.00 L"))
        self.fields = {
            "height_m": NumberField("m", "From trough to crest.", low=0.01, high=40),
            "heading_deg": NumberField("°", "180 is a head sea, 0 a following sea.", low=0, high=360),
            "speed_kn": NumberField("kn", "Through the water.", low=0, high=60),
        }
        tip = "Go back to the equivalent wave of the verdict's governing case."
        self.governing = button("Governing wave", tip, lambda: self._choose(None))
        self.timer = QTimer(self, interval=_FRAME_MS)
        self._lay_out()
        self.timer.timeout.connect(self._advance)
        self.phase.valueChanged.connect(self.side_view.show_phase)
        self.phase.actionTriggered.connect(lambda: self._set_playing(False))
        self.wavelength.valueChanged.connect(self._slide)
        self.plot.clicked.connect(self._pick)
        for key, field in self.fields.items():
            field.edited.connect(lambda value, key=key: self._change(**{key: value}))
        page.bench.document.replaced.connect(self._start_afresh)

    def calculation(self) -> Work:
        bench = self._page.bench
        asked = bench.project, bench.damage, bench.method, self.chosen
        self.governing.setEnabled(self.chosen is not None)
        return lambda _: motion_scene(*asked)

    def display(self, scene: MotionScene) -> None:
        self._last = wave = scene.wave
        self.side_view.show_scene(scene)
        self.plot.draw(scene.wavelength_chart())
        self.plot.set_range(y=(0, 1.1 * max(scene.moments_MNm.max(), scene.wave_moment_MNm) or 1))
        self.caption.setText(scene.caption)
        for caption, lines in scene.readings().items():
            self.readings[caption].set(*lines)
        with QSignalBlocker(self.wavelength):
            self.wavelength.setValue(_nearest_step(wave.over_length))
        self.wavelength_text.setText(f"{wave.over_length:.2f} L")
        for key, field in self.fields.items():
            field.set_value(round(getattr(wave, key), 2))
        self._set_playing(self._wants_to_play)

    def withdraw(self, message: str) -> None:
        self.side_view.say(message)
        self.plot.say(message)
        self.caption.setText("")
        for reading in self.readings.values():
            reading.set(NO_NUMBER)
        self.timer.stop()

    def pose(self, over_length: float, height_m: float) -> None:
        """Play her at rest in a head sea."""
        self._set_playing(True)
        self._choose(RegularWave(over_length, height_m))

    def showEvent(self, event: QShowEvent) -> None:
        self._set_playing(self._wants_to_play)

    def hideEvent(self, event: QHideEvent) -> None:
        self.timer.stop()

    def _lay_out(self) -> None:
        wave = row(Label("Wavelength", "muted"), (self.wavelength, 1), self.wavelength_text)
        for text, field in zip(("Height", "Heading", "Speed"), self.fields.values(), strict=True):
            field.setAccessibleName(text)
            field.setMaximumWidth(self.fontMetrics().horizontalAdvance("0") * 10)
            wave.addLayout(row(Label(text, "muted"), field))
        wave.addWidget(self.governing)
        self.setLayout(
            column(
                row(*((reading, 1) for reading in self.readings.values())),
                (split((self.side_view, 5), (self.plot, 2)), 1),
                self.caption,
                row(self.play, (self.phase, 1), self.worst),
                wave,
                margin=6,
            )
        )

    def _choose(self, wave: RegularWave | None) -> None:
        self.chosen = wave
        self._page.invalidate()

    def _change(self, **values: float) -> None:
        if wave := self.chosen or self._last:
            self._choose(wave._replace(**values))

    def _slide(self, step: int) -> None:
        self._change(over_length=float(WAVES_OVER_LENGTH[step]))

    def _pick(self, over_length: float) -> None:
        self._slide(_nearest_step(over_length))

    def _start_afresh(self) -> None:
        self.chosen = self._last = None

    def _toggle(self) -> None:
        self._set_playing(not self._wants_to_play)

    def _set_playing(self, is_wanted: bool) -> None:
        self._wants_to_play = is_wanted
        self.play.setText("Pause" if is_wanted else "Play")
        if not (is_wanted and self.isVisible() and self.side_view.scene):
            self.timer.stop()
        elif not self.timer.isActive():
            self.timer.start()

    def _advance(self) -> None:
        if scene := self.side_view.scene:  # The phase runs backwards if she overtakes the waves.
            step = int(math.copysign(_DEGREES_A_FRAME, scene.ship.period_s))
            self.phase.setValue((self.phase.value() + step) % 360)

    def _go_to_worst(self) -> None:
        if scene := self.side_view.scene:
            self._set_playing(False)
            self.phase.setValue(round(worst_phase_deg(scene.ship)) % 360)


def _nearest_step(over_length: float) -> int:
    return int(np.abs(WAVES_OVER_LENGTH - over_length).argmin())


def _slider(name: str, tip: str, most: int) -> QSlider:
    slider = QSlider(Qt.Orientation.Horizontal)
    slider.setMaximum(most)
    slider.setAccessibleName(name)
    slider.setToolTip(tooltip(tip))
    return slider
