"""Where steel pays, as a table, a colouring and JSON."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, Literal, TypedDict

from hullgui.model.fabrication import Member
from hullgui.presentation.checks.colouring import MemberColouring, colour_members, rising_scale
from hullgui.presentation.checks.members import member_name
from hullgui.presentation.tables import Table
from hullgui.runtime.quantities import moment_unit, number

if TYPE_CHECKING:
    from hullgui.assessment.section.steel_gain import MemberGain, SteelGains

Sense = Literal["hogging", "sagging"]
SENSES: tuple[Sense, ...] = ("hogging", "sagging")

MEANING = (
    "A gain is the rise in the ultimate moment for each tonne added to a metre of the ship's length. It is "
    "found by making the member, with its mirror image, 5 % thicker, so it holds for small additions only."
)


class MemberGainJson(TypedDict):
    """What a tonne for each metre of length buys in one member. `row` is null for the plate itself."""

    member: str
    plate: int
    row: int | None
    added_t_m: float
    hogging_MNm_per_t_m: float | None
    sagging_MNm_per_t_m: float | None


def gain_of(member: MemberGain, sense: Sense) -> float | None:
    """MN·m for a tonne in each metre of length."""
    return member.hogging_MNm_per_t_m if sense == "hogging" else member.sagging_MNm_per_t_m


def best_first(gains: SteelGains, sense: Sense) -> list[MemberGain]:
    """The members in falling order of their gain, and last those that have none."""
    return sorted(gains.members, key=lambda m: math.inf if (gain := gain_of(m, sense)) is None else -gain)


def gain_table(gains: SteelGains, sense: Sense, most: int | None = None) -> Table:
    """The members that pay best in one sense, with what they buy in the other too."""
    (unit, factor), section = _unit(gains), gains.girder.structure.section
    largest = max((abs(gain_of(m, s) or 0) for m in gains.members for s in SENSES), default=0) * factor
    decimals = max(0, 2 - math.floor(math.log10(largest))) if largest else 0

    def cell(gain: float | None) -> str:
        value = None if gain is None else round(gain * factor, decimals) + 0.0
        return number(value, 1) if value is None or not decimals else f"{value:.{decimals}f}"

    rows = [
        [member_name(section, member.plate, member.row), *(cell(gain_of(member, each)) for each in SENSES)]
        for member in best_first(gains, sense)[:most]
    ]
    header = ["Member", *(f"{each.capitalize()} ({unit})" for each in SENSES)]
    return Table(f"Where steel pays best in {sense}", header, rows)


def gain_colouring(gains: SteelGains, sense: Sense) -> MemberColouring:
    """Each member in the colour of its gain."""
    unit, factor = _unit(gains)
    values = {
        Member(each.plate, each.row): gain * factor
        for each in gains.members
        if (gain := gain_of(each, sense)) is not None
    }
    scale = rising_scale(f"Gain in {sense} ({unit})", max(values.values(), default=0.0), "no result")
    return colour_members(gains.girder.structure, values, scale)


def gains_json(gains: SteelGains, sense: Sense) -> list[MemberGainJson]:
    """Every member, the best in `sense` first."""
    return [
        {
            "member": member_name(gains.girder.structure.section, member.plate, member.row),
            "plate": member.plate,
            "row": member.row,
            "added_t_m": member.added_t_m,
            "hogging_MNm_per_t_m": member.hogging_MNm_per_t_m,
            "sagging_MNm_per_t_m": member.sagging_MNm_per_t_m,
        }
        for member in best_first(gains, sense)
    ]


def _unit(gains: SteelGains) -> tuple[str, float]:
    properties = (gains.girder.intact or gains.girder).properties
    unit, factor = moment_unit(properties.plastic_moment_MNm if properties else 1e3)
    return f"{unit} per t/m", factor
