"""What the shell solver gives."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from hullgui.runtime.arrays import Floats
from hullgui.runtime.warnings import Warnings

Singles = NDArray[np.float32]

Ending = Literal["peak", "plateau", "failure"]
"""The load fell after a peak, or stopped rising, or the run gave no number."""

CheckName = Literal["stiffness", "axial-force", "end-moments", "end-forces", "energy"]

MOST_SNAPSHOTS = 16


@dataclass(frozen=True)
class ShellCheck:
    """One self-check of a run: an error as a fraction, which may not exceed its limit."""

    name: CheckName
    value: float
    limit: float

    @property
    def passed(self) -> bool:
        return bool(abs(self.value) <= self.limit)


@dataclass(frozen=True, eq=False)
class ShellSnapshot:
    """The model at one point of the run."""

    index: int
    """Of that point in the run's histories."""
    displacement_m: Singles
    """(nodes, 3), from `ShellModel.nodes_m`."""
    stress_mpa: Singles
    """Of each element: the largest von Mises stress through its thickness."""
    plastic_strain: Singles
    """Of each element: the largest equivalent plastic strain through its thickness."""
    axial_stress_mpa: Singles
    """Of each element: the stress along the ship, as the mean through its thickness. Tension is positive."""


@dataclass(frozen=True, eq=False)
class ShellCurve:
    """Moment against curvature. A run in progress gives its curve so far to `Progress.report`."""

    direction_deg: float
    """Of the moment: 0 is hogging, 90 stretches the +y side, and 180 is sagging."""
    curvature_per_m: Floats
    """The part of the curvature that lies along the moment's direction. It rises from zero."""
    cross_curvature_per_m: Floats
    """The part 90 degrees further on, which the free neutral axis finds."""
    vertical_mnm: Floats
    horizontal_mnm: Floats
    is_repeat: bool = False
    """The first run's peak was early or abrupt, and this one approaches it more slowly."""

    @property
    def moment_mnm(self) -> Floats:
        """The moment along its direction, which is positive."""
        angle = np.radians(self.direction_deg)
        return np.asarray(self.vertical_mnm * np.cos(angle) + self.horizontal_mnm * np.sin(angle))


@dataclass(frozen=True, eq=False, kw_only=True)
class ShellOutcome:
    """What a run has under either loading."""

    ending: Ending
    peak_index: int | None
    """In the histories. None after a failure."""
    checks: tuple[ShellCheck, ...]
    snapshots: tuple[ShellSnapshot, ...]
    """In order, with the peak's among them; at most MOST_SNAPSHOTS."""
    element_updates: int
    seconds: float
    warnings: Warnings

    @property
    def converged(self) -> bool:
        return self.ending != "failure"


@dataclass(frozen=True, eq=False, kw_only=True)
class ShellRun(ShellOutcome):
    """A girder bent past its peak."""

    curve: ShellCurve
    ultimate_mnm: float | None
    """Positive, along the direction. None after a failure."""


@dataclass(frozen=True, eq=False, kw_only=True)
class ShellPanelRun(ShellOutcome):
    """A panel shortened past its peak. Compression is positive."""

    strain: Floats
    """The shortening over the length."""
    stress_mpa: Floats
    """The end force over the area of the cross-section."""
    ultimate_mpa: float | None
    """None after a failure."""


@dataclass(frozen=True)
class ShellEstimate:
    """What a run will take on this machine."""

    elements: int
    seconds: float
    megabytes: float
