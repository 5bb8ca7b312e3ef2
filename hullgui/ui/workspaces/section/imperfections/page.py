"""Fabrication quality and users' curves, with what they do to the strength."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from hullgui.assessment.section.families import FamilyStrength, MemberCurves, compare_families, member_curves
from hullgui.model.fabrication import plate_label
from hullgui.model.method import CurveFamily
from hullgui.model.problems import project_warnings
from hullgui.runtime.progress import Progress
from hullgui.runtime.warnings import Warnings, merge_warnings
from hullgui.ui.app.live_worker import LiveWorker
from hullgui.ui.app.pages import Page
from hullgui.ui.widgets.fields import button
from hullgui.ui.widgets.layouts import STRETCH, SidePanel, column, row, split
from hullgui.ui.widgets.text import Label
from hullgui.ui.widgets.warning_list import WarningList
from hullgui.ui.workspaces.section.imperfections.forms import CurveForm, ImperfectionsForm
from hullgui.ui.workspaces.section.imperfections.member_list import MemberCanvas, MemberTable
from hullgui.ui.workspaces.section.imperfections.results import GirderResults, PanelPlot

_WAITING = "Calculating… The first use of the imperfect curves after installing also compiles them."


class _Outcome(NamedTuple):
    families: dict[CurveFamily, FamilyStrength]
    panel: MemberCurves | None
    warnings: Warnings


class ImperfectionsPage(Page):
    """Edits the members' imperfections and curves, and compares the three families of curves."""

    help_topic = "guide/imperfections"

    def assemble(self) -> Iterator[None]:
        bench = self.bench
        self.members = MemberTable()
        self.canvas = MemberCanvas(bench, self.members)
        self.form = ImperfectionsForm(bench)
        self.curves = CurveForm(bench)
        yield
        self.girder = GirderResults()
        self.panel = PanelPlot()
        yield
        self.warnings = WarningList(bench)
        self.unused = Label(role="muted", wrap=True)
        self.use = button(
            "Use imperfect curves", "Base the strength in every workspace on the imperfect curves.", self._use
        )
        self.inputs = SidePanel(self.form, self.unused, self.use, self.curves, STRETCH, characters=38)
        choosing = split((self.canvas, 1), (self.members, 1), vertical=True)
        results = split((self.girder, 3), (self.panel, 2), vertical=True)
        self.setLayout(row(self.inputs, (column((split((choosing, 2), (results, 3)), 1), self.warnings), 1)))

        self._worker = LiveWorker(self, "Comparing the curves", waiting=_WAITING)
        self._worker.finished.connect(self._show)
        self._worker.failed.connect(self._fail)
        self._worker.withdrawn.connect(self._say)
        self.members.chosen_changed.connect(self._follow_choice)
        bench.document.replaced.connect(self._start_afresh)
        bench.section_changed.connect(self._start_afresh)
        self._say(_WAITING)

    def refresh(self) -> None:
        family = self.bench.method.curves
        self.unused.setText(f"The other pages now use the {family} curves, which ignore imperfections.")
        self.unused.setVisible(family != "imperfect")
        self.use.setVisible(family != "imperfect")
        self.members.display(self.bench.shown.project.section)
        self._follow_choice()

    def _follow_choice(self) -> None:
        project, chosen = self.bench.shown.project, self.members.chosen
        self.inputs.setVisible(project.has_plates)  # It would show the last project's values.
        if not project.has_plates:
            self._worker.withdraw("Draw plates on the Draw page, and their curves appear here.")
            return
        self.form.display(chosen)
        self.curves.display(chosen)
        structure, damage, method = project.structure, self.bench.damage, self.bench.method

        def work(progress: Progress) -> _Outcome:
            families = compare_families(structure, damage, method.fixed_axis, progress, method.cut_edges)
            warnings = merge_warnings(families["imperfect"].girder.warnings, project_warnings(project))
            return _Outcome(families, member_curves(structure, chosen[0] if chosen else None), warnings)

        self._worker.submit(work)

    def _show(self, outcome: _Outcome) -> None:
        self.girder.display(outcome.families)
        self.warnings.display(outcome.warnings)
        if outcome.panel is None:
            self.panel.say(
                "This member has no curve of its own, because it belongs to its neighbours' elements."
            )
        else:
            section = outcome.families["rule"].girder.structure.section
            self.panel.display(outcome.panel, plate_label(section, outcome.panel.plate))

    def _use(self) -> None:
        self.bench.set_method(self.bench.method.replace(curves="imperfect"))

    def _start_afresh(self) -> None:
        self.members.display(None)
        self._worker.withdraw()
        self.invalidate()

    def _fail(self, message: str) -> None:
        self._say("No result.")
        self.warnings.display_error(message)

    def _say(self, message: str) -> None:
        self.girder.say(message)
        self.warnings.display()
        self.panel.say("The load-shortening curves of the chosen member appear here.")
