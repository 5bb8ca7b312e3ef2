"""One of the ship's sections as a project of its own, for the calculations that know only a main section."""

from __future__ import annotations

from hullgui.assessment.ship.stretches import section_name_for
from hullgui.model.project import Project


def section_alone(project: Project, name: str | None) -> Project:
    """A project whose main section is the named one. It is not for the ship's loads."""
    if name is None:
        return project
    shared = {key: getattr(project, key) for key in ("ship", "materials", "profiles", "curves")}
    return Project.model_construct(section=project.structure_of(name).section, **shared)


def section_at_hole(project: Project, damage: str | None) -> Project:
    """The same for the section at the named damage's hole; without a damage, the main section."""
    return section_alone(
        project, None if damage is None else section_name_for(project, project.damage(damage))
    )
