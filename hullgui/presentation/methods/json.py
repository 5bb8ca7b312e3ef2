"""Closed forms, biaxial bending, shear and torsion as plain data, for the commands and for scripts."""

from __future__ import annotations

from dataclasses import asdict
from typing import Any

from hullgui.assessment.section import biaxial
from hullgui.assessment.section.closed_forms import MethodComparison, compare_methods
from hullgui.assessment.section.combined_loads import check_combined, ultimate_torque
from hullgui.assessment.section.girder import DIRECTIONS, Girder
from hullgui.assessment.section.shear import ShearCapacity, shear_capacity
from hullgui.model.capacity import Capacity, Exponents, OutsidePoints, PanelChoice, SectionLoads
from hullgui.model.method import CurveFamily
from hullgui.model.project import Project
from hullgui.presentation.strength.json import MAX_DIRECTIONS, named_girder
from hullgui.runtime.errors import InputError
from hullgui.runtime.quantities import finite_or_none
from hullgui.strength.formulas.critical_panel import CriticalPanel

Data = dict[str, Any]


def closed_forms(
    project: Project,
    *,
    damage: str | None = None,
    curves: CurveFamily = "rule",
    fixed_axis: bool = False,
    critical_panel: PanelChoice | None = None,
) -> Data:
    """Every formula's ultimate moment, with the keys of `hullgui closed-forms --json`."""
    beam = named_girder(project, damage, curves)
    choice = _settings(project, critical_panel=critical_panel).critical_panel
    senses = {
        sense: _comparison(beam, compare_methods(beam, sense == "hogging", choice, fixed_axis))
        for sense in ("hogging", "sagging")
    }
    inputs = {"name": project.name, "damage": damage, "curves": curves, "fixed_axis": fixed_axis}
    return inputs | {"panel_choice": choice, **senses, "notes": beam.notes}


def biaxial_strength(
    project: Project,
    vertical_MNm: float = 0.0,
    horizontal_MNm: float = 0.0,
    *,
    damage: str | None = None,
    curves: CurveFamily = "rule",
    directions: int = DIRECTIONS,
    equal_exponents: bool | None = None,
    outside_points: OutsidePoints | None = None,
) -> Data:
    """Envelopes, fits and the reserve under a pair of moments, with the keys of `hullgui biaxial --json`."""
    if not 1 <= directions <= MAX_DIRECTIONS:
        raise InputError(f"must be from 1 to {MAX_DIRECTIONS}, not {directions}", "directions")
    loads = SectionLoads.checked(vertical_MNm=vertical_MNm, horizontal_MNm=horizontal_MNm)
    beam, settings = (
        named_girder(project, damage, curves),
        _settings(project, equal_exponents=equal_exponents),
    )
    points = outside_points or settings.points_for(damage)
    study = biaxial.biaxial_study(beam, loads, points, settings.equal_exponents, directions)
    pair, outside = study.pair, study.outside
    return {
        "name": project.name,
        "damage": damage,
        "curves": curves,
        "envelopes": _envelopes(study.envelopes),
        "fits": [asdict(fit) for fit in study.fits],
        "load": pair and {"vertical_MNm": vertical_MNm, "horizontal_MNm": horizontal_MNm} | _pair(pair),
        "outside": outside and _outside(outside),
        "notes": beam.notes + ([outside.statement] if outside and outside.statement else []),
    }


def shear_and_torsion(
    project: Project,
    vertical_MNm: float = 0.0,
    horizontal_MNm: float = 0.0,
    shear_MN: float = 0.0,
    torque_MNm: float = 0.0,
    *,
    damage: str | None = None,
    curves: CurveFamily = "rule",
    torque_capacity_MNm: float | None = None,
    exponents: dict[str, float] | None = None,
    flows: bool = False,
) -> Data:
    """Ultimate shear force and torque, and a check of any loads, with the keys of `hullgui shear --json`."""
    loads = SectionLoads.checked(
        vertical_MNm=vertical_MNm, horizontal_MNm=horizontal_MNm, shear_MN=shear_MN, torque_MNm=torque_MNm
    )
    beam, settings = named_girder(project, damage, curves), _settings(project)
    if unknown := set(exponents or ()) - set(Exponents.model_fields):
        raise InputError(f'"{min(unknown)}" is none of {", ".join(Exponents.model_fields)}', "exponents")
    if torque_capacity_MNm is not None and not torque_capacity_MNm > 0:
        raise InputError(f"must be above 0, not {torque_capacity_MNm}", "torque capacity")
    settings = settings.replace(exponents=settings.exponents.model_dump() | (exponents or {}))
    if torque_capacity_MNm is not None:
        settings = settings.with_torque(damage, torque_capacity_MNm)
    result, is_entered = shear_capacity(beam), settings.torque_for(damage) is not None
    return {
        "name": project.name,
        "damage": damage,
        "curves": curves,
        "status": str(beam.failure or "computed"),
        "ultimate_shear_MN": result and result.shear_MN,
        "ultimate_torque_MNm": ultimate_torque(beam, settings, damage),
        "torque_is_entered": is_entered,
        "computed_torque_MNm": result and result.torque_MNm,
        "open": result and result.is_open,
        "elastic": result and _elastic(result),
        "combined": None if loads == SectionLoads() else _combined(beam, loads, settings, damage),
        **({"flows": _flows(result) if result else []} if flows else {}),
        "notes": beam.notes + ([result.statement] if result and result.statement and not is_entered else []),
    }


