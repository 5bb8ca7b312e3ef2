"""The chapter on rule loads, still water and waves."""

from __future__ import annotations

from typing import cast

from hullgui.assessment.ship.inputs import loads_of
from hullgui.assessment.ship.stretches import sections_along
from hullgui.assessment.ship.summary import LoadsSummary, summarise_loads
from hullgui.loads.hydrostatics.still_water import StillWater
from hullgui.loads.waves.voyage import DEFAULT_LEG
from hullgui.model.loading import Offsets
from hullgui.model.loads import Loads
from hullgui.model.project import Project
from hullgui.model.seaway import COMPONENT_LABELS, Component
from hullgui.presentation.loads import tables
from hullgui.presentation.loads.labels import RULE_LOAD_LABELS
from hullgui.presentation.loads.raos import compare_raos, motion_chart, rao_chart
from hullgui.presentation.loads.stability import lever_chart, screen_table, tank_table
from hullgui.presentation.loads.still_water import still_water_charts
from hullgui.presentation.loads.stretches import stretches_table
from hullgui.report.chapters.echo import exact, in_two_columns, listing, records, settings
from hullgui.report.chapters.subject import Subject
from hullgui.report.content import Blocks, Heading, Paragraph, warning_callouts
from hullgui.report.drawings.charts import figures
from hullgui.runtime.progress import Progress
from hullgui.runtime.quantities import number

_RAO_HEADINGS_DEG = (180.0, 120.0, 90.0)
_WATERLINES_ACROSS = 10
_IN_TABLES = ("overrides", "factors", "offsets", "weights", "compartments", "still_water", "raos", "voyage")
_ELSEWHERE = (*_IN_TABLES, "rao_estimate", "verdict", "damage_kind", "conditions", "stability")


def loads(subject: Subject, progress: Progress) -> Blocks:
    project = subject.project
    yield Heading("Loading and voyage, as given")
    yield from _inputs(loads_of(project))
    if project.has_plates and (stretches := sections_along(project)):
        yield stretches_table(stretches)
    progress.report(0.1)
    found = summarise_loads(project)
    yield Heading("Rule loads")
    coefficient = number(found.amidships.wave_coefficient)
    yield Paragraph(f"By IACS UR S11 and the Common Structural Rules. The wave coefficient is {coefficient}.")
    yield tables.rule_table(found.amidships, found.ship.rule_loads())
    if found.still_water:
        yield Heading("Still water")
        yield from _still_water(found, found.still_water)
    if found.voyage:
        yield Heading("Waves")
        yield from _raos(project, found, found.voyage.legs[0].leg.speed_kn)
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
    for condition in given.conditions:
        yield from records(f"Further weights in the condition “{condition.name}”", condition.weights)
    yield from _compartments(given)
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


def _compartments(given: Loads) -> Blocks:
    rooms = [
        (
            room.name,
            *map(_range, (room.x_m, room.y_m, room.z_m)),
            room.cells_m,
            room.permeability,
            room.flooded,
        )
        for room in given.compartments
    ]
    header = ("Name", "x (m)", "y (m)", "z (m)", "Cells at y, z (m)", "Permeability", "Marked flooded")
    yield from listing("Compartments", header, rooms)
    fillings = {f"Filling, {each.name} (%)": dict(each.fillings_percent) for each in given.conditions}
    fillings = fillings or {"Filling (%)": {}}
    tanks = [
        (
            *(room.name, room.liquid, room.density_t_m3),
            *(named.get(room.name, room.filling_percent) for named in fillings.values()),
        )
        for room in given.compartments
        if room.density_t_m3 is not None
    ]
    yield from listing("Tanks", ("Name", "Liquid", "Density (t/m³)", *fillings), tanks)


def _still_water(found: LoadsSummary, still: StillWater) -> Blocks:
    if condition := found.ship.loads.chosen_condition:
        yield Paragraph(f"In the loading condition “{condition.name}”.")
    if found.flooded:
        yield Paragraph(f"Flooded: {', '.join(found.flooded_names)}.")
    if still.flotation and (tanks := tank_table(found.ship, found.flooded)).rows:
        yield tanks
    yield from tables.still_water_tables(found.ship, still, found.flooded)
    if still.source == "weights" or (still.source == "rule" and found.flooded):
        charts = still_water_charts(found.ship, found.flooded)
        subject = "Still-water loads" if still.source == "weights" else "The change by flooding,"
        yield from figures(f"{subject} along the ship.", [charts.shear, charts.moment])
    if found.stability and found.stability.criteria:
        yield Heading("Stability")
        yield from figures("Righting levers, towards her list.", [lever_chart(found.stability)])
        yield screen_table(found.stability)


def _raos(project: Project, found: LoadsSummary, speed_kn: float) -> Blocks:
    """The computed RAOs, intact and as she is flooded, beside any imported ones."""
    if (theory := found.ship.wave_theory) is None:
        return
    if not (cases := compare_raos(project, _RAO_HEADINGS_DEG, speed_kn, found.flooded, engines=[theory])):
        return
    head, bow, beam = range(len(_RAO_HEADINGS_DEG))
    loads = [("vertical", head), ("shear", head), ("horizontal", bow), ("torsion", bow)]
    caption = f"RAOs at the main section, at {speed_kn:g} kn. A heading of 180° is a head sea."
    yield from figures(caption, [rao_chart(cases, cast(Component, name), heading) for name, heading in loads])
    motions = [motion_chart(cases, *each) for each in (("heave", head), ("pitch", head), ("roll", beam))]
    yield from figures("Her motions amidships, for a metre of wave amplitude.", motions)


def _range(values: tuple[float, ...] | None) -> str | None:
    return f"{exact(values[0])} to {exact(values[-1])}" if values else None
