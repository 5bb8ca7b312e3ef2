"""What an accident meets: the outline of a drawn section, and its inner skin if it has one. Metres."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely

from hullgui.model.network import network_of
from hullgui.model.problems import require_sound
from hullgui.model.project import Project, Structure
from hullgui.runtime.arrays import Floats, Ints
from hullgui.runtime.caches import owned
from hullgui.runtime.errors import InputError
from hullgui.runtime.warnings import Warnings, caution

_STATIONS = 601
_FEW_BODIES = 200
"""For no more than these, a table of every span would cost more than it saves."""
_INNER_SIDE_LIMIT = 0.2
"""Plating further inboard than this share of the breadth is a bulkhead, not an inner skin."""
_INNER_BOTTOM_LIMIT = 0.4
"""Plating higher than this share of the depth is a deck."""
_LEAST_COVER = 0.2
"""An inner skin behind less than this share of a side or the bottom is none."""


@dataclass(frozen=True, eq=False)
class Face:
    """A side or the bottom, seen from outside along evenly spaced rays.

    Distances run inward from the plane that touches the face's outermost point.
    """

    stations: Floats
    """Heights for a side, and y for the bottom."""
    shell: Floats
    """To the first plating; infinite where the ray meets none."""
    inner: Floats
    """To the inner skin; NaN where there is none."""

    @property
    def cover(self) -> float:
        """The share of the face that has an inner skin behind it."""
        return float(np.isfinite(self.inner).mean())

    @property
    def has_inner_skin(self) -> bool:
        return self.cover >= _LEAST_COVER

    def inner_at(self, place: Floats) -> Floats:
        return self.inner[self._index(np.rint(self._steps(place)))]

    def contact(self, low: Floats, high: Floats) -> Floats:
        """The distance at which a body that spans `low` to `high` first touches the shell."""
        first, last = self._index(np.floor(self._steps(low))), self._index(np.ceil(self._steps(high)))
        if first.ndim == 1 and 0 < len(first) <= _FEW_BODIES and first.shape == last.shape:
            limits = np.column_stack([first, last + 1]).ravel()
            least = np.minimum.reduceat(np.append(self.shell, np.inf), limits)[::2]
            nearest = np.where(first <= last, least, np.inf)
        else:
            nearest = self._nearest[first, last]
        return np.where(np.isfinite(nearest), nearest, 0.0)

    @cached_property
    def _nearest(self) -> Floats:
        """The least of `shell` from each station to each later one."""
        is_onward = np.triu(np.ones((_STATIONS, _STATIONS), dtype=bool))
        return np.minimum.accumulate(np.where(is_onward, self.shell, np.inf), axis=1)

    def _steps(self, place: Floats) -> Floats:
        steps: Floats = (place - self.stations[0]) / (self.stations[1] - self.stations[0])
        return steps

    def _index(self, steps: Floats) -> Ints:
        return steps.clip(0, _STATIONS - 1).astype(np.int64)


@dataclass(frozen=True, eq=False)
class SectionForm:
    """The outline by which an accident is sized and placed."""

    starboard_y: float
    port_y: float
    keel_z: float
    deck_z: float
    """Of the deck at side."""
    top_z: float
    bilge_z: float
    """Where the bilge keel would be: the shell's furthest point down and outward."""
    port: Face
    starboard: Face
    bottom: Face
    warnings: Warnings

    @property
    def breadth(self) -> float:
        return self.port_y - self.starboard_y

    @property
    def depth(self) -> float:
        return self.deck_z - self.keel_z

    @property
    def centre_y(self) -> float:
        return (self.port_y + self.starboard_y) / 2

    @property
    def clearance(self) -> float:
        """How far a shape is drawn beyond the hull, so that it plainly covers the edge."""
        return 0.025 * max(self.breadth, self.depth)

    @property
    def is_double_sided(self) -> bool:
        return min(self.port.cover, self.starboard.cover) > 0.75

    def side(self, to_port: bool) -> Face:
        return self.port if to_port else self.starboard


