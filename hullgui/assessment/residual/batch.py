"""The ultimate moments after each of many accidents, on all cores."""

from __future__ import annotations

from collections.abc import Callable, Generator, Sequence
from functools import partial
from typing import NamedTuple

import numpy as np

from hullgui.assessment.residual.losses import BROKEN, VERTICAL_DEG, LossCalculator
from hullgui.assessment.residual.remnants import AccidentCutter, Remnants
from hullgui.assessment.section.girder import Girder
from hullgui.assessment.section.remains.parts import centring_moves
from hullgui.damage.accidents import Accidents
from hullgui.damage.design_equations import Equations
from hullgui.model.method import CutEdges
from hullgui.runtime.arrays import Bools, Floats, Ints
from hullgui.runtime.caches import owned
from hullgui.runtime.compiled import compiled
from hullgui.runtime.parallel import in_parallel
from hullgui.strength.collapse.kernel import CONVERGED, NOT_CONVERGED, peak
from hullgui.strength.collapse.parts import Parts
from hullgui.strength.collapse.results import Status
from hullgui.strength.collapse.solver import STATUS_OF_CODE
from hullgui.strength.curves.tabulation import tabulate
from hullgui.strength.elements.arrays import Fibres
from hullgui.strength.formulas.stress_blocks import paik_mansour, paik_strengths

STATUSES = (*(STATUS_OF_CODE[code] for code in sorted(STATUS_OF_CODE)), Status.NOTHING_LEFT)
"""What each code in `AccidentStrengths.status` stands for."""

_FIBRES_A_TASK = 80_000
"""A task then takes some tens of milliseconds, and a cancelled run stops as soon."""


class AccidentStrengths(NamedTuple):
    """The strength left after each accident: a row an accident, and columns for hogging and sagging."""

    ultimate_MNm: Floats
    """0 where nothing that can bend is left, and NaN where the solver found no peak."""
    status: Ints
    """Indices in STATUSES."""
    area_lost: Floats
    """For each accident, as a share of the intact area."""
    is_parted: Bools
    """Whether it cuts any part loose."""
    parted_MNm: Floats
    held_MNm: Floats
    """The two readings of such an accident; `ultimate_MNm` is one of them."""

    def having(self, *statuses: Status) -> Bools:
        return np.isin(self.status, [STATUSES.index(status) for status in statuses])


Solver = Callable[[Accidents], AccidentStrengths]
"""Solves some accidents. It runs on several threads at once."""
_Solve = Callable[[Remnants, Ints, bool], tuple[Floats, Ints]]
"""The moments and statuses of some rows, with their parts held together or not."""


def collapse_solver(calculator: LossCalculator, is_held: bool = False) -> Solver:
    """A solver by progressive collapse."""
    angles, method = np.radians(VERTICAL_DEG), calculator.method

    def solve(left: Remnants, rows: Ints, held: bool) -> tuple[Floats, Ints]:
        return _peaks(left, rows, held, angles, method.fixed_axis)

    return partial(
        _solved, calculator.intact, _curve_cutter(calculator.intact, method.cut_edges), solve, is_held
    )


def paik_mansour_solver(calculator: LossCalculator, is_held: bool = False) -> tuple[Floats, Solver]:
    """The intact moments in MN·m by the modified Paik-Mansour method, and its solver for the accidents."""
    intact = calculator.intact
    fibres, strengths = intact.elements.fibres, paik_strengths(intact.elements.panels)

    def solve(left: Remnants, rows: Ints, held: bool) -> tuple[Floats, Ints]:
        z = left.fibres.z.copy()
        if not held:
            for row in np.flatnonzero(left.is_parted).tolist():
                moves = centring_moves(*_one(left, row, False))
                z[left.fibre_starts[row] : left.fibre_starts[row + 1]] += moves[:, 1]
        moments = _stress_blocks(left._replace(fibres=left.fibres._replace(z=z)), rows, left.table.ravel())
        return moments, np.where(np.isnan(moments), NOT_CONVERGED, CONVERGED)

    solver = partial(_solved, intact, _strength_cutter(intact, calculator.method.cut_edges), solve, is_held)
    return np.array([paik_mansour(fibres, strengths, hogging) for hogging in (True, False)]), solver


