"""The ship's main particulars, complete, and the constants that the loads share."""

from __future__ import annotations

import math
from dataclasses import dataclass, fields

from hullgui.model.project import Ship
from hullgui.runtime.errors import InputError

GRAVITY = 9.81


@dataclass(frozen=True)
class Particulars:
    """The ship's main dimensions, as the calculations take them."""

    length_m: float
    breadth_m: float
    depth_m: float
    draught_m: float
    block_coefficient: float


def full_particulars(given: Ship | None) -> Particulars:
    """All five, for flooding and waves. Raises InputError if one is missing or she has no freeboard."""
    ship = _read(given, lacking_particulars(given))
    if ship.draught_m >= ship.depth_m:
        cause = f"must be less than the depth of {ship.depth_m:g} m, not {ship.draught_m:g}"
        raise InputError(cause, "ship.draught_m")
    return ship


def rule_particulars(given: Ship | None) -> Particulars:
    """Those that the rule formulas need. A missing depth or draught is NaN."""
    return _read(given, [key for key in lacking_particulars(given) if key not in ("depth_m", "draught_m")])


def lacking_particulars(given: Ship | None) -> list[str]:
    """The keys that flooding and waves need and that are not given."""
    return [field.name for field in fields(Particulars) if getattr(given, field.name, None) is None]


def _read(given: Ship | None, missing: list[str]) -> Particulars:
    if missing:
        raise InputError("is missing, and this calculation needs it", f"ship.{missing[0]}")
    return Particulars(*(getattr(given, field.name) or math.nan for field in fields(Particulars)))
