"""Paint, move, resize and delete damage shapes with the mouse."""

from __future__ import annotations

import math
from functools import partial

import shapely
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QKeyEvent, QPainter, QPen, QPolygonF
from PySide6.QtWidgets import QMenu

from hullgui.damage.outlines import outline
from hullgui.model.damage import MAX_POINTS, Box, Brush, Ellipse, Eraser, Polygon, Rock, Shape
from hullgui.model.geometry import Vector
from hullgui.runtime.errors import InputError
from hullgui.runtime.places import plainly
from hullgui.ui.app.theme import theme
from hullgui.ui.widgets.canvas.painting import area_path, paint_tag
from hullgui.ui.widgets.canvas.section import LiveCanvas
from hullgui.ui.widgets.canvas.tool import DRAG_PIXELS, PICK_PIXELS, Pointer, Tool
from hullgui.ui.widgets.canvas.viewport import Viewport
from hullgui.ui.workspaces.damage.editing import Editing
from hullgui.ui.workspaces.damage.paint.handles import Drag, Handle, handles, moved, size, tidy

_EDITING_HINT = "Drag a shape or its handles to change it; hold Shift to paint over it."


class ShapeTool(Tool):
    """A drag on a shape changes it, and a drag elsewhere paints what `drawn` makes."""

    cursor = Qt.CursorShape.CrossCursor

    def __init__(self, canvas: LiveCanvas, editing: Editing) -> None:
        self.canvas = canvas
        self.editing = editing
        self.document = canvas.bench.document
        self._drag: Drag | None = None
        self._text = ""
        self._index = 0

    def drawn(self, start: Vector, point: Vector) -> Shape:
        raise NotImplementedError

    def press(self, pointer: Pointer) -> None:
        index, handle = self._hit(pointer)
        self.editing.select(index)
        if index is None:
            self._begin("Paint damage", partial(self.drawn, tidy(pointer.point)))
        elif handle:
            self._begin("Resize damage", handle.drag, index)
        else:
            self._begin("Move damage", partial(moved, self.editing.shapes[index], pointer.point), index)

    def move(self, pointer: Pointer) -> None:
        if self._drag and pointer.dragging:
            self._preview(pointer.point)
            return
        index, handle = self._hit(pointer)
        on_shape = handle.cursor if handle else Qt.CursorShape.SizeAllCursor
        self.canvas.setCursor(self.cursor if index is None else on_shape)

    def release(self, pointer: Pointer) -> None:
        if self._drag and pointer.dragging:
            self.document.commit(self._text)
        else:
            self.canvas.clicked.emit(pointer.point)
        self._drag = None

    def abandon(self) -> None:
        if self._drag:
            self._drag = None
            self.document.cancel()

    def key(self, event: QKeyEvent) -> bool:
        if self._drag is None and event.key() in (Qt.Key.Key_Delete, Qt.Key.Key_Backspace):
            self.editing.delete_shape()
            return True
        if self._drag is None and event.key() == Qt.Key.Key_Escape:
            self.editing.select()
        return False

    def fill_menu(self, menu: QMenu, pointer: Pointer) -> None:
        if self._drag is None:
            self.editing.select(self._hit(pointer)[0])
            if self.editing.shape:
                menu.addAction("Delete shape\tDel", self.editing.delete_shape)

    def paint(self, painter: QPainter, view: Viewport) -> None:
        shape = self.editing.shape
        if shape is None or (area := outline(shape)).is_empty:
            return
        painter.setPen(QPen(theme.colour("text"), 1, Qt.PenStyle.DashLine))
        painter.drawPath(area_path(view, area))
        painter.setPen(theme.colour("damage"))
        painter.setBrush(theme.colour("surface"))
        for handle in handles(shape):
            if handle.end is None:
                painter.drawRect(QRectF(-3, -3, 6, 6).translated(view.to_screen(handle.point)))
        y0, z0, y1, z1 = area.bounds
        text = f"{y1 - y0:.2f} × {z1 - z0:.2f} m"
        place, line = view.to_screen((y0, z1)) + QPointF(0, -6), painter.fontMetrics().height()
        if place.y() < 2 * line + 10:  # The key runs along the top.
            place = view.to_screen((y0, z0)) + QPointF(0, line + 8)
        paint_tag(painter, place, text, "damage")

    def _begin(self, text: str, drag: Drag, index: int | None = None) -> None:
        self._text, self._drag = text, drag
        self._index = len(self.editing.shapes) if index is None else index

    def _preview(self, point: Vector) -> None:
        try:
            if self._drag:
                self.editing.preview(self._index, self._drag(tidy(point)))
        except InputError as error:  # Dragged beyond what a project can hold: the shape stays as it was.
            self.editing.bench.told.emit(f"Not changed: {plainly(error)}", True)

    def _hit(self, pointer: Pointer) -> tuple[int | None, Handle | None]:
        """The shape under the pointer, the selected one first, and its handle if one is there."""
        if pointer.modifiers & Qt.KeyboardModifier.ShiftModifier:
            return None, None
        shapes, selected, at = self.editing.shapes, self.editing.index, shapely.Point(pointer.point)
        for index in sorted(range(len(shapes)), key=lambda each: (each != selected, -each)):
            area, reach = outline(shapes[index]), PICK_PIXELS / self.canvas.view.scale
            if not area.dwithin(at, reach) or (isinstance(shapes[index], Eraser) and index != selected):
                continue
            if area.contains(at):  # The middle of a small shape must still move it.
                reach = min(reach, area.area / area.length)
            return index, next(
                (h for h in handles(shapes[index]) if h.distance_to(pointer.point) <= reach), None
            )
        return None, None


