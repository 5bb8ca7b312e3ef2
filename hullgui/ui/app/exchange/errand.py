"""Reading or writing a file in the background."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from PySide6.QtCore import QObject

from hullgui.ui.app.workbench import Workbench
from hullgui.ui.app.workers import Work, Worker
from hullgui.ui.widgets import dialogs


class Errand(QObject):
    """One piece of work on a file. It removes itself when it is over."""

    def __init__(self, bench: Workbench, path: Path, label: str, refusal: str) -> None:
        super().__init__(bench)
        self.bench, self.path, self._refusal = bench, path, refusal
        self._worker = Worker(self, f"{label} {path.name}")
        self._worker.finished.connect(self.finish)
        self._worker.failed.connect(self._refuse)
        self._worker.cancelled.connect(self.deleteLater)

    def start(self, work: Work) -> None:
        self._worker.submit(work)

    def finish(self, result: Any) -> None:
        self.deleteLater()

    def _refuse(self, message: str) -> None:
        dialogs.show_error(self.bench.window, self._refusal, message)
        self.deleteLater()
