"""A worker for a result that follows the project."""

from __future__ import annotations

from PySide6.QtCore import QObject, QTimer, Signal

from hullgui.ui.app.workers import Work, Worker

CALCULATING = "Calculating…"
CANCELLED = "Cancelled. The next change starts the calculation again."

_STALE_AFTER_MS = 400


class LiveWorker(Worker):
    """Calculates a page's results in the background as the project changes.

    Numbers for an earlier state may stand for a moment, but never through a long calculation.
    """

    withdrawn = Signal(str)
    """The last result must be taken away. With what to say in its place."""

    def __init__(
        self, parent: QObject, label: str, *, waiting: str = CALCULATING, follow: bool = False
    ) -> None:
        super().__init__(parent, label, follow=follow)
        self._waiting = waiting
        self._overdue = QTimer(self, singleShot=True, interval=_STALE_AFTER_MS)
        self._overdue.timeout.connect(self._withdraw_if_busy)
        self.finished.connect(self._note_fresh)
        self.cancelled.connect(self._note_cancelled)

    def submit(self, work: Work) -> None:
        if not self.busy:
            self._overdue.start()
        super().submit(work)

    def withdraw(self, message: str = "") -> None:
        """Forget what was asked for, and the last result. Without a message, a new one is awaited."""
        self.drop()
        self.withdrawn.emit(message or self._waiting)

    def _note_fresh(self) -> None:
        self._overdue.start()

    def _note_cancelled(self) -> None:
        self.withdrawn.emit(CANCELLED)

    def _withdraw_if_busy(self) -> None:
        if self.busy:
            self.withdrawn.emit(self._waiting)
