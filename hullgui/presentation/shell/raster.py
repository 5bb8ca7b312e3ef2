"""The plain picture of a mesh, which needs neither OpenGL nor a display."""

from __future__ import annotations

import struct
import zlib

import numpy as np
from numpy.typing import NDArray

from hullgui.presentation.shell.scene import Bytes, Camera, MeshScene
from hullgui.runtime.arrays import Floats
from hullgui.runtime.compiled import compiled

Faces = NDArray[np.int32]


def visible_faces(scene: MeshScene, camera: Camera, width: int, height: int) -> Faces:
    """For each pixel, row by row from the top, the number of the nearest face; -1 where there is none."""
    to_pixels = np.array([[width / 2, 0, 0, width / 2], [0, -height / 2, 0, height / 2], [0, 0, 1, 0]])
    matrix = to_pixels @ camera.matrix(scene.bounds, width, height)
    points = np.ascontiguousarray(scene.points @ matrix[:, :3].T + matrix[:, 3])
    faces, depths = np.full((height, width), -1, np.int32), np.full((height, width), np.inf, np.float32)
    _fill(points, np.ascontiguousarray(scene.quads, dtype=np.int32), faces, depths)
    return faces


def plain_picture(scene: MeshScene, camera: Camera, width: int, height: int, fineness: int = 1) -> Bytes:
    """Rows of pixels of red, green, blue and opacity. `fineness` multiplies their number each way."""
    faces = visible_faces(scene, camera, width * fineness, height * fineness)
    opacity = min(fineness * scene.outline_opacity(camera.pixels_per_m(scene.bounds, width, height)), 0.7)
    count = len(scene.palette)
    colours = np.zeros((2, count + 1, 4), np.uint8)
    colours[0, :count, :3], colours[1, :count, :3] = scene.palette, scene.palette * (1 - opacity)
    colours[:, :count, 3] = 255
    inks = np.append(scene.inks, count).astype(np.int16).take(faces)
    if opacity:
        is_edge = (faces[1:, 1:] != faces[:-1, 1:]) | (faces[1:, 1:] != faces[1:, :-1])
        inks[1:, 1:] += is_edge * np.int16(count + 1)
    return colours.view(np.uint32).ravel().take(inks).view(np.uint8).reshape(*faces.shape, 4)


def png_picture(scene: MeshScene, width: int, height: int) -> bytes:
    """The home view as a PNG file on a transparent ground. A palette keeps it small."""
    faces = visible_faces(scene, Camera(), width, height)
    rows = np.zeros((height, width + 1), np.uint8)  # Each row begins with its filter, which is none.
    rows[:, 1:] = np.append(scene.inks + 1, 0).take(faces)
    chunks = {
        b"IHDR": struct.pack(">IIBBBBB", width, height, 8, 3, 0, 0, 0),
        b"PLTE": b"\xff\xff\xff" + scene.palette.tobytes(),
        b"tRNS": b"\0",
        b"IDAT": zlib.compress(rows.tobytes(), 9),
        b"IEND": b"",
    }
    return b"\x89PNG\r\n\x1a\n" + b"".join(
        struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))
        for kind, data in chunks.items()
    )


@compiled
def _fill(points: Floats, quads: Faces, faces: Faces, depths: NDArray[np.float32]) -> None:
    """Give each pixel whose centre lies in a face to that face, unless a nearer one has it."""
    height, width = faces.shape
    for face in range(len(quads)):
        for half in range(2):
            a, b, c = quads[face, 0], quads[face, half + 1], quads[face, half + 2]
            x, y, z = points[a, 0], points[a, 1], points[a, 2]
            bx, by, bz = points[b, 0] - x, points[b, 1] - y, points[b, 2] - z
            cx, cy, cz = points[c, 0] - x, points[c, 1] - y, points[c, 2] - z
            area = bx * cy - by * cx
            if not abs(area) > 1e-12:
                continue
            left, right = max(x + min(0.0, bx, cx) + 0.5, 0.0), min(x + max(0.0, bx, cx) + 0.5, width)
            top, bottom = max(y + min(0.0, by, cy) + 0.5, 0.0), min(y + max(0.0, by, cy) + 0.5, height)
            if left >= right or top >= bottom:
                continue
            for row in range(int(top), int(bottom)):
                for column in range(int(left), int(right)):
                    across, down = column + 0.5 - x, row + 0.5 - y
                    to_b, to_c = (across * cy - down * cx) / area, (down * bx - across * by) / area
                    depth = z + to_b * bz + to_c * cz
                    if to_b >= -1e-9 and to_c >= -1e-9 and to_b + to_c <= 1 + 1e-9:  # noqa: SIM102
                        if depth < depths[row, column]:
                            depths[row, column], faces[row, column] = depth, face
