"""The columns of an offsets table, and how they are found."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from hullgui.files.loads.grid import find_grid
from hullgui.files.loads.offset_labels import AxisLabel, label_of
from hullgui.files.tables.columns import bare_table, guess_table, has_heading, table_at
from hullgui.files.tables.headings import optional_column as _column
from hullgui.files.tables.headings import unit_in
from hullgui.files.tables.rows import number_count
from hullgui.files.tables.sheet import Cell, Sheet
from hullgui.files.tables.source import Source, SourceTable
from hullgui.files.units import conversion

COLUMNS = (
    _column("x", "m", "station x,length,from aft,from ap,distance,position,longitudinal", "coordinate"),
    _column("station", "m", "frame,section,ord,ordinate", "number name"),
    _column(
        "y", "m", "half breadth,half beam,half width,offset,offsets,hb,b/2,halfbreadth", "coordinate moulded"
    ),
    _column("z", "m", "height,waterline height,above base,above bl,draught,draft", "coordinate"),
    _column("waterline", "m", "wl,water line", "number name"),
)
STATIONS, WATERLINES = ("x", "station"), ("z", "waterline")
"""The columns that may give each axis, the better one first."""


def proposed_offsets(sheets: Sequence[Sheet], heading_row: int | None = None) -> SourceTable:
    """A list of points if its three columns are headed; else a grid; else three bare columns."""
    table = guess_table(sheets, COLUMNS)
    if heading_row is not None:
        table = table_at(table.sheet, heading_row, COLUMNS)
    is_list = all(table.sources.keys() & keys for keys in ({"y"}, set(STATIONS), set(WATERLINES)))
    if not is_list and heading_row != -1:
        if grid := find_grid(sheets, heading_row, COLUMNS, lambda cell: label_of(cell) is not None, least=2):
            table = _with_labels(grid)
        elif heading_row is None and not has_heading(table.sheet):
            table = bare_table(table.sheet, COLUMNS)
    if not table.heading_rows:
        return _in_order(table)
    left_out = {
        table.sources[spare].index: f"the {better} column gives the place"
        for better, spare in (STATIONS, WATERLINES)
        if better in table.sources and spare in table.sources
    }
    sources = {key: source for key, source in table.sources.items() if source.index not in left_out}
    return replace(table, sources=sources, left_out=left_out)


def likeness(table: SourceTable, index: int) -> str:
    """Numbers beside the stations' numbers may be their distances."""
    cells = table.cells_under(index)
    return "x" if "station" in table.sources and not table.grid and number_count(cells) == len(cells) else ""


def _with_labels(table: SourceTable) -> SourceTable:
    """The grid with its first column as stations or as waterlines, if its heading does not say which."""
    if table.sources.keys() - {"y"}:
        return replace(table, sources={key: source for key, source in table.sources.items() if key != "y"})
    index = next((column for column in range(min(table.grid)) if table.cells_under(column)), 0)
    down, across = (
        _labels(table.cells_under(index)),
        _labels([table.heading(column) for column in table.grid]),
    )
    if any(label.axis for label in down + across):
        is_down = any(label.axis == "x" for label in down) or any(label.axis == "z" for label in across)
    else:  # A ship is longer than she is deep.
        is_down = _span(down) >= _span(across)
    unit = unit_in(table.heading(index))
    return replace(
        table, sources={"x" if is_down else "z": Source(index, unit if conversion(unit, "m") else "")}
    )


def _in_order(table: SourceTable) -> SourceTable:
    """Three bare columns are x, y and z; or x, z and y, if the second repeats its values as waterlines do."""
    columns = {index: cells for index in range(20) if (cells := table.cells_under(index))}
    if len(columns) != 3:
        return table
    x, y, z = columns
    if len(set(columns[y])) < len(set(columns[z])) and len(set(columns[x])) * len(
        set(columns[y])
    ) <= 1.5 * len(columns[x]):
        y, z = z, y
    return replace(table, sources={"x": Source(x), "y": Source(y), "z": Source(z)})


def _labels(cells: Sequence[Cell]) -> list[AxisLabel]:
    return [label for cell in cells if (label := label_of(cell))]


def _span(labels: Sequence[AxisLabel]) -> float:
    values = [label.value for label in labels if label.value is not None]
    return max(values, default=0.0) - min(values, default=0.0)
