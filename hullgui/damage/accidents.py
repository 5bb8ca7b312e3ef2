"""Many accidents at once, as columns: side collisions as boxes and groundings as cut-off cones. Metres."""

from __future__ import annotations

from abc import ABC, abstractmethod
from dataclasses import dataclass, fields, replace
from typing import Self

import numpy as np
from scipy.special import ndtri

from hullgui.damage.section_form import SectionForm
from hullgui.model.accidents import AccidentKind
from hullgui.model.damage import Box, Rock, Shape
from hullgui.rules import mepc110
from hullgui.runtime.arrays import Bools, Floats, Ints

VARIABLES = 6
"""Uniform numbers that one accident is made from."""
ROCK_ANGLES_DEG = (15.0, 150.0)

_LEAST_M = 1e-6


@dataclass(frozen=True, eq=False)
class Accidents(ABC):
    """Many accidents of one kind on one section, with a value in each array for each."""

    form: SectionForm
    length_ratio: Floats
    """Along the ship, as a share of her length. The section is always taken to lie within it."""
    place_ratio: Floats
    """Of the damage's middle from aft, as a share of the length."""

    def __len__(self) -> int:
        return len(self.length_ratio)

    def __getitem__(self, rows: slice | Ints) -> Self:
        names = (field.name for field in fields(self) if field.name != "form")
        return replace(self, **{name: getattr(self, name)[rows] for name in names})

    @property
    @abstractmethod
    def has_inner_hull(self) -> bool: ...

    @abstractmethod
    def breaches(self) -> Bools:
        """Which go through the inner skin, or through the shell where that is the only skin."""

    @abstractmethod
    def planes(self) -> Floats:
        """For each accident four rows of a, b, c: it covers the points where all have a y + b z <= c."""

    @abstractmethod
    def corners(self) -> Floats:
        """For each accident the y and z of its four corners, anticlockwise."""

    @abstractmethod
    def shape(self, index: int) -> Shape:
        """One accident as a shape that can be painted."""

    @abstractmethod
    def columns(self) -> dict[str, Floats]:
        """The dimensions, under keys that carry their units."""


@dataclass(frozen=True, eq=False)
class Collisions(Accidents):
    """Holes in the side, each a box in the section."""

    to_port: Bools
    penetration: Floats
    """From the outermost plating between `low_z` and `high_z`."""
    low_z: Floats
    high_z: Floats
    """Both within the depth. A damage that reaches the deck at side takes all that stands above it."""
    centre_z: Floats
    """Before the damage was clipped by the hull."""

    @property
    def has_inner_hull(self) -> bool:
        return self.form.port.has_inner_skin or self.form.starboard.has_inner_skin

    def inner_skin(self) -> Floats:
        """Its distance from the extreme breadth at the height of each centre; NaN where there is none."""
        port, starboard = self.form.port, self.form.starboard
        return np.where(self.to_port, port.inner_at(self.centre_z), starboard.inner_at(self.centre_z))

    def reach(self) -> Floats:
        """Inboard from the extreme breadth."""
        port, starboard = (self.form.side(side).contact(self.low_z, self.high_z) for side in (True, False))
        return np.where(self.to_port, port, starboard) + self.penetration

    def through_inner_skin(self) -> Bools:
        return self.reach() > self.inner_skin()

    def breaches(self) -> Bools:
        return ~(self.reach() <= self.inner_skin())

    def planes(self) -> Floats:
        low_y, high_y, low_z, high_z = self._bounds()
        return _stacked((-1, 0, -low_y), (1, 0, high_y), (0, -1, -low_z), (0, 1, high_z))

    def corners(self) -> Floats:
        low_y, high_y, low_z, high_z = self._bounds()
        return _stacked((low_y, low_z), (high_y, low_z), (high_y, high_z), (low_y, high_z))

    def shape(self, index: int) -> Box:
        y0, y1, z0, z1 = (float(bound[0]) for bound in self[index : index + 1]._bounds())
        return Box(y_m=(y0, y1), z_m=(z0, z1))

    def columns(self) -> dict[str, Floats]:
        return {
            "side_sign": np.where(self.to_port, 1.0, -1.0),
            "penetration_m": self.penetration,
            "low_z_m": self.low_z,
            "high_z_m": self.high_z,
        }

    def _bounds(self) -> tuple[Floats, Floats, Floats, Floats]:
        form, reach = self.form, self.reach()
        return (
            np.where(self.to_port, form.port_y - reach, form.starboard_y - form.clearance),
            np.where(self.to_port, form.port_y + form.clearance, form.starboard_y + reach),
            np.where(self.low_z <= form.keel_z, form.keel_z - form.clearance, self.low_z),
            np.where(self.high_z >= form.deck_z, max(form.top_z, form.deck_z) + form.clearance, self.high_z),
        )


