"""The girder of any of a ship's sections, intact or damaged."""

from __future__ import annotations

from hullgui.assessment.section.analysis import girder_of
from hullgui.assessment.section.girder import Girder
from hullgui.assessment.ship.allowance import without_place
from hullgui.model.damage import Damage
from hullgui.model.method import Method
from hullgui.model.project import Project
from hullgui.runtime.errors import InputError


def section_girder(project: Project, section: str | None, damage: Damage | None, method: Method) -> Girder:
    """The girder of a section by its name; None is the main one. An InputError names the section at fault."""
    structure = project.structure_of(section)
    try:
        return girder_of(structure, damage and without_place(damage), method.curves, method.cut_edges)
    except InputError as error:
        if section is None or not error.place.startswith("section"):
            raise
        index = [each.name for each in project.sections].index(section)
        place = f'sections[{index}] ("{section}"){error.place.removeprefix("section")}'
        raise InputError(error.cause, place) from None


def takes_steel(beam: Girder) -> bool:
    """Whether the girder's damage removes or thins any of it."""
    whole = girder_of(beam.structure, None, beam.family).elements.fibres.area.sum()
    return beam.damage is not None and bool(beam.elements.fibres.area.sum() < whole * (1 - 1e-9))
