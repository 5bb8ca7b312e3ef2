"""The plating as a mesh of short straight segments, each with the shear strength of its panel."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from hullgui.model.geometry import Vector
from hullgui.model.layout import TOLERANCE_M, lumps
from hullgui.model.network import Node, network_of
from hullgui.model.project import Structure
from hullgui.runtime.arrays import Floats, Ints
from hullgui.runtime.caches import owned
from hullgui.strength.elements.facets import find_facets
from hullgui.strength.elements.runs import Run, RunPiece, find_runs
from hullgui.strength.elements.supports import mean_frame_spacing

SEGMENTS = 32
"""No segment spans more than this part of the section's depth or breadth."""


class Walls(NamedTuple):
    """A row for each segment. Sizes are in metres and stresses in MPa."""

    thickness: Floats
    yield_stress: Floats
    modulus: Floats
    panel_thickness: Floats
    """Averaged over the panel's seams."""
    panel_width: Floats
    panel_span: Floats
    panel_radius: Floats
    """Infinite for a flat panel."""
    plate: Ints


class Mesh(NamedTuple):
    """The plating as straight segments between joints, on which shear flow is solved."""

    points: Floats
    """The y and z of each joint."""
    joints: Ints
    """Each segment's first and last joint."""
    walls: Walls
    lumped_stiffness: Floats
    """E A of the stiffeners and lumped corners at each joint, MN. They carry no shear."""

    @property
    def ends(self) -> Floats:
        """Rows of y0, z0, y1, z1."""
        return self.points[self.joints].reshape(-1, 4)

    @property
    def spans(self) -> Floats:
        """The step in y and z from each segment's first joint to its last, m."""
        return self.points[self.joints[:, 1]] - self.points[self.joints[:, 0]]

    @property
    def swept(self) -> Floats:
        """Twice the area that each segment sweeps about the origin, which is the torque of a unit flow."""
        y0, z0, y1, z1 = self.ends.T
        swept: Floats = y0 * z1 - y1 * z0
        return swept

    def cut(self, source: Ints, start: Floats, end: Floats, keeps: Floats, joint_share: Floats) -> Mesh:
        """What damage leaves: stretches from 0 to 1 along segments, with a share of their thickness."""
        segment, place = np.repeat(source, 2), np.column_stack([start, end]).ravel()
        joints = self.joints[segment, (place > 0).astype(np.int64)]
        inner = (place > 0) & (place < 1)
        cuts, number = np.unique(np.column_stack([segment, place])[inner], axis=0, return_inverse=True)
        joints[inner] = len(self.points) + number.ravel()
        crossed = cuts[:, 0].astype(np.int64)
        points = np.vstack([self.points, self.ends[crossed, :2] + cuts[:, 1:] * self.spans[crossed]])
        lumped = np.concatenate([self.lumped_stiffness * joint_share, np.zeros(len(cuts))])
        walls = Walls._make(column[source] for column in self.walls)
        walls = walls._replace(
            thickness=walls.thickness * keeps, panel_thickness=walls.panel_thickness * keeps
        )
        used, joints = np.unique(joints, return_inverse=True)
        return Mesh(points[used], joints.reshape(-1, 2), walls, lumped[used])


def shear_strength(walls: Walls, buckling: bool = True) -> Floats:
    """Each segment's ultimate shear stress, MPa, by the reduction factors of the Common Structural Rules."""
    shear_yield = walls.yield_stress / math.sqrt(3)
    if not buckling:
        return shear_yield
    t, span, radius = walls.panel_thickness, walls.panel_span, walls.panel_radius

    def slenderness(factor: Floats, side: Floats) -> Floats:
        return np.sqrt(shear_yield / (factor * math.pi**2 * walls.modulus * (t / side) ** 2 / 10.92))

    short, long = np.minimum(walls.panel_width, span), np.maximum(walls.panel_width, span)
    flat = 0.84 / slenderness(5.34 + 4 * (short / long) ** 2, short)
    shell = slenderness(np.sqrt(28.3 + 0.67 * (span / np.sqrt(radius * t)) ** 3), span)
    curved = np.where(shell <= 1.2, 1.274 - 0.686 * shell, 0.65 / shell**2) * np.isfinite(radius)
    strength: Floats = np.minimum(np.maximum(flat, curved), 1.0) * shear_yield
    return strength


@owned
def shear_mesh(structure: Structure) -> Mesh:
    """The mesh of the intact section."""
    return mesh_of_runs(structure, find_runs(network_of(structure)), [1.0] * len(lumps(structure)))


def mesh_of_runs(structure: Structure, runs: Iterable[Run], lump_shares: Sequence[float]) -> Mesh:
    """The mesh of some runs, such as those that a damage leaves, with a share of each lumped corner."""
    builder = _MeshBuilder(structure, network_of(structure).extent)
    for run in runs:
        builder.add_run(run)
    return builder.mesh(lump_shares)


