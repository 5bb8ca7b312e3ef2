"""Runs a study of random accidents."""

from __future__ import annotations

import time
from contextlib import closing

import numpy as np

from hullgui.assessment.residual.batch import (
    Solver,
    accident_strengths,
    collapse_solver,
    equation_solver,
    join_batches,
    paik_mansour_solver,
    solve_in_batches,
)
from hullgui.assessment.residual.collision import random_strikes
from hullgui.assessment.residual.equations import derived_equations, grounding_slopes
from hullgui.assessment.residual.losses import LossCalculator, loss_percent
from hullgui.assessment.residual.study_result import StudyBasis, StudyResult
from hullgui.damage.accidents import Accidents, imo_accidents, uniform_numbers
from hullgui.damage.design_equations import (
    PUBLISHED_COLLISION,
    PUBLISHED_GROUNDING,
    Equations,
    GroundingEquations,
)
from hullgui.damage.section_form import section_form
from hullgui.model.accidents import AccidentStudy, Collision
from hullgui.model.method import Method
from hullgui.model.project import Project
from hullgui.runtime.arrays import Floats
from hullgui.runtime.progress import Progress
from hullgui.runtime.stages import unreported
from hullgui.runtime.warnings import ResultWarning, caution, info, merge_warnings

_REPORT_SECONDS = 0.25
_CHECKED_SAMPLES = 1_000


def run_study(
    project: Project, study: AccidentStudy, progress: Progress | None = None, cores: int | None = None
) -> StudyResult:
    """Solve random accidents. The result so far, a fair sample too, is reported on the way."""
    progress = progress or Progress()
    method = Method(curves=study.curves, fixed_axis=study.fixed_axis, cut_edges=study.cut_edges)
    calculator = LossCalculator(project.structure, method, unreported(progress))
    basis, solver = _prepare(project, study, calculator)
    parts, due = [], time.monotonic()
    with closing(solve_in_batches(calculator.intact, basis.accidents, solver, cores)) as batches:
        for part in batches:
            parts.append(part)
            progress.check()
            if (now := time.monotonic()) >= due:
                parts = [join_batches(parts)]
                so_far = StudyResult(basis, parts[0])
                progress.report(len(so_far) / study.samples, so_far)
                # However large the study grows, summing it up stays a small part of the work.
                due = time.monotonic() + max(_REPORT_SECONDS, 8 * (time.monotonic() - now))
    return StudyResult(basis, join_batches(parts))


def _prepare(project: Project, study: AccidentStudy, calculator: LossCalculator) -> tuple[StudyBasis, Solver]:
    form = section_form(project)
    warnings = [*calculator.intact.warnings, *form.warnings]
    accidents: Accidents
    if study.source == "speed-and-mass":
        strikes = random_strikes(project, project.collision or Collision(), study.samples, study.seed)
        accidents, warnings = strikes.accidents, [*warnings, *strikes.warnings]
    else:
        accidents = imo_accidents(form, study.kind, uniform_numbers(study.samples, study.seed))

    equations: Equations | None = None
    intact_MNm, slopes = calculator.intact_MNm, None
    if study.method == "design-equations":
        if study.equations == "published":
            equations = PUBLISHED_COLLISION if study.kind == "collision" else PUBLISHED_GROUNDING
            warnings.append(caution("equations-published"))
        else:
            equations = derived_equations(calculator, form, study.kind)
            warnings.append(info("equations-derived"))
        solver = equation_solver(calculator, equations, study.held_by_frames)
    elif study.method == "paik-mansour":
        intact_MNm, solver = paik_mansour_solver(calculator, study.held_by_frames)
    else:
        solver = collapse_solver(calculator, study.held_by_frames)
    if study.method != "collapse":
        checked = accidents[:_CHECKED_SAMPLES]
        warnings.append(_against_collapse(calculator, checked, solver, intact_MNm, study.held_by_frames))
    if study.kind == "grounding":
        slopes = (
            equations.slopes
            if isinstance(equations, GroundingEquations)
            else grounding_slopes(calculator, form)
        )
    return StudyBasis(
        project.name, study, accidents, intact_MNm, equations, slopes, merge_warnings(warnings)
    ), solver


def _against_collapse(
    calculator: LossCalculator, accidents: Accidents, solver: Solver, intact_MNm: Floats, is_held: bool
) -> ResultWarning:
    """How far a quick method is from progressive collapse on this section, for the same accidents."""
    quick = join_batches(list(solve_in_batches(calculator.intact, accidents, solver)))
    full = accident_strengths(calculator, accidents, is_held)
    ours, exact = (
        loss_percent(quick.ultimate_MNm, intact_MNm),
        loss_percent(full.ultimate_MNm, calculator.intact_MNm),
    )
    solved = np.isfinite(ours + exact).all(axis=1)
    if solved.sum() < 2:
        return info("quick-method-unchecked")

    def figures(losses: Floats) -> tuple[tuple[float, float], ...]:
        return tuple((float(loss.mean()), float(loss.std(ddof=1))) for loss in losses[solved].T)

    return info(
        "quick-method", count=int(solved.sum()), quick_percent=figures(ours), collapse_percent=figures(exact)
    )
