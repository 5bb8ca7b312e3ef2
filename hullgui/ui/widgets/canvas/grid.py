"""The grid behind the section, with its scales."""

from __future__ import annotations

import math

from PySide6.QtCore import QLineF, QPointF, Qt
from PySide6.QtGui import QPainter, QPen

from hullgui.ui.app.theme import theme
from hullgui.ui.widgets.canvas.tool import Layer
from hullgui.ui.widgets.canvas.viewport import Viewport


class GridLayer(Layer):
    """Paints a grid at round distances behind the section."""

    def appearance(self) -> object:
        return ()

    def paint(self, painter: QPainter, view: Viewport) -> None:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
        step, (y0, z0, y1, z1) = view.grid_step(55 * theme.scale), view.bounds
        across = [(y, view.to_screen((y, 0)).x()) for y in _multiples(step, y0, y1)]
        up = [(z, view.to_screen((0, z)).y()) for z in _multiples(step, z0, z1)]
        painter.setPen(theme.colour("grid"))
        painter.drawLines([QLineF(x, 0, x, view.height) for _, x in across])
        painter.drawLines([QLineF(0, y, view.width, y) for _, y in up])

        origin = view.to_screen((0, 0))
        painter.setPen(QPen(theme.colour("faint"), 1, Qt.PenStyle.DashDotLine))
        if y0 < 0 < y1:
            painter.drawLine(QLineF(origin.x(), 0, origin.x(), view.height))
        if z0 < 0 < z1:
            painter.drawLine(QLineF(0, origin.y(), view.width, origin.y()))

        painter.setPen(theme.colour("muted"))
        metrics, corner = painter.fontMetrics(), "y (m), port →"
        corner_x = view.width - metrics.horizontalAdvance(corner) - 6
        painter.drawText(QPointF(corner_x, view.height - 5), corner)
        painter.drawText(QPointF(4, metrics.ascent() + 6), "z (m)")
        for y, x in across:
            if 10 < x < corner_x - metrics.horizontalAdvance(f"{y:g}00"):
                painter.drawText(
                    QPointF(x - metrics.horizontalAdvance(f"{y:g}") / 2, view.height - 5), f"{y:g}"
                )
        for z, y in up:
            if 2 * metrics.height() < y < view.height - 3 * metrics.height():
                painter.drawText(QPointF(4, y + metrics.ascent() / 2 - 1), f"{z:g}")


def _multiples(step: float, low: float, high: float) -> list[float]:
    return [index * step for index in range(math.ceil(low / step), math.floor(high / step) + 1)]
