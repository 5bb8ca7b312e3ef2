"""A mesh as coloured faces, and the camera that looks at it. OpenGL and the plain picture both draw these."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from hullgui.runtime.arrays import Floats

Bytes = NDArray[np.uint8]
Reals = NDArray[np.floating[Any]]

BANDS = 15
"""Of a colour scale. The number is odd, so that a signed scale has one band about zero."""
SHADES = 14
_SIGNED = ((45, 115, 215), (120, 185, 235), (232, 232, 228), (248, 170, 95), (220, 75, 30))
_RISING = ((80, 75, 165), (55, 125, 185), (45, 175, 160), (140, 210, 90), (255, 228, 60))
"""It ends light, because buckles are where the stress is highest and dark faces hide their shading."""
_STEEL = (190, 205, 222)
_LIGHTS = np.array([[0.55, 0.2, 0.81], [-0.55, 0.78, 0.3]], dtype=np.float32)
"""Both slant along the girder, where buckles have their slope."""
_LIGHT_SHARES = np.array([0.9, 0.36], dtype=np.float32)
_DARKEST = 0.38
_FILL = 0.92
_CLEAR_PIXELS = (2.5, 8.0)
"""Elements smaller than the first have no outline, and those larger than the second a full one."""
_OUTLINE_OPACITY = 0.45


class BandScale(NamedTuple):
    """What the colours mean. Values beyond its ends take the end colours."""

    label: str
    """With the unit."""
    low: float
    high: float

    @property
    def colours(self) -> Bytes:
        """Red, green and blue of each band. A scale that reaches below zero runs from blue to red."""
        stops = np.array(_SIGNED if self.low < 0 else _RISING)
        places = np.linspace(0, len(stops) - 1, BANDS)
        return np.column_stack([np.interp(places, range(len(stops)), each) for each in stops.T]).astype(
            np.uint8
        )

    @property
    def ticks(self) -> list[tuple[float, str]]:
        """Places along the bar, from 0 to 1, each with its value."""
        return [(share, f"{self.low + share * (self.high - self.low):z.4g}") for share in (0.0, 0.5, 1.0)]

    def bands(self, values: Reals) -> Bytes:
        share = (np.nan_to_num(values) - self.low) / (self.high - self.low)
        return np.asarray(np.clip(share * BANDS, 0, BANDS - 1), dtype=np.uint8)


def stress_scale(top_MPa: float) -> BandScale:
    """The colours of von Mises stress, from 0 to `top_MPa`."""
    return BandScale("Von Mises stress (MPa)", 0.0, top_MPa)


@dataclass(frozen=True, eq=False)
class MeshScene:
    """Four-cornered faces, each in one colour of a palette."""

    points: NDArray[np.float32]
    """Rows of x, y and z in metres."""
    quads: NDArray[np.integer[Any]]
    bounds: Floats
    """The lowest and the highest corner before bending. The camera frames these, so that it stands still."""
    face_size: float
    """The side of a typical face in metres."""
    palette: Bytes
    inks: Bytes
    """Each face's row of the palette."""
    scale: BandScale | None

    @cached_property
    def corners(self) -> NDArray[np.float32]:
        """Four points for each face, since faces that meet differ in colour."""
        return self.points.take(self.quads.ravel(), axis=0)

    def outline_opacity(self, pixels_per_m: float) -> float:
        """Outlines fade as the faces get too small to tell apart."""
        clear = float(np.interp(self.face_size * pixels_per_m, _CLEAR_PIXELS, (0, _OUTLINE_OPACITY)))
        return clear / 2 if self.scale else clear


def mesh_scene(
    nodes_m: Reals,
    quads: NDArray[np.integer[Any]],
    displacements_m: Reals | None = None,
    values: Reals | None = None,
    scale: BandScale | None = None,
) -> MeshScene:
    """A lit mesh, displaced and coloured by one value for each face, or else in the colour of steel."""
    points = np.nan_to_num(nodes_m if displacements_m is None else nodes_m + displacements_m)
    points = points.astype(np.float32)
    first, second, third, fourth = (points.take(column, axis=0) for column in quads.T)
    normals = np.cross(third - first, fourth - second)
    twice_area = np.maximum(np.sqrt(np.einsum("ij,ij->i", normals, normals)), 1e-20)
    light = np.abs(normals @ _LIGHTS.T) @ _LIGHT_SHARES / twice_area
    inks = np.clip(light * SHADES, 0, SHADES - 1).astype(np.uint8)
    colours = np.array([_STEEL], dtype=np.uint8)
    if scale is not None and values is not None:
        colours, inks = scale.colours, inks + scale.bands(values) * np.uint8(SHADES)
    palette = (colours[:, None] * np.linspace(_DARKEST, 1.05, SHADES)[:, None]).reshape(-1, 3)
    bounds = np.array([[column.min(), column.max()] for column in nodes_m.T], dtype=np.float64).T
    size = math.sqrt(float(twice_area.mean()) / 2)
    return MeshScene(points, quads, bounds, size, palette.clip(0, 255).astype(np.uint8), inks, scale)


class Camera(NamedTuple):
    """A parallel view. At no azimuth and no elevation it shows the section as the editor draws it."""

    azimuth_deg: float = 32.0
    elevation_deg: float = 24.0
    zoom: float = 1.0
    shift: tuple[float, float, float] = (0.0, 0.0, 0.0)
    """Of the point that it looks at and turns about, from the middle of the model, in metres."""

    @property
    def axes(self) -> Floats:
        """Rows of the directions to the right, upward and towards the viewer."""
        azimuth, elevation = math.radians(self.azimuth_deg), math.radians(self.elevation_deg)
        right = np.array([-math.sin(azimuth), math.cos(azimuth), 0.0])
        level = np.array([math.cos(azimuth), math.sin(azimuth), 0.0])
        towards = math.cos(elevation) * level + np.array([0.0, 0.0, math.sin(elevation)])
        return np.array([right, np.cross(towards, right), towards])

    def pixels_per_m(self, bounds: Floats, width: float, height: float) -> float:
        """With no zoom, the model fills the picture in the home view. Turning leaves the scale alone."""
        across, up, _ = np.abs(Camera().axes) @ (bounds[1] - bounds[0])
        return float(self.zoom * _FILL * min(width / across, height / up))

    def matrix(self, bounds: Floats, width: float, height: float) -> Floats:
        """From x, y, z and 1 to OpenGL's cube: -1 to 1 to the right, upward and away from the viewer."""
        scale, centre = 2 * self.pixels_per_m(bounds, width, height), bounds.mean(axis=0) + self.shift
        depth = 2 * float(np.linalg.norm(bounds[1] - bounds[0]) + np.linalg.norm(self.shift))
        matrix = np.eye(4)
        matrix[:3, :3] = self.axes * np.array([[scale / width], [scale / height], [-1 / depth]])
        matrix[:3, 3] = -matrix[:3, :3] @ centre
        return matrix

    def turned(self, azimuth_deg: float, elevation_deg: float) -> Camera:
        elevation = min(max(self.elevation_deg + elevation_deg, -90.0), 90.0)
        return self._replace(azimuth_deg=self.azimuth_deg + azimuth_deg, elevation_deg=elevation)

    def moved(self, right_m: float, up_m: float) -> Camera:
        x, y, z = (self.shift + np.array([right_m, up_m]) @ self.axes[:2]).tolist()
        return self._replace(shift=(x, y, z))
