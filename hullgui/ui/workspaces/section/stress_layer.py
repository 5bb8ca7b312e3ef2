"""The section coloured by normal stress."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from hullgui.assessment.section.girder import Girder
from hullgui.model.geometry import Vector
from hullgui.runtime.arrays import Floats, Ints
from hullgui.ui.app.theme import theme
from hullgui.ui.widgets.canvas import painting
from hullgui.ui.widgets.canvas.tool import Layer
from hullgui.ui.widgets.canvas.viewport import Viewport
from hullgui.ui.widgets.strength.state_layer import paint_fibres, paint_neutral_axis

_SHADES = 10
"""On each side of zero."""


def blends(start: str, end: str, steps: int) -> list[QColor]:
    """Even steps from one role's colour to another's, both included."""
    first, last = (np.array(theme.colour(role).toTuple()) for role in (start, end))
    return [QColor(*mixed) for mixed in np.linspace(first, last, steps + 1).round().astype(int).tolist()]


def paint_mark(
    painter: QPainter,
    view: Viewport,
    point: Vector,
    text: str,
    role: str = "text",
    avoid: Sequence[QRectF] = (),
) -> QRectF:
    """A ring at a place, and a line to a text on the side of the view's middle.

    Returns the room that they take. The line grows until the text is clear of the rooms to `avoid`.
    """
    place = view.to_screen(point)
    if not (0 <= place.x() <= view.width and 0 <= place.y() <= view.height):
        return QRectF()
    painter.setPen(QPen(theme.colour(role), 1.4))
    painter.setBrush(Qt.BrushStyle.NoBrush)
    painter.drawEllipse(place, 5 * theme.scale, 5 * theme.scale)
    metrics = painter.fontMetrics()
    leftward, upward = place.x() > view.width / 2 + 1, place.y() > view.height / 2
    step = QPointF(-1 if leftward else 1, -1 if upward else 1) * theme.scale
    end, width, height = place + step * 18, metrics.horizontalAdvance(text) + 8, metrics.height() + 2
    box = QRectF(end.x() - leftward * width, end.y() - upward * height, width, height)
    while any(box.intersects(each) for each in avoid):
        box.translate(0, 4 * step.y())
    painter.drawLine(place + step * 4, QPointF(end.x(), box.bottom() if upward else box.top()))
    painting.paint_tag(painter, box.bottomLeft(), text, role)
    return box.united(QRectF(place - step * 6, place + step * 6).normalized())


@dataclass(frozen=True, eq=False)
class StressPicture:
    """What a `StressLayer` paints."""

    girder: Girder
    stress_MPa: Floats | None
    """In each fibre, tension positive; NaN leaves it uncoloured."""
    highlighted: Ints | None = None
    """The elements of the critical panel."""
    plane: Floats | None = None
    marks: Sequence[tuple[Vector, str]] = ()


class StressLayer(Layer):
    """Paints each fibre by its normal stress, with any critical panel, neutral axis and marks."""

    def __init__(self) -> None:
        self.picture: StressPicture | None = None

    def paint(self, painter: QPainter, view: Viewport) -> None:
        if (picture := self.picture) is None:
            return
        key, elements = [], picture.girder.elements
        if picture.highlighted is not None:
            shade = np.where(np.isin(elements.fibre_element, picture.highlighted), 0, painting.HIDDEN)
            paint_fibres(painter, view, picture.girder, shade, [theme.colour("green", 130)], 8.0)
            key.append(("critical panel", theme.colour("green", 130)))
        if picture.stress_MPa is not None:
            stress = picture.stress_MPa
            top = max(float(np.nanmax(np.abs(stress[elements.fibres.area > 0]))), 1e-12)
            colours = blends("red", "faint", _SHADES)[:-1] + blends("faint", "blue", _SHADES)
            level = np.nan_to_num((stress / top).clip(-1, 1) * _SHADES + _SHADES, nan=painting.HIDDEN)
            paint_fibres(painter, view, picture.girder, level.round().astype(np.int64), colours, 0.5)
            size = f"{top:.0f} MPa" if top >= 10 else f"{top:.2g} MPa"
            key = [
                (f"compression {size}", colours[0]),
                ("0", colours[_SHADES]),
                (f"tension {size}", colours[-1]),
                *key,
            ]
        if picture.plane is not None:
            paint_neutral_axis(painter, view, picture.plane)
        for point, text in picture.marks:
            paint_mark(painter, view, point, text)
        painting.paint_key(painter, view, key)
