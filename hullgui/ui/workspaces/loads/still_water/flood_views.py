"""The ship from the side and in section, with her compartments and her waterline."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np
import shapely
from PySide6.QtCore import QLineF, QPointF, Qt
from PySide6.QtGui import QPainter, QPen
from shapely.geometry.base import BaseGeometry

from hullgui.model.damage import Damage
from hullgui.model.geometry import Vector
from hullgui.model.loading import Compartment
from hullgui.presentation.loads.flood_scene import FloodScene
from hullgui.ui.app.theme import theme
from hullgui.ui.widgets.canvas.painting import area_path, paint_tag
from hullgui.ui.widgets.canvas.section import SectionCanvas
from hullgui.ui.widgets.canvas.tool import Layer
from hullgui.ui.widgets.canvas.viewport import Viewport
from hullgui.ui.widgets.plots.patches import PatchPlot
from hullgui.ui.widgets.text import tooltip


class FloodSide(PatchPlot):
    """Heights are stretched, so that a double bottom can be hit with the mouse."""

    def __init__(self) -> None:
        super().__init__("", "From the aft perpendicular (m), bow →", "z (m)")
        self.setToolTip(tooltip("Click a compartment to flood it, or to pump it out again."))
        self.hull = self.patches("steel", "", 25, ("steel", 2, "solid"))
        self.dry = self.patches("steel", "", 0, ("faint", 1, "solid"))
        self.flooded = self.patches("blue", "flooded", 130, ("blue", 1, "solid"))
        self.reached = self.line("damage", "holed", stroke="dashed", width=1.5)
        self.intact_water = self.line("muted", "intact", stroke="dashed", width=1)
        self.water = self.line("accent", "waterline")
        self.cut = self.line("green", width=1.5, stroke="dotted")

    def display(self, scene: FloodScene, cut_x_m: float) -> None:
        self.say("")
        hull, rooms = scene.hull, scene.compartments
        ends, (keel, deck) = np.array(hull.ends_m), hull.waterlines_m[[0, -1]]
        self.hull.set_outlines([hull.profile()])
        self.dry.set_outlines(_boxes(scene, rooms))
        self.flooded.set_outlines(_boxes(scene, (room for room in rooms if room.flooded)))
        holed = [[*box, box[0], (np.nan, np.nan)] for box in _boxes(scene, (rooms[i] for i in scene.reached))]
        self.reached.set(*np.reshape(holed, (-1, 2)).T)
        wide = ends + np.array([-0.03, 0.03]) * np.ptp(ends)
        before = scene.intact.afloat if any(room.flooded for room in rooms) else None
        for line, afloat in ((self.intact_water, before), (self.water, scene.flooded.afloat)):
            line.set(*((wide, scene.waterline(afloat, wide, np.zeros(2))) if afloat else ((), ())))
        low, high = keel - 0.08 * (deck - keel), max(deck, *self.water.y, keel) + 0.08 * (deck - keel)
        self.cut.set([cut_x_m] * 2, [low, high])
        self.set_range((wide[0], wide[1]), (low, high))


def _boxes(scene: FloodScene, rooms: Iterable[Compartment]) -> list[list[Vector]]:
    boxes = {(room.x_m, scene.extent(room)[1]) for room in rooms}
    heights = scene.hull.waterlines_m[[0, -1]]
    clipped = ((np.clip(x, *scene.hull.ends_m), np.clip(z, *heights)) for x, z in sorted(boxes))
    return [[(x[0], z[0]), (x[1], z[0]), (x[1], z[1]), (x[0], z[1])] for x, z in clipped]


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
            is_holed, is_flooded = index in self._holed(), self.scene.compartments[index].flooded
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
            if scene.compartments[index].flooded:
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
        self.flood.scene, self.flood.x_m, self.flood.spaces = scene, x_m, scene.spaces(x_m)
        self.display(scene.project, damage)
        if x_m != scene.section_x_m:
            self.steel.figure = self.damage_layer.damage = None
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
        """The smallest, where several overlap."""
        hit = [index for index, space in self.flood.spaces.items() if space.intersects(shapely.Point(point))]
        return min(hit, key=lambda index: self.flood.spaces[index].area, default=None)
