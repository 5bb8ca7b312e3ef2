"""A girder's capacity for four loads at once, in a form that checks a million load cases a second."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from hullgui.assessment.section.combined_loads import ultimate_torque
from hullgui.assessment.section.girder import DIRECTIONS, Girder
from hullgui.assessment.section.shear import shear_capacity
from hullgui.model.capacity import Capacity, Exponents
from hullgui.runtime.arrays import Bools, Floats
from hullgui.runtime.caches import owned
from hullgui.runtime.warnings import Warnings
from hullgui.strength.collapse.results import Interaction, Status
from hullgui.strength.formulas.interaction import combined_usage, moment_shares

_TOLERANCE = 1e-4
"""Of a usage, which errs on the safe side."""
_MOST_BULGE = 0.004
"""How far a convex curve may lie outside the straight line between two of its computed points."""
_HALVINGS = 3


@dataclass(frozen=True, eq=False)
class Resistance:
    """A girder's capacity for loads given as arrays [..., component]. One without capacity is unchecked."""

    curve: Interaction
    torque_MNm: float | None
    shear_MN: float | None
    exponents: Exponents
    warnings: Warnings = ()
    """The girder's own."""
    is_torque_entered: bool = False
    ignores_warping: bool = False
    """Whether the section is wholly or partly open, and its torque is that of its closed cells alone."""

    @property
    def unchecked(self) -> tuple[str, ...]:
        return tuple(name for name, own in (("torque", self.torque_MNm), ("shear", self.shear_MN)) if not own)

    def bending_usage(self, vertical: Floats, horizontal: Floats) -> Floats:
        """On the straight lines between the curve's points. NaN beside a direction without a moment."""
        direction = np.degrees(np.arctan2(horizontal, vertical))
        direction += np.where(direction < 0, 360, 0)
        chord = np.searchsorted(self.curve.direction_deg, direction, side="right") - 1
        by_vertical, by_horizontal = self._chords
        return np.asarray(by_vertical[chord] * vertical + by_horizontal[chord] * horizontal)

    def usage(self, loads: Floats) -> Floats:
        """What all four loads must be divided by to be just carried; NaN where the curve has a gap."""
        parts = (loads[..., 0], loads[..., 1], *self._shear_and_torsion(loads))
        return combined_usage(self.bending_usage, parts, self.exponents, _TOLERANCE)

    def carries(self, loads: Floats) -> Bools:
        """Whether the usage is below 1, which is much quicker to tell than the usage itself."""
        shear, torsion = self._shear_and_torsion(loads)
        power = self.exponents.shear_with_torsion
        holds = torsion**power + shear**power < 1
        vertical, horizontal = moment_shares(shear * holds, torsion * holds, self.exponents)
        return np.asarray(
            holds & (self.bending_usage(loads[..., 0] / vertical, loads[..., 1] / horizontal) < 1)
        )

    def ultimate_moments(self, directions_deg: Floats) -> Floats:
        """In MN·m, on the curve as `bending_usage` reads it."""
        angles = np.radians(directions_deg)
        return 1 / self.bending_usage(np.cos(angles), np.sin(angles))

    def scaled(self, shares: Floats) -> Resistance:
        """With each of the four capacities multiplied by its share, in the order of the loads."""
        vertical, horizontal = self.curve.vertical_MNm * shares[0], self.curve.horizontal_MNm * shares[1]
        angles = np.radians(self.curve.direction_deg)
        directions = np.degrees(np.arctan2(np.sin(angles) * shares[1], np.cos(angles) * shares[0])) % 360
        return replace(
            self,
            curve=_curve_through(directions, np.hypot(vertical, horizontal)),
            torque_MNm=self.torque_MNm and self.torque_MNm * float(shares[2]),
            shear_MN=self.shear_MN and self.shear_MN * float(shares[3]),
        )

    def towards(self, other: Resistance | None, share: float) -> Resistance:
        """With each capacity taken this share of the way to another's; None has no strength at all.

        A capacity that only the other lacks stays as it is.
        """

        def between(own: float | None, others: float | None) -> float | None:
            return own if own is None or others is None else own + share * (others - own)

        directions = np.union1d(self.curve.direction_deg, (other or self).curve.direction_deg)
        moments, goal = (
            self.ultimate_moments(directions),
            other.ultimate_moments(directions) if other else 0.0,
        )
        return replace(
            self,
            curve=_curve_through(directions, moments + share * (goal - moments)),
            torque_MNm=between(self.torque_MNm, other.torque_MNm if other else 0.0),
            shear_MN=between(self.shear_MN, other.shear_MN if other else 0.0),
            ignores_warping=self.ignores_warping or bool(other and other.ignores_warping),
        )

    @cached_property
    def _chords(self) -> tuple[Floats, Floats]:
        return _chords_of(self.curve)

    def _shear_and_torsion(self, loads: Floats) -> tuple[Floats, Floats]:
        sizes = np.abs(loads[..., 3]), np.abs(loads[..., 2])
        return sizes[0] / (self.shear_MN or np.inf), sizes[1] / (self.torque_MNm or np.inf)


@owned
def resistance_of(beam: Girder, settings: Capacity | None, damage: str | None) -> Resistance:
    """The girder's resistance. `damage` is the name under which `settings` may hold an entered torque."""
    plating, settings = shear_capacity(beam), settings or Capacity()
    torque, shear = ultimate_torque(beam, settings, damage), plating.shear_MN if plating else None
    is_entered = settings.torque_for(damage) is not None
    ignores_warping = bool(plating and plating.is_open and not is_entered)
    curve = _refined_curve(beam)
    return Resistance(curve, torque, shear, settings.exponents, beam.warnings, is_entered, ignores_warping)


def _refined_curve(beam: Girder) -> Interaction:
    """The girder's usual curve, with further directions only where it turns sharply."""
    curve = beam.interaction(DIRECTIONS)
    for _ in range(_HALVINGS):
        by_vertical, by_horizontal = _chords_of(curve)
        vertical, horizontal = (
            (each + np.roll(each, -1)) / 2 for each in (curve.vertical_MNm, curve.horizontal_MNm)
        )
        # A convex curve stays inside the neighbouring chords, drawn on to the middle of this one.
        inside = [
            np.roll(by_vertical, k) * vertical + np.roll(by_horizontal, k) * horizontal for k in (1, -1)
        ]
        is_coarse = np.abs(1 - np.maximum(*inside)) > _MOST_BULGE
        if not is_coarse.any():
            break
        middles = curve.direction_deg + np.diff(curve.direction_deg, append=360) / 2
        more = beam.ultimate_moments(middles[is_coarse])
        directions = np.append(curve.direction_deg, more.direction_deg)
        order = np.argsort(directions)
        curve = _curve_through(directions[order], np.append(curve.ultimate_MNm, more.ultimate_MNm)[order])
    return curve


def _curve_through(directions_deg: Floats, moments_MNm: Floats) -> Interaction:
    statuses = (Status.CONVERGED if known else Status.NOT_CONVERGED for known in np.isfinite(moments_MNm))
    return Interaction(directions_deg, moments_MNm, tuple(statuses))


def _chords_of(curve: Interaction) -> tuple[Floats, Floats]:
    """For the chord from each point of a curve to the next: the usage by a unit of each moment."""
    vertical, horizontal = curve.vertical_MNm, curve.horizontal_MNm
    next_vertical, next_horizontal = np.roll(vertical, -1), np.roll(horizontal, -1)
    swept = vertical * next_horizontal - horizontal * next_vertical
    return (next_horizontal - horizontal) / swept, (vertical - next_vertical) / swept
