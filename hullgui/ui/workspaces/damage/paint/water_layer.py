"""The sea on the section at the hole."""

from __future__ import annotations

from typing import TYPE_CHECKING

from PySide6.QtCore import QLineF
from PySide6.QtGui import QPainter, QPen

from hullgui.ui.app.theme import theme
from hullgui.ui.widgets.canvas.painting import area_path
from hullgui.ui.widgets.canvas.tool import Layer
from hullgui.ui.widgets.canvas.viewport import Viewport

if TYPE_CHECKING:
    from hullgui.presentation.loads.hole_scene import SectionWater


class WaterLayer(Layer):
    """Paints her heeled waterline, and the water in the flooded compartments."""

    def __init__(self) -> None:
        self.water: SectionWater | None = None

    def appearance(self) -> object:
        return (self.water,)

    def paint(self, painter: QPainter, view: Viewport) -> None:
        if (water := self.water) is None:
            return
        painter.fillPath(area_path(view, water.flooded), theme.colour("sky", 22))
        painter.fillPath(area_path(view, water.inside), theme.colour("sky", 70))
        ends = [view.to_screen((y, water.height_m + water.slope * y)) for y in view.bounds[::2]]
        painter.setPen(QPen(theme.colour("sky"), 1.6 * theme.scale))
        painter.drawLine(QLineF(*ends))
