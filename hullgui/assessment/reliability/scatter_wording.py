"""The scatter of the ultimate moment as a sentence, tables and charts."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np

from hullgui.assessment.reliability.outcome import Outcome
from hullgui.assessment.reliability.wording import MOST_BARS
from hullgui.model.studies import Bending
from hullgui.presentation.charts import BarChart, Chart, LineChart, Series
from hullgui.presentation.tables import Table
from hullgui.probability.marginals import Marginal
from hullgui.probability.perturbations import Moments
from hullgui.runtime.arrays import Floats
from hullgui.runtime.quantities import NO_NUMBER, moment_unit, number, quantity


class Scatter(NamedTuple):
    """Of the ultimate moment in one sense of bending, MN·m."""

    bending: Bending
    nominal: float
    """Of the section as drawn, with its specified yield stresses."""
    moments: Moments
    curve: Marginal
    shares: dict[str, float]
    """Of the variance, the largest first."""
    samples: Floats


def scatter_outcome(scatters: list[Scatter], slot_of: Mapping[str, str], notes: list[str]) -> Outcome:
    """`slot_of` tells of which variable of the table each independent variable is a copy."""
    unit, factor = moment_unit(scatters[0].moments.mean)
    parts = [
        f"{quantity(s.moments.mean * factor, unit)} in {s.bending}, scattering by "
        f"{100 * s.moments.sd / s.moments.mean:.1f} %"
        for s in scatters
    ]
    drawn = " and ".join(quantity(s.nominal * factor, unit) for s in scatters)
    charts: list[Chart] = [_density(s, unit, factor) for s in scatters if s.moments.sd]
    charts += [_share_bars(s) for s in scatters if s.moments.sd]
    return Outcome(
        True,
        f"The ultimate moment averages {', and '.join(parts)}. As drawn it is {drawn}.",
        notes=[*notes, *(warning for s in scatters for warning in _disagreement(s))],
        tables=[_moments_table(scatters, unit, factor), _shares_table(scatters, slot_of)],
        charts=charts,
        details={"random_variables": len(scatters[0].shares)} | {s.bending: _details(s) for s in scatters},
    )


def _disagreement(scatter: Scatter) -> list[str]:
    count, ours = len(scatter.samples), scatter.moments
    if count < 30 or not ours.sd:
        return []
    theirs = Moments.of_samples(scatter.samples)
    mean_agrees = abs(ours.mean - theirs.mean) < 0.005 * ours.mean + 3 * ours.sd / count**0.5
    if mean_agrees and abs(theirs.sd / ours.sd - 1) < 0.05 + 3 / (2 * count) ** 0.5:
        return []
    return [
        f"In {scatter.bending}, perturbations and sampling disagree: the variables interact. Trust sampling."
    ]


def _moments_table(scatters: list[Scatter], unit: str, factor: float) -> Table:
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
        columns.append(column(s.moments, _fractile(s), s.nominal, s.curve.family))
        if len(s.samples) > 1:
            header.append(f"{number(len(s.samples), 1)} samples")
            columns.append(
                column(Moments.of_samples(s.samples), np.quantile(s.samples, 0.05), np.nan, NO_NUMBER)
            )
    return Table("Ultimate moment", header, list(zip(*columns, strict=True)))


def _fractile(scatter: Scatter) -> float:
    return float(scatter.curve.at(np.array([-1.644854]))[0])


def _shares_table(scatters: list[Scatter], slot_of: Mapping[str, str]) -> Table:
    copies = Counter(slot_of[name] for name in scatters[0].shares)
    rows = [
        [slot, str(count)]
        + [f"{100 * sum(v for name, v in s.shares.items() if slot_of[name] == slot):.1f} %" for s in scatters]
        for slot, count in copies.items()
    ]
    header = ["Variable", "Independent copies", *(s.bending.capitalize() for s in scatters)]
    return Table("Share of the variance", header, rows)


def _share_bars(scatter: Scatter) -> BarChart:
    names = list(scatter.shares)[:MOST_BARS]
    shares = [100 * scatter.shares[name] for name in names]
    return BarChart(f"Shares in {scatter.bending}", "Share of the variance (%)", names, shares)


def _density(scatter: Scatter, unit: str, factor: float) -> LineChart:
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


def _details(scatter: Scatter) -> dict[str, Any]:
    def keyed(moments: Moments) -> dict[str, float]:
        return dict(zip(("mean_MNm", "sd_MNm", "skewness", "kurtosis"), moments, strict=True))

    count = len(scatter.samples)
    return {
        **keyed(scatter.moments),
        "curve": scatter.curve.family,
        "nominal_MNm": scatter.nominal,
        "fractile_5_percent_MNm": _fractile(scatter),
        "sampled": {"samples": count, **keyed(Moments.of_samples(scatter.samples))} if count > 1 else None,
        "shares": scatter.shares,
    }
