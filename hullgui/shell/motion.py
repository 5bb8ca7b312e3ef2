"""A shell model in motion: its state, and the threads that step it."""

from __future__ import annotations

import time
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from hullgui.runtime.arrays import Floats, Ints
from hullgui.runtime.parallel import core_count
from hullgui.runtime.progress import Progress, checkpoint
from hullgui.shell.beam import element_sides
from hullgui.shell.kernels import layout
from hullgui.shell.kernels.lanes import WIDTH
from hullgui.shell.kernels.layout import SHIFT, EndArrays
from hullgui.shell.kernels.steps import CLAIMS, SPACING, STEP, take_steps
from hullgui.shell.model import ShellModel
from hullgui.shell.packing import (
    ShellNumbering,
    in_one_list,
    lengthwise_pattern,
    number_model,
    pack_elements,
    pack_joints,
)
from hullgui.shell.results import ShellSnapshot, Singles

_UPDATES_BETWEEN_CHECKS = 5_000_000
_NAP_S = 1e-4
_TRIAL_S, _ALONE_S = 0.15, 1.5
_LEAST_CORES_USED = 1.25


@dataclass(frozen=True, eq=False)
class EndDrive:
    """How the two ends are moved."""

    driven: int
    """ALONG bends the model, with no axial force and no moment across. SHIFT stretches it."""
    origin_m: Floats
    """The y and z about which the ends turn."""
    direction: Floats
    """The y and z of a unit vector towards the side that a positive moment stretches."""
    pinned: bool = False
    """Whether ends that are shifted are free to turn along `direction`."""


class LoadWatch:
    """On a busy machine threads only wait for one another, so one then works alone for a while."""

    def __init__(self) -> None:
        self._since, self._used = time.perf_counter(), time.process_time()

    def has_spare_cores(self) -> bool:
        now, used = time.perf_counter(), time.process_time()
        if now < self._since:
            self._used = used
        elif now > self._since + _TRIAL_S:
            is_busy = used - self._used < _LEAST_CORES_USED * (now - self._since)
            self._since, self._used = now + (_ALONE_S if is_busy else 0.0), used
        return now >= self._since


