"""An offsets table: a grid of half-breadths, or a list of points."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from os import PathLike

import numpy as np

from hullgui.files.loads.matrix import Matrix, find_matrix
from hullgui.files.sheet import Sheet
from hullgui.files.table_columns import WantedColumn, find_table, guess_table, readings
from hullgui.files.table_reader import read_sheets
from hullgui.files.units import conversion, converted
from hullgui.model.loading import Offsets
from hullgui.runtime.errors import InputError, naming_file

_COLUMNS = (
    WantedColumn("x", "m", ("station", "station x", "length", "from aft")),
    WantedColumn("y", "m", ("half breadth", "half breadths", "half beam", "offset")),
    WantedColumn("z", "m", ("waterline", "height", "wl")),
)
_MOST_WATERLINES = 80
_STEP_M = 0.001
_LARGEST_M = 1_000.0

Point = tuple[float, float, float, str]
"""x, y, z and the place in the file."""


def read_offsets(path: str | PathLike[str]) -> Offsets:
    """x is from the aft perpendicular and z from the baseline, in metres unless a heading names a unit."""
    with naming_file(path):
        return _gridded(_points(read_sheets(path)))


def _points(sheets: Sequence[Sheet]) -> Iterable[Point]:
    is_list = len(guess_table(sheets, _COLUMNS).sources) == len(_COLUMNS)
    if not is_list and (matrix := find_matrix(sheets, least_columns=2)):
        return _matrix_points(matrix)
    records = find_table(sheets, _COLUMNS).records()
    # A list may describe the starboard side, or both.
    return [(row.number("x"), abs(row.number("y")), row.number("z"), row.place()) for row in records]


def _matrix_points(matrix: Matrix) -> Iterator[Point]:
    unit = next((unit for _, unit in readings(matrix.corner) if unit), "m")
    factor = conversion(unit, "m")
    if factor is None:
        raise InputError(f'"{unit}" is no unit of length', matrix.sheet.place(matrix.heading_row))
    entries = list(matrix.entries())
    # A ship is longer than she is deep, which tells the stations from the waterlines.
    down, along = (np.ptp([entry[axis] for entry in entries] or [0]) for axis in (0, 1))
    for row, column, value, place in entries:
        if value < 0:
            raise InputError(f"a half-breadth cannot be negative, as {value:g} is", place)
        x, z = (row, column) if down >= along else (column, row)
        yield converted(x, factor), converted(value, factor), converted(z, factor), place


def _gridded(points: Iterable[Point]) -> Offsets:
    """Each station has no breadth below its lowest point, and keeps its breadth above its highest."""
    stations: defaultdict[float, dict[float, float]] = defaultdict(dict)
    for x, y, z, place in points:
        if (size := max(abs(x), y, abs(z))) > _LARGEST_M:
            raise InputError(
                f"{size:g} m is beyond any hull. For millimetres, put (mm) in the heading", place
            )
        stations[x][z] = max(y, stations[x].get(z, 0.0))
    heights = np.unique([z for station in stations.values() for z in station])
    if len(stations) < 2 or len(heights) < 2:
        raise InputError("an offsets table needs at least two stations and two waterlines")
    raised = [min(station) for station in stations.values() if station[min(station)] > 0]
    heights = np.union1d(heights, [round(z - _STEP_M, 9) for z in raised if z - _STEP_M > heights[0]])
    if len(heights) > _MOST_WATERLINES:
        heights = heights[0] + np.ptp(heights) * np.linspace(0, 1, _MOST_WATERLINES) ** 1.5
    sections = (np.array(sorted(stations[x].items())) for x in sorted(stations))
    rows = [np.interp(heights, section[:, 0], section[:, 1], left=0) for section in sections]
    return Offsets.checked(
        stations_m=sorted(stations), waterlines_m=heights.tolist(), half_breadths_m=np.round(rows, 6).tolist()
    )
