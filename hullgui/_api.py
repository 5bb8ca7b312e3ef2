"""The scripting API. It takes and gives only projects, their parts and plain data, so the rest may change."""

from __future__ import annotations

from collections.abc import Collection
from os import PathLike

from hullgui.assessment.reliability.studies import run_study
from hullgui.assessment.residual import rule_cases
from hullgui.files import interaction_points, section_exchange
from hullgui.files.imported import Choices
from hullgui.files.project_file import load as load
from hullgui.files.project_file import save as save
from hullgui.files.section_exchange import export_section as export_section
from hullgui.files.user_curve import read_user_curve
from hullgui.model.capacity import OutsidePoints
from hullgui.model.damage import Damage
from hullgui.model.materials import Material, UserCurve
from hullgui.model.method import CurveFamily, CutEdges, Method
from hullgui.model.project import Project as Project
from hullgui.model.studies import ReliabilityMethod
from hullgui.presentation.checks.gain_json import steel_gain as steel_gain
from hullgui.presentation.checks.json import class_checks as class_checks
from hullgui.presentation.checks.strengthen_json import strengthen as strengthen
from hullgui.presentation.damage.json import collision_damage as collision_damage
from hullgui.presentation.damage.json import damage_study as damage_study
from hullgui.presentation.loads.json import assess_loads as assess_loads
from hullgui.presentation.loads.raos import wave_raos as wave_raos
from hullgui.presentation.methods.closed_forms import closed_forms as closed_forms
from hullgui.presentation.methods.json import biaxial_strength as biaxial_strength
from hullgui.presentation.methods.json import shear_and_torsion as shear_and_torsion
from hullgui.presentation.reliability.json import study_json
from hullgui.presentation.reliability.json_types import StudyJson
from hullgui.presentation.shell.json import shell_strength as shell_strength
from hullgui.presentation.strength.json import interaction_curve as interaction_curve
from hullgui.presentation.strength.json import moment_curvature as moment_curvature
from hullgui.presentation.strength.json import ultimate_strength as ultimate_strength
from hullgui.report import output
from hullgui.runtime.errors import InputError as InputError
from hullgui.templates.registry import TEMPLATES

File = str | PathLike[str]


def from_template(template: str, **dimensions: float) -> Project:
    """A project from a template. Dimensions that are left out follow those given."""
    if template not in TEMPLATES:
        raise InputError(f'must be one of {", ".join(TEMPLATES)}, not "{template}"', "template")
    return TEMPLATES[template].build(**dimensions)


def import_section(
    path: File, *, frame_spacing_mm: float | None = None, mirror: bool | None = None, units: str | None = None
) -> tuple[Project, list[str]]:
    """A project from a CSV, XLSX or DXF file, and notes on what was assumed, skipped or found wrong."""
    imported = section_exchange.import_section(path, Choices(frame_spacing_mm, mirror, units))
    skipped = (f"Skipped: {entry}" for entry in imported.skipped)
    return imported.project, [*imported.notes, *skipped, *section_exchange.faults(imported)]


def read_curve(path: File, steel: Material | None = None) -> tuple[UserCurve, list[str]]:
    """An entry for a project's `curves`, and notes. `steel` is needed unless the table holds ratios."""
    curve, notes = read_user_curve(path, steel)
    return curve, list(notes)


def read_interaction_points(path: File) -> tuple[OutsidePoints, list[str]]:
    """The `outside_points` of `biaxial_strength`, and notes."""
    read = interaction_points.read_interaction_points(path)
    return read.points, list(read.notes)


def rule_damage(
    project: Project, case: str, *, curves: CurveFamily = "rule", fixed_axis: bool = False
) -> Damage:
    """An entry for a project's `damages`: a rule's extent, at the place where it takes most strength."""
    return rule_cases.rule_damage(project, case, Method.checked(curves=curves, fixed_axis=fixed_axis))


def assess_reliability(
    project: Project,
    study: str | None = None,
    *,
    method: ReliabilityMethod | None = None,
    seed: int | None = None,
    samples: int | None = None,
    condition: str | None = None,
) -> StudyJson:
    """Run a saved study, by default the first. The keys are those of `hullgui reliability --json`."""
    return study_json(
        run_study(project, study, method=method, seed=seed, samples=samples, condition=condition)
    )


def write_report(
    project: Project,
    path: File,
    *,
    without: Collection[str] = (),
    damage: str | None = None,
    curves: CurveFamily = "rule",
    fixed_axis: bool = False,
    cut_edges: CutEdges = "free",
) -> list[str]:
    """Write the report as PDF or HTML, by the extension. Returns notes on what could not be calculated."""
    report = output.write_report(
        project,
        path,
        without=without,
        damage=damage,
        curves=curves,
        fixed_axis=fixed_axis,
        cut_edges=cut_edges,
    )
    return list(report.problems)
