"""A loading table: weights by their ends, their centres or both."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from os import PathLike

from hullgui.files.loads.datum import from_aft, likely_datum, stated_datum
from hullgui.files.loads.imported import ImportedLoads
from hullgui.files.loads.totals import WeightRow, check_one_condition, sum_label, without_totals
from hullgui.files.loads.weight_columns import likeness, proposed_weights
from hullgui.files.tables.account import skipped_row, unread_columns
from hullgui.files.tables.columns import check_columns
from hullgui.files.tables.headings import plain_name, words
from hullgui.files.tables.questions import COLUMN, WEIGHTS_CONDITION, OpenQuestion
from hullgui.files.tables.reader import read_sheets
from hullgui.files.tables.sheet import Sheet, cell_text
from hullgui.files.tables.source import SourceTable, TableRow
from hullgui.files.units import conversion
from hullgui.model.loading import WeightBlock
from hullgui.model.project import Project
from hullgui.runtime.errors import InputError, naming_file

_HEAVIEST_POINT = 0.1
"""As a share of all the mass. A heavier weight with a centre and no ends is not a point, but unfinished."""
_CENTRE_TOLERANCE = 1e-3
"""Of a block's length."""
_MOST_ROWS = 2_000
_LENGTHS = ("aft", "fore", "lcg")
_ALONG = {"a": -1, "aft": -1, "f": 1, "fwd": 1}
_ACROSS = {"p": 1, "ps": 1, "port": 1, "s": -1, "sb": -1, "stbd": -1}


def read_weights(path: str | PathLike[str]) -> tuple[WeightBlock, ...]:
    """The blocks of a table that needs no answers and no particulars."""
    with naming_file(path):
        sheets = read_sheets(path)
        return weights_from(proposed_weights(sheets), sheets, Project()).weights


def weights_from(table: SourceTable, sheets: Sequence[Sheet], project: Project) -> ImportedLoads:
    """Blocks in tonnes and in metres from the aft perpendicular."""
    imported = ImportedLoads(project, condition=table.answers.get(WEIGHTS_CONDITION), defaults=["x_from"])
    if table.sources.keys().isdisjoint({"lcg", "moment", "aft_frame", "length"}):
        needed = {key: replace(table.columns[key], required=True) for key in ("aft", "fore")}
        check_columns(replace(table, columns={**table.columns, **needed}))
    imported.account_for(table, sheets, likeness)
    _check_quantities(table)
    _check_condition_column(table)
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
    _check_against_ship(imported, total)
    _check_counted_once(imported)
    return imported


def _check_quantities(table: SourceTable) -> None:
    """Beside a number of pieces, a mass may be that of one piece."""
    if "total" in words(table.heading_of("mass")):
        return
    for index in unread_columns(table):
        is_count = not {"qty", "quantity", "pcs", "pieces", "count"}.isdisjoint(words(table.heading(index)))
        if is_count and index not in table.left_out and set(map(cell_text, table.cells_under(index))) - {"1"}:
            cause = (
                "is not multiplied in; skip it if each mass is that of all the pieces, or give their total"
            )
            raise OpenQuestion((COLUMN,), cause, table.column_place(index), table.file)


def _check_condition_column(table: SourceTable) -> None:
    """The weights of several conditions must not be added up."""
    for index in unread_columns(table):
        if (
            "condition" in words(table.heading(index))
            and index not in table.left_out
            and len(set(table.cells_under(index))) > 1
        ):
            cause = "names several conditions; give each its own table, or skip it if all are aboard at once"
            raise OpenQuestion((COLUMN,), cause, table.column_place(index), table.file)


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
        if not record.text("mass") and any(map(record.has, _LENGTHS)):
            imported.doubt(f"The mass in {record.place('mass')} is blank, and is taken as none.")
    else:
        return True
    imported.skipped.append(skipped_row(record, reason))
    return False


def _is_empty(record: TableRow) -> bool:
    return record.text("mass").casefold() in ("empty", "nil") or not record.has("mass") or _mass(record) == 0


def _empty_block(record: TableRow, lengths: RowLengths, imported: ImportedLoads) -> tuple[WeightBlock, ...]:
    """An empty tank stays in the list, to be filled later. The centre of nothing is often a stray number."""
    try:
        if ends := lengths.row(record, 0.0).ends_m:
            return (WeightBlock.checked(name=record.text("name"), aft_m=ends[0], fore_m=ends[1], mass_t=0.0),)
    except InputError:
        pass  # It weighs nothing, so it is no reason to refuse the table.
    imported.skipped.append(skipped_row(record, "no mass"))
    return ()


