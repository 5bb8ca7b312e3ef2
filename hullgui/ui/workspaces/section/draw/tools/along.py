"""Tools that work at a place along a plate: stiffeners, openings, splitting and hard corners."""

from __future__ import annotations

from PySide6.QtCore import Qt
from PySide6.QtGui import QPainter

from hullgui.editing import corners, plating, stiffening
from hullgui.editing.bays import Bay, bays
from hullgui.editing.members import folded_to_port
from hullgui.editing.picking import PlateHit, plate_at
from hullgui.editing.selection import Edit, Selection
from hullgui.model.fabrication import plate_label
from hullgui.model.geometry import MidLine
from hullgui.model.project import Project
from hullgui.model.section import StiffenerRow
from hullgui.runtime.errors import InputError
from hullgui.ui.app.theme import theme
from hullgui.ui.widgets.canvas.canvas import Canvas
from hullgui.ui.widgets.canvas.tool import Pointer
from hullgui.ui.widgets.canvas.viewport import Viewport
from hullgui.ui.widgets.entry import typed_number
from hullgui.ui.workspaces.section.draw import marks
from hullgui.ui.workspaces.section.draw.editor import SectionEditor
from hullgui.ui.workspaces.section.draw.tools.base import EditTool

_REACHES = 2.5
"""The pointer stands off the plate to choose a side, so plates are found from further away."""
_TICK_PIXELS = 11
_MOST_TICKS = 2_000
_DRAG_PIXELS = 12


class AlongTool(EditTool):
    """The base of tools that act at a place, or over a stretch, of one plate."""

    cursor = Qt.CursorShape.CrossCursor

    def __init__(self, canvas: Canvas, editor: SectionEditor) -> None:
        super().__init__(canvas, editor)
        self._pressed: tuple[PlateHit, Project] | None = None

    @property
    def is_under_way(self) -> bool:
        return self._pressed is not None

    def act(self, hit: PlateHit, span: Bay | None) -> None:
        """`span` is the stretch that was dragged over, if any."""
        raise NotImplementedError

    def paint_preview(self, painter: QPainter, view: Viewport, hit: PlateHit, span: Bay | None) -> str:
        marks.paint_handle(painter, view, hit.line.point(hit.distance), theme.colour("green"))
        return f"{1000 * hit.distance:.0f} mm from its start"

    def press(self, pointer: Pointer) -> None:
        self.pointer, self.typed, self.fault = pointer, "", ""
        hit = self._hit()
        self._pressed = hit and (hit, self.editor.bench.shown.project)

    def double_click(self, pointer: Pointer) -> None:
        pass

    def release(self, pointer: Pointer) -> None:
        self.pointer = pointer
        aim = self._aim() if self._pressed else None
        self._pressed = None
        if aim:
            self.act(*aim)

    def enter(self, text: str) -> None:
        if (hit := self._hit()) is None:
            raise InputError("point at a plate first")
        self.act(hit._replace(distance=typed_number(text) / 1000), None)

    def abandon(self) -> None:
        super().abandon()
        self._pressed = None

    def paint(self, painter: QPainter, view: Viewport) -> None:
        if (aim := self._aim()) is None:
            self.paint_readout(painter)
            return
        hit = aim[0]
        marks.paint_lines(painter, view, [hit.line], theme.colour("accent", 90), 5)
        marks.paint_ring(painter, view, hit.line.start, theme.colour("accent"), 2.5)
        name = plate_label(self.editor.section, hit.plate)
        try:
            self.paint_readout(painter, f"{name[:30]}: {self.paint_preview(painter, view, *aim)}")
        except InputError as error:
            self.paint_readout(painter, error.cause)

    def paint_ticks(self, painter: QPainter, view: Viewport, hit: PlateHit, distances: list[float]) -> None:
        is_image = hit.line != self.editor.section.plates[hit.plate].line
        height = _TICK_PIXELS * theme.scale / view.scale * (1 if hit.is_left != is_image else -1)
        feet = ((hit.line.point(at), hit.line.left_normal(at)) for at in distances[:_MOST_TICKS])
        ticks = (MidLine((y, z), (y + ny * height, z + nz * height)) for (y, z), (ny, nz) in feet)
        marks.paint_lines(painter, view, ticks, theme.colour("green"), 2)

    def _aim(self) -> tuple[PlateHit, Bay | None] | None:
        if self._pressed is None or self.pointer is None:
            hit = self._hit()
            return (hit, None) if hit else None
        hit, project = self._pressed
        if project is not self.editor.bench.shown.project:
            return None
        end = self._distance(hit.line, self.pointer)
        is_drag = self.pointer.dragging and abs(end - hit.distance) * self.canvas.view.scale > _DRAG_PIXELS
        return hit, Bay(hit.distance, end) if is_drag else None

    def _hit(self) -> PlateHit | None:
        structure, pointer = self.editor.structure, self.pointer
        if pointer is None or (hit := plate_at(structure, pointer.point, _REACHES * self.reach)) is None:
            return None
        if (
            hit.line.distance_to(pointer.point) * self.canvas.view.scale < 1.5
        ):  # On the line: no side is meant.
            hit = hit._replace(is_left=stiffening.is_inward_left(structure, hit.plate))
        return hit._replace(distance=self._distance(hit.line, pointer))

    def _distance(self, line: MidLine, pointer: Pointer) -> float:
        on_plate = pointer._replace(point=line.point(line.nearest(pointer.point)))
        return line.nearest(self.snapped(on_plate).point)


