"""Where steel pays."""

from __future__ import annotations

from hullgui.assessment.section.analysis import girder_of
from hullgui.assessment.section.steel_gain import SteelGains, steel_gains
from hullgui.model.fabrication import Member
from hullgui.model.geometry import Vector
from hullgui.presentation.checks.steel_gain import MEANING, SENSES, best_first, gain_colouring, gain_table
from hullgui.runtime.warnings import danger
from hullgui.ui.app.live_worker import CALCULATING, LiveWorker
from hullgui.ui.widgets.fields import ChoiceField
from hullgui.ui.widgets.layouts import column, row
from hullgui.ui.widgets.result_table import ResultTable
from hullgui.ui.widgets.text import FittedLabel, Label
from hullgui.ui.workspaces.section.checks.feed import ChecksFeed
from hullgui.ui.workspaces.section.checks.view import ChecksView
from hullgui.ui.workspaces.section.draw.editor import SectionEditor


class GainView(ChecksView):
    """Ranks and colours the members by the ultimate moment that a tonne buys, with the shown damage."""

    shows_damage = True

    def __init__(self, editor: SectionEditor, feed: ChecksFeed) -> None:
        super().__init__(editor, feed)
        self.gains: SteelGains | None = None
        self._subject: object = None
        self._members: list[Member] = []
        self.sense = ChoiceField(
            "The ultimate moment by which the members are ranked and coloured.",
            [(each.capitalize(), each) for each in SENSES[::-1]],
        )
        self.sense.setAccessibleName("Bending")
        self.caption, self.table = FittedLabel("", "muted"), ResultTable()
        top = row(Label("Strength in"), self.sense, (self.caption, 1))
        self.setLayout(column(top, (self.table, 1), Label(MEANING, "muted", wrap=True), margin=6))
        self._worker = LiveWorker(self, "Finding where steel pays")
        self._worker.finished.connect(self._finish)
        self._worker.failed.connect(self._fail)
        self._worker.withdrawn.connect(self._withdraw)
        self.sense.edited.connect(self._display)
        self.table.itemSelectionChanged.connect(self._select_row)

    def refresh(self) -> None:
        project, damage, method = self.bench.shown.project, self.bench.damage, self.bench.method
        if not project.has_plates:
            self._subject = None
            self._worker.withdraw("Draw plates on the Draw page, and the gains appear here.")
        elif (subject := (project.structure, damage, method)) != self._subject:
            self._subject = subject
            self._withdraw(CALCULATING)
            self._worker.submit(
                lambda progress: steel_gains(
                    girder_of(subject[0], damage, method.curves, method.cut_edges),
                    method.fixed_axis,
                    progress,
                )
            )

    def click(self, point: Vector, member: Member | None) -> None:
        if member in self._members:
            self.table.selectRow(self._members.index(member))

    def _finish(self, gains: SteelGains) -> None:
        self.gains, self.warnings = gains, gains.warnings
        self._display()

    def _display(self) -> None:
        if (gains := self.gains) is None:
            return
        sense, damage = self.sense.value(), gains.girder.damage
        self.table.clearSelection()
        self._members = [Member(each.plate, each.row) for each in best_first(gains, sense)]
        self.table.set_table(gain_table(gains, sense))
        state = f"With the damage {damage.name}" if damage else "Intact"
        self.caption.setText(f"{state}, by {gains.girder.family} curves")
        self.colouring = gain_colouring(gains, sense)
        self.pictured.emit()

    def _withdraw(self, message: str) -> None:
        self.gains, self.colouring, self.warnings, self._members = None, None, (), []
        self.table.set_rows([])
        self.caption.setText(message)
        self.pictured.emit()

    def _fail(self, cause: str) -> None:
        self._withdraw("No result.")
        self.warnings = (danger("no-result", cause=cause),)
        self.pictured.emit()

    def _select_row(self) -> None:
        if self.table.selectedItems() and self.table.currentRow() < len(self._members):
            self.select(self._members[self.table.currentRow()])
