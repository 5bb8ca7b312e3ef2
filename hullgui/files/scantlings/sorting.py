"""The rows of a file's tables, sorted by what each describes, with an account of the rest."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

from hullgui.files.imported import Draft
from hullgui.files.scantlings.layout import COLUMNS, COORDINATES, FIELDS
from hullgui.files.scantlings.mapping import by_content, is_net, likeness, row_type
from hullgui.files.scantlings.stiffeners import STIFFENER_COLUMNS, has_stiffeners, is_given
from hullgui.files.tables import account
from hullgui.files.tables.columns import check_columns, guess_table
from hullgui.files.tables.rows import is_total
from hullgui.files.tables.sheet import Sheet
from hullgui.files.tables.source import SourceTable, TableRow
from hullgui.model.checks.units import LARGEST_SECTION_M
from hullgui.model.section import MAX_PLATES
from hullgui.runtime.errors import InputError

_STEEL_COLUMNS = ("yield", "youngs_modulus")
_ALSO_READ = {
    "plate": STIFFENER_COLUMNS + _STEEL_COLUMNS,
    "stiffeners": STIFFENER_COLUMNS + _STEEL_COLUMNS + ("name",),
    "lumped corner": _STEEL_COLUMNS,
    "material": ("material",),
    "profile": ("profile",),
}


class SortedRows:
    """`table` holds the plates. Of the other `sheets`, those named after a type of row are read too."""

    def __init__(self, table: SourceTable, sheets: Sequence[Sheet], draft: Draft) -> None:
        self._draft = draft
        self.of_type: dict[str, list[TableRow]] = defaultdict(list)
        self._plate_above: dict[tuple[str, int], int] = {}
        needed = {key: replace(table.columns[key], required=True) for key in (*COORDINATES, "thickness")}
        check_columns(replace(table, columns={**table.columns, **needed}))
        account.check_unread_columns(table, likeness)
        if is_net(table):
            draft.note("The thickness is headed as net, and is used as it stands: add no corrosion to it.")
        self._sort(table, "plate")
        others = [sheet for sheet in sheets if sheet is not table.sheet and row_type(sheet.name)]
        for sheet in others:
            other = replace(by_content(guess_table([sheet], COLUMNS)), answers=table.answers)
            check_columns(other)
            self._sort(other, row_type(sheet.name) or "")
        draft.skipped += account.skipped_sheets(sheets, [table.sheet, *others])

    def plate_above(self, record: TableRow) -> int:
        """The index of the last plate at or above a row; -1 if its sheet has none."""
        return self._plate_above[record.table.sheet.name, record.index]

    def _sort(self, table: SourceTable, usual: str) -> None:
        draft = self._draft
        for note in account.table_notes(table):
            draft.note(note)
        draft.skipped += account.skipped_parts(table)
        unused: dict[tuple[str, str], list[TableRow]] = defaultdict(list)
        above = -1
        for record in _in_units(table, draft).records():
            kind = _type(record, usual)
            if kind not in FIELDS:
                draft.skipped.append(account.skipped_row(record, kind))
                continue
            if kind == "plate":
                above = len(self.of_type[kind])
                if above >= MAX_PLATES:
                    raise record.error(None, f"a section may have at most {MAX_PLATES} plates")
            self._plate_above[table.sheet.name, record.index] = above
            self.of_type[kind].append(record)
            read = {"type", *FIELDS[kind], *_ALSO_READ.get(kind, ())}
            is_bare = kind == "plate" and not has_stiffeners(record)
            for key in table.sources:
                if key not in read and record.has(key) and not record.is_merged(key):
                    unused[key, f"not used in a {kind} row"].append(record)
                elif is_bare and key in STIFFENER_COLUMNS and is_given(record, key):
                    unused[key, "the row has no profile or a count of 0, so it adds no stiffeners"].append(
                        record
                    )
        draft.skipped += [account.skipped_cells(rows, key, reason) for (key, reason), rows in unused.items()]


def _type(record: TableRow, usual: str) -> str:
    """The type of a row; for one that holds no member, what it is instead."""
    if kind := row_type(record.text("type")):
        return kind
    filled = [cell for cell in record.cells if cell != ""]
    if any(map(is_total, filled[:2])):
        return "a total"
    is_wordy = record.is_remark() if usual == "plate" else len(filled) == 1
    if is_wordy and not any(
        is_given(record, key) and not record.is_merged(key) for key in ("profile", "web", "count")
    ):
        return "a subheading or a remark"
    if record.has("type"):
        raise record.error("type", f'must be one of {", ".join(FIELDS)}; not "{record.text("type")[:60]}"')
    # Where a plate's cells are merged over several rows, the lower rows hold only more stiffeners.
    is_placed = any(record.has(key) and not record.is_merged(key) for key in (*COORDINATES, "thickness"))
    return "stiffeners" if usual == "plate" and not is_placed and has_stiffeners(record) else usual


def _in_units(table: SourceTable, draft: Draft) -> SourceTable:
    """The table with a unit on each column of coordinates."""
    keys = [key for key in COORDINATES if key in table.sources]
    unit = draft.choices.units
    if unit is None:
        named = {table.sources[key].unit for key in keys} - {""}
        keys = [key for key in keys if not table.sources[key].unit]
        if not keys:
            return table
        unit = named.pop() if len(named) == 1 else "mm" if _largest(table, keys) > LARGEST_SECTION_M else "m"
        draft.note(f"Coordinates without a unit are taken to be in {unit}.")
    return replace(
        table, sources={**table.sources, **{k: replace(table.sources[k], unit=unit) for k in keys}}
    )


def _largest(table: SourceTable, keys: list[str]) -> float:
    largest = 0.0
    for record in table.records():
        for key in keys:
            try:
                largest = max(largest, abs(record.number(key)))
            except InputError:
                continue  # Reported when the row is read, if the row needs this cell.
    return largest