def _is_per_metre(record: TableRow) -> bool:
    return conversion(record.unit("mass"), "t/m") is not None


def _mass(record: TableRow) -> float:
    """In t, or t/m. An accountant's brackets make it negative."""
    bracketed = re.fullmatch(r"\((.+)\)", record.text("mass"))
    unit = "t/m" if _is_per_metre(record) else "t"
    return -record.number("mass", unit, bracketed[1]) if bracketed else record.number("mass", unit)


def _lettered(record: TableRow, key: str, signs: dict[str, int]) -> float | None:
    """A length whose sense is a letter after it, as in 12.5 A or 3.2 S; None if it has no such letter."""
    found = re.fullmatch(r"(\d.*?)\s*\(?([a-z]+)\)?\.?", record.text(key).casefold()[:40])
    return signs[found[2]] * record.number(key, cell=found[1]) if found and found[2] in signs else None


def _plain_centre(record: TableRow) -> float | None:
    """As the table gives it, unless a letter tells its sense."""
    if record.has("lcg"):
        return record.number("lcg") if _lettered(record, "lcg", _ALONG) is None else None
    return record.number("moment") / _mass(record) if record.has("moment") else None


class RowLengths:
    """Reads where each weight lies, from whatever origin and by whichever columns the table has."""

    def __init__(self, table: SourceTable, records: list[TableRow], imported: ImportedLoads) -> None:
        self._table, self._records, self._imported = table, records, imported
        self._length = imported.particular("length_m")
        keys = [key for key in (*_LENGTHS, "moment") if key in table.sources]
        stated = {key: stated_datum(table, key) for key in keys}
        items = [record for record in records if not sum_label(record)]
        # The ends tell the origin better than the centres do, which must lie between them.
        telling = [
            key for key in ("aft", "fore", "lcg") if key in stated and (key != "lcg" or "aft" not in stated)
        ]
        plain = [
            record.number(key)
            for record in items
            for key in telling
            if record.has(key) and _lettered(record, key, _ALONG) is None
        ]
        if "aft" not in stated:  # A long weight about a centre near zero reaches far behind it.
            plain += [
                centre + side * record.number("length") / 2
                for record in items
                if record.has("length") and (centre := _plain_centre(record)) is not None
                for side in (-1, 1)
            ]
        usual = stated.get("aft") or stated.get("fore") or likely_datum(plain, self._length)
        self._datums = {key: stated[key] or usual for key in keys}

    def rows(self) -> list[WeightRow]:
        return [self.row(record, _mass(record)) for record in self._records]

    def ends_m(self, record: TableRow) -> tuple[float, float] | None:
        """The two ends alone, or None if the row gives neither."""
        plain = replace(self._table, sources={k: s for k, s in self._table.sources.items() if k != "mass"})
        return self.row(TableRow(plain, record.index), 0.0).ends_m

    def row(self, record: TableRow, mass: float) -> WeightRow:
        try:
            aft, fore, centre = self._end(record, "aft"), self._end(record, "fore"), self._x(record, "lcg")
        except InputError:
            if not sum_label(record):
                raise
            return WeightRow(record, mass, None, None)  # Its label may stand where the ends do.
        if centre is None and not _is_per_metre(record):
            centre = self._centre_by_moment(record, mass)
        if fore is None and record.has("length") and (aft is not None or centre is not None):
            length = record.number("length")
            aft = (centre or 0) - length / 2 if aft is None else aft
            fore = aft + length
        if aft is None or fore is None:
            if (aft, fore) != (None, None) and not sum_label(record):
                cause = "a number is needed; for a point weight, give both ends the same"
                raise record.error("aft" if aft is None else "fore", cause)
            ends = None
        elif fore < aft and self._datums.get("aft", "ap") in ("ap", "midships"):
            cause = f"the fore end ({fore:g} m) must lie ahead of the aft end ({aft:g} m), unless x runs aft"
            raise record.question(
                "fore",
                "x_from",
                cause,
            )
        else:
            ends = (min(aft, fore), max(aft, fore))
        if _is_per_metre(record):
            if ends is None or ends[0] == ends[1]:
                raise record.error("mass", "is a mass for each metre, so the row needs two different ends")
            mass *= ends[1] - ends[0]
            centre = self._centre_by_moment(record, mass) if centre is None else centre
        return WeightRow(record, mass, ends, centre)

    def _centre_by_moment(self, record: TableRow, mass_t: float) -> float | None:
        if not record.has("moment") or not mass_t:
            return None
        self._imported.note("Each LCG is taken as the longitudinal moment over the mass.")
        return self._convert("moment", self._datums["moment"])(record.number("moment") / mass_t)

    def _end(self, record: TableRow, key: str) -> float | None:
        frame = f"{key}_frame"
        if record.has(key) or not record.has(frame):
            return self._x(record, key)
        pitch = self._table.answers.get("frame_pitch")
        if pitch is None:
            raise record.question(frame, "frame_pitch", "is a frame number, so the frame spacing is needed")
        self._imported.note(f"Frames are taken to be {pitch:g} m apart all along, with frame 0 at the AP.")
        return float(
            pitch * record.number(frame, cell=re.sub(r"(?i)^(fr\w*\.?|#) ?", "", record.text(frame)))
        )

    def _x(self, record: TableRow, key: str) -> float | None:
        if not record.has(key):
            return None
        lettered = _lettered(record, key, _ALONG)
        if lettered is None:
            return self._convert(key, self._datums[key])(record.number(key))
        datum = (stated_datum(self._table, key) or "midships").removesuffix("-aft")
        return self._convert(key, "fp-forward" if datum == "fp" else datum)(lettered)

    def _convert(self, key: str, datum: str) -> Callable[[float], float]:
        return from_aft(datum, self._table, key, self._imported, self._length)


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
        lettered = _lettered(record, "y", _ACROSS)
        values["y_m"] = sense * record.number("y") if lettered is None else lettered
    elif record.has("y_moment"):
        values["y_m"] = sense * record.number("y_moment") / row.mass_t
    try:
        return WeightBlock.checked(name=record.text("name"), **values)
    except InputError as error:
        key = error.place.rpartition("_")[0]
        raise record.error(key if key in record.table.sources else None, error.cause) from None


