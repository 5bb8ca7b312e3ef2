"""A section with a value on each member, and the scale that turns values into colours."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from hullgui.model.fabrication import Member
from hullgui.model.figure import SectionFigure, Strokes, figure_of
from hullgui.model.project import Structure
from hullgui.runtime.arrays import Floats, Ints

NO_VALUE_COLOUR = "faint"
RAMP = tuple(f"ramp_{index}" for index in range(6))
"""From dark to light, for a quantity that has no limit."""


class ColourScale(NamedTuple):
    """Bands of colour. A value on an edge belongs to the band below it."""

    title: str
    """With the unit."""
    edges: tuple[float, ...]
    """Between the bands, so one fewer than the colours."""
    colours: tuple[str, ...]
    """Roles that the window and the report both know."""
    no_value: str
    """What it means that a member has no value."""
    is_limit: bool = False
    """Whether the last band is a failure, which is then drawn thicker as well."""

    def shades(self, values: Floats) -> Ints:
        """Each value's index in `colours`, or -1 for NaN."""
        bands = np.searchsorted(self.edges, values, side="left")
        return np.where(np.isnan(values), -1, bands).astype(np.int64)


@dataclass(frozen=True, eq=False)
class MemberColouring:
    """A value on each piece of plating and on each stiffener of a figure. NaN is no value."""

    figure: SectionFigure
    plating: Strokes
    """Owned by an index in `plating_values`. They may be finer than the figure's strakes, and may overlap."""
    plating_values: Floats
    stiffener_values: Floats
    """One for each of the figure's stiffeners."""
    scale: ColourScale

    @cached_property
    def plating_shades(self) -> Ints:
        return self.scale.shades(self.plating_values)

    @cached_property
    def stiffener_shades(self) -> Ints:
        return self.scale.shades(self.stiffener_values)

    @cached_property
    def failed_stiffeners(self) -> Floats:
        """The y and z of the top of each one past the limit. A small profile is lost without a dot."""
        is_failed = self.scale.is_limit & (self.stiffener_shades == len(self.scale.edges))
        webs = np.unique(self.figure.profiles.owner, return_index=True)[1]
        tops: Floats = self.figure.profiles.ends[webs[is_failed], 2:]
        return tops

    @property
    def has_gaps(self) -> bool:
        """Whether any member is without a value."""
        values = np.concatenate([self.plating_values, self.stiffener_values])
        return not len(self.plating_values) or bool(np.isnan(values).any())


def colour_members(
    structure: Structure, values: Mapping[Member, float], scale: ColourScale
) -> MemberColouring:
    """Each whole plate and row of stiffeners in the colour of its value. One that is left out has none."""
    figure = figure_of(structure)
    plates = np.array([values.get(Member(each.plate_index)) for each in figure.strakes], float)
    bars = np.array([values.get(Member(bar.plate_index, bar.row_index)) for bar in figure.stiffeners], float)
    return MemberColouring(figure, figure.plating, plates, bars, scale)


def rising_scale(title: str, highest: float, no_value: str) -> ColourScale:
    """Even bands from 0 to about `highest`, with round edges."""
    wanted = highest / len(RAMP) if highest > 0 else 1.0
    power = 10.0 ** math.floor(math.log10(wanted))
    step = min((power * each for each in (1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10)), key=lambda s: abs(s - wanted))
    return ColourScale(title, tuple(float(f"{step * n:.6g}") for n in range(1, len(RAMP))), RAMP, no_value)
