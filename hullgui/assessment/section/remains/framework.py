"""The intact section as runs between nodes, laid out so that damage can be cut out of it quickly."""

from __future__ import annotations

import math
from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from hullgui.model.geometry import Vector
from hullgui.model.layout import TOLERANCE_M, lumps
from hullgui.model.network import KNUCKLE_DEG, Node, groups, network_of
from hullgui.model.project import Structure
from hullgui.runtime.caches import owned
from hullgui.strength.elements.runs import find_runs

Leg = tuple[int, int]
"""A run and one of its ends: 0 is the first, and 1 the last."""

STUB = 10.0
"""In thicknesses. A narrower plate with a free edge is less and less of a support."""
_LEAST_FIRMNESS = 1e-4


class Framework:
    """Runs and nodes by number. Lumped corners are numbered after the runs, and each has a length of 1."""

    def __init__(self, structure: Structure) -> None:
        network = network_of(structure)
        self.runs = list(find_runs(network))
        self.lumps = [(lump, point) for _, lump, point in lumps(structure)]
        self.lengths = [run.length for run in self.runs] + [1.0] * len(self.lumps)
        numbers: dict[Node, int] = {}
        self.ends = [
            [numbers.setdefault(node, len(numbers)) for node in (r.first, r.last)] for r in self.runs
        ]
        """The nodes of each run."""
        self.nodes = list(numbers)
        self.legs: list[list[Leg]] = [[] for _ in self.nodes]
        """The runs that meet at each node."""
        self.thickness: dict[Leg, float] = {}
        """At the node, m."""
        self._headings: dict[Leg, float] = {}
        self.areas: list[float] = []
        """Of each run's plating, m²."""
        for index, run in enumerate(self.runs):
            pieces = run.between(0.0, run.length)
            self.areas.append(sum(piece.area for piece in pieces))
            for end, piece, distance in ((0, pieces[0], pieces[0].start), (1, pieces[-1], pieces[-1].end)):
                self.legs[self.ends[index][end]].append((index, end))
                self.thickness[index, end] = piece.strake.thickness_mm / 1000
                self._headings[index, end] = piece.heading(distance) + end * math.pi
        self.buried = np.zeros((len(self.lengths), 2))
        """How far each end of each run lies within the plating that it meets, m."""
        for node, legs in zip(self.nodes, self.legs, strict=True):
            for leg in legs if node.kind != "seam" else ():
                self.buried[leg] = max(
                    (self.thickness[other] / 2 for other in legs if other != leg), default=0
                )
        piece_of = groups(len(self.nodes), self.ends)
        self.drawn_pieces = [piece_of[first] for first, _ in self.ends]
        """The connected piece of the drawing that each run is in."""

        points = network.chords.ends.reshape(-1, 2)
        self._centre = ((points.min(axis=0) + points.max(axis=0)) / 2).tolist()
        self.plating = np.array(list(self._plating()))
        self.stiffeners = np.array(list(self._stiffeners())).reshape(-1, 12)
        """Both as `wear` takes them."""
        self.mounts = [(index, k) for index, run in enumerate(self.runs) for k in range(len(run.mounts))]
        """The run of each stiffener, and its number on that run."""
        self._joints: dict[tuple[Leg, ...], Node] = {}
        self.stubs = dict(self._drawn_stubs())
        """How firmly each plate that is drawn too narrow holds its node."""
        self.weak_nodes = set(filter(self._rests_on_stubs, {self.ends[run][end] for run, end in self.stubs}))
        """The hard corners that would be none without such plates."""

    def firmness(self, leg: Leg, width: float) -> float:
        """How firmly a node is held by a run that ends in a free edge after `width`, m; at most 1."""
        thinnest = min(self.thickness[other] for other in self.legs[self.ends[leg[0]][leg[1]]])
        return min(round((width - TOLERANCE_M - self.buried.item(leg)) / (STUB * thinnest), 4), 1.0)

    def with_flanges(self, firmness: dict[Leg, float]) -> dict[Leg, float]:
        """Two stubs in line are the halves of one flange, and each holds as firmly as both together."""
        joined = dict(firmness)
        for leg, own in firmness.items():
            for other in self.legs[self.ends[leg[0]][leg[1]]] if 0 < own < 1 else ():
                if (
                    other != leg
                    and 0 < firmness.get(other, 1) < 1
                    and self.joint((leg, other)).kind == "seam"
                ):
                    joined[leg] = min(own + firmness[other], 1.0)
        return joined

    def _drawn_stubs(self) -> Iterator[tuple[Leg, float]]:
        for run, (first, last) in enumerate(self.ends):
            for end, near, far in ((0, first, last), (1, last, first)):
                is_found_corner = self.nodes[near].kind == "corner" and self.nodes[near].drawn is None
                is_outstand = is_found_corner and self.nodes[far].kind == "free"
                if is_outstand and (firmness := self.firmness((run, end), self.lengths[run])) < 1:
                    yield (run, end), max(firmness, _LEAST_FIRMNESS)

    def _rests_on_stubs(self, node: int) -> bool:
        firmness = self.with_flanges({leg: self.stubs.get(leg, 1.0) for leg in self.legs[node]})
        firm = tuple(leg for leg, own in firmness.items() if own == 1)
        return not firm or self.joint(firm).kind != "corner"

    def joint(self, legs: tuple[Leg, ...]) -> Node:
        """What a node is when only these of its runs still meet there."""
        if legs not in self._joints:
            self._joints[legs] = self._find_joint(legs)
        return self._joints[legs]

    def _find_joint(self, legs: tuple[Leg, ...]) -> Node:
        number = self.ends[legs[0][0]][legs[0][1]]
        node = self.nodes[number]
        if len(legs) > 2 or len(legs) == len(self.legs[number]):
            return node
        if len(legs) == 1:
            return Node(node.point, "free")
        first, second = (self._headings[leg] for leg in legs)
        turn = abs(math.degrees(math.remainder(first - second + math.pi, math.tau)))
        if turn > KNUCKLE_DEG + 0.01 or (node.drawn is not None and node.kind == "corner"):
            return node._replace(knuckle_deg=turn)
        return Node(node.point, "seam", knuckle_deg=turn)

    def _inboard(self, point: Vector, normal: Vector) -> float:
        """1 if the normal points towards the middle of the section, -1 if away from it, and else 0."""
        towards = (self._centre[0] - point[0]) * normal[0] + (self._centre[1] - point[1]) * normal[1]
        return math.copysign(1.0, towards) if abs(towards) > TOLERANCE_M else 0.0

    def _plating(self) -> Iterator[tuple[float, ...]]:
        for index, run in enumerate(self.runs):
            position = 0.0
            for piece in run.between(0.0, run.length):
                points = piece.strake.line.polyline(piece.start, piece.end)
                step, half = piece.length / (len(points) - 1), piece.strake.thickness_mm / 2000
                for (y0, z0), (y1, z1) in pairwise(points):
                    inboard = self._inboard((y0, z0), ((z0 - z1) / step, (y1 - y0) / step))
                    yield y0, z0, y1, z1, half, inboard, index, position, position + step
                    position += step
        for index, (lump, (y, z)) in enumerate(self.lumps, len(self.runs)):
            half = math.sqrt(lump.area_cm2) / 200
            yield y - half, z, y + half, z, half, 0.0, index, 0.0, 1.0

    def _stiffeners(self) -> Iterator[tuple[float, ...]]:
        for index, run in enumerate(self.runs):
            for mount in run.mounts:
                root, normal, bar = mount.stiffener.root, mount.stiffener.normal, mount.stiffener.scantling
                sizes = (bar.web_height, bar.web_thickness, bar.flange_width, bar.flange_thickness)
                foot = (mount.strake.thickness_mm / 2000, self._inboard(root, normal), index, mount.position)
                yield *root, *normal, *foot, *(size / 1000 for size in sizes)


@owned
def framework_of(structure: Structure) -> Framework:
    """The framework of a sound section."""
    return Framework(structure)
