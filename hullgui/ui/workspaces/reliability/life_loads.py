"""Loading conditions by headings, with Weibull loads typed, imported or computed."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QWidget

from hullgui.editing.listings.listing import Column
from hullgui.model.studies import HeadingLoads, LifeCondition, StiffenerStudy
from hullgui.runtime.errors import InputError
from hullgui.ui.app.workers import Worker
from hullgui.ui.widgets import dialogs
from hullgui.ui.widgets.fields import button
from hullgui.ui.widgets.layouts import STRETCH, column, row
from hullgui.ui.widgets.table.list_table import ListChange, ListTable
from hullgui.ui.widgets.text import Banner, Label
from hullgui.ui.workspaces.reliability.open_study import OpenStudy
from hullgui.ui.workspaces.reliability.study_lists import refusal_in, store

Conditions = tuple[LifeCondition, ...]

_FILES = "Tables (*.csv *.tsv *.txt *.xlsx *.xls *.ods)"
_MOST_NOTES = 5
_CONDITIONS = (
    Column("name", "Loading condition", "Select one to see its headings below.", "text"),
    Column("share_of_life", "Share of life", "At sea in this condition, from 0 to 1. The rest is in port."),
    Column(
        "static_pressure_kPa", "Static pressure", "The net pressure of sea, cargo and ballast.", unit="kPa"
    ),
    Column(
        "still_water_MNm", "Own still-water moment", "Its mean, if it has one.", unit="MN·m", blank="M_still"
    ),
)
_HEADINGS = (
    Column("heading_deg", "Heading", "Of the waves; 180° is a head sea.", unit="°"),
    Column("pressure_shape", "Pressure shape", "Weibull shape of one wave's pressure."),
    Column("pressure_scale_kPa", "Pressure scale", "Weibull scale of one wave's pressure.", unit="kPa"),
    Column("moment_shape", "Moment shape", "Weibull shape of one wave's vertical moment."),
    Column("moment_scale_MNm", "Moment scale", "Weibull scale of one wave's vertical moment.", unit="MN·m"),
    Column("moment_factor", "Factor C", "Multiplies the wave moment."),
    Column("weight", "Weight", "Time at this heading, relative to the others."),
)


def _with_headings(conditions: Conditions, index: int, headings: Sequence[HeadingLoads]) -> Conditions:
    if not headings:
        raise InputError("a condition needs a heading")
    return (*conditions[:index], conditions[index].replace(headings=headings), *conditions[index + 1 :])


class LifeLoads(QWidget):
    """Edits the loading conditions of a stiffener's life, and the wave loads of the selected one."""

    def __init__(self, open_study: OpenStudy, banner: Banner) -> None:
        super().__init__()
        self._open_study, self._banner = open_study, banner
        refuse = refusal_in(banner)
        self.conditions = ListTable(
            "Conditions", _CONDITIONS, self._edit_conditions, refuse, self._new_condition
        )
        self.headings = ListTable(
            "Headings", _HEADINGS, self._edit_headings, refuse, lambda old: old[self.headings.current_row]
        )
        self.conditions.selectionModel().currentRowChanged.connect(self._show_headings)
        self.skipped = Banner()
        self._worker = Worker(self, "Reading wave loads")
        self._noted: Conditions = ()
        """Those that the list of what was skipped is about."""
        self._worker.finished.connect(self._take)
        self._worker.failed.connect(self._refuse)
        layout = "a row a heading, in the columns shown here"
        self.paste = button(
            "Paste", f"Take this condition's headings from the clipboard: {layout}.", self._paste
        )
        self.load = button(
            "Import…", f"Read this condition's headings from CSV, XLSX, XLS or ODS: {layout}.", self._import
        )
        self.compute = button(
            "Long-term moments", "Take all wave moments from the North Atlantic.", self._compute
        )
        beside_conditions = column(
            button("Add condition", "A copy of the selected condition.", self.conditions.add),
            button("Remove condition", "Remove the selected conditions.", self.conditions.remove_rows),
            STRETCH,
        )
        beside_headings = column(
            button("Add heading", "A copy of the selected heading.", self.headings.add),
            button("Remove heading", "Remove the selected headings.", self.headings.remove_rows),
            *(self.paste, self.load, self.compute, STRETCH),
        )
        caution = "A new study's pressures are rough estimates, for the sea only. Replace them with your own."
        self.setLayout(
            column(
                (row((self.conditions, 1), beside_conditions), 1),
                (row((self.headings, 1), beside_headings), 3),
                self.skipped,
                Label(caution, "muted", wrap=True),
                margin=6,
            )
        )

    def display(self, study: StiffenerStudy) -> None:
        if study.conditions != self._noted:
            self.skipped.say("")
        self.conditions.display(study.conditions)
        self._show_headings()

    @property
    def _conditions(self) -> Conditions:
        study = self._open_study.study
        return study.conditions if isinstance(study, StiffenerStudy) else ()

    def _show_headings(self) -> None:
        if 0 <= (index := self.conditions.current_row) < len(self._conditions):
            self.headings.display(self._conditions[index].headings)

    def _edit_conditions(self, _: str, change: ListChange) -> None:
        if not (conditions := change(self._conditions)):
            raise InputError("a life needs a condition")
        store(self._open_study, conditions=conditions)

    def _edit_headings(self, _: str, change: ListChange) -> None:
        old, index = self._conditions, self.conditions.current_row
        store(self._open_study, conditions=_with_headings(old, index, change(old[index].headings)))

    def _new_condition(self, old: Sequence[LifeCondition]) -> LifeCondition:
        return old[self.conditions.current_row].replace(name=f"condition {len(old) + 1}", share_of_life=0.0)

    def _paste(self) -> None:
        from hullgui.files.study_tables import pasted_heading_loads

        text = QGuiApplication.clipboard().text()
        self._read(partial(pasted_heading_loads, text))

    def _import(self) -> None:
        from hullgui.files.study_tables import read_heading_loads

        if path := dialogs.file_to_open(self, "Import Weibull loads", _FILES):
            self._read(partial(read_heading_loads, path))

    def _read(self, read: Callable[[list[str]], tuple[HeadingLoads, ...]]) -> None:
        at = self.conditions.current_row
        self._submit(lambda old, notes: _with_headings(old, at, read(notes)))

    def _compute(self) -> None:
        project = self._open_study.bench.project

        def computed(old: Conditions, _: list[str]) -> Conditions:
            from hullgui.assessment.reliability.ship_loads import with_long_term_moments

            return with_long_term_moments(project, old)

        self._submit(computed)

    def _submit(self, change: Callable[[Conditions, list[str]], Conditions]) -> None:
        """`change` adds to the list whatever it skips."""
        before, notes = self._conditions, list[str]()
        self.skipped.say("")
        self._worker.submit(lambda _: (before, change(before, notes), notes))

    def _take(self, change: Any) -> None:
        before, after, notes = change
        if self._conditions != before:
            return
        if cause := self._open_study.set(conditions=after):
            self._refuse(cause)
            return
        more = [f"And {len(notes) - _MOST_NOTES} more."] if len(notes) > _MOST_NOTES else []
        self.skipped.say("\n".join(notes[:_MOST_NOTES] + more), "warning")
        self._noted = after

    def _refuse(self, cause: str) -> None:
        if cause:
            self._banner.say(f"The loads were not changed: {cause}.", "bad")
