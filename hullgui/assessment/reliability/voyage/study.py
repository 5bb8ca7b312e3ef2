"""Will the damaged ship survive the voyage? The intact ship on the same voyage is the benchmark."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import replace

import numpy as np

from hullgui.assessment.reliability.results import LimitStateResult, NoAnswer
from hullgui.assessment.reliability.strength_factor import with_factor_doubt
from hullgui.assessment.reliability.variables import marginals_of, sign_warnings
from hullgui.assessment.reliability.voyage.at_sea import ShipAtSea
from hullgui.assessment.reliability.voyage.cautions import (
    accident_warnings,
    as_judged,
    study_warnings,
)
from hullgui.assessment.reliability.voyage.known_casualty import KnownCasualty, with_hazard
from hullgui.assessment.reliability.voyage.random_damage import RandomDamage
from hullgui.assessment.reliability.voyage.result import Sweep, VoyageResult
from hullgui.assessment.reliability.voyage.variables import (
    AXES,
    factors_on_curves,
    limit_state,
    name_of,
    variable_specs,
)
from hullgui.assessment.reliability.voyage.ways import Sea
from hullgui.assessment.ship.analysis import INTACT, analyse_ship
from hullgui.assessment.ship.casualty import Casualty, casualty_of
from hullgui.assessment.ship.inputs import loads_of
from hullgui.assessment.ship.suggestions import with_compartments
from hullgui.loads.particulars import lacking_particulars
from hullgui.model.explain import unknown_name
from hullgui.model.project import Project
from hullgui.model.studies import Solver, VoyageStudy
from hullgui.probability.analysis import Reliability, analyse, estimate
from hullgui.probability.estimate import Estimate, Reason, index_of
from hullgui.runtime.arrays import Floats
from hullgui.runtime.progress import Progress
from hullgui.runtime.stages import Stage, unreported
from hullgui.runtime.warnings import danger, info, merge_warnings

__all__ = ["in_own_condition", "limit_state", "run", "variable_specs"]

DAYS = np.array([1.0, 2.0, 3.0, 5.0, 7.0])
HEIGHT_FACTORS = np.array([0.5, 0.75, 1.0, 1.25, 1.5, 2.0])
_ALMOST_ONE = 1 - 1e-6

Curve = Callable[[Sea], float]
"""A ship's probability in another sea."""


def in_own_condition(project: Project, study: VoyageStudy) -> Project:
    """The project in the study's loading condition. Raises InputError if it has none of that name."""
    names = [each.name for each in loads_of(project).conditions]
    if study.condition is not None and study.condition not in names:
        raise unknown_name("loading condition", study.condition, names, "condition")
    return project.in_condition(study.condition)


def run(project: Project, study: VoyageStudy, progress: Progress) -> LimitStateResult:
    """Find the probability that she is lost. With an answer, it is a `VoyageResult`."""
    specs, has_compartments = variable_specs(project, study), bool(loads_of(project).compartments)
    given = marginals_of(specs, study)
    project, painted = _casualty(in_own_condition(project, study), study)
    (painted, inherited), analysis = as_judged(project, study, painted), analyse_ship(project)
    if loss := analysis.still_water(INTACT).loss:
        raise NoAnswer(loss, *inherited)
    prepared = 0.15 if study.random_damage else 0.6
    ship = ShipAtSea(project, study, given, painted, Stage(progress, 0, prepared))
    solving, sampled, casualty = Stage(progress, prepared, 0.8), None, painted
    if study.random_damage:
        sampled = RandomDamage(ship, study.random_damage, solving)
        inherited = merge_warnings(inherited, accident_warnings(project, study, sampled, has_compartments))
        if (typical := sampled.typical()) is None:
            shares = tuple((fate.name, each.probability) for fate, each in sampled.risk().fates.items())
            raise NoAnswer(danger("every-accident-loses-her", shares=shares), *inherited)
        casualty, damaged = (
            typical[0].casualty,
            KnownCasualty(ship, ship.damaged, typical[1], typical[0].casualty.flooded),
        )
        solved = _over_accidents(damaged, sampled, study.solver, Stage(progress, 0.8, 0.8))
    else:
        damaged = KnownCasualty(ship, ship.damaged, ship.places(casualty), casualty.flooded)
        solved = _for_whole_ship(damaged, study.solver, solving)
    own = study_warnings(project, study, painted, damaged, inherited)
    warnings = [*sign_warnings(study, "Mvsw", "Mvw"), *inherited, *own]
    result = LimitStateResult.judge(
        study, specs, damaged.problem.joint, solved, study.target_probability, warnings
    )
    if result.probability is None:
        return result
    doubted, by_flooding = factors_on_curves(study), sampled.risk().by_flooding if sampled else 0.0
    result = with_factor_doubt(result, study, damaged.problem, doubted, unreported(progress), by_flooding)
    intact = KnownCasualty(ship, ship.intact, ship.places(Casualty()), INTACT)
    benchmark = intact.for_whole_ship(
        estimate(intact.problem, _intact_solver(study), Stage(progress, 0.8, 0.85))
    )
    unsolved = None if benchmark.converged else info("no-intact-index", reason=benchmark.reason)
    curve = _with_flooding(sampled) if sampled else _through(result.probability, damaged.probability_in)
    intact_curve = _through(benchmark.probability, intact.probability_in)
    by_days, by_height = _sweeps(ship, curve, intact_curve, Stage(progress, 0.85, 1))
    condition = analysis.loads.chosen_condition
    return VoyageResult(
        **vars(replace(result, warnings=merge_warnings(result.warnings, [unsolved]))),
        hours=analysis.voyage().hours,
        condition=condition.name if condition else None,
        casualty=casualty,
        flooded_names=tuple(analysis.loads.compartments[index].name for index in sorted(casualty.flooded)),
        cases=damaged.cases,
        system_factor=damaged.factor,
        intact=benchmark,
        intact_cases=intact.cases,
        along=_along(damaged, intact) if ship.only_m is None else None,
        by_days=by_days,
        by_height=by_height,
        accidents=sampled.risk() if sampled else None,
    )


