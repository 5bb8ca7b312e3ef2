"""The sizes that each group of members may take, what they weigh, and the project that has them."""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from hullgui.assessment.checks.net_scantlings import girder_scantlings
from hullgui.assessment.strengthening.groups import member_groups, part_of
from hullgui.model.catalogue import PROFILES
from hullgui.model.fabrication import Member, members
from hullgui.model.layout import strakes
from hullgui.model.names import unused_name
from hullgui.model.profiles import Profile
from hullgui.model.project import Project
from hullgui.model.section import Plate
from hullgui.model.strengthening import StrengthenSettings
from hullgui.rules.buckling.shapes import KINDS, Longitudinals
from hullgui.rules.buckling.stiffeners import is_too_slender
from hullgui.runtime.arrays import Floats

STEP_MM = 0.5

Size = float | str
"""A plate's thickness in millimetres, or the name of a row's profile."""
Picks = tuple[int, ...]
"""A design: the index of an option for each choice."""


class SizeChoice(NamedTuple):
    """The options of members that change together, in rising weight. The first is to stay as drawn."""

    members: tuple[Member, ...]
    options: tuple[Mapping[Member, Size], ...]
    """Each has the members that it changes."""
    added_t_m: Floats

    @property
    def is_plating(self) -> bool:
        return self.members[0].row is None


