"""Gets the solvers ready while the user looks at the gallery."""

from __future__ import annotations

import importlib
import logging
import subprocess
import threading
import time
from collections.abc import Iterator

from hullgui.runtime import kernel_store, warming

FIRST_PAGE = (
    "pyqtgraph",
    "hullgui.ui.widgets.plots.plot",
    "hullgui.ui.widgets.strength.view",
    "hullgui.ui.workspaces.section.draw.canvas_bar",
    "hullgui.ui.workspaces.section.draw.page",
)
"""What the first click needs. Modules that use Qt must load on the interface thread, so in small parts."""
_QT_MODULES = ("PySide6.QtCore", "PySide6.QtGui", "PySide6.QtWidgets")
_SLICE_S = 0.015

_log = logging.getLogger(__name__)


class Preloader:
    """Has another process compile what is missing, because numba would hold this one's interpreter lock."""

    def __init__(self) -> None:
        self._helper: subprocess.Popen[bytes] | None = None
        self._has_libraries = False
        self.is_done = False
        self._parts, self._has_first_page = _import_in_parts(), threading.Event()
        if kernel_store.folder() and not warming.is_warm():
            _log.info("Compiling the solvers into %s", kernel_store.folder())
            try:
                self._helper = warming.start_helper()
            except OSError:
                _log.exception("The process that compiles did not start")

    def load(self) -> None:
        """Load the libraries and the kernels on a thread, each as soon as it is compiled."""
        threading.Thread(target=self._load, daemon=True).start()

    def import_more(self) -> bool:
        """Import a part of the first page, on the interface thread. False when there is no more."""
        # Any sooner, it could have to wait for a library that the other thread is importing.
        if self._has_libraries and not next(self._parts, False):
            self._has_first_page.set()
        return not self._has_first_page.is_set()

    def stop(self) -> None:
        """What is compiled so far is kept for the next start."""
        if helper := self._helper:
            self._helper = None
            helper.kill()
            helper.wait()

    def _load(self) -> None:
        try:
            from hullgui.presentation.warm_up import intact_section
        finally:  # The window asks until this is set, so it must be set after a failure too.
            self._has_libraries = True
        self._has_first_page.wait()  # Working meanwhile would slow the interface thread.
        helper = self._helper
        reports = helper.stdout if helper and helper.stdout else ()
        for steps_done in reports:
            if steps_done.strip() != b"0":
                break
        intact_section()
        for _ in reports:
            pass
        if helper and helper.wait() and self._helper:
            _log.warning("Compiling stopped with code %s; `hullgui --compile` shows why", helper.returncode)
        warming.load_kernels()
        self.is_done = True


def _import_in_parts() -> Iterator[bool]:
    """PySide makes each of Qt's classes when it is first named, and pyqtgraph names them all at once."""
    start = time.monotonic()
    for module in map(importlib.import_module, _QT_MODULES):
        for name in dir(module):
            getattr(module, name)
            if time.monotonic() > start + _SLICE_S:
                yield True
                start = time.monotonic()
    for name in FIRST_PAGE:
        importlib.import_module(name)
        yield True
