"""The ship's capacity for the four loads at every station, intact and as a casualty leaves it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from hullgui.assessment.section.girder import Girder
from hullgui.assessment.section.resistance import Resistance, resistance_of
from hullgui.assessment.section.shear import shear_capacity
from hullgui.assessment.ship.analysis import analyse_ship
from hullgui.assessment.ship.fitting import borrowed_from, fit_to_hull
from hullgui.assessment.ship.girders import attributed, section_girder, takes_steel
from hullgui.assessment.ship.stations import Stations
from hullgui.assessment.ship.stretches import section_name_for
from hullgui.assessment.ship.torques import with_entered_torque
from hullgui.model.capacity import Capacity
from hullgui.model.damage import Damage
from hullgui.model.method import Method
from hullgui.model.network import network_of
from hullgui.model.project import Project
from hullgui.runtime.arrays import Bools, Floats, Ints
from hullgui.runtime.progress import checkpoint
from hullgui.runtime.warnings import (
    Level,
    ResultWarning,
    Warnings,
    caution,
    info,
    merge_warnings,
    worst_level,
)


class CapacitiesAlong(NamedTuple):
    """The capacity for each load alone, at each station. All are positive, and NaN where there is none."""

    hogging_MNm: Floats
    sagging_MNm: Floats
    horizontal_MNm: Floats
    """The lower of the two sides."""
    torque_MNm: Floats
    shear_MN: Floats


class SectionStrength(NamedTuple):
    """One section as it is drawn, and the stations that use it."""

    name: str | None
    stations: Ints
    intact: Resistance
    damaged_girder: Girder | None = None
    """None if the damage and its allowance do not reach these stations."""
    damaged: Resistance | None = None
    """None also if the damage leaves no girder."""
    notes: Warnings = ()
    """On its torque capacity after the damage."""

    def weakened(self, share: float) -> Resistance | None:
        """Where this share of the damage is felt; None if nothing is left."""
        if share == 0 or self.damaged_girder is None:
            return self.intact
        return self.damaged if share == 1 else self.intact.towards(self.damaged, share)


@dataclass(frozen=True, eq=False)
class StrengthAlong:
    """The capacities at every station."""

    stations: Stations
    sections: tuple[SectionStrength, ...]
    fit: Floats
    """[station, component]: the share of its section's capacity that holds; below 1 only where assumed."""
    warnings: Warnings = ()
    failure: ResultWarning | None = None
    """That the damage leaves no girder somewhere within its length."""

    def usage(self, loads: Floats) -> Floats:
        """Of loads [station, ..., component]: infinite where no girder is left, and NaN where unknown."""
        fitted = loads / self.fit.reshape(len(loads), *[1] * (loads.ndim - 2), 4)
        usage = np.full(loads.shape[:-1], np.inf)
        for rows, resistance in self._groups:
            if resistance:
                usage[rows] = resistance.usage(fitted[rows])
        return usage

    def resistance_at(self, station: int) -> Resistance | None:
        """The capacity at one station, as weakened and fitted; None if no girder is left there."""
        resistance = next(each for rows, each in self._groups if station in rows)
        return resistance and resistance.scaled(self.fit[station])

    def intact_resistance_at(self, station: int) -> Resistance:
        """The capacity at one station before the casualty."""
        intact = next(each.intact for each in self.sections if station in each.stations)
        return intact.scaled(self.fit[station])

    @cached_property
    def capacities(self) -> CapacitiesAlong:
        """As the casualty leaves them. They are zero where no girder is left."""
        return self._tabulate(self._groups)

    @cached_property
    def intact_capacities(self) -> CapacitiesAlong:
        return self._tabulate([(each.stations, each.intact) for each in self.sections])

    @property
    def unchecked(self) -> tuple[str, ...]:
        """The loads for which some station has no capacity."""
        lacking = {name for _, each in self._groups if each for name in each.unchecked}
        return tuple(name for name in ("torque", "shear") if name in lacking)

    @property
    def ignores_warping(self) -> Bools:
        """At each station: whether its torque capacity is that of the closed cells of an open section."""
        found = np.zeros(len(self.fit), dtype=bool)
        for rows, each in self._groups:
            found[rows] = bool(each and each.ignores_warping)
        return found

    @cached_property
    def _groups(self) -> list[tuple[Ints, Resistance | None]]:
        """The stations that share a section and a weakening, with their capacity before it is fitted."""
        groups = []
        for section in self.sections:
            shares = self.stations.weakening[section.stations]
            for share in np.unique(shares).tolist():
                groups.append((section.stations[shares == share], section.weakened(share)))
        return groups

    def _tabulate(self, groups: list[tuple[Ints, Resistance | None]]) -> CapacitiesAlong:
        table = np.zeros((len(self.fit), len(CapacitiesAlong._fields)))
        for rows, each in groups:
            if each:
                hogging, port, sagging, starboard = each.ultimate_moments(np.array([0.0, 90, 180, 270]))
                plating = each.torque_MNm or np.nan, each.shear_MN or np.nan
                table[rows] = hogging, sagging, np.minimum(port, starboard), *plating
        vertical, horizontal, torque, shear = self.fit.T
        return CapacitiesAlong(*(table.T * [vertical, vertical, horizontal, torque, shear]))