class ShellMotion:
    """The state of one run. Use it in a `with`, which ends its threads."""

    def __init__(
        self,
        model: ShellModel,
        drive: EndDrive,
        cores: int | None = 1,
        numbering: ShellNumbering | None = None,
    ) -> None:
        self._model = model
        self._numbering = numbering = numbering or number_model(model)
        middle = np.array([model.perfect_m[:, 0].mean(), *drive.origin_m])
        self._arrays = pack_elements(model, numbering, middle)
        self._joints = pack_joints(model, numbering, self._arrays)
        self._ends = self._pack_ends(drive)
        chunk_count = len(numbering.chunks) - 1
        self._board = np.zeros(CLAIMS + SPACING * chunk_count, np.int64)
        threads = max(min(cores or core_count(), chunk_count), 1)
        shares = np.array_split(np.arange(chunk_count), threads)
        # Each thread starts on its own chunks, which its cache holds, and then helps from the others' ends.
        self._orders = [
            np.concatenate([shares[i], *(each[::-1] for each in shares[i + 1 :] + shares[:i])])
            for i in range(threads)
        ]
        self._helpers = ThreadPoolExecutor(max(threads - 1, 1), "shell")
        self.element_updates = 0
        self._hold_initial_stress()
        self._watch = LoadWatch()

    def __enter__(self) -> ShellMotion:
        return self

    def __exit__(self, *_: object) -> None:
        self._helpers.shutdown()

    def _pack_ends(self, drive: EndDrive) -> EndArrays:
        model, rows = self._model, self._numbering.rows
        parts, ends = (
            model.node_parts,
            [end[np.argsort(rows[end])] for end in (model.aft_nodes, model.fore_nodes)],
        )
        groups = [end[parts[end] == part] for part in range(parts.max() + 1) for end in ends]
        starts, nodes = in_one_list(groups)
        mobile = np.ones((len(nodes), 2))
        if model.held is not None:
            mobile[model.held[nodes, 1:3]] = 0
        direction = np.array(drive.direction, float)
        pinned = drive.pinned and drive.driven == SHIFT
        shifts = np.zeros((len(groups) // 2, 3))
        return EndArrays(rows[nodes], starts, mobile, direction, drive.driven, pinned, np.zeros(3), shifts)

    def _hold_initial_stress(self) -> None:
        """Balance it by a dead load, so that the model starts at rest in the shape that was given."""
        nodes, forces = self._arrays.nodes, self._arrays.forces
        dead_load = -self.element_forces()[:, :3]
        nodes[self._numbering.rows, layout.DEAD_LOAD : layout.DEAD_LOAD + 3] = dead_load
        forces[self._numbering.rows, :3] = dead_load

    def element_forces(self) -> Floats:
        """Strain the shells by the present velocities, moving nothing. Gives their (nodes, 6) forces."""
        forces, count = self._arrays.forces, len(self._numbering.rows)
        before = forces.copy()
        forces[:, :6] = 0
        unmoved = self._arrays._replace(finished=np.zeros_like(self._arrays.finished))
        until = int(self._board[STEP]) + 1
        self._work(unmoved, self._orders[0], until, np.zeros(0), 1.0, np.zeros((2, 3)))
        found = forces[:count, :6].astype(float)
        np.add.at(found, self._numbering.originals, forces[count:, :6])
        forces[:] = before
        return found[self._numbering.rows]

    def set_velocities(self, velocities: Floats) -> None:
        """(nodes, 6): each node's movement and rotation in one step."""
        nodes = self._arrays.nodes
        nodes[self._numbering.rows, :6] = velocities
        nodes[len(velocities) :] = nodes[self._numbering.originals]

    def _work(
        self, arrays: layout.ElementArrays, order: Ints, until: int, rates: Floats, kept: float, loads: Floats
    ) -> None:
        chunks, board = self._numbering.chunks, self._board
        while not take_steps(
            arrays, self._joints, self._ends, chunks, order, board, until, rates, kept, loads
        ):
            time.sleep(_NAP_S)

    def advance(self, rates: Floats, damping: float, progress: Progress | None = None) -> Floats:
        """Take a step for each of the driven freedom's `rates`. Gives the mean (2 ends, 3 freedoms) loads."""
        loads, elements = np.zeros((2, 3)), len(self._model.quads)
        batch = max(_UPDATES_BETWEEN_CHECKS // elements, 1)
        for start in range(0, len(rates), batch):
            checkpoint()
            if progress:
                progress.check()
            part = rates[start : start + batch]
            task = (int(self._board[STEP]) + len(part), part, 1.0 - damping, loads)
            if self._watch.has_spare_cores():
                for order in self._orders[1:]:
                    self._helpers.submit(self._work, self._arrays, order, *task)
            self._work(self._arrays, self._orders[0], *task)
        self.element_updates += elements * len(rates)
        return loads / len(rates)

    @property
    def end_position(self) -> Floats:
        """Each end's shift outward in m, and its slopes along and across the direction."""
        return self._ends.position.copy()

    def kinetic_energy(self) -> float:
        """Of translation, in MJ."""
        count = len(self._numbering.rows)
        velocity = self._arrays.nodes[:count, :3]
        squared = np.einsum("ij,ij->i", velocity, velocity)
        return float(np.sum(squared / self._arrays.forces[:count, layout.INVERSE_MASS], dtype=float)) / 2

    @cached_property
    def _lengthwise(self) -> Singles:
        """(blocks, 3, 16): the weights of a plane stress that give its part along the ship."""
        pattern = lengthwise_pattern(*element_sides(self._model.nodes_m, self._model.quads))
        return (
            pattern[:, self._numbering.elements].reshape(3, -1, WIDTH).transpose(1, 0, 2).astype(np.float32)
        )

    def _by_element(self, lanes: Singles) -> Singles:
        count = len(self._model.quads)
        values = np.empty(count, np.float32)
        values[self._numbering.elements[:count]] = lanes.ravel()[:count]
        return values

    def snapshot(self, index: int) -> ShellSnapshot:
        """The present state, labelled with its `index` in the histories."""
        nodes, _, _, blocks, layers, yielded, _ = self._arrays
        membrane = blocks[:, layout.MEMBRANE : layout.MEMBRANE + 3].copy()
        outer = layout.HEIGHTS[0] * blocks[:, layout.BENDING : layout.BENDING + 3]
        squared = np.maximum(_mises_squared(membrane + outer), _mises_squared(membrane - outer))
        plastic = np.zeros_like(squared)

        points = layers[yielded]
        stresses = points[:, : layout.PLASTIC_STRAIN].reshape(-1, layout.POINTS, 3, WIDTH)
        squared[yielded] = _mises_squared(stresses).max(axis=1)
        membrane[yielded] = np.einsum("p,bpsl->bsl", np.array(layout.WEIGHTS, np.float32) / 2, stresses)
        plastic[yielded] = points[:, layout.PLASTIC_STRAIN :].max(axis=1)
        plastic *= blocks[:, layout.YIELD] / blocks[:, layout.MODULUS]

        displacement = nodes[self._numbering.rows, layout.DISPLACEMENT : layout.DISPLACEMENT + 3]
        fields = (np.sqrt(squared), plastic, (membrane * self._lengthwise).sum(axis=1))
        return ShellSnapshot(index, displacement, *map(self._by_element, fields))


def _mises_squared(stress: Singles) -> Singles:
    return stress[..., 0, :] ** 2 + 3 * (stress[..., 1, :] ** 2 + stress[..., 2, :] ** 2)
