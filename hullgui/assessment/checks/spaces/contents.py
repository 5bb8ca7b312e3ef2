"""What each cell of a section holds: from the ship's compartments, or else from the section's own entries."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import shapely

from hullgui.assessment.checks.spaces.plating import PanelLayout
from hullgui.loads.hydrostatics.cells import SectionCells
from hullgui.loads.hydrostatics.spaces import compartment_box
from hullgui.model.geometry import Vector
from hullgui.model.layout import TOLERANCE_M
from hullgui.model.loading import Compartment
from hullgui.model.network import groups
from hullgui.model.rules import ShipKind
from hullgui.model.spaces import CellUse, SpaceUse

_COVERED = 0.9
"""Compartments that fill this share of a cell, over the length of its section, leave only cofferdams."""
_GRAZING = 0.1
"""A box that takes less than this share of a cell, and lies mostly elsewhere, only misses a plate's line."""
_LARGE_CELL = 0.15
"""Of the section's area. A cell of unknown use that is larger may be a cargo space."""
_CARGO: dict[ShipKind | None, SpaceUse] = {"bulk-carrier": "bulk-hold", "container": "container-hold"}


class RoomAlong(NamedTuple):
    """A compartment within the length over which a section holds."""

    room: Compartment
    length_share: float
    home: PanelLayout
    """The section in which its `cells_m` are given."""


class Occupant(NamedTuple):
    """One space that takes up a cell, over some or all of the section's length."""

    use: SpaceUse
    cells: frozenset[int]
    """Those between which it sets up no pressure."""
    top_m: float
    density_t_m3: float = 0.0
    is_assumed: bool = False
    """Whether the use is not known, and this is the one that corrodes most."""


@dataclass(frozen=True, eq=False)
class CellSpace:
    """A cell of a section, and the spaces that it is part of."""

    outline: shapely.Polygon
    occupants: tuple[Occupant, ...]
    compartments: tuple[str, ...]
    """The names of those that lie in it."""
    from_compartments: bool
    """Whether they say all there is to say, so that an entry of the section's `spaces` has no effect."""

    @property
    def uses(self) -> tuple[SpaceUse, ...]:
        """The known ones. There are several where the cell's use changes along the ship."""
        return tuple(dict.fromkeys(each.use for each in self.occupants if not each.is_assumed))

    @property
    def is_known(self) -> bool:
        return not any(each.is_assumed for each in self.occupants)

    @property
    def point_m(self) -> Vector:
        """Well within it."""
        return SectionCells((self.outline,)).point_in(0)


def fill_cells(
    cells: SectionCells, rooms: tuple[RoomAlong, ...], stated: dict[int, SpaceUse], kind: ShipKind | None
) -> tuple[CellSpace, ...]:
    """Each cell's spaces. `stated` is what the section itself says of some of them."""
    outlines = np.array(cells.outlines, dtype=object)
    count, areas, tops = len(outlines), shapely.area(outlines), shapely.bounds(outlines)[:, 3]
    occupants: list[list[Occupant]] = [[] for _ in range(count)]
    names: list[list[str]] = [[] for _ in range(count)]
    covered, has_unknown = np.zeros(count), np.zeros(count, dtype=bool)
    for room, length_share, home in rooms if count else ():
        shares = _area_shares(cells, room, home.cells)
        if not (held := np.flatnonzero(shares).tolist()):
            continue
        use, top = room.use_in(kind), min(tops[held].max(), room.z_m[1] if room.z_m else np.inf)
        covered += shares * length_share
        has_unknown[held] |= use is None
        for index in held:
            names[index].append(room.name)
            occupants[index] += [Occupant(use, frozenset(held), top, room.density_t_m3 or 0.0)] if use else []
    is_complete = (covered >= _COVERED) & ~has_unknown
    rest = {index: stated.get(index) for index in np.flatnonzero(~is_complete).tolist()}
    for index, occupant in _join_cells(outlines, rest):
        occupants[index].append(occupant)
        if occupant.is_assumed and areas[index] > _LARGE_CELL * areas.sum():
            occupants[index].append(occupant._replace(use=_CARGO.get(kind, "cargo-oil")))
    return tuple(
        CellSpace(
            outlines[index], tuple(dict.fromkeys(occupants[index])), tuple(names[index]), bool(complete)
        )
        for index, complete in enumerate(is_complete)
    )


