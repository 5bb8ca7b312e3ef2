"""Elastic, first-yield and plastic properties. "Vertical" is bending about a level axis."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from hullgui.runtime.arrays import Floats
from hullgui.strength.elements.arrays import Elements, Fibres


@dataclass(frozen=True)
class Properties:
    """Area, centroid, inertias and moduli are geometric. First yield allows for each steel's stiffness.

    First-yield and plastic moments are for a neutral axis held level (vertical) or upright (horizontal).
    """

    area_m2: float
    centroid_y_m: float
    centroid_z_m: float
    inertia_vertical_m4: float
    inertia_horizontal_m4: float
    inertia_product_m4: float
    modulus_top_m3: float
    """At the highest plating."""
    modulus_bottom_m3: float
    first_yield_moment_MNm: float
    first_yield_horizontal_MNm: float
    plastic_moment_MNm: float
    plastic_horizontal_MNm: float
    plastic_axis_y_m: float
    plastic_axis_z_m: float
    squash_load_MN: float


@dataclass(frozen=True, eq=False)
class ElasticSection:
    """Linear bending about any axis. Moments in MN·m: hogging, and tension to port, are positive."""

    centre: Floats
    """The y and z of the centroid weighted by stiffness."""
    stiffness: Floats
    """E I in MN·m², as [[yy, yz], [yz, zz]]."""
    points: Floats
    """Where stress can be largest: the ends of the plating and the tips of the stiffeners."""
    modulus: Floats
    yield_stress: Floats

    def curvature(self, vertical: float, horizontal: float) -> Floats:
        """The gradient of strain in y and z, 1/m."""
        return np.asarray(np.linalg.pinv(self.stiffness) @ np.array([horizontal, vertical]))

    def stress(self, vertical: float, horizontal: float) -> Floats:
        """At each of `points` in MPa, tension positive."""
        return self.modulus * ((self.points - self.centre) @ self.curvature(vertical, horizontal))

    def first_yield(self, direction_deg: float) -> float:
        """The size of the moment in this direction at which the first point yields."""
        angle = math.radians(direction_deg)
        usage = np.abs(self.stress(math.cos(angle), math.sin(angle)) / self.yield_stress).max()
        return _ratio(1.0, usage)

    def first_yield_held(self, axis: int) -> float:
        """The same with strain varying along y alone (axis 0) or z alone (axis 1)."""
        usage = np.abs(self.points[:, axis] - self.centre[axis]) * self.modulus / self.yield_stress
        return _ratio(self.stiffness[axis, axis], usage.max())


def elastic_section(elements: Elements) -> ElasticSection:
    """The elements must have some steel left."""
    plating, bars = elements.plating, elements.bars
    _, centre, stiffness = _moments(elements, elements.material_modulus)
    material = np.concatenate([plating.material, plating.material, bars.material])
    points = np.concatenate([plating.ends[:, :2], plating.ends[:, 2:], bars.tip])
    return ElasticSection(
        centre, stiffness, points, elements.material_modulus[material], elements.material_yield[material]
    )


def section_properties(elements: Elements) -> Properties | None:
    """None if no plating is left."""
    if not len(elements.plating.area):
        return None
    area, centroid, inertia = geometric_moments(elements)
    elastic, fibres = elastic_section(elements), elements.fibres
    heights = elements.plating.ends[:, 1::2]
    plastic_vertical, axis_z = plastic_bending(fibres, fibres.z)
    plastic_horizontal, axis_y = plastic_bending(fibres, fibres.y)
    return Properties(
        area_m2=area,
        centroid_y_m=float(centroid[0]),
        centroid_z_m=float(centroid[1]),
        inertia_vertical_m4=float(inertia[1, 1]),
        inertia_horizontal_m4=float(inertia[0, 0]),
        inertia_product_m4=float(inertia[0, 1]),
        modulus_top_m3=_ratio(inertia[1, 1], abs(heights.max() - centroid[1])),
        modulus_bottom_m3=_ratio(inertia[1, 1], abs(centroid[1] - heights.min())),
        first_yield_moment_MNm=elastic.first_yield_held(1),
        first_yield_horizontal_MNm=elastic.first_yield_held(0),
        plastic_moment_MNm=plastic_vertical,
        plastic_horizontal_MNm=plastic_horizontal,
        plastic_axis_y_m=axis_y,
        plastic_axis_z_m=axis_z,
        squash_load_MN=float(fibres.area @ fibres.yield_stress),
    )


def geometric_moments(elements: Elements, shares: Floats | None = None) -> tuple[float, Floats, Floats]:
    """The area, the centroid's y and z, and the second moments about it as [[yy, yz], [yz, zz]].

    With `shares`, each material counts with that share of its area.
    """
    return _moments(elements, np.ones_like(elements.material_modulus) if shares is None else shares)


def plastic_bending(fibres: Fibres, level: Floats) -> tuple[float, float]:
    """The plastic moment, MN·m, and the level of its axis, for fibres at `level` across that axis."""
    order = np.argsort(level)
    force = fibres.area * fibres.yield_stress
    below = np.cumsum(force[order])
    # Where the halves balance between two fibres, the axis lies midway.
    either_side = np.searchsorted(below, below[-1] / 2 * np.array([1 - 1e-9, 1 + 1e-9]))
    axis = float(level[order[either_side]].mean())
    return float(force @ np.abs(level - axis)), axis


def _moments(elements: Elements, material_weight: Floats) -> tuple[float, Floats, Floats]:
    """Weighted area, centroid, and second moments about that centroid, of thin-walled plating and bars."""
    plating, bars = elements.plating, elements.bars
    plating_weight = plating.area * material_weight[plating.material]
    bar_weight = bars.area * material_weight[bars.material]
    weight = np.concatenate([plating_weight, bar_weight])
    points = np.concatenate([plating.centroid, bars.centroid])
    centre = weight @ points / weight.sum()
    arms, spans = points - centre, plating.ends[:, 2:] - plating.ends[:, :2]
    yy, zz, yz = bar_weight @ bars.gyration
    second = (arms.T * weight) @ arms + (spans.T * plating_weight) @ spans / 12 + [[yy, yz], [yz, zz]]
    return float(weight.sum()), centre, second


def _ratio(top: float, bottom: float) -> float:
    """Zero for a section with no depth, which carries no moment."""
    return float(top / bottom) if bottom > 1e-14 else 0.0