@dataclass(frozen=True, eq=False)
class Groundings(Accidents):
    """Holes in the bottom, each made by a cut-off cone of rock."""

    y: Floats
    breadth: Floats
    """At the outer bottom."""
    height: Floats
    """Above the lowest plating within that breadth."""
    angle_deg: Floats

    @property
    def has_inner_hull(self) -> bool:
        return self.form.bottom.has_inner_skin

    def inner_breadth(self) -> Floats:
        """The breadth lost in the inner bottom, taken at its height above the rock's axis."""
        gap = self.form.bottom.inner_at(self.y) - self._lift()
        return np.where(self.height > gap, np.maximum(self.breadth - 2 * gap * self._lean(), 0.0), 0.0)

    def breaches(self) -> Bools:
        breached: Bools = (self.inner_breadth() > 0) | np.isnan(self.form.bottom.inner_at(self.y))
        return breached

    def planes(self) -> Floats:
        base, lean = self.form.keel_z + self._lift(), self._lean()
        flank = self.breadth / 2 + lean * base
        return _stacked(
            (-1, lean, flank - self.y), (1, lean, flank + self.y), (0, -1, -base), (0, 1, base + self.height)
        )

    def corners(self) -> Floats:
        base, lean, foot, y = self.form.keel_z + self._lift(), self._lean(), self.breadth / 2, self.y
        height = np.minimum(self.height, foot / lean)
        top = np.maximum(foot - height * lean, 0.0)
        return _stacked(
            (y - foot, base), (y + foot, base), (y + top, base + height), (y - top, base + height)
        )

    def shape(self, index: int) -> Rock:
        one = self[index : index + 1]
        return Rock(
            y_m=float(one.y[0]),
            base_z_m=self.form.keel_z + float(one._lift()[0]),
            breadth_m=float(one.breadth[0]),
            height_m=float(one.height[0]),
            apex_angle_deg=float(one.angle_deg[0]),
        )

    def columns(self) -> dict[str, Floats]:
        return {
            "y_m": self.y,
            "breadth_m": self.breadth,
            "height_m": self.height,
            "apex_angle_deg": self.angle_deg,
            "inner_breadth_m": self.inner_breadth(),
        }

    def _lift(self) -> Floats:
        return self.form.bottom.contact(self.y - self.breadth / 2, self.y + self.breadth / 2)

    def _lean(self) -> Floats:
        return np.tan(np.radians(self.angle_deg) / 2)


def uniform_numbers(count: int, seed: int) -> Floats:
    """A row an accident, so that a longer run with the same seed begins with the same accidents."""
    return np.random.default_rng(seed).random((count, VARIABLES))


def imo_accidents(form: SectionForm, kind: AccidentKind, uniform: Floats) -> Accidents:
    """An accident for each row of VARIABLES numbers from 0 to 1."""
    return _collisions(form, uniform) if kind == "collision" else _groundings(form, uniform)


def _collisions(form: SectionForm, uniform: Floats) -> Collisions:
    penetration, height, level, side, length, place = uniform.T
    half = mepc110.SIDE_HEIGHT.quantile(height) * form.depth / 2
    centre = form.keel_z + mepc110.SIDE_LEVEL.quantile(level) * form.depth
    return Collisions(
        form,
        length_ratio=mepc110.SIDE_LENGTH.quantile(length),
        place_ratio=place.copy(),
        to_port=side < 0.5,
        penetration=mepc110.SIDE_PENETRATION.quantile(penetration) * form.breadth,
        low_z=np.maximum(centre - half, form.keel_z),
        high_z=np.minimum(centre + half, form.deck_z),
        centre_z=centre,
    )


def _groundings(form: SectionForm, uniform: Floats) -> Groundings:
    """The rock of Primorac and Parunov: never beyond the side, nor so blunt that it misses its height."""
    across, penetration, extent, sharpness, length, place = uniform.T
    share = np.minimum(mepc110.BOTTOM_BREADTH.quantile(extent), 2 * np.minimum(across, 1 - across))
    breadth = np.maximum(share * form.breadth, _LEAST_M)
    height = np.maximum(mepc110.BOTTOM_PENETRATION.quantile(penetration) * form.depth, _LEAST_M)
    least = ROCK_ANGLES_DEG[0]
    most = np.degrees(2 * np.arctan(breadth / (2 * height))).clip(*ROCK_ANGLES_DEG)
    return Groundings(
        form,
        length_ratio=mepc110.BOTTOM_LENGTH.quantile(length),
        place_ratio=mepc110.BOTTOM_PLACE.quantile(place),
        y=form.starboard_y + across * form.breadth,
        breadth=breadth,
        height=height,
        # Normal, with both limits two standard deviations from the mean.
        angle_deg=(least + most) / 2 + (most - least) / 4 * ndtri(sharpness).clip(-2, 2),
    )


def _stacked(*rows: tuple[Floats | float, ...]) -> Floats:
    return np.stack([np.stack(np.broadcast_arrays(*row), axis=1) for row in rows], axis=1).astype(np.float64)
