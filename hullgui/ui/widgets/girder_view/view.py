"""A mesh in three dimensions, which the mouse turns, moves and zooms."""

from __future__ import annotations

import threading
from functools import partial

from PySide6.QtCore import QPointF, QRect, QRectF, QSize, Qt, QTimer
from PySide6.QtGui import (
    QColor,
    QContextMenuEvent,
    QGuiApplication,
    QImage,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QResizeEvent,
    QWheelEvent,
)
from PySide6.QtWidgets import QMenu, QSizePolicy, QWidget

from hullgui.presentation.shell.scene import BANDS, BandScale, Camera, MeshScene
from hullgui.runtime.progress import Progress
from hullgui.ui.app.theme import theme
from hullgui.ui.app.workers import Worker
from hullgui.ui.widgets import pictures
from hullgui.ui.widgets.girder_view.probe import has_opengl
from hullgui.ui.widgets.text import tooltip

_DEGREES_PER_PIXEL = 0.4
_KEY_DEGREES = 10.0
_ZOOM_PER_NOTCH = 1.25
_ZOOMS = (0.3, 200.0)
_SETTLED_MS = 150
_MARGIN = 8
_KEY_TURNS: dict[int, tuple[int, int]] = {
    Qt.Key.Key_Left: (1, 0),
    Qt.Key.Key_Right: (-1, 0),
    Qt.Key.Key_Up: (0, -1),
    Qt.Key.Key_Down: (0, 1),
}
_KEY_ZOOMS: dict[int, int] = {Qt.Key.Key_Plus: 1, Qt.Key.Key_Equal: 1, Qt.Key.Key_Minus: -1}
_VIEWS = {"Reset view": Camera(), "From ahead": Camera(0, 0, 0.9), "From below": Camera(elevation_deg=-24)}


