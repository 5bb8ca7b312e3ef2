"""A value deep within project data, by its path: field names and indices joined by dots, as in "y_m.0"."""

from __future__ import annotations

from functools import reduce
from typing import Any, TypeVar, cast

from hullgui.model.base import Frozen

Data = TypeVar("Data", bound=Frozen)


def value_at(data: Frozen, path: str) -> Any:
    """None if a part on the way is not given."""
    return reduce(_part, path.split("."), data)


def with_value(data: Data, path: str, value: object) -> Data:
    """A checked copy. Raises InputError if the value breaks a limit."""
    return cast(Data, _with(data, path.split("."), value))


def _part(data: Any, key: str) -> Any:
    if data is None:
        return None
    return data[int(key)] if key.isdigit() else getattr(data, key)


def _with(data: Any, keys: list[str], value: object) -> Any:
    if not keys:
        return value
    key, part = keys[0], _with(_part(data, keys[0]), keys[1:], value)
    if key.isdigit():
        return (*data[: int(key)], part, *data[int(key) + 1 :])
    return data.replace(**{key: part})
