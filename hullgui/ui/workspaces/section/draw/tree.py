"""The project as a tree, in step with the selection."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from PySide6.QtCore import QItemSelectionModel, QSignalBlocker
from PySide6.QtWidgets import QTreeWidget, QTreeWidgetItem

from hullgui.editing.members import section_of
from hullgui.editing.selection import Selection, of_plates, of_rows
from hullgui.model.fabrication import plate_label
from hullgui.model.project import Project
from hullgui.model.section import Section
from hullgui.ui.widgets.text import tooltip
from hullgui.ui.workspaces.section.draw.editor import SectionEditor


class _Entry(NamedTuple):
    text: str
    members: Selection = Selection()
    children: tuple[_Entry, ...] = ()
    workspace: str = ""
    """Where it is edited, if not here."""
    damage: str | None = None


class ProjectTree(QTreeWidget):
    """Lists the project's parts, and selects them."""

    def __init__(self, editor: SectionEditor) -> None:
        super().__init__()
        self._editor = editor
        self._shown: Project | None = None
        self._items: list[tuple[QTreeWidgetItem, _Entry]] = []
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
                self._items = []
                self._fill(self.invisibleRootItem(), _entries(self._shown))
            self._show_selection()

    def _fill(self, parent: QTreeWidgetItem, entries: tuple[_Entry, ...]) -> None:
        """Items are used again, so that what was unfolded and scrolled to stays so."""
        while parent.childCount() > len(entries):
            parent.takeChild(len(entries))
        for index, entry in enumerate(entries):
            is_new = index == parent.childCount()
            item = QTreeWidgetItem(parent) if is_new else parent.child(index)
            assert item is not None
            if item.text(0) != entry.text:
                item.setText(0, entry.text)
                item.setToolTip(
                    0,
                    tooltip(
                        entry.text + f"\nDouble-click to go to {entry.workspace}." * bool(entry.workspace)
                    ),
                )
            self._items.append((item, entry))
            self._fill(item, entry.children)
            if is_new and entry.text.startswith("Plates") and item.parent() is None:
                item.setExpanded(True)

    def _show_selection(self) -> None:
        selection, first = self._editor.selection, None
        for item, entry in self._items:
            is_selected = (
                bool(entry.members) and selection.covers(entry.members) and item.parent() is not None
            )
            if item.isSelected() != is_selected:
                item.setSelected(is_selected)
                if first is None and is_selected and (parent := item.parent()) and self._is_open(parent):
                    first = item
        if first is not None:
            self.setCurrentItem(first, 0, QItemSelectionModel.SelectionFlag.NoUpdate)

    def _is_open(self, item: QTreeWidgetItem) -> bool:
        """Whether its children can be scrolled to without unfolding anything."""
        parent = item.parent()
        return item.isExpanded() and (parent is None or self._is_open(parent))

    def _select(self) -> None:
        selection = Selection()
        for item, entry in self._items:
            if item.isSelected():
                selection |= entry.members
        self._is_choosing = True
        self._editor.inspect(selection)
        self._is_choosing = False

    def _go_to(self, activated: QTreeWidgetItem) -> None:
        entry = next(entry for item, entry in self._items if item is activated)
        if entry.damage is not None:
            self._editor.bench.show_damage(entry.damage)
        if entry.workspace:
            self._editor.bench.go_to(entry.workspace)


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
    for index in indices:
        plate = section.plates[index]
        rows = (
            _Entry(f"{row.count} × {row.profile}", of_rows(section, [(index, n)]))
            for n, row in enumerate(plate.stiffeners)
        )
        gaps = (
            _Entry(
                f"opening, {gap.to_mm - gap.from_mm:g} mm", Selection(openings=frozenset({(index, number)}))
            )
            for number, gap in enumerate(plate.openings)
        )
        yield _Entry(
            f"{plate_label(section, index)}, {plate.thickness_mm:g} mm", of_plates([index]), (*rows, *gaps)
        )
