"""The compiled loops that float a ship.

A body is a run of columns of `edges`: the hull less her flooded spaces, or one tank. Its liquid stands
`level + slope x + y sin(heel) - z cos(heel)` deep over a point, so all surfaces are parallel to the sea's.
"""

from __future__ import annotations

import math

import numpy as np

from hullgui.runtime.arrays import Floats, Ints
from hullgui.runtime.compiled import compiled

Y0, Z0, Y1, Z1, X, LENGTH = range(6)
"""The rows of `edges`. LENGTH is the strip's, times the share of the space that counts."""
STEEPEST = 0.5
"""The slope at which the search for her trim gives up."""
_RESTART_SLOPE = 0.3

Sums = tuple[float, float, float, float, float, float, float]


@compiled
def _sum_wet(edges: Floats, start: int, end: int, level: float, slope: float, heel: float) -> Sums:
    """The surface's area and two moments in x; the volume and its moments in x, across and in height.

    By Green's theorem, with integrands that vanish on the surface, only the edges' wet parts count.
    """
    y0, z0, y1, z1 = edges[Y0, start:end], edges[Z0, start:end], edges[Y1, start:end], edges[Z1, start:end]
    x, length = edges[X, start:end], edges[LENGTH, start:end]
    cos, sin = math.cos(heel), math.sin(heel)
    area = area_x = area_xx = volume = volume_x = across = depth = 0.0
    for i in range(len(x)):
        keel = level + slope * x[i]
        deep0, deep1 = keel + y0[i] * sin - z0[i] * cos, keel + y1[i] * sin - z1[i] * cos
        side0, side1 = y0[i] * cos + z0[i] * sin, y1[i] * cos + z1[i] * sin
        p, q = deep0 if deep0 > 0 else 0.0, deep1 if deep1 > 0 else 0.0
        drop = deep1 - deep0
        rate = (side1 - side0) / drop if abs(drop) > 1e-12 else 0.0
        a, b = side0 + rate * (p - deep0), side1 + rate * (q - deep1)
        width = length[i] * (b - a) if p + q > 0 else 0.0
        area += width
        area_x += width * x[i]
        area_xx += width * x[i] * x[i]
        volume += width * (p + q)
        volume_x += width * (p + q) * x[i]
        across += width * (a * (2 * p + q) + b * (p + 2 * q))
        depth += width * (p * p + p * q + q * q)
    height = (level * volume + slope * volume_x) / 2 - depth / 6
    return area, area_x, area_xx, volume / 2, volume_x / 2, across / 6, height


@compiled
def sum_runs(edges: Floats, starts: Ints, levels: Floats, slope: float, heel: float) -> Floats:
    """[(volume, moment across, moment in height), run] of the liquid in each run of edges."""
    sums = np.empty((3, len(levels)))
    for run in range(len(levels)):
        wet = _sum_wet(edges, starts[run], starts[run + 1], levels[run], slope, heel)
        _, _, _, sums[0, run], _, sums[1, run], sums[2, run] = wet
    return sums


@compiled
def settle(
    edges: Floats,
    starts: Ints,
    volumes: Floats,
    densities: Floats,
    solid: Floats,
    heels: Floats,
    guess: Floats,
    reach: float,
    tolerance: float,
) -> tuple[Floats, Floats]:
    """At each heel, the moment (t·m) by which she lifts her port side, and her state with free trim.

    A state, like `guess`, is each body's level and then the slope. The first body is the hull; the others
    have negative densities. `solid` is the moment of her fixed weights in x, y and z. No level lies beyond
    `reach`, and `tolerance` is a share of a volume.
    """
    count = len(volumes)
    moments, states, centres = np.empty(len(heels)), np.empty((len(heels), count + 1)), np.empty(count)
    for k in range(len(heels)):
        heel, state = heels[k], states[k]
        for i in range(count + 1):
            if k == 0 or abs(states[k - 1, count]) > _RESTART_SLOPE:
                state[i] = guess[i]
            else:
                state[i] = states[k - 1, i]
                if k > 1 and abs(states[k - 2, count]) <= _RESTART_SLOPE:
                    state[i] += (
                        (state[i] - states[k - 2, i]) * (heel - heels[k - 1]) / (heels[k - 1] - heels[k - 2])
                    )
        height = solid[2] * math.cos(heel) - solid[1] * math.sin(heel)
        flattest, steepest = -STEEPEST, STEEPEST
        for _ in range(60):
            slope = state[count]
            # Weight and buoyancy act along the true vertical, so a height counts as `slope` times a length.
            trimming, stiffness = -solid[0] - slope * height, -height
            moments[k] = -solid[1] * math.cos(heel) - solid[2] * math.sin(heel)
            for body in range(count):
                low, high = -reach, reach
                while True:
                    wet = _sum_wet(edges, starts[body], starts[body + 1], state[body], slope, heel)
                    area, area_x, area_xx, volume, volume_x, across, up = wet
                    excess = volume - volumes[body]
                    if not (abs(excess) > tolerance * volumes[body] and high - low > 1e-13 * reach):
                        break
                    if excess > 0:
                        high = state[body]
                    else:
                        low = state[body]
                    trial = state[body] - excess / area
                    state[body] = trial if low < trial < high else (low + high) / 2
                centres[body] = area_x / area if area * reach > 1e-6 * volume else 0.0
                trimming += densities[body] * (volume_x - excess * centres[body] + slope * up)
                stiffness += densities[body] * (area_xx - area_x * centres[body] + up)
                moments[k] += densities[body] * across
            is_level = abs(trimming) <= tolerance * reach * volumes[0]
            if is_level or abs(slope) > 0.98 * STEEPEST:
                break
            if trimming > 0:
                steepest = slope
            else:
                flattest = slope
            trial = slope - trimming / stiffness
            state[count] = trial if flattest < trial < steepest else (flattest + steepest) / 2
            for body in range(count):
                state[body] -= (state[count] - slope) * centres[body]
    return moments, states
