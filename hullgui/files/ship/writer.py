"""A whole ship as the sheets of a workbook, and what an export leaves out."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from hullgui.files.scantlings.writer import scantling_rows
from hullgui.files.ship import layout
from hullgui.files.tables.headings import WantedColumn
from hullgui.files.tables.sheet import cell_text
from hullgui.files.tables.writer import Rows, Value, sheet_title
from hullgui.model.loading import Compartment, Offsets
from hullgui.model.loads import Loads
from hullgui.model.project import Project
from hullgui.runtime.words import counted

_IN_SHEETS = {"offsets", "weights", "compartments", "conditions", *layout.SETTINGS.values()}


def ship_parts(project: Project) -> list[str]:
    """What a ship's workbook holds besides the main section, in words. Empty for a section alone."""
    loads = project.loads or Loads()
    counts = {
        "further section": len(project.sections),
        "compartment": len(loads.compartments),
        "weight": len(loads.weights) + sum(len(each.weights) for each in loads.conditions),
        "loading condition": len(loads.conditions),
    }
    parts = [counted(count, noun) for noun, count in counts.items() if count]
    return [*parts, "the offsets"] if loads.offsets else parts


def parts_in_no_table(project: Project) -> list[str]:
    """What only the project's own file holds, in words."""
    loads, usual = project.loads or Loads(), Loads()
    told = {*_IN_SHEETS, "voyage", "raos"}
    held = {
        "the damages": project.damages,
        "the voyage": loads.voyage,
        "the RAOs": loads.raos,
        "the other settings of the loads": any(v != getattr(usual, k) for k, v in loads if k not in told),
        "the studies and their settings": (
            project.studies or project.capacity or project.collision or project.accident_study
        ),
        "the results of the shell model": project.shell_results,
        "the notes": project.notes,
    }
    return [name for name, value in held.items() if value]


def ship_sheets(project: Project) -> dict[str, Rows]:
    """The rows of each sheet by its title. The first is the main section, as it is exported alone."""
    loads = project.loads or Loads()
    settings = [(label, getattr(loads, key)) for label, key in layout.SETTINGS.items()]
    sheets = {
        layout.MAIN_SHEET: scantling_rows(project),
        layout.SETTINGS_SHEET: _table(layout.SETTING_COLUMNS, settings),
        **_further_sections(project),
    }
    if loads.offsets:
        sheets[layout.OFFSETS_SHEET] = _offsets(loads.offsets)
    owners = [(None, loads.weights), *((each.name, each.weights) for each in loads.conditions)]
    weights = [
        (b.name, b.aft_m, b.fore_m, b.mass_t, b.y_m, b.z_m, name, b.roll_radius_m)
        for name, own in owners
        for b in own
    ]
    sheets[layout.COMPARTMENTS_SHEET] = _table(layout.COMPARTMENT_COLUMNS, map(_room, loads.compartments))
    sheets[layout.WEIGHTS_SHEET] = _table(layout.WEIGHT_COLUMNS, weights)
    sheets[layout.CONDITIONS_SHEET] = _conditions(loads)
    return sheets


def _table(columns: Sequence[WantedColumn], rows: Iterable[Sequence[Value]]) -> Rows:
    return [[column.heading for column in columns], *rows]


def _further_sections(project: Project) -> dict[str, Rows]:
    listed, sheets = [], {}
    for number, section in enumerate(project.sections, 2):
        title = sheet_title(f"Section {number} {section.name}") if section.plates else None
        listed.append((section.name, *section.x_m, title))
        if title:
            # The particulars and the name stand once, on the main section's sheet.
            alone = project.model_copy(update={"section": section.drawing, "ship": None, "name": ""})
            sheets[title] = scantling_rows(alone)
    return {layout.SECTIONS_SHEET: _table(layout.SECTION_COLUMNS, listed), **sheets}


def _offsets(offsets: Offsets) -> Rows:
    stations = zip(offsets.stations_m, offsets.half_breadths_m, strict=True)
    return [["x (m)", *offsets.waterlines_m], *([x, *breadths] for x, breadths in stations)]


def _room(room: Compartment) -> list[Value]:
    cells = "; ".join(f"{cell_text(y)} {cell_text(z)}" for y, z in room.cells_m)
    box = (*(room.y_m or (None, None)), *(room.z_m or (None, None)))
    liquid = room.liquid, room.density_t_m3, room.filling_percent
    return [room.name, *room.x_m, *box, cells, room.permeability, room.flooded, *liquid, room.use]


def _conditions(loads: Loads) -> Rows:
    fillings = [dict(each.fillings_percent) for each in loads.conditions]
    tanks = [room.name for room in loads.compartments if any(room.name in each for each in fillings)]
    return [
        ["tank", *(each.name + layout.PERCENT_SUFFIX for each in loads.conditions)],
        *([name, *(each.get(name) for each in fillings)] for name in tanks),
    ]
