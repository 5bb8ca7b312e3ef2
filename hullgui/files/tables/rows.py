"""What a person means by a row or a cell that holds no value of its own."""

from __future__ import annotations

import re
from collections.abc import Sequence

from hullgui.files.tables.sheet import Cell, cell_text
from hullgui.files.units import is_unit
from hullgui.runtime.typed_numbers import number_or_none

_SUM = r"(?:(?:grand|sub)[ -]?)?totals?|tot\.|sum|summe|zwischensumme|gesamt|(?:sub)?totaal|[σ∑]"
_TOTAL = re.compile(rf"\W*(?:{_SUM})(?:[\W_].*)?|.*[\W_](?:{_SUM})\W*", re.IGNORECASE)
_DITTO = re.compile(
    r"""[-–— ]*(?:["“”„〃″»]{1,2}|''|’’|,,|//|"""
    r"""ditto|dit+o\.?|dto\.?|do\.?|idem|same|(?:same )?as above|同上)[-–— ]*""",
    re.IGNORECASE,
)
_RULER = re.compile(r"[-–—=_ ]*|[(\[] ?[-–—]* ?[)\]]")


def is_total(cell: Cell) -> bool:
    """Whether it labels a row that sums up others, as "Total", "Sub-total fuel" and "Cargo, total" do."""
    return _TOTAL.fullmatch(cell_text(cell)[:200]) is not None


def is_ditto(cell: Cell) -> bool:
    """Whether it stands for the value above it."""
    return isinstance(cell, str) and 0 < len(cell) < 20 and _DITTO.fullmatch(cell) is not None


def is_ruler(cell: Cell) -> bool:
    """Whether it is empty, or only dashes."""
    return isinstance(cell, str) and _RULER.fullmatch(cell) is not None


def is_blank(row: Sequence[Cell]) -> bool:
    """Whether the row holds nothing, or only dashes."""
    return all(map(is_ruler, row))


def is_comment(row: Sequence[Cell]) -> bool:
    """Whether the row is one cell that starts with #."""
    filled = [cell for cell in row if cell != ""]
    return len(filled) == 1 and cell_text(filled[0]).startswith("#")


def number_count(row: Sequence[Cell]) -> int:
    """How many of the cells are numbers."""
    return sum(not isinstance(cell, str) or number_or_none(cell) is not None for cell in row)


def holds_units(row: Sequence[Cell]) -> bool:
    """Whether it is a row of units. Beside a known one, anything in brackets passes for a unit."""
    texts = [cell_text(cell) for cell in row if not is_ruler(cell)]
    if texts and texts[0].casefold().rstrip(":") in ("unit", "units"):
        del texts[0]
    return any(map(is_unit, texts)) and all(is_unit(text) or text[0] in "([" for text in texts)


def split_quantity(cell: Cell) -> tuple[Cell, str]:
    """A cell such as "17 mm" as its number and its unit."""
    if isinstance(cell, str) and (parts := re.fullmatch(r"(.{0,40}?\d)\s*([^\d\s.,].{0,12})", cell)):
        return (parts[1], parts[2]) if is_unit(parts[2]) else (cell, "")
    return cell, ""


def quoted(row: Sequence[Cell]) -> str:
    """The start of a row, for a message."""
    text = " ".join(" ".join(cell_text(cell) for cell in row if cell != "").split())
    return f'"{text[:60]}"'
