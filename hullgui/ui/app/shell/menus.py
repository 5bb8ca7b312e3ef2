"""The menu bar."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QSettings
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QMainWindow, QMenu

from hullgui.ui.app.shell.files import ProjectFiles
from hullgui.ui.app.shell.navigator import Navigator
from hullgui.ui.app.shell.recent import recent_files
from hullgui.ui.app.theme import theme


def add_action(menu: QMenu, text: str, run: Callable[[], object], shortcut: str = "") -> QAction:
    """Add a command to a menu, with its shortcut."""
    action = menu.addAction(text)
    action.setShortcut(QKeySequence(shortcut))
    action.triggered.connect(lambda: run())
    return action


class Menus:
    """The File, Edit and View menus of the window."""

    def __init__(self, window: QMainWindow, files: ProjectFiles, navigator: Navigator) -> None:
        self._window, self._files, self._navigator = window, files, navigator
        self.file, self.edit, self.view = (
            window.menuBar().addMenu(title) for title in ("&File", "&Edit", "&View")
        )
        self.need_project: list[QAction] = []
        self._fill_file()
        self._fill_edit()
        self._fill_view()

    def _fill_file(self) -> None:
        menu, files = self.file, self._files
        add_action(menu, "&New empty section", files.new, "Ctrl+N")
        add_action(menu, "New from &template…", files.new_from_template, "Ctrl+Shift+N")
        add_action(menu, "&Open…", files.choose_and_open, "Ctrl+O")
        self._recent = menu.addMenu("Open &recent")
        menu.aboutToShow.connect(self._fill_recent)
        add_action(menu, "&Gallery", self._navigator.toggle_gallery, "Ctrl+G")
        menu.addSeparator()
        self.need_project.append(add_action(menu, "&Save", files.save, "Ctrl+S"))
        self.need_project.append(add_action(menu, "Save &as…", files.save_as, "Ctrl+Shift+S"))
        menu.addSeparator()
        add_action(menu, "&Import section…", files.import_section, "Ctrl+I")
        self.need_project.append(add_action(menu, "&Export section…", files.export_section, "Ctrl+E"))
        self.need_project.append(add_action(menu, "Export s&hip…", files.export_ship))
        menu.addSeparator()
        add_action(menu, "&Quit", self._window.close, "Ctrl+Q")

    def _fill_recent(self) -> None:
        self._recent.clear()
        for path in recent_files():
            add_action(self._recent, str(path).replace("&", "&&"), partial(self._files.open, path))
        self._recent.setEnabled(not self._recent.isEmpty())

    def _fill_edit(self) -> None:
        stack = self._navigator.bench.document.undo_stack
        self.undo = stack.createUndoAction(self.edit, "&Undo")
        self.undo.setShortcut(QKeySequence("Ctrl+Z"))
        self.redo = stack.createRedoAction(self.edit, "&Redo")
        self.redo.setShortcuts([QKeySequence("Ctrl+Shift+Z"), QKeySequence("Ctrl+Y")])
        self.edit.addActions([self.undo, self.redo])

    def _fill_view(self) -> None:
        for number, title in enumerate(self._navigator.workspaces.titles, 1):
            show = partial(self._navigator.show_page, title)
            self.need_project.append(add_action(self.view, title, show, f"Ctrl+{number}"))
        add_action(self.view, "&Next page", partial(self._navigator.turn_page, 1), "Ctrl+PgDown")
        add_action(self.view, "P&revious page", partial(self._navigator.turn_page, -1), "Ctrl+PgUp")
        self.view.addSeparator()
        self.presentation = add_action(
            self.view, "&Presentation mode", lambda: theme.apply(large=self.presentation.isChecked()), "F5"
        )
        self.presentation.setCheckable(True)
        self.dark = add_action(self.view, "&Dark theme", self._toggle_theme, "Ctrl+Shift+D")
        self.dark.setCheckable(True)
        self.dark.setChecked(theme.dark)

    def _toggle_theme(self) -> None:
        theme.apply(dark=self.dark.isChecked())
        QSettings().setValue("theme", "dark" if theme.dark else "light")
