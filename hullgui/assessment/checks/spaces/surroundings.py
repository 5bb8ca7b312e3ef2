"""The faces of each member of a section, and the static pressures on its stiffeners."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np
import shapely

from hullgui.assessment.checks.spaces.contents import CellSpace, Occupant, RoomAlong, fill_cells, stated_uses
from hullgui.assessment.checks.spaces.plating import PanelLayout, plating_of
from hullgui.assessment.ship.inputs import loads_of
from hullgui.assessment.ship.stretches import section_name_at, sections_along
from hullgui.model.project import Project, Ship
from hullgui.model.spaces import TANK_USES, CellUse
from hullgui.rules.corrosion import LEVEL_DEG, TOP_ZONE_M, MemberFace, ballast_draught_m
from hullgui.runtime.arrays import Floats, Ints
from hullgui.runtime.caches import Recent, owned
from hullgui.runtime.constants import SEA_WATER_T_M3
from hullgui.runtime.progress import give_way

OUTSIDE, UNENCLOSED = -1, -2
"""In place of a cell's index: outside the hull, and within her but in no closed cell."""
_GRAVITY_MPA_M2_T = 9.81e-3
_PROBE_M = 0.02
_LEAST_OVERLAP_M = 0.05
_DECK_LEVEL = 0.97
"""Of her depth. A tank that reaches this high lies under the weather deck."""
_LEVEL = np.cos(np.radians(LEVEL_DEG))


class Wetting(NamedTuple):
    """One pair of faces that a member has somewhere, and whether it lies level there."""

    one: MemberFace
    other: MemberFace
    is_level: bool
    """Of a plate, or of a stiffener's web."""
    is_flange_level: bool
    is_assumed: bool


@dataclass(frozen=True, eq=False)
class Surroundings:
    """What lies around the members of a section in one ship."""

    plating: PanelLayout
    cells: tuple[CellSpace, ...]
    wettings: tuple[tuple[Wetting, ...], ...]
    """For each of `members(section)`."""
    stiffener_cells: Ints
    """For each stiffener, the cell that it stands in, and the one behind its plating."""
    draughts_m: tuple[float, float]
    """In ballast, and her scantling draught."""
    caches: dict[object, Recent[Any]] = field(default_factory=dict, repr=False)


def surroundings_of(project: Project, section: str | None) -> Surroundings:
    """The spaces around a section's members. An edit of scantlings or steels leaves the same object."""
    structure, ship = project.structure_of(section), project.ship or Ship()
    plating, stretches = (
        plating_of(structure),
        [each for each in sections_along(project) if each.section == section],
    )
    spans = [each.x_m for each in stretches if not each.is_assumed]
    homes, rooms, length = {section: plating}, [], sum(fore - aft for aft, fore in spans)
    for room in loads_of(project).compartments:
        overlap = sum(max(min(fore, room.x_m[1]) - max(aft, room.x_m[0]), 0.0) for aft, fore in spans)
        if overlap > _LEAST_OVERLAP_M:
            is_within = overlap > 0.999 * (room.x_m[1] - room.x_m[0])
            name = section if is_within or not room.cells_m else section_name_at(project, sum(room.x_m) / 2)
            if name not in homes:
                homes[name] = plating_of(project.structure_of(name))
            rooms.append(RoomAlong(room, overlap / length, homes[name]))
    return _surround(plating, tuple(rooms), structure.section.spaces, structure.section.mirror, ship)


@owned
def static_pressures(around: Surroundings, bulk_density_t_m3: float) -> Floats:
    """The least and the largest pressure on each stiffener's plating, MPa, positive on its bare face.

    Each known space is full or empty, and the sea stands at either draught.
    """
    bars, cells = around.plating.stiffeners, around.stiffener_cells
    level = bars.root[:, 1]
    ballast, deep = (SEA_WATER_T_M3 * np.maximum(draught - level, 0.0) for draught in around.draughts_m)
    is_outside = cells == OUTSIDE
    least, most = is_outside * ballast[:, None], is_outside * deep[:, None]
    for space in {each for cell in around.cells for each in cell.occupants if not each.is_assumed}:
        is_inside = np.isin(cells, list(space.cells))
        head = (is_inside & ~is_inside[:, ::-1]) * np.maximum(space.top_m - level, 0.0)[:, None]
        if space.use in TANK_USES or space.density_t_m3:
            most = np.maximum(most, max(space.density_t_m3, SEA_WATER_T_M3) * head)
        if space.use == "bulk-hold":
            # Cargo with an angle of repose of 30° presses half as hard on a wall, and not at all upward.
            upward = bars.normal[:, 1:] * (1, -1)
            most = np.maximum(most, bulk_density_t_m3 * head * (1 + upward**2) / 2 * (upward > -0.01))
    ranges = np.column_stack([least[:, 1] - most[:, 0], most[:, 1] - least[:, 0]])
    return np.where(is_outside.all(axis=1)[:, None], 0.0, _GRAVITY_MPA_M2_T * ranges)


