"""How long work reports progress and learns that it should stop."""

from __future__ import annotations

import threading
from collections.abc import Callable
from contextvars import ContextVar
from typing import Any

courtesies: list[Callable[[], None]] = []
"""Called wherever work could stop. The window adds one that makes work wait while it is busy itself."""


def give_way() -> None:
    """Let more urgent work go first. For a long loop in Python that must not be cancelled."""
    for courtesy in courtesies:
        courtesy()


class Cancelled(Exception):
    """Raised inside work whose result is no longer wanted."""


class Progress:
    """A progress callback and a cancel flag. Safe to use from any thread."""

    def __init__(self, listener: Callable[[float, Any], None] | None = None) -> None:
        self._listener = listener
        self._stop = threading.Event()

    def cancel(self) -> None:
        self._stop.set()

    @property
    def cancelled(self) -> bool:
        return self._stop.is_set()

    def check(self) -> None:
        """Raise Cancelled if the work should stop."""
        give_way()
        if self.cancelled:
            raise Cancelled

    def report(self, fraction: float, partial: Any = None) -> None:
        """Tell the share done (0 to 1) and optionally a result so far; raise Cancelled if asked to stop."""
        self.check()
        if self._listener is not None:
            self._listener(fraction, partial)


current_progress: ContextVar[Progress | None] = ContextVar("current_progress", default=None)
"""That of the work which this thread is doing, if it can be cancelled."""


def checkpoint() -> None:
    """Raise Cancelled if this thread's work should stop. For cached calculations, which take no Progress."""
    if progress := current_progress.get():
        progress.check()
    else:
        give_way()
