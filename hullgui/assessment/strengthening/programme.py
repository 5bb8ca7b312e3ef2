"""The lightest design by the estimate, by branch and bound, and the lighter designs beside one.

HiGHS solves only the linear programmes. Its own integer search takes ten times as long here, cannot be
cancelled, and prints to the standard output.
"""

from __future__ import annotations

import heapq
from collections.abc import Collection, Sequence
from typing import NamedTuple

import numpy as np
from scipy import sparse
from scipy.optimize import Bounds, LinearConstraint, milp

from hullgui.assessment.strengthening.choices import Picks, SizeChoice
from hullgui.runtime.arrays import Bools, Floats

FEW_CHOICES = 10
"""Up to this many, the search can afford to be thorough."""
_GAP = 0.003
"""The share of the weight that is not worth another branch."""
_NEGLIGIBLE = 1e-6
_SHORTFALL_COST = 100.0
"""Of a whole unit of margin, in weights of the heaviest design."""
_PLATE_WINDOW = 4
_NEIGHBOUR_OPTIONS = 10
_HOPEFUL_MARGIN = -0.01


class _Relaxed(NamedTuple):
    """The best mixture of the allowed options, whose cost no design among them can beat."""

    cost: float
    number: int
    allowed: Bools
    shares: Floats


class SteelProgramme:
    """Chooses one option of each choice so that all estimated margins are positive.

    `effects` and `margins` are those at `start`. Each tonne moved from there costs `reluctance` tonnes more.
    """

    def __init__(
        self,
        choices: Sequence[SizeChoice],
        effects: Sequence[Floats],
        margins: Floats,
        start: Picks,
        reluctance: float,
    ) -> None:
        weights, counts = [each.added_t_m for each in choices], [len(each.options) for each in choices]
        self._owner, self._first = np.repeat(np.arange(len(choices)), counts), np.cumsum([0, *counts])[:-1]
        self._is_plate = np.repeat([each.is_plating for each in choices], counts)
        self._effects, self._margins = np.vstack(effects), margins
        heaviest, self._weights = sum(each[-1] for each in weights), np.concatenate(weights)
        moved = np.abs(self._weights - self._weights[self._first + start][self._owner])
        self._costs = 1e3 * (self._weights + reluctance * moved) / heaviest
        self._solved = 0

    def lightest(
        self, excluded: Collection[Picks], effort: int, may_fall_short: bool = False
    ) -> Picks | None:
        """The best design in about `effort` linear programmes; None if the estimate passes none.

        With `may_fall_short` it is the design that comes nearest.
        """
        self._solved, best, limit = 0, None, np.inf
        root = self._relax(np.ones(len(self._owner), dtype=bool), may_fall_short)
        waiting = [root] if root else []
        while waiting and self._solved < (effort if best else 3 * effort):
            node: _Relaxed | None = heapq.heappop(waiting)
            while node and node.cost < limit:
                parts = np.split(node.shares, self._first[1:])
                design = tuple(int(part.argmax()) for part in parts)
                if min(part.max() for part in parts) < 1 - _NEGLIGIBLE:
                    branches = self._split(node)
                elif design in excluded:
                    branches = self._without(node.allowed, design)
                else:
                    best, limit = design, node.cost * (1 - _GAP)
                    break
                children = sorted(filter(None, (self._relax(each, may_fall_short) for each in branches)))
                for child in children[1:]:
                    heapq.heappush(waiting, child)
                node = children[0] if children else None
        return best

    def _relax(self, allowed: Bools, may_fall_short: bool) -> _Relaxed | None:
        self._solved += 1
        owner, effects = self._owner[allowed], self._effects[allowed]
        starts = np.flatnonzero(np.diff(owner, prepend=-1))
        can_fail = self._margins + np.minimum.reduceat(effects, starts).sum(axis=0) < 0
        least, count = -self._margins[can_fail], len(starts)
        slacks = len(least) if may_fall_short else 0
        matrix = np.block(
            [
                [effects[:, can_fail].T, np.eye(len(least), slacks)],
                [owner == np.arange(count)[:, None], np.zeros((count, slacks))],
            ]
        )
        low, high = np.append(least, np.ones(count)), np.append(least + np.inf, np.ones(count))
        found = milp(
            np.append(self._costs[allowed], np.full(slacks, 1e3 * _SHORTFALL_COST)),
            constraints=LinearConstraint(sparse.csc_array(matrix), low, high),
            bounds=Bounds(0, np.inf),
            options={"presolve": False},
        )
        if found.x is None or found.fun is None:
            return None
        shares = np.zeros(len(allowed))
        shares[allowed] = found.x[: len(owner)]
        return _Relaxed(found.fun, self._solved, allowed, shares)

    def _split(self, node: _Relaxed) -> list[Bools]:
        """The lighter and the heavier options of the choice whose mixture is spread widest in weight."""
        owner, shares, columns = self._owner, node.shares, np.arange(len(self._owner))
        mean, middle = (np.bincount(owner, shares * each)[owner] for each in (self._weights, columns))
        spread = np.bincount(owner, shares * (np.abs(self._weights - mean) + _NEGLIGIBLE))
        is_mixed = np.maximum.reduceat(shares, self._first) < 1 - _NEGLIGIBLE
        is_own = owner == np.where(is_mixed, spread, -1).argmax()
        used = columns[is_own & (shares > 0)]
        is_heavier = columns > np.clip(middle, used[0], used[-1] - 1)
        # A plate's effects are smooth, so thicknesses far above the mixture only slow the solver.
        is_near = ~self._is_plate | (columns <= middle + _PLATE_WINDOW) | (shares > 0)
        allowed = node.allowed & (is_near | (len(self._first) <= FEW_CHOICES))
        return [allowed & ~(is_own & is_heavier), allowed & ~(is_own & ~is_heavier)]

    def _without(self, allowed: Bools, design: Picks) -> list[Bools]:
        """All the allowed designs but one: for each choice, those that first differ from it there."""
        branches, left = [], allowed.copy()
        for index, column in enumerate(self._first + design):
            others = (self._owner == index) & (np.arange(len(left)) != column)
            if (left & others).any():
                branches.append(left & (np.arange(len(left)) != column))
            left &= ~others
        return branches


