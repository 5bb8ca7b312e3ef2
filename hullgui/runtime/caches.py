"""Bounded caches that several threads may use. None holds a lock while it computes, so none blocks."""

from __future__ import annotations

from collections import OrderedDict
from collections.abc import Callable, Hashable
from functools import wraps
from threading import Lock
from typing import Any, Concatenate, Generic, ParamSpec, Protocol, TypeVar
from weakref import WeakValueDictionary

from hullgui.runtime.progress import give_way

Value = TypeVar("Value")
Arguments = ParamSpec("Arguments")


class Recent(Generic[Value]):
    """A cache of limited size.

    Keeps the values last used: at most `most`, and fewer if their sizes add up to more than `room`.
    """

    def __init__(self, most: int, room: int = 0) -> None:
        self._most, self._room = most, room
        self._entries: OrderedDict[Hashable, tuple[Value, int]] = OrderedDict()
        self._filled = 0
        self._lock = Lock()

    def get(self, key: Hashable, make: Callable[[], Value], size: int = 0) -> Value:
        """The value for a key. Threads that ask at once may each make it, but all receive the same one."""
        with self._lock:
            if entry := self._entries.get(key):
                self._entries.move_to_end(key)
                return entry[0]
        made = make(), size
        with self._lock:
            kept = self._entries.setdefault(key, made)
            self._filled += size if kept is made else 0
            while self._is_overfull():
                self._filled -= self._entries.popitem(last=False)[1][1]
        return kept[0]

    def _is_overfull(self) -> bool:
        # Two stay whatever their size, so that undoing an edit is quick.
        count = len(self._entries)
        return count > self._most or (count > 2 and self._filled > self._room)


class Pool(Generic[Value]):
    """Hands out one object for equal keys, for as long as it is recent or anyone still holds it."""

    def __init__(self, most: int, room: int) -> None:
        self._recent: Recent[Value] = Recent(most, room)
        self._alive: WeakValueDictionary[Hashable, Value] = WeakValueDictionary()
        self._lock = Lock()

    def get(self, key: Hashable, make: Callable[[], Value], size: int) -> Value:
        """The object for a key. `make` must be cheap: its result is dropped if there already is one."""

        def revive() -> Value:
            made = make()
            with self._lock:
                return self._alive.setdefault(key, made)

        return self._recent.get(key, revive, size)


class _HasCaches(Protocol):
    @property
    def caches(self) -> dict[object, Recent[Any]]: ...


Owner = TypeVar("Owner", bound=_HasCaches)
_MOST_VARIANTS = 4


def owned(
    function: Callable[Concatenate[Owner, Arguments], Value],
) -> Callable[Concatenate[Owner, Arguments], Value]:
    """Keep a function's last few results in the `caches` of its first argument, to live and die with it.

    A result should not refer back to its owner, or their memory waits for the garbage collector.
    """

    @wraps(function)
    def cached(owner: Owner, /, *args: Arguments.args, **keywords: Arguments.kwargs) -> Value:
        recent: Recent[Value] = owner.caches.get(function) or owner.caches.setdefault(
            function, Recent(_MOST_VARIANTS)
        )

        def make() -> Value:
            give_way()
            return function(owner, *args, **keywords)

        return recent.get((args, *keywords.items()), make)

    return cached
