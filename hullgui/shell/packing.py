"""A shell model laid out for the kernels: elements in blocks and chunks, nodes in their order of use."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from hullgui.runtime.arrays import Bools, Floats, Ints
from hullgui.runtime.constants import POISSON
from hullgui.shell.beam import element_sides
from hullgui.shell.kernels import layout
from hullgui.shell.kernels.lanes import FORCE_SIZE, NODE_SIZE, WIDTH
from hullgui.shell.kernels.layout import ElementArrays, JointArrays
from hullgui.shell.model import ShellModel
from hullgui.shell.results import Singles

STABLE_SHARE = 0.8
"""The common step as a share of the time that sound takes to cross each element."""
_CHUNK_ELEMENTS = 4000
_MOST_CHUNKS = 48


@dataclass(frozen=True, eq=False)
class ShellNumbering:
    """Where a model's elements and nodes lie in the kernels' arrays. It depends on the mesh alone."""

    elements: Ints
    """The element in each lane of each block. The last is repeated to fill its block."""
    chunks: Ints
    """The first block of each chunk, and then the number of blocks."""
    rows: Ints
    """The row of each node."""
    corners: Ints
    finished: Ints
    originals: Ints


def _along_z_curve(points: Floats) -> Ints:
    """A key that keeps neighbours in the section's plane close together."""
    cells = np.rint((points - points.min(axis=0)) / (np.ptp(points) or 1.0) * 32749).astype(np.int64)
    key = np.zeros(len(points), np.int64)
    for bit in range(15):
        key |= ((cells[:, 0] >> bit) & 1) << (2 * bit) | ((cells[:, 1] >> bit) & 1) << (2 * bit + 1)
    return key


def _constrained(model: ShellModel) -> Bools:
    marked = np.zeros(len(model.nodes_m), bool)
    if model.held is not None:
        marked |= model.held.any(axis=1)
    ties = (tie.nodes for tie in model.ties)
    for nodes in (model.aft_nodes, model.fore_nodes, model.bars.nodes, *model.frames, *ties):
        marked[nodes] = True
    return marked


def number_model(model: ShellModel) -> ShellNumbering:
    """Lengthwise strips stay together, because their elements yield together."""
    centres = model.perfect_m[model.quads].mean(axis=1)
    elements = np.lexsort((centres[:, 0], _along_z_curve(centres[:, 1:])))
    elements = np.pad(elements, (0, -len(elements) % WIDTH), mode="edge")
    block_count, node_count = len(elements) // WIDTH, len(model.nodes_m)
    chunk_count = min(max(2 * round(len(elements) / (2 * _CHUNK_ELEMENTS)), 1), _MOST_CHUNKS)
    chunks = np.arange(chunk_count + 1) * block_count // chunk_count

    nodes = model.quads[elements].ravel()
    block = np.arange(len(nodes)) // (4 * WIDTH)
    chunk = np.searchsorted(chunks, block, side="right") - 1
    last_block, owner = np.zeros(node_count, np.int64), np.zeros(node_count, np.int64)
    np.maximum.at(last_block, nodes, block)
    np.maximum.at(owner, nodes, chunk)
    borrowed = chunk != owner[nodes]
    copies, copy_of_corner = np.unique(chunk[borrowed] * node_count + nodes[borrowed], return_inverse=True)
    joined = _constrained(model)
    joined[copies % node_count] = True

    turn = last_block + block_count * joined
    rows = np.argsort(np.argsort(turn, kind="stable"))
    corners = rows[nodes]
    corners[borrowed] = node_count + copy_of_corner
    finished = np.searchsorted(np.sort(turn), np.arange(block_count + 1))
    by_block = corners.reshape(block_count, WIDTH, 4).transpose(0, 2, 1)
    return ShellNumbering(elements, chunks, rows, by_block, finished, rows[copies % node_count])


def _aligned_zeros(*shape: int) -> Singles:
    """Starting on a cache line."""
    spare = np.zeros(math.prod(shape) + WIDTH, np.float32)
    start = -spare.ctypes.data % 64 // 4
    return spare[start : start + math.prod(shape)].reshape(shape)


def _masses(model: ShellModel, first: Floats, second: Floats) -> tuple[Floats, Floats]:
    """The fictitious mass and rotary inertia of each node, which make a step of 1 stable."""
    area = np.linalg.norm(np.cross(first, second), axis=1)
    half_sum = (np.sum(first**2, axis=1) + np.sum(second**2, axis=1)) / 2
    # The element's least width: a rectangle's shorter side.
    width_squared = area**2 / (half_sum + np.sqrt(np.maximum(half_sum**2 - area**2, 0)))
    mass = model.modulus_mpa / (1 - POISSON**2) * model.thickness_m * area / (STABLE_SHARE**2 * width_squared)
    inertia = mass * (model.thickness_m**2 / 10 + width_squared / 6)
    count, bars = len(model.nodes_m), model.bars
    masses, inertias = (
        np.bincount(model.quads.ravel(), np.repeat(each / 4, 4), count) for each in (mass, inertia)
    )
    length = np.linalg.norm(model.nodes_m[bars.nodes[:, 1]] - model.nodes_m[bars.nodes[:, 0]], axis=1)
    bar_mass = bars.modulus_mpa * bars.area_m2 / (STABLE_SHARE**2 * length)
    masses = masses + np.bincount(bars.nodes.ravel(), np.repeat(bar_mass / 2, 2), count)
    # A node that no element uses has no force either, and any mass will do.
    return np.where(masses > 0, masses, 1e-9), np.where(inertias > 0, inertias, 1e-9)


