"""The mesh of a girder, and the result of bending it."""

from __future__ import annotations

from dataclasses import dataclass

from hullgui.runtime.warnings import Warnings
from hullgui.shell.model import ShellModel
from hullgui.shell.results import ShellRun


@dataclass(frozen=True, eq=False)
class GirderMesh:
    """A section's shell model, and what it could not represent."""

    model: ShellModel
    warnings: Warnings


@dataclass(frozen=True, eq=False)
class ShellResult:
    """A girder bent past its peak by the shell model."""

    model: ShellModel
    run: ShellRun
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
