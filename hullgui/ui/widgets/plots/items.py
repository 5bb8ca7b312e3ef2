"""Curves, marks and axes that are quick enough to follow a drag.

pyqtgraph's own work out their bounds and their styles anew for each frame, which outlasts the solver.
"""

from __future__ import annotations

from itertools import groupby, pairwise
from typing import Any, cast

import numpy as np
import pyqtgraph as pg
import shapely
from pyqtgraph.graphicsItems.ScatterPlotItem import drawSymbol
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QBrush, QFont, QPaintEngine, QPainter, QPen, QPixmap, QPolygonF, QTransform
from shiboken6 import wrapInstance

from hullgui.runtime.arrays import Floats
from hullgui.runtime.quantities import number

_FINENESS_PIXELS = 0.05
"""A curve's points are left out where that moves it by less. Qt takes long over each piece of a wide line."""
_FEW_POINTS = 16
_MARGIN_PIXELS = 50.0
_NOTE_MARGINS = (-4, -4, 4, 4)
_CENTRED = int(Qt.AlignmentFlag.AlignCenter)


class _DataItem(pg.GraphicsObject):  # type: ignore[misc]
    """Points in the axes' coordinates, which are painted in pixels. It claims the whole view as its own."""

    def __init__(self) -> None:
        self._room = QRectF()
        super().__init__()
        self.pen = QPen(Qt.PenStyle.NoPen)
        self._data: Floats = np.empty((0, 2))
        self._points = self._data
        self._is_log = [False, False]
        self._placed: tuple[QTransform, Any] | None = None
        self._is_filled = False
        self.hide()

    def setData(self, x: Floats, y: Floats) -> None:
        self._data = self._points = np.column_stack([x, y])
        if any(self._is_log):
            self._points = np.where(
                self._is_log, np.log10(np.where(self._data > 0, self._data, np.nan)), self._data
            )
        self._placed = None
        if self._is_filled != bool(len(x)):
            self._is_filled = bool(len(x))
            self.setVisible(self._is_filled)
        self.update()
        self.informViewBoundsChanged()

    def setLogMode(self, x: bool, y: bool) -> None:
        if [x, y] != self._is_log:
            self._is_log = [x, y]
            self.setData(*self._data.T)

    def dataBounds(self, axis: int, **_: Any) -> tuple[float, float] | None:
        x, y = self._points.T
        values = (x, y)[axis][np.isfinite(x + y)]
        return (float(values.min()), float(values.max())) if len(values) else None

    def viewTransformChanged(self) -> None:
        super().viewTransformChanged()
        if isinstance(box := self.getViewBox(), pg.ViewBox):
            self.prepareGeometryChange()
            self._room, self._placed = box.viewRect(), None

    def boundingRect(self) -> QRectF:
        return self._room

    def paint(self, painter: QPainter, *_: Any) -> None:
        to_pixels = painter.worldTransform()
        if self._placed is None or self._placed[0] != to_pixels:
            pixels = self._points * (to_pixels.m11(), to_pixels.m22()) + (to_pixels.dx(), to_pixels.dy())
            room = to_pixels.mapRect(self._room).adjusted(*(_MARGIN_PIXELS * side for side in (-1, -1, 1, 1)))
            self._placed = to_pixels, self._place(pixels, room)
        painter.setWorldTransform(QTransform())
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        self._paint(painter, self._placed[1])
        painter.setWorldTransform(to_pixels)

    def _place(self, pixels: Floats, room: QRectF) -> Any:
        raise NotImplementedError

    def _paint(self, painter: QPainter, placed: Any) -> None:
        raise NotImplementedError


class CurveItem(_DataItem):
    """A line through points. One without a value leaves a gap."""

    def pixelPadding(self) -> float:
        return 0.7 * self.pen.widthF()

    def _place(self, pixels: Floats, room: QRectF) -> list[QPolygonF]:
        gaps = np.flatnonzero(~np.isfinite(pixels).all(axis=1)).tolist()
        runs = (pixels[gap + 1 : end] for gap, end in pairwise([-1, *gaps, len(pixels)]) if end - gap > 2)
        return [_polygon(piece) for run in runs for piece in _in_sight(run, room)]

    def _paint(self, painter: QPainter, placed: list[QPolygonF]) -> None:
        painter.setPen(self.pen)
        for piece in placed:
            painter.drawPolyline(piece)


def _polygon(points: Floats) -> QPolygonF:
    polygon: QPolygonF = pg.functions.create_qpolygonf(len(points))
    pg.functions.ndarray_from_qpolygonf(polygon)[:] = points
    return polygon


def _in_sight(run: Floats, room: QRectF) -> list[Floats]:
    """Zoomed far in, Qt would work through every dash of a line that is miles long."""
    if len(run) > _FEW_POINTS:
        line = shapely.simplify(shapely.linestrings(run), _FINENESS_PIXELS, preserve_topology=False)
        run = fewer if len(fewer := shapely.get_coordinates(line)) else run
    if np.abs(run).max() < 20 * (room.width() + room.height()):
        return [run]
    near = shapely.clip_by_rect(shapely.LineString(run), room.left(), room.top(), room.right(), room.bottom())
    return [shapely.get_coordinates(part) for part in shapely.get_parts(near)]


