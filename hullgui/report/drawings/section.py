"""The section to scale, with its plates' numbers or with a damage."""

from __future__ import annotations

from collections.abc import Container, Iterator
from itertools import cycle

import numpy as np
import shapely

from hullgui.damage.outlines import cutters
from hullgui.model.damage import Damage
from hullgui.model.figure import SectionFigure, Strokes, figure_of
from hullgui.model.project import Structure
from hullgui.report.drawings.axes import BELOW, LEFT, RIGHT, Axes, KeyEntry, key
from hullgui.report.drawings.marks import (
    HALF_WIDTH,
    SERIES,
    TEXT_WIDTH,
    Drawing,
    Mark,
    Shape,
    Words,
    guessed_width,
    line,
    rectangle,
)
from hullgui.runtime.arrays import Bools, Floats

_TALLEST = 300.0
_NUMBER_SIZE = 6.0
_MOST_NUMBERS = 400
_REMOVED = KeyEntry("removed", Shape([], "bad", 0.7, "bad", 0.3))
_THINNED = KeyEntry("thinned", Shape([], "orange", 0.7, "orange", 0.3))
_CENTROID = KeyEntry("level of the centroid", Shape([], "muted", 0.6, dashed=True))


def section_drawing(structure: Structure, centroid_z_m: float | None) -> Drawing:
    """Draw the section with its members.

    Across the page, coloured by steel. Plates have their numbers where there is room.
    """
    drawn = figure_of(structure)
    axes = _axes(drawn, TEXT_WIDTH, 4.0, None)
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
    marks += _numbers(drawn, axes)
    legend, bottom = key(entries, axes.bottom + BELOW - 2, TEXT_WIDTH)
    return Drawing(TEXT_WIDTH, bottom, marks + legend)


def damage_drawing(structure: Structure, damage: Damage, title: str, height: float) -> Drawing:
    """Draw a damage on the section, half as wide as the page, with a frame of this height."""
    drawn = figure_of(structure)
    axes = _axes(drawn, HALF_WIDTH, 16.0, height)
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


def _axes(drawn: SectionFigure, width: float, top: float, height: float | None) -> Axes:
    y0, z0, y1, z1 = drawn.bounds or (0, 0, 1, 1)
    for (across, up), radius in drawn.lumps:
        y0, y1 = min(y0, across - radius), max(y1, across + radius)
        z0, z1 = min(z0, up - radius), max(z1, up + radius)
    spare, inner = 0.045 * max(y1 - y0, z1 - z0), width - LEFT - RIGHT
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
    yield from _strokes(drawn.plating, plates, axes, colour, 2 * thinnest)
    yield from _strokes(drawn.profiles, bars, axes, colour, thinnest)
    bulbs = [axes.place(outline) for index, outline in drawn.bulbs.items() if bars[index]]
    if visible := [bulb for bulb in bulbs if np.ptp(bulb, axis=0).max() > thinnest]:
        yield Shape(visible, fill=colour)


def _strokes(strokes: Strokes, owners: Bools, axes: Axes, colour: str, thinnest: float) -> Iterator[Shape]:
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


def _numbers(drawn: SectionFigure, axes: Axes) -> Iterator[Mark]:
    """Each on its plate, which leaves no doubt of whose it is."""
    taken: list[Floats] = []
    numbered: set[int] = set()
    for strake in sorted(drawn.strakes, key=lambda each: (each.mirrored, -each.line.length))[:_MOST_NUMBERS]:
        text = str(strake.plate_index + 1)
        size = np.array([guessed_width(text, _NUMBER_SIZE) + 3.5, _NUMBER_SIZE + 2])
        spots = axes.place([strake.line.point(share * strake.line.length) for share in (0.5, 0.3, 0.7)])
        free = [spot for spot in spots if not any((np.abs(spot - other) < size + 1).all() for other in taken)]
        if strake.plate_index in numbered or not free:
            continue
        numbered.add(strake.plate_index)
        taken.append(free[0])
        x, y = free[0].tolist()
        yield Shape([rectangle(*(free[0] - size / 2), *size)], "muted", 0.3, "paper")
        yield Words(text, x, y + 0.36 * _NUMBER_SIZE, _NUMBER_SIZE, anchor="middle")
