"""Turns a solved limit state into a sentence, tables and charts."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from hullgui.assessment.reliability.outcome import Outcome
from hullgui.assessment.reliability.variables import VariableSpec
from hullgui.model.studies import StudyBase
from hullgui.presentation.charts import BarChart, Chart, LineChart, Series
from hullgui.presentation.tables import Table
from hullgui.probability.analysis import METHOD_NAMES, Reliability
from hullgui.probability.estimate import Estimate, chance, index_of
from hullgui.probability.form import Influence
from hullgui.probability.joint import Joint
from hullgui.runtime.quantities import NO_NUMBER, moment_unit, number, quantity
from hullgui.runtime.words import capitalised

MOST_BARS = 10
_FAR_APART = 0.3
"""A difference in the index, about a factor of 3 in a small probability, that the sentence must own to."""


def index(beta: float | None) -> str:
    return NO_NUMBER if beta is None else f"{beta:.3f}"


def odds(probability: float | None) -> str:
    """The N of "1 in N", to two digits."""
    return number(float(f"{1 / probability:.2g}"), 2) if probability else NO_NUMBER


def method_title(estimate: Estimate) -> str:
    return capitalised(METHOD_NAMES[estimate.method])


def no_answer(estimate: Estimate) -> str:
    return f"{method_title(estimate)} has no answer: {estimate.reason}."


def outcome_of(
    result: Reliability, slots: Sequence[VariableSpec], target: float | None, event: str = "failure"
) -> Outcome:
    """`event` completes "the probability of …"."""
    answer = result.answer
    meets, sentence, notes = None, no_answer(answer), list(result.notes)
    if answer.probability is not None:
        rarity = f", about 1 in {odds(answer.probability)}" if 0 < answer.probability < 0.1 else ""
        sentence = (
            f"The probability of {event} is {chance(answer.probability)} (index {index(answer.beta)}{rarity})"
        )
        if target is not None:
            meets = answer.probability <= target
            verb = "meets" if meets else "misses"
            sentence += f", which {verb} the target of {chance(target)} (index {index_of(target):.2f})"
            if answer.interval and answer.interval[0] <= target <= answer.interval[1]:
                notes.append("The target lies within the sampling error, so the verdict could go either way.")
        caveat, meets = _second_opinion(result, target, meets)
        sentence += f".{caveat}"
    estimates = [answer, *result.others]
    tables, charts = [methods_table(estimates)], list(_convergence(answer))
    if result.influences:
        tables.append(influence_table(result.influences, slots))
        charts[:0] = influence_charts(result.influences)
    details = {
        "method": answer.method,
        **_sampling_details(answer),
        "target_probability": target,
        "methods": {e.method: estimate_details(e) for e in estimates},
        "variables": influence_details(result.influences),
    }
    return Outcome(
        answer.converged, sentence, answer.beta, answer.probability, meets, notes, tables, charts, details
    )


def methods_table(estimates: Sequence[Estimate]) -> Table:
    def row(estimate: Estimate) -> list[str]:
        interval = " to ".join(map(chance, estimate.interval)) if estimate.interval else NO_NUMBER
        probability = chance(estimate.probability) if estimate.converged else "no answer"
        samples = number(estimate.samples, 1) if estimate.samples else NO_NUMBER
        return [method_title(estimate), index(estimate.beta), probability, interval, samples]

    header = ["Method", "Index β", "Probability", "95 % interval", "Samples"]
    return Table("Probability by method", header, [row(estimate) for estimate in estimates])


def computed_tables(joint: Joint, names: Sequence[str], study: StudyBase) -> Iterator[Table]:
    """The moments among `names` that the run computed, and the correlations that it estimated."""
    moments = {name: joint.marginals[name] for name in names if name in joint.marginals}
    if moments:
        unit, factor = moment_unit(max(abs(marginal.mean) for marginal in moments.values()))
        rows = [
            [name, m.family, quantity(m.mean * factor, unit), quantity(m.sd * factor or None, unit)]
            for name, m in moments.items()
        ]
        yield Table("Computed variables", ["Variable", "Distribution", "Mean", "Standard deviation"], rows)
    if estimated := joint.correlations[len(study.correlations) :]:
        pairs = [[f"{first} and {second}", f"{pearson:+.3f}"] for first, second, pearson in estimated]
        yield Table("Correlations estimated from samples", ["Pair", "Pearson coefficient"], pairs)


def influence_table(
    influences: Sequence[Influence], slots: Sequence[VariableSpec], title: str = "Design point"
) -> Table:
    units = {slot.name: slot.unit for slot in slots}

    def row(entry: Influence) -> list[str]:
        unit = units.get(entry.name, "")
        per_unit = f"per {unit}" if unit else ""
        return [
            entry.name,
            quantity(entry.design_value, unit).rstrip(),
            number(entry.partial_factor),
            f"{entry.sensitivity:+.3f}",
            f"{100 * entry.importance:.1f} %",
            quantity(entry.beta_per_mean, per_unit, 3).rstrip(),
            quantity(entry.beta_per_sd, per_unit, 3).rstrip(),
        ]

    header = [
        "Variable",
        "Design value",
        "Partial factor",
        "Sensitivity α",
        "Importance",
        "dβ/d mean",
        "dβ/d sd",
    ]
    return Table(f"{title} (FORM)", header, [row(entry) for entry in _by_importance(influences)])


def influence_charts(influences: Sequence[Influence]) -> list[Chart]:
    shown = _by_importance(influences)[:MOST_BARS]
    names = [entry.name for entry in shown]
    return [
        BarChart("Importance", "Share of the uncertainty (%)", names, [100 * e.importance for e in shown]),
        BarChart("Sensitivity", "α: resistances below 0, loads above", names, [e.sensitivity for e in shown]),
    ]


def influence_details(influences: Sequence[Influence]) -> dict[str, Any]:
    return {
        entry.name: {
            "design_value": entry.design_value,
            "partial_factor": entry.partial_factor,
            "sensitivity": entry.sensitivity,
            "importance": entry.importance,
            "beta_per_mean": entry.beta_per_mean,
            "beta_per_sd": entry.beta_per_sd,
        }
        for entry in influences
    }


def estimate_details(estimate: Estimate) -> dict[str, Any]:
    numbers = {"converged": estimate.converged, "beta": estimate.beta, "probability": estimate.probability}
    return numbers | _sampling_details(estimate)


def _sampling_details(estimate: Estimate) -> dict[str, Any]:
    if not estimate.samples:
        return {}
    return {"samples": estimate.samples, "cov": estimate.cov, "probability_interval": estimate.interval}


def _by_importance(influences: Sequence[Influence]) -> list[Influence]:
    return sorted(influences, key=lambda entry: -entry.importance)


def _second_opinion(result: Reliability, target: float | None, meets: bool | None) -> tuple[str, bool | None]:
    """Words to add if sampling contradicts FORM or SORM, and the verdict that still stands.

    They go in the sentence, because that is saved, compared and quoted without the notes.
    """
    beta, sampled = result.answer.beta, next((other for other in result.others if other.samples), None)
    if beta is None or sampled is None or sampled.beta is None or sampled.probability is None:
        return "", meets
    opinion = f" But sampling, which is surer, gives {chance(sampled.probability)} (index {sampled.beta:.2f})"
    if target is not None and (sampled.probability <= target) != meets:
        return f"{opinion} and {'misses' if meets else 'meets'} it.", None
    return f"{opinion}." * (abs(sampled.beta - beta) > _FAR_APART), meets


def _convergence(estimate: Estimate) -> list[Chart]:
    if len(estimate.history) < 2 or not estimate.converged:
        return []
    count, probability, low, high = np.array(estimate.history).T
    count /= 1000
    band = Series("95 % interval", np.r_[count, np.nan, count], np.r_[low, np.nan, high], "dashed")
    series = [Series("Estimate", count, probability), band]
    return [LineChart("Convergence", "Samples (thousands)", "Probability of failure", series)]
