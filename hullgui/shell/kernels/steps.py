"""Explicit steps, shared between threads.

A step is a fixed set of chunks of elements. Any thread claims any chunk, and the thread that completes the
last one imposes the constraints and opens the next step. So the result does not depend on the number of
threads, and a thread that has to wait holds no work and can go to sleep.
"""

from __future__ import annotations

from typing import Any

from numba import types

from hullgui.runtime.arrays import Floats, Ints
from hullgui.runtime.compiled import compiled
from hullgui.shell.kernels.constraints import impose_ends, impose_frames, impose_supports, strain_bars
from hullgui.shell.kernels.element import strain_block
from hullgui.shell.kernels.lanes import (
    FORCE_SIZE,
    NODE_SIZE,
    WIDTH,
    Lanes,
    address,
    inlined,
    instruction,
    load,
    load_force,
    picker,
    prefetch,
    spread,
    store,
    store_force,
)
from hullgui.shell.kernels.layout import BLOCK_ROWS, LAYER_ROWS, ElementArrays, EndArrays, JointArrays
from hullgui.shell.results import Singles

# Entries of the board that the threads share, a cache line apart. Each chunk has one from CLAIMS on.
SPACING = 16
STEP, COMPLETED, CLAIMS = 0, SPACING, 2 * SPACING
_BLOCKS_AHEAD, _NODES_AHEAD = 1, 400
_PATIENCE = 400_000
"""Looks at the board before a waiting thread gives up its core: about a tenth of a millisecond."""

_velocities_of_first = picker(*range(6), *range(22, 32))
_inverse_masses = picker(6, 6, 6, 7, 7, 7, *[8] * 10)
_velocity_at_displacement = picker(*[15] * 6, 0, 1, 2, *[15] * 7)
_dead_load_and_masses = picker(12, 13, 14, 15, 15, 15, 22, 23, *[15] * 8)


@instruction(types.int64)
def _read(context: Any, builder: Any, given: Any, board: Any, entry: Any) -> Any:
    return builder.load_atomic(address(context, builder, given[0], board, entry), "acquire", 8)


@instruction(types.int64)
def _count(context: Any, builder: Any, given: Any, board: Any, entry: Any) -> Any:
    """Add one, and give the value before."""
    return builder.atomic_rmw(
        "add", address(context, builder, given[0], board, entry), entry.type(1), "seq_cst"
    )


@instruction(types.boolean)
def _claim(context: Any, builder: Any, given: Any, board: Any, entry: Any, step: Any) -> Any:
    """Add one if the entry still holds `step`."""
    pointer = address(context, builder, given[0], board, entry)
    return builder.extract_value(
        builder.cmpxchg(pointer, step, builder.add(step, step.type(1)), "seq_cst"), 1
    )


@inlined
def _accelerated(nodes: Singles, forces: Singles, row: int, kept: float) -> Lanes:
    """A node's record with its new velocities. Its forces start again from the dead load."""
    node, force = load(nodes, row), load_force(forces, row)
    store_force(forces, row, _dead_load_and_masses(node, force))
    return node * _velocities_of_first(spread(kept), spread(1.0)) + force * _inverse_masses(force, force)


@inlined
def _move(nodes: Singles, row: int, node: Lanes) -> None:
    store(nodes, row, node + _velocity_at_displacement(node, node))


@inlined
def _sweep(arrays: ElementArrays, first: int, last: int, kept: float) -> None:
    """Strain blocks, and move each node as soon as its last element is done, while it is in the cache."""
    for block in range(first, last):
        ahead = min(block + _BLOCKS_AHEAD, last - 1)
        for row in range(BLOCK_ROWS):
            prefetch(arrays.blocks, (ahead * BLOCK_ROWS + row) * WIDTH)
        for row in range(4):
            prefetch(arrays.corners, (ahead * 4 + 8 + row) * WIDTH)
        if arrays.yielded[ahead]:
            for row in range(LAYER_ROWS):
                prefetch(arrays.layers, (ahead * LAYER_ROWS + row) * WIDTH)
        strain_block(arrays, block)
        for row in range(arrays.finished[block], arrays.finished[block + 1]):
            prefetch(arrays.nodes, (row + _NODES_AHEAD) * NODE_SIZE)
            prefetch(arrays.forces, (row + _NODES_AHEAD) * FORCE_SIZE)
            _move(arrays.nodes, row, _accelerated(arrays.nodes, arrays.forces, row, kept))


@inlined
def _join(
    arrays: ElementArrays, joints: JointArrays, ends: EndArrays, kept: float, rate: float, loads: Floats
) -> None:
    """Move the nodes that are shared or constrained."""
    nodes, forces = arrays.nodes, arrays.forces
    copies = len(nodes) - len(joints.originals)
    for i in range(len(joints.originals)):
        row = joints.originals[i]
        store_force(forces, row, load_force(forces, row) + load_force(forces, copies + i))
        store_force(forces, copies + i, spread(0.0))
    strain_bars(nodes, forces, joints)
    for row in range(joints.first, copies):
        store(nodes, row, _accelerated(nodes, forces, row, kept))
    impose_supports(nodes, forces, joints)
    impose_frames(nodes, forces, joints)
    impose_ends(nodes, forces, ends, rate, loads)
    for row in range(joints.first, copies):
        _move(nodes, row, load(nodes, row))
    for i in range(len(joints.originals)):
        store(nodes, copies + i, load(nodes, joints.originals[i]))


@compiled
def take_steps(
    arrays: ElementArrays,
    joints: JointArrays,
    ends: EndArrays,
    chunks: Ints,
    order: Ints,
    board: Ints,
    until: int,
    rates: Floats,
    kept: float,
    loads: Floats,
) -> bool:
    """Work towards step `until`, trying the chunks in `order`. False if it gave up waiting for others.

    `rates` drives the ends in the last steps before `until`, and `kept` is the share of the velocity that
    damping leaves in a step. With no rates, only the elements' forces are found and nothing is joined.
    """
    while True:
        step = _read(board, STEP)
        if step >= until:
            return True
        for i in range(len(order)):
            chunk = order[i]
            if _claim(board, CLAIMS + SPACING * chunk, step):
                _sweep(arrays, chunks[chunk], chunks[chunk + 1], kept)
                if _count(board, COMPLETED) + 1 == (step + 1) * len(order):
                    if len(rates):
                        _join(arrays, joints, ends, kept, rates[len(rates) + step - until], loads)
                    _count(board, STEP)
        looks = 0
        while _read(board, STEP) == step:
            looks += 1
            if looks > _PATIENCE:
                return False
