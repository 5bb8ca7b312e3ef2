"""The section to scale, with its scantlings or with a damage."""

from __future__ import annotations

import math
from collections.abc import Container, Iterator
from itertools import cycle

import numpy as np
import shapely

from hullgui.damage.outlines import cutters
from hullgui.model.damage import Damage
from hullgui.model.figure import SectionFigure, Strokes, figure_of
from hullgui.model.project import Structure
from hullgui.presentation.labels.layout import LabelLayout, lay_out_labels
from hullgui.presentation.labels.spots import LabelSheet
from hullgui.presentation.labels.subjects import LABEL_KINDS, Labelled
from hullgui.report.drawings.axes import BELOW, LEFT, RIGHT, Axes, KeyEntry, key
from hullgui.report.drawings.marks import (
    HALF_WIDTH,
    SERIES,
    TEXT_WIDTH,
    Anchor,
    Drawing,
    Mark,
    Shape,
    Words,
    guessed_width,
    line,
)
from hullgui.runtime.arrays import Bools

_TALLEST = 400.0
_LABEL_SIZE = 6.0
_REMOVED = KeyEntry("removed", Shape([], "bad", 0.7, "bad", 0.3))
_THINNED = KeyEntry("thinned", Shape([], "orange", 0.7, "orange", 0.3))
_CENTROID = KeyEntry("level of the centroid", Shape([], "muted", 0.6, dashed=True))


def section_drawing(structure: Structure, centroid_z_m: float | None) -> tuple[Drawing, list[Labelled]]:
    """Draw the section across the page, coloured by steel and labelled as a midship drawing.

    Also returns the members for whose labels there was no room.
    """
    drawn = figure_of(structure)
    axes = section_axes(drawn, TEXT_WIDTH, 4.0, None, 0.1)
    marks = list(axes.frame("y, to port (m)", "z (m)"))
    plates, bars = _materials(drawn)
    names = list(dict.fromkeys(plates + bars))
    # Too many steels to tell apart are all drawn alike.
    groups = [[name] for name in names] if len(names) <= len(SERIES) else [names]
    entries = []
    for group, colour in zip(groups, cycle(SERIES if len(groups) > 1 else ["navy"])):
        marks += _steel(drawn, axes, colour, set(group))
        if len(group) == 1:
            label = f"{group[0]}, {structure.materials[group[0]].yield_MPa:g} MPa"
            entries.append(KeyEntry(label, Shape([], colour, 1.5)))
    marks += _lumps(drawn, axes)
    if centroid_z_m is not None:
        level = axes.place(line(axes.x[0], centroid_z_m, axes.x[1], centroid_z_m))
        marks.append(_CENTROID.look._replace(paths=[level]))
        entries.append(_CENTROID)
    labels = lay_out_labels(structure, LABEL_KINDS, _sheet(axes))
    marks += _label_marks(labels)
    legend, bottom = key(entries, axes.bottom + BELOW - 2, TEXT_WIDTH)
    return Drawing(TEXT_WIDTH, bottom, marks + legend), labels.left_out


def damage_drawing(structure: Structure, damage: Damage, title: str, height: float) -> Drawing:
    """Draw a damage on the section, half as wide as the page, with a frame of this height."""
    drawn = figure_of(structure)
    axes = section_axes(drawn, HALF_WIDTH, 16.0, height, 0.045)
    marks = [Words(title, 0, 9, 8, "navy", bold=True), *axes.frame("y, to port (m)", "z (m)")]
    marks += [*_steel(drawn, axes, "steel", structure.materials, thinnest=0.3), *_lumps(drawn, axes)]
    view, entries = shapely.box(axes.x[0], axes.y[0], axes.x[1], axes.y[1]), {}
    for cutter in cutters(damage):
        entry = _THINNED if cutter.keeps else _REMOVED
        rings = shapely.get_rings(shapely.get_parts(cutter.area.intersection(view)))
        marks.append(entry.look._replace(paths=[axes.place(shapely.get_coordinates(ring)) for ring in rings]))
        entries[entry.label] = entry
    legend, bottom = key(list(entries.values()), axes.bottom + BELOW - 2, HALF_WIDTH)
    return Drawing(HALF_WIDTH, bottom, marks + legend)


