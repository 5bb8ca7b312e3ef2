"""Stations and waterlines as a lines plan labels them: by a distance, a number or a name."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from hullgui.files.loads.imported import ImportedLoads
from hullgui.files.tables.headings import plain_name, words
from hullgui.files.tables.questions import OpenQuestion
from hullgui.files.tables.sheet import Cell, Sheet
from hullgui.files.tables.source import SourceTable
from hullgui.files.units import conversion, converted
from hullgui.runtime.errors import InputError
from hullgui.runtime.typed_numbers import number_or_none

_NAMES = {
    "ap": ("x", "ap app aftperpendicular"),
    "fp": ("x", "fp fpp foreperpendicular forwardperpendicular"),
    "midships": ("x", "ms midship midships amidships"),
    "base": ("z", "bl base baseline keel bottom fob flatofbottom"),
    "deck": ("z", "deck dk maindeck upperdeck maindk upperdk deckatside deckedge sheer sheerline"),
    "draught": ("z", "dwl lwl cwl designwl designwaterline"),
}
_NAMED = {spelling: name for name, (_, spellings) in _NAMES.items() for spelling in spellings.split()}
_AXES = {"waterline": "z", "z": "z", "station": "x", "frame": "x", "section": "x", "ord": "x", "x": "x"}
_FRACTIONS = {"¼": " 1/4", "½": " 1/2", "¾": " 3/4"}
_LABEL = re.compile(
    r"(\D*?)(?:([-−]?)(?:(\d+) +)?([1-7])/([248])|((?:(?<![^\W\d])[-−])?\d(?:[\d.,]*\d)?(?:e[-+]?\d+)?))(\D*)"
)
_FIT = 0.15
"""The share by which a table's size may differ from the ship's and still be the same size."""


class AxisLabel(NamedTuple):
    """A station or a waterline as the table gives it."""

    value: float | None
    unit: str = ""
    axis: str = ""
    """x or z, if its words tell."""
    name: str = ""
    """A key of `_NAMES`."""
    is_numbered: bool = False
    """Whether a word such as WL or St stands with the value, which may then be a count."""


def label_of(cell: Cell, sheet: Sheet | None = None) -> AxisLabel | None:
    """Such as 2.5, "WL 2", "1.5 m WL", "St 9½" or "AP". With `sheet`, its decimal mark is used."""
    if not isinstance(cell, str):
        return AxisLabel(cell)
    if name := _NAMED.get(plain_name(re.sub(r"\((m|mm|ft)\)", "", cell))):
        return AxisLabel(None, axis=_NAMES[name][0], name=name)
    if number_or_none(cell) is not None:
        return AxisLabel(sheet.number(cell) if sheet else number_or_none(cell))
    found = _LABEL.fullmatch(cell[:60].translate(str.maketrans(_FRACTIONS)).strip())
    if found is None or (found[6] and number_or_none(found[6]) is None):
        return None
    if found[6]:
        value = sheet.number(found[6]) if sheet else number_or_none(found[6])
    else:
        value = (int(found[3] or 0) + int(found[4]) / int(found[5])) * (-1 if found[2] else 1)
    label = AxisLabel(value)
    for word in words(f"{found[1]} {found[7]}"):
        if word in _AXES:
            label = label._replace(axis=_AXES[word], is_numbered=word not in ("x", "z"))
        elif word in _NAMED:
            label = label._replace(axis=_NAMES[_NAMED[word]][0], name=_NAMED[word])
        elif conversion(word, "m"):
            label = label._replace(unit=word)
        elif word not in ("number", "ab", "above"):
            return None
    return label


class Axis(NamedTuple):
    """The labels of all stations or all waterlines, and what their column's heading says of them."""

    labels: Sequence[AxisLabel]
    unit: str
    is_numbered: bool
    place: str

    def values(self) -> list[float]:
        return sorted({label.value for label in self.labels if label.value is not None})

    def counts_up(self) -> bool:
        """Whether the values go up mostly by one, and nothing says that they are lengths."""
        steps = [high - low for low, high in pairwise(self.values())]
        has_unit = any(label.unit for label in self.labels)
        return not has_unit and bool(steps) and 3 * steps.count(1) >= len(steps)


