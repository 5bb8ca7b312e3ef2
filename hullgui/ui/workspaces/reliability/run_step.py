"""The fifth page: progress, and Stop."""

from __future__ import annotations

from PySide6.QtWidgets import QProgressBar

from hullgui.model.studies import Study
from hullgui.presentation.reliability.wording import TITLES
from hullgui.ui.widgets.fields import button
from hullgui.ui.widgets.layouts import STRETCH, column, row
from hullgui.ui.widgets.text import Banner, Label
from hullgui.ui.workspaces.reliability.open_study import OpenStudy
from hullgui.ui.workspaces.reliability.step import WizardStep

_STEPS = 1000


class RunStep(WizardStep):
    """Starts and stops the run, and shows its progress."""

    title = "Run"

    def __init__(self, open_study: OpenStudy) -> None:
        super().__init__(open_study)
        self.heading = Label(role="heading", wrap=True)
        self.bar = QProgressBar()
        self.banner = Banner()
        self.run = button("Run", "Run the study.", open_study.start, primary=True)
        self.stop = button("Stop", "Stop the run. What you entered is kept.", open_study.runner.cancel)
        runner = open_study.runner
        runner.busy_changed.connect(self._show_busy)
        runner.progressed.connect(self._advance)
        runner.cancelled.connect(self._stopped)
        runner.failed.connect(self._failed)
        open_study.ran.connect(self._finished)
        controls = row(self.run, self.stop, STRETCH)
        self.setLayout(column(self.heading, self.bar, controls, self.banner, STRETCH, margin=16, spacing=10))
        self._show_busy(False)

    def refresh(self, study: Study) -> None:
        self.heading.setText(f"{study.name}: {TITLES[study.kind]}")

    def start_afresh(self) -> None:
        self.banner.say("Press Run. You can use the other workspaces meanwhile.")
        self.bar.reset()

    def _show_busy(self, busy: bool) -> None:
        self.run.setEnabled(not busy)
        self.stop.setEnabled(busy)
        self.bar.setRange(0, 0 if busy else _STEPS)
        self.bar.reset()
        self.banner.say("Running. You can use the other workspaces meanwhile." if busy else "")

    def _advance(self, fraction: float) -> None:
        self.bar.setRange(0, _STEPS)
        self.bar.setValue(max(self.bar.value(), round(fraction * _STEPS)))

    def _finished(self) -> None:
        self.bar.setValue(_STEPS)
        self.banner.say("The run has finished.")

    def _stopped(self) -> None:
        self.banner.say(
            "Stopped, with no result. Press Run to start again, or Back to change something.", "warning"
        )

    def _failed(self, message: str) -> None:
        self.banner.say(f"The study cannot be run. {message}", "bad")
