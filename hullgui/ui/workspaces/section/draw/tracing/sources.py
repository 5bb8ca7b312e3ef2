"""What can be traced: the lines of a DXF drawing, or a scanned picture. Any thread may load one."""

from __future__ import annotations

import math
from itertools import combinations, pairwise
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np
import shapely
from pyqtgraph import arrayToQPath
from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QImage, QImageReader, QPainter, QPen, QTransform

from hullgui.editing.lines import crossings
from hullgui.editing.picking import nearest_within
from hullgui.editing.snapping import Snap
from hullgui.model.geometry import MidLine, Vector
from hullgui.model.placement import tidy
from hullgui.runtime.errors import InputError, naming_file
from hullgui.ui.app.theme import theme
from hullgui.ui.widgets.canvas.viewport import Bounds, Viewport
from hullgui.ui.workspaces.section.draw.tracing.alignment import Alignment, aligned_at

if TYPE_CHECKING:
    from hullgui.files.dxf.drawing import DxfDrawing

ON_LINE = "on the drawing"

_CHORD_DEG = 2.0
_MOST_SMOOTH_LINES = 5_000
_MOST_SNAP_LINES = 12
_LARGEST_PICTURE_MB = 1_024
_LONGEST_SIDE_PIXELS = 8_000
_SMALLEST_LEVEL_PIXELS = 600
_FIRST_BREADTH_M = 30.0


class TracingSource:
    """Something to trace, in its own coordinates with the second axis up."""

    bounds: Bounds
    first_alignment: Alignment
    """A guess, until the user places it."""

    def paint(self, painter: QPainter, view: Viewport, alignment: Alignment) -> None:
        raise NotImplementedError

    def snap(self, point: Vector, reach: float, alignment: Alignment) -> Snap | None:
        """What lies within `reach` of a point. All are in the section's metres."""
        return None


class Linework(TracingSource):
    """The lines and arcs that a CAD program shows of a drawing."""

    def __init__(self, drawing: DxfDrawing) -> None:
        from hullgui.files.dxf.placing import likely_placing

        shown = [p for p in drawing.pieces if p.layer not in drawing.hidden_layers and p.line.length]
        if not shown:
            raise InputError("shows no lines or arcs to trace")
        self._lines = [piece.line for piece in shown]
        chords = [(*a, *b, index) for index, line in enumerate(self._lines) for a, b in _chords(line)]
        table = np.array(chords)
        self._ends, self._owners = table[:, 0:4:2] + 1j * table[:, 1:4:2], table[:, 4].astype(np.int64)
        self._tree = shapely.STRtree(np.asarray(shapely.linestrings(table[:, :4].reshape(-1, 2, 2))))
        self.bounds = tuple(shapely.total_bounds(self._tree.geometries).tolist())
        placing = likely_placing(drawing, shown)
        self.first_alignment = aligned_at(placing.origin, placing.metres_per_unit)

    def paint(self, painter: QPainter, view: Viewport, alignment: Alignment) -> None:
        placed = self._ends * alignment.factor + alignment.shift
        x = (placed.real - view.centre[0]) * view.scale + view.width / 2
        y = (view.centre[1] - placed.imag) * view.scale + view.height / 2
        is_outside = np.zeros(len(x), bool)
        for ends, size in ((x, view.width), (y, view.height)):
            is_outside |= ((ends[:, 0] < 0) & (ends[:, 1] < 0)) | ((ends[:, 0] > size) & (ends[:, 1] > size))
        x, y = x[~is_outside], y[~is_outside]
        painter.setRenderHint(QPainter.RenderHint.Antialiasing, is_sparse := len(x) <= _MOST_SMOOTH_LINES)
        # Width 0 is one pixel of the screen: far quicker, but faint where those are small.
        painter.setPen(QPen(theme.colour("red"), 1 if is_sparse else 0))
        painter.drawPath(arrayToQPath(x.ravel(), y.ravel(), connect="pairs", finiteCheck=False))

    def snap(self, point: Vector, reach: float, alignment: Alignment) -> Snap | None:
        own = shapely.Point(alignment.to_source(point))
        near = self._tree.query(own, "dwithin", reach / abs(alignment.factor))
        nearest_first = near[np.argsort(shapely.distance(own, self._tree.geometries[near]))]
        owners = list(dict.fromkeys(self._owners[nearest_first].tolist()))[:_MOST_SNAP_LINES]
        lines = [
            MidLine(alignment.to_section(start), alignment.to_section(end), arc)
            for start, end, arc in (self._lines[index] for index in owners)
        ]
        if not lines:
            return None
        if end := nearest_within([end for line in lines for end in (line.start, line.end)], point, reach):
            return Snap(tidy(end), "end in the drawing")
        met = [place for first, second in combinations(lines, 2) for place in crossings(first, second)]
        if crossing := nearest_within(met, point, reach):
            return Snap(tidy(crossing), "crossing in the drawing")
        return Snap(tidy(lines[0].point(lines[0].nearest(point))), ON_LINE)


