"""Puts a further section in front, for editing and for the calculations on one section, and back again."""

from __future__ import annotations

from typing import Any

from hullgui.assessment.ship.stretches import section_name_for
from hullgui.editing.members import section_of
from hullgui.editing.sections import MAIN, placed_section
from hullgui.model.capacity import Capacity
from hullgui.model.project import Project
from hullgui.model.section import PlacedSection
from hullgui.model.section_view import SectionView
from hullgui.runtime.errors import InputError

_ENTERED = ("torques", "outside_points")
"""What the user enters for the intact main section, or for a damage and so for the section at its hole."""


def view_of(project: Project, name: str | None) -> Project:
    """The project with the named section as its `section`. With None, that is the project itself."""
    if name is None:
        return project
    capacity = project.capacity
    if capacity:
        own = _damages_in(project, name)
        capacity = capacity.replace(**{key: _entries(capacity, key, own) for key in _ENTERED})
    fields = _swapped(project, name)
    fields.update(capacity=capacity, shown=name)
    return SectionView.model_construct(**fields)


def choose_section(project: Project, section: str | None, damage: str | None = None) -> Project:
    """The view of a section by the user's name for it. Without one, of that at the named damage's hole."""
    if section is None:
        return view_of(project, None if damage is None else section_name_for(project, project.damage(damage)))
    is_main = section == MAIN and all(each.name != MAIN for each in project.sections)
    return view_of(project, None if is_main else section)


def shown_section(view: Project) -> str | None:
    """The name of the further section that a view has in front. None for a project itself."""
    return view.shown if isinstance(view, SectionView) else None


def written_back(project: Project, view: Project) -> Project:
    """The project with all that was changed in a view of it."""
    if not isinstance(view, SectionView):
        return view
    fields = _swapped(view, view.shown)
    if view.capacity:
        own, before = _damages_in(project, view.shown), project.capacity or Capacity()
        entered = {}
        for key in _ENTERED:
            if any(entry.damage not in own for entry in getattr(view.capacity, key)):
                raise InputError("values from another analysis are kept for the main section and for damages")
            entered[key] = [entry for entry in getattr(before, key) if entry.damage not in own]
            entered[key] += getattr(view.capacity, key)
        is_changed = any(set(entered[key]) != set(getattr(before, key)) for key in _ENTERED)
        kept = entered if is_changed else {key: getattr(before, key) for key in _ENTERED}
        fields["capacity"] = view.capacity.replace(**kept)
    return Project.checked(fields)


def ship_behind(view: Project) -> Project:
    """The whole ship of a view, with each section in its own place, for a calculation on her loads."""
    return Project.model_construct(**_swapped(view, view.shown)) if isinstance(view, SectionView) else view


def _swapped(project: Project, name: str) -> dict[str, Any]:
    """The project's fields, with the members of the main section and of the named one exchanged."""
    further = placed_section(project, name)
    stand_in = PlacedSection.model_construct(**vars(section_of(project)), name=name, x_m=further.x_m)
    sections = tuple(stand_in if each is further else each for each in project.sections)
    fields = {key: getattr(project, key) for key in Project.model_fields}
    return fields | {"section": further.drawing, "sections": sections}


def _damages_in(project: Project, name: str) -> set[str]:
    return {damage.name for damage in project.damages if section_name_for(project, damage) == name}


def _entries(capacity: Capacity, key: str, damages: set[str]) -> list[Any]:
    return [entry for entry in getattr(capacity, key) if entry.damage in damages]
