"""The still-water loads at the section, from the best data that the project has."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from hullgui.loads.hydrostatics.flotation import Afloat, Flotation, solve_flotation
from hullgui.loads.hydrostatics.weights import assumes_centre_of_gravity
from hullgui.loads.particulars import loads_of
from hullgui.loads.plausibility import weights_doubt
from hullgui.loads.rule_loads import rule_loads
from hullgui.model.project import Project
from hullgui.runtime.arrays import Floats
from hullgui.runtime.quantities import quantity

SOURCE_LABELS = {
    "typed": "typed in",
    "weights": "from the weights",
    "rule": "rule values, plus the change by flooding",
}


@dataclass(frozen=True, eq=False)
class StillWater:
    source: Literal["typed", "weights", "rule"]
    cases: Floats
    """[case, component] in the section's axes: one, the rule's two, or none if she is lost."""
    flotation: Flotation | None
    """None when the loads are typed in."""
    notes: tuple[str, ...] = ()

    @property
    def lost(self) -> str:
        """Why she does not float, or nothing if she does."""
        return self.flotation.message if self.flotation else ""

    def nearby(self, reach_m: float) -> tuple[Floats, Floats]:
        """Places within this distance of the section, and the loads [place, case, component] there.

        There are none unless the loads were calculated along the ship.
        """
        afloat = self.flotation.afloat if self.flotation else None
        if afloat is None:
            return np.empty(0), np.empty((0, *self.cases.shape))
        places = np.unique(afloat.x_m.clip(afloat.section_x_m - reach_m, afloat.section_x_m + reach_m))
        there = np.array([replace(afloat, section_x_m=x).at_section() for x in places])
        return places, self.cases + (there - afloat.at_section())[:, None]


def still_water(project: Project, flooded: bool = True) -> StillWater:
    """Typed-in loads if there are any, else those of the weights, else the rule's with flooding added."""
    loads = loads_of(project)
    if loads.still_water is not None:
        notes = ("The still-water loads are typed in: flooding changes nothing.",) if loads.flooded else ()
        return StillWater("typed", np.array([[value for _, value in loads.still_water]]), None, notes)
    solved = solve_flotation(project, flooded)
    source: Literal["weights", "rule"] = "weights" if loads.weights else "rule"
    if solved.afloat is None:
        return StillWater(source, np.empty((0, 4)), solved)
    added = [0.0]
    if not loads.weights:
        rule = rule_loads(project)
        added = [rule.still_water_hogging_MNm, -rule.still_water_sagging_MNm]
    cases = np.array([solved.afloat.at_section(moment) for moment in added])
    return StillWater(source, cases, solved, tuple(_notes(project, solved.afloat, flooded)))


def _notes(project: Project, afloat: Afloat, flooded: bool) -> Iterator[str]:
    loads = loads_of(project)
    if doubt := weights_doubt(project):
        yield doubt.note
    if afloat.freeboard_m < 0:
        yield "The deck's edge is under water: any opening in the deck floods her further than is shown."
    if not loads.weights:
        yield "No weights are given: the rule's still-water moments are used, plus the change by flooding."
    if assumes_centre_of_gravity(loads) and (afloat.heel_deg or (flooded and loads.flooded)):
        height = quantity(afloat.centre_of_gravity_m[2], "m", 3)
        yield f"Heel and stability rest on an assumed centre of gravity, {height} above the baseline."
    largest = int(np.argmax(np.abs(afloat.moment_MNm)))
    here = abs(np.interp(afloat.section_x_m, afloat.x_m, afloat.moment_MNm))
    if abs(afloat.moment_MNm[largest]) > 1.1 * here:
        moment, x = quantity(abs(afloat.moment_MNm[largest]), "MN·m"), quantity(afloat.x_m[largest], "m", 3)
        subject = "The still-water moment" if loads.weights else "The moment that flooding adds"
        yield f"{subject} is larger away from the section: {moment} at x = {x}."
