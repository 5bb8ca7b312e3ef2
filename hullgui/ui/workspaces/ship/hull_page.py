"""The ship's particulars and her hull, checked against her section and her weights."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QTabWidget

from hullgui.editing.listings.listing import Column
from hullgui.loads.particulars import lacking_particulars
from hullgui.model.loading import Offsets
from hullgui.model.loads import Loads
from hullgui.model.project import Project, Ship
from hullgui.runtime.errors import InputError
from hullgui.runtime.places import plainly
from hullgui.runtime.progress import Progress
from hullgui.runtime.words import capitalised
from hullgui.ui.app.exchange.load_tables import import_load_table
from hullgui.ui.app.workbench import Workbench
from hullgui.ui.app.workers import Work
from hullgui.ui.widgets.fields import NumberField, button
from hullgui.ui.widgets.layouts import STRETCH, SidePanel, column, form, holder, row, split
from hullgui.ui.widgets.loads.page import LoadsPage
from hullgui.ui.widgets.plots.plot import Plot
from hullgui.ui.widgets.result_table import ResultTable
from hullgui.ui.widgets.table.list_table import ListChange, ListTable, refusal_text
from hullgui.ui.widgets.text import Label

if TYPE_CHECKING:
    from hullgui.presentation.ship.hull import HullScene

_PARTICULARS = {
    "length_m": ("Length L", "m", "The rule length, which is about that between perpendiculars."),
    "breadth_m": ("Breadth B", "m", "The moulded breadth."),
    "depth_m": ("Depth D", "m", "The moulded depth, to the deck at side."),
    "draught_m": ("Draught T", "m", "The draught of the intact ship."),
    "block_coefficient": ("Block coefficient", "", "The displaced volume over L × B × T."),
}
Station = tuple[float, ...]
"""Its x, and then its half-breadths."""


class HullPage(LoadsPage["HullScene"]):
    """The page on which the particulars are entered and offsets are imported."""

    help_topic = "guide/ship"

    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench, "Shaping the hull")
        self.particulars = {
            key: NumberField(unit, tip, optional=True) for key, (_, unit, tip) in _PARTICULARS.items()
        }
        for key, field in self.particulars.items():
            field.edited.connect(partial(self._set_particular, key))
        self.source, self.agreement = Label(role="muted", wrap=True), Label(role="good")
        tip = "A table of half-breadths by station and waterline, or of points x, y and z."
        self.import_offsets = button(
            "Import offsets…", tip, lambda: import_load_table(bench, "offsets", self.editor.change)
        )
        tip = "Turn the generated hull into an offsets table, to type in."
        self.make_offsets = button("Edit as offsets", tip, self._make_offsets)
        tip = "Drop the offsets, and generate the hull from the particulars."
        self.drop_offsets = button(
            "Generate", tip, partial(self.editor.set, "Generate the hull", offsets=None)
        )
        self.body_plan, self.areas, self.measures = Plot(equal_axes=True), Plot(), ResultTable()
        self._waterlines_m: tuple[float, ...] = ()
        self.offsets = self._offsets_table()
        self._offsets_place = column(self.offsets)
        self.tabs = QTabWidget()
        self.tabs.addTab(holder(column((self.measures, 1), self.agreement, margin=4)), "Do they agree?")
        self.tabs.addTab(holder(self._offsets_place), "Offsets")
        plots = split((self.body_plan, 3), (self.areas, 2))
        self.arrange((row(self._inputs(), (split((plots, 2), (self.tabs, 1), vertical=True), 1)), 1))

    def refresh(self) -> None:
        for key, field in self.particulars.items():
            field.set_value(getattr(self.bench.project.ship, key, None))
        table = self.loads.offsets
        grid = table and f"{len(table.stations_m)} stations and {len(table.waterlines_m)} waterlines"
        self.source.setText(f"Offsets of {grid}." if grid else "The hull is generated from the particulars.")
        self.drop_offsets.setVisible(table is not None)
        self.make_offsets.setVisible(table is None)
        self.make_offsets.setEnabled(not self.obstacle())
        if (waterlines := table.waterlines_m if table else ()) != self._waterlines_m:
            self._waterlines_m, old = waterlines, self.offsets
            self.offsets = self._offsets_table()
            self._offsets_place.replaceWidget(old, self.offsets)
            old.deleteLater()
        self.offsets.display(_stations(table))
        super().refresh()

    def obstacle(self) -> str:
        if lacking_particulars(self.bench.project.ship):
            return "Enter the five particulars on the left, and her hull appears here."
        return ""

    def calculation(self) -> Work:
        project = self.bench.project

        def work(_: Progress) -> HullScene:
            from hullgui.presentation.ship.hull import hull_scene

            return hull_scene(project)

        return work

    def display(self, scene: HullScene) -> None:
        self.body_plan.draw(scene.body_plan)
        self.areas.draw(scene.areas)
        self.measures.set_table(scene.measures)
        self.agreement.setText("" if scene.warnings else "No contradiction was found among these figures.")
        self.warnings.display(scene.warnings)

    def withdraw(self, message: str) -> None:
        self.body_plan.say(message)
        self.areas.say("Her curve of areas appears with the hull.")
        self.measures.set_rows([])
        self.agreement.setText("")

    def _inputs(self) -> SidePanel:
        density = NumberField("t/m³", "1.025 at sea, 1 in fresh water.", low=0.9, high=1.3)
        axis = NumberField("m", "The shear centre's height. Empty takes half the depth.", optional=True)
        axis.setPlaceholderText("automatic")
        return SidePanel(
            Label("Particulars", "heading"),
            form(
                *((label, self.particulars[key]) for key, (label, _, _) in _PARTICULARS.items()),
                ("Water density", self.bind("water_density_t_m3", density)),
                ("Torsion axis, z", self.bind("torsion_axis_z_m", axis)),
            ),
            Label("Hull form", "heading"),
            self.source,
            row(self.import_offsets, self.make_offsets, self.drop_offsets, STRETCH),
            STRETCH,
        )

    def _offsets_table(self) -> ListTable:
        columns = [Column("0", "Station", "Forward from the aft perpendicular.", unit="m")]
        columns += [
            Column(str(number), f"z = {z:.4g}", "The half-breadth at this height, in metres.", unit="m")
            for number, z in enumerate(self._waterlines_m, 1)
        ]
        table = ListTable(
            "Offsets",
            columns,
            lambda text, change: self.editor.change(text, partial(_with_stations, change)),
            lambda error: self.editor.refuse(refusal_text(error)),
            lambda stations: (stations[-1][0] + 1, *stations[-1][1:]),
        )
        table.when_empty = "There are no offsets. Import some, or press Edit as offsets."
        table.setEnabled(bool(self._waterlines_m))
        return table

    def _make_offsets(self) -> None:
        def change(project: Project) -> Project:
            from hullgui.presentation.ship.hull import tabled_offsets

            return project.replace(loads=(project.loads or Loads()).replace(offsets=tabled_offsets(project)))

        self.editor.change_project("Make offsets", change, then=partial(self.tabs.setCurrentIndex, 1))

    def _set_particular(self, key: str, value: float | None) -> None:
        """It is not tried first: a ship is resized one particular at a time, through states that disagree."""
        project = self.bench.project
        try:
            project = project.replace(ship=(project.ship or Ship()).replace(**{key: value}))
        except InputError as error:
            self.editor.refuse(f"{capitalised(plainly(error))}.")
        else:
            self.bench.document.edit(f"Change the {_PARTICULARS[key][0].lower()}", project)


def _stations(offsets: Offsets | None) -> Sequence[Station]:
    if offsets is None:
        return []
    return [(x, *half) for x, half in zip(offsets.stations_m, offsets.half_breadths_m, strict=True)]


def _with_stations(change: ListChange, loads: Loads) -> Loads:
    if loads.offsets is None:
        return loads
    stations = sorted(change(_stations(loads.offsets)))
    changed = loads.offsets.replace(
        stations_m=[each[0] for each in stations], half_breadths_m=[each[1:] for each in stations]
    )
    return loads.replace(offsets=changed)
