"""The strength that painted damages take from one section."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from hullgui.assessment.section.analysis import girder_of
from hullgui.assessment.section.girder import apply_damage
from hullgui.model.damage import Damage
from hullgui.model.method import Method
from hullgui.model.project import Structure
from hullgui.runtime.arrays import Bools, Floats
from hullgui.runtime.errors import InputError
from hullgui.runtime.progress import Progress
from hullgui.strength.collapse.results import HOGGING_DEG, SAGGING_DEG, Status

VERTICAL_DEG = (HOGGING_DEG, SAGGING_DEG)
BROKEN = (Status.NOTHING_LEFT, Status.NO_STIFFNESS)
"""The outcomes that count as a loss of 100 %."""


class Losses(NamedTuple):
    """The shares of the intact ultimate moments that some damages take."""

    percent: Floats
    """A row a damage: hogging and sagging. 100 where it is broken, and NaN where no peak was found."""
    broken: Bools
    """Nothing is left, or nothing that can bend."""
    parted: Bools
    """Some part is cut loose, and slides."""

    @property
    def worse(self) -> Floats:
        """The larger of the two; NaN if either is."""
        worse: Floats = self.percent.max(axis=1)
        return worse

    @property
    def while_whole(self) -> Floats:
        return np.where(self.broken[:, None], np.nan, self.percent)


class LossCalculator:
    """Compares damages with the intact section. Raises InputError if that has no ultimate moment."""

    def __init__(self, structure: Structure, method: Method, progress: Progress | None = None) -> None:
        self.intact = girder_of(structure, None, method.curves)
        self.method = method
        self.progress = progress or Progress()
        peaks = self.intact.ultimate_moments(VERTICAL_DEG, method.fixed_axis)
        if not peaks.converged.all():
            reason = peaks.statuses[int(np.argmin(peaks.converged))]
            raise InputError(f"has no ultimate moment when intact ({reason}), so no loss of it", "section")
        self.intact_MNm = peaks.ultimate_MNm

    def losses(self, damages: Sequence[Damage]) -> Losses:
        moments, broken = np.zeros((len(damages), 2)), np.zeros(len(damages), dtype=bool)
        parted = np.zeros(len(damages), dtype=bool)
        for index, damage in enumerate(damages):
            self.progress.report(index / len(damages))
            girder = apply_damage(self.intact, damage, self.method.cut_edges)
            peaks = girder.ultimate_moments(VERTICAL_DEG, self.method.fixed_axis)
            broken[index], parted[index] = peaks.statuses[0] in BROKEN, girder.parts is not None
            moments[index] = 0.0 if broken[index] else peaks.ultimate_MNm
        return Losses(loss_percent(moments, self.intact_MNm), broken, parted)


def loss_percent(moments: Floats, intact: Floats) -> Floats:
    """The share of the intact moments that is lost; a gain is negative."""
    # Rounded, so that a damage which takes nothing loses nothing.
    return (100 * (1 - moments / intact)).round(9) + 0.0
