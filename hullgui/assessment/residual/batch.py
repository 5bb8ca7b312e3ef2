"""The ultimate moments after each of many accidents, on all cores."""

from __future__ import annotations

from collections.abc import Callable, Generator, Sequence
from typing import NamedTuple

import numpy as np

from hullgui.assessment.section.girder import Girder
from hullgui.damage.accidents import Accidents
from hullgui.damage.fast_cutting import Steel, cut_fibres, find_separations, frame_of
from hullgui.damage.severance import IN_TWO_SHARE, is_severed
from hullgui.model.network import network_of
from hullgui.runtime.arrays import Bools, Floats, Ints
from hullgui.runtime.compiled import compiled
from hullgui.runtime.parallel import in_parallel
from hullgui.runtime.progress import Progress
from hullgui.strength.collapse.kernel import CONVERGED, NOT_CONVERGED, peak
from hullgui.strength.collapse.results import Status
from hullgui.strength.collapse.solver import STATUS_OF_CODE
from hullgui.strength.elements.arrays import Elements, Fibres
from hullgui.strength.formulas.stress_blocks import paik_mansour, paik_strengths

STATUSES = (*(STATUS_OF_CODE[code] for code in sorted(STATUS_OF_CODE)), Status.SEVERED, Status.NOTHING_LEFT)
"""What each code in `AccidentStrengths.status` stands for."""

_FIBRES_A_TASK = 80_000
"""A task then takes some tens of milliseconds, and a cancelled run stops as soon."""


class AccidentStrengths(NamedTuple):
    """The strength left after each accident: a row an accident, and a column a direction."""

    ultimate_MNm: Floats
    """0 where the section is cut in two or gone, and NaN where the solver found no peak."""
    status: Ints
    """Indices in STATUSES."""
    area_lost: Floats
    """For each accident, as a share of the intact area."""
    in_two: Bools
    """Parted, whether severed or still standing side by side with their ultimate moments."""

    def having(self, *statuses: Status) -> Bools:
        return np.isin(self.status, [STATUSES.index(status) for status in statuses])


class Remnants(NamedTuple):
    """What some accidents leave of each fibre: a row an accident."""

    y: Floats
    z: Floats
    area: Floats


Solver = Callable[[Accidents, Remnants], tuple[Floats, Ints]]
"""Gives the ultimate moments and their statuses. It runs on several threads at once."""


def collapse_solver(intact: Girder, directions_deg: Sequence[float], fixed_axis: bool = False) -> Solver:
    """A solver by progressive collapse in these directions."""
    fibres, angles = intact.elements.fibres, np.radians(np.array(directions_deg, dtype=np.float64))
    return lambda _, left: _peaks(fibres, left, intact.curves, angles, fixed_axis)


def paik_mansour_solver(intact: Girder) -> tuple[Floats, Solver]:
    """The intact moments in MN·m by the modified Paik-Mansour method, and its solver for the accidents."""
    fibres, strengths = intact.elements.fibres, paik_strengths(intact.elements.panels)

    def solve(_: Accidents, left: Remnants) -> tuple[Floats, Ints]:
        moments = _stress_blocks(fibres, left, strengths)
        return moments, np.where(np.isnan(moments), NOT_CONVERGED, CONVERGED)

    return np.array([paik_mansour(fibres, strengths, hogging) for hogging in (True, False)]), solve


def accident_strengths(
    intact: Girder,
    accidents: Accidents,
    directions_deg: Sequence[float],
    fixed_axis: bool = False,
    progress: Progress | None = None,
) -> AccidentStrengths:
    """Progressive collapse after every accident, in every direction."""
    parts, done = [], 0
    for part in solve_in_batches(intact, accidents, collapse_solver(intact, directions_deg, fixed_axis)):
        parts.append(part)
        done += len(part.area_lost)
        if progress:
            progress.report(done / len(accidents))
    return join_batches(parts)


def join_batches(parts: Sequence[AccidentStrengths]) -> AccidentStrengths:
    """Put batches end to end."""
    return AccidentStrengths._make(np.concatenate(column) for column in zip(*parts, strict=True))


def solve_in_batches(
    intact: Girder, accidents: Accidents, solve: Solver, cores: int | None = None
) -> Generator[AccidentStrengths, None, None]:
    """Solve the accidents in their order. Each is solved by itself, so the cores change no number."""
    steel, frame = _steel(intact.elements), frame_of(network_of(intact.structure).chords)
    size, whole = max(1, _FIBRES_A_TASK // steel.fibre_count), steel.area.sum()

    def work(start: int) -> AccidentStrengths:
        some = accidents[start : start + size]
        holes = some.planes()
        left = Remnants(*cut_fibres(steel, holes))
        moments, status = solve(some, left)
        loose, stiffness = find_separations(frame, holes)
        failures = {Status.SEVERED: is_severed(loose, stiffness), Status.NOTHING_LEFT: np.isnan(loose)}
        for reason, failed in failures.items():
            moments[failed], status[failed] = 0.0, STATUSES.index(reason)
        return AccidentStrengths(
            moments, status, (1 - left.area.sum(axis=1) / whole).round(12), loose.round(9) > IN_TWO_SHARE
        )

    yield from in_parallel(work, range(0, len(accidents), size), cores)


def _steel(elements: Elements) -> Steel:
    plating, bars = elements.plating, elements.bars
    return Steel(
        np.concatenate([plating.ends, np.hstack([bars.root, bars.root])]),
        np.concatenate([np.zeros((len(plating.area), 2)), bars.centroid - bars.root]),
        np.concatenate([plating.area, bars.area]),
        np.concatenate([plating.fibre, bars.fibre]),
        len(elements.fibre_element),
    )


@compiled
def _remnant(intact: Fibres, left: Remnants, row: int) -> Fibres:
    return Fibres(left.y[row], left.z[row], left.area[row], intact.yield_stress, intact.modulus, intact.curve)


@compiled
def _peaks(
    intact: Fibres, left: Remnants, curves: Floats, angles: Floats, fixed_axis: bool
) -> tuple[Floats, Ints]:
    size = (len(left.area), len(angles))
    moments, status = np.empty(size), np.empty(size, np.int64)
    for row in range(size[0]):
        fibres = _remnant(intact, left, row)
        for column in range(size[1]):
            moments[row, column], status[row, column] = peak(fibres, curves, angles[column], fixed_axis)
    return moments, status


@compiled
def _stress_blocks(intact: Fibres, left: Remnants, strengths: Floats) -> Floats:
    moments = np.empty((len(left.area), 2))
    for row in range(len(moments)):
        for column in range(2):
            moments[row, column] = paik_mansour(_remnant(intact, left, row), strengths, column == 0)
    return moments
