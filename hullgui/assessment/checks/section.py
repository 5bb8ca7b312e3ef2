"""All class checks of one cross-section."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator
from dataclasses import replace
from typing import NamedTuple, get_args

import numpy as np

from hullgui.assessment.checks.bending import check_bending
from hullgui.assessment.checks.buckling.checks import check_buckling
from hullgui.assessment.checks.design_loads import SENSES, DesignLoads
from hullgui.assessment.checks.limits import CheckFindings, StillWaterLimit
from hullgui.assessment.checks.minima import check_inertia, check_moduli
from hullgui.assessment.checks.net_scantlings import NetScantlings, girder_scantlings
from hullgui.assessment.checks.results import CheckKind, ClassCheck, MemberUsages, SectionChecks
from hullgui.assessment.checks.shearing import check_shear, shear_forces, unit_shear_stress
from hullgui.assessment.checks.stresses import GirderLoadCase, GirderStresses
from hullgui.assessment.checks.subject import CheckedSection
from hullgui.assessment.checks.ultimate import check_residual, check_ultimate
from hullgui.assessment.ship.girders import naming_section
from hullgui.assessment.ship.inputs import loads_of
from hullgui.model.project import Project
from hullgui.rules.requirements import bending_limit
from hullgui.runtime.errors import InputError
from hullgui.runtime.warnings import Warnings, danger, info, merge_warnings
from hullgui.strength.shear.mesh import shear_mesh

ALL_KINDS: tuple[CheckKind, ...] = get_args(CheckKind)


class SectionFindings(NamedTuple):
    """A section's checks, with the still-water loads that they allow."""

    section: CheckedSection
    checks: SectionChecks
    limits: tuple[StillWaterLimit, ...]


def check_section(
    project: Project, section: str | None, loads: DesignLoads, kinds: Collection[CheckKind] = ALL_KINDS
) -> SectionChecks:
    """Check a section by its name, or the main one for None. Raises InputError if it is at fault.

    `loads` are `design_loads(project)`, and serve for any change of scantlings. Fewer kinds take less time.
    """
    return examine_section(project, section, loads, kinds).checks


def examine_section(
    project: Project, name: str | None, loads: DesignLoads, kinds: Collection[CheckKind] = ALL_KINDS
) -> SectionFindings:
    """The same, with the limits that the permissible curves are drawn from."""
    with naming_section(project, name):
        scantlings = girder_scantlings(project, name, loads.rule)
        if not scantlings.is_as_given:
            return _examine(project, name, loads, kinds, scantlings, ())
        try:
            worst = _examine(
                project, name, loads, kinds, scantlings.with_assumed_additions(), ()
            ).checks.governing
        except InputError:  # Such additions leave nothing of a thin plate.
            worst = None
        added: Warnings = ()
        if worst and worst.usage is not None:
            if worst.passed:
                added = (info("usage-with-assumed-additions", check=worst.name, usage=worst.usage),)
            else:
                added = (danger("usage-with-assumed-additions", check=worst.name, usage=worst.usage),)
        return _examine(project, name, loads, kinds, scantlings, added)


def examine_briefly(
    project: Project, name: str | None, loads: DesignLoads, kinds: Collection[CheckKind]
) -> SectionFindings:
    """The same usages for a search, without a second run to warn of what assumed additions would give."""
    return _examine(project, name, loads, kinds, girder_scantlings(project, name, loads.rule), ())


def _examine(
    project: Project,
    name: str | None,
    loads: DesignLoads,
    kinds: Collection[CheckKind],
    scantlings: NetScantlings,
    added: Warnings,
) -> SectionFindings:
    """`added` qualifies each check that the rule wants on net scantlings."""
    warnings = scantlings.warnings and (*scantlings.warnings, *added)
    section = CheckedSection(name, scantlings.structure, scantlings.is_net, warnings, loads)
    makers: dict[tuple[CheckKind, ...], Callable[[CheckedSection], CheckFindings]] = {
        ("modulus",): check_moduli,
        ("inertia",): check_inertia,
        ("bending",): check_bending,
        ("shear",): check_shear,
        ("plate-buckling", "stiffener-buckling"): lambda each: _check_buckling(
            project, scantlings, each, added
        ),
        ("ultimate",): check_ultimate,
        ("residual",): check_residual,
    }
    wanted = [make for made, make in makers.items() if any(kind in kinds for kind in made)]
    found = [make(section) for make in wanted] if len(section.places) else []
    checks = SectionChecks(
        name,
        section.moduli,
        section.is_net,
        tuple(check for each in found for check in each.checks if check.kind in kinds),
        tuple(members for each in found for members in each.members if members.kind in kinds),
    )
    return SectionFindings(section, checks, tuple(limit for each in found for limit in each.limits))


def girder_stresses(section: CheckedSection) -> GirderStresses:
    """The stresses that its plates and stiffeners must bear without buckling."""
    mesh, unit = shear_mesh(section.structure), unit_shear_stress(section.structure)
    unit = np.zeros(len(mesh.joints)) if unit is None else unit
    cases = tuple(dict.fromkeys(_load_cases(section)))
    return GirderStresses(section.name, section.structure, section.moduli, mesh, unit, cases)


def _check_buckling(
    project: Project, scantlings: NetScantlings, section: CheckedSection, added: Warnings
) -> CheckFindings:
    loads = section.loads
    checks, members = check_buckling(scantlings, girder_stresses(section), loads_of(project))
    shared = (*loads.moment_warnings("sea"), *loads.shear_warnings("sea"), *section.warnings, *added)

    def qualified(check: ClassCheck) -> ClassCheck:
        return replace(check, warnings=merge_warnings(check.warnings, shared))

    def with_warnings(usages: MemberUsages) -> MemberUsages:
        return replace(usages, check_of=lambda index: qualified(usages.check_of(index)))

    return CheckFindings(tuple(map(qualified, checks)), (), tuple(map(with_warnings, members)))


def _load_cases(section: CheckedSection) -> Iterator[GirderLoadCase]:
    loads = section.loads
    for situation in loads.situations:
        wave = bending_limit(loads.rule, situation, loads.factors).wave
        shear = np.maximum(*shear_forces(section, situation).values())
        for sense, sign in zip(SENSES, (1, -1), strict=True):
            moment = loads.still_water(situation, sense).sizes + wave * loads.wave(sense)
            # Where one load is level along the ship, the other picks the place.
            shares = [each / (each.max() or 1.0) for each in (moment, shear)]
            for first, second in (shares, shares[::-1]):
                at = section.worst_place(first + 1e-6 * second)
                yield GirderLoadCase(
                    situation, float(loads.x_m[at]), sign * float(moment[at]), float(shear[at])
                )