def lengthwise_pattern(first: Floats, second: Floats) -> Floats:
    """(3, elements): a stress of 2 along the ship, in the axes of elements with these sides."""
    e1 = first / np.linalg.norm(first, axis=1)[:, None]
    e2 = second - e1 * np.sum(second * e1, axis=1)[:, None]
    angle = 2 * np.arctan2(e2[:, 0] / np.linalg.norm(e2, axis=1), e1[:, 0])
    return np.array([np.ones_like(angle), np.cos(angle), np.sin(angle)])


def pack_elements(model: ShellModel, numbering: ShellNumbering, middle_m: Floats) -> ElementArrays:
    """The model at rest, with its coordinates measured from `middle_m`."""
    row_count, block_count = len(model.nodes_m) + len(numbering.originals), len(numbering.corners)
    nodes, forces = _aligned_zeros(row_count, NODE_SIZE), _aligned_zeros(row_count, FORCE_SIZE)
    nodes[numbering.rows, layout.ORIGIN : layout.ORIGIN + 3] = model.nodes_m - middle_m
    nodes[len(model.nodes_m) :] = nodes[numbering.originals]
    sides = element_sides(model.nodes_m, model.quads)
    mass, inertia = _masses(model, *sides)
    forces[numbering.rows, layout.INVERSE_MASS] = 1 / mass
    forces[numbering.rows, layout.INVERSE_INERTIA] = 1 / inertia

    stress = model.initial_stress_mpa / 2 * lengthwise_pattern(*sides)
    values = np.vstack([model.thickness_m, model.modulus_mpa, model.yield_mpa, stress])
    values = values[:, numbering.elements]
    values[layout.THICKNESS, len(model.quads) :] = 0
    blocks = _aligned_zeros(block_count, layout.BLOCK_ROWS, WIDTH)
    blocks[:, : len(values)] = values.reshape(len(values), block_count, WIDTH).transpose(1, 0, 2)
    layers = _aligned_zeros(block_count, layout.LAYER_ROWS, WIDTH)
    corners = np.ascontiguousarray(numbering.corners, np.uint32)
    return ElementArrays(
        nodes, forces, corners, blocks, layers, np.zeros(block_count, bool), numbering.finished
    )


def in_one_list(groups: list[Ints]) -> tuple[Ints, Ints]:
    """Where each group starts, and their members end to end."""
    starts = np.cumsum([0, *map(len, groups)], dtype=np.int64)
    return starts, np.concatenate([np.zeros(0, np.int64), *groups])


def pack_joints(model: ShellModel, numbering: ShellNumbering, arrays: ElementArrays) -> JointArrays:
    """The bars, supports, ties and frames, in the kernels' rows. `arrays` gives the places and masses."""
    rows, bars = numbering.rows, model.bars
    held = np.zeros((len(rows), 6), bool) if model.held is None else model.held.copy()
    for tie in model.ties:
        held[tie.nodes, tie.axis] = held[tie.nodes, tie.axis].any()
    held_nodes, held_columns = np.nonzero(held)

    frames = [np.sort(rows[frame]) for frame in model.frames if len(frame)]
    places, inverses = [np.zeros(0, complex)], np.zeros((len(frames), 5, 5))
    for index, frame in enumerate(frames):
        place = arrays.nodes[frame, layout.ORIGIN + 1 : layout.ORIGIN + 3].astype(float) @ np.array([1, 1j])
        places.append(place / (np.abs(place).max() or 1.0))
        patterns = places[-1][:, None] ** np.array([0, 0, 1, 2, 2]) * np.array([1, 1j, 1, 1, 1j])
        mass = 1 / arrays.forces[frame, layout.INVERSE_MASS].astype(float)
        inverses[index] = np.linalg.pinv((patterns.conj().T * mass @ patterns).real, rcond=1e-10)

    return JointArrays(
        int(numbering.finished[-1]),
        numbering.originals,
        np.ascontiguousarray(rows[bars.nodes]),
        np.asarray(bars.modulus_mpa * bars.area_m2, float),
        np.asarray(bars.yield_mpa * bars.area_m2, float),
        np.zeros(len(bars.nodes)),
        np.ascontiguousarray(np.column_stack([rows[held_nodes], held_columns])),
        *in_one_list([rows[tie.nodes] for tie in model.ties]),
        np.array([tie.axis for tie in model.ties], np.int64),
        *in_one_list(frames),
        np.concatenate(places),
        inverses,
    )
