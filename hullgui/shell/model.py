"""What the shell solver takes. Lengths are in m, stresses in MPa, and so forces in MN."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Literal

import numpy as np

from hullgui.runtime.arrays import Bools, Floats, Ints

Stepping = Literal["quick", "normal", "fine", "finest"]
"""How slowly the load is applied. Haste raises the peak."""


@dataclass(frozen=True, eq=False)
class ShellBars:
    """Axial elasto-plastic bars between nodes of the shells: steel that is lumped and does not buckle."""

    nodes: Ints = field(default_factory=lambda: np.zeros((0, 2), np.int64))
    """(bars, 2)."""
    area_m2: Floats = field(default_factory=lambda: np.zeros(0))
    yield_mpa: Floats = field(default_factory=lambda: np.zeros(0))
    modulus_mpa: Floats = field(default_factory=lambda: np.zeros(0))


@dataclass(frozen=True, eq=False)
class ShellTie:
    """Nodes that move as one along an axis, as far as they like: an edge that stays straight."""

    nodes: Ints
    axis: int
    """1 for y, 2 for z."""


@dataclass(frozen=True, eq=False)
class ShellModel:
    """A length of girder or panel as four-node shells. x runs along the ship; y and z are the section's."""

    nodes_m: Floats
    """(nodes, 3), with the imperfections in them. The nodes of one end all have the same x."""
    perfect_m: Floats
    """(nodes, 3), without the imperfections."""
    quads: Ints
    """(elements, 4) nodes, in order round the element, in either sense and from any corner."""
    thickness_m: Floats
    """Of each element, like the next three."""
    yield_mpa: Floats
    modulus_mpa: Floats
    initial_stress_mpa: Floats
    """Residual stress along x, positive in tension. The solver holds what is out of balance."""
    aft_nodes: Ints
    """The end at the lowest x. Ends are planes of symmetry: their nodes slide in them."""
    fore_nodes: Ints
    frames: tuple[Ints, ...] = ()
    """The nodes of each frame, which keep the section's shape but for Poisson's effect.

    A single panel has none, and is supported by `held` instead.
    """
    bars: ShellBars = field(default_factory=ShellBars)
    held: Bools | None = None
    """(nodes, 6): no movement along x, y, z and no rotation about x, y, z. None for a girder.

    A panel's long edge of symmetry is held about x and z, and is either held along y or tied.
    At a frame its plate is held along z. Never hold a node of an end along x.
    """
    ties: tuple[ShellTie, ...] = ()
    slit_elements: Ints = field(default_factory=lambda: np.zeros(0, np.int64))
    """Those of stiffeners that are cut at each frame, and so take only part of their share of the load."""
    parts: Ints | None = None
    """Of each node, from 0, if the girder is in parts. They share only the curvature."""

    @property
    def node_parts(self) -> Ints:
        return np.zeros(len(self.nodes_m), np.int64) if self.parts is None else self.parts

    @property
    def is_lump(self) -> Bools:
        """For each bar: whether it runs along the ship. The others are stays, which hold those in place."""
        return np.asarray(np.ptp(self.perfect_m[self.bars.nodes, 0], axis=1) > 0)

    @property
    def length_m(self) -> float:
        return float(self.perfect_m[self.fore_nodes[0], 0] - self.perfect_m[self.aft_nodes[0], 0])
