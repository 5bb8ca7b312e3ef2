"""The inputs of a loading condition: its name, its tanks and its weights."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import TYPE_CHECKING, Any

from PySide6.QtWidgets import QTabWidget, QWidget

from hullgui.editing import conditions
from hullgui.editing.listings.listing import Changes, Column
from hullgui.model.loading import WeightBlock
from hullgui.model.loads import Loads
from hullgui.runtime.errors import InputError
from hullgui.ui.app.exchange.load_tables import import_load_table
from hullgui.ui.widgets.fields import ChoiceField, NumberField, TextField, button
from hullgui.ui.widgets.layouts import STRETCH, column, form, holder, row
from hullgui.ui.widgets.loads.page import LoadsPage
from hullgui.ui.widgets.loads.record_table import RecordTable
from hullgui.ui.widgets.table.list_table import ListChange, ListTable, refusal_text
from hullgui.ui.widgets.table.view import EditableTable
from hullgui.ui.widgets.text import Label

if TYPE_CHECKING:
    from hullgui.loads.hydrostatics.spaces import Space

_FULL_PERCENT = 98.0
_FROM_AFT = "Forward from the aft perpendicular."
_ROLL_RADIUS = "Its radius of gyration about its own centre, for the wave loads. Empty means 0.35 B."
_WEIGHTS = (
    Column("name", "Name", "Any name.", "text"),
    Column("aft_m", "Aft", _FROM_AFT, unit="m"),
    Column("fore_m", "Fore", _FROM_AFT, unit="m"),
    Column("mass_t", "Mass", "Spread evenly between the two ends.", unit="t"),
    Column("y_m", "y", "Of its centre, positive to port.", unit="m"),
    Column(
        "z_m", "z", "Of its centre, above the baseline. Empty means the ship's.", unit="m", blank="ship's"
    ),
    Column("roll_radius_m", "Roll radius", _ROLL_RADIUS, unit="m", blank="0.35 B"),
)
_TANKS = (
    Column("name", "Tank", "A compartment that has a density.", "derived"),
    Column("liquid", "Liquid", "Set on the Compartments page.", "derived"),
    Column("filling", "Filling", "Of its capacity. A slack tank has a free surface.", unit="%"),
    Column("mass", "Mass", "The liquid's mass. Do not enter it as a weight too.", "derived", "t"),
)


class ConditionInputs(QWidget):
    """Edits the chosen loading condition, and the weights that all conditions share."""

    def __init__(self, page: LoadsPage[Any]) -> None:
        super().__init__()
        self._page, self._editor = page, page.editor
        self.tank_indices: list[int] = []
        """The compartment of each row of the tanks' table."""
        self.choice = ChoiceField("The loading condition that all results are for.")
        self.choice.setPlaceholderText("Only one, unnamed")
        self.name = TextField("The name of the chosen condition, such as Laden or Ballast.")
        self.add = button("Add", "Add a condition with no weights of its own.", partial(self._add, False))
        self.copy = button("Copy", "Add a copy of the chosen condition.", partial(self._add, True))
        without = partial(conditions.with_condition_renamed, name=None)
        delete = partial(self._editor.change_project, "Delete a condition", without)
        self.delete = button("Delete", "Delete the chosen condition.", delete)
        self.tanks = EditableTable("Tanks", _TANKS, change=self._change_fillings, refuse=self._refuse)
        self.tanks.when_empty = "She has no tanks. Give a compartment a density on the Compartments page."
        self.own = ListTable(
            "This condition's weights", _WEIGHTS, self._edit_own, self._refuse, self._new_load
        )
        self.weights = RecordTable(page.editor, "weights", _WEIGHTS, self._new_weight)
        self.weights.when_empty = (
            "Without weights, the rule's still-water moments are used. Add or import some."
        )
        self.tabs = QTabWidget()
        self.tabs.addTab(self._tanks_tab(), "Tanks")
        self.tabs.addTab(self._own_tab(), "Weights of this condition")
        self.tabs.addTab(self._weights_tab(), "Weights always aboard")
        chooser = row((self.choice, 1), self.add, self.copy, self.delete)
        self.setLayout(column(form(("Condition", holder(chooser)), ("Its name", self.name)), (self.tabs, 1)))
        self.choice.setAccessibleName("Condition")
        self.choice.edited.connect(page.bench.choose_condition)
        self.name.edited.connect(self._rename)

    def display(self, loads: Loads, spaces: Sequence[Space]) -> None:
        """The tanks' masses are left out unless there is a space for each compartment."""
        chosen, rooms = loads.chosen_condition, loads.compartments
        self.choice.set_choices((each.name, each.name) for each in loads.conditions)
        self.choice.set_value(chosen and chosen.name)
        self.name.set_value(chosen.name if chosen else "")
        for control in (self.choice, self.name, self.copy, self.delete, self.import_own):
            control.setEnabled(chosen is not None)
        self.own.when_empty = (
            "Add what she carries in this condition alone, such as dry cargo and stores."
            if chosen
            else "Add a condition first, above."
        )
        self.own.display(chosen.weights if chosen else ())
        self.own.viewport().update()
        self.weights.display(loads.weights)
        self.tank_indices = [index for index, room in enumerate(rooms) if room.density_t_m3]
        fillings, has_masses = loads.fillings_percent, len(spaces) == len(rooms)
        self.tanks.show_records(
            [
                {
                    "name": rooms[index].name,
                    "liquid": rooms[index].liquid,
                    "filling": fillings[index],
                    "mass": float(f"{spaces[index].mass_t:.5g}") if has_masses else None,
                }
                for index in self.tank_indices
            ]
        )

    def _tanks_tab(self) -> QWidget:
        tip = f"Fill the selected tanks to {_FULL_PERCENT:g} %."
        self.fill = button("Fill", tip, partial(self._fill_selected, _FULL_PERCENT))
        self.empty = button("Empty", "Empty the selected tanks.", partial(self._fill_selected, 0.0))
        tip = "Read a tank list, or a table with a column of per cents or tonnes for each condition."
        self.import_tanks = button(
            "Import…", tip, lambda: import_load_table(self._page.bench, "tanks", self._editor.change)
        )
        hint = Label("A click in the side view selects the tanks there.", "muted", wrap=True)
        return holder(
            column((self.tanks, 1), row(self.fill, self.empty, self.import_tanks, (hint, 1)), margin=4)
        )

    def _own_tab(self) -> QWidget:
        add = button("Add", "Add a weight to this condition.", self.own.add)
        remove = button("Remove", "Remove the selected weights.", self.own.remove_rows)
        tip = "Replace this condition's weights with a loading table: masses with their ends or their LCG."
        self.import_own = button("Import…", tip, self._import_own)
        return holder(column((self.own, 1), row(add, remove, self.import_own, STRETCH), margin=4))

    def _import_own(self) -> None:
        if chosen := self._page.loads.chosen_condition:
            import_load_table(self._page.bench, "weights", self._editor.change, condition=chosen.name)

    def _weights_tab(self) -> QWidget:
        tip = "For weights without a z. Empty assumes 0.55 D, or less to keep her stable."
        height = self._page.bind("centre_of_gravity_z_m", NumberField("m", tip, optional=True))
        height.setPlaceholderText("automatic")
        tip = "Replace all with a loading table: masses with their ends or their LCG."
        self.import_weights = button(
            "Import…", tip, lambda: import_load_table(self._page.bench, "weights", self._editor.change)
        )
        actions = row(
            button("Add", "Add a weight to every condition, such as the lightship.", self.weights.add),
            button("Remove", "Remove the selected weights.", self.weights.remove_rows),
            button("Suggest", "Replace all with 20 blocks that match the buoyancy.", self._match_buoyancy),
            self.import_weights,
            STRETCH,
        )
        return holder(column((self.weights, 1), actions, form(("Centre of gravity, z", height)), margin=4))

    def _refuse(self, error: InputError) -> None:
        self._editor.refuse(refusal_text(error))

    def _add(self, as_copy: bool) -> None:
        change = partial(conditions.with_condition_added, as_copy=as_copy)
        self._editor.change("Add a condition", change, then=self.name.setFocus)

    def _rename(self, name: str) -> None:
        self._editor.change_project(
            "Rename a condition", partial(conditions.with_condition_renamed, name=name.strip())
        )

    def _change_fillings(self, text: str, changes: Changes) -> None:
        fillings = {self.tank_indices[row]: values["filling"] for row, values in changes.items()}
        self._editor.change(text, partial(conditions.with_fillings, fillings_percent=fillings))

    def _fill_selected(self, percent: float) -> None:
        if rows := self.tanks.chosen_rows:
            self._change_fillings("Change filling", {row: {"filling": percent} for row in rows})
        else:
            self._refuse(InputError("select the tanks first"))

    def _edit_own(self, text: str, change: ListChange) -> None:
        def edit(loads: Loads) -> Loads:
            own = loads.chosen_condition.weights if loads.chosen_condition else ()
            return conditions.with_condition_changed(loads, weights=change(own))

        self._editor.change(text, edit)

    def _match_buoyancy(self) -> None:
        self._editor.change("Suggest weights", lambda loads: loads.replace(weights=self._blocks(20)))

    def _new_weight(self, loads: Loads) -> WeightBlock:
        """The first is the whole ship, so that she floats at her draught; later ones are empty."""
        block = self._blocks(1)[0].replace(name=f"Block {len(loads.weights) + 1}")
        return block.replace(mass_t=0) if loads.carried_weights else block

    def _new_load(self, own: Sequence[WeightBlock]) -> WeightBlock:
        block = self._blocks(1)[0].replace(name=f"Load {len(own) + 1}")
        return block.replace(mass_t=0) if own or self._page.loads.weights else block

    def _blocks(self, count: int) -> tuple[WeightBlock, ...]:
        from hullgui.assessment.ship.suggestions import blocks_matching_buoyancy

        return blocks_matching_buoyancy(self._page.bench.project, count)
