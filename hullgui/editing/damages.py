"""Adds, changes, renames and deletes a project's damages."""

from __future__ import annotations

from collections.abc import Sequence

from hullgui.assessment.ship.inputs import loads_of
from hullgui.assessment.ship.stretches import section_name_at, sections_along
from hullgui.editing.sections import placed_section
from hullgui.editing.shell_results import shell_results_following
from hullgui.model.damage import Damage, Shape
from hullgui.model.names import free_name, unused_name
from hullgui.model.project import Project
from hullgui.rules.marpol import side_damage_length

Range = tuple[float, float]

_SHORTEST_M = 0.002


def damage_name(project: Project, wanted: str = "") -> str:
    """For a new damage."""
    taken = {damage.name for damage in project.damages}
    return unused_name(wanted, taken) if wanted else free_name("Damage", taken, 1)


def with_shapes(project: Project, name: str, shapes: Sequence[Shape], x_m: Range | None = None) -> Project:
    """The project with the named damage made of these shapes. A new damage is added, at `x_m`."""
    damages = {damage.name: damage for damage in project.damages}
    damages[name] = (damages.get(name) or Damage.checked(name=name, x_m=x_m)).replace(shapes=shapes)
    return project.replace(damages=tuple(damages.values()))


def with_damage_changed(project: Project, name: str, **fields: object) -> Project:
    """The project with other values for some fields of the named damage."""
    changed = project.damage(name).replace(**fields)
    return project.replace(damages=[changed if each.name == name else each for each in project.damages])


def place_within(project: Project, section: str | None, length_m: float = 0.0) -> Range | None:
    """The ends of a new damage whose middle lies in this section. None if the ship has no length.

    Without a length of its own it takes the project's, or else MARPOL's.
    """
    loads, ends = loads_of(project), project.ends_m
    stretches = [each for each in sections_along(project) if each.section == section and not each.is_assumed]
    if ends is None:
        if section is None:
            return None
        ends = placed_section(project, section).x_m
    ship_m = (project.ship.length_m if project.ship else None) or ends[1] - ends[0]
    middle, usual = loads.section_position * ship_m, loads.damage_length_m or side_damage_length(ship_m)
    if section is not None or section_name_at(project, middle) is not None:
        aft, fore = max((each.x_m for each in stretches), key=lambda x_m: x_m[1] - x_m[0], default=ends)
        middle, usual = (aft + fore) / 2, min(usual, fore - aft)
    return ends_about(middle, length_m or usual, ends)


def ends_about(middle_m: float, length_m: float, within_m: Range) -> Range:
    """The ends of a length about its middle, to the millimetre. What lies beyond `within_m` is cut off."""
    middle, half = min(max(middle_m, within_m[0]), within_m[1]), max(length_m / 2, _SHORTEST_M)
    return round(max(middle - half, within_m[0]), 3), round(min(middle + half, within_m[1]), 3)


def placed(project: Project, damage: Damage, length_m: float, middle_m: float | None = None) -> Damage:
    """A damage of the main section with a length of its own: at that section, unless it has a middle too."""
    if middle_m is None or project.ends_m is None:
        return damage.replace(x_m=place_within(project, None, length_m))
    return damage.replace(x_m=ends_about(middle_m, length_m, project.ends_m))


def with_damage_renamed(project: Project, old: str, new: str | None) -> Project:
    """With no new name, the damage is deleted. What was entered for it goes with it."""
    kept = [damage for damage in project.damages if new is not None or damage.name != old]
    return project.replace(
        damages=[damage.replace(name=new) if damage.name == old else damage for damage in kept],
        capacity=project.capacity and project.capacity.following(old, new),
        shell_results=shell_results_following(project, "damage", {old: new}),
        strengthening=project.strengthening and project.strengthening.following(old, new),
        # A study of a deleted damage keeps the name, so that it says what is missing.
        studies=[
            study.replace(damage=new) if new and vars(study).get("damage") == old else study
            for study in project.studies
        ],
    )
