"""Shear flow drawn on the section: a diagram of its size, arrows for its sense, colour for its usage."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np
from pyqtgraph.functions import create_qpolygonf, ndarray_from_qpolygonf
from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QPainter, QPen

from hullgui.model.figure import Strokes
from hullgui.model.geometry import Vector
from hullgui.runtime.arrays import Floats
from hullgui.runtime.quantities import quantity
from hullgui.ui.app.theme import theme
from hullgui.ui.widgets.canvas import painting
from hullgui.ui.widgets.canvas.tool import PICK_PIXELS, Layer
from hullgui.ui.widgets.canvas.viewport import Viewport
from hullgui.ui.workspaces.section.stress_layer import blends, paint_mark

if TYPE_CHECKING:
    from hullgui.assessment.section.shear import ShearCapacity

_DIAGRAM_PIXELS = 22.0
_ARROW_GAP_PIXELS = 56.0
_SHADES = 10


@dataclass(frozen=True, eq=False)
class FlowPicture:
    """What a `FlowLayer` paints."""

    capacity: ShearCapacity
    flow: Floats
    """At each segment's ends, MN/m."""


class FlowLayer(Layer):
    """Paints a shear flow on the plating, with the flow, stress and strength at one place."""

    def __init__(self) -> None:
        self.picture: FlowPicture | None = None
        self.inspected: Vector | None = None
        """Where the user clicked. Away from the plating, the most used panel is labelled instead."""

    def paint(self, painter: QPainter, view: Viewport) -> None:
        if self.picture is None:
            return
        capacity, flow = self.picture.capacity, self.picture.flow
        mesh, usage = capacity.mesh, capacity.usage(flow)
        strokes = Strokes(mesh.ends, mesh.walls.thickness, np.arange(len(usage)))
        colours = [*blends("steel", "orange", _SHADES), theme.colour("bad")]
        shade = np.where(usage > 1.001, _SHADES + 1, (usage.clip(max=1) * _SHADES).round()).astype(np.int64)
        ends, size = view.pixels(strokes.ends).reshape(-1, 2, 2), flow / max(np.abs(flow).max(), 1e-300)
        _paint_diagram(painter, ends, size)
        painting.paint_strokes(painter, view, strokes, shade, colours, 3.0)
        _paint_arrows(painter, ends, size.mean(axis=1))
        centre = capacity.flow.shear_centre
        taken = paint_mark(painter, view, centre, "shear centre", "green") if centre else QRectF()
        distances = strokes.distances(self.inspected) * view.scale if self.inspected else np.full(1, np.inf)
        _paint_reading(
            painter,
            view,
            self.picture,
            int(distances.argmin() if distances.min() < PICK_PIXELS else usage.argmax()),
            taken,
        )
        key = [("flow", theme.colour("accent", 70)), ("unused", colours[0]), ("at its strength", colours[-2])]
        painting.paint_key(painter, view, [*key, ("beyond it", colours[-1])])


def _tangents(ends: Floats) -> Floats:
    span = ends[:, 1] - ends[:, 0]
    tangents: Floats = span / np.maximum(np.hypot(*span.T), 1e-9)[:, None]
    return tangents


def _paint_polygons(painter: QPainter, polygons: Floats) -> None:
    """One polygon is filled again and again, because making thousands would hold the window."""
    polygon = create_qpolygonf(polygons.shape[1])
    corners = ndarray_from_qpolygonf(polygon)
    for each in polygons:
        corners[:] = each
        painter.drawPolygon(polygon)


def _paint_diagram(painter: QPainter, ends: Floats, size: Floats) -> None:
    """The flow stands on the side of the plating that faces away from the section's middle."""
    normal = _tangents(ends)[:, ::-1] * (1, -1)
    middle = (ends.min(axis=(0, 1)) + ends.max(axis=(0, 1))) / 2 - 1
    normal *= np.where(((ends.mean(axis=1) - middle) * normal).sum(axis=1) < 0, -1, 1)[:, None]
    tops = ends + np.abs(size)[:, :, None] * normal[:, None] * _DIAGRAM_PIXELS * theme.scale
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)  # Or a seam shows between neighbours.
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(theme.colour("accent", 70))
    _paint_polygons(painter, np.concatenate([ends, tops[:, ::-1]], axis=1))
    painter.restore()
    painter.setPen(QPen(theme.colour("accent"), 1.0))
    painting.paint_lines(painter, tops.reshape(-1, 4))


def _paint_arrows(painter: QPainter, ends: Floats, size: Floats) -> None:
    """One in each square of a grid, where the flow is largest."""
    order = np.argsort(-np.abs(size).round(6), kind="stable")
    order = order[np.abs(size[order]) > 0.03]
    middles = ends[order].mean(axis=1)
    chosen = np.unique(middles // (_ARROW_GAP_PIXELS * theme.scale), axis=0, return_index=True)[1]
    ahead = (_tangents(ends) * np.sign(size)[:, None])[order[chosen]] * 5 * theme.scale
    aside, at = ahead[:, ::-1] * (0.8, -0.8), middles[chosen]
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(theme.colour("text"))
    _paint_polygons(painter, np.stack([at + ahead, at - ahead + aside, at - ahead - aside], axis=1))


def _paint_reading(
    painter: QPainter, view: Viewport, picture: FlowPicture, segment: int, taken: QRectF
) -> None:
    mesh, end = picture.capacity.mesh, int(np.abs(picture.flow[segment]).argmax())
    flow = abs(float(picture.flow[segment, end]))
    stress, strength = flow / mesh.walls.thickness[segment], picture.capacity.strength_MPa[segment]
    text = f"{quantity(1000 * flow, 'kN/m', 3)}, {stress:.0f} of {strength:.0f} MPa"
    paint_mark(painter, view, tuple(mesh.points[mesh.joints[segment, end]]), text, avoid=[taken])
