"""The mass of each row of a loading table, and where it lies along the ship."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import replace

from hullgui.files.loads.datum import from_aft, likely_datum, stated_datum
from hullgui.files.loads.imported import ImportedLoads
from hullgui.files.loads.totals import WeightRow, sum_label
from hullgui.files.tables.source import SourceTable, TableRow
from hullgui.files.units import conversion
from hullgui.runtime.errors import InputError

LENGTH_KEYS = ("aft", "fore", "lcg")
_ALONG = {"a": -1, "aft": -1, "f": 1, "fwd": 1}


def _is_per_metre(record: TableRow) -> bool:
    return conversion(record.unit("mass"), "t/m") is not None


def row_mass(record: TableRow) -> float:
    """A row's mass in t, or in t/m. An accountant's brackets make it negative."""
    bracketed = re.fullmatch(r"\((.+)\)", record.text("mass"))
    unit = "t/m" if _is_per_metre(record) else "t"
    return -record.number("mass", unit, bracketed[1]) if bracketed else record.number("mass", unit)


def lettered_length(record: TableRow, key: str, signs: dict[str, int]) -> float | None:
    """A length whose sense is a letter after it, as in 12.5 A or 3.2 S; None if it has no such letter."""
    found = re.fullmatch(r"(\d.*?)\s*\(?([a-z]+)\)?\.?", record.text(key).casefold()[:40])
    return signs[found[2]] * record.number(key, cell=found[1]) if found and found[2] in signs else None


def _plain_centre(record: TableRow) -> float | None:
    """As the table gives it, unless a letter tells its sense."""
    if record.has("lcg"):
        return record.number("lcg") if lettered_length(record, "lcg", _ALONG) is None else None
    return record.number("moment") / row_mass(record) if record.has("moment") else None


class RowLengths:
    """Reads where each weight lies, from whatever origin and by whichever columns the table has."""

    def __init__(self, table: SourceTable, records: list[TableRow], imported: ImportedLoads) -> None:
        self._table, self._records, self._imported = table, records, imported
        self._length = imported.particular("length_m")
        keys = [key for key in (*LENGTH_KEYS, "moment") if key in table.sources]
        stated = {key: stated_datum(table, key) for key in keys}
        items = [record for record in records if not sum_label(record)]
        # The ends tell the origin better than the centres do, which must lie between them.
        telling = [key for key in LENGTH_KEYS if key in stated and (key != "lcg" or "aft" not in stated)]
        plain = [
            record.number(key)
            for record in items
            for key in telling
            if record.has(key) and lettered_length(record, key, _ALONG) is None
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
        """Each of the rows given, with its mass and its place."""
        return [self.row(record, row_mass(record)) for record in self._records]

    def ends_m(self, record: TableRow) -> tuple[float, float] | None:
        """The two ends alone, or None if the row gives neither."""
        plain = replace(self._table, sources={k: s for k, s in self._table.sources.items() if k != "mass"})
        return self.row(TableRow(plain, record.index), 0.0).ends_m

    def row(self, record: TableRow, mass: float) -> WeightRow:
        """One row in metres from the aft perpendicular. `mass` is in t, or t/m if the row gives it so."""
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
            raise record.question("fore", "x_from", cause)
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
        lettered = lettered_length(record, key, _ALONG)
        if lettered is None:
            return self._convert(key, self._datums[key])(record.number(key))
        datum = (stated_datum(self._table, key) or "midships").removesuffix("-aft")
        return self._convert(key, "fp-forward" if datum == "fp" else datum)(lettered)

    def _convert(self, key: str, datum: str) -> Callable[[float], float]:
        return from_aft(datum, self._table, key, self._imported, self._length)
