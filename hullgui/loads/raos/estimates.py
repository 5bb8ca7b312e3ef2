"""Built-in estimates of the wave loads, in MN·m (shear in MN) per metre of wave amplitude."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from hullgui.loads.hydrostatics.hull_form import HullForm
from hullgui.loads.particulars import GRAVITY, Particulars
from hullgui.model.seaway import RaoEstimate
from hullgui.rules.ur_s11 import LEAST_BLOCK_COEFFICIENT
from hullgui.runtime.arrays import Complexes, Floats
from hullgui.runtime.constants import KNOT_M_S

STRIP_HEADINGS_DEG = np.linspace(0, 180, 25)
_MOST_WAVES_ALONG_THE_SHIP = 20
_LEVELS = np.array([0, 0.002, 0.02, 0.06, 0.12, 0.2, 0.32, 0.46, 0.6, 0.74, 0.86, 0.94, 1])
_STRIPS = 60


@dataclass(frozen=True)
class EstimateBasis:
    """What the estimates are made from. `position` is a share of the length from aft."""

    ship: Particulars
    hull: HullForm
    settings: RaoEstimate
    water_density_t_m3: float
    position: float
    torsion_axis_z_m: float


def estimate_frequencies(length_m: float) -> Floats:
    """The wave frequencies of the estimates, in rad/s. Shorter waves load the girder too little to count."""
    highest = math.sqrt(2 * math.pi * GRAVITY * _MOST_WAVES_ALONG_THE_SHIP / length_m)
    return np.linspace(highest / 180, highest, 180)


def direction_cosines(headings_deg: Floats) -> tuple[Floats, Floats]:
    """Cosine and sine, exactly zero in beam and head seas so that no load is made of rounding error."""
    angles = np.radians(headings_deg)
    return np.cos(angles).round(14), np.sin(angles).round(14)


def vertical_moment_amidships(
    ship: Particulars, settings: RaoEstimate, frequencies: Floats, headings_deg: Floats, speed_kn: float
) -> Floats:
    """[heading, frequency], per t/m³ of the water's density: the closed form of Jensen and Mansour (2002)."""
    length, draught = ship.length_m, ship.draught_m
    number = frequencies**2 / GRAVITY
    cosine = np.abs(direction_cosines(headings_deg)[0])[:, None]
    phase = np.maximum(number * cosine * length, 1e-2)  # Below this the bracket is lost in rounding.
    bracket = (1 - np.cos(phase / 2) - phase / 4 * np.sin(phase / 2)) / phase**2
    decay = np.exp(-number * draught * (cosine if settings.decay_with_heading else 1.0))
    fineness = 2.5 * (1 - max(ship.block_coefficient, LEAST_BLOCK_COEFFICIENT))
    block_factor = settings.block_factor or (1 - fineness) ** 2 + 0.6 * fineness * (2 - fineness)
    speed_factor = 1 + 3 * (speed_kn * KNOT_M_S) ** 2 / (GRAVITY * length)
    scale = GRAVITY / 1000 * ship.breadth_m * length**2 * block_factor * speed_factor
    return np.asarray(scale * decay * np.abs((1 - number * draught) * bracket) * np.cbrt(cosine))


def closed_form_moment(
    basis: EstimateBasis, frequencies: Floats, headings_deg: Floats, speed_kn: float
) -> Floats:
    """[heading, frequency]: the vertical moment amidships in her water, and nothing in the shortest waves."""
    moment = vertical_moment_amidships(basis.ship, basis.settings, frequencies, headings_deg, speed_kn)
    is_long_enough = frequencies <= estimate_frequencies(basis.ship.length_m)[-1]
    return np.asarray(np.where(is_long_enough, basis.water_density_t_m3 * moment, 0.0))


def strip_loads(hull: HullForm, ship: Particulars, section_x_m: float, axis_z_m: float) -> Complexes:
    """[component, heading, frequency]: `strip_loads_along` at one section."""
    return np.asarray(strip_loads_along(hull, ship, np.array([section_x_m]), axis_z_m)[0])


