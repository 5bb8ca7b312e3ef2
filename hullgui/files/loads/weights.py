"""A loading table: weights by their ends, their centres or both."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace

from hullgui.files.loads.imported import ImportedLoads
from hullgui.files.loads.totals import WeightRow, check_one_condition, sum_label, without_totals
from hullgui.files.loads.weight_checks import (
    check_against_ship,
    check_condition_column,
    check_counted_once,
    check_quantities,
)
from hullgui.files.loads.weight_columns import likeness
from hullgui.files.loads.weight_rows import LENGTH_KEYS, RowLengths, lettered_length, row_mass
from hullgui.files.tables.account import skipped_row
from hullgui.files.tables.columns import check_columns
from hullgui.files.tables.headings import plain_name, words
from hullgui.files.tables.questions import WEIGHTS_CONDITION
from hullgui.files.tables.sheet import Sheet
from hullgui.files.tables.source import SourceTable, TableRow
from hullgui.files.units import conversion
from hullgui.model.loading import WeightBlock
from hullgui.model.project import Project
from hullgui.runtime.errors import InputError

_HEAVIEST_POINT = 0.1
"""As a share of all the mass. A heavier weight with a centre and no ends is not a point, but unfinished."""
_CENTRE_TOLERANCE = 1e-3
"""Of a block's length."""
_MOST_ROWS = 2_000
_ACROSS = {"p": 1, "ps": 1, "port": 1, "s": -1, "sb": -1, "stbd": -1}


def weights_from(table: SourceTable, sheets: Sequence[Sheet], project: Project) -> ImportedLoads:
    """Blocks in tonnes and in metres from the aft perpendicular."""
    imported = ImportedLoads(project, condition=table.answers.get(WEIGHTS_CONDITION), defaults=["x_from"])
    if table.sources.keys().isdisjoint({"lcg", "moment", "aft_frame", "length"}):
        needed = {key: replace(table.columns[key], required=True) for key in ("aft", "fore")}
        check_columns(replace(table, columns={**table.columns, **needed}))
    imported.account_for(table, sheets, likeness)
    check_quantities(table)
    check_condition_column(table)
    table = _in_units(table, imported)
    records = [record for record in table.records() if _is_weight(record, imported)]
    if len(records) > _MOST_ROWS:
        raise records[_MOST_ROWS].error(None, f"is one too many; the limit is {_MOST_ROWS} weights")
    laden = [record for record in records if not _is_empty(record)]
    lengths = RowLengths(table, laden, imported)
    rows = without_totals(lengths.rows(), imported)
    check_one_condition(rows)
    total = sum(row.mass_t for row in rows) + sum(block.mass_t for block in imported.weights_aboard)
    if total <= 0 or not rows:
        raise InputError("the table has no weights" if not rows else f"the weights add up to {total:g} t")
    blocks = {row.record.index: _blocks(row, total, imported) for row in rows}
    blocks |= {each.index: _empty_block(each, lengths, imported) for each in records if _is_empty(each)}
    imported.weights = tuple(block for index in sorted(blocks) for block in blocks[index])
    check_against_ship(imported, total)
    check_counted_once(imported)
    return imported


def _in_units(table: SourceTable, imported: ImportedLoads) -> SourceTable:
    sources, unit = dict(table.sources), table.sources["mass"].unit
    lengths = [key for key in sources if table.columns[key].unit == "m"]
    named, bare = {sources[key].unit for key in lengths} - {""}, [k for k in lengths if not sources[k].unit]
    if bare and named and all(conversion(other, "ft") == 1 for other in named):
        sources |= {key: replace(sources[key], unit="ft") for key in bare}
        imported.note("Lengths without a unit are taken to be in feet, as the others are.")
    if unit.endswith("/mm"):  # A weight curve file: its lengths are in mm too, and it does not say.
        sources |= {key: replace(sources[key], unit="mm") for key in bare}
        imported.note("The masses are in N·s²/mm, so lengths without a unit are taken to be in mm.")
    elif plain_name(unit) in ("ton", "tons"):
        is_imperial = any(conversion(source.unit, "ft") == 1 for source in sources.values())
        sources["mass"] = replace(sources["mass"], unit="LT" if is_imperial else "t")
        imported.note(
            f"Tons are taken as {'long tons, since lengths are in feet' if is_imperial else 'tonnes'}."
        )
    return replace(table, sources=sources)


