"""The search: estimate, solve, try the answer in the real checks, and correct the estimate by the result."""

from __future__ import annotations

from collections.abc import Collection
from typing import NamedTuple

from hullgui.assessment.strengthening.choices import Picks
from hullgui.assessment.strengthening.demands import Demands, Usages
from hullgui.assessment.strengthening.estimate import MarginEstimate, estimate_margins, margins_of
from hullgui.assessment.strengthening.programme import FEW_CHOICES, SteelProgramme, lighter_neighbours
from hullgui.runtime.progress import Progress
from hullgui.runtime.stages import Stage

_RELUCTANCE = (0.0, 0.0, 0.03, 0.1, 0.3, 0.9, 3.0, 3.0)
"""By the number of failures in a row. Ever shorter moves end at a design that passes."""
_MOST_ROUNDS = 6


class _Effort(NamedTuple):
    """Counts, and not times, so that every run gives the same answer."""

    rounds: int
    solves: int
    branches: int
    neighbours: int
    least_gain: float
    """The share of the added weight that is worth another solve."""


_THOROUGH, _BRISK = _Effort(4, 12, 80, 25, 0.0), _Effort(2, 8, 20, 4, 0.005)


class DesignTrial(NamedTuple):
    """A design as the real checks find it. Of two, the lesser is the better."""

    shortfall: float
    """The sum of the shares by which capacities fall short, so zero if it passes."""
    added_t_m: float
    picks: Picks


class LeastSteelSearch:
    """Finds the lightest design that meets all demands or, failing that, the one that comes nearest."""

    def __init__(self, demands: Demands, progress: Progress) -> None:
        self._demands, self._progress = demands, progress
        self._space, self._choices = demands.space, demands.space.choices
        self._effort = _THOROUGH if len(self._choices) <= FEW_CHOICES else _BRISK
        self._usages: dict[Picks, Usages] = {}
        self._trials: dict[Picks, DesignTrial] = {}

    @property
    def best(self) -> DesignTrial:
        return min(self._trials.values())

    def run(self) -> DesignTrial:
        if not self._try((0,) * len(self._choices)).shortfall or not self._choices:
            return self.best
        done, estimate = 0.0, None
        for number in range(1, _MOST_ROUNDS + 1):
            start, end = self.best, done + (1 - done) / 2
            stage = Stage(self._progress, done, (done + 2 * end) / 3)
            earlier = estimate if self._effort is _BRISK and not start.shortfall else None
            estimate = estimate_margins(self._demands, start.picks, self._real_usages, stage, earlier)
            self._descend(estimate, start)
            self._progress.report(done := end)
            if not self.best.shortfall and number > 1:
                self._trim(estimate)
            if self.best.shortfall > 0.99 * start.shortfall > 0 and number > 1:
                break
            if not self.best.shortfall and (self.best == start or number >= self._effort.rounds):
                break
        return self.best

    def _real_usages(self, picks: Picks, sources: Collection[str | int]) -> Usages:
        self._progress.check()
        return self._usages.get(picks) or self._demands.usages(picks, sources)

    def _try(self, picks: Picks) -> DesignTrial:
        if picks not in self._trials:
            usages = self._usages[picks] = self._real_usages(picks, self._demands.sources)
            shortfall = sum(1 - 1 / usage for usage in usages.values() if usage > 1)
            self._trials[picks] = DesignTrial(shortfall, self._space.weight_t_m(picks), picks)
        return self._trials[picks]

    def _descend(self, estimate: MarginEstimate, trial: DesignTrial) -> None:
        """Solve again from each design that was tried, since the estimate is exact there."""
        failures, shortfalls = 0, 0
        for _ in range(self._effort.solves):
            self._progress.check()
            programme = SteelProgramme(
                self._choices,
                estimate.effects_from(trial.picks),
                margins_of(self._usages[trial.picks], estimate.demands),
                trial.picks,
                _RELUCTANCE[min(failures, len(_RELUCTANCE) - 1)],
            )
            failed = {each.picks for each in self._trials.values() if each.shortfall}
            picks, best = programme.lightest(failed, self._effort.branches), self.best
            if picks is None and best.shortfall and shortfalls < 2:
                picks, shortfalls = programme.lightest((), 1, may_fall_short=True), shortfalls + 1
            worthwhile = best.added_t_m * (1 - self._effort.least_gain)
            if picks is None or (not best.shortfall and self._space.weight_t_m(picks) >= worthwhile):
                return
            trial = self._try(picks)
            failures = failures + 1 if trial.shortfall else 0

    def _trim(self, estimate: MarginEstimate) -> None:
        """Try lighter neighbours of the best design, until several in a row have failed."""
        start = None
        while start != (start := self.best.picks):
            margins = margins_of(self._usages[start], estimate.demands)
            found = lighter_neighbours(self._choices, estimate.effects_from(start), margins, start)
            for picks in [each for each in found if each not in self._trials][: self._effort.neighbours]:
                if not self._try(picks).shortfall:
                    break
