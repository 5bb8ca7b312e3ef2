"""Will the damaged ship survive the voyage? The intact ship on the same voyage is the benchmark."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from hullgui.assessment.reliability.outcome import NoAnswer, Outcome
from hullgui.assessment.reliability.scatter import section_slots
from hullgui.assessment.reliability.ship_loads import notes_of
from hullgui.assessment.reliability.variables import VariableSpec, marginals_of, model_factor, sign_warnings
from hullgui.assessment.reliability.voyage_cases import AXES, LeadingLoad, ShipAtSea, axes_of, lasting
from hullgui.assessment.reliability.voyage_strength import sample_strengths
from hullgui.assessment.reliability.wording import computed_tables, estimate_details, index, outcome_of
from hullgui.assessment.section.biaxial import fitted_exponents
from hullgui.assessment.section.shear import shear_capacity
from hullgui.assessment.ship.analysis import INTACT, analyse_ship
from hullgui.assessment.ship.inputs import loads_of
from hullgui.loads.waves.voyage import Voyage
from hullgui.model.capacity import Capacity
from hullgui.model.project import Project
from hullgui.model.studies import Solver, VoyageStudy
from hullgui.model.variables import scattered
from hullgui.presentation.charts import LineChart, Series
from hullgui.presentation.tables import Table
from hullgui.probability.analysis import DISAGREEMENT, Reliability, analyse, checking_solver, estimate
from hullgui.probability.estimate import Estimate, chance
from hullgui.probability.marginals import Marginal
from hullgui.runtime.arrays import Floats
from hullgui.runtime.progress import Progress
from hullgui.runtime.quantities import finite_or_none, number
from hullgui.runtime.stages import Stage, equal_stage
from hullgui.runtime.warnings import merge_warnings

DAYS = np.array([1.0, 2.0, 3.0, 5.0, 7.0])
HEIGHT_FACTORS = np.array([0.5, 0.75, 1.0, 1.25, 1.5, 2.0])
_ENOUGH_ACCIDENTS = 20
_AKPAN = "Akpan et al., Table 16"


class _Ranked(NamedTuple):
    """A ship with the FORM estimate of each load case, the worst first."""

    name: str
    ship: ShipAtSea
    cases: dict[LeadingLoad, Estimate]

    @property
    def worst(self) -> LeadingLoad:
        return next(iter(self.cases))


def limit_state(study: VoyageStudy) -> str:
    if study.moments == "vertical":
        return "k_vu*Mvu - k_vsw*Mvsw - k_vw*k_sea*Mvw"
    return (
        "1 - (Mv/(k_vu*Mvu))^n - (Mh/(k_hu*Mhu))^m - (Mt/(k_tu*Mtu))^r\n"
        "Mv = k_vsw*Mvsw + k_vw*k_sea*Mvw, and likewise Mh and Mt"
    )


def slots(project: Project, study: VoyageStudy) -> list[VariableSpec]:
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
    return [*found, sea, *section_slots(project, study)]


def run(project: Project, study: VoyageStudy, progress: Progress) -> Outcome:
    variables = slots(project, study)
    voyage = analyse_ship(project).voyage()
    damaged, intact = _ships(project, study, marginals_of(variables, study), voyage, Stage(progress, 0, 0.6))
    problem = damaged.ship.problem(damaged.worst, voyage)
    result = analyse(replace(problem, leading={}), study.solver, Stage(progress, 0.6, 0.7))
    event = f"collapse on the voyage of {voyage.hours:g} hours"
    outcome = outcome_of(result, variables, study.target_probability, event)
    if result.answer.beta is None:
        return outcome
    # The ranking searched from a few starts only, and the table must not contradict the answer.
    form = next(found for found in (result.answer, *result.others) if found.method == "form")
    if form.converged:
        damaged.cases[damaged.worst] = form
    benchmark = estimate(intact.ship.problem(intact.worst, voyage), study.solver, Stage(progress, 0.7, 0.75))
    plots, curves = _curves(study, [damaged, intact], voyage, Stage(progress, 0.75, 1))
    computed = [slot.name for slot in variables if slot.variable(study) is None]
    against = f" Intact, her index would be {index(benchmark.beta)}." * benchmark.converged
    return replace(
        outcome,
        sentence=outcome.sentence + against,
        notes=[
            *sign_warnings(study, "Mvsw", "Mvw"),
            *outcome.notes,
            *_other_sense(damaged),
            *_rarity(damaged, result),
            *_notes(project, damaged, benchmark),
            *notes_of(voyage.warnings),
        ],
        tables=[
            *outcome.tables,
            _cases_table(damaged, intact),
            *computed_tables(problem.joint, computed, study),
        ],
        charts=[*plots, *outcome.charts],
        details=outcome.details
        | {"load_case": damaged.worst.title, "intact": estimate_details(benchmark)}
        | curves,
    )


def _ships(
    project: Project, study: VoyageStudy, given: Mapping[str, Marginal], voyage: Voyage, progress: Progress
) -> tuple[_Ranked, _Ranked]:
    flooded, dry = analyse_ship(project).still_water(), analyse_ship(project).still_water(INTACT)
    if lost := " ".join(notes_of(merge_warnings([flooded.loss or dry.loss]))):
        raise NoAnswer(lost)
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
    return _ranked("Damaged", damaged, voyage, progress), _ranked("Intact", intact, voyage, progress)


def _ranked(name: str, ship: ShipAtSea, voyage: Voyage, progress: Progress) -> _Ranked:
    cases = {}
    for case in ship.cases():
        problem = ship.problem(case, voyage)
        cases[case] = estimate(problem, ship.study.solver.replace(method="form"), Stage(progress, 1, 1))
        if not cases[case].converged:
            cases[case] = estimate(problem, checking_solver(ship.study.solver), Stage(progress, 1, 1))
    by_index = sorted(cases.items(), key=lambda entry: np.inf if entry[1].beta is None else entry[1].beta)
    return _Ranked(name, ship, dict(by_index))


def _curves(
    study: VoyageStudy, ships: list[_Ranked], voyage: Voyage, progress: Progress
) -> tuple[list[LineChart], dict[str, Any]]:
    if any(f"M{axis}w" in study.variables for axis in AXES):
        return [], {}  # The user's own wave loads say nothing about another voyage.
    solver = study.solver if study.solver.method in ("form", "sorm") else checking_solver(study.solver)
    height = max(response.leg.significant_height_m for response in voyage.legs)
    durations = [(lasting(voyage, 24 * days / voyage.hours), 1.0) for days in DAYS]
    sweeps = [
        ("days", "Time at sea", "Days at sea", DAYS, durations),
        (
            "significant_height_m",
            "Wave height",
            "Highest significant wave height (m)",
            height * HEIGHT_FACTORS,
            [(voyage, factor) for factor in HEIGHT_FACTORS],
        ),
    ]
    plots, details = [], {}
    for step, (key, title, label, x, seas) in enumerate(sweeps):
        stage = equal_stage(progress, step, 2)
        series = [
            Series(
                ranked.name,
                x,
                _swept(ranked, seas, solver, stage),
                "dashed" if ranked is ships[1] else "line",
            )
            for ranked in ships
        ]
        plots.append(LineChart(title, label, "Probability of collapse", series, log_y=True))
        columns = {key: x, "probability": series[0].y, "intact_probability": series[1].y}
        details[f"by_{key}"] = {name: list(map(finite_or_none, values)) for name, values in columns.items()}
    return plots, details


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


def _cases_table(damaged: _Ranked, intact: _Ranked) -> Table:
    rows = [
        [case.title.capitalize(), index(own.beta), chance(own.probability), index(intact.cases[case].beta)]
        for case, own in damaged.cases.items()
    ]
    return Table(
        "Load cases (FORM); the first governs", ["Case", "Index β", "Probability", "Intact index"], rows
    )


def _other_sense(damaged: _Ranked) -> Iterator[str]:
    """She may break either way, so a second sense that is nearly as likely adds to the risk."""
    worst = damaged.cases[damaged.worst].probability or 0.0
    other = next((case for case in damaged.cases if case.bending != damaged.worst.bending), None)
    if other is not None and (added := damaged.cases[other].probability or 0.0) > (DISAGREEMENT - 1) * worst:
        yield (
            f"The answer is for {damaged.worst.bending}. She may also break in {other.bending} "
            f"({chance(added)}), so the whole risk is up to {chance(min(worst + added, 1.0))}."
        )


def _rarity(damaged: _Ranked, result: Reliability) -> Iterator[str]:
    """Sampling the limit state cannot mend a tail that too few accidents have drawn."""
    strengths = damaged.ship.strengths
    for entry in result.influences:
        if entry.name == "Mvu" and strengths.is_random and "Mvu" not in damaged.ship.given:
            worse = int((strengths.samples[damaged.worst.bending] <= entry.design_value).sum())
            if worse < _ENOUGH_ACCIDENTS:
                yield (
                    f"The governing damage is as bad as the worst {max(worse, 1)} of those sampled, so the "
                    "answer is rougher than its digits suggest. Raise the number of samples to firm it up."
                )


def _notes(project: Project, damaged: _Ranked, benchmark: Estimate) -> Iterator[str]:
    study, strengths = damaged.ship.study, damaged.ship.strengths
    if not benchmark.converged:
        yield f"The intact ship has no index: {benchmark.reason}."
    if unsolved := [case.title for case, found in damaged.cases.items() if not found.converged]:
        yield f"These load cases have no answer and are not counted: {'; '.join(unsolved)}."
    if study.damage is None and study.random_damage is None:
        yield "No damage is chosen, so only flooding sets the two ships apart."
    if not loads_of(project).flooded and damaged.ship.still_water.source != "typed":
        yield "No compartment is flooded under Loads, so the still-water loads are the intact ship's."
    if strengths.is_random:
        samples = strengths.samples["sagging"]
        count = number(len(samples), 1)
        yield f"It is taken as certain that a {study.random_damage} has struck here; {count} were sampled."
        if broken := int((samples == 0).sum()):
            yield f"{broken} of them leave no girder to bend, and count as having no strength."
    if study.moments == "combined":
        fits = fitted_exponents(strengths.beam, (project.capacity or Capacity()).equal_exponents)
        error = max((abs(fit.largest_error_percent) for fit in fits), default=0.0)
        yield (
            f"With fitted exponents, the interaction equation departs from the computed curve by up to "
            f"{error:.1f} %. The default exponent of the torque is unconfirmed."
        )
        if (shear := shear_capacity(strengths.beam)) and shear.statement:
            yield shear.statement
    yield from (*filter(None, [strengths.beam.statement]), *notes_of(damaged.ship.still_water.warnings))
