"""A divided section as flat arrays. Metres, m², MPa and MN.

An element has one load-shortening curve. It is one fibre or, if it is deep, several. A fibre is a point
at which strain is taken, and is made of pieces of plating and of bars.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from hullgui.model.layout import PlacedStiffener
from hullgui.runtime.arrays import Floats, Ints
from hullgui.strength.elements.panels import Panel


class Plating(NamedTuple):
    """Straight pieces of plating."""

    ends: Floats
    """Rows of y0, z0, y1, z1."""
    area: Floats
    fibre: Ints
    material: Ints
    plate: Ints
    """The index in the section's plates."""

    @property
    def centroid(self) -> Floats:
        """The y and z of each piece's middle, m."""
        return (self.ends[:, :2] + self.ends[:, 2:]) / 2


class ProfileBars(NamedTuple):
    """Stiffener profiles and lumped corners. A bar that several fibres share has a row in each."""

    root: Floats
    centroid: Floats
    tip: Floats
    gyration: Floats
    """Rows of the bar's own second moments per unit area, yy, zz and yz, in m²."""
    area: Floats
    fibre: Ints
    material: Ints
    stiffener: Ints
    """The index in `Elements.stiffeners`, or -1 for a lumped corner."""


class Fibres(NamedTuple):
    """What the collapse solver works on. A fibre that is wholly lost has no area."""

    y: Floats
    z: Floats
    area: Floats
    yield_stress: Floats
    modulus: Floats
    curve: Ints
    """The row in the table of curves, which is the index in `Elements.panels`."""


@dataclass(frozen=True, eq=False)
class Elements:
    """A section divided for progressive collapse: its elements, their fibres, and the steel in each."""

    panels: tuple[Panel, ...]
    """The distinct panels."""
    element_panel: Ints
    element_plate: Ints
    """The plate that each element mainly lies on, or -1 for a lumped corner."""
    fibre_element: Ints
    fibre_yield: Floats
    fibre_modulus: Floats
    plating: Plating
    bars: ProfileBars
    stiffeners: tuple[PlacedStiffener, ...]
    material_names: tuple[str, ...]
    material_yield: Floats
    material_modulus: Floats

    def __len__(self) -> int:
        return len(self.element_panel)

    @cached_property
    def fibres(self) -> Fibres:
        """The steel of each fibre, gathered at its centroid for the solver."""
        count = len(self.fibre_element)
        fibre = np.concatenate([self.plating.fibre, self.bars.fibre])
        area = np.concatenate([self.plating.area, self.bars.area])
        centroid = np.concatenate([self.plating.centroid, self.bars.centroid])
        total = np.bincount(fibre, area, count).astype(np.float64)
        y, z = (np.bincount(fibre, area * c, count) / np.where(total > 0, total, 1) for c in centroid.T)
        return Fibres(
            y, z, total, self.fibre_yield, self.fibre_modulus, self.element_panel[self.fibre_element]
        )

    def cut(self, source: Ints, ends: Floats, share: Floats, bar_share: Floats) -> Elements:
        """What damage leaves. Elements and fibres keep their numbers and their curves.

        Each piece of plating that is left comes from row `source`, lies between `ends`, and has `share` of
        that row's area. Each bar keeps `bar_share` of its area.
        """
        old = self.plating
        plating = Plating(
            ends, old.area[source] * share, old.fibre[source], old.material[source], old.plate[source]
        )
        thinned = self.bars._replace(area=self.bars.area * bar_share)
        return replace(
            self, plating=plating, bars=ProfileBars._make(column[bar_share > 0] for column in thinned)
        )
