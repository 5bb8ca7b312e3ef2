"""A list of weight blocks."""

from __future__ import annotations

from os import PathLike

from hullgui.files.table_columns import TableRow, WantedColumn, is_total
from hullgui.files.table_reader import read_table
from hullgui.model.loading import WeightBlock
from hullgui.runtime.errors import InputError

_COLUMNS = (
    WantedColumn("aft", "m", ("aft x", "x aft", "aft end", "from", "start", "x1")),
    WantedColumn(
        "fore", "m", ("fore x", "x fore", "fore end", "fwd", "fwd x", "x fwd", "forward", "to", "end", "x2")
    ),
    WantedColumn("mass", "t", ("weight",)),
    WantedColumn("y", "m", ("tcg",), required=False),
    WantedColumn("z", "m", ("vcg", "kg"), required=False),
    WantedColumn("name", "", ("block", "item", "description"), required=False),
    WantedColumn("lcg", "m", ("xg", "x cg", "cog x"), required=False),
)
_CENTRE_TOLERANCE = 1e-3
"""Of a block's length."""


def read_weights(path: str | PathLike[str]) -> tuple[WeightBlock, ...]:
    """A table without a heading holds aft end, fore end, mass, y and z, in metres and tonnes."""
    table = read_table(path, _COLUMNS, headerless=True)
    blocks = tuple(
        block for record in table.records() if not _is_no_block(record) for block in _blocks(record)
    )
    if not blocks:
        raise InputError("the table has no weights", file=path)
    return blocks


def _is_no_block(record: TableRow) -> bool:
    """A total, which would count the weights twice, or the last line of a weight curve file."""
    return any(
        is_total(text) or text.lower().rstrip(":") == "endmas" for text in map(record.text, ("name", "aft"))
    )


def _blocks(record: TableRow) -> tuple[WeightBlock, ...]:
    """A block is evenly spread, so one whose centre is off its middle becomes two that meet there."""
    block = _block(record)
    if not record.has("lcg"):
        return (block,)
    centre = record.number("lcg")
    aft_share = (block.fore_m - centre) / (block.fore_m - block.aft_m)
    if not _CENTRE_TOLERANCE < aft_share < 1 - _CENTRE_TOLERANCE:
        cause = f"must lie between the block's ends, {block.aft_m:g} and {block.fore_m:g} m from aft"
        raise record.error("lcg", cause)
    if abs(aft_share - 0.5) < _CENTRE_TOLERANCE:
        return (block,)
    return (
        block.replace(fore_m=centre, mass_t=block.mass_t * aft_share),
        block.replace(aft_m=centre, mass_t=block.mass_t * (1 - aft_share)),
    )


def _block(record: TableRow) -> WeightBlock:
    fields = {"aft_m": "aft", "fore_m": "fore", "mass_t": "mass"}
    fields |= {f"{key}_m": key for key in ("y", "z") if record.has(key)}
    values = {field: record.number(key) for field, key in fields.items()}
    if record.unit("mass").endswith(
        "/mm"
    ):  # A weight curve file: its lengths are in mm too, and it does not say.
        values |= {field: values[field] / 1000 for field, key in fields.items() if not record.unit(key)}
    try:
        return WeightBlock.checked(name=record.text("name"), **values)
    except InputError as error:
        raise record.error(fields.get(error.place), error.cause) from None
