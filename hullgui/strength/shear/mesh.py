"""The plating as a mesh of short straight segments, each with the shear strength of its panel."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from hullgui.model.geometry import Vector
from hullgui.model.layout import TOLERANCE_M, lumps
from hullgui.model.network import Node, network_of
from hullgui.model.project import Structure
from hullgui.runtime.arrays import Floats, Ints
from hullgui.runtime.caches import owned
from hullgui.runtime.progress import give_way
from hullgui.strength.elements.facets import find_facets
from hullgui.strength.elements.runs import Run, RunPiece, runs_of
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
    return _joined(structure, runs_of(structure), [1.0] * len(lumps(structure)), _drawn_run_mesh)


def mesh_of_runs(structure: Structure, runs: Iterable[Run], lump_shares: Sequence[float]) -> Mesh:
    """The mesh of some runs, such as those that a damage leaves, with a share of each lumped corner."""
    return _joined(structure, runs, lump_shares, _RunMesh)


def _joined(
    structure: Structure, runs: Iterable[Run], lump_shares: Sequence[float], mesh_of: Callable[..., _RunMesh]
) -> Mesh:
    extent, section = network_of(structure).extent, structure.section
    steps = tuple(max(side, 1e-3 * max(extent)) / SEGMENTS for side in extent)
    steels = tuple(
        (name, each.yield_MPa, each.youngs_modulus_MPa) for name, each in structure.materials.items()
    )
    node_joints: dict[Node, int] = {}
    points: list[Vector] = []
    joints, walls, lumped = [], [], []

    def at(node: Node) -> int:
        if node not in node_joints:
            node_joints[node] = len(points)
            points.append(node.point)
        return node_joints[node]

    for run in runs:
        give_way()
        own = mesh_of(run, steps, steels, section.frame_spacing_mm)
        first = len(points) if run.is_ring else at(run.first)
        points += own.points[:1] if run.is_ring else []
        inner = range(len(points), len(points) + len(own.points) - 2)
        points += own.points[1:-1]
        chain = np.array([first, *inner, first if run.is_ring else at(run.last)])
        joints.append(np.column_stack([chain[:-1], chain[1:]]))
        walls.append(own.walls)
        lumped.append(np.column_stack([chain, own.lumped]))
    places, (joint, stiffness) = np.array(points), np.concatenate(lumped).T
    at_joints = np.bincount(joint.astype(np.int64), stiffness, len(places)).astype(np.float64)
    for (_, lump, point), share in zip(lumps(structure), lump_shares, strict=True):
        modulus = structure.materials[lump.material].youngs_modulus_MPa
        at_joints[np.hypot(*(places - point).T).argmin()] += share * modulus * lump.area_cm2 / 1e4
    *sizes, plate = np.concatenate(walls).T
    return Mesh(places, np.concatenate(joints), Walls._make([*sizes, plate.astype(np.int64)]), at_joints)


class _RunMesh:
    """One run as a chain of points, with a row of `Walls` between each two, and E A lumped at each."""

    def __init__(
        self,
        run: Run,
        steps: tuple[float, ...],
        steels: tuple[tuple[str, float, float], ...],
        frame_spacing_mm: float,
    ) -> None:
        self._steps, self._frame_spacing_mm = steps, frame_spacing_mm
        self._steels = {name: (yield_MPa, modulus) for name, yield_MPa, modulus in steels}
        marks = [mount.position for mount in run.mounts]
        # A ring has no junction, so its panels are counted from its first support.
        supports = [marks[0] if run.is_ring and marks else 0.0]
        finish = supports[0] + run.length
        for mark in marks:
            if supports[-1] + TOLERANCE_M < mark < finish - TOLERANCE_M:
                supports.append(mark)
        supports.append(finish)
        (opening, *_) = run.between(*supports[:2])
        self.points = [opening.strake.line.point(opening.start)]
        rows: list[tuple[float, ...]] = []
        joints = [0]
        for bay in pairwise(supports):
            rows += self._bay(run, *bay)
            joints.append(len(rows))
        self.walls, self.lumped, positions = np.array(rows), np.zeros(len(self.points)), np.array(supports)
        for position, stiffener, _ in run.mounts:
            if stiffener.row.continuous:
                stiffness = self._steels[stiffener.row.material][1] * stiffener.scantling.area / 1e6
                self.lumped[joints[np.abs(positions - position).argmin()]] += stiffness

    def _bay(self, run: Run, low: float, high: float) -> Iterator[tuple[float, ...]]:
        """The walls between two supports. The far point of each is added to the chain."""
        facets, shallow = find_facets(run, low, high), find_facets(run, low, high, rise_factor=0.25)
        for facet, narrower in zip(facets, shallow, strict=True):
            # A quarter of the rise halves the panel of an arc, and leaves that of a flat as it is.
            # An arc in shear has a formula of its own, and no help from a narrow panel.
            curved = min(max(2 * (1 - narrower.width / facet.width), 0.0), 1.0)
            width = facet.width + curved * (high - low - facet.width)
            half, pieces = (facet.panel[1] - facet.panel[0]) / 2, run.between(*facet.panel)
            turn = run.turn_around(facet.panel[0] + half, half, half)
            span = mean_frame_spacing(pieces, self._frame_spacing_mm) / 1000
            thickness = sum(piece.area for piece in pieces) / (2 * half)
            panel = (thickness, width, span, half / turn if turn > 1e-9 else math.inf)
            yield from self._walls(run.between(facet.low, facet.high), panel)

    def _walls(self, pieces: list[RunPiece], panel: tuple[float, ...]) -> Iterator[tuple[float, ...]]:
        for strake, start, end in pieces:
            wall = (strake.thickness_mm / 1000, *self._steels[strake.plate.material])
            for (y0, z0), (y1, z1) in pairwise(strake.line.polyline(start, end)):
                count = max(
                    1, math.ceil(max(abs(y1 - y0) / self._steps[0], abs(z1 - z0) / self._steps[1]) - 1e-4)
                )
                for step in range(1, count + 1):
                    self.points.append((y0 + (y1 - y0) * step / count, z0 + (z1 - z0) * step / count))
                    yield (*wall, *panel, strake.plate_index)


# An edit leaves most runs as they were. A damaged run cannot be kept: it equals its drawn one, though it
# may have lost stiffeners.
_drawn_run_mesh = lru_cache(maxsize=512)(_RunMesh)
