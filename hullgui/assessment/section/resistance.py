"""A girder's capacity for four loads at once, in a form that checks a million load cases a second."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from hullgui.assessment.section.combined_loads import capacity_warnings, ultimate_torque
from hullgui.assessment.section.girder import Girder
from hullgui.assessment.section.shear import shear_capacity
from hullgui.model.capacity import Capacity, Exponents
from hullgui.runtime.arrays import Bools, Floats
from hullgui.runtime.caches import owned
from hullgui.runtime.warnings import Warnings
from hullgui.strength.collapse.results import Interaction
from hullgui.strength.formulas.interaction import combined_usage, moment_shares

_DIRECTIONS = 360


@dataclass(frozen=True, eq=False)
class Resistance:
    """A girder's capacity for loads given as arrays [..., component]. One without capacity is unchecked."""

    curve: Interaction
    torque_MNm: float | None
    shear_MN: float | None
    exponents: Exponents
    warnings: Warnings = ()
    """The girder's own, and those on its torque capacity."""

    @property
    def unchecked(self) -> tuple[str, ...]:
        return tuple(name for name, own in (("torque", self.torque_MNm), ("shear", self.shear_MN)) if not own)

    def bending_usage(self, vertical: Floats, horizontal: Floats) -> Floats:
        """NaN in a direction without an ultimate moment."""
        direction = np.degrees(np.arctan2(horizontal, vertical))
        ultimate = np.interp(direction, self.curve.direction_deg, self.curve.ultimate_MNm, period=360)
        return np.asarray(np.sqrt(vertical**2 + horizontal**2) / ultimate)

    def usage(self, loads: Floats) -> Floats:
        """What all four loads must be divided by to be just carried; NaN where the curve has a gap."""
        parts = (loads[..., 0], loads[..., 1], *self._shear_and_torsion(loads))
        return combined_usage(self.bending_usage, parts, self.exponents)

    def carries(self, loads: Floats) -> Bools:
        """Whether the usage is below 1, which is much quicker to tell than the usage itself."""
        shear, torsion = self._shear_and_torsion(loads)
        power = self.exponents.shear_with_torsion
        holds = torsion**power + shear**power < 1
        vertical, horizontal = moment_shares(shear * holds, torsion * holds, self.exponents)
        return np.asarray(
            holds & (self.bending_usage(loads[..., 0] / vertical, loads[..., 1] / horizontal) < 1)
        )

    def _shear_and_torsion(self, loads: Floats) -> tuple[Floats, Floats]:
        sizes = np.abs(loads[..., 3]), np.abs(loads[..., 2])
        return sizes[0] / (self.shear_MN or np.inf), sizes[1] / (self.torque_MNm or np.inf)


@owned
def resistance_of(beam: Girder, settings: Capacity | None, damage: str | None) -> Resistance:
    """The girder's resistance. `damage` is the name under which `settings` may hold an entered torque."""
    plating, settings = shear_capacity(beam), settings or Capacity()
    torque, shear = ultimate_torque(beam, settings, damage), plating.shear_MN if plating else None
    warnings = capacity_warnings(beam, settings, damage)
    return Resistance(beam.interaction(_DIRECTIONS), torque, shear, settings.exponents, warnings)
