"""Which sheet of a workbook holds which part of a ship, whatever it has since been called."""

from __future__ import annotations

from collections.abc import Sequence

from hullgui.files.ship import layout
from hullgui.files.tables.sheet import Sheet, cell_text

_MOST_TITLE_ROWS = 10
_MARKS = {
    layout.SETTINGS_SHEET: {"ship setting"},
    layout.SECTIONS_SHEET: {"name", "sheet"},
    layout.OFFSETS_SHEET: {"x"},
    layout.COMPARTMENTS_SHEET: {"name", "permeability"},
    layout.WEIGHTS_SHEET: {"mass", "condition"},
    layout.CONDITIONS_SHEET: {"tank"},
}
"""The headings by which each is known, without their units."""


def heading_row(sheet: Sheet, part: str) -> int | None:
    """The row of a part's headings, which may stand under a title. None if the sheet has no such row."""
    for index, row in enumerate(sheet.rows[: _MOST_TITLE_ROWS + 1]):
        if _MARKS[part] <= {cell_text(cell).partition("(")[0].strip().casefold() for cell in row}:
            return index
    return None


def sheets_by_part(sheets: Sequence[Sheet]) -> dict[str, Sheet]:
    """By the title that each is exported under. Empty if the workbook is not a ship's.

    A sheet that has been renamed is known by its headings, unless another has them too.
    """
    named, found = {sheet.name: sheet for sheet in sheets}, {}
    others = [sheet for sheet in sheets if sheet.name not in (*_MARKS, layout.MAIN_SHEET)]
    for part in _MARKS:
        like = [named[part]] if part in named else [s for s in others if heading_row(s, part) is not None]
        if len(like) == 1:
            found[part] = like[0]
            others = [sheet for sheet in others if sheet is not like[0]]
    settings, listed = found.get(layout.SETTINGS_SHEET), found.get(layout.SECTIONS_SHEET)
    if settings is None or heading_row(settings, layout.SETTINGS_SHEET) is None:
        return {}
    further = {cell_text(cell) for row in (listed.rows if listed else ()) for cell in row}
    left = [sheet for sheet in others if sheet.name not in further]
    if main := named.get(layout.MAIN_SHEET, left[0] if len(left) == 1 else None):
        found[layout.MAIN_SHEET] = main
    return found
