"""A user who clicks, drags and types at random. Seeded, so that a fault can be repeated."""

import random
from collections import Counter

from PySide6.QtCore import QPoint, Qt, QTimer
from PySide6.QtGui import QWheelEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractItemView,
    QAbstractSlider,
    QApplication,
    QComboBox,
    QHeaderView,
    QLineEdit,
    QMenu,
    QPlainTextEdit,
    QScrollBar,
    QTabBar,
    QWidget,
)

from hullgui.files.project_file import load
from hullgui.runtime.folders import SAMPLES
from hullgui.ui.app.pages import PageTabs
from hullgui.ui.app.workers import activity
from hullgui.ui.widgets.canvas.canvas import Canvas
from hullgui.ui.widgets.girder_view.view import GirderView
from hullgui.ui.widgets.plots.plot import Plot
from hullgui.ui.workspaces.section.checks.strengthen.dialog import StrengthenDialog
from tests.ui.driving import LEFT, PLAIN, type_into

TEXTS = [
    "0",
    "-1",
    "1",
    "2",
    "12,5",
    "0.3",
    "45",
    "800",
    "1e9",
    "1e-9",
    "nan",
    "",
    "x",
    "<b>a&b",
    "=1+1",
    "1 2",
]
KEYS = [
    getattr(Qt.Key, f"Key_{name}")
    for name in [
        *"VLARSXOHUBPFEM135",
        "Delete",
        "Escape",
        "Return",
        "Home",
        "Up",
        "Down",
        "Left",
        "Plus",
        "Space",
    ]
]
KINDS = (
    QAbstractButton,
    QLineEdit,
    QPlainTextEdit,
    QComboBox,
    QAbstractItemView,
    QAbstractSlider,
    QTabBar,
    Canvas,
    Plot,
    GirderView,
)
LEADING_BUTTONS = ("Strengthen…", "Run", "Cancel", "Labels")
"""Much lies behind these, so they are pressed more often."""


def _weight(widget):
    if isinstance(widget, QAbstractButton) and widget.text() in LEADING_BUTTONS:
        return 4
    return 12 if isinstance(widget, Canvas) else 4 if isinstance(widget, QAbstractItemView | QTabBar) else 1


