"""What Strengthen finds. Light to import."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal, NamedTuple

from hullgui.assessment.checks.results import ShipChecks
from hullgui.model.fabrication import Member
from hullgui.model.project import Project
from hullgui.runtime.warnings import Warnings, merge_warnings

StrengthenOutcome = Literal["passes", "strengthened", "partly", "blocked"]


class MemberChange(NamedTuple):
    """A plate's thickness in millimetres, or the name of a row's profile, before and after."""

    member: Member
    before: float | str
    after: float | str
    added_t_m: float
    """With its mirror image."""


class FactorChange(NamedTuple):
    """The verdict's safety factor after one damage, or intact for None. A factor is None if there is none."""

    damage: str | None
    before: float | None
    after: float | None
    warnings_before: Warnings
    warnings_after: Warnings


@dataclass(frozen=True, eq=False)
class Strengthening:
    """The steel to add to one section, with the full checks of the ship before and after."""

    baseline: Project
    project: Project
    """With the changes. It is the baseline if there are none."""
    section: str | None
    changes: tuple[MemberChange, ...]
    baseline_t_m: float
    """The weight of the section's plates and stiffeners as drawn."""
    before: ShipChecks
    after: ShipChecks
    safety_factor: float | None
    """The one asked for, if any."""
    factors: tuple[FactorChange, ...]
    obstacles: Warnings
    """A danger for each thing that stands in the way."""
    falls_short: bool
    """Whether one of them lies in this section itself."""
    qualifications: Warnings
    """The warnings of the checks and verdicts after the changes."""

    @property
    def outcome(self) -> StrengthenOutcome:
        """With "partly" this section is mended, and something else stands in the way."""
        if self.obstacles:
            return "partly" if self.changes else "blocked"
        return "strengthened" if self.changes else "passes"

    @property
    def added_t_m(self) -> float:
        return sum((change.added_t_m for change in self.changes), 0.0)

    @property
    def added_percent(self) -> float:
        return 100 * self.added_t_m / self.baseline_t_m

    @property
    def warnings(self) -> Warnings:
        return merge_warnings(self.obstacles, self.qualifications)
