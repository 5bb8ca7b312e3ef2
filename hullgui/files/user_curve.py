"""Reads a load-shortening curve from a test or from another program."""

from __future__ import annotations

from itertools import pairwise
from os import PathLike
from typing import NamedTuple

from hullgui.files.tables.account import skipped_notes
from hullgui.files.tables.columns import find_table
from hullgui.files.tables.headings import WantedColumn
from hullgui.files.tables.reader import read_sheets
from hullgui.files.tables.source import SourceTable, TableRow
from hullgui.files.units import conversion
from hullgui.model.materials import Material, UserCurve
from hullgui.runtime.errors import InputError

_MAX_POINTS = 9_999
_HIGHEST_STRESS_RATIO = 2.0
_HIGHEST_STRAIN = 0.2
"""A column of strains that stays below this is not one of ratios to the yield strain."""
_STEEPEST = 1.5
_FLATTEST = 0.2
"""Slopes from the origin, as shares of the elastic slope, outside which the units must be wrong."""


def _column(key: str, *symbols: str) -> WantedColumn:
    words = (f"{key} ratio", f"{key} / yield {key}", f"{key} / yield", f"shortening / yield {key}")
    kinds = (f"{kind} {key}" for kind in ("average", "mean", "axial", "relative", "normalised", "normalized"))
    ratios = (f"{symbol}/{symbol}{mark}" for symbol in symbols for mark in "y0")
    return WantedColumn(key, "", (*words, *kinds, *symbols, *ratios))


_COLUMNS = (_column("strain", "e", "eps", "epsilon", "ε"), _column("stress", "s", "sig", "sigma", "σ"))


class ImportedCurve(NamedTuple):
    """A load-shortening curve as read from a file, with the account of it."""

    curve: UserCurve
    notes: list[str]
    """What was assumed."""


class _Point(NamedTuple):
    strain: float
    stress: float
    record: TableRow


def read_user_curve(path: str | PathLike[str], steel: Material | None = None) -> ImportedCurve:
    """From a CSV or XLSX table of strain and stress in compression.

    Each column is a ratio to its yield value. With `steel`, it may also be a plain strain or a stress.
    """
    sheets = read_sheets(path)
    table = find_table(sheets, _COLUMNS, headerless=True, file=str(path))
    records, notes = _records(table), [*table.sheet.notes, *skipped_notes(table, sheets)]
    if table.heading_row < 0:
        notes.append("The table has no heading: its columns were taken as strain, then stress.")
    strains = _strain_ratios(records, steel, notes)
    stresses = _stress_ratios(records, steel, notes)
    points = _in_order(list(map(_Point, strains, stresses, records)))
    _check_sizes(points)
    last = points[-1]
    if last.strain < 2 or (len(points) > 1 and last.stress > points[-2].stress):
        notes.append(f"The curve ends at {last.strain:.3g} times the yield strain, and stays level beyond.")
    return ImportedCurve(UserCurve.checked(points=[(0.0, 0.0), *(point[:2] for point in points)]), notes)


def _records(table: SourceTable) -> list[TableRow]:
    records = [record for record in table.records() if any(map(record.has, table.columns))]
    if not records:
        raise InputError("holds no points", file=table.file)
    if len(records) > _MAX_POINTS:
        raise records[_MAX_POINTS].error(None, f"is one too many; the limit is {_MAX_POINTS} points")
    table.check_width('has more than two columns; head two of them "strain" and "stress"')
    return records


def _sizes(records: list[TableRow], key: str, unit: str) -> tuple[list[float], bool]:
    """A column without its sign, and whether it names a unit, in which case it is converted to `unit`."""
    has_unit = any(conversion(record.unit(key), unit) for record in records)
    values = [record.number(key, unit if has_unit else "") for record in records]
    sign = max(values, key=abs)
    for value, record in zip(values, records, strict=True):
        if value * sign < 0 and abs(value) > 1e-6 * abs(sign):
            raise record.error(key, "differs in sign from the rest; give the compression branch alone")
    return [abs(value) if value * sign > 0 else 0.0 for value in values], has_unit


def _strain_ratios(records: list[TableRow], steel: Material | None, notes: list[str]) -> list[float]:
    values, is_percent = _sizes(records, "strain", "%")
    if not is_percent and not 0 < max(values) < _HIGHEST_STRAIN:
        return values
    steel = _needed(steel, records[0], "strain")
    yield_strain = steel.yield_MPa / steel.youngs_modulus_MPa
    notes.append(f"Strains were divided by a yield strain of {100 * yield_strain:.4g} %.")
    return [value / (100 if is_percent else 1) / yield_strain for value in values]


def _stress_ratios(records: list[TableRow], steel: Material | None, notes: list[str]) -> list[float]:
    values, has_unit = _sizes(records, "stress", "MPa")
    if not has_unit and max(values) <= _HIGHEST_STRESS_RATIO:
        return values
    steel = _needed(steel, records[0], "stress")
    taken = "" if has_unit else "taken to be in MPa and "
    notes.append(f"Stresses were {taken}divided by a yield stress of {steel.yield_MPa:g} MPa.")
    return [value / steel.yield_MPa for value in values]


def _needed(steel: Material | None, record: TableRow, key: str) -> Material:
    if steel is None:
        cause = f"is not a ratio to the yield {key}; choose members of one steel, or divide by it first"
        raise record.error(key, cause)
    return steel


def _in_order(points: list[_Point]) -> list[_Point]:
    """By rising strain, without the origin and without repeats."""
    if points[0].strain > points[-1].strain:
        points = points[::-1]
    for earlier, later in pairwise(points):
        if later.strain <= earlier.strain and later[:2] != earlier[:2]:
            raise later.record.error("strain", "must grow from each row to the next")
    if points[0].strain == 0 and points[0].stress > 1e-6:
        raise points[0].record.error("stress", "must be 0 where the strain is 0")
    return list({point.strain: point for point in points if point.strain > 0}.values()) or points


def _check_sizes(points: list[_Point]) -> None:
    peak = max(points, key=lambda point: point.stress)
    if peak.stress == 0 or peak.strain == 0:
        raise peak.record.error("stress", "the curve carries no load")
    if peak.stress > _HIGHEST_STRESS_RATIO:
        raise peak.record.error("stress", f"is {peak.stress:.3g} times yield; name its unit in the heading")
    # Rounding and noise can give the first small readings any slope.
    steepest = max((p for p in points if p.stress > peak.stress / 10), key=lambda p: p.stress / p.strain)
    slope = steepest.stress / steepest.strain
    if not _FLATTEST < slope < _STEEPEST:
        cause = f"the curve rises at {slope:.3g} times the elastic slope; check the columns' order and units"
        raise steepest.record.error("stress", cause)
