"""Is this stiffener safe for the ship's life? Choung's safety level."""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping
from functools import cache, partial

from hullgui.assessment.reliability.intact import still_water_warnings
from hullgui.assessment.reliability.life import HeadingEstimate, LifeResult, StiffenerDesign, judge_life
from hullgui.assessment.reliability.results import NoAnswer
from hullgui.assessment.reliability.scatter import delivered_yield
from hullgui.assessment.reliability.ship_loads import has_estimated_pressures, still_water_variable
from hullgui.assessment.reliability.stiffener_check import YIELD_BIAS, check_modulus
from hullgui.assessment.reliability.stiffener_geometry import PickedStiffener, pick
from hullgui.assessment.reliability.variables import (
    VariableSpec,
    constant_factor,
    joint_of,
    marginals_of,
    sign_warnings,
)
from hullgui.assessment.section.analysis import girder_of
from hullgui.model.explain import unknown_name
from hullgui.model.project import Project
from hullgui.model.studies import HeadingLoads, LifeCondition, StiffenerStudy
from hullgui.model.variables import Variable, scattered
from hullgui.probability.analysis import estimate_from
from hullgui.probability.form import first_order, influences
from hullgui.probability.formula import parse
from hullgui.probability.marginals import Marginal, of_family, weibull
from hullgui.probability.problem import ReliabilityProblem
from hullgui.probability.search import find_design_points
from hullgui.runtime.errors import InputError
from hullgui.runtime.progress import Progress
from hullgui.runtime.stages import equal_stage
from hullgui.runtime.warnings import caution, danger

# With kPa, mm, m and cm³ in the first term, and MN·m, m and m⁴ in the second, both are in MPa.
_LIMIT_STATE = "yield - (P_static + P_wave)*spacing*span^2/(f_bend*Z) - (M_still + C*M_wave)*lever/I"
_FORMULA = parse(_LIMIT_STATE)
_WAVE_VARIABLES = [VariableSpec("P_wave", unit="kPa"), VariableSpec("M_wave", unit="MN·m")]
_CHECK_SAMPLES = 4_000
"""For each heading. The sum over the headings is much more certain than any one of them."""


def limit_state(study: StiffenerStudy) -> str:
    """The margin against yielding in one wave, MPa, as a formula."""
    return _LIMIT_STATE


def variable_specs(project: Project, study: StiffenerStudy) -> list[VariableSpec]:
    """The variables that all headings share, with their defaults from the section."""
    picked = cache(lambda: _picked(project, study))

    def measured(name: str, unit: str, attribute: str) -> VariableSpec:
        def default() -> Variable:
            return scattered("normal", getattr(picked(), attribute), 0.04, "Section; COV of Choung")

        return VariableSpec(name, unit=unit, default=default, physical=name != "lever")

    def yield_stress() -> Variable:
        return delivered_yield(picked().steel.yield_MPa, YIELD_BIAS, 0.06, "Choung")

    return [
        VariableSpec("yield", unit="MPa", default=yield_stress, physical=True),
        measured("spacing", "mm", "spacing_mm"),
        measured("span", "m", "span_m"),
        measured("Z", "cm³", "modulus_cm3"),
        constant_factor("f_bend", 12, "Both ends fixed"),
        VariableSpec("M_still", unit="MN·m", default=lambda: still_water_variable(project, None)),
        measured("lever", "m", "lever_m"),
        measured("I", "m⁴", "inertia_m4"),
    ]


