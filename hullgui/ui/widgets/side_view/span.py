"""A length of the ship that is dragged along her and resized by its ends: a hole, or a section's stretch."""

from __future__ import annotations

from typing import Literal, NamedTuple

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QPainter

from hullgui.presentation.ship.side import Range
from hullgui.ui.app.theme import theme
from hullgui.ui.widgets.canvas.painting import paint_tag
from hullgui.ui.widgets.canvas.tool import PICK_PIXELS
from hullgui.ui.widgets.side_view.frame import SideFrame
from hullgui.ui.widgets.side_view.painting import pen

Grip = Literal["aft", "fore", "whole"]


class SideSpan(NamedTuple):
    """What to draw, and how far it may be dragged."""

    x_m: Range
    z_m: Range | None = None
    """Without it, the whole depth."""
    role: str = "damage"
    is_movable: bool = True
    limits_m: Range | None = None
    """Without them, her ends."""

    def box(self, frame: SideFrame) -> QRectF:
        """In pixels, and within the hull's depth."""
        keel, deck = frame.z.values
        low, high = (min(max(z, keel), deck) for z in self.z_m or (keel, deck))
        return frame.box(self.x_m, (low, high)).adjusted(0, -3, 0, 3)

    def grip_at(self, frame: SideFrame, place: QPointF) -> Grip | None:
        """What a press here takes hold of. The ends leave the middle of a short one free."""
        box = self.box(frame)
        around = box.adjusted(-PICK_PIXELS, -PICK_PIXELS, PICK_PIXELS, PICK_PIXELS)
        if not (self.is_movable and around.contains(place)):
            return None
        inside = min(PICK_PIXELS, box.width() / 4)
        if place.x() < box.left() + inside:
            return "aft"
        return "fore" if place.x() > box.right() - inside else "whole"

    def dragged(self, frame: SideFrame, grip: Grip, by_m: float, stops_m: list[float]) -> Range:
        """Its ends after a drag. They keep to round values, and an end that is dragged alone to `stops_m`."""
        (aft, fore), (stern, bow) = self.x_m, self.limits_m or frame.x.values
        step = frame.x.step(1.0)
        if grip == "whole":
            moved = round((aft + by_m) / step) * step
            moved = max(min(moved, max(bow, fore) - (fore - aft)), min(stern, aft))
            return round(moved, 6), round(moved + fore - aft, 6)
        wanted = (aft if grip == "aft" else fore) + by_m
        near = [x for x in stops_m if abs(x - wanted) * frame.x.pixels_per_unit < PICK_PIXELS / 2]
        end = min(near, key=lambda x: abs(x - wanted), default=round(round(wanted / step) * step, 6))
        if grip == "aft":
            return min(max(end, stern), round(fore - step, 6)), fore
        return aft, max(min(end, bow), round(aft + step, 6))

    def paint(self, painter: QPainter, frame: SideFrame) -> None:
        box = self.box(frame)
        painter.setPen(pen(self.role, 1.5))
        painter.setBrush(theme.colour(self.role, 70 if self.z_m else 32))
        painter.drawRect(box)
        if not self.is_movable:
            return
        painter.setBrush(theme.colour("surface"))
        half = min(8 * theme.scale, box.height() / 2)
        for x in (box.left(), box.right()):
            painter.drawRoundedRect(QRectF(x - 2.5, box.center().y() - half, 5, 2 * half), 2, 2)
        text = f"{self.x_m[0]:.5g} to {self.x_m[1]:.5g} m"
        left = box.center().x() - painter.fontMetrics().horizontalAdvance(text) / 2 - 4
        paint_tag(painter, QPointF(left, frame.z.pixels[1] - 4), text, self.role)
