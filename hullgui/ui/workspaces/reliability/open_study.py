"""The study that the wizard is working on. It lives in the project, so every edit can be undone."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, Any, NamedTuple

from PySide6.QtCore import QObject, Signal

from hullgui.editing.studies import with_study
from hullgui.model.fingerprint import fingerprint, is_stale
from hullgui.model.project import Project
from hullgui.model.studies import LastRun, Study
from hullgui.runtime.errors import InputError
from hullgui.runtime.progress import Progress
from hullgui.ui.app.workbench import Workbench
from hullgui.ui.app.workers import Worker

if TYPE_CHECKING:
    from hullgui.assessment.reliability.preview import StudyPreview
    from hullgui.assessment.reliability.results import ReliabilityResult
    from hullgui.presentation.reliability.view import StudyView
    from hullgui.presentation.tables import Table


class StudyRun(NamedTuple):
    """A finished run as it is shown, with the fingerprint of all that it depends on."""

    fingerprint: str
    result: ReliabilityResult
    view: StudyView
    inputs: list[Table]


class OpenStudy(QObject):
    """Edits, previews and runs the study that the wizard's pages share."""

    changed = Signal()
    """The study, its preview or its result."""
    ran = Signal()

    def __init__(self, bench: Workbench, parent: QObject) -> None:
        super().__init__(parent)
        self.bench = bench
        self.name: str | None = None
        self.preview: StudyPreview | None = None
        """Of this study, though perhaps from before the latest edit."""
        self.runner = Worker(self, "Reliability study")
        self._previewer = Worker(self, "Reading the study")
        self._previewed = ""
        self._runs: dict[str, StudyRun] = {}
        self._running: str | None = None
        self._is_reopening = False
        """The run only brings back the charts of a saved answer, so it is no edit."""
        self._names: list[str] = []
        self.runner.finished.connect(self._keep)
        self._previewer.finished.connect(self._show_preview)

    @property
    def study(self) -> Study | None:
        return next((study for study in self.bench.project.studies if study.name == self.name), None)

    @property
    def run(self) -> StudyRun | None:
        """The result, unless something that it depends on has changed."""
        study, run = self.study, self._runs.get(self.name or "")
        return run if study and run and run.fingerprint == fingerprint(self.bench.project, study) else None

    @property
    def fault(self) -> InputError | None:
        return self.preview.fault if self.preview else None

    def select(self, name: str | None) -> None:
        if self.runner.busy and not self._is_reopening:
            self.bench.tell(f"The run of “{self._running}” was stopped: one study is open at a time.")
        self.runner.cancel()
        self.name, self.preview, self._previewed = name, None, ""
        self.follow()
        study = self.study
        is_saved = study and study.last_run and not is_stale(self.bench.project, study)
        if study and is_saved and self.run is None and _is_quick(study):
            self.start()
            self._is_reopening = True

    def forget(self) -> None:
        self._runs.clear()
        self.select(None)

    def follow(self) -> None:
        """Catch up with the project."""
        project, names = self.bench.project, [study.name for study in self.bench.project.studies]
        if self.name in self._names and self.name not in names and len(names) == len(self._names):
            self._move(names[self._names.index(self.name)])
        self._names = names
        study = self.study
        if study is None:
            self._previewer.drop()
            self.preview, self._previewed = None, ""
        elif (mark := fingerprint(project, study)) != self._previewed:
            self._previewed = mark
            self._previewer.submit(lambda _: _preview(project, study))
        self.changed.emit()

    def edit(self, change: Callable[[Any], Study]) -> str:
        """Change the study as one undo step. Gives the cause if that is refused."""
        study = self.study
        try:
            if study is not None and (changed := change(study)) != study:
                self.bench.document.edit("Edit study", with_study(self.bench.project, changed, study.name))
        except InputError as error:
            return error.cause
        return ""

    def set(self, **changes: Any) -> str:
        return self.edit(lambda study: study.replace(**changes))

    def start(self) -> None:
        project, study = self.bench.project, self.study
        if study is not None:
            self._running, self._is_reopening = study.name, False
            self.runner.submit(lambda progress: _run(project, study, progress))

    def _move(self, name: str) -> None:
        """The study was renamed."""
        if self.name in self._runs:
            self._runs[name] = self._runs.pop(self.name)
        self._running = name if self._running == self.name else self._running
        self.name = name

    def _show_preview(self, seen: StudyPreview) -> None:
        self.preview = seen
        self.changed.emit()

    def _keep(self, run: StudyRun) -> None:
        study, result = self.study, run.result
        if study is None or study.name != self._running:
            return
        self._runs[study.name] = run
        headline = LastRun(
            fingerprint=run.fingerprint,
            summary=run.view.summary[:5_000],
            beta=result.beta,
            probability=result.probability,
        )
        if headline != study.last_run and not self._is_reopening:
            saved = with_study(self.bench.project, study.replace(last_run=headline), study.name)
            self.bench.document.edit("Keep the study's result", saved)
        self.ran.emit()


def _is_quick(study: Study) -> bool:
    """Whether a run takes about a second at most."""
    if study.solver.method == "monte-carlo":
        return False
    if study.kind == "intact" or study.kind == "strength":
        solves_often = study.strength_from == "solver" if study.kind == "intact" else study.samples > 0
        return not solves_often and study.grouping != "element" and study.curves != "imperfect"
    return study.kind == "formula"


def _preview(project: Project, study: Study) -> StudyPreview:
    from hullgui.assessment.reliability.preview import preview

    return preview(project, study)


def _run(project: Project, study: Study, progress: Progress) -> StudyRun:
    from hullgui.assessment.reliability.studies import run_study
    from hullgui.presentation.reliability.inputs import input_tables
    from hullgui.presentation.reliability.view import study_view

    result = run_study(project, study, progress=progress)
    return StudyRun(fingerprint(project, study), result, study_view(result), input_tables(project, study))
