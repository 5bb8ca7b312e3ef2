"""Work off the interface thread."""

from __future__ import annotations

import math
import time
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor, wait
from functools import partial
from typing import Any

from PySide6.QtCore import QObject, Qt, Signal
from shiboken6 import isValid

from hullgui.runtime.errors import InputError
from hullgui.runtime.places import plainly
from hullgui.runtime.progress import Cancelled, Progress, current_progress
from hullgui.ui.app.precedence import precedence

Work = Callable[[Progress], Any]

_REPORT_INTERVAL_S = 0.05
_BRIEF_S = 0.03
_HEAD_START_S, _PAINTING_S = 0.1, 0.025


def let_paint() -> None:
    """For a worker's thread: stand still while a result that has just arrived is painted."""
    time.sleep(_PAINTING_S)


class _Relay(QObject):
    """Carries calls to the interface thread. It outlives every window, so a late result harms nothing."""

    posted = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self.posted.connect(self._call, Qt.ConnectionType.QueuedConnection)

    def _call(self, function: Callable[[], None]) -> None:
        function()


_relay = _Relay()
_threads = ThreadPoolExecutor(32, "hullgui")


class Activity(QObject):
    """The workers that are running, for the status bar's progress and Cancel."""

    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.running: list[Worker] = []

    def cancel_all(self) -> None:
        for worker in list(self.running):
            worker.cancel()

    def wait(self, seconds: float) -> bool:
        """Give the threads time to end. False if one is still in a call that cannot be interrupted."""
        with precedence.waiting():
            return not wait([worker._task for worker in self.running if worker._task], seconds).not_done


activity = Activity()


class Worker(QObject):
    """Runs one piece of work at a time; the newest request wins. Signals arrive on the interface thread.

    A new request cancels the one that is running. With `follow`, that one is delivered first, so that
    results keep coming while the mouse moves. Work must touch no widget.
    """

    finished = Signal(object)
    failed = Signal(str)
    """With the message of an InputError. Any other exception also reaches the exception hook."""
    progressed = Signal(float, object)
    """The share done, and the partial result or None."""
    cancelled = Signal()
    busy_changed = Signal(bool)

    def __init__(self, parent: QObject, label: str, *, follow: bool = False) -> None:
        super().__init__(parent)
        self.label = label
        self.fraction: float | None = None
        self.busy = False
        """Whether a result is still awaited."""
        self.goes_first = False
        """Whether the interface thread rests while brief work is done.

        Two threads that both run Python lose more in passing its lock to and fro than they gain.
        """
        self._follow = follow
        self._pending: Work | None = None
        self._progress: Progress | None = None
        self._task: Future[None] | None = None
        self._reported_at, self._last_took_s = 0.0, math.inf

    def submit(self, work: Work) -> None:
        self._pending = work
        self._set_busy(True)
        if self._progress is None:
            self._start()
        elif not self._follow:
            self._progress.cancel()

    def drop(self) -> None:
        """Forget what was asked for, without a signal."""
        self._pending, self._last_took_s = None, math.inf
        if self._progress is not None:
            self._progress.cancel()
        self._set_busy(False)

    def cancel(self) -> None:
        was_busy = self.busy
        self.drop()
        if was_busy and isValid(self):
            self.cancelled.emit()

    def let_finish(self) -> None:
        """For another worker's thread: wait a moment, so that this one's result reaches the screen first."""
        if task := self._task:
            wait([task], _HEAD_START_S)
            let_paint()

    def _set_busy(self, busy: bool) -> None:
        if busy != self.busy:
            self.busy = busy
            activity.changed.emit()
            if isValid(self):
                self.busy_changed.emit(busy)

    def _start(self) -> None:
        work, self._pending, self.fraction = self._pending, None, None
        self._progress = Progress(self._report)
        assert work is not None
        self._task = _threads.submit(self._run, work, self._progress)
        activity.running.append(self)
        activity.changed.emit()
        if self.goes_first and self._last_took_s < _BRIEF_S:
            with precedence.waiting():
                wait([self._task], _BRIEF_S)

    def _run(self, work: Work, progress: Progress) -> None:
        result, error, start = None, None, time.thread_time()
        current_progress.set(progress)
        try:
            result = work(progress)
        except Exception as raised:
            error = raised
        self._last_took_s = time.thread_time() - start
        _relay.posted.emit(partial(self._deliver, progress, result, error))
        del error  # Its traceback holds this frame, and with it all that the work held.

    def _report(self, fraction: float, so_far: Any) -> None:
        if time.monotonic() - self._reported_at >= _REPORT_INTERVAL_S:
            self._reported_at = time.monotonic()
            _relay.posted.emit(partial(self._show_progress, self._progress, fraction, so_far))

    def _show_progress(self, progress: Progress | None, fraction: float, so_far: Any) -> None:
        if isValid(self) and progress is not None and progress is self._progress and not progress.cancelled:
            self.fraction = fraction
            activity.changed.emit()
            self.progressed.emit(fraction, so_far)

    def _deliver(self, progress: Progress, result: Any, error: Exception | None) -> None:
        self._progress = self._task = None
        activity.running.remove(self)
        if self._pending is not None and isValid(self):
            self._start()
        else:
            self._set_busy(False)
        if progress.cancelled or not isValid(self):
            return
        if error is None:
            self.finished.emit(result)
        elif isinstance(error, Cancelled):
            self.cancelled.emit()
        elif isinstance(error, InputError):
            self.failed.emit(plainly(error))
        else:
            self.failed.emit("The calculation stopped on an unexpected error.")
            raise error