def section_form(project: Project) -> SectionForm:
    """Measure a section's outline. The breadth is the drawing's; the depth is the ship's if that suits."""
    ship = project.ship
    return form_of(project.structure, ship.breadth_m if ship else None, ship.depth_m if ship else None)


@owned
def form_of(structure: Structure, given_breadth: float | None, given_depth: float | None) -> SectionForm:
    """The outline of any section. Raises InputError if it is flat or at fault."""
    require_sound(structure)
    ends = network_of(structure).chords.ends
    points = ends.reshape(-1, 2)
    (starboard, keel), (port, top) = points.min(axis=0).tolist(), points.max(axis=0).tolist()
    breadth, height = port - starboard, top - keel
    if min(breadth, height) <= 0.01 * max(breadth, height):
        raise InputError("is flat: an accident needs a section with sides and a bottom", "section")
    deck, warnings = _deck_at_side(points), []
    if given_depth is not None and abs(given_depth - deck) <= 0.15 * height:
        deck = given_depth
    elif given_depth is not None:
        warnings.append(caution("sized-by-section", what="depth", given_m=given_depth, drawn_m=deck - keel))
    if given_breadth is not None and abs(given_breadth - breadth) > 0.05 * breadth:
        warnings.append(caution("sized-by-section", what="breadth", given_m=given_breadth, drawn_m=breadth))

    y, z = ends[:, ::2], ends[:, 1::2]
    levels, side_limit = np.linspace(keel, min(deck, top), _STATIONS), _INNER_SIDE_LIMIT * breadth
    faces = (
        _face(levels, z, port - y, breadth, side_limit),
        _face(levels, z, y - starboard, breadth, side_limit),
        _face(
            np.linspace(starboard, port, _STATIONS), y, z - keel, height, _INNER_BOTTOM_LIMIT * (deck - keel)
        ),
    )
    bilge = float(points[np.argmax(points[:, 0] - points[:, 1]), 1])
    return SectionForm(starboard, port, keel, deck, top, bilge, *faces, tuple(warnings))


def _deck_at_side(points: Floats) -> float:
    """The top of the steep part of the outline, which leaves out camber and coamings."""
    ring = shapely.get_coordinates(shapely.MultiPoint(points).convex_hull)
    across, up = np.abs(np.diff(ring, axis=0)).T
    steep = np.flatnonzero(across <= 0.5 * up)
    low, high = points[:, 1].min(), points[:, 1].max()
    if not len(steep):
        return float(high)
    corners = ring[np.concatenate([steep, steep + 1])]
    edge_y, edge_z = corners[np.argmax(corners[:, 1])]
    # A rounded gunwale goes on a little further.
    near = np.abs(points[:, 0] - edge_y) <= 0.02 * np.ptp(points[:, 0])
    return float(points[near, 1].max() if edge_z - low >= 0.6 * (high - low) else high)


def _face(stations: Floats, along: Floats, inward: Floats, extent: float, limit: float) -> Face:
    """`along` and `inward` hold both ends of every chord, and the section spans `extent` inward."""
    slack = 1e-6 * (stations[-1] - stations[0])
    crosses = np.abs(along[:, 1] - along[:, 0]) > slack
    along, inward = along[crosses], inward[crosses]
    first = np.searchsorted(stations, along.min(axis=1) - slack)
    count = np.searchsorted(stations, along.max(axis=1) + slack) - first
    chord = np.repeat(np.arange(len(along)), count)
    ray = first[chord] + np.arange(len(chord)) - (np.cumsum(count) - count)[chord]
    share = ((stations[ray] - along[chord, 0]) / (along[chord, 1] - along[chord, 0])).clip(0, 1)
    hit = inward[chord, 0] + share * (inward[chord, 1] - inward[chord, 0])

    shell, inner = np.full(_STATIONS, np.inf), np.full(_STATIONS, np.inf)
    np.minimum.at(shell, ray, hit)
    behind = hit > shell[ray] + 0.01 * limit
    np.minimum.at(inner, ray[behind], hit[behind])
    # Plating beyond the middle belongs to the opposite face.
    return Face(
        stations, np.where(shell <= 0.501 * extent, shell, np.inf), np.where(inner <= limit, inner, np.nan)
    )