class RowTool(AlongTool):
    """Adds a row of stiffeners."""

    hint = "Click beside a plate to stiffen that side. Shift+click fills one bay; drag for any stretch."

    def enter(self, text: str) -> None:
        """A typed number is the count or the spacing, whichever the pattern goes by."""
        value, by_count = typed_number(text), self.editor.pen.pattern.rule == "count"
        if not 1 <= value <= (1_000 if by_count else 1e6) or (by_count and not value.is_integer()):
            raise InputError("give a count from 1 to 1000" if by_count else "give the spacing in millimetres")
        self.editor.set_pen(*(("count", int(value)) if by_count else ("spacing_mm", value)))

    def act(self, hit: PlateHit, span: Bay | None) -> None:
        def add(project: Project) -> Edit:
            project, bar = self.editor.pen.bar(project, hit.is_left)
            return stiffening.stiffen(
                project, hit.plate, self._spans(hit, span), bar, self.editor.pen.pattern
            )

        self.editor.apply("Add stiffeners", add)

    def paint_preview(self, painter: QPainter, view: Viewport, hit: PlateHit, span: Bay | None) -> str:
        blank = StiffenerRow(profile="", material="", first_mm=0)
        rows = [row for each in self._spans(hit, span) for row in self.editor.pen.pattern.fill(blank, each)]
        if not rows:
            return "no room at this spacing"
        self.paint_ticks(painter, view, hit, [at / 1000 for row in rows for at in row.positions_mm()])
        low, high = (f"{extreme(row.spacing_mm for row in rows):.0f}" for extreme in (min, max))
        return f"{sum(row.count for row in rows)} at {low if low == high else f'{low} to {high}'} mm"

    def _spans(self, hit: PlateHit, span: Bay | None) -> list[Bay]:
        if span:
            return [span]
        own = bays(self.editor.bench.shown.project, hit.plate)
        if self.pointer and self.pointer.modifiers & Qt.KeyboardModifier.ShiftModifier:
            at = hit.line.nearest(self.pointer.point)
            return [bay for bay in own if bay.start <= at <= bay.end][:1]
        return own


class StiffenerTool(AlongTool):
    """Adds a single stiffener."""

    hint = (
        "Click beside a plate for one stiffener, or point there and type millimetres from the plate's start."
    )

    def act(self, hit: PlateHit, span: Bay | None) -> None:
        def add(project: Project) -> Edit:
            project, bar = self.editor.pen.bar(project, hit.is_left)
            return stiffening.add_stiffener(project, hit.plate, hit.distance, bar)

        self.editor.apply("Add stiffener", add)

    def paint_preview(self, painter: QPainter, view: Viewport, hit: PlateHit, span: Bay | None) -> str:
        self.paint_ticks(painter, view, hit, [hit.distance])
        return super().paint_preview(painter, view, hit, span)


class OpeningTool(AlongTool):
    """Cuts an opening in a plate."""

    hint = "Click the middle of the opening, or drag along the plate from one edge of it to the other."

    def act(self, hit: PlateHit, span: Bay | None) -> None:
        self.editor.apply(
            "Cut opening", lambda project: plating.add_opening(project, hit.plate, *self._span(hit, span))
        )

    def paint_preview(self, painter: QPainter, view: Viewport, hit: PlateHit, span: Bay | None) -> str:
        low, high = self._span(hit, span)
        marks.paint_lines(painter, view, [hit.line.between(low, high)], theme.colour("green"), 6)
        return f"from {1000 * low:.0f} to {1000 * high:.0f} mm"

    def _span(self, hit: PlateHit, span: Bay | None) -> tuple[float, float]:
        half = self.editor.pen.opening_mm / 2000
        low, high = sorted((span.start, span.end) if span else (hit.distance - half, hit.distance + half))
        return min(max(low, 0.0), hit.line.length), max(min(high, hit.line.length), 0.0)


class SplitTool(AlongTool):
    """Splits a plate at a seam."""

    hint = "Click a plate where a seam belongs, or point at it and type millimetres from its start."

    def act(self, hit: PlateHit, span: Bay | None) -> None:
        self.editor.apply(
            "Split plate", lambda project: Edit(plating.split(project, {hit.plate: [hit.distance]}).project)
        )


class CornerTool(AlongTool):
    """Adds a hard corner, or removes or restores that of a junction."""

    hint = "Click the plating to add a hard corner, or a junction to remove or restore its own."

    def act(self, hit: PlateHit, span: Bay | None) -> None:
        point = folded_to_port(
            hit.line.point(min(max(hit.distance, 0), hit.line.length)), self.editor.section.mirror
        )

        def toggle(project: Project) -> Edit:
            project = corners.set_corners(project, [point], not corners.is_hard(project, point))
            return Edit(
                project, Selection(junctions=frozenset({point} if corners.node_at(project, point) else ()))
            )

        self.editor.apply("Change hard corner", toggle)

    def paint_preview(self, painter: QPainter, view: Viewport, hit: PlateHit, span: Bay | None) -> str:
        super().paint_preview(painter, view, hit, span)
        is_hard = corners.is_hard(self.editor.bench.shown.project, hit.line.point(hit.distance))
        return "remove this hard corner" if is_hard else "add a hard corner"
