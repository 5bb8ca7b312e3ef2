"""The outcome of a study of random accidents, and what can be read from it."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from hullgui.assessment.residual.batch import STATUSES, AccidentStrengths
from hullgui.assessment.residual.losses import loss_percent
from hullgui.damage.accidents import Accidents, Groundings
from hullgui.damage.design_equations import CONDITIONS, Equations, Slopes
from hullgui.damage.statistics import WeibullFit, describe, share_interval
from hullgui.model.accidents import AccidentStudy
from hullgui.model.damage import Damage
from hullgui.runtime.arrays import Floats, Ints
from hullgui.runtime.progress import Progress
from hullgui.runtime.quantities import finite_or_none, number
from hullgui.strength.collapse.results import Status

WORST = 10
_NOTABLE_GAIN_PERCENT = 0.1
_ROWS_AT_ONCE = 10_000


class Basis(NamedTuple):
    """What is known before the first accident is solved."""

    name: str
    study: AccidentStudy
    accidents: Accidents
    intact_MNm: Floats
    equations: Equations | None
    slopes: Slopes | None
    notes: tuple[str, ...]


class StudyResult:
    """The accidents solved so far. Columns are hogging and sagging.

    One that severs the section, or leaves nothing, loses 100 %. One that did not converge has a loss of
    NaN: it is counted, and is in no statistic of the loss. All is summed up here, off the interface thread.
    """

    def __init__(self, basis: Basis, strengths: AccidentStrengths) -> None:
        self.basis, self.study, self.strengths = basis, basis.study, strengths
        self.accidents = basis.accidents[: len(strengths.area_lost)]
        self.loss_percent = loss_percent(strengths.ultimate_MNm, basis.intact_MNm)
        self.broken = strengths.having(Status.SEVERED, Status.NOTHING_LEFT)[:, 0]
        self.split = strengths.in_two & ~self.broken
        self.unsolved = np.isnan(self.loss_percent).any(axis=1)
        self.breaches = self.accidents.breaches() if self.accidents.has_inner_hull else None
        self.statistics = tuple(describe(column) for column in self.loss_percent.T)
        self.worst = self._worst()
        """Indices, by the larger of the two losses and then by the steel lost."""
        self.damage_index: Floats | None = None
        if basis.slopes and isinstance(self.accidents, Groundings):
            self.damage_index = basis.slopes.damage_index(self.accidents)

    def __len__(self) -> int:
        return len(self.accidents)

    @property
    def is_complete(self) -> bool:
        return len(self) == self.study.samples

    @property
    def breach_probability(self) -> float | None:
        """None for a single hull."""
        return None if self.breaches is None else float(self.breaches.mean())

    @property
    def notes(self) -> list[str]:
        return [*self._outcome_notes(), *self.basis.notes]

    def damage(self, index: int) -> Damage:
        return Damage(
            name=f"{self.study.kind.capitalize()} {index + 1}", shapes=(self.accidents.shape(index),)
        )

    def status(self, index: int) -> Status:
        """The graver of the two conditions'."""
        return STATUSES[int(self.strengths.status[index].max())]

    def mean_while_whole(self, column: int) -> float | None:
        """Of the accidents that do not sever the section."""
        losses = self.loss_percent[~self.broken, column]
        return float(np.nanmean(losses)) if np.isfinite(losses).any() else None

    def data(self) -> dict[str, Any]:
        """With the keys of `hullgui damage-study --json`. What has no value is None."""
        study, equations = self.study, self.basis.equations
        hits = None if self.breaches is None else int(self.breaches.sum())
        return {
            "name": self.basis.name,
            **study.model_dump(include={"kind", "seed", "method", "curves"}),
            "fixed_axis": study.fixed_axis or study.method == "paik-mansour",
            "samples": len(self),
            "source": study.source,
            **{name: self._condition(column) for column, name in enumerate(CONDITIONS)},
            "inner_hull_breach_probability": self.breach_probability,
            "inner_hull_breach_interval": None if hits is None else share_interval(hits, len(self)),
            "severed_samples": int(self.broken.sum()),
            "split_samples": int(self.split.sum()),
            "not_converged_samples": int(self.unsolved.sum()),
            "equations": {"source": study.equations, **equations.data()} if equations else None,
            "worst": [
                dict(zip(self._columns(self.worst), row, strict=True)) for row in self._rows(self.worst)
            ],
            "notes": self.notes,
        }

    def table(self, progress: Progress | None = None) -> Iterator[tuple[Any, ...]]:
        """A heading, and a row for every sample."""
        yield tuple(self._columns(self.worst))
        for start in range(0, len(self), _ROWS_AT_ONCE):
            if progress:
                progress.report(start / len(self))
            yield from self._rows(np.arange(start, min(start + _ROWS_AT_ONCE, len(self))))

    def _worst(self) -> Ints:
        worse = np.nan_to_num(np.fmax(*self.loss_percent.T), nan=-np.inf)
        count = min(WORST, len(self))
        contenders = np.flatnonzero((worse >= np.partition(worse, -count)[-count]) & np.isfinite(worse))
        return contenders[np.lexsort((-self.strengths.area_lost[contenders], -worse[contenders]))[:count]]

    def _outcome_notes(self) -> Iterator[str]:
        def some(count: int) -> str:
            return f"{number(count, 1)} of {number(len(self), 1)} accidents ({100 * count / len(self):.3g} %)"

        if count := int(self.broken.sum()):
            means = " and ".join(
                f"{number(self.mean_while_whole(i), 3)} % in {n}" for i, n in enumerate(CONDITIONS)
            )
            rest = f" Without them the mean loss is {means}." if count < len(self) else ""
            yield f"{some(count)} parted deck from bottom or left nothing: a loss of 100 % each.{rest}"
        if count := int(self.split.sum()):
            yield (
                f"{some(count)} cut the section in two without parting deck from bottom. "
                "Frames and bulkheads are taken to hold the parts, so they keep their computed loss."
            )
        if count := int(self.unsolved.sum()):
            yield f"{some(count)} did not converge and have no loss. The statistics are of the others."
        if count := int((self.loss_percent < -_NOTABLE_GAIN_PERCENT).any(axis=1).sum()):
            gain = -np.nanmin(self.loss_percent)
            yield (
                f"{some(count)} come out stronger than intact, by {gain:.1f} % at most: steel lost from the "
                "stretched side, near the neutral axis, eases the flange that buckles. Take that as no loss."
            )
        if count := int((self.strengths.area_lost <= 0).sum()):
            yield f"{some(count)} removed no steel."

    def _condition(self, column: int) -> dict[str, Any]:
        found = self.statistics[column]
        return {
            "intact_MNm": float(self.basis.intact_MNm[column]),
            "mean_loss_percent": finite_or_none(found.mean),
            "sd_loss_percent": finite_or_none(found.sd),
            "mean_interval_percent": [finite_or_none(limit) for limit in found.mean_interval],
            "percentiles_percent": {
                str(rank): finite_or_none(loss) for rank, loss in found.percentiles.items()
            },
            "largest_loss_percent": finite_or_none(found.largest),
            "mean_loss_unsevered_percent": self.mean_while_whole(column),
            "not_converged_samples": len(self) - found.size,
            "histogram": {"edges_percent": found.edges.tolist(), "counts": found.counts.tolist()},
            "exponential": _fit_data(found.exponential),
            "weibull": _fit_data(found.weibull),
        }

    def _columns(self, rows: Ints) -> dict[str, Any]:
        some, strengths = self.accidents[rows], self.strengths
        pairs = {"loss_percent": self.loss_percent, "ultimate_MNm": strengths.ultimate_MNm}
        if self.damage_index is not None:
            pairs["damage_index"] = self.damage_index
        return {
            "sample": rows + 1,
            **some.columns(),
            "length_ratio": some.length_ratio,
            "place_ratio": some.place_ratio,
            "area_lost_percent": 100 * strengths.area_lost[rows],
            "inner_hull_breached": np.full(len(rows), None) if self.breaches is None else self.breaches[rows],
            **{
                f"{name}_{key}": pair[rows, i]
                for key, pair in pairs.items()
                for i, name in enumerate(CONDITIONS)
            },
            "status": np.array([str(status) for status in STATUSES])[strengths.status[rows].max(axis=1)],
        }

    def _rows(self, rows: Ints) -> Iterator[tuple[Any, ...]]:
        columns = (
            _with_blanks(column.round(6)) if column.dtype.kind == "f" else column
            for column in self._columns(rows).values()
        )
        return zip(*(column.tolist() for column in columns), strict=True)


def _with_blanks(column: Floats) -> Any:
    cells = column.astype(object)
    cells[np.isnan(column)] = None
    return cells


def _fit_data(fit: WeibullFit | None) -> dict[str, Any] | None:
    if fit is None:
        return None
    return {
        "shape": fit.shape,
        "scale_percent": fit.scale,
        "chi_squared": finite_or_none(fit.chi_squared),
        "degrees_of_freedom": fit.degrees_of_freedom,
        "p_value": finite_or_none(fit.p_value),
    }
