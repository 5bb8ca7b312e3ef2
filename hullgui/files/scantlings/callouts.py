"""Cells written as a drawing calls a member out, such as "16 AH36" or "HP 200x10 AH32 @ 800"."""

from __future__ import annotations

import re
from typing import NamedTuple

from hullgui.files.designations import steel_named
from hullgui.files.tables.source import TableRow

_SPACED = re.compile(r"(.+?)[\s,]*(?:@|\bat\b|\bs ?=|\bspaced\b)\s*(\d+)(?: ?mm)?(?: ?(?:c/c|crs|ctrs))?(.*)")


class SizeCallout(NamedTuple):
    """A size, and what is written after it; empty or None for what is not."""

    size: str
    steel: str = ""
    spacing_mm: float | None = None


def plate_callout(record: TableRow) -> SizeCallout:
    return _with_steel(record.text("thickness"))


def stiffener_callout(record: TableRow) -> SizeCallout:
    """From the profile's cell, or from a web's and a flange's in two columns."""
    if not record.has("profile") and record.has("web"):
        has_flange = record.has("flange") and record.text("flange") != "0"
        if has_flange:
            return _with_steel(f"{record.text('web')}+{record.text('flange')}")
        return _with_steel(record.text("web") if record.has("kind") else f"FB {record.text('web')}")
    text = record.text("profile")
    spaced = _SPACED.fullmatch(text) if len(text) < 100 else None
    if spaced is None:
        return _with_steel(text)
    return _with_steel(spaced[1] + spaced[3])._replace(spacing_mm=float(spaced[2]))


def _with_steel(text: str) -> SizeCallout:
    for gap in re.finditer(r"(?<=[\dm])[\s,(]+(?=[A-Za-z])|(?<=\d)(?=[ADEF]H\d)", text[:100]):
        if steel_named(steel := text[gap.end() :].rstrip(") ")):
            return SizeCallout(text[: gap.start()], steel)
    return SizeCallout(text)
