"""Section properties, intact beside damaged."""

from __future__ import annotations

from hullgui.presentation.strength.snapshot import Snapshot
from hullgui.presentation.strength.tables import property_rows
from hullgui.ui.widgets.result_table import ResultTable


class PropertiesTable(ResultTable):
    """The live section's properties, with a column for each condition."""

    def display(self, snapshot: Snapshot | None) -> None:
        if snapshot is None:
            self.set_rows([])
            return
        conditions = {"Intact": snapshot.intact, "Damaged": snapshot.damaged, "Baseline": snapshot.baseline}
        found = {name: each.girder.properties for name, each in conditions.items() if each}
        self.set_headings(["", *found])
        self.set_rows(property_rows(list(found.values()), snapshot.moment_unit))