@owned
def _surround(
    plating: PanelLayout, rooms: tuple[RoomAlong, ...], entries: tuple[CellUse, ...], mirror: bool, ship: Ship
) -> Surroundings:
    pieces, bars = plating.pieces, plating.stiffeners
    cells = fill_cells(plating.cells, rooms, stated_uses(plating.cells, entries, mirror), ship.kind)
    levels = pieces.points[:, :, 1]
    depth = min(ship.depth_m or np.inf, levels.max())
    draught = ship.draught_m or depth
    faces = _FaceFinder(cells, depth, (ballast_draught_m(ship.length_m or 0.0, draught), draught))
    beside = _cells_beside(plating, depth)
    # A stiffener takes the cells of the longer piece beside it, which a sliver at a seam cannot mislead.
    piece = bars.pieces[np.arange(len(bars.plate)), pieces.length[bars.pieces].argmax(axis=1)]
    is_left = (bars.normal * pieces.normal[piece]).sum(axis=1) > 0
    bar_cells = np.where(is_left[:, None], beside[piece], beside[piece, ::-1])

    found: list[dict[Wetting, None]] = [{} for _ in range(plating.first_member[-1])]
    columns = plating.first_member[pieces.plate], *beside.T, levels.min(axis=1), levels.max(axis=1)
    for member, left, right, low, high, up, is_flange in zip(
        *(each.tolist() for each in (*columns, pieces.normal[:, 1], pieces.is_face_plate)), strict=True
    ):
        give_way()
        for one, one_assumed in faces.find(left, low, high, up, is_flange):
            for other, assumed in faces.find(right, low, high, -up, is_flange):
                if left != right or one.exposure == other.exposure:
                    found[member][Wetting(one, other, abs(up) > _LEVEL, False, one_assumed or assumed)] = None
    columns = (
        plating.first_member[bars.plate] + 1 + bars.row,
        bar_cells[:, 0],
        bars.root[:, 1],
        *bars.normal.T,
    )
    for member, cell, z, across, up in zip(*(each.tolist() for each in columns), strict=True):
        for face, assumed in faces.find(cell, z, z, 0.0, False):
            found[member][Wetting(face, face, abs(across) > _LEVEL, abs(up) > _LEVEL, assumed)] = None
    for first, following in zip(plating.first_member[:-1], plating.first_member[1:], strict=True):
        for row in range(first + 1, following):  # A row that stands only on junctions takes its plate's.
            found[row] = found[row] or found[first]
    return Surroundings(plating, cells, tuple(map(tuple, found)), bar_cells, faces.draughts_m)


def _cells_beside(plating: PanelLayout, depth_m: float) -> Ints:
    """The cell to the left and to the right of each piece of plating."""
    pieces = plating.pieces
    middle = pieces.points[:, 3]
    step = pieces.normal * np.clip(0.2 * pieces.length, 0.1 * _PROBE_M, _PROBE_M)[:, None]
    probes = np.stack([middle + step, middle - step], axis=1)
    beside = np.full(probes.shape[:2], OUTSIDE)
    for index, outline in enumerate(plating.cells.outlines):
        give_way()
        beside[shapely.contains_xy(outline, probes[..., 0], probes[..., 1])] = index
    # Plating with the outside on both faces is a bilge keel or a coaming only if it stands clear of the hull.
    hull = shapely.MultiPoint(pieces.points[:, ::6].reshape(-1, 2)).convex_hull
    closed = shapely.MultiPolygon(plating.cells.outlines).convex_hull
    is_leaking = closed.area < 0.7 * hull.area
    is_within = is_leaking | shapely.contains_xy(closed, middle[:, 0], middle[:, 1])
    is_within &= middle[:, 1] < depth_m + _PROBE_M
    beside[(beside == OUTSIDE).all(axis=1) & is_within] = UNENCLOSED
    return beside


class _FaceFinder:
    def __init__(self, cells: tuple[CellSpace, ...], depth_m: float, draughts_m: tuple[float, float]) -> None:
        self._depth_m, self.draughts_m = depth_m, draughts_m
        self._floors = [cell.outline.bounds[1] for cell in cells] + [0.0, 0.0]
        self._spaces = {
            index: {each._replace(cells=frozenset(), density_t_m3=0.0): None for each in cell.occupants}
            for index, cell in enumerate(cells)
        }
        self._spaces[UNENCLOSED] = {Occupant("ballast", frozenset(), depth_m, is_assumed=True): None}

    def find(
        self, cell: int, low: float, high: float, up: float, is_flange: bool
    ) -> list[tuple[MemberFace, bool]]:
        """Each face that plating between two levels has in a cell, and whether its space is assumed.

        `up` is the upward part of the direction in which it looks.
        """
        if cell != OUTSIDE:
            return [
                (self._inside(space, self._floors[cell], low, high, up, is_flange), space.is_assumed)
                for space in self._spaces[cell]
            ]
        ballast, deep = self.draughts_m
        if low >= deep:
            return [(MemberFace("weather", "deck" if up > 0.7 else ""), False)]
        return [(MemberFace("sea", "waterline" if high > ballast else ""), False)]

    def _inside(
        self, space: Occupant, floor: float, low: float, high: float, up: float, is_flange: bool
    ) -> MemberFace:
        height = space.top_m - floor
        if space.use in ("bulk-hold", "container-hold"):
            if up > 0.3 and low < floor + height / 2:
                return MemberFace(space.use, "bottom")
            return MemberFace(space.use, "top" if low >= floor + 2 * height / 3 else "")
        if space.use == "cargo-oil" and up > _LEVEL and low < floor + 0.1 * height:
            return MemberFace(space.use, "bottom")
        is_top = space.top_m >= _DECK_LEVEL * self._depth_m and high > space.top_m - TOP_ZONE_M + 1e-6
        return MemberFace(space.use, "top" if is_top and space.use in TANK_USES[:2] else "", is_flange)
