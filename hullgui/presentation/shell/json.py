"""The shell model for the command line and for scripts: a run and its JSON."""

from __future__ import annotations

from numbers import Real
from pathlib import Path
from typing import TypedDict

from hullgui.assessment.shell.analysis import mesh_girder, run_shell
from hullgui.assessment.ship.stretches import section_name_for
from hullgui.editing.section_views import choose_section, shown_section
from hullgui.editing.shell_results import with_shell_result
from hullgui.files.project_file import save
from hullgui.model.fingerprint import shell_fingerprint
from hullgui.model.method import CurveFamily, Method
from hullgui.model.problems import project_warnings
from hullgui.model.project import Project
from hullgui.model.shell_results import MeshSetting, ShellChoices, turned_into_range
from hullgui.presentation.shell.outputs import File, checked_output, write_model, write_peak
from hullgui.presentation.shell.review import ShellReview, quick_curves
from hullgui.presentation.shell.saving import saved_run
from hullgui.presentation.shell.standing import bent_steel
from hullgui.presentation.warnings.wording import WarnedJson, warnings_json
from hullgui.runtime.errors import InputError
from hullgui.runtime.progress import Progress
from hullgui.runtime.quantities import finite_or_none
from hullgui.runtime.warnings import info


class ShellCheckJson(TypedDict):
    """A self-check: an error as a fraction, and the most that it may be."""

    name: str
    error: float | None
    limit: float
    passed: bool


class ShellJson(WarnedJson):
    """The shell model's ultimate moment in one direction, beside the quick method's."""

    name: str
    section: str | None
    """None for the main one."""
    damage: str | None
    direction_deg: float
    mesh: MeshSetting
    slower: bool
    elements: int
    ultimate_MNm: float | None
    """Positive, along the direction. None unless it converged."""
    converged: bool
    ending: str
    """"peak", "plateau", "failure" or "not run"."""
    peak_curvature_per_m: float | None
    rule_MNm: float | None
    """By progressive collapse with the rule curves."""
    imperfect_MNm: float | None
    checks: list[ShellCheckJson]
    curvature_per_m: list[float | None]
    moment_MNm: list[float | None]
    seconds: float


def shell_strength(
    project: Project,
    direction_deg: float,
    *,
    section: str | None = None,
    damage: str | None = None,
    mesh: MeshSetting = "normal",
    slower: bool = False,
    curves: CurveFamily = "rule",
    output: File | None = None,
) -> ShellJson:
    """Bend a nonlinear shell model past its peak. The keys are those of `hullgui shell --json`.

    It takes seconds for a test girder and minutes for a large ship. `output` names a file to write:
    .vtu for ParaView, .inp for CalculiX, or .hull for the project with this result in it.
    """
    choices = named_choices(project, direction_deg, section, damage, mesh, slower)
    return shell_answer(project, choices, curves, checked_output(output))[0]


def named_choices(
    project: Project,
    direction_deg: float,
    section: str | None,
    damage: str | None,
    mesh: MeshSetting,
    slower: bool,
) -> ShellChoices:
    """From the user's names for a section and a damage."""
    if not isinstance(direction_deg, float | Real):
        raise InputError("must be a number", "direction_deg")
    name = shown_section(choose_section(project, section, damage))
    if damage is not None and name != section_name_for(project, project.damage(damage)):
        raise InputError(f'the damage "{damage}" does not lie in the section "{section}"', "section")
    return ShellChoices.checked(
        section=name if damage is None else None,
        damage=damage,
        direction_deg=turned_into_range(float(direction_deg)),
        mesh=mesh,
        slower=slower,
    )


def shell_answer(
    project: Project,
    choices: ShellChoices,
    curves: CurveFamily,
    output: Path | None,
    progress: Progress | None = None,
    *,
    run: bool = True,
) -> tuple[ShellJson, ShellReview]:
    """Run the model and write `output`. Without `run`, it is only meshed."""
    (structure, damage), suffix = bent_steel(project, choices), output.suffix.lower() if output else ""
    if suffix == ".hull" and not run:
        raise InputError("has no result to keep unless the model is run", file=output or "")
    quick = quick_curves(structure, damage, choices.direction_deg, Method.checked(curves=curves))
    written = write_model(project, choices, output) if output and (suffix == ".inp" or not run) else ()
    result = saved = None
    if run:
        result = run_shell(
            structure, damage, choices.direction_deg, choices.mesh, slower=choices.slower, progress=progress
        )
        saved = saved_run(result, choices, shell_fingerprint(structure, damage))
        if output and suffix == ".vtu":
            write_peak(output, result)
        if output and suffix == ".hull":
            save(with_shell_result(project, saved), output)
    built, review = result or mesh_girder(structure, damage, choices.mesh), ShellReview(saved, quick)
    curve, peak_index = (result.run.curve, result.run.peak_index) if result else (None, None)
    own = (review.comparison_warning, review.setting_warning, None if run else info("shell-not-run"))
    answer: ShellJson = {
        "name": project.name,
        "section": choices.section or section_name_for(project, damage),
        "damage": choices.damage,
        "direction_deg": choices.direction_deg,
        "mesh": choices.mesh,
        "slower": choices.slower,
        "elements": len(built.model.quads),
        "ultimate_MNm": result.ultimate_MNm if result else None,
        "converged": bool(result and result.converged),
        "ending": result.run.ending if result else "not run",
        "peak_curvature_per_m": float(curve.curvature_per_m[peak_index]) if curve and peak_index else None,
        "rule_MNm": quick.collapses["rule"].ultimate_MNm,
        "imperfect_MNm": quick.collapses["imperfect"].ultimate_MNm,
        "checks": [
            {"name": each.name, "error": each.error, "limit": each.limit, "passed": each.passed}
            for each in (saved.checks if saved else ())
        ],
        "curvature_per_m": list(map(finite_or_none, curve.curvature_per_m.tolist() if curve else ())),
        "moment_MNm": list(map(finite_or_none, curve.moment_mnm.tolist() if curve else ())),
        "seconds": result.run.seconds if result else 0.0,
        **warnings_json(own, built.warnings, written, project_warnings(project)),
    }
    return answer, review
