"""A whole ship from the workbook that she was exported to. Its rows are taken as they stand."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from hullgui.files.imported import Choices, Imported
from hullgui.files.loads import weight_columns
from hullgui.files.loads.totals import sum_label
from hullgui.files.scantlings.mapping import proposed_table
from hullgui.files.scantlings.reader import read_scantlings
from hullgui.files.ship import layout
from hullgui.files.ship.parts import heading_row, sheets_by_part
from hullgui.files.ship.rooms import checked_at, room_fields
from hullgui.files.ship.writer import ship_parts
from hullgui.files.tables import account
from hullgui.files.tables.columns import check_columns, table_at
from hullgui.files.tables.headings import WantedColumn, match_heading, unit_in
from hullgui.files.tables.rows import is_blank, is_total, number_count, quoted, split_quantity
from hullgui.files.tables.sheet import Cell, Sheet, cell_text
from hullgui.files.tables.source import SourceTable, TableRow
from hullgui.model.loading import Compartment, LoadingCondition, Offsets, WeightBlock
from hullgui.model.loads import Loads
from hullgui.model.section import PlacedSection
from hullgui.runtime.errors import InputError
from hullgui.runtime.words import capitalised

_TOTAL_TOLERANCE = 0.002


def proposed_section(sheets: Sequence[Sheet], heading: int | None = None) -> SourceTable:
    """The table of plates. In a ship's workbook that is the main section's."""
    main = sheets_by_part(sheets).get(layout.MAIN_SHEET)
    return proposed_table([main] if main else sheets, heading)


def read_section_or_ship(
    table: SourceTable, sheets: Sequence[Sheet], choices: Choices, name: str
) -> Imported:
    """The section of `table`, with the whole ship if it is the main section of a ship's workbook."""
    parts = sheets_by_part(sheets)
    main = parts.get(layout.MAIN_SHEET)
    if main and main.name == table.sheet.name:
        return _ShipReader(read_scantlings(table, [table.sheet], choices, name), sheets, choices).ship()
    alone = read_scantlings(table, sheets, choices, name)
    if main or not parts:
        return alone
    doubt = (
        f'The workbook holds a whole ship, but only the sheet "{table.sheet.name}" is read. '
        f'Name the sheet of her main section "{layout.MAIN_SHEET}".'
    )
    return replace(alone, notes=(doubt, *alone.notes), doubts=(doubt, *alone.doubts))


