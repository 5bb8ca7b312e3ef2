"""The project as a tree, in step with the selection."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

from PySide6.QtCore import QEvent, QItemSelectionModel, QSignalBlocker
from PySide6.QtGui import QHelpEvent
from PySide6.QtWidgets import QTreeWidget, QTreeWidgetItem

from hullgui.editing.members import section_of
from hullgui.editing.selection import Selection, of_plates
from hullgui.model.fabrication import plate_label
from hullgui.model.project import Project
from hullgui.model.section import Plate, Section
from hullgui.ui.widgets.text import tooltip
from hullgui.ui.workspaces.section.draw.editor import SectionEditor


class _Entry(NamedTuple):
    text: str
    members: Selection = Selection()
    children: tuple[_Entry, ...] = ()
    workspace: str = ""
    """Where it is edited, if not here."""
    damage: str | None = None


@dataclass
class _Branch:
    """An item of the tree, and the entry that it shows."""

    item: QTreeWidgetItem
    entry: _Entry
    branches: list[_Branch] = field(default_factory=list)


class ProjectTree(QTreeWidget):
    """Lists the project's parts, and selects them."""

    def __init__(self, editor: SectionEditor) -> None:
        super().__init__()
        self._editor = editor
        self._shown: Project | None = None
        self._branches: list[_Branch] = []
        self._is_choosing = False
        self.setHeaderHidden(True)
        self.setIndentation(12)
        self.setUniformRowHeights(True)
        self.setAccessibleName("Project")
        self.setSelectionMode(QTreeWidget.SelectionMode.ExtendedSelection)
        self.itemSelectionChanged.connect(self._select)
        self.itemActivated.connect(self._go_to)

    def refresh(self) -> None:
        if self._editor.is_previewing or self._is_choosing:
            return
        with QSignalBlocker(self):
            if self._shown is not self._editor.bench.shown.project:
                self._shown = self._editor.bench.shown.project
                self._fill(self.invisibleRootItem(), self._branches, _entries(self._shown))
            self._show_selection()

    def viewportEvent(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent) and (item := self.itemAt(event.pos())):
            entry = self._entry_of(item)
            advice = f"\nDouble-click to go to {entry.workspace}." if entry.workspace else ""
            item.setToolTip(0, tooltip(entry.text + advice))
        return super().viewportEvent(event)

    def _fill(self, parent: QTreeWidgetItem, branches: list[_Branch], entries: tuple[_Entry, ...]) -> None:
        """Items are used again, so that what was unfolded and scrolled to stays so."""
        while len(branches) > len(entries):
            branches.pop()
            parent.takeChild(len(branches))
        for branch, entry in zip(branches, entries, strict=False):
            if entry is not branch.entry:
                if entry.text != branch.entry.text:
                    branch.item.setText(0, entry.text)
                branch.entry = entry
                self._fill(branch.item, branch.branches, entry.children)
        if added := [_Branch(QTreeWidgetItem([entry.text]), entry) for entry in entries[len(branches) :]]:
            for branch in added:
                self._fill(branch.item, branch.branches, branch.entry.children)
            parent.addChildren([branch.item for branch in added])
            branches += added
        for branch in added if branches is self._branches else ():
            branch.item.setExpanded(branch.entry.text.startswith("Plates"))

    def _show_selection(self) -> None:
        selection, first = self._editor.selection, None
        marked = set(map(id, self.selectedItems()))
        for branch in _all(self._branches) if marked or selection else ():
            item, members = branch.item, branch.entry.members
            is_selected = selection.covers(members) and bool(members) and item.parent() is not None
            if (id(item) in marked) != is_selected:
                item.setSelected(is_selected)
                if first is None and is_selected and (parent := item.parent()) and self._is_open(parent):
                    first = item
        if first is not None:
            self.setCurrentItem(first, 0, QItemSelectionModel.SelectionFlag.NoUpdate)

    def _entry_of(self, item: QTreeWidgetItem) -> _Entry:
        return next(branch.entry for branch in _all(self._branches) if branch.item is item)

    def _is_open(self, item: QTreeWidgetItem) -> bool:
        """Whether its children can be scrolled to without unfolding anything."""
        parent = item.parent()
        return item.isExpanded() and (parent is None or self._is_open(parent))

    def _select(self) -> None:
        selection = Selection()
        for branch in _all(self._branches):
            if branch.item.isSelected():
                selection |= branch.entry.members
        self._is_choosing = True
        self._editor.inspect(selection)
        self._is_choosing = False

    def _go_to(self, activated: QTreeWidgetItem) -> None:
        entry = self._entry_of(activated)
        if entry.damage is not None:
            self._editor.bench.show_damage(entry.damage)
        if entry.workspace:
            self._editor.bench.go_to(entry.workspace)


def _all(branches: list[_Branch]) -> Iterator[_Branch]:
    for branch in branches:
        yield branch
        if branch.branches:
            yield from _all(branch.branches)


def _entries(project: Project) -> tuple[_Entry, ...]:
    section = section_of(project)
    lumps = tuple(
        _Entry(
            f"{lump.name or f'lump {index + 1}'}, {lump.area_cm2:g} cm²", Selection(lumps=frozenset({index}))
        )
        for index, lump in enumerate(section.lumped_corners)
    )
    damages = tuple(_Entry(each.name, workspace="Damage", damage=each.name) for each in project.damages)
    studies = tuple(_Entry(each.name, workspace="Reliability") for each in project.studies)
    return (
        _Entry("Ship and section"),
        _Entry(f"Plates ({len(section.plates)})", of_plates(range(len(section.plates))), _groups(section)),
        _Entry(f"Lumped corners ({len(lumps)})", Selection(lumps=frozenset(range(len(lumps)))), lumps),
        _Entry(f"Damages ({len(damages)})", children=damages, workspace="Damage"),
        _Entry("Load cases", workspace="Loads"),
        _Entry(f"Studies ({len(studies)})", children=studies, workspace="Reliability"),
    )


def _groups(section: Section) -> tuple[_Entry, ...]:
    grouped = defaultdict(list)
    for index, plate in enumerate(section.plates):
        grouped[plate.group].append(index)
    loose = _plates(section, grouped.pop("", []))
    groups = (
        _Entry(f"{name} ({len(own)})", of_plates(own), tuple(_plates(section, own)))
        for name, own in grouped.items()
    )
    return (*groups, *loose)


def _plates(section: Section, indices: list[int]) -> Iterator[_Entry]:
    return (_plate(section.plates[index], index, plate_label(section, index)) for index in indices)


@lru_cache(maxsize=2048)
def _plate(plate: Plate, index: int, label: str) -> _Entry:
    rows = (
        _Entry(
            f"{row.count} × {row.profile}",
            Selection(stiffeners=frozenset((index, number, place) for place in range(row.count))),
        )
        for number, row in enumerate(plate.stiffeners)
    )
    gaps = (
        _Entry(f"opening, {gap.to_mm - gap.from_mm:g} mm", Selection(openings=frozenset({(index, number)})))
        for number, gap in enumerate(plate.openings)
    )
    return _Entry(f"{label}, {plate.thickness_mm:g} mm", of_plates([index]), (*rows, *gaps))