class _MeshBuilder:
    def __init__(self, structure: Structure, extent: Vector) -> None:
        self._structure = structure
        self._steps = [max(side, 1e-3 * max(extent)) / SEGMENTS for side in extent]
        self._points: list[Vector] = []
        self._node_joints: dict[Node, int] = {}
        self._joints: list[tuple[int, int]] = []
        self._walls: list[tuple[float, ...]] = []
        self._lumped: list[tuple[int, float]] = []

    def add_run(self, run: Run) -> None:
        marks = [mount.position for mount in run.mounts]
        # A ring has no junction, so its panels are counted from its first support.
        supports = [marks[0] if run.is_ring and marks else 0.0]
        finish = supports[0] + run.length
        for mark in marks:
            if supports[-1] + TOLERANCE_M < mark < finish - TOLERANCE_M:
                supports.append(mark)
        supports.append(finish)
        (opening, *_) = run.between(*supports[:2])
        first = (
            self._add_point(opening.strake.line.point(opening.start)) if run.is_ring else self._at(run.first)
        )
        joints = [first]
        for bay in pairwise(supports):
            joints.append(self._add_bay(run, *bay, joints[-1]))
        self._points.pop()
        joints[-1] = first if run.is_ring else self._at(run.last)
        self._joints[-1] = (self._joints[-1][0], joints[-1])
        positions = np.array(supports)
        for position, stiffener, _ in run.mounts:
            if stiffener.row.continuous:
                stiffness = self._modulus(stiffener.row.material) * stiffener.scantling.area / 1e6
                self._lumped.append((joints[np.abs(positions - position).argmin()], stiffness))

    def mesh(self, lump_shares: Sequence[float]) -> Mesh:
        points, lumped = np.array(self._points), np.zeros(len(self._points))
        for joint, stiffness in self._lumped:
            lumped[joint] += stiffness
        for (_, lump, point), share in zip(lumps(self._structure), lump_shares, strict=True):
            lumped[np.hypot(*(points - point).T).argmin()] += (
                share * self._modulus(lump.material) * lump.area_cm2 / 1e4
            )
        *sizes, plate = np.array(self._walls).T
        return Mesh(points, np.array(self._joints), Walls._make([*sizes, plate.astype(np.int64)]), lumped)

    def _add_bay(self, run: Run, low: float, high: float, joint: int) -> int:
        """Returns the joint at its far side."""
        facets, shallow = find_facets(run, low, high), find_facets(run, low, high, rise_factor=0.25)
        for facet, narrower in zip(facets, shallow, strict=True):
            # A quarter of the rise halves the panel of an arc, and leaves that of a flat as it is.
            # An arc in shear has a formula of its own, and no help from a narrow panel.
            curved = min(max(2 * (1 - narrower.width / facet.width), 0.0), 1.0)
            width = facet.width + curved * (high - low - facet.width)
            half, pieces = (facet.panel[1] - facet.panel[0]) / 2, run.between(*facet.panel)
            turn = run.turn_around(facet.panel[0] + half, half, half)
            span = mean_frame_spacing(pieces, self._structure.section.frame_spacing_mm) / 1000
            thickness = sum(piece.area for piece in pieces) / (2 * half)
            panel = (thickness, width, span, half / turn if turn > 1e-9 else math.inf)
            joint = self._add_walls(run.between(facet.low, facet.high), panel, joint)
        return joint

    def _add_walls(self, pieces: list[RunPiece], panel: tuple[float, ...], joint: int) -> int:
        for strake, start, end in pieces:
            steel = self._structure.materials[strake.plate.material]
            wall = (strake.thickness_mm / 1000, steel.yield_MPa, steel.youngs_modulus_MPa)
            for (y0, z0), (y1, z1) in pairwise(strake.line.polyline(start, end)):
                count = max(
                    1, math.ceil(max(abs(y1 - y0) / self._steps[0], abs(z1 - z0) / self._steps[1]) - 1e-4)
                )
                for step in range(1, count + 1):
                    following = self._add_point(
                        (y0 + (y1 - y0) * step / count, z0 + (z1 - z0) * step / count)
                    )
                    self._joints.append((joint, following))
                    self._walls.append((*wall, *panel, strake.plate_index))
                    joint = following
        return joint

    def _add_point(self, point: Vector) -> int:
        self._points.append(point)
        return len(self._points) - 1

    def _at(self, node: Node) -> int:
        if node not in self._node_joints:
            self._node_joints[node] = self._add_point(node.point)
        return self._node_joints[node]

    def _modulus(self, material: str) -> float:
        return self._structure.materials[material].youngs_modulus_MPa
