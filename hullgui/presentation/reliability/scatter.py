"""The scatter of the ultimate moment as a sentence, tables and charts."""

from __future__ import annotations

from collections import Counter

import numpy as np

from hullgui.assessment.reliability.strength_scatter import MomentScatter, ScatterResult
from hullgui.presentation.charts import BarChart, Chart, LineChart, Series
from hullgui.presentation.reliability.wording import MOST_BARS, variable_titles
from hullgui.presentation.tables import Table
from hullgui.probability.perturbations import Moments
from hullgui.runtime.quantities import NO_NUMBER, moment_unit, number, quantity


def sentence(result: ScatterResult) -> str:
    """The mean and the scatter in each sense of bending, beside the strength as drawn."""
    scatters = result.scatters
    unit, factor = moment_unit(scatters[0].moments.mean)
    parts = [
        f"{quantity(s.moments.mean * factor, unit)} in {s.bending}, scattering by "
        f"{100 * s.moments.sd / s.moments.mean:.1f} %"
        for s in scatters
    ]
    drawn = " and ".join(quantity(s.nominal * factor, unit) for s in scatters)
    return f"The ultimate moment averages {', and '.join(parts)}. As drawn it is {drawn}."


def tables(result: ScatterResult) -> list[Table]:
    """The statistics of the ultimate moment, and each variable's share of its variance."""
    return [_moments_table(result.scatters), _shares_table(result)]


def charts(result: ScatterResult) -> list[Chart]:
    """The density and the largest shares, in each sense of bending that scatters."""
    unit, factor = moment_unit(result.scatters[0].moments.mean)
    scatters = [scatter for scatter in result.scatters if scatter.moments.sd]
    return [
        *(_density(scatter, unit, factor) for scatter in scatters),
        *(_share_bars(each, result) for each in scatters),
    ]


def _moments_table(scatters: list[MomentScatter]) -> Table:
    unit, factor = moment_unit(scatters[0].moments.mean)

    def column(moments: Moments, lowest: float, nominal: float, kind: str) -> list[str]:
        sizes = [quantity(value * factor, unit) for value in (moments.mean, moments.sd, lowest, nominal)]
        shape = [f"{moments.skewness:.3f}", f"{moments.kurtosis:.3f}"] if moments.sd else [NO_NUMBER] * 2
        return [*sizes[:2], f"{100 * moments.sd / moments.mean:.2f} %", *shape, kind, *sizes[2:]]

    header = [""]
    columns = [
        ["Mean", "Standard deviation", "COV", "Skewness", "Kurtosis", "Curve", "5 % fractile", "As drawn"]
    ]
    for s in scatters:
        header.append(s.bending.capitalize())
        columns.append(column(s.moments, s.fractile, s.nominal, s.curve.family))
        if len(s.samples) > 1:
            header.append(f"{number(len(s.samples), 1)} samples")
            columns.append(
                column(Moments.of_samples(s.samples), np.quantile(s.samples, 0.05), np.nan, NO_NUMBER)
            )
    return Table("Ultimate moment", header, list(zip(*columns, strict=True)))


def _shares_table(result: ScatterResult) -> Table:
    scatters, original_of = result.scatters, result.original_of
    titles = variable_titles(result.specs, result.study)
    copies = Counter(original_of[name] for name in scatters[0].shares)
    rows = [
        [titles[spec], str(count)]
        + [
            f"{100 * sum(v for name, v in s.shares.items() if original_of[name] == spec):.1f} %"
            for s in scatters
        ]
        for spec, count in copies.items()
    ]
    header = ["Variable", "Independent copies", *(s.bending.capitalize() for s in scatters)]
    return Table("Share of the variance", header, rows)


def _share_bars(scatter: MomentScatter, result: ScatterResult) -> BarChart:
    names = list(scatter.shares)[:MOST_BARS]
    shares = [100 * scatter.shares[name] for name in names]
    titles, original_of = variable_titles(result.specs, result.study), result.original_of
    # A copy's name is its original's, and then its plate or element.
    labels = [titles[original_of[name]] + name.removeprefix(original_of[name]) for name in names]
    return BarChart(f"Shares in {scatter.bending}", "Share of the variance (%)", labels, shares)


def _density(scatter: MomentScatter, unit: str, factor: float) -> LineChart:
    """The density is scaled by the standard deviation, so that its axis reads alike for any ship."""
    sd, series = scatter.moments.sd, []
    if len(scatter.samples) > 1:
        heights, edges = np.histogram(
            scatter.samples, min(60, int(len(scatter.samples) ** 0.5) + 1), density=True
        )
        series.append(Series("Samples", edges * factor, heights * sd, "histogram"))
    values, density = scatter.curve.density()
    series.append(Series(scatter.curve.family, values * factor, density * sd))
    return LineChart(scatter.bending.capitalize(), f"Ultimate moment ({unit})", "Density × sd", series)
