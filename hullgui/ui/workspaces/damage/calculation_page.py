"""What the pages that calculate on a worker have in common."""

from __future__ import annotations

from typing import Any

from hullgui.ui.app.live_worker import CALCULATING, CANCELLED
from hullgui.ui.app.pages import Page
from hullgui.ui.app.workbench import Workbench
from hullgui.ui.app.workers import Work, Worker
from hullgui.ui.widgets.text import Label
from hullgui.ui.widgets.warning_list import WarningList

NO_SECTION = "Draw plates in the Section workspace first."


class CalculationPage(Page):
    """A result stands only for as long as the inputs that it came from."""

    help_topic = "guide/damage"
    cancelled_text = CANCELLED

    def __init__(self, bench: Workbench, label: str) -> None:
        super().__init__(bench)
        self.warnings = WarningList(bench)
        self.section_note = Label(role="muted", wrap=True)
        """For a page that works on the main section, whichever the header shows."""
        self.worker = Worker(self, label)
        self.worker.finished.connect(self.display)
        self.worker.failed.connect(self._fail)
        self.worker.cancelled.connect(self.note_cancelled)
        self._inputs: object = None

    def display(self, result: Any) -> None:
        raise NotImplementedError

    def withdraw(self, message: str) -> None:
        """Take every number off the page, and say why."""
        self.warnings.display()

    def note_cancelled(self) -> None:
        self.withdraw(self.cancelled_text)

    def name_section(self) -> None:
        """Say that the page works on the main section, if she has others."""
        shown = self.bench.section_name
        instead = f", and not on “{shown}”, which is chosen at the top of the window" if shown else ""
        self.section_note.setText(f"This page works on the main section{instead}.")
        self.section_note.set_role("warning" if shown else "muted")
        self.section_note.setVisible(bool(self.bench.project.sections))

    def follow(self, inputs: object, work: Work) -> bool:
        """If the section, the method or `inputs` have changed, withdraw the result, and start `work`."""
        project = self.bench.project
        has_plates = project.has_plates
        inputs = (project.structure if has_plates else None, self.bench.method, inputs)
        if inputs == self._inputs:
            return False
        self._inputs = inputs
        self.worker.drop()
        self.withdraw(CALCULATING if has_plates else NO_SECTION)
        if has_plates:
            self.worker.submit(work)
        return True

    def _fail(self, message: str) -> None:
        self.withdraw("No result.")
        self.warnings.display_error(message)
