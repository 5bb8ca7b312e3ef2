"""The arrays that the kernels work on. The time step is 1, so a velocity is the movement in one step."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from hullgui.runtime.arrays import Bools, Complexes, Floats, Ints
from hullgui.shell.results import Singles

# Columns of a node's record, three each. The last of the sixteen stays zero.
VELOCITY, SPIN, DISPLACEMENT, ORIGIN, DEAD_LOAD = 0, 3, 6, 9, 12
# Columns of the record of a node's forces, after three forces and three moments.
INVERSE_MASS, INVERSE_INERTIA = 6, 7

# Rows of a block of elements. A plane stress is three rows: (sx + sy) / 2, (sx - sy) / 2 and the shear.
THICKNESS, MODULUS, YIELD = 0, 1, 2
MEMBRANE, BENDING, SHEAR, HOURGLASS = 3, 6, 9, 11
BLOCK_ROWS = 16

# Rows of a block that has yielded: the plane stress at five points, and the outer two's plastic strain.
POINTS = 5
PLASTIC_STRAIN = 3 * POINTS
LAYER_ROWS = PLASTIC_STRAIN + 2
HEIGHTS, WEIGHTS = (tuple(map(float, each)) for each in np.polynomial.legendre.leggauss(POINTS))

# The freedoms of an end plane: its shift outward, and its slopes along and across the moment's direction.
SHIFT, ALONG, ACROSS = 0, 1, 2


class ElementArrays(NamedTuple):
    """The elements in blocks of sixteen, and their nodes."""

    nodes: Singles
    forces: Singles
    corners: NDArray[np.uint32]
    """(blocks, 4, 16) rows of `nodes`."""
    blocks: Singles
    layers: Singles
    yielded: Bools
    """For each block, whether its stresses have moved from `blocks` to `layers`."""
    finished: Ints
    """Nodes `finished[b]` to `finished[b + 1]` are unconstrained and have all their forces after block b."""


class EndArrays(NamedTuple):
    """The two end planes, which move as mirror images."""

    rows: Ints
    """The nodes of each part's aft end and then of its fore end."""
    starts: Ints
    """Where each of those ends begins in `rows`, and then the number of rows."""
    mobile: Floats
    """(nodes, 2): 1 where a node may slide along y and along z, and 0 where it is held."""
    direction: Floats
    """The y and z of a unit vector towards the side that the moment stretches."""
    driven: int
    """The freedom that is prescribed: ALONG leaves the other two free, and SHIFT holds them."""
    pinned: bool
    """Whether ALONG is free while SHIFT is driven."""
    position: Floats
    """The three freedoms' present values. Each part has a shift of its own, and this is the first one's."""
    shifts: Floats
    """(parts, 3), for use within a step: a part's free shift, and what each slope takes from it."""


class JointArrays(NamedTuple):
    """What joins nodes across the model, and so waits until every element is done."""

    first: int
    """The nodes from here to the first copy are constrained or shared between chunks."""
    originals: Ints
    """The last nodes are copies of these, so that no two chunks add forces to the same record."""
    bar_rows: Ints
    bar_stiffness: Floats
    """E A."""
    bar_strength: Floats
    bar_force: Floats
    held: Ints
    """(count, 2): a node and a column of its velocities."""
    tie_starts: Ints
    tie_rows: Ints
    tie_axes: Ints
    frame_starts: Ints
    frame_rows: Ints
    frame_places: Complexes
    """y + i z of each node, from the section's centroid and in units of the frame's reach."""
    frame_inverses: Floats
    """(frames, 5, 5): the inverse of the mass matrix of each frame's patterns."""
