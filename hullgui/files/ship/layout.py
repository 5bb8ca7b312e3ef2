"""The sheets of a ship's workbook, and the columns of each."""

from __future__ import annotations

from hullgui.files.tables.headings import WantedColumn, optional_column

MAIN_SHEET = "Section"
SETTINGS_SHEET = "Ship"
SECTIONS_SHEET = "Further sections"
OFFSETS_SHEET = "Offsets"
COMPARTMENTS_SHEET = "Compartments"
WEIGHTS_SHEET = "Weights"
CONDITIONS_SHEET = "Conditions"
PERCENT_SUFFIX = " (%)"

SETTING_COLUMNS = (WantedColumn("ship_setting"), WantedColumn("value"))
"""The first heading is what tells a ship's workbook from any other."""
SETTINGS = {
    "main section at (share of L)": "section_position",
    "water density (t/m³)": "water_density_t_m3",
    "centre of gravity z (m)": "centre_of_gravity_z_m",
    "chosen condition": "condition",
}
"""The key of the loads that each row holds."""
_PLACED = (WantedColumn("name"), WantedColumn("aft", "m"), WantedColumn("fore", "m"))
SECTION_COLUMNS = (*_PLACED, WantedColumn("sheet"))
WEIGHT_COLUMNS = (
    *_PLACED,
    WantedColumn("mass", "t"),
    WantedColumn("y", "m"),
    WantedColumn("z", "m"),
    WantedColumn("condition"),
    WantedColumn("roll_radius", "m"),
)
COMPARTMENT_COLUMNS = (
    *_PLACED,
    *(WantedColumn(key, "m") for key in ("y_min", "y_max", "z_min", "z_max")),
    WantedColumn("cells"),
    WantedColumn("permeability"),
    WantedColumn("flooded"),
    WantedColumn("liquid"),
    WantedColumn("density", "t/m³"),
    WantedColumn("filling", "%"),
    optional_column("use"),
)
