"""Text and figures as strips: pieces as wide as the page, between which it may break."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from hullgui.report.content import Callout, Figure
from hullgui.report.drawings.marks import TEXT_WIDTH, Mark, Shape, Words, line, rectangle
from hullgui.report.pdf.lettering import Lettering

BODY, SMALL = 9.0, 8.0
LEADING = 1.42
MOST_LINES = 20
"""In one strip. A longer cell or callout goes on in the next."""


class Placed(NamedTuple):
    """Marks, and where their origin lies."""

    x: float
    y: float
    marks: Sequence[Mark]


class Strip(NamedTuple):
    """A band across the page that is never split: a line of text, a table's row or a figure."""

    height: float
    parts: Sequence[Placed] = ()
    gap: float = 0.0
    """Above it, except at the top of a page."""
    keeps_next: bool = False
    restart: Sequence[Strip] = ()
    """What must stand above it if it begins a page: its table's headings."""


def strip(height: float, marks: Sequence[Mark], gap: float = 0.0, keeps_next: bool = False) -> Strip:
    """A strip whose marks are measured from its own top left corner."""
    return Strip(height, [Placed(0, 0, marks)], gap, keeps_next)


def rule(y: float, colour: str, width: float) -> Shape:
    """A horizontal line across the text's width."""
    return Shape([line(0, y, TEXT_WIDTH, y)], colour, width)


def stacked(lines: Sequence[str], first: Words) -> list[Words]:
    """Set lines of text one under another, in the manner of `first`, whose `y` is their top."""
    return [
        first._replace(text=text, y=first.y + first.size * (1.04 + LEADING * index))
        for index, text in enumerate(lines)
    ]


def text_strips(
    letters: Lettering, text: str, size: float, colour: str, gap: float, is_heading: bool = False
) -> Iterator[Strip]:
    """Set a heading or a paragraph as strips.

    A line each. A heading stays with what follows; a paragraph leaves no line alone on a page.
    """
    lines = letters.lines(text, TEXT_WIDTH, size, is_heading)
    for index, each in enumerate(lines):
        keeps = is_heading or (len(lines) > 1 and index in (0, len(lines) - 2))
        words = stacked([each], Words("", 0, 0, size, colour, bold=is_heading))
        yield strip(size * LEADING, words, 0 if index else gap, keeps)


def callout_strips(letters: Lettering, callout: Callout) -> Iterator[Strip]:
    """Set a framed message as strips."""
    inset, padding = 11.0, 5.0
    styles = [(text, Words("", inset, 0, SMALL + 0.5)) for text in callout.text.split("\n")]
    if callout.title:
        styles.insert(0, (callout.title, Words("", inset, 0, BODY + 2, callout.level, bold=True)))
    lines = [
        (each, style, 0.0 if index else 2.5)
        for text, style in styles
        for index, each in enumerate(letters.lines(text, TEXT_WIDTH - 2 * inset, style.size, style.bold))
    ]
    for start in range(0, len(lines), MOST_LINES):
        words, y = [], padding - 2.5
        for text, style, gap in lines[start : start + MOST_LINES]:
            words += stacked([text], style._replace(y=y + gap))
            y += gap + style.size * LEADING
        frame = [
            Shape([rectangle(0, 0, width, y + padding)], fill=colour)
            for width, colour in ((TEXT_WIDTH, f"{callout.level}_tint"), (2.5, callout.level))
        ]
        yield strip(y + padding, [*frame, *words], 0 if start else 9)


def figure_strips(letters: Lettering, figure: Figure) -> Iterator[Strip]:
    """Set a figure's drawings and its caption as strips."""
    drawings = figure.drawings
    lefts = (0.0, TEXT_WIDTH - drawings[-1].width)
    parts = [Placed(x, 0, drawing.marks) for x, drawing in zip(lefts, drawings, strict=False)]
    yield Strip(max(drawing.height for drawing in drawings), parts, 12, keeps_next=True)
    yield from text_strips(letters, figure.caption, SMALL, "muted", 4)