def _check_counted_once(imported: ImportedLoads) -> None:
    """A booklet's table holds the lightship and the liquids, which the project may have elsewhere."""
    loads = imported.project.loads
    if loads is None:
        return
    conditions = [each for each in loads.conditions if imported.condition in (None, each.name)]
    others = loads.weights if imported.condition else [b for each in conditions for b in each.weights]
    fillings = [pair for each in conditions for pair in each.fillings_percent]
    fillings += [(room.name, room.filling_percent) for room in loads.compartments]
    aboard = {plain_name(block.name) for block in others if block.mass_t}
    aboard |= {plain_name(name) for name, filling in fillings if filling}
    twice = [b.name for b in imported.weights if b.mass_t and plain_name(b.name) in aboard - {""}]
    if twice:
        names = ", ".join(f'"{name}"' for name in list(dict.fromkeys(twice))[:8])
        imported.doubt(f"Her other weights or her filled tanks hold {names} already. Both would count.")
    elif imported.condition and loads.weights:
        total = sum(block.mass_t for block in loads.weights)
        imported.note(f"The {total:g} t that she carries in every condition count as well.")


def _check_against_ship(imported: ImportedLoads, total_t: float) -> None:
    """Lengths in stations or frames, and masses in another unit, show against the ship's size."""
    length, breadth, depth = (imported.particular(f"{key}_m") for key in ("length", "breadth", "depth"))
    aboard = imported.weights_aboard
    aft, fore = min(block.aft_m for block in aboard), max(block.fore_m for block in aboard)
    if length and not 0.7 * length <= fore - aft <= 1.3 * length:
        imported.doubt(
            f"The weights reach from {aft:g} to {fore:g} m, and the ship is {length:g} m long. "
            "Check their unit, and that the lightship is among them."
        )
    elif length and max(-aft, fore - length) > 0.15 * length:
        imported.doubt(f"The weights reach from {aft:g} to {fore:g} m from the AP. Check their origin.")
    if length and breadth and depth and not 0.02 < total_t / (length * breadth * depth) < 1.025:
        imported.doubt(
            f"The weights add up to {total_t:g} t, which does not suit a ship of this size. Check their unit."
        )
