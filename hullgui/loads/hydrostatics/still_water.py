"""The still-water loads at a section."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from hullgui.loads.hydrostatics.flotation import Afloat, Flotation
from hullgui.loads.hydrostatics.weights import Loading
from hullgui.loads.particulars import GRAVITY
from hullgui.loads.rule_loads import RuleLoads
from hullgui.runtime.arrays import Floats
from hullgui.runtime.warnings import Level, ResultWarning, Warnings, caution, info, merge_warnings

Source = Literal["typed", "weights", "rule"]
_NOTABLE_MOMENT = 1e-3
"""Of her weight times her length, which is less than a tenth of a rule wave moment."""


@dataclass(frozen=True, eq=False)
class StillWater:
    """The loads at one section, and where they come from."""

    source: Source
    cases: Floats
    """[case, component] in the section's axes: one, the rule's two, or none if she is lost."""
    warnings: Warnings = ()
    flotation: Flotation | None = None
    """None when the loads are typed in."""
    x_m: float = np.nan

    @property
    def loss(self) -> ResultWarning | None:
        """Why she does not float, if she does not."""
        return self.flotation.loss if self.flotation else None

    def nearby(self, reach_m: float) -> tuple[Floats, Floats]:
        """Places within this distance of the section, and the loads [place, case, component] there.

        There are none unless the loads were calculated along the ship.
        """
        afloat = self.flotation.afloat if self.flotation else None
        if afloat is None:
            return np.empty(0), np.empty((0, *self.cases.shape))
        places = np.unique(afloat.x_m.clip(self.x_m - reach_m, self.x_m + reach_m))
        there = np.array([afloat.loads_at(x) for x in places])
        return places, self.cases + (there - afloat.loads_at(self.x_m))[:, None]


def still_water_at(
    x_m: float, solved: Flotation, loading: Loading, rule: RuleLoads | None, is_flooded: bool
) -> StillWater:
    """The loads of the floating ship at x. `rule` adds its two moments, for a loading without weights."""
    source: Source = "rule" if rule else "weights"
    if solved.afloat is None:
        return StillWater(source, np.empty((0, 4)), merge_warnings([solved.loss]), solved, x_m)
    added = (rule.still_water_hogging_MNm, -rule.still_water_sagging_MNm) if rule else (0.0,)
    cases = np.array([solved.afloat.loads_at(x_m, moment) for moment in added])
    warnings = merge_warnings(
        _warnings(x_m, solved.afloat, loading, is_flooded), rule.warnings if rule else ()
    )
    return StillWater(source, cases, warnings, solved, x_m)


def _warnings(x_m: float, afloat: Afloat, loading: Loading, is_flooded: bool) -> Iterator[ResultWarning]:
    if afloat.freeboard_m < 0:
        yield caution("deck-edge-immersed")
    if not loading.weights:
        yield info("no-weights")
    if loading.assumes_centre_of_gravity and (afloat.heel_deg or is_flooded):
        yield info("centre-of-gravity-assumed", z_m=afloat.centre_of_gravity_m[2])
    peak = int(np.argmax(np.abs(afloat.moment_MNm)))
    largest, here = abs(float(afloat.moment_MNm[peak])), abs(np.interp(x_m, afloat.x_m, afloat.moment_MNm))
    if largest > 1.1 * here:
        place = float(afloat.x_m[peak])
        larger = caution(
            "moment-larger-elsewhere", moment_MNm=largest, x_m=place, is_added=not loading.weights
        )
        notable = _NOTABLE_MOMENT * afloat.displacement_t * GRAVITY / 1000 * np.ptp(afloat.x_m)
        yield larger if largest - here > notable else replace(larger, level=Level.INFO)
