"""Solves a reliability problem by the chosen method, and checks the answer by another."""

from __future__ import annotations

from dataclasses import dataclass, replace

from hullgui.model.studies import ReliabilityMethod, Solver
from hullgui.probability.estimate import Estimate, Reason, probability_of
from hullgui.probability.form import Influence, first_order, influences, second_order
from hullgui.probability.problem import ReliabilityProblem
from hullgui.probability.sampling import importance_sampling, monte_carlo
from hullgui.probability.search import DesignPointSearch, find_design_points
from hullgui.runtime.progress import Progress
from hullgui.runtime.warnings import Level, ResultWarning, Warnings, caution, info, merge_warnings

DISAGREEMENT = 1.25
"""Two probabilities further apart than this factor, sampling error aside, are worth a warning."""


@dataclass(frozen=True)
class Reliability:
    """A limit state solved by one method and checked by others."""

    answer: Estimate
    """By the method asked for."""
    others: tuple[Estimate, ...] = ()
    influences: tuple[Influence, ...] = ()
    warnings: Warnings = ()

    @property
    def estimates(self) -> tuple[Estimate, ...]:
        return self.answer, *self.others

    @property
    def sampled_check(self) -> Estimate | None:
        """The sampling that checks an answer by FORM or SORM."""
        return next((other for other in self.others if other.samples), None)


def analyse(problem: ReliabilityProblem, solver: Solver, progress: Progress | None = None) -> Reliability:
    """Solve a problem by the chosen method, and by FORM, SORM and sampling too where they cost little."""
    progress = progress or Progress()
    if not problem.joint.size:
        return Reliability(Estimate(solver.method, reason=(Reason("nothing-random"),)))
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
    warnings = [disagreement(approximate, sampled, solver.method), *answer.warnings]
    if problem.costly and sampled is None and answer.converged:
        warnings.append(info("not-sampled"))
    if solver.method == "sorm":
        warnings += estimates["form"].warnings
    others = tuple(estimate for estimate in estimates.values() if estimate is not answer)
    return Reliability(answer, others, influences(problem.joint, found), merge_warnings(warnings))


def estimate(problem: ReliabilityProblem, solver: Solver, progress: Progress | None = None) -> Estimate:
    """Solve a problem by the chosen method alone, with no check."""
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


def disagreement(
    approximate: Estimate, sampled: Estimate | None, chosen: ReliabilityMethod, one_wave: bool = False
) -> ResultWarning | None:
    """A warning if sampling contradicts FORM or SORM, or could not check it. `chosen` gave the answer."""
    method = approximate.method
    if sampled is None or not (approximate.converged or sampled.converged):
        return None
    if approximate.beta is None:
        return info("only-sampling-answers", method=method, probability=sampled.probability)
    if sampled.beta is None or sampled.cov is None:
        return caution("sampling-cannot-confirm", method=method, reason=sampled.reason)
    # Near certain failure, it is the chances of survival that must agree.
    side = 1 if sampled.beta >= 0 else -1
    ours, theirs = probability_of(side * approximate.beta), probability_of(side * sampled.beta)
    allowed = max(DISAGREEMENT, 1 + 3 * sampled.cov)
    if theirs / allowed <= ours <= theirs * allowed:
        return None
    warning = caution(
        "methods-disagree",
        method=method,
        optimistic=approximate.beta > sampled.beta,
        probabilities=(approximate.probability, sampled.probability),
        one_wave=one_wave,
    )
    # An answer that was itself sampled does not suffer from FORM's error.
    return warning if chosen == method else replace(warning, level=Level.INFO)


def estimate_from(
    problem: ReliabilityProblem, found: DesignPointSearch, solver: Solver, progress: Progress
) -> Estimate:
    """Apply the chosen method, given the design points that were `found`."""
    match solver.method:
        case "form":
            return first_order(found)
        case "sorm":
            return second_order(problem, found)
        case "importance":
            return importance_sampling(problem, found, solver, progress)
        case "monte-carlo":
            return monte_carlo(problem, solver, progress)
