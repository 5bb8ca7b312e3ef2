"""The rule check's usage, in the results strip of the live strength view."""

from __future__ import annotations

from PySide6.QtCore import QTimer
from PySide6.QtGui import QShowEvent

from hullgui.assessment.ship.class_failure import class_failure, with_class_failure
from hullgui.assessment.ship.rule_checks import RuleCheck, check_rules, check_ship
from hullgui.editing.section_views import ship_behind
from hullgui.model.damage import Damage
from hullgui.model.project import Project
from hullgui.presentation.loads.checks import check_outcome, check_title, intact_governs
from hullgui.presentation.loads.labels import usage_text
from hullgui.presentation.strength.snapshot import Snapshot
from hullgui.presentation.tables import OutcomeCell
from hullgui.presentation.warnings.wording import pass_link, reservations, word
from hullgui.runtime.quantities import NO_NUMBER, number, quantity
from hullgui.runtime.warnings import ResultWarning
from hullgui.ui.app.live_worker import LiveWorker
from hullgui.ui.app.workbench import Workbench
from hullgui.ui.widgets.headline import HeadlineReading
from hullgui.ui.widgets.strength.load_point_feed import LoadPointFeed

_TIP = (
    "Factored rule loads over the factored ultimate moment. Loads and factors are set in the Loads "
    "workspace. Buckling, shear and the rule's other checks are on Section > Checks."
)
_DRAG_MS = 200
"""The check solves a girder of its own, and nobody reads a figure more often than this."""


class UsageBadge(HeadlineReading):
    """The rule check of the section that is shown, which follows the mouse."""

    def __init__(self, bench: Workbench) -> None:
        super().__init__()
        self.bench = bench
        self._class: tuple[Project, ResultWarning | None] | None = None
        self._say("")
        self._worker = LiveWorker(self, "Checking the rules", follow=True)
        self._worker.finished.connect(self._display)
        self._worker.failed.connect(self._fail)
        self._worker.withdrawn.connect(self._withdraw)
        self._later = QTimer(self, singleShot=True, interval=_DRAG_MS)
        self._later.timeout.connect(self._follow)
        bench.live.changed.connect(self._follow_strength)
        bench.changed.connect(self._follow_place)
        if bench.findChild(LoadPointFeed) is None:
            LoadPointFeed(bench)

    def showEvent(self, event: QShowEvent) -> None:
        self._follow()

    def _follow_strength(self) -> None:
        bench = self.bench
        if bench.live.snapshot is None or bench.project is bench.document.committed:
            self._follow()
        elif not self._later.isActive():
            self._later.start()

    def _follow(self) -> None:
        self._later.stop()
        snapshot = self.bench.live.snapshot
        if snapshot is None or not self.isVisible():
            self._worker.withdraw()
        else:
            project, damage, committed = self.bench.project, self.bench.damage, self.bench.document.committed
            self._worker.submit(
                lambda _: with_class_failure(_check(snapshot, project, damage), self._failure_of(committed))
            )

    def _failure_of(self, committed: Project) -> ResultWarning | None:
        """On the worker's thread. A drag commits nothing until it ends, so its frames run no class checks."""
        known = self._class
        if known is None or known[0] is not committed:
            known = self._class = committed, class_failure(committed)
        return known[1]

    def _follow_place(self) -> None:
        """A move along the ship brings no new strength, but other rule loads."""
        if not self.bench.live.worker.busy:
            self._follow_strength()

    def _withdraw(self) -> None:
        self._say("")

    def _fail(self, cause: str) -> None:
        self._say("needs the ship's particulars", cause)

    def _display(self, check: RuleCheck) -> None:
        if check.usage is None:
            self._say("no ultimate moment")
            return
        outcome = check_outcome(check)
        figure, clauses = outcome.partition(", ")[0], reservations(check.warnings)
        # The strip has room for one reservation, and the tooltip has them all.
        link, more = pass_link(check.warnings), f" (and {len(clauses) - 1} more)" if clauses[1:] else ""
        reservation = f"{link} {clauses[0]}{more}" if clauses and check.passed else ""
        detail = ", ".join(f"{name} {usage_text(part.usage)}" for name, part in check.senses.items())
        if check.usage_by_intact_factors is not None:
            detail = f"the damage gives {usage_text(check.usage_by_intact_factors)} by the intact factors"
        caption = f"{check_title(check)}: usage"
        if intact_governs(check):
            caption = "Ultimate strength: intact governs"
        sums = (
            f"In {name}, {number(part.demand_MNm)} against {quantity(part.capacity_MNm, 'MN·m')}: "
            f"{usage_text(part.usage)}."
            for name, part in check.senses.items()
        )
        tip = "\n".join((_TIP, *sums, *(word(each).text for each in check.warnings)))
        self.say(caption, OutcomeCell(figure, outcome.colour), reservation or detail, tip)

    def _say(self, reason: str, more: str = "") -> None:
        self.say("Ultimate strength check: usage", NO_NUMBER, reason, f"{_TIP}\n{more}".strip())


def _check(snapshot: Snapshot, project: Project, damage: Damage | None) -> RuleCheck:
    """The live girder knows nothing of the damage's place, which sets the rule loads."""
    if damage and damage.shapes:
        return check_ship(project, damage, snapshot.method)[0]
    return check_rules(ship_behind(snapshot.project), snapshot.intact.girder, snapshot.method.fixed_axis)
