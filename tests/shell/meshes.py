"""Small shell models with answers known by hand."""

from itertools import pairwise

import numpy as np

from hullgui.shell.model import ShellModel

YIELD, MODULUS = 300.0, 200_000.0


def extrude(lines, length, along, frames=(), shape=None, **more):
    """Plating along x. A line is (start, end, elements, thickness); `shape(x, y, z)` gives dy and dz."""
    points, strips = {}, []
    for start, end, count, thickness in lines:
        places = np.linspace(start, end, count + 1).round(9)
        numbers = [points.setdefault(tuple(place), len(points)) for place in places]
        strips += [(a, b, thickness) for a, b in pairwise(numbers)]
    size = len(points)
    perfect = np.array([(x, *place) for x in np.linspace(0, length, along + 1) for place in points])
    quads = np.array(
        [np.array([a, a + size, b + size, b]) + i * size for i in range(along) for a, b, _ in strips]
    )
    nodes = perfect.copy()
    if shape:
        nodes[:, 1:] += np.column_stack(np.broadcast_arrays(*shape(*perfect.T)))
    ones, ring = np.ones(len(quads)), np.arange(size)
    thickness = np.tile([strip[2] for strip in strips], along)
    rings = tuple(ring + station * size for station in frames)
    steel = (thickness, YIELD * ones, MODULUS * ones, 0 * ones)
    return ShellModel(nodes, perfect, quads, *steel, ring, ring + along * size, rings, **more)


def box_lines(breadth, depth, thickness, across, up):
    corners = [(-breadth / 2, 0), (breadth / 2, 0), (breadth / 2, depth), (-breadth / 2, depth)]
    return [(corners[i], corners[(i + 1) % 4], (across, up)[i % 2], thickness) for i in range(4)]


def stiffened_box(bow=1.0, bays=1, per_bay=18):
    """0.8 m by 0.6 m, with three flat bars under its deck and frames 0.6 m apart. The ends are at mid-bay."""
    span, spacing = 0.6, 0.2
    lines = box_lines(0.8, 0.6, 0.006, 8, 8)
    lines[2] = (*lines[2][:2], 24, 0.004)
    lines += [((y, 0.6), (y, 0.56), 3, 0.005) for y in (-0.2, 0.0, 0.2)]

    def shape(x, y, z):
        deck = (z > 0.55) & (np.abs(y) < 0.399)
        plate = 0.001 * np.sin(np.pi * y / spacing) * np.cos(3 * np.pi * x / span)
        column = bow * 0.001 * np.cos(np.pi * x / span) * np.minimum((0.4 - np.abs(y)) / spacing, 1)
        return 0.0, deck * (plate + column)

    frames = [per_bay // 2 + i * per_bay for i in range(bays)]
    return extrude(lines, span * bays, per_bay * bays, frames, shape)
