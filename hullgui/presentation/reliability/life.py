"""A stiffener's safety level over a life, in words, tables and charts."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from hullgui.assessment.reliability.life import LifeResult, StiffenerDesign
from hullgui.assessment.reliability.stiffener_check import ModulusCheck
from hullgui.assessment.reliability.targets import CONSEQUENCES, FAILURES, annual_target, over_years
from hullgui.presentation.charts import Chart, LineChart, Series
from hullgui.presentation.reliability.limit_state import influence_charts, influence_table
from hullgui.presentation.reliability.wording import METHOD_NAMES, chance, method_title
from hullgui.presentation.tables import Table
from hullgui.probability.estimate import Estimate
from hullgui.runtime.quantities import NO_NUMBER, number, quantity


def sentence(result: LifeResult) -> str:
    """The safety level against its target, and the modulus against what the deterministic check needs."""
    needed, modulus = result.deterministic.governing.required_cm3, result.designs[0].modulus_cm3
    if math.isinf(needed):
        check = "No modulus passes the deterministic check: the hull girder's stress alone is too high."
    else:
        check = (
            f"The deterministic check, with unconfirmed constants, needs {quantity(needed, 'cm³')}, "
            f"and it has {'' if modulus >= needed else 'only '}{quantity(modulus, 'cm³')}."
        )
    return f"{_level_sentence(result)} {check}"


def _level_sentence(result: LifeResult) -> str:
    """The safety level against its target, and what sampling says if it gives the other verdict."""
    design, target = result.designs[0], result.target_level
    text = f"The stiffener's safety level over {result.study.years:g} years is {_shown(result.safety_level)}"
    if target is None:
        return f"{text}."
    verb, opposite = ("meets", "misses") if result.safety_level >= target else ("misses", "meets")
    text += f", which {verb} the target of {_shown(target)}."
    if result.meets_target is None:
        checked = design.safety_level(design.one_wave_check)
        text += f" But sampling, which is surer, gives {_shown(checked)} and {opposite} it."
    return text


def tables(result: LifeResult) -> list[Table]:
    """The safety level of each scantling, the headings, the worst one's design point, and the targets."""
    worst = result.designs[0].worst
    return [
        _designs_table(result.designs, result.target_level, result.deterministic),
        _deterministic_table(result.deterministic),
        _headings_table(result.designs[0]),
        influence_table(
            result.influences,
            result.specs,
            result.study,
            f"Design point, {worst.condition} at {worst.heading_deg:g}°",
        ),
        _target_table(result.study.years, result.safety_level),
    ]


def charts(result: LifeResult) -> list[Chart]:
    """The probability by heading and by scantling, and the variables that matter most."""
    by_modulus = _by_modulus(result.designs, result.target_level)
    return [
        _by_heading(result.designs[0]),
        *by_modulus,
        *influence_charts(result.influences, result.specs, result.study),
    ]


def _target_table(years: float, safety_level: float) -> Table:
    def cell(annual: float) -> str:
        return f"{chance(annual)}: {'met' if 1 - safety_level <= over_years(annual, years) else 'missed'}"

    rows = [[kind, *(cell(annual_target(kind, result)) for result in CONSEQUENCES)] for kind in FAILURES]
    return Table("Annual targets (IMO MSC 79/6/15)", ["Failure", *CONSEQUENCES], rows)


def _shown(level: float | None) -> str:
    """With enough digits to show how far it is from 1."""
    if level is None:
        return NO_NUMBER
    return "above 0.99999999" if level > 1 - 1e-8 else f"{level:.{max(4, int(-math.log10(1 - level)) + 2)}f}"


def _designs_table(designs: Sequence[StiffenerDesign], target: float | None, check: ModulusCheck) -> Table:
    def lines(estimates: Sequence[Estimate]) -> list[list[str]]:
        name, levels = METHOD_NAMES[estimates[0].method], [designs[0].safety_level(e) for e in estimates]
        rows = [
            [f"One-wave probability, {name}", *(chance(estimate.probability) for estimate in estimates)],
            [f"Safety level, {name}", *map(_shown, levels)],
        ]
        if target is not None:
            verdicts = (
                NO_NUMBER if level is None else "met" if level >= target else "MISSED" for level in levels
            )
            rows.append([f"Target of {_shown(target)}, {name}", *verdicts])
        return rows

    rows = [["Section modulus", *(quantity(design.modulus_cm3, "cm³") for design in designs)]]
    needed = f"Deterministic need of {quantity(check.governing.required_cm3, 'cm³')}"
    rows.append([needed, *("met" if check.passes(design.modulus_cm3) else "MISSED" for design in designs)])
    rows += lines([d.one_wave for d in designs]) + lines([d.one_wave_check for d in designs])
    return Table("Safety level", ["", *(design.name for design in designs)], rows)


def _deterministic_table(check: ModulusCheck) -> Table:
    header = ["Pressure (kPa)", "Moment (MN·m)", "Girder (MPa)", "Permitted (MPa)", "Needs (cm³)"]
    rows = [[case.condition, case.name, *map(number, case[2:])] for case in check.cases]
    title = f"Deterministic check, for a yield stress of {quantity(check.yield_MPa, 'MPa', 3)}"
    return Table(title, ["Condition", "Load case", *header], rows, 2)


def _headings_table(design: StiffenerDesign) -> Table:
    first = design.headings[0]
    names = [method_title(estimate.method) for estimate in (first.answer, first.check)]
    rows = [
        [c.condition, f"{c.heading_deg:g}°", f"{100 * c.share:.2f} %"]
        + [chance(estimate.probability) for estimate in (c.answer, c.check)]
        for c in design.headings
    ]
    return Table(
        "Probability of failure in one wave", ["Condition", "Heading", "Share of life", *names], rows
    )


def _by_heading(design: StiffenerDesign) -> LineChart:
    series = []
    for name in dict.fromkeys(cell.condition for cell in design.headings):
        points = sorted(
            (c.heading_deg, c.answer.probability or 0) for c in design.headings if c.condition == name
        )
        x, y = np.array(points).T
        series.append(Series(name, x, y, "line" if len(points) > 1 else "points"))
    return LineChart("By heading", "Heading (°)", "Probability in one wave", series, log_y=True)


def _by_modulus(designs: Sequence[StiffenerDesign], target: float | None) -> list[Chart]:
    if len(designs) < 2:
        return []
    x, y = np.array(sorted((d.modulus_cm3, -math.expm1(-d.failures(d.one_wave))) for d in designs)).T
    series = [Series("Scantlings", x, y, "points")]
    if target is not None:
        series.append(Series("Target", x[[0, -1]], np.full(2, 1 - target), "dashed"))
    return [LineChart("Alternatives", "Section modulus (cm³)", "Probability in a life", series, log_y=True)]
