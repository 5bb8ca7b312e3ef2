"""Every way in which members were tried for buckling, as tables of demand and capacity."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from hullgui.assessment.checks.steps import Calculation, CalculationSheet
from hullgui.runtime.arrays import Bools, Floats

Unconfirmed = dict[str, Bools]
"""For each thing whose formula was not checked against the rule's text, the members that it concerns."""


class BucklingTrial(NamedTuple):
    """One mode of buckling of all panels or all stiffeners, in several load cases."""

    mode: str
    clause: str
    demand: Floats
    capacity: Floats
    """Like the demand, it broadcasts to [load case, member]."""
    unit: str
    unconfirmed: Unconfirmed
    calculate: Callable[[int, int], Calculation]
    """Takes the index of a load case and of a member."""
    girder_share: Floats | float = 1.0
    """How much of the demand is the hull girder's stress, where the rule asks for more than that."""


class MemberSheet(CalculationSheet):
    """A calculation sheet that takes the arrays of length one that the formulas give for one member."""

    def put(
        self,
        meaning: str,
        symbol: str,
        value: Floats | float,
        unit: str = "",
        template: str = "",
        is_unconfirmed: bool = False,
    ) -> None:
        number = value if isinstance(value, float | int) else value.item()
        self.add(meaning, symbol, number, unit, template, is_unconfirmed)
