"""Output that stays readable where there is no Unicode, as in a pipe on Windows, or no console at all."""

from __future__ import annotations

import codecs
import io
import os
import re
import sys
import unicodedata
from functools import partial
from pathlib import Path

# Spelt out even where the encoding has them: a pipe's reader often assumes another code page.
_SIGNS = str.maketrans(
    {"·": "*", "⋅": "*", "×": "x", "−": "-", "–": "-", "—": "-", "…": "...", "±": "+/-", "√": "sqrt "}
    | {"≤": "<=", "≥": ">=", "≈": "~", "≠": "!=", "→": "->", "←": "<-", "∞": "infinity", "∑": "sum "}
    | {"“": '"', "”": '"', "„": '"', "″": '"', "‘": "'", "’": "'", "′": "'", "›": ">", "▸": ">", "•": "*"}
    | {"½": "1/2", "¼": "1/4", "¾": "3/4", "µ": "u", "\u00a0": " ", "\u202f": " ", "\u2009": " "}
    | dict(zip("₀₁₂₃₄₅₆₇₈₉₋", "0123456789-", strict=True))
)
_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺"
_LOWERED = str.maketrans(_RAISED, "0123456789-+")


def prepare_streams() -> None:
    """Make standard output and standard error take any text."""
    for name in ("stdout", "stderr"):
        stream = getattr(sys, name)
        if stream is None:  # Started without a console.
            setattr(sys, name, Path(os.devnull).open("w", encoding="utf-8", errors="replace"))  # noqa: SIM115
        elif type(stream) is io.TextIOWrapper and not _is_unicode(stream.encoding):
            stream.flush()
            setattr(sys, name, _SpellingStream(stream))
        elif isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")  # A file's name may hold stray bytes.


def as_printed(text: str) -> str:
    """The text as standard output will show it, for lining up columns."""
    return spelt_out(text, sys.stdout.encoding) if isinstance(sys.stdout, _SpellingStream) else text


def spelt_out(text: str, encoding: str) -> str:
    """Signs and units in ASCII, as in MN*m, m^4 and 30 deg, and the letters that the encoding lacks."""
    text = re.sub(f"[{_RAISED}]+", lambda power: "^" + power[0].translate(_LOWERED), text.translate(_SIGNS))
    text = re.sub(r"(?<=\d)°", " deg", text).replace("°", "deg")
    return re.sub(r"[^\x00-\x7f]", partial(_letter, encoding), text)


def _letter(encoding: str, found: re.Match[str]) -> str:
    letter = found[0]
    if letter.encode(encoding, "ignore"):
        return letter
    if greek := re.fullmatch(r"GREEK (SMALL|CAPITAL) LETTER (\w+)", unicodedata.name(letter, "")):
        name = greek[2].lower().replace("lamda", "lambda")
        return name if greek[1] == "SMALL" else name.capitalize()
    without_accent = unicodedata.normalize("NFKD", letter).encode("ascii", "ignore")
    return (without_accent or letter.encode("ascii", "backslashreplace")).decode()


def _is_unicode(encoding: str) -> bool:
    return codecs.lookup(encoding).name.startswith("utf")


class _SpellingStream(io.TextIOWrapper):
    def __init__(self, stream: io.TextIOWrapper) -> None:
        super().__init__(stream.buffer, stream.encoding, "backslashreplace", line_buffering=True)
        self._original = stream  # It would close the buffer if it were collected.

    def write(self, text: str) -> int:
        super().write(spelt_out(text, self.encoding))
        return len(text)
