"""Drawing plates as chains of lines and as arcs, and placing lumped corners."""

from __future__ import annotations

import math

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QKeyEvent, QPainter

from hullgui.editing.corners import add_lump
from hullgui.editing.lines import arc_of_radius
from hullgui.editing.plating import add_plates
from hullgui.editing.selection import Edit
from hullgui.editing.snapping import Snap, snap_arc
from hullgui.model.geometry import MidLine, Vector
from hullgui.model.layout import TOLERANCE_M
from hullgui.model.project import Project
from hullgui.runtime.errors import InputError
from hullgui.ui.app.theme import theme
from hullgui.ui.widgets.canvas.canvas import Canvas
from hullgui.ui.widgets.canvas.tool import Pointer
from hullgui.ui.widgets.canvas.viewport import Viewport
from hullgui.ui.widgets.entry import typed_number
from hullgui.ui.workspaces.section.draw import marks
from hullgui.ui.workspaces.section.draw.editor import SectionEditor
from hullgui.ui.workspaces.section.draw.library import STEELS
from hullgui.ui.workspaces.section.draw.tools.base import NO_SNAP, PointTool

_SINGLE_DRAG_PIXELS = 14


class _PlatingTool(PointTool):
    def draw(self, line: MidLine) -> bool:
        def add(project: Project) -> Edit:
            project, plate = self.editor.pen.plate(project, line)
            return Edit(add_plates(project, [plate]).project)

        self.canvas.set_view(
            self.canvas.view
        )  # From now on the view must not refit itself under the pointer.
        return self.editor.apply("Draw plate", add)

    def paint_ghost(self, painter: QPainter, view: Viewport, line: MidLine) -> None:
        marks.paint_lines(painter, view, [line], theme.colour("accent"), 2)
        if self.editor.section.mirror:
            marks.paint_lines(painter, view, [line.mirrored()], theme.colour("accent", 90), 2)


class PlateTool(_PlatingTool):
    """Draws a chain of flat plates."""

    def __init__(self, canvas: Canvas, editor: SectionEditor) -> None:
        super().__init__(canvas, editor)
        self._trail: list[tuple[Project, Vector]] = []
        """Each point of the chain with the project as it was then, so that an undo steps back along it."""
        self._started_at: QPointF | None = None
        self._is_finishing = False

    @property
    def anchor(self) -> Vector | None:
        now = self.editor.bench.document.committed
        return next((point for project, point in reversed(self._trail) if project is now), None)

    @property
    def hint(self) -> str:  # type: ignore[override]
        if self.anchor is None:
            return "Click where the plate starts, or type y and z in metres, such as 0 2.5, and Enter."
        return "Click the next point, or type: y z, @dy dz, length<angle or a length. C closes, Esc ends."

    def press(self, pointer: Pointer) -> None:
        self._started_at = pointer.place if self.anchor is None else None
        if self._started_at is not None:
            self.place(self.snapped(pointer).point)

    def release(self, pointer: Pointer) -> None:
        if self._is_finishing:
            self.abandon()
        elif self._started_at is None:
            super().release(pointer)
        elif (pointer.place - self._started_at).manhattanLength() > _SINGLE_DRAG_PIXELS:
            super().release(pointer)
            self.abandon()

    def double_click(self, pointer: Pointer) -> None:
        self._is_finishing = True

    def place(self, point: Vector) -> None:
        anchor = self.anchor
        if anchor is None:
            self._trail = []
        elif point == anchor or not self.draw(MidLine(anchor, point)):
            return
        if self._trail and point == self._trail[0][1]:
            self._trail = []
        else:
            self._trail.append((self.editor.bench.document.committed, point))

    def key(self, event: QKeyEvent) -> bool:
        if event.key() == Qt.Key.Key_C and self.anchor is not None:
            self.place(self._trail[0][1])
            return True
        return super().key(event)

    def abandon(self) -> None:
        super().abandon()
        self._trail, self._is_finishing = [], False

    def paint_preview(self, painter: QPainter, view: Viewport, point: Vector) -> str:
        if (anchor := self.anchor) is None:
            return ""
        marks.paint_handle(painter, view, anchor, theme.colour("accent"), 3)
        self.paint_ghost(painter, view, MidLine(anchor, point))
        return marks.length_and_angle(MidLine(anchor, point)) if point != anchor else ""


class ArcTool(_PlatingTool):
    """Its two ends, then a point on it or its radius."""

    _HINTS = (
        "Click where the arc starts, or type y and z in metres.",
        "Click where the arc ends, or type y z or @dy dz.",
        "Click a point on the arc, or point to its side and type the radius in metres.",
    )

    def __init__(self, canvas: Canvas, editor: SectionEditor) -> None:
        super().__init__(canvas, editor)
        self._ends: list[Vector] = []

    @property
    def anchor(self) -> Vector | None:
        return self._ends[-1] if self._ends else None

    @property
    def hint(self) -> str:  # type: ignore[override]
        return self._HINTS[len(self._ends)]

    def place(self, point: Vector) -> None:
        if point not in self._ends:
            self._ends.append(point)

    def release(self, pointer: Pointer) -> None:
        if len(self._ends) < 2:
            super().release(pointer)
        else:
            self.pointer = pointer
            self.enter("")

    def enter(self, text: str) -> None:
        if len(self._ends) < 2:
            super().enter(text)
        elif self.draw(self._arc(text)[0]):
            self.abandon()

    def abandon(self) -> None:
        super().abandon()
        self._ends = []

    def paint(self, painter: QPainter, view: Viewport) -> None:
        if len(self._ends) < 2:
            super().paint(painter, view)
            return
        try:
            arc, kind = self._arc(self.typed)
        except InputError:
            arc, kind = MidLine(self._ends[0], self._ends[1]), ""
        self.paint_ghost(painter, view, arc)
        size = (
            f"radius {marks.metres(arc.radius)}, {abs(arc.arc_deg):.1f}°" if math.isfinite(arc.radius) else ""
        )
        self.paint_readout(painter, f"{size}  {kind}".strip())

    def paint_preview(self, painter: QPainter, view: Viewport, point: Vector) -> str:
        if not self._ends or point == self._ends[0]:
            return ""
        chord = MidLine(self._ends[0], point)
        marks.paint_lines(painter, view, [chord], theme.colour("accent"), 1, dashed=True)
        return marks.length_and_angle(chord)

    def _arc(self, radius: str) -> tuple[MidLine, str]:
        start, end = self._ends
        quarter = MidLine(start, end, 90)
        towards = self.pointer.point if self.pointer else quarter.point(quarter.length / 2)
        if radius:
            return arc_of_radius(start, end, typed_number(radius), towards), ""
        reach = 0.0 if self.pointer and self.pointer.modifiers & NO_SNAP else self.reach
        traced = self.editor.underlay.snap(towards, reach, Snap(towards))
        if reach and traced.kind and traced.point not in self._ends:
            return snap_arc(self.editor.structure, start, end, traced.point, TOLERANCE_M)[0], traced.kind
        return snap_arc(self.editor.structure, start, end, towards, reach)


class LumpTool(PointTool):
    """Places a lumped corner."""

    hint = "Click the centroid of the lumped area, or type y and z in metres."

    def place(self, point: Vector) -> None:
        def add(project: Project) -> Edit:
            project, steel = STEELS.adopt(project, self.editor.pen.steel)
            return add_lump(project, point, self.editor.pen.lump_cm2, steel)

        self.editor.apply("Add lumped corner", add)

    def double_click(self, pointer: Pointer) -> None:
        self.canvas.abandon()  # Its release would put a second lump on the first.
