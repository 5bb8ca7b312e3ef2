"""Elastic shear flow in a thin-walled section with any number of cells, free to warp.

A flow is in MN/m, positive from a segment's first joint to its last. A torque is positive anticlockwise.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components
from scipy.sparse.linalg import splu

from hullgui.runtime.arrays import Floats, Ints
from hullgui.strength.shear.mesh import Mesh

_SHEAR_MODULUS_RATIO = 1 / 2.6
_SHORTEST_M = 1e-6


class BendingFlow(NamedTuple):
    """The flow that bending takes out of the plating under a unit shear force, as the moment grows."""

    walls: Floats
    """The shares of each segment's first and last joint."""
    joints: Floats
    """Into the stiffeners."""


@dataclass(frozen=True, eq=False)
class ElasticFlow:
    """The elastic shear flows under a unit force and a unit torque, and the stiffness in torsion."""

    vertical: Floats | None
    """At each segment's ends, under 1 MN upward through the shear centre. None if no flow can carry that."""
    torsion: Floats | None
    """The same under 1 MN·m. None if no cell is closed."""
    uptake: BendingFlow
    shear_centre: tuple[float, float] | None
    torsional_stiffness_MNm2: float
    """G J of the closed cells."""
    cells: int


def incidence(mesh: Mesh, side: int) -> sparse.csr_array:
    """A row for each joint, with a one for every segment that starts (side 0) or ends (side 1) there."""
    count = len(mesh.joints)
    return sparse.csr_array(
        (np.ones(count), (mesh.joints[:, side], np.arange(count))), (len(mesh.points), count)
    )


def elastic_flow(mesh: Mesh) -> ElasticFlow:
    """The unknowns are the joints' warping displacements, so cells need not be found."""
    (first, last), count = mesh.joints.T, len(mesh.points)
    length = np.maximum(np.hypot(*mesh.spans.T), _SHORTEST_M)
    stiffness = _SHEAR_MODULUS_RATIO * mesh.walls.modulus * mesh.walls.thickness / length
    links = sparse.csr_array((np.ones(len(first)), (first, last)), (count, count))
    parts, part = connected_components(links, directed=False)
    # A spring at one joint of each part stops it sliding along the ship, and carries no force.
    springs = np.zeros(len(part))
    springs[np.unique(part, return_index=True)[1]] = np.median(stiffness)
    joints = np.arange(count)
    places = (
        np.concatenate([first, last, first, last, joints]),
        np.concatenate([first, last, last, first, joints]),
    )
    entries = np.concatenate([stiffness, stiffness, -stiffness, -stiffness, springs])
    solve = splu(sparse.csc_array((entries, places), (count, count))).solve

    def slip(at_first: Floats, at_last: Floats, at_joints: Floats | float) -> Floats:
        """How much more each segment's last joint warps than its first, under these axial loads."""
        warping = solve(np.bincount(first, at_first, count) + np.bincount(last, at_last, count) + at_joints)
        return np.asarray(warping[last] - warping[first])

    uptakes = _uptakes(mesh, length, part.astype(np.int64))
    sideways, upward = (stiffness * slip(each.walls[:, 0], each.walls[:, 1], each.joints) for each in uptakes)
    carries = np.allclose(upward @ mesh.spans, (0, 1), atol=1e-4)
    has_centre = carries and np.allclose(sideways @ mesh.spans, (1, 0), atol=1e-4)

    swept, cells = mesh.swept, len(mesh.joints) - len(mesh.points) + parts
    twisted = stiffness * (swept - slip(-stiffness * swept, stiffness * swept, 0.0))
    torque = float(twisted @ swept) if cells else 0.0
    return ElasticFlow(
        vertical=upward[:, None] + uptakes[1].walls * (1, -1) if carries else None,
        torsion=np.column_stack([twisted, twisted]) / torque if torque > 0 else None,
        uptake=uptakes[1],
        shear_centre=(float(upward @ swept), -float(sideways @ swept)) if has_centre else None,
        torsional_stiffness_MNm2=torque,
        cells=int(cells),
    )


def _uptakes(mesh: Mesh, length: Floats, part: Ints) -> list[BendingFlow]:
    """For a horizontal and a vertical force. A loose part bends about its own centroid."""
    axial = mesh.walls.modulus * mesh.walls.thickness * length
    weight = mesh.lumped_stiffness + np.bincount(mesh.joints.ravel(), np.repeat(axial / 2, 2), len(part))
    centres = np.column_stack(
        [np.bincount(part, weight * c) / np.bincount(part, weight) for c in mesh.points.T]
    )
    arms = mesh.points - centres[part]
    at_ends = arms[mesh.joints]
    walls = axial[:, None, None] * (at_ends + at_ends.sum(axis=1, keepdims=True)) / 6
    joints = mesh.lumped_stiffness[:, None] * arms
    bending = np.einsum("sea,seb->ab", walls, at_ends) + joints.T @ arms
    return [
        BendingFlow(walls @ curvature, joints @ curvature) for curvature in np.linalg.pinv(bending, 1e-12)
    ]
