"""The probability of losing her after a random accident, sampled until its interval is narrow enough."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from hullgui.assessment.reliability.voyage.accidents import Accident, AccidentSolver, Fate
from hullgui.assessment.reliability.voyage.at_sea import ShipAtSea
from hullgui.assessment.reliability.voyage.places import Places
from hullgui.assessment.reliability.voyage.proposal import PLAIN_SHARE, AccidentProposal, Mean
from hullgui.assessment.reliability.voyage.ways import Sea
from hullgui.assessment.ship.casualty import Casualty
from hullgui.model.accidents import AccidentKind
from hullgui.runtime.progress import Progress
from hullgui.runtime.stages import Stage

MOST_ACCIDENTS = 20_000
_FEWEST_ROUNDS = {"vertical": 5, "combined": 2}
"""Each has as many accidents as the study has sampled sections. Stopping sooner would favour lucky runs."""
_LARGEST_ROUND = 2_000
_NOTABLE_SHARE = 0.05
"""Of the whole probability. If collapse may be as much, its own interval must be narrow too."""
_FOLLOWED = 100
"""Accidents that are solved again in each other sea."""
_LARGEST_TRIED = 100


class Outcome(NamedTuple):
    """One thing that can follow an accident."""

    probability: float
    interval: tuple[float, float]
    """At 95 %. If no accident had this outcome, it gives the most that could have been missed."""
    accidents: int
    """Of those sampled, which lean towards the bad ones. For a collapse, all that left her up."""


@dataclass(frozen=True)
class AccidentRisk:
    """How random accidents lose her. The four probabilities add up to the study's answer."""

    samples: int
    collapse: Outcome
    """That she floats and passes the stability screen, but breaks on the voyage."""
    fates: Mapping[Fate, Outcome]
    """That she sinks, capsizes or fails the screen."""

    @property
    def by_flooding(self) -> float:
        """The probability of any of those three."""
        return sum(each.probability for each in self.fates.values())


