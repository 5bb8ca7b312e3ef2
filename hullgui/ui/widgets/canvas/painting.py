"""Painting steel in a few batches, whatever the number of members."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise
from typing import cast

import numpy as np
import shapely
from numpy.typing import NDArray
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPainterPath, QPen, QPolygonF
from shiboken6 import wrapInstance

from hullgui.model.figure import SectionFigure, Strokes
from hullgui.runtime.arrays import Floats, Ints
from hullgui.ui.app.theme import theme
from hullgui.ui.widgets.canvas.viewport import Viewport

PLATING_PIXELS = 2.2
PROFILE_PIXELS = 1.0
_WIDER_THAN_ANY = 1e7
HIDDEN = -1
"""In place of a colour's index: leave this member out."""


def paint_strokes(
    painter: QPainter, view: Viewport, strokes: Strokes, shade: Ints, colours: Sequence[QColor], least: float
) -> None:
    """Paint lines of steel.

    Each stroke at its true thickness, but `least` pixels at least, in `colours[shade[its owner]]`.
    """
    tint = shade[strokes.owner]
    if not (drawn := tint != HIDDEN).any():
        return
    # As rows of x0, y0, x1 and y1: numpy is slow along an axis of two or four.
    ends = view.pixels(strokes.ends).T.copy()
    width = np.maximum(np.rint(strokes.thickness * (2 * view.scale)) / 2, least * theme.scale)
    for start, end, size in zip(ends[:2], ends[2:], (view.width, view.height), strict=True):
        drawn &= (np.maximum(start, end) >= -width) & (np.minimum(start, end) <= width + size)
    if not len(rows := drawn.nonzero()[0]):
        return
    pen = tint * _WIDER_THAN_ANY + width
    rows = rows[pen[rows].argsort(kind="stable")]
    lines, rows = _merged(ends[:, rows], rows, _is_as_next(pen[rows]))
    starts = (~_is_as_next(pen[rows])).nonzero()[0] + 1
    for start, end in pairwise([0, *starts.tolist(), len(rows)]):
        painter.setPen(QPen(colours[tint[rows[start]]], float(width[rows[start]]), c=Qt.PenCapStyle.FlatCap))
        paint_lines(painter, lines[start:end])


def paint_lines(painter: QPainter, lines: Floats) -> None:
    """Paint rows of x0, y0, x1 and y1, in pixels, with the painter's pen."""
    # Qt reads the array in place, as pyqtgraph has it do. A Python object for each line takes far longer.
    if len(lines := np.ascontiguousarray(lines, np.float64)):
        painter.drawLines(cast(QLineF, wrapInstance(lines.ctypes.data, QLineF)), len(lines))


def _merged(ends: Floats, rows: Ints, is_alike: NDArray[np.bool_]) -> tuple[Floats, Ints]:
    """Lines that continue one another in a straight row as one: Qt strokes each wide line by itself.

    `is_alike` says whether each has the pen of the next. The `rows` of those that remain are returned too.
    """
    x0, y0, x1, y1 = ends
    heading = np.arctan2(y1 - y0, x1 - x0)
    touches = np.hypot(x0[1:] - x1[:-1], y0[1:] - y1[:-1]) < 0.01
    breaks = np.ones(len(rows) + 1, dtype=bool)
    breaks[1:-1] = ~(is_alike & touches & (np.abs(heading[1:] - heading[:-1]) < 1e-6))
    first, last = breaks[:-1], breaks[1:]
    return np.array([x0[first], y0[first], x1[last], y1[last]]).T.copy(), rows[first]


def _is_as_next(values: Floats) -> NDArray[np.bool_]:
    return np.asarray(values[1:] == values[:-1])


