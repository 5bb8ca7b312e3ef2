"""The edits of Strengthen: its settings, the members' locks and groups, and taking over its result."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from hullgui.assessment.strengthening.groups import sizing_of
from hullgui.assessment.strengthening.results import Strengthening
from hullgui.editing.members import section_of, with_plates
from hullgui.editing.paths import with_values
from hullgui.model.fabrication import Member
from hullgui.model.project import Project
from hullgui.model.strengthening import Sizing, StrengthenSettings
from hullgui.runtime.errors import InputError


def with_strengthen_settings(project: Project, **changes: Any) -> Project:
    """The project with some of the settings changed."""
    return project.replace(strengthening=(project.strengthening or StrengthenSettings()).replace(**changes))


def with_sizings(project: Project, changes: Mapping[Member, Mapping[str, Any]]) -> Project:
    """The project with `locked` or `group` changed on some members of its section."""
    section = section_of(project)
    plates = dict(enumerate(section.plates))
    for member, values in changes.items():
        sizing = sizing_of(section, member).replace(**values)
        path = "sizing" if member.row is None else f"stiffeners.{member.row}.sizing"
        plates[member.plate] = with_values(
            plates[member.plate], {path: None if sizing == Sizing() else sizing}
        )
    return with_plates(project, plates)


def strengthened(project: Project, found: Strengthening) -> Project:
    """The project with the steel added. Raises InputError if it is not the one that was searched."""
    if project.replace(strengthening=found.baseline.strengthening) != found.baseline:
        raise InputError("the project has changed since the search, so search again")
    return found.project.replace(strengthening=project.strengthening)
