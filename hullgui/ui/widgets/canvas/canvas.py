"""A drawing surface in the section's coordinates, with zoom and pan."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from itertools import takewhile

from PySide6.QtCore import QEvent, QPointF, QSize, Qt, Signal
from PySide6.QtGui import (
    QContextMenuEvent,
    QHideEvent,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QPixmap,
    QResizeEvent,
    QShowEvent,
    QWheelEvent,
)
from PySide6.QtWidgets import QMenu, QSizePolicy, QWidget

from hullgui.ui.app.theme import theme
from hullgui.ui.widgets import pictures
from hullgui.ui.widgets.canvas.grid import GridLayer
from hullgui.ui.widgets.canvas.tool import DRAG_PIXELS, Layer, Pointer, Tool
from hullgui.ui.widgets.canvas.viewport import Bounds, Viewport

FIT_MARGIN = 48
"""Pixels left around a drawing that is fitted to the view."""
_AT_THE_FOOT = Qt.AlignmentFlag.AlignHCenter | Qt.AlignmentFlag.AlignBottom | Qt.TextFlag.TextWordWrap
_ZOOM_STEP = 1.25
_ZOOM_KEYS = {Qt.Key.Key_Plus: _ZOOM_STEP, Qt.Key.Key_Equal: _ZOOM_STEP, Qt.Key.Key_Minus: 1 / _ZOOM_STEP}
_PAN_KEYS = {
    Qt.Key.Key_Left: (40, 0),
    Qt.Key.Key_Right: (-40, 0),
    Qt.Key.Key_Up: (0, 40),
    Qt.Key.Key_Down: (0, -40),
}


class Canvas(QWidget):
    """A drawing to scale, made of layers and worked on with a tool.

    The wheel zooms, the middle or right button pans, and Home fits the view.
    """

    EMPTY_HOME: Bounds = (-25.0, -2.0, 25.0, 26.0)

    clicked = Signal(object)
    """The (y, z) of a click that a tool wants inspected."""

    def __init__(self, layers: Sequence[Layer] = ()) -> None:
        super().__init__()
        self.layers: list[Layer] = [GridLayer(), *layers]
        self.view = Viewport(400, 300)
        self.tool: Tool = LookTool(self)
        self._home = self.EMPTY_HOME
        self._is_home = True
        self._awaits_fit = False
        self._pressed_at: QPointF | None = None
        self._dragging = False
        self._pan_from: QPointF | None = None
        self._has_panned = False
        self._pictures: dict[bool, tuple[object, QPixmap]] = {}
        self.setMouseTracking(True)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self.setMinimumSize(220, 160)
        self.setAccessibleName("Section drawing")
        theme.changed.connect(self.update)

    def set_tool(self, tool: Tool) -> None:
        self.abandon()
        self.tool = tool
        self.setCursor(tool.cursor)

    def abandon(self) -> None:
        self._pressed_at, self._dragging = None, False
        self.tool.abandon()
        self.update()

    def set_view(self, view: Viewport) -> None:
        self.view, self._is_home = view, False
        self.update()

    def set_home(self, bounds: Bounds) -> None:
        """What `fit` shows. The view stays where it is."""
        self._home = bounds

    def fit(self) -> None:
        self.view, self._is_home = self.view.fitted(self._home, FIT_MARGIN * theme.scale), True
        self._awaits_fit = False
        self.update()

    def follow_mouse(self) -> None:
        """Show what a move of the mouse has changed."""
        self.update()

    def draw(self, painter: QPainter) -> None:
        """The drawing without the tool's marks."""
        painter.fillRect(self.rect(), theme.colour("surface"))
        self._paint(painter, self.layers)

    def menu(self, place: QPointF) -> QMenu:
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.tool.fill_menu(
            menu, Pointer(self.view.to_world(place), place, Qt.KeyboardModifier.NoModifier, False)
        )
        menu.addSeparator()
        menu.addAction("Fit to view\tHome", self.fit)
        pictures.add_picture_actions(menu, self, self.draw, "section")
        return menu

    def sizeHint(self) -> QSize:
        return QSize(560, 400)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            steady = list(takewhile(lambda layer: layer.appearance() is not None, self.layers))
            painter.drawPixmap(0, 0, self._backdrop_of(steady))
            self._paint(painter, [*self.layers[len(steady) :], self.tool])
            painter.setPen(theme.colour("muted"))
            room, hint = self.rect().adjusted(30, 0, -30, -self.fontMetrics().height() - 8), self.tool.hint
            painter.fillRect(painter.boundingRect(room, _AT_THE_FOOT, hint), theme.colour("surface", 220))
            painter.drawText(room, _AT_THE_FOOT, hint)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.view = replace(self.view, width=self.width(), height=self.height())
        # A banner that comes or goes must not move the drawing under the mouse.
        is_in_use = self.hasFocus() and self.underMouse() and event.size().width() == event.oldSize().width()
        if (is_in_use or self._pressed_at is not None) and event.oldSize().isValid():
            grown = event.size() - event.oldSize()
            self.view = self.view.panned(QPointF(-grown.width() / 2, -grown.height() / 2))
            self._awaits_fit = True
        elif self._is_home:
            self.fit()

    def leaveEvent(self, event: QEvent) -> None:
        """The drawing that kept still under the mouse may have been cropped meanwhile."""
        if self._awaits_fit and self._is_home and self._pressed_at is None:
            self.fit()

    def showEvent(self, event: QShowEvent) -> None:
        """The drawing may have grown or shrunk on another page."""
        if self._is_home:
            self.fit()

    def hideEvent(self, event: QHideEvent) -> None:
        self.abandon()

    def wheelEvent(self, event: QWheelEvent) -> None:
        self.set_view(self.view.zoomed(_ZOOM_STEP ** (event.angleDelta().y() / 120), event.position()))

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self._pressed_at, self._dragging = event.position(), False
            is_double = event.type() == event.Type.MouseButtonDblClick
            (self.tool.double_click if is_double else self.tool.press)(self._pointer(event))
            self.update()
        else:
            self._pan_from, self._has_panned = event.position(), False

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        place = event.position()
        if self._pan_from is not None:
            if self._has_panned or (place - self._pan_from).manhattanLength() > DRAG_PIXELS:
                self.set_view(self.view.panned(place - self._pan_from))
                self._pan_from, self._has_panned = place, True
            return
        if self._pressed_at is not None and (place - self._pressed_at).manhattanLength() > DRAG_PIXELS:
            self._dragging = True
        self.tool.move(self._pointer(event))
        self.follow_mouse()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if event.button() != Qt.MouseButton.LeftButton:
            self._pan_from = None
            if (
                event.button() == Qt.MouseButton.RightButton
                and not self._has_panned
                and self._pressed_at is None
            ):
                self.menu(event.position()).popup(event.globalPosition().toPoint())
        elif self._pressed_at is not None:
            pointer = self._pointer(event)
            self._pressed_at, self._dragging = None, False
            self.tool.release(pointer)
            self.update()

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        # The mouse opens the menu on release, because the right button also pans.
        if event.reason() == QContextMenuEvent.Reason.Keyboard:
            self.menu(QPointF(event.pos())).popup(event.globalPos())

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key = event.keyCombination().key()
        if self.tool.key(event):
            self.update()
        elif key == Qt.Key.Key_Escape:
            self.abandon()
        elif key == Qt.Key.Key_Home:
            self.fit()
        elif key in _ZOOM_KEYS:
            self.set_view(self.view.zoomed(_ZOOM_KEYS[key], QPointF(self.rect().center())))
        elif key in _PAN_KEYS:
            self.set_view(self.view.panned(QPointF(*_PAN_KEYS[key])))
        else:
            super().keyPressEvent(event)

    def _paint(self, painter: QPainter, layers: Sequence[Layer]) -> None:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setFont(self.font())
        for layer in layers:
            painter.save()
            layer.paint(painter, self.view)
            painter.restore()

    def _backdrop_of(self, layers: Sequence[Layer]) -> QPixmap:
        """The lowest layer is also kept by itself, because the grid outlasts every edit."""
        ratio, is_lowest = self.devicePixelRatioF(), len(layers) <= 1
        key = (self.view, ratio, theme.dark, theme.large, [layer.appearance() for layer in layers])
        if is_lowest not in self._pictures or self._pictures[is_lowest][0] != key:
            if is_lowest:
                picture = QPixmap(self.size() * ratio)
                picture.setDevicePixelRatio(ratio)
                picture.fill(theme.colour("surface"))
            else:
                picture = self._backdrop_of(layers[:1]).copy()
            with QPainter(picture) as painter:
                self._paint(painter, layers if is_lowest else layers[1:])
            self._pictures[is_lowest] = key, picture
        return self._pictures[is_lowest][1]

    def _pointer(self, event: QMouseEvent) -> Pointer:
        return Pointer(
            self.view.to_world(event.position()), event.position(), event.modifiers(), self._dragging
        )


class LookTool(Tool):
    """The tool for looking without editing. Drag to pan; a click is announced by the canvas."""

    def __init__(self, canvas: Canvas, hint: str = "") -> None:
        self.canvas = canvas
        self.hint = hint
        self._last = QPointF()

    def press(self, pointer: Pointer) -> None:
        self._last = pointer.place

    def move(self, pointer: Pointer) -> None:
        if pointer.dragging:
            self.canvas.set_view(self.canvas.view.panned(pointer.place - self._last))
            self._last = pointer.place

    def release(self, pointer: Pointer) -> None:
        if not pointer.dragging:
            self.canvas.clicked.emit(pointer.point)
