"""Strengthen: searches while its inputs are edited, shows the proposal, and applies it."""

from __future__ import annotations

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QProgressBar, QPushButton, QWidget

from hullgui.assessment.strengthening.results import Strengthening
from hullgui.editing.members import structure_of
from hullgui.editing.picking import pick_member
from hullgui.editing.strengthening import strengthened, with_strengthen_settings
from hullgui.model.geometry import Vector
from hullgui.model.method import Method
from hullgui.model.project import Project
from hullgui.presentation.checks import strengthening as words
from hullgui.presentation.loads.labels import section_text
from hullgui.runtime.progress import Progress
from hullgui.runtime.quantities import quantity
from hullgui.ui.app.workbench import Workbench
from hullgui.ui.app.workers import Worker
from hullgui.ui.widgets.canvas.member_colours import MemberColoursLayer
from hullgui.ui.widgets.canvas.section import LiveCanvas
from hullgui.ui.widgets.canvas.tool import PICK_PIXELS
from hullgui.ui.widgets.fields import CheckField, button
from hullgui.ui.widgets.layouts import STRETCH, column, holder, row, split
from hullgui.ui.widgets.result_table import ResultTable
from hullgui.ui.widgets.text import Banner
from hullgui.ui.widgets.warning_list import WarningList
from hullgui.ui.workspaces.section.checks.member_bar import selected_member
from hullgui.ui.workspaces.section.checks.strengthen.inputs import StrengthenInputs


class StrengthenDialog(QDialog):
    """Works on the section that is shown. Nothing but its settings changes until Apply."""

    help_topic = "guide/strengthen"

    def __init__(self, bench: Workbench, parent: QWidget) -> None:
        super().__init__(parent)
        self._bench = bench
        self._subject: object = None
        self.found: Strengthening | None = None
        self.inputs, self.headline, self.warnings = StrengthenInputs(bench), Banner(), WarningList(bench)
        self.changes, self.usages = ResultTable(), ResultTable(wraps=True)
        self.canvas, self._colours = LiveCanvas(bench), MemberColoursLayer()
        self.canvas.layers = [self.canvas.layers[0], self.canvas.steel, self._colours]
        self.bar = QProgressBar(maximum=100, textVisible=False)
        self.in_report = CheckField("Show in the report", "Give the report a chapter with this proposal.")
        self._worker = Worker(self, "Finding the least steel")
        self.stop = button("Cancel search", "Stop the search.", self._worker.cancel)
        self.again = button("Search again", "Start the search that was cancelled.", self._search)
        self.apply = button("Apply", "Add the steel, as one undo step.", self._apply, primary=True)
        self.leave = button("Close", "Add no steel. Locks, groups and settings are kept.", self.reject)
        below = split((self.usages, 1), (self.canvas, 1))
        results = column(
            self.headline, (split((self.changes, 2), (below, 3), vertical=True), 1), self.warnings
        )
        actions = row(self.in_report, STRETCH, self.bar, self.stop, self.again, self.apply, self.leave)
        self.setLayout(column((split((self.inputs, 7), (holder(results), 12)), 1), actions, margin=10))
        for each in self.findChildren(QPushButton):
            each.setAutoDefault(False)  # Enter ends an entry, and must not press a button.
        self.setWindowModality(Qt.WindowModality.WindowModal)
        self.resize(parent.window().size().boundedTo(self.screen().availableSize()) * 0.92)
        self._worker.progressed.connect(self._advance)
        self._worker.finished.connect(self._finish)
        self._worker.failed.connect(self._fail)
        self._worker.cancelled.connect(self._note_cancelled)
        self.in_report.edited.connect(self._set_in_report)
        self.canvas.clicked.connect(self._click)
        self.finished.connect(self._forget)
        bench.changed.connect(self._follow)
        bench.page_requested.connect(self.reject)

    def start(self) -> None:
        """Open it, and search."""
        self.show()
        self._follow()

    def _follow(self) -> None:
        if not self.isVisible():
            return
        bench = self._bench
        self.setWindowTitle(f"Strengthen: {section_text(bench.section_name)}")
        self.inputs.refresh()
        self.in_report.set_value(self.inputs.settings.in_report)
        subject = with_strengthen_settings(bench.project, in_report=False), bench.section_name, bench.method
        if subject != self._subject:
            self._subject = subject
            self._search()

    def _search(self) -> None:
        project, section, method = self._bench.project, self._bench.section_name, self._bench.method
        self._worker.submit(lambda progress: _strengthen(project, section, method, progress))
        self.bar.setValue(0)
        self._display(None, "Searching for the least steel…")

    def _advance(self, fraction: float, _so_far: object) -> None:
        self.bar.setValue(round(100 * fraction))

    def _finish(self, found: Strengthening) -> None:
        headline = words.strengthen_headline(found)
        self._display(found, headline, headline.colour)

    def _fail(self, cause: str) -> None:
        self._display(None, f"No result: {cause}", "bad")

    def _note_cancelled(self) -> None:
        self._display(None, "The search was cancelled. Change an input, or press Search again.")
        self.again.show()

    def _display(self, found: Strengthening | None, headline: str, colour: str = "note") -> None:
        self.found, has_changes = found, bool(found and found.changes)
        self.headline.say(headline, colour)
        self.bar.setVisible(self._worker.busy)
        self.stop.setVisible(self._worker.busy)
        self.again.hide()
        self.apply.setEnabled(has_changes)
        self.changes.setVisible(has_changes)
        self.usages.setVisible(found is not None)
        if found:
            self.changes.set_table(words.changes_table(found))
            self.usages.set_table(words.before_and_after_table(found))
        self.warnings.display(found.warnings if found else ())
        self._colours.colouring = words.changes_colouring(found) if found and has_changes else None
        self.canvas.steel.role = None if has_changes else "steel"
        self.canvas.update()

    def _click(self, point: Vector) -> None:
        structure = structure_of(self._bench.shown.project)
        member = selected_member(pick_member(structure, point, PICK_PIXELS / self.canvas.view.scale))
        if member in self.inputs.members:
            self.inputs.table.go_to(self.inputs.members.index(member), "locked")
            self.inputs.table.setFocus()

    def _set_in_report(self, is_on: bool) -> None:
        self.inputs.change("in_report", is_on)

    def _apply(self) -> None:
        if found := self.found:
            self.accept()
            if self._bench.edit("Strengthen", lambda project: strengthened(project, found)):
                self._bench.tell(f"Added {quantity(found.added_t_m, 't/m', 3)} of steel. Undo takes it back.")

    def _forget(self) -> None:
        self._worker.drop()
        self._subject = self.found = None


def _strengthen(project: Project, section: str | None, method: Method, progress: Progress) -> Strengthening:
    from hullgui.assessment.strengthening.strengthen import strengthen_section  # scipy loads slowly.

    return strengthen_section(project, section, method, progress)
