"""Which cross-section holds where along the ship. Light to import."""

from __future__ import annotations

from dataclasses import dataclass, replace
from itertools import pairwise

from hullgui.assessment.ship.inputs import loads_of
from hullgui.model.damage import Damage
from hullgui.model.project import Project, Structure

MIDDLE_BODY = (0.3, 0.7)
"""Shares of the length between which the rules keep the midship scantlings."""
OWN_REACH = 0.05
"""Of the length: how far fore and aft a main section holds that lies outside the middle body."""


@dataclass(frozen=True)
class Stretch:
    """A length of the ship over which one cross-section holds."""

    x_m: tuple[float, float]
    """Its aft and fore end, from the aft perpendicular."""
    section: str | None
    """The name of the section, or None for the main one."""
    is_assumed: bool = False
    """Whether it has no section of its own, and borrows the nearest."""


def sections_along(project: Project) -> tuple[Stretch, ...]:
    """The stretches from stern to bow, with no gap between them. There are none if she has no length."""
    if (ends := project.ends_m) is None:
        return ()
    drawn = _drawn_stretches(project, ends)
    first, last = drawn[0], drawn[-1]
    stretches = [Stretch((ends[0], first.x_m[0]), first.section, True), first]
    for aft, fore in pairwise(drawn):
        start, end = aft.x_m[1], fore.x_m[0]
        middle = (start + end) / 2
        stretches += [
            Stretch((start, middle), aft.section, True),
            Stretch((middle, end), fore.section, True),
            fore,
        ]
    stretches.append(Stretch((last.x_m[1], ends[1]), last.section, True))
    return tuple(each for each in stretches if _has_length(each))


def stretch_at(project: Project, x_m: float) -> Stretch | None:
    """The stretch that holds x, or the nearest beyond her ends. Where two meet, a drawn one goes first."""

    def rank(stretch: Stretch) -> tuple[float, bool]:
        return max(stretch.x_m[0] - x_m, x_m - stretch.x_m[1], 0.0), stretch.is_assumed

    return min(sections_along(project), key=rank, default=None)


def section_name_at(project: Project, x_m: float) -> str | None:
    """The name of the section that holds at x or is borrowed there; None for the main one."""
    if stretch := stretch_at(project, x_m):
        return stretch.section
    return next((each.name for each in project.sections if each.x_m[0] <= x_m <= each.x_m[1]), None)


def section_name_for(project: Project, damage: Damage | None) -> str | None:
    """The name of the section at the middle of a damage; None for the main one, or without a place."""
    return section_name_at(project, sum(damage.x_m) / 2) if damage and damage.x_m else None


def structure_at(project: Project, x_m: float) -> Structure:
    """The section that holds at x, as it is drawn. Raises InputError if the project has no section."""
    return project.structure_of(section_name_at(project, x_m))


def structure_for(project: Project, damage: Damage | None) -> Structure:
    """The section at the middle of a damage. Without a damage, or its place, that is the main one."""
    return project.structure_of(section_name_for(project, damage))


def _drawn_stretches(project: Project, ends: tuple[float, float]) -> list[Stretch]:
    """The further sections, and what they leave of the main one's stretch, within her ends and in order."""
    further = [Stretch(each.x_m, each.name) for each in project.sections]
    parts = [_main_stretch(project, ends)]
    for other in further:
        low, high = other.x_m
        aft_of_it = [(start, min(end, low)) for start, end in parts]
        fore_of_it = [(max(start, high), end) for start, end in parts]
        parts = [(start, end) for start, end in (*aft_of_it, *fore_of_it) if start < end]
    every = (*further, *(Stretch(part, None) for part in parts))
    within = (replace(each, x_m=(max(each.x_m[0], ends[0]), min(each.x_m[1], ends[1]))) for each in every)
    drawn = sorted(filter(_has_length, within), key=lambda each: each.x_m)
    return drawn or [Stretch(ends, None, True)]


def _main_stretch(project: Project, ends: tuple[float, float]) -> tuple[float, float]:
    position = loads_of(project).section_position
    length = (project.ship.length_m if project.ship else None) or ends[1] - ends[0]
    low, high = MIDDLE_BODY
    if not low <= position <= high:
        low, high = position - OWN_REACH, position + OWN_REACH
    return round(low * length, 9), round(high * length, 9)


def _has_length(stretch: Stretch) -> bool:
    return stretch.x_m[1] - stretch.x_m[0] > 1e-9
