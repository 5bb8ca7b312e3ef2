"""What each rule asks of the hull girder, in one form: factored loads against a limit."""

from __future__ import annotations

from typing import Literal, NamedTuple

from hullgui.model.loads import RuleFactors
from hullgui.model.rules import RuleName
from hullgui.rules import ur_s11, ur_s11a
from hullgui.rules.csr import hull_girder as csr

Condition = Literal["intact", "collision", "grounding"]
Situation = Literal["sea", "harbour", "flooded"]


class StressLimit(NamedTuple):
    """The still-water load and `wave` times the wave load may cause this stress in mild steel."""

    clause: str
    wave: float
    amidships_MPa: float
    at_ends_MPa: float
    is_unconfirmed: bool = False


class PartialFactors(NamedTuple):
    """What multiplies the two load moments, and what divides the ultimate moment in each sense."""

    still_water: float
    wave: float
    hogging: float
    sagging: float


def bending_limit(rule: RuleName, situation: Situation, given: RuleFactors) -> StressLimit:
    """The permissible bending stress. UR S11 leaves that at her ends to each society."""
    if rule == "s11a":
        return StressLimit("UR S11A.3.3", 1.0, ur_s11a.BENDING_MPA, ur_s11a.BENDING_MPA)
    if rule == "s11" and situation == "flooded":
        return StressLimit("UR S17", ur_s11.FLOODED_WAVE_SHARE, ur_s11.BENDING_MPA, given.end_bending_MPa)
    if rule == "s11":
        return StressLimit("UR S11.3.1.1", 1.0, ur_s11.BENDING_MPA, given.end_bending_MPa)
    if situation == "harbour":
        return StressLimit("CSR Pt 1 Ch 5 Sec 1", 0.0, *csr.BENDING_IN_HARBOUR_MPA)
    wave = given.heading if situation == "sea" else given.flooded_wave
    return StressLimit("CSR Pt 1 Ch 5 Sec 1", wave, *csr.BENDING_AT_SEA_MPA, is_unconfirmed=True)


def shear_limit(rule: RuleName, situation: Situation, given: RuleFactors) -> StressLimit:
    """The permissible shear stress, which is the same all along her."""
    if rule == "s11a":
        clause, wave, stress = "UR S11A.3.4", 1.0, ur_s11a.SHEAR_MPA
    elif rule == "s11" and situation == "flooded":
        clause, wave, stress = "UR S17", ur_s11.FLOODED_WAVE_SHARE, ur_s11.SHEAR_MPA
    elif rule == "s11":
        clause, wave, stress = "UR S11.4", 1.0, ur_s11.SHEAR_MPA
    elif situation == "harbour":
        clause, wave, stress = "CSR Pt 1 Ch 5 Sec 1", 0.0, csr.SHEAR_IN_HARBOUR_MPA
    else:
        wave = 1.0 if situation == "sea" else given.flooded_wave
        clause, stress = "CSR Pt 1 Ch 5 Sec 1", csr.SHEAR_AT_SEA_MPA
    return StressLimit(clause, wave, stress, stress, is_unconfirmed=rule == "csr" and situation != "harbour")


def ultimate_factors(rule: RuleName, situation: Situation, given: RuleFactors) -> PartialFactors:
    """Of the intact girder's check. UR S11 has no such check, and is given the CSR's."""
    if rule == "s11a":
        material = given.container_material
        return PartialFactors(1.0, given.container_wave, material * given.container_double_bottom, material)
    if situation == "flooded":
        return PartialFactors(given.still_water, given.wave * given.flooded_wave, *[given.material] * 2)
    return PartialFactors(
        given.still_water,
        given.wave * given.heading if situation == "sea" else 0.0,
        given.material * given.double_bottom_hogging,
        given.material * given.double_bottom_sagging,
    )


def material_factor_on_strength(rule: RuleName, given: RuleFactors) -> float:
    """The divisor of the intact ultimate moment that allows for the steel and the method."""
    return given.container_material if rule == "s11a" else given.material


def full_load_factors(given: RuleFactors) -> PartialFactors:
    """Of the CSR's further sagging check of a tanker in even full load."""
    return ultimate_factors("csr", "sea", given)._replace(wave=csr.FULL_LOAD_WAVE_FACTOR * given.heading)


def partial_factors(
    rule: RuleName, given: RuleFactors, condition: Condition, fixed_axis: bool
) -> PartialFactors:
    """Of a check at sea. Only the CSR have one after damage; its divisor is for an axis that was held."""
    if condition == "intact":
        return ultimate_factors(rule, "sea", given)
    rotation = given.neutral_axis_collision if condition == "collision" else given.neutral_axis_grounding
    divisor = rotation if fixed_axis else 1.0
    return PartialFactors(given.residual_still_water, given.residual_wave, divisor, divisor)
