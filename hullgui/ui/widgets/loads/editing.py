"""Changes to the loads, each tried in the background before it is made."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, Any, NamedTuple

from PySide6.QtWidgets import QWidget

from hullgui.assessment.ship.inputs import loads_of
from hullgui.model.loads import Loads
from hullgui.model.project import Project
from hullgui.presentation.warnings.wording import (
    word,
)
from hullgui.runtime.errors import InputError
from hullgui.runtime.places import plainly
from hullgui.runtime.words import capitalised
from hullgui.ui.app.workbench import Workbench
from hullgui.ui.app.workers import Worker
from hullgui.ui.widgets.fields import button
from hullgui.ui.widgets.layouts import row
from hullgui.ui.widgets.text import Banner

if TYPE_CHECKING:
    from hullgui.assessment.ship.edit_check import EditFault

Change = Callable[[Loads], Loads]
ProjectChange = Callable[[Project], Project]
Sequel = Callable[[], object] | None


class _Trial(NamedTuple):
    text: str
    project: Project
    objection: EditFault | None
    then: Sequel


class LoadsEditor(QWidget):
    """Shows itself only to say why a change was not made. The project then stays as it was."""

    def __init__(self, bench: Workbench) -> None:
        super().__init__()
        self.bench = bench
        self.banner = Banner()
        self.insist = button(
            "Apply anyway", "Make the change all the same. Undo takes it back.", self._insist
        )
        dismiss = button("Dismiss", "Hide this message.", self.hide)
        self.setLayout(row((self.banner, 1), self.insist, dismiss))
        self.hide()
        self._waiting: list[tuple[str, ProjectChange, Sequel]] = []
        self._refused: _Trial | None = None
        self._tried_on = bench.project
        self._worker = Worker(self, "Trying the change")
        self._worker.finished.connect(self._conclude)
        self._worker.failed.connect(self._fail)
        self._worker.cancelled.connect(self._forget)
        bench.document.changed.connect(self.hide)
        bench.document.replaced.connect(self._forget)

    def change(self, text: str, change: Change, then: Sequel = None) -> None:
        """One undo step. `change` runs off the interface thread, and may raise InputError.

        `then` is called once the change is made.
        """

        def change_loads(project: Project) -> Project:
            loads = change(loads_of(project))
            return project if loads == loads_of(project) else project.replace(loads=loads)

        self.change_project(text, change_loads, then)

    def change_project(self, text: str, change: ProjectChange, then: Sequel = None) -> None:
        """The same for a change that reaches beyond the loads, as renaming a compartment does."""
        self._waiting.append((text, change, then))
        if len(self._waiting) == 1:
            self._try_next()

    def set(self, text: str, **fields: Any) -> None:
        self.change(text, lambda loads: loads.replace(**fields))

    def refuse(self, message: str, trial: _Trial | None = None) -> None:
        self.bench.changed.emit()  # Inputs that show the refused value read the project again.
        self._refused = trial
        self.banner.say(f"Not changed. {message}", "bad")
        self.insist.setVisible(trial is not None)
        self.show()

    def _try_next(self) -> None:
        if self._waiting:
            project = self._tried_on = self.bench.project
            text, change, then = self._waiting[0]
            self._worker.submit(lambda _: _try(project, text, change, then))

    def _conclude(self, trial: _Trial) -> None:
        if self.bench.project is self._tried_on:  # Otherwise it is tried again, on the project as it is now.
            self._waiting.pop(0)
            if trial.objection:
                self.refuse(word(trial.objection.warning).text, trial if trial.objection.may_insist else None)
            else:
                self._apply(trial)
        self._try_next()

    def _fail(self, message: str) -> None:
        self._waiting.pop(0)
        self.refuse(message)
        self._try_next()

    def _forget(self) -> None:
        self._waiting.clear()
        self._worker.drop()

    def _insist(self) -> None:
        if self._refused:
            self._apply(self._refused)

    def _apply(self, trial: _Trial) -> None:
        self.hide()
        if trial.project is not self.bench.project:
            self.bench.document.edit(trial.text, trial.project)
        if trial.then:
            trial.then()


def _try(project: Project, text: str, change: ProjectChange, then: Sequel) -> _Trial:
    from hullgui.assessment.ship.edit_check import check_edit  # Too slow to load on the interface thread.

    try:
        changed = change(project)
    except InputError as error:
        raise InputError(f"{capitalised(plainly(error))}.") from None
    return _Trial(text, changed, check_edit(project, changed), then)
