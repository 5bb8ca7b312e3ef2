"""Inputs repeated straight from the project's data, so that none can be forgotten."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from typing import Any

from hullgui.editing.listings.listing import allowance_text
from hullgui.model.base import Frozen
from hullgui.model.section import Allowance
from hullgui.presentation.tables import Table
from hullgui.runtime.quantities import NO_NUMBER

_UNITS = {
    "_MJ_per_m3": "MJ/m³",
    "_t_m3": "t/m³",
    "_MNms": "MN·m·s",
    "_MNm": "MN·m",
    "_cm2": "cm²",
    "_percent": "%",
    "_deg": "°",
    **{f"_{unit}": unit for unit in ("m", "mm", "MPa", "MN", "t", "kn", "s")},
}
_WORDS = {
    "youngs_modulus": "Young's modulus",
    "x": "x",
    "y": "y",
    "z": "z",
    "at": "At y, z",
    "section_position": "Section from aft (share of L)",
    "short_crested": "Short-crested seas",
    "long_term_speed": "Speed for long-term loads",
    "decay_with_heading": "Estimated RAO: decay with heading",
    "block_factor": "Estimated RAO: block factor",
}


def label(key: str) -> str:
    """A key of the project file in words: "Peak period (s)" for `peak_period_s`."""
    suffix = next((suffix for suffix in _UNITS if key.endswith(suffix)), "")
    stem = key.removesuffix(suffix)
    return _WORDS.get(stem, stem.replace("_", " ").capitalize()) + (f" ({_UNITS[suffix]})" if suffix else "")


def exact(value: Any) -> str:
    """An input as it was given. A pair is joined by a comma, and a list of pairs by semicolons."""
    if value is None or value in ("", ()):
        return NO_NUMBER
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, float):
        return f"{round(value, 12):z.7g}"
    if isinstance(value, Allowance):
        return allowance_text(value)
    if isinstance(value, Frozen):
        return ", ".join(f"{label(key).lower()} {exact(each)}" for key, each in value)
    if isinstance(value, tuple):
        return ("; " if isinstance(value[0], tuple | Frozen) else ", ").join(map(exact, value))
    return str(value)


def settings(data: Frozen, without: Collection[str] = ()) -> list[tuple[str, str]]:
    """A label and a value for each field that has one."""
    return [(label(key), exact(value)) for key, value in data if key not in without and value is not None]


def in_two_columns(title: str, rows: Sequence[tuple[str, str]]) -> Table:
    """Short settings, two to a line."""
    half = (len(rows) + 1) // 2
    lines = [(*left, *right) for left, right in zip(rows[:half], [*rows[half:], ("", "")], strict=False)]
    return Table(title, (), lines)


def listing(title: str, header: Sequence[str], rows: Sequence[Sequence[Any]]) -> Iterator[Table]:
    """A table of inputs as they were given.

    Nothing without rows. A column in which nothing is given is left out.
    """
    cells = [[exact(value) for value in row] for row in rows]
    used = [index for index in range(len(header)) if any(row[index] != NO_NUMBER for row in cells)]
    if used:
        yield Table(title, [header[index] for index in used], [[row[i] for i in used] for row in cells])


def records(title: str, entries: Sequence[Frozen]) -> Iterator[Table]:
    """A table of entries of one kind, a row each."""
    keys = list(vars(entries[0])) if entries else []
    return listing(title, [label(key) for key in keys], [list(vars(entry).values()) for entry in entries])
