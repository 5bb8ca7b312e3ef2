"""Runs the shell model in the background, and puts each result into the project."""

from __future__ import annotations

from collections import OrderedDict
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, QTimer, Signal

from hullgui.editing.shell_results import with_shell_result
from hullgui.model.fingerprint import shell_fingerprint
from hullgui.model.shell_results import SavedShellRun, ShellChoices
from hullgui.presentation.shell.frames import ShellFrames, curve_rows
from hullgui.presentation.shell.review import ShellReview
from hullgui.presentation.shell.standing import bent_steel, still_holds, subject_name
from hullgui.runtime.arrays import Floats
from hullgui.runtime.progress import Progress
from hullgui.ui.app.workbench import Workbench, follow_name
from hullgui.ui.app.workers import Worker

if TYPE_CHECKING:
    from hullgui.shell.results import ShellCurve

_WAIT_MS = 100
_KEPT_FRAMES = 4
"""Runs whose deformed shapes stay in memory. A large ship's take some 40 MB."""


class ShellRunner(QObject):
    """One run at a time. It goes on whatever page is shown, and ends when another project is opened."""

    changed = Signal()
    """A run began or ended."""
    grew = Signal()

    def __init__(self, bench: Workbench, parent: QObject) -> None:
        super().__init__(parent)
        self._bench = bench
        self.choices: ShellChoices | None = None
        """Of the run under way, with the names that its section and damage have now."""
        self.fingerprint = ""
        self.curve: Floats | None = None
        """So far, as `curve_rows` gives it."""
        self.is_repeat = False
        self.failure: tuple[ShellChoices | None, str] = (None, "")
        """The last run that was refused or broke off, and why."""
        self._finished: SavedShellRun | None = None
        self._followed = bench.project
        self._frames: OrderedDict[object, ShellFrames] = OrderedDict()
        self.worker = Worker(self, "Running the shell model")
        self.worker.progressed.connect(self._grow)
        self.worker.finished.connect(self._finish)
        self.worker.failed.connect(self._fail)
        self.worker.cancelled.connect(self._note_cancelled)
        bench.document.replaced.connect(self._start_afresh)
        bench.document.changed.connect(self._follow_document)

    def start(self, choices: ShellChoices) -> None:
        structure, damage = bent_steel(self._bench.project, choices)
        self.fingerprint = fingerprint = shell_fingerprint(structure, damage)

        def work(progress: Progress) -> tuple[SavedShellRun, ShellFrames]:
            from hullgui.assessment.shell.analysis import run_shell  # The solver loads slowly.
            from hullgui.presentation.shell.saving import saved_run

            result = run_shell(
                structure,
                damage,
                choices.direction_deg,
                choices.mesh,
                slower=choices.slower,
                progress=progress,
            )
            return saved_run(result, choices, fingerprint), ShellFrames(result.model, result.run)

        self.choices, self.curve, self.failure = choices, None, (None, "")
        self.is_repeat = False
        self.worker.submit(work)
        self.changed.emit()

    def frames_of(self, result: SavedShellRun) -> ShellFrames | None:
        """The deformed shapes, if the result is from one of the last runs since the project was opened."""
        return self._frames.get(_key(result))

    def _grow(self, _: float, curve: ShellCurve | None) -> None:
        if curve is not None:
            self.curve, self.is_repeat = curve_rows(curve), curve.is_repeat
        self.grew.emit()

    def _finish(self, outcome: tuple[SavedShellRun, ShellFrames]) -> None:
        self._finished, frames = outcome
        if frames.run.snapshots:
            self._frames[_key(self._finished)] = frames
            if len(self._frames) > _KEPT_FRAMES:
                self._frames.popitem(last=False)
        self._keep()

    def _keep(self) -> None:
        """An edit in the middle of a drag would end that drag, so the result waits for its end."""
        document = self._bench.document
        if self._finished is None or self.choices is None:
            return
        if document.project is not document.committed:
            QTimer.singleShot(_WAIT_MS, self, self._keep)
            return
        result = self._finished.replace(choices=self.choices)
        self.choices = self.curve = self._finished = None
        if self._bench.edit("Run the shell model", lambda project: with_shell_result(project, result)):
            review = ShellReview(result, None, not still_holds(self._bench.project, result))
            self._bench.tell(f"Shell model, {subject_name(result.choices)}: {review.ultimate}.")
        self.changed.emit()

    def _fail(self, message: str) -> None:
        self.failure = (self.choices, message)
        self._end(f"The shell model has no result. {message}")

    def _note_cancelled(self) -> None:
        self._end("The run of the shell model was cancelled.")

    def _end(self, message: str) -> None:
        self.worker.drop()
        if self.choices:
            self._bench.tell(message)
        self.choices = self.curve = self._finished = None
        self.changed.emit()

    def _start_afresh(self) -> None:
        self._frames.clear()
        self.failure = (None, "")
        self._end("The run of the shell model was cancelled, because another project was opened.")

    def _follow_document(self) -> None:
        before, self._followed, self.failure = self._followed, self._bench.project, (None, "")
        for key in ("section", "damage"):
            if self.choices is None or (name := getattr(self.choices, key)) is None:
                continue
            old, new = ([each.name for each in getattr(p, f"{key}s")] for p in (before, self._followed))
            if (name := follow_name(name, old, new)) in new:
                self.choices = self.choices.replace(**{key: name})
            else:
                self._end(f"The run of the shell model was cancelled, because its {key} was deleted.")


def _key(result: SavedShellRun) -> object:
    """What stays the same when a section or a damage is renamed."""
    return result.fingerprint, result.choices.direction_deg, result.choices.mesh, result.choices.slower
