"""Adds, changes, renames and deletes a project's damages."""

from __future__ import annotations

from collections.abc import Sequence

from hullgui.editing.sections import placed_section
from hullgui.model.damage import Damage, Shape
from hullgui.model.names import free_name, unused_name
from hullgui.model.project import Project


def damage_name(project: Project, wanted: str = "") -> str:
    """For a new damage."""
    taken = {damage.name for damage in project.damages}
    return unused_name(wanted, taken) if wanted else free_name("Damage", taken, 1)


def with_shapes(
    project: Project, name: str, shapes: Sequence[Shape], x_m: tuple[float, float] | None = None
) -> Project:
    """The project with the named damage made of these shapes. A new damage is added, at `x_m`."""
    damages = {damage.name: damage for damage in project.damages}
    damages[name] = (damages.get(name) or Damage.checked(name=name, x_m=x_m)).replace(shapes=shapes)
    return project.replace(damages=tuple(damages.values()))


def place_within(project: Project, section: str | None) -> tuple[float, float] | None:
    """For a new damage in a further section: MARPOL's length, about the middle of its stretch on the ship."""
    if section is None:
        return None
    aft, fore = placed_section(project, section).x_m
    stern, bow = project.ends_m or (aft, fore)
    aft, fore = max(aft, stern), min(fore, bow)
    half = min((bow - stern) ** (2 / 3) / 3, 14.5, fore - aft) / 2
    return round((aft + fore) / 2 - half, 3), round((aft + fore) / 2 + half, 3)


def with_damage_renamed(project: Project, old: str, new: str | None) -> Project:
    """With no new name, the damage is deleted. What was entered for it goes with it."""
    kept = [damage for damage in project.damages if new is not None or damage.name != old]
    return project.replace(
        damages=[damage.replace(name=new) if damage.name == old else damage for damage in kept],
        capacity=project.capacity and project.capacity.following(old, new),
        # A study of a deleted damage keeps the name, so that it says what is missing.
        studies=[
            study.replace(damage=new) if new and vars(study).get("damage") == old else study
            for study in project.studies
        ],
    )
