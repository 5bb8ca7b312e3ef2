"""The controls of tracing, shown above the canvas while there is something to trace."""

from __future__ import annotations

from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QSizePolicy, QSlider, QWidget

from hullgui.model.geometry import Vector
from hullgui.ui.app.workbench import Workbench
from hullgui.ui.app.workers import Worker
from hullgui.ui.widgets import dialogs
from hullgui.ui.widgets.canvas.canvas import Canvas
from hullgui.ui.widgets.fields import CheckField, button
from hullgui.ui.widgets.layouts import row
from hullgui.ui.widgets.text import Label, tooltip
from hullgui.ui.workspaces.section.draw.tracing.alignment import Alignment
from hullgui.ui.workspaces.section.draw.tracing.alignment_dialog import AlignmentDialog
from hullgui.ui.workspaces.section.draw.tracing.sources import Scan, TracingSource, load_source
from hullgui.ui.workspaces.section.draw.tracing.underlay import PickTool, Underlay

_FILES = "Drawings and pictures (*.dxf *.png *.jpg *.jpeg *.tif *.tiff)"
_NOT_SAVED = "It is a view aid, and is not saved with the project."
_MARGIN_PIXELS = 90
"""Room for the tool's hint, and for a warning that comes up under the canvas."""
_HINTS = [
    "Click a point whose place you know, such as the keel at the centreline. Esc cancels.",
    "Click a second point, far from the first.",
]


class TracingBar(QWidget):
    """Loads, places, fades and removes what `underlay` shows on the editor's canvas."""

    def __init__(self, bench: Workbench, canvas: Canvas, underlay: Underlay) -> None:
        super().__init__()
        self._bench, self._canvas, self.underlay = bench, canvas, underlay
        self._is_scaled = False
        canvas.layers.insert(1, underlay)  # Over the grid, under the steel.
        self._worker = Worker(self, "Reading the drawing")
        self._worker.finished.connect(lambda loaded: self.trace(*loaded))
        self._worker.failed.connect(lambda why: dialogs.show_error(self.window(), "Cannot trace it", why))
        self.shown = CheckField("Show", "A hidden drawing is not snapped to.", True)
        self.opacity = QSlider(Qt.Orientation.Horizontal)
        self.opacity.setRange(10, 100)
        self.opacity.setValue(round(100 * underlay.opacity))
        self.opacity.setFixedWidth(9 * self.fontMetrics().horizontalAdvance("0"))
        self.opacity.setToolTip(tooltip("How strongly the drawing shows."))
        self.opacity.setAccessibleName("Opacity")
        self.status = Label(role="muted")
        self.status.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.place_button = button("Place", "Scale and place it by two points that you pick.", self.pick)
        self.remove_button = button("Remove", "Take the drawing away. The plates stay.", self.remove)
        buttons = (self.place_button, self.remove_button)
        self.setLayout(row(self.shown, self.opacity, (self.status, 1), *buttons, spacing=6))
        self.shown.edited.connect(self._restyle)
        self.opacity.valueChanged.connect(self._restyle)
        bench.document.replaced.connect(self.remove)
        self.hide()

    def choose(self) -> None:
        """Ask for a file, and read it in the background."""
        if path := dialogs.file_to_open(self.window(), "Trace a drawing or a picture", _FILES):
            self.load(path)

    def load(self, path: Path) -> None:
        self._worker.submit(lambda _: (load_source(path), path.name))

    def trace(self, source: TracingSource, name: str, alignment: Alignment | None = None) -> None:
        """Show a source. A picture has no scale, so its two points are asked for at once."""
        self.underlay.source, self._is_scaled = source, not isinstance(source, Scan)
        self.status.setToolTip(tooltip(f"{name}. {_NOT_SAVED}"))
        self.shown.set_value(True)
        self.show()
        self._canvas.abandon()
        self._lay(alignment or source.first_alignment)
        advice = "Check a known size, and press Place if it is off" if self._is_scaled else "Scale it first"
        self._bench.tell(f"Tracing {name}. {advice}. {_NOT_SAVED}")
        if not self._is_scaled:
            self.pick()

    def pick(self) -> None:
        self.shown.set_value(True)
        self._restyle()
        PickTool(self._canvas, self.underlay, _HINTS, self._ask)

    def remove(self) -> None:
        self._worker.drop()
        if self.underlay.source is not None:
            self.underlay.source = None
            self._canvas.abandon()
            self.hide()

    def _ask(self, points: list[Vector]) -> None:
        dialog = AlignmentDialog(
            self.window(), self.underlay.alignment, (points[0], points[1]), self._is_scaled
        )
        dialog.aligned.connect(self._take)
        dialog.open()

    def _take(self, alignment: Alignment) -> None:
        self._is_scaled = True
        self._lay(alignment)
        turn = round(alignment.turn_deg, 2)
        self._bench.tell(f"Placed the drawing{f', turned by {turn:g}°' if turn else ''}. {_NOT_SAVED}")

    def _lay(self, alignment: Alignment) -> None:
        self.underlay.alignment = alignment
        self.status.setText("Not saved with the project" if self._is_scaled else "Not to scale: press Place")
        self.status.set_role("muted" if self._is_scaled else "warning")
        self._canvas.set_view(self._canvas.view.fitted(self.underlay.bounds(), _MARGIN_PIXELS))
        self._restyle()
        self._canvas.setFocus()

    def _restyle(self) -> None:
        self.underlay.is_shown, self.underlay.opacity = self.shown.isChecked(), self.opacity.value() / 100
        self._canvas.update()
