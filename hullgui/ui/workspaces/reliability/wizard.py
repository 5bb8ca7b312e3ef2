"""The six pages, and the way through them."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

from PySide6.QtWidgets import QStackedWidget, QTabBar, QWidget

from hullgui.ui.widgets.fields import button
from hullgui.ui.widgets.layouts import STRETCH, column, row
from hullgui.ui.workspaces.reliability.limit_state_step import LimitStateStep
from hullgui.ui.workspaces.reliability.method_step import MethodStep
from hullgui.ui.workspaces.reliability.open_study import OpenStudy
from hullgui.ui.workspaces.reliability.question_step import QuestionStep
from hullgui.ui.workspaces.reliability.results_step import ResultsStep
from hullgui.ui.workspaces.reliability.run_step import RunStep
from hullgui.ui.workspaces.reliability.step import WizardStep
from hullgui.ui.workspaces.reliability.variables_step import VariablesStep


class Wizard(QWidget):
    """Leads through a study's pages, from the question to the results."""

    def __init__(self, open_study: OpenStudy) -> None:
        super().__init__()
        self.open_study = open_study

    def assemble(self) -> Iterator[None]:
        """Make the pages, with a turn of the event loop between them."""
        open_study = self.open_study
        self.question = QuestionStep(open_study)
        yield
        self.limit_state = LimitStateStep(open_study)
        yield
        yield from self.limit_state.assemble()
        yield
        self.variables, self.method = VariablesStep(open_study), MethodStep(open_study)
        yield
        self.running, self.results = RunStep(open_study), ResultsStep(open_study)
        yield
        self.steps = [
            self.question,
            self.limit_state,
            self.variables,
            self.method,
            self.running,
            self.results,
        ]
        self.step: WizardStep = self.question
        self.bar, self._stack = QTabBar(), QStackedWidget()
        self.bar.setExpanding(False)
        self.bar.setDrawBase(False)
        for number, step in enumerate(self.steps, 1):
            self.bar.addTab(f"{number}  {step.title}")
            self._stack.addWidget(step)
        self.back = button("&Back", "The page before. What you entered is kept.", self._go_back)
        self.next = button("&Next", "The next page.", self._go_on, primary=True)
        self.bar.currentChanged.connect(self._jump)
        open_study.changed.connect(self._refresh)
        open_study.ran.connect(self._show_results)
        open_study.runner.busy_changed.connect(self._refresh)
        self.setLayout(
            column(self.bar, (self._stack, 1), row(STRETCH, self.back, self.next, margin=8), spacing=0)
        )

    def open(self, name: str | None) -> None:
        """Show a saved study at its result if it has one; with no name, begin a new study."""
        self.step.commit()
        self.step = self.question
        self.open_study.select(name)
        self.question.start_afresh()
        self.running.start_afresh()
        study = self.open_study.study
        self.show_step(
            self.question if study is None else self.results if study.last_run else self.limit_state
        )

    def run(self) -> None:
        """Start the open study. Its results come to the front when it ends."""
        self.step.commit()
        self.show_step(self.running)
        self.open_study.start()

    def show_step(self, step: WizardStep) -> None:
        self.step = step
        self._stack.setCurrentWidget(step)
        self._refresh()

    def _refresh(self) -> None:
        study = self.open_study.study
        if study is None and self.step is not self.question:  # It was undone or removed.
            self.open(None)
            return
        self.bar.blockSignals(True)
        for index in range(1, len(self.steps)):
            self.bar.setTabEnabled(index, study is not None)
        self.bar.setCurrentIndex(self.steps.index(self.step))
        self.bar.blockSignals(False)
        if study is not None:
            self.step.refresh(study)
        has_result, busy = self.open_study.run is not None, self.open_study.runner.busy
        runs = (
            self.step is self.method
            or self.step is self.results
            or (self.step is self.running and not has_result)
        )
        self.next.setText("&Next" if not runs else "&Run again" if has_result else "&Run")
        self.next.setEnabled(not (busy and self.step is self.running))
        self.back.setEnabled(self.step is not self.question)

    def _go_back(self) -> None:
        self.step.commit()
        self.show_step(
            self.method if self.step is self.results else self.steps[self.steps.index(self.step) - 1]
        )

    def _go_on(self) -> None:
        self.next.setFocus()  # A field that is being typed in gives up its value.
        if self.step is self.running and self.open_study.run is not None:
            self.show_step(self.results)
        elif self.steps.index(self.step) >= self.steps.index(self.method):
            self.run()
        else:
            self._jump(self.steps.index(self.step) + 1)

    def _jump(self, index: int) -> None:
        self.step.commit()
        if self.step is self.question:
            self._refresh()
            self.question.proceed(partial(self.show_step, self.steps[index]))
        elif self.step.blocks and index > self.steps.index(self.step):
            self.open_study.bench.tell("Mend what is marked in red before going on.")
            self._refresh()
        else:
            self.show_step(self.steps[index])

    def _show_results(self) -> None:
        if self.step is self.running:
            self.show_step(self.results)
        else:
            self._refresh()
