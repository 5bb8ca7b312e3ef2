"""The section's problems. A click shows the place."""

from __future__ import annotations

import math

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QListWidget, QListWidgetItem, QWidget

from hullgui.editing.members import folded_to_port
from hullgui.editing.reshaping import move_junction
from hullgui.editing.selection import Edit, Selection, of_plates, of_rows
from hullgui.model.problems import Problem, project_problems
from hullgui.model.project import Project
from hullgui.runtime.errors import InputError
from hullgui.runtime.places import plain_message
from hullgui.ui.app.live_worker import CALCULATING
from hullgui.ui.app.theme import theme
from hullgui.ui.widgets.canvas.canvas import Canvas
from hullgui.ui.widgets.canvas.viewport import Viewport
from hullgui.ui.widgets.fields import button
from hullgui.ui.widgets.layouts import column
from hullgui.ui.widgets.text import Label
from hullgui.ui.workspaces.section.draw.editor import SectionEditor
from hullgui.ui.workspaces.section.draw.layers import problem_role

_MOST_LISTED = 200
_GAP_PIXELS = 25
_TABLES = {"profiles": "Profiles", "materials": "Steels"}


class ProblemList(QWidget):
    """Lists what is wrong with the section, and leads to each place."""

    changed = Signal()
    table_wanted = Signal(str)

    def __init__(self, editor: SectionEditor, canvas: Canvas) -> None:
        super().__init__()
        self._editor = editor
        self._canvas = canvas
        self._project = Project()
        self.problems: tuple[Problem, ...] = ()
        self.list = QListWidget()
        self.list.setWordWrap(True)
        self.list.setAlternatingRowColors(True)
        self.list.setAccessibleName("Problems")
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.list.setVerticalScrollMode(QListWidget.ScrollMode.ScrollPerPixel)
        self.list.setResizeMode(QListWidget.ResizeMode.Adjust)
        self.list.setTextElideMode(Qt.TextElideMode.ElideNone)
        self._none = Label("No problems found. The section is checked after every edit.", "muted", wrap=True)
        self.mend = button("Join them", "Move this end onto the plate that it misses.", self._join)
        self.setLayout(column(self._none, (self.list, 1), self.mend, spacing=2))
        self.list.currentRowChanged.connect(self._show_place)
        self.list.itemClicked.connect(self._show_place)
        theme.changed.connect(self._display)
        self._display()

    def refresh(self) -> None:
        """Follows the strength calculation, which has run the checks off this thread and cached them."""
        live = self._editor.bench.live
        if live.snapshot is None and live.worker.busy:
            return
        is_just_opened = live.message == CALCULATING and live.snapshot is None
        self._project = live.snapshot.project if live.snapshot else self._editor.bench.shown.project
        try:
            found = () if is_just_opened else project_problems(self._project)
        except InputError as error:
            found = (Problem("error", error.cause, error.place),)
        if found != self.problems:
            self.problems = found
            self._display()
            self.changed.emit()

    def _display(self) -> None:
        self.list.blockSignals(True)
        self.list.clear()
        self.list.blockSignals(False)
        for problem in self.problems[:_MOST_LISTED]:
            text = plain_message(problem.place, problem.cause)
            item = QListWidgetItem(f"{problem.severity.capitalize()}: {text}", self.list)
            item.setForeground(theme.colour(problem_role(problem)))
        self._none.setVisible(not self.problems)
        self.list.setVisible(bool(self.problems))
        self.mend.hide()

    def _current(self) -> Problem | None:
        """None while the list is behind the project, as its numbers may then mean other members."""
        row = self.list.currentRow()
        return (
            self.problems[row]
            if row >= 0 and self._project.section == self._editor.bench.shown.project.section
            else None
        )

    def _show_place(self) -> None:
        if (problem := self._current()) is None:
            return
        section = self._editor.section
        self.mend.setVisible(problem.closes_at_m is not None)
        if problem.row is not None:
            self._editor.inspect(of_rows(section, [(problem.plates[0], problem.row)]))
        elif problem.place.startswith("section.hard_corners") and problem.at_m:
            self._editor.inspect(
                Selection(junctions=frozenset({folded_to_port(problem.at_m, section.mirror)}))
            )
        else:
            is_loose = problem.severity == "warning" and problem.closes_at_m is None
            self._editor.inspect(of_plates(problem.plates if is_loose else problem.plates[:1]))
        if table := _TABLES.get(problem.place.partition(".")[0]):
            self.table_wanted.emit(table)
        self._bring_into_view(problem)

    def _bring_into_view(self, problem: Problem) -> None:
        view, point = self._canvas.view, problem.at_m
        y0, z0, y1, z1 = view.bounds
        if point and problem.closes_at_m:
            scale = _GAP_PIXELS / max(math.dist(point, problem.closes_at_m), 1e-3)
            self._canvas.set_view(Viewport(view.width, view.height, point, scale))
        elif point is None:
            self._canvas.fit()
        elif not (y0 < point[0] < y1 and z0 < point[1] < z1):
            self._canvas.set_view(Viewport(view.width, view.height, point, view.scale))

    def _join(self) -> None:
        problem, mirror = self._current(), self._editor.section.mirror
        if problem and problem.at_m and problem.closes_at_m:
            point, target = folded_to_port(problem.at_m, mirror), folded_to_port(problem.closes_at_m, mirror)
            self._editor.apply(
                "Join plates", lambda project: Edit(move_junction(project, point, target).project)
            )
            self._canvas.fit()
            self._canvas.setFocus()
