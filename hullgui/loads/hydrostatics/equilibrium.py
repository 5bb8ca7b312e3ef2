"""Draught, trim and heel at which buoyancy balances weight, and the righting levers on the way there."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

import numpy as np
from scipy.optimize import brentq

from hullgui.loads.hydrostatics.buoyancy import Body, join_bodies
from hullgui.loads.hydrostatics.kernels import settle
from hullgui.runtime.arrays import Floats

CAPSIZED_DEG = 60.0
PLUNGED_DEG = 15.0
HEEL_STEP_DEG = 2.5
_SMALL_HEEL_RAD = 1e-3
_FINE, _COARSE = 1e-12, 1e-6
"""Tolerances on a volume: for where she rests, and for a point of the lever curve."""

Side = Literal["port", "starboard"]
_SIGNS: dict[Side, float] = {"port": 1.0, "starboard": -1.0}


class Fluid(NamedTuple):
    """A fixed volume below a level surface: the sea that the hull displaces, or the liquid in a tank."""

    body: Body
    volume_m3: float
    density_t_m3: float
    level_m: float
    """Its height with the ship upright, or a guess at it."""


@dataclass(frozen=True, eq=False)
class Attitude:
    """How the ship lies in the water."""

    heel_rad: float
    """Positive with the port side down."""
    state: Floats
    """The depth of the keel at x = 0 under the sea, then under each tank's surface, and last the slope."""

    @property
    def slope(self) -> float:
        """Growth of the keel's depth with x."""
        return float(self.state[-1])

    @property
    def has_plunged(self) -> bool:
        return abs(self.slope) > math.tan(math.radians(PLUNGED_DEG))


@dataclass(frozen=True, eq=False)
class Heeling:
    """The ship heeled to one side with free trim. Angles count towards that side."""

    side: Side
    heels_deg: Floats
    gz_m: Floats
    """Positive where it rights her."""
    rest: Attitude | None
    """The first stable attitude on this side, if there is one."""


class Balance:
    """Finds where a ship comes to rest, with the liquid in her tanks free to shift."""

    def __init__(self, sea: Fluid, tanks: Sequence[Fluid], solid_tm: Floats, reach_m: float) -> None:
        """`solid_tm` is the moment of her fixed weights in x, y and z."""
        fluids = [sea, *tanks]
        self._ship = (
            join_bodies([each.body for each in fluids]).edges,
            np.cumsum([0, *(len(each.body.strip) for each in fluids)], dtype=np.int64),
            np.array([each.volume_m3 for each in fluids]),
            np.array([sea.density_t_m3, *(-each.density_t_m3 for each in tanks)]),
            solid_tm,
        )
        self._mass_t, self._reach_m = sea.volume_m3 * sea.density_t_m3, reach_m
        start = np.array([*(each.level_m for each in fluids), 0.0])
        levers, states = self._settle(np.array([0, _SMALL_HEEL_RAD, -_SMALL_HEEL_RAD]), start, _FINE)
        self.upright = Attitude(0.0, states[0])
        self.gm_m = float(levers[1] - levers[2]) / (2 * _SMALL_HEEL_RAD)
        """Upright, with the effect of free surfaces."""
        self._upright_lever_m = float(levers[0]) if abs(levers[0]) > 1e-10 * reach_m else 0.0

    def heelings(self, beyond_rest_deg: float) -> list[Heeling]:
        """Her lever curve towards her list and then, if she is unstable upright, towards the other side."""
        sides: list[Side] = ["starboard", "port"] if self._upright_lever_m > 0 else ["port", "starboard"]
        return [self._heel_to(side, beyond_rest_deg) for side in sides[: 2 if self.gm_m < 0 else 1]]

    def _heel_to(self, side: Side, beyond_rest_deg: float) -> Heeling:
        sign = _SIGNS[side]
        heels = np.arange(0, CAPSIZED_DEG + HEEL_STEP_DEG / 2, HEEL_STEP_DEG)
        levers, states = self._settle(sign * np.radians(heels), self.upright.state, _COARSE)
        levers[0] = self._upright_lever_m
        rest = self._find_rest(sign, np.radians(heels), sign * levers, states)
        end = abs(math.degrees(rest.heel_rad)) + beyond_rest_deg if rest else 0.0
        if end > CAPSIZED_DEG:
            more = np.arange(CAPSIZED_DEG + HEEL_STEP_DEG, end + HEEL_STEP_DEG, HEEL_STEP_DEG)
            further, _ = self._settle(sign * np.radians(more), states[-1], _COARSE)
            heels, levers = np.append(heels, more), np.append(levers, further)
        return Heeling(side, heels, sign * levers + 0.0, rest)

    def _find_rest(self, sign: float, heels: Floats, gz: Floats, states: Floats) -> Attitude | None:
        is_upsetting = gz < 0
        if gz[0] == 0:
            if self.gm_m >= 0:
                return self.upright
            is_upsetting[0] = True
        crossings = np.flatnonzero(is_upsetting[:-1] & ~is_upsetting[1:])
        if not len(crossings):
            return None
        before = crossings[0]
        state = states[before]

        def lever(heel: float) -> float:
            nonlocal state
            (found,), (state,) = self._settle(np.array([sign * heel]), state, _FINE)
            return sign * float(found)

        low, high = heels[before] if gz[before] else _SMALL_HEEL_RAD, heels[before + 1]
        try:
            heel = float(brentq(lever, low, high, xtol=1e-11))
        except ValueError:  # She rests on one of the two, within the curve's tolerance.
            heel = min(low, high, key=lambda each: abs(lever(each)))
        lever(heel)
        return Attitude(sign * heel, state)

    def _settle(self, heels_rad: Floats, guess: Floats, tolerance: float) -> tuple[Floats, Floats]:
        """How far the buoyancy acts to port of the weight at each heel, and her state there."""
        moments, states = settle(*self._ship, heels_rad, guess, self._reach_m, tolerance)
        return moments / self._mass_t, states
