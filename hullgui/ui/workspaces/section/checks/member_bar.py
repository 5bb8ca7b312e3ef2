"""The editor's inspector, cut down to one line for the member that is being checked."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cached_property

from PySide6.QtWidgets import QStackedWidget

from hullgui.editing.listings.listing import Listing
from hullgui.editing.listings.members import Plates, Stiffeners
from hullgui.editing.selection import Selection
from hullgui.model.fabrication import Member
from hullgui.presentation.checks.members import member_name
from hullgui.ui.widgets.layouts import holder, row
from hullgui.ui.widgets.text import Label
from hullgui.ui.workspaces.section.draw.editor import SectionEditor
from hullgui.ui.workspaces.section.draw.inspector.form import Field
from hullgui.ui.workspaces.section.draw.inspector.members import MemberForm

_SCANTLINGS = ("thickness_mm", "profile", "material")


def selected_member(selection: Selection) -> Member | None:
    """The row of stiffeners or else the plate that is selected."""
    if selection.stiffeners:
        return Member(*selection.rows[0])
    return Member(min(selection.plates)) if selection.plates else None


class _MemberLine(MemberForm):
    def __init__(self, editor: SectionEditor, listing: Listing, kind: str) -> None:
        super().__init__(editor, listing, kind, "member")
        self.columns = {key: self.columns[key] for key in _SCANTLINGS if key in self.columns}
        self.heading.setWordWrap(False)
        line = row()
        for key, field in self.fields.items():
            field.setAccessibleName(self.columns[key].label)
            line.addWidget(Label(self.columns[key].label))
            line.addWidget(field, 1)
        self.rows.addRow(holder(line))

    @cached_property
    def fields(self) -> dict[str, Field]:
        return {key: self._field(each, None) for key, each in self.columns.items()}

    def show_only(self, keys: Iterable[str]) -> None:
        """Every field suits every member."""


class MemberBar(QStackedWidget):
    """Changes the selected member's size and steel. Its height is steady, so the drawing never moves."""

    def __init__(self, editor: SectionEditor) -> None:
        super().__init__()
        self._editor = editor
        self._idle = Label("Click a plate or a stiffener to see its calculation and to change it.", "muted")
        self.plates = _MemberLine(editor, Plates(), "plates")
        self.stiffeners = _MemberLine(editor, Stiffeners(), "stiffeners")
        for each in (self._idle, self.plates, self.stiffeners):
            self.addWidget(each)
        self.setSizePolicy(self.sizePolicy().Policy.Ignored, self.sizePolicy().Policy.Fixed)

    def refresh(self) -> None:
        member = selected_member(self._editor.selection)
        if member is None:
            self.setCurrentWidget(self._idle)
            return
        form = self.plates if member[1] is None else self.stiffeners
        self.setCurrentWidget(form)
        form.refresh(self._editor.selection)
        form.heading.setText(member_name(self._editor.section, *member))
