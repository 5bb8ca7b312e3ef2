"""A whole ship from the workbook that she was exported to. Its rows are taken as they stand."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from hullgui.files.imported import Choices, Imported
from hullgui.files.scantlings.mapping import proposed_table
from hullgui.files.scantlings.reader import read_scantlings
from hullgui.files.ship import layout
from hullgui.files.ship.rooms import checked_at, room_fields
from hullgui.files.ship.writer import ship_parts
from hullgui.files.tables import account
from hullgui.files.tables.columns import check_columns, table_at
from hullgui.files.tables.headings import WantedColumn
from hullgui.files.tables.rows import is_blank
from hullgui.files.tables.sheet import Sheet, cell_text
from hullgui.files.tables.source import SourceTable, TableRow
from hullgui.model.loading import Compartment, LoadingCondition, Offsets, WeightBlock
from hullgui.model.loads import Loads
from hullgui.model.section import PlacedSection
from hullgui.runtime.errors import InputError


def proposed_section(sheets: Sequence[Sheet], heading_row: int | None = None) -> SourceTable:
    """The table of plates. In a ship's workbook that is the main section's."""
    main = [sheet for sheet in sheets if sheet.name == layout.MAIN_SHEET] if _holds_ship(sheets) else []
    return proposed_table(main or sheets, heading_row)


def read_section_or_ship(
    table: SourceTable, sheets: Sequence[Sheet], choices: Choices, name: str
) -> Imported:
    """The section of `table`, with the whole ship if it is the main section of a ship's workbook."""
    if table.sheet.name != layout.MAIN_SHEET or not _holds_ship(sheets):
        return read_scantlings(table, sheets, choices, name)
    return _ShipReader(read_scantlings(table, [table.sheet], choices, name), sheets, choices).ship()


def _holds_ship(sheets: Sequence[Sheet]) -> bool:
    mark = layout.SETTING_COLUMNS[0].heading
    return any(sheet.name == layout.SETTINGS_SHEET and sheet.cell(0, 0) == mark for sheet in sheets)


class _ShipReader:
    def __init__(self, main: Imported, sheets: Sequence[Sheet], choices: Choices) -> None:
        self._project, self._choices = main.project, choices
        self._sheets = {sheet.name: sheet for sheet in sheets}
        self._unread = self._sheets.keys() - {layout.MAIN_SHEET}
        self._notes, self._skipped, self._doubts = list(main.notes), list(main.skipped), list(main.doubts)

    def ship(self) -> Imported:
        sections = [self._section(row) for row in self._rows(layout.SECTIONS_SHEET, layout.SECTION_COLUMNS)]
        loads = self._loads()
        project = self._project.replace(sections=sections, loads=None if loads == Loads() else loads)
        if parts := ship_parts(project):
            self._notes.insert(
                0, f"The workbook holds a whole ship. A new project has {', '.join(parts)} too."
            )
        self._skipped += [f'Sheet "{name}": no part of a ship' for name in sorted(self._unread)]
        return Imported(project, tuple(self._notes), tuple(dict.fromkeys(self._skipped)), tuple(self._doubts))

    def _take(self, name: str) -> Sheet | None:
        self._unread.discard(name)
        return self._sheets.get(name)

    def _rows(self, name: str, columns: Sequence[WantedColumn]) -> list[TableRow]:
        if (sheet := self._take(name)) is None:
            self._doubts.append(f'The workbook has no sheet "{name}", so the ship has none.')
            self._notes.append(self._doubts[-1])
            return []
        table = table_at(sheet, 0, columns)
        check_columns(table)
        self._notes += account.table_notes(table)
        self._skipped += account.skipped_parts(table)
        return list(table.records())

    def _section(self, row: TableRow) -> PlacedSection:
        place = {"name": row.text("name"), "x_m": (row.number("aft"), row.number("fore"))}
        if not row.has("sheet"):
            self._notes.append(f'The section "{place["name"]}" names no sheet, so it has no plates.')
            main = self._project.structure.section
            drawing = main.replace(plates=(), hard_corners=(), lumped_corners=())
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
        fillings = self._fillings({room.name for room in rooms})
        weights: dict[str, list[WeightBlock]] = {name: [] for name in ("", *fillings)}
        for row in self._rows(layout.WEIGHTS_SHEET, layout.WEIGHT_COLUMNS):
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

    def _fillings(self, tanks: set[str]) -> dict[str, list[tuple[str, float]]]:
        if (sheet := self._take(layout.CONDITIONS_SHEET)) is None:
            return {}
        fillings: dict[str, list[tuple[str, float]]] = {}
        for column in range(1, _width(sheet)):
            heading = cell_text(sheet.cell(0, column))
            name = heading.removesuffix(layout.PERCENT_SUFFIX)
            if name == heading or name in fillings:
                cause = f'must be a name that no other condition has, followed by "{layout.PERCENT_SUFFIX}"'
                raise InputError(cause, sheet.place(0, column))
            fillings[name] = []
            for row in (row for row in range(1, len(sheet.rows)) if sheet.cell(row, column) != ""):
                if (tank := cell_text(sheet.cell(row, 0))) not in tanks:
                    raise InputError(f'no compartment is named "{tank[:60]}"', sheet.place(row, 0))
                if not 0 <= (filling := _number(sheet, row, column, "%")) <= 100:
                    raise InputError("must be from 0 to 100 %", sheet.place(row, column))
                fillings[name].append((tank, filling))
        return fillings

    def _offsets(self) -> Offsets | None:
        if (sheet := self._take(layout.OFFSETS_SHEET)) is None:
            return None
        columns = range(1, _width(sheet))
        rows = [row for row in range(1, len(sheet.rows)) if not is_blank(sheet.rows[row])]
        grid: dict[str, Any] = {
            "stations_m": [_number(sheet, row, 0) for row in rows],
            "waterlines_m": [_number(sheet, 0, column) for column in columns],
            "half_breadths_m": [[_number(sheet, row, column) for column in columns] for row in rows],
        }
        try:
            return Offsets.checked(grid)
        except InputError as error:
            raise InputError(str(error), f'sheet "{sheet.name}"') from None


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
