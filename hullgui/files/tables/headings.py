"""What a column's heading means, by its words, its unit and the usual qualifiers."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from hullgui.files.units import conversion, is_unit

_NO_UNIT = ("", "-", "–", "1")
_BRACKETS = re.compile(r"[(\[{]([^()\[\]{}]*(?:\([^()]*\)[^()\[\]{}]*)?)[)\]}]")
_SPELLINGS = {
    "thickness": "thk thick thickn thkns",
    "stiffener": "stiff stiffeners stiffner stiffs stfnr stf",
    "longitudinal": "long longl longs longi longit longitudinals",
    "transverse": "trans transv",
    "vertical": "vert",
    "horizontal": "horiz hor",
    "fore": "fwd forward ford",
    "aft": "after",
    "weight": "wt wgt wght weights",
    "number": "no nr num nos",
    "centre": "center",
    "coordinate": "coord coords coordinates",
    "position": "pos posn",
    "distance": "dist",
    "material": "mat matl",
    "spacing": "spac spc sp",
    "plate": "pl plating plt",
    "flange": "flg fl",
    "frame": "fr frm frames",
    "station": "st sta stn stat stations",
    "waterline": "wl waterlines",
    "breadth": "breadths",
    "moment": "mom mmt",
    "frequency": "freq",
    "amplitude": "amp ampl",
    "midships": "midship amidships amidship ms mid",
    "starboard": "stbd stb sb",
}
_USUAL_SPELLING = {short: word for word, shorts in _SPELLINGS.items() for short in shorts.split()}
_FILLERS = frozenset(("of", "the", "in", "value"))
_DIRECTION = "(?:fore|aft|port|starboard|up)"
_SENSE = (
    rf"\b(?:positive|plus) (?:to )?{_DIRECTION}\b|"
    rf"\b{_DIRECTION} (?:is )?(?:positive|plus)\b(?! (?:to )?{_DIRECTION})"
)
_FROM = "abaft|above|abv|ab|a|rel to|off|about|wrt|from"
_ORIGIN = r"(?:ap|app|fp|fpp|(?:aft|fore) perp\w*|midships|bl|base ?line|base|keel|cl|centre ?line|frame 0)"
_DATUMS = tuple(
    re.compile(rf"{_SENSE}|\b(?:measured )?(?:(?:{lead}{_FROM}) )?(?:the )?{_ORIGIN}\b")
    for lead in ("(?:fore|aft) (?:of|from)|fore|", "")
)
"""Words that say where a length is measured from. "Aft" may be one of them, or the column's own name."""


@dataclass(frozen=True)
class WantedColumn:
    """A column to look for. Case, spaces, punctuation and the order of words do not count in its names."""

    key: str
    unit: str = ""
    """What its numbers are converted to, and what they are taken to be in if the table names none."""
    aliases: tuple[str, ...] = ()
    required: bool = True
    qualifiers: str = ""
    """Words that may stand beside a name without changing its meaning."""
    clues: str = ""
    """Words that make a heading look like this column, though it is not understood."""
    is_additive: bool = False
    """Whether it holds an amount, which a cell merged over several rows would count several times."""

    @property
    def heading(self) -> str:
        return self.key.replace("_", " ") + (f" ({self.unit})" if self.unit else "")


def optional_column(
    key: str,
    unit: str = "",
    aliases: str = "",
    qualifiers: str = "",
    clues: str = "",
    is_additive: bool = False,
) -> WantedColumn:
    """A column that a table may lack, with its aliases parted by commas."""
    names = tuple(alias for alias in aliases.split(",") if alias)
    return WantedColumn(key, unit, names, False, qualifiers, clues, is_additive)


class HeadingMatch(NamedTuple):
    """The wanted column that a heading names, how closely it does so, and in which unit."""

    key: str
    """Empty if the heading is not understood."""
    rank: int
    """0 for the key itself, 1 for an alias, 2 for either with qualifiers."""
    unit: str


NO_MATCH = HeadingMatch("", 3, "")


