"""A look at a limit state in every direction, which gives the search for design points its starts."""

from __future__ import annotations

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from hullgui.probability.descent import Constraints
from hullgui.probability.marginals import Z_LIMIT
from hullgui.runtime.arrays import Floats
from hullgui.runtime.progress import Progress

_RAYS = 256
_SCATTERED = 20_000
_RADII = np.concatenate([np.arange(0.2, 8, 0.2), np.arange(8, Z_LIMIT)])
_INNER = int((_RADII <= 8).sum())
_FEWEST_STARTS, _MOST_STARTS = 8, 40
_BLOCK = 8_000
"""So many points at a time stay in the processor's cache."""
_MOST_KEPT = 20
"""Up to this many variables, a pattern is small enough to keep."""


class ScanResult(NamedTuple):
    """Points in standard normal space, in unlike directions."""

    crossings: list[Floats]
    """Across the surface, the nearest first."""
    starts: list[Floats]
    """The crossings or, if there are none, the points of least margin."""


class _Pattern(NamedTuple):
    rays: Floats
    points: Floats
    """Those along the rays, then scattered ones, which find slivers that the rays step over."""


def scan(limit_state: Constraints, size: int, progress: Progress) -> ScanResult:
    """Walk outward along rays and try scattered points, for a limit state of `size` variables."""
    rays, points = _pattern(size) if size <= _MOST_KEPT else _pattern.__wrapped__(size)
    margins = np.empty(len(points))
    for start in range(0, len(points), _BLOCK):
        progress.check()
        margins[start : start + _BLOCK] = limit_state(points[start : start + _BLOCK])[0]
    along = margins[:-_SCATTERED].reshape(len(rays), -1)
    is_across = along < 0
    on_rays = (rays * _RADII[is_across.argmax(axis=1), None])[is_across.any(axis=1)]
    scattered = points[len(points) - _SCATTERED + np.flatnonzero(margins[-_SCATTERED:] < 0)[:_RAYS]]
    if crossings := _in_unlike_directions(_nearest_first(np.vstack([on_rays, scattered]))):
        return ScanResult(crossings, crossings)
    inner = np.nan_to_num(along[:, :_INNER], nan=np.inf)
    lowest = (rays * _RADII[inner.argmin(axis=1), None])[np.argsort(inner.min(axis=1), kind="stable")]
    return ScanResult([], _in_unlike_directions(lowest))


def random_directions(random: np.random.Generator, count: int, size: int) -> Floats:
    """Unit vectors, one a row."""
    directions = random.standard_normal((count, size))
    return np.asarray(directions / np.linalg.norm(directions, axis=1, keepdims=True))


@lru_cache(maxsize=4)
def _pattern(size: int) -> _Pattern:
    random, axes = np.random.default_rng(0), np.eye(size)  # No design point may depend on the user's seed.
    rays = np.vstack([axes, -axes, random_directions(random, _RAYS, size)])
    scattered = np.linspace(0.7, 2.0, _SCATTERED)[:, None] * random.standard_normal((_SCATTERED, size))
    points = np.vstack([(rays[:, None] * _RADII[:, None]).reshape(-1, size), _nearest_first(scattered)])
    return _Pattern(rays, np.asfortranarray(points))  # Each variable's values lie together.


def _nearest_first(points: Floats) -> Floats:
    return points[np.argsort(np.linalg.norm(points, axis=1), kind="stable")]


def _in_unlike_directions(points: Floats) -> list[Floats]:
    directions = points / np.linalg.norm(points, axis=1, keepdims=True)
    is_unlike, most = (
        np.ones(len(points), dtype=bool),
        min(max(2 * points.shape[1], _FEWEST_STARTS), _MOST_STARTS),
    )
    kept: list[Floats] = []
    while len(kept) < most and is_unlike.any():
        first = is_unlike.argmax()
        kept.append(points[first])
        is_unlike &= directions @ directions[first] < 0.85
    return kept
