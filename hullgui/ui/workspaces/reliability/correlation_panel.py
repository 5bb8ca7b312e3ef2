"""Correlations between pairs of variables."""

from __future__ import annotations

import itertools
from collections.abc import Sequence

from PySide6.QtWidgets import QWidget

from hullgui.editing.listings.listing import Column
from hullgui.model.studies import Study
from hullgui.model.variables import Correlation
from hullgui.runtime.errors import InputError
from hullgui.ui.widgets.fields import button
from hullgui.ui.widgets.layouts import column, row
from hullgui.ui.widgets.table.list_table import ListTable
from hullgui.ui.widgets.text import Banner, Label
from hullgui.ui.workspaces.reliability.open_study import OpenStudy
from hullgui.ui.workspaces.reliability.study_lists import list_editor, refusal_in

_COLUMNS = (
    Column("0", "Variable", "One of the pair.", "choice"),
    Column("1", "With", "The other of the pair.", "choice"),
    Column("2", "Correlation", "Pearson's coefficient, between -1 and 1."),
)


class CorrelationPanel(QWidget):
    """Edits the study's correlations, and marks those that are at fault."""

    def __init__(self, open_study: OpenStudy, banner: Banner) -> None:
        super().__init__()
        self._open_study = open_study
        self._names: Sequence[str] = ()
        edit = list_editor(open_study, "correlations")
        self.table = ListTable("Correlations", _COLUMNS, edit, refusal_in(banner), self._new)
        self.table.when_empty = "Add a correlation if two variables rise together."
        self.add = button("Add correlation", "Two variables that tend to be high together.", self._add)
        self.remove = button("Remove", "Remove the selected correlations.", self.table.remove_rows)
        self._others = Label(role="muted", wrap=True)
        self.setLayout(column((self.table, 1), row(self.add, self.remove, (self._others, 1))))

    def display(self, study: Study, names: Sequence[str]) -> None:
        """`names` are those of the random variables."""
        self._names, fault = names, self._open_study.fault
        self.table.offer("0", names)
        self.table.offer("1", names)
        faulty = []
        if fault is not None and fault.place.startswith("correlations"):
            named = set(fault.cause.replace(",", " ").split()) if fault.place == "correlations" else set()
            faulty = [
                index
                for index, pair in enumerate(study.correlations)
                if fault.place == f"correlations[{index}]" or named.issuperset(pair[:2])
            ]
        self.table.display(study.correlations, faulty)
        self.add.setEnabled(self._free_pair(study.correlations) is not None)
        self.remove.setEnabled(bool(study.correlations))
        estimated = study.kind == "voyage"
        self._others.setText("The run estimates the rest." if estimated else "All others are independent.")

    def _free_pair(self, correlations: Sequence[Correlation]) -> tuple[str, str] | None:
        taken = {frozenset(pair[:2]) for pair in correlations}
        return next(
            (pair for pair in itertools.combinations(self._names, 2) if frozenset(pair) not in taken), None
        )

    def _new(self, correlations: Sequence[Correlation]) -> Correlation:
        if (pair := self._free_pair(correlations)) is None:
            raise InputError("no pair of random variables is left to correlate")
        return (*pair, 0.0)

    def _add(self) -> None:
        self.table.add()
        self.table.go_to(len(self.table.table.records) - 1, "2")
        self.table.setFocus()
