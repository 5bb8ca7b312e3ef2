"""The inputs of the still-water page: compartments, weights, the hull, and loads from another program."""

from __future__ import annotations

from functools import partial

from PySide6.QtWidgets import QTabWidget, QWidget

from hullgui.assessment.ship.suggestions import blocks_matching_buoyancy, suggested_compartments
from hullgui.editing.listings.listing import Column
from hullgui.files.loads.offsets import read_offsets
from hullgui.files.loads.weights import read_weights
from hullgui.model.loading import Compartment, WeightBlock
from hullgui.model.loads import Loads, StillWaterLoads
from hullgui.model.seaway import COMPONENT_LABELS, COMPONENT_UNITS, COMPONENTS
from hullgui.presentation.loads.flood_scene import FloodScene
from hullgui.ui.widgets import dialogs
from hullgui.ui.widgets.fields import CheckField, NumberField, button
from hullgui.ui.widgets.layouts import STRETCH, column, form, holder, row
from hullgui.ui.widgets.loads.page import LoadsPage
from hullgui.ui.widgets.loads.record_table import RecordTable
from hullgui.ui.widgets.text import Label

_TABLES = "Tables (*.csv *.xlsx *.txt *.wcf)"
_FROM_AFT = "Forward from the aft perpendicular."
_NAME = Column("name", "Name", "Any name.", "text")
_COMPARTMENTS = (
    Column("flooded", "Wet", "Flooded: open to the sea.", "check"),
    _NAME,
    Column(
        "permeability",
        "Perm.",
        "Permeability: the share of its volume that the sea can fill, low for a full tank.",
    ),
    Column("x_m.0", "Aft", _FROM_AFT, unit="m"),
    Column("x_m.1", "Fore", _FROM_AFT, unit="m"),
    Column("y_m.0", "From y", "The starboard limit; y is positive to port.", unit="m"),
    Column("y_m.1", "To y", "The port limit. What lies outside the hull is left out.", unit="m"),
    Column("z_m.0", "From z", "The floor, above the baseline.", unit="m"),
    Column("z_m.1", "To z", "The top, above the baseline.", unit="m"),
)
_WEIGHTS = (
    _NAME,
    Column("aft_m", "Aft", _FROM_AFT, unit="m"),
    Column("fore_m", "Fore", _FROM_AFT, unit="m"),
    Column("mass_t", "Mass", "Spread evenly between the two ends.", unit="t"),
    Column("y_m", "y", "Of its centre, positive to port.", unit="m"),
    Column(
        "z_m", "z", "Of its centre, above the baseline. Empty means the ship's.", unit="m", blank="ship's"
    ),
)
_TYPED_TIPS = (
    "In the section's axes, positive in hogging.",
    "In the section's axes, positive when it stretches the port side.",
    "About the shear centre.",
    "Along the section's vertical axis.",
)


