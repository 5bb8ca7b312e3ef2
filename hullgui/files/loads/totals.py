"""Which rows of a loading table sum up other rows, and so must not be counted again."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import accumulate
from typing import NamedTuple

from hullgui.files.loads.imported import ImportedLoads
from hullgui.files.tables.account import skipped_row
from hullgui.files.tables.headings import words
from hullgui.files.tables.rows import is_total
from hullgui.files.tables.source import TableRow

_DEADWEIGHT = re.compile(r"\W*(dead ?weight|dwt|d\.?w\.?t?\.?)\W*(\(.*\))?", re.IGNORECASE)
_DISPLACEMENT = re.compile(
    r"\W*((full|loaded|full load) )?(displacement|displ?\.?|Δ)\W*(\(.*\))?", re.IGNORECASE
)
_LIGHTSHIP = re.compile(r"light ?(ship|weight)|\blwt\b", re.IGNORECASE)
_LARGE_SHARE = 0.03
"""Of all the mass. Smaller weights may well be listed twice, one for each side."""
_ROUNDING = 0.002
"""The share by which a total may differ from the sum of its rounded parts."""


class WeightRow(NamedTuple):
    """One row of a loading table, with its lengths in metres from the aft perpendicular."""

    record: TableRow
    mass_t: float
    ends_m: tuple[float, float] | None
    centre_m: float | None

    @property
    def name(self) -> str:
        return self.record.text("name")

    @property
    def is_placed(self) -> bool:
        return self.ends_m is not None or self.centre_m is not None


def sum_label(record: TableRow) -> str:
    """The cell that calls a row a total, the deadweight or the displacement; empty if none does."""
    name = record.table.sources.get("name")
    texts = (
        cell
        for index, cell in enumerate(record.cells)
        if isinstance(cell, str) and (index < 3 or (name and index <= name.index))
    )
    return next(
        (t for t in texts if is_total(t) or _DEADWEIGHT.fullmatch(t) or _DISPLACEMENT.fullmatch(t)), ""
    )


def without_totals(rows: Sequence[WeightRow], imported: ImportedLoads) -> list[WeightRow]:
    """The rows that are weights of their own. Each total is checked against the rows that it sums."""
    labels = [sum_label(row.record) for row in rows]
    items: list[WeightRow] = []
    for at, (row, label) in enumerate(zip(rows, labels, strict=True)):
        below = [other for other, mark in zip(rows[at + 1 :], labels[at + 1 :], strict=True) if not mark]
        reason = _labelled(row, label, items, below, imported) if label else _unlabelled(row, items, below)
        if reason:
            imported.skipped.append(skipped_row(row.record, reason))
        else:
            items.append(row)
    return items


def check_one_condition(rows: Sequence[WeightRow]) -> None:
    """Refuse loading conditions that stand one below the other, which would be added up."""
    total, seen = sum(row.mass_t for row in rows), dict[object, WeightRow]()
    for row in rows:
        first = seen.setdefault((row.name.casefold(), row.mass_t, row.ends_m, row.centre_m), row)
        if first is row or not row.name:
            continue
        table, between = row.record.table, range(first.record.index, row.record.index)
        is_headed_again = any(table.why_not_data(index) == "the heading again" for index in between)
        if (_LIGHTSHIP.search(row.name) or is_headed_again) and row.mass_t > _LARGE_SHARE * total:
            cause = f"repeats {first.record.place()}; give one loading condition on each sheet"
            raise row.record.error("name", cause)


def _labelled(
    row: WeightRow, label: str, above: list[WeightRow], below: list[WeightRow], imported: ImportedLoads
) -> str:
    """Why a row that is called a total is left out; empty if it is counted."""
    if _DEADWEIGHT.fullmatch(label):
        above, below = ([r for r in rows if not _LIGHTSHIP.search(r.name)] for rows in (above, below))
    subject = set(words(label)) - {"total", "sub", "subtotal", "sum", "of"}
    alike = [other for other in above + below if subject & set(words(other.name))]
    sums = (sum(other.mass_t for other in rows) for rows in (alike, above + below))
    if any(_runs(row, above, below, least=1)) or any(_agrees(total, row.mass_t) for total in sums):
        return "the sum of other rows"
    if row.is_placed and not above and not (below and not _LIGHTSHIP.search(label)):
        imported.note(
            f'"{label[:60]}" in {row.record.place()} sums no other rows, so it is counted as a weight.'
        )
        return ""
    cause = f'"{label[:60]}" is {row.mass_t:g} t, which is not the sum of the rows beside it'
    if row.is_placed and subject - {"grand", "mass", "weight", "displacement"}:
        return _as_answered(row, cause)
    imported.doubt(f"In {row.record.place()}, {cause}. Check that no weight is missing.")
    return "a total"


def _unlabelled(row: WeightRow, above: list[WeightRow], below: list[WeightRow]) -> str:
    """Why a row is left out that has the mass and the extent of several beside it; empty for any other."""
    for run in _runs(row, above, below, least=2):
        ends = [end for other in run for end in other.ends_m or ()]
        if row.ends_m is None:
            if not row.is_placed or _shares_centre(row, run):
                return "the sum of other rows"
        elif ends and row.ends_m == (min(ends), max(ends)):
            if not row.name or (_LIGHTSHIP.search(row.name) and run[0].record.index < row.record.index):
                return "the sum of other rows"
            return _as_answered(row, f"has the mass and the extent of the {len(run)} rows beside it together")
    return ""


def _shares_centre(row: WeightRow, run: Sequence[WeightRow]) -> bool:
    centres = [sum(r.ends_m or (0, 0)) / 2 if r.centre_m is None else r.centre_m for r in run]
    moment = sum(other.mass_t * centre for other, centre in zip(run, centres, strict=True))
    return _agrees(moment, row.mass_t * (row.centre_m or 0))


def _as_answered(row: WeightRow, cause: str) -> str:
    answer = row.record.table.answers.get("totals")
    if answer is None:
        raise row.record.question("mass", "totals", f"{cause}; say whether it is a total or a weight")
    return "a total, as you chose" if answer == "skip" else ""


def _runs(
    row: WeightRow, above: list[WeightRow], below: list[WeightRow], least: int
) -> Iterator[list[WeightRow]]:
    """The runs of rows, straight above or below `row`, whose masses add up to its own."""
    for side in (above[::-1], below):
        for count, total in enumerate(accumulate(other.mass_t for other in side), 1):
            if count >= least and _agrees(total, row.mass_t):
                yield side[:count]


def _agrees(total: float, stated: float) -> bool:
    return abs(total - stated) <= _ROUNDING * abs(stated)
