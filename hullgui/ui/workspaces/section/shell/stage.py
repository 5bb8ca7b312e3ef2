"""The 3D view with its controls: the colouring, the magnification and the point of the curve."""

from __future__ import annotations

from PySide6.QtCore import QSignalBlocker, Qt, Signal
from PySide6.QtWidgets import QSlider, QWidget

from hullgui.model.shell_results import SavedShellRun
from hullgui.presentation.shell.frames import MAGNIFICATIONS, ShellFrames
from hullgui.presentation.shell.scene import MeshScene, stress_scale
from hullgui.presentation.strength.tables import MomentUnit
from hullgui.runtime.quantities import moment_unit, number, quantity
from hullgui.ui.app.workers import Worker
from hullgui.ui.widgets.fields import ChoiceField, button
from hullgui.ui.widgets.girder_view.view import GirderView
from hullgui.ui.widgets.layouts import STRETCH, column, holder, row
from hullgui.ui.widgets.text import Label, tooltip

_STALE = "Stale: the girder as it was. "


class GirderStage(QWidget):
    """Shows a mesh, a run's frames, or the one picture that a saved result has."""

    moved = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.frames: ShellFrames | None = None
        self._last: ShellFrames | None = None
        self._moments, self._prefix = moment_unit(1e3), ""
        self.view = GirderView()
        self.colouring = ChoiceField(
            "Von Mises stress and plastic strain are the largest through each element's thickness. "
            "The stress along the girder is that of its mid-surface.",
            [
                ("Von Mises stress", "stress_mpa"),
                ("Stress along", "axial_stress_mpa"),
                ("Plastic strain", "plastic_strain"),
            ],
        )
        self.magnification = ChoiceField(
            "How much larger than life the displacements are drawn.",
            [(f"× {each}", each) for each in MAGNIFICATIONS],
        )
        self.colouring.setSizeAdjustPolicy(ChoiceField.SizeAdjustPolicy.AdjustToContents)
        self.slider = QSlider(Qt.Orientation.Horizontal)
        self.slider.setToolTip(tooltip("The curvature at which the girder is shown. Or click the curve."))
        self.peak = button("Peak", "Show the girder at its ultimate moment.", self._go_to_peak)
        fields = {"Colour": self.colouring, "Magnify": self.magnification, "Curvature": self.slider}
        for name, field in fields.items():
            field.setAccessibleName(name)
        self.controls = holder(
            column(
                row(Label("Curvature"), (self.slider, 1), self.peak),
                row(Label("Colour"), self.colouring, STRETCH, Label("Magnify"), self.magnification),
                spacing=3,
            )
        )
        self.setLayout(column((self.view, 1), self.controls))
        self._builder = Worker(self, "Drawing the shell model", follow=True)
        self._builder.finished.connect(self._show_built)
        for signal in (self.slider.valueChanged, self.colouring.edited, self.magnification.edited):
            signal.connect(self._build)
        self._set_frames(None)

    @property
    def point(self) -> tuple[float, float] | None:
        """The curvature in 1/km and the moment in MN·m at which the girder is shown."""
        return tuple(self.frames.curve[:, self.slider.value()].tolist()) if self.frames else None

    def say(self, message: str) -> None:
        self._set_frames(None)
        self.view.say(message)

    def show_mesh(self, scene: MeshScene, advice: str) -> None:
        self._set_frames(None)
        self.view.show_scene(scene, f"The mesh of {number(len(scene.quads), 1)} elements. {advice}")

    def show_saved(self, result: SavedShellRun, is_stale: bool) -> None:
        if result.picture is None:
            self.say("No picture of this run is saved. Run it again to see the girder.")
            return
        self._set_frames(None)
        caption = (
            f"{_STALE if is_stale else ''}A saved picture of the peak, × {result.picture.magnification:g}. "
            "The deformed shapes are not saved: run again to turn the girder or to follow its curve."
        )
        self.view.show_picture(result.picture.png, stress_scale(result.picture.top_MPa), caption)

    def show_frames(self, frames: ShellFrames, moments: MomentUnit, is_stale: bool) -> None:
        prefix = _STALE if is_stale else "" if frames.run.converged else "This run failed. "
        if (frames, moments, prefix) == (self.frames, self._moments, self._prefix):
            return
        self._moments, self._prefix = moments, prefix
        if frames is not self._last:
            self._last = frames
            with QSignalBlocker(self.slider):
                self.slider.setRange(*frames.steps)
                self.slider.setValue(frames.peak_step)
            self.magnification.set_value(frames.magnification)
        self._set_frames(frames)
        self._build()

    def go_to(self, curvature_per_km: float) -> None:
        if self.frames:
            self.slider.setValue(int(abs(self.frames.curve[0] - curvature_per_km).argmin()))

    def _go_to_peak(self) -> None:
        if self.frames:
            self.slider.setValue(self.frames.peak_step)

    def _set_frames(self, frames: ShellFrames | None) -> None:
        self.frames = frames
        self.controls.setEnabled(frames is not None)
        self._builder.drop()

    def _build(self) -> None:
        frames, point, (unit, factor) = self.frames, self.point, self._moments
        if frames is None or point is None:
            return
        step, colouring, times = self.slider.value(), self.colouring.value(), self.magnification.value()
        place = ", the peak" if step == frames.run.peak_index else ""
        moment = f"{quantity(point[1] * factor, unit)} at " if frames.run.converged else "At "
        caption = f"{self._prefix}{moment}{quantity(point[0], '1/km', 3)}{place}. Displacements × {times}."
        self._builder.submit(lambda _: (frames.scene(step, colouring, times), caption))
        self.moved.emit()

    def _show_built(self, built: tuple[MeshScene, str]) -> None:
        self.view.show_scene(*built)
