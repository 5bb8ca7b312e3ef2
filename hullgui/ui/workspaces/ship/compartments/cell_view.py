"""The section between two bulkheads, on which cells are picked and boxes are drawn."""

from __future__ import annotations

from collections.abc import Collection
from typing import TYPE_CHECKING

import shapely
from PySide6.QtCore import QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QPainter
from shapely.geometry.base import BaseGeometry

from hullgui.editing.sections import MAIN
from hullgui.model.geometry import Vector
from hullgui.ui.app.theme import theme
from hullgui.ui.widgets.canvas.painting import area_path, paint_tag
from hullgui.ui.widgets.canvas.section import SectionCanvas, smallest_at
from hullgui.ui.widgets.canvas.tool import Layer, Pointer, Tool
from hullgui.ui.widgets.canvas.viewport import Viewport
from hullgui.ui.widgets.side_view.painting import liquid_role, pen

if TYPE_CHECKING:
    from hullgui.presentation.ship.loading import CompartmentScene

_WITH_CELLS = "Click free cells for a new compartment, or drag a box."
_WITHOUT_CELLS = "There are no closed cells here. Drag a box for a new compartment."


class _CellLayer(Layer):
    def __init__(self) -> None:
        self.scene: CompartmentScene | None = None
        self.outlines: dict[int, BaseGeometry] = {}
        self.chosen: Collection[int] = ()
        self.picked: Collection[int] = ()
        self.hovered: int | None = None

    def paint(self, painter: QPainter, view: Viewport) -> None:
        if (scene := self.scene) is None:
            return
        painter.strokePath(area_path(view, scene.hull_section), pen("faint", 1.5, "dashed"))
        for index, outline in self.outlines.items():
            is_tank = scene.spaces[index].density_t_m3 is not None
            role = liquid_role(scene.profile.spaces[index]) if is_tank else "steel"
            painter.setPen(pen("steel"))
            painter.setBrush(theme.colour("accent", 130) if index in self.chosen else theme.colour(role, 55))
            painter.drawPath(area_path(view, outline))
        for index, cell in enumerate(scene.cells.outlines):
            if index in self.picked or index == self.hovered:
                painter.fillPath(
                    area_path(view, cell), theme.colour("purple", 140 if index in self.picked else 40)
                )
        painter.setPen(pen("text"))
        for index, outline in self.outlines.items():
            parts = [outline.intersection(cell) for cell in scene.cells.outlines] or [outline]
            self._paint_name(painter, view, scene.spaces[index].name, max(parts, key=lambda part: part.area))

    def _paint_name(self, painter: QPainter, view: Viewport, name: str, outline: BaseGeometry) -> None:
        """Only where it fits between the plates."""
        if outline.is_empty:
            return
        y, z = outline.representative_point().coords[0]
        box = QRectF(painter.fontMetrics().boundingRect(name)).adjusted(-2, 0, 2, 0)
        across, up = box.width() / view.scale / 2, box.height() / view.scale / 2
        if outline.contains(shapely.box(y - across, z - up, y + across, z + up)):
            box.moveCenter(view.to_screen((y, z)))
            painter.drawText(box, Qt.AlignmentFlag.AlignCenter, name)


class CellView(SectionCanvas):
    """Shows the section as it is drawn, with the hull at that place dashed behind it."""

    cell_clicked = Signal(object, bool)
    """The (y, z), and whether Shift or Ctrl was held."""
    box_drawn = Signal(object, object)
    """Its y_m and z_m."""

    def __init__(self) -> None:
        super().__init__()
        self.cells = _CellLayer()
        self.layers.insert(1, self.cells)
        self.set_tool(_CellTool(self))
        self._framed: object = None

    def show_scene(self, scene: CompartmentScene, chosen: Collection[int], picked: Collection[int]) -> None:
        layer = self.cells
        layer.scene, layer.chosen, layer.picked = scene, chosen, picked
        layer.outlines = {i: scene.spaces[i].outline for i in scene.profile.crossing(scene.x_m)}
        self.steel.figure = scene.figure
        self.tool.hint = _WITH_CELLS if scene.cells.outlines else _WITHOUT_CELLS
        frame = (scene.figure and scene.figure.bounds) or scene.hull_section.bounds
        if frame != self._framed and not scene.hull_section.is_empty:
            self._framed = frame
            self.set_home(frame)
            self.fit()
        self.update()

    def clear(self) -> None:
        self.cells.scene = self.steel.figure = None
        self.cells.outlines, self.tool.hint = {}, "The section between two bulkheads appears here."
        self.update()

    def compartment_at(self, point: Vector) -> int | None:
        return smallest_at(self.cells.outlines, point)


class _CellTool(Tool):
    cursor = Qt.CursorShape.PointingHandCursor

    def __init__(self, canvas: CellView) -> None:
        self._canvas = canvas
        self._from: Vector | None = None
        self._to: Vector | None = None

    def press(self, pointer: Pointer) -> None:
        self._from = self._snapped(pointer.point)

    def move(self, pointer: Pointer) -> None:
        layer = self._canvas.cells
        self._to = self._snapped(pointer.point) if pointer.dragging else None
        layer.hovered = layer.scene.cells.index_at(*pointer.point) if layer.scene and not self._to else None

    def release(self, pointer: Pointer) -> None:
        start, end = self._from, self._to
        self.abandon()
        if self._canvas.cells.scene is None:
            return
        if start and end:
            self._canvas.box_drawn.emit(*(tuple(sorted(pair)) for pair in zip(start, end, strict=True)))
        else:
            held = Qt.KeyboardModifier.ShiftModifier | Qt.KeyboardModifier.ControlModifier
            self._canvas.cell_clicked.emit(pointer.point, bool(pointer.modifiers & held))

    def abandon(self) -> None:
        self._from = self._to = None

    def paint(self, painter: QPainter, view: Viewport) -> None:
        if scene := self._canvas.cells.scene:
            name = f"{scene.section_name or MAIN}, at" if scene.figure else "The hull at"
            paint_tag(painter, QPointF(60, 0), f"{name} x = {scene.x_m:.1f} m")
        if self._from and self._to:
            painter.setPen(pen("purple", 1.5))
            painter.setBrush(theme.colour("purple", 60))
            painter.drawRect(QRectF(view.to_screen(self._from), view.to_screen(self._to)))

    def _snapped(self, point: Vector) -> Vector:
        step = self._canvas.view.grid_step(4)
        return round(round(point[0] / step) * step, 6), round(round(point[1] / step) * step, 6)
