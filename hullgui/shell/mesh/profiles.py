"""Meshes a stiffener's web and flange, with its bow and tilt."""

from __future__ import annotations

import math
from itertools import pairwise

from hullgui.model.geometry import Vector
from hullgui.shell.mesh.members import PlateChain, ShellLump, ShellStiffener
from hullgui.shell.mesh.outline import MeshOutline, MeshStrip
from hullgui.shell.mesh.sizing import MeshSizes

_MOST_TILT = 0.1
"""In radians. It matters only for a web that is very low for its span."""
_SLENDER_WEB = (1.4, 1.9)
"""Between these slendernesses a web begins to buckle by itself, and so to need a plate's deflection."""


class ProfileMesher:
    """Adds one stiffener to an outline. Places on it are metres up the web and to the web's left."""

    def __init__(
        self, outline: MeshOutline, chain: PlateChain, stiffener: ShellStiffener, sizes: MeshSizes
    ) -> None:
        self._outline, self._stiffener, self._sizes = outline, stiffener, sizes
        self._plate = chain.plate_at(stiffener.position_m)
        self._bays = sizes.bays[self._plate.span_m]
        self._foot = chain.point(stiffener.position_m)
        self._up = tuple(stiffener.side * part for part in chain.normal(stiffener.position_m))
        bar, self._face = stiffener.scantling, self._plate.thickness_m / 2
        self._top = self._face + bar.flange_level / 1000
        steel = stiffener.steel
        root = math.sqrt(steel.yield_MPa / steel.youngs_modulus_MPa)
        self._slenderness = bar.web_height / bar.web_thickness * root

    def add(self, root: int, bow: Vector, turn: int) -> None:
        """Stand it on a point of the plating that has this bow. A `turn` of 1 tilts it anticlockwise."""
        bar = self._stiffener.scantling
        tilt = self._plate.imperfections.stiffener_bow_ratio * self._sizes.span_m(self._plate) / self._top
        self._bow, self._turn, self._tilt = bow, turn, turn * min(tilt, _MOST_TILT)
        if self._top < 2 * self._sizes.least_m:
            self._lump(self._face + bar.centroid / 1000, bar.area / 1e6)
            return
        tip = self._add_web(root)
        if bar.flange_area:
            self._add_flange(tip)

    def _add_web(self, root: int) -> int:
        """From the plate's mid-plane to the flange's, with the area and centroid of the clear web."""
        bar, sizes = self._stiffener.scantling, self._sizes
        count = max(sizes.up_a_web, math.ceil(self._top / (2 * sizes.element_m)))
        if bar.flange_area:
            count = max(count, min(round(0.8 * sizes.up_a_web * self._slenderness), sizes.across_a_buckle))
        count = max(min(count, math.floor(self._top / (2 * sizes.least_m))), 1)
        heights = [self._top * index / count for index in range(count + 1)]
        if not self._stiffener.is_continuous and heights[1] > 4 * sizes.least_m:
            heights.insert(1, 2 * sizes.least_m)  # Only the lowest strip passes any load across a frame.
        heights = sizes.with_middles(heights)
        points = [root, *(self._add_point(height, 0.0) for height in heights[1:])]
        clear = bar.web_height / 1000
        # A thickness that is linear in height keeps both the area and the centroid.
        middles = [(low + high - self._top) / 2 for low, high in pairwise(heights)]
        widths = [high - low for low, high in pairwise(heights)]
        spread = sum(width * middle**2 for width, middle in zip(widths, middles, strict=True)) / self._top
        slope = (self._face + (clear - self._top) / 2) / spread if spread else 0.0
        slope = min(max(slope, -1 / self._top), 1 / self._top)
        for pair, width, middle in zip(pairwise(points), widths, middles, strict=True):
            self._add_strip(*pair, bar.web_area / 1e6 * width / self._top * (1 + slope * middle))
        if bar.flange_area:
            self._dish_web(points, heights)
        return points[-1]

    def _dish_web(self, points: list[int], heights: list[float]) -> None:
        low, high = _SLENDER_WEB
        share = min(max((self._slenderness - low) / (high - low), 0.0), 1.0)
        side = min(self._top, self._sizes.span_m(self._plate))
        rise = self._turn * share * self._plate.imperfections.plate_deflection_ratio * side
        waves = self._sizes.half_waves(self._plate, side)
        for point, height in zip(points[1:-1], heights[1:-1], strict=True):
            self._outline.dish(point, waves, self._vector(0.0, rise * math.sin(math.pi * height / self._top)))

    def _add_flange(self, tip: int) -> None:
        bar = self._stiffener.scantling
        width, area = bar.flange_width / 1000, bar.flange_area / 1e6
        reaches = [-width / 2, width / 2]
        if bar.kind == "angle":
            # The file does not say which way it points: downwards on a side, and outboard on a deck.
            y, z = self._vector(0.0, 1.0)
            towards = 0.4 * y * math.copysign(1.0, self._foot[0] + 1e-6) - z
            reaches = [math.copysign(max(width - bar.web_thickness / 2000, 0.0), towards)]
        if abs(reaches[0]) < self._sizes.least_m:
            self._lump(self._top, area)
            return
        for reach in reaches:
            count = math.ceil(abs(reach) / (2 * self._sizes.element_m))
            places = self._sizes.with_middles([reach * index / count for index in range(count + 1)])[1:]
            points = [tip, *(self._add_point(self._top, left) for left in places)]
            for pair in pairwise(points):
                self._add_strip(*pair, area / len(reaches) / len(places))

    def _vector(self, up: float, left: float) -> Vector:
        return up * self._up[0] - left * self._up[1], up * self._up[1] + left * self._up[0]

    def _place(self, up: float, left: float) -> Vector:
        y, z = self._vector(up, left)
        return self._foot[0] + y, self._foot[1] + z

    def _add_point(self, up: float, left: float) -> int:
        point = self._outline.add_point(self._place(up, left))
        self._outline.deflect(point, self._bays, self._bow)
        self._outline.deflect(point, self._bays, self._vector(-self._tilt * left, self._tilt * up))
        return point

    def _add_strip(self, start: int, end: int, area: float) -> None:
        steel, is_slit = self._stiffener.steel, not self._stiffener.is_continuous
        self._outline.strips.append(MeshStrip(start, end, area, steel, self._bays, is_slit=is_slit))

    def _lump(self, up: float, area: float) -> None:
        if self._stiffener.is_continuous:
            self._outline.lumps.append(ShellLump(self._place(up, 0.0), area, self._stiffener.steel))
