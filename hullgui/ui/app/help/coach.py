"""The bar that leads through a lesson, while the window stays live."""

from __future__ import annotations

from functools import partial
from operator import attrgetter
from types import SimpleNamespace
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QWidget

from hullgui.files.project_file import load
from hullgui.model.project import Project
from hullgui.runtime.folders import SAMPLES
from hullgui.runtime.progress import Progress
from hullgui.ui.app.help.lessons import Lesson, LessonStep
from hullgui.ui.app.shell.files import ProjectFiles
from hullgui.ui.app.shell.navigator import Navigator
from hullgui.ui.app.workers import Worker
from hullgui.ui.widgets.fields import button
from hullgui.ui.widgets.focus import Spotlight
from hullgui.ui.widgets.layouts import column, row
from hullgui.ui.widgets.text import Label

if TYPE_CHECKING:
    from hullgui.ui.workspaces.reliability.wizard import Wizard


class Coach(QWidget):
    """Leads through a lesson step by step, setting the view and pointing at what the text is about."""

    def __init__(self, files: ProjectFiles, navigator: Navigator) -> None:
        super().__init__()
        self._files, self._navigator, self._bench = files, navigator, navigator.bench
        self.lesson: Lesson | None = None
        self.index = 0
        self._sample = Project()
        self._spotlight: Spotlight | None = None
        self.heading, self.text = Label(role="heading"), Label(wrap=True)
        self.back = button("Previous", "The step before.", lambda: self.show_step(self.index - 1))
        self.next = button("Continue", "The next step.", lambda: self.show_step(self.index + 1), primary=True)
        close = button("Close", "Leave the lesson. The sample stays open.", self.finish)
        self.setLayout(
            row((column(self.heading, self.text, spacing=1), 1), self.back, self.next, close, margin=8)
        )
        self.setObjectName("coach")
        self.setAttribute(Qt.WidgetAttribute.WA_StyledBackground)
        self._worker = Worker(self, "Preparing the lesson")
        self._worker.finished.connect(self._show_text)
        self._worker.failed.connect(self.text.setText)
        self._bench.document.replaced.connect(self.finish)
        self.hide()

    def start(self, lesson: Lesson) -> None:
        self._sample = load(SAMPLES / lesson.sample).in_condition(lesson.condition)
        if self._files.replace(self._sample):
            self.lesson = lesson
            self.show()
            self.show_step(0)

    def finish(self) -> None:
        self.lesson = None
        self._worker.drop()
        self._point_at(None)
        self.hide()

    def show_step(self, index: int) -> None:
        if self.lesson is None or index == len(self.lesson.steps):
            self.finish()
            return
        self.index, step, count = index, self.lesson.steps[index], len(self.lesson.steps)
        self.heading.setText(f"{self.lesson.title} ({index + 1} of {count})")
        self.back.setEnabled(index > 0)
        self.next.setText("Finish" if index == count - 1 else "Continue")
        self._bench.show_damage(step.damage)
        self._bench.set_method(step.method)
        self._bench.set_direction(step.direction_deg)
        names = SimpleNamespace(page=self._navigator.show_page(*step.page), window=self.window())
        if step.wave:
            names.page.show_wave(step.wave.over_length, step.wave.height_m)
        self._point_at(attrgetter(step.point_at)(names) if step.point_at else None)
        if step.study:
            _pose_study(names.page.wizard, step.study)
        self.text.setText("Calculating…")
        self._worker.submit(partial(_filled_in, step, self._sample))
        self.next.setFocus()

    def _show_text(self, text: str) -> None:
        self.text.setText(text)
        # A tall page would otherwise squeeze the wrapped text down to one line.
        self.text.setMinimumHeight(0)
        self.text.setMinimumHeight(self.text.heightForWidth(self.text.width()))
        view = getattr(self._navigator.current_page, "view", None)
        if self.lesson and hasattr(view, "player") and view is not None:
            step = self.lesson.steps[self.index]
            view.player.pose(step.bend)
            view.details.setCurrentWidget(view.interaction_plot)
            view.inspect_at(step.inspect_m)

    def _point_at(self, widget: QWidget | None) -> None:
        if self._spotlight:
            self._spotlight.deleteLater()
        self._spotlight = Spotlight(widget, "orange") if widget else None


def _pose_study(wizard: Wizard, page: str) -> None:
    if page == "limit state":
        wizard.show_step(wizard.limit_state)
    elif wizard.open_study.run is not None:
        wizard.show_step(wizard.results)
    elif not wizard.open_study.runner.busy:
        wizard.run()


def _filled_in(step: LessonStep, sample: Project, progress: Progress) -> str:
    from hullgui.presentation.lesson_figures import fill_in_figures

    wave = (step.wave.over_length, step.wave.height_m) if step.wave else None
    return fill_in_figures(" ".join(step.text.split()), sample, step.damage, step.method, progress, wave)
