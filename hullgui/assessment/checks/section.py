"""All class checks of one cross-section."""

from __future__ import annotations

from collections.abc import Callable, Collection
from dataclasses import replace
from typing import NamedTuple, get_args

from hullgui.assessment.checks.bending import check_bending
from hullgui.assessment.checks.buckling.under_loads import check_section_buckling
from hullgui.assessment.checks.design_loads import DesignLoads
from hullgui.assessment.checks.limits import CheckFindings, StillWaterLimit
from hullgui.assessment.checks.minima import check_inertia, check_moduli
from hullgui.assessment.checks.net_scantlings import NetScantlings, girder_scantlings
from hullgui.assessment.checks.results import CheckKind, SectionChecks
from hullgui.assessment.checks.shearing import check_shear
from hullgui.assessment.checks.subject import CheckedSection
from hullgui.assessment.checks.ultimate import check_residual, check_ultimate
from hullgui.assessment.ship.girders import naming_section
from hullgui.model.project import Project
from hullgui.runtime.errors import InputError
from hullgui.runtime.warnings import Warnings, caution, danger, info

ALL_KINDS: tuple[CheckKind, ...] = get_args(CheckKind)


class SectionFindings(NamedTuple):
    """A section's checks, with the still-water loads that they allow."""

    section: CheckedSection
    checks: SectionChecks
    limits: tuple[StillWaterLimit, ...]
    warnings: Warnings = ()
    """Those that belong to none of its checks."""


def check_section(
    project: Project, section: str | None, loads: DesignLoads, kinds: Collection[CheckKind] = ALL_KINDS
) -> SectionChecks:
    """Check a section by its name, or the main one for None. Raises InputError if it is at fault.

    `loads` are `design_loads(project)`, and serve for any change of scantlings. Fewer kinds take less time.
    """
    return examine_section(project, section, loads, kinds, with_limits=False).checks


def examine_section(
    project: Project,
    name: str | None,
    loads: DesignLoads,
    kinds: Collection[CheckKind] = ALL_KINDS,
    with_limits: bool = True,
) -> SectionFindings:
    """The same, with the limits that the permissible curves are drawn from."""
    with naming_section(project, name):
        scantlings = girder_scantlings(project, name, loads.rule)
        if not scantlings.is_as_given:
            return _examine(project, name, loads, kinds, scantlings, (), with_limits)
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
        return _examine(project, name, loads, kinds, scantlings, added, with_limits)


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
    with_limits: bool = False,
) -> SectionFindings:
    """`added` qualifies each check that the rule wants on net scantlings."""
    warnings = scantlings.warnings and (*scantlings.warnings, *added)
    section = CheckedSection(name, scantlings.structure, scantlings.is_net, warnings, loads)
    makers: dict[tuple[CheckKind, ...], Callable[[CheckedSection], CheckFindings]] = {
        ("modulus",): check_moduli,
        ("inertia",): check_inertia,
        ("bending",): check_bending,
        ("shear",): check_shear,
        ("plate-buckling", "stiffener-buckling"): lambda each: check_section_buckling(
            scantlings, each, added, with_limits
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
    limits = tuple(limit for each in found for limit in each.limits)
    return SectionFindings(section, checks, limits, () if len(section.places) else _outside_rule(section))


def check_outside_rule(project: Project, name: str | None, loads: DesignLoads) -> SectionChecks:
    """The bending and shear stress of a section that lies outside the length which her rule checks."""
    return _stresses_anywhere(examine_briefly(project, name, loads, ()).section)


def _stresses_anywhere(section: CheckedSection) -> SectionChecks:
    tried = replace(section, ignores_range=True)
    found = [check_bending(tried), check_shear(tried)] if len(tried.places) else []
    checks = tuple(check for each in found for check in each.checks)
    members = tuple(usages for each in found for usages in each.members)
    return SectionChecks(section.name, tried.moduli, section.is_net, checks, members)


def _outside_rule(section: CheckedSection) -> Warnings:
    """The rule does not check it, but she is not green if its stresses are above those allowed elsewhere."""
    if (worst := _stresses_anywhere(section).governing) is None or worst.usage is None or worst.passed:
        return ()
    return (caution("overstressed-outside-rule", section=section.name, check=worst.name, usage=worst.usage),)
