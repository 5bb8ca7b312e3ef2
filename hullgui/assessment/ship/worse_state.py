"""Which state governs the verdict, where some of her flooding is only assumed."""

from __future__ import annotations

import math
from collections.abc import Sequence

from hullgui.assessment.ship.judgement import Verdict
from hullgui.runtime.warnings import Level, Warnings, caution, info, merge_warnings

_OF_THE_GOVERNING_PLACE = ("assumed-section-governs", "fails-by-torque-alone")
"""Cautions that would mislead beside the figure of another state."""


def fading_shares(whole: Verdict, lesser: Sequence[Verdict], weights: Sequence[float]) -> list[float]:
    """What counts of each lesser state's loads, so that the figure makes no step as a sill goes under water.

    The usage of the wholly flooded ship is raised by each state's excess over it, times that state's weight.
    """
    base, *usages = (1 / each.safety_factor if each.safety_factor else 0.0 for each in (whole, *lesser))
    most = base + sum(weight * max(usage - base, 0) for weight, usage in zip(weights, usages, strict=True))
    return [most / usage if whole.safety_factor and usage > most + 1e-9 else 1.0 for usage in usages]


def choose_state(
    whole: Verdict, lesser: Sequence[Verdict], as_given: bool
) -> tuple[Verdict, Verdict, Warnings]:
    """The verdict to show, the one to name beside it, and the warnings on the two together."""
    drier = min(lesser, key=_rank)
    is_worse_dry = _rank(drier) < _rank(whole)
    shown, other = (drier, whole) if is_worse_dry and not as_given else (whole, drier)
    names, factor, is_stable = names_between(shown, other), other.safety_factor, other.stability.passes
    if is_worse_dry and as_given:
        own = caution("worse-while-dry", compartments=names, factor=factor, is_stable=is_stable)
    else:
        own = info(
            "judged-dry-and-flooded",
            compartments=names,
            is_dry=shown is drier,
            factor=factor,
            is_stable=is_stable,
        )
    share = drier.along.loads.share if drier.along else 1.0
    faded = info("hole-barely-under-water", percent=100 * share) if share < 1 else None
    # She may come into the other state, so a doubt about that one still holds.
    said = {*_OF_THE_GOVERNING_PLACE, *(each.code for each in shown.warnings)}
    doubts = [each for each in other.warnings if each.level is Level.CAUTION and each.code not in said]
    return shown, other, merge_warnings([own, faded], shown.warnings, () if as_given else doubts)


def names_between(one: Verdict, other: Verdict) -> tuple[str, ...]:
    """The compartments that only the wetter of two states has flooded."""
    drier, wetter = sorted((one.flooded_names, other.flooded_names), key=len)
    return tuple(name for name in wetter if name not in drier)


def _rank(verdict: Verdict) -> tuple[int, float]:
    """The worse comes first."""
    factor = -math.inf if verdict.safety_factor is None else round(verdict.safety_factor, 9)
    return ("unsafe", "unknown", "safe").index(verdict.status), factor
