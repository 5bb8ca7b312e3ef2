"""A section's buckling under the ship's design loads, and the still-water loads that it leaves room for."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from hullgui.assessment.checks.buckling.bounds import BucklingBounds, allowed_usage
from hullgui.assessment.checks.buckling.checks import check_buckling
from hullgui.assessment.checks.design_loads import SENSES, SHEAR_SIGNS, DesignLoads, Sense
from hullgui.assessment.checks.limits import CheckFindings, StillWaterLimit
from hullgui.assessment.checks.net_scantlings import NetScantlings
from hullgui.assessment.checks.results import ClassCheck, MemberUsages, Situation
from hullgui.assessment.checks.shearing import shear_forces, unit_shear_stress
from hullgui.assessment.checks.stresses import GirderLoadCase, GirderStresses
from hullgui.assessment.checks.subject import CheckedSection
from hullgui.rules.requirements import bending_limit, shear_limit
from hullgui.runtime.arrays import Floats
from hullgui.runtime.caches import owned
from hullgui.runtime.warnings import Warnings, merge_warnings
from hullgui.strength.shear.mesh import shear_mesh

_BLENDS = np.linspace(1e-6, 1 - 1e-6, 17)
"""The weights of the shear force beside the moment. They leave no place more than 0.2 % worse untried."""


def girder_stresses(section: CheckedSection) -> GirderStresses:
    """The stresses that its plates and stiffeners must bear without buckling."""
    mesh, unit = shear_mesh(section.structure), unit_shear_stress(section.structure)
    unit = np.zeros(len(mesh.joints)) if unit is None else unit
    cases = _load_cases(section.loads, section.name)
    return GirderStresses(
        section.name, section.structure, section.moduli, mesh, unit, cases, section.stiffest_MPa
    )


def check_section_buckling(
    scantlings: NetScantlings, section: CheckedSection, added: Warnings, with_limits: bool
) -> CheckFindings:
    """`added` qualifies each check. The limits take a little longer."""
    loads = section.loads
    checks, members, bounds = check_buckling(scantlings, girder_stresses(section), loads.given, with_limits)
    shared = (*loads.moment_warnings("sea"), *loads.shear_warnings("sea"), *section.warnings, *added)

    def qualified(check: ClassCheck) -> ClassCheck:
        return replace(check, warnings=merge_warnings(check.warnings, shared))

    def with_warnings(usages: MemberUsages) -> MemberUsages:
        return replace(usages, check_of=lambda index: qualified(usages.check_of(index)))

    limits = tuple(_limits(loads, bounds)) if bounds else ()
    return CheckFindings(tuple(map(qualified, checks)), limits, tuple(map(with_warnings, members)))


def _wave_moment(loads: DesignLoads, situation: Situation, sense: Sense) -> Floats:
    return bending_limit(loads.rule, situation, loads.factors).wave * loads.wave(sense)


def _totals(loads: DesignLoads) -> Iterator[tuple[Situation, Sense, Floats, Floats]]:
    """The moment in each sense, with the larger of the shear forces, at each station."""
    for situation in loads.situations:
        shear = np.maximum(*shear_forces(loads, situation).values())
        for sense in SENSES:
            moment = loads.still_water(situation, sense).sizes + _wave_moment(loads, situation, sense)
            yield situation, sense, moment, shear


@owned
def _load_cases(loads: DesignLoads, section: str | None) -> tuple[GirderLoadCase, ...]:
    """A panel may be worst where neither load is largest, unless the rule takes them apart."""
    places, cases = loads.places_of(section), []
    places = places[np.abs(loads.positions[places] - 0.5).argsort()]
    blends = _BLENDS[[0, -1]] if loads.rule == "s11" else _BLENDS
    for situation, sense, moment, shear in _totals(loads) if len(places) else ():
        bent, sheared = (each[places] / (each[places].max() or 1.0) for each in (moment, shear))
        worst = (np.outer(1 - blends, bent) + np.outer(blends, sheared)).round(10).argmax(axis=1)
        sign = 1 if sense == "hogging" else -1
        cases += [
            GirderLoadCase(situation, float(loads.x_m[at]), sign * float(moment[at]), float(shear[at]))
            for at in dict.fromkeys(places[worst].tolist())
        ]
    return tuple(cases)


def _limits(loads: DesignLoads, bounds: BucklingBounds) -> Iterator[StillWaterLimit]:
    """Each load with the other at its design value."""
    for situation, sense, moment, shear in _totals(loads):
        lines, allowed = getattr(bounds, sense), allowed_usage(loads.rule, situation, loads.factors)
        most = lines.moments(allowed, moment, shear)
        yield StillWaterLimit(situation, sense, most - _wave_moment(loads, situation, sense))
        most, wave = (
            lines.shears(allowed, moment, shear),
            shear_limit(loads.rule, situation, loads.factors).wave,
        )
        for sign in SHEAR_SIGNS:
            yield StillWaterLimit(situation, sign, most - wave * loads.wave(sign))
