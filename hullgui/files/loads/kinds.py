"""The kinds of load table, each with the same three steps: open the file, propose its columns, read it."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from os import PathLike
from typing import NamedTuple

from hullgui.files.loads import offset_columns, rao_columns, weight_columns
from hullgui.files.loads.imported import ImportedLoads
from hullgui.files.loads.offsets import offsets_from
from hullgui.files.loads.raos import rao_sheets, raos_from
from hullgui.files.loads.weights import weights_from
from hullgui.files.ship import tank_columns
from hullgui.files.ship.tanks import tanks_from
from hullgui.files.tables.account import Likeness
from hullgui.files.tables.mapping import Proposer, TableOptions, chosen_table
from hullgui.files.tables.reader import read_sheets
from hullgui.files.tables.sheet import Sheet
from hullgui.files.tables.source import SourceTable
from hullgui.model.project import Project
from hullgui.runtime.errors import naming_file


class LoadTableKind(NamedTuple):
    """The functions that open, lay out and read one kind of load table."""

    sheets: Callable[[str | PathLike[str]], list[Sheet]]
    propose: Proposer
    likeness: Likeness
    read: Callable[[SourceTable, Sequence[Sheet], Project], ImportedLoads]


KINDS = {
    "weights": LoadTableKind(
        read_sheets, weight_columns.proposed_weights, weight_columns.likeness, weights_from
    ),
    "offsets": LoadTableKind(
        read_sheets, offset_columns.proposed_offsets, offset_columns.likeness, offsets_from
    ),
    "tanks": LoadTableKind(read_sheets, tank_columns.proposed_tanks, tank_columns.likeness, tanks_from),
    "rao": LoadTableKind(rao_sheets, rao_columns.proposed_raos, rao_columns.likeness, raos_from),
}


def import_load_table(
    kind: str, path: str | PathLike[str], project: Project, options: TableOptions | None = None
) -> ImportedLoads:
    """A file of one of the `KINDS`, for the project's ship. What it leaves open is an OpenQuestion."""
    steps = KINDS[kind]
    with naming_file(path):
        sheets = steps.sheets(path)
        table = chosen_table(sheets, steps.propose, options or TableOptions())
        return steps.read(replace(table, file=str(path)), sheets, project)
