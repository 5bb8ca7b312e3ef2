"""Adding steel to a template's sections until they pass their class rule on net scantlings."""

from __future__ import annotations

import math

import numpy as np

from hullgui.assessment.checks.buckling.members import net_members
from hullgui.assessment.checks.design_loads import DesignLoads
from hullgui.assessment.checks.net_scantlings import NetScantlings, girder_scantlings
from hullgui.assessment.checks.results import ClassCheck, SectionChecks
from hullgui.assessment.checks.section import check_outside_rule, check_section
from hullgui.model.profiles import Profile
from hullgui.model.project import Project
from hullgui.model.section import Plate
from hullgui.rules.buckling.stiffeners import is_too_slender
from hullgui.runtime.arrays import Floats
from hullgui.templates.scantlings import THICKEST_MM, stouter_profile

HIGHEST_USAGE = 0.98
_MOST_ROUNDS = 12
_MOST_GROWTH = 1.5
"""In one round. A member that is far too weak has a usage that says little about what it needs."""
_FLANGE_DEPTH = 0.2
"""Of her depth: how far from the deck and from the keel the plating counts as a flange of the girder."""
# The powers of a usage by which a thickness grows. They are low, so that it does not overshoot.
_GROWTH_POWERS = {"shear": 1.0, "plate-buckling": 0.5}


def size_section(project: Project, name: str | None, loads: DesignLoads) -> Project:
    """The project with thicker plates and stouter profiles wherever this section needs them.

    A section that the thickest plates and the largest profiles cannot mend is left failing.
    """
    is_ruled = bool(len(loads.places_of(name)))
    for _ in range(_MOST_ROUNDS):
        net = girder_scantlings(project, name, loads.rule)
        checks = check_section(project, name, loads) if is_ruled else check_outside_rule(project, name, loads)
        profiles, old = dict(project.profiles), net.drawn.section.plates
        plates = [
            _restiffen(_thicken(plate, growth), need, addition, project, profiles)
            for plate, growth, need, addition in zip(
                old, _plate_growths(old, checks), *_stiffener_needs(net, checks), strict=True
            )
        ]
        if tuple(plates) == old:
            break
        if name is None:
            project = project.replace(section=net.drawn.section.replace(plates=plates), profiles=profiles)
        else:
            sections = [
                each.replace(plates=plates) if each.name == name else each for each in project.sections
            ]
            project = project.replace(sections=sections, profiles=profiles)
    return project


def without_unused_profiles(project: Project) -> Project:
    """The project with the profiles that its sections use, in the order of their names."""
    sections = project.structure.section, *project.sections
    used = {row.profile for section in sections for plate in section.plates for row in plate.stiffeners}
    return project.replace(profiles={name: project.profiles[name] for name in sorted(used)})


def _plate_growths(plates: tuple[Plate, ...], checks: SectionChecks) -> Floats:
    """The factor by which each plate should thicken. Local needs go first, since they help the girder too."""
    growths = np.ones(len(plates))
    for members in checks.members:
        if power := _GROWTH_POWERS.get(members.kind):
            np.maximum.at(growths, members.plate, (members.usage / HIGHEST_USAGE) ** power)
    moduli = checks.moduli
    levels = np.array([(plate.start_m[1] + plate.end_m[1]) / 2 for plate in plates]) / moduli.deck_at_side_m
    is_girder = np.array([plate.group == "girder" for plate in plates])
    flanges = {"deck": levels > 1 - _FLANGE_DEPTH, "keel": levels < _FLANGE_DEPTH / 2}
    for check in checks.checks:
        for flange in _flanges_at_fault(check, moduli.neutral_axis_m):
            chosen = flanges[flange] & ~is_girder
            growths[chosen] = np.maximum(growths[chosen], (check.usage or 0.0) / HIGHEST_USAGE)
    return np.minimum(growths, _MOST_GROWTH)


def _flanges_at_fault(check: ClassCheck, neutral_axis_m: float) -> tuple[str, ...]:
    if check.kind in ("modulus", "bending") and check.place.point_m:
        return ("deck" if check.place.point_m[1] > neutral_axis_m else "keel",)
    if check.kind in ("ultimate", "residual") and "sagging" in check.name:
        return ("deck",)
    return ("deck", "keel") if check.kind in ("modulus", "inertia", "ultimate", "residual") else ()


def _stiffener_needs(net: NetScantlings, checks: SectionChecks) -> tuple[Floats, Floats]:
    """For each plate: the factor on its stiffeners' strength, above 1 if they must change; their addition."""
    count, members = len(net.drawn.section.plates), net_members(net)
    needs, additions, plate = np.ones(count), np.zeros(count), net.spaces.plating.stiffeners.plate
    for each in checks.members:
        if each.kind == "stiffener-buckling":
            np.maximum.at(needs, each.plate, each.usage / HIGHEST_USAGE)
    if net.is_net and any(each.kind == "stiffener-buckling" for each in checks.checks):
        np.maximum.at(needs, plate[is_too_slender(members.bars)], 1 + 1e-6)
    np.maximum.at(additions, plate, net.addition_mm[members.bar_member, 0])
    return np.minimum(needs, _MOST_GROWTH), additions


def _thicken(plate: Plate, growth: float) -> Plate:
    if growth <= 1:
        return plate
    thickness = min(math.ceil(2 * growth * plate.thickness_mm) / 2, THICKEST_MM)
    return plate.replace(thickness_mm=max(thickness, plate.thickness_mm))


def _restiffen(
    plate: Plate, need: float, addition_mm: float, project: Project, profiles: dict[str, Profile]
) -> Plate:
    """Adds the new profile to `profiles`."""
    if need <= 1:
        return plate
    row = plate.stiffeners[0]
    profile = stouter_profile(
        profiles[row.profile], need, addition_mm, project.materials[row.material].yield_MPa
    )
    if profile is None:
        return _thicken(plate, math.sqrt(need))
    profiles[profile.label()] = profile
    return plate.replace(stiffeners=[each.replace(profile=profile.label()) for each in plate.stiffeners])
