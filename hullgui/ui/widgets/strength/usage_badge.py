"""What the loads add to the live strength view: the rule check's usage, and load points on the curve."""

from __future__ import annotations

from PySide6.QtCore import QObject
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from hullgui.assessment.ship.rule_checks import RuleCheck, check_rules
from hullgui.editing.section_views import ship_behind
from hullgui.model.project import Project
from hullgui.presentation.loads.checks import check_outcome, check_title
from hullgui.presentation.loads.labels import (
    usage_text,
)
from hullgui.presentation.warnings.wording import (
    word,
)
from hullgui.runtime.errors import InputError
from hullgui.runtime.places import plainly
from hullgui.runtime.quantities import NO_NUMBER, number, quantity
from hullgui.ui.app.workbench import LoadPoint, Workbench
from hullgui.ui.app.workers import Worker
from hullgui.ui.widgets.headline import Headline
from hullgui.ui.widgets.layouts import column
from hullgui.ui.widgets.text import FittedLabel, tooltip

_TIP = (
    "Factored rule loads over the factored ultimate moment. Loads and factors are set in the Loads workspace."
)


class UsageBadge(QWidget):
    """The rule check of the section that is shown, which follows the mouse."""

    def __init__(self, bench: Workbench) -> None:
        super().__init__()
        self.bench = bench
        self.caption, self.figure, self.detail = (
            FittedLabel("", "muted"),
            Headline(),
            FittedLabel("", "muted"),
        )
        self.setLayout(column(self.caption, self.figure, self.detail, spacing=0))
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self._say("")
        bench.live.changed.connect(self._follow)
        if bench.findChild(LoadPointFeed) is None:
            LoadPointFeed(bench)

    def showEvent(self, event: QShowEvent) -> None:
        self._follow()

    def _follow(self) -> None:
        snapshot = self.bench.live.snapshot
        if snapshot is None or not self.isVisible():
            self._say("")
            return
        try:
            project = ship_behind(snapshot.project)
            self._display(check_rules(project, snapshot.shown.girder, snapshot.method.fixed_axis))
        except InputError as error:
            self._say("needs the ship's particulars", plainly(error))

    def _display(self, check: RuleCheck) -> None:
        if check.usage is None:
            self._say("no ultimate moment")
            return
        self.caption.setText(f"{check_title(check)}: usage")
        self.figure.say(check_outcome(check))
        self.detail.setText(
            ", ".join(f"{name} {usage_text(part.usage)}" for name, part in check.senses.items())
            if check.usage_by_intact_factors is None
            else f"{usage_text(check.usage_by_intact_factors)} by the intact check's factors"
        )
        sums = (
            f"In {name}, {number(part.demand_MNm)} against {quantity(part.capacity_MNm, 'MN·m')}: "
            f"{usage_text(part.usage)}."
            for name, part in check.senses.items()
        )
        self.setToolTip(tooltip("\n".join((_TIP, *sums, *(word(each).text for each in check.warnings)))))

    def _say(self, reason: str, more: str = "") -> None:
        self.caption.setText("Rule check: usage")
        self.figure.say(NO_NUMBER)
        self.detail.setText(reason or " ")
        self.setToolTip(tooltip(f"{_TIP}\n{more}".strip()))


class LoadPointFeed(QObject):
    """Keeps the workbench's load points in step with a project that has a voyage."""

    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench)
        self._bench = bench
        self._source: object = None
        self._worker = Worker(self, "Combining the loads")
        self._worker.finished.connect(bench.set_load_points)
        bench.document.replaced.connect(self._forget)
        bench.document.changed.connect(self._follow)
        self._follow()

    def _forget(self) -> None:
        self._source = None

    def _follow(self) -> None:
        project = self._bench.project
        if self._source == (project.ship, project.loads):
            return
        self._source = project.ship, project.loads
        self._worker.drop()
        self._bench.set_load_points(())
        if project.loads and project.loads.voyage:
            self._worker.submit(lambda _: _points(project))


def _points(project: Project) -> list[LoadPoint]:
    # These bring scipy, which loads too slowly for the interface thread.
    from hullgui.assessment.ship.analysis import analyse_ship
    from hullgui.assessment.ship.verdict import load_points

    return [LoadPoint("voyage", *point) for point in load_points(analyse_ship(project)).tolist()]
