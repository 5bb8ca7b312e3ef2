"""The side view itself: what it shows, and the mouse and keys."""

from __future__ import annotations

from collections.abc import Collection
from typing import NamedTuple

from PySide6.QtCore import QLineF, QPointF, QRectF, QSize, Qt, Signal
from PySide6.QtGui import (
    QContextMenuEvent,
    QHideEvent,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QPixmap,
)
from PySide6.QtWidgets import QMenu, QSizePolicy, QWidget

from hullgui.presentation.ship.side import Range, ShipProfile, SideChart
from hullgui.ui.app.theme import theme
from hullgui.ui.widgets import pictures
from hullgui.ui.widgets.canvas.tool import DRAG_PIXELS
from hullgui.ui.widgets.side_view import painting
from hullgui.ui.widgets.side_view.frame import SideFrame, lay_out
from hullgui.ui.widgets.side_view.painting import pen
from hullgui.ui.widgets.side_view.span import Grip, SideSpan
from hullgui.ui.widgets.text import tooltip

_CURSORS = {
    None: Qt.CursorShape.ArrowCursor,
    "aft": Qt.CursorShape.SizeHorCursor,
    "fore": Qt.CursorShape.SizeHorCursor,
    "whole": Qt.CursorShape.OpenHandCursor,
}
_ARROWS = {Qt.Key.Key_Left: -1, Qt.Key.Key_Right: 1}


class _Press(NamedTuple):
    place: QPointF
    span: SideSpan | None
    grip: Grip | None


