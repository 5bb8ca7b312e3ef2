"""Driving the window as a user would."""

import atexit
import shutil
import tempfile
import time

import numpy as np
from PySide6.QtCore import QEvent, QSettings, QStandardPaths, Qt
from PySide6.QtGui import QImage
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from hullgui.ui.app.application import prepare
from hullgui.ui.app.workers import activity

LEFT = Qt.MouseButton.LeftButton
PLAIN = Qt.KeyboardModifier.NoModifier


def prepare_apart(application):
    """Prepare the application so that it never touches the user's own settings or unsaved work."""
    scratch = tempfile.mkdtemp(prefix="hullgui-settings-")
    atexit.register(shutil.rmtree, scratch, ignore_errors=True)
    QStandardPaths.setTestModeEnabled(True)
    QSettings.setDefaultFormat(QSettings.Format.IniFormat)
    QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, scratch)
    prepare(application)


def settle(timeout=180):
    """Wait until no worker is running. The limit is only against a hang: a first run compiles."""
    deadline = time.monotonic() + timeout
    while True:
        QApplication.processEvents()
        QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
        if not activity.running:
            QApplication.processEvents()
            if not activity.running:
                return
        assert time.monotonic() < deadline, [worker.label for worker in activity.running]
        activity.wait(0.02)


def open_page(window, project, workspace, page=""):
    """Open a project, bring a page to the front, wait for its results and return it."""
    window.bench.document.open(project)
    shown = window.navigator.show_page(workspace, page)
    settle()
    return shown


def pixel(canvas, point):
    return canvas.view.to_screen(point).toPoint()


def click(canvas, point, modifiers=PLAIN):
    """At (y, z) in metres."""
    QTest.mouseMove(canvas, pixel(canvas, point))
    QTest.mouseClick(canvas, LEFT, modifiers, pixel(canvas, point))


def drag(canvas, *points, release=True, modifiers=PLAIN):
    """Press at the first (y, z) in metres, and move through the others."""
    places = [pixel(canvas, point) for point in points]
    QTest.mousePress(canvas, LEFT, modifiers, places[0])
    for place in places[1:]:
        QTest.mouseMove(canvas, place)
        QApplication.processEvents()
    if release:
        QTest.mouseRelease(canvas, LEFT, modifiers, places[-1])


def type_into(field, text):
    field.setFocus()
    field.selectAll()
    QTest.keyClicks(field, text)
    QTest.keyClick(field, Qt.Key.Key_Return)


def press(button):
    """Click a button, and wait for what it starts."""
    settle()
    QTest.mouseClick(button, LEFT)
    settle()


def type_cell(table, row, key, text):
    """Type into a cell of an editable table, and wait for what that starts."""
    table.go_to(row, key)
    table.edit(table.currentIndex())
    type_into(table.indexWidget(table.currentIndex()), text)
    settle()


def plain(label):
    return label.text().replace("\N{NO-BREAK SPACE}", " ")


def pixels_of(widget, colour, tolerance=30):
    """A mask, by row and column, of where the widget is drawn in about this colour."""
    image = widget.grab().toImage().convertToFormat(QImage.Format.Format_RGBA8888)
    rgb = np.array(image.constBits()).reshape(image.height(), image.width(), 4)[:, :, :3].astype(int)
    return np.abs(rgb - colour.getRgb()[:3]).max(axis=2) <= tolerance
