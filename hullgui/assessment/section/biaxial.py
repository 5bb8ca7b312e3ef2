"""Bending about both axes: the envelopes, their fit, a pair of moments, and another analysis's points."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from hullgui.assessment.section.analysis import girder_of
from hullgui.assessment.section.girder import DIRECTIONS, Girder
from hullgui.assessment.section.remains.parts import centred
from hullgui.model.capacity import OutsidePoints, SectionLoads
from hullgui.runtime.arrays import Floats
from hullgui.runtime.caches import owned
from hullgui.runtime.warnings import Warnings, caution, merge_warnings
from hullgui.strength.collapse.results import Collapse, Interaction, Status, neutral_axis_deg
from hullgui.strength.elements.properties import elastic_section
from hullgui.strength.formulas.interaction_fit import QuadrantFit, fit_quadrants

_SUSPECT_RATIO = 3.0


class Envelopes(NamedTuple):
    """The moments that the girder takes in every direction, with the neutral axis free to rotate."""

    first_yield: Interaction
    ultimate: Interaction
    plastic: Interaction


@dataclass(frozen=True, eq=False)
class Stresses:
    """Normal stress in MPa, tension positive, at rows of y and z."""

    points: Floats
    stress: Floats
    in_fibres: Floats
    """For every fibre, lost ones included."""
    plane: Floats
    """The strain at (y, z) is a + b y + c z."""

    @property
    def neutral_axis_deg(self) -> float:
        """From level, positive rising to port, within ±90."""
        return neutral_axis_deg(self.plane)


@dataclass(frozen=True, eq=False)
class MomentPair:
    """The reserve under two moments. A factor multiplies both; it is None where there is no such moment."""

    direction_deg: float
    moment_MNm: float
    status: Status
    reserve_factor: float | None = None
    first_yield_factor: float | None = None
    plastic_factor: float | None = None
    elastic: Stresses | None = None
    """At the ends of the plating and the tips of the stiffeners, as if nothing yielded or buckled."""
    nonlinear: Stresses | None = None
    """In the fibres that are left, along their curves. None if the girder cannot carry the moments."""


@dataclass(frozen=True, eq=False)
class OutsideComparison:
    """Another analysis's ultimate moments, set against the computed curve."""

    source: OutsidePoints
    fits: list[QuadrantFit]
    difference_percent: Floats
    """Of each point from the ultimate moment computed in its direction; NaN where there is none."""

    @property
    def compared(self) -> Floats:
        return self.difference_percent[np.isfinite(self.difference_percent)]

    @property
    def rms_percent(self) -> float | None:
        return float(np.sqrt(np.mean(self.compared**2))) if len(self.compared) else None

    @property
    def mean_percent(self) -> float | None:
        return float(self.compared.mean()) if len(self.compared) else None

    @property
    def largest_percent(self) -> float | None:
        return float(self.compared[np.abs(self.compared).argmax()]) if len(self.compared) else None

    @property
    def warnings(self) -> Warnings:
        """A caution if the points are so far off that their unit or their section must be wrong."""
        ratio = 1 + np.median(self.compared) / 100 if len(self.compared) else 1.0
        return () if 1 / _SUSPECT_RATIO < ratio < _SUSPECT_RATIO else (caution("outside-points-far"),)


@dataclass(frozen=True, eq=False)
class BiaxialStudy:
    """All that is known of a girder's bending about both axes."""

    envelopes: Envelopes
    fits: tuple[QuadrantFit, ...]
    loads: SectionLoads
    pair: MomentPair | None
    outside: OutsideComparison | None
    warnings: Warnings


def biaxial_study(
    beam: Girder,
    loads: SectionLoads,
    points: OutsidePoints | None = None,
    equal_exponents: bool = False,
    directions: int = DIRECTIONS,
) -> BiaxialStudy:
    """The envelopes and their fit, with the reserve under the loads and a comparison with any points."""
    outside = compare_outside(beam, points, equal_exponents) if points else None
    return BiaxialStudy(
        envelopes(beam, directions),
        fitted_exponents(beam, equal_exponents),
        loads,
        moment_pair(beam, loads.vertical_MNm, loads.horizontal_MNm),
        outside,
        merge_warnings(beam.warnings, outside.warnings if outside else ()),
    )


