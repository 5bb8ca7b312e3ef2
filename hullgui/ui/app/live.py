"""Keeps the strength results in step with the project."""

from __future__ import annotations

from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal

from hullgui.assessment.ship.allowance import without_place
from hullgui.model.damage import Damage
from hullgui.model.method import Method
from hullgui.model.project import Project
from hullgui.runtime.progress import Progress
from hullgui.ui.app.live_worker import CALCULATING, LiveWorker

if TYPE_CHECKING:
    from hullgui.presentation.strength.snapshot import Snapshot

_WAITING = "Calculating… The first calculation after installing also compiles the solver."


class LiveStrength(QObject):
    """Keeps the section's strength up to date as it is edited.

    Holds either a snapshot or a message that says why there is none.
    """

    changed = Signal()
    shown = Signal()
    """All that listen to `changed` have taken in a new snapshot."""

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.snapshot: Snapshot | None = None
        self.message = ""
        self.is_error = False
        self._inputs: object = None
        self.worker = LiveWorker(self, "Calculating the strength", waiting=_WAITING, follow=True)
        self.worker.goes_first = True
        self.worker.finished.connect(self._show)
        self.worker.failed.connect(self._fail)
        self.worker.withdrawn.connect(self._withdraw)

    def request(
        self,
        project: Project,
        damage: Damage | None,
        method: Method,
        direction: float,
        baseline: Project | None,
    ) -> None:
        if not project.has_plates:
            self.worker.withdraw("Draw plates in the Section workspace, and their strength appears here.")
            return

        # The verdict then shares this girder, and a move along the ship costs the section nothing.
        damage = damage and without_place(damage)

        inputs = dict(project, damages=()), damage, method, direction, baseline
        if inputs == self._inputs and self.snapshot and not self.worker.busy:
            return
        self._inputs = inputs

        def work(_: Progress) -> Snapshot:
            # numba loads slowly, so not on the interface thread.
            from hullgui.presentation.strength.snapshot import take_snapshot

            return take_snapshot(project, damage, method, direction, baseline)

        self.worker.submit(work)

    def reset(self) -> None:
        self.worker.withdraw(CALCULATING)

    def _show(self, snapshot: Snapshot) -> None:
        self.snapshot, self.message, self.is_error = snapshot, "", False
        self.changed.emit()
        self.shown.emit()

    def _fail(self, message: str) -> None:
        self._withdraw(f"No result. {message}", is_error=True)

    def _withdraw(self, message: str, is_error: bool = False) -> None:
        self.snapshot, self.message, self.is_error = None, message, is_error
        self.changed.emit()
