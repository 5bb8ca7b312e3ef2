"""The section with each member in the colour of a value, over a colour bar."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from hullgui.presentation.checks.colouring import NO_VALUE_COLOUR, MemberColouring
from hullgui.report.drawings.axes import BELOW, LEFT, SMALL
from hullgui.report.drawings.marks import (
    TEXT_WIDTH,
    Drawing,
    Mark,
    Shape,
    Words,
    guessed_width,
    line,
    rectangle,
)
from hullgui.report.drawings.section import section_axes, stroke_shapes

_BAND = 28.0
_PLATING, _PROFILE, _DOT = 1.8, 0.9, 4.0


def colouring_drawing(colouring: MemberColouring) -> Drawing:
    """Draw a colouring across the page. Failed members are thicker, so that they show in grey print too."""
    figure, scale = colouring.figure, colouring.scale
    axes = section_axes(figure, TEXT_WIDTH, 4.0, None, 0.045)
    marks: list[Mark] = list(axes.frame("y, to port (m)", "z (m)"))
    for strokes, count in ((figure.plating, len(figure.strakes)), (figure.profiles, len(figure.stiffeners))):
        marks += stroke_shapes(strokes, np.ones(count, bool), axes, NO_VALUE_COLOUR, 0.5)
    for index, colour in enumerate(scale.colours):
        wider = 1.8 if scale.is_limit and index == len(scale.edges) else 1.0
        bars, plates = colouring.stiffener_shades == index, colouring.plating_shades == index
        marks += stroke_shapes(figure.profiles, bars, axes, colour, wider * _PROFILE)
        marks += stroke_shapes(colouring.plating, plates, axes, colour, wider * _PLATING)
    if dots := [line(x, y, x + 0.02, y) for x, y in axes.place(colouring.failed_stiffeners).tolist()]:
        marks.append(Shape(dots, scale.colours[-1], _DOT))
    top = axes.bottom + BELOW + 2
    return Drawing(TEXT_WIDTH, top + 18, [*marks, *_bar(colouring, top)])


def _bar(colouring: MemberColouring, top: float) -> Iterator[Mark]:
    scale = colouring.scale
    start = LEFT + guessed_width(scale.title, SMALL) + 4
    yield Words(scale.title, LEFT, top + 5.5)
    for index, colour in enumerate(scale.colours):
        yield Shape([rectangle(start + index * _BAND, top, _BAND, 6)], fill=colour)
    for index, edge in enumerate(scale.edges, 1):
        yield Words(f"{edge:g}", start + index * _BAND, top + 15, anchor="middle")
    if colouring.has_gaps:
        end = start + len(scale.colours) * _BAND + 14
        yield Shape([rectangle(end, top, 14, 6)], fill=NO_VALUE_COLOUR)
        yield Words(scale.no_value, end + 18, top + 5.5)
