"""Cuts the shares of one run into elements and fibres, numbered from 0 within the batch."""

from __future__ import annotations

import math
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from hullgui.model.checks.size import STRIPS
from hullgui.model.geometry import Vector
from hullgui.model.layout import PlacedStiffener, Strake
from hullgui.model.profiles import Scantling
from hullgui.model.section import LumpedCorner
from hullgui.runtime.arrays import Floats, Ints
from hullgui.strength.elements.panel_maker import PanelMaker
from hullgui.strength.elements.panels import Panel
from hullgui.strength.elements.runs import Run, RunPiece, StiffenerPosition
from hullgui.strength.elements.supports import ElementSpan

STIFFENER_STRIPS = 12
"""As STRIPS, for a stiffener's plating. Only a sparsely stiffened section is affected."""

_PLATING_AREA, _BAR_AREA, _BAR_CENTROID = 4, 9, slice(2, 4)
_PLATING_STEEL, _BAR_STEEL = slice(4, 7), slice(9, 12)
"""The columns of area, fibre and material."""


class Batch(NamedTuple):
    """The elements of one run, kept apart so that a section can be joined from old runs and new."""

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
    """Collects the elements of one run and cuts them into strips."""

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
        """All that has been added, as arrays."""
        return Batch(
            tuple(self._panels),
            np.array(self._elements, dtype=np.int64).reshape(-1, 2),
            np.array(self._fibre_element, dtype=np.int64),
            np.array(self._plating).reshape(-1, 8),
            np.array(self._bars).reshape(-1, 13),
            tuple(self._stiffeners),
        )

    def add_share(self, run: Run, share: ElementSpan) -> None:
        """Add the element of a share of the plating, or one for each stiffener that stands on it."""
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
        """Add a lumped corner as an element of one fibre."""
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
        breadth = depth = 0.0
        for _, start, end, _ in chords:
            breadth, depth = breadth + abs(end[0] - start[0]), depth + abs(end[1] - start[1])
        spread = max(breadth / self._extent[0], depth / self._extent[1])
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
        whole, middle, top, along, across = _bar_figures(bar, mount.strake.thickness_mm)
        geometry = (y, z, y + middle * ny, z + middle * nz, top * ny + y, top * nz + z)
        gyration = (
            along * ny**2 + across * nz**2,
            along * nz**2 + across * ny**2,
            (along - across) * ny * nz,
        )
        area, material = whole / len(fibres), self._maker.material_index[stiffener.row.material]
        for fibre in fibres:
            self._bars.append((*geometry, *gyration, area, fibre, material, len(self._stiffeners)))
        self._stiffeners.append(stiffener)


@lru_cache(maxsize=256)
def _bar_figures(bar: Scantling, plate_mm: float) -> tuple[float, float, float, float, float]:
    """A profile's area, m²; its centroid and its top above the plate's mid-line, m; and its second moments
    per unit area along its web and across it, m²."""
    middle, top = ((plate_mm / 2 + rise) / 1000 for rise in (bar.centroid, bar.height))
    # An angle's flange is taken as centred on its web: the file does not say which way it points.
    across = (bar.web_area * bar.web_thickness**2 + bar.flange_area * bar.flange_width**2) / bar.area / 12e6
    return bar.area / 1e6, middle, top, bar.inertia / bar.area / 1e6, across


def _chords(pieces: list[RunPiece]) -> list[tuple[Strake, Vector, Vector, float]]:
    """Straight stand-ins for the pieces, with their ends and their true areas."""
    chords = []
    for piece in pieces:
        points = piece.strake.line.polyline(piece.start, piece.end)
        area = piece.area / (len(points) - 1)
        chords += [(piece.strake, start, end, area) for start, end in pairwise(points)]
    return chords


def fibre_rows(batch: Batch, yields: Floats, moduli: Floats) -> Floats:
    """A batch's fibres as rows of the columns of `Fibres`, given each material's properties in MPa."""
    plating, bars = batch.plating, batch.bars
    steel = np.concatenate([plating[:, _PLATING_STEEL], bars[:, _BAR_STEEL]])
    area, fibre, material = steel[:, 0], steel[:, 1].astype(np.int64), steel[:, 2].astype(np.int64)
    centroid = np.concatenate([(plating[:, :2] + plating[:, 2:4]) / 2, bars[:, _BAR_CENTROID]])
    total = np.bincount(fibre, area)
    y, z, stress, modulus = (
        np.bincount(fibre, area * column) / total
        for column in (*centroid.T, yields[material], moduli[material])
    )
    return np.array([y, z, total, stress, modulus, batch.elements[batch.fibre_element, 0]]).T


def weighed(batch: Batch, weight: float) -> Batch:
    """The batch with that share of its area."""
    if weight > 1 - 1e-9:
        return batch
    plating, bars = batch.plating.copy(), batch.bars.copy()
    plating[:, _PLATING_AREA] *= weight
    bars[:, _BAR_AREA] *= weight
    return batch._replace(plating=plating, bars=bars)
