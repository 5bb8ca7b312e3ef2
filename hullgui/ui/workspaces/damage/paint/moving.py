"""The edit that moves a damage along the ship."""

from __future__ import annotations

from hullgui.assessment.ship.carrying import moved_along
from hullgui.editing.damages import with_damage_changed
from hullgui.model.project import Project


def move_damage(project: Project, name: str, x_m: tuple[float, float]) -> Project:
    """The project with the named damage between these ends, and in the same part of the section there."""
    moved = moved_along(project, project.damage(name), x_m)
    return with_damage_changed(project, name, x_m=x_m, shapes=moved.shapes)
