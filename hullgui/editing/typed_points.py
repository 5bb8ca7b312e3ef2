"""Points as they are typed while drawing. A comma inside a number is a decimal mark."""

from __future__ import annotations

import math
import re

from hullgui.editing.members import shifted
from hullgui.model.geometry import MidLine, Vector
from hullgui.model.placement import tidy
from hullgui.runtime.errors import InputError
from hullgui.runtime.typed_numbers import parse_number

_SEPARATOR = re.compile(r"\s*;\s*|,?\s+")


def typed_point(text: str, anchor: Vector | None, pointer: Vector | None = None) -> Vector:
    """Read a point that was typed while drawing.

    `y z`; or from the anchor, `@dy dz`, `length<degrees`, or a length towards the pointer. Metres.
    """
    text = text.strip()
    is_relative, body = text.startswith("@"), text.removeprefix("@").strip()
    numbers = [parse_number(part) for part in (body.split("<") if "<" in body else _parts(body))]
    is_pair = len(numbers) == 2 and "<" not in body
    if is_pair and not is_relative:
        return tidy((numbers[0], numbers[1]))
    if len(numbers) > 2 or (len(numbers) == 1 and (is_relative or anchor is None)):
        raise InputError("give two numbers with a space between them, such as 21 2.5")
    if anchor is None:
        raise InputError("there is no last point to measure from; give y and z, such as 21 2.5")
    if is_pair:
        return shifted(anchor, (numbers[0], numbers[1]))
    if len(numbers) == 2:
        heading = math.radians(numbers[1])
    elif pointer is not None and pointer != anchor:
        heading = MidLine(anchor, pointer).heading(0)
    else:
        raise InputError("point the way with the mouse, or give an angle too, such as 5<90")
    return shifted(anchor, (numbers[0] * math.cos(heading), numbers[0] * math.sin(heading)))


def _parts(text: str) -> list[str]:
    parts = _SEPARATOR.split(text)
    # Beside a decimal point, a comma can only part two numbers.
    return text.split(",") if len(parts) == 1 and "." in text and text.count(",") == 1 else parts
