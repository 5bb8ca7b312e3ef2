"""The class checks of the project, kept in step with it off the interface thread."""

from __future__ import annotations

from PySide6.QtCore import QObject, QTimer, Signal

from hullgui.assessment.checks.results import CheckKind, ShipChecks
from hullgui.loads.particulars import lacking_particulars
from hullgui.model.project import Project
from hullgui.presentation.checks.colouring import MemberColouring
from hullgui.presentation.checks.usage import usage_colouring
from hullgui.ui.app.live_worker import CALCULATING, LiveWorker
from hullgui.ui.app.workbench import Workbench

_PAUSE_MS = 120


class ChecksFeed(QObject):
    """Checks the project whenever its owner calls `follow`, and holds the newest result."""

    changed = Signal()

    def __init__(self, bench: Workbench, parent: QObject) -> None:
        super().__init__(parent)
        self._bench = bench
        self._asked: tuple[Project, bool] | None = None
        self.project = bench.project
        """The one that `checks` is for. During a drag it is a moment behind the workbench's."""
        self.checks: ShipChecks | None = None
        self.waiting = CALCULATING
        """Why there are no checks."""
        self.error = ""
        self.is_current = True
        """False from the start of a drag that is followed gently, until its checks arrive."""
        self._worker = LiveWorker(self, "Checking the rules", follow=True)
        self._worker.finished.connect(self._finish)
        self._worker.failed.connect(self._fail)
        self._worker.withdrawn.connect(self._withdraw)
        self._worker.cancelled.connect(self._forget)
        self._later = QTimer(self, singleShot=True, interval=_PAUSE_MS)
        self._later.timeout.connect(self.follow)
        bench.document.replaced.connect(self._start_afresh)

    @property
    def lacks_particulars(self) -> bool:
        return bool(lacking_particulars(self._bench.project.ship))

    def follow_gently(self) -> None:
        """During a drag, wait for the mouse to pause: the checks would halve the rate of its frames."""
        if self._bench.project is self._bench.document.committed:
            self.follow()
            return
        self._later.start()
        if self.is_current:
            self.is_current = False
            self.changed.emit()

    def follow(self) -> None:
        self._later.stop()
        project = self._bench.project
        is_live = project is not self._bench.document.committed
        if self.is_current and self._asked and self._asked[0] is project and self._asked[1] == is_live:
            return
        self._asked, strength = (project, is_live), self._bench.live.worker

        def work(_: object) -> tuple[Project, ShipChecks]:
            if not is_live:
                strength.let_finish()
            return project, _check(project, is_live)

        if project.section is None or not project.section.plates:
            self._worker.withdraw("Draw a section on the Draw page, and its checks appear here.")
        elif self.lacks_particulars:
            self._worker.withdraw("Enter the ship's five particulars on Ship > Hull, and her checks appear.")
        else:
            self._worker.submit(work)

    def colouring(self, kind: CheckKind | None = None) -> MemberColouring | None:
        """The usages of the section that is shown."""
        name = self._bench.section_name
        for section in self.checks.sections if self.checks else ():
            if section.section == name:
                return usage_colouring(self.project.structure_of(name), section, kind)
        return None

    def _finish(self, result: tuple[Project, ShipChecks]) -> None:
        (self.project, self.checks), self.waiting, self.error = result, "", ""
        self.is_current = not self._later.isActive()
        self.changed.emit()

    def _withdraw(self, message: str, error: str = "") -> None:
        self.checks, self.waiting, self.error = None, message, error
        self.changed.emit()

    def _fail(self, cause: str) -> None:
        self._withdraw("No result.", cause)

    def _forget(self) -> None:
        self._asked = None

    def _start_afresh(self) -> None:
        self._forget()
        self._worker.withdraw()


def _check(project: Project, is_live: bool) -> ShipChecks:
    from hullgui.assessment.checks.ship import check_class  # numba and scipy load slowly.

    return check_class(project, is_live=is_live)
