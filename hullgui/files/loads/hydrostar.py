"""Hydrostar's `.rao` files: `#` headers, then for each frequency all amplitudes and all phases."""

from __future__ import annotations

import cmath
import math
import re
from collections.abc import Iterator, Sequence

from hullgui.files.loads.rao_file import RaoEntry
from hullgui.files.tables.headings import plain_name
from hullgui.files.units import conversion
from hullgui.model.seaway import Component
from hullgui.runtime.errors import InputError
from hullgui.runtime.typed_numbers import parse_number

_COMPONENTS: dict[str, Component] = {"3": "shear", "4": "torsion", "5": "vertical", "6": "horizontal"}
_KEY = re.compile(r"#\s*(RAOTYPE|COMPONENT|UNIT|NBHEADING|HEADING|Forward speed)\s*:?(.*)", re.IGNORECASE)
_REFERENCE = re.compile(r"#\s*Reference point[^:]*:\s*\(?([^()]*)", re.IGNORECASE)
_ABSCISSA = re.compile(r"#\s*-{2,}\s*([^-\s][^-]*?)\s*-*")
_ABSCISSAE = {
    "w": "rad/s",
    "wrs": "rad/s",
    "wrads": "rad/s",
    "rads": "rad/s",
    "ts": "s",
    "s": "s",
    "t": "s",
} | {
    "fhz": "Hz",
    "hz": "Hz",
}
_FORM = re.compile(r"#\s*(AMP/PHASE|COS/SIN|REAL/IMAG)", re.IGNORECASE)


def is_hydrostar(text: str) -> bool:
    return bool(re.search(r"^\s*#\s*(RAOTYPE|NBHEADING)", text, re.IGNORECASE | re.MULTILINE))


def hydrostar_entries(lines: Sequence[str]) -> Iterator[RaoEntry]:
    """A file may hold several blocks; a header holds until it is given again."""
    headers: dict[str, str] = {}
    for index, line in enumerate(lines):
        if key := _KEY.match(line):
            headers[key[1].upper()] = key[2].strip()
        elif reference := _REFERENCE.match(line):
            headers["REFERENCE"] = reference[1]
        elif abscissa := _ABSCISSA.fullmatch(line[:200]):
            headers["UNIT OF ROWS"] = _unit_of_rows(abscissa[1], f"line {index + 1}")
        elif form := _FORM.match(line):
            headers["FORM"] = form[1].upper()
        elif line and not line.startswith("#"):
            try:
                yield from _row(line, headers, f"line {index + 1}")
            except InputError as error:
                raise InputError(error.cause, f"line {index + 1}") from None


def _unit_of_rows(mark: str, place: str) -> str:
    """From the rule above the table, such as `#---w(r/s)---`."""
    name = plain_name(mark)
    if name in _ABSCISSAE:
        return _ABSCISSAE[name]
    holds = "places along the ship" if name in ("m", "x", "xm") else f'"{mark[:40]}"'
    raise InputError(f"the rows are {holds}, but an RAO needs one row for each wave frequency", place)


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
    point = _numbers(headers.get("REFERENCE", "").replace(", ", " "))
    if len(point) not in (0, 3):
        raise InputError("the reference point above it must have an x, a y and a z")
    reference = (point[0], point[2]) if any(point) else None
    unit = headers.get("UNIT OF ROWS", "rad/s")
    for heading, amplitude, phase in zip(headings, values[:count], values[count:], strict=True):
        if headers.get("FORM", "AMP/PHASE") != "AMP/PHASE":
            amplitude, angle = cmath.polar(complex(amplitude, phase))
            phase = math.degrees(angle)
        yield RaoEntry(
            component,
            frequency,
            unit,
            amplitude,
            headers.get("UNIT", ""),
            phase,
            heading,
            speed,
            place,
            reference,
        )


def _component(headers: dict[str, str]) -> Component | None:
    kind, number = headers.get("RAOTYPE", "INTERNALLOAD"), headers.get("COMPONENT")
    if plain_name(kind) not in ("internalload", "internalloads"):
        raise InputError(f"#RAOTYPE is {kind[:40]}, but the hull girder's loads are INTERNALLOAD")
    if number is not None and number not in _COMPONENTS:
        wanted = "3 (shear), 4 (torque), 5 (vertical moment) or 6 (horizontal moment)"
        raise InputError(f"#COMPONENT is {number[:40]}, but it must be {wanted}")
    return None if number is None else _COMPONENTS[number]


def _numbers(text: str) -> list[float]:
    return [parse_number(word) for word in text.split()]
