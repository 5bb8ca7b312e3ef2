"""Where a table's lengths start. The project's run forward from the aft perpendicular."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence

from hullgui.files.loads.imported import ImportedLoads
from hullgui.files.tables.headings import words
from hullgui.files.tables.questions import OpenQuestion
from hullgui.files.tables.sheet import cell_text
from hullgui.files.tables.source import SourceTable

_DATUMS = {
    "midships": (0.5, 1, "forward from amidships"),
    "midships-aft": (0.5, -1, "aft from amidships"),
    "fp": (1.0, -1, "aft from the forward perpendicular"),
    "fp-forward": (1.0, 1, "forward from the forward perpendicular"),
}
"""The origin as a share of the length, the sense, and the words for both."""
_AFTWARD = re.compile(
    r"\b(positive|plus) (to )?aft\b|\baft (is )?(positive|plus)\b(?! fore)|\babaft\b|\baft of\b"
)
_FORWARD = re.compile(r"\b(positive|plus) (to )?fore\b|\bfore (is )?(positive|plus|of)\b(?! aft)")
_ORIGIN = r"(?:(?P<ap>app?|aft perp\w*)|(?P<fp>fpp?|fore perp\w*)|(?P<midships>midships))\b"
_NEGATIVE_FORWARD = re.compile(
    r"(?:\([-−]|[-−]ve|negative|minus)\)? ?(?:forward|fwd)\b(?! ?(?:\+|pos))|"
    r"\b(?:forward|fwd) (?:is )?(?:negative|minus|[-−]ve)(?! aft)",
    re.IGNORECASE,
)
_ABOUT_LENGTHS = re.compile(r"\b(lcgs?|measured|origin|positive|distances|lengths)\b", re.IGNORECASE)
_MOST_FOOTNOTES = 10
_FAR_AFT = 0.25
"""No hull overhangs its aft perpendicular by this share of its length."""


def stated_datum(table: SourceTable, key: str) -> str | None:
    """The origin that the user, a column's heading, or else a line above the table names."""
    if "x_from" in table.answers:
        return str(table.answers["x_from"])
    above = " ".join(cell_text(cell) for row in table.sheet.rows[: table.heading_rows.start] for cell in row)
    below = (table.sheet.rows[index] for index in table.data_rows[-_MOST_FOOTNOTES:])
    remarks = (cell_text(cell) for row in below if len(row) - row.count("") == 1 for cell in row)
    footnotes = " ".join(filter(_ABOUT_LENGTHS.search, remarks))
    in_a_sentence = r"\b(?:from|abaft|(?:fore|aft) of|origin(?: at)?) (?:the )?"
    for text, lead in (
        (table.heading_of(key), r"\b"),
        (above, in_a_sentence),
        (footnotes, in_a_sentence),
    ):
        text = " ".join(words(_NEGATIVE_FORWARD.sub(" positive aft ", text)))
        if found := re.search(lead + _ORIGIN, text):
            if found["midships"]:
                return "midships-aft" if _AFTWARD.search(text) else "midships"
            return "ap" if found["ap"] else "fp-forward" if _FORWARD.search(text) else "fp"
    return None


def likely_datum(values_m: Sequence[float], length_m: float | None) -> str:
    """Amidships if the lengths reach far behind their origin and ahead of it too; otherwise the AP."""
    low, high = min(values_m, default=0.0), max(values_m, default=0.0)
    reach = _FAR_AFT * (length_m or high - low)
    return "midships" if low < -reach and high > reach / 2 else "ap"


def from_aft(
    datum: str, table: SourceTable, key: str, imported: ImportedLoads, length_m: float | None
) -> Callable[[float], float]:
    """What turns a length of the column `key` into one from the aft perpendicular."""
    if datum == "ap":
        return lambda x: x
    share, sense, wording = _DATUMS[datum]
    if length_m is None:
        cause = f"its lengths run {wording}, so the ship's length is needed first"
        raise OpenQuestion(("x_from",), cause, table.column_place(table.sources[key].index), table.file)
    imported.note(f"Lengths are taken to run {wording}, which lies {share * length_m:g} m ahead of the AP.")
    origin = share * length_m
    return lambda x: round(origin + sense * x, 9)
