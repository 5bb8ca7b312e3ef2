"""Selecting by click and box, and dragging members and junctions."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QKeyEvent, QPainter, QPen
from PySide6.QtWidgets import QMenu

from hullgui.editing.arranging import move
from hullgui.editing.members import offset
from hullgui.editing.picking import pick, pick_box
from hullgui.editing.reshaping import move_junction
from hullgui.editing.selection import Selection
from hullgui.editing.snapping import Snap, snap_offset
from hullgui.editing.typed_points import typed_point
from hullgui.model.geometry import Vector
from hullgui.model.project import Project
from hullgui.runtime.errors import InputError
from hullgui.ui.app.theme import theme
from hullgui.ui.widgets.canvas.canvas import Canvas
from hullgui.ui.widgets.canvas.tool import Pointer
from hullgui.ui.widgets.canvas.viewport import Viewport
from hullgui.ui.workspaces.section.draw import marks
from hullgui.ui.workspaces.section.draw.editor import SectionEditor
from hullgui.ui.workspaces.section.draw.tools.base import NO_SNAP, EditTool

_ADDING = Qt.KeyboardModifier.ShiftModifier | Qt.KeyboardModifier.ControlModifier
_NUDGES = {
    Qt.Key.Key_Left: (-1, 0),
    Qt.Key.Key_Right: (1, 0),
    Qt.Key.Key_Up: (0, 1),
    Qt.Key.Key_Down: (0, -1),
}


class _Grip(NamedTuple):
    pointer: Pointer
    project: Project
    hit: Selection
    before: Selection

    @property
    def held(self) -> Selection:
        """What a drag moves. A junction moves by itself."""
        return self.before if self.before.covers(self.hit) and not self.hit.junctions else self.hit


class SelectTool(EditTool):
    """Selects members, and drags them or their junctions."""

    def __init__(self, canvas: Canvas, editor: SectionEditor) -> None:
        super().__init__(canvas, editor)
        self.offer_commands: Callable[[QMenu], None] = lambda _: None
        self._grip: _Grip | None = None
        self._snap: Snap | None = None
        self._readout = ""

    @property
    def hint(self) -> str:  # type: ignore[override]
        if not self.editor.section.plates:
            return "Press L, or choose Plate, to draw the first plate. For a symmetric ship, tick Mirror."
        if self.editor.selection:
            return "Drag or type @dy dz to move. Right-click for more."
        return "Click or box-select; Shift adds. Drag a junction to reshape."

    def press(self, pointer: Pointer, single: bool = False) -> None:
        self.typed = self.fault = ""
        self.pointer, before = pointer, self.editor.selection
        hit = pick(self.editor.structure, pointer.point, self.reach, single=True)
        if hit.stiffeners and not single and not before.covers(hit):
            hit = pick(self.editor.structure, pointer.point, self.reach)
        self._grip = _Grip(pointer, self.editor.bench.shown.project, hit, before)

    def double_click(self, pointer: Pointer) -> None:
        self.editor.select(self.editor.selection - pick(self.editor.structure, pointer.point, self.reach))
        self.press(pointer, single=True)

    def move(self, pointer: Pointer) -> None:
        self.pointer, grip = pointer, self._grip
        if grip and grip.project is not self.editor.bench.shown.committed:
            self._grip = None  # An undo in the middle of the drag.
        elif grip and grip.hit and pointer.dragging:
            self.canvas.set_view(self.canvas.view)
            (self._drag_junction if grip.hit.junctions else self._drag_members)(grip, pointer)

    def release(self, pointer: Pointer) -> None:
        self.move(pointer)
        grip, self._grip, self._snap, self._readout, self.fault = self._grip, None, None, "", ""
        if grip is None:
            return
        kept = grip.before if pointer.modifiers & _ADDING else Selection()
        if pointer.dragging and grip.hit:
            self.editor.bench.document.commit("Move junction" if grip.hit.junctions else "Move")
        elif pointer.dragging:
            is_leftward = pointer.point[0] < grip.pointer.point[0]
            self.editor.select(
                kept
                | pick_box(self.editor.structure, grip.pointer.point, pointer.point, touching=is_leftward)
            )
        else:
            self.editor.select(kept - grip.hit if kept.covers(grip.hit) else kept | grip.hit)
            self.canvas.clicked.emit(pointer.point)

    def abandon(self) -> None:
        super().abandon()
        grip, self._grip, self._snap, self._readout = self._grip, None, None, ""
        if grip and grip.project is self.editor.bench.shown.committed:
            self.editor.bench.document.cancel()
            self.editor.select(grip.before)

    def key(self, event: QKeyEvent) -> bool:
        key = event.keyCombination().key()
        if self._grip or not self.editor.selection:
            return False
        if key == Qt.Key.Key_Escape and not self.typed:
            self.editor.select(Selection())
        elif key in _NUDGES and event.modifiers() & Qt.KeyboardModifier.ShiftModifier:
            step = self.grid or 1 / self.canvas.view.scale
            self._move_by((_NUDGES[key][0] * step, _NUDGES[key][1] * step))
        else:
            return (key != Qt.Key.Key_Minus or bool(self.typed)) and super().key(event)
        return True

    def enter(self, text: str) -> None:
        """A lone junction also takes a place; anything else, an offset only."""
        selection = self.editor.selection
        if len(selection.junctions) == 1 and selection == Selection(junctions=selection.junctions):
            (point,) = selection.junctions
            self._move_by(offset(point, typed_point(text, point)))
        elif text.startswith("@") or "<" in text:
            self._move_by(typed_point(text, (0.0, 0.0)))
        else:
            raise InputError("to move the selection, type @dy dz in metres, such as @0 0.2")

    def fill_menu(self, menu: QMenu, pointer: Pointer) -> None:
        structure = self.editor.structure
        if not self.editor.selection.covers(pick(structure, pointer.point, self.reach, single=True)):
            self.editor.select(pick(structure, pointer.point, self.reach))
        self.offer_commands(menu)

    def paint(self, painter: QPainter, view: Viewport) -> None:
        grip, pointer = self._grip, self.pointer
        if pointer and grip is None:
            hover = pick(self.editor.structure, pointer.point, self.reach) - self.editor.selection
            marks.paint_selection(painter, view, self.editor.structure, hover, theme.colour("accent", 110))
        elif pointer and grip and pointer.dragging and not grip.hit:
            style = (
                Qt.PenStyle.DashLine if pointer.point[0] < grip.pointer.point[0] else Qt.PenStyle.SolidLine
            )
            painter.setPen(QPen(theme.colour("accent"), 1, style))
            painter.setBrush(theme.colour("accent", 25))
            painter.drawRect(QRectF(view.to_screen(grip.pointer.point), pointer.place).normalized())
        if self._snap:
            marks.paint_snap(painter, view, self._snap)
        self.paint_readout(painter, self._readout)

    def _side(self, grip: _Grip) -> int:
        """-1 while a mirror image is held."""
        return -1 if self.editor.section.mirror and grip.pointer.point[0] < -self.reach else 1

    def _drag_junction(self, grip: _Grip, pointer: Pointer) -> None:
        (point,) = grip.hit.junctions
        side = self._side(grip)
        self._snap = self.snapped(pointer, (side * point[0], point[1]))
        target = (side * self._snap.point[0], self._snap.point[1])
        self.fault = self.editor.preview(lambda project: move_junction(project, point, target))
        self._readout = f"{marks.position(self._snap.point)}  {self._snap.kind}".strip()

    def _drag_members(self, grip: _Grip, pointer: Pointer) -> None:
        by = offset(grip.pointer.point, pointer.point)
        if not pointer.modifiers & NO_SNAP:
            by = snap_offset(by, self.reach / 2, self.grid if grip.held.plates else self.grid / 5)
        own = (self._side(grip) * by[0], by[1])
        self.fault = self.editor.preview(lambda project: move(project, grip.held, own))
        self._readout = f"by {marks.position(by)}"

    def _move_by(self, by: Vector) -> None:
        selection = self.editor.selection
        self.editor.apply("Move", lambda project: move(project, selection, by))
