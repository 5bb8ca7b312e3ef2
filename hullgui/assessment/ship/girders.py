"""The girder of any of a ship's sections, intact or damaged."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from typing import Literal

from hullgui.assessment.section.analysis import girder_of
from hullgui.assessment.section.girder import Girder
from hullgui.assessment.ship.allowance import without_place
from hullgui.assessment.ship.carrying import carried_to
from hullgui.assessment.ship.stretches import section_name_for
from hullgui.model.damage import Damage
from hullgui.model.method import Method
from hullgui.model.project import Project
from hullgui.runtime.errors import InputError
from hullgui.runtime.warnings import Warnings

QUOTING_A_GIRDER = frozenset({"parts-cut-loose", "parts-held", "damage-gains"})
"""The warnings that quote a girder's strength. One damage has several girders, each with its own figures."""


def section_girder(project: Project, section: str | None, damage: Damage | None, method: Method) -> Girder:
    """The girder of a section by its name; None is the main one. An InputError names the section at fault.

    A damage is drawn on the section at its middle, and is carried from there to any other.
    """
    structure, drawn_on = project.structure_of(section), section_name_for(project, damage)
    with naming_section(project, section):
        cut = damage and without_place(damage)
        if cut and drawn_on != section:
            cut = carried_to(structure, project.structure_of(drawn_on), cut)
        return girder_of(structure, cut, method.curves, method.cut_edges)


@contextmanager
def naming_section(project: Project, section: str | None) -> Iterator[None]:
    """Within it, an InputError in a further section names that section as its place."""
    try:
        yield
    except InputError as error:
        if section is None or not error.place.startswith("section"):
            raise
        index = [each.name for each in project.sections].index(section)
        place = f'sections[{index}] ("{section}"){error.place.removeprefix("section")}'
        raise InputError(error.cause, place) from None


def attributed(
    warnings: Warnings, section: str | None, use: Literal["verdict", "check", "net-check"]
) -> Warnings:
    """A girder's warnings. Those that quote its strength now name its section, and what it is used for."""
    return tuple(
        replace(each, values={**each.values, "source": (section, use)})
        if each.code in QUOTING_A_GIRDER
        else each
        for each in warnings
    )


def takes_steel(beam: Girder) -> bool:
    """Whether the girder's damage removes or thins any of it."""
    whole = girder_of(beam.structure, None, beam.family).elements.fibres.area.sum()
    return beam.damage is not None and bool(beam.elements.fibres.area.sum() < whole * (1 - 1e-9))