def stated_uses(cells: SectionCells, entries: tuple[CellUse, ...], mirror: bool) -> dict[int, SpaceUse]:
    """The use that the section's entries give each cell, by its index. A later entry replaces an earlier."""
    images = [((-each.at_m[0], each.at_m[1]), each.use) for each in entries if mirror]
    found = ((cells.index_at(*point), use) for point, use in (*images, *((e.at_m, e.use) for e in entries)))
    return {index: use for index, use in found if index is not None}


def _area_shares(cells: SectionCells, room: Compartment, home: SectionCells) -> np.ndarray:
    """The share of each cell that a compartment takes."""
    outlines = np.array(cells.outlines, dtype=object)
    shares = np.zeros(len(outlines)) if room.cells_m else np.ones(len(outlines))
    for point in room.cells_m:
        if (index := cells.index_at(*_carried(point, home, cells))) is not None:
            shares[index] = 1.0
    if room.y_m or room.z_m:
        inside = shares * shapely.area(shapely.clip_by_rect(outlines, *compartment_box(room).bounds))
        shares = inside / shapely.area(outlines)
        shares[(shares < _GRAZING) & (inside <= inside.sum() / 2)] = 0.0
    return shares


def _carried(point: Vector, home: SectionCells, cells: SectionCells) -> Vector:
    """A point of one section in another, at the same height.

    It keeps its place between the walls there if both have as many, and else its share of the breadth.
    """
    if home is cells:
        return point
    old, new = (_walls_at(each, point[1]) for each in (home, cells))
    if not (len(old) and len(new)):
        return point
    if len(old) != len(new):
        old, new = old[[0, -1]], new[[0, -1]]
    return float(np.interp(point[0], old, new)), point[1]


def _walls_at(cells: SectionCells, z_m: float) -> np.ndarray:
    """The y at which a level line meets the outline of any cell."""
    points, ring = shapely.get_coordinates(
        shapely.get_rings(np.array(cells.outlines, dtype=object)), return_index=True
    )
    y, z = points[:, 0], points[:, 1] - z_m
    at = np.flatnonzero((ring[:-1] == ring[1:]) & (z[:-1] * z[1:] < 0))
    crossings = y[at] + (y[at + 1] - y[at]) * z[at] / (z[at] - z[at + 1])
    return np.unique(np.append(crossings, y[z == 0]).round(4))


def _join_cells(outlines: np.ndarray, uses: dict[int, SpaceUse | None]) -> Iterator[tuple[int, Occupant]]:
    """Neighbours of one use share their top. Those of ballast are one tank on each side of the centreline."""
    touching = shapely.STRtree(outlines).query(outlines, predicate="touches").T.tolist() if uses else []
    alike = [(a, b) for a, b in touching if a in uses and b in uses and uses[a] == uses[b]]
    sides = [int(np.sign(round(outline.centroid.x / TOLERANCE_M))) for outline in outlines]
    level = groups(len(outlines), alike)
    tank = groups(len(outlines), ((a, b) for a, b in alike if uses[a] == "ballast" and sides[a] == sides[b]))
    tops: dict[int, float] = {}
    tanks: dict[int, frozenset[int]] = {}
    for index in uses:
        tops[level[index]] = max(tops.get(level[index], -np.inf), outlines[index].bounds[3])
        tanks[tank[index]] = tanks.get(tank[index], frozenset()) | {index}
    for index, use in uses.items():
        top, joined = tops[level[index]], tanks[tank[index]]
        yield index, Occupant(use or "ballast", joined, top, is_assumed=use is None)
