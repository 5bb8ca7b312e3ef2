"""The cells of a section, named by their use."""

from __future__ import annotations

from typing import TYPE_CHECKING

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QBrush, QPainter

from hullgui.model.geometry import Vector
from hullgui.model.spaces import SpaceUse
from hullgui.presentation.checks.additions import cell_text
from hullgui.ui.app.theme import theme
from hullgui.ui.widgets.canvas.painting import area_path
from hullgui.ui.widgets.canvas.tool import Layer
from hullgui.ui.widgets.canvas.viewport import Viewport

if TYPE_CHECKING:
    from hullgui.assessment.checks.spaces.contents import CellSpace

_TINTS: dict[SpaceUse, str] = {"ballast": "sky", "cargo-oil": "orange", "fuel": "red", "fresh-water": "green"}


class SpacesLayer(Layer):
    """Tints the tanks, hatches the cells of unknown use, and names each cell that has room for its name."""

    def __init__(self) -> None:
        self.cells: list[tuple[CellSpace, Vector]] = []
        """Each with a point well within it."""
        self.chosen: list[int] = []

    def paint(self, painter: QPainter, view: Viewport) -> None:
        for index, (cell, point) in enumerate(self.cells):
            path = area_path(view, cell.outline)
            if cell.uses:
                painter.fillPath(path, theme.colour(_TINTS.get(cell.uses[0], "faint"), 45))
            if not cell.is_known:
                painter.fillPath(path, QBrush(theme.colour("warning", 110), Qt.BrushStyle.BDiagPattern))
            if index in self.chosen:
                painter.fillPath(path, theme.colour("accent", 110))
            _paint_name(painter, view.to_screen(point), path.boundingRect(), cell_text(cell))


def _paint_name(painter: QPainter, centre: QPointF, room: QRectF, text: str) -> None:
    box = QRectF(0, 0, painter.fontMetrics().horizontalAdvance(text) + 4, painter.fontMetrics().height())
    is_upright = box.width() > room.width()
    along, across = (room.height(), room.width()) if is_upright else (room.width(), room.height())
    if box.width() > along or box.height() > across:
        return
    box.moveCenter(QPointF())
    painter.save()
    painter.translate(centre)
    painter.rotate(-90 if is_upright else 0)
    painter.setPen(theme.colour("text"))
    painter.drawText(box, Qt.AlignmentFlag.AlignCenter, text)
    painter.restore()
