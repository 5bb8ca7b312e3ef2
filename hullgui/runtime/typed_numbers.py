"""Numbers as people type them, with a decimal point or a decimal comma."""

from __future__ import annotations

import math
import re
import unicodedata

from hullgui.runtime.errors import InputError

_SIGNS = str.maketrans("\N{MINUS SIGN}\N{EN DASH}\N{RIGHT SINGLE QUOTATION MARK}", "--'")
_PLAIN = re.compile(r"[+-]?(\d+[.,]?\d*|[.,]\d+)([eE][+-]?\d+)?")
_GROUPED = re.compile(r"[+-]?[1-9]\d{0,2}(?P<gap>[ '.,])\d{3}((?P=gap)\d{3})*((?!(?P=gap))[.,]\d*)?")
_EITHER_WAY = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}")
_LONGEST = 400


def parse_number(text: str) -> float:
    """Read a number that a person typed.

    A finite number, or InputError. A lone comma or point is the decimal mark, so "12,5" is 12.5.
    """
    value = number_or_none(text)
    if value is None:
        raise InputError(f'"{text.strip()[:60]}" is not a number' if text.strip() else "a number is needed")
    return value


def number_or_none(text: str) -> float | None:
    """Read a typed number, or give None if the text is not one."""
    text = _tidy(text)
    if len(text) > _LONGEST:
        return None
    if not _PLAIN.fullmatch(text):
        grouped = _GROUPED.fullmatch(text)
        if grouped is None:
            return None
        text = text.replace(grouped["gap"], "")
    value = float(text.replace(",", "."))
    return value if math.isfinite(value) else None


def doubtful_mark(text: str) -> str:
    """The mark in a number such as "4,030", which may set thousands apart; otherwise empty."""
    text = _tidy(text)
    return text[-4] if _EITHER_WAY.fullmatch(text) else ""


def proven_mark(text: str) -> str:
    """The mark that can only be this number's decimal mark; otherwise empty."""
    marks = [character for character in text if character in ".,"]
    if not marks or marks.count(marks[-1]) > 1 or doubtful_mark(text) or number_or_none(text) is None:
        return ""
    return marks[-1]


def _tidy(text: str) -> str:
    """Full-width digits, typographic signs and no-break spaces in their plain forms."""
    if text.isascii():
        return text.strip()
    # Raised digits stay as they are: 10² is not 102.
    plain = (c if unicodedata.category(c) == "No" else unicodedata.normalize("NFKC", c) for c in text)
    return "".join(plain).translate(_SIGNS).strip()
