"""How deep and how long a hole a wedge-shaped bow makes: an energy balance after Minorsky.

The bow sticks where it strikes. The kinetic energy that this takes from the two ships destroys the decks and
bottoms in the triangle that the bow sweeps through. Metres, tonnes, knots and MJ.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy.special import ndtr, ndtri

from hullgui.model.accidents import Collision
from hullgui.runtime.arrays import Bools, Floats
from hullgui.runtime.constants import KNOT_M_S
from hullgui.runtime.weibull import truncated_quantile

_SURGE_ADDED_MASS = 0.05
_YAW_ADDED_INERTIA = 0.21
_GYRATION = 0.25
"""The radius of gyration in yaw, as a share of the length."""
_DEPTHS = 600


class Decks(NamedTuple):
    """The steel in the bow's way that lies along its path, in pieces between two depths from the side."""

    near: Floats
    far: Floats
    area: Floats
    """In the section, m²."""

    def volume_per_spread(self, penetration: float) -> float:
        """The volume destroyed by a hole that is as long as it is deep, m³."""
        entered, passed = (np.maximum(penetration - depth, 0.0) for depth in (self.near, self.far))
        width = self.far - self.near
        mean = np.divide(entered**2 - passed**2, 2 * width, out=entered, where=width > 1e-9)
        return float(self.area @ mean)


class StruckShip(NamedTuple):
    """What the energy balance needs to know of the ship that is struck."""

    displacement_t: float
    length: float
    breadth: float
    decks: Decks


class Encounters(NamedTuple):
    """How the two ships meet, with a value in each array for each collision."""

    striking_speed_kn: Floats
    struck_speed_kn: Floats
    angle_deg: Floats


class CollisionHoles(NamedTuple):
    """The energy absorbed in each collision, and the hole that it makes."""

    energy_MJ: Floats
    penetration: Floats
    length: Floats
    goes_through: Bools
    """The steel cannot absorb the energy. The penetration is then the whole breadth."""


def collision_holes(collision: Collision, target: StruckShip, encounters: Encounters) -> CollisionHoles:
    """Find the hole whose destroyed steel absorbs each encounter's energy."""
    along, across = _closing_velocity(encounters)
    energy = np.where(
        across > 0, _energy(collision, target, np.radians(encounters.angle_deg), along, across), 0.0
    )
    least, most = hole_slopes(collision, encounters)
    spread = most - least
    depths = target.breadth * np.linspace(0, 1, _DEPTHS) ** 2
    volumes = np.array([target.decks.volume_per_spread(depth) for depth in depths])
    needed = energy / (collision.absorption_MJ_per_m3 * spread)
    # The volume grows with the square of the depth, so its root is what interpolates well.
    penetration = np.where(needed > 0, np.interp(np.sqrt(needed), np.sqrt(volumes), depths), 0.0)
    return CollisionHoles(
        energy, penetration, np.minimum(penetration * spread, target.length), needed > volumes[-1]
    )


def hole_slopes(collision: Collision, encounters: Encounters) -> tuple[Floats, Floats]:
    """How far forward each edge of the hole runs for every metre inward.

    The edges are the wedge's flanks, unless the bow is dragged along the side and its stem cuts one of them.
    """
    angle, entrance = np.radians(encounters.angle_deg), np.radians(collision.striking.half_entrance_angle_deg)
    along, across = _closing_velocity(encounters)
    drift = along / np.maximum(across, 1e-9)
    return np.minimum(1 / np.tan(angle + entrance), drift), np.maximum(1 / np.tan(angle - entrance), drift)


def random_encounters(collision: Collision, uniform: Floats) -> Encounters:
    """Draw speeds and angles, truncated at their limits, from three columns of numbers from 0 to 1."""
    traffic, ship = collision.traffic, collision.striking
    limits = np.array(ship.angle_limits_deg)
    low, high = ndtr((limits - traffic.angle_mean_deg) / traffic.angle_sd_deg)
    angle = traffic.angle_mean_deg + traffic.angle_sd_deg * ndtri(low + uniform[:, 2] * (high - low))
    return Encounters(
        truncated_quantile(
            uniform[:, 0], traffic.striking_shape, traffic.striking_scale_kn, ship.top_speed_kn
        ),
        truncated_quantile(
            uniform[:, 1], traffic.struck_shape, traffic.struck_scale_kn, traffic.struck_top_speed_kn
        ),
        angle.clip(*limits),
    )


def _closing_velocity(encounters: Encounters) -> tuple[Floats, Floats]:
    """Of the bow, along and across the struck ship, m/s."""
    angle, speed = np.radians(encounters.angle_deg), KNOT_M_S * encounters.striking_speed_kn
    return speed * np.cos(angle) - KNOT_M_S * encounters.struck_speed_kn, speed * np.sin(angle)


def _energy(collision: Collision, target: StruckShip, angle: Floats, along: Floats, across: Floats) -> Floats:
    """Lost when the relative velocity at the bow, in m/s along and across the struck ship, is stopped."""

    def give(tonnes: float, lever_ratio: float) -> tuple[float, float]:
        """The speed that a unit impulse lengthwise, or sideways, gives the point where it acts."""
        yaw = (lever_ratio / _GYRATION) ** 2 / (1 + _YAW_ADDED_INERTIA)
        return 1 / ((1 + _SURGE_ADDED_MASS) * tonnes), (
            1 / (1 + collision.sway_added_mass_ratio) + yaw
        ) / tonnes

    surge, sway = give(target.displacement_t, collision.place_m / target.length)
    ahead, aside = give(collision.striking.displacement_t, 0.5)
    cos, sin = np.cos(angle), np.sin(angle)
    xx = surge + ahead * cos**2 + aside * sin**2
    yy = sway + ahead * sin**2 + aside * cos**2
    xy = (ahead - aside) * sin * cos
    energy: Floats = (yy * along**2 - 2 * xy * along * across + xx * across**2) / (xx * yy - xy**2) / 2e3
    return energy
