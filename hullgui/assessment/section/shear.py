"""A girder's shear flow, ultimate shear force and ultimate torque, intact or damaged."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import shapely

from hullgui.assessment.section.girder import Girder
from hullgui.assessment.section.remaining_mesh import remaining_mesh
from hullgui.damage.cutting import cut_segments, share_left
from hullgui.damage.outlines import cutters
from hullgui.runtime.arrays import Floats
from hullgui.runtime.caches import owned
from hullgui.runtime.warnings import Warnings, info
from hullgui.strength.shear.flow import ElasticFlow, elastic_flow
from hullgui.strength.shear.limit import ultimate_shear, ultimate_torque
from hullgui.strength.shear.mesh import Mesh, shear_mesh, shear_strength

MOSTLY_CLOSED = 0.75
"""A section whose cells enclose less than this share of its outline carries much of a torque by warping."""


@dataclass(frozen=True, eq=False)
class ShearCapacity:
    """The elastic shear flow in a girder's plating, and the shear force and torque that it can carry."""

    mesh: Mesh
    strength_MPa: Floats
    """Of each segment's panel."""
    flow: ElasticFlow
    shear_MN: float | None
    """None if the plating cannot carry a vertical force by shear flow."""
    torque_MNm: float | None
    """None for an open section."""
    enclosed_share: float

    @property
    def is_open(self) -> bool:
        """Wholly or in good part."""
        return self.enclosed_share < MOSTLY_CLOSED

    @property
    def torque_warnings(self) -> Warnings:
        """What qualifies the computed torque. It errs on the safe side, so these are no cautions."""
        if self.flow.torsion is None:
            return (info("section-open"),)
        return (info("section-partly-open", share=self.enclosed_share),) if self.is_open else ()

    def flow_under(self, shear_MN: float, torque_MNm: float) -> Floats | None:
        """The elastic flow at each segment's ends, MN/m. None if it cannot carry one of the loads."""
        total = np.zeros(self.mesh.joints.shape)
        for load, unit_flow in ((shear_MN, self.flow.vertical), (torque_MNm, self.flow.torsion)):
            if load and unit_flow is None:
                return None
            total += 0.0 if unit_flow is None else load * unit_flow
        return total

    def usage(self, flow: Floats) -> Floats:
        """Of each segment's strength, by a flow given at its ends."""
        usage: Floats = np.abs(flow).max(axis=1) / (self.mesh.walls.thickness * self.strength_MPa)
        return usage

    def first_failure(self, unit_flow: Floats | None) -> float | None:
        """The load at which its elastic flow brings the first panel to its strength."""
        return None if unit_flow is None else 1 / float(self.usage(unit_flow).max())


@owned
def shear_capacity(beam: Girder) -> ShearCapacity | None:
    """The girder's shear capacity; None if it has failed. Panels buckle unless its curves are plastic."""
    if beam.failure:
        return None
    mesh = shear_mesh(beam.structure)
    if beam.damage and beam.cut_edges == "free":
        mesh = remaining_mesh(beam.structure, beam.damage)
    elif beam.damage:
        shapes = cutters(beam.damage)
        mesh = mesh.cut(*cut_segments(mesh.ends, shapes), share_left(mesh.points, shapes))
    strength, flow = shear_strength(mesh.walls, buckling=beam.family != "plastic"), elastic_flow(mesh)
    limit = strength * mesh.walls.thickness
    shear = None if flow.vertical is None else ultimate_shear(mesh, limit, flow.uptake)
    if shear and beam.intact and (intact := shear_capacity(beam.intact)):
        # Both are lower bounds, and a cut can admit a pattern of flow that the whole section is denied.
        shear = min(shear, intact.shear_MN or shear)
    torque = None if flow.torsion is None else ultimate_torque(mesh, limit)
    return ShearCapacity(mesh, strength, flow, shear or None, torque or None, _enclosed_share(mesh))


def _enclosed_share(mesh: Mesh) -> float:
    lines = np.asarray(shapely.linestrings(mesh.ends.reshape(-1, 2, 2)))
    outline = shapely.MultiPoint(mesh.points).convex_hull.area
    return float(shapely.area(shapely.polygonize(lines)) / outline) if outline > 0 else 0.0