def _casualty(project: Project, study: VoyageStudy) -> tuple[Project, Casualty]:
    """The project as the study floods it, and its painted casualty: nothing if the damage is random."""
    damage = None if study.damage is None else project.damage(study.damage)
    if lacking_particulars(project.ship):
        return project, Casualty(damage)
    if study.random_damage:
        return with_compartments(project), Casualty()
    return project, casualty_of(project, damage)


def _for_whole_ship(damaged: KnownCasualty, solver: Solver, progress: Progress) -> Reliability:
    solved = analyse(damaged.problem, solver, progress)
    answer, *others = map(damaged.for_whole_ship, solved.estimates)
    warnings = [each for each in solved.warnings if each.code != "methods-disagree"]
    for each in set(solved.warnings) - set(warnings):
        quoted = tuple(with_hazard(p, damaged.factor) for p in each.values["probabilities"])
        warnings.append(replace(each, values={**each.values, "probabilities": quoted}))
    return Reliability(answer, tuple(others), solved.influences, merge_warnings(warnings))


def _over_accidents(
    typical: KnownCasualty, sampled: RandomDamage, solver: Solver, progress: Progress
) -> Reliability:
    """The sampled answer. Beside it are FORM for each accident, and that with the typical one's curvature."""
    whole, solved = sampled.whole, analyse(typical.problem, solver.replace(method="form"), progress)
    answer = Estimate(
        "monte-carlo" if solver.method == "monte-carlo" else "importance", samples=len(sampled.accidents)
    )
    if whole.value:
        beta, history = index_of(min(whole.value, _ALMOST_ONE)), tuple(sampled.history)
        answer = replace(answer, beta=beta, interval=whole.interval, cov=whole.cov, history=history)
    else:
        answer = replace(answer, reason=(Reason("never-fails"),))
    others, by_flooding, form = [], sampled.risk().by_flooding, solved.answer.probability
    for each in solved.estimates:
        if each.method not in ("form", "sorm"):
            continue
        curvature = each.probability / form if each.probability and form else 1.0
        probability = min(by_flooding + curvature * sampled.collapse_by_form, _ALMOST_ONE)
        others.append(replace(each, beta=index_of(probability) if each.converged and probability else None))
    return Reliability(answer, tuple(others), solved.influences)


def _intact_solver(study: VoyageStudy) -> Solver:
    """With random damage the method and the most samples are for the accidents."""
    return study.solver.replace(method="form") if study.random_damage else study.solver


def _through(probability: float | None, sampled: Curve) -> Curve:
    """A sampled curve, scaled to pass through the answer for the voyage itself."""
    own = min(sampled(Sea()), _ALMOST_ONE)
    if probability is None or not own:
        return lambda _: math.nan
    factor = math.log1p(-min(probability, _ALMOST_ONE)) / math.log1p(-own)
    return lambda sea: with_hazard(sampled(sea), factor)


def _with_flooding(sampled: RandomDamage) -> Curve:
    """No sea changes what the flooding does, so only the collapse of those that stay up follows the curve."""
    lost = sampled.risk().by_flooding
    breaks = _through(sampled.collapse.value / (1 - lost), lambda sea: sampled.collapse_in(sea) / (1 - lost))
    return lambda sea: lost + (1 - lost) * breaks(sea)


def _sweeps(
    ship: ShipAtSea, damaged: Curve, intact: Curve, progress: Progress
) -> tuple[Sweep | None, Sweep | None]:
    if any(name_of(axis, "w") in ship.study.variables for axis in AXES):
        return None, None  # The user's own wave loads say nothing about another voyage.
    voyage = ship.analysis.voyage()
    seas = [Sea(duration=24 * days / voyage.hours) for days in DAYS] + [Sea(height=f) for f in HEIGHT_FACTORS]
    found: Floats = np.empty((2, len(seas)))
    for index, sea in enumerate(seas):
        progress.report(index / len(seas))
        found[:, index] = damaged(sea), intact(sea)
    heights = HEIGHT_FACTORS * max(response.leg.significant_height_m for response in voyage.legs)
    return Sweep(DAYS, *found[:, : len(DAYS)]), Sweep(heights, *found[:, len(DAYS) :])


def _along(damaged: KnownCasualty, intact: KnownCasualty) -> Sweep:
    (x_m, own), (known_m, before) = damaged.along(), intact.along()
    return Sweep(x_m, own, np.exp(np.interp(x_m, known_m, np.log(np.maximum(before, 1e-300)))))
