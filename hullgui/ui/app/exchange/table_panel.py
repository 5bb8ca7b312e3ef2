"""A table as the file has it, with a choice of meaning and unit above each column."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import partial

from PySide6.QtWidgets import QAbstractItemView, QTableWidget, QTableWidgetItem, QWidget

from hullgui.files.scantlings.layout import COLUMNS
from hullgui.files.scantlings.mapping import proposed_table, with_column
from hullgui.files.scantlings.reader import read_scantlings
from hullgui.files.sheet import Sheet, cell_text, column_letters
from hullgui.files.table_columns import SourceTable
from hullgui.files.units import conversion
from hullgui.ui.app.exchange.dialog import Reader, SourcePanel
from hullgui.ui.app.theme import theme
from hullgui.ui.widgets.fields import ChoiceField, NumberField
from hullgui.ui.widgets.layouts import column
from hullgui.ui.widgets.text import Label, tooltip

_CHOOSER_ROWS = 2
_MOST_ROWS = 300
_MOST_COLUMNS = 80
_UNITS = ("m", "cm", "mm", "ft", "in", "MPa", "GPa", "ksi", "deg", "rad", "m²", "cm²", "mm²")
_ENDS = {"y1": "y1, start across", "z1": "z1, start up", "y2": "y2, end across", "z2": "z2, end up"}
_MEANINGS = [("Not used", None), *((_ENDS.get(c.key, c.key.replace("_", " ")), c.key) for c in COLUMNS)]


class TablePanel(SourcePanel):
    def __init__(self, sheets: Sequence[Sheet], table: SourceTable) -> None:
        super().__init__()
        self._sheets, self.table = sheets, table
        self.meanings: list[ChoiceField] = []
        self.units: list[ChoiceField] = []
        self.sheet = ChoiceField(
            "The sheet that holds the plates.", [(s.name, i) for i, s in enumerate(sheets)]
        )
        self.sheet.set_value(next(index for index, sheet in enumerate(sheets) if sheet is table.sheet))
        self.sheet.edited.connect(self._choose_sheet)
        tip = "The row that holds the column headings; 0 if there is none."
        self.heading_row = NumberField("", tip, low=0, whole=True)
        self.heading_row.edited.connect(self._choose_heading)
        self.grid = QTableWidget()
        self.grid.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        self.grid.setTabKeyNavigation(False)
        self.grid.setWordWrap(False)
        self.grid.setAccessibleName("The file's cells")
        self._hint = Label(role="muted", wrap=True)
        self.setLayout(column(self._hint, (self.grid, 1)))
        self._fill()

    def options(self) -> list[tuple[str, QWidget]]:
        sheet: list[tuple[str, QWidget]] = [("Sheet", self.sheet)] if len(self._sheets) > 1 else []
        return [*sheet, ("Heading row", self.heading_row)]

    def reader(self) -> Reader:
        return partial(read_scantlings, self.table, self._sheets)

    def point_out(self, message: str) -> None:
        found = re.match(r'(?:sheet "(.*?)", )?row (\d+), column ([A-Z]+) ', message)
        letters = [column_letters(index) for index in range(self.grid.columnCount())]
        if found and (found[1] or "") == self.table.sheet.name and found[3] in letters:
            self.grid.setCurrentCell(int(found[2]) - 1 + _CHOOSER_ROWS, letters.index(found[3]))

    def _choose_sheet(self, index: int) -> None:
        self._start_from(proposed_table([self._sheets[index]]))

    def _choose_heading(self, number: int) -> None:
        self._start_from(proposed_table([self.table.sheet], min(number, len(self.table.sheet.rows)) - 1))

    def _start_from(self, table: SourceTable) -> None:
        self.table = table
        self._fill()
        self.changed.emit()

    def _choose(self, index: int, is_unit: bool, value: str | None) -> None:
        key, unit = (self.meanings[index].value(), value) if is_unit else (value, None)
        self.table = with_column(self.table, index, key, unit)
        self._show_mapping()
        self.changed.emit()

    def _fill(self) -> None:
        all_rows, grid = self.table.sheet.rows, self.grid
        rows = all_rows[:_MOST_ROWS]
        width = min(max(map(len, rows)), _MOST_COLUMNS)
        hint = "Say what each column holds. A plate needs its two ends (y1, z1, y2, z2) and its thickness."
        self._hint.setText(
            hint + (f" The first {_MOST_ROWS} rows are shown." if len(all_rows) > len(rows) else "")
        )
        self.heading_row.set_value(self.table.heading_row + 1)
        grid.setRowCount(0)
        grid.setRowCount(len(rows) + _CHOOSER_ROWS)
        grid.setColumnCount(width)
        grid.setHorizontalHeaderLabels([column_letters(index) for index in range(width)])
        grid.setVerticalHeaderLabels(["Holds", "Unit", *(str(number + 1) for number in range(len(rows)))])
        grid.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)
        for number, cells in enumerate(rows):
            for index, cell in enumerate(cells[:width]):
                if cell != "":
                    grid.setItem(number + _CHOOSER_ROWS, index, self._item(cell_text(cell), number))
        self.meanings = [self._chooser(index, is_unit=False) for index in range(width)]
        self.units = [self._chooser(index, is_unit=True) for index in range(width)]
        self._show_mapping()
        digit = self.fontMetrics().horizontalAdvance("0")
        for index in range(width):
            grid.setColumnWidth(index, min(max(grid.sizeHintForColumn(index), 18 * digit), 26 * digit))

    def _item(self, text: str, number: int) -> QTableWidgetItem:
        item, font = QTableWidgetItem(text[:200]), self.font()
        item.setToolTip(tooltip(text[:500]))
        font.setBold(number == self.table.heading_row)
        item.setFont(font)
        if number < self.table.heading_row:
            item.setForeground(theme.colour("muted"))
        return item

    def _chooser(self, index: int, is_unit: bool) -> ChoiceField:
        letter = column_letters(index)
        tip = f"The unit of the numbers in column {letter}." if is_unit else f"What column {letter} holds."
        chooser = ChoiceField(tip, [] if is_unit else _MEANINGS)
        chooser.setAccessibleName(tip)
        chooser.edited.connect(partial(self._choose, index, is_unit))
        self.grid.setCellWidget(int(is_unit), index, chooser)
        self.grid.setRowHeight(int(is_unit), chooser.sizeHint().height())
        return chooser

    def _show_mapping(self) -> None:
        keys = {source.index: key for key, source in self.table.sources.items()}
        for index, (meaning, unit) in enumerate(zip(self.meanings, self.units, strict=True)):
            key = keys.get(index)
            wanted, named = (self.table.columns[key].unit, self.table.sources[key].unit) if key else ("", "")
            offered = [each for each in _UNITS if wanted and conversion(each, wanted)] + ["%"] * (
                key == "corrosion"
            )
            offered += [named] if named and named not in offered else []
            unstated = "Automatic" if key in _ENDS else wanted and f"{wanted}, assumed"
            meaning.set_value(key)
            unit.set_choices([(unstated, ""), *((each, each) for each in offered)])
            unit.set_value(named)
            unit.setEnabled(bool(offered))
