"""What lies under the pointer or within a box. A mirror image picks its original."""

from __future__ import annotations

import math
from collections.abc import Iterable
from itertools import combinations
from typing import NamedTuple

import numpy as np
import shapely

from hullgui.editing.lines import crossings, is_left
from hullgui.editing.members import folded_to_port
from hullgui.editing.selection import RowKey, Selection, of_plates, of_rows, opening_keys
from hullgui.model.figure import figure_of
from hullgui.model.geometry import MidLine, Vector
from hullgui.model.layout import Strake, lumps, on_centreline
from hullgui.model.placement import tidy
from hullgui.model.project import Structure
from hullgui.model.section import Section

_MOST_STRAKES = 12
_JUNCTION_SHARE = 0.75
_PLATE_SHARE = 0.3
"""Within this share of the reach, a plate wins over the stiffeners that stand on it."""


class PlateHit(NamedTuple):
    """A plate found under the pointer, and the place on it."""

    plate: int
    distance: float
    """From the plate's start, m."""
    is_left: bool
    """The pointer's side, as the plate itself has it."""
    line: MidLine
    """The whole plate, or its image if that is what was hit."""


def strakes_near(structure: Structure, point: Vector, reach: float) -> list[Strake]:
    """The strakes within `reach` metres of a point, the nearest first."""
    drawn = figure_of(structure)
    distances = drawn.plating.distances(point)
    near = np.flatnonzero(distances <= reach)
    owners = dict.fromkeys(drawn.plating.owner[near[distances[near].argsort(kind="stable")]].tolist())
    return [drawn.strakes[owner] for owner in list(owners)[:_MOST_STRAKES]]


def plate_at(structure: Structure, point: Vector, reach: float) -> PlateHit | None:
    """The plate within `reach` metres of a point, if there is one."""
    for strake in strakes_near(structure, point, reach)[:1]:
        line = strake.plate.line.mirrored() if strake.mirrored else strake.plate.line
        return PlateHit(
            strake.plate_index, line.nearest(point), is_left(line, point) != strake.mirrored, line
        )
    return None


def plate_ends(near: list[Strake]) -> list[Vector]:
    """Both ends of each of these strakes."""
    return [tidy(end) for strake in near for end in (strake.line.start, strake.line.end)]


def plate_crossings(near: list[Strake]) -> list[Vector]:
    """The points where any two of these strakes cross or touch."""
    return [tidy(point) for one, other in combinations(near, 2) for point in crossings(one.line, other.line)]


def nearest_within(points: list[Vector], point: Vector, reach: float) -> Vector | None:
    """The nearest of `points` to a point, unless it is further away than `reach`."""
    nearest = min(points, key=lambda each: math.dist(each, point), default=None)
    return nearest if nearest is not None and math.dist(nearest, point) <= reach else None


def pick(structure: Structure, point: Vector, reach: float, *, single: bool = False) -> Selection:
    """The one thing at a point. A stiffener brings its row, unless `single` is set."""
    section, drawn = structure.section, figure_of(structure)
    for (index, _, centre), (_, radius) in zip(lumps(structure), drawn.lumps, strict=True):
        if math.dist(centre, point) <= max(radius, reach * _JUNCTION_SHARE):
            return Selection(lumps=frozenset({index}))
    if junction := _junction_at(structure, point, reach * _JUNCTION_SHARE):
        return Selection(junctions=frozenset({junction}))
    openings = [
        (line.distance_to(point), Selection(openings=frozenset({key})))
        for key in opening_keys(section)
        for line in opening_lines(section, key)
    ]
    return pick_member(structure, point, reach, single=single, rivals=openings)


def pick_member(
    structure: Structure,
    point: Vector,
    reach: float,
    *,
    single: bool = False,
    rivals: Iterable[tuple[float, Selection]] = (),
) -> Selection:
    """The plate or the stiffeners at a point, unless one of `rivals`, each with its distance, is nearer."""
    section, drawn, found = structure.section, figure_of(structure), list(rivals)
    for strake in strakes_near(structure, point, reach)[:1]:
        gap = strake.line.distance_to(point)
        is_on_it = gap <= max(reach * _PLATE_SHARE, strake.thickness_mm / 2000)
        found.append((0.0 if is_on_it else gap, of_plates([strake.plate_index])))
    if len(distances := drawn.profiles.distances(point)) and distances.min() <= reach:
        key = drawn.stiffeners[drawn.profiles.owner[distances.argmin()]].key[:3]
        bars = Selection(stiffeners=frozenset({key})) if single else of_rows(section, [key[:2]])
        found.append((float(distances.min()), bars))
    gap, nearest = min(found, key=lambda pair: pair[0], default=(math.inf, Selection()))
    return nearest if gap <= reach else Selection()


def pick_box(structure: Structure, first: Vector, second: Vector, *, touching: bool = False) -> Selection:
    """What lies wholly within a box or, with `touching`, partly."""
    drawn, box = figure_of(structure), shapely.MultiPoint([first, second]).envelope
    test = box.intersects if touching else box.covers
    outside = {
        (strake.plate_index, strake.mirrored)
        for strake in drawn.strakes
        if not touching and not test(shapely.LineString(strake.line.polyline()))
    }
    plates = {
        strake.plate_index
        for strake in drawn.strakes
        if (strake.plate_index, strake.mirrored) not in outside
        and test(shapely.LineString(strake.line.polyline()))
    }
    return Selection(
        plates=frozenset(plates),
        stiffeners=frozenset(
            each.key[:3] for each in drawn.stiffeners if shapely.intersects_xy(box, *each.root)
        ),
        lumps=frozenset(
            index for index, _, centre in lumps(structure) if shapely.intersects_xy(box, *centre)
        ),
    )


def opening_lines(section: Section, key: RowKey) -> list[MidLine]:
    """Where an opening is, and its image. Nothing if it lies beyond its plate."""
    plate = section.plates[key[0]]
    low, high = (
        plate.openings[key[1]].from_mm / 1000,
        min(plate.openings[key[1]].to_mm / 1000, plate.line.length),
    )
    if high - low < 1e-6:
        return []
    line = plate.line.between(low, high)
    return [line, line.mirrored()] if section.mirror and not on_centreline(plate) else [line]


def _junction_at(structure: Structure, point: Vector, reach: float) -> Vector | None:
    near, section = strakes_near(structure, point, reach), structure.section
    # The edge of an opening is no junction.
    ends = [end for strake in near for end in (strake.plate.start_m, strake.plate.end_m)]
    places = [*ends, *(corner.at_m for corner in section.hard_corners)]
    own = folded_to_port(point, section.mirror)
    for candidates in (places, plate_crossings(near)):
        if found := nearest_within(
            [folded_to_port(place, section.mirror) for place in candidates], own, reach
        ):
            return found
    return None
