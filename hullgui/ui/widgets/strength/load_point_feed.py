"""The voyage's loads at the shown section, as points for the interaction curve."""

from __future__ import annotations

from PySide6.QtCore import QObject

from hullgui.assessment.ship.inputs import loads_of
from hullgui.assessment.ship.stretches import sections_along
from hullgui.model.damage import Damage
from hullgui.model.project import Project
from hullgui.ui.app.workbench import LoadPoint, Workbench, voyage_points
from hullgui.ui.app.workers import Worker


class LoadPointFeed(QObject):
    """Keeps the workbench's load points in step with the shown section and damage, if she has a voyage.

    It waits for a gesture to end. A page that judges the ship as the mouse moves sets the points itself.
    """

    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench)
        self._bench = bench
        self._subject: object = None
        self._source: object = None
        self._worker = Worker(self, "Combining the loads")
        self._worker.finished.connect(bench.set_load_points)
        self._worker.failed.connect(self._clear)
        bench.document.replaced.connect(self._forget)
        bench.changed.connect(self._follow)
        self._follow()

    def _forget(self) -> None:
        self._source = None

    def _clear(self) -> None:
        self._bench.set_load_points(())

    def _follow(self) -> None:
        project, damage, section = self._bench.project, self._bench.damage, self._bench.section_name
        subject = project.ship, project.loads, section, damage and damage.name
        source = subject, damage, sections_along(project)
        if source == self._source:
            return
        self._worker.drop()
        if subject != self._subject:
            self._subject = subject
            self._clear()
        self._source = source if project is self._bench.document.committed else None
        if self._source and loads_of(project).voyage:
            self._worker.submit(lambda _: _points(project, damage, section))


def _points(project: Project, damage: Damage | None, section: str | None) -> list[LoadPoint]:
    from hullgui.assessment.ship.section_loads import find_section_moments  # scipy loads slowly.

    return voyage_points(find_section_moments(project, damage, section))
