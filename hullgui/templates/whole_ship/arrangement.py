"""The general arrangement: bulkheads, and the name and use of each space between them."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from hullgui.assessment.ship.stretches import section_name_at
from hullgui.loads.hydrostatics.cells import cells_of
from hullgui.model.loading import Compartment
from hullgui.model.project import Project
from hullgui.model.spaces import SpaceUse
from hullgui.runtime.constants import SEA_WATER_T_M3
from hullgui.templates.whole_ship.further_sections import narrow_point
from hullgui.templates.whole_ship.lines import Lines

Use = Literal["cargo", "hold", "ballast", "fuel", "fresh water", "machinery", "dry"]
Span = tuple[float, float]

_LIQUIDS: dict[Use, tuple[str, float]] = {
    "cargo": ("Oil", 0.86),
    "ballast": ("Sea water", SEA_WATER_T_M3),
    "fuel": ("Fuel oil", 0.95),
    "fresh water": ("Fresh water", 1.0),
}
_SPACE_USES: dict[str, SpaceUse] = {
    "cargo": "cargo-oil",
    "ballast": "ballast",
    "fuel": "fuel",
    "fresh water": "fresh-water",
    "bulk": "bulk-hold",
    "containers": "container-hold",
}
_NAVAL_FUEL = ("Diesel oil", 0.85)
_PERMEABILITIES: dict[str, float] = {"cargo": 0.98, "machinery": 0.85, "bulk": 0.9, "containers": 0.7}
_AFT_PEAK, _BUNKERS = 0.045, 0.025
"""Shares of the length."""
# Each length of a warship: its fore end, its name and use, and the use of the double bottom under it.
_WARSHIP: tuple[tuple[float, str, Use, Use | None], ...] = (
    (0.085, "Steering gear", "dry", None),
    (0.175, "Aft stores", "dry", None),
    (0.265, "Aft auxiliaries", "machinery", "ballast"),
    (0.36, "Gearbox room", "machinery", "fuel"),
    (0.435, "Aft engine room", "machinery", "fuel"),
    (0.5, "Generator room", "machinery", "fuel"),
    (0.575, "Fore engine room", "machinery", "fuel"),
    (0.66, "Fore auxiliaries", "machinery", "fuel"),
    (0.75, "Messes", "dry", "fresh water"),
    (0.84, "Magazine", "dry", "ballast"),
    (0.93, "Fore stores", "dry", None),
    (1.0, "Fore peak", "dry", None),
)
_BALLAST_LENGTHS = (3, 5, 8)
"""A single hull keeps the wing tanks of these lengths for ballast."""
_UNDIVIDED_BALLAST_LENGTHS = (3, 8)
"""Without wing tanks it keeps these whole lengths."""
_TOUCH_M = 0.01


@dataclass(frozen=True, eq=False)
class Room:
    """A compartment, with what the stowage needs to know of it."""

    compartment: Compartment
    use: Use
    midship: BaseGeometry | None = None
    """Its cells as they are amidships, up to her depth; None for a box."""


def arrange(project: Project, lines: Lines) -> list[Room]:
    """Compartments that fill the hull, from stern to bow."""
    plan = _Plan(project, lines)
    return list(plan.warship() if lines.ship_type.is_naval else plan.merchant_ship())


class _Plan:
    def __init__(self, project: Project, lines: Lines) -> None:
        assert project.section is not None
        self._project, self._lines, self._type = project, lines, lines.ship_type
        self._plates = {plate.name: plate for plate in project.section.plates}
        self._half, self._depth = lines.ship.breadth_m / 2, lines.ship.depth_m
        cells = cells_of(project.structure)
        self._cells = {cell: cells.point_in(index) for index, cell in enumerate(cells.outlines)}

    def merchant_ship(self) -> Iterator[Room]:
        aft, fore = self._type.middle_body
        peak, engine, first, last, bow = map(self._x_m, (_AFT_PEAK, aft - _BUNKERS, aft, fore, 1))
        flat, tank_top = round(0.72 * self._depth, 2), round(0.12 * self._depth, 2)
        inboard, upper = round(0.3 * self._half, 2), (tank_top, self._depth)
        yield self._box("Aft peak", "ballast", (0.0, peak), (0.0, flat))
        yield self._box("Steering gear", "dry", (0.0, peak), (flat, self._depth))
        yield self._box("Engine room double bottom", "dry", (peak, first), (0.0, tank_top))
        yield self._box("Engine room", "machinery", (peak, engine), upper)
        yield self._box("Fuel port", "fuel", (engine, first), upper, (inboard, self._half))
        yield self._box("Fuel starboard", "fuel", (engine, first), upper, (-self._half, -inboard))
        yield self._box("Pump room", "machinery", (engine, first), upper, (-inboard, inboard))
        count = self._count_holds()
        bulkheads = np.linspace(first, last, count + 1).round(2).tolist()
        for number, x_m in zip(range(count, 0, -1), pairwise(bulkheads), strict=True):
            spaces = defaultdict(list)
            for cell in self._cells:
                spaces[self._name_in_hold(cell, number)].append(cell)
            for (name, use), cells in sorted(spaces.items()):
                yield self._of_cells(name, use, x_m, cells)
        yield self._box("Fore peak", "ballast", (last, bow), (0.0, flat))
        yield self._box("Bosun's store", "dry", (last, bow), (flat, self._depth))

    def warship(self) -> Iterator[Room]:
        second_deck = self._plates["no. 2 deck"].start_m[1]
        tank_top, aft = self._plates["inner bottom"].start_m[1], 0.0
        for share, name, use, tank in _WARSHIP:
            x_m, above = (aft, self._x_m(share)), f"Above {name.lower()}"
            aft = x_m[1]
            if tank is None:
                yield self._box(name, use, x_m, (0.0, second_deck))
                yield self._box(above, "dry", x_m, (second_deck, self._depth))
                continue
            spaces: dict[tuple[str, Use], list[shapely.Polygon]] = defaultdict(list)
            for cell in self._cells:
                if cell.bounds[3] < tank_top + _TOUCH_M:
                    spaces[f"{tank.capitalize()} under {name.lower()} {_side(cell)}", tank].append(cell)
                else:
                    spaces[(above, "dry") if cell.centroid.y > second_deck else (name, use)].append(cell)
            for key, cells in spaces.items():
                yield self._of_cells(*key, x_m, cells)

    def _count_holds(self) -> int:
        if self._is_single_hull:
            return self._type.holds
        return max(round(self._type.holds * (self._lines.ship.length_m / 250) ** 0.65), 3)

    @property
    def _is_single_hull(self) -> bool:
        return "inner bottom" not in self._plates

    def _name_in_hold(self, cell: shapely.Polygon, number: int) -> tuple[str, Use]:
        """Holds are numbered from the bow."""
        side, (left, _, right, high) = _side(cell), cell.bounds
        if self._is_single_hull:
            is_ballast = number in _UNDIVIDED_BALLAST_LENGTHS
            if len(self._cells) == 3:
                is_ballast = number in _BALLAST_LENGTHS and side != "centre"
            use: Use = "ballast" if is_ballast else "cargo"
            return f"{use.capitalize()} {number} {side}", use
        inner = next(
            (p.start_m[0] for name, p in self._plates.items() if name.startswith("inner side")), None
        )
        is_wing = inner is not None and max(left, -right) > inner - _TOUCH_M
        is_under_deck = high > self._depth - _TOUCH_M
        if self._type.cargo == "oil":
            use = "cargo" if is_under_deck and not is_wing else "ballast"
            return f"{use.capitalize()} {number} {side}", use
        if side == "centre":
            return f"Hold {number}", "hold"
        if self._type.cargo == "bulk":
            return f"{'Topside' if is_under_deck else 'Double bottom'} {number} {side}", "ballast"
        if is_under_deck:
            return f"Passage {number} {side}", "dry"
        return f"{'Wing' if is_wing else 'Double bottom'} {number} {side}", "ballast"

    def _x_m(self, share: float) -> float:
        return round(share * self._lines.ship.length_m, 2)

    def _box(self, name: str, use: Use, x_m: Span, z_m: Span, y_m: Span | None = None) -> Room:
        return Room(self._compartment(name, use, x_m, y_m=y_m or (-self._half, self._half), z_m=z_m), use)

    def _of_cells(self, name: str, use: Use, x_m: Span, cells: list[shapely.Polygon]) -> Room:
        points = [self._cells[cell] for cell in cells]
        holding = section_name_at(self._project, sum(x_m) / 2)
        for section in self._project.sections:
            if section.name == holding:
                points = [narrow_point(self._lines, sum(section.x_m) / 2, point) for point in points]
        below_deck = shapely.box(-self._half, 0, self._half, self._depth)
        compartment = self._compartment(name, use, x_m, cells_m=[np.round(p, 2).tolist() for p in points])
        return Room(compartment, use, shapely.union_all(cells).intersection(below_deck))

    def _compartment(self, name: str, use: Use, x_m: Span, **shape: object) -> Compartment:
        liquid, density = _LIQUIDS.get(use, ("", None))
        if use == "fuel" and self._type.is_naval:
            liquid, density = _NAVAL_FUEL
        content = self._type.cargo if use == "hold" else use
        permeability, shape["use"] = _PERMEABILITIES.get(content, 0.95), _SPACE_USES.get(content, "dry")
        return Compartment.checked(
            name=name, x_m=x_m, permeability=permeability, liquid=liquid, density_t_m3=density, **shape
        )


def _side(cell: shapely.Polygon) -> str:
    left, _, right, _ = cell.bounds
    if left < -_TOUCH_M and right > _TOUCH_M:
        return "centre"
    return "port" if left + right > 0 else "starboard"
