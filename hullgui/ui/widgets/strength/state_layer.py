"""The section coloured by the state of each element, with its neutral axis."""

from __future__ import annotations

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QLineF, QPointF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from hullgui.assessment.section.girder import Girder
from hullgui.model.figure import SectionFigure, Strokes, figure_of
from hullgui.model.geometry import Vector
from hullgui.runtime.arrays import Floats, Ints
from hullgui.strength.collapse.results import Collapse, neutral_axis_deg
from hullgui.strength.collapse.states import FibreStates, State
from hullgui.ui.app.theme import theme
from hullgui.ui.widgets.canvas import painting
from hullgui.ui.widgets.canvas.tool import Layer
from hullgui.ui.widgets.canvas.viewport import Viewport

STATE_STYLES = {
    State.ELASTIC: ("elastic", "steel"),
    State.YIELDED_IN_TENSION: ("yielded in tension", "sky"),
    State.YIELDED_IN_COMPRESSION: ("yielded in compression", "purple"),
    State.BUCKLED: ("buckled", "orange"),
}


class CollapseStep(NamedTuple):
    """One point of a collapse."""

    collapse: Collapse
    step: int
    states: FibreStates


class _Drawable(NamedTuple):
    plating: Strokes
    """Owned by fibres."""
    stiffener_fibre: Ints
    """For each stiffener of the section's figure; HIDDEN if it is lost."""


class StateLayer(Layer):
    """Paints a girder at one point of its collapse, and finds the element under a click."""

    def __init__(self) -> None:
        self.girder: Girder | None = None
        self.stage: CollapseStep | None = None
        self.element: int | None = None
        """The one that is being inspected."""

    @property
    def is_drawn(self) -> bool:
        return self.stage is not None or self.element is not None

    def element_at(self, point: Vector, reach: float) -> int | None:
        if self.girder is None:
            return None
        elements, plating = self.girder.elements, _drawable(self.girder).plating
        bars = Strokes(np.hstack([elements.bars.root, elements.bars.tip]), np.empty(0), elements.bars.fibre)
        distances = np.concatenate([plating.distances(point), bars.distances(point)])
        if not len(distances) or distances.min() > reach:
            return None
        return int(elements.fibre_element[np.concatenate([plating.owner, bars.owner])[distances.argmin()]])

    def paint(self, painter: QPainter, view: Viewport) -> None:
        if self.girder is None:
            return
        if self.element is not None:
            shade = np.where(self.girder.elements.fibre_element == self.element, 0, painting.HIDDEN)
            paint_fibres(painter, view, self.girder, shade, [theme.colour("green", 130)], 7.0)
        if self.stage is not None:
            colours = [theme.colour(role) for _, role in STATE_STYLES.values()]
            paint_fibres(painter, view, self.girder, self.stage.states.state, colours, 0.0)
            paint_neutral_axis(painter, view, self.stage.collapse.strain_planes[self.stage.step])
            painting.paint_key(
                painter, view, [(name, theme.colour(role)) for name, role in STATE_STYLES.values()]
            )


@lru_cache(maxsize=2)
def _drawable(girder: Girder) -> _Drawable:
    plating, bars = girder.elements.plating, girder.elements.bars
    length = np.hypot(*(plating.ends[:, 2:] - plating.ends[:, :2]).T)
    fibre = np.full(len(girder.elements.stiffeners) + 1, painting.HIDDEN)
    fibre[bars.stiffener] = bars.fibre
    fibre[-1] = painting.HIDDEN
    figure = figure_of(girder.structure)
    by_identity, by_key = _numbers(figure)
    drawn = [by_identity.get(id(bar)) or by_key.get(bar.key, -1) for bar in girder.elements.stiffeners]
    order = np.full(len(figure.stiffeners) + 1, -1)
    order[drawn] = np.arange(len(drawn))
    return _Drawable(
        Strokes(plating.ends, plating.area / np.maximum(length, 1e-12), plating.fibre), fibre[order[:-1]]
    )


@lru_cache(maxsize=1)
def _numbers(figure: SectionFigure) -> tuple[dict[int, int], dict[object, int]]:
    """Each stiffener's place in the figure. Most of a girder's are the same objects, which is quicker."""
    numbered = list(enumerate(figure.stiffeners))
    return {id(bar): number for number, bar in numbered}, {bar.key: number for number, bar in numbered}


def paint_fibres(
    painter: QPainter, view: Viewport, girder: Girder, shade: Ints, colours: list[QColor], halo: float
) -> None:
    """Paint each fibre in the colour that its `shade` indexes, widened by `halo` pixels."""
    (plating, fibre), bars = _drawable(girder), girder.elements.bars
    profile_shade = np.where(fibre == painting.HIDDEN, painting.HIDDEN, shade[fibre])
    painting.paint_profiles(
        painter, view, figure_of(girder.structure), profile_shade, colours, painting.PROFILE_PIXELS + halo
    )
    painting.paint_strokes(painter, view, plating, shade, colours, 3.0 + halo)
    for row in np.flatnonzero((bars.stiffener < 0) & (shade[bars.fibre] != painting.HIDDEN)):
        radius = math.sqrt(bars.area[row] / math.pi) + halo / view.scale
        painting.paint_lump(painter, view, tuple(bars.centroid[row]), radius, colours[shade[bars.fibre[row]]])


def paint_neutral_axis(painter: QPainter, view: Viewport, plane: Floats) -> None:
    """The strain at (y, z) is plane[0] + plane[1] y + plane[2] z."""
    strain, by_y, by_z = plane
    (y, z), gradient = view.centre, math.hypot(by_y, by_z)
    away = (strain + by_y * y + by_z * z) / gradient**2
    nearest = view.to_screen((y - away * by_y, z - away * by_z))
    angle = neutral_axis_deg(plane)
    along = QPointF(math.cos(math.radians(angle)), -math.sin(math.radians(angle)))
    reach = math.hypot(view.width, view.height) / 2
    painter.setPen(QPen(theme.colour("green"), 1.6 * theme.scale, Qt.PenStyle.DashLine))
    painter.drawLine(QLineF(nearest - along * reach, nearest + along * reach))
    if 0 < nearest.x() < view.width and 0 < nearest.y() < view.height:
        painting.paint_tag(painter, nearest + QPointF(14, -8), f"neutral axis, {angle:z.1f}°", "green")