class SideView(QWidget):
    """The ship from the side, bow to the right. It holds no data of the project: its page shows each edit.

    The profile is kept as a picture, and the results over it as another, so that the span can follow a drag.
    """

    clicked = Signal(float, float)
    """The x and z of a click, in metres. Above and below the hull, z is beyond her."""
    span_previewed = Signal(object)
    """The span's (aft, fore) while it is dragged."""
    span_committed = Signal(object)
    """Its (aft, fore) when it is let go, or moved by a key."""
    span_cancelled = Signal()

    def __init__(self, tip: str = "") -> None:
        super().__init__()
        self.profile: ShipProfile | None = None
        self.message = ""
        self.flooded: Collection[int] = ()
        self.opened: Collection[int] = ()
        self.chosen: Collection[int] = ()
        self.waterline_m: Range | None = None
        self.span: SideSpan | None = None
        self.chart: SideChart | None = None
        self.cut_x_m: float | None = None
        self._intact_waterline_m: Range | None = None
        self._press: _Press | None = None
        self._dragged: SideSpan | None = None
        self._backdrop = QPixmap()
        self._backdrop_key: object = None
        self._picture: QPixmap | None = None
        self.setToolTip(tooltip(tip))
        self.setAccessibleName("Side view")
        self.setMouseTracking(True)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self.setMinimumSize(260, 140)
        theme.changed.connect(self.update)

    @property
    def view(self) -> SideFrame:
        """The mapping to the screen. There is one only while a profile is shown."""
        assert self.profile is not None
        return lay_out(self.profile, QRectF(self.rect()), self.fontMetrics().height(), self.chart is not None)

    def show_profile(self, profile: ShipProfile) -> None:
        self.profile, self.message = profile, ""
        self.update()

    def show_flooding(self, flooded: Collection[int], opened: Collection[int] = ()) -> None:
        """Fill the flooded compartments, and outline those that the damage opens."""
        self.flooded, self.opened = flooded, opened
        self._redraw()

    def show_waterline(self, now_m: Range | None, intact_m: Range | None = None) -> None:
        """Each is the sea's height at the profile's two ends, on the centreline."""
        self.waterline_m, self._intact_waterline_m = now_m, intact_m
        self._redraw()

    def show_span(self, span: SideSpan | None) -> None:
        """A hole or a stretch. During a drag, the view shows where the mouse has it."""
        if span != self.span:
            self.span = span
            self.update()

    def show_chart(self, chart: SideChart | None) -> None:
        self.chart = chart
        self._redraw()

    def show_cut(self, x_m: float | None, chosen: Collection[int] = ()) -> None:
        """Mark the place of the section that is shown elsewhere, and the chosen compartments."""
        self.cut_x_m, self.chosen = x_m, chosen
        self._redraw()

    def say(self, message: str) -> None:
        """Show a message in place of the ship."""
        self.abandon()
        self.profile, self.message = None, message
        self.update()

    def abandon(self) -> None:
        """Drop a drag that is under way."""
        was_dragging, self._press, self._dragged = self._dragged is not None, None, None
        if was_dragging:
            self.span_cancelled.emit()
            self.update()

    def draw(self, painter: QPainter) -> None:
        """The whole picture, as it is saved."""
        self._paint_steady(painter)
        self._paint_results(painter)
        self._paint_span(painter)

    def sizeHint(self) -> QSize:
        return QSize(640, 220)

    def paintEvent(self, event: QPaintEvent) -> None:
        ratio = self.devicePixelRatioF()
        key = (self.profile, self.message, self.size(), ratio, theme.dark, theme.large, self.chart is None)
        if key != self._backdrop_key:
            self._backdrop_key, self._backdrop = key, QPixmap(self.size() * ratio)
            self._backdrop.setDevicePixelRatio(ratio)
            with QPainter(self._backdrop) as painter:
                self._paint_steady(painter)
            self._picture = None
        if self._picture is None:
            self._picture = self._backdrop.copy()
            with QPainter(self._picture) as painter:
                painter.setFont(self.font())
                self._paint_results(painter)
        with QPainter(self) as painter:
            painter.drawPixmap(0, 0, self._picture)
            self._paint_span(painter)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton and self.profile:
            self._press = _Press(event.position(), self.span, self._grip_at(event.position()))

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        press, place = self._press, event.position()
        if press is None:
            self.setCursor(_CURSORS[self._grip_at(place)])
        elif press.span and press.grip and self.profile:
            by = place.x() - press.place.x()
            if self._dragged is None and abs(by) <= DRAG_PIXELS:
                return
            frame, stops = self.view, self.profile.bulkheads_m()
            ends = press.span.dragged(frame, press.grip, by / frame.x.pixels_per_unit, stops)
            if self._dragged is None or ends != self._dragged.x_m:
                self._dragged = press.span._replace(x_m=ends)
                self.update()
                self.span_previewed.emit(ends)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if event.button() != Qt.MouseButton.LeftButton or self._press is None:
            return
        dragged, self._press, self._dragged = self._dragged, None, None
        self.update()
        if dragged:
            self.span_committed.emit(dragged.x_m)
        elif self.profile:
            frame, place = self.view, event.position()
            x_m = min(max(frame.x.to_value(place.x()), frame.x.values[0]), frame.x.values[1])
            self.clicked.emit(x_m, frame.z.to_value(place.y()))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """The arrows move the span, and with Shift its fore end."""
        key, span = event.keyCombination().key(), self.span
        if key == Qt.Key.Key_Escape and self._press:
            self.abandon()
        elif key in _ARROWS and span and span.is_movable and self.profile and not self._press:
            grip: Grip = "fore" if event.modifiers() & Qt.KeyboardModifier.ShiftModifier else "whole"
            by_m = _ARROWS[key] * 5 * self.view.x.step(1.0)
            self.span_committed.emit(span.dragged(self.view, grip, by_m, []))
        else:
            super().keyPressEvent(event)

    def hideEvent(self, event: QHideEvent) -> None:
        self.abandon()

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        pictures.add_picture_actions(menu, self, self.draw, "side view")
        menu.popup(event.globalPos())

    def _redraw(self) -> None:
        self._picture = None
        self.update()

    def _grip_at(self, place: QPointF) -> Grip | None:
        return self.span.grip_at(self.view, place) if self.span and self.profile else None

    def _paint_steady(self, painter: QPainter) -> None:
        painter.fillRect(self.rect(), theme.colour("surface"))
        painter.setFont(self.font())
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        if self.profile is None:
            painter.setPen(theme.colour("muted"))
            flags = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap
            painter.drawText(self.rect().adjusted(16, 0, -16, 0), flags, self.message)
            return
        frame = self.view
        painting.paint_axes(painter, frame)
        painting.paint_stretches(painter, frame, self.profile.stretches)
        painting.paint_hull(painter, frame, self.profile)

    def _paint_results(self, painter: QPainter) -> None:
        if (profile := self.profile) is None:
            return
        frame = self.view
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painting.paint_spaces(painter, frame, profile, self.flooded, 150, pen("blue"))
        painting.paint_spaces(painter, frame, profile, self.opened, 0, pen("damage", 1.5, "dashed"))
        painting.paint_spaces(painter, frame, profile, self.chosen, 40, pen("accent", 3))
        for draughts, is_earlier in ((self._intact_waterline_m, True), (self.waterline_m, False)):
            if draughts:
                painting.paint_waterline(painter, frame, draughts, is_earlier)
        if self.cut_x_m is not None:
            x = frame.x.to_pixel(self.cut_x_m)
            painter.setPen(pen("purple", 1.5, "dashed"))
            painter.drawLine(QLineF(x, frame.hull.top(), x, frame.hull.bottom()))
        if self.chart:
            painting.paint_chart(painter, frame, self.chart)

    def _paint_span(self, painter: QPainter) -> None:
        if self.profile and (span := self._dragged or self.span):
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            span.paint(painter, self.view)
