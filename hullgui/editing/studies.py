"""Adds and changes a project's reliability studies."""

from __future__ import annotations

from collections.abc import Iterable

from hullgui.model.names import unused_name
from hullgui.model.project import Project
from hullgui.model.studies import FormulaStudy, Study
from hullgui.model.variables import EXAMPLE, scattered


def with_study(project: Project, study: Study, in_place_of: str | None = None) -> Project:
    """The project with this study added, or put where the one of that name was."""
    studies = [study if other.name == in_place_of else other for other in project.studies]
    is_new = all(other.name != in_place_of for other in project.studies)
    return project.replace(studies=(*studies, study) if is_new else tuple(studies))


def with_variables(study: FormulaStudy, used: Iterable[str]) -> FormulaStudy:
    """New names get an example to edit, and examples that the formula no longer uses are dropped."""
    names = list(used)
    kept = {n: v for n, v in study.variables.items() if n in names or v.source != EXAMPLE}
    added = {name: scattered("normal", 1, 0.1, EXAMPLE) for name in names if name not in kept}
    pairs = [pair for pair in study.correlations if kept.keys() >= set(pair[:2])]
    return study.replace(variables=kept | added, correlations=pairs)


def study_name(project: Project, wanted: str) -> str:
    """A name for a new study that no other has."""
    return unused_name(wanted, {study.name for study in project.studies})
