"""The members' usages as a colouring, and the checks of the member at a point."""

from __future__ import annotations

import math
from collections.abc import Iterable

import numpy as np

from hullgui.assessment.checks.results import CheckKind, ClassCheck, MemberUsages, SectionChecks
from hullgui.model.figure import SectionFigure, Strokes, figure_of
from hullgui.model.geometry import Vector
from hullgui.model.project import Structure
from hullgui.presentation.checks.colouring import ColourScale, MemberColouring
from hullgui.runtime.arrays import Floats

MEMBER_CHECKS: dict[CheckKind | None, str] = {
    None: "All checks of members",
    "bending": "Bending stress",
    "shear": "Shear stress",
    "plate-buckling": "Plate buckling",
    "stiffener-buckling": "Stiffener buckling",
}
_ROWS_APART_M = 1e5
_EDGES = (0.5, 0.7, 0.9, 1.0)
_COLOURS = ("steel", "sky", "green", "orange", "bad")


def usage_colouring(structure: Structure, checks: SectionChecks, kind: CheckKind | None) -> MemberColouring:
    """Each member in the colour of its usage in one kind of check or, with None, of its highest."""
    figure, chosen = figure_of(structure), _of_kind(checks, kind)
    ends = np.concatenate([np.empty((0, 4)), *(each.ends_m[each.row < 0] for each in chosen)])
    values = np.concatenate([np.empty(0), *(each.usage[each.row < 0] for each in chosen)])
    # The pieces of different checks overlap, and the higher usage is painted last.
    plating = Strokes(ends, np.zeros(len(ends)), np.arange(len(ends)))
    title = "Highest usage" if kind is None else f"Usage in {MEMBER_CHECKS[kind].lower()}"
    scale = ColourScale(title, _EDGES, _COLOURS, "not checked", is_limit=True)
    return MemberColouring(figure, plating, values, _stiffener_usages(figure, chosen), scale)


def member_checks(checks: SectionChecks, plate: int, row: int | None, near: Vector) -> list[ClassCheck]:
    """Each check of a plate or of a row of stiffeners at the place nearest to a point, the worst first."""
    found = []
    for usages in checks.members:
        own = np.flatnonzero((usages.plate == plate) & (usages.row == (-1 if row is None else row)))
        if len(own):
            distances = Strokes(usages.ends_m[own], np.zeros(len(own)), own).distances(near)
            found.append(usages.check_of(int(own[distances.argmin()])))
    return worst_first(found)


def worst_first(checks: Iterable[ClassCheck]) -> list[ClassCheck]:
    """In falling order of usage, after those that have no result."""
    return sorted(checks, key=lambda check: -math.inf if check.usage is None else -check.usage)


def _of_kind(checks: SectionChecks, kind: CheckKind | None) -> list[MemberUsages]:
    return [each for each in checks.members if kind in (None, each.kind)]


def _stiffener_usages(figure: SectionFigure, chosen: Iterable[MemberUsages]) -> Floats:
    """Each usage goes to the stiffener of its row whose root is nearest."""
    from scipy.spatial import KDTree  # It loads slowly, and the checks have loaded it by now.

    values = np.full(len(figure.stiffeners), np.nan)
    if not figure.stiffeners:
        return values
    # With the plate and the row as further axes, only a stiffener of the same row is ever within reach.
    scale = (_ROWS_APART_M, _ROWS_APART_M, 1, 1)
    drawn = KDTree(
        np.array([(bar.plate_index, bar.row_index, *bar.root) for bar in figure.stiffeners]) * scale
    )
    for usages in chosen:
        own = usages.row >= 0
        places = np.column_stack([usages.plate, usages.row, usages.ends_m[:, :2]])[own] * scale
        distance, nearest = map(np.asarray, drawn.query(places))
        is_found = distance < _ROWS_APART_M
        np.fmax.at(values, nearest[is_found], usages.usage[own][is_found])
    return values
