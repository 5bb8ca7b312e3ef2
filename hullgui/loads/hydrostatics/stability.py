"""The righting-lever curve, and the screen that says whether it leaves her enough stability."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Literal

import numpy as np

from hullgui.loads.hydrostatics.equilibrium import Heeling, Side
from hullgui.model.loads import StabilityLimits
from hullgui.rules.marpol import measure_reserve
from hullgui.runtime.arrays import Floats
from hullgui.runtime.warnings import ResultWarning, Warnings, caution, danger, info, merge_warnings

GUESS_ERROR_OVER_DEPTH = 0.1
"""How far from the truth a guessed height of the centre of gravity may well be."""


@dataclass(frozen=True)
class Criterion:
    """One demand of the stability screen. The limit is the most for the heel, and else the least."""

    name: Literal["heel", "range", "lever", "area", "ends"]
    value: float
    """In degrees for the heel and the range, metres for the lever and the ends, and m·rad for the area."""
    limit: float

    @property
    def passes(self) -> bool:
        return self.value <= self.limit if self.name == "heel" else self.value >= self.limit


@dataclass(frozen=True, eq=False)
class Stability:
    """The ship's righting levers towards her list, with free trim and shifting liquids, and their screen."""

    heels_deg: Floats = field(default_factory=lambda: np.empty(0))
    """From 0 to at least 60, towards `side`. There are none if she sinks."""
    gz_m: Floats = field(default_factory=lambda: np.empty(0))
    """Positive where it rights her."""
    side: Side = "port"
    gm_m: float | None = None
    """Upright, with the effect of free surfaces. None if she sinks."""
    heel_deg: float | None = None
    """At rest, towards `side`. None if she is lost."""
    criteria: tuple[Criterion, ...] = ()
    warnings: Warnings = ()

    @property
    def passes(self) -> bool:
        return bool(self.criteria) and all(each.passes for each in self.criteria)

    @property
    def lolls(self) -> bool:
        """Whether she floats, but is unstable upright."""
        return self.heel_deg is not None and self.gm_m is not None and self.gm_m < 0


@dataclass(frozen=True)
class GuessedHeight:
    """A height of the centre of gravity that the user did not give."""

    z_m: float
    error_m: float
    """By how much an error in the guess may move the centre of gravity of the whole ship."""
    is_first_answer: bool
    """She is intact and has no weights, so the guess was made to give her a usual stability."""


@dataclass(frozen=True)
class DeckAtRest:
    """How her deck lies to the water."""

    is_edge_dry: bool
    end_freeboard_m: float
    """On the centreline, at the lower of bow and stern. Negative when the deck is immersed there."""


def screen_stability(
    heeling: Heeling, gm_m: float, deck: DeckAtRest, limits: StabilityLimits, guess: GuessedHeight | None
) -> Stability:
    """Screen the curve of a ship that rests on this side."""
    heel = abs(math.degrees(heeling.rest.heel_rad)) if heeling.rest else math.inf
    criteria = _criteria(heeling.heels_deg, heeling.gz_m, heel, deck, limits)
    failed = tuple((each.name, each.value, each.limit) for each in criteria if not each.passes)
    warnings = [info("stability-screen")]
    if failed:
        warnings.append(danger("fails-stability", criteria=failed))
    if gm_m < 0:
        warnings.append(caution("lolls", gm_m=gm_m, heel_deg=heel, side=heeling.side))
    if guess:
        warnings += check_guess(heeling, not failed, deck, limits, guess)
    return Stability(
        heeling.heels_deg, heeling.gz_m, heeling.side, gm_m, heel, criteria, merge_warnings(warnings)
    )


def check_guess(
    heeling: Heeling, passes: bool, deck: DeckAtRest, limits: StabilityLimits, guess: GuessedHeight
) -> Iterator[ResultWarning]:
    """Say that the centre of gravity is guessed, as a caution if a likely error would turn the outcome."""
    heels, rise = heeling.heels_deg, guess.error_m if passes else -guess.error_m
    gz = heeling.gz_m - rise * np.sin(np.radians(heels))
    would_pass = False
    if len(righting := np.flatnonzero(gz[1:] > 0)):
        pair = [righting[0], righting[0] + 1]
        rest = float(np.interp(0.0, gz[pair], heels[pair]))
        would_pass = all(each.passes for each in _criteria(heels, gz, rest, deck, limits))
    if would_pass != passes and not (passes and guess.is_first_answer):
        yield caution("guessed-height-decides", z_m=guess.z_m, error_m=guess.error_m, passes=passes)
    else:
        yield info("centre-of-gravity-assumed", z_m=guess.z_m)


def _criteria(
    heels_deg: Floats, gz_m: Floats, rest_deg: float, deck: DeckAtRest, limits: StabilityLimits
) -> tuple[Criterion, ...]:
    reserve = measure_reserve(heels_deg, gz_m, rest_deg, limits.range_deg)
    most = max(limits.heel_deg, limits.heel_with_dry_deck_deg) if deck.is_edge_dry else limits.heel_deg
    return (
        Criterion("heel", rest_deg, most),
        Criterion("range", reserve.range_deg, limits.range_deg),
        Criterion("lever", reserve.lever_m, limits.lever_m),
        Criterion("area", reserve.area_m_rad, limits.area_m_rad),
        # The levers count on a watertight deck, which is not to be trusted once a whole end is under water.
        Criterion("ends", deck.end_freeboard_m, 0.0),
    )
