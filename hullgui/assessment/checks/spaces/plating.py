"""A section's plating as panels between their supports, and its stiffeners between those panels. Metres."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from itertools import accumulate, pairwise
from typing import Any, NamedTuple

import numpy as np
import shapely

from hullgui.loads.hydrostatics.cells import SectionCells, cells_of
from hullgui.model.layout import TOLERANCE_M, strakes
from hullgui.model.network import Network, network_of, strake_tree
from hullgui.model.problems import require_sound
from hullgui.model.project import KEPT_SECTIONS, Structure
from hullgui.model.section import Section
from hullgui.runtime.arrays import Bools, Floats, Ints
from hullgui.runtime.caches import Recent, owned
from hullgui.runtime.progress import give_way
from hullgui.strength.elements.runs import Run, RunPiece, StiffenerPosition, find_runs
from hullgui.strength.elements.supports import frame_spacing, mean_frame_spacing

_SAMPLES = tuple(step / 6 for step in range(7))
_FLAT_RISE_M = 0.002
"""Plating that stays this near to a plane buckles as a flat panel."""
_NEAR_M = 0.1
"""Half the thickest plate that another may end in without reaching its mid-line."""


class PanelPieces(NamedTuple):
    """A row for each stretch of one plate within one panel."""

    plate: Ints
    panel: Ints
    length: Floats
    points: Floats
    """[piece, seven places from end to end, (y, z)]"""
    normal: Floats
    """At its middle, to the left of its points."""
    stressed_z: Floats
    """The lowest and highest level of its panel within one frame spacing of it."""
    is_face_plate: Bools
    width: Floats
    """Of its panel, like all that follows."""
    span: Floats
    radius: Floats
    free_edges: Ints
    edge_stiffeners: Ints
    """The index of the stiffener at each edge, or -1."""
    is_transverse: Bools


class StiffenerPlaces(NamedTuple):
    """A row for each stiffener that does not stand on a junction."""

    plate: Ints
    row: Ints
    is_continuous: Bools
    root: Floats
    normal: Floats
    span: Floats
    pieces: Ints
    """The piece of plating on each side. At a free edge the one stands for both."""
    reaches: Floats
    """How much of the panel on each side it carries."""


class BentPanel(NamedTuple):
    """A panel with an arc or a knuckle: its first piece, and the length, knuckle and curvature of each."""

    first: int
    course: tuple[tuple[float, float, float], ...]


@dataclass(frozen=True, eq=False)
class PanelLayout:
    """The geometry of a section. Sections that differ only in scantlings and steels share one."""

    pieces: PanelPieces
    stiffeners: StiffenerPlaces
    bent: tuple[BentPanel, ...]
    first_member: Ints
    """Each plate's index among `members(section)`, and then their count. Its rows follow it."""
    cells: SectionCells
    caches: dict[object, Recent[Any]] = field(default_factory=dict, repr=False)


_exact: Recent[bool] = Recent(KEPT_SECTIONS)
_platings: Recent[PanelLayout] = Recent(KEPT_SECTIONS)


@owned
def plating_of(structure: Structure) -> PanelLayout:
    """The section's panels, stiffeners and cells. Raises InputError if it is empty or past a size limit."""
    if not structure.section.plates:
        require_sound(structure)
    key: tuple[object, ...] = _geometry(structure.section)
    if not _exact.get(key, lambda: _meets_exactly(structure)):
        key += tuple(plate.thickness_mm for plate in structure.section.plates)
    return _platings.get(key, lambda: _lay_out(structure))


def _geometry(section: Section) -> tuple[object, ...]:
    return (
        section.mirror,
        section.frame_spacing_mm,
        *(
            (
                *(plate.start_m, plate.end_m, plate.arc_deg, plate.openings),
                *(plate.framing, plate.frame_spacing_mm),
                *(
                    (row.first_mm, row.spacing_mm, row.count, row.side, row.continuous)
                    for row in plate.stiffeners
                ),
            )
            for plate in section.plates
        ),
    )


def _meets_exactly(structure: Structure) -> bool:
    """Whether no plate ends just beside another or the centreline, where a thickness decides the joint."""
    lines = [strake.line for strake in strakes(structure)]
    tips = np.array([tip for line in lines for tip in (line.start, line.end)]).reshape(-1, 2)
    tree, points = strake_tree(strakes(structure)), shapely.points(tips)
    near, touching = (
        tree.query(points, predicate="dwithin", distance=d).size for d in (_NEAR_M, TOLERANCE_M)
    )
    gaps = np.abs(tips[:, 0])
    return near == touching and not ((gaps > TOLERANCE_M) & (gaps <= _NEAR_M)).any()


def _lay_out(structure: Structure) -> PanelLayout:
    section = structure.section
    if section.hard_corners:  # A drawn hard corner is a choice of method, and holds no plating.
        bare = section.model_copy(update={"hard_corners": ()})
        structure = Structure(bare, structure.materials, structure.profiles, structure.curves)
    network = network_of(structure)
    builder = _LayoutBuilder(section.frame_spacing_mm, _face_plates(network))
    for run in find_runs(network):
        builder.add_run(run)
    first = np.array([0, *accumulate(1 + len(plate.stiffeners) for plate in section.plates)])
    return PanelLayout(
        builder.pieces(), builder.stiffeners(), tuple(builder.bent), first, cells_of(structure)
    )


def _face_plates(network: Network) -> set[int]:
    """The plates that are free at both ends, as the flange of a girder is."""
    free = [0] * len(network.strakes)
    for edge in network.edges:
        free[edge.strake] += sum(
            network.nodes[node].kind == "free" for node in (edge.start_node, edge.end_node)
        )
    laid = zip(network.strakes, free, strict=True)
    return {strake.plate_index for strake, ends in laid if ends == 2 and not strake.plate.openings}


