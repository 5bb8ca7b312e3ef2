"""The saved results of all the project's studies, side by side."""

from __future__ import annotations

from PySide6.QtWidgets import QWidget

from hullgui.model.fingerprint import is_stale
from hullgui.model.project import Project
from hullgui.model.studies import Study
from hullgui.presentation.charts import BarChart
from hullgui.presentation.reliability.wording import chance, index_text
from hullgui.runtime.quantities import NO_NUMBER
from hullgui.ui.widgets.chart_sheet import ChartSheet
from hullgui.ui.widgets.layouts import column
from hullgui.ui.widgets.result_table import ResultTable
from hullgui.ui.widgets.text import Label


def why_no_result(project: Project, study: Study) -> str:
    """Why the study has no result to show, or nothing if it has one."""
    return "not run" if study.last_run is None else "stale" if is_stale(project, study) else ""


class StudyComparison(QWidget):
    """Lists the saved answers of all studies, and charts their reliability indices."""

    def __init__(self) -> None:
        super().__init__()
        self.table = ResultTable(["Study", "Index β", "Probability", "Answer"], text_columns=4)
        self.table.setWordWrap(True)
        self.chart = ChartSheet()
        caution = "Each result is for its study's own time: a year, a voyage or a life. Higher is safer."
        self.setLayout(
            column(
                Label("Saved results", "heading"),
                Label(caution, "muted", wrap=True),
                (self.table, 1),
                (self.chart, 1),
                margin=10,
            )
        )

    def display(self, project: Project) -> None:
        rows, indices = [], {}
        for study in project.studies:
            run, why = study.last_run, why_no_result(project, study)
            if run is None or why:
                rows.append(
                    [study.name, NO_NUMBER, NO_NUMBER, f"{why.capitalize()}: select it and press Run."]
                )
            elif run.beta is None or run.probability is None:
                rows.append([study.name, NO_NUMBER, NO_NUMBER, run.summary])
            else:
                rows.append([study.name, index_text(run.beta), chance(run.probability), run.summary])
                indices[study.name] = run.beta
        self.table.set_rows(rows)
        self.table.verticalHeader().setSectionResizeMode(
            self.table.verticalHeader().ResizeMode.ResizeToContents
        )
        self.table.horizontalHeader().setSectionResizeMode(
            3, self.table.horizontalHeader().ResizeMode.Stretch
        )
        bars = BarChart("Reliability index", "Index β", list(indices), list(indices.values()))
        self.chart.show_charts([bars] if indices else [])
