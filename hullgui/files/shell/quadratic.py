"""Eight-node shells from a quadratic mesh, in millimetres and newtons."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from hullgui.runtime.arrays import Floats, Ints
from hullgui.shell.beam import element_sides
from hullgui.shell.model import ShellModel

_CORNERS_AND_MIDDLES = np.array([(-1, -1), (1, -1), (1, 1), (-1, 1), (0, -1), (1, 0), (0, 1), (-1, 0)])
"""Of each node: its place along the ship and across the element."""
_JUNCTION = np.tan(np.radians(30 / 2)) ** 2
"""Plates that meet at more than 30 degrees have rotations about both axes in CalculiX."""


class QuadraticShells(NamedTuple):
    """One row for each element."""

    nodes: Ints
    """Four corners, and then the middles of the four sides."""
    thickness_mm: Floats
    yield_mpa: Floats
    modulus_mpa: Floats
    stress_mpa: Floats
    """Residual, along x."""


def quadratic_shells(model: ShellModel) -> QuadraticShells:
    """Join each two by two elements of a quadratic mesh, which come row by row along the ship."""
    x = model.perfect_m[model.quads[:, 0], 0]
    across = int(np.count_nonzero(x == x[0]))

    def blocks(values: Floats | Ints) -> Floats:
        """(elements, along, across, ...)."""
        grid = values.reshape(-1, 2, across // 2, 2, *values.shape[1:]).swapaxes(1, 2)
        return np.asarray(grid.reshape(-1, 2, 2, *values.shape[1:]))

    quads = blocks(model.quads).astype(np.int64)
    places = [(0, 0, 0), (1, 0, 1), (1, 1, 2), (0, 1, 3), (0, 0, 1), (1, 0, 2), (0, 1, 2), (0, 0, 3)]
    nodes = np.column_stack([quads[:, row, column, corner] for row, column, corner in places])
    thickness = blocks(model.thickness_m)[:, 0]
    means = (
        np.average(blocks(values)[:, 0], axis=1, weights=thickness)
        for values in (model.yield_mpa, model.modulus_mpa, model.initial_stress_mpa)
    )
    return QuadraticShells(nodes, 1000 * thickness.mean(axis=1), *means)


def holding_forces(shells: QuadraticShells, nodes_mm: Floats) -> Floats:
    """The force on each node that balances the residual stress in the deflected shape, N."""
    forces, corners = np.zeros_like(nodes_mm), nodes_mm[shells.nodes]
    for along, across in _CORNERS_AND_MIDDLES[:4] / np.sqrt(3):
        slopes = _slopes(along, across)
        lengthwise, sideways = np.einsum("dn,enk->dek", slopes, corners)
        width = np.linalg.norm(np.cross(lengthwise, sideways), axis=1) / (lengthwise**2).sum(axis=1)
        pull = (shells.stress_mpa * shells.thickness_mm * width)[:, None] * lengthwise
        np.add.at(forces, shells.nodes, slopes[0][None, :, None] * pull[:, None, :])
    return forces


def end_rotations(model: ShellModel, nodes: Ints, slope: Floats) -> Iterator[tuple[int, int, float]]:
    """The node, degree of freedom and angle that keep the plating square to an end of this slope in y and z.

    Only a junction gets two. In sloping plating both would mean the same rotation, and would lock it flat.
    """
    normals = np.cross(*element_sides(model.perfect_m, model.quads))[:, 1:]
    normals /= np.linalg.norm(normals, axis=1)[:, None]
    spread = np.zeros((len(model.nodes_m), 2, 2))
    np.add.at(spread, model.quads, (normals[:, :, None] * normals[:, None, :])[:, None])
    for node, (least, most), axes in zip(nodes.tolist(), *np.linalg.eigh(spread[nodes]), strict=True):
        normal = axes[:, 1]
        if least > _JUNCTION * most:
            yield from ((node, 5, slope[1]), (node, 6, -slope[0]))
        elif abs(normal[1]) > abs(normal[0]):
            yield node, 5, slope @ normal / normal[1]
        else:
            yield node, 6, -slope @ normal / normal[0]


def _slopes(along: float, across: float) -> Floats:
    """(2, 8): the derivatives of the shape functions at a point of the element."""
    a, b = _CORNERS_AND_MIDDLES.T
    slopes = []
    for own, other, s, t in ((a, b, along, across), (b, a, across, along)):
        corner = own * (1 + other * t) * (2 * own * s + other * t) / 4
        middle = np.where(own == 0, -s * (1 + other * t), own * (1 - t**2) / 2)
        slopes.append(np.where(own * other != 0, corner, middle))
    return np.array(slopes)