def _is_weight(record: TableRow, imported: ImportedLoads) -> bool:
    if record.is_remark():
        reason = "a subheading or a remark"
    elif _is_empty(record) and sum_label(record):
        reason = "a total"
    elif not record.has("mass"):
        reason = "no mass"
        if not record.text("mass") and any(map(record.has, LENGTH_KEYS)):
            imported.doubt(f"The mass in {record.place('mass')} is blank, and is taken as none.")
    else:
        return True
    imported.skipped.append(skipped_row(record, reason))
    return False


def _is_empty(record: TableRow) -> bool:
    return (
        record.text("mass").casefold() in ("empty", "nil") or not record.has("mass") or row_mass(record) == 0
    )


def _empty_block(record: TableRow, lengths: RowLengths, imported: ImportedLoads) -> tuple[WeightBlock, ...]:
    """An empty tank stays in the list, to be filled later. The centre of nothing is often a stray number."""
    try:
        if ends := lengths.row(record, 0.0).ends_m:
            return (WeightBlock.checked(name=record.text("name"), aft_m=ends[0], fore_m=ends[1], mass_t=0.0),)
    except InputError:
        pass  # It weighs nothing, so it is no reason to refuse the table.
    imported.skipped.append(skipped_row(record, "no mass"))
    return ()


def _blocks(row: WeightRow, total_t: float, imported: ImportedLoads) -> tuple[WeightBlock, ...]:
    """A block is evenly spread, so one whose centre is off its middle becomes two that meet there."""
    record, centre = row.record, row.centre_m
    if row.mass_t < 0:
        imported.note(f"The mass in {record.place()} is negative, and is taken off as a correction.")
    if row.ends_m is None or row.ends_m[0] == row.ends_m[1]:
        return (_block(row, _point_ends(row, total_t, imported)),)
    block, (aft, fore) = _block(row, row.ends_m), row.ends_m
    aft_share = 0.5 if centre is None else (fore - centre) / (fore - aft)
    if not _CENTRE_TOLERANCE < aft_share < 1 - _CENTRE_TOLERANCE:
        cause = f"must lie between the block's ends, {aft:g} and {fore:g} m from aft"
        key = "lcg" if record.has("lcg") else "moment"
        raise record.error(
            key, f'{cause}; if it is measured from elsewhere, head it like "LCG from midships"'
        )
    if abs(aft_share - 0.5) < _CENTRE_TOLERANCE:
        return (block,)
    imported.note("A weight whose LCG is off its middle becomes two even blocks that meet there.")
    return (
        block.replace(fore_m=centre, mass_t=block.mass_t * aft_share),
        block.replace(aft_m=centre, mass_t=block.mass_t * (1 - aft_share)),
    )


def _point_ends(row: WeightRow, total_t: float, imported: ImportedLoads) -> tuple[float, float]:
    record = row.record
    centre = row.ends_m[0] if row.ends_m else row.centre_m
    if centre is None:
        raise record.error("aft" if "aft" in record.table.sources else "lcg", "a number is needed")
    length = record.table.answers.get("point_length")
    if length is None and row.ends_m is None and row.mass_t > _HEAVIEST_POINT * total_t:
        cause = (
            f"is {100 * row.mass_t / total_t:.0f} % of all the mass and has no ends, on which the bending "
            "moment depends; give its aft and fore ends, or the length that such weights lie on"
        )
        raise record.question("mass", "point_length", cause)
    imported.defaults.append("point_length")
    if length is None:
        if row.ends_m is None:
            imported.note("A weight with a centre and no ends acts at that point.")
        return centre, centre
    imported.note(f"A weight at a point is spread over {length:g} m about it.")
    return centre - length / 2, centre + length / 2


def _block(row: WeightRow, ends_m: tuple[float, float]) -> WeightBlock:
    record = row.record
    values = {"aft_m": ends_m[0], "fore_m": ends_m[1], "mass_t": row.mass_t}
    if record.has("z"):
        values["z_m"] = record.number("z")
    elif record.has("z_moment"):
        values["z_m"] = record.number("z_moment") / row.mass_t
    heading = " ".join(words(record.table.heading_of("y") or record.table.heading_of("y_moment")))
    is_reversed = re.search(r"(plus|positive) (to )?starboard|starboard (is )?(plus|positive)", heading)
    sense = -1 if is_reversed else 1
    if record.has("y") and plain_name(record.text("y")) != "cl":
        lettered = lettered_length(record, "y", _ACROSS)
        values["y_m"] = sense * record.number("y") if lettered is None else lettered
    elif record.has("y_moment"):
        values["y_m"] = sense * record.number("y_moment") / row.mass_t
    try:
        return WeightBlock.checked(name=record.text("name"), **values)
    except InputError as error:
        key = error.place.rpartition("_")[0]
        raise record.error(key if key in record.table.sources else None, error.cause) from None
