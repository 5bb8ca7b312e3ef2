"""Meshes the walls of a section into one outline, joined at their junctions."""

from __future__ import annotations

import heapq
import math
from collections import defaultdict
from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from hullgui.model.geometry import Vector
from hullgui.model.network import groups
from hullgui.runtime.progress import checkpoint
from hullgui.shell.mesh.bays import MeshedBay, mean_steel
from hullgui.shell.mesh.members import ShellLump, ShellStiffener, ShellWall
from hullgui.shell.mesh.outline import MeshOutline
from hullgui.shell.mesh.profiles import ProfileMesher
from hullgui.shell.mesh.sizing import MeshSizes

_FREE_TO_BOW = 0.1
"""In spans. A stiffener nearer than this to a junction is held by it, and bows less."""


def outline_of(
    walls: Sequence[ShellWall], lumps: Sequence[ShellLump], sizes: MeshSizes, direction_deg: float = 180.0
) -> MeshOutline:
    """The meshed cross-section, with the deflections that suit a moment in this direction.

    A wall too narrow for an element becomes lumped steel.
    """
    outline = MeshOutline(lumps=list(lumps))
    slivers = [wall for wall in walls if wall.plating.length < 2 * sizes.least_m]
    wide = [wall for wall in walls if wall.plating.length >= 2 * sizes.least_m]
    joints = _add_joints(outline, wide, slivers)
    meshers = [_WallMesher(outline, wall, joints, sizes) for wall in wide]
    ends = np.array(
        [wall.plating.point(share * wall.plating.length) for wall in walls for share in (0, 0.5, 1)]
    )
    centre = (ends.min(axis=0) + ends.max(axis=0)) / 2
    angle = math.radians(direction_deg)
    stretch = [round(y * math.sin(angle) + z * math.cos(angle), 6) for y, z in outline.points]
    for mesher, sense in zip(meshers, _senses(meshers, stretch), strict=True):
        checkpoint()
        mesher.add(sense, (float(centre[0]), float(centre[1])))
    for wall in slivers:
        _add_sliver(outline, wall, joints, sizes)
    return outline


class _WallMesher:
    """One wall, divided into bays. Stiffeners that all but touch share a node."""

    def __init__(
        self, outline: MeshOutline, wall: ShellWall, joints: dict[int, int], sizes: MeshSizes
    ) -> None:
        self._outline, self._wall, self._sizes = outline, wall, sizes
        chain = wall.plating
        self._supports = [0.0, chain.length]
        self._standing: dict[float, list[ShellStiffener]] = defaultdict(list)
        for stiffener in wall.stiffeners:
            at = min(self._supports[-2:], key=lambda support: abs(support - stiffener.position_m))
            if abs(at - stiffener.position_m) >= 2 * sizes.least_m:
                at = stiffener.position_m
                self._supports.insert(-1, at)
            self._standing[at].append(stiffener)
        self.ends = [
            outline.add_point(chain.point(at)) if joint is None else joints[joint]
            for joint, at in zip(wall.joints, (0.0, chain.length), strict=True)
        ]
        self._free = {
            at
            for joint, at in zip(wall.joints, (0.0, chain.length), strict=True)
            if joint is None and at not in self._standing
        }
        self._bays = [
            MeshedBay(chain, low, high, (low in self._free, high in self._free), sizes)
            for low, high in pairwise(self._supports)
        ]
        self.flips = sum(bay.buckle_count for bay in self._bays) % 2 == 1
        """Whether its buckles turn its two ends in opposite senses."""

    def add(self, sense: int, centre: Vector) -> None:
        """Add it to the outline. With a `sense` of 1 its first buckle goes to the left."""
        outline, chain, bows = self._outline, self._wall.plating, self._bows(centre)
        start = self.ends[0]
        if self._wall.joints[0] is None:
            self._deflect(start, self._bays[0], 0.0, sense, bows)
        self._add_stiffeners(start, 0.0, bows, sense)
        for bay in self._bays:
            is_last = bay is self._bays[-1]
            nodes = [start]
            for position in bay.positions[1 : -1 if is_last else None]:
                nodes.append(outline.add_point(self._point(bay, position)))
                self._deflect(nodes[-1], bay, position, sense, bows)
            if is_last:
                nodes.append(self.ends[1])
                if self._wall.joints[1] is None or self._wall.is_ring:
                    self._deflect(nodes[-1], bay, chain.length, sense, bows)
            outline.strips += bay.strips(nodes)
            start, sense = nodes[-1], sense * (-1) ** bay.buckle_count
            self._add_stiffeners(start, bay.high, bows, sense)

    def _point(self, bay: MeshedBay, position: float) -> Vector:
        """A plate may be drawn to the face of the one that it meets. Its last bay makes up the gap."""
        chain = self._wall.plating
        y, z = chain.point(position)
        for end, at in zip(self.ends, (0.0, chain.length), strict=True):
            if at in (bay.low, bay.high):
                share = 1 - abs(position - at) / (bay.high - bay.low)
                (to_y, to_z), (from_y, from_z) = self._outline.points[end], chain.point(at)
                y, z = y + share * (to_y - from_y), z + share * (to_z - from_z)
        return y, z

    def _bows(self, centre: Vector) -> dict[float, Vector]:
        """The bow at each support. At the aft end it points inwards, however the wall was drawn."""
        wall, chain = self._wall, self._wall.plating
        (y, z), (ny, nz) = chain.point(chain.length / 2), chain.normal(chain.length / 2)
        sign = math.copysign(1.0, (centre[0] - y) * ny + (centre[1] - z) * nz)
        sign *= -1 if self._sizes.variant.reverse_bow else 1
        ends = zip(wall.joints, (0.0, chain.length), strict=True)
        held = [at for joint, at in ends if joint is not None and not wall.is_ring]
        bows = dict.fromkeys(self._supports, (0.0, 0.0))
        for at in self._standing:
            plate, (ny, nz) = chain.plate_at(at), chain.normal(at)
            span = self._sizes.span_m(plate)
            freedom = min([1.0, *(abs(at - end) / (_FREE_TO_BOW * span) for end in held)])
            rise = sign * freedom * span * plate.imperfections.stiffener_bow_ratio
            bows[at] = (rise * ny, rise * nz)
        for edge, beside in ((0, 1), (-1, -2)):
            if self._supports[edge] in self._free:
                bows[self._supports[edge]] = bows[self._supports[beside]]
        if wall.is_ring:
            bows[chain.length] = bows[0.0]
        return bows

    def _deflect(
        self, point: int, bay: MeshedBay, position: float, sense: int, bows: dict[float, Vector]
    ) -> None:
        waves, (y, z) = bay.deflection(position)
        self._outline.dish(point, waves, (sense * y, sense * z))
        share = (position - bay.low) / (bay.high - bay.low)
        for at, weight in ((bay.low, 1 - share), (bay.high, share)):
            # Each bow keeps its own span, since the frame spacing may change within the bay.
            bays = self._sizes.bays[bay.chain.plate_at(at).span_m]
            self._outline.deflect(point, bays, (weight * bows[at][0], weight * bows[at][1]))

    def _add_stiffeners(self, root: int, at: float, bows: dict[float, Vector], sense: int) -> None:
        """Each tilts the way that the buckles beside it turn the plating."""
        for stiffener in self._standing.get(at, ()):
            ProfileMesher(self._outline, self._wall.plating, stiffener, self._sizes).add(
                root, bows[at], sense
            )
            self._outline.supports.append(root)


