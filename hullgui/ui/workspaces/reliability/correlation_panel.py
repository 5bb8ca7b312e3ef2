"""Correlations between pairs of variables."""

from __future__ import annotations

import itertools
from collections.abc import Sequence

from PySide6.QtWidgets import QWidget

from hullgui.model.studies import Study
from hullgui.runtime.typed_numbers import parse_number
from hullgui.ui.widgets.fields import button
from hullgui.ui.widgets.layouts import column, row
from hullgui.ui.widgets.text import Banner, Label
from hullgui.ui.workspaces.reliability.entry_table import EntryColumn, EntryTable, typed
from hullgui.ui.workspaces.reliability.life_loads import with_item
from hullgui.ui.workspaces.reliability.open_study import OpenStudy

_HEADINGS = [
    EntryColumn("first", "Variable", "One of the pair."),
    EntryColumn("second", "With", "The other of the pair."),
    EntryColumn("pearson", "Correlation", "Pearson's coefficient, between -1 and 1."),
]


class CorrelationPanel(QWidget):
    def __init__(self, open_study: OpenStudy, banner: Banner) -> None:
        super().__init__()
        self._open_study = open_study
        self._names: Sequence[str] = ()
        self.table = EntryTable(
            _HEADINGS, self._store, banner, "Add a correlation if two variables rise together."
        )
        self.add = button("Add correlation", "Two variables that tend to be high together.", self._add)
        self.remove = button("Remove", "Remove the selected correlation.", self._remove)
        self._others = Label(role="muted", wrap=True)
        self.setLayout(column((self.table, 1), row(self.add, self.remove, (self._others, 1))))

    def display(self, study: Study, names: Sequence[str]) -> None:
        """`names` are those of the random variables."""
        self._names, fault = names, self._open_study.fault
        self.table.choices = {"first": names, "second": names}
        faulty = []
        if fault is not None and fault.place.startswith("correlations"):
            named = set(fault.cause.replace(",", " ").split()) if fault.place == "correlations" else set()
            faulty = [
                index
                for index, pair in enumerate(study.correlations)
                if fault.place == f"correlations[{index}]" or named.issuperset(pair[:2])
            ]
        self.table.display(
            [[first, second, typed(pearson)] for first, second, pearson in study.correlations], faulty
        )
        self.add.setEnabled(self._free_pair(study) is not None)
        self.remove.setEnabled(bool(study.correlations))
        estimated = study.kind == "voyage"
        self._others.setText("The run estimates the rest." if estimated else "All others are independent.")

    def _free_pair(self, study: Study) -> tuple[str, str] | None:
        taken = {frozenset(pair[:2]) for pair in study.correlations}
        return next(
            (pair for pair in itertools.combinations(self._names, 2) if frozenset(pair) not in taken), None
        )

    def _store(self, index: int, key: str, text: str) -> str:
        def changed(study: Study) -> Study:
            pair = list(study.correlations[index])
            pair[self.table.keys.index(key)] = parse_number(text) if key == "pearson" else text
            return study.replace(
                correlations=[pair if i == index else old for i, old in enumerate(study.correlations)]
            )

        return self._open_study.edit(changed)

    def _add(self) -> None:
        study = self._open_study.study
        if study is not None and (pair := self._free_pair(study)) is not None:
            self._open_study.set(correlations=(*study.correlations, (*pair, 0.0)))
            self.table.setCurrentCell(len(study.correlations), 2)
            self.table.setFocus()

    def _remove(self) -> None:
        index = self.table.currentRow()
        self._open_study.edit(
            lambda study: study.replace(correlations=with_item(study.correlations, index, None))
        )
