"""What the collapse solver returns. Moments in MN·m, curvature in 1/m; 0° is hogging and 180° sagging."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from enum import StrEnum

import numpy as np

from hullgui.runtime.arrays import Bools, Floats

HOGGING_DEG = 0.0
SAGGING_DEG = 180.0


class Status(StrEnum):
    """How a collapse ended: with an ultimate moment, or why without one."""

    CONVERGED = "converged"
    NO_PEAK = "no peak in range"
    NOT_CONVERGED = "not converged"
    NO_STIFFNESS = "no bending stiffness in this direction"
    NOTHING_LEFT = "nothing is left"


def neutral_axis_deg(plane: Floats) -> float:
    """The angle from level of a strain plane's neutral axis, positive rising to port, within ±90."""
    return (math.degrees(math.atan2(-plane[1], plane[2])) + 90) % 180 - 90


def _between(rows: Floats, step: float) -> Floats:
    low = math.floor(step)
    return np.asarray(rows[low] + (step - low) * (rows[math.ceil(step)] - rows[low]))


def _empty() -> Floats:
    return np.empty(0)


@dataclass(frozen=True, eq=False)
class Collapse:
    """A moment-curvature curve. Both are measured in the moment's direction, so both are positive."""

    direction_deg: float
    status: Status
    curvature_per_m: Floats = field(default_factory=_empty)
    moment_MNm: Floats = field(default_factory=_empty)
    strain_planes: Floats = field(default_factory=_empty)
    """For each point a, b and c: the strain at (y, z) is a + b y + c z, tension positive."""
    axial_residual: float = 0.0
    """The largest unbalanced axial force along the curve, as a share of the squash load."""
    slips: Floats = field(default_factory=_empty)
    """For each point, the strain that each part has on top of the plane's; 0 for the main part."""

    @property
    def converged(self) -> bool:
        """Whether it has an ultimate moment."""
        return self.status is Status.CONVERGED

    @property
    def peak_index(self) -> int:
        """The point at which the moment is highest."""
        return int(np.argmax(self.moment_MNm))

    @property
    def ultimate_MNm(self) -> float | None:
        """None unless the run converged."""
        return float(self.moment_MNm.max()) if self.converged else None

    def plane_at(self, step: float) -> Floats:
        """The main part's strain plane at a point, or between two."""
        return _between(self.strain_planes, step)

    def slips_at(self, step: float) -> Floats:
        """The strain that each part has on top of the plane, at a point or between two."""
        return _between(self.slips, step)

    def neutral_axis_deg(self, index: int) -> float:
        """The neutral axis's slope at a point. The unloaded first point takes that of the second."""
        return neutral_axis_deg(self.strain_planes[max(index, 1)])


@dataclass(frozen=True, eq=False)
class Interaction:
    """The ultimate moment for each moment direction. It is NaN where the run did not converge."""

    direction_deg: Floats
    ultimate_MNm: Floats
    statuses: tuple[Status, ...]

    @property
    def converged(self) -> Bools:
        """Whether each direction has an ultimate moment."""
        return np.isfinite(self.ultimate_MNm)

    @property
    def vertical_MNm(self) -> Floats:
        """The vertical part of each moment, positive in hogging."""
        return self.ultimate_MNm * np.cos(np.radians(self.direction_deg)).round(15)

    @property
    def horizontal_MNm(self) -> Floats:
        """The horizontal part of each moment, positive when it stretches the port side."""
        return self.ultimate_MNm * np.sin(np.radians(self.direction_deg)).round(15)
