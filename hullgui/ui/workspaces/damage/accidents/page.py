"""Random accidents: their losses of strength fill in as they are solved."""

from __future__ import annotations

from typing import TYPE_CHECKING

from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtWidgets import QTabWidget

from hullgui.editing.damages import placed
from hullgui.files.tables.writer import write_table
from hullgui.model.accidents import AccidentStudy
from hullgui.model.project import Project
from hullgui.presentation.damage import accidents as accident_text
from hullgui.runtime.progress import Progress
from hullgui.runtime.quantities import number
from hullgui.ui.app.live_worker import CALCULATING
from hullgui.ui.app.workbench import Workbench
from hullgui.ui.app.workers import Worker
from hullgui.ui.widgets import dialogs
from hullgui.ui.widgets.fields import button
from hullgui.ui.widgets.layouts import column, holder, row, split
from hullgui.ui.widgets.plots.plot import Plot
from hullgui.ui.widgets.result_table import ResultTable
from hullgui.ui.widgets.text import Label
from hullgui.ui.workspaces.damage.accidents.form import StudyForm, settings_of
from hullgui.ui.workspaces.damage.accidents.sample_view import SampleCloud, SampleView
from hullgui.ui.workspaces.damage.calculation_page import NO_SECTION, CalculationPage
from hullgui.ui.workspaces.damage.distribution_plot import draw_distribution

if TYPE_CHECKING:
    from hullgui.assessment.residual.study_result import StudyResult

_FIRST_SAMPLES = 400
"""Solved unasked, which takes under a second."""


