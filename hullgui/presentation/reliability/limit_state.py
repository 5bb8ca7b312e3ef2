"""A solved limit state as a sentence, tables and charts."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from hullgui.assessment.reliability.results import LimitStateResult
from hullgui.assessment.reliability.variables import VariableSpec
from hullgui.assessment.reliability.voyage.result import VoyageResult
from hullgui.model.studies import IntactStudy, Study
from hullgui.presentation.charts import BarChart, Chart, LineChart, Series
from hullgui.presentation.reliability import voyage
from hullgui.presentation.reliability.wording import (
    MOST_BARS,
    chance,
    index_text,
    interval_text,
    method_title,
    no_answer,
    odds,
    variable_titles,
)
from hullgui.presentation.tables import Table
from hullgui.probability.estimate import Estimate, index_of
from hullgui.probability.form import Influence
from hullgui.runtime.quantities import NO_NUMBER, moment_unit, number, quantity

_FAR_APART = 0.3
"""A difference in the index, about a factor of 3 in a small probability, that the sentence must own to."""


def sentence(result: LimitStateResult) -> str:
    """The probability against its target, or why there is none.

    What sampling says against it goes in too, because the sentence is saved and quoted without the warnings.
    """
    answer, check, target = result.reliability.answer, result.reliability.sampled_check, result.target
    if answer.beta is None or answer.probability is None:
        return no_answer(answer.method, answer.reason)
    rarity = f", about 1 in {odds(answer.probability)}" if 0 < answer.probability < 0.1 else ""
    text = f"The probability of {_event(result)} is {chance(answer.probability)}"
    if isinstance(result, VoyageResult) and result.accidents and answer.interval:
        rarity += f"; 95 % interval {interval_text(answer.interval)}"
    text += f" (index {index_text(answer.beta)}{rarity})"
    overturned = ""
    if target is not None:
        verb, opposite = ("meets", "misses") if answer.probability <= target else ("misses", "meets")
        text += f", which {verb} the target of {chance(target)} (index {index_of(target):.2f})"
        overturned = f" and {opposite} it" if result.meets_target is None else ""
    if check and check.beta is not None and (overturned or abs(check.beta - answer.beta) > _FAR_APART):
        text += f". But sampling, which is surer, gives {chance(check.probability)} (index {check.beta:.2f})"
    further = voyage.further_sentences(result) if isinstance(result, VoyageResult) else ()
    return " ".join([f"{text}{overturned}.", *further])


def tables(result: LimitStateResult) -> Iterator[Table]:
    """The methods, the design point, a voyage's load cases, and what the run computed."""
    if isinstance(result, VoyageResult) and result.accidents:
        yield voyage.accident_table(result.accidents)
    yield _methods_table(result.reliability.estimates)
    if influences := result.reliability.influences:
        yield influence_table(influences, result.specs, result.study)
    if isinstance(result, VoyageResult):
        yield from voyage.tables(result)
    yield from _computed_tables(result)


def charts(result: LimitStateResult) -> Iterator[Chart]:
    """A voyage's own charts, the variables that matter most, and how sampling settled."""
    if isinstance(result, VoyageResult):
        yield from voyage.charts(result)
    if influences := result.reliability.influences:
        yield from influence_charts(influences, result.specs, result.study)
    yield from _convergence(result.reliability.answer)


def _event(result: LimitStateResult) -> str:
    study = result.study
    if isinstance(result, VoyageResult):
        return voyage.event(result)
    if not isinstance(study, IntactStudy):
        return "failure"
    period = " within a year" if study.years == 1 else f" within {study.years:g} years"
    return f"collapse in {study.bending}{'' if 'Mw' in study.variables else period}"


def _methods_table(estimates: Sequence[Estimate]) -> Table:
    def row(estimate: Estimate) -> list[str]:
        interval = interval_text(estimate.interval) if estimate.interval else NO_NUMBER
        probability = chance(estimate.probability) if estimate.converged else "no answer"
        samples = number(estimate.samples, 1) if estimate.samples else NO_NUMBER
        return [method_title(estimate.method), index_text(estimate.beta), probability, interval, samples]

    header = ["Method", "Index β", "Probability", "95 % interval", "Samples"]
    return Table("Probability by method", header, [row(estimate) for estimate in estimates])


def _computed_tables(result: LimitStateResult) -> Iterator[Table]:
    titles = variable_titles(result.specs, result.study)
    if computed := result.computed:
        units = {spec.name: spec.unit for spec in result.specs}
        moments = [abs(each.mean) for name, each in computed.items() if units[name] != "MN"]
        rows = []
        for name, m in computed.items():
            unit, factor = ("MN", 1.0) if units[name] == "MN" else moment_unit(max(moments))
            rows.append(
                [
                    titles[name],
                    m.family,
                    quantity(m.mean * factor, unit),
                    quantity(m.sd * factor or None, unit),
                ]
            )
        yield Table("Computed variables", ["Variable", "Distribution", "Mean", "Standard deviation"], rows)
    if estimated := result.estimated_correlations:
        pairs = [
            [f"{titles.get(first, first)} / {titles.get(second, second)}", f"{pearson:+.3f}"]
            for first, second, pearson in estimated
        ]
        yield Table("Correlations estimated from samples", ["Pair", "Pearson coefficient"], pairs)


def influence_table(
    influences: Sequence[Influence], specs: Sequence[VariableSpec], study: Study, title: str = "Design point"
) -> Table:
    """Each variable at FORM's design point, the most important first."""
    units, titles = {spec.name: spec.unit for spec in specs}, variable_titles(specs, study)

    def row(entry: Influence) -> list[str]:
        unit = units.get(entry.name, "")
        per_unit = f"per {unit}" if unit else ""
        # The derivatives of a variable that has no say are only the noise of the search.
        slopes = (entry.beta_per_mean, entry.beta_per_sd) if round(entry.sensitivity, 3) else (None, None)
        return [
            titles.get(entry.name, entry.name),
            quantity(entry.design_value, unit).rstrip(),
            number(entry.partial_factor),
            f"{entry.sensitivity:+z.3f}",
            f"{100 * entry.importance:.1f} %",
            *(quantity(slope, per_unit, 3).rstrip() for slope in slopes),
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


def influence_charts(
    influences: Sequence[Influence], specs: Sequence[VariableSpec], study: Study
) -> list[Chart]:
    """The importance and the sensitivity of the variables that matter most."""
    shown = _by_importance(influences)[:MOST_BARS]
    titles = variable_titles(specs, study)
    names = [titles.get(entry.name, entry.name) for entry in shown]
    return [
        BarChart("Importance", "Share of the uncertainty (%)", names, [100 * e.importance for e in shown]),
        BarChart("Sensitivity", "α: resistances below 0, loads above", names, [e.sensitivity for e in shown]),
    ]


def _by_importance(influences: Sequence[Influence]) -> list[Influence]:
    return sorted(influences, key=lambda entry: -entry.importance)


def _convergence(estimate: Estimate) -> list[Chart]:
    if len(estimate.history) < 2 or not estimate.converged:
        return []
    count, probability, low, high = np.array(estimate.history).T
    count /= 1000
    band = Series("95 % interval", np.r_[count, np.nan, count], np.r_[low, np.nan, high], "dashed")
    series = [Series("Estimate", count, probability), band]
    return [LineChart("Convergence", "Samples (thousands)", "Probability of failure", series)]
