"""What every drawing and every page is made of. Points (1/72 inch), with y downward."""

from __future__ import annotations

import re
from bisect import bisect
from collections.abc import Sequence
from itertools import accumulate
from typing import Literal, NamedTuple

import numpy as np

from hullgui.runtime.arrays import Floats

PAGE_WIDTH, PAGE_HEIGHT = 595.0, 842.0
"""A4."""
TEXT_WIDTH = 495.0
"""Of a page between its margins."""
HALF_WIDTH = 240.0
FONTS = ("Segoe UI", "Helvetica Neue", "Noto Sans", "Liberation Sans", "Nimbus Sans", "Arial", "DejaVu Sans")

INK = {
    "text": "#1b2430",
    "muted": "#5b6878",
    "faint": "#b9c2cd",
    "grid": "#e3e8ee",
    "tint": "#f1f5f9",
    "paper": "#ffffff",
    "navy": "#12344d",
    "steel": "#47566a",
    "note": "#0069a8",
    "note_tint": "#ebf4fa",
    "good": "#00785a",
    "good_tint": "#e8f6f0",
    "warning": "#946200",
    "warning_tint": "#fdf5e1",
    "bad": "#c02b1d",
    "bad_tint": "#fcecea",
    "blue": "#0072b2",
    "red": "#d55e00",
    "green": "#009e73",
    "purple": "#b5569a",
    "orange": "#e69f00",
    "sky": "#56b4e9",
    "ramp_0": "#2d2f9e",
    "ramp_1": "#7a2fb0",
    "ramp_2": "#b5348f",
    "ramp_3": "#dc5667",
    "ramp_4": "#f2853c",
    "ramp_5": "#f0b818",
}
SERIES = ("blue", "red", "green", "purple", "orange", "sky", "steel")

Anchor = Literal["start", "middle", "end"]

_FIRST_IDEOGRAPH = "\u2e80"
_UNPRINTABLE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


class Shape(NamedTuple):
    """Lines through rows of x and y. Colours are keys of INK, and a fill may also be "#rrggbb".

    A filled path within another is a hole.
    """

    paths: Sequence[Floats]
    stroke: str = ""
    width: float = 0.5
    fill: str = ""
    opacity: float = 1.0
    """Of the fill."""
    dashed: bool = False


class Words(NamedTuple):
    """One line of text, with `y` on its baseline."""

    text: str
    x: float
    y: float
    size: float = 7.0
    colour: str = "text"
    anchor: Anchor = "start"
    bold: bool = False
    turn_deg: float = 0.0
    """Anticlockwise, about x and y."""


class Bitmap(NamedTuple):
    """A picture with its top left corner at x, y."""

    png_base64: str
    x: float
    y: float
    width: float
    height: float


Mark = Shape | Words | Bitmap


class Drawing(NamedTuple):
    """A picture made of shapes and text, which both the HTML and the PDF can show."""

    width: float
    height: float
    marks: Sequence[Mark]


def line(x0: float, y0: float, x1: float, y1: float) -> Floats:
    """The path of a straight line."""
    return np.array([[x0, y0], [x1, y1]], dtype=np.float64)


def rectangle(x: float, y: float, width: float, height: float) -> Floats:
    """The closed path of a rectangle whose top left corner is at x, y."""
    right, bottom = x + width, y + height
    return np.array([[x, y], [right, y], [right, bottom], [x, bottom], [x, y]], dtype=np.float64)


def printable(text: str) -> str:
    """Text made safe to print.

    Control characters are shown as such, so that none hides or reverses the text beside it.
    """
    return _UNPRINTABLE.sub("\N{REPLACEMENT CHARACTER}", text.replace("\r\n", "\n").replace("\t", " "))


def guessed_width(text: str, size: float) -> float:
    """Estimate the width of a text.

    With some to spare: the font of the reader's browser cannot be measured.
    """
    return size * sum(map(_letter_width, text))


def shortened(text: str, width: float, size: float) -> str:
    """A text on one line, cut to about this width."""
    text = " ".join(text.split())
    if guessed_width(text, size) <= width:
        return text
    return text[: bisect(list(accumulate(map(_letter_width, text))), width / size - 1)] + "…"


def _letter_width(letter: str) -> float:
    if letter in "MWmw%@" or letter >= _FIRST_IDEOGRAPH:
        return 1.0
    return 0.35 if letter in " .,:()fijlrt" else 0.75 if letter.isupper() else 0.62
