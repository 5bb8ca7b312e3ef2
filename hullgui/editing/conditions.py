"""Adds, changes and deletes loading conditions, and fills their tanks."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from hullgui.model.loading import LoadingCondition
from hullgui.model.loads import Loads
from hullgui.model.names import free_name, unused_name
from hullgui.model.project import Project
from hullgui.runtime.errors import InputError


def with_condition_added(loads: Loads, as_copy: bool = False) -> Loads:
    """The loads with a new condition, which is chosen: an empty one, or a copy of the chosen one."""
    taken, chosen = {each.name for each in loads.conditions}, loads.chosen_condition
    if as_copy and chosen:
        added = chosen.replace(name=unused_name(chosen.name, taken))
    else:
        added = LoadingCondition(name=free_name("Condition", taken, len(taken) + 1))
    return loads.replace(conditions=(*loads.conditions, added), condition=added.name)


def with_condition_changed(loads: Loads, **changes: Any) -> Loads:
    """The loads with the chosen condition changed. It stays chosen under a new name."""
    if (chosen := loads.chosen_condition) is None:
        raise InputError("add a loading condition first")
    changed = chosen.replace(**changes)
    if not changed.name.strip():
        raise InputError("a loading condition needs a name")
    conditions = [changed if each is chosen else each for each in loads.conditions]
    return loads.replace(conditions=conditions, condition=loads.condition and changed.name)


def without_condition(loads: Loads) -> Loads:
    """The loads without the chosen condition. The first that is left is then chosen."""
    left = [each for each in loads.conditions if each is not loads.chosen_condition]
    return loads.replace(conditions=left, condition=None)


def with_condition_renamed(project: Project, name: str | None) -> Project:
    """The project with its chosen condition renamed, or with no name deleted.

    Its studies follow the new name, or else go back to whichever condition is chosen.
    """
    loads = project.loads or Loads()
    changed = without_condition(loads) if name is None else with_condition_changed(loads, name=name)
    if changed == loads or (old := loads.chosen_condition) is None:
        return project
    studies = [
        each.replace(condition=name) if each.kind == "voyage" and each.condition == old.name else each
        for each in project.studies
    ]
    return project.replace(loads=changed, studies=studies)


def with_fillings(loads: Loads, fillings_percent: Mapping[int, float]) -> Loads:
    """The loads with tanks filled, by compartment index: in the chosen condition, if there is one."""
    rooms = list(loads.compartments)
    for index, filling in fillings_percent.items():
        if not 0 <= filling <= 100:
            raise InputError(
                f"must be filled from 0 to 100 %, not {filling:g} %", f'tank "{rooms[index].name}"'
            )
        rooms[index] = rooms[index].replace(filling_percent=filling)
    if (chosen := loads.chosen_condition) is None:
        return loads.replace(compartments=rooms)
    named = dict(chosen.fillings_percent) | {rooms[i].name: filled for i, filled in fillings_percent.items()}
    return with_condition_changed(loads, fillings_percent=list(named.items()))
