"""The polar chart and the table of damages. Each is worked out only when it is in front."""

from __future__ import annotations

from typing import Any

from PySide6.QtCore import Signal
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QWidget

from hullgui.assessment.ship.damage_table import DamageVerdict, judge_every_damage
from hullgui.assessment.ship.inputs import loads_of
from hullgui.assessment.ship.operability import Operability, find_operability
from hullgui.loads.waves.voyage import DEFAULT_LEG
from hullgui.presentation.loads.tables import polar_table
from hullgui.presentation.loads.verdict import damages_table
from hullgui.runtime.warnings import Warnings
from hullgui.ui.app.live_worker import CALCULATING, CANCELLED
from hullgui.ui.app.workbench import Workbench
from hullgui.ui.app.workers import Work, Worker
from hullgui.ui.widgets.layouts import column, holder, split
from hullgui.ui.widgets.result_table import ResultTable
from hullgui.ui.widgets.text import Label
from hullgui.ui.workspaces.loads.verdict.polar_chart import PolarChart


class _LaterView(QWidget):
    """A result with its own worker, which starts once the verdict stands. No old one outlasts an edit."""

    def __init__(self, bench: Workbench, label: str) -> None:
        super().__init__()
        self.bench = bench
        self._source: object = None
        self._is_due = self._may_start = False
        self.worker = Worker(self, label)
        self.worker.finished.connect(self.display)
        self.worker.failed.connect(self._fail)
        self.worker.cancelled.connect(self._cancel)

    def source(self) -> object:
        """All that the result rests on."""
        raise NotImplementedError

    def calculation(self) -> Work:
        raise NotImplementedError

    def display(self, result: Any) -> None:
        raise NotImplementedError

    def withdraw(self, message: str) -> None:
        raise NotImplementedError

    def follow(self, obstacle: str) -> None:
        """Take the result away if the workbench has moved on from it."""
        self._may_start = False
        if (source := self.source()) != self._source:
            self._source, self._is_due = source, not obstacle
            self.worker.drop()
            self.withdraw(obstacle or CALCULATING)

    def start(self) -> None:
        """Work the result out, now or when it comes to the front."""
        self._may_start = True
        if self._is_due and self.isVisible():
            self._is_due = False
            self.worker.submit(self.calculation())

    def showEvent(self, event: QShowEvent) -> None:
        if self._may_start:
            self.start()

    def _fail(self, cause: str) -> None:
        self.withdraw(f"No result: {cause}.")

    def _cancel(self) -> None:
        self._source = None
        self.withdraw(CANCELLED)


class PolarView(_LaterView):
    """The highest sea that she takes, as a chart and as a table."""

    warned = Signal()
    """`warnings` changed."""

    def __init__(self, bench: Workbench, settings: QWidget) -> None:
        super().__init__(bench, "Finding the polar chart")
        self.warnings: Warnings = ()
        self.chart, self.table = PolarChart(), ResultTable()
        self.setLayout(
            column(split((self.chart, 3), (holder(column(settings, (self.table, 1), margin=4)), 2)))
        )

    def source(self) -> tuple[Any, ...]:
        return self.bench.project, self.bench.damage, self.bench.method

    def calculation(self) -> Work:
        project, damage, method = self.source()
        return lambda progress: find_operability(project, damage, method, progress)

    def display(self, result: Operability) -> None:
        self.chart.display(result, loads_of(self.bench.project).voyage or (DEFAULT_LEG,))
        self.table.set_table(polar_table(result))
        self.warnings = result.warnings
        self.warned.emit()

    def withdraw(self, message: str) -> None:
        self.chart.say(message)
        self.table.set_rows([])
        self.warnings = ()


class DamagesView(_LaterView):
    """Every damage in every loading condition, worst first. A click chooses both for the whole window."""

    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench, "Judging every damage")
        self.rows: tuple[DamageVerdict, ...] = ()
        self.note, self.table = Label(role="muted", wrap=True), ResultTable()
        self.table.setAccessibleName("Every damage, worst first")
        self.setLayout(column(self.note, (self.table, 1), margin=4))
        self.worker.progressed.connect(self._display_so_far)
        self.table.cellClicked.connect(self._choose)
        self.table.cellActivated.connect(self._choose)

    def source(self) -> object:
        """The table is the same whichever condition is chosen."""
        project = self.bench.project
        return dict(project, loads=dict(loads_of(project), condition=None)), self.bench.method

    def calculation(self) -> Work:
        project, method = self.bench.project, self.bench.method
        return lambda progress: judge_every_damage(project, method, progress)

    def follow(self, obstacle: str) -> None:
        super().follow(obstacle)
        self._select_shown()

    def display(self, result: tuple[DamageVerdict, ...]) -> None:
        self.rows = result
        self.table.set_table(damages_table(result))
        self.note.setText("Worst first. Click a row to choose that damage and that loading condition.")
        self._select_shown()

    def withdraw(self, message: str) -> None:
        self.rows = ()
        self.table.set_rows([])
        self.note.setText(message)

    def _display_so_far(self, share: float, rows: tuple[DamageVerdict, ...] | None) -> None:
        if rows:
            self.display(rows)
            self.note.setText(f"{100 * share:.0f} % are judged so far. Worse ones may follow.")

    def _select_shown(self) -> None:
        damage, condition = self.bench.damage, loads_of(self.bench.project).chosen_condition
        shown = damage and damage.name, condition and condition.name
        for number, row in enumerate(self.rows):
            if (row.damage, row.condition) == shown:
                self.table.selectRow(number)

    def _choose(self, number: int) -> None:
        row, chosen = self.rows[number], loads_of(self.bench.project).chosen_condition
        self.bench.show_damage(row.damage)
        if row.condition is not None and chosen and row.condition != chosen.name:
            self.bench.choose_condition(row.condition)
