"""What all the casualties of one study share: her waves, her steel and the variables."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from hullgui.assessment.reliability.results import NoAnswer
from hullgui.assessment.reliability.section_alone import section_alone
from hullgui.assessment.reliability.voyage.places import Places, one_place, places_along
from hullgui.assessment.reliability.voyage.problem import way_problem
from hullgui.assessment.reliability.voyage.steel import (
    DIRECTIONS_DEG,
    PORT,
    SAGGING,
    SHEAR,
    TORQUE,
    SteelScatter,
    sample_steel,
)
from hullgui.assessment.reliability.voyage.system import SeriesSystem
from hullgui.assessment.reliability.voyage.variables import (
    OTHER_SENSE,
    axes_of,
    components_of,
    name_of,
    typed_names,
)
from hullgui.assessment.reliability.voyage.waves import voyage_of, wave_statistics
from hullgui.assessment.reliability.voyage.ways import WayFinder, Ways
from hullgui.assessment.section.resistance import resistance_of
from hullgui.assessment.ship.analysis import INTACT, analyse_ship
from hullgui.assessment.ship.casualty import Casualty
from hullgui.assessment.ship.girders import section_girder
from hullgui.assessment.ship.stations import place_stations
from hullgui.assessment.ship.strength_along import strength_along
from hullgui.assessment.ship.stretches import section_name_for, sections_along
from hullgui.assessment.ship.wave_loads import RepresentativeFloodings, hogging_and_sagging_factors
from hullgui.loads.particulars import lacking_particulars
from hullgui.model.capacity import Capacity
from hullgui.model.method import Method
from hullgui.model.project import Project
from hullgui.model.studies import VoyageStudy
from hullgui.probability.marginals import Marginal
from hullgui.probability.problem import ReliabilityProblem
from hullgui.runtime.arrays import Floats
from hullgui.runtime.progress import Progress
from hullgui.runtime.stages import equal_stage, unreported
from hullgui.runtime.warnings import danger

_FURTHER_SAMPLES = 60
"""Of each section but that at the hole. Only a mean and a standard deviation are taken from them."""
_COLUMNS = {"v": SAGGING, "h": PORT, "t": TORQUE, "f": SHEAR}


class Variables(NamedTuple):
    """The variables of the damaged ship, or of the intact one."""

    study: VoyageStudy
    given: Mapping[str, Marginal]
    """The model factors, and whatever the user gave in place of a computed variable."""
    strengths: Mapping[str, Floats]
    system: SeriesSystem


class ShipAtSea:
    """The ship on her voyage, ready for any casualty. Making one samples her steel."""

    def __init__(
        self,
        project: Project,
        study: VoyageStudy,
        given: Mapping[str, Marginal],
        casualty: Casualty,
        progress: Progress,
    ) -> None:
        """`casualty` is the painted damage's, and nothing if the damage is random."""
        self.project, self.study, self.analysis = project, study, analyse_ship(project)
        self.method, self.settings = Method(curves=study.curves), project.capacity or Capacity()
        self.has_stations = not lacking_particulars(project.ship)
        self.only_m: float | None = None
        """The one place that is studied, if the user's own strengths or loads hold there alone."""
        if not self.has_stations:
            self.only_m = np.nan
        elif typed_names(study):
            self.only_m = sum(self.analysis.damage_extent(casualty.damage)) / 2
        self._hole = section_name_for(project, casualty.damage) if self.has_stations else None
        self._scatters = self._sample_sections(given, casualty, progress)
        self._progress, self._finders = unreported(progress), dict[frozenset[int], WayFinder]()
        self._few = (
            RepresentativeFloodings(self.analysis) if study.random_damage and self.has_stations else None
        )
        self._vertical_factors = (
            hogging_and_sagging_factors(self.analysis) if self.has_stations else (1.0, 1.0)
        )
        factors = {name: each for name, each in given.items() if name.startswith("k_")}
        typed = {name: given[name] for name in typed_names(study)}
        self.damaged = self._variables(study, factors | typed, casualty.damage is not None)
        # The user's strengths and still-water loads are those of the damaged ship.
        waves_typed = {name: each for name, each in typed.items() if not name.endswith(("u", "sw"))}
        lost = typed.keys() - waves_typed.keys()
        pairs = [pair for pair in study.correlations if lost.isdisjoint(pair[:2])]
        self.intact = self._variables(study.replace(correlations=pairs), factors | waves_typed, False)

    def finder(self, flooded: frozenset[int]) -> WayFinder:
        """It finds her ways to break in the wave loads of this flooding."""
        if (wet := self._waves_flooded(flooded)) not in self._finders:
            self._finders[wet] = self._make_finder(self.study, wet)
        return self._finders[wet]

    def other_finder(self, flooded: frozenset[int]) -> WayFinder | None:
        """For the sense of bending that is left out. None too if the user's own values are for one sense."""
        if self.study.bending == "worse" or typed_names(self.study):
            return None
        other = self.study.replace(bending=OTHER_SENSE[self.study.bending])
        return self._make_finder(other, self._waves_flooded(flooded))

    def _make_finder(self, study: VoyageStudy, wet: frozenset[int]) -> WayFinder:
        waves = wave_statistics(self.analysis, components_of(study), self.only_m, wet, self._progress)
        return WayFinder(study, waves, self.settings.exponents.shear_with_torsion, self._vertical_factors)

    def places(self, casualty: Casualty) -> Places:
        """Every station of a ship that floats and has a girder all along."""
        project, damage = self.project, casualty.damage
        if self.has_stations:
            stations = place_stations(project, casualty)
            still = self.analysis.still_water_along(casualty.flooded, stations.x_m).cases
            places = places_along(
                strength_along(project, stations, damage, self.method), still, self._scatters
            )
        else:
            girder = section_girder(project, None, damage, self.method)
            resistance = resistance_of(girder, project.capacity, damage.name if damage else None)
            still = self.analysis.still_water(casualty.flooded).cases
            places = one_place(np.nan, resistance, still, self._scatters[None, damage is not None])
        counted = places.capacities[:, : TORQUE if self.study.moments == "combined" else PORT]
        for column in np.flatnonzero(~(counted > 0).all(axis=0)):
            raise NoAnswer(danger("no-strength-to-study", direction=list(DIRECTIONS_DEG)[column]))
        if self.only_m is None or not self.has_stations:
            return places
        there = self.analysis.still_water_along(casualty.flooded, np.array([self.only_m])).cases
        nearest = places.rows(np.abs(places.x_m - self.only_m).argsort(kind="stable")[:1])
        return nearest._replace(x_m=np.array([self.only_m]), still_water=there)

    def problem(self, variables: Variables, way: Ways, flooded: frozenset[int]) -> ReliabilityProblem:
        """The one row of `way` as a limit state for any method."""
        voyage, power = (
            voyage_of(self.analysis, float(way.x_m[0]), self._waves_flooded(flooded)),
            self.settings.exponents.shear_with_torsion,
        )
        return way_problem(
            variables.study, way, voyage, variables.given, variables.strengths, power, self._vertical_factors
        )

    def _waves_flooded(self, flooded: frozenset[int]) -> frozenset[int]:
        """The flooding whose wave loads serve. Among random accidents a few stand for all."""
        if self.analysis.wave_theory is None:
            return INTACT
        return self._few.standing_for(flooded) if self._few else flooded

    def _variables(self, study: VoyageStudy, given: Mapping[str, Marginal], is_damaged: bool) -> Variables:
        samples = self._scatters[self._hole, is_damaged].logarithms
        strengths = {name_of(axis, "u"): samples[:, _COLUMNS[axis]] for axis in axes_of(study)}
        power = self.settings.exponents.shear_with_torsion
        return Variables(study, given, strengths, SeriesSystem(study, given, strengths, power))

    def _sample_sections(
        self, given: Mapping[str, Marginal], casualty: Casualty, progress: Progress
    ) -> dict[tuple[str | None, bool], SteelScatter]:
        project, study, reach = self.project, self.study, casualty.weakened_m
        stretches = sections_along(project) if self.has_stations else ()
        holed = {s.section for s in stretches if reach and s.x_m[0] < reach[1] and s.x_m[1] > reach[0]}
        names = list(dict.fromkeys([self._hole, *(each.section for each in stretches)]))
        scatters: dict[tuple[str | None, bool], SteelScatter] = {}
        for index, name in enumerate(names):
            girders = [section_girder(project, name, None, self.method)]
            if casualty.damage and (name in holed or name == self._hole):
                damaged = section_girder(project, name, casualty.damage, self.method)
                girders += [] if damaged.failure else [damaged]
            own = study if name == self._hole else study.replace(samples=min(study.samples, _FURTHER_SAMPLES))
            stage = equal_stage(progress, index, len(names))
            found = sample_steel(section_alone(project, name), girders, own, given, self.settings, stage)
            scatters |= {(name, bool(is_damaged)): each for is_damaged, each in enumerate(found)}
        return scatters
