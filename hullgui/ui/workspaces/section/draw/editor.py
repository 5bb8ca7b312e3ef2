"""What the parts of the editor share: the selection, the tool, and what new members are made of."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from typing import Any

from PySide6.QtCore import QObject, Signal

from hullgui.editing.bays import Pattern
from hullgui.editing.members import section_of, structure_of
from hullgui.editing.selection import Edit, Selection, carried_over
from hullgui.model.geometry import MidLine
from hullgui.model.project import Project, Structure
from hullgui.model.section import Plate, Section, StiffenerRow
from hullgui.runtime.errors import InputError
from hullgui.runtime.places import plainly
from hullgui.ui.app.workbench import Workbench
from hullgui.ui.workspaces.section.draw.library import PROFILES, STEELS
from hullgui.ui.workspaces.section.draw.tracing.underlay import Underlay

SELECT = "Select"

Change = Callable[[Project], Project | Edit]


@dataclass
class Pen:
    """Steel and profile are names that a project need not have yet."""

    thickness_mm: float = 15.0
    steel: str = "AH32"
    group: str = ""
    profile: str = "HP 300x11"
    pattern: Pattern = field(default_factory=Pattern)
    continuous: bool = True
    opening_mm: float = 600.0
    lump_cm2: float = 100.0

    def plate(self, project: Project, line: MidLine) -> tuple[Project, Plate]:
        """A new plate, and the project with its steel."""
        project, steel = STEELS.adopt(project, self.steel)
        plate = Plate.checked(
            start_m=line.start,
            end_m=line.end,
            arc_deg=round(line.arc_deg, 6),
            thickness_mm=self.thickness_mm,
            material=steel,
            group=self.group,
        )
        return project, plate

    def bar(self, project: Project, is_left: bool) -> tuple[Project, StiffenerRow]:
        """A new stiffener, and the project with its steel and its profile."""
        project, steel = STEELS.adopt(project, self.steel)
        project, profile = PROFILES.adopt(project, self.profile)
        side = "left" if is_left else "right"
        bar = StiffenerRow.checked(
            profile=profile, material=steel, first_mm=0, side=side, continuous=self.continuous
        )
        return project, bar


class SectionEditor(QObject):
    """Holds the selection, the tool and the settings for new members, and applies edits."""

    selected = Signal()
    tool_changed = Signal()
    pen_changed = Signal()

    def __init__(self, bench: Workbench, parent: QObject) -> None:
        super().__init__(parent)
        self.bench = bench
        self.pen = Pen()
        self.tool = SELECT
        self.grid_m: float | None = None
        """None follows the zoom, and 0 is no grid."""
        self.underlay = Underlay()
        """What is being traced, which points snap to as well."""
        self._selection = Selection()
        self._selected_in = self.section
        bench.document.replaced.connect(self._start_afresh)
        bench.section_changed.connect(self._start_afresh)
        self._start_afresh()

    @property
    def section(self) -> Section:
        return section_of(self.bench.shown.project)

    @property
    def structure(self) -> Structure:
        """As it was before the gesture under way, so that a drag never snaps to itself."""
        return structure_of(self.bench.shown.committed)

    @property
    def is_previewing(self) -> bool:
        return self.bench.shown.project is not self.bench.shown.committed

    @property
    def selection(self) -> Selection:
        """Always valid for the project as it is now."""
        self._selection = carried_over(self._selection, self._selected_in, self.section)
        self._selected_in = self.section
        return self._selection

    def select(self, selection: Selection) -> None:
        if selection != self.selection:
            self._selection = selection
            self.selected.emit()

    def inspect(self, selection: Selection) -> None:
        """Select, and put down any drawing tool so that the inspector shows the selection."""
        self.use(SELECT)
        self.select(selection)

    def use(self, tool: str) -> None:
        if tool != self.tool:
            self.tool = tool
            self.tool_changed.emit()

    def set_pen(self, key: str, value: Any) -> None:
        if key in vars(self.pen.pattern):
            key, value = "pattern", replace(self.pen.pattern, **{key: value})
        setattr(self.pen, key, value)
        self.pen_changed.emit()

    def apply(self, text: str, change: Change) -> bool:
        """One undo step. An Edit also brings its selection."""
        before = self.bench.shown.project
        is_done = self.bench.shown.edit(text, lambda project: self._taken(change(project)))
        if (
            self.bench.shown.project is before
        ):  # Nothing was announced, but fields must read the project again.
            self.selected.emit()
        return is_done

    def preview(self, change: Change) -> str:
        """Show a change to the committed project. If it cannot be made, return why and show no change."""
        try:
            self.bench.shown.preview(self._taken(change(self.bench.shown.committed)))
        except InputError as error:
            return error.cause
        return ""

    def refuse(self, error: InputError) -> None:
        self.bench.told.emit(f"Not changed: {plainly(error)}", True)

    def _taken(self, outcome: Project | Edit) -> Project:
        if not isinstance(outcome, Edit):
            return outcome
        self._selection, self._selected_in = outcome.selection, section_of(outcome.project)
        return outcome.project

    def _start_afresh(self) -> None:
        """New members are like the project's last, so that drawing goes on in its steels and sizes."""
        self._selection, self.pen = Selection(), Pen()
        for plate in self.section.plates[-1:]:
            self.pen.thickness_mm, self.pen.steel = plate.thickness_mm, plate.material
        for row in [row for plate in self.section.plates for row in plate.stiffeners][-1:]:
            self.pen.profile = row.profile
            self.pen.pattern = Pattern(spacing_mm=max(round(row.spacing_mm), 0) or Pattern().spacing_mm)
        self.use(SELECT)
        self.pen_changed.emit()
