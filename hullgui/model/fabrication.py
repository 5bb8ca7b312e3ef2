"""The members of a section, and the steel, imperfections and user's curve that each one has."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from hullgui.model.materials import Material
from hullgui.model.project import Project
from hullgui.model.section import Imperfections, Section


class Member(NamedTuple):
    """A plate, or one of its stiffener rows, by index."""

    plate: int
    row: int | None = None


def members(section: Section) -> list[Member]:
    """Each plate, followed by its rows."""
    return [
        Member(index, row)
        for index, plate in enumerate(section.plates)
        for row in (None, *range(len(plate.stiffeners)))
    ]


def plate_label(section: Section, index: int) -> str:
    return section.plates[index].name or f"plate {index + 1}"


def imperfections_of(section: Section, plate: int | None = None) -> Imperfections:
    """Those that apply to a plate or, with none, to the section."""
    own = None if plate is None else section.plates[plate].imperfections
    return own or section.imperfections or Imperfections()


def curve_of(section: Section, member: Member) -> str | None:
    """The name of the user's curve that is set on the member itself."""
    plate = section.plates[member.plate]
    return plate.curve if member.row is None else plate.stiffeners[member.row].curve


def common_steel(project: Project, chosen: Sequence[Member] = ()) -> Material | None:
    """The one steel of these members with their plating, or of the whole section; None if they differ."""
    section, names = project.structure.section, set()
    for index, row in chosen or members(section):
        plate = section.plates[index]
        rows = plate.stiffeners if row is None else [plate.stiffeners[row]]
        names |= {plate.material, *(each.material for each in rows)}
    steels = {project.materials[name] for name in names}
    return steels.pop() if len(steels) == 1 else None
