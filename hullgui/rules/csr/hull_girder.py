"""How the Common Structural Rules factor the checks of ultimate and of residual strength."""

from __future__ import annotations

from typing import Literal, NamedTuple

from hullgui.model.loads import RuleFactors

Condition = Literal["intact", "collision", "grounding"]


class PartialFactors(NamedTuple):
    """What multiplies the two load moments, and what divides the ultimate moment in each sense."""

    still_water: float
    wave: float
    hogging: float
    sagging: float


def partial_factors(given: RuleFactors, condition: Condition, fixed_axis: bool) -> PartialFactors:
    """The factors of one check. The neutral-axis factor is for an axis that was not free to rotate."""
    if condition == "intact":
        hogging, sagging = given.double_bottom_hogging, given.double_bottom_sagging
        return PartialFactors(
            given.still_water, given.wave * given.heading, given.material * hogging, given.material * sagging
        )
    rotation = given.neutral_axis_collision if condition == "collision" else given.neutral_axis_grounding
    divisor = rotation if fixed_axis else 1.0
    return PartialFactors(given.residual_still_water, given.residual_wave, divisor, divisor)
