"""What a voyage study adds to the sentence, tables and charts of a limit state."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from hullgui.assessment.reliability.voyage.known_casualty import WayToBreak
from hullgui.assessment.reliability.voyage.random_damage import AccidentRisk, Outcome
from hullgui.assessment.reliability.voyage.result import Sweep, VoyageResult
from hullgui.presentation.charts import BarChart, Chart, LineChart, Series
from hullgui.presentation.loads.labels import place_text
from hullgui.presentation.reliability.wording import FATES, chance, index_text, interval_text, load_case_title
from hullgui.presentation.tables import Table
from hullgui.presentation.warnings.message import first_names
from hullgui.probability.estimate import probability_of
from hullgui.runtime.quantities import NO_NUMBER, number

_SHOWN_RANGE = 1e-8
"""Of the highest probability along the ship. Towards her ends it falls without limit."""


def event(result: VoyageResult) -> str:
    """What the probability is of."""
    voyage, bending = f"on the voyage of {result.hours:g} hours", vars(result.study)["bending"]
    if bending != "worse":
        voyage = f"in {bending} or shear {voyage}"
    if result.accidents is None:
        return f"collapse {voyage}"
    return f"her loss after a {vars(result.study)['random_damage']}, by flooding or by collapse {voyage},"


def further_sentences(result: VoyageResult) -> Iterator[str]:
    """How and where she is lost, and the intact ship's index."""
    if risk := result.accidents:
        fates = [
            f"{FATES[f.name]} in {number(100 * o.probability, 2)} %"
            for f, o in risk.fates.items()
            if o.accidents
        ]
        if fates:
            listed = " and ".join(filter(None, [", ".join(fates[:-1]), fates[-1]]))
            breaks = f"{chance(risk.collapse.probability)} ({interval_text(risk.collapse.interval)})"
            yield f"She {listed} of the accidents; the probability that she stays up but breaks is {breaks}."
        else:
            yield "In no sampled accident does she sink, capsize or fail the stability screen."
    elif (x_m := result.likeliest.x_m) is not None:
        yield f"She is likeliest to break at {place_text(x_m)}, in {mode_text(result.likeliest)}."
    if result.condition:
        yield f'Her loading condition is "{result.condition}".'
    if result.intact.converged:
        yield f"Intact, her index would be {index_text(result.intact.beta)}."


def mode_text(way: WayToBreak) -> str:
    """The load that uses most of her strength in one way to break."""
    return {"v": way.case.bending, "h": "horizontal bending", "t": "torsion", "f": "shear"}[way.mode]


def accident_table(risk: AccidentRisk) -> Table:
    """The ways in which random accidents lose her."""
    rows = [
        [title, chance(each.probability), interval_text(each.interval), str(each.accidents)]
        for title, each in _outcomes(risk)
    ]
    header = ["After the accident she", "Probability", "95 % interval", "Accidents sampled"]
    return Table("How she is lost", header, rows)


def tables(result: VoyageResult) -> Iterator[Table]:
    """The load cases, each at its worst station, and the casualty that they are for."""
    rows = [
        [
            load_case_title(*case).capitalize(),
            mode_text(way),
            NO_NUMBER if way.x_m is None else place_text(way.x_m),
            index_text(way.beta),
            chance(probability_of(way.beta)),
            index_text(result.intact_cases[case].beta),
        ]
        for case, way in result.cases.items()
    ]
    header = ["Case", "Breaks in", "Worst at", "Index β", "Probability", "Intact index"]
    yield Table("Load cases, each at its worst station (FORM)", header, rows, 2)
    title = (
        "The typical bad accident, of the design point and the load cases"
        if result.accidents
        else "The casualty"
    )
    yield Table(title, ["Item", "Value"], list(_casualty_rows(result)), 2)


def charts(result: VoyageResult) -> Iterator[Chart]:
    """How accidents lose her or where she breaks, and the same voyage made longer and rougher."""
    label = "Probability of loss" if result.accidents else "Probability of collapse"
    if risk := result.accidents:
        titles, outcomes = zip(*_outcomes(risk), strict=True)
        shares = [100 * each.probability for each in outcomes]
        yield BarChart("How she is lost", "Share of the accidents (%)", titles, shares)
    elif along := result.along:
        floor = _SHOWN_RANGE * along.damaged.max()
        shown = Sweep(along.values, *(np.where(each > floor, each, np.nan) for each in along[1:]))
        yield _sweep_chart("Each station alone (FORM)", "From the aft perpendicular (m)", label, shown)
    if result.by_days and result.by_height:
        yield _sweep_chart("Time at sea", "Days at sea", label, result.by_days)
        yield _sweep_chart("Wave height", "Highest significant wave height (m)", label, result.by_height)


def _outcomes(risk: AccidentRisk) -> Iterator[tuple[str, Outcome]]:
    yield from ((FATES[fate.name].capitalize(), each) for fate, each in risk.fates.items())
    yield "Stays up, but breaks", risk.collapse


def _casualty_rows(result: VoyageResult) -> Iterator[tuple[str, str]]:
    if result.condition:
        yield "Loading condition", result.condition
    if ends := result.casualty.x_m:
        yield "Damage", f"From {place_text(ends[0])} to {place_text(ends[1])}"
    yield "Flooded", first_names(result.flooded_names, 6) or "Nothing"
    yield "All stations and cases, over the likeliest alone", f"{result.system_factor:.2f}"


def _sweep_chart(title: str, x_label: str, y_label: str, sweep: Sweep) -> LineChart:
    series = [
        Series("Damaged", sweep.values, sweep.damaged),
        Series("Intact", sweep.values, sweep.intact, "dashed"),
    ]
    return LineChart(title, x_label, y_label, series, log_y=True)