class _ShipReader:
    def __init__(self, main: Imported, sheets: Sequence[Sheet], choices: Choices) -> None:
        self._project, self._choices = main.project, choices
        self._sheets = {sheet.name: sheet for sheet in sheets}
        self._parts = sheets_by_part(sheets)
        self._unread = self._sheets.keys() - {sheet.name for sheet in self._parts.values()}
        self._notes, self._skipped, self._doubts = list(main.notes), list(main.skipped), list(main.doubts)

    def ship(self) -> Imported:
        sections = [self._section(row) for row in self._rows(layout.SECTIONS_SHEET, layout.SECTION_COLUMNS)]
        loads = self._loads()
        project = self._project.replace(sections=sections, loads=None if loads == Loads() else loads)
        renamed = ((part, sheet.name) for part, sheet in self._parts.items() if part != sheet.name)
        self._notes += [f'The sheet "{name}" is read as "{part}".' for part, name in renamed]
        if parts := ship_parts(project):
            self._notes.insert(
                0, f"The workbook holds a whole ship. A new project has {', '.join(parts)} too."
            )
        self._skipped += [f'Sheet "{name}": no part of a ship' for name in sorted(self._unread)]
        return Imported(project, tuple(self._notes), tuple(dict.fromkeys(self._skipped)), tuple(self._doubts))

    def _take(self, name: str) -> Sheet | None:
        self._unread.discard(name)
        return self._sheets.get(name)

    def _doubt(self, text: str) -> None:
        self._doubts.append(text)
        self._notes.append(text)

    def _part(self, part: str) -> Sheet | None:
        if part not in self._parts:
            self._doubt(f'The workbook shows no sheet "{part}", so the ship has none.')
        return self._parts.get(part)

    def _top(self, sheet: Sheet, part: str) -> int:
        """The heading row of a grid. What stands above it is skipped."""
        top = heading_row(sheet, part) or 0
        self._skipped += [
            f"{capitalised(sheet.place(index))}: {quoted(row)}, above the heading"
            for index, row in enumerate(sheet.rows[:top])
            if not is_blank(row)
        ]
        return top

    def _rows(self, part: str, columns: Sequence[WantedColumn]) -> list[TableRow]:
        if (sheet := self._part(part)) is None:
            return []
        table = table_at(sheet, heading_row(sheet, part) or 0, columns)
        check_columns(table)
        _check_added_columns(table, part)
        self._notes += account.table_notes(table)
        self._skipped += account.skipped_parts(table)
        return list(table.records())

    def _section(self, row: TableRow) -> PlacedSection:
        place = {"name": row.text("name"), "x_m": (row.number("aft"), row.number("fore"))}
        if not row.has("sheet"):
            self._notes.append(f'The section "{place["name"]}" names no sheet, so it has no plates.')
            main = self._project.structure.section
            drawing = main.replace(plates=(), hard_corners=(), lumped_corners=(), spaces=())
        elif sheet := self._take(row.text("sheet")):
            further = read_scantlings(proposed_table([sheet]), [sheet], self._choices, "")
            self._adopt(further, sheet.name)
            drawing = further.project.structure.section
        else:
            raise row.error("sheet", f'the workbook shows no sheet "{row.text("sheet")[:60]}"')
        return checked_at(row, PlacedSection, dict(drawing) | place)

    def _adopt(self, further: Imported, sheet: str) -> None:
        """All sections share the steels, profiles and curves."""
        for key in ("materials", "profiles", "curves"):
            known = dict(getattr(self._project, key))
            for name, entry in getattr(further.project, key).items():
                if known.setdefault(name, entry) != entry:
                    cause = f'"{name}" differs from that of another sheet; change it on all, or rename it'
                    raise InputError(cause, f'sheet "{sheet}"')
            self._project = self._project.replace(**{key: known})
        self._notes += [f'Sheet "{sheet}": {note}' for note in further.notes]
        self._doubts += [f'Sheet "{sheet}": {doubt}' for doubt in further.doubts]
        self._skipped += further.skipped
        if further.project.ship:
            self._skipped.append(f'Sheet "{sheet}": its particulars, since those of the main section hold')

    def _loads(self) -> Loads:
        rooms = [
            checked_at(row, Compartment, {"name": row.text("name"), "x_m": _ends(row), **room_fields(row)})
            for row in self._rows(layout.COMPARTMENTS_SHEET, layout.COMPARTMENT_COLUMNS)
        ]
        fillings = self._fillings({room.name: room for room in rooms})
        weights: dict[str, list[WeightBlock]] = {name: [] for name in ("", *fillings)}
        for row in self._weight_rows():
            if row.text("condition") not in weights:
                raise row.error("condition", f'heads no column of the sheet "{layout.CONDITIONS_SHEET}"')
            weights[row.text("condition")].append(_weight(row))
        conditions = [
            LoadingCondition.checked(name=name, weights=weights[name] if name else (), fillings_percent=pairs)
            for name, pairs in fillings.items()
        ]
        loads = Loads.checked(
            offsets=self._offsets(), weights=weights[""], compartments=rooms, conditions=conditions
        )
        for row in self._rows(layout.SETTINGS_SHEET, layout.SETTING_COLUMNS):
            if (key := layout.SETTINGS.get(row.text("ship_setting"))) is None:
                raise row.error("ship_setting", f"must be one of: {'; '.join(layout.SETTINGS)}")
            if row.text("value"):
                value = row.text("value") if key == "condition" else row.number("value")
                loads = checked_at(row, Loads, dict(loads) | {key: value})
        return loads

    def _weight_rows(self) -> list[TableRow]:
        """Without a total that has been added under them."""
        rows: list[TableRow] = []
        for row in self._rows(layout.WEIGHTS_SHEET, layout.WEIGHT_COLUMNS):
            above = sum(each.number("mass") for each in rows) if sum_label(row) else 0.0
            if len(rows) > 1 and above and math.isclose(row.number("mass"), above, rel_tol=_TOTAL_TOLERANCE):
                self._skipped.append(account.skipped_row(row, "the total of the rows above"))
                continue
            if is_total(row.text("name")):
                self._doubt(f'"{row.text("name")}" is counted as a weight. Delete it if it is a total.')
            rows.append(row)
        return rows

    def _fillings(self, rooms: dict[str, Compartment]) -> dict[str, list[tuple[str, float]]]:
        if (sheet := self._part(layout.CONDITIONS_SHEET)) is None:
            return {}
        fillings: dict[str, list[tuple[str, float]]] = {}
        top = self._top(sheet, layout.CONDITIONS_SHEET)
        for column in range(1, _width(sheet)):
            heading = cell_text(sheet.cell(top, column))
            name = heading.removesuffix(layout.PERCENT_SUFFIX)
            rows = [row for row in range(top + 1, len(sheet.rows)) if sheet.cell(row, column) != ""]
            if name == heading and not _holds_numbers([sheet.cell(row, column) for row in rows]):
                if heading or rows:
                    place = capitalised(sheet.place(top, column))
                    self._skipped.append(f"{place}: {quoted([heading])}, a column without fillings")
                continue
            if name == heading or name in fillings:
                cause = f'must be a name that no other condition has, followed by "{layout.PERCENT_SUFFIX}"'
                raise InputError(cause, sheet.place(top, column))
            fillings[name] = _filled_tanks(sheet, rows, column, rooms)
            if tank := next((tank for tank, filling in fillings[name] if 0 < filling <= 1), None):
                self._doubt(
                    f'In "{name}", "{tank}" is filled to 1 % or less. Write a full tank as 100, not 1.'
                )
        return fillings

    def _offsets(self) -> Offsets | None:
        part = layout.OFFSETS_SHEET
        is_expected = part in self._parts or part in self._parts[layout.MAIN_SHEET].hidden_sheets
        if not is_expected or (sheet := self._part(part)) is None:
            return None
        columns, top = range(1, _width(sheet)), self._top(sheet, part)
        if unit_in(cell_text(sheet.cell(top, 0))) not in ("", "m"):
            raise InputError("the offsets of a ship's workbook must be in metres", sheet.place(top, 0))
        rows = [row for row in range(top + 1, len(sheet.rows)) if not is_blank(sheet.rows[row])]
        grid: dict[str, Any] = {
            "stations_m": [_number(sheet, row, 0) for row in rows],
            "waterlines_m": [_number(sheet, top, column) for column in columns],
            "half_breadths_m": [[_number(sheet, row, column) for column in columns] for row in rows],
        }
        try:
            return Offsets.checked(grid)
        except InputError as error:
            raise InputError(str(error), f'sheet "{sheet.name}"') from None


