"""Spreading compiled work over the cores."""

import os
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from functools import cache
from typing import TypeVar

from hullgui.runtime.progress import give_way

Task = TypeVar("Task")
Outcome = TypeVar("Outcome")


def core_count() -> int:
    """The cores that this process may use."""
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def beside(work: Callable[[], Outcome]) -> Future[Outcome]:
    """Start brief compiled work on a thread that stands ready. Starting a new one would take as long."""
    return _ready_threads(os.getpid()).submit(work)


@cache
def _ready_threads(_process: int) -> ThreadPoolExecutor:
    """One pool to a process, because a fork has none of its parent's threads.

    It grows only as needed, and never so far that work must queue behind the work that awaits it.
    """
    return ThreadPoolExecutor(4096, "hullgui-beside")


def in_parallel(
    work: Callable[[Task], Outcome], tasks: Iterable[Task], cores: int | None = None
) -> Iterator[Outcome]:
    """Yield `work(task)` in the tasks' order. Tasks not yet begun are dropped when the caller stops."""

    def politely(task: Task) -> Outcome:
        give_way()
        return work(task)

    pool = ThreadPoolExecutor(cores or core_count())
    try:
        yield from pool.map(politely, tasks)
    finally:
        pool.shutdown(cancel_futures=True)
