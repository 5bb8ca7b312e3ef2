"""The hull's lines, and her measures beside those that the particulars, section and weights give."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from hullgui.assessment.ship.analysis import ShipAnalysis, analyse_ship
from hullgui.loads.hydrostatics.hull_form import HullForm
from hullgui.model.loading import Offsets
from hullgui.model.network import network_of
from hullgui.model.project import Project
from hullgui.presentation.charts import LineChart, Series
from hullgui.presentation.tables import Table
from hullgui.runtime.arrays import Floats
from hullgui.runtime.errors import InputError
from hullgui.runtime.places import plainly
from hullgui.runtime.quantities import number
from hullgui.runtime.warnings import Warnings, danger

_STATIONS = 21


class HullScene(NamedTuple):
    """All that the page on the hull shows."""

    body_plan: LineChart
    areas: LineChart
    measures: Table
    warnings: Warnings


def hull_scene(project: Project) -> HullScene:
    """A fault in her loading is a warning here, so that the hull can be seen while it is mended."""
    ship = analyse_ship(project)
    hull, draught = ship.hull, ship.particulars.draught_m
    try:
        mass = ship.loaded.displacement_t if ship.loading.weights else None
        warnings = ship.warnings
    except InputError as error:
        mass, warnings = None, (danger("no-result", cause=f"{plainly(error)}."),)
    x = np.linspace(*hull.ends_m, 201)
    curve = Series("", x, hull.areas_m2(x, draught), role="accent")
    areas = LineChart("Immersed area at the draught", "From the aft perpendicular (m)", "Area (m²)", [curve])
    return HullScene(_body_plan(project, hull, draught), areas, _measures(project, ship, mass), warnings)


def tabled_offsets(project: Project) -> Offsets:
    """The hull that is in use as an offsets table, for the user to edit."""
    hull = analyse_ship(project).hull
    return Offsets.checked(
        stations_m=hull.stations_m.round(6).tolist(),
        waterlines_m=hull.waterlines_m.round(6).tolist(),
        half_breadths_m=hull.half_breadths_m.round(3).tolist(),
    )


def _body_plan(project: Project, hull: HullForm, draught_m: float) -> LineChart:
    half = hull.half_breadths(np.linspace(*hull.ends_m, _STATIONS))
    half = np.column_stack([np.zeros(_STATIONS), half])
    heights = np.broadcast_to(np.append(hull.waterlines_m[0], hull.waterlines_m), half.shape)
    aft, fore = slice(None, _STATIONS // 2 + 1), slice(_STATIONS // 2, None)
    side = 1.05 * float(half.max())
    series = [
        Series("Aft body", _joined(-half[aft]), _joined(heights[aft]), role="red"),
        Series("Fore body", _joined(half[fore]), _joined(heights[fore]), role="blue"),
        Series("Draught", np.array([-side, side]), np.full(2, draught_m), "dashed", "green"),
    ]
    if project.has_plates:
        ends = network_of(project.structure).chords.ends
        series.append(
            Series("Main section", _joined(ends[:, ::2]), _joined(ends[:, 1::2]), "dotted", "steel")
        )
    return LineChart("Body plan", "y (m)", "z (m)", series, equal_axes=True)


def _joined(lines: Floats) -> Floats:
    """Rows as one line with gaps."""
    return np.column_stack([lines, np.full(len(lines), np.nan)]).ravel()


def _measures(project: Project, ship: ShipAnalysis, mass_t: float | None) -> Table:
    given, hull, density = ship.particulars, ship.hull, ship.loads.water_density_t_m3
    breadth, depth = network_of(project.structure).extent if project.has_plates else (None, None)
    box, volume = given.length_m * given.breadth_m * given.draught_m, hull.volume_m3(given.draught_m)
    loaded = hull.draught_m(mass_t / density) if mass_t else None
    rows = {
        "Length (m)": (given.length_m, hull.ends_m[1] - hull.ends_m[0], None, None),
        "Breadth (m)": (given.breadth_m, 2 * float(hull.half_breadths_m.max()), breadth, None),
        "Depth (m)": (given.depth_m, float(np.ptp(hull.waterlines_m)), depth, None),
        "Draught (m)": (given.draught_m, None, None, loaded),
        "Block coefficient": (given.block_coefficient, volume / box, None, None),
        "Displacement (t)": (given.block_coefficient * box * density, volume * density, None, mass_t),
    }
    header = ("", "Particulars", "Hull", "Main section", "Loading")
    return Table("Do they agree?", header, [(label, *map(number, row)) for label, row in rows.items()])
