"""The liquid in a tank, with the ship upright and on an even keel."""

from __future__ import annotations

from dataclasses import dataclass

from scipy.optimize import brentq

from hullgui.loads.hydrostatics.equilibrium import Fluid
from hullgui.loads.hydrostatics.kernels import LENGTH, Y0, Y1, Z0, Z1
from hullgui.loads.hydrostatics.layout import Layout
from hullgui.model.loading import entry_error
from hullgui.runtime.arrays import Floats


@dataclass(frozen=True, eq=False)
class Tank:
    """A compartment that holds liquid."""

    liquid: Fluid
    upright: Floats
    """[(tonnes, their moment in y, their moment in z), strip] of the liquid."""
    free_surface_tm: float
    """The density times the surface's second moment across the ship. Over her mass, it is the loss of GM."""

    @property
    def centre_z_m(self) -> float:
        mass, _, z_moment = self.upright.sum(axis=1)
        return float(z_moment / mass)


def fill_tank(layout: Layout, index: int, filling_percent: float) -> Tank | None:
    """The liquid in a compartment at this filling, or None if it holds none."""
    room, shape, strips = layout.rooms[index], layout.shapes[index], layout.strips
    if not (filling_percent and room.density_t_m3 and room.permeability):
        return None
    if not shape.volume_m3:
        raise entry_error("compartments", index, room.name, "is filled, but has no volume within the hull")
    body, count = shape.body.scaled(room.permeability), len(strips.x_m)
    capacity = float(body.immerse(strips.reach_m, 0.0, 0.0, count)[0].sum())
    volume = capacity * filling_percent / 100
    level, inertia = strips.reach_m / 2, 0.0  # Above a full tank at any heel and trim.
    if filling_percent < 100 - 1e-6:
        bottom, top = body.edges[Z0].min(), body.edges[Z0].max()
        level = float(brentq(lambda z: body.immerse(z, 0.0, 0.0, count)[0].sum() - volume, bottom, top))
        inertia = _surface_inertia_m4(body.edges, level)
    upright = room.density_t_m3 * body.immerse(level, 0.0, 0.0, count)
    return Tank(Fluid(body, volume, room.density_t_m3, level), upright, room.density_t_m3 * inertia)


def _surface_inertia_m4(edges: Floats, level_m: float) -> float:
    """The second moment of a level surface about its own centreline, from where the edges cross it."""
    crossing = edges[:, (edges[Z0] < level_m) != (edges[Z1] < level_m)]
    rise = crossing[Z1] - crossing[Z0]
    y = crossing[Y0] + (crossing[Y1] - crossing[Y0]) * (level_m - crossing[Z0]) / rise
    lengths = crossing[LENGTH] * rise / abs(rise)
    area, first, second = (float(lengths @ y**power) / power for power in (1, 2, 3))
    return second - first**2 / area if area > 0 else 0.0
