"""The life of the process: start-up, unexpected errors and a clean exit."""

from __future__ import annotations

import logging
import os
import signal
import sys
import threading
import traceback
from pathlib import Path
from types import TracebackType

from PySide6.QtCore import QByteArray, QEvent, QObject, QSettings, QSize, Qt, QTimer
from PySide6.QtGui import QFileOpenEvent, QIcon
from PySide6.QtWidgets import QApplication, QMessageBox

from hullgui.runtime.folders import RESOURCES
from hullgui.runtime.progress import courtesies
from hullgui.ui.app.collector import Collector
from hullgui.ui.app.precedence import precedence
from hullgui.ui.app.preloading import Preloader
from hullgui.ui.app.shell.window import MainWindow
from hullgui.ui.app.theme import theme
from hullgui.ui.app.workers import activity
from hullgui.ui.widgets import dialogs

_EXIT_WAIT_S = 1.0
_WINDOW_SIZE = QSize(1500, 900)


def prepare(application: QApplication) -> None:
    """Make the settings for the whole process, before any window opens."""
    application.setOrganizationName("HullGUI")
    application.setApplicationName("HullGUI")
    application.setDesktopFileName("hullgui")
    application.setWindowIcon(QIcon(str(RESOURCES / "icons" / "hullgui.svg")))
    system = "dark" if application.styleHints().colorScheme() == Qt.ColorScheme.Dark else "light"
    theme.apply(dark=QSettings().value("theme", system) == "dark")
    # Hand the interpreter back to the interface soon while a worker runs Python code. Qt lets go of it in
    # most calls, and waits this long each time. Windows cannot wait for less than a millisecond.
    sys.setswitchinterval(0.001 if sys.platform == "win32" else 0.0002)
    courtesies[:] = [precedence.give_way]
    Collector(application)


def run(path: Path | None, preloader: Preloader, log: Path | None) -> int:
    """Show the main window, with a project if `path` names one, and return the exit code."""
    application = QApplication(sys.argv[:1])
    prepare(application)
    window = MainWindow()
    sys.excepthook = ErrorReporter(window, log)
    threading.excepthook = _report_from_thread
    signal.signal(signal.SIGINT, lambda *_: window.close())
    _show(window)
    if sys.platform == "darwin":
        application.installEventFilter(_FinderOpener(window))
    QTimer.singleShot(0, window, lambda: _begin(window, path, preloader))
    code = application.exec()
    preloader.stop()
    settings = QSettings()
    settings.setValue("geometry", window.saveGeometry())
    settings.sync()
    if not activity.wait(_EXIT_WAIT_S) or any(thread.daemon for thread in threading.enumerate()):
        # A compilation cannot be interrupted, and would crash in an interpreter that is shutting down.
        os._exit(code)
    return code


class ErrorReporter:
    """The exception hook: logs the error, keeps the work, and shows one dialog at a time."""

    def __init__(self, window: MainWindow, log: Path | None = None) -> None:
        self._window, self._log = window, log

    def __call__(self, kind: type[BaseException], error: BaseException, trace: TracebackType | None) -> None:
        details = "".join(traceback.format_exception(kind, error, trace))
        if self._log:
            logging.getLogger(__name__).error("%s", details.rstrip())
        if sys.stderr:
            sys.stderr.write(details)
        if threading.current_thread() is threading.main_thread():
            # Deferred, because the error may have been raised in the middle of painting.
            QTimer.singleShot(0, self._window, lambda: self._report(f"{kind.__name__}: {error}", details))

    def _report(self, summary: str, details: str) -> None:
        self._window.files.autosave.write()
        if not any(box.isVisible() for box in self._window.findChildren(QMessageBox)):
            message = f"Something went wrong inside HullGUI. Your work is kept.\n\n{summary[:400]}"
            dialogs.show_error(self._window, "Unexpected error", message, details, self._log)


class _FinderOpener(QObject):
    """macOS names a double-clicked file in an event, not on the command line."""

    def __init__(self, window: MainWindow) -> None:
        super().__init__(window)
        self._window = window

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if isinstance(event, QFileOpenEvent) and event.file().endswith(".hull"):
            self._window.files.open(Path(event.file()))
        return False


def _report_from_thread(failure: threading.ExceptHookArgs) -> None:
    if failure.exc_value is not None:
        sys.excepthook(failure.exc_type, failure.exc_value, failure.exc_traceback)


def _show(window: MainWindow) -> None:
    room = window.screen().availableSize()
    window.resize(_WINDOW_SIZE.boundedTo(room * 0.9))
    geometry = QSettings().value("geometry")
    if isinstance(geometry, QByteArray):
        window.restoreGeometry(geometry)
    elif window.size() != _WINDOW_SIZE:
        window.setWindowState(Qt.WindowState.WindowMaximized)
    window.show()


def _begin(window: MainWindow, path: Path | None, preloader: Preloader) -> None:
    QTimer.singleShot(100, window, preloader.load)
    _import_while_idle(window, preloader)
    if not window.files.offer_recovery() and path:
        window.files.open(path)


def _import_while_idle(window: MainWindow, preloader: Preloader) -> None:
    if preloader.import_more():
        QTimer.singleShot(5, window, lambda: _import_while_idle(window, preloader))
    else:
        window.workspaces.build_ahead()
