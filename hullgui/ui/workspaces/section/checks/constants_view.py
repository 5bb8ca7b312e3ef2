"""The rule's constants."""

from __future__ import annotations

from hullgui.assessment.ship.inputs import loads_of
from hullgui.editing.listings.listing import Changes, Column
from hullgui.editing.paths import with_values
from hullgui.model.loads import Loads
from hullgui.model.spaces import CorrosionFaces
from hullgui.presentation.checks.constants import (
    NOT_CHECKED,
    RULE_CONSTANTS,
    UNCONFIRMED_MEANS,
    constant_records,
    with_defaults,
)
from hullgui.ui.widgets.fields import ChoiceField, button
from hullgui.ui.widgets.layouts import STRETCH, column, form, holder, row
from hullgui.ui.widgets.table.view import EditableTable
from hullgui.ui.widgets.text import Label
from hullgui.ui.workspaces.section.checks.feed import ChecksFeed
from hullgui.ui.workspaces.section.checks.view import ChecksView
from hullgui.ui.workspaces.section.draw.editor import SectionEditor

_COLUMNS = (
    Column("label", "Constant", "What it is in the rule.", "derived"),
    Column("value", "Used", "The value that the checks use."),
    Column("default", "Default", "The value that the program comes with.", "derived"),
    Column("standing", "The default is", UNCONFIRMED_MEANS, "derived"),
)


class ConstantsView(ChecksView):
    """Edits the constants of the chosen rule, and says which are unconfirmed and what is not checked."""

    def __init__(self, editor: SectionEditor, feed: ChecksFeed) -> None:
        super().__init__(editor, feed)
        self.table = EditableTable("Constants", _COLUMNS, change=self._change, refuse=self.editor.refuse)
        self.tripping = ChoiceField(
            "The edition of the formula for the tripping of stiffeners.",
            [("UR S11A", "s11a"), ("UR S35 (2023)", "s35")],
        )
        self.tripping.setMinimumContentsLength(12)
        self._edition = holder(form(("Tripping by", self.tripping)))
        self.reset = button("Reset the constants", "Go back to the defaults of this rule.", self._reset)
        notes = Label(f"{UNCONFIRMED_MEANS} Compare it with your copy.\n\n{NOT_CHECKED}", wrap=True)
        self.setLayout(column((self.table, 1), row(self._edition, STRETCH, self.reset), notes, margin=6))
        self.tripping.edited.connect(self._set_tripping)

    def refresh(self) -> None:
        loads, rule = loads_of(self.bench.project), self.bench.project.chosen_rule
        self.table.show_records(constant_records(loads, rule))
        self.tripping.set_value(loads.tripping)
        self._edition.setVisible(rule != "s11")

    def _change(self, text: str, changes: Changes) -> None:
        project = self.bench.project
        constants = RULE_CONSTANTS[project.chosen_rule]
        values = {constants[index].path: each["value"] for index, each in changes.items() if "value" in each}
        loads = with_values(with_defaults(loads_of(project)), values)
        if loads.corrosion_faces == CorrosionFaces():
            loads = loads.replace(corrosion_faces=None)
        self._store(text, loads)

    def _reset(self) -> None:
        records = enumerate(self.table.table.records)
        self._change("Reset the constants", {index: {"value": each["default"]} for index, each in records})

    def _set_tripping(self, edition: str) -> None:
        self._store("Change the tripping formula", loads_of(self.bench.project).replace(tripping=edition))

    def _store(self, text: str, loads: Loads) -> None:
        if loads != loads_of(self.bench.project):
            self.bench.edit(text, lambda project: project.replace(loads=loads))
