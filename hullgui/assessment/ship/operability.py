"""The highest sea that the ship can take at every station, by heading and speed."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import reduce

import numpy as np

from hullgui.assessment.section.resistance import Resistance
from hullgui.assessment.ship.analysis import analyse_ship
from hullgui.assessment.ship.casualty import Casualty, casualty_of, ready_to_flood
from hullgui.assessment.ship.chain import StationChecks, check_stations
from hullgui.assessment.ship.flooding import Flooding
from hullgui.assessment.ship.verdict import basis_warnings
from hullgui.assessment.ship.wave_loads import raos_along, sweep_along
from hullgui.loads.combinations import combine
from hullgui.loads.waves.sea_sweep import HEADINGS_DEG, SeaSweep
from hullgui.model.damage import Damage
from hullgui.model.method import Method
from hullgui.model.project import Project
from hullgui.runtime.arrays import Bools, Floats, Ints, interpolate_rows
from hullgui.runtime.progress import Progress
from hullgui.runtime.stages import Stage
from hullgui.runtime.warnings import ResultWarning, Warnings, danger, merge_warnings

SEA_STATE_TOPS_M = (0.0, 0.1, 0.5, 1.25, 2.5, 4.0, 6.0, 9.0, 14.0)
"""The significant heights at which WMO sea states 0 to 8 end. State 9 has no end."""
HIGHEST_SEA_M = 17.0
"""The top of the North Atlantic table. A limit of this height means that no sea up to it breaks her."""
_HALVINGS = 10
_SCREEN_MARGIN = 1.05
"""On the largest wave loads of a cell, since a damaged section's curve need not be quite convex."""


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
    method: Method | None = None,
    progress: Progress | None = None,
    flood: Flooding = "saved",
) -> Operability:
    """Find the limits, each of which holds at every period at which waves of that height can stand."""
    project = ready_to_flood(project, flood)
    casualty = casualty_of(project, damage, flood)
    states = [casualty]
    if casualty.lesser and flood == "saved":  # Like the verdict, it takes no credit for assumed flooding.
        floodings = casualty.flooded, *(each.flooded for each in casualty.lesser)
        states = [casualty.with_only(each) for each in floodings]
    charts, progress = [], progress or Progress()
    for done, state in enumerate(states):
        stage = Stage(progress, done / len(states), (done + 1) / len(states))
        charts.append(_chart_of(project, state, method or Method(), stage))
        if charts[-1].failure:
            return charts[-1]
    lowest = np.min([each.height_m for each in charts], axis=0)
    return replace(charts[0], height_m=lowest, warnings=merge_warnings(*(each.warnings for each in charts)))


def _chart_of(project: Project, casualty: Casualty, method: Method, progress: Progress) -> Operability:
    ship = analyse_ship(project)
    along, sweep = check_stations(project, casualty, method), sweep_along(ship, casualty.flooded)
    heights = np.full((len(sweep.speeds_kn), len(HEADINGS_DEG)), np.nan)
    failure = along.loads.loss or along.strength.failure
    curves = [each.curve for part in along.strength.sections for each in (part.intact, part.damaged) if each]
    if not failure and not all(curve.converged.all() for curve in curves):
        failure = danger("chart-without-strength")
    if not failure and not ship.stability(casualty.flooded).passes:
        failure = danger("chart-without-stability")
    if not failure:
        required = ship.loads.verdict.required_safety_factor
        heights[:, sweep.covered] = _limits(
            along, sweep, raos_along(ship, casualty.flooded).x_m, required, progress
        )
    warnings = merge_warnings([failure], basis_warnings(project, casualty, along), sweep.warnings)
    return Operability(failure, HEADINGS_DEG, sweep.speeds_kn, heights, sweep.hours, warnings)


def _limits(
    along: StationChecks, sweep: SeaSweep, sweep_x_m: Floats, required: float, progress: Progress
) -> Floats:
    """[speed, heading]. The weakest station goes first, so the others have few limits to lower."""
    cells = sweep.loads.reshape(len(sweep_x_m), -1, *sweep.loads.shape[3:])
    envelopes = reduce(np.maximum, np.moveaxis(cells, -2, 0))
    limits = np.full(cells.shape[1], HIGHEST_SEA_M)
    for done, station in enumerate(np.argsort(along.safety_factors).tolist()):
        progress.report(done / len(along.stations))
        if strength := along.strength.resistance_at(station):
            trial = _StationTrial(
                strength,
                required * along.loads.still_water[station],
                sweep.highest_m,
                along.loads.waves.vertical_factors,
            )
            x_m = along.stations.x_m[[station]]
            (envelope,) = required * interpolate_rows(x_m, sweep_x_m, envelopes)
            if len(doubtful := trial.doubtful(envelope, limits)):
                near = np.searchsorted(sweep_x_m, x_m).clip(1, len(sweep_x_m) - 1) + np.array([-1, 0])
                (waves,) = required * interpolate_rows(x_m, sweep_x_m[near], cells[near[:, None], doubtful])
                limits[doubtful] = trial.lower(waves, limits[doubtful])
    return limits.reshape(sweep.loads.shape[1:3])


@dataclass(frozen=True, eq=False)
class _StationTrial:
    """One station in the seas of the chart. All loads include the required safety factor."""

    strength: Resistance
    still_water: Floats
    highest_m: Floats
    vertical_factors: tuple[float, float]

    def doubtful(self, envelope: Floats, limits: Floats) -> Ints:
        """The cells in which it may fail at their limits. `envelope` is [cell, period, component]."""
        largest = (envelope.T * np.minimum(limits, self.highest_m[:, None])).max(axis=1).T
        return np.flatnonzero(~self._carries(_SCREEN_MARGIN * largest) & (limits > 0))

    def lower(self, waves: Floats, limits: Floats) -> Floats:
        """The limits, lowered by bisection where this station fails at them. None is above the true one.

        `waves` is [cell, period, case, component], for Hs = 1 m.
        """
        failing = np.flatnonzero(~self._carries(self._in_seas(waves, limits)))
        waves, low = waves[failing], np.zeros(len(failing))
        for halving in range(1, _HALVINGS + 1 if len(failing) else 0):
            trial = low + HIGHEST_SEA_M / 2**halving
            low = np.where(self._carries(self._in_seas(waves, trial)), trial, low)
        lowered = limits.copy()
        lowered[failing] = np.minimum(low, limits[failing])
        return lowered

    def _in_seas(self, waves: Floats, heights_m: Floats) -> Floats:
        return waves * np.minimum(heights_m[:, None], self.highest_m)[..., None, None]

    def _carries(self, waves: Floats) -> Bools:
        """For each cell, whether all of its waves [cell, ..., component] are carried."""
        carried = self.strength.carries(combine(self.still_water, waves, self.vertical_factors))
        return np.asarray(carried.all(axis=tuple(range(1, carried.ndim))))
