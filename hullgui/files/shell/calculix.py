"""The shell model as an input deck that CalculiX runs. Its units are millimetres, newtons and MPa."""

from __future__ import annotations

import math
import textwrap
from collections.abc import Iterable, Iterator
from pathlib import Path

import numpy as np

from hullgui.assessment.shell.analysis import expected_curvature, mesh_girder
from hullgui.files.safe_io import write_atomically
from hullgui.files.shell.quadratic import end_rotations, holding_forces, quadratic_shells
from hullgui.model.damage import Damage
from hullgui.model.project import Structure
from hullgui.model.shell_results import MeshSetting
from hullgui.runtime.arrays import Floats
from hullgui.runtime.constants import POISSON
from hullgui.runtime.warnings import Warnings, caution, merge_warnings
from hullgui.shell.mesh.options import MeshVariant
from hullgui.shell.model import ShellModel

LARGE_DECK = 3000
"""Eight-node shells."""
_THICK = 1 / 20
"""Of the model's length. CalculiX ties a shell's faces and not its core, so thicker ends give way."""
_HARDENING = 1 / 200
"""Of Young's modulus. With less, CalculiX diverges near the peak."""
_REACH = 1.8
"""The curvature at the end of the step, over the one expected at the peak."""
_LEVER_MM = 1000.0
"""An end's turn is written as the movement that it makes at this distance."""

Term = tuple[int, int, float]
"""A node counted from 0, its degree of freedom from 1, and the coefficient."""


def write_deck(
    path: Path,
    structure: Structure,
    damage: Damage | None,
    direction_deg: float,
    setting: MeshSetting = "normal",
) -> Warnings:
    """Write a deck that bends the girder past its peak, and return what qualifies it.

    Raises InputError if the section cannot be meshed or the file cannot be written.
    """
    mesh = mesh_girder(structure, damage, setting, MeshVariant(quadratic=True), direction_deg)
    deck = _Deck(mesh.model, direction_deg, expected_curvature(structure, damage, direction_deg))
    write_atomically(path, "".join(f"{line}\n" for line in deck.lines()).encode("ascii"))
    count = len(deck.shells.nodes)
    large = caution("shell-deck-large", elements=count) if count > LARGE_DECK else None
    thick = caution("shell-deck-thick") if deck.is_thick else None
    return merge_warnings([large, thick], mesh.warnings)