class Scan(TracingSource):
    """A picture, in pixels from its lower left corner. It is kept at several sizes, to paint quickly."""

    def __init__(self, path: Path) -> None:
        image = _read_picture(path)
        self.bounds = (0.0, 0.0, image.width(), image.height())
        self.first_alignment = aligned_at((image.width() / 2, 0.0), _FIRST_BREADTH_M / image.width())
        self._levels = [_shrunk(image, _LONGEST_SIDE_PIXELS)]
        while (longest := max(self._levels[-1].width(), self._levels[-1].height())) > _SMALLEST_LEVEL_PIXELS:
            self._levels.append(_shrunk(self._levels[-1], longest // 2))

    def paint(self, painter: QPainter, view: Viewport, alignment: Alignment) -> None:
        _, _, width, height = self.bounds
        step, corner = alignment.factor * view.scale, view.to_screen(alignment.to_section((0.0, height)))
        wanted = width * abs(step) * painter.device().devicePixelRatioF()
        level = next((each for each in reversed(self._levels) if each.width() >= wanted), self._levels[0])
        painter.setTransform(
            QTransform(step.real, -step.imag, step.imag, step.real, corner.x(), corner.y()), True
        )
        painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
        sheet, opacity = QRectF(0, 0, width, height), painter.opacity()
        if theme.dark:  # White paper would drown the steel, so it is painted as a negative.
            painter.setOpacity(1.0)
            _invert(painter, sheet)
            painter.setOpacity(opacity)
        painter.drawImage(sheet, level)
        if theme.dark:
            painter.setOpacity(1.0)
            _invert(painter, sheet)


def load_source(path: Path) -> TracingSource:
    """A DXF drawing or a picture, as the file's name says."""
    from hullgui.files.section_exchange import is_drawing, load_drawing

    with naming_file(path):
        return Linework(load_drawing(path)) if is_drawing(path) else Scan(path)


def _chords(line: MidLine) -> list[tuple[Vector, Vector]]:
    """`MidLine.polyline` holds its chords to a gap in metres, and a drawing's unit may be any."""
    if not line.arc_deg:
        return [(line.start, line.end)]
    count, length = math.ceil(abs(line.arc_deg) / _CHORD_DEG), line.length
    return list(pairwise(line.point(length * step / count) for step in range(count + 1)))


def _read_picture(path: Path) -> QImage:
    QImageReader.setAllocationLimit(_LARGEST_PICTURE_MB)
    reader = QImageReader(str(path))
    reader.setDecideFormatFromContent(True)
    reader.setAutoTransform(True)
    size = reader.size()
    if 4 * size.width() * size.height() > _LARGEST_PICTURE_MB * 2**20:
        raise InputError(f"is too large at {size.width()} by {size.height()} pixels; crop or reduce it")
    image = reader.read()
    if image.isNull():
        raise InputError(f"is not a readable DXF, PNG, JPEG or TIFF file ({reader.errorString().lower()})")
    return image


def _shrunk(image: QImage, longest: int) -> QImage:
    if max(image.width(), image.height()) > longest:
        image = image.scaled(
            longest, longest, Qt.AspectRatioMode.KeepAspectRatio, Qt.TransformationMode.SmoothTransformation
        )
    return image.convertToFormat(QImage.Format.Format_ARGB32_Premultiplied)


def _invert(painter: QPainter, area: QRectF) -> None:
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
    painter.setCompositionMode(QPainter.CompositionMode.CompositionMode_Difference)
    painter.fillRect(area, Qt.GlobalColor.white)
    painter.restore()
