"""The last page: the answer in a sentence, then charts, tables and the inputs."""

from __future__ import annotations

from pathlib import Path

from PySide6.QtWidgets import QTabWidget

from hullgui.model.fingerprint import is_stale
from hullgui.model.studies import Study
from hullgui.presentation.warnings.plain import LEVEL_TITLES, plain_text
from hullgui.ui.widgets import pictures
from hullgui.ui.widgets.chart_sheet import ChartSheet
from hullgui.ui.widgets.fields import button
from hullgui.ui.widgets.layouts import column, holder
from hullgui.ui.widgets.text import Banner, Label
from hullgui.ui.widgets.warning_list import WarningList
from hullgui.ui.workspaces.reliability.open_study import OpenStudy, StudyRun
from hullgui.ui.workspaces.reliability.step import WizardStep


class ResultsStep(WizardStep):
    """Shows a study's answer with its warnings, charts, tables and inputs."""

    title = "Results"

    def __init__(self, open_study: OpenStudy) -> None:
        super().__init__(open_study)
        self.sentence = Banner()
        self.warnings = WarningList(open_study.bench, lambda: getattr(open_study.study, "damage", None))
        self.hint = Label("This is the saved answer. Press Run for its charts, tables and warnings.", "muted")
        self.sentence.set_role("heading")
        self.charts, self.tables, self.inputs = ChartSheet(), ChartSheet(), ChartSheet()
        self.tabs = QTabWidget()
        for sheet, title in ((self.charts, "Charts"), (self.tables, "Tables"), (self.inputs, "Inputs")):
            self.tabs.addTab(sheet, title)
        self.save = button(
            "Save tables…", "The answer, its tables and its inputs, as XLSX or CSV.", self._save
        )
        self.tabs.setCornerWidget(self.save)
        self._shown: StudyRun | None = None
        self._filler = holder(column())
        self.setLayout(
            column(self.sentence, self.hint, self.warnings, (self.tabs, 1), (self._filler, 1), margin=10)
        )

    def refresh(self, study: Study) -> None:
        run = self.open_study.run
        self.tabs.setVisible(run is not None)
        self._filler.setVisible(run is None)
        self.hint.hide()
        self.warnings.display(run.view.warnings if run else ())
        if run is None:
            self._show_nothing(study)
            return
        view = run.view
        self.sentence.say(view.sentence, view.colour)
        if run is not self._shown:
            self._shown = run
            self.charts.show_charts(view.charts)
            self.tables.show_tables(view.tables)
            self.inputs.show_tables(run.inputs)
            filled = [bool(part) for part in (view.charts, view.tables, run.inputs)]
            for index, has_content in enumerate(filled):
                self.tabs.setTabVisible(index, has_content)
            self.tabs.setCurrentIndex(filled.index(True))

    def _show_nothing(self, study: Study) -> None:
        if study.last_run is None:
            self.sentence.say("This study has not been run yet. Press Run.", "note")
        elif is_stale(self.open_study.bench.project, study):
            self.sentence.say(
                "Stale: the section, the damage, the loads or the study have changed. Press Run.", "warning"
            )
        else:
            self.sentence.say(study.last_run.summary, "note")
            self.hint.show()

    def _save(self) -> None:
        name = f"{self.open_study.name}.xlsx"
        pictures.save_as(self, "Workbook (*.xlsx);;Table (*.csv)", name, self.export)

    def export(self, path: Path) -> None:
        from hullgui.files.tables.writer import write_table

        if (run := self._shown) is not None:
            rows = [[run.view.sentence]]
            rows += [[f"{LEVEL_TITLES[each.level]}: {plain_text(each)}"] for each in run.view.warnings]
            for table in (*run.view.tables, *run.inputs):
                rows += [[], [table.title], list(table.header), *map(list, table.rows)]
            write_table(path, rows, title="Reliability")