class DesignSpace:
    """All the ways in which steel may be added to one section."""

    def __init__(self, project: Project, section: str | None, settings: StrengthenSettings) -> None:
        self.project, self.section, self._settings = project, section, settings
        self.drawn = project.structure_of(section).section
        self._net = girder_scantlings(project, section, project.chosen_rule)
        self.lacks_corrosion = self._net.is_as_given
        self._index = {member: index for index, member in enumerate(members(self.drawn))}
        self._profiles = _with_catalogue(project.profiles)
        self._amounts: dict[Member, float] = defaultdict(float)
        """A plate's width in metres or a row's number of stiffeners, with its mirror image."""
        for strake in strakes(project.structure_of(section)):
            self._amounts[Member(strake.plate_index)] += strake.line.length
            for row, count in Counter(bar.row_index for bar in strake.stiffeners).items():
                self._amounts[Member(strake.plate_index, row)] += count
        groups = member_groups(self.drawn, settings.keep_alike)
        self.locked = tuple(member for group in groups if group.is_locked for member in group.members)
        offered = (self._choice(group.members) for group in groups if not group.is_locked)
        self.choices = tuple(each for each in offered if len(each.options) > 1 and each.added_t_m[-1] > 0)
        # All trials have the same profiles, so that her other sections keep their analyses.
        self._on_offer = self._profiles_for([option for each in self.choices for option in each.options])

    def sizes(self, picks: Picks) -> dict[Member, Size]:
        """The members that a design changes, and their new sizes."""
        options = (choice.options[pick] for choice, pick in zip(self.choices, picks, strict=True))
        return {member: size for option in options for member, size in option.items()}

    def weight_t_m(self, picks: Picks) -> float:
        """What a design adds."""
        return float(sum(choice.added_t_m[pick] for choice, pick in zip(self.choices, picks, strict=True)))

    def drawn_size(self, member: Member) -> Size:
        part = part_of(self.drawn, member)
        return part.thickness_mm if isinstance(part, Plate) else part.profile

    def added_t_m(self, member: Member, size: Size) -> float:
        """What a new size adds to one member, its mirror image included."""
        before, after = (
            self._profiles[each].scantling().area / 1e6 if isinstance(each, str) else each / 1e3
            for each in (self.drawn_size(member), size)
        )
        material = self.project.materials[part_of(self.drawn, member).material]
        return material.density_t_m3 * self._amounts[member] * (after - before)

    def trial_project(self, picks: Picks) -> Project:
        """The project with a design and every profile on offer. To be quick, it is not validated."""
        return self._resized(self.sizes(picks), self._on_offer)

    def final_project(self, picks: Picks) -> Project:
        """The project with a design, and with just the new profiles that it uses."""
        sizes = self.sizes(picks)
        return self._resized(sizes, self._profiles_for([sizes])).replace() if sizes else self.project

    def _profiles_for(self, options: list[Mapping[Member, Size]]) -> dict[str, Profile]:
        names = (size for option in options for size in option.values() if isinstance(size, str))
        return self.project.profiles | {name: self._profiles[name] for name in names}

    def _resized(self, sizes: Mapping[Member, Size], profiles: dict[str, Profile]) -> Project:
        project, plates = self.project, list(self.drawn.plates)
        for (index, row), size in sizes.items():
            if row is None:
                plates[index] = plates[index].model_copy(update={"thickness_mm": size})
            else:
                rows = list(plates[index].stiffeners)
                rows[row] = rows[row].model_copy(update={"profile": size})
                plates[index] = plates[index].model_copy(update={"stiffeners": tuple(rows)})
        change = {"plates": tuple(plates)}
        if self.section is None:
            section = self.drawn.model_copy(update=change)
            return project.model_copy(update={"section": section, "profiles": profiles})
        sections = (e.model_copy(update=change) if e.name == self.section else e for e in project.sections)
        return project.model_copy(update={"sections": tuple(sections), "profiles": profiles})

    def _choice(self, group: tuple[Member, ...]) -> SizeChoice:
        options = self._thicknesses(group) if group[0].row is None else self._heavier_profiles(group)
        options.insert(0, {})
        weights = np.array([sum(self.added_t_m(*change) for change in each.items()) for each in options])
        order = np.argsort(weights, kind="stable")
        return SizeChoice(group, tuple(options[index] for index in order), weights[order])

    def _thicknesses(self, group: tuple[Member, ...]) -> list[dict[Member, Size]]:
        """Each plate goes up by the same number of steps, on whole half millimetres."""
        steps = {each: math.floor(float(self.drawn_size(each)) / STEP_MM + 1e-9) for each in group}
        return [
            {member: (step + more) * STEP_MM for member, step in steps.items()}
            for more in range(1, math.floor(self._settings.most_added_mm / STEP_MM + 1e-9) + 1)
        ]

    def _heavier_profiles(self, group: tuple[Member, ...]) -> list[dict[Member, Size]]:
        """Each row takes the option's profile, unless that would be no gain on its own."""
        options: dict[Profile, dict[Member, Size]] = {}
        for name, profile in self._profiles.items():
            if profile not in options:
                options[profile] = {member: name for member in group if self._may_take(member, profile)}
        return [option for option in options.values() if option]

    def _may_take(self, member: Member, profile: Profile) -> bool:
        own = self._profiles[str(self.drawn_size(member))]
        if profile.kind != own.kind and not self._settings.any_profile_kind:
            return False
        new, old = profile.scantling(), own.scantling()
        # Local strength is not checked, so a profile must not bend more easily than the one it replaces.
        if new.area <= old.area or new.area * new.centroid < old.area * old.centroid:
            return False
        if self._net.rule == "s11":
            return True
        index, unused = self._index[member], np.zeros(1)
        web, flange = self._net.addition_mm[index]
        bar = Longitudinals._make([unused] * len(Longitudinals._fields))._replace(
            kind=np.array([KINDS[profile.kind]]),
            web_height=np.array([new.web_height]),
            web_thickness=np.array([new.web_thickness - web]),
            flange_width=np.array([new.flange_width]),
            flange_thickness=np.array([max(new.flange_thickness - flange, 0.0)]),
            yield_stress=self._net.sizes.yield_stress[[index]],
        )
        return not is_too_slender(bar)[0]


def _with_catalogue(own: Mapping[str, Profile]) -> dict[str, Profile]:
    """The project's profiles, and then those of the catalogue that it lacks."""
    profiles, present = dict(own), set(own.values())
    for name, profile in PROFILES.items():
        if profile not in present:
            profiles[unused_name(name, profiles)] = profile
    return profiles
