"""From a row's cells to a member's fields, with every fault traced back to its cell."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any

from hullgui.files.scantlings.callouts import plate_callout
from hullgui.files.scantlings.layout import FIELDS, FLAGS, TEXTS, WORDS, Path
from hullgui.files.tables.source import TableRow
from hullgui.files.units import conversion
from hullgui.model.section import Allowance
from hullgui.runtime.errors import InputError

_YES = ("yes", "y", "true", "1", "x", "ja", "wahr", "oui", "vrai")
_NO = ("no", "n", "false", "0", "nein", "falsch", "non", "faux")
# Below these, a number without a unit was more likely meant in metres.
_SMALLEST_MM = {"thickness": 0.2, "web_thickness": 0.2, "web_height": 2, "spacing": 10, "frame_spacing": 50}


def value_of(record: TableRow, column: str, meaning: str | None = None, unit: str | None = None) -> Any:
    """A filled cell as text, a word, a flag or a number. `meaning` and `unit` stand for the column's own."""
    key, text = meaning or column, record.text(column)
    if key in TEXTS:
        return text
    if key in WORDS:
        return text.casefold()
    if key in FLAGS:
        if text.casefold() not in _YES + _NO:
            raise record.error(column, f'must be yes or no, not "{text[:60]}"')
        return text.casefold() in _YES
    if key == "corrosion":
        is_share = conversion(record.unit(column), "%") is not None
        amount = record.number(column, "%" if is_share else "mm")
        with blamed_on(record, column):
            return Allowance.checked(amount=amount, unit="percent" if is_share else "mm")
    if key == "thickness" and (callout := plate_callout(record)).steel:
        return record.number(column, unit, callout.size)
    return record.number(column, unit)


def check_scale(record: TableRow, column: str, meaning: str, value: Any) -> None:
    """Refuse a length without a unit that is too small to be millimetres."""
    if meaning in _SMALLEST_MM and not record.unit(column) and 0 < value < _SMALLEST_MM[meaning]:
        cause = f"{value:g} is very small for millimetres; write the unit in the heading or the cell"
        raise record.error(column, cause)


def fields_of(record: TableRow, kind: str, without: tuple[str, ...] = ()) -> dict[str, Any]:
    """The row's filled cells under the model's keys."""
    data: dict[str, Any] = {}
    for key, path in FIELDS[kind].items():
        is_needed = isinstance(path[-1], int)
        is_filled = record.text(key) != "" if key in ("name", "group", "changes_with") else record.has(key)
        if key not in without and (is_filled or is_needed):
            value = value_of(record, key)
            check_scale(record, key, key, value)
            put(data, path, value)
    return data


def put(data: dict[str, Any], path: Path, value: Any) -> None:
    first, rest = str(path[0]), path[1:]
    if not rest:
        data[first] = value
    elif isinstance(rest[0], int):
        data.setdefault(first, [0.0, 0.0])[rest[0]] = value
    else:
        put(data.setdefault(first, {}), rest, value)


def place_of(path: Path) -> str:
    """As the model's errors name it."""
    return "".join(f"[{step}]" if isinstance(step, int) else f".{step}" for step in path).lstrip(".")


@contextmanager
def blamed_on(record: TableRow, columns: str | Mapping[str, Path]) -> Iterator[None]:
    """Give an error from the model the row, and the column given or the one that holds the faulty field."""
    try:
        yield
    except InputError as error:
        if isinstance(columns, str):
            raise record.error(columns, error.cause) from None
        places = {place_of(path): key for key, path in columns.items()}
        key = places.get(error.place) or places.get(f"web_{error.place}")
        raise record.error(key, error.cause) from None
