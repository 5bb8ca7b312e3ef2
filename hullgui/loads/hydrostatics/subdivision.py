"""A first subdivision of the hull, made of the cells of her sections."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator
from itertools import pairwise

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from hullgui.loads.hydrostatics.cells import SectionCells
from hullgui.loads.hydrostatics.hull_form import HullForm
from hullgui.model.loading import Compartment

_BULKHEADS = (0, 0.05, 1 / 6, 11 / 36, 4 / 9, 5 / 9, 0.69, 0.82, 0.95, 1)
"""Shares of the length. The midship section lies in the middle of a hold."""
_LENGTHS = ("Aft peak", "Engine room", *(f"Hold {number}" for number in range(6, 0, -1)), "Fore peak")
_ENGINE_ROOM_PERMEABILITY = 0.85
_LEAST_CLOSED = 0.7
"""Of the area within a section's outline. With less in closed cells, its holds are plain boxes."""
_MOST_CELLS = 200
_MOST_LEVELS = 4


def divide_hull(hull: HullForm, cells_at: Callable[[float], SectionCells]) -> tuple[Compartment, ...]:
    """Make peaks, an engine room, and holds that are divided as the section at their middle is."""
    side, (keel, deck) = float(hull.half_breadths_m.max()), hull.waterlines_m[[0, -1]].tolist()
    whole = {"y_m": (-round(side, 3), round(side, 3)), "z_m": (round(keel, 3), round(deck, 3))}
    bulkheads = np.interp(_BULKHEADS, (0, 1), hull.ends_m).round(3).tolist()
    rooms = []
    for name, x in zip(_LENGTHS, pairwise(bulkheads), strict=True):
        parts = dict(_named_parts(cells_at(sum(x) / 2), deck)) if name.startswith("Hold") else {}
        for part, points in parts.items():
            rooms.append(Compartment(name=f"{name} {part}".strip(), x_m=x, cells_m=points))
        if not parts:
            more = {"permeability": _ENGINE_ROOM_PERMEABILITY} if name == "Engine room" else {}
            rooms.append(Compartment.checked(name=name, x_m=x, **whole, **more))
    return tuple(rooms)


def name_cells(cells: SectionCells) -> list[str]:
    """What each cell would be called, such as "port hopper". The cells of one tank share a name."""
    if not cells.outlines:
        return []
    envelope = cells.envelope
    kinds = [_kind(cell, envelope) for cell in cells.outlines]
    floors = sorted(
        {_floor(cell, envelope) for cell, kind in zip(cells.outlines, kinds, strict=True) if not kind}
    )
    names = []
    for cell, kind in zip(cells.outlines, kinds, strict=True):
        left, _, right, _ = cell.bounds
        is_central = abs(left + right) < 0.5 * (right - left)
        side = "centre" if is_central else "port" if left + right > 0 else "starboard"
        if not kind:
            side = "" if right - left > 0.6 * (envelope.bounds[2] - envelope.bounds[0]) else side
            kind = _level_name(floors.index(_floor(cell, envelope)), len(floors))
        names.append(f"{side} {kind}".strip())
    return names


def _named_parts(cells: SectionCells, deck_m: float) -> Iterator[tuple[str, tuple[tuple[float, float], ...]]]:
    if not cells.outlines or cells.envelope.area < _LEAST_CLOSED * cells.envelope.convex_hull.area:
        return
    if len(cells.outlines) > _MOST_CELLS:
        return
    parts = defaultdict(list)
    for index, name in enumerate(name_cells(cells)):
        if cells.outlines[index].bounds[1] < 0.99 * deck_m:  # A deckhouse is no part of the buoyant hull.
            parts[name].append(cells.point_in(index))
    yield from ((name, tuple(points)) for name, points in parts.items())


def _kind(cell: shapely.Polygon, envelope: BaseGeometry) -> str:
    """The kind of tank that a cell looks like, or nothing for a hold."""
    starboard, keel, port, deck = envelope.bounds
    left, low, right, high = cell.bounds
    breadth, depth = port - starboard, deck - keel
    # Towards her ends she is narrower low down, so the side is sought at the cell's own height.
    beside = shapely.clip_by_rect(envelope, starboard - 1, low, port + 1, high).bounds
    is_outboard = left * right > 0 and max(-left, right) > 0.45 * (beside[2] - beside[0])
    run, rise = np.abs(np.diff(shapely.get_coordinates(cell.exterior), axis=0)).T
    is_long = np.hypot(run, rise) > 0.15 * cell.length
    is_sloped = bool((is_long & (np.minimum(run, rise) > 0.3 * np.maximum(run, rise))).any())
    if high <= keel + 0.2 * depth:
        return "double bottom"
    if not is_outboard or right - left > 0.35 * breadth:
        return ""
    is_sloped = is_sloped and _tapers(cell)
    if is_sloped and high < keel + 0.5 * depth:
        return "hopper"
    return "topside" if is_sloped and low > keel + 0.5 * depth else "wing"


def _tapers(cell: shapely.Polygon) -> bool:
    """Whether it is much wider at one height than at another, which a wing in a flared side is not."""
    left, low, right, high = cell.bounds
    levels = [shapely.LineString([(left, z), (right, z)]) for z in np.linspace(low, high, 9)[1:-1]]
    widths = shapely.length(shapely.intersection(cell, levels))
    return bool(widths.max() > 1.5 * widths.min())


def _floor(cell: shapely.Polygon, envelope: BaseGeometry) -> int:
    """Which of a few equal bands of the depth holds a cell's lowest point."""
    _, keel, _, deck = envelope.bounds
    return int(_MOST_LEVELS * (cell.bounds[1] - keel) / (deck - keel))


def _level_name(level: int, levels: int) -> str:
    if levels == 1:
        return ""
    if level in (0, levels - 1):
        return "upper" if level else "lower"
    return "middle" if levels == 3 else f"level {level + 1}"
