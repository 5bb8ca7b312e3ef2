"""Solves a reliability problem by the chosen method, and checks the answer by another."""

from __future__ import annotations

from dataclasses import dataclass

from hullgui.model.studies import ReliabilityMethod, Solver
from hullgui.probability.estimate import Estimate, chance, probability_of
from hullgui.probability.form import Influence, first_order, influences, second_order
from hullgui.probability.problem import ReliabilityProblem
from hullgui.probability.sampling import importance_sampling, monte_carlo
from hullgui.probability.search import DesignPointSearch, find_design_points
from hullgui.runtime.progress import Progress

METHOD_NAMES: dict[ReliabilityMethod, str] = {
    "form": "FORM",
    "sorm": "SORM",
    "importance": "importance sampling",
    "monte-carlo": "Monte Carlo",
}
DISAGREEMENT = 1.25
"""Two probabilities further apart than this factor, sampling error aside, are worth a warning."""


@dataclass(frozen=True)
class Reliability:
    answer: Estimate
    """By the method asked for."""
    others: tuple[Estimate, ...] = ()
    influences: tuple[Influence, ...] = ()
    notes: tuple[str, ...] = ()


def analyse(problem: ReliabilityProblem, solver: Solver, progress: Progress | None = None) -> Reliability:
    """The answer, with FORM beside it, and SORM and a short sampling too where they cost little."""
    progress = progress or Progress()
    if not problem.joint.size:
        return Reliability(Estimate(solver.method, reason="the limit state has no random variable"))
    found = find_design_points(problem, solver, progress)
    answer = estimate_from(problem, found, solver, progress)
    estimates = {"form": first_order(found), solver.method: answer}
    if not problem.costly:
        if found.points and problem.joint.size <= 100:
            estimates.setdefault("sorm", second_order(problem, found))
        if solver.method in ("form", "sorm") and (found.points or found.crossings):
            estimates["importance"] = importance_sampling(problem, found, checking_solver(solver), progress)
    sampled = estimates.get("importance") or estimates.get("monte-carlo")
    approximate = estimates["sorm" if solver.method == "sorm" else "form"]
    notes = [*disagreement(approximate, sampled), *answer.notes]
    if problem.costly and sampled is None and answer.converged:
        notes.append("This answer was not checked by sampling. Choose importance sampling to check it.")
    if solver.method == "sorm":
        notes += estimates["form"].notes
    others = tuple(estimate for estimate in estimates.values() if estimate is not answer)
    return Reliability(answer, others, influences(problem.joint, found), tuple(notes))


def estimate(problem: ReliabilityProblem, solver: Solver, progress: Progress | None = None) -> Estimate:
    """The answer by the chosen method alone."""
    progress = progress or Progress()
    if not problem.joint.size:
        return analyse(problem, solver).answer
    found = (
        DesignPointSearch(1.0)
        if solver.method == "monte-carlo"
        else find_design_points(problem, solver, progress)
    )
    return estimate_from(problem, found, solver, progress)


def checking_solver(solver: Solver) -> Solver:
    """Importance sampling that is just long enough to check another method."""
    return solver.replace(method="importance", target_cov=0.03, max_samples=60_000)


def disagreement(approximate: Estimate, sampled: Estimate | None) -> list[str]:
    """A warning if sampling contradicts FORM or SORM, or could not check it."""
    name = METHOD_NAMES[approximate.method]
    if sampled is None:
        return []
    if approximate.beta is None:
        return [
            f"{name} has no answer here; sampling gives {chance(sampled.probability)}."
        ] * sampled.converged
    if sampled.beta is None or sampled.cov is None:
        return [f"Sampling could not confirm {name}: {sampled.reason}."]
    # Near certain failure, it is the chances of survival that must agree.
    side = 1 if sampled.beta >= 0 else -1
    ours, theirs = probability_of(side * approximate.beta), probability_of(side * sampled.beta)
    allowed = max(DISAGREEMENT, 1 + 3 * sampled.cov)
    if theirs / allowed <= ours <= theirs * allowed:
        return []
    leaning = "optimistic" if approximate.beta > sampled.beta else "pessimistic"
    return [
        f"{name} and sampling disagree: {chance(approximate.probability)} against "
        f"{chance(sampled.probability)}. {name} is {leaning} here; trust sampling."
    ]


def estimate_from(
    problem: ReliabilityProblem, found: DesignPointSearch, solver: Solver, progress: Progress
) -> Estimate:
    match solver.method:
        case "form":
            return first_order(found)
        case "sorm":
            return second_order(problem, found)
        case "importance":
            return importance_sampling(problem, found, solver, progress)
        case "monte-carlo":
            return monte_carlo(problem, solver, progress)
