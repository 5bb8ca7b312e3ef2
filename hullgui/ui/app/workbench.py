"""The state that all workspaces share."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import NamedTuple

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from hullgui.assessment.ship.stretches import section_name_for
from hullgui.editing.section_views import view_of
from hullgui.editing.sections import drawing_of
from hullgui.model.damage import Damage
from hullgui.model.method import Method
from hullgui.model.project import Project
from hullgui.model.section import PlacedSection
from hullgui.presentation.charts import Series
from hullgui.presentation.shell.standing import shell_points
from hullgui.runtime.arrays import Floats
from hullgui.runtime.errors import InputError
from hullgui.runtime.places import plainly
from hullgui.strength.collapse.results import SAGGING_DEG
from hullgui.ui.app.document import Document
from hullgui.ui.app.live import LiveStrength
from hullgui.ui.app.shown_section import ShownSection


class LoadPoint(NamedTuple):
    """A pair of bending moments to mark on the interaction curve."""

    label: str
    vertical_MNm: float
    horizontal_MNm: float


def voyage_points(moments_MNm: Floats) -> list[LoadPoint]:
    """From rows of vertical and horizontal moment."""
    return [LoadPoint("voyage", *row) for row in moments_MNm.tolist()]


class Workbench(QObject):
    """What all workspaces share: the document, and the choices of view that are not saved with it."""

    changed = Signal()
    """The project, the shown damage or section, the method or the baseline changed."""
    section_changed = Signal()
    """Another section is shown. `changed` follows."""
    load_points_changed = Signal()
    told = Signal(str, bool)
    """A message for the status bar, and whether it reports a refusal."""
    open_requested = Signal(object, object, bool)
    page_requested = Signal(str, str)

    def __init__(self, window: QWidget) -> None:
        super().__init__(window)
        self.window = window
        self.document = Document(self)
        self.live = LiveStrength(self)
        self.method = Method()
        self.direction_deg = SAGGING_DEG
        self.baseline: Project | None = None
        self.shown = ShownSection(self.document, self.edit)
        """The project for the pages on one section. `project` is always the whole ship."""
        self._load_points: tuple[LoadPoint, ...] = ()
        self._damage_name: str | None = None
        self._followed = self.project
        self.document.replaced.connect(self._start_afresh)
        self.document.changed.connect(self._follow_document)

    @property
    def project(self) -> Project:
        return self.document.project

    @property
    def damage(self) -> Damage | None:
        """The damage that is shown, or None for the intact section."""
        return next((damage for damage in self.project.damages if damage.name == self._damage_name), None)

    @property
    def section_name(self) -> str | None:
        """Of the section that is shown; None for the main one. With a damage, it is the one at the hole."""
        return self.shown.name

    @property
    def load_points(self) -> tuple[LoadPoint, ...]:
        """The voyage's outermost moments on the section that is shown."""
        return self._load_points

    @property
    def shell_points(self) -> Series:
        """The shell model's peaks for the section and the damage that are shown."""
        return shell_points(self.project, self.section_name, self.damage.name if self.damage else None)

    def show_damage(self, name: str | None) -> None:
        """Show a damage, and the section at its hole."""
        self._damage_name = name
        self._announce()

    def show_section(self, name: str | None) -> None:
        """Show a further section or, with None, the main one: intact, if the shown damage lies elsewhere."""
        if self.damage and section_name_for(self.project, self.damage) != name:
            self._damage_name = None
        self._turn_to(name)
        self._announce()

    def choose_condition(self, name: str) -> None:
        """The choice is saved with the project, so it is an undo step."""
        self.edit("Choose the loading condition", lambda project: project.in_condition(name))

    def set_method(self, method: Method) -> None:
        self.method = method
        self._announce()

    def set_baseline(self, baseline: Project | None) -> None:
        self.baseline = baseline
        self._announce()

    def set_direction(self, direction_deg: float) -> None:
        self.direction_deg = direction_deg % 360
        self._recalculate()

    def set_load_points(self, points: Sequence[LoadPoint]) -> None:
        if tuple(points) != self._load_points:
            self._load_points = tuple(points)
            self.load_points_changed.emit()

    def edit(self, text: str, change: Callable[[Project], Project]) -> bool:
        """Apply a change as one undo step. If it raises InputError, say why and change nothing."""
        try:
            project = change(self.project)
        except InputError as error:
            self.told.emit(f"Not changed: {plainly(error)}", True)
            self.changed.emit()  # Fields that show the refused value read the project again.
            return False
        self.document.edit(text, project)
        return True

    def tell(self, message: str) -> None:
        self.told.emit(message, False)

    def open(self, project: Project, path: Path | None = None, *, modified: bool = False) -> None:
        """Open another project, once the user has had the chance to save this one."""
        self.open_requested.emit(project, path, modified)

    def go_to(self, workspace: str, page: str = "") -> None:
        """Bring a workspace, and one of its pages, to the front by title."""
        self.page_requested.emit(workspace, page)

    def _start_afresh(self) -> None:
        self._damage_name = self.shown.name = self.baseline = None
        self._followed = self.project
        self.method, self.direction_deg = Method(), SAGGING_DEG
        self.live.reset()
        self.set_load_points(())

    def _follow_document(self) -> None:
        before, now = self._followed, self.project
        self._followed = now
        self._damage_name = follow_name(self._damage_name, _names(before.damages), _names(now.damages))
        self.shown.name = follow_name(self.section_name, _names(before.sections), _names(now.sections))
        if now.sections and _names(before.sections) == _names(now.sections):
            names = (None, *_names(now.sections))
            redrawn = [name for name in names if drawing_of(before, name) != drawing_of(now, name)]
            if len(redrawn) == 1 and redrawn[0] != self.section_name:
                self.show_section(redrawn[0])  # Undo must not change a section out of sight.
                return
        self._announce()

    def _turn_to(self, name: str | None) -> None:
        name = name if name in _names(self.project.sections) else None
        if name != self.section_name:
            self.shown.name = name
            self.set_load_points(())
            self.section_changed.emit()

    def _announce(self) -> None:
        self._turn_to(section_name_for(self.project, self.damage) if self.damage else self.section_name)
        self._recalculate()
        self.changed.emit()

    def _recalculate(self) -> None:
        baseline, name = self.baseline, self.section_name
        if baseline and name is not None:
            baseline = view_of(baseline, name) if name in _names(baseline.sections) else None
        self.live.request(self.shown.project, self.damage, self.method, self.direction_deg, baseline)


def _names(entries: Sequence[Damage | PlacedSection]) -> list[str]:
    return [entry.name for entry in entries]


def follow_name(name: str | None, before: list[str], now: list[str]) -> str | None:
    """The name that an entry has after an edit, which may have renamed it."""
    if name in before and name not in now and len(now) == len(before):
        return now[before.index(name)]
    return name
