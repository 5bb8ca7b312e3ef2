"""The section with each member in the colour of a value, under a colour bar."""

from __future__ import annotations

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QPainter, QPen

from hullgui.presentation.checks.colouring import NO_VALUE_COLOUR, MemberColouring
from hullgui.ui.app.theme import theme
from hullgui.ui.widgets.canvas import painting
from hullgui.ui.widgets.canvas.tool import Layer
from hullgui.ui.widgets.canvas.viewport import Viewport

_PLATING_PIXELS, _PROFILE_PIXELS = 3.5, 2.0
_FAILED_WIDENING = 1.8
_DOT_PIXELS = 7.0


class MemberColoursLayer(Layer):
    """Paints a colouring, if it has one."""

    def __init__(self) -> None:
        self.colouring: MemberColouring | None = None

    def appearance(self) -> object:
        return (self.colouring,)

    def paint(self, painter: QPainter, view: Viewport) -> None:
        if self.colouring is not None:
            paint_colouring(painter, view, self.colouring)


def paint_colouring(painter: QPainter, view: Viewport, colouring: MemberColouring) -> None:
    """Paint the members and the colour bar. A failed member is thicker too, for those who miss its hue."""
    figure, scale = colouring.figure, colouring.scale
    colours = [theme.colour(role) for role in scale.colours]
    plates, bars = colouring.plating_shades, colouring.stiffener_shades
    painting.paint_figure(painter, view, figure, theme.colour(NO_VALUE_COLOUR))
    painting.paint_profiles(painter, view, figure, bars, colours, _PROFILE_PIXELS)
    painting.paint_strokes(painter, view, colouring.plating, plates, colours, _PLATING_PIXELS)
    if scale.is_limit:
        plates, bars = (np.where(each == len(colours) - 1, each, painting.HIDDEN) for each in (plates, bars))
        painting.paint_profiles(painter, view, figure, bars, colours, _FAILED_WIDENING * _PROFILE_PIXELS)
        painting.paint_strokes(
            painter, view, colouring.plating, plates, colours, _FAILED_WIDENING * _PLATING_PIXELS
        )
        painter.setPen(QPen(colours[-1], _DOT_PIXELS * theme.scale, c=Qt.PenCapStyle.RoundCap))
        for top in view.pixels(colouring.failed_stiffeners).tolist():
            painter.drawPoint(QPointF(*top))
    _paint_bar(painter, view, colouring)


def _paint_bar(painter: QPainter, view: Viewport, colouring: MemberColouring) -> None:
    scale, metrics = colouring.scale, painter.fontMetrics()
    labels, height = [f"{edge:g}" for edge in scale.edges], metrics.height()
    band = max(map(metrics.horizontalAdvance, ["0000", *labels])) + 10
    left = metrics.horizontalAdvance("z (m)") + 20.0
    start = left + metrics.horizontalAdvance(scale.title) + 10
    end = start + band * len(scale.colours)
    gap_width = metrics.horizontalAdvance(scale.no_value) + 36 if colouring.has_gaps else 0
    painter.fillRect(
        QRectF(left - 4, 3, end + gap_width - left + 8, 2 * height), theme.colour("surface", 220)
    )
    painter.setPen(theme.colour("text"))
    painter.drawText(QPointF(left, 4 + metrics.ascent()), scale.title)
    top = 4 + height / 2 - 4
    for index, role in enumerate(scale.colours):
        painter.fillRect(QRectF(start + index * band, top, band, 8), theme.colour(role))
    for index, label in enumerate(labels):
        box = QRectF(start + (index + 0.5) * band, top + 9, band, height)
        painter.drawText(box, Qt.AlignmentFlag.AlignCenter, label)
    if gap_width and end + gap_width < view.width:
        painter.fillRect(QRectF(end + 14, top, 16, 8), theme.colour(NO_VALUE_COLOUR))
        painter.drawText(QPointF(end + 36, 4 + metrics.ascent()), scale.no_value)
