"""The sum of the forces on the part of the ship aft of a cut, in axes that move with her.

Over the whole ship the sum must vanish, which gives her motions. At a station it is the load. One sum for
both makes the loads close at her ends. Here is all of it but radiation and diffraction, which a solver adds.
Forces are in kN, and moments in kN·m about the origin of the level axes. Arrays of them run over
[cut, force or moment, heading, frequency], and the last cut lies ahead of all that she carries.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from hullgui.loads.particulars import GRAVITY
from hullgui.loads.raos.estimates import direction_cosines
from hullgui.loads.raos.floating import ShipAtRest, WaveResponse, running_sum
from hullgui.loads.raos.strips.sections import WetSections
from hullgui.loads.raos.strips.wave_pressure import GAUSS_POINTS, gauss_points
from hullgui.runtime.arrays import Complexes, Floats, interpolate_rows

ROLL_DAMPING_SHARE = 0.05
"""The default viscous damping, as a share of the critical damping without added inertia."""
_LEAST_GM_OVER_BREADTH = 0.01
"""For the default damping, which would otherwise vanish with her stability."""
_NOISE = 1e-7
"""Of ρ g B L², or of ρ g B L for shear: a load below this is rounding error."""


class WavePhases(NamedTuple):
    """Of exp(-ikX cos β). Each ends in the axes [heading, frequency]."""

    span: Complexes
    """Its integral over each strip."""
    moment: Complexes
    """The same, times X."""
    at_cuts: Complexes
    rate: Complexes
    """-ik cos β."""


class LoadSum:
    """Her inertia, her weight, still-water pressure, the undisturbed wave and viscous roll damping."""

    def __init__(self, ship: ShipAtRest, sections: WetSections, stations_m: Floats) -> None:
        self._ship, self._stations_m = ship, stations_m
        self.cuts = sections.cuts_m - ship.length_m / 2
        """X of the strips' ends."""
        self.lengths = np.diff(self.cuts)
        self.middles = self.cuts[:-1] + self.lengths / 2
        self._cut_of = np.abs(sections.cuts_m - stations_m[:, None]).argmin(axis=1)
        self._pressure = ship.water_density_t_m3 * GRAVITY
        places = np.append(sections.cuts_m, np.inf)
        inertia, weight = (interpolate_rows(places, ship.afloat.x_m, each) for each in _mass_terms(ship))
        self._inertia, self._stiffness = inertia, weight + _and_whole(self._buoyancy_terms(sections))
        self._mass_shares = inertia[:, 0, 0] / inertia[-1, 0, 0]
        given = ship.roll_damping_MNms
        self.usual_roll_damping_MNms = self._usual_roll_damping() / 1000
        self.roll_damping_MNms = self.usual_roll_damping_MNms if given is None else given

    def wave_phases(self, frequencies: Floats, headings_deg: Floats) -> WavePhases:
        """The factor by which each wave's phase changes along her."""
        along = -1j * np.outer(direction_cosines(headings_deg)[0], frequencies**2 / GRAVITY)
        x = (self.cuts[:-1] + np.outer(GAUSS_POINTS, self.lengths))[..., None, None]
        parts = np.exp(along * x) * (self.lengths / 2)[:, None, None]
        at_cuts = np.exp(along * self.cuts[:, None, None])
        return WavePhases(parts.sum(axis=0), (parts * x).sum(axis=0), at_cuts, along.astype(complex))

    def undisturbed_wave(self, integrals: Complexes, phases: WavePhases) -> Complexes:
        """The force of the wave's own pressure, from the first six of `integrate_waves`."""
        span, moment, at_cuts, along = phases
        around, over = integrals[:3], integrals[3:6]
        faces = self.at_cuts(over.swapaxes(0, 1)) * at_cuts[:, None]
        faces[0] = 0
        sums = _surface_sum(around * span, around * moment, over * (along * span), faces)
        return np.asarray(-self._pressure * sums)

    def at_cuts(self, of_strips: np.ndarray) -> np.ndarray:
        """Values of the strips, along the first axis, at their ends. At her bow they are zero."""
        values = interpolate_rows(self.cuts, self.middles, of_strips)
        values[-1] = 0
        return values

    def respond(
        self, met: Floats, waves: Complexes, whole: Complexes, radiate: Callable[[Complexes], Complexes]
    ) -> WaveResponse:
        """Solve for her motions at the frequencies of encounter `met`, and sum the loads.

        `waves` is their force aft of each cut of the hull. Radiation is given twice: as the matrix
        [heading, frequency, force, motion] of the whole ship, and as the force aft of each cut for motions.
        """
        damping = -1j * met * 1000 * self.roll_damping_MNms
        matrix = whole + self._stiffness[-1] + met[..., None, None] ** 2 * self._inertia[-1]
        matrix[..., 3, 3] += damping
        solved = np.linalg.solve(matrix, -np.moveaxis(waves[-1], 0, -1)[..., None])
        motions, cut = np.ascontiguousarray(np.moveaxis(solved[..., 0], -1, 0)), self._cut_of
        sums = (waves + radiate(motions))[cut]
        sums += _apply(self._stiffness[cut], motions) + _apply(self._inertia[cut], met**2 * motions)
        sums[:, 3] += np.multiply.outer(self._mass_shares[cut], damping * motions[3])
        loads, ship = _apply(self._to_section_axes(), sums), self._ship
        noise = _NOISE * self._pressure / 1000 * ship.breadth_m * ship.length_m ** np.array([2, 2, 2, 1])
        loads[np.abs(loads) < noise[:, None, None]] = 0
        return WaveResponse(loads, motions)

    def _to_section_axes(self) -> Floats:
        """[station, component, force or moment]: to the four loads about her axis, in MN and MN·m."""
        ship, x = self._ship, self._stations_m
        cos, sin, slope = math.cos(ship.heel_rad), math.sin(ship.heel_rad), ship.afloat.slope
        forward, up = np.array([[1, 0, -slope], [slope, 0, 1]]) / math.hypot(1, slope)
        level = np.array([0.0, 1.0, 0.0])
        port, deck = cos * level - sin * up, sin * level + cos * up
        axis = np.column_stack(
            [
                x - ship.length_m / 2,
                np.full(len(x), ship.axis_z_m * sin),
                ship.axis_z_m * cos - ship.keel_depth_m(x),
            ]
        )
        matrix = np.zeros((len(x), 4, 6))
        for component, direction in enumerate((-port, deck, forward)):
            matrix[:, component, :3], matrix[:, component, 3:] = np.cross(axis, direction), direction
        matrix[:, 3, :3] = -deck
        return matrix / 1000

    def _buoyancy_terms(self, sections: WetSections) -> Floats:
        """[cut, force, motion]: the still-water pressure, as a point rises by heave + Y roll - X pitch."""
        points, normals = gauss_points(sections)
        y, z, n_y, n_z = points.real, points.imag, normals.real, normals.imag
        integrands = np.array([n_y, n_z, y * n_z - z * n_y, z * n_z, y * z * n_z, z * z * n_z / 2])
        plain, by_y = (
            np.diff(running_sum(each.T)[2 * sections.first], axis=0).T
            for each in (integrands, integrands * y)
        )
        span, moment = self.lengths, self.lengths * self.middles
        second = moment * self.middles + span**3 / 12
        terms = np.zeros((len(self.cuts), 6, 6))
        for motion, sums in ((2, plain), (3, by_y)):
            faces = self.at_cuts(sums[3:].T)
            faces[0] = 0
            terms[..., motion] = _surface_sum(sums[:3] * span, sums[:3] * moment, 0 * sums[3:], faces)
        faces = self.at_cuts(plain[3:].T) * self.cuts[:, None]
        faces[0] = 0
        terms[..., 4] = -_surface_sum(plain[:3] * moment, plain[:3] * second, plain[3:] * span, faces)
        return self._pressure * terms

    def _usual_roll_damping(self) -> float:
        inertia, stiffness = self._inertia[-1], -self._stiffness[-1]
        mass = inertia[0, 0]
        own = inertia[3, 3] - (inertia[1, 3] ** 2 + inertia[2, 3] ** 2) / mass
        righting = stiffness[3, 3] - stiffness[2, 3] * stiffness[3, 2] / stiffness[2, 2]
        least = _LEAST_GM_OVER_BREADTH * self._ship.breadth_m * mass * GRAVITY
        return 2 * ROLL_DAMPING_SHARE * math.sqrt(max(own, 0.0) * max(righting, least))


