"""The ship in section, with her compartments and her waterline."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np
import shapely
from PySide6.QtCore import QLineF, QPointF, Qt
from PySide6.QtGui import QPainter, QPen
from shapely.geometry.base import BaseGeometry

from hullgui.assessment.ship.stretches import stretch_at, structure_at
from hullgui.model.damage import Damage
from hullgui.model.figure import figure_of
from hullgui.model.geometry import Vector
from hullgui.ui.app.theme import theme
from hullgui.ui.widgets.canvas.painting import area_path, paint_tag
from hullgui.ui.widgets.canvas.section import SectionCanvas, smallest_at
from hullgui.ui.widgets.canvas.tool import Layer
from hullgui.ui.widgets.canvas.viewport import Viewport

if TYPE_CHECKING:
    from hullgui.presentation.loads.flood_scene import FloodScene


class _FloodLayer(Layer):
    def __init__(self) -> None:
        self.scene: FloodScene | None = None
        self.x_m = 0.0
        self.spaces: dict[int, BaseGeometry] = {}

    def paint(self, painter: QPainter, view: Viewport) -> None:
        if self.scene is None:
            return
        painter.setPen(QPen(theme.colour("faint"), 1.5))
        painter.drawPath(area_path(view, self.scene.hull.section(self.x_m)))
        for index, space in sorted(self.spaces.items(), key=lambda item: item[0] in self._holed()):
            is_holed, is_flooded = index in self._holed(), index in self.scene.wet
            edge = ("damage", Qt.PenStyle.DashLine) if is_holed else ("faint", Qt.PenStyle.SolidLine)
            painter.setPen(QPen(theme.colour(edge[0]), 1.5, edge[1]))
            painter.setBrush(theme.colour("blue", 35 if is_flooded else 0))
            painter.drawPath(area_path(view, space))
        self._paint_water(painter, view, self.scene)
        paint_tag(painter, QPointF(60, 0), f"At x = {self.x_m:.1f} m. Click a compartment to flood it.")

    def _holed(self) -> set[int]:
        return self.scene.reached if self.scene else set()

    def _paint_water(self, painter: QPainter, view: Viewport, scene: FloodScene) -> None:
        if (afloat := scene.flooded.afloat) is None:
            return
        y = np.array(view.bounds[::2])
        z = scene.waterline(afloat, np.full(2, self.x_m), y)
        floor = min(*z, view.bounds[1]) - 1
        sea = shapely.Polygon([(y[0], z[0]), (y[1], z[1]), (y[1], floor), (y[0], floor)])
        for index, space in self.spaces.items():
            if index in scene.wet:
                painter.fillPath(area_path(view, space.intersection(sea)), theme.colour("blue", 90))
        painter.setPen(QPen(theme.colour("accent"), 2 * theme.scale))
        painter.drawLine(QLineF(view.to_screen((y[0], z[0])), view.to_screen((y[1], z[1]))))


class FloodSection(SectionCanvas):
    """In the ship's own axes, so that it is the waterline that heels."""

    def __init__(self) -> None:
        super().__init__()
        self.flood = _FloodLayer()
        self.layers.insert(1, self.flood)
        self._framed: object = None

    def show_scene(self, scene: FloodScene, x_m: float, damage: Damage | None) -> None:
        """`damage` is drawn, so it must be one that the cut at x runs through."""
        self.flood.scene, self.flood.x_m, self.flood.spaces = scene, x_m, scene.spaces(x_m)
        project, stretch = scene.project, stretch_at(scene.project, x_m)
        # A borrowed section is not the hull's shape there.
        is_drawn = project.section and stretch and not stretch.is_assumed
        self.steel.figure = figure_of(structure_at(project, x_m)) if is_drawn else None
        self.damage_layer.damage = damage
        self.update()
        side, heights = float(scene.hull.half_breadths_m.max()), scene.hull.waterlines_m
        frame = (-side, float(heights[0]), side, float(heights[-1]))
        self.set_home(frame)
        if frame != self._framed:
            self._framed = frame
            self.fit()

    def clear(self) -> None:
        self.flood.scene = self.steel.figure = self.damage_layer.damage = None
        self.flood.spaces = {}
        self.update()

    def compartment_at(self, point: Vector) -> int | None:
        return smallest_at(self.flood.spaces, point)
