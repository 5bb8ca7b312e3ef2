"""Marks that the editor's layers and tools paint."""

from __future__ import annotations

import math
from collections.abc import Iterable

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen, QPolygonF

from hullgui.editing.picking import opening_lines
from hullgui.editing.selection import Selection
from hullgui.editing.snapping import Snap
from hullgui.model.figure import figure_of
from hullgui.model.geometry import MidLine, Vector
from hullgui.model.layout import images, lumps
from hullgui.model.project import Structure
from hullgui.ui.app.theme import theme
from hullgui.ui.widgets.canvas import painting
from hullgui.ui.widgets.canvas.viewport import Viewport


def paint_lines(
    painter: QPainter,
    view: Viewport,
    lines: Iterable[MidLine],
    colour: QColor,
    width: float,
    dashed: bool = False,
) -> None:
    style = Qt.PenStyle.DashLine if dashed else Qt.PenStyle.SolidLine
    painter.setPen(QPen(colour, width * theme.scale, style, Qt.PenCapStyle.FlatCap))
    for line in lines:
        if line.start != line.end:
            painter.drawPolyline(QPolygonF([view.to_screen(point) for point in line.polyline()]))


def paint_handle(painter: QPainter, view: Viewport, point: Vector, colour: QColor, size: float = 4.0) -> None:
    half = QPointF(size, size) * theme.scale
    painter.setPen(QPen(colour, 1.6))
    painter.setBrush(theme.colour("surface", 170))
    painter.drawRect(QRectF(view.to_screen(point) - half, view.to_screen(point) + half))


def paint_ring(painter: QPainter, view: Viewport, point: Vector, colour: QColor, radius: float) -> None:
    painter.setPen(QPen(colour, 2))
    painter.setBrush(Qt.BrushStyle.NoBrush)
    painter.drawEllipse(view.to_screen(point), radius * theme.scale, radius * theme.scale)


def paint_selection(
    painter: QPainter,
    view: Viewport,
    structure: Structure,
    selection: Selection,
    colour: QColor,
    widening: float = 1.0,
) -> None:
    drawn, section = figure_of(structure), structure.section
    if selection.plates:
        shade = np.array(
            [0 if s.plate_index in selection.plates else painting.HIDDEN for s in drawn.strakes], int
        )
        painting.paint_strokes(painter, view, drawn.plating, shade, [colour], 5.0 * widening)
    if selection.stiffeners:
        chosen = (bar.key[:3] in selection.stiffeners for bar in drawn.stiffeners)
        shade = np.array([0 if is_chosen else painting.HIDDEN for is_chosen in chosen], int)
        painting.paint_profiles(painter, view, drawn, shade, [colour], 3.0 * widening)
        # Zoomed out, a stiffener is a few pixels high: a dot at its top keeps it in sight.
        webs = np.unique(drawn.profiles.owner, return_index=True)[1][shade == 0]
        painter.setPen(QPen(colour, 5.5 * theme.scale, c=Qt.PenCapStyle.RoundCap))
        painter.drawPoints([QPointF(*top) for top in view.pixels(drawn.profiles.ends[webs, 2:]).tolist()])
    paint_lines(
        painter, view, (line for key in selection.openings for line in opening_lines(section, key)), colour, 5
    )
    for (index, _, centre), (_, radius) in zip(lumps(structure), drawn.lumps, strict=True):
        if index in selection.lumps:
            paint_ring(painter, view, centre, colour, max(radius * view.scale, 3.5) + 3)
    for point in selection.junctions:
        for image in images(point, section.mirror):
            paint_handle(painter, view, image, colour, 5)


def paint_snap(painter: QPainter, view: Viewport, snap: Snap) -> None:
    colour, place = theme.colour("green"), view.to_screen(snap.point)
    paint_lines(painter, view, (MidLine(guide, snap.point) for guide in snap.guides), colour, 1, dashed=True)
    if snap.kind in ("", "horizontal", "vertical"):
        painter.setPen(QPen(colour, 1.5))
        painter.drawLines([QLineF(place - arm, place + arm) for arm in (QPointF(5, 0), QPointF(0, 5))])
    else:
        paint_handle(painter, view, snap.point, colour, 5)


def paint_readout(painter: QPainter, place: QPointF, lines: Iterable[tuple[str, str]]) -> None:
    """Lines of text, each with its colour role, beside the pointer."""
    texts, height = [line for line in lines if line[0]], painter.fontMetrics().height() + 2
    bottom = max(place.y() - 12, height * len(texts))
    for number, (text, role) in enumerate(reversed(texts)):
        painting.paint_tag(painter, QPointF(place.x() + 14, bottom - number * height), text, role)


def metres(value: float) -> str:
    return f"{round(value, 4) + 0.0:.8g} m"


def position(point: Vector) -> str:
    return f"y {metres(point[0])}, z {metres(point[1])}"


def length_and_angle(line: MidLine) -> str:
    return f"{metres(round(line.length, 3))} at {round(math.degrees(line.heading(0)), 1) + 0.0:g}°"
