"""An estimate of every margin near one design, as a sum of what each choice does to it.

A margin is zero at a usage of 1, and positive below. What a member's own size does to its buckling is
tabulated for every option under the design's stresses. All else is found by trying a few options in the real
checks, and is taken as linear in the weight between and beyond those.
"""

from __future__ import annotations

from collections.abc import Callable, Collection, Sequence
from typing import NamedTuple

import numpy as np

from hullgui.assessment.strengthening.choices import Picks, SizeChoice
from hullgui.assessment.strengthening.demands import BUCKLING, Demand, Demands, Usages
from hullgui.model.fabrication import Member
from hullgui.runtime.arrays import Bools, Floats
from hullgui.runtime.progress import Progress

_LEAST_USAGE, _MOST_BUCKLING_USAGE = 0.3, 5.0
"""Beyond them a usage tells nothing of what happens near 1."""
_FAR_FROM_LIMIT = 0.9
"""A slow check with a usage below this is not tried for each choice."""
_PROBES = 36
"""Options to try in the real checks, shared among the choices. Each has one at least."""
_MOST_PROBES_EACH = 6
_TABULATED_STEPS = (1, 2, 3, 4, 6, 8, 11, 15, 20, 28, 40, 60, 100, 200)
_CLEARLY_HEAVIER = 3
"""Options up. The very next profile may differ in shape more than in weight."""


class MarginEstimate(NamedTuple):
    """What each option does to each demand's margin."""

    demands: tuple[Demand, ...]
    effects: tuple[Floats, ...]
    """For each choice: [option, demand]. Only differences between options have a meaning."""
    beyond_own: tuple[Floats, ...]
    """The part of those that was found in the real checks."""
    sources: set[str | int]
    """Those that were tried for it."""

    def effects_from(self, picks: Picks) -> list[Floats]:
        """The same, as changes from one design."""
        return [table - table[pick] for table, pick in zip(self.effects, picks, strict=True)]


def margins_of(usages: Usages, demands: Sequence[Demand]) -> Floats:
    """A girder's capacity grows evenly with its steel, while a member's is multiplied by its stress."""
    usage = np.maximum([usages.get(demand, 0.0) for demand in demands], _LEAST_USAGE)
    is_member = [demand.source in BUCKLING for demand in demands]
    margins: Floats = np.where(is_member, -np.log(np.minimum(usage, _MOST_BUCKLING_USAGE)), 1 / usage - 1)
    return margins


def estimate_margins(
    demands: Demands,
    picks: Picks,
    usages_of: Callable[[Picks, Collection[str | int]], Usages],
    progress: Progress,
    earlier: MarginEstimate | None = None,
) -> MarginEstimate:
    """The estimate near the design `picks`. `usages_of` gives real usages, from some sources at least.

    Members that are still as drawn are not tried again if an `earlier` estimate has them.
    """
    choices, usages = demands.space.choices, usages_of(picks, demands.sources)
    listed = tuple(usages)
    sources = {demand.source for demand, usage in usages.items() if usage > _FAR_FROM_LIMIT}
    sources |= {"modulus", "inertia", "bending", "shear", *BUCKLING}
    # A member far beyond its limit is mended by its own size, and its usage is too steep to extrapolate.
    is_tried = np.array([d.source in sources and (d.source not in BUCKLING or usages[d] < 2) for d in listed])
    margins, effects = margins_of(usages, listed), _own_buckling(demands, picks, listed, progress)
    count = min(max(_PROBES // len(choices), 1), _MOST_PROBES_EACH)
    kept = earlier.beyond_own if earlier and earlier.demands == listed and earlier.sources >= sources else ()
    beyond = []
    for index, (choice, table) in enumerate(zip(choices, effects, strict=True)):
        progress.report(index / len(choices))
        if kept and not picks[index]:
            beyond.append(kept[index])
            continue
        rests = {picks[index]: np.zeros(len(listed))}
        for option in _probes(choice, picks[index], count):
            found = usages_of((*picks[:index], option, *picks[index + 1 :]), sources)
            rest = margins_of(found, listed) - margins - table[option]
            rests[option] = np.where(is_tried & [demand in found for demand in listed], rest, 0.0)
        beyond.append(_through(rests, choice.added_t_m, picks[index]))
    return MarginEstimate(listed, tuple(map(np.add, effects, beyond)), tuple(beyond), sources)


def _probes(choice: SizeChoice, pick: int, count: int) -> list[int]:
    steps = (2, -2, 6, -6, 1, -1, 14, 28) if choice.is_plating else (_CLEARLY_HEAVIER, -_CLEARLY_HEAVIER)
    near = (min(max(pick + step, 0), len(choice.options) - 1) for step in (*steps, 1, -1, 2, -2, 6, 12))
    weights = choice.added_t_m
    return [option for option in dict.fromkeys(near) if weights[option] != weights[pick]][:count]


def _through(known: dict[int, Floats], weights: Floats, pick: int) -> Floats:
    """[option, demand]: straight lines through the known options, continued away from the one picked."""
    options = sorted(known)
    at, values = weights[options], np.array([known[option] for option in options])
    shares = np.array([np.interp(weights, at, unit) for unit in np.eye(len(at))]).T
    table: Floats = shares @ values
    ends = [end for end in (0, -1) if at[end] != weights[pick]]
    for end, is_beyond in ((0, weights < at[0]), (-1, weights > at[-1])) if ends else ():
        far = end if end in ends else ends[0]
        table[is_beyond] += np.outer(weights[is_beyond] - at[end], values[far] / (at[far] - weights[pick]))
    table[options] = values
    return table


def _own_buckling(
    demands: Demands, picks: Picks, listed: tuple[Demand, ...], progress: Progress
) -> list[Floats]:
    """Members hardly affect one another's buckling, so one run tries an option for all plates or all rows."""
    choices, stresses = demands.space.choices, demands.stresses(picks)
    before = margins_of(demands.buckling_under(stresses, picks), listed)
    last = np.array([len(choice.options) - 1 for choice in choices])
    is_plating = np.array([choice.is_plating for choice in choices])
    steps = [sign * step for step in _TABULATED_STEPS for sign in (1, -1)]
    runs = [(True, np.clip(np.add(picks, step), 0, last)) for step in steps]
    runs += [(False, np.minimum(option, last)) for option in range(last[~is_plating].max(initial=-1) + 1)]
    known = [{pick: np.zeros(len(listed))} for pick in picks]
    for of_plates, options in runs:
        progress.check()
        design = tuple(np.where(is_plating == of_plates, options, picks).tolist())
        if any(option not in each for option, each in zip(design, known, strict=True)):
            change = margins_of(demands.buckling_under(stresses, design), listed) - before
            for option, each in zip(design, known, strict=True):
                each.setdefault(option, change)
    return [
        _through(each, choice.added_t_m, pick) * _answers_for(demands, choice, listed)
        for each, choice, pick in zip(known, choices, picks, strict=True)
    ]


def _answers_for(demands: Demands, choice: SizeChoice, listed: tuple[Demand, ...]) -> Bools:
    """The buckling of its members, of the rows on its plates, and of plates that have only its rows."""
    plates, own = demands.space.drawn.plates, set(choice.members)
    for index in {member.plate for member in choice.members}:
        rows = {Member(index, row) for row in range(len(plates[index].stiffeners))}
        if choice.is_plating or rows <= own:
            own |= {Member(index), *rows}
    return np.array([demand.source in BUCKLING and demand.member in own for demand in listed])
