"""Canvases that show a section."""

from __future__ import annotations

from collections.abc import Mapping

import shapely
from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QPainter, QPaintEvent, QPen

from hullgui.damage.outlines import cutters
from hullgui.model.damage import Damage
from hullgui.model.figure import SectionFigure, figure_of
from hullgui.model.geometry import Vector
from hullgui.model.project import Project
from hullgui.ui.app.theme import theme
from hullgui.ui.app.workbench import Workbench
from hullgui.ui.widgets.canvas.canvas import Canvas
from hullgui.ui.widgets.canvas.painting import area_path, paint_figure
from hullgui.ui.widgets.canvas.tool import Layer
from hullgui.ui.widgets.canvas.viewport import Viewport

_FRAME_MS = 20


def smallest_at(outlines: Mapping[int, shapely.Geometry], point: Vector) -> int | None:
    """The key of the smallest outline that holds a point, as a click among overlapping spaces means it."""
    hit = [key for key, outline in outlines.items() if shapely.intersects_xy(outline, *point)]
    return min(hit, key=lambda key: shapely.area(outlines[key]), default=None)


class SteelLayer(Layer):
    """The section in one colour. With no `role`, another layer is drawing it."""

    def __init__(self) -> None:
        self.figure: SectionFigure | None = None
        self.role: str | None = "steel"

    def appearance(self) -> object:
        return self.figure, self.role

    def paint(self, painter: QPainter, view: Viewport) -> None:
        if self.figure and self.role:
            paint_figure(painter, view, self.figure, theme.colour(self.role))


class DamageLayer(Layer):
    """Paints the shapes of a damage over the section."""

    def __init__(self) -> None:
        self.damage: Damage | None = None

    def paint(self, painter: QPainter, view: Viewport) -> None:
        for cutter in cutters(self.damage) if self.damage else ():
            painter.setPen(QPen(theme.colour("damage"), 1.2))
            painter.setBrush(theme.colour("damage", round(20 + 40 * (1 - cutter.keeps))))
            painter.drawPath(area_path(view, cutter.area))


class SectionCanvas(Canvas):
    """Shows any project and damage. Append to `layers` to draw over them."""

    def __init__(self) -> None:
        self.steel = SteelLayer()
        self.damage_layer = DamageLayer()
        super().__init__([self.steel, self.damage_layer])

    def display(self, project: Project, damage: Damage | None = None) -> None:
        self.steel.figure = figure_of(project.structure) if project.section else None
        self.damage_layer.damage = damage
        self.set_home((self.steel.figure and self.steel.figure.bounds) or self.EMPTY_HOME)
        self.follow_mouse()


class LiveCanvas(SectionCanvas):
    """Follows the workbench's shown section and damage, and fits its view to each project that is opened."""

    def __init__(self, bench: Workbench) -> None:
        super().__init__()
        self.bench = bench
        self._frame = QTimer(self, singleShot=True, interval=_FRAME_MS, timerType=Qt.TimerType.PreciseTimer)
        self._frame.timeout.connect(self.update)
        bench.changed.connect(self._follow)
        bench.section_changed.connect(self.abandon)
        bench.document.replaced.connect(self._start_afresh)
        self._start_afresh()

    def follow_mouse(self) -> None:
        """While new results are on their way, they get a moment to share the frame."""
        if not self.bench.live.worker.busy:
            self.update()
        elif not self._frame.isActive():
            self._frame.start()

    def paintEvent(self, event: QPaintEvent) -> None:
        if event.rect() == self.rect():
            self._frame.stop()
        super().paintEvent(event)

    def _follow(self) -> None:
        project, damage, drawn = self.bench.shown.project, self.bench.damage, self.damage_layer.damage
        is_only_moved = damage and drawn and damage.x_m != drawn.x_m and damage.shapes == drawn.shapes
        if is_only_moved and project.section and figure_of(project.structure) is self.steel.figure:
            self.damage_layer.damage = damage  # A move along the ship changes nothing in this picture.
        else:
            self.display(project, damage)

    def _start_afresh(self) -> None:
        self.abandon()
        self._follow()
        self.fit()