class Vocabulary:
    """The names of a set of columns, ready for matching."""

    def __init__(self, columns: tuple[WantedColumn, ...]) -> None:
        self._units = {column.key: column.unit for column in columns}
        self._names = {plain_name(alias): (column.key, 1) for column in columns for alias in column.aliases}
        self._names |= {plain_name(column.key): (column.key, 0) for column in columns}
        self._phrases = {c.key: [frozenset(words(name)) for name in (c.key, *c.aliases)] for c in columns}
        self._allowed = {c.key: _FILLERS.union(words(c.qualifiers), *self._phrases[c.key]) for c in columns}

    def match(self, heading: str) -> HeadingMatch:
        """The likeliest reading whose unit suits its column; failing that, the likeliest of all."""
        unsuited = NO_MATCH
        for text, unit in readings(heading):
            key, rank = self._names.get(plain_name(text)) or (self._by_words(text), 2)
            if key and (not unit or conversion(unit, self._units[key] or unit) is not None):
                return HeadingMatch(key, rank, unit)
            if key and not unsuited.key:
                unsuited = HeadingMatch(key, rank, unit)
        return unsuited

    def _by_words(self, text: str) -> str:
        spelled = " ".join(words(text))
        return next(
            filter(None, (self._named_by(set(datum.sub(" ", spelled).split())) for datum in _DATUMS)), ""
        )

    def _named_by(self, given: set[str]) -> str:
        fits = {
            key: max((len(phrase) for phrase in self._phrases[key] if phrase <= given), default=0)
            for key, allowed in self._allowed.items()
            if given <= allowed
        }
        best = [key for key, size in fits.items() if size and size == max(fits.values())]
        return best[0] if len(best) == 1 else ""


@lru_cache(maxsize=16)
def vocabulary(columns: tuple[WantedColumn, ...]) -> Vocabulary:
    return Vocabulary(columns)


def match_heading(heading: str, columns: tuple[WantedColumn, ...]) -> HeadingMatch:
    return vocabulary(columns).match(heading)


def resembles(heading: str, column: WantedColumn) -> bool:
    """Whether a heading has one of the column's clues, and no unit that rules the column out."""
    unit = unit_in(heading)
    if column.unit and is_unit(unit) and conversion(unit, column.unit) is None:
        return False
    return not set(words(column.clues)).isdisjoint(words(heading))


def readings(heading: str) -> Iterator[tuple[str, str]]:
    """The ways to read a heading as a name and a unit, the likeliest first."""
    heading = " ".join(heading[:200].split())
    brackets = [
        (f"{heading[: found.start()]} {heading[found.end() :]}", found[1].strip())
        for found in _BRACKETS.finditer(heading)
    ]
    for rest, inside in brackets:
        if is_unit(inside):
            yield rest, inside
        elif (parts := re.fullmatch(r"(?:in )?([^ ,;]+)[ ,;]*(.*)", inside)) and is_unit(parts[1]):
            yield f"{rest} {parts[2]}", parts[1]
        elif (parts := re.fullmatch(r"(.*)[ ,;]([^ ,;]+)", inside)) and is_unit(parts[2]):
            yield f"{rest} {parts[1]}", parts[2]
    for gap in re.finditer(r" in |[ _/,.-]+", heading):
        if is_unit(tail := heading[gap.end() :]) and not _BRACKETS.search(tail):
            yield heading[: gap.start()], tail
    if parts := re.fullmatch(r"(.*?) (?:in )?(mm|cm|m|ft) (.*)", heading):
        yield f"{parts[1]} {parts[3]}", parts[2]
    # A unit of length or force in brackets is never a mere word; "t" and "s" may be symbols.
    if not any(is_unit(inside) and inside not in ("t", "s") for _, inside in brackets):
        yield heading, ""
    for rest, inside in brackets:
        if not is_unit(inside):
            yield rest, "" if inside in _NO_UNIT else inside


def unit_in(heading: str) -> str:
    """The unit that a heading names, or what stands in its brackets; empty if there is neither."""
    return next((unit for _, unit in readings(heading) if unit), "")


def plain_name(text: str) -> str:
    """Letters and digits alone, in lower case and without accents."""
    return "".join(c for c in unicodedata.normalize("NFKD", text).casefold() if c.isalnum())


def words(text: str) -> list[str]:
    """In lower case and their usual spelling: "L.C.G. fwd" is lcg, fore."""
    text = re.sub(r"(?<=[a-z]{2})(?=[A-Z][a-z])", " ", text[:500])
    text = "".join(c for c in unicodedata.normalize("NFKD", text).casefold() if not unicodedata.combining(c))
    text = re.sub(r"\b(?:[a-z]\.){1,3}[a-z]\b", lambda initials: initials[0].replace(".", ""), text)
    text = re.sub(r"\+(?:ve\b)?", " plus ", text).replace("'", "").replace("’", "")
    return [_USUAL_SPELLING.get(word, word) for word in re.findall(r"[^\W\d_]+|\d+", text)]
