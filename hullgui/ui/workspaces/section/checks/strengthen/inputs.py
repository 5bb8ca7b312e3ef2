"""What Strengthen is asked for, and the members' locks and groups. All of it is saved with the project."""

from __future__ import annotations

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QListWidget, QListWidgetItem, QWidget

from hullgui.assessment.ship.inputs import loads_of
from hullgui.assessment.strengthening.groups import member_groups, part_of, sizing_of
from hullgui.editing.listings.listing import Changes, Column
from hullgui.editing.members import section_of
from hullgui.editing.strengthening import with_sizings, with_strengthen_settings
from hullgui.model.fabrication import Member, members
from hullgui.model.section import Plate
from hullgui.model.strengthening import MOST_ADDED_MM, MOST_SAFETY_FACTOR, StrengthenSettings
from hullgui.presentation.checks.members import member_label
from hullgui.presentation.checks.strengthening import size_text
from hullgui.runtime.errors import InputError
from hullgui.ui.app.workbench import Workbench
from hullgui.ui.widgets.fields import CheckField, NumberField
from hullgui.ui.widgets.layouts import column, form
from hullgui.ui.widgets.table.view import EditableTable
from hullgui.ui.widgets.text import Label, tooltip

_COLUMNS = (
    Column("member", "Member", "A plate or a row of stiffeners, with its size as drawn.", "derived"),
    Column("locked", "Locked", "A locked member stays as it is.", "check"),
    Column("group", "Group", "Type one name for members that must change together.", "text"),
    Column("with", "Changes with", "The first of the members that change together.", "derived"),
)
_LISTED_DAMAGES = 3


class StrengthenInputs(QWidget):
    """Each change is an edit of the project."""

    def __init__(self, bench: Workbench) -> None:
        super().__init__()
        self._bench = bench
        self.members: list[Member] = []
        self.damages = QListWidget()
        self.damages.setToolTip(tooltip("She must also keep the safety factor after each ticked damage."))
        self.factor = NumberField(
            "",
            "The verdict's safety factor, in the chosen loading condition, after each ticked damage. "
            "With no damage ticked, it applies to the intact ship.",
            low=0.01,
            high=MOST_SAFETY_FACTOR,
            optional=True,
        )
        self.most = NumberField("mm", "The most that a plate may gain.", low=0.5, high=MOST_ADDED_MM)
        self.alike = CheckField(
            "Keep like members alike",
            "Plates of one group, such as the deck, that have the same thickness and steel change together. "
            "So do their rows of one profile.",
        )
        self.any_kind = CheckField(
            "Allow other kinds of profile", "Without this, a bulb flat stays a bulb flat, and a tee a tee."
        )
        self.table = EditableTable(
            "Locks and groups", _COLUMNS, change=self._set_sizings, refuse=self._refuse
        )
        fields = form(
            ("Must survive", self.damages), ("Safety factor", self.factor), ("Add at most", self.most)
        )
        self._fields = fields
        heading = Label("Locks and groups", "heading")
        self.setLayout(column(fields, self.alike, self.any_kind, heading, (self.table, 1)))
        self.factor.edited.connect(self._set_factor)
        self.most.edited.connect(self._set_most)
        self.alike.edited.connect(self._set_alike)
        self.any_kind.edited.connect(self._set_any_kind)
        self.damages.itemChanged.connect(self._tick_damage, Qt.ConnectionType.QueuedConnection)

    @property
    def settings(self) -> StrengthenSettings:
        return self._bench.project.strengthening or StrengthenSettings()

    def refresh(self) -> None:
        settings, required = self.settings, loads_of(self._bench.project).verdict.required_safety_factor
        self.factor.set_value(settings.safety_factor)
        self.factor.setPlaceholderText(f"{required:g}, as required" if settings.damages else "none asked for")
        self.most.set_value(settings.most_added_mm)
        self.alike.set_value(settings.keep_alike)
        self.any_kind.set_value(settings.any_profile_kind)
        self._show_damages(settings)
        self._show_members(settings)

    def change(self, key: str, value: object) -> None:
        """Change one setting, as an undo step."""
        text = "Change the settings of Strengthen"
        self._bench.edit(text, lambda project: with_strengthen_settings(project, **{key: value}))

    def _show_damages(self, settings: StrengthenSettings) -> None:
        # A saved name that she no longer has is listed too, so that it can be unticked.
        names = list(dict.fromkeys([*(each.name for each in self._bench.project.damages), *settings.damages]))
        self.damages.blockSignals(True)
        if names != [self.damages.item(at).text() for at in range(self.damages.count())]:
            self.damages.clear()
            self.damages.addItems(names)
        for at, name in enumerate(names):
            is_ticked = name in settings.damages
            self.damages.item(at).setCheckState(
                Qt.CheckState.Checked if is_ticked else Qt.CheckState.Unchecked
            )
        self.damages.blockSignals(False)
        self.damages.setFixedHeight(
            max(self.damages.sizeHintForRow(0), 0) * min(len(names), _LISTED_DAMAGES) + 6
        )
        self._fields.setRowVisible(self.damages, bool(names))

    def _show_members(self, settings: StrengthenSettings) -> None:
        section = section_of(self._bench.shown.project)
        self.members, records = members(section), []
        groups = {
            each: group for group in member_groups(section, settings.keep_alike) for each in group.members
        }
        for member in self.members:
            part, sizing, group = part_of(section, member), sizing_of(section, member), groups[member]
            if isinstance(part, Plate):
                name = f"{member_label(section, member)}, {size_text(part.thickness_mm)}"
            else:
                name = f"     {part.count} × {part.profile}"
            leader = (
                "" if member == group.members[0] else member_label(section, Member(group.members[0].plate))
            )
            joined = "locked by another" if group.is_locked and not sizing.locked else leader
            records.append({"member": name, "locked": sizing.locked, "group": sizing.group, "with": joined})
        self.table.show_records(records)

    def _set_sizings(self, text: str, changes: Changes) -> None:
        own = {self.members[at]: values for at, values in changes.items()}
        self._bench.shown.edit(text, lambda project: with_sizings(project, own))

    def _refuse(self, error: InputError) -> None:
        self._bench.told.emit(f"Not changed: {error}", True)

    def _tick_damage(self, _item: QListWidgetItem) -> None:
        items = map(self.damages.item, range(self.damages.count()))
        self.change("damages", [each.text() for each in items if each.checkState() == Qt.CheckState.Checked])

    def _set_factor(self, factor: float | None) -> None:
        self.change("safety_factor", factor)

    def _set_most(self, most_mm: float) -> None:
        self.change("most_added_mm", most_mm)

    def _set_alike(self, is_on: bool) -> None:
        self.change("keep_alike", is_on)

    def _set_any_kind(self, is_on: bool) -> None:
        self.change("any_profile_kind", is_on)
