"""The result of a voyage study."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

from hullgui.assessment.reliability.results import LimitStateResult
from hullgui.assessment.reliability.voyage.known_casualty import WayToBreak
from hullgui.assessment.reliability.voyage.random_damage import AccidentRisk
from hullgui.assessment.reliability.voyage.variables import LeadingLoad
from hullgui.assessment.ship.casualty import Casualty
from hullgui.probability.estimate import Estimate
from hullgui.runtime.arrays import Floats


class Sweep(NamedTuple):
    """The probabilities of both ships as one thing is varied. NaN where there is no answer."""

    values: Floats
    damaged: Floats
    intact: Floats


@dataclass(frozen=True, eq=False, kw_only=True)
class VoyageResult(LimitStateResult):
    """The probability that the damaged ship is lost on the voyage, beside that of the intact ship.

    With random damage, the casualty, its cases and the design point are those of a typical bad accident.
    """

    hours: float
    condition: str | None
    casualty: Casualty
    flooded_names: tuple[str, ...]
    cases: Mapping[LeadingLoad, WayToBreak]
    """The likeliest first."""
    system_factor: float
    """By which all stations and load cases together are more of a hazard than the likeliest alone."""
    intact: Estimate
    intact_cases: Mapping[LeadingLoad, WayToBreak]
    along: Sweep | None
    """Over x, m, by FORM at each station alone. None if one section is studied."""
    by_days: Sweep | None
    by_height: Sweep | None
    """Over the highest significant wave height, m. Both are None if the user gave the wave loads."""
    accidents: AccidentRisk | None
    """None unless the damage is random."""

    @property
    def likeliest(self) -> WayToBreak:
        return next(iter(self.cases.values()))
