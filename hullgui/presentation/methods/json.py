"""Biaxial bending, shear and torsion as plain data, for the commands and for scripts."""

from __future__ import annotations

from hullgui.assessment.section import biaxial
from hullgui.assessment.section.combined_loads import capacity_warnings, check_combined, ultimate_torque
from hullgui.assessment.section.girder import DIRECTIONS, Girder
from hullgui.assessment.section.shear import ShearCapacity, shear_capacity
from hullgui.editing.section_views import choose_section
from hullgui.model.capacity import Capacity, Exponents, OutsidePoints, SectionLoads
from hullgui.model.method import CurveFamily
from hullgui.model.project import Project
from hullgui.presentation.methods import results
from hullgui.presentation.methods.tables import fit_json
from hullgui.presentation.strength.json import check_directions, girder_json, named_girder
from hullgui.runtime.errors import InputError
from hullgui.runtime.quantities import finite_or_none


def biaxial_strength(
    project: Project,
    vertical_MNm: float = 0.0,
    horizontal_MNm: float = 0.0,
    *,
    section: str | None = None,
    damage: str | None = None,
    curves: CurveFamily = "rule",
    directions: int = DIRECTIONS,
    equal_exponents: bool | None = None,
    outside_points: OutsidePoints | None = None,
) -> results.BiaxialJson:
    """Envelopes, fits and the reserve under a pair of moments, with the keys of `hullgui biaxial --json`."""
    check_directions(directions)
    loads = SectionLoads.checked(vertical_MNm=vertical_MNm, horizontal_MNm=horizontal_MNm)
    project = choose_section(project, section, damage)
    beam, settings = named_girder(project, damage, curves), project.capacity or Capacity()
    if equal_exponents is not None:
        settings = settings.replace(equal_exponents=equal_exponents)
    points = outside_points or settings.points_for(damage)
    study = biaxial.biaxial_study(beam, loads, points, settings.equal_exponents, directions)
    return {
        **girder_json(project, damage, beam, study.warnings),
        "envelopes": _envelopes(study.envelopes),
        "fits": fit_json(study.fits),
        "load": _pair(study.pair, loads) if study.pair else None,
        "outside": _outside(study.outside) if study.outside else None,
    }


def shear_and_torsion(
    project: Project,
    vertical_MNm: float = 0.0,
    horizontal_MNm: float = 0.0,
    shear_MN: float = 0.0,
    torque_MNm: float = 0.0,
    *,
    section: str | None = None,
    damage: str | None = None,
    curves: CurveFamily = "rule",
    torque_capacity_MNm: float | None = None,
    exponents: dict[str, float] | None = None,
    flows: bool = False,
) -> results.ShearJson:
    """Ultimate shear force and torque, and a check of any loads, with the keys of `hullgui shear --json`."""
    loads = SectionLoads.checked(
        vertical_MNm=vertical_MNm, horizontal_MNm=horizontal_MNm, shear_MN=shear_MN, torque_MNm=torque_MNm
    )
    project = choose_section(project, section, damage)
    beam, settings = named_girder(project, damage, curves), project.capacity or Capacity()
    if unknown := set(exponents or ()) - set(Exponents.model_fields):
        raise InputError(f'"{min(unknown)}" is none of {", ".join(Exponents.model_fields)}', "exponents")
    if torque_capacity_MNm is not None and not torque_capacity_MNm > 0:
        raise InputError(f"must be above 0, not {torque_capacity_MNm}", "torque capacity")
    settings = settings.replace(exponents=settings.exponents.model_dump() | (exponents or {}))
    if torque_capacity_MNm is not None:
        settings = settings.with_torque(damage, torque_capacity_MNm)
    capacity = shear_capacity(beam)
    result: results.ShearJson = {
        **girder_json(project, damage, beam, capacity_warnings(beam, settings, damage)),
        "status": str(beam.failure or "computed"),
        "ultimate_shear_MN": capacity.shear_MN if capacity else None,
        "ultimate_torque_MNm": ultimate_torque(beam, settings, damage),
        "torque_is_entered": settings.torque_for(damage) is not None,
        "computed_torque_MNm": capacity.torque_MNm if capacity else None,
        "open": capacity.is_open if capacity else None,
        "elastic": _elastic(capacity) if capacity else None,
        "combined": None if loads == SectionLoads() else _combined(beam, loads, settings, damage),
        "flows": _flows(capacity) if capacity and flows else [],
    }
    if not flows:
        del result["flows"]
    return result