def run(project: Project, study: StiffenerStudy, progress: Progress) -> LifeResult:
    """Find the safety level of the stiffener and of each alternative."""
    variables = variable_specs(project, study)
    base = marginals_of(variables, study)
    moduli = [
        ("As designed", base["Z"].mean),
        *_alternatives(study, project.profiles, partial(_picked, project, study)),
    ]
    designs = []
    for number, (name, modulus) in enumerate(moduli):
        stage = equal_stage(progress, number, len(moduli))
        headings = _solve_headings(study, {**base, "Z": _with_mean(base["Z"], modulus)}, stage)
        designs.append(StiffenerDesign(name, modulus, headings, study.years, study.waves_per_year))
    warnings = sign_warnings(study, "M_still", "lever")
    if has_estimated_pressures(project, study.conditions):
        warnings.append(caution("pressures-estimated"))
    if base.keys() - study.variables.keys() - {"f_bend", "M_still"}:
        warnings += girder_of(project.structure).warnings
    if "M_still" not in study.variables:
        warnings += still_water_warnings(project)
    return judge_life(study, designs, check_modulus(study, base), [*variables, *_WAVE_VARIABLES], warnings)


def _picked(project: Project, study: StiffenerStudy) -> PickedStiffener:
    if study.at_m is None:
        raise InputError("is missing: pick a stiffener, or give every variable", "at_m")
    return pick(project.structure, study.at_m)


def _alternatives(
    study: StiffenerStudy, profiles: Collection[str], picked: Callable[[], PickedStiffener]
) -> list[tuple[str, float]]:
    moduli = []
    for number, other in enumerate(study.alternatives):
        modulus = other.section_modulus_cm3
        if modulus is None:
            if other.profile not in profiles:
                place = f"alternatives[{number}].profile"
                raise unknown_name("profile", str(other.profile), profiles, place)
            modulus = picked().modulus_with(str(other.profile))
        moduli.append((other.name, modulus))
    return moduli


def _with_mean(marginal: Marginal, mean: float) -> Marginal:
    """With the same coefficient of variation."""
    if not marginal.is_random or not marginal.mean:
        return marginal.moved(mean, marginal.sd)
    return marginal.scaled(mean / marginal.mean)


def _solve_headings(
    study: StiffenerStudy, base: Mapping[str, Marginal], progress: Progress
) -> list[HeadingEstimate]:
    cases = [(condition, heading) for condition in study.conditions for heading in condition.headings]
    headings = []
    for number, (condition, heading) in enumerate(cases):
        stage = equal_stage(progress, number, len(cases))
        problem = _problem(study, base, condition, heading)
        solver = study.solver.replace(seed=(study.solver.seed + number) % 2**62)
        found = find_design_points(problem, solver, stage)
        answer = estimate_from(problem, found, solver, stage)
        if not answer.converged:
            raise NoAnswer(
                danger(
                    "heading-no-answer",
                    condition=condition.name,
                    heading_deg=heading.heading_deg,
                    method=answer.method,
                    reason=answer.reason,
                )
            )
        if answer.samples:
            check = first_order(found)
        else:
            brief = solver.replace(method="importance", max_samples=_CHECK_SAMPLES)
            check = estimate_from(problem, found, brief, stage)
        share = condition.share_of_life * heading.weight / sum(other.weight for other in condition.headings)
        explain = partial(influences, problem.joint, found)
        headings.append(HeadingEstimate(condition.name, heading.heading_deg, share, answer, check, explain))
    return headings


def _problem(
    study: StiffenerStudy, base: Mapping[str, Marginal], condition: LifeCondition, heading: HeadingLoads
) -> ReliabilityProblem:
    marginals = {
        **base,
        "P_static": of_family("constant", condition.static_pressure_kPa, 0),
        "C": of_family("constant", heading.moment_factor, 0),
        "P_wave": weibull(heading.pressure_shape, heading.pressure_scale_kPa),
        "M_wave": weibull(heading.moment_shape, heading.moment_scale_MNm),
    }
    if condition.still_water_MNm is not None:
        marginals["M_still"] = _with_mean(base["M_still"], condition.still_water_MNm)
    joint = joint_of(marginals, study)
    if not joint.size:
        raise NoAnswer(
            danger("heading-not-random", condition=condition.name, heading_deg=heading.heading_deg)
        )
    return ReliabilityProblem(joint, _FORMULA, leading={"P_wave": 1, "M_wave": 1})