class MarkItem(_DataItem):
    """One of pyqtgraph's symbols at each point."""

    def __init__(self, symbol: str) -> None:
        super().__init__()
        self.symbol, self.size, self.brush = symbol, 8.0, QBrush()
        self._stamp: QPixmap | None = None

    def set_style(self, size: float, pen: QPen, brush: QBrush) -> None:
        self.size, self.pen, self.brush, self._stamp = size, pen, brush, None
        self.update()

    def pixelPadding(self) -> float:
        return 0.7 * (self.size + self.pen.widthF())

    def draw_mark(self, painter: QPainter, centre: QPointF, size: float) -> None:
        painter.save()
        painter.translate(centre)
        drawSymbol(painter, self.symbol, size, self.pen, self.brush)
        painter.restore()

    def _place(self, pixels: Floats, room: QRectF) -> Floats:
        x, y = pixels.T
        is_seen = (x >= room.left()) & (x <= room.right()) & (y >= room.top()) & (y <= room.bottom())
        return pixels.compress(is_seen, axis=0)

    def _paint(self, painter: QPainter, placed: Floats) -> None:
        if len(placed) <= _FEW_POINTS or painter.paintEngine().type() != QPaintEngine.Type.Raster:
            for centre in placed.tolist():
                self.draw_mark(painter, QPointF(*centre), self.size)
            return
        stamp = self._stamp_for(painter.device().devicePixelRatioF())
        # Rows of Qt's PixmapFragment, which it reads in place: centre, source, scales, turn and opacity.
        fragments, side, shrink = np.empty((len(placed), 10)), stamp.width(), 1 / stamp.devicePixelRatio()
        fragments[:, :2], fragments[:, 2:] = placed, (0, 0, side, side, shrink, shrink, 0, 1)
        first = cast(QPainter.PixmapFragment, wrapInstance(fragments.ctypes.data, QPainter.PixmapFragment))
        painter.drawPixmapFragments(first, len(placed), stamp)

    def _stamp_for(self, ratio: float) -> QPixmap:
        if self._stamp is None or self._stamp.devicePixelRatio() != ratio:
            side = int(self.size * ratio + self.pen.widthF()) + 2
            self._stamp = QPixmap(side, side)
            self._stamp.setDevicePixelRatio(ratio)
            self._stamp.fill(Qt.GlobalColor.transparent)
            with QPainter(self._stamp) as painter:
                painter.setRenderHint(QPainter.RenderHint.Antialiasing)
                self.draw_mark(painter, QPointF(side, side) / (2 * ratio), self.size)
        return self._stamp


class NoteItem(_DataItem):
    """Plain text at one point. `anchor` is the share of its width and height that lies there."""

    def __init__(self, anchor: tuple[float, float]) -> None:
        super().__init__()
        self.anchor, self.text, self.font, self._shrink = anchor, "", QFont(), 1.0

    def shrink_to(self, share: float) -> None:
        self._shrink = share
        self.update()

    def _place(self, pixels: Floats, room: QRectF) -> list[QPointF]:
        return [place for row in pixels.tolist() if room.contains(place := QPointF(*row))]

    def _paint(self, painter: QPainter, placed: list[QPointF]) -> None:
        painter.setPen(self.pen)
        painter.setFont(self.font)
        box = painter.boundingRect(QRectF(), _CENTRED, self.text).adjusted(*_NOTE_MARGINS)
        box.moveTo(-self.anchor[0] * box.width(), -self.anchor[1] * box.height())
        for place in placed:
            painter.setWorldTransform(QTransform(self._shrink, 0, 0, self._shrink, place.x(), place.y()))
            painter.drawText(box, _CENTRED, self.text)


class QuickAxis(pg.AxisItem):  # type: ignore[misc]
    """Keeps its lines in batches, and writes only the figures that lie where the plot has changed."""

    def __init__(self, orientation: str) -> None:
        self._batches: list[tuple[QPen, list[QLineF]]] = []
        self._figures: list[tuple[QRectF, Any, str]] = []
        self._bounds: QRectF | None = None
        self.picture: object = None
        super().__init__(orientation)
        self.setFlag(self.GraphicsItemFlag.ItemUsesExtendedStyleOption)
        self.geometryChanged.connect(self._forget_bounds)

    def boundingRect(self) -> QRectF:
        if self._bounds is None:
            self._bounds = super().boundingRect()
        return self._bounds

    def linkedViewChanged(self, view: Any, new_range: Any = None) -> None:
        self._forget_bounds()
        super().linkedViewChanged(view, new_range)

    def tickStrings(self, values: list[float], scale: float, spacing: float) -> list[str]:
        """Large figures are written out as they are in the tables, and not as 3e+06."""
        if self.logMode or spacing < 1 or not 1e3 <= max(map(abs, values), default=0) < 1e9:
            return list(super().tickStrings(values, scale, spacing))
        return [number(value, 1) for value in values]

    def setGrid(self, grid: int) -> None:
        self._forget_bounds()
        super().setGrid(grid)

    def paint(self, painter: QPainter, option: Any, _: Any = None) -> None:
        painter.setFont(self.style["tickFont"])
        if self.picture is None:
            spine, ticks, self._figures = self.generateDrawSpecs(painter) or (None, [], [])
            lines = groupby([spine, *ticks] if spine else [], key=lambda line: line[0])
            self._batches = [(pen, [QLineF(*ends) for _, *ends in batch]) for pen, batch in lines]
            self.picture = self._batches  # pyqtgraph drops it whenever the axis or its view changes.
        painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
        for pen, batch in self._batches:
            painter.setPen(pen)
            painter.drawLines(batch)
        painter.setPen(self.textPen())
        changed = option.exposedRect.adjusted(2, 2, -2, -2)
        for box, flags, text in self._figures:
            if changed.intersects(box):
                painter.drawText(box, int(flags), text)

    def _forget_bounds(self) -> None:
        self.prepareGeometryChange()
        self._bounds = self.picture = None
