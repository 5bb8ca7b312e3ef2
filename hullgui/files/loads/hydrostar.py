"""Hydrostar's `.rao` files: `#` headers, then for each frequency all amplitudes and all phases."""

from __future__ import annotations

import cmath
import math
import re
from collections.abc import Iterator

from hullgui.files.loads.rao_file import RaoEntry
from hullgui.files.units import conversion
from hullgui.model.seaway import Component
from hullgui.runtime.errors import InputError
from hullgui.runtime.typed_numbers import parse_number

_COMPONENTS: dict[str, Component] = {"3": "shear", "4": "torsion", "5": "vertical", "6": "horizontal"}
_KEY = re.compile(r"#\s*(RAOTYPE|COMPONENT|UNIT|NBHEADING|HEADING|Forward speed)\s*:?(.*)", re.IGNORECASE)
_FORM = re.compile(r"#\s*(AMP/PHASE|COS/SIN|REAL/IMAG)", re.IGNORECASE)


def is_hydrostar(text: str) -> bool:
    return bool(re.search(r"^\s*#\s*(RAOTYPE|NBHEADING)", text, re.IGNORECASE | re.MULTILINE))


def hydrostar_entries(text: str) -> Iterator[RaoEntry]:
    """A file may hold several blocks; a header holds until it is given again."""
    headers: dict[str, str] = {}
    for index, line in enumerate(map(str.strip, text.splitlines())):
        if key := _KEY.match(line):
            headers[key[1].upper()] = key[2].strip()
        elif form := _FORM.match(line):
            headers["FORM"] = form[1].upper()
        elif line and not line.startswith("#"):
            try:
                yield from _row(line, headers, f"line {index + 1}")
            except InputError as error:
                raise InputError(error.cause, f"line {index + 1}") from None


def _row(line: str, headers: dict[str, str], place: str) -> Iterator[RaoEntry]:
    component, headings = _component(headers), _numbers(headers.get("HEADING", ""))
    if not headings:
        raise InputError("no #HEADING line comes before it")
    if _numbers(headers.get("NBHEADING", "")) not in ([], [len(headings)]):
        raise InputError(f"#NBHEADING is {headers['NBHEADING']}, but #HEADING lists {len(headings)}")
    frequency, *values = _numbers(line)
    count = len(headings)
    if len(values) != 2 * count:
        raise InputError(
            f"has {len(values)} values after the frequency, but {count} headings need {2 * count}"
        )
    speeds = _numbers(headers.get("FORWARD SPEED", "").removesuffix("m/s"))
    speed = round(speeds[0] * (conversion("m/s", "kn") or 0), 2) if speeds else None
    for heading, amplitude, phase in zip(headings, values[:count], values[count:], strict=True):
        if headers.get("FORM", "AMP/PHASE") != "AMP/PHASE":
            amplitude, angle = cmath.polar(complex(amplitude, phase))
            phase = math.degrees(angle)
        yield RaoEntry(
            component, frequency, "rad/s", amplitude, headers.get("UNIT", ""), phase, heading, speed, place
        )


def _component(headers: dict[str, str]) -> Component | None:
    kind, number = headers.get("RAOTYPE", "LOAD"), headers.get("COMPONENT")
    if "LOAD" not in kind.upper():
        raise InputError(f"#RAOTYPE is {kind[:40]}, but the hull girder's loads are INTERNALLOAD")
    if number is not None and number not in _COMPONENTS:
        wanted = "3 (shear), 4 (torque), 5 (vertical moment) or 6 (horizontal moment)"
        raise InputError(f"#COMPONENT is {number[:40]}, but it must be {wanted}")
    return None if number is None else _COMPONENTS[number]


def _numbers(text: str) -> list[float]:
    return [parse_number(word) for word in text.split()]
