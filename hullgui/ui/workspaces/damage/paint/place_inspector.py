"""The shown damage along the ship: its place, its length, its allowance and what it floods."""

from __future__ import annotations

from typing import TYPE_CHECKING

from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtWidgets import QListWidget, QListWidgetItem, QSizePolicy, QWidget

from hullgui.assessment.ship.inputs import loads_of
from hullgui.editing.compartments import with_flooding
from hullgui.presentation.warnings.loads import PUMP_OUT
from hullgui.runtime.words import counted
from hullgui.ui.widgets.fields import ChoiceField, NumberField, button
from hullgui.ui.widgets.layouts import column, form, holder, row
from hullgui.ui.widgets.text import FittedLabel, Label, tooltip
from hullgui.ui.workspaces.damage.editing import Editing
from hullgui.ui.workspaces.damage.paint.live_ship import LiveShip
from hullgui.ui.workspaces.damage.paint.moving import move_damage

if TYPE_CHECKING:
    from hullgui.presentation.loads.hole_scene import FloodedRoom

_ALLOWANCE = (
    "How far fore and aft of the hole the girder is still weakened, less with distance. "
    "Empty takes 1.87 times the hole's largest breadth or height."
)
_ROOMS = (
    "Tick a compartment to flood it with this damage, or untick it to keep it dry. One that is holed only "
    "above the water starts half ticked: she is then judged both ways, and the worse governs."
)
_TICKS = {True: Qt.CheckState.Checked, False: Qt.CheckState.Unchecked, None: Qt.CheckState.PartiallyChecked}


class PlaceInspector(QWidget):
    """Edits the shown damage's place by its numbers, and adds compartments to its flooding or spares them."""

    def __init__(self, editing: Editing, live: LiveShip) -> None:
        super().__init__()
        self._editing, self._bench, self._live = editing, editing.bench, live
        self._listed: tuple[FloodedRoom, ...] = ()
        self.middle = NumberField("m", "Of the damage, from the aft perpendicular.")
        self.length = NumberField("m", "Of the damage, along the ship.", low=0.01, high=1000)
        self.allowance = NumberField("m", _ALLOWANCE, low=0, high=1000, optional=True)
        self.summary, self.rooms = FittedLabel("", "muted"), QListWidget()
        self.rooms.setAccessibleName("Flooded compartments")
        self.rooms.setToolTip(tooltip(_ROOMS))
        self.rooms.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.rooms.setWordWrap(True)
        self.rooms.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self.rooms.setMinimumHeight(3 * self.fontMetrics().height())
        self.add = ChoiceField("Flood a compartment that the damage does not open.")
        self.add.setAccessibleName("Also flood")
        self.pump_out = button(
            PUMP_OUT.label, "Dry the compartments that are marked as flooded for every damage.", self._pump
        )
        numbers = form(("Middle at", self.middle), ("Length", self.length), ("Allowance", self.allowance))
        self._body = holder(
            column(numbers, self.summary, (self.rooms, 1), row((self.add, 1), self.pump_out), spacing=4)
        )
        self._hint = Label(role="muted", wrap=True)
        self._hint.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.setLayout(column(self._body, self._hint, margin=4))

        self.middle.edited.connect(self._move)
        self.length.edited.connect(self._resize)
        self.allowance.edited.connect(self._set_allowance)
        self.rooms.itemChanged.connect(self._tick)
        self.add.edited.connect(self._add)
        live.changed.connect(self._display_flooding)

    def refresh(self) -> None:
        damage, ends = self._bench.damage, self._editing.ends_m
        self._body.setVisible(ends is not None)
        self._hint.setVisible(ends is None)
        if damage is None or ends is None:
            needs = "Enter the ship's length on Ship > Hull" if damage else "Paint or choose a damage"
            self._hint.setText(f"{needs}, and its place along her appears here.")
            return
        self.middle.set_value(round(sum(ends) / 2, 6))
        self.length.set_value(round(ends[1] - ends[0], 6))
        self.allowance.set_value(damage.allowance_m)
        self.pump_out.setVisible(bool(loads_of(self._bench.project).flooded))

    def _display_flooding(self) -> None:
        scene, every = self._live.scene, loads_of(self._bench.project).compartments
        casualty = scene.ship.verdict.casualty if scene else None
        self.allowance.setPlaceholderText(f"auto, {casualty.allowance_m:.1f}" if casualty else "auto")
        if casualty is None or not every:
            self.summary.setText("She has no compartments" if casualty else "Flooding comes with the verdict")
        else:
            count = len(casualty.flooded)
            self.summary.setText(f"Floods {counted(count, 'compartment') if count else 'nothing'}")
        dry = [(room.name, i) for i, room in enumerate(every) if casualty and i not in casualty.flooded]
        self.add.set_choices([("Also flood…", None), *dry])
        self.add.set_value(None)
        self.add.setEnabled(bool(dry))
        if (rooms := scene.rooms if scene else ()) != self._listed:
            self._list(rooms, scene.assumed if scene else frozenset())

    def _list(self, rooms: tuple[FloodedRoom, ...], assumed: frozenset[int]) -> None:
        self._listed, current = rooms, self.rooms.currentRow()
        with QSignalBlocker(self.rooms):
            self.rooms.clear()
            for room in rooms:
                cause = "" if room.cause == "holed" else f" ({room.cause})"
                item = QListWidgetItem(room.name + cause, self.rooms)
                item.setToolTip(tooltip(f"{room.name}: {room.cause}."))
                item.setCheckState(_TICKS[room.is_wet])
                if room.number in assumed:
                    item.setFlags(item.flags() | Qt.ItemFlag.ItemIsUserTristate)
            self.rooms.setCurrentRow(min(current, len(rooms) - 1))

    def _move(self, middle_m: float) -> None:
        self._place("Move the damage", middle_m, self.length.value() or 0.0)

    def _resize(self, length_m: float) -> None:
        self._place("Change the damage's length", self.middle.value() or 0.0, length_m)

    def _place(self, text: str, middle_m: float, length_m: float) -> None:
        x_m = round(middle_m - length_m / 2, 6), round(middle_m + length_m / 2, 6)
        if shown := self._editing.bench.damage:
            self._editing.bench.edit(text, lambda project: move_damage(project, shown.name, x_m))

    def _set_allowance(self, allowance_m: float | None) -> None:
        self._editing.change_damage("Change the damage's allowance", allowance_m=allowance_m)

    def _tick(self, item: QListWidgetItem) -> None:
        is_wet = next(meaning for meaning, tick in _TICKS.items() if tick == item.checkState())
        self._flood(self._listed[self.rooms.row(item)].number, is_wet)
        self._listed = tuple(room._replace(cause="") for room in self._listed)  # The next verdict lists anew.

    def _add(self, index: int | None) -> None:
        if index is not None:
            self._flood(index, True)

    def _flood(self, index: int, is_wet: bool | None) -> None:
        """None leaves it to the damage."""
        scene, damage, rooms = (
            self._live.scene,
            self._bench.damage,
            loads_of(self._bench.project).compartments,
        )
        if scene and damage and rooms == loads_of(scene.ship.project).compartments:
            wet, assumed = {index: is_wet is not False}, scene.assumed if is_wet else frozenset()
            self._bench.edit(
                "Change the flooding",
                lambda project: with_flooding(project, damage.name, wet, scene.floods_by_itself, assumed),
            )

    def _pump(self) -> None:
        if edit := PUMP_OUT.edit:
            self._bench.edit(PUMP_OUT.label, lambda project: edit(project, None))