class BoxTool(ShapeTool):
    hint = f"Drag to paint a box. {_EDITING_HINT}"

    def drawn(self, start: Vector, point: Vector) -> Shape:
        return Box.checked(y_m=sorted((start[0], point[0])), z_m=sorted((start[1], point[1])))


class EllipseTool(ShapeTool):
    hint = f"Drag outward from the centre of a blast. {_EDITING_HINT}"

    def drawn(self, start: Vector, point: Vector) -> Shape:
        diameter = size(2 * math.dist(start, point))
        return Ellipse.checked(centre_m=start, breadth_m=diameter, height_m=diameter)


class RockTool(ShapeTool):
    hint = f"Drag from below the hull, up and across, to paint a rock. {_EDITING_HINT}"

    def drawn(self, start: Vector, point: Vector) -> Shape:
        breadth, height = size(point[0] - start[0]), size(point[1] - start[1])
        return Rock.checked(
            y_m=round((start[0] + point[0]) / 2, 4),
            base_z_m=min(start[1], point[1]),
            breadth_m=breadth,
            height_m=height,
            # Its top is then about a third as wide as its foot.
            apex_angle_deg=min(round(2 * math.degrees(math.atan(breadth / 3 / height)), 1), 150.0),
        )


class PolygonTool(ShapeTool):
    hint = "Click the corners. Double-click, press Enter or click the first corner to finish."

    def __init__(self, canvas: LiveCanvas, editing: Editing) -> None:
        super().__init__(canvas, editing)
        self._corners: list[Vector] = []
        self._cursor_at: Vector = (0.0, 0.0)

    def drawn(self, start: Vector, point: Vector) -> Shape:
        is_new = point != self._corners[-1]
        return Polygon.checked(points_m=[*self._corners, *([point] if is_new else [])])

    def press(self, pointer: Pointer) -> None:
        self._cursor_at = point = tidy(pointer.point)
        if not self._corners:
            super().press(pointer)
            if self.editing.index is None:
                self._corners = [point]
        elif len(self._corners) > 2 and self._is_near(self._corners[0], pointer, PICK_PIXELS):
            self._finish()
        elif not self._is_near(self._corners[-1], pointer, DRAG_PIXELS):
            self._corners.append(point)

    def move(self, pointer: Pointer) -> None:
        self._cursor_at = tidy(pointer.point)
        if not self._corners:
            super().move(pointer)
        elif len({*self._corners, self._cursor_at}) > 2:
            self._preview(pointer.point)

    def release(self, pointer: Pointer) -> None:
        if self._drag and not self._corners:
            super().release(pointer)

    def double_click(self, pointer: Pointer) -> None:
        if self._corners:
            self.press(pointer)
            self._finish()

    def abandon(self) -> None:
        self._corners = []
        super().abandon()

    def key(self, event: QKeyEvent) -> bool:
        if self._corners and event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self._finish()
            return True
        return super().key(event)

    def paint(self, painter: QPainter, view: Viewport) -> None:
        if self._corners:
            painter.setPen(QPen(theme.colour("damage"), 1.5))
            painter.drawPolyline(QPolygonF([view.to_screen(p) for p in (*self._corners, self._cursor_at)]))
        super().paint(painter, view)

    def _is_near(self, corner: Vector, pointer: Pointer, pixels: float) -> bool:
        return math.dist(corner, pointer.point) * self.canvas.view.scale <= pixels

    def _finish(self) -> None:
        if len(self._corners) > 2:
            self._preview(self._corners[-1])
            self._corners, self._drag = [], None
            self.document.commit(self._text)


class BrushTool(ShapeTool):
    hint = "Drag to paint freehand, or click for a round hole."
    stroke: type[Brush | Eraser] = Brush

    def __init__(self, canvas: LiveCanvas, editing: Editing) -> None:
        super().__init__(canvas, editing)
        self.radius_m = 1.0
        self._points: list[Vector] = []
        self._cursor_at: Vector | None = None

    def drawn(self, start: Vector, point: Vector) -> Shape:
        is_a_step = math.dist(point, self._points[-1]) * self.canvas.view.scale >= DRAG_PIXELS
        if is_a_step and len(self._points) < MAX_POINTS:
            self._points.append(point)
        return self.stroke.checked(points_m=self._points, radius_m=self.radius_m)

    def press(self, pointer: Pointer) -> None:
        if self.stroke is Eraser and not self.editing.shapes:
            self.editing.bench.tell("There is no damage here to erase.")
            return
        self._points = [tidy(pointer.point)]
        self._begin(
            "Erase damage" if self.stroke is Eraser else "Paint damage", partial(self.drawn, pointer.point)
        )
        self._preview(pointer.point)

    def move(self, pointer: Pointer) -> None:
        self._cursor_at = pointer.point
        self._preview(pointer.point)

    def release(self, pointer: Pointer) -> None:
        if self._drag:
            self._drag = None
            self.document.commit(self._text)

    def paint(self, painter: QPainter, view: Viewport) -> None:
        if self._cursor_at and self.canvas.underMouse():
            painter.setPen(theme.colour("damage" if self.stroke is Brush else "text"))
            radius = self.radius_m * view.scale
            painter.drawEllipse(view.to_screen(self._cursor_at), radius, radius)
        if self._drag is None:
            super().paint(painter, view)


class EraserTool(BrushTool):
    hint = "Drag over damage to put the steel back."
    stroke = Eraser
