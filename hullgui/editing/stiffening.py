"""Placing stiffeners, and changing some of a row without the rest."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping

from hullgui.editing.bays import Bay, Pattern, bays
from hullgui.editing.lines import is_left
from hullgui.editing.members import (
    TOLERANCE_MM,
    row_starting_at,
    rows_between,
    section_of,
    structure_of,
    sub_rows,
    with_plates,
)
from hullgui.editing.selection import Edit, RowKey, Selection, of_rows
from hullgui.model.figure import figure_of
from hullgui.model.placement import flipped
from hullgui.model.project import Project, Structure
from hullgui.model.section import StiffenerRow
from hullgui.runtime.errors import InputError


def stiffen(project: Project, index: int, spans: Iterable[Bay], bar: StiffenerRow, pattern: Pattern) -> Edit:
    """Fill stretches of a plate with stiffeners like `bar`, in place of those that were there."""
    return _filled(project, {index: (spans, bar)}, pattern)


def stiffen_plates(project: Project, indices: Iterable[int], bar: StiffenerRow, pattern: Pattern) -> Edit:
    """Stiffen every bay of these plates, on the side that is stiffened already or towards the middle."""
    structure, work = structure_of(project), {}
    for index in indices:
        rows = structure.section.plates[index].stiffeners
        side = rows[0].side if rows else "left" if is_inward_left(structure, index) else "right"
        work[index] = bays(project, index), bar.replace(side=side)
    return _filled(project, work, pattern)


def add_stiffener(project: Project, index: int, distance: float, bar: StiffenerRow) -> Edit:
    """Add one stiffener like `bar`, at a distance in metres from the plate's start."""
    plate, at_mm = section_of(project).plates[index], distance * 1000
    if not -TOLERANCE_MM <= at_mm <= plate.line.length * 1000 + TOLERANCE_MM:
        raise InputError(f"{at_mm:g} mm is off the plate, which is {plate.line.length * 1000:g} mm long")
    if any(row.side == bar.side for row in rows_between(plate, at_mm - TOLERANCE_MM, at_mm + TOLERANCE_MM)):
        raise InputError("there is a stiffener in that place already")
    rows = [*plate.stiffeners, row_starting_at(bar, at_mm, spacing_mm=0.0, count=1)]
    added = Selection(stiffeners=frozenset({(index, len(plate.stiffeners), 0)}))
    return Edit(with_plates(project, {index: plate.replace(stiffeners=rows)}), added)


def change_stiffeners(
    project: Project, selection: Selection, change: Callable[[int, StiffenerRow], StiffenerRow | None]
) -> Edit:
    """Apply `change(plate index, row)` to the selected stiffeners, which first become rows of their own.

    Where it gives None they are removed.
    """
    plates, chosen = section_of(project).plates, set(selection.rows)
    changed = {}
    keys: list[RowKey] = []
    for index in sorted({plate for plate, _ in chosen}):
        rows: list[StiffenerRow] = []
        for number, row in enumerate(plates[index].stiffeners):
            inside = {n for n in range(row.count) if (index, number, n) in selection.stiffeners}
            if not inside:
                rows.append(row)
                continue
            parts = [(part, True) for part in sub_rows(row, inside)]
            parts += [(part, False) for part in sub_rows(row, set(range(row.count)) - inside)]
            for part, is_chosen in sorted(parts, key=lambda pair: pair[0].first_mm):
                if result := change(index, part) if is_chosen else part:
                    if is_chosen:
                        keys.append((index, len(rows)))
                    rows.append(result)
        changed[index] = plates[index].replace(stiffeners=rows)
    project = with_plates(project, changed)
    others = selection - Selection(stiffeners=selection.stiffeners)
    return Edit(project, others | of_rows(section_of(project), keys))


def flip(project: Project, selection: Selection) -> Edit:
    """Put the selected stiffeners, or else those of the selected plates, on the other side."""
    section = section_of(project)
    carried = [
        (index, row) for index in selection.plates for row in range(len(section.plates[index].stiffeners))
    ]
    chosen = selection if selection.stiffeners else of_rows(section, carried)
    if not chosen.stiffeners:
        raise InputError("select stiffeners, or plates that have some, to flip them")
    edit = change_stiffeners(project, chosen, lambda _, row: flipped(row))
    return edit if selection.stiffeners else Edit(edit.project, selection)


def is_inward_left(structure: Structure, index: int) -> bool:
    """Whether the middle of the section lies to the left of a plate."""
    y0, z0, y1, z1 = figure_of(structure).bounds or (0.0, 0.0, 0.0, 0.0)
    return is_left(structure.section.plates[index].line, ((y0 + y1) / 2, (z0 + z1) / 2))


def _filled(
    project: Project, work: Mapping[int, tuple[Iterable[Bay], StiffenerRow]], pattern: Pattern
) -> Edit:
    changed = {}
    keys: list[RowKey] = []
    for index, (spans, bar) in work.items():
        plate, added = section_of(project).plates[index], []
        for span in spans:
            for row in pattern.fill(bar, span):
                # Those at the very ends stay, unless the new row has one there.
                low = min(min(span[:2]) * 1000 + TOLERANCE_MM, row.first_mm - TOLERANCE_MM)
                high = max(max(span[:2]) * 1000 - TOLERANCE_MM, row.positions_mm()[-1] + TOLERANCE_MM)
                plate = plate.replace(stiffeners=rows_between(plate, low, high, inside=False))
                added.append(row)
        keys += [(index, len(plate.stiffeners) + number) for number in range(len(added))]
        changed[index] = plate.replace(stiffeners=[*plate.stiffeners, *added])
    if not keys:
        raise InputError(f"there is no room for a stiffener at a spacing of {pattern.spacing_mm:g} mm")
    project = with_plates(project, changed)
    return Edit(project, of_rows(section_of(project), keys))