def lighter_neighbours(
    choices: Sequence[SizeChoice], effects: Sequence[Floats], margins: Floats, start: Picks
) -> list[Picks]:
    """The lighter designs that differ in one or two choices and may pass.

    First come those that the estimate passes, from the lightest, and then the others, from the likeliest.
    """
    moves = [
        (index, option)
        for index, (choice, pick) in enumerate(zip(choices, start, strict=True))
        for option in range(len(choice.options))
        if 0 < abs(option - pick) <= _NEIGHBOUR_OPTIONS or option == 0 < pick
    ]
    owner = np.array([-1, *(index for index, _ in moves)])
    added = np.array([0, *(choices[i].added_t_m[o] - choices[i].added_t_m[start[i]] for i, o in moves)])
    changes = np.array([0 * margins, *(effects[index][option] for index, option in moves)])
    can_fail = margins + 2 * changes.min(axis=0) < 0
    changes, margins, ranked = changes[:, can_fail], margins[can_fail], []
    for down in np.flatnonzero(added < 0).tolist():
        others = np.flatnonzero((added + added[down] < -(_NEGLIGIBLE**2)) & (owner != owner[down]))
        worst = (margins + changes[down] + changes[others]).min(axis=1, initial=0.0)
        for other, margin in zip(others.tolist(), worst.tolist(), strict=True):
            if margin > _HOPEFUL_MARGIN:
                changed = dict(moves[each - 1] for each in (down, other) if each)
                design = tuple(changed.get(index, pick) for index, pick in enumerate(start))
                ranked.append((-margin, added[down] + added[other], design))
    return list(dict.fromkeys(design for *_, design in sorted(ranked)))
