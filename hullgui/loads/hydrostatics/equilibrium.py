"""Draught, trim and heel at which buoyancy balances weight."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Literal

import numpy as np
from scipy.optimize import brentq

from hullgui.loads.hydrostatics.buoyancy import Immersion, Strips
from hullgui.runtime.arrays import Floats
from hullgui.runtime.warnings import ResultWarning, danger

CAPSIZED_DEG = 60.0
PLUNGED_DEG = 15.0
_HEEL_STEP_DEG = 1.5


class ShipLost(Exception):
    """Raised when there is no equilibrium, with the danger that says why."""

    def __init__(self, fate: Literal["sinks", "capsizes"], warning: ResultWarning) -> None:
        super().__init__(fate)
        self.fate, self.warning = fate, warning


@dataclass(frozen=True, eq=False)
class Attitude:
    """How the ship lies in the water."""

    heel_rad: float
    """Positive with the port side down."""
    keel_depth_m: float
    """At x = 0."""
    slope: float
    """Growth of the keel's depth with x."""
    immersion: Immersion


class Balance:
    """Finds where a ship of given displacement and centre of gravity (x, y, z) comes to rest."""

    def __init__(self, strips: Strips, volume_m3: float, centre_m: Floats) -> None:
        self._strips, self._volume, self._centre = strips, volume_m3, centre_m
        self._length = float(np.ptp(strips.ends_m))
        self._size = float(np.ptp(strips.edges[..., 1]))
        # The unknowns are the keel's depth under the centre of gravity and its change over the length.
        self._modes = np.stack([np.ones_like(strips.x_m), (strips.x_m - centre_m[0]) / self._length])
        self._guess = np.array([self._size / 2, 0.0])

    def solve(self) -> Attitude:
        """The first stable attitude that she reaches from upright. Raises ShipLost if there is none."""
        submerged = self._strips.immerse(np.full(len(self._strips.x_m), 100 * self._size), 0.0)
        most = float(submerged.area_m2 @ self._strips.lengths_m)
        if most <= self._volume:
            share = max(100 * most / self._volume, 0.0)
            raise ShipLost("sinks", danger("sinks", buoyancy_percent=share))
        return self._at(self._heel())

    def _heel(self) -> float:
        upright = self._righting_lever(0.0)
        start = 0.0
        if abs(upright) < 1e-9 * self._size:
            start = math.radians(0.01)
            if self._righting_lever(start) >= 0:
                return 0.0
            upright = -1.0  # Unstable upright: she lolls, taken here to port.
        side = -math.copysign(1, upright)
        for angle in side * np.radians(np.arange(_HEEL_STEP_DEG, CAPSIZED_DEG + 0.01, _HEEL_STEP_DEG)):
            if side * self._righting_lever(angle) >= 0:
                return float(brentq(self._righting_lever, start, angle, xtol=1e-11))
            start = angle
        towards = "port" if side > 0 else "starboard"
        raise ShipLost("capsizes", danger("capsizes", side=towards, heel_deg=CAPSIZED_DEG))

    def _righting_lever(self, heel: float) -> float:
        """How far the buoyancy acts to port of the weight."""
        buoyancy = self._at(heel).immersion.moment_m3 @ self._strips.lengths_m / self._volume
        return float(buoyancy - self._centre[1] * math.cos(heel) - self._centre[2] * math.sin(heel))

    def _at(self, heel: float) -> Attitude:
        """Sinkage and trim at a given heel. The energy is convex in them, so damped Newton finds them."""
        weighted = self._modes * self._strips.lengths_m
        state = self._guess
        energy, wet = self._energy(state, heel)
        for _ in range(300):
            excess = weighted @ wet.area_m2 - [self._volume, 0.0]
            if np.abs(excess).max() < 1e-11 * self._volume:
                self._guess = state
                slope = state[1] / self._length
                return Attitude(heel, state[0] - slope * self._centre[0], slope, wet)
            if abs(state[1]) > self._length:
                break
            stiffness = (
                weighted * wet.breadth_m
            ) @ self._modes.T + 1e-9 * self._volume / self._size * np.eye(2)
            step = -np.linalg.solve(stiffness, excess)
            step *= min(1.0, self._size / np.abs(step).max())
            limit = energy + 1e-12 * self._volume * self._size
            while (trial := self._energy(state + step, heel))[0] > limit:
                step /= 2
            state, (energy, wet) = state + step, trial
        raise plunge(state[1])

    def _energy(self, state: Floats, heel: float) -> tuple[float, Immersion]:
        wet = self._strips.immerse(state @ self._modes, heel)
        return float(wet.depth_moment_m3 @ self._strips.lengths_m - self._volume * state[0]), wet


def plunge(slope: float) -> ShipLost:
    """The loss of a ship that trims too far; by the bow if `slope` is positive."""
    end = "bow" if slope > 0 else "stern"
    return ShipLost("sinks", danger("plunges", end=end, trim_deg=PLUNGED_DEG))