def _check_added_columns(table: SourceTable, part: str) -> None:
    """Refuse a column of numbers that would change her loading if it were read."""
    for index in account.unread_columns(table):
        heading = table.heading(index)
        if not _holds_numbers(table.cells_under(index)):
            continue
        if part == layout.WEIGHTS_SHEET and match_heading(heading, weight_columns.COLUMNS).key:
            cause = "is not read in a ship's workbook; delete it, or import this sheet as a table of weights"
            raise InputError(cause, table.column_place(index))
        if part == layout.COMPARTMENTS_SHEET and unit_in(heading) in ("%", "t"):
            cause = f'is not read here; give fillings in per cent on the sheet "{layout.CONDITIONS_SHEET}"'
            raise InputError(cause, table.column_place(index))


def _filled_tanks(
    sheet: Sheet, rows: Sequence[int], column: int, rooms: dict[str, Compartment]
) -> list[tuple[str, float]]:
    filled: dict[str, float] = {}
    for row in rows:
        if (tank := cell_text(sheet.cell(row, 0))) not in rooms:
            raise InputError(f'no compartment is named "{tank[:60]}"', sheet.place(row, 0))
        if tank in filled:
            raise InputError(f'"{tank}" stands in an earlier row too', sheet.place(row, 0))
        if not 0 <= (filling := _number(sheet, row, column, "%")) <= 100:
            raise InputError("must be from 0 to 100 %", sheet.place(row, column))
        if filling and not rooms[tank].density_t_m3:
            cause = f'"{tank}" has no density; give it one on the sheet "{layout.COMPARTMENTS_SHEET}"'
            raise InputError(cause, sheet.place(row, column))
        filled[tank] = filling
    return list(filled.items())


def _holds_numbers(cells: Sequence[Cell]) -> bool:
    return number_count([split_quantity(cell)[0] for cell in cells]) > 0


def _width(sheet: Sheet) -> int:
    return max((i + 1 for row in sheet.rows for i, cell in enumerate(row) if cell != ""), default=0)


def _number(sheet: Sheet, row: int, column: int, unit: str = "") -> float:
    cell = sheet.cell(row, column)
    try:
        return sheet.number(cell.removesuffix(unit).strip() if isinstance(cell, str) else cell)
    except InputError as error:
        raise InputError(error.cause, sheet.place(row, column)) from None


def _ends(row: TableRow) -> tuple[float, float]:
    return row.number("aft"), row.number("fore")


def _weight(row: TableRow) -> WeightBlock:
    given = {f"{key}_m": row.number(key) for key in ("y", "z", "roll_radius") if row.has(key)}
    ends = dict(zip(("aft_m", "fore_m"), _ends(row), strict=True))
    return checked_at(
        row, WeightBlock, {"name": row.text("name"), "mass_t": row.number("mass"), **ends, **given}
    )
