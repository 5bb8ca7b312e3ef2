"""A study's result in words and rows, the same in the terminal, the window and the report."""

from __future__ import annotations

from collections.abc import Callable

from hullgui.assessment.residual.study_result import StudyResult
from hullgui.damage.statistics import Description, WeibullFit, share_interval
from hullgui.runtime.quantities import NO_NUMBER, moment_unit, number, quantity
from hullgui.strength.collapse.results import Status

METHOD_NAMES = {
    "collapse": "progressive collapse",
    "paik-mansour": "modified Paik-Mansour",
    "design-equations": "design equations",
}


def percent(value: float | None) -> str:
    return NO_NUMBER if value is None or value != value else f"{value:z.2f}\N{NO-BREAK SPACE}%"


def heading(result: StudyResult) -> str:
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
    if result.breaches is None:
        part = "side" if result.study.kind == "collision" else "bottom"
        return f"The section has a single {part}: there is no inner hull to breach."
    low, high = share_interval(int(result.breaches.sum()), len(result))
    form = result.accidents.form
    cover = (
        form.bottom.cover if result.study.kind == "grounding" else min(form.port.cover, form.starboard.cover)
    )
    counting = " That counts every hole where the shell is the only skin." if cover < 0.98 else ""
    return (
        f"The inner hull is breached in {100 * result.breaches.mean():.1f} % of them "
        f"(95 % interval {100 * low:.1f} to {100 * high:.1f} %).{counting}"
    )


def statistics_rows(result: StudyResult) -> list[tuple[str, ...]]:
    """A label, then hogging and sagging."""
    unit, factor = moment_unit(float(result.basis.intact_MNm.max()))

    def row(label: str, text: Callable[[Description], str]) -> tuple[str, ...]:
        return (label, *map(text, result.statistics))

    def percentile(rank: int) -> tuple[str, ...]:
        return row("Median" if rank == 50 else f"{rank}th percentile", lambda s: percent(s.percentiles[rank]))

    return [
        row("Mean loss", lambda s: percent(s.mean)),
        row("95 % interval of the mean", _interval),
        row("Standard deviation", lambda s: percent(s.sd)),
        *map(percentile, (50, 90, 95, 99)),
        row("Largest loss", lambda s: percent(s.largest)),
        row("Not converged", lambda s: str(len(result) - s.size)),
        ("Severed, as 100 % lost", *[str(result.broken.sum())] * 2),
        row("Exponential: scale", lambda s: percent(s.exponential.scale if s.exponential else None)),
        row("  chi-squared test", lambda s: s.exponential.verdict if s.exponential else NO_NUMBER),
        row("  its p-value", lambda s: _p_value(s.exponential)),
        row("Weibull: shape, scale", lambda s: _parameters(s.weibull)),
        row("  chi-squared test", lambda s: s.weibull.verdict if s.weibull else NO_NUMBER),
        row("  its p-value", lambda s: _p_value(s.weibull)),
        ("Intact ultimate moment", *(quantity(moment * factor, unit) for moment in result.basis.intact_MNm)),
    ]


def worst_rows(result: StudyResult) -> list[tuple[str, ...]]:
    """The sample's number, its two losses, the steel lost and the state of the inner hull."""
    return [
        (
            str(index + 1),
            *map(percent, result.loss_percent[index]),
            percent(100 * result.strengths.area_lost[index]),
            NO_NUMBER if result.breaches is None else "breached" if result.breaches[index] else "intact",
        )
        for index in result.worst.tolist()
    ]


def sample_sentence(result: StudyResult, index: int) -> str:
    hogging, sagging = map(percent, result.loss_percent[index])
    status = result.status(index)
    remark = "" if status is Status.CONVERGED else f" ({status})"
    return f"Sample {index + 1} loses {hogging} in hogging and {sagging} in sagging{remark}."


def _interval(found: Description) -> str:
    low, high = found.mean_interval
    return f"{low:z.2f} to {percent(high)}" if found.size > 1 else NO_NUMBER


def _parameters(fit: WeibullFit | None) -> str:
    return f"{fit.shape:.3f}, {percent(fit.scale)}" if fit else NO_NUMBER


def _p_value(fit: WeibullFit | None) -> str:
    if fit is None or not fit.degrees_of_freedom:
        return NO_NUMBER
    return "< 0.001" if fit.p_value < 0.001 else f"{fit.p_value:.3f}"
