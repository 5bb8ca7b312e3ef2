"""Cuts the shares of one run into elements and fibres, numbered from 0 within the batch."""

from __future__ import annotations

import math
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from hullgui.model.geometry import Vector
from hullgui.model.layout import PlacedStiffener, Strake
from hullgui.model.section import LumpedCorner
from hullgui.runtime.arrays import Floats, Ints
from hullgui.strength.elements.panel_maker import PanelMaker
from hullgui.strength.elements.panels import Panel
from hullgui.strength.elements.runs import Run, RunPiece, StiffenerPosition
from hullgui.strength.elements.supports import ElementSpan

STRIPS = 32
"""No strip of a plate or a corner spans more than this part of the section's depth or breadth."""
STIFFENER_STRIPS = 12
"""The same for a stiffener's plating. Only a sparsely stiffened section is affected."""

_PLATING_AREA = 4
_BAR_AREA, _BAR_FIBRE, _BAR_STIFFENER = 9, 10, 12


class Batch(NamedTuple):
    panels: tuple[Panel, ...]
    elements: Ints
    """Rows of panel and plate."""
    fibre_element: Ints
    plating: Floats
    """Rows of the columns of `elements.Plating`."""
    bars: Floats
    """Rows of the columns of `elements.Bars`."""
    stiffeners: tuple[PlacedStiffener, ...]


class BatchBuilder:
    def __init__(self, maker: PanelMaker, extent: Vector) -> None:
        """`extent` is the section's breadth and depth, m."""
        self._maker = maker
        self._extent = [max(side, 1e-3 * max(extent)) for side in extent]
        self._panels: dict[Panel, int] = {}
        self._elements: list[tuple[int, int]] = []
        self._fibre_element: list[int] = []
        self._plating: list[tuple[float, ...]] = []
        self._bars: list[tuple[float, ...]] = []
        self._stiffeners: list[PlacedStiffener] = []

    def batch(self) -> Batch:
        return Batch(
            tuple(self._panels),
            np.array(self._elements, dtype=np.int64).reshape(-1, 2),
            np.array(self._fibre_element, dtype=np.int64),
            np.array(self._plating).reshape(-1, 8),
            np.array(self._bars).reshape(-1, 13),
            tuple(self._stiffeners),
        )

    def add_share(self, run: Run, share: ElementSpan) -> None:
        pieces = run.between(share.low, share.high)
        for mount in share.mounts:
            if share.kind == "stiffener":
                panel = self._maker.stiffener(run, share, mount)
            else:
                panel = self._maker.bare_corner(mount.stiffener.row.material)
            self._start_element(panel, mount.strake.plate_index)
            # Stiffeners back to back divide their plating between them.
            fibres = self._add_strips(run, share, pieces, 1 / len(share.mounts))
            self._add_profile(mount, fibres)
        if pieces and not share.mounts:
            mean = self._maker.mean(pieces)
            is_plate = share.kind == "plate"
            panel = self._maker.plate(run, share) if is_plate else self._maker.corner(run, share, mean)
            self._start_element(panel, mean.main.plate_index)
            self._add_strips(run, share, pieces, 1.0)

    def add_lump(self, lump: LumpedCorner, point: Vector) -> None:
        self._start_element(self._maker.bare_corner(lump.material), -1)
        material = self._maker.material_index[lump.material]
        self._bars.append((*point * 3, 0, 0, 0, lump.area_cm2 / 1e4, self._start_fibre(), material, -1))

    def _start_element(self, panel: Panel, plate_index: int) -> None:
        self._elements.append((self._panels.setdefault(panel, len(self._panels)), plate_index))

    def _start_fibre(self) -> int:
        self._fibre_element.append(len(self._elements) - 1)
        return len(self._fibre_element) - 1

    def _add_strips(self, run: Run, share: ElementSpan, pieces: list[RunPiece], portion: float) -> list[int]:
        chords = _chords(pieces)
        spread = max(
            sum(abs(end[axis] - start[axis]) for _, start, end, _ in chords) / self._extent[axis]
            for axis in (0, 1)
        )
        count = max(1, math.ceil(spread * (STIFFENER_STRIPS if share.mounts else STRIPS) - 1e-4))
        step = (share.high - share.low) / count
        fibres = []
        for strip in range(count):
            fibres.append(self._start_fibre())
            if count > 1:
                chords = _chords(run.between(share.low + strip * step, share.low + (strip + 1) * step))
            for strake, start, end, area in chords:
                material = self._maker.material_index[strake.plate.material]
                self._plating.append((*start, *end, area * portion, fibres[-1], material, strake.plate_index))
        return fibres

    def _add_profile(self, mount: StiffenerPosition, fibres: list[int]) -> None:
        stiffener, bar = mount.stiffener, mount.stiffener.scantling
        (y, z), (ny, nz) = stiffener.root, stiffener.normal
        middle, top = ((mount.strake.thickness_mm / 2 + rise) / 1000 for rise in (bar.centroid, bar.height))
        # An angle's flange is taken as centred on its web: the file does not say which way it points.
        along = bar.inertia / bar.area / 1e6
        across = (
            (bar.web_area * bar.web_thickness**2 + bar.flange_area * bar.flange_width**2) / bar.area / 12e6
        )
        geometry = (y, z, y + middle * ny, z + middle * nz, top * ny + y, top * nz + z)
        gyration = (
            along * ny**2 + across * nz**2,
            along * nz**2 + across * ny**2,
            (along - across) * ny * nz,
        )
        area, material = bar.area / 1e6 / len(fibres), self._maker.material_index[stiffener.row.material]
        for fibre in fibres:
            self._bars.append((*geometry, *gyration, area, fibre, material, len(self._stiffeners)))
        self._stiffeners.append(stiffener)


def _chords(pieces: list[RunPiece]) -> list[tuple[Strake, Vector, Vector, float]]:
    """Straight stand-ins for the pieces, with their ends and their true areas."""
    chords = []
    for piece in pieces:
        points = piece.strake.line.polyline(piece.start, piece.end)
        area = piece.area / (len(points) - 1)
        chords += [(piece.strake, start, end, area) for start, end in pairwise(points)]
    return chords


def with_bare_widths(batch: Batch, widths_mm: dict[PlacedStiffener, float]) -> Batch:
    """The batch, with the plating of some stiffeners no weaker than an unstiffened panel of a given width."""
    panels = [batch.panels[row] for row in batch.elements[:, 0].tolist()]
    for fibre, number in batch.bars[:, [_BAR_FIBRE, _BAR_STIFFENER]].astype(int).tolist():
        element = batch.fibre_element[fibre]
        if width := widths_mm.get(batch.stiffeners[number]):
            panels[element] = panels[element]._replace(bare_width=width)
    distinct: dict[Panel, int] = {}
    elements = batch.elements.copy()
    elements[:, 0] = [distinct.setdefault(panel, len(distinct)) for panel in panels]
    return batch._replace(panels=tuple(distinct), elements=elements)


def weighed(batch: Batch, weight: float) -> Batch:
    """The batch with that share of its area."""
    if weight > 1 - 1e-9:
        return batch
    plating, bars = batch.plating.copy(), batch.bars.copy()
    plating[:, _PLATING_AREA] *= weight
    bars[:, _BAR_AREA] *= weight
    return batch._replace(plating=plating, bars=bars)
