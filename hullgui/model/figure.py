"""The section as strokes of true thickness, for any drawing of it. Metres."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from hullgui.model.geometry import Vector
from hullgui.model.layout import PlacedStiffener, Strake, lumps, strakes
from hullgui.model.profiles import BulbFlat
from hullgui.model.project import Structure
from hullgui.runtime.arrays import Floats, Ints
from hullgui.runtime.caches import owned
from hullgui.runtime.progress import give_way


class Strokes(NamedTuple):
    ends: Floats
    """Rows of y0, z0, y1, z1."""
    thickness: Floats
    owner: Ints

    def distances(self, point: Vector) -> Floats:
        first, span = self.ends[:, :2], self.ends[:, 2:] - self.ends[:, :2]
        along = ((point - first) * span).sum(axis=1) / np.maximum((span * span).sum(axis=1), 1e-30)
        return np.asarray(np.hypot(*(first + along.clip(0, 1)[:, None] * span - point).T))


@dataclass(frozen=True, eq=False)
class SectionFigure:
    strakes: tuple[Strake, ...]
    stiffeners: tuple[PlacedStiffener, ...]
    plating: Strokes
    """Owned by an index in `strakes`."""
    profiles: Strokes
    """Webs and flanges, owned by an index in `stiffeners`."""
    bulbs: dict[int, list[Vector]]
    """The outline of each bulb flat's bulb, by its index in `stiffeners`."""
    lumps: list[tuple[Vector, float]]
    """The centre of each lumped corner, and the radius of a circle of its area."""

    @cached_property
    def bounds(self) -> tuple[float, float, float, float] | None:
        """The lowest y and z, then the highest; None if there is nothing to draw."""
        y, z = np.concatenate([self.plating.ends, self.profiles.ends]).reshape(-1, 2).T
        return (float(y.min()), float(z.min()), float(y.max()), float(z.max())) if len(y) else None


@owned
def figure_of(structure: Structure) -> SectionFigure:
    laid = strakes(structure)
    bulb_names = frozenset(name for name, each in structure.profiles.items() if isinstance(each, BulbFlat))
    plating, profiles, firsts = [], [], []
    stiffeners: list[PlacedStiffener] = []
    bulbs: dict[int, list[Vector]] = {}
    for strake in laid:
        give_way()
        own_plating, own_profiles, own_bulbs = _strake_figure(strake, bulb_names)
        plating.append(own_plating)
        profiles.append(own_profiles)
        firsts.append(len(stiffeners))
        if own_bulbs:
            bulbs |= {number + len(stiffeners): outline for number, outline in own_bulbs.items()}
        stiffeners += strake.stiffeners
    circles = [(point, math.sqrt(lump.area_cm2 / 1e4 / math.pi)) for _, lump, point in lumps(structure)]
    strokes = _strokes(plating, range(len(laid))), _strokes(profiles, firsts)
    return SectionFigure(laid, tuple(stiffeners), *strokes, bulbs, circles)


@lru_cache(maxsize=4096)
def _strake_figure(
    strake: Strake, bulb_names: frozenset[str]
) -> tuple[Floats, Floats, dict[int, list[Vector]]]:
    """Rows of ends, thickness and owner (from 0) for the plating and the profiles; and the bulbs."""
    plating = [
        (*start, *end, strake.thickness_mm / 1000, 0) for start, end in pairwise(strake.line.polyline())
    ]
    profiles: list[tuple[float, ...]] = []
    bulbs = {}
    for number, stiffener in enumerate(strake.stiffeners):
        frame, is_bulb = _Frame(stiffener, strake.thickness_mm), stiffener.row.profile in bulb_names
        profiles += [(*stroke, number) for stroke in _profile_strokes(stiffener, frame, is_bulb)]
        if is_bulb:
            bulbs[number] = _bulb(stiffener, frame)
    return np.array(plating), np.array(profiles).reshape(-1, 6), bulbs


class _Frame:
    """Places a profile's own millimetres: up from the plate's face, and sideways towards its flange."""

    def __init__(self, stiffener: PlacedStiffener, plate_thickness_mm: float) -> None:
        (y, z), (ny, nz) = stiffener.root, stiffener.normal
        self._foot = (y + ny * plate_thickness_mm / 2000, z + nz * plate_thickness_mm / 2000)
        self._up = (ny / 1000, nz / 1000)
        # As yards build them: flanges point down on walls, and inboard on decks and bottoms.
        sense = -math.copysign(1, ny) if abs(ny) > 0.5 else math.copysign(1, y * nz)
        self._sideways = (-nz * sense / 1000, ny * sense / 1000)

    def __call__(self, up: float, sideways: float) -> Vector:
        return (
            self._foot[0] + up * self._up[0] + sideways * self._sideways[0],
            self._foot[1] + up * self._up[1] + sideways * self._sideways[1],
        )


def _profile_strokes(stiffener: PlacedStiffener, place: _Frame, is_bulb: bool) -> Iterator[tuple[float, ...]]:
    bar = stiffener.scantling
    yield (*place(0, 0), *place(bar.height, 0), bar.web_thickness / 1000)
    if bar.kind != "flat" and not is_bulb:
        heel = -(bar.flange_width if bar.kind == "tee" else bar.web_thickness) / 2
        ends = (*place(bar.flange_level, heel), *place(bar.flange_level, heel + bar.flange_width))
        yield (*ends, bar.flange_thickness / 1000)


def _bulb(stiffener: PlacedStiffener, place: _Frame) -> list[Vector]:
    """A flat top, a round nose and an underside at 30 degrees, as rolled."""
    bar = stiffener.scantling
    reach = bar.flange_width - bar.web_thickness
    radius = 0.3 * reach
    angles = (math.radians(angle) for angle in range(90, -61, -30))
    nose = [
        (bar.height - radius + radius * math.sin(a), reach - radius + radius * math.cos(a)) for a in angles
    ]
    foot = (nose[-1][0] - nose[-1][1] * math.tan(math.radians(30)), 0.0)
    return [place(up, bar.web_thickness / 2 + out) for up, out in [(bar.height, 0.0), *nose, foot]]


def _strokes(tables: list[Floats], first_owners: Sequence[int]) -> Strokes:
    table = np.concatenate([np.empty((0, 6)), *tables])
    owner = table[:, 5] + np.repeat(first_owners, np.fromiter(map(len, tables), np.int64))
    return Strokes(table[:, :4], table[:, 4], owner.astype(np.int64))