def strength_along(
    project: Project, stations: Stations, damage: Damage | None, method: Method
) -> StrengthAlong:
    """The capacities at these stations. Raises InputError for a section with a fault that rules them out."""
    hull, fit = analyse_ship(project).hull, np.ones((len(stations), 4))
    names = [stretch.section for stretch in stations.stretches]
    sections = []
    for name in dict.fromkeys(names):
        checkpoint()
        rows = np.flatnonzero(np.array([each == name for each in names])[stations.stretch_index])
        is_reached = bool(stations.weakening[rows].any())
        sections.append(_section_strength(project, name, rows, damage if is_reached else None, method))
    for index, stretch in enumerate(stations.stretches):
        if stretch.is_assumed:
            rows = np.flatnonzero(stations.stretch_index == index)
            drawn_at = borrowed_from(stations.stretches, index)
            fit[rows] = fit_to_hull(project.structure_of(stretch.section), hull, drawn_at, stations.x_m[rows])
    holed = [
        each.damaged_girder
        for each in sections
        if each.damaged_girder and stations.weakening[each.stations].max() == 1
    ]
    failure = next((beam.failure_warning for beam in holed if beam.failure), None)
    misses = caution("damage-takes-no-steel") if damage and not any(map(takes_steel, holed)) else None
    warnings = merge_warnings(
        [failure, misses], *map(_warnings, sections), _open_sections(project, sections, method)
    )
    return StrengthAlong(stations, tuple(sections), fit, warnings, failure)


def _section_strength(
    project: Project, name: str | None, rows: Ints, damage: Damage | None, method: Method
) -> SectionStrength:
    whole = section_girder(project, name, None, method)
    intact = _resistance(project, name, whole, None)
    if damage is None:
        return SectionStrength(name, rows, intact)
    beam = section_girder(project, name, damage, method)
    plating, intact_plating = shear_capacity(beam), shear_capacity(whole)
    if plating is None or intact_plating is None:
        return SectionStrength(name, rows, intact, beam)
    damaged, note = _resistance(project, name, beam, damage), None
    if intact.is_torque_entered and not damaged.is_torque_entered:
        damaged = with_entered_torque(damaged, intact, plating, intact_plating)
        if damaged.is_torque_entered and name == section_name_for(project, damage):
            note = info(
                "torque-after-damage",
                section=name,
                entered_MNm=intact.torque_MNm,
                left_MNm=damaged.torque_MNm,
            )
    return SectionStrength(name, rows, intact, beam, damaged, merge_warnings([note]))


def _resistance(project: Project, name: str | None, beam: Girder, damage: Damage | None) -> Resistance:
    """An entered torque is for the main section, or for the one at its damage. Other open ones borrow it."""
    settings, damage_name = project.capacity, damage.name if damage else None
    entered_for = section_name_for(project, damage)
    if settings and name != entered_for and (torque := settings.torque_for(damage_name)):
        plating = shear_capacity(beam)
        areas = [np.prod(network_of(project.structure_of(each)).extent) for each in (name, entered_for)]
        borrowed = torque * min(1.0, float(areas[0] / areas[1])) if plating and plating.is_open else None
        settings = Capacity(exponents=settings.exponents).with_torque(damage_name, borrowed)
    return resistance_of(beam, settings, damage_name)


def _warnings(section: SectionStrength) -> Iterator[ResultWarning]:
    yield from section.intact.warnings
    if section.name is not None and worst_level(section.intact.warnings) > Level.INFO:
        yield info("warnings-of-section", name=section.name)
    if section.damaged:
        yield from attributed(section.damaged.warnings, section.name, "verdict")
    yield from section.notes


def _open_sections(project: Project, sections: list[SectionStrength], method: Method) -> Warnings:
    """One note that names each section whose torque capacity leaves warping out."""
    found = []
    for each in sections:
        is_damaged = not each.intact.ignores_warping
        if is_damaged and not (each.damaged and each.damaged.ignores_warping):
            continue
        beam = each.damaged_girder if is_damaged else section_girder(project, each.name, None, method)
        if beam and (plating := shear_capacity(beam)):
            found.append((each.name, is_damaged, plating.enclosed_share))
    return (info("sections-open", sections=tuple(found)),) if found else ()
