"""The Help menu: manual, tour and lessons."""

from __future__ import annotations

from functools import partial

from PySide6.QtCore import QEvent, QObject, QSettings, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QApplication, QDialog, QMainWindow, QMenu, QWidget

import hullgui
from hullgui.ui.app.help.coach import Coach
from hullgui.ui.app.help.lessons import lessons
from hullgui.ui.app.help.manual import Manual, topic_in_front
from hullgui.ui.app.shell.gallery import Gallery
from hullgui.ui.app.shell.menus import add_action
from hullgui.ui.app.shell.navigator import Navigator
from hullgui.ui.widgets import dialogs
from hullgui.ui.widgets.fields import button
from hullgui.ui.widgets.layouts import holder, row
from hullgui.ui.widgets.text import Banner


class HelpMenu(QObject):
    """Offers the manual, the tour and the lessons, in the menu bar and in the gallery."""

    def __init__(self, window: QMainWindow, gallery: Gallery, navigator: Navigator, coach: Coach) -> None:
        super().__init__(window)
        self._window, self._navigator, self._coach = window, navigator, coach
        menu = window.menuBar().addMenu("&Help")
        add_action(menu, "&Manual for this view", self.open_manual, "F1")
        add_action(menu, "&Tour", self.start_tour)
        self.lessons = QMenu("&Lessons", window)
        for lesson in lessons()[1:]:
            add_action(self.lessons, lesson.title, partial(coach.start, lesson))
        menu.addMenu(self.lessons)
        menu.addSeparator()
        add_action(menu, "&About", self._about)

        chooser = button("Lessons", "Short lessons that lead through a sample.", lambda: None)
        chooser.setMenu(self.lessons)
        gallery.header.addWidget(chooser)
        banner = Banner()
        banner.say("New here? The tour opens a tanker and shows you round in a few minutes.")
        self.tour = button("Take the tour", "It is in the Help menu too.", self.start_tour, primary=True)
        self.invitation = holder(
            row((banner, 1), self.tour, button("No thanks", "Hide this.", self._stop_inviting))
        )
        gallery.content.insertWidget(1, self.invitation)
        self.invitation.setHidden(QSettings().contains("toured"))
        application = QApplication.instance()
        assert isinstance(application, QApplication)
        application.focusChanged.connect(self._watch_dialog)

    def start_tour(self) -> None:
        self._stop_inviting()
        self._coach.start(lessons()[0])

    def open_manual(self, view: QWidget | None = None) -> Manual:
        view = view or self._navigator.current_page
        # Only a child of a modal dialog can be used while that dialog is open.
        owner = view.window()
        manual = next(iter(owner.findChildren(Manual)), None) or Manual(owner)
        manual.show_topic(topic_in_front(view))
        return manual

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        is_f1 = (
            isinstance(event, QKeyEvent)
            and event.type() == event.Type.KeyPress
            and event.key() == Qt.Key.Key_F1
        )
        if is_f1 and isinstance(watched, QWidget):
            self.open_manual(watched)
        return is_f1

    def _watch_dialog(self, _: QWidget | None, focused: QWidget | None) -> None:
        """The menu's F1 does not reach into a modal dialog."""
        if focused and isinstance(dialog := focused.window(), QDialog) and dialog.isModal():
            dialog.installEventFilter(self)

    def _stop_inviting(self) -> None:
        QSettings().setValue("toured", True)
        self.invitation.hide()

    def _about(self) -> None:
        text = (
            f"HullGUI {hullgui.__version__}\n\nStrength, damage and reliability of a hull girder.\n\n"
            "Free software under the MIT licence, with no warranty. It uses Qt under the LGPL, version 3. "
            "Its results are not an approval by a classification society."
        )
        dialogs.ask(self._window, "About HullGUI", text, ["Close"])
