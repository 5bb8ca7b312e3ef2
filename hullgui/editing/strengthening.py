"""The edits of Strengthen: its settings, the members' locks and groups, and taking over its result."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from hullgui.assessment.strengthening.groups import sizing_of
from hullgui.assessment.strengthening.results import Strengthening
from hullgui.editing.members import section_of, with_member_field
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
    sizings = {member: sizing_of(section, member).replace(**values) for member, values in changes.items()}
    kept = {member: None if sizing == Sizing() else sizing for member, sizing in sizings.items()}
    return with_member_field(project, "sizing", kept)


def strengthened(project: Project, found: Strengthening) -> Project:
    """The project with the steel added. Raises InputError if it is not the one that was searched."""
    if project.replace(strengthening=found.baseline.strengthening) != found.baseline:
        raise InputError("the project has changed since the search, so search again")
    return found.project.replace(strengthening=project.strengthening)