def paint_profiles(
    painter: QPainter,
    view: Viewport,
    figure: SectionFigure,
    shade: Ints,
    colours: Sequence[QColor],
    least: float = PROFILE_PIXELS,
) -> None:
    """Paint the stiffeners' profiles. `shade` has one entry for each of the figure's stiffeners."""
    paint_strokes(painter, view, figure.profiles, shade, colours, least)
    painter.setPen(Qt.PenStyle.NoPen)
    y0, z0, y1, z1 = view.bounds
    for index, outline in figure.bulbs.items():
        (y, z), flange_mm = outline[0], figure.stiffeners[index].scantling.flange_width
        is_in_view = y0 - 0.2 < y < y1 + 0.2 and z0 - 0.2 < z < z1 + 0.2
        if is_in_view and flange_mm * view.scale > 1500 and shade[index] != HIDDEN:
            painter.setBrush(colours[shade[index]])
            painter.drawPolygon(QPolygonF([view.to_screen(point) for point in outline]))


def paint_figure(painter: QPainter, view: Viewport, figure: SectionFigure, colour: QColor) -> None:
    """Paint the whole section in one colour."""
    paint_profiles(painter, view, figure, np.zeros(len(figure.stiffeners), np.int64), [colour])
    paint_strokes(
        painter, view, figure.plating, np.zeros(len(figure.strakes), np.int64), [colour], PLATING_PIXELS
    )
    for centre, radius in figure.lumps:
        paint_lump(painter, view, centre, radius, colour)


def paint_lump(
    painter: QPainter, view: Viewport, centre: tuple[float, float], radius: float, colour: QColor
) -> None:
    """Paint a lumped area as a disc that stays visible at any zoom. `centre` and `radius` are in metres."""
    pixels = max(radius * view.scale, 3.5)
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(colour)
    painter.drawEllipse(view.to_screen(centre), pixels, pixels)


def area_path(view: Viewport, area: shapely.Geometry) -> QPainterPath:
    """The part of a shapely area that is near the view, in pixels."""
    y0, z0, y1, z1 = view.bounds
    margin = 10 / view.scale
    room = (y0 - margin, z0 - margin, y1 + margin, z1 + margin)
    low_y, low_z, high_y, high_z = shapely.bounds(area).tolist()
    is_within = room[0] <= low_y and room[1] <= low_z and high_y <= room[2] and high_z <= room[3]
    near, path = area if is_within else shapely.clip_by_rect(area, *room), QPainterPath()
    is_plain = isinstance(near, shapely.Polygon) and not shapely.get_num_interior_rings(near)
    for ring in [near] if is_plain else shapely.get_rings(shapely.get_parts(near)):
        path.addPolygon(QPolygonF([QPointF(*p) for p in view.pixels(shapely.get_coordinates(ring)).tolist()]))
    return path


def paint_key(painter: QPainter, view: Viewport, entries: Sequence[tuple[str, QColor]]) -> None:
    """A legend along the top of the canvas."""
    metrics = painter.fontMetrics()
    left = metrics.horizontalAdvance("z (m)") + 20.0
    x, y = left, 6.0
    for text, colour in entries:
        width = 22 + metrics.horizontalAdvance(text)
        if x + width > view.width - 8 and x > left:
            x, y = left, y + metrics.height() + 2
        painter.fillRect(QRectF(x - 4, y - 1, width + 12, metrics.height() + 2), theme.colour("surface", 220))
        painter.fillRect(QRectF(x, y + metrics.height() / 2 - 3, 16, 6), colour)
        painter.setPen(theme.colour("text"))
        painter.drawText(QPointF(x + 22, y + metrics.ascent()), text)
        x += width + 14


def paint_tag(painter: QPainter, place: QPointF, text: str, role: str = "text") -> None:
    """A short text on a backing, with its lower left corner near `place` and kept within the canvas."""
    box = QRectF(0, 0, painter.fontMetrics().horizontalAdvance(text) + 8, painter.fontMetrics().height() + 2)
    room = QRectF(painter.window())
    box.moveLeft(max(min(place.x(), room.right() - box.width()), 0))
    box.moveBottom(min(max(place.y(), box.height()), room.bottom()))
    painter.fillRect(box, theme.colour("surface", 225))
    painter.setPen(theme.colour(role))
    painter.drawText(box, Qt.AlignmentFlag.AlignCenter, text)
