"""Runs a study of random accidents."""

from __future__ import annotations

import time
from contextlib import closing
from typing import Any

import numpy as np

from hullgui.assessment.residual.batch import (
    Remnants,
    Solver,
    accident_strengths,
    collapse_solver,
    in_batches,
    joined,
    paik_mansour_solver,
)
from hullgui.assessment.residual.collision import random_strikes
from hullgui.assessment.residual.equations import derived_equations, grounding_slopes
from hullgui.assessment.residual.losses import VERTICAL_DEG, LossCalculator, loss_percent
from hullgui.assessment.residual.study_result import Basis, StudyResult
from hullgui.damage.accidents import Accidents, imo_accidents, uniform_numbers
from hullgui.damage.design_equations import (
    CONDITIONS,
    PUBLISHED_COLLISION,
    PUBLISHED_GROUNDING,
    Equations,
    GroundingEquations,
)
from hullgui.damage.section_form import SectionForm, section_form
from hullgui.model.accidents import AccidentKind, AccidentStudy, Collision
from hullgui.model.method import Method
from hullgui.model.project import Project
from hullgui.runtime.arrays import Floats, Ints
from hullgui.runtime.progress import Progress
from hullgui.runtime.quantities import number
from hullgui.runtime.stages import unreported

_REPORT_SECONDS = 0.25
_CHECKED_SAMPLES = 1_000
_DERIVED_NOTE = "Design equations smooth over the scatter, and can understate the largest losses."
_PUBLISHED_NOTE = (
    "The published equations were fitted to one Aframax tanker (234 m by 42 m by 20 m). "
    "They take no account of this section's scantlings."
)


def random_accidents(project: Project, kind: AccidentKind, count: int, seed: int) -> Accidents:
    """Drawn from the IMO densities."""
    return imo_accidents(section_form(project), kind, uniform_numbers(count, seed))


def damage_study(project: Project, kind: AccidentKind, **settings: Any) -> dict[str, Any]:
    """Random accidents, with the keys of `hullgui damage-study --json`.

    `settings` are `samples`, `seed`, `method`, `equations`, `source`, `curves` and `fixed_axis`.
    """
    return run_study(project, AccidentStudy.checked(kind=kind, **settings)).data()


def run_study(
    project: Project, study: AccidentStudy, progress: Progress | None = None, cores: int | None = None
) -> StudyResult:
    """Reports the result so far as it goes. That is itself a fair sample, only a smaller one."""
    progress = progress or Progress()
    method = Method(curves=study.curves, fixed_axis=study.fixed_axis)
    gauge = LossCalculator(project.structure, method, unreported(progress))
    basis, solver = _prepare(project, study, gauge)
    parts, due = [], time.monotonic()
    with closing(in_batches(gauge.intact, basis.accidents, solver, cores)) as batches:
        for part in batches:
            parts.append(part)
            progress.check()
            if (now := time.monotonic()) >= due:
                parts = [joined(parts)]
                so_far = StudyResult(basis, parts[0])
                progress.report(len(so_far) / study.samples, so_far)
                # However large the study grows, summing it up stays a small part of the work.
                due = time.monotonic() + max(_REPORT_SECONDS, 8 * (time.monotonic() - now))
    return StudyResult(basis, joined(parts))


def _prepare(project: Project, study: AccidentStudy, gauge: LossCalculator) -> tuple[Basis, Solver]:
    form = section_form(project)
    notes = [*gauge.intact.notes, *form.notes]
    accidents: Accidents
    if study.source == "speed-and-mass":
        strikes = random_strikes(project, project.collision or Collision(), study.samples, study.seed)
        accidents, notes = strikes.accidents, notes + strikes.notes
    else:
        accidents = random_accidents(project, study.kind, study.samples, study.seed)

    intact_MNm, equations, slopes = gauge.intact_MNm, None, None
    if study.method == "design-equations":
        equations = _equations(study, gauge, form)
        solver = _equation_solver(equations, intact_MNm)
        notes.append(_PUBLISHED_NOTE if study.equations == "published" else _DERIVED_NOTE)
    elif study.method == "paik-mansour":
        intact_MNm, solver = paik_mansour_solver(gauge.intact)
    else:
        solver = collapse_solver(gauge.intact, VERTICAL_DEG, study.fixed_axis)
    if study.method != "collapse":
        notes.append(_against_collapse(gauge, accidents[:_CHECKED_SAMPLES], solver, intact_MNm))
    if study.kind == "grounding":
        slopes = (
            equations.slopes if isinstance(equations, GroundingEquations) else grounding_slopes(gauge, form)
        )
    return Basis(project.name, study, accidents, intact_MNm, equations, slopes, tuple(notes)), solver


def _against_collapse(gauge: LossCalculator, accidents: Accidents, solver: Solver, intact_MNm: Floats) -> str:
    """How far a quick method is from progressive collapse on this section, for the same accidents."""
    quick = joined(list(in_batches(gauge.intact, accidents, solver)))
    full = accident_strengths(gauge.intact, accidents, VERTICAL_DEG, gauge.fixed_axis, gauge.progress)
    ours, exact = (
        loss_percent(quick.ultimate_MNm, intact_MNm),
        loss_percent(full.ultimate_MNm, gauge.intact_MNm),
    )
    solved = np.isfinite(ours + exact).all(axis=1)
    if solved.sum() < 2:
        return "There are too few results to compare this method with progressive collapse."

    def figures(losses: Floats) -> str:
        pairs = zip(losses[solved].T, CONDITIONS, strict=True)
        return " and ".join(
            f"{loss.mean():z.2f} % ({loss.std(ddof=1):.2f}) in {name}" for loss, name in pairs
        )

    return (
        f"On {number(int(solved.sum()), 1)} of these accidents this method's mean loss (standard deviation) "
        f"is {figures(ours)}; progressive collapse, which is the better answer, gives {figures(exact)}."
    )


def _equations(study: AccidentStudy, gauge: LossCalculator, form: SectionForm) -> Equations:
    if study.equations == "published":
        return PUBLISHED_COLLISION if study.kind == "collision" else PUBLISHED_GROUNDING
    return derived_equations(gauge, form, study.kind)


def _equation_solver(equations: Equations, intact_MNm: Floats) -> Solver:
    def solve(accidents: Any, _: Remnants) -> tuple[Floats, Ints]:
        moments = intact_MNm * (1 - equations.losses(accidents).clip(0, 100) / 100)
        return moments, np.zeros(moments.shape, dtype=np.int64)

    return solve
