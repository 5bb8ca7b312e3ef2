"""A section's strength as plain data: what the commands print and scripts receive."""

from __future__ import annotations

from dataclasses import asdict, fields
from typing import TypedDict, cast

from hullgui.assessment.section.analysis import girder_of
from hullgui.assessment.section.girder import DIRECTIONS, Girder
from hullgui.assessment.section.overestimates import overestimate_warnings
from hullgui.editing.section_views import choose_section, shown_section
from hullgui.model.method import CurveFamily, CutEdges, Method
from hullgui.model.problems import project_warnings
from hullgui.model.project import Project
from hullgui.presentation.warnings.wording import WarnedJson, warnings_json
from hullgui.runtime.errors import InputError
from hullgui.runtime.warnings import Warnings
from hullgui.strength.collapse.results import Collapse
from hullgui.strength.elements.properties import Properties

MAX_DIRECTIONS = 3600


class GirderJson(WarnedJson):
    """The keys of every result on one girder."""

    name: str
    """The project's."""
    section: str | None
    """The name of the further section, or None for the main one."""
    damage: str | None
    """None for the intact section."""
    curves: CurveFamily


class PeakJson(TypedDict):
    """The peak of one collapse. Its numbers are None unless it converged."""

    ultimate_MNm: float | None
    """A size, and so always positive."""
    converged: bool
    status: str
    peak_curvature_per_m: float | None
    neutral_axis_deg: float | None
    """From level, at the peak."""
    axial_residual: float | None
    """The largest unbalanced axial force, as a share of the squash load."""


class MomentCurvatureJson(PeakJson, WarnedJson):
    """One collapse, point by point. Both lists are measured in the moment's direction."""

    curvature_per_m: list[float]
    moment_MNm: list[float]


class PropertiesJson(TypedDict):
    """A section's properties. All but the area are None if the damage leaves nothing."""

    area_m2: float
    centroid_y_m: float | None
    centroid_z_m: float | None
    inertia_vertical_m4: float | None
    inertia_horizontal_m4: float | None
    inertia_product_m4: float | None
    modulus_top_m3: float | None
    """At the highest plating."""
    modulus_bottom_m3: float | None
    first_yield_moment_MNm: float | None
    """About a level axis, as is the plastic moment."""
    first_yield_horizontal_MNm: float | None
    """About an upright axis, as is the horizontal plastic moment."""
    plastic_moment_MNm: float | None
    plastic_horizontal_MNm: float | None
    plastic_axis_y_m: float | None
    plastic_axis_z_m: float | None
    squash_load_MN: float | None
    """The axial force that yields all the steel."""


class MomentsJson(TypedDict):
    """Ultimate moments, as sizes. None where there is no peak."""

    hogging_MNm: float | None
    sagging_MNm: float | None


class PartsJson(TypedDict):
    """Both readings of a damage that cuts parts loose."""

    loose_share: float
    """Of the remaining steel, outside the main part."""
    held_by_frames: bool
    """Whether the result is the held one."""
    parted: MomentsJson
    """The parts bend to the same curvature, but pass no axial force to one another."""
    held: MomentsJson
    """Frames make the parts bend as one girder."""


class StrengthJson(GirderJson, PropertiesJson):
    """A section's properties and its ultimate vertical moments."""

    fixed_axis: bool
    """Whether the neutral axis was held level."""
    hogging: PeakJson
    sagging: PeakJson
    cut_edges: CutEdges
    parts: PartsJson | None
    """None unless the damage cuts something loose."""


class InteractionPointJson(TypedDict):
    """The ultimate moment in one direction. Its components are None unless it converged."""

    direction_deg: float
    vertical_MNm: float | None
    """Positive in hogging."""
    horizontal_MNm: float | None
    """Positive when it stretches the port side."""
    converged: bool
    status: str


class InteractionJson(GirderJson):
    """The ultimate moment in evenly spaced directions, from hogging at 0°."""

    points: list[InteractionPointJson]
    cut_edges: CutEdges
    parts: PartsJson | None
    """None unless the damage cuts something loose."""


def named_girder(
    project: Project, damage: str | None = None, curves: CurveFamily = "rule", cut_edges: CutEdges = "free"
) -> Girder:
    """The project's girder under the damage of that name. Raises InputError for an unknown name."""
    method = Method.checked(curves=curves, cut_edges=cut_edges)
    return girder_of(
        project.structure, None if damage is None else project.damage(damage), method.curves, method.cut_edges
    )


