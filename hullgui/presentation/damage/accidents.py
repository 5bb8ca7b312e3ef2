"""A study's result in words, tables and charts, for the terminal, the window and the report."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import TYPE_CHECKING

from hullgui.damage.design_equations import CONDITIONS, CollisionEquations, Equations
from hullgui.presentation.charts import LineChart, Series
from hullgui.presentation.tables import Table
from hullgui.runtime.quantities import NO_NUMBER, moment_unit, number, quantity
from hullgui.strength.collapse.results import Status

if TYPE_CHECKING:
    from hullgui.assessment.residual.study_result import StudyResult
    from hullgui.damage.statistics import SampleStatistics, WeibullFit

METHOD_NAMES = {
    "collapse": "progressive collapse",
    "paik-mansour": "modified Paik-Mansour",
    "design-equations": "design equations",
}


def percent(value: float | None) -> str:
    """A percentage with two decimals, or a dash for none."""
    return NO_NUMBER if value is None or math.isnan(value) else f"{value:z.2f}\N{NO-BREAK SPACE}%"


def heading(result: StudyResult) -> str:
    """What was run, in one line."""
    study = result.study
    source = "the IMO densities" if study.source == "imo" else "random speeds and angle"
    method = METHOD_NAMES[study.method]
    if study.method == "design-equations":
        method = f"{study.equations} {method}"
    elif study.method == "collapse" and study.fixed_axis:
        method += " with the neutral axis held level"
    plural = "s" if len(result) != 1 else ""
    return f"{number(len(result), 1)} {study.kind}{plural} from {source}, by {method}, seed {study.seed}"


def breach_sentence(result: StudyResult) -> str:
    """How often the inner hull is breached."""
    if result.breach_probability is None or result.breach_interval is None:
        part = "side" if result.study.kind == "collision" else "bottom"
        return f"The section has a single {part}: there is no inner hull to breach."
    low, high = result.breach_interval
    form = result.accidents.form
    cover = (
        form.bottom.cover if result.study.kind == "grounding" else min(form.port.cover, form.starboard.cover)
    )
    counting = " That counts every hole where the shell is the only skin." if cover < 0.98 else ""
    return (
        f"The inner hull is breached in {100 * result.breach_probability:.1f} % of them "
        f"(95 % interval {100 * low:.1f} to {100 * high:.1f} %).{counting}"
    )


def statistics_table(result: StudyResult) -> Table:
    """The statistics of the losses, and the tests of the fitted distributions."""
    unit, factor = moment_unit(float(result.basis.intact_MNm.max()))

    def row(label: str, text: Callable[[SampleStatistics], str]) -> tuple[str, ...]:
        return (label, *map(text, result.statistics))

    def percentile(rank: int) -> tuple[str, ...]:
        return row("Median" if rank == 50 else f"{rank}th percentile", lambda s: percent(s.percentiles[rank]))

    rows = [
        row("Mean loss", lambda s: percent(s.mean)),
        row("95 % interval of the mean", _interval),
        row("Standard deviation", lambda s: percent(s.sd)),
        *map(percentile, (50, 90, 95, 99)),
        row("Largest loss", lambda s: percent(s.largest)),
        row("Not converged", lambda s: str(len(result) - s.size)),
        ("No girder left, as 100 % lost", *[str(result.broken.sum())] * 2),
        ("With parts cut loose", *[str(result.split.sum())] * 2),
        row("Exponential: scale", lambda s: percent(s.exponential.scale if s.exponential else None)),
        row("  chi-squared test", lambda s: _test_outcome(s.exponential)),
        row("  its p-value", lambda s: _p_value(s.exponential)),
        row("Weibull: shape, scale", lambda s: _parameters(s.weibull)),
        row("  chi-squared test", lambda s: _test_outcome(s.weibull)),
        row("  its p-value", lambda s: _p_value(s.weibull)),
        ("Intact ultimate moment", *(quantity(moment * factor, unit) for moment in result.basis.intact_MNm)),
    ]
    return Table("Loss of ultimate moment", ("", "Hogging", "Sagging"), rows)


def worst_table(result: StudyResult) -> Table:
    """The worst accidents, with their losses and the state of the inner hull."""
    rows = [
        (
            str(index + 1),
            *map(percent, result.loss_percent[index]),
            percent(100 * result.strengths.area_lost[index]),
            NO_NUMBER if result.breaches is None else "breached" if result.breaches[index] else "intact",
        )
        for index in result.worst.tolist()
    ]
    return Table(
        "The worst accidents", ("Sample", "Hogging loss", "Sagging loss", "Steel lost", "Inner hull"), rows
    )


def formulas(equations: Equations) -> list[str]:
    """The design equations written out, a line each, and then what their symbols mean."""
    if isinstance(equations, CollisionEquations):
        return [
            f"{name.capitalize()}, {case}: loss % = {_polynomial(cubics[i], 'x')}"
            for case, cubics in (("outer shell", equations.outer), ("both shells", equations.both))
            if cubics
            for i, name in enumerate(CONDITIONS)
        ] + ["x runs down from the deck, in % of the depth. The loss is the difference between the edges."]
    return [
        f"{name.capitalize()}: loss % = {_polynomial(equations.quadratics[i], 'GDI')}, "
        f"GDI = (outer + {equations.slopes.correction[i]:.3g} inner) / B"
        for i, name in enumerate(CONDITIONS)
    ] + ["Outer and inner are the breadths lost in the two bottoms."]


def loss_charts(result: StudyResult) -> list[LineChart]:
    """The histograms of the hogging and the sagging losses, with the distributions fitted to them."""
    charts = []
    for name, found in zip(CONDITIONS, result.statistics, strict=True):
        series = (
            [Series("samples", found.edges, found.shares_percent, "histogram", name)] if found.size else []
        )
        if found.exponential:
            series.append(Series("exponential", *found.curve(found.exponential), "dashed", "text"))
        if found.weibull:
            series.append(Series("Weibull", *found.curve(found.weibull), role="green"))
        charts.append(LineChart(name.capitalize(), "Loss of ultimate moment (%)", "Samples (%)", series))
    return charts


def sample_sentence(result: StudyResult, index: int) -> str:
    """What one accident takes."""
    hogging, sagging = map(percent, result.loss_percent[index])
    status = result.status(index)
    remark = "" if status is Status.CONVERGED else f" ({status})"
    return f"Sample {index + 1} loses {hogging} in hogging and {sagging} in sagging{remark}."


def _interval(found: SampleStatistics) -> str:
    low, high = found.mean_interval
    return f"{low:z.2f} to {percent(high)}" if found.size > 1 else NO_NUMBER


def _parameters(fit: WeibullFit | None) -> str:
    return f"{fit.shape:.3f}, {percent(fit.scale)}" if fit else NO_NUMBER


def _polynomial(terms: tuple[float, ...], symbol: str) -> str:
    powers = (symbol, f"{symbol}^2", f"{symbol}^3")
    parts = (f"{'-' if term < 0 else '+'} {abs(term):.4g} {powers[i]}" for i, term in enumerate(terms))
    return " ".join(parts).removeprefix("+ ")


def _test_outcome(fit: WeibullFit | None) -> str:
    if fit is None or not fit.degrees_of_freedom:
        return "too few samples" if fit else NO_NUMBER
    return "rejected" if fit.is_rejected else "not rejected"


def _p_value(fit: WeibullFit | None) -> str:
    if fit is None or not fit.degrees_of_freedom:
        return NO_NUMBER
    return "< 0.001" if fit.p_value < 0.001 else f"{fit.p_value:.3f}"
