"""The canvas layer that shows what is traced, and the tool that picks points on it."""

from __future__ import annotations

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent, QPainter

from hullgui.editing.snapping import Snap
from hullgui.model.geometry import Vector
from hullgui.ui.app.theme import theme
from hullgui.ui.widgets.canvas.canvas import Canvas, LookTool
from hullgui.ui.widgets.canvas.tool import PICK_PIXELS, Layer, Pointer
from hullgui.ui.widgets.canvas.viewport import Bounds, Viewport
from hullgui.ui.workspaces.section.draw import marks
from hullgui.ui.workspaces.section.draw.tracing.alignment import Alignment
from hullgui.ui.workspaces.section.draw.tracing.sources import ON_LINE, TracingSource

_FIRM_SNAPS = ("end", "intersection")


class Underlay(Layer):
    """A drawing or a picture under the steel. It paints nothing without a source."""

    def __init__(self) -> None:
        self.source: TracingSource | None = None
        self.alignment = Alignment(1)
        self.opacity = 0.6
        self.is_shown = True

    def appearance(self) -> object:
        return self.source, self.alignment, self.opacity, self.is_shown

    def paint(self, painter: QPainter, view: Viewport) -> None:
        if self.source and self.is_shown:
            painter.setOpacity(self.opacity)
            self.source.paint(painter, view, self.alignment)

    def bounds(self) -> Bounds:
        """In the section's metres."""
        left, bottom, right, top = self.source.bounds if self.source else Canvas.EMPTY_HOME
        corners = [self.alignment.to_section((x, y)) for x in (left, right) for y in (bottom, top)]
        across, up = zip(*corners, strict=True)
        return (min(across), min(up), max(across), max(up))

    def snap(self, point: Vector, reach: float, own: Snap) -> Snap:
        """The better of the section's `own` snap and the drawing's. Plates must join, so their ends win."""
        if self.source is None or not self.is_shown or own.kind in _FIRM_SNAPS:
            return own
        traced = self.source.snap(point, reach, self.alignment)
        return own if traced is None or (traced.kind == ON_LINE and own.kind) else traced


class PickTool(LookTool):
    """Borrows a canvas for one click for each hint, and hands over the points in metres. A drag pans."""

    cursor = Qt.CursorShape.CrossCursor

    def __init__(
        self, canvas: Canvas, underlay: Underlay, hints: list[str], done: Callable[[list[Vector]], None]
    ) -> None:
        super().__init__(canvas, hints[0])
        self._underlay, self._hints, self._done = underlay, hints, done
        self._points: list[Vector] = []
        self._target: Snap | None = None
        canvas.abandon()
        self._lender = canvas.tool
        self._is_over = False
        canvas.set_tool(self)
        canvas.setFocus()

    def move(self, pointer: Pointer) -> None:
        super().move(pointer)
        self._target = self._snapped(pointer)

    def release(self, pointer: Pointer) -> None:
        if pointer.dragging:
            return
        point = self._snapped(pointer).point
        if point not in self._points:
            self._points.append(point)
        if len(self._points) < len(self._hints):
            self.hint = self._hints[len(self._points)]
        else:
            self.abandon()
            self._done(self._points)

    def key(self, event: QKeyEvent) -> bool:
        if event.key() != Qt.Key.Key_Escape:
            return False
        self.abandon()
        return True

    def abandon(self) -> None:
        if not self._is_over:
            self._is_over = True
            self.canvas.set_tool(self._lender)

    def paint(self, painter: QPainter, view: Viewport) -> None:
        for point in self._points:
            marks.paint_ring(painter, view, point, theme.colour("accent"), 6)
        if self._target:
            marks.paint_snap(painter, view, self._target)

    def _snapped(self, pointer: Pointer) -> Snap:
        free = Snap(pointer.point)
        if pointer.modifiers & Qt.KeyboardModifier.ControlModifier:
            return free
        return self._underlay.snap(pointer.point, PICK_PIXELS * theme.scale / self.canvas.view.scale, free)
