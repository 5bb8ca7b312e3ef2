"""What the editor's tools have in common: snapping, and numbers typed at the pointer."""

from __future__ import annotations

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QKeyEvent, QPainter
from PySide6.QtWidgets import QMenu

from hullgui.editing.snapping import Snap, snap
from hullgui.editing.typed_points import typed_point
from hullgui.model.figure import figure_of
from hullgui.model.geometry import Vector
from hullgui.model.placement import tidy
from hullgui.runtime.errors import InputError
from hullgui.ui.app.theme import theme
from hullgui.ui.widgets.canvas.canvas import Canvas
from hullgui.ui.widgets.canvas.tool import PICK_PIXELS, Pointer, Tool
from hullgui.ui.widgets.canvas.viewport import Viewport
from hullgui.ui.workspaces.section.draw import marks
from hullgui.ui.workspaces.section.draw.editor import SELECT, SectionEditor

NO_SNAP = Qt.KeyboardModifier.ControlModifier
_SPECK_PIXELS = 40
_GRID_PIXELS = 6.0
_OPENING_CHARACTERS = frozenset("0123456789.,@-")
_CHARACTERS = _OPENING_CHARACTERS | frozenset(" ;<+")
_ENTER = (Qt.Key.Key_Return, Qt.Key.Key_Enter)


class EditTool(Tool):
    """The base of the editor's tools, which takes numbers typed at the pointer."""

    def __init__(self, canvas: Canvas, editor: SectionEditor) -> None:
        self.canvas = canvas
        self.editor = editor
        self.pointer: Pointer | None = None
        self.typed = ""
        self.fault = ""
        """Why what was last asked for cannot be done."""

    @property
    def reach(self) -> float:
        return PICK_PIXELS * theme.scale / self.canvas.view.scale

    @property
    def grid(self) -> float:
        chosen = self.editor.grid_m
        return self.canvas.view.grid_step(_GRID_PIXELS) if chosen is None else chosen

    @property
    def is_under_way(self) -> bool:
        """Whether Escape has a gesture to drop, before it puts the tool down."""
        return False

    def snapped(self, pointer: Pointer, anchor: Vector | None = None) -> Snap:
        if pointer.modifiers & NO_SNAP:
            return Snap(tidy((round(pointer.point[0], 4), round(pointer.point[1], 4))))
        own = snap(self.editor.structure, pointer.point, self.reach, self.grid, anchor)
        return self.editor.underlay.snap(pointer.point, self.reach, own)

    def enter(self, text: str) -> None:
        """Take what was typed, or raise InputError."""

    def finish(self) -> None:
        """Enter, with nothing typed."""
        self.canvas.abandon()

    def move(self, pointer: Pointer) -> None:
        self.pointer = pointer

    def abandon(self) -> None:
        self.typed = self.fault = ""

    def key(self, event: QKeyEvent) -> bool:
        key, self.fault = event.key(), ""
        if event.text() in (_CHARACTERS if self.typed else _OPENING_CHARACTERS):
            self.typed = (self.typed + event.text())[:60]
        elif key == Qt.Key.Key_Backspace and self.typed:
            self.typed = self.typed[:-1]
        elif key in _ENTER:
            self._accept()
        elif key == Qt.Key.Key_Escape and self.typed:
            self.typed = ""
        elif key == Qt.Key.Key_Escape and not self.is_under_way:
            self.editor.use(SELECT)
        else:
            return False
        return True

    def fill_menu(self, menu: QMenu, pointer: Pointer) -> None:
        if self.is_under_way:
            menu.addAction("Finish\tEsc", self.canvas.abandon)
        menu.addAction("Back to selecting\tV", lambda: self.editor.use(SELECT))

    def paint_readout(self, painter: QPainter, *lines: str) -> None:
        place = self.pointer.place if self.pointer else QPointF(self.canvas.rect().center())
        typed = f"{self.typed}|" if self.typed else ""
        marks.paint_readout(
            painter, place, [(self.fault, "bad"), (typed, "accent"), *((t, "text") for t in lines)]
        )

    def _accept(self) -> None:
        try:
            if self.typed:
                self.enter(self.typed)
            else:
                self.finish()
        except InputError as error:
            self.fault = error.cause
        else:
            self.typed = ""


class PointTool(EditTool):
    """Takes points, by mouse or typed."""

    cursor = Qt.CursorShape.CrossCursor

    @property
    def anchor(self) -> Vector | None:
        """The point that the next is measured from."""
        return None

    @property
    def is_under_way(self) -> bool:
        return self.anchor is not None

    def place(self, point: Vector) -> None:
        raise NotImplementedError

    def target(self) -> Snap | None:
        """Where the next point would go, following the typing as soon as that makes sense."""
        if self.typed:
            try:
                return Snap(self._typed_point(self.typed))
            except InputError:
                return None
        return self.snapped(self.pointer, self.anchor) if self.pointer else None

    def release(self, pointer: Pointer) -> None:
        self.typed = self.fault = ""
        self.place(self.snapped(pointer, self.anchor).point)

    def enter(self, text: str) -> None:
        point = self._typed_point(text)
        self.place(point)
        view, drawn = self.canvas.view, figure_of(self.editor.structure).bounds
        if drawn:
            is_speck = max(drawn[2] - drawn[0], drawn[3] - drawn[1]) * view.scale < _SPECK_PIXELS
            if is_speck or not QRectF(self.canvas.rect()).contains(view.to_screen(point)):
                self.canvas.fit()

    def paint(self, painter: QPainter, view: Viewport) -> None:
        lines: list[str] = []
        if target := self.target():
            lines = [
                self.paint_preview(painter, view, target.point),
                f"{marks.position(target.point)}  {target.kind}".strip(),
            ]
            marks.paint_snap(painter, view, target)
        self.paint_readout(painter, *lines)

    def paint_preview(self, painter: QPainter, view: Viewport, point: Vector) -> str:
        """Paint what a point here would make, and return its measures."""
        return ""

    def _typed_point(self, text: str) -> Vector:
        return typed_point(
            text, self.anchor, self.snapped(self.pointer, self.anchor).point if self.pointer else None
        )