def _add_joints(outline: MeshOutline, wide: list[ShellWall], slivers: list[ShellWall]) -> dict[int, int]:
    """The point of each junction. Those that only a sliver parts are one."""
    count = 1 + max(
        (joint for wall in (*wide, *slivers) for joint in wall.joints if joint is not None), default=0
    )
    links = [(a, b) for a, b in (wall.joints for wall in slivers) if a is not None and b is not None]
    group = groups(count, links)
    legs = defaultdict(list)
    for wall in wide:
        for joint, at in zip(wall.joints, (0.0, wall.plating.length), strict=True):
            if joint is not None:
                legs[group[joint]].append((*wall.plating.point(at), *wall.plating.normal(at)))
    points = {number: outline.add_point(_meeting_point(own)) for number, own in legs.items()}
    outline.supports += [points[number] for number, own in legs.items() if len(own) > 1]
    return {joint: points[number] for joint, number in enumerate(group) if number in points}


def _meeting_point(legs: Sequence[tuple[float, ...]]) -> Vector:
    """Where the plates' mid-lines cross, from the end of each and its normal there."""
    ends, normals = np.hsplit(np.array(legs), 2)
    middle = ends.mean(axis=0)
    offsets = ((ends - middle) * normals).sum(axis=1)
    y, z = middle + np.linalg.solve(normals.T @ normals + 0.05 * np.eye(2), normals.T @ offsets)
    return float(y), float(z)


def _senses(meshers: list[_WallMesher], stretch: list[float]) -> list[int]:
    """The side to which each wall's first buckle goes, so that buckles turn a junction the same way.

    A cell with an odd number of buckles round it must have one junction where they oppose each other.
    That clamps the plating, so it is left to the junction with the most `stretch`.
    """
    meeting = defaultdict(list)
    for index, mesher in enumerate(meshers):
        for end, turn in zip(mesher.ends, (1, -1 if mesher.flips else 1), strict=True):
            meeting[end].append((index, turn))
    senses: dict[int, int] = {}
    for first in range(len(meshers)):
        waiting = [(0.0, first, 1)]
        while waiting:
            _, index, sense = heapq.heappop(waiting)
            if index in senses:
                continue
            senses[index], mesher = sense, meshers[index]
            for end, turn in zip(mesher.ends, (sense, -sense if mesher.flips else sense), strict=True):
                for other, own in meeting[end]:
                    heapq.heappush(waiting, (stretch[end], other, turn * own))
    return [senses[index] for index in range(len(meshers))]


def _add_sliver(outline: MeshOutline, wall: ShellWall, joints: dict[int, int], sizes: MeshSizes) -> None:
    chain = wall.plating
    middle = chain.point(chain.length / 2)
    outline.lumps.append(ShellLump(middle, *mean_steel(chain, 0.0, chain.length)))
    root = next((joints[joint] for joint in wall.joints if joint is not None and joint in joints), None)
    for stiffener in wall.stiffeners:
        root = outline.add_point(middle) if root is None else root
        ProfileMesher(outline, chain, stiffener, sizes).add(root, (0.0, 0.0), 1)
