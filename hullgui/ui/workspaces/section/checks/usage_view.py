"""The table of the checks, over the calculation of the chosen check or member."""

from __future__ import annotations

from PySide6.QtCore import QSignalBlocker
from PySide6.QtGui import QPainter

from hullgui.assessment.checks.results import ClassCheck, ShipChecks
from hullgui.model.fabrication import Member
from hullgui.model.geometry import Vector
from hullgui.presentation.checks.calculation import calculation_table
from hullgui.presentation.checks.outcome import listed_checks, narrow_checks_table
from hullgui.presentation.checks.usage import MEMBER_CHECKS, member_checks
from hullgui.presentation.loads.labels import usage_text
from hullgui.ui.widgets.canvas.tool import Layer
from hullgui.ui.widgets.canvas.viewport import Viewport
from hullgui.ui.widgets.fields import ChoiceField
from hullgui.ui.widgets.layouts import column, row, split
from hullgui.ui.widgets.result_table import ResultTable
from hullgui.ui.widgets.text import Label, tooltip
from hullgui.ui.workspaces.section.checks.feed import ChecksFeed
from hullgui.ui.workspaces.section.checks.member_bar import selected_member
from hullgui.ui.workspaces.section.checks.sheet import SheetBrowser
from hullgui.ui.workspaces.section.checks.view import ChecksView
from hullgui.ui.workspaces.section.draw.editor import SectionEditor
from hullgui.ui.workspaces.section.stress_layer import paint_mark

_SCOPE = "* Rests on unconfirmed constants. Only the hull girder is checked: no local scantlings, no fatigue."


class _PlaceLayer(Layer):
    def __init__(self) -> None:
        self.check: ClassCheck | None = None

    def paint(self, painter: QPainter, view: Viewport) -> None:
        if self.check and self.check.place.point_m:
            paint_mark(painter, view, self.check.place.point_m, usage_text(self.check.usage))


class UsageView(ChecksView):
    """Lists the checks, the worst first. Until the user chooses, the calculation is the section's worst."""

    def __init__(self, editor: SectionEditor, feed: ChecksFeed) -> None:
        super().__init__(editor, feed)
        self.layer = self._place = _PlaceLayer()
        self.listed: list[ClassCheck] = []
        self._chosen = ""
        """A check's name, which outlasts an edit."""
        self._clicked: Vector | None = None
        self.table, self.sheet = ResultTable(), SheetBrowser()
        self.table.setAccessibleName("Checks")
        self.table.setToolTip(tooltip("Choose a check to see its calculation and where it is worst."))
        self.kind = ChoiceField(
            "The check whose usage colours the members.", [(text, key) for key, text in MEMBER_CHECKS.items()]
        )
        self.kind.setAccessibleName("Colour by")
        self.kind.setMinimumContentsLength(17)
        foot = row((Label(_SCOPE, "muted", wrap=True), 1), Label("Colour by"), self.kind)
        panes = split((self.table, 1), (self.sheet, 1), vertical=True)
        self.setLayout(column((panes, 1), foot, margin=6))
        self.table.itemSelectionChanged.connect(self._choose_row)
        self.table.cellClicked.connect(self._choose_row)
        self.kind.edited.connect(self.invalidate)
        self.bench.document.replaced.connect(self._forget)
        self._drawn: object = None

    def refresh(self) -> None:
        checks = self.feed.checks
        member = selected_member(self.editor.selection)
        state = (checks, self.bench.section_name, self.kind.value(), self._chosen, self._clicked, member)
        self.sheet.setPlaceholderText(self.feed.waiting)
        if state == self._drawn:
            return
        self._drawn = state
        self.listed = listed_checks(checks, self.bench.section_name) if checks else []
        shown = self._shown_checks(checks, member) if checks else []
        with QSignalBlocker(self.table):
            self.table.set_table(
                narrow_checks_table(self.listed, self.feed.project.chosen_rule, self.bench.section_name)
            )
            if not shown or shown[0] not in self.listed:
                self.table.clearSelection()
            elif self.table.currentRow() != self.listed.index(shown[0]) or not self.table.selectedItems():
                self.table.selectRow(self.listed.index(shown[0]))
        self.sheet.display([calculation_table(self.feed.project, check) for check in shown])
        self._place.check = shown[0] if shown else None
        self.colouring = self.feed.colouring(self.kind.value())
        self.pictured.emit()

    def click(self, point: Vector, member: Member | None) -> None:
        self._clicked, self._chosen = point if member else None, ""
        self.refresh()
        self.sheet.rewind()

    def _shown_checks(self, checks: ShipChecks, member: Member | None) -> list[ClassCheck]:
        if self._clicked and member:
            own = (each for each in checks.sections if each.section == self.bench.section_name)
            found = [check for each in own for check in member_checks(each, *member, self._clicked)]
            self.sheet.setPlaceholderText("The rule has no check for this member.")
            return sorted(found, key=lambda check: check.kind != self.kind.value())
        here = [each for each in self.listed if each.place.section == self.bench.section_name]
        return [each for each in here if each.name == self._chosen] or here[:1]

    def _choose_row(self) -> None:
        if not self.table.selectedItems() or self.table.currentRow() < 0:
            return
        check = self.listed[self.table.currentRow()]
        if (check.name, check.place.section) == (self._chosen, self.bench.section_name):
            return
        self._chosen, self._clicked = check.name, None
        self.kind.set_value(check.kind if check.kind in MEMBER_CHECKS else None)
        if check.place.section != self.bench.section_name:
            self.bench.show_section(check.place.section)
        self.select(None if check.place.plate is None else Member(check.place.plate, check.place.row))
        self.refresh()
        self.sheet.rewind()

    def _forget(self) -> None:
        self._chosen, self._clicked = "", None
