"""A value deep within project data, by its path: field names and indices joined by dots, as in "y_m.0"."""

from __future__ import annotations

from collections.abc import Mapping
from functools import reduce
from typing import Any, TypeVar, cast

from hullgui.model.base import Frozen

Data = TypeVar("Data", bound=Frozen)


def value_at(data: Frozen, path: str) -> Any:
    """The value at a path, or None if a part on the way is not given."""
    return reduce(_part, path.split("."), data)


def with_values(data: Any, values: Mapping[str, Any]) -> Any:
    """A copy with new values at several paths, checked only once all are set, as a pair of limits needs."""
    parts = {str(index): part for index, part in enumerate(data)} if isinstance(data, tuple) else dict(data)
    inner: dict[str, dict[str, Any]] = {}
    for path, value in values.items():
        key, _, rest = path.partition(".")
        if rest:
            inner.setdefault(key, {})[rest] = value
        else:
            parts[key] = value
    parts |= {key: with_values(parts[key], each) for key, each in inner.items()}
    return tuple(parts.values()) if isinstance(data, tuple) else data.replace(**parts)


def with_value(data: Data, path: str, value: object) -> Data:
    """A checked copy with a new value at a path. Raises InputError if the value breaks a limit."""
    return cast(Data, with_values(data, {path: value}))


def _part(data: Any, key: str) -> Any:
    if data is None:
        return None
    return data[int(key)] if key.isdigit() else getattr(data, key)