def _surface_sum(
    around: np.ndarray, by_x: np.ndarray, gradients: np.ndarray, faces: np.ndarray
) -> np.ndarray:
    """[cut, 6, ...]: a pressure times the outward normal and its moment, over her surface aft of a cut.

    The first three are [3, strip, ...]: its integrals around the strips, those times X, and those of its
    lengthwise gradient times 1, Y and Z within them. `faces` [cut, 3, ...] are those of the pressure over the
    cuts. By Gauss's theorem the last two give the lengthwise force, that on a transom included.
    """
    pitch, yaw = gradients[2] - by_x[1], by_x[0] - gradients[1]
    sums = running_sum(np.stack([gradients[0], *around, pitch, yaw], axis=1))
    sums[:, 0] -= faces[:, 0]
    sums[:, 4] -= faces[:, 2]
    sums[:, 5] += faces[:, 1]
    return sums


def _mass_terms(ship: ShipAtRest) -> tuple[Floats, Floats]:
    """[end of a mass strip, force, motion]: her inertia aft of there, and the force of her tilted weight."""
    ends = ship.afloat.x_m
    middles = (ends[1:] + ends[:-1]) / 2
    x, depth = middles - ship.length_m / 2, ship.keel_depth_m(middles)
    mass, across, above_keel, polar = ship.masses
    first = np.column_stack([mass * x, across, above_keel - mass * depth])
    per_tonne = np.divide(1, mass, out=np.zeros(len(mass)), where=np.abs(mass) > 1e-9 * mass.sum())
    second = first[:, :, None] * first[:, None] * per_tonne[:, None, None]
    second[:, 0, 0] += mass * np.diff(ends) ** 2 / 12
    lever = np.cross(np.eye(3), first[:, None])  # Times a vector, it is the cross product with that.
    inertia = np.zeros((len(mass), 6, 6))
    inertia[:, :3, :3] = mass[:, None, None] * np.eye(3)
    inertia[:, 3:, :3], inertia[:, :3, 3:] = lever, -lever
    inertia[:, 3:, 3:] = np.trace(second, axis1=1, axis2=2)[:, None, None] * np.eye(3) - second
    inertia[:, 3, 3] = polar - 2 * depth * above_keel + mass * depth**2
    weight = np.zeros_like(inertia)
    weight[..., 4], weight[..., 3] = GRAVITY * inertia[..., 0], -GRAVITY * inertia[..., 1]
    return running_sum(inertia), running_sum(weight)


def _and_whole(at_cuts: Floats) -> Floats:
    return np.concatenate([at_cuts, at_cuts[-1:]])


def _apply(matrices: Floats, values: Complexes) -> Complexes:
    """Real matrices [cut, row, 6] times values [..., 6, heading, frequency]."""
    flat = np.ascontiguousarray(values).reshape(*values.shape[:-2], -1).view(float)
    return np.asarray((matrices @ flat).view(complex).reshape(*matrices.shape[:2], *values.shape[-2:]))
