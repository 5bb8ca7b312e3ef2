"""Keeps the verdict on the whole ship in step with the hole."""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

from PySide6.QtCore import QObject, QTimer, Signal

from hullgui.assessment.ship.allowance import without_place
from hullgui.loads.particulars import lacking_particulars
from hullgui.model.damage import Damage
from hullgui.model.method import Method
from hullgui.model.project import Project
from hullgui.runtime.progress import Progress
from hullgui.runtime.warnings import Warnings, danger
from hullgui.ui.app.live_worker import CALCULATING, CANCELLED, LiveWorker
from hullgui.ui.app.workbench import Workbench
from hullgui.ui.workspaces.damage.paint.fresh_waves import FreshWaves

if TYPE_CHECKING:
    from hullgui.assessment.ship.verdict import Verdict
    from hullgui.presentation.loads.hole_scene import HoleScene

NEEDS_PARTICULARS = (
    "For a verdict on the whole ship, enter her length, breadth, depth, draught and block coefficient on "
    "Ship > Hull. She then appears here, and you can drag the hole along her."
)
_NEEDS_SECTION = "Draw a section in the Section workspace: the verdict needs its strength."
_PAUSE_MS = 150
"""While the mouse paints on, the verdict waits for such a pause, or it would slow the section's plots."""


class _Question(NamedTuple):
    project: Project
    damage: Damage | None
    section: str | None
    method: Method

    @property
    def cut(self) -> Damage | None:
        """The damage as a section sees it. While that stays, the section's plots have nothing new to find."""
        return without_place(self.damage) if self.damage else None

    @property
    def intact_ship(self) -> tuple[object, ...]:
        """All that the verdict on her without a damage rests on."""
        project = self.project
        return self.method, *(getattr(project, key) for key in Project.model_fields if key != "damages")


class LiveShip(QObject):
    """Holds the last verdict and whether it is current, or else a message that says why there is none.

    It has its own worker, and the newest request wins.
    """

    changed = Signal()

    def __init__(self, bench: Workbench, parent: QObject) -> None:
        super().__init__(parent)
        self._bench = bench
        self.scene: HoleScene | None = None
        self.is_current = False
        self.message = CALCULATING
        self.warnings: Warnings = ()
        self._wanted: _Question | None = None
        self._answered: _Question | None = None
        self._is_due = False
        self._pause = QTimer(self, singleShot=True, interval=_PAUSE_MS)
        self._pause.timeout.connect(self._submit)
        self.worker = LiveWorker(self, "Judging the ship", follow=True)
        self.worker.finished.connect(self._show)
        self.worker.failed.connect(self._fail)
        self.worker.withdrawn.connect(self._withdraw)
        self.waves = FreshWaves(self)
        self.waves.finished.connect(self._submit)
        self.waves.failed.connect(self._fail)
        self.waves.cancelled.connect(lambda: self._stop(CANCELLED))
        bench.live.worker.busy_changed.connect(self._take_turn)
        bench.document.replaced.connect(self._stop)

    @property
    def obstacle(self) -> str:
        """What the user must enter before there can be a verdict, or nothing."""
        if lacking_particulars(self._bench.project.ship):
            return NEEDS_PARTICULARS
        return "" if self._bench.project.has_plates else _NEEDS_SECTION

    @property
    def is_answered(self) -> bool:
        """Whether the verdict is for the hole as it is now, if only in the last wave loads."""
        return self.scene is not None and self._answered is self._wanted

    def request(self) -> None:
        """Judge the ship as the workbench has her now."""
        bench, before = self._bench, self._wanted
        if obstacle := self.obstacle:
            self._stop(obstacle)
            return
        wanted = _Question(bench.project, bench.damage, bench.section_name, bench.method)
        if wanted == before and (self.is_current or self.worker.busy) and not self._pause.isActive():
            return
        if wanted == before and self._pause.isActive() and bench.project is not bench.document.committed:
            return
        was_current, self._wanted, self.is_current = self.is_current, wanted, False
        if was_current:
            self.changed.emit()
        self._pause.stop()
        self._is_due = False
        if before and before.cut == wanted.cut:
            self._submit()
        elif was_current or bench.project is bench.document.committed:
            self._is_due = True
            self._take_turn()
        else:
            self._pause.start()

    def _take_turn(self) -> None:
        """The section's strength goes first, and the verdict then finds its girder ready."""
        if self._is_due and not self._bench.live.worker.busy:
            self._submit()

    def _submit(self) -> None:
        self._is_due = False
        if (question := self._wanted) is None:
            return
        intact: Verdict | None = None
        if self.scene and self._answered and self._answered.intact_ship == question.intact_ship:
            intact = self.scene.ship.intact

        def work(progress: Progress) -> tuple[_Question, HoleScene]:
            from hullgui.presentation.loads.hole_scene import hole_scene  # scipy loads slowly.

            return question, hole_scene(*question, progress, intact)

        self.worker.submit(work)

    def _stop(self, message: str = "") -> None:
        self._wanted, self._is_due = None, False
        self._pause.stop()
        self.waves.drop()
        self.worker.withdraw(message)

    def _show(self, answer: tuple[_Question, HoleScene]) -> None:
        self._answered, self.scene = answer
        verdict = self.scene.ship.verdict
        self.is_current = self.is_answered and not verdict.has_last_waves
        self.waves.follow(self._answered.project, verdict)
        # The verdict itself says that it is updating. A further row would move the views under the mouse.
        self.message, self.warnings = "", tuple(w for w in verdict.warnings if w.code != "waves-updating")
        self.changed.emit()

    def _fail(self, cause: str) -> None:
        self._withdraw("No verdict: see the message below.", (danger("no-result", cause=cause),))

    def _withdraw(self, message: str, warnings: Warnings = ()) -> None:
        self.scene, self.is_current, self.message, self.warnings = None, False, message, warnings
        self.changed.emit()
