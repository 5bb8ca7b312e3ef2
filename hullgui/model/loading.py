"""The hull's form, its weights and its compartments. x runs forward from the aft perpendicular."""

from __future__ import annotations

from itertools import pairwise
from typing import Annotated, Self

from pydantic import Field, model_validator

from hullgui.model.base import Coordinate, Frozen, Name, Number, Point, Positive
from hullgui.model.rules import ShipKind
from hullgui.model.spaces import SpaceUse, propose_use
from hullgui.runtime.constants import SEA_WATER_T_M3
from hullgui.runtime.errors import InputError

Span = tuple[Coordinate, Coordinate]
HalfBreadth = Annotated[Number, Field(ge=0, le=500)]
Filling = Annotated[Number, Field(ge=0, le=100)]
WATERS_T_M3 = {
    "ballast": SEA_WATER_T_M3,
    "sea water": SEA_WATER_T_M3,
    "water ballast": SEA_WATER_T_M3,
    "fresh water": 1.0,
}
"""The liquids that bring their own density."""


def require_rising(values: tuple[float, ...], key: str) -> None:
    for low, high in pairwise(values):
        if high <= low:
            raise ValueError(f"{key} must rise, but {high:g} follows {low:g}")


class Offsets(Frozen):
    """Half-breadths of a symmetric hull: one row a station, one entry a waterline."""

    stations_m: Annotated[tuple[Coordinate, ...], Field(min_length=2, max_length=1_000)]
    waterlines_m: Annotated[tuple[Coordinate, ...], Field(min_length=2, max_length=200)]
    half_breadths_m: tuple[tuple[HalfBreadth, ...], ...]

    @model_validator(mode="after")
    def _is_a_grid(self) -> Self:
        require_rising(self.stations_m, "stations_m")
        require_rising(self.waterlines_m, "waterlines_m")
        rows, columns = len(self.stations_m), len(self.waterlines_m)
        if [len(row) for row in self.half_breadths_m] != [columns] * rows:
            raise ValueError(f"half_breadths_m must have {rows} rows (stations) of {columns} (waterlines)")
        if not any(map(any, self.half_breadths_m)):
            raise ValueError("every half-breadth is zero")
        return self


class WeightBlock(Frozen):
    """A mass spread evenly from `aft_m` to `fore_m`, or at a point if they are equal."""

    name: Name = ""
    aft_m: Coordinate
    fore_m: Coordinate
    mass_t: Annotated[Number, Field(ge=-1e7, le=1e7)]
    """Negative for a correction to another weight."""
    y_m: Coordinate = 0.0
    z_m: Coordinate | None = None
    """Without it, the block lies at the ship's centre of gravity."""
    roll_radius_m: Annotated[Number, Field(ge=0, le=500)] | None = None
    """Its radius of gyration in roll, about its own centre. Without it, 0.35 of the ship's breadth."""

    @model_validator(mode="after")
    def _runs_forward(self) -> Self:
        if self.fore_m < self.aft_m:
            raise ValueError(
                f"the fore end ({self.fore_m:g} m) must lie ahead of the aft end ({self.aft_m:g} m)"
            )
        return self


class Compartment(Frozen):
    """A space between two bulkheads: cells of the section, or the part of the hull within a box.

    With a `density_t_m3` it is a tank. When flooded it is open to the sea, and loses what it held.
    """

    name: Name
    x_m: Span
    y_m: Span | None = None
    z_m: Span | None = None
    cells_m: Annotated[tuple[Point, ...], Field(max_length=200)] = ()
    """A point within each of the section's cells that the space consists of. A box, if given, trims them."""
    permeability: Annotated[Number, Field(ge=0, le=1)] = 0.95
    """The share of the space that liquid can fill."""
    flooded: bool = False
    """Flooded whatever the damage."""
    liquid: Name = ""
    density_t_m3: Annotated[Positive, Field(le=20)] | None = None
    filling_percent: Filling = 0.0
    """Of the tank's capacity, in a loading condition that does not name it."""
    use: SpaceUse | None = None
    """Sets the corrosion additions around it. Without it, the one that its liquid or name tells."""

    def use_in(self, kind: ShipKind | None) -> SpaceUse | None:
        """Its own use or else the proposed one, in this kind of ship. None if nothing tells."""
        return self.use or propose_use(self.name, self.liquid, self.density_t_m3 is not None, kind)

    @model_validator(mode="after")
    def _has_a_volume(self) -> Self:
        if not self.cells_m and None in (self.y_m, self.z_m):
            raise ValueError("needs a shape: give y_m and z_m, or cells_m")
        for key in ("x_m", "y_m", "z_m"):
            require_rising(getattr(self, key) or (), key)
        if self.filling_percent and self.density_t_m3 is None:
            raise ValueError("is filled, but has no density_t_m3 to say with what")
        return self


class LoadingCondition(Frozen):
    """One way of loading the ship, such as laden or in ballast."""

    name: Name
    weights: Annotated[tuple[WeightBlock, ...], Field(max_length=2_000)] = ()
    """Carried in this condition alone, besides the weights of every condition."""
    fillings_percent: tuple[tuple[Name, Filling], ...] = ()
    """Pairs of a tank's name and its filling."""


WaterDensity = Annotated[Positive, Field(ge=0.9, le=1.3)]


def entry_error(key: str, index: int, name: str, cause: str) -> InputError:
    """An error placed at one entry of a list of the loads."""
    return InputError(cause, f"loads.{key}[{index}]" + (f' ("{name}")' if name else ""))
