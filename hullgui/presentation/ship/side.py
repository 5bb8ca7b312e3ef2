"""What a side view of the ship shows, as plain data. Light to import."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import NamedTuple

from hullgui.assessment.ship.stretches import Stretch
from hullgui.editing.sections import MAIN
from hullgui.runtime.arrays import Floats

Range = tuple[float, float]


class SideSpace(NamedTuple):
    """A compartment from the side."""

    name: str
    x_m: Range
    z_m: Range
    y_m: float
    """Of its centre, positive to port."""
    level_m: float | None = None
    """The height of its liquid's surface, upright; None if it is empty."""
    is_water: bool = False
    """Whether that liquid is as heavy as water, such as ballast, and not a lighter cargo or fuel."""


@dataclass(frozen=True, eq=False)
class ShipProfile:
    """The parts of a side view that stay while a hole is dragged."""

    outline: Floats
    """Rows of x and z around the hull."""
    stretches: tuple[Stretch, ...] = ()
    spaces: tuple[SideSpace, ...] = ()
    """In the order of the project's compartments."""

    @property
    def ends_m(self) -> Range:
        return float(self.outline[:, 0].min()), float(self.outline[:, 0].max())

    @property
    def heights_m(self) -> Range:
        return float(self.outline[:, 1].min()), float(self.outline[:, 1].max())

    def emptied(self) -> ShipProfile:
        """Without the liquid in her tanks."""
        return replace(self, spaces=tuple(space._replace(level_m=None) for space in self.spaces))

    def crossing(self, x_m: float) -> list[int]:
        """The compartments that a section at x cuts."""
        return [index for index, space in enumerate(self.spaces) if space.x_m[0] <= x_m < space.x_m[1]]

    def spaces_at(self, x_m: float, z_m: float) -> list[int]:
        """The compartments behind a point of the side view."""
        return [i for i in self.crossing(x_m) if self.spaces[i].z_m[0] <= z_m <= self.spaces[i].z_m[1]]

    def bulkheads_m(self) -> list[float]:
        """Every x at which a compartment ends."""
        return sorted({x for space in self.spaces for x in space.x_m})


class SideCurve(NamedTuple):
    """A quantity along the ship, drawn under her."""

    label: str
    x_m: Floats
    values: Floats
    """NaN where there is none."""
    role: str = "accent"
    stroke: str = "solid"
    """Or "dashed"."""


class SideChart(NamedTuple):
    """Curves under the side view, such as the safety factor with its governing place."""

    title: str
    """With the unit."""
    curves: tuple[SideCurve, ...]
    limit: float | None = None
    """A level to mark, such as the required safety factor."""
    ceiling: float | None = None
    """Where the axis ends, for a quantity that grows without bound towards her ends."""
    governing: tuple[float, float] | None = None
    """The x and the value of the place that matters most."""
    governing_text: str = ""
    governing_role: str = "text"
    floor: float = 0.0
    """The axis reaches at least this low."""


def stretch_label(stretch: Stretch) -> str:
    """Its section's name, and whether that is only assumed there."""
    name = stretch.section or MAIN
    return f"assumed: {name}" if stretch.is_assumed else name