def equation_solver(calculator: LossCalculator, equations: Equations, is_held: bool = False) -> Solver:
    """A solver by design equations. Accidents that cut parts loose are beyond them, and solved in full."""
    cutter, in_full = _curve_cutter(calculator.intact, "supported"), collapse_solver(calculator, is_held)

    def solver(accidents: Accidents) -> AccidentStrengths:
        losses = equations.losses(accidents).clip(0, 100)  # type: ignore[arg-type]
        moments = calculator.intact_MNm * (1 - losses / 100)

        def solve(_: Remnants, rows: Ints, __: bool) -> tuple[Floats, Ints]:
            return moments[rows], np.full((len(rows), 2), CONVERGED)

        found = _solved(calculator.intact, cutter, solve, is_held, accidents)
        if len(rows := np.flatnonzero(found.is_parted)):
            for column, values in zip(found, in_full(accidents[rows]), strict=True):
                column[rows] = values
        return found

    return solver


def accident_strengths(
    calculator: LossCalculator, accidents: Accidents, is_held: bool = False
) -> AccidentStrengths:
    """Progressive collapse after every accident."""
    parts, done = [], 0
    for part in solve_in_batches(calculator.intact, accidents, collapse_solver(calculator, is_held)):
        parts.append(part)
        done += len(part.area_lost)
        calculator.progress.report(done / len(accidents))
    return join_batches(parts)


def join_batches(parts: Sequence[AccidentStrengths]) -> AccidentStrengths:
    """Put batches end to end."""
    return AccidentStrengths._make(np.concatenate(column) for column in zip(*parts, strict=True))


def solve_in_batches(
    intact: Girder, accidents: Accidents, solve: Solver, cores: int | None = None
) -> Generator[AccidentStrengths, None, None]:
    """Solve the accidents in their order. Each is solved by itself, so the cores change no number."""
    size = max(1, _FIBRES_A_TASK // len(intact.elements.fibre_element))
    yield from in_parallel(
        lambda start: solve(accidents[start : start + size]), range(0, len(accidents), size), cores
    )


@owned
def _curve_cutter(intact: Girder, cut_edges: CutEdges) -> AccidentCutter:
    return AccidentCutter(intact.structure, cut_edges, partial(tabulate, family=intact.family))


@owned
def _strength_cutter(intact: Girder, cut_edges: CutEdges) -> AccidentCutter:
    return AccidentCutter(intact.structure, cut_edges, lambda panels: paik_strengths(panels)[:, None])


def _solved(
    intact: Girder, cutter: AccidentCutter, solve: _Solve, is_held: bool, accidents: Accidents
) -> AccidentStrengths:
    left = cutter.cut(accidents)
    area, rows = left.area, np.flatnonzero(left.is_parted)
    moments, status = solve(left, np.arange(len(accidents)), is_held)
    status[area <= 0] = STATUSES.index(Status.NOTHING_LEFT)
    broken = [STATUSES.index(reason) for reason in BROKEN]
    moments[np.isin(status, broken)] = 0.0
    other = moments.copy()
    if len(rows):
        found, outcome = solve(left, rows, not is_held)
        other[rows] = np.where(np.isin(outcome, broken), 0.0, found)
    parted, held = (other, moments.copy()) if is_held else (moments.copy(), other)
    lost = (1 - area / intact.elements.fibres.area.sum()).round(12)
    return AccidentStrengths(moments, status, lost, left.is_parted, parted, held)


@compiled
def _one(left: Remnants, row: int, is_held: bool) -> tuple[Fibres, Parts]:
    own, every = slice(left.fibre_starts[row], left.fibre_starts[row + 1]), left.fibres
    fibres = Fibres(
        every.y[own],
        every.z[own],
        every.area[own],
        every.yield_stress[own],
        every.modulus[own],
        every.curve[own],
    )
    if is_held:
        return fibres, Parts(np.zeros(len(fibres.y), np.int64), np.ones(1))
    return fibres, Parts(
        left.parts.of_fibre[own], left.parts.grip[left.grip_starts[row] : left.grip_starts[row + 1]]
    )


@compiled
def _peaks(
    left: Remnants, rows: Ints, is_held: bool, angles: Floats, fixed_axis: bool
) -> tuple[Floats, Ints]:
    size = (len(rows), len(angles))
    moments, status = np.empty(size), np.empty(size, np.int64)
    for row in range(size[0]):
        fibres, parts = _one(left, rows[row], is_held)
        for column in range(size[1]):
            moments[row, column], status[row, column] = peak(
                fibres, parts, left.table, angles[column], fixed_axis
            )
    return moments, status


@compiled
def _stress_blocks(left: Remnants, rows: Ints, strengths: Floats) -> Floats:
    moments = np.empty((len(rows), 2))
    for row in range(len(rows)):
        fibres, _ = _one(left, rows[row], True)
        for column in range(2):
            moments[row, column] = paik_mansour(fibres, strengths, column == 0)
    return moments
