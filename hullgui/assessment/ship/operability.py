"""The highest sea that the ship can take, by heading and speed."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from hullgui.assessment.section.analysis import girder_of
from hullgui.assessment.section.resistance import Resistance, resistance_of
from hullgui.assessment.ship.analysis import analyse_ship
from hullgui.loads.combinations import combine
from hullgui.loads.waves.sea_sweep import HEADINGS_DEG
from hullgui.model.damage import Damage
from hullgui.model.method import CurveFamily
from hullgui.model.project import Project
from hullgui.runtime.arrays import Floats
from hullgui.runtime.progress import Progress
from hullgui.runtime.warnings import ResultWarning, Warnings, danger, merge_warnings

SEA_STATE_TOPS_M = (0.0, 0.1, 0.5, 1.25, 2.5, 4.0, 6.0, 9.0, 14.0)
"""The significant heights at which WMO sea states 0 to 8 end. State 9 has no end."""
HIGHEST_SEA_M = 17.0
"""The top of the North Atlantic table. A limit of this height means that no sea in it is too high."""
_HALVINGS = 10


@dataclass(frozen=True, eq=False)
class Operability:
    """The polar chart: `height_m` [speed, heading] is the limiting Hs, or NaN without RAOs or strength."""

    failure: ResultWarning | None
    headings_deg: Floats
    speeds_kn: Floats
    height_m: Floats
    hours: float
    warnings: Warnings

    @property
    def sea_state(self) -> Floats:
        """The highest WMO sea state that she takes the whole of; -1 if she fails in still water."""
        states = np.searchsorted([*SEA_STATE_TOPS_M, HIGHEST_SEA_M], self.height_m, side="right") - 1.0
        return np.where(np.isnan(self.height_m), np.nan, np.where(self.height_m > 0, states, -1.0))


def find_operability(
    project: Project,
    damage: Damage | None = None,
    curves: CurveFamily = "rule",
    progress: Progress | None = None,
) -> Operability:
    """Find the limits, each of which holds at every period that the North Atlantic has at that height."""
    beam, ship = girder_of(project.structure, damage, curves), analyse_ship(project)
    still, sweep = ship.still_water(), ship.sea_sweep()
    heights = np.full((len(sweep.speeds_kn), len(HEADINGS_DEG)), np.nan)
    strength = resistance_of(beam, project.capacity, damage.name if damage else None)
    failure = still.loss or beam.failure_warning
    if not failure and not strength.curve.converged.all():
        failure = danger("chart-without-strength")
    if not failure:
        required = ship.loads.verdict.required_safety_factor
        waves = required * sweep.loads
        limits = _limits(strength, required * still.cases, waves, sweep.highest_m, progress or Progress())
        heights[:, sweep.covered] = limits
    warnings = merge_warnings([failure], strength.warnings, still.warnings, sweep.warnings)
    return Operability(failure, HEADINGS_DEG, sweep.speeds_kn, heights, sweep.hours, warnings)


def _limits(
    strength: Resistance, still: Floats, waves: Floats, highest_m: Floats, progress: Progress
) -> Floats:
    """By bisection in all cells at once. No result is above the true one."""
    low = np.zeros(waves.shape[:2])
    for halving in range(1, _HALVINGS + 1):
        progress.report(halving / _HALVINGS)
        trial = low + HIGHEST_SEA_M / 2**halving
        heights = np.minimum(trial[..., None], highest_m)
        carried = strength.carries(combine(still, heights[..., None, None] * waves))
        low = np.where(carried.reshape(*low.shape, -1).all(axis=-1), trial, low)
    return np.where(low == HIGHEST_SEA_M * (1 - 0.5**_HALVINGS), HIGHEST_SEA_M, low)
