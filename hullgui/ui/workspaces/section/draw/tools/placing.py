"""Moving and pasting by a base point and a target, or by a typed offset."""

from __future__ import annotations

from PySide6.QtGui import QPainter

from hullgui.editing import arranging
from hullgui.editing.members import offset, section_of, shifted, structure_of, with_section
from hullgui.editing.selection import all_members
from hullgui.model.geometry import MidLine, Vector
from hullgui.model.project import Project
from hullgui.ui.app.theme import theme
from hullgui.ui.widgets.canvas.canvas import Canvas
from hullgui.ui.widgets.canvas.viewport import Viewport
from hullgui.ui.workspaces.section.draw import marks
from hullgui.ui.workspaces.section.draw.editor import SELECT, SectionEditor
from hullgui.ui.workspaces.section.draw.tools.base import PointTool


class PasteTool(PointTool):
    """The copy hangs on the pointer by the start of its first plate."""

    hint = "Click where the copy goes, or type its offset as @dy dz. Enter alone pastes it in place."

    def __init__(self, canvas: Canvas, editor: SectionEditor) -> None:
        super().__init__(canvas, editor)
        self.piece = Project()

    @property
    def anchor(self) -> Vector:
        section = section_of(self.piece)
        points = [plate.start_m for plate in section.plates[:1]] + [
            lump.at_m for lump in section.lumped_corners
        ]
        return points[0] if points else (0.0, 0.0)

    @property
    def is_under_way(self) -> bool:
        return False

    def place(self, point: Vector) -> None:
        by = offset(self.anchor, point)
        if self.editor.apply("Paste", lambda project: arranging.paste(project, self.piece, by)):
            self.editor.use(SELECT)

    def finish(self) -> None:
        self.place(self.anchor)

    def paint_preview(self, painter: QPainter, view: Viewport, point: Vector) -> str:
        by = offset(self.anchor, point)
        ghost = _shifted_view(view, by)
        members = all_members(section_of(self.piece))
        marks.paint_selection(painter, ghost, structure_of(self.piece), members, theme.colour("green", 150))
        return f"by {marks.position(by)}"


class MoveTool(PointTool):
    """Moves the selection from a base point to a target."""

    def __init__(self, canvas: Canvas, editor: SectionEditor) -> None:
        super().__init__(canvas, editor)
        self._base: Vector | None = None

    @property
    def anchor(self) -> Vector | None:
        return self._base

    @property
    def hint(self) -> str:  # type: ignore[override]
        if self._base is None:
            return "Click the point by which to move the selection, or type its offset as @dy dz in metres."
        return "Click where that point goes, or type y z, @dy dz or a distance."

    def enter(self, text: str) -> None:
        if self._base is None and (text.startswith("@") or "<" in text):
            self._base = (0.0, 0.0)
            try:
                self.place(self._typed_point(text))
            finally:
                self._base = None
        else:
            super().enter(text)

    def place(self, point: Vector) -> None:
        if self._base is None:
            self._base = point
            return
        by, selection = self._offset(self._base, point), self.editor.selection
        if self.editor.apply("Move", lambda project: arranging.move(project, selection, by)):
            self.editor.use(SELECT)

    def abandon(self) -> None:
        super().abandon()
        self._base = None

    def paint_preview(self, painter: QPainter, view: Viewport, point: Vector) -> str:
        if self._base is None:
            return ""
        marks.paint_lines(painter, view, [MidLine(self._base, point)], theme.colour("accent"), 1, dashed=True)
        by = self._offset(self._base, point)
        own_half = structure_of(with_section(self.editor.bench.shown.project, mirror=False))
        marks.paint_selection(
            painter, _shifted_view(view, by), own_half, self.editor.selection, theme.colour("green", 150)
        )
        return f"by {marks.position(by)}"

    def _offset(self, base: Vector, point: Vector) -> Vector:
        """Taken by its mirror image, a member goes the opposite way across."""
        dy, dz = offset(base, point)
        return (-dy if self.editor.section.mirror and base[0] < 0 else dy, dz)


def _shifted_view(view: Viewport, by: Vector) -> Viewport:
    return Viewport(view.width, view.height, shifted(view.centre, (-by[0], -by[1])), view.scale)