def _envelopes(curves: biaxial.Envelopes) -> list[results.EnvelopePointJson]:
    return [
        {
            "direction_deg": direction,
            "first_yield_MNm": finite_or_none(curves.first_yield.ultimate_MNm[index]),
            "ultimate_MNm": finite_or_none(curves.ultimate.ultimate_MNm[index]),
            "plastic_MNm": finite_or_none(curves.plastic.ultimate_MNm[index]),
            "status": str(curves.ultimate.statuses[index]),
        }
        for index, direction in enumerate(curves.ultimate.direction_deg.tolist())
    ]


def _extremes(state: biaxial.Stresses) -> results.StressesJson:
    return {
        "largest_tension_MPa": float(state.stress.max()),
        "tension_at_m": state.points[state.stress.argmax()].tolist(),
        "largest_compression_MPa": -float(state.stress.min()),
        "compression_at_m": state.points[state.stress.argmin()].tolist(),
        "neutral_axis_deg": state.neutral_axis_deg,
    }


def _pair(pair: biaxial.MomentPair, loads: SectionLoads) -> results.MomentPairJson:
    return {
        "vertical_MNm": loads.vertical_MNm,
        "horizontal_MNm": loads.horizontal_MNm,
        "direction_deg": pair.direction_deg,
        "moment_MNm": pair.moment_MNm,
        "status": str(pair.status),
        "reserve_factor": pair.reserve_factor,
        "first_yield_factor": pair.first_yield_factor,
        "plastic_factor": pair.plastic_factor,
        "elastic": _extremes(pair.elastic) if pair.elastic else None,
        "nonlinear": _extremes(pair.nonlinear) if pair.nonlinear else None,
    }


def _outside(outside: biaxial.OutsideComparison) -> results.OutsideJson:
    rows = zip(outside.source.points_MNm, outside.difference_percent.tolist(), strict=True)
    return {
        "name": outside.source.name,
        "rms_difference_percent": outside.rms_percent,
        "mean_difference_percent": outside.mean_percent,
        "largest_difference_percent": outside.largest_percent,
        "fits": fit_json(outside.fits),
        "points": [
            {
                "vertical_MNm": vertical,
                "horizontal_MNm": horizontal,
                "difference_percent": finite_or_none(difference),
            }
            for (vertical, horizontal), difference in rows
        ],
    }


def _elastic(result: ShearCapacity) -> results.ElasticShearJson:
    flow = result.flow
    return {
        "first_failure_shear_MN": result.first_failure(flow.vertical),
        "first_failure_torque_MNm": result.first_failure(flow.torsion),
        "shear_centre_m": list(flow.shear_centre) if flow.shear_centre else None,
        "torsional_stiffness_MNm2": flow.torsional_stiffness_MNm2,
        "cells": flow.cells,
    }


def _flows(result: ShearCapacity) -> list[results.FlowJson]:
    mesh, flow = result.mesh, result.flow
    return [
        {
            "plate_index": int(mesh.walls.plate[index]),
            "start_m": ends[:2],
            "end_m": ends[2:],
            "thickness_mm": 1000 * float(mesh.walls.thickness[index]),
            "shear_strength_MPa": float(result.strength_MPa[index]),
            "flow_by_shear_per_m": None if flow.vertical is None else flow.vertical[index].tolist(),
            "flow_by_torque_per_m2": None if flow.torsion is None else float(flow.torsion[index, 0]),
        }
        for index, ends in enumerate(mesh.ends.tolist())
    ]


def _combined(
    beam: Girder, loads: SectionLoads, settings: Capacity, damage: str | None
) -> results.CombinedJson:
    check = check_combined(beam, loads, settings, damage)
    return {
        "loads": dict(vars(loads)),
        "capacities": check.capacities._asdict(),
        "exponents": dict(vars(check.exponents)),
        "usage": check.usage,
        "status": check.status,
        "equations": {
            key: {"title": title, "formula": formula, "usage": usage}
            for key, (title, formula, usage) in check.equations.items()
        },
    }
