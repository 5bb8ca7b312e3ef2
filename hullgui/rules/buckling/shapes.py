"""The plate panels and the stiffeners that the buckling formulas take, on net scantlings."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from hullgui.runtime.arrays import Bools, Floats, Ints

FLAT, ANGLE, TEE, BULB = range(4)
"""The kinds of profile. A bulb has the sizes of its equivalent angle."""
KINDS = {"flat": FLAT, "angle": ANGLE, "tee": TEE, "bulb": BULB}


class PlatePanels(NamedTuple):
    """Plating between frames, and between the stiffeners or plates that run along the ship."""

    thickness: Floats
    width: Floats
    """Across the ship's length. Of a curved panel, that of the flat one which is as strong in compression."""
    span: Floats
    yield_stress: Floats
    modulus: Floats
    edge_factor: Floats
    """What the members along its long edges add: F of UR S11A, or c of UR S11."""
    has_free_edge: Bools
    shear_width: Floats
    """Along the plating, curved or not."""
    radius: Floats
    """Infinite for a flat panel."""

    @property
    def is_wide(self) -> Bools:
        """Whether the hull girder's stress acts on its long edges, as with transverse framing."""
        return (self.width > self.span) & ~self.has_free_edge

    @property
    def short_side(self) -> Floats:
        """The side that the buckling factor in compression refers to."""
        return np.where(self.is_wide, self.span, self.width)

    @property
    def aspect(self) -> Floats:
        """The other side over that one."""
        return np.where(self.is_wide, self.width / self.span, self.span / self.width)

    @property
    def shear_side(self) -> Floats:
        """The side that the buckling factor in shear refers to."""
        return np.where(self.has_free_edge, self.shear_width, np.minimum(self.shear_width, self.span))

    @property
    def shear_factor(self) -> Floats:
        """The elastic buckling factor of the flat panel in shear."""
        other = np.where(self.has_free_edge, self.span, np.maximum(self.shear_width, self.span))
        squared = (self.shear_side / other) ** 2
        return np.where(self.has_free_edge, 0.6, 5.34) + 4 * squared

    @property
    def outstand_factor(self) -> Floats:
        """The elastic buckling factor in even compression with one edge free."""
        return 0.425 + (self.width / self.span) ** 2


class BarBending(NamedTuple):
    """A stiffener with a width of plating, bent about its axis along the plating."""

    area: Floats
    inertia: Floats
    flange_modulus: Floats
    plate_modulus: Floats


class Longitudinals(NamedTuple):
    """Continuous stiffeners with the plating that they stand on."""

    kind: Ints
    web_height: Floats
    web_thickness: Floats
    flange_width: Floats
    flange_thickness: Floats
    plate_thickness: Floats
    spacing: Floats
    span: Floats
    yield_stress: Floats
    plate_yield_stress: Floats
    modulus: Floats

    @property
    def web_area(self) -> Floats:
        return self.web_height * self.web_thickness

    @property
    def flange_area(self) -> Floats:
        return self.flange_width * self.flange_thickness

    @property
    def area(self) -> Floats:
        return self.web_area + self.flange_area

    @property
    def flange_level(self) -> Floats:
        """From the plate's face to the middle of the flange."""
        return self.web_height + self.flange_thickness / 2

    @property
    def outstand(self) -> Floats:
        """Of the flange from the web. A bulb has none."""
        share: Floats = np.array([0.0, 1.0, 0.5, 0.0])[self.kind]
        return share * self.flange_width

    def with_plating(self, width: Floats) -> BarBending:
        t, height, plating = self.plate_thickness, self.web_height, width * self.plate_thickness
        area = plating + self.area
        axis = (self.web_area * height / 2 + self.flange_area * self.flange_level - plating * t / 2) / area
        about_face = (
            self.web_area * height**2 / 3
            + self.flange_area * (self.flange_level**2 + self.flange_thickness**2 / 12)
            + plating * t**2 / 3
        )
        inertia = about_face - area * axis**2
        return BarBending(
            area, inertia, inertia / (height + self.flange_thickness - axis), inertia / (axis + t)
        )
