"""What an element's load-shortening curve depends on. Millimetres and MPa."""

from __future__ import annotations

from typing import Literal, NamedTuple

from hullgui.model.materials import UserCurve
from hullgui.model.profiles import Scantling
from hullgui.model.section import Imperfections


class Outstand(NamedTuple):
    """Plating between a stiffener and a free edge."""

    width: float
    taken: float
    """How much of it belongs to the stiffener's element."""


class BarePanel(NamedTuple):
    """What the plating of a weak stiffener would be part of without it."""

    width: float
    free_edges: float
    weight: float
    """How far the stiffener is weak, from 0 to 1."""


class TakenEdge(NamedTuple):
    """The strip along one edge of a plate panel that belongs to a stiffener's element."""

    width: float
    hardness: float
    """How far that stiffener is part of a hard corner, from 0 to 1."""
    weight: float
    """How fully the strip counts, from 0 to 1."""


class Panel(NamedTuple):
    """Equal panels share one curve, so this is also the key of the curve cache."""

    kind: Literal["stiffener", "plate", "corner"]
    plate_yield: float
    modulus: float
    """Young's modulus, averaged by area over plating and profile."""
    thickness: float = 0.0
    width: float = 0.0
    """A stiffener's spacing, or the whole width of a plate panel between its supports."""
    span: float = 0.0
    """The frame spacing."""
    profile: Scantling | None = None
    profile_yield: float = 0.0
    imperfections: Imperfections = Imperfections()
    user_curve: UserCurve | None = None
    neighbour: Panel | None = None
    """For a hard corner that is to follow its neighbour: the stiffener or plate panel beside it."""
    free_edges: float = 0.0
    """How many of a plate panel's two edges are free. An edge beyond a slight knuckle counts in part."""
    outstands: tuple[Outstand, ...] = ()
    """The parts of a stiffener's plating that end in a free edge."""
    spacing: float = 0.0
    """For a stiffener with an outstand, the width of the bay on its other side."""
    is_curved: bool = False
    """A plate panel of curved plating, whose width is that of the flat panel which is as strong."""
    shell_width: float = 0.0
    """For a stiffener on curved or knuckled plating, that width as it would be without stiffeners."""
    hardness: float = 0.0
    """From 0 to 1: how far a stiffener is part of a hard corner, or a corner ignores its neighbour."""
    bare: BarePanel | None = None
    """For a weak stiffener, the panel that there would be without it."""
    taken_edges: tuple[TakenEdge, ...] = ()
    """Of a plate panel."""

    @property
    def buckling_width(self) -> float:
        """The width that gives the slenderness of the plating that is supported at both edges."""
        return self.spacing or self.width

    @property
    def plate_area(self) -> float:
        """Of the plating alone, mm²."""
        return self.width * self.thickness

    @property
    def area(self) -> float:
        """Of plating and profile, mm²."""
        return self.plate_area + (self.profile.area if self.profile else 0.0)

    @property
    def yield_stress(self) -> float:
        """Averaged by area over plating and profile."""
        if self.profile is None:
            return self.plate_yield
        return (self.plate_yield * self.plate_area + self.profile_yield * self.profile.area) / self.area

    @property
    def yield_strain(self) -> float:
        """The strain at the mean yield stress, which is the unit of the panel's curve."""
        return self.yield_stress / self.modulus