@owned
def envelopes(beam: Girder, directions: int = DIRECTIONS) -> Envelopes:
    """The moments of first yield, collapse and full plasticity, in evenly spaced directions."""
    ultimate = beam.interaction(directions)
    return Envelopes(
        _first_yield(beam, ultimate.direction_deg), ultimate, _plastic(beam).interaction(directions)
    )


@owned
def fitted_exponents(beam: Girder, equal_exponents: bool = False) -> tuple[QuadrantFit, ...]:
    """The interaction equation fitted to each quadrant of the girder's computed curve."""
    curve = beam.interaction(DIRECTIONS)
    return tuple(fit_quadrants(curve.vertical_MNm, curve.horizontal_MNm, equal_exponents))


def bending_usage(beam: Girder, vertical_MNm: Floats, horizontal_MNm: Floats) -> Floats:
    """Each moment over the ultimate moment in its direction; NaN where there is none."""
    size, direction = np.hypot(vertical_MNm, horizontal_MNm), np.arctan2(horizontal_MNm, vertical_MNm)
    return np.where(size > 0, size / beam.ultimate_moments(np.degrees(direction)).ultimate_MNm, 0.0)


def moment_pair(beam: Girder, vertical_MNm: float, horizontal_MNm: float) -> MomentPair | None:
    """The reserve and the stresses under two moments at once; None if both are zero."""
    size = math.hypot(vertical_MNm, horizontal_MNm)
    direction = math.degrees(math.atan2(horizontal_MNm, vertical_MNm)) % 360
    if not size:
        return None
    path = beam.collapse(direction)
    if beam.failure or path.status is Status.NO_STIFFNESS:
        return MomentPair(direction, size, path.status)
    elements = centred(beam.elements)
    section, points = elastic_section(elements), elastic_section(beam.elements).points
    gradient = section.curvature(vertical_MNm, horizontal_MNm)
    plane = np.array([-gradient @ section.centre, *gradient])
    fibres = elements.fibres
    in_fibres = fibres.modulus * (plane[0] + plane[1] * fibres.y + plane[2] * fibres.z)
    plastic = _plastic(beam).collapse(direction).ultimate_MNm
    return MomentPair(
        direction,
        size,
        path.status,
        reserve_factor=path.ultimate_MNm and path.ultimate_MNm / size,
        first_yield_factor=section.first_yield(direction) / size,
        plastic_factor=plastic and plastic / size,
        elastic=Stresses(points, section.stress(vertical_MNm, horizontal_MNm), in_fibres, plane),
        nonlinear=_on_path(beam, path, size),
    )


def compare_outside(beam: Girder, source: OutsidePoints, equal_exponents: bool = False) -> OutsideComparison:
    """Fit another analysis's points, and measure how far each lies from the computed curve."""
    vertical, horizontal = np.array(source.points_MNm).T
    difference = 100 * (bending_usage(beam, vertical, horizontal) - 1)
    return OutsideComparison(source, fit_quadrants(vertical, horizontal, equal_exponents), difference)


def _plastic(beam: Girder) -> Girder:
    return girder_of(beam.structure, beam.damage, "plastic", beam.cut_edges)


def _first_yield(beam: Girder, directions: Floats) -> Interaction:
    section = None if beam.failure else elastic_section(centred(beam.elements))
    if section is None or np.linalg.matrix_rank(section.stiffness, rtol=1e-12) < 2:
        failure = beam.failure or Status.NO_STIFFNESS
        return Interaction(directions, np.full(len(directions), np.nan), (failure,) * len(directions))
    moments = np.array([section.first_yield(direction) for direction in directions.tolist()])
    return Interaction(directions, moments, (Status.CONVERGED,) * len(directions))


def _on_path(beam: Girder, path: Collapse, moment_MNm: float) -> Stresses | None:
    """The state in which the rising curve first reaches the moment."""
    if path.ultimate_MNm is None or moment_MNm > path.ultimate_MNm:
        return None
    after = int(np.argmax(path.moment_MNm >= moment_MNm))
    step = float(np.interp(moment_MNm, path.moment_MNm[after - 1 : after + 1], [after - 1, after]))
    fibres, plane = beam.elements.fibres, path.plane_at(step)
    stress, left = -beam.states(path, step).stress * fibres.yield_stress, fibres.area > 0
    return Stresses(np.column_stack([fibres.y, fibres.z])[left], stress[left], stress, plane)
