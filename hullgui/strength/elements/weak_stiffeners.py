"""The bare panel that plating falls back on where its stiffeners are too slight to hold it. Metres."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import groupby, pairwise

from hullgui.model.materials import Material
from hullgui.model.profiles import Scantling
from hullgui.strength.elements.facets import find_facets
from hullgui.strength.elements.panels import BarePanel
from hullgui.strength.elements.runs import Run
from hullgui.strength.elements.supports import Support

_PLATING = 40.0
"""In thicknesses: the plating that bends with a stiffener, for judging it apart from its spacing."""


@lru_cache(maxsize=1024)
def euler_ratio(bar: Scantling, thickness_mm: float, span_mm: float, steel: Material) -> float:
    """A stiffener's Euler stress between frames, over the yield stress of its plating."""
    plating, arm = _PLATING * thickness_mm**2, thickness_mm / 2 + bar.centroid
    area = plating + bar.area
    inertia = bar.inertia + plating * thickness_mm**2 / 12 + plating * bar.area / area * arm**2
    return math.pi**2 * steel.youngs_modulus_MPa * inertia / (area * span_mm**2) / steel.yield_MPa


def mark_bare_panels(run: Run, supports: Sequence[Support]) -> None:
    """Give each weak stiffener's share the panel that reaches past weak neighbours to sound supports.

    A stiffener is wholly weak up to an Euler stress of the yield stress, and sound from twice that.
    """
    if run.is_ring:
        return  # Its plating stands by its curvature.
    weakness = [min(max(2 - each.euler_ratio, 0.0), 1.0) for each in supports]
    for is_weak, group in groupby(range(len(supports)), lambda index: weakness[index] > 0):
        if is_weak:
            row = list(group)
            _mark_row(run, supports[row[0] - 1 : row[-1] + 2], weakness[row[0] - 1 : row[-1] + 2])


def _mark_row(run: Run, supports: Sequence[Support], weakness: list[float]) -> None:
    """The first and the last support are sound, or free edges, and those between them are weak."""
    facets = iter(find_facets(run, supports[0].position, supports[-1].position))
    facet = next(facets)
    behind, ahead = list(_reaches(supports, weakness)), list(_reaches(supports[::-1], weakness[::-1]))
    for support, own, (back, free_back), (on, free_on) in zip(
        supports[1:], weakness[1:], behind, ahead[::-1], strict=False
    ):
        while facet.high < support.position and (following := next(facets, None)):
            facet = following
        free_edges = free_back * facet.reaches[0] + free_on * facet.reaches[1]
        width_mm = float(f"{1000 * min(back + on, facet.width):.3g}")
        if support.share and width_mm:
            support.share.bare = BarePanel(width_mm, round(free_edges, 2), round(own, 3))


def _reaches(supports: Sequence[Support], weakness: list[float]) -> Iterator[tuple[float, float]]:
    """For each inner support: how far its panel reaches back, and how fully it ends in a free edge."""
    reach, freedom = 0.0, float(supports[0].kind == "free")
    for (before, support), own in zip(pairwise(supports[:-1]), weakness[1:], strict=False):
        reach += abs(support.position - before.position)
        yield reach, freedom
        reach, freedom = reach * own, freedom * own