class RandomDamage:
    """Samples accidents as it is made. Monte Carlo draws them as they happen, others by importance."""

    def __init__(self, ship: ShipAtSea, kind: AccidentKind, progress: Progress) -> None:
        study, solver = ship.study, ship.study.solver
        self._seed, self._is_plain = solver.seed, solver.method == "monte-carlo"
        self._random = np.random.default_rng([solver.seed, 1])
        self._proposal = AccidentProposal(kind, self._is_plain, self._random)
        self._solver = AccidentSolver(ship, kind, progress)
        self.accidents: list[Accident] = []
        self._breaks, self._by_form, self._factors, self._is_lost = np.empty((4, 0))
        self.history: list[tuple[int, float, float, float]] = []
        most = solver.max_samples or MOST_ACCIDENTS
        size, done = min(study.samples, _LARGEST_ROUND), 0.0
        needed = fewest = min(_FEWEST_ROUNDS[study.moments] * size, most)
        while (count := len(self.accidents)) < needed:
            more = min(max(size, count // 4), _LARGEST_ROUND, most - count)
            reached = done + (1 - done) * more / max(needed - count + size, more)
            self._add_round(more, Stage(progress, done, reached))
            done, count = reached, count + more
            self.history.append((count, self.whole.value, *self.whole.interval))
            counts = self.collapse.interval[1] > _NOTABLE_SHARE * self.whole.value
            watched = [self.whole, self.collapse] if counts else [self.whole]
            excess = (
                max(map(width_of, watched)) / (study.interval_percent / 100)
                if self._breaks.any() or self._is_lost.any()
                else 0.0
            )
            needed = min(max(fewest, int(count * min(excess, 3) ** 2) + 1 if excess > 1 else 0), most)

    @property
    def whole(self) -> Mean:
        """The probability that she is lost in any way."""
        return self._proposal.mean(self._breaks + self._is_lost)

    @property
    def collapse(self) -> Mean:
        return self._proposal.mean(self._breaks)

    @property
    def collapse_by_form(self) -> float:
        """With each accident's likeliest way alone."""
        return self._proposal.mean(self._by_form * self._factors).value

    def loose_shares(self) -> tuple[float, float]:
        """Of the accidents, those that leave her up with parts cut loose; and their share of the answer."""
        is_parted, whole = np.array([float(each.is_parted) for each in self.accidents]), self.whole.value
        added = self._proposal.mean(self._breaks * is_parted).value
        return self._proposal.mean(is_parted).value, min(added / whole, 1.0) if whole else 0.0

    def share_of(self, is_counted: Callable[[Casualty], bool]) -> float:
        """The share of all accidents whose casualty is of some kind."""
        return self._proposal.mean(np.array([float(is_counted(a.casualty)) for a in self.accidents])).value

    def misses_fatal_flooding(self) -> bool:
        """Whether flooding loses her in no sampled accident, but does in one of the greatest size."""
        if self._is_lost.any():
            return False
        return self._solver.can_flood_fatally(self._proposal.largest(_LARGEST_TRIED))

    def risk(self) -> AccidentRisk:
        fates, count = np.array([each.fate for each in self.accidents]), len(self.accidents)
        unseen = min(3 / (count if self._is_plain else PLAIN_SHARE * count), 1.0)

        def outcome(fate: Fate) -> Outcome:
            mean, seen = self._proposal.mean((fates == fate).astype(float)), int((fates == fate).sum())
            return Outcome(mean.value, mean.interval if seen else (0.0, unseen), seen)

        collapse = Outcome(self.collapse.value, self.collapse.interval, int((fates == Fate.STAYS_UP).sum()))
        return AccidentRisk(count, collapse, {fate: outcome(fate) for fate in reversed(Fate) if fate})

    def typical(self) -> tuple[Accident, Places] | None:
        """A middling accident of those that break her, with its stations; None if she never stays up."""
        rows = np.flatnonzero(self._is_lost == 0)
        if not len(rows):
            return None
        rows = rows[self._by_form[rows].argsort()]
        added = np.cumsum((self._proposal.weights * self._by_form)[rows])
        accident = self.accidents[rows[np.searchsorted(added, added[-1] / 2)]]
        return accident, self._solver.places(*self._solver.in_full([accident], Progress()))

    def collapse_in(self, sea: Sea) -> float:
        """Roughly, from some of the accidents. Every sea takes the same, so that a curve is smooth."""
        weights = self._proposal.weights * (1 - self._is_lost)
        added = weights * self._by_form
        shares = weights / weights.sum() + added / max(added.sum(), 1e-300)
        shares /= shares.sum()
        marks = (np.arange(_FOLLOWED) + 0.5) / _FOLLOWED
        order = self._by_form.argsort()
        rows, times = np.unique(order[np.searchsorted(shares[order].cumsum(), marks)], return_counts=True)
        random = np.random.default_rng(self._seed)
        chances = self._solver.chances([self.accidents[row] for row in rows], sea, random).sampled
        return float(chances @ (times * weights[rows] / shares[rows])) / _FOLLOWED

    def _add_round(self, count: int, progress: Progress) -> None:
        so_far = self._proposal.mean(self._by_form).value
        uniform = self._proposal.draw(count, (self._by_form, self._is_lost))
        weights = self._proposal.weights
        own = weights[-count:] / weights[-count:].mean()
        accidents, chances, factors = self._solver.solve(uniform, own, so_far, self._random, progress)
        self.accidents += accidents
        self._factors = np.append(self._factors, factors)
        self._breaks = np.append(self._breaks, chances.sampled * factors)
        self._by_form = np.append(self._by_form, chances.by_form)
        self._is_lost = np.append(self._is_lost, [each.fate is not Fate.STAYS_UP for each in accidents])


def width_of(mean: Mean) -> float:
    """How far the interval reaches from the probability, as a share of it."""
    low, high = mean.interval
    return max(high / mean.value - 1, 1 - low / mean.value) if mean.value else np.inf
