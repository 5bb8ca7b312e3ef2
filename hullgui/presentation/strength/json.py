"""A section's strength as plain data: what the commands print and scripts receive."""

from __future__ import annotations

from dataclasses import asdict, fields
from typing import Any

from hullgui.assessment.section.girder import DIRECTIONS, Girder, girder_of
from hullgui.model.method import CurveFamily, Method
from hullgui.model.problems import project_problems
from hullgui.model.project import Project
from hullgui.runtime.errors import InputError
from hullgui.strength.collapse.results import HOGGING_DEG, SAGGING_DEG, Collapse
from hullgui.strength.elements.properties import Properties

MAX_DIRECTIONS = 3600


def named_girder(project: Project, damage: str | None = None, curves: CurveFamily = "rule") -> Girder:
    family = Method.checked(curves=curves).curves
    return girder_of(project.structure, None if damage is None else project.damage(damage), family)


def notes(project: Project, beam: Girder) -> list[str]:
    """The girder's notes, and where the section disagrees with the ship's particulars."""
    return list(dict.fromkeys([*beam.notes, *map(str, project_problems(project))]))


def ultimate_strength(
    project: Project, *, damage: str | None = None, curves: CurveFamily = "rule", fixed_axis: bool = False
) -> dict[str, Any]:
    """Section properties and the ultimate moments, with the keys of `hullgui strength --json`."""
    beam = named_girder(project, damage, curves)
    nothing = dict.fromkeys(field.name for field in fields(Properties)) | {"area_m2": 0.0}
    return {
        "name": project.name,
        "damage": damage,
        "curves": curves,
        "fixed_axis": fixed_axis,
        **(asdict(beam.properties) if beam.properties else nothing),
        "hogging": _peak(beam.collapse(HOGGING_DEG, fixed_axis)),
        "sagging": _peak(beam.collapse(SAGGING_DEG, fixed_axis)),
        "notes": notes(project, beam),
    }


def interaction_curve(
    project: Project, *, damage: str | None = None, curves: CurveFamily = "rule", directions: int = DIRECTIONS
) -> dict[str, Any]:
    """The ultimate moment in evenly spaced directions, with the keys of `hullgui interaction --json`."""
    if not 1 <= directions <= MAX_DIRECTIONS:
        raise InputError(f"must be from 1 to {MAX_DIRECTIONS}, not {directions}", "directions")
    beam = named_girder(project, damage, curves)
    result = beam.interaction(directions)
    rows = zip(
        result.direction_deg, result.vertical_MNm, result.horizontal_MNm, result.converged, strict=True
    )
    points = [
        {
            "direction_deg": float(direction),
            "vertical_MNm": float(vertical) + 0.0 if converged else None,
            "horizontal_MNm": float(horizontal) + 0.0 if converged else None,
            "converged": bool(converged),
            "status": str(status),
        }
        for (direction, vertical, horizontal, converged), status in zip(rows, result.statuses, strict=True)
    ]
    return {
        "name": project.name,
        "damage": damage,
        "curves": curves,
        "points": points,
        "notes": notes(project, beam),
    }


def moment_curvature(
    project: Project,
    direction_deg: float,
    *,
    damage: str | None = None,
    curves: CurveFamily = "rule",
    fixed_axis: bool = False,
) -> dict[str, Any]:
    """One collapse: the keys of `hogging`, and the lists `curvature_per_m` and `moment_MNm`."""
    result = named_girder(project, damage, curves).collapse(direction_deg, fixed_axis)
    curve = {"curvature_per_m": result.curvature_per_m.tolist(), "moment_MNm": result.moment_MNm.tolist()}
    return _peak(result) | curve


def _peak(result: Collapse) -> dict[str, Any]:
    found = result.converged
    return {
        "ultimate_MNm": result.ultimate_MNm,
        "converged": found,
        "status": str(result.status),
        "peak_curvature_per_m": float(result.curvature_per_m[result.peak_index]) if found else None,
        "neutral_axis_deg": result.neutral_axis_deg(result.peak_index) if found else None,
        "axial_residual": result.axial_residual if found else None,
    }