def in_metres(
    values: Sequence[float], unit: str, size_m: float | None, what: str, imported: ImportedLoads
) -> float:
    """The factor to metres. Values that are a thousand times too large for the ship are millimetres."""
    factor = conversion(unit or "m", "m")
    if factor is None:
        raise InputError(f'"{unit}" is no unit of length')
    largest = max(map(abs, values), default=0.0)
    if size_m and factor == 1 and 100 * size_m < largest < 3000 * size_m:
        imported.note(f"The {what} are taken to be in mm, which suits the ship's size.")
        return 1e-3
    if size_m and factor == 1e-3 and 0 < largest < 3 * size_m:
        imported.note(f"The {what} are taken to be in m, which suits the ship's size.")
        return 1.0
    return factor


def heights_m(axis: Axis, table: SourceTable, imported: ImportedLoads) -> list[float]:
    """Of each waterline, above the baseline."""
    depth, values = imported.particular("depth_m"), axis.values()
    spacing = table.answers.get("waterline_spacing")
    if spacing is None and axis.counts_up():
        imported.defaults.append("waterline_spacing")
        reaches_deck = depth is not None and abs(values[-1] - depth) <= 0.5
        named = f"waterlines {values[0]:g} to {values[-1]:g}"
        if axis.is_numbered and not reaches_deck:
            cause = f"{named} look like numbers, not heights, so their spacing is needed"
            raise OpenQuestion(("waterline_spacing",), cause, axis.place)
        if axis.is_numbered or not reaches_deck:
            imported.note(f"The {named} are taken as heights. If they are numbers, give their spacing.")
    elif spacing is None and axis.is_numbered and not any(label.unit for label in axis.labels):
        imported.defaults.append("waterline_spacing")
        imported.note("The number in each waterline's name is taken as its height.")
    factor = spacing or in_metres(values, axis.unit, depth, "heights", imported)
    heights = []
    for label in axis.labels:
        if label.value is not None:
            heights.append(converted(label.value, conversion(label.unit, "m") or factor))
        elif label.name == "base":
            heights.append(0.0)
        else:
            line, key = ("deck", "depth") if label.name == "deck" else ("design waterline", "draught")
            heights.append(_needed(imported.particular(f"{key}_m"), key, axis))
            imported.note(f"The {line} is taken at the ship's {key}, {heights[-1]:g} m.")
    return heights


def distances_m(axis: Axis, table: SourceTable, imported: ImportedLoads) -> list[float | None]:
    """Of each station, from the table's own origin; None for one that has only a name."""
    length, values = imported.particular("length_m"), axis.values()
    spacing = table.answers.get("station_spacing")
    if length is None:
        are_numbers = axis.is_numbered and axis.counts_up()
    else:
        is_short = bool(values) and max(map(abs, values)) < length / (2 if axis.counts_up() else 4)
        has_unit = any(label.unit for label in axis.labels) or (axis.unit and not axis.is_numbered)
        are_numbers = is_short and not has_unit and any(values)
    if spacing is None and are_numbers:
        spacing = _station_spacing(axis, length)
        imported.note(f"The stations are taken as numbers, {spacing:g} m apart.")
        if not any(label.name for label in axis.labels) and "x_from" not in table.answers:
            imported.note("Station 0 is taken at the AP. If it is at the bow, say that x runs from the FP.")
        imported.defaults.append("station_spacing")
    factor = spacing or in_metres(values, axis.unit, length, "stations", imported)
    return [
        None if label.value is None else converted(label.value, conversion(label.unit, "m") or factor)
        for label in axis.labels
    ]


def named_distance_m(label: AxisLabel, axis: Axis, imported: ImportedLoads) -> float:
    """Of the AP, amidships or the FP, from the AP."""
    if label.name == "ap":
        return 0.0
    return _needed(imported.particular("length_m"), "length", axis) * (1.0 if label.name == "fp" else 0.5)


def _station_spacing(axis: Axis, length_m: float | None) -> float:
    """A lines plan divides the length into 10 or 20."""
    values = axis.values()
    has_unnumbered_end = any(label.value is None and label.name == "fp" for label in axis.labels)
    for count in (10, 20):
        reaches = (
            any(count - 1 <= value < count for value in values) and count not in values
            if has_unnumbered_end
            else count in values
        )
        if length_m and reaches and values[-1] <= count * (1 + _FIT) and values[0] >= -_FIT * count:
            return length_m / count
    cause = f"stations {values[0]:g} to {values[-1]:g} look like numbers, so their spacing is needed"
    raise OpenQuestion(("station_spacing",), cause, axis.place)


def _needed(size_m: float | None, what: str, axis: Axis) -> float:
    if size_m is None:
        raise InputError(f"a label here stands for the ship's {what}, so that is needed first", axis.place)
    return size_m
