"""A drawing as it stands on its sheet, on which the centreline and the baseline are shown and picked."""

from __future__ import annotations

from collections.abc import Callable

from PySide6.QtCore import QLineF, QPointF, Qt
from PySide6.QtGui import QPainter, QPen

from hullgui.model.geometry import Vector
from hullgui.ui.app.theme import theme
from hullgui.ui.widgets.canvas.canvas import Canvas
from hullgui.ui.widgets.canvas.painting import paint_tag
from hullgui.ui.widgets.canvas.tool import Layer
from hullgui.ui.widgets.canvas.viewport import Viewport
from hullgui.ui.workspaces.section.draw.tracing.sources import Linework
from hullgui.ui.workspaces.section.draw.tracing.underlay import PickTool, Underlay


class _AxesLayer(Layer):
    def __init__(self) -> None:
        self.origin: Vector | None = None

    def paint(self, painter: QPainter, view: Viewport) -> None:
        if self.origin is None:
            return
        place = view.to_screen(self.origin)
        painter.setPen(QPen(theme.colour("accent"), 1, Qt.PenStyle.DashDotLine))
        painter.drawLine(QLineF(place.x(), 0, place.x(), view.height))
        painter.drawLine(QLineF(0, place.y(), view.width, place.y()))
        paint_tag(painter, QPointF(place.x() + 4, 0), "Centreline", "accent")
        paint_tag(painter, QPointF(0, place.y() - 2), "Baseline", "accent")


class SheetView(Canvas):
    """Points come in and go out in the drawing's own unit."""

    def __init__(self, linework: Linework) -> None:
        super().__init__()
        self.underlay, self._axes = Underlay(), _AxesLayer()
        self.underlay.source, self.underlay.alignment = linework, linework.first_alignment
        self.underlay.opacity = 1.0
        self.layers = [self.underlay, self._axes]  # No grid: its metres would be a guess.
        self.setAccessibleName("The drawing")
        self.set_home(self.underlay.bounds())

    def show_origin(self, origin: Vector | None) -> None:
        self._axes.origin = origin and self.underlay.alignment.to_section(origin)
        self.update()

    def pick(self, line: str, done: Callable[[Vector], None]) -> None:
        hints = [f"Click a point on the {line}. Esc cancels."]
        PickTool(
            self, self.underlay, hints, lambda points: done(self.underlay.alignment.to_source(points[0]))
        )
