"""Copying and saving what a plot or a drawing shows."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QBuffer, QRect, Qt
from PySide6.QtGui import QGuiApplication, QImage, QPainter
from PySide6.QtSvg import QSvgGenerator
from PySide6.QtWidgets import QMenu, QWidget

from hullgui.files.safe_io import write_atomically
from hullgui.runtime.errors import InputError
from hullgui.ui.widgets import dialogs

Draw = Callable[[QPainter], None]
"""Draws the picture in the widget's own coordinates."""

_PIXELS_PER_POINT = 2


def image(widget: QWidget, draw: Draw) -> QImage:
    """Paint a widget's drawing into a sharp picture with a transparent ground."""
    picture = QImage(widget.size() * _PIXELS_PER_POINT, QImage.Format.Format_ARGB32_Premultiplied)
    picture.setDevicePixelRatio(_PIXELS_PER_POINT)
    picture.fill(Qt.GlobalColor.transparent)
    with QPainter(picture) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        draw(painter)
    return picture


def save_picture(widget: QWidget, draw: Draw, path: Path) -> None:
    """Save a widget's drawing as SVG or PNG, by the extension."""
    buffer = QBuffer()
    buffer.open(QBuffer.OpenModeFlag.WriteOnly)
    if path.suffix.lower() == ".svg":
        generator = QSvgGenerator()
        generator.setOutputDevice(buffer)
        generator.setSize(widget.size())
        generator.setResolution(widget.logicalDpiX())
        generator.setViewBox(QRect(0, 0, widget.width(), widget.height()))
        with QPainter(generator) as painter:
            draw(painter)
    else:
        image(widget, draw).save(buffer, "PNG")  # type: ignore[call-overload]
    write_atomically(path, bytes(buffer.data().data()))


def add_picture_actions(menu: QMenu, widget: QWidget, draw: Draw, name: str) -> None:
    """Add to a menu the actions that copy and save a widget's drawing."""

    def save(path: Path) -> None:
        save_picture(widget, draw, path)

    menu.addAction("Copy picture", lambda: QGuiApplication.clipboard().setImage(image(widget, draw)))
    menu.addAction("Save as PNG…", lambda: save_as(widget, "PNG picture (*.png)", f"{name}.png", save))
    menu.addAction("Save as SVG…", lambda: save_as(widget, "SVG picture (*.svg)", f"{name}.svg", save))


def save_as(widget: QWidget, filters: str, name: str, save: Callable[[Path], None]) -> None:
    """Ask for a file and save to it; a failure is shown in a dialog."""
    if path := dialogs.file_to_save(widget, "Save as", filters, name):
        try:
            save(path)
        except InputError as error:
            dialogs.show_error(widget, "Not saved", str(error))
