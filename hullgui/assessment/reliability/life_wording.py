"""From the probabilities of one wave to the safety level of a life, in words, tables and charts."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np
from scipy import special

from hullgui.assessment.reliability import wording
from hullgui.assessment.reliability.outcome import Outcome
from hullgui.assessment.reliability.targets import over_years, target_table
from hullgui.assessment.reliability.variables import VariableSpec
from hullgui.model.studies import StiffenerStudy
from hullgui.presentation.charts import Chart, LineChart, Series
from hullgui.presentation.tables import Table
from hullgui.probability.analysis import METHOD_NAMES, disagreement
from hullgui.probability.estimate import Estimate, chance, index_of
from hullgui.probability.form import Influence
from hullgui.runtime.quantities import NO_NUMBER, quantity


class Cell(NamedTuple):
    """One loading condition at one heading."""

    condition: str
    heading_deg: float
    share: float
    """Of all the waves of a life."""
    answer: Estimate
    check: Estimate
    """By sampling if the answer is not sampled, else by FORM."""
    influences: Callable[[], tuple[Influence, ...]]


class Design(NamedTuple):
    name: str
    modulus_cm3: float
    cells: Sequence[Cell]

    @property
    def one_wave(self) -> Estimate:
        return self._summed([cell.answer for cell in self.cells])

    @property
    def one_wave_check(self) -> Estimate:
        return self._summed([cell.check for cell in self.cells])

    def _summed(self, estimates: Sequence[Estimate]) -> Estimate:
        method, samples = estimates[0].method, sum(estimate.samples for estimate in estimates)
        for estimate in estimates:
            if not estimate.converged:
                return Estimate(method, reason=estimate.reason, samples=samples)
        parts = np.array([c.share * (e.probability or 0) for c, e in zip(self.cells, estimates, strict=True)])
        total = float(np.clip(parts.sum(), 1e-300, 1 - 1e-16))
        if not samples:
            return Estimate(method, index_of(total))
        cov = float(np.linalg.norm(parts / total * [estimate.cov or 0 for estimate in estimates]))
        interval = total * (1 - 1.96 * cov), min(total * (1 + 1.96 * cov), 1.0)
        return Estimate(method, index_of(total), interval=interval, samples=samples, cov=cov)


def life_outcome(study: StiffenerStudy, designs: Sequence[Design], slots: Sequence[VariableSpec]) -> Outcome:
    design, annual = designs[0], study.target_annual_probability
    target = None if annual is None else 1 - over_years(annual, study.years)
    failures = _failures(study, design.one_wave)
    level, checked = math.exp(-failures), _level(study, design.one_wave_check)
    meets = None if target is None else level >= target
    sentence = f"The stiffener's safety level over {study.years:g} years is {_shown(level)}"
    if target is not None:
        sentence += f", which {'meets' if meets else 'misses'} the target of {_shown(target)}"
    pair = sorted((design.one_wave, design.one_wave_check), key=lambda estimate: estimate.samples)
    notes = [f"For one wave: {warning}" for warning in disagreement(*pair)]
    is_checked_by_sampling = design.one_wave_check.samples > 0
    if is_checked_by_sampling and target is not None and checked is not None and (checked >= target) != meets:
        verb, meets = "misses" if meets else "meets", None
        sentence += f". But sampling, which is surer, gives {_shown(checked)} and {verb} it"
    worst = max(design.cells, key=lambda cell: cell.share * (cell.answer.probability or 0))
    influences = worst.influences()
    tables = [
        _designs_table(study, designs, target),
        _cells_table(design),
        wording.influence_table(
            influences, slots, f"Design point, {worst.condition} at {worst.heading_deg:g}°"
        ),
        target_table(study.years, level),
    ]
    charts = [
        _by_heading(design),
        *_by_modulus(study, designs, target),
        *wording.influence_charts(influences),
    ]
    details = {
        "method": study.solver.method,
        "target_safety_level": target,
        **_design_details(study, design),
        "alternatives": [{"name": d.name, **_design_details(study, d)} for d in designs[1:]],
        "headings": [_cell_details(cell) for cell in design.cells],
        "variables": wording.influence_details(influences),
    }
    beta = float(special.ndtri_exp(-failures))
    return Outcome(True, sentence + ".", beta, -math.expm1(-failures), meets, notes, tables, charts, details)


def _failures(study: StiffenerStudy, one_wave: Estimate) -> float:
    """The expected number in a life. Waves are independent, so it is a Poisson process."""
    return (one_wave.probability or 0) * study.years * study.waves_per_year


def _level(study: StiffenerStudy, one_wave: Estimate) -> float | None:
    return math.exp(-_failures(study, one_wave)) if one_wave.converged else None


def _shown(level: float | None) -> str:
    """With enough digits to show how far it is from 1."""
    if level is None:
        return NO_NUMBER
    return "above 0.99999999" if level > 1 - 1e-8 else f"{level:.{max(4, int(-math.log10(1 - level)) + 2)}f}"


def _designs_table(study: StiffenerStudy, designs: Sequence[Design], target: float | None) -> Table:
    def lines(estimates: Sequence[Estimate]) -> list[list[str]]:
        name, levels = METHOD_NAMES[estimates[0].method], [_level(study, e) for e in estimates]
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
    rows += lines([d.one_wave for d in designs]) + lines([d.one_wave_check for d in designs])
    return Table("Safety level", ["", *(design.name for design in designs)], rows)


def _cells_table(design: Design) -> Table:
    first = design.cells[0]
    names = [wording.method_title(estimate) for estimate in (first.answer, first.check)]
    rows = [
        [c.condition, f"{c.heading_deg:g}°", f"{100 * c.share:.2f} %"]
        + [chance(estimate.probability) for estimate in (c.answer, c.check)]
        for c in design.cells
    ]
    return Table(
        "Probability of failure in one wave", ["Condition", "Heading", "Share of life", *names], rows
    )


def _by_heading(design: Design) -> LineChart:
    series = []
    for name in dict.fromkeys(cell.condition for cell in design.cells):
        points = sorted(
            (c.heading_deg, c.answer.probability or 0) for c in design.cells if c.condition == name
        )
        x, y = np.array(points).T
        series.append(Series(name, x, y, "line" if len(points) > 1 else "points"))
    return LineChart("By heading", "Heading (°)", "Probability in one wave", series, log_y=True)


def _by_modulus(study: StiffenerStudy, designs: Sequence[Design], target: float | None) -> list[Chart]:
    if len(designs) < 2:
        return []
    x, y = np.array(sorted((d.modulus_cm3, -math.expm1(-_failures(study, d.one_wave))) for d in designs)).T
    series = [Series("Scantlings", x, y, "points")]
    if target is not None:
        series.append(Series("Target", x[[0, -1]], np.full(2, 1 - target), "dashed"))
    return [LineChart("Alternatives", "Section modulus (cm³)", "Probability in a life", series, log_y=True)]


def _design_details(study: StiffenerStudy, design: Design) -> dict[str, Any]:
    def numbers(one_wave: Estimate) -> dict[str, Any]:
        return {"one_wave_probability": one_wave.probability, "safety_level": _level(study, one_wave)}

    check = design.one_wave_check
    return {
        "section_modulus_cm3": design.modulus_cm3,
        **numbers(design.one_wave),
        "one_wave_interval": design.one_wave.interval,
        "check": {"method": check.method, **numbers(check)},
    }


def _cell_details(cell: Cell) -> dict[str, Any]:
    return {
        "condition": cell.condition,
        "heading_deg": cell.heading_deg,
        "probability": cell.answer.probability,
    }
