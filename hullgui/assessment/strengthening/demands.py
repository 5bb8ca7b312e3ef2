"""All that a design must meet, as usages that the search can tell apart."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from hullgui.assessment.checks.buckling.checks import buckling_checks
from hullgui.assessment.checks.buckling.under_loads import girder_stresses
from hullgui.assessment.checks.design_loads import design_loads
from hullgui.assessment.checks.results import MemberUsages
from hullgui.assessment.checks.section import ALL_KINDS, examine_briefly
from hullgui.assessment.checks.stresses import GirderStresses
from hullgui.assessment.ship.strength_along import strength_along
from hullgui.assessment.ship.verdict import Verdict
from hullgui.assessment.strengthening.choices import DesignSpace, Picks
from hullgui.model.fabrication import Member
from hullgui.model.method import Method
from hullgui.model.project import Project
from hullgui.runtime.arrays import Bools

BUCKLING = ("plate-buckling", "stiffener-buckling")
_BY_MEMBER = ("shear", *BUCKLING)
NO_RESULT = 1e3
"""The usage that stands for a check without a result."""
_ABOVE = 1 + 1e-9
"""The verdict wants a factor above the required one, and not equal to it."""


class Demand(NamedTuple):
    """One check of the girder or of a member, or one part of a verdict."""

    source: str | int
    """A kind of check, or the index of a verdict."""
    name: str = ""
    member: Member | None = None


Usages = dict[Demand, float]


class Demands:
    """Finds the usages of a design by the real checks, under loads that are worked out once.

    `verdicts` are those of the ship as drawn. Each must reach `safety_factor` wherever this section holds.
    """

    def __init__(
        self, space: DesignSpace, verdicts: Sequence[Verdict], safety_factor: float, method: Method
    ) -> None:
        self.space, self._loads = space, design_loads(space.project)
        self._verdicts, self._factor, self._method = verdicts, safety_factor, method
        self.sources: tuple[str | int, ...] = (*ALL_KINDS, *range(len(verdicts)))

    def usages(self, picks: Picks, sources: Collection[str | int]) -> Usages:
        """Those that come from these sources. Fewer take less time."""
        project, kinds = self.space.trial_project(picks), [kind for kind in ALL_KINDS if kind in sources]
        checks = examine_briefly(project, self.space.section, self._loads, kinds).checks
        found = {
            Demand(check.kind, check.name): NO_RESULT if check.usage is None else check.usage
            for check in checks.checks
            if check.kind not in _BY_MEMBER or check.usage is None
        }
        found.update(_of_members(checks.members))
        for index in range(len(self._verdicts)):
            if index in sources:
                found.update(self._of_verdict(project, index))
        return found

    def stresses(self, picks: Picks) -> GirderStresses:
        """The hull girder stresses of a design."""
        project = self.space.trial_project(picks)
        return girder_stresses(examine_briefly(project, self.space.section, self._loads, ()).section)

    def buckling_under(self, stresses: GirderStresses, picks: Picks) -> Usages:
        """The buckling usages of a design under the stresses of another, which takes far less time."""
        project = self.space.trial_project(picks)
        return dict(_of_members(buckling_checks(project, self._loads.rule, stresses)[1]))

    def _of_verdict(self, project: Project, index: int) -> Iterator[tuple[Demand, float]]:
        verdict = self._verdicts[index]
        assert verdict.along is not None
        stations, loads = verdict.along.stations, verdict.along.loads.combinations
        is_own = stations_of(verdict, self.space.section)
        if not is_own.any():
            return
        usage = strength_along(project, stations, verdict.casualty.damage, self._method).usage(loads)
        usage = np.nan_to_num(usage * self._factor * _ABOVE, nan=NO_RESULT, posinf=NO_RESULT)
        # Each part is helped by other members, so the highest of them all would hide what to change next.
        is_hogging, is_holed = loads[..., 0] > 0, stations.weakening > 0
        for sense, in_sense in (("hogging", is_hogging), ("sagging", ~is_hogging)):
            for place, in_place in (("at the damage", is_holed), ("elsewhere", ~is_holed)):
                worst = np.where(in_sense, usage, 0.0)[is_own & in_place].max(initial=0.0)
                yield Demand(index, f"{sense} {place}"), float(worst)


def stations_of(verdict: Verdict, section: str | None) -> Bools:
    """The stations of a verdict at which a section is drawn, or stands in for one that is not."""
    assert verdict.along is not None
    stations = verdict.along.stations
    is_own: Bools = np.array([each.section == section for each in stations.stretches])
    return is_own[stations.stretch_index]


def _of_members(kinds: Iterable[MemberUsages]) -> Iterator[tuple[Demand, float]]:
    for each in kinds:
        if each.kind in _BY_MEMBER:
            rows = int(each.row.max(initial=0)) + 2
            codes, which = np.unique(each.plate * rows + each.row + 1, return_inverse=True)
            worst = np.zeros(len(codes))
            np.maximum.at(worst, which, np.nan_to_num(each.usage, nan=NO_RESULT))
            for code, usage in zip(codes.tolist(), worst.tolist(), strict=True):
                plate, row = divmod(code, rows)
                yield Demand(each.kind, "", Member(plate, row - 1 if row else None)), usage
