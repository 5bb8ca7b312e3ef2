"""The ship's subdivision: her compartments within the hull, and which of them a hole opens."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Set
from functools import cached_property

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from hullgui.loads.hydrostatics.buoyancy import Body, Shapes, Strips, valid_areas
from hullgui.loads.hydrostatics.fitting import DrawnSection, HullFit
from hullgui.loads.hydrostatics.hull_form import HullForm
from hullgui.loads.hydrostatics.inlets import Inlet
from hullgui.loads.hydrostatics.spaces import Space, SpaceShape, compartment_box, only_areas
from hullgui.model.loading import Compartment, entry_error
from hullgui.runtime.arrays import Ints
from hullgui.runtime.warnings import ResultWarning, Warnings, caution

_NOTABLE_OVERLAP = 0.01
"""Of the smaller of two compartments."""


class Layout:
    """The ship's subdivision. Making one raises InputError for a compartment that has no shape."""

    def __init__(
        self, strips: Strips, rooms: tuple[Compartment, ...], sections: tuple[DrawnSection, ...]
    ) -> None:
        self.strips, self.rooms, self._sections = strips, rooms, sections
        self._fits = [HullFit(strips.hull, section, strips.x_m) for section in sections]
        self.shapes = [self._shape(index) for index in range(len(rooms))]
        self._spans = np.array([room.x_m for room in rooms]).reshape(-1, 2)
        self._shared: dict[tuple[int, int], float] = {}
        self._shells: dict[int, BaseGeometry] = {}

    def spaces(self, fillings_percent: tuple[float, ...]) -> tuple[Space, ...]:
        """Each compartment's measures, with these fillings."""
        return tuple(self._space(index, filling) for index, filling in enumerate(fillings_percent))

    def _space(self, index: int, filling_percent: float) -> Space:
        room, shape, hull = self.rooms[index], self.shapes[index], self.strips.hull
        volume = shape.volume_m3
        held, across, up = shape.body.immerse(self.strips.reach_m, 0.0, 0.0, len(self.strips.x_m))
        x, y, z = (
            float(each.sum() / max(held.sum(), 1e-12)) for each in (held * self.strips.x_m, across, up)
        )
        if shape.cells is None:
            outline = shape.slices[shapely.area(shape.slices).argmax()]
        else:
            outline = shape.cells.intersection(compartment_box(room))
        span = max(room.x_m[0], hull.ends_m[0]), min(room.x_m[1], hull.ends_m[1])
        held_by = room.liquid, room.density_t_m3, filling_percent
        return Space(room.name, outline, span, volume, volume * room.permeability, (x, y, z), *held_by)

    def outlines_at(self, x_m: float) -> dict[int, BaseGeometry]:
        """The shape within the hull of each compartment that a section at x cuts."""
        strip = np.searchsorted(self.strips.ends_m, x_m, side="right") - 1
        cut = ((index, shape) for index, shape in enumerate(self.shapes) if strip in shape.strips)
        return {index: shape.slices[strip - shape.strips[0]] for index, shape in cut}

    def flooded_bodies(self, flooded: Set[int]) -> Iterator[Body]:
        """The buoyancy that each flooded compartment takes away, as a negative body."""
        # Space that two compartments share floods once, with the higher permeability.
        order = sorted(flooded, key=lambda index: (-self.rooms[index].permeability, index))
        for rank, index in enumerate(order):
            shape = self.shapes[index]
            earlier = [self.shapes[other] for other in order[:rank] if self._overlap(other, index) > 1e-4]
            if not earlier:
                yield shape.body.scaled(-self.rooms[index].permeability)
                continue
            rest = shape.slices.copy()
            for other in earlier:
                _, own, its = np.intersect1d(shape.strips, other.strips, return_indices=True)
                rest[own] = shapely.difference(rest[own], other.slices[its])
            yield self.strips.body_of(rest, shape.strips).scaled(-self.rooms[index].permeability)

    def opened_by(self, hole: BaseGeometry, x_m: tuple[float, float], is_fitted: bool) -> frozenset[int]:
        """The compartments that a hole of this length touches.

        A fitted hole is drawn on the section that holds at its middle, and narrows with the hull. Any other
        is the part that lies within the hull at its middle, carried straight to both its ends.
        """
        along = self.strips.between(*x_m)
        if hole.is_empty or not len(along):
            return frozenset()
        if not is_fitted:
            inside = hole.intersection(self.strips.hull.section(sum(x_m) / 2))
            return frozenset(
                index
                for index, shape in self._reaching(x_m[0] + 1e-8, x_m[1] - 1e-8)
                if shape.drawn.intersection(inside if shape.cells is None else hole).area > 1e-6
            )
        indices, strips, which, targets = self._trials(x_m)
        if not len(indices):
            return frozenset()
        holes = self._hole_in(strips, hole, x_m, is_fitted)[which]
        return frozenset(indices[shapely.intersects(holes, targets)].tolist())

    def inlets(self, hole: BaseGeometry, x_m: tuple[float, float]) -> dict[int, list[Inlet]]:
        """The ways from the sea into each compartment, by a hole that is drawn on the section there."""
        found: dict[int, list[Inlet]] = {}
        indices, strips, which, targets = self._trials(x_m)
        for part in shapely.get_parts(hole) if len(indices) else ():
            if (mouth := part.intersection(self._shell_at(sum(x_m) / 2))).is_empty:
                continue
            mouths = self._hole_in(strips, mouth, x_m, is_fitted=True)[which]
            holes = valid_areas(self._hole_in(strips, part, x_m, is_fitted=True))[which]
            taken = shapely.intersection(holes, targets)
            for row in np.flatnonzero(~(shapely.is_empty(taken) | shapely.is_empty(mouths))).tolist():
                index = int(indices[row])
                aft, fore = max(x_m[0], self._spans[index, 0]), min(x_m[1], self._spans[index, 1])
                outlines = shapely.get_coordinates(mouths[row]), shapely.get_coordinates(taken[row])
                found.setdefault(index, []).append(Inlet(aft + (fore - aft) * (row % 3) / 2, *outlines))
        return found

    def share_in_no_compartment(
        self, hole: BaseGeometry, x_m: tuple[float, float], is_fitted: bool, opened: Set[int]
    ) -> float:
        """How much of the hull's volume that a hole takes lies in none of the compartments that it opens."""
        along = self.strips.between(*x_m)
        if not len(along):
            return 0.0
        places = np.linspace(self.strips.ends_m[along[0]], self.strips.ends_m[along[-1] + 1], 11)[1::2]
        strips = np.searchsorted(self.strips.ends_m, places) - 1
        section = self._section_at(sum(x_m) / 2)
        if section is not None and (cells := self._sections[section].cells).outlines:
            hole = hole.intersection(cells.envelope)  # The hull's form may be fuller than the plating.
        holes = valid_areas(self._hole_in(strips, hole, x_m, is_fitted))
        taken = only_areas(shapely.intersection(holes, self.strips.sections[strips]))
        covered = 0.0
        for shape in (self.shapes[index] for index in opened):
            within = (strips >= shape.strips[0]) & (strips <= shape.strips[-1])
            slices = shape.slices[strips[within] - shape.strips[0]]
            covered += shapely.area(shapely.intersection(taken[within], slices)).sum()
        whole = shapely.area(taken).sum()
        return max(1 - float(covered / whole), 0.0) if whole > 0 else 0.0

    @cached_property
    def warnings(self) -> Warnings:
        """Of tanks that share space with another compartment, and of cells that a gap may have joined."""
        return (*self._check_overlaps(), *self._check_gaps())

    def _check_overlaps(self) -> Iterator[ResultWarning]:
        pairs = {
            (min(index, other), max(index, other))
            for index, room in enumerate(self.rooms)
            if room.density_t_m3
            for other, _ in self._reaching(room.x_m[0] + 1e-8, room.x_m[1] - 1e-8)
            if other != index
        }
        shared = [pair for pair in sorted(pairs) if self._overlap(*pair) > _NOTABLE_OVERLAP]
        if shared:
            first, second = (self.rooms[index].name for index in shared[0])
            share = 100 * self._overlap(*shared[0])
            yield caution("tanks-overlap", first=first, second=second, percent=share, pairs=len(shared))

    def _check_gaps(self) -> Iterator[ResultWarning]:
        for index, section in enumerate(self._sections):
            own = [i for i, room in enumerate(self.rooms) if self._section_at(sum(room.x_m) / 2) == index]
            for gap in section.cells.gaps:
                names = tuple(self.rooms[i].name for i in own if _holds(self.shapes[i].cells, gap.at_m))
                if names:
                    yield caution(
                        "gap-in-compartment",
                        compartments=names,
                        section=section.name,
                        at_m=gap.at_m,
                        width_m=gap.width_m,
                    )
                    break

    def _trials(self, x_m: tuple[float, float]) -> tuple[Ints, Ints, Ints, Shapes]:
        """Three trials of each compartment within a hole's length: aft, in the middle and fore.

        Each trial's compartment; the distinct strips; each trial's place among those; and what it must touch.
        """
        along, rows = self.strips.between(*x_m), []
        for index, shape in self._reaching(x_m[0] + 1e-8, x_m[1] - 1e-8) if len(along) else ():
            first, last = max(along[0], shape.strips[0]), min(along[-1], shape.strips[-1])
            if first <= last:
                rows += [(index, strip) for strip in (first, (first + last) // 2, last)]
        indices, tried = np.array(rows, dtype=np.intp).reshape(-1, 2).T
        targets = [self.shapes[i].targets[strip - self.shapes[i].strips[0]] for i, strip in rows]
        strips, which = np.unique(tried, return_inverse=True)
        return indices, strips, which, np.array(targets, dtype=object)

    def _shell_at(self, x_m: float) -> BaseGeometry:
        """Her outer plating as it is drawn, with hatches covered, or else the outline of the hull's form."""
        section = self._section_at(x_m)
        if section is None or not (cells := self._sections[section].cells).outlines:
            return self.strips.hull.section(x_m).boundary
        if section not in self._shells:
            rings = shapely.get_exterior_ring(shapely.get_parts(cells.envelope))
            self._shells[section] = shapely.MultiLineString(list(rings))
        return self._shells[section]

    def _hole_in(self, strips: Ints, hole: BaseGeometry, x_m: tuple[float, float], is_fitted: bool) -> Shapes:
        section = self._section_at(sum(x_m) / 2)
        if section is None or not is_fitted or hole.is_empty:
            return np.full(len(strips), hole, dtype=object)
        return self._fits[section].carry(hole, strips)

    def _reaching(self, aft_m: float, fore_m: float) -> Iterable[tuple[int, SpaceShape]]:
        indices = np.flatnonzero((self._spans[:, 0] <= fore_m) & (self._spans[:, 1] >= aft_m))
        return ((index, self.shapes[index]) for index in indices.tolist())

    def _overlap(self, first: int, second: int) -> float:
        """The volume that two compartments share, over that of the smaller."""
        key = min(first, second), max(first, second)
        if key not in self._shared:
            self._shared[key] = self._measure_overlap(self.shapes[first], self.shapes[second])
        return self._shared[key]

    def _measure_overlap(self, one: SpaceShape, other: SpaceShape) -> float:
        if one.strips[0] > other.strips[-1] or other.strips[0] > one.strips[-1]:
            return 0.0
        if one.fit is other.fit and one.drawn.intersection(other.drawn).area == 0:
            return 0.0
        common, own, its = np.intersect1d(one.strips, other.strips, return_indices=True)
        areas = shapely.area(shapely.intersection(one.slices[own], other.slices[its]))
        return float(areas @ self.strips.lengths_m[common]) / max(min(one.volume_m3, other.volume_m3), 1e-12)

    def _section_at(self, x_m: float) -> int | None:
        def distance(index: int) -> float:
            holds = self._sections[index].holds_m
            return min((max(aft - x_m, x_m - fore, 0.0) for aft, fore in holds), default=np.inf)

        return min(range(len(self._sections)), key=distance, default=None)

    def _shape(self, index: int) -> SpaceShape:
        room, hull = self.rooms[index], self.strips.hull
        left, low, right, high = compartment_box(room).bounds
        is_outside = max(left, -right) >= hull.half_breadths_m.max()
        is_outside |= low >= hull.waterlines_m[-1] or high <= hull.waterlines_m[0]
        if is_outside or not len(self.strips.between(*room.x_m)):
            raise entry_error("compartments", index, room.name, "lies wholly outside the hull")
        if not room.cells_m:
            return SpaceShape(self.strips, room, None, None)
        section = self._section_at(sum(room.x_m) / 2)
        if section is None:
            cause = "is made of cells, but there is no sound section to take them from"
            raise entry_error("compartments", index, room.name, cause)
        cells = _cells(index, room, self._sections[section])
        trimmed = cells.intersection(compartment_box(room))
        if not trimmed.area:
            raise entry_error(
                "compartments", index, room.name, "has y_m or z_m that leave nothing of its cells"
            )
        if trimmed.bounds[1] >= hull.waterlines_m[-1]:
            cause = f"lies above the ship's depth of {hull.waterlines_m[-1]:g} m, and so outside the hull"
            raise entry_error("compartments", index, room.name, cause)
        return SpaceShape(self.strips, room, cells, self._fits[section])


def lay_out(
    hull: HullForm,
    rooms: tuple[Compartment, ...],
    sections: tuple[DrawnSection, ...],
    steps_m: frozenset[float],
) -> Layout:
    """Cut the hull into strips that end at each bulkhead and at `steps_m`, and place the compartments."""
    bulkheads = np.clip([x for room in rooms for x in room.x_m], *hull.ends_m)
    return Layout(Strips(hull, [*steps_m, *bulkheads]), rooms, sections)


def _cells(index: int, room: Compartment, section: DrawnSection) -> BaseGeometry:
    """The cells that a compartment names, as one area."""
    found = set()
    for y, z in room.cells_m:
        if (cell := section.cells.index_at(y, z)) is None:
            name = f'section "{section.name}"' if section.name else "the main section"
            cause = (
                f"the point y = {y:g} m, z = {z:g} m of cells_m is in no cell of {name}, which holds at "
                f"x = {sum(room.x_m) / 2:g} m: it lies on a plate, or the plating does not close around it"
            )
            if gap := min(section.cells.gaps, key=lambda gap: math.dist(gap.at_m, (y, z)), default=None):
                cause += f" (there is a gap at y = {gap.at_m[0]:.3g} m, z = {gap.at_m[1]:.3g} m)"
            raise entry_error("compartments", index, room.name, cause)
        found.add(cell)
    cells = shapely.union_all([section.cells.outlines[cell] for cell in sorted(found)])
    return cells.simplify(1e-7 * section.breadth_m)


def _holds(cells: BaseGeometry | None, point_m: tuple[float, float]) -> bool:
    return cells is not None and bool(shapely.contains_xy(cells, *point_m))
