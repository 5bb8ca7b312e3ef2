"""Annual targets, applied to a longer time."""

from __future__ import annotations

import math

from hullgui.model.questions import CONSEQUENCES, FAILURES, annual_target
from hullgui.presentation.tables import Table
from hullgui.probability.estimate import chance


def over_years(annual: float, years: float) -> float:
    """The probability of at least one failure in that time."""
    return -math.expm1(years * math.log1p(-annual))


def target_table(years: float, safety_level: float) -> Table:
    def cell(annual: float) -> str:
        return f"{chance(annual)}: {'met' if 1 - safety_level <= over_years(annual, years) else 'missed'}"

    rows = [[kind, *(cell(annual_target(kind, result)) for result in CONSEQUENCES)] for kind in FAILURES]
    return Table("Annual targets (IMO MSC 79/6/15)", ["Failure", *CONSEQUENCES], rows)