def _settings(project: Project, **changes: Any) -> Capacity:
    given = {key: value for key, value in changes.items() if value is not None}
    return (project.capacity or Capacity()).replace(**given)


def _comparison(beam: Girder, comparison: MethodComparison) -> Data:
    def over(moment: float | None, key: str) -> float | None:
        reference = comparison.estimates[key].moment_MNm
        return moment / reference if moment and reference else None

    methods = {
        key: {
            "moment_MNm": estimate.moment_MNm,
            "ratio_to_collapse": over(estimate.moment_MNm, "progressive_collapse"),
            "ratio_to_plastic": over(estimate.moment_MNm, "plastic"),
            "status": estimate.status,
            "warnings": list(estimate.warnings),
            **estimate.details,
        }
        for key, estimate in comparison.estimates.items()
    }
    return {"critical_panel": comparison.critical and _panel(beam, comparison.critical), "methods": methods}


def _panel(beam: Girder, critical: CriticalPanel) -> Data:
    panel = critical.panel
    return {
        "plate": beam.structure.section.plates[critical.plate_index].name,
        "plate_index": critical.plate_index,
        "count": len(critical.elements),
        "width_mm": panel.width,
        "thickness_mm": panel.thickness,
        "span_mm": panel.span,
        "yield_MPa": panel.yield_stress,
        "column_slenderness": critical.column_slenderness,
        "plate_slenderness": critical.plate_slenderness,
        "strength_ratio": critical.strength_ratio,
    }


def _envelopes(curves: biaxial.Envelopes) -> list[Data]:
    return [
        {"direction_deg": direction}
        | {
            f"{name}_MNm": finite_or_none(curve.ultimate_MNm[index])
            for name, curve in curves._asdict().items()
        }
        | {"status": str(curves.ultimate.statuses[index])}
        for index, direction in enumerate(curves.ultimate.direction_deg.tolist())
    ]


def _pair(pair: biaxial.MomentPair) -> Data:
    def extremes(state: biaxial.Stresses | None) -> Data | None:
        if state is None:
            return None
        return {
            "largest_tension_MPa": float(state.stress.max()),
            "tension_at_m": state.points[state.stress.argmax()].tolist(),
            "largest_compression_MPa": -float(state.stress.min()),
            "compression_at_m": state.points[state.stress.argmin()].tolist(),
            "neutral_axis_deg": state.neutral_axis_deg,
        }

    return vars(pair) | {
        "status": str(pair.status),
        "elastic": extremes(pair.elastic),
        "nonlinear": extremes(pair.nonlinear),
    }


def _outside(outside: biaxial.OutsideComparison) -> Data:
    rows = zip(outside.source.points_MNm, outside.difference_percent.tolist(), strict=True)
    return {
        "name": outside.source.name,
        "rms_difference_percent": outside.rms_percent,
        "mean_difference_percent": outside.mean_percent,
        "largest_difference_percent": outside.largest_percent,
        "fits": [asdict(fit) for fit in outside.fits],
        "points": [
            {
                "vertical_MNm": vertical,
                "horizontal_MNm": horizontal,
                "difference_percent": finite_or_none(difference),
            }
            for (vertical, horizontal), difference in rows
        ],
    }


def _elastic(result: ShearCapacity) -> Data:
    flow = result.flow
    return {
        "first_failure_shear_MN": result.first_failure(flow.vertical),
        "first_failure_torque_MNm": result.first_failure(flow.torsion),
        "shear_centre_m": flow.shear_centre and list(flow.shear_centre),
        "torsional_stiffness_MNm2": flow.torsional_stiffness_MNm2,
        "cells": flow.cells,
    }


def _flows(result: ShearCapacity) -> list[Data]:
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


def _combined(beam: Girder, loads: SectionLoads, settings: Capacity, damage: str | None) -> Data:
    check = check_combined(beam, loads, settings, damage)
    return {
        "loads": dict(vars(loads)),
        "capacities": check.capacities._asdict(),
        "exponents": dict(vars(check.exponents)),
        "usage": check.usage,
        "status": check.status,
        "equations": {key: equation._asdict() for key, equation in check.equations.items()},
    }