class _Station(NamedTuple):
    position: float
    mounts: list[StiffenerPosition]
    is_free: bool = False


class _LayoutBuilder:
    def __init__(self, frame_spacing_mm: float, face_plates: set[int]) -> None:
        self._frames_mm, self._face_plates = frame_spacing_mm, face_plates
        self._pieces: list[tuple[Any, ...]] = []
        self._stiffeners: list[tuple[Any, ...]] = []
        self._panel_count = 0
        self.bent: list[BentPanel] = []

    def pieces(self) -> PanelPieces:
        return PanelPieces._make(np.array(column) for column in zip(*self._pieces, strict=True))

    def stiffeners(self) -> StiffenerPlaces:
        # The blank row gives each column its type and shape in a section without stiffeners.
        blank = (0, 0, False, (0.0, 0.0), (0.0, 0.0), 0.0, (0, 0), (0.0, 0.0))
        return StiffenerPlaces._make(
            np.array(column)[1:] for column in zip(blank, *self._stiffeners, strict=True)
        )

    def add_run(self, run: Run) -> None:
        stations = _stations(run)
        own = stations[:-1] if run.is_ring else stations
        numbers = accumulate((len(each.mounts) for each in own), initial=len(self._stiffeners))
        edges = [number if each.mounts else -1 for each, number in zip(own, numbers, strict=False)]
        before: dict[int, tuple[int, float]] = {}
        after: dict[int, tuple[int, float]] = {}
        for index, (low, high) in enumerate(pairwise(stations)):
            following, first = (index + 1) % len(own), len(self._pieces)
            free = low.is_free + high.is_free
            self._add_panel(run, low.position, high.position, free, (edges[index], edges[following]))
            reach = (high.position - low.position) * (1.0 if free else 0.5)
            after[index], before[following] = (first, reach), (len(self._pieces) - 1, reach)
        for index, station in enumerate(own):
            piece, _ = before.get(index) or after[index]
            pieces, reaches = zip(
                before.get(index, (piece, 0.0)), after.get(index, (piece, 0.0)), strict=True
            )
            for _, bar, strake in station.mounts:
                span = frame_spacing(strake, self._frames_mm) / 1000
                place = bar.plate_index, bar.row_index, bar.row.continuous, bar.root, bar.normal
                self._stiffeners.append((*place, span, pieces, reaches))

    def _add_panel(self, run: Run, low: float, high: float, free: int, edges: tuple[int, int]) -> None:
        give_way()
        pieces, width = run.between(low, high), high - low
        span, radius = mean_frame_spacing(pieces, self._frames_mm) / 1000, math.inf
        if not run.is_straight and (course := _bent_course(pieces)):
            self.bent.append(BentPanel(len(self._pieces), course))
            turn = run.turn_around(low + width / 2, width / 2, width / 2)
            radius = width / 2 / turn if turn > 1e-9 else math.inf
        position = low
        for piece in pieces:
            points, plate = _points(piece), piece.strake.plate_index
            near = pieces
            if width > span:
                near = run.between(max(position - span, low), min(position + piece.length + span, high))
            levels = [z for each in near for _, z in (points if each is piece else _points(each))]
            heading = piece.heading((piece.start + piece.end) / 2)
            own = plate, self._panel_count, piece.length, points, (-math.sin(heading), math.cos(heading))
            is_transverse = piece.strake.plate.framing == "transverse"
            panel = width, span, radius, free, edges, is_transverse
            self._pieces.append((*own, (min(levels), max(levels)), plate in self._face_plates, *panel))
            position += piece.length
        self._panel_count += 1


def _stations(run: Run) -> list[_Station]:
    """Where the run is held or ends. A stiffener on a junction is left out, since the junction holds it."""
    inner: list[_Station] = []
    for mount in run.mounts:
        if inner and mount.position - inner[-1].position <= TOLERANCE_M:
            inner[-1].mounts.append(mount)
        else:
            inner.append(_Station(mount.position, [mount]))
    if run.is_ring and inner:
        return [*inner, _Station(inner[0].position + run.length, [])]
    ends = []
    for node, position, index in ((run.first, 0.0, 0), (run.last, run.length, -1)):
        mounts = (
            inner.pop(index).mounts if inner and abs(inner[index].position - position) <= TOLERANCE_M else []
        )
        is_free = node.kind == "free"
        ends.append(_Station(position, mounts if is_free else [], is_free and not mounts))
    return [ends[0], *inner, ends[1]]


def _points(piece: RunPiece) -> list[tuple[float, float]]:
    line, step = piece.strake.line, piece.end - piece.start
    if line.arc_deg:
        return [line.point(piece.start + share * step) for share in _SAMPLES]
    (y0, z0), (y1, z1) = line.point(piece.start), line.point(piece.end)
    return [(y0 + share * (y1 - y0), z0 + share * (z1 - z0)) for share in _SAMPLES]


def _bent_course(pieces: list[RunPiece]) -> tuple[tuple[float, float, float], ...]:
    """Empty for a panel that is as good as flat. Rounded, so that equal panels share their work."""
    knuckles = [0.0, *(piece.turn_from(before) for before, piece in pairwise(pieces))]
    turn = sum(map(abs, knuckles)) + sum(abs(piece.curvature) * piece.length for piece in pieces)
    if turn * sum(piece.length for piece in pieces) / 2 <= _FLAT_RISE_M:
        return ()
    return tuple(
        (round(piece.length, 9), round(knuckle, 9), round(piece.curvature, 9))
        for piece, knuckle in zip(pieces, knuckles, strict=True)
    )
