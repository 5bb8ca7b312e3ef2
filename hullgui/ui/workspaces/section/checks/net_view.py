"""The spaces of the section, and each member's corrosion addition."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING, NamedTuple

from hullgui.editing.listings.listing import Changes, Column, allowance_text, typed_allowance
from hullgui.editing.members import with_member_field
from hullgui.editing.spaces import with_cell_use
from hullgui.model.fabrication import Member, members
from hullgui.model.geometry import Vector
from hullgui.model.project import Project
from hullgui.model.spaces import USE_LABELS, SpaceUse
from hullgui.presentation.checks.additions import HOW_APPLIED, additions_colouring, cell_text, faces_text
from hullgui.presentation.checks.members import member_name
from hullgui.presentation.warnings.message import first_names
from hullgui.runtime.errors import InputError
from hullgui.runtime.warnings import danger
from hullgui.ui.app.live_worker import LiveWorker
from hullgui.ui.widgets.canvas.section import smallest_at
from hullgui.ui.widgets.fields import ChoiceField, button
from hullgui.ui.widgets.layouts import column, row
from hullgui.ui.widgets.table.view import EditableTable
from hullgui.ui.widgets.text import Label
from hullgui.ui.workspaces.section.checks.feed import ChecksFeed
from hullgui.ui.workspaces.section.checks.spaces_layer import SpacesLayer
from hullgui.ui.workspaces.section.checks.view import ChecksView
from hullgui.ui.workspaces.section.draw.editor import SectionEditor

if TYPE_CHECKING:
    from hullgui.assessment.checks.net_scantlings import NetScantlings

_COLUMNS = (
    Column("member", "Member", "A plate, or a row of stiffeners on it.", "derived"),
    Column("faces", "Spaces on its two faces", "The spaces that give it its largest addition.", "derived"),
    Column("mm", "Addition", "The corrosion addition that the checks use.", "derived", unit="mm"),
    Column("own", "Your own", 'In place of the rule\'s, such as "3 mm" or "15 %".', "text", blank="–"),
)


class _Spaces(NamedTuple):
    net: NetScantlings
    points: list[Vector]
    """One within each cell."""


class NetView(ChecksView):
    """Lets the user say what each cell is used for, and override a member's addition."""

    pick_pixels = 2.5
    """A narrow cell would otherwise be all members."""

    def __init__(self, editor: SectionEditor, feed: ChecksFeed) -> None:
        super().__init__(editor, feed)
        self.layer = self.spaces = SpacesLayer()
        self.net: NetScantlings | None = None
        self._clicked: Vector | None = None
        self._subject: object = None
        self.table = EditableTable(
            "Corrosion additions", _COLUMNS, change=self._override, refuse=editor.refuse
        )
        self.use = ChoiceField(
            "What the cell is used for. A compartment's own use takes precedence.",
            [("Not given", None), *((label, use) for use, label in USE_LABELS.items())],
        )
        self.use.setAccessibleName("Use")
        self.use.setMinimumContentsLength(13)
        self.use.setPlaceholderText("Use of the cell")
        self.prompt, self.applied = Label(wrap=True), Label("", "muted", wrap=True)
        self.compartments = button(
            "Compartments",
            "Set the use of each compartment.",
            partial(self.bench.go_to, "Ship", "Compartments"),
        )
        top = row((self.prompt, 1), self.use, self.compartments)
        self.setLayout(column(top, (self.table, 1), self.applied, margin=6))
        self._worker = LiveWorker(self, "Finding the corrosion additions")
        self._worker.finished.connect(self._finish)
        self._worker.failed.connect(self._fail)
        self._worker.withdrawn.connect(self._withdraw)
        self.use.edited.connect(self._set_use)
        self.table.selectionModel().currentRowChanged.connect(self._select_row)
        self.bench.document.replaced.connect(self._start_afresh)
        self.bench.section_changed.connect(self._start_afresh)

    def refresh(self) -> None:
        project, name = self.bench.project, self.bench.section_name
        if not self.bench.shown.project.has_plates:
            self._subject = None
            self._worker.withdraw("Draw a section on the Draw page, and its spaces appear here.")
        elif (project, name) != self._subject:
            self._subject = project, name
            self._worker.submit(lambda _: _find_spaces(project, name))

    def click(self, point: Vector, member: Member | None) -> None:
        self._clicked = None if member else point
        if member in (listed := self._members()):
            self.table.go_to(listed.index(member), "own")
        self._display_cell()

    def _members(self) -> list[Member]:
        return [each.member for each in self.net.additions] if self.net else []

    def _finish(self, found: _Spaces) -> None:
        net = self.net = found.net
        section, records = net.drawn.section, []
        for each in net.additions:
            plate = section.plates[each.member.plate]
            own = (plate if each.member.row is None else plate.stiffeners[each.member.row]).corrosion
            faces = "Its group's addition" if each.is_overridden and own is None else faces_text(each)
            name = member_name(section, *each.member)
            records.append(
                {"member": name, "faces": faces, "mm": round(each.mm, 2), "own": allowance_text(own)}
            )
        self.table.show_records(records)
        self.applied.setText(HOW_APPLIED[net.rule])
        self.spaces.cells = list(zip(net.spaces.cells, found.points, strict=True))
        self.colouring, self.warnings = additions_colouring(net), net.buckling_warnings
        self._display_cell()

    def _display_cell(self) -> None:
        cells = [cell for cell, _ in self.spaces.cells]
        outlines = {index: cell.outline for index, cell in enumerate(cells)}
        index = smallest_at(outlines, self._clicked) if self._clicked else None
        self.spaces.chosen = [] if index is None else [index]
        cell = None if index is None else cells[index]
        self.use.setEnabled(cell is not None and not cell.from_compartments)
        if cell is None:
            self.use.setCurrentIndex(-1)
            unknown = sum(not each.is_known for each in cells)
            known = f"The use of {unknown} of {len(cells)} cells is not known. " if unknown else ""
            how = "Click a cell of the drawing to set its use."
            self.prompt.setText(known + how if cells else "No cell is closed.")
        elif cell.from_compartments:
            self.use.set_value(cell.uses[0])
            self.prompt.setText(
                f"{cell_text(cell)}, as its compartments say: {first_names(cell.compartments)}"
            )
        else:
            self.use.set_value(cell.uses[-1] if cell.is_known else None)
            self.prompt.setText("The use of this cell is:")
        self.pictured.emit()

    def _withdraw(self, message: str) -> None:
        self.net, self.colouring, self.warnings, self.spaces.cells = None, None, (), []
        self.table.show_records([])
        self._display_cell()
        self.prompt.setText(message)

    def _fail(self, cause: str) -> None:
        self._withdraw("No result.")
        self.warnings = (danger("no-result", cause=cause),)
        self.pictured.emit()

    def _start_afresh(self) -> None:
        self._clicked = self._subject = None
        self._worker.withdraw()

    def _set_use(self, use: SpaceUse | None) -> None:
        if point := self._clicked:
            self.bench.shown.edit("Set the use of a cell", lambda project: with_cell_use(project, point, use))

    def _override(self, text: str, changes: Changes) -> None:
        listed = self._members()
        if listed != members(self.editor.section):
            raise InputError("the section has changed since this table was filled; type it again")
        own = {listed[at]: typed_allowance(each["own"]) for at, each in changes.items() if "own" in each}
        self.bench.shown.edit(text, lambda project: with_member_field(project, "corrosion", own))

    def _select_row(self) -> None:
        if self.net and self.table.currentIndex().isValid():
            self.select(self._members()[self.table.current_row])


def _find_spaces(project: Project, section: str | None) -> _Spaces:
    from hullgui.assessment.checks.net_scantlings import girder_scantlings  # scipy loads slowly.

    net = girder_scantlings(project, section, project.chosen_rule)
    middles = ((cell, cell.outline.centroid) for cell in net.spaces.cells)
    return _Spaces(net, [(at.x, at.y) if cell.outline.contains(at) else cell.point_m for cell, at in middles])
