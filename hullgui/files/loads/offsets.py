"""An offsets table: a grid of half-breadths, or a list of points."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from hullgui.files.loads.datum import from_aft, likely_datum, stated_datum
from hullgui.files.loads.grid import check_beside_grid, grid_cells
from hullgui.files.loads.imported import ImportedLoads
from hullgui.files.loads.offset_columns import STATIONS, WATERLINES, likeness
from hullgui.files.loads.offset_labels import (
    Axis,
    AxisLabel,
    distances_m,
    heights_m,
    in_metres,
    label_of,
    named_distance_m,
)
from hullgui.files.tables.account import skipped_row
from hullgui.files.tables.columns import check_columns
from hullgui.files.tables.headings import words
from hullgui.files.tables.sheet import Cell, Sheet, cell_text
from hullgui.files.tables.source import SourceTable, TableRow
from hullgui.files.tables.titles import with_stated_units
from hullgui.files.units import converted
from hullgui.model.loading import Offsets
from hullgui.model.project import Project
from hullgui.runtime.errors import InputError

_MOST_WATERLINES = 80
_STEP_M = 0.001
_LARGEST_M = 1_000.0
_LEAST_HOLLOW = 0.02
"""As a share of a station's height: less than this is no tunnel."""


class _HalfBreadth(NamedTuple):
    """A half-breadth as the table gives it."""

    station: AxisLabel
    waterline: AxisLabel
    y: float
    place: str


class _OffsetPoint(NamedTuple):
    x: float
    y: float
    z: float
    place: str


def offsets_from(table: SourceTable, sheets: Sequence[Sheet], project: Project) -> ImportedLoads:
    """Half-breadths in metres, with x from the aft perpendicular and z from the baseline."""
    imported = ImportedLoads(project, defaults=["x_from"])
    x_key, z_key = (
        next((key for key in keys if key in table.sources), None) for keys in (STATIONS, WATERLINES)
    )
    needed = [x_key or z_key or "x"] if table.grid else [x_key or "x", "y", z_key or "z"]
    check_columns(
        replace(table, columns={k: replace(c, required=k in needed) for k, c in table.columns.items()})
    )
    if table.grid:
        check_beside_grid(table)
        table = with_stated_units(table)
    imported.account_for(table, sheets, likeness)
    records = []
    for record in table.records():
        if record.is_remark():
            imported.skipped.append(skipped_row(record, "it has no offsets"))
        else:
            records.append(record)
    entries = (
        _grid_entries(table, records, needed[0])
        if table.grid
        else _list_entries(records, needed[0], needed[2])
    )
    points = _points(entries, table, (x_key, None if table.grid and x_key else z_key), imported)
    if table.grid:
        _check_single(points)
    else:
        _check_solid(points)
    imported.offsets = _gridded(points, imported)
    _check_against_ship(imported.offsets, imported)
    return imported


def _label(cell: Cell, axis: str, sheet: Sheet, place: str) -> AxisLabel:
    try:
        label = label_of(cell, sheet)
    except InputError as error:
        raise InputError(error.cause, place) from None
    if label is None or label.axis not in ("", axis):
        wanted = (
            "station: write a number, AP or FP" if axis == "x" else "waterline: write a number, BL or Deck"
        )
        raise InputError(f'"{cell_text(cell)[:60]}" is no {wanted}', place)
    return label


def _grid_entries(table: SourceTable, records: list[TableRow], key: str) -> list[_HalfBreadth]:
    down, across = "xz" if key in STATIONS else "zx"
    labels = {
        c: _label(table.heading(c), across, table.sheet, table.column_place(c)) for c in sorted(table.grid)
    }
    entries = []
    for record in records:
        own = _label(record.cell(key), down, table.sheet, record.place(key))
        for column, value, place in grid_cells(record):
            if value < 0:
                raise InputError(f"a half-breadth cannot be negative, as {value:g} is", place)
            station, waterline = (own, labels[column]) if down == "x" else (labels[column], own)
            entries.append(_HalfBreadth(station, waterline, value, place))
    return entries


