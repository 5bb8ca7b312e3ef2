"""The intact ship in her chosen loading condition, and her compartments, ready to draw."""

from __future__ import annotations

from typing import NamedTuple

from shapely.geometry.base import BaseGeometry

from hullgui.assessment.ship.analysis import INTACT, analyse_ship
from hullgui.assessment.ship.compartments import cells_at
from hullgui.assessment.ship.stretches import section_name_at
from hullgui.loads.hydrostatics.cells import SectionCells
from hullgui.loads.hydrostatics.spaces import Space
from hullgui.model.figure import SectionFigure, figure_of
from hullgui.model.project import Project
from hullgui.presentation.charts import LineChart
from hullgui.presentation.loads.stability import lever_chart, screen_outcome
from hullgui.presentation.loads.still_water import StillWaterCharts, still_water_charts
from hullgui.presentation.loads.tables import afloat_text
from hullgui.presentation.ship.profile import ship_profile, waterline_at_ends
from hullgui.presentation.ship.side import Range, ShipProfile
from hullgui.presentation.tables import OutcomeCell
from hullgui.runtime.errors import InputError
from hullgui.runtime.places import plainly
from hullgui.runtime.quantities import NO_NUMBER
from hullgui.runtime.warnings import Warnings, danger, merge_warnings

_FIGURES = ("displacement_t", "draught_aft_m", "draught_fore_m", "heel_deg")


class LoadingScene(NamedTuple):
    """All that the page on her loading shows."""

    profile: ShipProfile
    waterline_m: Range | None
    spaces: tuple[Space, ...]
    curves: StillWaterCharts
    figures: dict[str, str]
    """By their keys in AFLOAT_LABELS, and "gm_m"."""
    levers: LineChart
    screen: OutcomeCell
    warnings: Warnings


class CompartmentScene(NamedTuple):
    """Her compartments from the side, and the section at one place with its cells."""

    profile: ShipProfile
    spaces: tuple[Space, ...]
    """Empty while one of them is at fault."""
    x_m: float
    section_name: str | None
    figure: SectionFigure | None
    cells: SectionCells
    hull_section: BaseGeometry
    warnings: Warnings


def loading_scene(project: Project) -> LoadingScene:
    """Float her intact, whatever is flooded."""
    ship = analyse_ship(project)
    flotation = ship.flotation(INTACT)
    gm_m, afloat = flotation.stability.gm_m, flotation.afloat
    figures = {key: afloat_text(afloat, key) for key in _FIGURES}
    figures["gm_m"] = NO_NUMBER if gm_m is None else f"{gm_m:z.2f} m"
    return LoadingScene(
        ship_profile(project),
        waterline_at_ends(ship, afloat),
        ship.spaces,
        still_water_charts(ship),
        figures,
        lever_chart(flotation.stability),
        screen_outcome(flotation.stability),
        merge_warnings([flotation.loss], ship.still_water(INTACT).warnings),
    )


def compartment_scene(project: Project, x_m: float) -> CompartmentScene:
    """A faulty compartment is a warning here, so that the cells can be seen while it is mended."""
    ship, name = analyse_ship(project), section_name_at(project, x_m)
    hull_section = ship.hull.section(x_m)
    spaces: tuple[Space, ...]
    try:
        spaces, warnings = ship.spaces, ship.layout.warnings
    except InputError as error:
        spaces, warnings = (), (danger("no-result", cause=f"{plainly(error)}."),)
    figure = figure_of(project.structure_of(name)) if project.section else None
    cells = cells_at(project, x_m)
    return CompartmentScene(ship_profile(project), spaces, x_m, name, figure, cells, hull_section, warnings)
