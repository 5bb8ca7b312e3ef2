"""One compartment as a shape within the hull."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import shapely
from shapely.geometry.base import BaseGeometry

from hullgui.loads.hydrostatics.buoyancy import Body, Shapes, Strips, valid_areas
from hullgui.loads.hydrostatics.fitting import HullFit
from hullgui.model.loading import Compartment


@dataclass(frozen=True, eq=False)
class Space:
    """A compartment's shape within the hull, and the liquid that it holds in the chosen condition."""

    name: str
    outline: BaseGeometry
    """In the plane of the section, y to port and z up: its cells as drawn, or its box within the hull."""
    x_m: tuple[float, float]
    volume_m3: float
    """Moulded, within the hull."""
    capacity_m3: float
    """What liquid can fill: the volume times the permeability."""
    centre_m: tuple[float, float, float]
    liquid: str
    density_t_m3: float | None
    """None unless it is a tank."""
    filling_percent: float

    @property
    def z_m(self) -> tuple[float, float]:
        """Its floor and its top."""
        _, low, _, high = self.outline.bounds
        return low, high

    @property
    def mass_t(self) -> float:
        return self.capacity_m3 * self.filling_percent / 100 * (self.density_t_m3 or 0.0)


class SpaceShape:
    """One compartment, strip by strip. Each part is worked out when it is first needed."""

    def __init__(
        self, strips: Strips, room: Compartment, cells: BaseGeometry | None, fit: HullFit | None
    ) -> None:
        self._strips, self._room, self.fit, self.cells = strips, room, fit, cells
        self.strips = strips.between(*room.x_m)
        self.drawn = compartment_box(room) if cells is None else cells

    @cached_property
    def targets(self) -> Shapes:
        """What a hole must touch. Cells count whole, since plating may lie outside the hull's form."""
        box = compartment_box(self._room)
        if self.cells is None or self.fit is None:
            return only_areas(shapely.intersection(self._strips.sections[self.strips], box))
        fitted = valid_areas(self.fit.carry(self.cells, self.strips))
        return only_areas(shapely.intersection(fitted, box)) if self._room.y_m or self._room.z_m else fitted

    @cached_property
    def slices(self) -> Shapes:
        """Its shape within the hull, in each of its strips."""
        if self.cells is None:
            return self.targets
        return only_areas(shapely.intersection(self._strips.sections[self.strips], self.targets))

    @cached_property
    def volume_m3(self) -> float:
        return float(shapely.area(self.slices) @ self._strips.lengths_m[self.strips])

    @cached_property
    def body(self) -> Body:
        return self._strips.body_of(self.slices, self.strips)


def compartment_box(room: Compartment) -> shapely.Polygon:
    """The compartment's bounds in the plane of a section."""
    (left, right), (low, high) = room.y_m or (-1e4, 1e4), room.z_m or (-1e4, 1e4)
    return shapely.box(left, low, right, high)


def only_areas(shapes: Shapes) -> Shapes:
    """Without the lines and points that an intersection may leave beside an area."""
    shapes = shapes.copy()
    is_mixed = shapely.get_type_id(shapes) == shapely.GeometryType.GEOMETRYCOLLECTION
    shapes[is_mixed] = shapely.buffer(shapes[is_mixed], 0)
    return shapes
