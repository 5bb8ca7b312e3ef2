"""Gives the interface thread the interpreter to itself while it has much to do."""

from __future__ import annotations

import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager

from PySide6.QtCore import QObject, Qt, Signal

_CALL_EVERY_S = 0.004
_PATIENCE_S = 0.004
_LONGEST_WAIT_S = 0.5
"""The interface thread may itself be waiting for something that the worker holds."""


class Precedence(QObject):
    """Working threads call the interface thread now and then, and stand still while it is late to answer.

    Python shares its lock evenly, and Qt asks for it hundreds of times in a frame. Beside two busy workers,
    the window would otherwise run at a fraction of its speed.
    """

    _called = Signal()

    def __init__(self) -> None:
        super().__init__()
        self._called_at, self._own_thread = 0.0, threading.main_thread().ident
        self._answered = threading.Event()
        self._answered.set()
        self._is_waiting = False
        self._called.connect(self.answer, Qt.ConnectionType.QueuedConnection)

    def give_way(self) -> None:
        """For any thread, at a point where it may rest."""
        since = time.monotonic() - self._called_at
        if since < _CALL_EVERY_S or self._is_waiting or threading.get_ident() == self._own_thread:
            return
        if self._answered.is_set():
            self._called_at = time.monotonic()
            self._answered.clear()
            self._called.emit()
        elif _PATIENCE_S < since < _LONGEST_WAIT_S:
            self._answered.wait(_LONGEST_WAIT_S - since)

    @contextmanager
    def waiting(self) -> Iterator[None]:
        """While the interface thread only waits for the workers, they need not wait for it."""
        self._is_waiting = True
        self.answer()
        try:
            yield
        finally:
            self._is_waiting = False

    def answer(self) -> None:
        self._answered.set()


precedence = Precedence()
