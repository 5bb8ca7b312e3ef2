"""The Reliability workspace: the project's studies on the left, and the wizard."""

from __future__ import annotations

from collections.abc import Iterator

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QListWidget, QListWidgetItem, QStackedWidget

from hullgui.editing.studies import study_name, with_study
from hullgui.model.studies import Study
from hullgui.presentation.reliability.wording import TITLES
from hullgui.ui.app.pages import Page
from hullgui.ui.app.theme import theme
from hullgui.ui.widgets.fields import button
from hullgui.ui.widgets.layouts import SidePanel, row
from hullgui.ui.widgets.text import Label, tooltip
from hullgui.ui.workspaces.reliability.comparison import StudyComparison, why_no_result
from hullgui.ui.workspaces.reliability.open_study import OpenStudy
from hullgui.ui.workspaces.reliability.wizard import Wizard


class ReliabilityWorkspace(Page):
    """Lists the project's studies beside the wizard or their comparison."""

    help_topic = "guide/reliability"

    def assemble(self) -> Iterator[None]:
        bench = self.bench
        self.open_study = OpenStudy(bench, self)
        self.wizard, self.comparison = Wizard(self.open_study), StudyComparison()
        yield from self.wizard.assemble()
        yield
        self._views = QStackedWidget()
        self._views.addWidget(self.wizard)
        self._views.addWidget(self.comparison)
        self.studies = QListWidget()
        self.studies.setAccessibleName("Studies")
        self.studies.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.studies.currentRowChanged.connect(self._choose)
        self._empty = Label("None yet. Choose a question and press Next.", "muted", wrap=True)
        self.new = button("New", "Begin another study.", self._begin)
        self.copy = button("Copy", "A copy of this study, to vary and compare.", self._copy)
        self.remove = button("Remove", "Remove this study. Undo brings it back.", self._remove)
        self.compare = button("Compare", "The saved results of all studies, side by side.", self._compare)
        actions = (row(self.new, self.copy), row(self.remove, self.compare))
        side = SidePanel(Label("Studies", "heading"), self._empty, (self.studies, 1), *actions, characters=26)
        yield
        self.setLayout(row(side, (self._views, 1), spacing=0))
        self._is_new_project = True
        self.open_study.changed.connect(self._list_studies)
        bench.document.replaced.connect(self._start_afresh)
        theme.changed.connect(self.invalidate)

    def refresh(self) -> None:
        if self._is_new_project:
            self._is_new_project = False
            self._open(next((study.name for study in self.bench.project.studies), None))
        self.open_study.follow()
        if self._views.currentWidget() is self.comparison:
            self.comparison.display(self.bench.project)

    def _start_afresh(self) -> None:
        self._is_new_project = True
        self.open_study.forget()
        self.invalidate()

    def _list_studies(self) -> None:
        project, is_comparing = self.bench.project, self._views.currentWidget() is self.comparison
        self.studies.blockSignals(True)
        while self.studies.count() > len(project.studies):
            self.studies.takeItem(0)
        for index, study in enumerate(project.studies):
            if index == self.studies.count():
                self.studies.addItem(QListWidgetItem())
            item, why = self.studies.item(index), why_no_result(project, study)
            item.setText(f"{study.name}\n   {why or _headline(study)}")
            item.setToolTip(tooltip(f"{study.name}\n{TITLES[study.kind]}"))
            item.setForeground(theme.colour("warning" if why == "stale" else "text"))
        chosen = None if is_comparing else self.open_study.study
        self.studies.setCurrentRow(project.studies.index(chosen) if chosen else -1)
        self.studies.setFocusPolicy(Qt.FocusPolicy.StrongFocus if chosen else Qt.FocusPolicy.TabFocus)
        self.studies.blockSignals(False)
        self._empty.setVisible(not project.studies)
        self.compare.setEnabled(bool(project.studies))
        for action in (self.copy, self.remove):
            action.setEnabled(chosen is not None)

    def _open(self, name: str | None) -> None:
        self._views.setCurrentWidget(self.wizard)
        self.wizard.open(name)

    def _choose(self, index: int) -> None:
        if index >= 0:
            self._open(self.bench.project.studies[index].name)

    def _begin(self) -> None:
        self._open(None)

    def _copy(self) -> None:
        if (study := self.open_study.study) is not None:
            name = study_name(self.bench.project, study.name)
            if self.bench.edit(
                "Copy study", lambda p: with_study(p, study.replace(name=name, last_run=None))
            ):
                self._open(name)

    def _remove(self) -> None:
        others = tuple(study for study in self.bench.project.studies if study.name != self.open_study.name)
        self.bench.edit("Remove study", lambda project: project.replace(studies=others))
        self._open(others[0].name if others else None)

    def _compare(self) -> None:
        self._views.setCurrentWidget(self.comparison)
        self.refresh()


def _headline(study: Study) -> str:
    run = study.last_run
    if run is None or run.beta is None:
        return "done" if study.kind == "strength" else "no answer"
    return f"index {run.beta:.2f}"