class RoughUser:
    """File choosers and questions must be replaced before it starts, as they would wait for ever.

    With `pages`, as pairs of a workspace and a page, it keeps to those.
    """

    def __init__(self, window, seed, pages=()):
        self.window, self.pages = window, pages
        self.random = random.Random(seed)
        self.log, self.used = [], Counter()
        self._dismisser = QTimer(window, interval=30)
        self._dismisser.timeout.connect(self._dismiss)
        self._dismisser.start()
        self._open()

    def act(self):
        moves = {self._use: 80, self._turn: 7, self._undo: 5, self._redo: 2, self._wait: 5.5, self._open: 0.5}
        if dialog := self._dialog_in_use():
            moves = {self._use: 80, self._wait: 15, dialog.close: 5}
        self.random.choices(list(moves), list(moves.values()))[0]()
        QApplication.processEvents()
        self._dismiss()

    def _open(self):
        path = self.random.choice([None, *sorted(SAMPLES.glob("*.hull"))])
        self.log.append(f"open {path and path.name}")
        if path:
            self.window.files.replace(load(path))
        else:
            self.window.files.new()

    def _dialog_in_use(self):
        """Strengthen is worked in like a page. Other dialogs are closed at once."""
        dialog = QApplication.activeModalWidget()
        return dialog if isinstance(dialog, StrengthenDialog) else None

    def _turn(self):
        if self.pages:
            self.window.navigator.show_page(*self.random.choice(self.pages))
        else:
            self._turn_anywhere()
        self.log.append(f"turn to {type(self.window.navigator.current_page).__name__}")

    def _turn_anywhere(self):
        tabs = self.window.workspaces
        self.window.navigator.show_page(self.random.choice(tabs.titles + tabs.titles[:3]))
        if isinstance(tabs.current_page, PageTabs):
            tabs.current_page.show_page(
                self.random.choice(tabs.current_page.titles + tabs.current_page.titles[:1])
            )

    def _undo(self):
        self.log.append("undo")
        self.window.menus.undo.trigger()

    def _redo(self):
        self.log.append("redo")
        self.window.menus.redo.trigger()

    def _wait(self):
        activity.wait(0.3)

    def _dismiss(self):
        if popup := QApplication.activePopupWidget():
            actions = [action for action in popup.actions() if action.isEnabled() and not action.menu()]
            popup.close()
            if isinstance(popup, QMenu) and actions:
                action = self.random.choice(actions)
                self.log.append(f"menu {action.text()}")
                action.trigger()
        elif (dialog := QApplication.activeModalWidget()) and not self._dialog_in_use():
            dialog.close()

    def _place(self, widget):
        return QPoint(
            self.random.randrange(max(widget.width(), 1)), self.random.randrange(max(widget.height(), 1))
        )

    def _use(self):
        dialog = self._dialog_in_use()
        widgets = [
            widget
            for area in ([dialog] if dialog else [self.window.navigator.current_page, self.window.choices])
            for widget in area.findChildren(QWidget)
            if isinstance(widget, KINDS) and not isinstance(widget, QScrollBar | QHeaderView)
            if widget.isVisible() and widget.isEnabled()
        ]
        weights = [_weight(widget) for widget in widgets]
        if widgets:
            widget = self.random.choices(widgets, weights)[0]
            self.log.append(f"{type(widget).__name__} {widget.accessibleName() or widget.toolTip()[:50]}")
            self.used[type(dialog or self.window.navigator.current_page).__name__] += 1
            self._operate(widget)

    def _operate(self, widget):
        pick = self.random.choice
        if isinstance(widget, QAbstractButton):
            QTest.mouseClick(widget, LEFT, pos=QPoint(8, widget.height() // 2))
        elif isinstance(widget, QLineEdit | QPlainTextEdit):
            self.log.append(f"  type {(text := pick(TEXTS))!r}")
            type_into(widget, text)
        elif isinstance(widget, QComboBox):
            QTest.keyClick(widget, pick([Qt.Key.Key_Up, Qt.Key.Key_Down]))
        elif isinstance(widget, QAbstractItemView):
            self._operate_view(widget)
        elif isinstance(widget, Canvas):
            self._operate_canvas(widget)
        elif isinstance(widget, QTabBar):
            QTest.mouseClick(widget, LEFT, pos=widget.tabRect(self.random.randrange(widget.count())).center())
        elif isinstance(widget, Plot | GirderView):
            self._operate_picture(widget.view.viewport() if isinstance(widget, Plot) else widget)
        else:
            QTest.mouseClick(widget, LEFT, pos=self._place(widget))

    def _operate_picture(self, picture):
        choice, start, end = self.random.random(), self._place(picture), self._place(picture)
        if choice < 0.4:
            QTest.mouseClick(picture, LEFT, pos=start)
        elif choice < 0.5:
            QTest.mouseDClick(picture, LEFT, pos=start)
        elif choice < 0.75:
            turn = QPoint(0, self.random.choice([-360, 120, 1200]))
            held = Qt.MouseButton.NoButton, PLAIN, Qt.ScrollPhase.NoScrollPhase, False
            QApplication.sendEvent(
                picture, QWheelEvent(start, picture.mapToGlobal(start), QPoint(), turn, *held)
            )
        else:
            QTest.mousePress(picture, LEFT, pos=start)
            QTest.mouseMove(picture, end)
            QTest.mouseRelease(picture, LEFT, pos=end)

    def _operate_view(self, view):
        place = self._place(view.viewport())
        QTest.mouseClick(view.viewport(), LEFT, pos=QPoint(place.x(), place.y() // 2))
        QTest.keyClick(
            view, self.random.choice([Qt.Key.Key_F2, Qt.Key.Key_F2, Qt.Key.Key_Delete, Qt.Key.Key_Down])
        )
        for editor in view.findChildren(QLineEdit):
            if editor.isVisible():
                type_into(editor, self.random.choice(TEXTS))

    def _operate_canvas(self, canvas):
        choice, start, end = self.random.random(), self._place(canvas), self._place(canvas)
        drawing = getattr(getattr(canvas, "steel", None), "figure", None)
        if drawing and len(drawing.plating.ends) and self.random.random() < 0.6:
            ends, share = (
                self.random.choice(drawing.plating.ends.tolist()),
                self.random.choice([0, 0.37, 0.5]),
            )
            point = (ends[0] + share * (ends[2] - ends[0]), ends[1] + share * (ends[3] - ends[1]))
            place = canvas.view.to_screen(point).toPoint()
            start = place if canvas.rect().contains(place) else start
        if choice < 0.25:
            QTest.keyClick(canvas, self.random.choice(KEYS))
        elif choice < 0.35:
            QTest.mouseClick(canvas, Qt.MouseButton.RightButton, pos=start)
        elif choice < 0.4:
            QTest.mouseDClick(canvas, LEFT, pos=start)
        elif choice < 0.7:
            QTest.mouseMove(canvas, start)
            QTest.mouseClick(
                canvas, LEFT, self.random.choice([PLAIN, Qt.KeyboardModifier.ShiftModifier]), start
            )
        else:
            QTest.mousePress(canvas, LEFT, pos=start)
            for place in ((start + end) / 2, end):
                QTest.mouseMove(canvas, place)
                if self.random.random() < 0.05:
                    self._undo()
            QTest.mouseRelease(canvas, LEFT, pos=end)
