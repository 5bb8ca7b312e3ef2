"""Design loads by the formulas of IACS UR S11 and the Common Structural Rules."""

from __future__ import annotations

from dataclasses import dataclass, replace

from hullgui.loads.particulars import Particulars
from hullgui.model.loads import RuleFactors, RuleOverrides
from hullgui.rules import ur_s11
from hullgui.rules.csr.loads import horizontal_moment, still_water_moments, wave_torque
from hullgui.rules.ur_s11 import LEAST_BLOCK_COEFFICIENT as LEAST_BLOCK_COEFFICIENT
from hullgui.runtime.errors import InputError
from hullgui.runtime.warnings import Warnings, caution, info


@dataclass(frozen=True)
class RuleLoads:
    """The design loads at `position`, a share of the length from aft: magnitudes, all positive."""

    position: float
    wave_coefficient: float
    still_water_hogging_MNm: float
    still_water_sagging_MNm: float
    wave_hogging_MNm: float
    wave_sagging_MNm: float
    wave_horizontal_MNm: float
    wave_torque_MNm: float
    wave_shear_MN: float
    warnings: Warnings = ()


def rule_loads_at(
    ship: Particulars, position: float, factors: RuleFactors, overrides: RuleOverrides | None = None
) -> RuleLoads:
    """The formulas' loads, but for those overridden. Without a draught or a depth, two of them are NaN."""
    length, breadth, block = (
        ship.length_m,
        ship.breadth_m,
        max(ship.block_coefficient, LEAST_BLOCK_COEFFICIENT),
    )
    constants = factors.torque_quarter_length, factors.torque_amidships
    own = {key: value for key, value in overrides or () if value is not None}
    warnings = []
    if length < ur_s11.SHORTEST_LENGTH_M:
        is_replaced = {"wave_hogging_MNm", "wave_sagging_MNm"} <= own.keys()
        warnings.append(info("short-ship") if is_replaced else caution("short-ship"))
    if ship.block_coefficient < block:
        warnings.append(info("block-coefficient-raised", given=ship.block_coefficient, taken=block))
    formulas = RuleLoads(
        position,
        wave_coefficient(length),
        *still_water_moments(length, breadth, block, position),
        *ur_s11.wave_moments(length, breadth, block, position),
        horizontal_moment(length, ship.draught_m, block, position),
        wave_torque(length, breadth, ship.depth_m, ship.draught_m, block, position, constants),
        ur_s11.wave_shear(length, breadth, block, position),
        tuple(warnings),
    )
    return replace(formulas, **own)


def wave_coefficient(length_m: float) -> float:
    """The rules' coefficient C. Raises InputError for a ship that is too long for them."""
    if length_m > (longest := ur_s11.LONGEST_LENGTH_M):
        cause = f"the rule formulas end at {longest:g} m, and the ship is {length_m:g} m long"
        raise InputError(cause, "ship.length_m")
    return ur_s11.wave_coefficient(length_m)
