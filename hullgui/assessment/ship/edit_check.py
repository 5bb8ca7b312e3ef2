"""Trying a change to the loads before it is made."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from hullgui.loads.hydrostatics.flotation import solve_flotation
from hullgui.loads.particulars import loads_of
from hullgui.loads.waves.voyage import voyage_loads
from hullgui.model.project import Project
from hullgui.runtime.errors import InputError
from hullgui.runtime.places import plainly


class EditFault(NamedTuple):
    message: str
    may_insist: bool
    """The change makes sense as a step towards something else, or as a question."""


def check_edit(before: Project, after: Project) -> EditFault | None:
    """Only what the change itself brings counts, so that a project at fault can be mended step by step."""
    loading = _fault(solve_flotation, after)
    if loading and not _fault(solve_flotation, before):
        return EditFault(loading, may_insist=False)
    if not loading and (lost := solve_flotation(after).message):
        is_new = bool(_fault(solve_flotation, before)) or not solve_flotation(before).message
        if is_new:
            return EditFault(lost, may_insist=True)
    waves = _fault(voyage_loads, after) if loads_of(after).raos else ""
    if waves and not _fault(voyage_loads, before):
        return EditFault(waves, may_insist=True)
    return None


def _fault(step: Callable[[Project], object], project: Project) -> str:
    try:
        step(project)
    except InputError as error:
        return f"{plainly(error)}."
    return ""
