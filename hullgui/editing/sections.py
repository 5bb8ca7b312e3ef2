"""Adds, moves, renames and deletes a ship's further sections."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from hullgui.assessment.ship.stretches import sections_along
from hullgui.editing.compartments import carry_cells
from hullgui.editing.listings.library import renamed
from hullgui.editing.members import section_of
from hullgui.editing.shell_results import shell_results_following
from hullgui.model.explain import unknown_name
from hullgui.model.names import free_name, unused_name
from hullgui.model.project import Project
from hullgui.model.section import PlacedSection, Section
from hullgui.runtime.errors import InputError

MAIN = "Main section"
"""What the window calls the section that has no name."""
_TABLES = {"materials": "material", "profiles": "profile", "curves": "curve"}


def placed_section(project: Project, name: str) -> PlacedSection:
    """The further section of this name."""
    for each in project.sections:
        if each.name == name:
            return each
    raise unknown_name("section", name, (each.name for each in project.sections), "sections")


def drawing_of(project: Project, name: str | None) -> Section:
    """The members of a further section or, with None, of the main one."""
    return section_of(project) if name is None else placed_section(project, name).drawing


def section_name(project: Project, wanted: str) -> str:
    """For a new section."""
    return unused_name(wanted, {MAIN, *(each.name for each in project.sections)})


def name_for_place(project: Project, x_m: tuple[float, float]) -> str:
    """A free name that says where a new section lies."""
    is_aft = sum(x_m) < sum(project.ends_m or x_m)
    return section_name(project, "Aft body" if is_aft else "Fore body")


def free_stretch(project: Project) -> tuple[float, float]:
    """Where a new section goes: the longest stretch that has none of its own, or else of the main one."""
    if project.ends_m is None:
        raise InputError("is missing, and a further section needs it for its place", "ship.length_m")
    free = [each for each in sections_along(project) if each.is_assumed or each.section is None]
    if not free:
        raise InputError("further sections cover the whole ship: shorten or delete one first")
    return max(free, key=lambda each: (each.is_assumed, each.x_m[1] - each.x_m[0])).x_m


def with_section_added(project: Project, name: str, x_m: tuple[float, float], section: Section) -> Project:
    """The project with one more further section."""
    if project.section is None:
        raise InputError("draw the main section first, in the Section workspace")
    added = PlacedSection.checked(**vars(section), name=name, x_m=x_m)
    return carry_cells(project, project.replace(sections=(*project.sections, added)))


def with_section_changed(project: Project, name: str, /, **changes: Any) -> Project:
    """The project with a further section renamed, moved or redrawn."""
    return with_sections_changed(project, {name: changes})


def with_sections_changed(project: Project, changes: Mapping[str, Mapping[str, Any]]) -> Project:
    """The same for several, by their names. They are checked together, so that they can change places."""
    changed = {}
    for name, values in changes.items():
        try:
            changed[name] = placed_section(project, name).replace(**values)
        except InputError as error:
            raise InputError(error.cause, f'section "{name}"') from None
        if changed[name].name.strip() in ("", MAIN):
            raise InputError("needs a name of its own", f'section "{name}"')
    sections = [changed.get(each.name, each) for each in project.sections]
    results = shell_results_following(project, "section", {old: new.name for old, new in changed.items()})
    return carry_cells(project, project.replace(sections=sections, shell_results=results))


def room_for(project: Project, name: str) -> tuple[float, float] | None:
    """How far aft and forward a further section can reach: to its neighbours, or to her ends."""
    if project.ends_m is None:
        return None
    (aft, fore), (stern, bow) = placed_section(project, name).x_m, project.ends_m
    others = [each.x_m for each in project.sections]
    return max([stern, *(x[1] for x in others if x[1] <= aft)]), min(
        [bow, *(x[0] for x in others if x[0] >= fore)]
    )


def without_section(project: Project, *names: str) -> Project:
    """The project without some further sections. Their stretches then borrow the nearest."""
    left = [each for each in project.sections if each.name not in names]
    results = shell_results_following(project, "section", dict.fromkeys(names))
    return carry_cells(project, project.replace(sections=left, shell_results=results))


def with_section_imported(project: Project, name: str, source: Project) -> Project:
    """The project with another's section as a further one, in the longest stretch that is free."""
    adopting, section = adopt_section(project, source)
    return with_section_added(adopting, name, free_stretch(project), section)


def with_section_replaced(project: Project, source: Project) -> Project:
    """The project with another's section in place of its `section`. The other sections stay as they are."""
    adopting, section = adopt_section(project, source)
    return adopting.replace(section=section)


def adopt_section(project: Project, source: Project) -> tuple[Project, Section]:
    """Another project's section, and this project with the steels, profiles and curves that it names.

    One whose name stands here for something else gets a new name, so that no other section changes.
    """
    section, tables = section_of(source), {}
    for table, reference in _TABLES.items():
        own, offered = dict(getattr(project, table)), getattr(source, table)
        names = {}
        for name, entry in offered.items():
            if own.get(name, entry) != entry:
                names[name] = free_name(name, {*own, *offered})
            own[names.get(name, name)] = entry
        section, tables[table] = renamed(section, reference, names), own
    return project.replace(**tables), section