def _list_entries(records: list[TableRow], x_key: str, z_key: str) -> list[_HalfBreadth]:
    entries: list[_HalfBreadth] = []
    for record in records:
        sheet = record.table.sheet
        # A list often names each station only at its first point.
        is_same = entries and record.text(x_key) == ""
        station = (
            entries[-1].station if is_same else _label(record.cell(x_key), "x", sheet, record.place(x_key))
        )
        waterline = _label(record.cell(z_key), "z", sheet, record.place(z_key))
        entries.append(_HalfBreadth(station, waterline, record.number("y"), record.place()))
    return entries


def _points(
    entries: list[_HalfBreadth],
    table: SourceTable,
    keys: tuple[str | None, str | None],
    imported: ImportedLoads,
) -> list[_OffsetPoint]:
    """`keys` are the columns of the stations and the waterlines; None for labels across a grid."""
    corner = keys[0] or keys[1] or ""
    # One unit in a grid's corner holds for all of it. In a list, each column has its own.
    shared = table.sources[corner].unit if table.grid else ""

    def axis(labels: list[AxisLabel], key: str | None) -> Axis:
        unit = table.sources[key].unit if key else shared
        is_headed_so = key in ("station", "waterline") and (
            not unit or "number" in words(table.heading_of(key or ""))
        )
        place = table.column_place(table.sources[key].index if key else min(table.grid))
        return Axis(labels, unit, is_headed_so or any(label.is_numbered for label in labels), place)

    stations = axis([entry.station for entry in entries], keys[0])
    xs = _from_aft(stations, table, corner, imported)
    zs = heights_m(axis([entry.waterline for entry in entries], keys[1]), table, imported)
    breadth, ys = imported.particular("breadth_m"), [entry.y for entry in entries]
    factor = in_metres(ys, shared, breadth and breadth / 2, "half-breadths", imported)
    return [
        _OffsetPoint(x, converted(e.y, factor), z, e.place) for x, z, e in zip(xs, zs, entries, strict=True)
    ]


def _from_aft(stations: Axis, table: SourceTable, key: str, imported: ImportedLoads) -> list[float]:
    distances = distances_m(stations, table, imported)
    known = [x for x in distances if x is not None]
    length = imported.particular("length_m") or (max(known) - min(known) if known else None)
    names = [label.name for label in stations.labels if label.name in ("ap", "fp")]
    starts_at_bow = (
        names[:1] == ["fp" if known[:1] < known[-1:] else "ap"] and len({*names}) == 2 and len({*known}) > 1
    )
    datum = stated_datum(table, key) or likely_datum(known, length)
    convert = from_aft("fp" if starts_at_bow and datum == "ap" else datum, table, key, imported, length)
    return [
        named_distance_m(label, stations, imported) if x is None else convert(x)
        for label, x in zip(stations.labels, distances, strict=True)
    ]


def _check_single(points: list[_OffsetPoint]) -> None:
    seen: dict[tuple[float, float], _OffsetPoint] = {}
    for point in points:
        first = seen.setdefault((point.x, point.z), point)
        if first.y != point.y:
            cause = (
                f"gives a second half-breadth at x = {point.x:g} m and z = {point.z:g} m, after {first.place}"
            )
            raise InputError(cause, point.place)


def _check_solid(points: list[_OffsetPoint]) -> None:
    """Refuse a tunnel or twin hulls, which one half-breadth at each height would fill solid."""
    stations: defaultdict[float, list[_OffsetPoint]] = defaultdict(list)
    for point in points:
        stations[point.x].append(point)
    for x, station in stations.items():
        side = [p for p in station if p.y >= 0] if any(p.y > 0 for p in station) else station
        if roof := _tunnel_roof([point._replace(y=abs(point.y)) for point in side]):
            cause = (
                f"the station at x = {x:g} m has a tunnel or twin hulls, up to z = {roof.z:g} m. "
                "Offsets hold one half-breadth at each height: give the solid breadth, to keep the volume"
            )
            raise InputError(cause, roof.place)


