"""The state that all workspaces share."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import NamedTuple

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from hullgui.model.damage import Damage
from hullgui.model.method import Method
from hullgui.model.project import Project
from hullgui.runtime.errors import InputError
from hullgui.runtime.places import plainly
from hullgui.strength.collapse.results import SAGGING_DEG
from hullgui.ui.app.document import Document
from hullgui.ui.app.live import LiveStrength


class LoadPoint(NamedTuple):
    """A pair of bending moments to mark on the interaction curve."""

    label: str
    vertical_MNm: float
    horizontal_MNm: float


class Workbench(QObject):
    """What all workspaces share: the document, and the choices of view that are not saved with it."""

    changed = Signal()
    """The project, the shown damage, the method or the baseline changed."""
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
        self.load_points: tuple[LoadPoint, ...] = ()
        self._damage_name: str | None = None
        self._names: list[str] = []
        self.document.replaced.connect(self._start_afresh)
        self.document.changed.connect(self._follow_document)

    @property
    def project(self) -> Project:
        return self.document.project

    @property
    def damage(self) -> Damage | None:
        """The damage that is shown, or None for the intact section."""
        return next((damage for damage in self.project.damages if damage.name == self._damage_name), None)

    def show_damage(self, name: str | None) -> None:
        self._damage_name = name
        self._announce()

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
        self.load_points = tuple(points)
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
        self._damage_name, self._names, self.baseline = None, [], None
        self.method, self.direction_deg = Method(), SAGGING_DEG
        self.live.reset()
        self.set_load_points(())

    def _follow_document(self) -> None:
        names = [damage.name for damage in self.project.damages]
        if (
            self._damage_name in self._names
            and self._damage_name not in names
            and len(names) == len(self._names)
        ):
            self._damage_name = names[self._names.index(self._damage_name)]  # It was renamed.
        self._names = names
        self._announce()

    def _announce(self) -> None:
        self._recalculate()
        self.changed.emit()

    def _recalculate(self) -> None:
        self.live.request(self.project, self.damage, self.method, self.direction_deg, self.baseline)
