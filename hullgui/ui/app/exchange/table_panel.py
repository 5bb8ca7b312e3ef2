"""A scantling table in the preview of an import."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

from PySide6.QtWidgets import QWidget

from hullgui.files.scantlings.mapping import likeness, proposed_table
from hullgui.files.ship.reader import read_section_or_ship
from hullgui.files.tables.sheet import Sheet
from hullgui.files.tables.source import SourceTable
from hullgui.ui.app.exchange.column_mapper import ColumnMapper, MapperWording
from hullgui.ui.app.exchange.dialog import Reader, SourcePanel
from hullgui.ui.widgets.layouts import column

_WORDING = MapperWording(
    "A plate needs its two ends (y1, z1, y2, z2) and its thickness.",
    {"y1": "y1, start across", "z1": "z1, start up", "y2": "y2, end across", "z2": "z2, end up"},
    automatic=("y1", "z1", "y2", "z2"),
)


class TablePanel(SourcePanel):
    """Shows a scantling table, and lets the user say what its columns hold."""

    def __init__(self, sheets: Sequence[Sheet], table: SourceTable) -> None:
        super().__init__()
        self._sheets = sheets
        self.mapper = ColumnMapper(sheets, table, proposed_table, likeness, _WORDING)
        self.mapper.changed.connect(self.changed)
        self.setLayout(column(self.mapper))

    def options(self) -> list[tuple[str, QWidget]]:
        return self.mapper.options()

    def reader(self) -> Reader:
        return partial(read_section_or_ship, self.mapper.answered_table(), self._sheets)

    def point_out(self, message: str) -> None:
        self.mapper.point_out(message)
