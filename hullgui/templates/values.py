"""A template's dimensions by their keys, and the check that they fit one another."""

from __future__ import annotations

from collections.abc import Mapping

from hullgui.runtime.errors import InputError

Values = Mapping[str, float]


def require(values: Values, key: str, reason: str, *, least: float = 0.0, most: float = 1e9) -> None:
    """Refuse a dimension that does not fit the others. `reason` continues "must be at most 3 m"."""
    unit = key.rpartition("_")[2]
    # Rounded as the message shows them, so that the limit it names is accepted.
    least, most = round(least, 2), round(most, 2)
    if values[key] < least:
        raise InputError(f"must be at least {least:g} {unit} {reason}", key)
    if values[key] > most:
        raise InputError(f"must be at most {most:g} {unit} {reason}", key)