def section_axes(drawn: SectionFigure, width: float, top: float, height: float | None, margin: float) -> Axes:
    """`margin` is the room around the section, as a share of its size."""
    y0, z0, y1, z1 = drawn.bounds or (0, 0, 1, 1)
    for (across, up), radius in drawn.lumps:
        y0, y1 = min(y0, across - radius), max(y1, across + radius)
        z0, z1 = min(z0, up - radius), max(z1, up + radius)
    spare, inner = margin * max(y1 - y0, z1 - z0), width - LEFT - RIGHT
    x, y = (y0 - spare, y1 + spare), (z0 - spare, z1 + spare)
    natural = float(np.clip(inner * (y[1] - y[0]) / (x[1] - x[0]), 80, _TALLEST))
    return Axes(x, y, top, inner, height or natural).equalled()


def _materials(drawn: SectionFigure) -> tuple[list[str], list[str]]:
    """Of each strake, and of each stiffener."""
    return [each.plate.material for each in drawn.strakes], [each.row.material for each in drawn.stiffeners]


def _steel(
    drawn: SectionFigure, axes: Axes, colour: str, materials: Container[str], thinnest: float = 0.5
) -> Iterator[Shape]:
    plates, bars = (np.array([name in materials for name in each], dtype=bool) for each in _materials(drawn))
    yield from stroke_shapes(drawn.plating, plates, axes, colour, 2 * thinnest)
    yield from stroke_shapes(drawn.profiles, bars, axes, colour, thinnest)
    bulbs = [axes.place(outline) for index, outline in drawn.bulbs.items() if bars[index]]
    if visible := [bulb for bulb in bulbs if np.ptp(bulb, axis=0).max() > thinnest]:
        yield Shape(visible, fill=colour)


def stroke_shapes(
    strokes: Strokes, owners: Bools, axes: Axes, colour: str, thinnest: float
) -> Iterator[Shape]:
    """One shape for each width. Strokes that would print on top of one another are drawn once."""
    chosen = owners[strokes.owner]
    ends = axes.place(strokes.ends[chosen].reshape(-1, 2, 2)).round(1)
    widths = np.maximum(strokes.thickness[chosen] * axes.scale, thinnest).round(1)
    for width in np.unique(widths).tolist():
        yield Shape(list(np.unique(ends[widths == width], axis=0)), colour, width)


def _lumps(drawn: SectionFigure, axes: Axes) -> Iterator[Shape]:
    for centre, radius in drawn.lumps:
        x, y = axes.place([centre])[0].tolist()
        yield Shape([line(x, y, x + 0.02, y)], "steel", max(2 * radius * axes.scale, 2.5))


def _sheet(axes: Axes) -> LabelSheet:
    x, y = axes.place([[0, 0]])[0].tolist()
    frame = (axes.left + 1, axes.top + 1, axes.left + axes.width - 1, axes.bottom - 1)
    return LabelSheet(
        (x, y), axes.scale, frame, 1.2 * _LABEL_SIZE, lambda text: guessed_width(text, _LABEL_SIZE)
    )


def _label_marks(layout: LabelLayout) -> Iterator[Mark]:
    if layout.labels:  # No line of the grid, nor the centroid's, strikes through a text.
        yield Shape([label.corners for label in layout.labels], fill="paper")
    if len(layout.seams):
        yield Shape(list(layout.seams), "text", 0.4)
    for label in layout.labels:
        (x, y), turn = label.centre, math.radians(label.turn_deg)
        along = np.array([math.cos(turn), -math.sin(turn)])
        anchor: Anchor = "middle"
        if label.leader is not None:
            start, end = label.leader
            yield Shape([label.leader], "muted", 0.3)
            yield Shape([np.array([start, start + 0.01])], "text", 1.5)
            # The text's width is only a guess, so it starts from its leader.
            reach = float((end - label.centre) @ along)
            if abs(reach) > 1e-6:
                anchor = "end" if reach > 0 else "start"
                x, y = (end - math.copysign(1.5, reach) * along).tolist()
        x, y = x + 0.36 * _LABEL_SIZE * math.sin(turn), y + 0.36 * _LABEL_SIZE * math.cos(turn)
        yield Words(label.subject.text, x, y, _LABEL_SIZE, anchor=anchor, turn_deg=label.turn_deg)
