"""Trying a change to the loads before it is made."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from hullgui.assessment.ship.analysis import analyse_ship
from hullgui.model.project import Project
from hullgui.runtime.errors import InputError
from hullgui.runtime.places import plainly
from hullgui.runtime.warnings import ResultWarning, danger


class EditFault(NamedTuple):
    """Why a change to the loads should not be made."""

    warning: ResultWarning
    may_insist: bool
    """The change makes sense as a step towards something else, or as a question."""


def check_edit(before: Project, after: Project) -> EditFault | None:
    """Find a fault that the change itself brings, so that a project at fault can be mended step by step."""
    old, new = analyse_ship(before), analyse_ship(after)
    loading, was_at_fault = _fault(new.flotation), _fault(old.flotation)
    if loading and not was_at_fault:
        return EditFault(loading, may_insist=False)
    if not loading and (loss := new.flotation().loss) and (was_at_fault or not old.flotation().loss):
        return EditFault(loss, may_insist=True)
    if new.loads.raos and (waves := _fault(new.voyage)) and not _fault(old.voyage):
        return EditFault(waves, may_insist=True)
    return None


def _fault(step: Callable[[], object]) -> ResultWarning | None:
    try:
        step()
    except InputError as error:
        return danger("no-result", cause=f"{plainly(error)}.")
    return None
