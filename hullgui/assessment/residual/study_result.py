"""The outcome of a study of random accidents, and what can be read from it."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from hullgui.assessment.residual.batch import STATUSES, AccidentStrengths
from hullgui.assessment.residual.losses import BROKEN, loss_percent
from hullgui.damage.accidents import Accidents, Groundings
from hullgui.damage.design_equations import Equations, Slopes
from hullgui.damage.statistics import describe, share_interval
from hullgui.model.accidents import AccidentStudy
from hullgui.model.damage import Damage
from hullgui.runtime.arrays import Floats, Ints
from hullgui.runtime.warnings import ResultWarning, Warnings, caution, info, merge_warnings
from hullgui.strength.collapse.results import Status

WORST = 10
_NOTABLE_GAIN_PERCENT = 0.1


class StudyBasis(NamedTuple):
    """What is known before the first accident is solved."""

    name: str
    study: AccidentStudy
    accidents: Accidents
    intact_MNm: Floats
    equations: Equations | None
    slopes: Slopes | None
    warnings: Warnings


class StudyResult:
    """The accidents solved so far. Columns are hogging and sagging.

    One that leaves nothing that can bend loses 100 %. One that did not converge has a loss of
    NaN: it is counted, and is in no statistic of the loss. All is summed up here, off the interface thread.
    """

    def __init__(self, basis: StudyBasis, strengths: AccidentStrengths) -> None:
        self.basis, self.study, self.strengths = basis, basis.study, strengths
        self.accidents = basis.accidents[: len(strengths.area_lost)]
        self.loss_percent = loss_percent(strengths.ultimate_MNm, basis.intact_MNm)
        self.broken = strengths.having(*BROKEN)[:, 0]
        self.split = strengths.is_parted & ~self.broken
        self.unsolved = np.isnan(self.loss_percent).any(axis=1)
        self.breaches = self.accidents.breaches() if self.accidents.has_inner_hull else None
        self.statistics = tuple(describe(column) for column in self.loss_percent.T)
        self.warnings = merge_warnings(self._outcome_warnings(), basis.warnings)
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
    def breach_interval(self) -> tuple[float, float] | None:
        """Of that probability, with 95 % confidence."""
        return None if self.breaches is None else share_interval(int(self.breaches.sum()), len(self))

    def damage(self, index: int) -> Damage:
        name, shape = f"{self.study.kind.capitalize()} {index + 1}", self.accidents.shape(index)
        return Damage(name=name, shapes=(shape,), held_by_frames=self.study.held_by_frames)

    def status(self, index: int) -> Status:
        """The graver of the two conditions'."""
        return STATUSES[int(self.strengths.status[index].max())]

    def mean_while_whole(self, column: int) -> float | None:
        """Of the accidents that leave something that can bend."""
        losses = self.loss_percent[~self.broken, column]
        return float(np.nanmean(losses)) if np.isfinite(losses).any() else None

    def mean_losses(self, is_held: bool) -> tuple[float | None, ...]:
        """In hogging and sagging, with all parts that are cut loose held by the frames, or with none held."""
        moments = self.strengths.held_MNm if is_held else self.strengths.parted_MNm
        losses = loss_percent(moments, self.basis.intact_MNm).T
        return tuple(float(np.nanmean(loss)) if np.isfinite(loss).any() else None for loss in losses)

    def _worst(self) -> Ints:
        worse = np.nan_to_num(np.fmax(*self.loss_percent.T), nan=-np.inf)
        count = min(WORST, len(self))
        contenders = np.flatnonzero((worse >= np.partition(worse, -count)[-count]) & np.isfinite(worse))
        return contenders[np.lexsort((-self.strengths.area_lost[contenders], -worse[contenders]))[:count]]

    def _outcome_warnings(self) -> Iterator[ResultWarning]:
        total = len(self)
        if count := int(self.broken.sum()):
            means = (self.mean_while_whole(0), self.mean_while_whole(1))
            yield caution("accidents-sever", count=count, total=total, others_percent=means)
        if count := int(self.split.sum()):
            parted, held = self.mean_losses(False), self.mean_losses(True)
            if self.study.held_by_frames:
                yield info(
                    "accidents-held", count=count, total=total, parted_percent=parted, held_percent=held
                )
            else:
                yield caution(
                    "accidents-split", count=count, total=total, parted_percent=parted, held_percent=held
                )
        if count := int(self.unsolved.sum()):
            yield caution("accidents-unsolved", count=count, total=total)
        if count := int((self.loss_percent < -_NOTABLE_GAIN_PERCENT).any(axis=1).sum()):
            gain = -float(np.nanmin(self.loss_percent))
            yield info("accidents-gain", count=count, total=total, gain_percent=gain)
        if count := int((self.strengths.area_lost <= 0).sum()):
            yield info("accidents-miss", count=count, total=total)