def _tunnel_roof(outline: list[_OffsetPoint]) -> _OffsetPoint | None:
    low, top = min(point.z for point in outline), max(point.z for point in outline)
    raised = low + _LEAST_HOLLOW * (top - low)
    centre = min((point for point in outline if point.y == 0), key=lambda point: point.z, default=None)
    if centre and raised < centre.z < top and any(p.z == centre.z and p.y > 0 for p in outline):
        return centre
    # Otherwise it shows as an outline that runs down an inner side, and up again further out.
    for path in (outline, outline[::-1]):
        turn = min(range(len(path)), key=lambda index: path[index].z)
        inner, outer = path[: turn + 1], path[turn:]
        is_v = all(a.z >= b.z for a, b in pairwise(inner)) and all(a.z <= b.z for a, b in pairwise(outer[:2]))
        is_inside = 0 < max(p.y for p in inner) <= path[turn].y
        rises_outside = any(p.z >= inner[0].z and p.y > path[turn].y for p in outer)
        if is_v and is_inside and rises_outside and inner[0].z > raised and len(path) > 3:
            return inner[0]
    return None


def _check_against_ship(offsets: Offsets, imported: ImportedLoads) -> None:
    sizes = {
        "length": offsets.stations_m[-1] - offsets.stations_m[0],
        "breadth": 2 * max(map(max, offsets.half_breadths_m)),
    }
    for key, size in sizes.items():
        if (own := imported.particular(f"{key}_m")) and abs(size / own - 1) > 0.15:
            imported.doubt(f"The table's {key} is {size:g} m and the ship's is {own:g} m. Check the units.")
    if (depth := imported.particular("depth_m")) and offsets.waterlines_m[0] < -0.15 * depth:
        imported.doubt(
            f"The table reaches down to z = {offsets.waterlines_m[0]:g} m. "
            "Check that its heights are above the baseline, and not above the waterline."
        )
    top = offsets.waterlines_m[-1]
    if depth and top < depth - _STEP_M:
        imported.note(
            f"The table ends at z = {top:g} m. From there to the deck at {depth:g} m the sides are upright."
        )


def _gridded(points: list[_OffsetPoint], imported: ImportedLoads) -> Offsets:
    """Each station has no breadth below its lowest point, and keeps its breadth above its highest."""
    stations: defaultdict[float, dict[float, float]] = defaultdict(dict)
    for x, y, z, place in points:
        if (size := max(abs(x), abs(y), abs(z))) > _LARGEST_M:
            raise InputError(
                f"{size:g} m is beyond any hull. For millimetres, put (mm) in the heading", place
            )
        stations[x][z] = max(abs(y), stations[x].get(z, 0.0))  # A list may describe either side, or both.
    heights = np.unique([z for station in stations.values() for z in station])
    if len(stations) < 2 or len(heights) < 2:
        raise InputError("an offsets table needs at least two stations and two waterlines")
    raised = [min(station) for station in stations.values() if station[min(station)] > 0]
    heights = np.union1d(heights, [round(z - _STEP_M, 9) for z in raised if z - _STEP_M > heights[0]])
    if len(heights) > _MOST_WATERLINES:
        imported.note(f"The points are interpolated to {_MOST_WATERLINES} waterlines.")
        heights = heights[0] + np.ptp(heights) * np.linspace(0, 1, _MOST_WATERLINES) ** 1.5
    sections = (np.array(sorted(stations[x].items())) for x in sorted(stations))
    rows = [np.interp(heights, section[:, 0], section[:, 1], left=0) for section in sections]
    return Offsets.checked(
        stations_m=sorted(stations), waterlines_m=heights.tolist(), half_breadths_m=np.round(rows, 6).tolist()
    )
