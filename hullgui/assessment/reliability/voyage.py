"""Will the damaged ship survive the voyage? The intact ship on the same voyage is the benchmark."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from hullgui.assessment.reliability.results import LimitStateResult, NoAnswer
from hullgui.assessment.reliability.scatter import section_variables
from hullgui.assessment.reliability.variables import VariableSpec, marginals_of, model_factor, sign_warnings
from hullgui.assessment.reliability.voyage_cases import AXES, LeadingLoad, ShipAtSea, axes_of, lasting
from hullgui.assessment.reliability.voyage_strength import sample_strengths
from hullgui.assessment.section.biaxial import fitted_exponents
from hullgui.assessment.ship.analysis import INTACT, analyse_ship
from hullgui.assessment.ship.verdict import verdict_warnings
from hullgui.loads.waves.voyage import Voyage
from hullgui.model.capacity import Capacity
from hullgui.model.project import Project
from hullgui.model.studies import Solver, VoyageStudy
from hullgui.model.variables import scattered
from hullgui.probability.analysis import DISAGREEMENT, Reliability, analyse, checking_solver, estimate
from hullgui.probability.estimate import Estimate
from hullgui.probability.marginals import Marginal
from hullgui.runtime.arrays import Floats
from hullgui.runtime.progress import Progress
from hullgui.runtime.stages import Stage, equal_stage
from hullgui.runtime.warnings import ResultWarning, caution, info, merge_warnings

DAYS = np.array([1.0, 2.0, 3.0, 5.0, 7.0])
HEIGHT_FACTORS = np.array([0.5, 0.75, 1.0, 1.25, 1.5, 2.0])
_ENOUGH_ACCIDENTS = 20
_AKPAN = "Akpan et al., Table 16"


class _Ranked(NamedTuple):
    """A ship with the FORM estimate of each load case, the worst first."""

    ship: ShipAtSea
    cases: dict[LeadingLoad, Estimate]

    @property
    def worst(self) -> LeadingLoad:
        return next(iter(self.cases))


class Sweep(NamedTuple):
    """The probability of collapse of both ships as one thing is varied. NaN where there is no answer."""

    values: Floats
    damaged: Floats
    intact: Floats


@dataclass(frozen=True, eq=False, kw_only=True)
class VoyageResult(LimitStateResult):
    """The probability that the damaged ship breaks on the voyage, beside that of the intact ship."""

    hours: float
    governing: LeadingLoad
    cases: Mapping[LeadingLoad, Estimate]
    """By FORM, the worst first."""
    intact: Estimate
    intact_cases: Mapping[LeadingLoad, Estimate]
    by_days: Sweep | None
    by_height: Sweep | None
    """Over the highest significant wave height, m. Both are None if the user gave the wave loads."""


def limit_state(study: VoyageStudy) -> str:
    if study.moments == "vertical":
        return "k_vu*Mvu - k_vsw*Mvsw - k_vw*k_sea*Mvw"
    return (
        "1 - (Mv/(k_vu*Mvu))^n - (Mh/(k_hu*Mhu))^m - (Mt/(k_tu*Mtu))^r\n"
        "Mv = k_vsw*Mvsw + k_vw*k_sea*Mvw, and likewise Mh and Mt"
    )


def variable_specs(project: Project, study: VoyageStudy) -> list[VariableSpec]:
    found = []
    for axis in axes_of(study):
        load = AXES[axis]
        found += [
            VariableSpec(f"M{axis}u", f"Ultimate {load}, damaged", "MN·m", physical=True),
            VariableSpec(f"M{axis}sw", f"Still-water {load}, flooded", "MN·m"),
            VariableSpec(f"M{axis}w", f"Wave {load}", "MN·m"),
            model_factor(f"k_{axis}u", f"M{axis}u", 0.10, "Assumed")._replace(physical=True),
            model_factor(f"k_{axis}sw", f"M{axis}sw", 0.10, _AKPAN),
            model_factor(f"k_{axis}w", f"M{axis}w", 0.15, _AKPAN),
        ]
    sea = VariableSpec(
        "k_sea", "Wave height over the forecast", "", lambda: scattered("lognormal", 1, 0.1, "Assumed")
    )
    return [*found, sea, *section_variables(project, study)]


def run(project: Project, study: VoyageStudy, progress: Progress) -> LimitStateResult:
    """Find the probability of collapse in the worst load case. With an answer, it is a `VoyageResult`."""
    specs = variable_specs(project, study)
    voyage = analyse_ship(project).voyage()
    damaged, intact = _ships(project, study, marginals_of(specs, study), voyage, Stage(progress, 0, 0.6))
    problem = damaged.ship.problem(damaged.worst, voyage)
    solved = analyse(replace(problem, leading={}), study.solver, Stage(progress, 0.6, 0.7))
    warnings = [*sign_warnings(study, "Mvsw", "Mvw"), *_input_warnings(project, damaged.ship)]
    result = LimitStateResult.judge(study, specs, problem.joint, solved, study.target_probability, warnings)
    if not result.converged:
        return result
    # The ranking searched from a few starts only, and the table must not contradict the answer.
    form = next(found for found in solved.estimates if found.method == "form")
    if form.converged:
        damaged.cases[damaged.worst] = form
    benchmark = estimate(intact.ship.problem(intact.worst, voyage), study.solver, Stage(progress, 0.7, 0.75))
    by_days, by_height = _sweeps(study, damaged, intact, voyage, Stage(progress, 0.75, 1))
    own = merge_warnings(result.warnings, _case_warnings(damaged, benchmark), _rarity(damaged, solved))
    return VoyageResult(
        **vars(replace(result, warnings=own)),
        hours=voyage.hours,
        governing=damaged.worst,
        cases=damaged.cases,
        intact=benchmark,
        intact_cases=intact.cases,
        by_days=by_days,
        by_height=by_height,
    )


def _ships(
    project: Project, study: VoyageStudy, given: Mapping[str, Marginal], voyage: Voyage, progress: Progress
) -> tuple[_Ranked, _Ranked]:
    analysis = analyse_ship(project)
    flooded, dry = analysis.still_water(), analysis.still_water(INTACT)
    if loss := flooded.loss or dry.loss:
        raise NoAnswer(loss, *flooded.warnings)
    left, whole = sample_strengths(project, study, given, Stage(progress, 0, 0.9))
    shared = {n: m for n, m in given.items() if n.startswith("k_") or n in ("Mvw", "Mhw", "Mtw")}
    own = shared | {name: marginal for name, marginal in given.items() if name.startswith("M")}
    # The user's correlations may name a still-water load that is random only in the damaged ship.
    pairs = [
        pair
        for pair in study.correlations
        if not any(n.startswith("M") and n.endswith("sw") for n in pair[:2])
    ]
    damaged = ShipAtSea(study, own, left, flooded, project.capacity)
    intact = ShipAtSea(study.replace(correlations=pairs), shared, whole, dry, project.capacity)
    return _ranked(damaged, voyage, progress), _ranked(intact, voyage, progress)


def _ranked(ship: ShipAtSea, voyage: Voyage, progress: Progress) -> _Ranked:
    cases = {}
    for case in ship.cases():
        problem = ship.problem(case, voyage)
        cases[case] = estimate(problem, ship.study.solver.replace(method="form"), Stage(progress, 1, 1))
        if not cases[case].converged:
            cases[case] = estimate(problem, checking_solver(ship.study.solver), Stage(progress, 1, 1))
    by_index = sorted(cases.items(), key=lambda entry: np.inf if entry[1].beta is None else entry[1].beta)
    return _Ranked(ship, dict(by_index))


def _sweeps(
    study: VoyageStudy, damaged: _Ranked, intact: _Ranked, voyage: Voyage, progress: Progress
) -> tuple[Sweep | None, Sweep | None]:
    if any(f"M{axis}w" in study.variables for axis in AXES):
        return None, None  # The user's own wave loads say nothing about another voyage.
    solver = study.solver if study.solver.method in ("form", "sorm") else checking_solver(study.solver)
    height = max(response.leg.significant_height_m for response in voyage.legs)
    durations = [(lasting(voyage, 24 * days / voyage.hours), 1.0) for days in DAYS]
    heights = [(voyage, factor) for factor in HEIGHT_FACTORS]

    def sweep(values: Floats, seas: list[tuple[Voyage, float]], stage: Progress) -> Sweep:
        return Sweep(values, _swept(damaged, seas, solver, stage), _swept(intact, seas, solver, stage))

    by_days = sweep(DAYS, durations, equal_stage(progress, 0, 2))
    return by_days, sweep(height * HEIGHT_FACTORS, heights, equal_stage(progress, 1, 2))


def _swept(ranked: _Ranked, seas: list[tuple[Voyage, float]], solver: Solver, progress: Progress) -> Floats:
    """In another sea the other sense of bending may govern, so the worst case of each is followed."""
    followed = {case.bending: case for case in reversed(ranked.cases)}.values()
    probabilities = []
    for voyage, factor in seas:
        found = {
            c: estimate(ranked.ship.problem(c, voyage, factor), solver, Stage(progress, 0, 0))
            for c in followed
        }
        worst = max(each.probability or 0.0 for each in found.values())
        probabilities.append(worst if found[ranked.worst].converged else np.nan)
    return np.array(probabilities)


def _case_warnings(damaged: _Ranked, benchmark: Estimate) -> Iterator[ResultWarning]:
    if not benchmark.converged:
        yield info("no-intact-index", reason=benchmark.reason)
    if unsolved := tuple(case for case, found in damaged.cases.items() if not found.converged):
        yield caution("load-cases-unsolved", cases=unsolved)
    # She may break either way, so a second sense that is nearly as likely adds to the risk.
    worst = damaged.cases[damaged.worst].probability or 0.0
    other = next((case for case in damaged.cases if case.bending != damaged.worst.bending), None)
    if other is not None and (added := damaged.cases[other].probability or 0.0) > (DISAGREEMENT - 1) * worst:
        yield caution(
            "breaks-either-way",
            bending=damaged.worst.bending,
            other=other.bending,
            probability=added,
            total=min(worst + added, 1.0),
        )


def _rarity(damaged: _Ranked, result: Reliability) -> Iterator[ResultWarning]:
    """Sampling the limit state cannot mend a tail that too few accidents have drawn."""
    strengths = damaged.ship.strengths
    for entry in result.influences:
        if entry.name == "Mvu" and strengths.is_random and "Mvu" not in damaged.ship.given:
            worse = int((strengths.samples[damaged.worst.bending] <= entry.design_value).sum())
            if worse < _ENOUGH_ACCIDENTS:
                yield caution("few-bad-accidents", count=max(worse, 1))


def _input_warnings(project: Project, ship: ShipAtSea) -> Iterator[ResultWarning]:
    study, girder = ship.study, ship.strengths.girder
    for warning in verdict_warnings(project, girder.damage, study.curves):
        # The verdict sees no hole where the damage is random.
        if not (study.random_damage and warning.code == "flooded-without-hole"):
            yield warning
    if ship.strengths.is_random:
        samples = ship.strengths.samples["sagging"]
        yield info("accident-taken-as-certain", kind=study.random_damage, count=len(samples))
        if broken := int((samples == 0).sum()):
            yield info("accidents-sever-girder", count=broken)
        if not analyse_ship(project).loads.flooded and ship.still_water.source != "typed":
            yield caution("study-without-flooding")
    elif study.damage is None:
        yield info("study-without-damage")
    if study.moments == "combined":
        fits = fitted_exponents(girder, (project.capacity or Capacity()).equal_exponents)
        error = max((abs(fit.largest_error_percent) for fit in fits), default=0.0)
        yield info("interaction-fit-in-study", error_percent=error)
