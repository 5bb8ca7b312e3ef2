"""Spreading compiled work over the cores."""

import os
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar

from hullgui.runtime.progress import give_way

Task = TypeVar("Task")
Outcome = TypeVar("Outcome")


def core_count() -> int:
    """The cores that this process may use."""
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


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
