"""What the lines above a table say about its units."""

from __future__ import annotations

import re
from dataclasses import replace

from hullgui.files.tables.headings import WantedColumn
from hullgui.files.tables.sheet import Sheet, cell_text
from hullgui.files.tables.source import SourceTable
from hullgui.files.units import conversion, is_unit

_STATEMENT = re.compile(
    r"\b(length|distance|dimension|coordinate|offset|weight|mass|thickness|scantling|unit)(?:e?s)?\b"
    r"(?: are)?(?: given)?(?: in |: ?| ?[(\[](?:in )?)((?:long |short |metric )?[a-z]+)\b(?!/)"
)
_NUMBERED = ("station", "waterline")


def is_title(sheet: Sheet, index: int) -> bool:
    """Whether a row is one phrase at the table's left edge, which heads no column of the row below."""
    filled, below = (
        [column for column, cell in enumerate(row) if cell != ""] for row in sheet.rows[index : index + 2]
    )
    return len(filled) == 1 and filled <= below[:1] and len(str(sheet.cell(index, filled[0])).split()) > 2


def with_stated_units(table: SourceTable) -> SourceTable:
    """The table with the units of a line such as "Lengths in feet" on the columns that name none."""
    sources, notes = dict(table.sources), list(table.notes)
    for index in reversed(range(table.heading_rows.start)):
        line = " ".join(cell_text(cell) for cell in table.sheet.rows[index] if cell != "")[:500].casefold()
        for subject, unit in _STATEMENT.findall(line):
            keys = [k for k in sources if not sources[k].unit and _covers(subject, unit, table.columns[k])]
            sources |= {key: replace(sources[key], unit=unit) for key in keys}
            if keys:
                names = ", ".join(f'"{table.heading_of(key)[:30]}"' for key in keys)
                notes.append(f"As {table.sheet.place(index)} says, the unit of {names} is {unit}.")
    return replace(table, sources=sources, notes=tuple(notes))


def _covers(subject: str, unit: str, column: WantedColumn) -> bool:
    if column.key in _NUMBERED or not is_unit(unit) or conversion(unit, column.unit) is None:
        return False
    if subject == "thickness":
        return "thickness" in column.key
    if column.unit != "mm":
        return subject != "scantling"
    # "Dimensions in m" never means a plate's thickness.
    is_small = 1 in (conversion(unit, "mm"), conversion(unit, "in"))
    return is_small and subject in ("dimension", "scantling", "unit")
