"""Which steel a saved run stands for, whether it still holds, and its point on the interaction curve."""

from __future__ import annotations

from typing import get_args

import numpy as np

from hullgui.assessment.ship.stretches import section_name_for
from hullgui.model.damage import Damage
from hullgui.model.fingerprint import shell_fingerprint
from hullgui.model.project import Project, Structure
from hullgui.model.shell_results import MeshSetting, SavedShellRun, ShellChoices
from hullgui.presentation.charts import Series
from hullgui.runtime.errors import InputError

SHELL = "shell model"
"""What the legends call it."""
MESHES: tuple[MeshSetting, ...] = get_args(MeshSetting)


def bent_steel(project: Project, choices: ShellChoices) -> tuple[Structure, Damage | None]:
    """The section and the damage that the choices name. Raises InputError if the project lacks one."""
    if choices.damage is None:
        return project.structure_of(choices.section), None
    damage = project.damage(choices.damage)
    return project.structure_of(choices.section or section_name_for(project, damage)), damage


def still_holds(project: Project, result: SavedShellRun) -> bool:
    """Whether the steel is as it was when the result was found. If not, the result is stale."""
    try:
        return result.fingerprint == shell_fingerprint(*bent_steel(project, result.choices))
    except InputError:
        return False


def shell_points(project: Project, section: str | None, damage: str | None, role: str = "orange") -> Series:
    """The peaks that still hold, in MN·m for `interaction_chart`. Of each direction, the finest run's."""
    subject = (section if damage is None else None, damage)
    own = [each for each in project.shell_results if (each.choices.section, each.choices.damage) == subject]
    own.sort(key=lambda each: each.rank)
    points = {
        each.choices.direction_deg: each.point_MNm for each in own if each.peak and still_holds(project, each)
    }
    vertical, horizontal = np.array(list(points.values()), dtype=np.float64).reshape(-1, 2).T
    return Series(SHELL, horizontal, vertical, "points", role, "s")


def direction_name(direction_deg: float) -> str:
    """Such as "sagging" or "at 30°"."""
    return {0.0: "hogging", 180.0: "sagging"}.get(direction_deg, f"at {direction_deg:g}°")


def subject_name(choices: ShellChoices) -> str:
    """Such as "intact, sagging" or "Aft body, intact, at 30°"."""
    condition = "intact" if choices.damage is None else f"“{choices.damage}”"
    return ", ".join(filter(None, (choices.section, condition, direction_name(choices.direction_deg))))


def setting_name(choices: ShellChoices) -> str:
    """Such as "normal mesh" or "quick mesh, slower"."""
    return f"{choices.mesh} mesh{', slower' if choices.slower else ''}"
