"""The size of the elements, the length of the model, and where its frames and rows of nodes lie."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from hullgui.model.shell_results import MeshSetting
from hullgui.runtime.arrays import Floats
from hullgui.shell.mesh.members import ShellPlate, ShellWall
from hullgui.shell.mesh.options import ACROSS_A_BUCKLE, QUADRATIC, UP_A_WEB, MeshVariant

_STOCKY = 1.0
"""A plate of this slenderness, (b/t) √(yield strain), yields before it buckles."""
SLENDER = 1.5
"""The slenderness from which a coarse mesh makes plating noticeably too strong."""
_LENGTHWISE = 1.3
"""The most that an element's length is of the mean width, in the bays that set the size."""
_NARROWER_SHARE = 0.3
"""The share of the plating whose buckles are narrower than those that set the size."""
SPAN_TOLERANCE = 0.015
"""The change of frame spacing, averaged over all the plating, that is accepted to keep the model short."""
MINOR_SHARE = 0.02
"""Less of the plating than this makes the model neither longer nor finer."""
_COARSER = 1.3
"""How much coarser than usual the mesh may be in the narrowest slender bays."""
_MOST_REFINEMENT = 5
_MOST_BAYS = 3
_ALONG_A_HALF_WAVE = 3
"""The fewest elements."""
_MIXED_WAVES = 0.05
"""Within this share of the span at which its number of half-waves changes, a plate has both numbers."""


class BayBuckle(NamedTuple):
    """How some plating will buckle."""

    side_m: float
    """The shorter side of its panel."""
    area_m2: float
    plate: ShellPlate

    @property
    def slenderness(self) -> float:
        steel = self.plate.steel
        return self.side_m / self.plate.thickness_m * math.sqrt(steel.yield_MPa / steel.youngs_modulus_MPa)


@dataclass(frozen=True)
class MeshSizes:
    """The measures that all parts of one mesh share, m."""

    element_m: float
    """The length of an element along the ship, at most."""
    length_m: float
    bays: dict[float, int]
    """For each frame spacing as drawn, the number of its bays in the model's length."""
    across_a_buckle: int
    up_a_web: int
    variant: MeshVariant

    @property
    def least_m(self) -> float:
        """No element is narrower. The solver gives a sliver so much mass that it would raise the peak."""
        return self.node_spacing_m / 12

    @property
    def node_spacing_m(self) -> float:
        """Along the ship, at most."""
        return self.element_m / (2 if self.variant.quadratic else 1)

    def with_middles(self, edges: list[float]) -> list[float]:
        """The places of the nodes, from those of the elements' edges."""
        if not self.variant.quadratic:
            return edges
        return [*(at for low, high in pairwise(edges) for at in (low, (low + high) / 2)), edges[-1]]

    def span_m(self, plate: ShellPlate) -> float:
        """A plate's frame spacing as meshed."""
        return self.length_m / self.bays[plate.span_m]

    def half_waves(self, plate: ShellPlate, width_m: float) -> dict[int, float]:
        """Those of a buckle of this width in the model's length, each number with its share of the height.

        The ends lie in mid-bay, so each bay has an odd number: the one with the lowest buckling stress.
        Where two would be lowest it has three, since a single long wave stiffens the plate. Near the span at
        which the number changes it has some of each, so that the strength does not jump.
        """
        span, bays = self.span_m(plate), self.bays[plate.span_m]

        def changing_span(number: int) -> float:
            aspect = math.sqrt(number * (number + 2) if number > 1 else 2)
            return max(aspect * width_m, _ALONG_A_HALF_WAVE * (number + 2) * self.node_spacing_m)

        number = 1
        while span**2 > changing_span(number) * changing_span(number + 2):
            number += 2
        band = min(_MIXED_WAVES, 0.9 / (number + 2))  # It ends before the next one begins.
        more = min(max(0.5 + (span / changing_span(number) - 1) / (2 * band), 0.0), 1.0)
        return {each * bays: share for each, share in ((number, 1 - more), (number + 2, more)) if share}

    def stations(self) -> tuple[Floats, dict[int, list[int]]]:
        """The x of each row of nodes, and for each number of bays the rows that are its frames."""
        marks, frames = [0.0, self.length_m], {}
        for count in sorted(set(self.bays.values())):
            frames[count] = [self.length_m * (bay + 0.5) / count for bay in range(count)]
            near = min(0.3 * self.node_spacing_m, 0.1 * self.length_m / count)
            earlier = np.array(marks)
            marks += [x for x in frames[count] if np.abs(earlier - x).min() > near]
        rows = [
            np.linspace(low, high, math.ceil((high - low) / self.element_m - 1e-6), endpoint=False)
            for low, high in pairwise(sorted(marks))
        ]
        x = np.append(np.concatenate(rows), self.length_m)
        step = 2 if self.variant.quadratic else 1
        nearest = {n: [step * int(np.abs(x - at).argmin()) for at in places] for n, places in frames.items()}
        return np.array(self.with_middles(x.tolist())), nearest


