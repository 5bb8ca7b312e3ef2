"""Keeps and deletes a project's results of the shell model."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Literal

from hullgui.model.project import Project
from hullgui.model.shell_results import SavedShellRun, ShellChoices


def with_shell_result(project: Project, result: SavedShellRun) -> Project:
    """The project with this result last, in place of an earlier one for the same choices."""
    others = (each for each in project.shell_results if each.choices != result.choices)
    return project.replace(shell_results=(*others, result))


def without_shell_result(project: Project, choices: ShellChoices) -> Project:
    """The project without its result for these choices, if it has one."""
    return project.replace(shell_results=[each for each in project.shell_results if each.choices != choices])


def shell_results_following(
    project: Project, key: Literal["section", "damage"], names: Mapping[str, str | None]
) -> list[SavedShellRun]:
    """The results after some sections or damages have got new names or, with None, were deleted."""
    kept = []
    for result in project.shell_results:
        old = getattr(result.choices, key)
        if old not in names:
            kept.append(result)
        elif names[old] is not None:
            kept.append(result.replace(choices=result.choices.replace(**{key: names[old]})))
    return kept
