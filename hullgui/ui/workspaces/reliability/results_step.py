"""The last page: the answer in a sentence, then charts, tables and the inputs."""

from __future__ import annotations

from pathlib import Path

from PySide6.QtWidgets import QTabWidget

from hullgui.model.questions import is_stale
from hullgui.model.studies import Study
from hullgui.ui.widgets import pictures
from hullgui.ui.widgets.chart_sheet import ChartSheet
from hullgui.ui.widgets.fields import button
from hullgui.ui.widgets.layouts import STRETCH, column, holder
from hullgui.ui.widgets.text import Banner, Label
from hullgui.ui.workspaces.reliability.open_study import OpenStudy, StudyRun
from hullgui.ui.workspaces.reliability.step import WizardStep

_NOTES_IN_VIEW = 2


class ResultsStep(WizardStep):
    title = "Results"

    def __init__(self, open_study: OpenStudy) -> None:
        super().__init__(open_study)
        self.sentence, self.notes = Banner(), Banner()
        self.sentence.set_role("heading")
        self.charts, self.tables, self.inputs = ChartSheet(), ChartSheet(), ChartSheet()
        self._all_notes = Label(wrap=True)
        self.tabs = QTabWidget()
        for sheet, title in ((self.charts, "Charts"), (self.tables, "Tables"), (self.inputs, "Inputs")):
            self.tabs.addTab(sheet, title)
        self.tabs.addTab(holder(column(self._all_notes, STRETCH, margin=8)), "Notes")
        self.save = button(
            "Save tables…", "The answer, its tables and its inputs, as XLSX or CSV.", self._save
        )
        self.tabs.setCornerWidget(self.save)
        self._shown: StudyRun | None = None
        self._filler = holder(column())
        self.setLayout(column(self.sentence, self.notes, (self.tabs, 1), (self._filler, 1), margin=10))

    def refresh(self, study: Study) -> None:
        run = self.open_study.run
        self.tabs.setVisible(run is not None)
        self._filler.setVisible(run is None)
        if run is None:
            self._show_nothing(study)
            return
        outcome = run.outcome
        levels = {True: "good", False: "bad", None: "note"}
        self.sentence.say(outcome.sentence, levels[outcome.meets_target] if outcome.converged else "warning")
        more = len(outcome.notes) - _NOTES_IN_VIEW
        first = "\n".join(outcome.notes[:_NOTES_IN_VIEW]) + f"  ({more} more under Notes)" * (more > 0)
        self.notes.say(first, "warning")
        if run is not self._shown:
            self._shown = run
            self.charts.show_charts(outcome.charts)
            self.tables.show_tables(outcome.tables)
            self.inputs.show_tables(run.inputs, text_columns=3)
            self._all_notes.setText("\n\n".join(outcome.notes))
            filled = [bool(part) for part in (outcome.charts, outcome.tables, run.inputs, more > 0)]
            for index, has_content in enumerate(filled):
                self.tabs.setTabVisible(index, has_content)
            self.tabs.setCurrentIndex(filled.index(True))

    def _show_nothing(self, study: Study) -> None:
        self.notes.say("")
        if study.last_run is None:
            self.sentence.say("This study has not been run yet. Press Run.", "note")
        elif is_stale(self.open_study.bench.project, study):
            self.sentence.say(
                "Stale: the section, the damage, the loads or the study have changed. Press Run.", "warning"
            )
        else:
            self.sentence.say(study.last_run.summary, "note")
            self.notes.say("This is the saved answer. Press Run for its charts, tables and warnings.")

    def _save(self) -> None:
        name = f"{self.open_study.name}.xlsx"
        pictures.save_as(self, "Workbook (*.xlsx);;Table (*.csv)", name, self.export)

    def export(self, path: Path) -> None:
        from hullgui.files.table_writer import write_table

        if (run := self._shown) is not None:
            rows = [[run.outcome.sentence], *([note] for note in run.outcome.notes)]
            for table in (*run.outcome.tables, *run.inputs):
                rows += [[], [table.title], list(table.header), *map(list, table.rows)]
            write_table(path, rows, title="Reliability")
