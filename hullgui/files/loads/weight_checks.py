"""Signs that a loading table would be misread, or does not belong to the ship."""

from __future__ import annotations

from hullgui.files.loads.imported import ImportedLoads
from hullgui.files.tables.account import unread_columns
from hullgui.files.tables.headings import plain_name, words
from hullgui.files.tables.questions import COLUMN, OpenQuestion
from hullgui.files.tables.sheet import cell_text
from hullgui.files.tables.source import SourceTable


def check_quantities(table: SourceTable) -> None:
    """Ask about a column of quantities, beside which a mass may be that of one piece."""
    if "total" in words(table.heading_of("mass")):
        return
    for index in unread_columns(table):
        is_count = not {"qty", "quantity", "pcs", "pieces", "count"}.isdisjoint(words(table.heading(index)))
        if is_count and index not in table.left_out and set(map(cell_text, table.cells_under(index))) - {"1"}:
            cause = (
                "is not multiplied in; skip it if each mass is that of all the pieces, or give their total"
            )
            raise OpenQuestion((COLUMN,), cause, table.column_place(index), table.file)


def check_condition_column(table: SourceTable) -> None:
    """Ask about a column that names several conditions, whose weights must not be added up."""
    for index in unread_columns(table):
        if (
            "condition" in words(table.heading(index))
            and index not in table.left_out
            and len(set(table.cells_under(index))) > 1
        ):
            cause = "names several conditions; give each its own table, or skip it if all are aboard at once"
            raise OpenQuestion((COLUMN,), cause, table.column_place(index), table.file)


def check_counted_once(imported: ImportedLoads) -> None:
    """Doubt weights that the project has elsewhere, as it may a booklet's lightship and liquids."""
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


def check_against_ship(imported: ImportedLoads, total_t: float) -> None:
    """Doubt weights that do not suit the ship's size, as lengths in frames or masses in kg would not."""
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
