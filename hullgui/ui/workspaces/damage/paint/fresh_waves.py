"""Finds the wave loads of a new flooding while the last ones serve."""

from __future__ import annotations

from typing import TYPE_CHECKING

from PySide6.QtCore import QObject

from hullgui.model.project import Project
from hullgui.runtime.progress import Progress
from hullgui.ui.app.workers import Worker, let_paint

if TYPE_CHECKING:
    from hullgui.assessment.ship.verdict import Verdict


class FreshWaves(Worker):
    """A worker beside the verdict's, so that a drag never waits. Once it has finished, judge her again."""

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent, "Updating the wave loads")
        self._due: tuple[frozenset[int], ...] = ()

    def follow(self, project: Project, verdict: Verdict) -> None:
        """Find the wave loads that a verdict went without, unless they are on their way."""
        due = verdict.waves_due

        def work(_: Progress) -> None:
            from hullgui.assessment.ship.analysis import analyse_ship
            from hullgui.assessment.ship.wave_loads import waves_along

            let_paint()
            for flooded in due:
                waves_along(analyse_ship(project), flooded)

        if not due:
            self.drop()
        elif not self.busy or not set(due) <= set(self._due):
            self._due = due
            self.submit(work)