class LoadingTabs(QTabWidget):
    """Edits what the still-water loads are calculated from."""

    def __init__(self, page: LoadsPage[FloodScene]) -> None:
        super().__init__()
        self._page, self._editor = page, page.editor
        self.compartments = RecordTable(page.editor, "compartments", _COMPARTMENTS, self._new_compartment)
        self.weights = RecordTable(page.editor, "weights", _WEIGHTS, self._new_weight)
        self.no_compartments = Label(
            "The views show suggested compartments. Flood one, and they are yours to edit.",
            "muted",
            wrap=True,
        )
        self.no_weights = Label(
            "Without weights, the rule's still-water moments are used. Add or import some.",
            "muted",
            wrap=True,
        )
        self.hull_source = Label(wrap=True)
        self.drop_offsets = button(
            "Generate", "Drop the offsets, and generate the hull from the particulars.", self._drop_offsets
        )
        self.use_typed = CheckField(
            "Use these loads at the section", "In place of the computed ones, for the verdict."
        )
        self.use_typed.edited.connect(self._use_typed)
        self.addTab(self._compartments_tab(), "Compartments")
        self.addTab(self._weights_tab(), "Weights")
        self.addTab(self._hull_tab(), "Hull")
        self.addTab(self._typed_tab(), "Typed in")

    def display(self, loads: Loads) -> None:
        self.compartments.display(loads.compartments)
        self.weights.display(loads.weights)
        self.no_compartments.setVisible(not loads.compartments)
        self.no_weights.setVisible(not loads.weights)
        table = loads.offsets
        grid = table and f"{len(table.stations_m)} stations and {len(table.waterlines_m)} waterlines"
        self.hull_source.setText(
            f"Offsets: {grid}." if grid else "The hull is generated from the particulars."
        )
        self.drop_offsets.setEnabled(table is not None)
        self.use_typed.set_value(loads.still_water is not None)
        for key in StillWaterLoads.model_fields:
            self._page.inputs[f"still_water.{key}"].setEnabled(loads.still_water is not None)

    def import_offsets(self) -> None:
        if path := dialogs.file_to_open(self, "Import offsets", _TABLES):
            self._editor.change("Import offsets", lambda loads: loads.replace(offsets=read_offsets(path)))

    def import_weights(self) -> None:
        if path := dialogs.file_to_open(self, "Import weights", _TABLES):
            self._editor.change("Import weights", lambda loads: loads.replace(weights=read_weights(path)))

    def _compartments_tab(self) -> QWidget:
        actions = row(
            button("Add", "Add a compartment at the section.", self.compartments.add),
            button("Remove", "Remove the selected compartments.", self.compartments.remove_rows),
            button("Suggest", "Replace all with equal holds, divided as the section is.", self._suggest),
            STRETCH,
        )
        return holder(column(self.no_compartments, (self.compartments, 1), actions, margin=4))

    def _weights_tab(self) -> QWidget:
        actions = row(
            button("Add", "Add a weight block.", self.weights.add),
            button("Remove", "Remove the selected blocks.", self.weights.remove_rows),
            button("Suggest", "Replace all with 20 blocks that match the buoyancy.", self._match_buoyancy),
            button(
                "Import…",
                "A CSV or XLSX table of aft, fore and mass, and optionally y and z.",
                self.import_weights,
            ),
            STRETCH,
        )
        return holder(column(self.no_weights, (self.weights, 1), actions, margin=4))

    def _hull_tab(self) -> QWidget:
        optional = partial(NumberField, "m", optional=True)
        fields = (
            (
                "Water density",
                "water_density_t_m3",
                NumberField("t/m³", "1.025 at sea, 1 in fresh water.", low=0.9, high=1.3),
            ),
            (
                "Centre of gravity, z",
                "centre_of_gravity_z_m",
                optional("For weights without a z. Empty assumes 0.55 D, or less to keep her stable."),
            ),
            (
                "Torsion axis, z",
                "torsion_axis_z_m",
                optional("The shear centre's height. Empty takes half the depth."),
            ),
            (
                "Length of the damage",
                "damage_length_m",
                optional("Centred on the section. Empty takes L^(2/3)/3, up to 14.5 m."),
            ),
        )
        for _, _, field in fields[1:]:
            field.setPlaceholderText("automatic")
        tip = "A CSV or XLSX table: half-breadths by station and waterline, or points x, y and z."
        actions = row(button("Import offsets…", tip, self.import_offsets), self.drop_offsets, STRETCH)
        inputs = form(*((label, self._page.bind(key, field)) for label, key, field in fields))
        return holder(column(self.hull_source, actions, inputs, STRETCH, margin=8))

    def _typed_tab(self) -> QWidget:
        rows = [
            (
                COMPONENT_LABELS[name],
                self._page.bind(f"still_water.{key}", NumberField(COMPONENT_UNITS[name], tip)),
            )
            for name, key, tip in zip(COMPONENTS, StillWaterLoads.model_fields, _TYPED_TIPS, strict=True)
        ]
        about = Label("Still-water loads of the flooded ship from another program.", "muted", wrap=True)
        return holder(column(about, self.use_typed, form(*rows), STRETCH, margin=8))

    def _suggest(self) -> None:
        project = self._page.bench.project
        self._editor.change(
            "Suggest compartments", lambda loads: loads.replace(compartments=suggested_compartments(project))
        )

    def _match_buoyancy(self) -> None:
        project = self._page.bench.project
        self._editor.change(
            "Suggest weights", lambda loads: loads.replace(weights=blocks_matching_buoyancy(project))
        )

    def _drop_offsets(self) -> None:
        self._editor.set("Generate the hull", offsets=None)

    def _use_typed(self, is_used: bool) -> None:
        """The fields start from the loads in use, so that ticking the box alone makes her no safer."""
        scene = self._page.result
        cases = scene.still_water.cases.tolist() if scene else []
        worst = max(cases, key=lambda case: abs(case[0]), default=[0.0] * len(COMPONENTS))
        typed = {
            key: float(f"{value:.5g}") for key, value in zip(StillWaterLoads.model_fields, worst, strict=True)
        }
        self._editor.set("Change the source of the still-water loads", still_water=typed if is_used else None)

    def _new_compartment(self, loads: Loads) -> Compartment:
        size = self._page.bench.project.particular
        length, side = size("length_m"), size("breadth_m") / 2
        x_m = [round(length * (loads.section_position + share), 3) for share in (-0.05, 0.05)]
        name = f"Compartment {len(loads.compartments) + 1}"
        return Compartment.checked(name=name, x_m=x_m, y_m=(-side, side), z_m=(0, size("depth_m")))

    def _new_weight(self, loads: Loads) -> WeightBlock:
        """The first is the whole ship, so that she floats at her draught; later ones are empty."""
        blocks = blocks_matching_buoyancy(self._page.bench.project, count=1)
        return blocks[0].replace(
            name=f"Block {len(loads.weights) + 1}", **({"mass_t": 0} if loads.weights else {})
        )
