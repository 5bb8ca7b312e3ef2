"""The chapter on rule loads, still water and waves."""

from __future__ import annotations

from hullgui.assessment.ship.analysis import INTACT, ShipAnalysis
from hullgui.assessment.ship.inputs import loads_of
from hullgui.assessment.ship.summary import summarise_loads
from hullgui.loads.hydrostatics.still_water import StillWater
from hullgui.loads.waves.voyage import DEFAULT_LEG
from hullgui.model.loading import Offsets
from hullgui.model.loads import Loads
from hullgui.model.seaway import COMPONENT_LABELS
from hullgui.presentation.charts import LineChart, Series
from hullgui.presentation.loads import tables
from hullgui.presentation.loads.labels import (
    RULE_LOAD_LABELS,
)
from hullgui.report.chapters.echo import exact, in_two_columns, listing, records, settings
from hullgui.report.chapters.subject import Subject
from hullgui.report.content import Blocks, Figure, Heading, Paragraph, warning_callouts
from hullgui.report.drawings.charts import draw_line_chart
from hullgui.runtime.progress import Progress
from hullgui.runtime.quantities import number

_WATERLINES_ACROSS = 10
_IN_TABLES = ("overrides", "factors", "offsets", "weights", "compartments", "still_water", "raos", "voyage")
_ELSEWHERE = (*_IN_TABLES, "rao_estimate", "verdict", "damage_kind")


def loads(subject: Subject, progress: Progress) -> Blocks:
    project = subject.project
    yield Heading("Loading and voyage, as given")
    yield from _inputs(loads_of(project))
    progress.report(0.1)
    found = summarise_loads(project)
    yield Heading("Rule loads")
    coefficient = number(found.amidships.wave_coefficient)
    yield Paragraph(f"By IACS UR S11 and the Common Structural Rules. The wave coefficient is {coefficient}.")
    yield tables.rule_table(found.amidships, found.ship.rule_loads())
    if found.still_water:
        yield Heading("Still water")
        yield from _still_water(found.ship, found.still_water)
    if found.voyage:
        yield Heading("Waves")
        yield tables.voyage_table(found.voyage)
    if found.long_term:
        yield tables.long_term_table(found.long_term)
    yield from warning_callouts(found.warnings)


def _inputs(given: Loads) -> Blocks:
    yield in_two_columns("Settings", [*settings(given, _ELSEWHERE), *settings(given.rao_estimate)])
    entered = [(*RULE_LOAD_LABELS[key], value) for key, value in given.overrides if value is not None]
    yield from listing("Entered in place of the rule loads", ("Load", "Unit", "Value"), entered)
    if given.still_water:
        yield in_two_columns("Still-water loads, as typed in", settings(given.still_water))
    if given.offsets:
        yield from _offsets(given.offsets)
    yield from records("Weights", given.weights)
    rooms = [
        (
            room.name,
            *(_range(span) if span else "cells" for span in (room.x_m, room.y_m, room.z_m)),
            room.permeability,
            room.flooded,
        )
        for room in given.compartments
    ]
    yield from listing("Compartments", ("Name", "x (m)", "y (m)", "z (m)", "Permeability", "Flooded"), rooms)
    raos = [
        (
            *(COMPONENT_LABELS[table.component], table.source, table.speed_kn),
            *(_range(table.frequencies_rad_s), _range(table.headings_deg) if table.headings_deg else "all"),
        )
        for table in given.raos
    ]
    header = ("Load", "Source", "Speed (kn)", "Frequencies (rad/s)", "Headings (°)")
    yield from listing("Imported response amplitude operators (RAOs)", header, raos)
    title = "The voyage" if given.voyage else "An assumed voyage, since the project has none"
    yield from records(f"{title}. A heading of 180° is a head sea", given.voyage or (DEFAULT_LEG,))


def _offsets(offsets: Offsets) -> Blocks:
    for start in range(0, len(offsets.waterlines_m), _WATERLINES_ACROSS):
        some = slice(start, start + _WATERLINES_ACROSS)
        header = ["x (m)", *(f"z = {height:.4g}" for height in offsets.waterlines_m[some])]
        rows = [
            (x, *(f"{half:.3f}" for half in breadths[some]))
            for x, breadths in zip(offsets.stations_m, offsets.half_breadths_m, strict=True)
        ]
        yield from listing("Half-breadths of the hull, in metres", header, rows)


def _still_water(ship: ShipAnalysis, still: StillWater) -> Blocks:
    if names := ship.loads.flooded_names:
        yield Paragraph(f"Flooded: {', '.join(names)}.")
    yield from tables.still_water_tables(ship, still)
    if not still.flotation:
        return
    states = {"intact": INTACT, "flooded": ship.loads.flooded} if names else {"intact": INTACT}
    afloat = {name: found for name, wet in states.items() if (found := ship.flotation(wet).afloat)}
    plots = [
        LineChart(
            title, "x (m)", unit, [Series(name, each.x_m, vars(each)[key]) for name, each in afloat.items()]
        )
        for title, unit, key in (
            ("Shear force", "Force (MN)", "shear_MN"),
            ("Bending moment, positive in hogging", "Moment (MN·m)", "moment_MNm"),
        )
    ]
    if still.source == "weights":
        yield Figure("Still-water loads along the ship.", [draw_line_chart(plot) for plot in plots])
    elif names:
        yield Figure("The change by flooding, along the ship.", [draw_line_chart(plot) for plot in plots])


def _range(values: tuple[float, ...]) -> str:
    return f"{exact(values[0])} to {exact(values[-1])}"
