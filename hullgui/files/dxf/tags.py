"""What a drawing cannot show, carried as JSON in the extended data (XDATA) of its entities."""

from __future__ import annotations

import json
from typing import Any

from hullgui.runtime.errors import InputError

APPLICATION = "HULLGUI"
VERSION = 1
TEXT_CODE = 1000
LARGEST_TAG = 15_000
"""Characters. CAD programs allow an entity 16 kB of extended data."""
_LONGEST_STRING = 250

Tag = dict[str, Any]


def encoded(data: Any) -> str:
    """Plain ASCII without the spaces that CAD programs trim, or the carets that they read as controls."""
    return json.dumps(data, separators=(",", ":")).replace(" ", r"\u0020").replace("^", r"\u005e")


def attach(entity: Any, text: str) -> None:
    """Store text of any length in an entity's extended data."""
    starts = range(0, len(text), _LONGEST_STRING)
    entity.set_xdata(APPLICATION, [(TEXT_CODE, text[start : start + _LONGEST_STRING]) for start in starts])


def attached(entity: Any) -> str:
    """The text that `attach` stored; empty if there is none."""
    if not entity.has_xdata(APPLICATION):
        return ""
    return "".join(value for code, value in entity.get_xdata(APPLICATION) if code == TEXT_CODE)


def decoded(text: str, place: str) -> Tag:
    try:
        tag = json.loads(text)
    except (ValueError, RecursionError):
        tag = None
    if not isinstance(tag, dict):
        raise damaged(place)
    return tag


def damaged(place: str, detail: object = "") -> InputError:
    """The error for stored data that cannot be read back."""
    why = f" ({detail})" if detail else ""
    return InputError(f"its HullGUI data is damaged{why}; export the drawing again", place)
