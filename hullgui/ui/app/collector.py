"""Python's garbage collector, run on the interface thread in short turns."""

from __future__ import annotations

import ctypes
import gc
import sys

from PySide6.QtCore import QTimer
from PySide6.QtGui import QCursor
from PySide6.QtWidgets import QApplication

from hullgui.runtime.parallel import beside
from hullgui.ui.app.workers import activity

_YOUNG_OBJECTS = 2000
_TURNS_TO_FULL = 20
_TURNS_TO_FORCED = 1500
_IDLE_TICKS = 25
_MODULES_OF_A_LIBRARY = 40


class Collector(QTimer):
    """Python's own may start on any thread, and a widget destroyed off the interface thread crashes Qt."""

    def __init__(self, application: QApplication) -> None:
        super().__init__(application, interval=200)
        self._modules = self._idle_ticks = 0
        self._mouse = QCursor.pos()
        gc.disable()
        self.timeout.connect(self.collect)
        self.start()

    def collect(self) -> None:
        """A full collection takes 0.3 s with a large section, so it waits until the user rests."""
        young, _, turns = gc.get_count()
        before, self._mouse = self._mouse, QCursor.pos()
        is_in_use = activity.running or QApplication.mouseButtons().value or self._mouse != before
        self._idle_ticks = 0 if is_in_use or young > _YOUNG_OBJECTS else self._idle_ticks + 1
        if len(sys.modules) > self._modules + _MODULES_OF_A_LIBRARY:
            # What a library brings stays for good, and a full collection would spend 0.3 s looking at it.
            self._modules = len(sys.modules)
            gc.freeze()
        elif turns >= (_TURNS_TO_FULL if self._idle_ticks >= _IDLE_TICKS else _TURNS_TO_FORCED):
            gc.collect()
        elif young > _YOUNG_OBJECTS:
            gc.collect(1)
        if self._idle_ticks == _IDLE_TICKS and sys.platform == "linux":
            beside(_return_free_memory)


def _return_free_memory() -> None:
    """glibc keeps what each thread has freed for that thread, which comes to hundreds of megabytes."""
    if trim := getattr(ctypes.CDLL(None), "malloc_trim", None):
        trim(0)
