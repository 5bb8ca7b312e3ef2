"""Gives imperfections and users' curves to the members of a section."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

from hullgui.editing.listings.library import renamed
from hullgui.editing.members import with_plates
from hullgui.model.fabrication import Member, imperfections_of
from hullgui.model.materials import UserCurve
from hullgui.model.project import Project


def with_imperfections(project: Project, plates: Iterable[int] = (), **changes: Any) -> Project:
    """Change some of the imperfections of these plates or, with none, of the section. The rest stay."""
    section = project.structure.section
    own = {i: {"imperfections": imperfections_of(section, i).replace(**changes)} for i in plates}
    if own:
        return _with_plates(project, own)
    changed = imperfections_of(section).replace(**changes)
    return project.replace(section=section.replace(imperfections=changed))


def without_own_imperfections(project: Project, plates: Iterable[int]) -> Project:
    """Drop these plates' own imperfections, so that they follow the section's again."""
    return _with_plates(project, {index: {"imperfections": None} for index in plates})


def with_curve(project: Project, name: str, curve: UserCurve, chosen: Sequence[Member] = ()) -> Project:
    """Add a curve, or replace the one of that name, and give it to the chosen members."""
    added = project.replace(curves=project.curves | {name: curve})
    return with_curve_assigned(added, name, chosen) if chosen else added


def with_curve_assigned(project: Project, name: str | None, chosen: Iterable[Member]) -> Project:
    """Give the named curve to the chosen members. With no name, the members go back to computed curves."""
    plates = project.structure.section.plates
    changes: dict[int, dict[str, Any]] = {}
    for index, row in chosen:
        change = changes.setdefault(index, {"stiffeners": list(plates[index].stiffeners)})
        if row is None:
            change["curve"] = name
        else:
            change["stiffeners"][row] = change["stiffeners"][row].replace(curve=name)
    return _with_plates(project, changes)


def without_curve(project: Project, name: str) -> Project:
    """Remove a curve. The members that had it, in every section, go back to computed curves."""
    users = {key: renamed(getattr(project, key), "curve", {name: None}) for key in ("section", "sections")}
    curves = {other: curve for other, curve in project.curves.items() if other != name}
    return project.replace(curves=curves, **users)


def _with_plates(project: Project, changes: dict[int, dict[str, Any]]) -> Project:
    plates = project.structure.section.plates
    return with_plates(
        project, {i: plate.replace(**changes[i]) for i, plate in enumerate(plates) if i in changes}
    )