def strip_loads_along(hull: HullForm, ship: Particulars, places_m: Floats, axis_z_m: float) -> Complexes:
    """[place, component, heading, frequency], per t/m³, at STRIP_HEADINGS_DEG and `estimate_frequencies`.

    The undisturbed wave's pressure on the upright hull, less what moves her as a rigid body. Phases are
    measured from the wave at each place.
    """
    ends = np.unique(
        np.append(np.linspace(*hull.ends_m, _STRIPS + 1), np.clip(places_m, *hull.ends_m)).round(9)
    )
    x, lengths = (ends[1:] + ends[:-1]) / 2, np.diff(ends)
    heights = ship.draught_m * _LEVELS
    sides = hull.half_breadths(x, heights)
    number = estimate_frequencies(ship.length_m) ** 2 / GRAVITY
    mass = np.trapezoid(sides, heights) * lengths
    lever = np.maximum(places_m[:, None] - x, 0.0)
    aft = (lever > 0).astype(float)
    # Very long waves lift her without bending her only if heave and pitch are resisted as the waterplane is.
    lift_relief, sway_relief = _relief(sides[:, -1] * lengths, x), _relief(mass, x)
    roll_inertia = mass * (sides[:, -1] ** 2 + ship.draught_m**2)
    roll_relief = aft - (aft @ roll_inertia / roll_inertia.sum())[:, None]
    influence = np.array([-lever @ lift_relief, -lever @ sway_relief, roll_relief, -aft @ lift_relief])
    loads = np.empty((len(places_m), 4, len(STRIP_HEADINGS_DEG), len(number)), complex)
    # Strips of a parallel body, and those of ends that are alike, share their forces.
    _, firsts, shape_of = np.unique(sides.round(9), axis=0, return_index=True, return_inverse=True)
    shapes = sides[firsts]
    sections: dict[float, tuple[Floats, Floats, Floats]] = {}
    for index, (cos, sin) in enumerate(zip(*direction_cosines(STRIP_HEADINGS_DEG), strict=True)):
        if sin not in sections:
            sections[sin] = _section_forces(shapes, heights, number, sin, axis_z_m)
        along = number * cos
        spans = lengths[:, None] * np.sinc(np.outer(lengths, along) / (2 * np.pi))
        wave = np.exp(-1j * np.outer(x, along)) * spans
        lift, sway, roll = (force.T[shape_of] * wave for force in sections[sin])
        forces = np.ascontiguousarray([lift, 1j * sway, 1j * roll, lift]).view(float)
        summed = (influence @ forces).view(complex).swapaxes(0, 1)
        loads[:, :, index] = summed * np.exp(1j * np.outer(places_m, along))[:, None]
    loads[np.abs(loads) < 1e-12 * np.abs(sides).max() * ship.length_m**2] = 0
    loads *= GRAVITY / 1000
    return loads


def _relief(mass: Floats, x: Floats) -> Floats:
    """The matrix that takes from the strips' forces what accelerates these masses as a rigid body."""
    arm = x - mass @ x / mass.sum()
    rigid = 1 / mass.sum() + np.outer(arm, arm) / (mass @ arm**2)
    return np.asarray(np.eye(len(x)) - mass[:, None] * rigid)


def _section_forces(
    sides: Floats, heights: Floats, number: Floats, sine: float, axis_z_m: float
) -> tuple[Floats, Floats, Floats]:
    """Lift, sway force and roll moment [frequency, strip] for unit pressure; the last two lead by 90 degrees.

    Each section is a flat bottom and a stack of layers, over each of which the pressure is integrated.
    """
    decay = np.exp(number[:, None] * (heights - heights[-1]))
    side_pressure = np.diff(decay) / number[:, None]
    floor_pressure = np.column_stack([decay[:, 0], side_pressure / np.diff(heights)])
    if sine == 0:
        lift = 2 * floor_pressure @ np.diff(sides, prepend=0).T
        return lift, np.zeros_like(lift), np.zeros_like(lift)
    across = (number * sine)[:, None]
    phase = across[..., None] * sides
    sin = np.sin(phase)
    walls = sin[..., 1:] + sin[..., :-1]
    side_moment = np.diff(decay * (heights - axis_z_m - 1 / number[:, None])) / number[:, None]
    lift = 2 * _over_layers(np.diff(sin, prepend=0), floor_pressure) / across
    heeling = 2 * _over_layers(np.diff(sin - phase * np.cos(phase), prepend=0), floor_pressure) / across**2
    return lift, _over_layers(walls, side_pressure), -heeling - _over_layers(walls, side_moment)


def _over_layers(shape: Floats, pressure: Floats) -> Floats:
    return np.asarray((shape @ pressure[..., None])[..., 0])