class _Deck:
    """The model's nodes keep their numbers, plus 1. After them come the nodes that only equations use."""

    def __init__(self, model: ShellModel, direction_deg: float, curvature: Floats) -> None:
        self.model, self.direction_deg = model, direction_deg
        self.shells = quadratic_shells(model)
        self.nodes = 1000 * model.nodes_m
        self.is_thick = float(np.median(model.thickness_m)) > _THICK * model.length_m
        self.of_shells = np.unique(self.shells.nodes)
        self.of_lumps = model.bars.nodes[model.is_lump].ravel()
        self.centre = self.nodes[self.of_shells, 1:].mean(axis=0)
        angle = math.radians(direction_deg)
        self.along = np.array([math.sin(angle), math.cos(angle)]).round(12)
        """The direction in y and z in which the moment stretches the section."""
        self.turn = curvature * model.length_m / 2
        """Of the fore end at the expected peak, as the slope of its axial movement in y and z."""
        count = len(self.nodes)
        self.drive, self.plane = count, count + 1
        """The plane's three movements are its driven turn, its free turn and the fore end's free shift."""
        self.parts = model.node_parts
        self.planes = range(self.plane, self.plane + 1 + self.parts.max())
        """A part that is cut loose has a shift of its own."""
        self.spare = range(self.planes.stop, self.planes.stop + 2 * len(model.frames))

    def lines(self) -> Iterator[str]:
        yield from self._head()
        yield "*NODE, NSET=MODEL"
        yield from (_row(node + 1, *self.nodes[node]) for node in np.union1d(self.of_shells, self.of_lumps))
        yield "*NODE, NSET=DRIVE"
        yield _row(self.drive + 1, 0.0, 0.0, 0.0)
        yield "*NODE"
        yield from (_row(node + 1, 0.0, 0.0, 0.0) for node in (*self.planes, *self.spare))
        yield from self._shells()
        yield from self._springs()
        yield "*EQUATION"
        for terms in (*self._end_equations(), *self._frame_equations()):
            kept = [_row(node + 1, dof, factor) for node, dof, factor in terms if abs(factor) > 1e-9]
            yield str(len(kept))
            yield from (", ".join(kept[start : start + 3]) for start in range(0, len(kept), 3))
        if self.shells.stress_mpa.any():
            yield "*INITIAL CONDITIONS, TYPE=PLASTIC STRAIN"
            for element, strain in enumerate(self.shells.stress_mpa / self.shells.modulus_mpa, 1):
                locked = _row(-strain, POISSON * strain, POISSON * strain)
                yield from (f"{element}, {point}, {locked}, 0., 0., 0." for point in range(1, 9))
        yield from self._step()

    def _head(self) -> Iterator[str]:
        count, last = len(self.shells.nodes), _REACH * self.turn @ self.along * 2 / self.model.length_m
        text = (
            f"A hull girder bent in the direction {self.direction_deg:g} degrees (0 is hogging, 180 is "
            "sagging), with no axial force and a free neutral axis. Units are mm, N and MPa. "
            "Run it as ccx NAME, for a file NAME.inp. The bending moment in MN m is the force fx on the node "
            f"set DRIVE in NAME.dat, times {_LEVER_MM / 2e9:g}. The curvature in 1/m is the time, times "
            f"{last:.6g}. CalculiX may stop converging after the peak. "
            f"The deck has {count} eight-node shells."
        )
        if self.is_thick:
            text += " Its plating is so thick that CalculiX will find it too soft and too weak."
        if count > LARGE_DECK:
            text += " That may be more than CalculiX can solve: expect hours and many gigabytes."
        yield from (f"** {line}" for line in textwrap.wrap(text, 100))
        yield from ("*HEADING", "HullGUI shell model")

    def _shells(self) -> Iterator[str]:
        shells = self.shells
        sizes = np.column_stack([shells.thickness_mm.round(3), shells.yield_mpa, shells.modulus_mpa])
        kinds, kind_of = np.unique(sizes.round(4), axis=0, return_inverse=True)
        steels, steel_of = np.unique(kinds[:, 1:], axis=0, return_inverse=True)
        for index, (stress, modulus) in enumerate(steels):
            yield from (f"*MATERIAL, NAME=STEEL{index}", "*ELASTIC", _row(modulus, POISSON), "*PLASTIC")
            yield from (_row(stress, 0.0), _row(stress + 0.1 * _HARDENING * modulus, 0.1))
        for index, steel in enumerate(steel_of.ravel()):
            yield f"*ELEMENT, TYPE=S8R, ELSET=SHELLS{index}"
            yield from (_row(own + 1, *shells.nodes[own] + 1) for own in np.flatnonzero(kind_of == index))
            yield f"*SHELL SECTION, ELSET=SHELLS{index}, MATERIAL=STEEL{steel}"
            yield _row(max(kinds[index, 0], 0.001))

    def _springs(self) -> Iterator[str]:
        """The drive's, since a node that is only in equations prints no force, and one for each lump."""
        bars, element, length = self.model.bars, len(self.shells.nodes) + 1, 1000 * self.model.length_m
        corners = self.nodes[self.shells.nodes[:, :4]]
        areas = (
            np.linalg.norm(np.cross(corners[:, 2] - corners[:, 0], corners[:, 3] - corners[:, 1]), axis=1) / 2
        )
        arms = (corners.mean(axis=1)[:, 1:] - self.centre) @ self.along / _LEVER_MM
        girder = 4 * (self.shells.modulus_mpa * self.shells.thickness_mm * areas) @ arms**2 / length**2
        yield from ("*ELEMENT, TYPE=SPRING2, ELSET=DRIVE", _row(element, self.drive + 1, self.plane + 1))
        yield from ("*SPRING, ELSET=DRIVE", "1, 1", _row(1000 * girder))
        for index, bar in enumerate(np.flatnonzero(self.model.is_lump), element + 1):
            force = 1e6 * bars.area_m2[bar] * bars.yield_mpa[bar]
            stretch = length * bars.yield_mpa[bar] / bars.modulus_mpa[bar]
            yield from (f"*ELEMENT, TYPE=SPRINGA, ELSET=LUMP{index}", _row(index, *bars.nodes[bar] + 1))
            yield from (f"*SPRING, ELSET=LUMP{index}, NONLINEAR", "")
            points = ((-1 - 99 * _HARDENING, -100), (-1, -1), (1, 1), (1 + 99 * _HARDENING, 100))
            yield from (_row(share * force, times * stretch) for share, times in points)

    def _end_equations(self) -> Iterator[list[Term]]:
        """The ends stay plane. Nodes slide in the plane as it will lie at the peak, or they would bow."""
        for sign, end in ((-1, self.model.aft_nodes), (1, self.model.fore_nodes)):
            for node in end:
                y, z = (self.nodes[node, 1:] - self.centre) / _LEVER_MM
                arms = (y * self.along[0] + z * self.along[1], y * self.along[1] - z * self.along[0])
                terms = [(node, 1, 1.0), (self.plane, 1, -sign * arms[0]), (self.plane, 2, -sign * arms[1])]
                if node not in self.of_lumps:
                    terms += [(node, 2, -sign * self.turn[0]), (node, 3, -sign * self.turn[1])]
                yield [*terms, (self.planes[self.parts[node]], 3, -float(sign > 0))]

    def _frame_equations(self) -> Iterator[list[Term]]:
        """A frame keeps its shape but for Poisson's effect. Each part's largest also holds it in place."""
        largest = {self.parts[frame[0]]: frame for frame in sorted(self.model.frames, key=len)}
        for index, frame in enumerate(self.model.frames):
            patterns = _frame_patterns(
                self.nodes[frame, 1:], may_move=frame is not largest[self.parts[frame[0]]]
            )
            for row, factors in enumerate(patterns):
                free = [(self.spare[2 * index + k // 3], k % 3 + 1, -own) for k, own in enumerate(factors)]
                yield [(frame[row // 2], 2 + row % 2, 1.0), *free]

    def _step(self) -> Iterator[str]:
        yield from ("*AMPLITUDE, NAME=ALWAYS", "0., 1., 1., 1.", "*STEP, NLGEOM, INC=300")
        yield from ("*CONTROLS, PARAMETERS=FIELD", "0.02, 1.")
        yield from ("*CONTROLS, PARAMETERS=TIME INCREMENTATION", "8, 16, 20, 30, 12, 8, , 8")
        yield from ("*STATIC", "0.05, 1., 0.0005, 0.05", "*BOUNDARY")
        turn = _REACH * self.turn
        yield _row(self.drive + 1, 1, 1, _LEVER_MM * turn @ self.along)
        yield from (_row(node + 1, 2, 3, 0.0) for node in (self.drive, *self.of_lumps))
        for sign, end in ((-1, self.model.aft_nodes), (1, self.model.fore_nodes)):
            for node, dof, angle in end_rotations(
                self.model, np.intersect1d(end, self.of_shells), sign * turn
            ):
                yield _row(node + 1, dof, dof, angle)
        if self.shells.stress_mpa.any():
            # A dead load keeps the residual stress from changing the measured shape.
            yield "*CLOAD, AMPLITUDE=ALWAYS"
            forces = holding_forces(self.shells, self.nodes)[:, 1:]
            for node, axis in np.argwhere(np.abs(forces) > 1e-6):
                yield _row(node + 1, axis + 2, forces[node, axis])
        yield from ("*NODE PRINT, NSET=DRIVE", "RF", "*NODE FILE", "U", "*EL FILE", "S, PEEQ", "*END STEP")


def _frame_patterns(points: Floats, may_move: bool) -> Floats:
    """The independent ways in which a frame's nodes may move: a row for y and one for z of each node.

    None is a twist, which would let a girder under an oblique moment roll over.
    """
    y, z = ((points - points.mean(axis=0)) / np.ptp(points, axis=0).max()).T
    one, zero = np.ones_like(y), np.zeros_like(y)

    def columns(pairs: Iterable[tuple[Floats, Floats]]) -> Floats:
        return np.column_stack([np.column_stack(pair).ravel() for pair in pairs])

    rigid = columns([(one, zero), (zero, one), (-z, y)])
    poisson = columns([(y, z), (y * z, (z**2 - y**2) / 2), ((y**2 - z**2) / 2, y * z)])
    poisson -= rigid @ np.linalg.lstsq(rigid, poisson)[0]
    basis, sizes, _ = np.linalg.svd(
        np.hstack([rigid[:, :2], poisson]) if may_move else poisson, full_matrices=False
    )
    return np.asarray(basis[:, sizes > 1e-6 * sizes[0]] * math.sqrt(len(y)))


def _row(*values: float | np.number) -> str:
    """CalculiX reads 20 characters of a number, and tells a real one by its point."""
    return ", ".join(str(each) if isinstance(each, int | np.integer) else f"{each:#.10g}" for each in values)