def girder_json(project: Project, damage: str | None, beam: Girder, *more: Warnings) -> GirderJson:
    """What was analysed, with the warnings of the girder, of the project and of the result itself."""
    warned = warnings_json(beam.warnings, project_warnings(project), *more)
    section = shown_section(project)
    return {"name": project.name, "section": section, "damage": damage, "curves": beam.family, **warned}


def check_directions(directions: int) -> None:
    """Raise InputError unless a curve can have that many directions."""
    if not 1 <= directions <= MAX_DIRECTIONS:
        raise InputError(f"must be from 1 to {MAX_DIRECTIONS}, not {directions}", "directions")


def ultimate_strength(
    project: Project,
    *,
    section: str | None = None,
    damage: str | None = None,
    curves: CurveFamily = "rule",
    fixed_axis: bool = False,
    cut_edges: CutEdges = "free",
) -> StrengthJson:
    """Section properties and the ultimate moments, with the keys of `hullgui strength --json`."""
    project = choose_section(project, section, damage)
    beam = named_girder(project, damage, curves, cut_edges)
    nothing = dict.fromkeys(field.name for field in fields(Properties)) | {"area_m2": 0.0}
    properties = cast(PropertiesJson, asdict(beam.properties) if beam.properties else nothing)
    hogging, sagging = map(_peak, beam.peaks(fixed_axis))
    subject = girder_json(project, damage, beam, overestimate_warnings(beam, project.shell_results))
    return {
        **subject,
        "fixed_axis": fixed_axis,
        **properties,
        "hogging": hogging,
        "sagging": sagging,
        "cut_edges": cut_edges,
        "parts": _parts(beam, fixed_axis),
    }


def interaction_curve(
    project: Project,
    *,
    section: str | None = None,
    damage: str | None = None,
    curves: CurveFamily = "rule",
    directions: int = DIRECTIONS,
    cut_edges: CutEdges = "free",
) -> InteractionJson:
    """The ultimate moment in evenly spaced directions, with the keys of `hullgui interaction --json`."""
    check_directions(directions)
    project = choose_section(project, section, damage)
    beam = named_girder(project, damage, curves, cut_edges)
    result = beam.interaction(directions)
    rows = zip(
        result.direction_deg, result.vertical_MNm, result.horizontal_MNm, result.converged, strict=True
    )
    points: list[InteractionPointJson] = [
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
        **girder_json(project, damage, beam, overestimate_warnings(beam, project.shell_results)),
        "points": points,
        "cut_edges": cut_edges,
        "parts": _parts(beam, False),
    }


def moment_curvature(
    project: Project,
    direction_deg: float,
    *,
    section: str | None = None,
    damage: str | None = None,
    curves: CurveFamily = "rule",
    fixed_axis: bool = False,
    cut_edges: CutEdges = "free",
) -> MomentCurvatureJson:
    """One collapse: the keys of `hogging`, and the lists `curvature_per_m` and `moment_MNm`."""
    project = choose_section(project, section, damage)
    beam = named_girder(project, damage, curves, cut_edges)
    result = beam.collapse(direction_deg, fixed_axis)
    return {
        **_peak(result),
        "curvature_per_m": result.curvature_per_m.tolist(),
        "moment_MNm": result.moment_MNm.tolist(),
        **warnings_json(beam.warnings, project_warnings(project)),
    }


def _parts(beam: Girder, fixed_axis: bool) -> PartsJson | None:
    both = beam.parted_and_held(fixed_axis)
    if both is None:
        return None
    return {
        "loose_share": both.loose_share,
        "held_by_frames": both.is_held,
        "parted": {"hogging_MNm": both.parted[0], "sagging_MNm": both.parted[1]},
        "held": {"hogging_MNm": both.held[0], "sagging_MNm": both.held[1]},
    }


def _peak(result: Collapse) -> PeakJson:
    found = result.converged
    return {
        "ultimate_MNm": result.ultimate_MNm,
        "converged": found,
        "status": str(result.status),
        "peak_curvature_per_m": float(result.curvature_per_m[result.peak_index]) if found else None,
        "neutral_axis_deg": result.neutral_axis_deg(result.peak_index) if found else None,
        "axial_residual": result.axial_residual if found else None,
    }
