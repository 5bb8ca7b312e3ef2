"""The main window: the gallery, or the workspaces of the open project."""

from __future__ import annotations

from pathlib import Path

from PySide6.QtCore import QTimer
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QMainWindow

from hullgui.ui.app.help.coach import Coach
from hullgui.ui.app.help.help_menu import HelpMenu
from hullgui.ui.app.pages import PageTabs
from hullgui.ui.app.shell.files import ProjectFiles
from hullgui.ui.app.shell.gallery import Gallery
from hullgui.ui.app.shell.menus import Menus
from hullgui.ui.app.shell.navigator import Navigator
from hullgui.ui.app.shell.status import StatusBar
from hullgui.ui.app.shell.view_choices import ViewChoices
from hullgui.ui.app.workbench import Workbench
from hullgui.ui.app.workers import activity
from hullgui.ui.widgets.fields import button
from hullgui.ui.widgets.focus import move_focus
from hullgui.ui.widgets.layouts import column, holder
from hullgui.ui.workspaces.tabs import WORKSPACES


class MainWindow(QMainWindow):
    """The program's window, which joins the workbench, the menus and the workspaces."""

    def __init__(self) -> None:
        super().__init__()
        self.bench = Workbench(self)
        self.files = ProjectFiles(self.bench)
        self.gallery = Gallery(self.files)
        self.choices = ViewChoices(self.bench)
        self.workspaces = PageTabs(self.bench, WORKSPACES)
        self.workspaces.setObjectName("workspaces")
        self.workspaces.setCornerWidget(self.choices)
        self.navigator = Navigator(self.gallery, self.workspaces)
        self.back = button(
            "Back to the project", "Return to the open project.", self.navigator.toggle_gallery
        )
        self.gallery.header.addWidget(self.back)
        self.coach = Coach(self.files, self.navigator)
        self.setCentralWidget(holder(column((self.navigator, 1), self.coach, spacing=0)))
        self.status = StatusBar()
        self.setStatusBar(self.status)
        self.menus = Menus(self, self.files, self.navigator)
        self.help = HelpMenu(self, self.gallery, self.navigator, self.coach)
        self.setAcceptDrops(True)
        self._set_has_project(False)

        self.bench.told.connect(self.status.tell)
        self.bench.document.replaced.connect(self.status.message.clear)  # It was about the last project.
        self.bench.document.undo_stack.indexChanged.connect(self.status.withdraw_refusal)
        self.bench.page_requested.connect(self.navigator.show_page)
        self.bench.document.replaced.connect(self._enter_project)
        self.bench.document.changed.connect(self._retitle)
        self.bench.document.saved.connect(self._retitle)
        self.bench.document.undo_stack.cleanChanged.connect(self._retitle)

    def focusNextPrevChild(self, forward: bool) -> bool:
        return move_focus(self, forward) or super().focusNextPrevChild(forward)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if any(url.isLocalFile() for url in event.mimeData().urls()):
            event.acceptProposedAction()

    def dropEvent(self, event: QDropEvent) -> None:
        path = Path(next(url for url in event.mimeData().urls() if url.isLocalFile()).toLocalFile())
        event.acceptProposedAction()
        # A dialog opened inside the drop would freeze the program that the file came from.
        QTimer.singleShot(0, self, lambda: self.files.open(path))

    def closeEvent(self, event: QCloseEvent) -> None:
        if not self.files.may_discard():
            event.ignore()
            return
        activity.cancel_all()
        self.files.autosave.close()

    def _enter_project(self) -> None:
        self._set_has_project(True)
        project = self.bench.project
        if project.section is None and project.studies:
            self.navigator.show_page("Reliability")
        elif project.section is None and project.ship:
            self.navigator.show_page("Loads")
        else:
            self.navigator.show_page("Section", "Draw")

    def _set_has_project(self, has_project: bool) -> None:
        self.navigator.has_project = has_project
        self.back.setVisible(has_project)
        for action in self.menus.need_project:
            action.setEnabled(has_project)
        self._retitle()

    def _retitle(self) -> None:
        title = f"{self.files.title}[*] – HullGUI" if self.navigator.has_project else "HullGUI[*]"
        # Each call goes to the window system, and this runs on every move of a drag.
        if (title, self.bench.document.modified) != (self.windowTitle(), self.isWindowModified()):
            self.setWindowTitle(title)
            self.setWindowModified(self.bench.document.modified)