def buckles(walls: Sequence[ShellWall]) -> Iterator[BayBuckle]:
    """Those of each plate in each bay."""
    for wall in walls:
        chain = wall.plating
        supports = [0.0, *(each.position_m for each in wall.stiffeners), chain.length]
        for index, (low, high) in enumerate(pairwise(supports)):
            free = (index == 0 and wall.joints[0] is None) + (
                index == len(wall.stiffeners) and wall.joints[1] is None
            )
            for plate, near, far in chain.between(low, high):
                side = min(panel_width(high - low, free), plate.buckle_m, plate.span_m)
                yield BayBuckle(side, (far - near) * plate.thickness_m, plate)


def panel_width(width: float, free_edges: int) -> float:
    """The width that a bay buckles in. An outstand is half of a panel, and a loose strip is a column."""
    return (width, 2 * width, math.inf)[free_edges]


def choose_sizes(
    found: Sequence[BayBuckle], fineness: MeshSetting, variant: MeshVariant, depth_m: float = math.inf
) -> MeshSizes:
    """Sizes that resolve the buckles of nearly all the plating, and the bending of a girder so deep."""
    # Stocky plating needs no finer a mesh than plating that only just buckles.
    sides = [
        min(max(min(each.side_m * _STOCKY / each.slenderness, depth_m), each.side_m), each.plate.span_m)
        for each in found
    ]
    areas = [each.area_m2 for each in found]
    side = float(np.quantile(sides, _NARROWER_SHARE, weights=areas, method="inverted_cdf"))
    slender = [each.side_m if each.slenderness > SLENDER else side for each in found]
    narrow = float(np.quantile(slender, MINOR_SHARE, weights=areas, method="inverted_cdf"))
    side = min(side, max(_COARSER * narrow, side / _MOST_REFINEMENT))
    by_span: dict[float, float] = defaultdict(float)
    for each in found:
        by_span[each.plate.span_m] += each.area_m2
    length, copies = _common_length(by_span), 2 if variant.double_length else 1
    bays = {span: copies * _bays(length, span) for span in by_span}
    across, up = QUADRATIC[fineness] if variant.quadratic else (ACROSS_A_BUCKLE[fineness], UP_A_WEB[fineness])
    return MeshSizes(_LENGTHWISE * side / across, copies * length, bays, across, up, variant)


def rough_element_count(walls: Sequence[ShellWall], found: Sequence[BayBuckle], sizes: MeshSizes) -> int:
    """Fewer than the mesh will have, found without dividing anything."""
    strips = sum(each.area_m2 / each.plate.thickness_m for each in found) / (3 * sizes.element_m)
    strips += sum(len(wall.stiffeners) for wall in walls)
    return int(strips * max(sizes.length_m / sizes.element_m, *sizes.bays.values()))


def _bays(length: float, span: float) -> int:
    return max(round(length / span), 1)


def _common_length(areas: dict[float, float]) -> float:
    """The shortest length that holds a whole number of each frame spacing, or most nearly does."""
    spans = [span for span, area in areas.items() if area >= MINOR_SHARE * sum(areas.values())] or [*areas]
    longest, commonest = max(spans), max(spans, key=lambda span: areas[span])

    def misfit(length: float) -> float:
        changes = [abs(length / _bays(length, span) / span - 1) for span in areas]
        return float(np.average(changes, weights=[*areas.values()]))

    multiples = [longest * count for count in range(1, _MOST_BAYS + 1)]
    lengths = [each for length in multiples for each in (commonest * _bays(length, commonest), length)]
    return next((each for each in lengths if misfit(each) <= SPAN_TOLERANCE), min(lengths, key=misfit))
