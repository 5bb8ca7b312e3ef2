"""What the editor draws over the section: colours by property, hard corners, problems and the selection."""

from __future__ import annotations

from collections.abc import Callable
from functools import lru_cache
from typing import Any

import numpy as np
from PySide6.QtGui import QColor, QPainter

from hullgui.editing.members import structure_of
from hullgui.editing.picking import opening_lines
from hullgui.editing.selection import opening_keys
from hullgui.model.figure import Strokes
from hullgui.model.layout import PlacedStiffener, Strake, images
from hullgui.model.problems import Problem
from hullgui.presentation.checks.colouring import MemberColouring
from hullgui.strength.elements.arrays import Elements
from hullgui.ui.app.theme import SERIES, theme
from hullgui.ui.widgets.canvas import painting
from hullgui.ui.widgets.canvas.member_colours import paint_colouring
from hullgui.ui.widgets.canvas.section import SteelLayer
from hullgui.ui.widgets.canvas.tool import Layer
from hullgui.ui.widgets.canvas.viewport import Viewport
from hullgui.ui.workspaces.section.draw import marks
from hullgui.ui.workspaces.section.draw.editor import SectionEditor

CORNERS = "Hard corners"
THICKNESS = "Thickness"
USAGE = "Usage"
_PROPERTIES: dict[str, tuple[Callable[[Strake], Any], Callable[[PlacedStiffener], Any]]] = {
    THICKNESS: (lambda strake: round(strake.thickness_mm, 2), lambda _: None),
    "Steel": (lambda strake: strake.plate.material, lambda bar: bar.row.material),
    "Profile": (lambda _: None, lambda bar: bar.row.profile),
    "Group": (lambda strake: strake.plate.group or None, lambda _: None),
}
"""The value by which a strake and a stiffener are coloured; None leaves them plain."""
COLOURINGS = (CORNERS, USAGE, *_PROPERTIES, "Plain")
_RAMP = ("sky", "blue", "green", "orange", "red")
_LONGEST_KEY = 14


class ColourLayer(Layer):
    """Gives way while the section is bent, when it is coloured by state."""

    def __init__(self, steel: SteelLayer) -> None:
        self._steel = steel
        self.colouring = CORNERS
        self.usage: MemberColouring | None = None

    @property
    def showing(self) -> str:
        return self.colouring if self._steel.role == "steel" else ""

    def appearance(self) -> object:
        return self._steel.figure, self.showing, self.usage

    def paint(self, painter: QPainter, view: Viewport) -> None:
        drawn = self._steel.figure
        if drawn is None or not self.showing:
            return
        if self.showing == USAGE and self.usage is not None:
            paint_colouring(painter, view, self.usage)
            return
        if self.showing not in _PROPERTIES:
            idle = np.array([painting.HIDDEN if bar.row.continuous else 0 for bar in drawn.stiffeners], int)
            painting.paint_profiles(painter, view, drawn, idle, [theme.colour("faint")], 1.6)
            return
        of_strake, of_bar = _PROPERTIES[self.showing]
        plates, bars = list(map(of_strake, drawn.strakes)), list(map(of_bar, drawn.stiffeners))
        order = {value: index for index, value in enumerate(sorted({*plates, *bars} - {None}))}
        colours = _ramp(len(order)) if self.showing == THICKNESS else _distinct(len(order))
        plate_shade, bar_shade = (
            np.array([order.get(v, painting.HIDDEN) for v in own], int) for own in (plates, bars)
        )
        painting.paint_profiles(painter, view, drawn, bar_shade, colours, 2.2)
        painting.paint_strokes(painter, view, drawn.plating, plate_shade, colours, 3.4)
        names = [f"{value:g} mm" if self.showing == THICKNESS else str(value)[:24] for value in order]
        key = list(zip(names, colours, strict=True))
        if len(key) > _LONGEST_KEY:  # The thinnest and the thickest must both be there.
            key = [key[round(step * (len(key) - 1) / (_LONGEST_KEY - 1))] for step in range(_LONGEST_KEY)]
        painting.paint_key(painter, view, key)


class MarksLayer(Layer):
    """Marks openings, hard corners, the selection and problems on the canvas."""

    def __init__(self, editor: SectionEditor, colours: ColourLayer) -> None:
        self._editor = editor
        self._colours = colours
        self.problems: tuple[Problem, ...] = ()

    def paint(self, painter: QPainter, view: Viewport) -> None:
        editor = self._editor
        structure, section = structure_of(editor.bench.shown.project), editor.section
        gaps = (line for key in opening_keys(section) for line in opening_lines(section, key))
        marks.paint_lines(painter, view, gaps, theme.colour("muted"), 1, dashed=True)
        if self._colours.showing == CORNERS:
            self._paint_corners(painter, view)
        is_coloured = self._colours.showing in (USAGE, *_PROPERTIES)  # The accent is one of those colours.
        highlight = theme.colour("text", 170) if is_coloured else theme.colour("accent", 200)
        marks.paint_selection(painter, view, structure, editor.selection, highlight)
        for problem in self.problems[:200]:
            for point in images(problem.at_m, section.mirror) if problem.at_m else ():
                marks.paint_ring(painter, view, point, theme.colour(problem_role(problem)), 9)

    def _paint_corners(self, painter: QPainter, view: Viewport) -> None:
        snapshot, section = self._editor.bench.live.snapshot, self._editor.section
        colour = theme.colour("purple")
        if snapshot and not self._editor.is_previewing:
            strokes, shade = _corner_strokes(snapshot.intact.girder.elements)
            painting.paint_strokes(painter, view, strokes, shade, [colour], 4.0)
            painting.paint_key(painter, view, [("hard corner", colour)])
        for corner in section.hard_corners:
            for point in images(corner.at_m, section.mirror):
                marks.paint_ring(painter, view, point, theme.colour("muted") if corner.removed else colour, 4)


def problem_role(problem: Problem) -> str:
    return "bad" if problem.severity == "error" else "warning"


@lru_cache(maxsize=2)
def _corner_strokes(elements: Elements) -> tuple[Strokes, Any]:
    plating = elements.plating
    shade = np.array([0 if panel.kind == "corner" else painting.HIDDEN for panel in elements.panels], int)
    length = np.hypot(*(plating.ends[:, 2:] - plating.ends[:, :2]).T)
    return Strokes(plating.ends, plating.area / np.maximum(length, 1e-12), plating.fibre), shade[
        elements.fibres.curve
    ]


def _ramp(count: int) -> list[QColor]:
    stops = np.array([theme.colour(role).getRgb() for role in _RAMP])
    steps = np.linspace(0, len(_RAMP) - 1, count) if count > 1 else np.ones(count)
    channels = [np.interp(steps, np.arange(len(_RAMP)), stops[:, channel]) for channel in range(3)]
    return [QColor(*rgb) for rgb in np.array(channels).T.astype(int).tolist()]


def _distinct(count: int) -> list[QColor]:
    """The theme's hues but that of plain steel, darker each time that they come round."""
    hues = [theme.colour(role) for role in SERIES if role != "steel"]
    return [hues[index % len(hues)].darker(100 + 55 * (index // len(hues))) for index in range(count)]