class StudyPage(CalculationPage):
    """Runs a study of random accidents, and shows its statistics and its worst samples."""

    cancelled_text = "Cancelled before the first results. Press Run to start again."

    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench, "Solving random accidents")
        self.result: StudyResult | None = None
        self._picked: int | None = None
        self._is_first_look = True
        self.form = StudyForm(bench)
        self.run_button = button(
            "Run", "Solve all the samples, or stop and keep what is solved.", self._run_or_stop, primary=True
        )
        self.export_button = button("Export…", "Save every sample as a CSV table.", self.export)
        self.writer = Worker(self, "Saving the samples")
        self.heading = Label(wrap=True)
        self.histograms = [Plot(), Plot()]
        self.cloud, self.sample = SampleCloud(), SampleView(bench)
        self.statistics, self.worst = ResultTable(), ResultTable()
        self.equations = Label(wrap=True)
        self._arrange()
        self.worker.progressed.connect(self._show_so_far)
        self.worker.busy_changed.connect(self._show_busy)
        self.writer.finished.connect(bench.tell)
        self.writer.failed.connect(self._export_failed)
        self.cloud.picked.connect(self.pick)
        self.worst.currentCellChanged.connect(self._pick_among_worst)
        self.worst.cellClicked.connect(self._pick_among_worst)

    def refresh(self) -> None:
        project, settings = self.bench.project, settings_of(self.bench)
        self.form.refresh()
        self.name_section()
        inputs = (settings, project.ship, settings.source != "imo" and project.collision)
        first = self._study().replace(samples=min(settings.samples, _FIRST_SAMPLES))
        if self.follow(inputs, lambda progress: _run(project, first, progress)):
            self._is_first_look = True
            self._show_busy(self.worker.busy)

    def run(self) -> None:
        for field in (self.form.samples, self.form.seed):
            field.accept()
        project = self.bench.project
        if not project.has_plates:
            self.withdraw(NO_SECTION)
            return
        study, self._is_first_look = self._study(), False
        self.withdraw(CALCULATING)
        self.worker.submit(lambda progress: _run(project, study, progress))
        self._show_busy(True)

    def withdraw(self, message: str) -> None:
        super().withdraw(message)
        self.result = self._picked = None
        self.heading.setText(message)
        for plot in (*self.histograms, self.cloud):
            plot.say(message)
        for table in (self.statistics, self.worst):
            table.set_rows([])
        self.equations.clear()
        self.sample.display()
        self.export_button.setEnabled(False)

    def display(self, result: StudyResult) -> None:
        self.result = result
        state = "" if result.is_complete else "So far: " if self.worker.busy else "Cancelled after "
        wanted, more = settings_of(self.bench).samples, ""
        if result.is_complete and len(result) < wanted:
            state, more = "A first look: ", f" Press Run for all {number(wanted, 1)}."
        self.heading.setText(
            f"{state}{accident_text.heading(result)}. {accident_text.breach_sentence(result)}{more}"
        )
        self.warnings.display(result.warnings)
        for plot, chart in zip(self.histograms, accident_text.loss_charts(result), strict=True):
            draw_distribution(plot, chart)
        self.cloud.display(result)
        self.statistics.set_table(accident_text.statistics_table(result))
        needed = sum(map(self.statistics.sizeHintForColumn, range(3))) + 2 * self.fontMetrics().height()
        self.tabs.setMinimumWidth(needed)
        with QSignalBlocker(self.worst):
            self.worst.set_table(accident_text.worst_table(result))
        equations = result.basis.equations
        self.equations.setText(
            "\n\n".join(accident_text.formulas(equations))
            if equations
            else "This method uses no design equations. To fit some, choose Equations for this section "
            "under Method, and press Run."
        )
        self.export_button.setEnabled(not self.worker.busy)
        self._show_sample()

    def note_cancelled(self) -> None:
        if self.result is None:
            super().note_cancelled()
        else:
            self.display(self.result)

    def pick(self, index: int) -> None:
        self._picked = index
        self._show_sample()

    def export(self) -> None:
        result = self.result
        if result and (
            path := dialogs.file_to_save(
                self, "Export the samples", "Table (*.csv)", f"{result.study.kind}s.csv"
            )
        ):

            def work(progress: Progress) -> str:
                from hullgui.presentation.damage.samples import sample_rows  # scipy loads slowly.

                write_table(path, sample_rows(result, progress))
                return f"Saved {number(len(result), 1)} samples to {path.name}."

            self.writer.submit(work)

    def _study(self) -> AccidentStudy:
        return AccidentStudy(**vars(settings_of(self.bench)), **vars(self.bench.method))

    def _arrange(self) -> None:
        self.tabs = QTabWidget()
        histograms = holder(row(*((plot, 1) for plot in self.histograms)))
        views = split((histograms, 1), (split((self.cloud, 1), (self.sample, 1)), 1), vertical=True)
        self.equations.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.equations.setMargin(8)
        self.equations.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        for title, widget in (
            ("Statistics", self.statistics),
            ("Worst ten", self.worst),
            ("Equations", self.equations),
        ):
            self.tabs.addTab(widget, title)
        top = row((self.form, 1), self.run_button, self.export_button)
        self.setLayout(
            column(
                top,
                self.section_note,
                self.heading,
                (split((views, 20), (self.tabs, 10)), 1),
                self.warnings,
                margin=8,
            )
        )

    def _show_sample(self) -> None:
        """The one that was picked, or else the worst."""
        if result := self.result:
            index = next(iter(result.worst.tolist()), 0) if self._picked is None else self._picked
            self.cloud.mark(index)
            length = float(result.accidents.length_ratio[index]) * self._ship_length_m()
            damage = placed(self.bench.project, result.damage(index), length)
            self.sample.display(damage, accident_text.sample_sentence(result, index))

    def _ship_length_m(self) -> float:
        return getattr(self.bench.project.ship, "length_m", None) or 0.0

    def _pick_among_worst(self, place: int) -> None:
        if self.result and 0 <= place < len(self.result.worst):
            self.pick(int(self.result.worst[place]))

    def _run_or_stop(self) -> None:
        if self.worker.busy and not self._is_first_look:
            self.worker.cancel()
        else:
            self.run()

    def _show_so_far(self, _: float, so_far: StudyResult | None) -> None:
        if so_far and self.isVisible():
            self.display(so_far)
        elif so_far:
            self.result = so_far  # Cancel keeps what is solved.

    def _show_busy(self, busy: bool) -> None:
        self.run_button.setText("Cancel" if busy and not self._is_first_look else "Run")

    def _export_failed(self, message: str) -> None:
        dialogs.show_error(self, "The samples were not saved", message)


def _run(project: Project, study: AccidentStudy, progress: Progress) -> StudyResult:
    from hullgui.assessment.residual.study import run_study  # scipy loads slowly.

    return run_study(project, study, progress)
