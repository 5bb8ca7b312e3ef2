"""The mesh of a girder, and the result of bending it."""

from __future__ import annotations

from dataclasses import dataclass

from hullgui.model.shell_results import MeshSetting
from hullgui.runtime.warnings import Warnings
from hullgui.shell.model import ShellModel
from hullgui.shell.results import ShellRun


@dataclass(frozen=True, eq=False)
class GirderMesh:
    """A section's shell model, and what it could not represent."""

    model: ShellModel
    setting: MeshSetting
    warnings: Warnings


@dataclass(frozen=True, eq=False)
class ShellResult:
    """A girder bent past its peak by the shell model, beside progressive collapse of the same case."""

    direction_deg: float
    """Of the moment: 0 is hogging, 90 stretches the port side, and 180 is sagging."""
    damage_name: str | None
    setting: MeshSetting
    model: ShellModel
    run: ShellRun
    rule_MNm: float | None
    """The ultimate moment by progressive collapse with the rule curves; None if it has no peak."""
    imperfect_MNm: float | None
    """The same with the imperfect curves."""
    warnings: Warnings
    """Of the drawing, the mesh and the run."""

    @property
    def ultimate_MNm(self) -> float | None:
        """Positive, along the direction. None if the run failed."""
        return self.run.ultimate_mnm

    @property
    def converged(self) -> bool:
        """Whether there is an ultimate moment."""
        return self.run.converged