class GirderView(QWidget):
    """Shows a scene, a fixed picture or a message, with a caption and a colour bar.

    OpenGL draws the scene once it is known to work. Until then, and without it, a worker draws it.
    """

    def __init__(self) -> None:
        super().__init__()
        self.scene: MeshScene | None = None
        self.scale: BandScale | None = None
        self.camera = Camera()
        self.caption = self.message = ""
        self.picture = QImage()
        self.uses_opengl = False
        self._is_outdated = False
        self._grabbed = QPointF()
        self._painter = Worker(self, "Drawing the shell model", follow=True)
        self._painter.finished.connect(self._take_picture)
        self._settled = QTimer(self, singleShot=True, interval=_SETTLED_MS)
        self._settled.timeout.connect(self._draw_finely)
        self.setMinimumSize(240, 180)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setAccessibleName("3D view")
        self.setToolTip(
            tooltip("Drag to turn, Shift-drag to move, and scroll to zoom. Double-click to reset the view.")
        )
        theme.changed.connect(self.update)
        threading.Thread(target=self._probe, args=[QGuiApplication.platformName()], daemon=True).start()

    def show_scene(self, scene: MeshScene, caption: str) -> None:
        self.caption, self.message = caption, ""
        if scene is not self.scene:
            if self.scene is None:
                self.picture = QImage()
            self.scene, self.scale, self._is_outdated = scene, scene.scale, True
        self.update()

    def show_picture(self, png: bytes, scale: BandScale, caption: str) -> None:
        self.say("")
        self.picture.loadFromData(png, "PNG")
        self.scale, self.caption = scale, caption

    def say(self, message: str) -> None:
        """Empty the view, and show a message in its place."""
        self._painter.drop()
        self.scene = self.scale = None
        self.picture, self.caption, self.message = QImage(), "", message
        self.update()

    def look(self, camera: Camera) -> None:
        self.camera, self._is_outdated = camera, True
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        if self._is_outdated:
            self._is_outdated = False
            self._draw_scene()
        with QPainter(self) as painter:
            self._paint(painter)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._is_outdated = True

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._grabbed = event.position()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        step, self._grabbed = event.position() - self._grabbed, event.position()
        if self.scene is None:
            return
        if event.buttons() == Qt.MouseButton.LeftButton and not event.modifiers():
            self.look(self.camera.turned(-step.x() * _DEGREES_PER_PIXEL, step.y() * _DEGREES_PER_PIXEL))
        else:
            step *= self._metres_per_pixel(self.scene)
            self.look(self.camera.moved(-step.x(), step.y()))

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        self.look(Camera())

    def wheelEvent(self, event: QWheelEvent) -> None:
        self._zoom(event.angleDelta().y() / 120, event.position() - QRectF(self._stage()).center())

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if turn := _KEY_TURNS.get(event.key()):
            self.look(self.camera.turned(turn[0] * _KEY_DEGREES, turn[1] * _KEY_DEGREES))
        elif notches := _KEY_ZOOMS.get(event.key()):
            self._zoom(notches, QPointF())
        elif event.key() == Qt.Key.Key_Home:
            self.look(Camera())
        else:
            super().keyPressEvent(event)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        for name, camera in _VIEWS.items() if self.scene else ():
            menu.addAction(name, partial(self.look, camera))
        menu.addSeparator()
        pictures.add_picture_actions(menu, self, self._paint, "shell model")
        menu.popup(event.globalPos())

    def _probe(self, platform: str) -> None:
        self.uses_opengl = has_opengl(platform)

    def _zoom(self, notches: float, about: QPointF) -> None:
        """The point under the mouse, `about` pixels from the middle, stays where it is."""
        if self.scene:
            zoom = min(max(self.camera.zoom * _ZOOM_PER_NOTCH**notches, _ZOOMS[0]), _ZOOMS[1])
            about *= self._metres_per_pixel(self.scene) * (1 - self.camera.zoom / zoom)
            self.look(self.camera.moved(about.x(), -about.y())._replace(zoom=zoom))

    def _metres_per_pixel(self, scene: MeshScene) -> float:
        return 1 / self.camera.pixels_per_m(scene.bounds, self._stage().width(), self._stage().height())

    def _stage(self) -> QRect:
        """The room between the caption and the colour bar."""
        line = self.fontMetrics().height()
        return self.rect().adjusted(0, 2 * line + _MARGIN, 0, -2 * line - _MARGIN)

    def _pixels(self) -> QSize:
        return (self._stage().size() * self.devicePixelRatioF()).expandedTo(QSize(1, 1))

    def _draw_scene(self) -> None:
        if self.scene and self.uses_opengl:
            try:
                from hullgui.ui.widgets.girder_view.opengl import opengl_painter

                self.picture = opengl_painter().picture(self.scene, self.camera, self._pixels())
                self._painter.drop()
                return
            except Exception:  # A driver can still fail later, as when a remote desktop takes over.
                self.uses_opengl = False
        self._draw_plainly(1)
        self._settled.start()

    def _draw_finely(self) -> None:
        if not self.uses_opengl and self.devicePixelRatioF() < 2:
            self._draw_plainly(2)

    def _draw_plainly(self, fineness: int) -> None:
        scene, camera, size = self.scene, self.camera, self._pixels()
        if scene is None:
            return

        def work(_: Progress) -> QImage:
            from hullgui.presentation.shell.raster import plain_picture  # numba loads slowly.

            pixels = plain_picture(scene, camera, size.width(), size.height(), fineness)
            form = QImage.Format.Format_RGBA8888_Premultiplied
            return QImage(pixels.data, pixels.shape[1], pixels.shape[0], form).copy()

        self._painter.submit(work)

    def _take_picture(self, picture: QImage) -> None:
        self.picture = picture
        self.update()

    def _paint(self, painter: QPainter) -> None:
        painter.fillRect(self.rect(), theme.colour("surface"))
        if not self.picture.isNull():
            place = QRect(self._stage())
            place.setSize(self.picture.size().scaled(place.size(), Qt.AspectRatioMode.KeepAspectRatio))
            place.moveCenter(self._stage().center())
            painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
            painter.drawImage(place, self.picture)
        painter.setFont(self.font())
        painter.setPen(theme.colour("muted"))
        inside, wrap = self.rect().adjusted(_MARGIN, _MARGIN // 2, -_MARGIN, 0), Qt.TextFlag.TextWordWrap
        painter.drawText(inside, Qt.AlignmentFlag.AlignTop | wrap, self.caption)
        painter.drawText(inside, Qt.AlignmentFlag.AlignCenter | wrap, self.message)
        if self.scale:
            self._paint_bar(painter, self.scale)

    def _paint_bar(self, painter: QPainter, scale: BandScale) -> None:
        metrics = self.fontMetrics()
        line, label = metrics.height(), metrics.horizontalAdvance(scale.label) + _MARGIN
        band = max(min((self.width() - label - 3 * line) // BANDS, line + 2), 2)
        left, top = (self.width() + label - band * BANDS - line) // 2, self.height() - 2 * line - 2
        painter.setPen(theme.colour("text"))
        painter.drawText(QRect(left - label, top, label, line), Qt.AlignmentFlag.AlignVCenter, scale.label)
        for index, colour in enumerate(scale.colours.tolist()):
            painter.fillRect(left + index * band, top + 2, band, line - 4, QColor(*colour))
        for share, text in scale.ticks:
            box = QRectF(left + share * band * BANDS - 3 * line, top + line, 6 * line, line)
            painter.drawText(box, Qt.AlignmentFlag.AlignCenter, text)
