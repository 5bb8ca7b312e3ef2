"""A table as the file has it, with a choice of meaning and unit above each column."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from functools import partial
from typing import NamedTuple

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QAbstractItemView, QTableWidget, QTableWidgetItem, QWidget

from hullgui.files.tables.account import Likeness, doubtful_columns
from hullgui.files.tables.mapping import GRID, Proposer, with_answers, with_column
from hullgui.files.tables.questions import QUESTIONS
from hullgui.files.tables.sheet import Sheet, cell_text, column_letters
from hullgui.files.tables.source import SourceTable
from hullgui.files.units import conversion
from hullgui.ui.app.exchange.question_fields import question_field
from hullgui.ui.app.theme import theme
from hullgui.ui.widgets.fields import ChoiceField, NumberField
from hullgui.ui.widgets.layouts import column
from hullgui.ui.widgets.text import Label, tooltip

_CHOOSER_ROWS = 2
_MOST_ROWS = 300
_MOST_COLUMNS = 80
_UNITS = (
    *("m", "cm", "mm", "ft", "in", "MPa", "GPa", "ksi", "deg", "rad", "m²", "cm²", "mm²"),
    *("t", "kg", "kN", "long tons", "t·m", "kN·m", "s"),
)
_OWN_UNITS = {
    "density": ("t/m³", "kg/m³"),
    "corrosion": ("mm", "%"),
    "speed": ("kn", "m/s"),
    "frequency": ("rad/s", "Hz"),
}
_ASKED = "?"


class MapperWording(NamedTuple):
    """What one kind of table is called in the window."""

    needs: str
    """A sentence on the columns that it must have."""
    labels: Mapping[str, str]
    """For the columns whose key is not plain enough, and for `GRID` if the table may be one."""
    automatic: tuple[str, ...] = ()
    """The columns whose unit is found from their numbers."""


class ColumnMapper(QWidget):
    """Shows a sheet's cells, and lets the user give each column a meaning and a unit."""

    changed = Signal()

    def __init__(
        self,
        sheets: Sequence[Sheet],
        table: SourceTable,
        propose: Proposer,
        likeness: Likeness,
        wording: MapperWording,
    ) -> None:
        super().__init__()
        self._sheets, self.table = sheets, table
        self._propose, self._likeness, self._wording = propose, likeness, wording
        self.meanings: list[ChoiceField] = []
        self.units: list[ChoiceField] = []
        self.sheet = ChoiceField(
            "The sheet that holds the table.", [(s.name, i) for i, s in enumerate(sheets)]
        )
        self.sheet.set_value(next(index for index, sheet in enumerate(sheets) if sheet is table.sheet))
        self.sheet.edited.connect(self._choose_sheet)
        tip = "The row that holds the column headings; 0 if there is none."
        self.heading_row = NumberField("", tip, low=0, whole=True)
        self.heading_row.edited.connect(self._choose_heading)
        self.hidden_rows = question_field("hidden_rows")
        self.hidden_rows.set_value(table.answers.get("hidden_rows"))
        self.hidden_rows.edited.connect(self.changed)
        self.grid = QTableWidget()
        self.grid.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        self.grid.setTabKeyNavigation(False)
        self.grid.setWordWrap(False)
        self.grid.setAccessibleName("The file's cells")
        self._hint = Label(role="muted", wrap=True)
        self.setLayout(column(self._hint, (self.grid, 1)))
        self._fill()

    def options(self) -> list[tuple[str, QWidget]]:
        """The fields that this file needs, for a dialog's form."""
        fields: list[tuple[str, QWidget]] = [("Sheet", self.sheet)] if len(self._sheets) > 1 else []
        if self.table.columns:
            fields.append(("Heading row", self.heading_row))
        if any(sheet.hidden_rows for sheet in self._sheets):
            fields.append((QUESTIONS["hidden_rows"].label, self.hidden_rows))
        return fields

    def answered_table(self) -> SourceTable:
        return with_answers(self.table, {"hidden_rows": self.hidden_rows.value()})

    def point_out(self, message: str) -> None:
        """Bring the cell that a message names into view."""
        found = re.match(r'(?:sheet "(.*?)", )?row (\d+), column ([A-Z]+)\b', message)
        letters = [column_letters(index) for index in range(self.grid.columnCount())]
        if found and (found[1] or "") == self.table.sheet.name and found[3] in letters:
            self.grid.setCurrentCell(int(found[2]) - 1 + _CHOOSER_ROWS, letters.index(found[3]))

    def _choose_sheet(self, index: int) -> None:
        self._start_from(self._propose([self._sheets[index]], None))

    def _choose_heading(self, number: int) -> None:
        self._start_from(self._propose([self.table.sheet], min(number, len(self.table.sheet.rows)) - 1))

    def _start_from(self, table: SourceTable) -> None:
        self.table = table
        self._fill()
        self.changed.emit()

    def _choose(self, index: int, is_unit: bool, value: str | None) -> None:
        key, unit = (self.meanings[index].value(), value) if is_unit else (value, None)
        if value == _ASKED:
            return
        self.table = with_column(self.table, index, key, unit)
        self._show_mapping()
        self.changed.emit()

    def _fill(self) -> None:
        all_rows, grid = self.table.sheet.rows, self.grid
        rows = all_rows[:_MOST_ROWS]
        width = min(max(map(len, rows)), _MOST_COLUMNS)
        hint = (
            f"Say what each column holds. {self._wording.needs}"
            if self.table.columns
            else "A Hydrostar file."
        )
        self._hint.setText(
            hint + (f" The first {_MOST_ROWS} rows are shown." if len(all_rows) > len(rows) else "")
        )
        self.heading_row.set_value(self.table.heading_row + 1)
        grid.setRowCount(0)
        grid.setRowCount(len(rows) + _CHOOSER_ROWS)
        grid.setColumnCount(width)
        grid.setHorizontalHeaderLabels([column_letters(index) for index in range(width)])
        grid.setVerticalHeaderLabels(["Holds", "Unit", *(str(number + 1) for number in range(len(rows)))])
        for number in range(_CHOOSER_ROWS):
            grid.setRowHidden(number, not self.table.columns)
        grid.horizontalHeader().setStretchLastSection(not self.table.columns)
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
        font.setBold(number in self.table.heading_rows)
        font.setItalic(number in self.table.sheet.hidden_rows)
        item.setFont(font)
        if number < self.table.heading_rows.start or number in self.table.sheet.hidden_rows:
            item.setForeground(theme.colour("muted"))
        return item

    def _chooser(self, index: int, is_unit: bool) -> ChoiceField:
        letter = column_letters(index)
        tip = f"The unit of the numbers in column {letter}." if is_unit else f"What column {letter} holds."
        chooser = ChoiceField(tip)
        chooser.setAccessibleName(tip)
        chooser.edited.connect(partial(self._choose, index, is_unit))
        self.grid.setCellWidget(int(is_unit), index, chooser)
        self.grid.setRowHeight(int(is_unit), chooser.sizeHint().height())
        return chooser

    def _show_mapping(self) -> None:
        table, labels = self.table, self._wording.labels
        keys = dict.fromkeys(doubtful_columns(table, self._likeness), _ASKED) | dict.fromkeys(
            table.grid, GRID
        )
        keys |= {source.index: key for key, source in table.sources.items()}
        offered = [*table.columns, *(key for key in labels if key == GRID)]
        meanings = [("Not used", None), *((labels.get(key, key.replace("_", " ")), key) for key in offered)]
        for index, (meaning, unit) in enumerate(zip(self.meanings, self.units, strict=True)):
            key = keys.get(index)
            meaning.set_choices([("Choose…", _ASKED), *meanings] if key == _ASKED else meanings)
            meaning.set_value(key)
            self._show_unit(unit, key or "")

    def _show_unit(self, field: ChoiceField, key: str) -> None:
        source = self.table.sources.get(key)
        wanted, named = (self.table.columns[key].unit, source.unit) if source else ("", "")
        offered = list(_OWN_UNITS.get(key, (each for each in _UNITS if wanted and conversion(each, wanted))))
        offered += [named] if named and named not in offered else []
        unstated = "Automatic" if key in self._wording.automatic else wanted and f"{wanted}, assumed"
        field.set_choices([(unstated, ""), *((each, each) for each in offered)])
        field.set_value(named)
        field.setEnabled(bool(offered))
