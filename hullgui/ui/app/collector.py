"""Python's garbage collector, run on the interface thread in short turns."""

from __future__ import annotations

import gc
import sys

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication

from hullgui.ui.app.workers import activity

_YOUNG_OBJECTS = 2000
_TURNS_TO_FULL = 150
_MODULES_OF_A_LIBRARY = 40


class Collector(QTimer):
    """Python's own may start on any thread, and a widget destroyed off the interface thread crashes Qt."""

    def __init__(self, application: QApplication) -> None:
        super().__init__(application, interval=200)
        self._modules = 0
        gc.disable()
        self.timeout.connect(self.collect)
        self.start()

    def collect(self) -> None:
        young, _, turns = gc.get_count()
        if len(sys.modules) > self._modules + _MODULES_OF_A_LIBRARY:
            # What a library brings stays for good, and a full collection would spend 0.3 s looking at it.
            self._modules = len(sys.modules)
            gc.freeze()
        elif young > _YOUNG_OBJECTS:
            is_in_use = activity.running or QApplication.mouseButtons().value
            gc.collect(2 if turns >= _TURNS_TO_FULL * (3 if is_in_use else 1) else 1)
