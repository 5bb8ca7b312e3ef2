"""Design loads by the formulas of her rule: UR S11, UR S11A or the Common Structural Rules."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from hullgui.loads.particulars import Particulars, full_particulars, rule_particulars
from hullgui.model.loads import Loads, RuleFactors, RuleOverrides
from hullgui.model.project import Ship
from hullgui.model.rules import RuleName
from hullgui.rules import customary, ur_s11, ur_s11a
from hullgui.rules.csr import loads as csr
from hullgui.rules.ur_s11 import LEAST_BLOCK_COEFFICIENT
from hullgui.runtime.arrays import Floats
from hullgui.runtime.caches import Recent
from hullgui.runtime.errors import InputError
from hullgui.runtime.warnings import Warnings, caution, info

USUAL_BOW_FLARE = 1.0
"""Taken for a container ship without offsets. A generated hull has no flare, which would be unsafe."""
_LEAST_LIKELY_FLARE = 0.5
"""Offsets that give less probably lack her forecastle."""
_LEAST_SHARE = 0.05
"""Of the largest load. It is left at her very ends, so that a load given there can be scaled."""


@dataclass(frozen=True)
class RuleShip:
    """All that the load formulas take."""

    rule: RuleName
    particulars: Particulars
    factors: RuleFactors
    container: ur_s11a.ContainerHull | None = None
    """Under UR S11A alone."""
    warnings: Warnings = ()

    @property
    def block(self) -> float:
        """The block coefficient as UR S11 and the CSR take it."""
        return max(self.particulars.block_coefficient, LEAST_BLOCK_COEFFICIENT)

    @property
    def sizes(self) -> tuple[float, float, float]:
        """Her length, her breadth and that block coefficient."""
        return self.particulars.length_m, self.particulars.breadth_m, self.block


class RuleCurves(NamedTuple):
    """The vertical loads at places along the ship: sizes, all positive."""

    still_water_hogging_MNm: Floats
    still_water_sagging_MNm: Floats
    """The CSR's least moments. The other rules have none, and are given customary ones."""
    wave_hogging_MNm: Floats
    wave_sagging_MNm: Floats
    wave_positive_shear_MN: Floats
    wave_negative_shear_MN: Floats


@dataclass(frozen=True)
class RuleLoads:
    """The design loads at `position`, a share of the length from aft: magnitudes, all positive."""

    rule: RuleName
    position: float
    wave_coefficient: float
    """C of UR S11, whatever the rule."""
    still_water_hogging_MNm: float
    still_water_sagging_MNm: float
    wave_hogging_MNm: float
    wave_sagging_MNm: float
    wave_horizontal_MNm: float
    wave_torque_MNm: float
    wave_shear_MN: float
    """The larger of the two signs."""
    warnings: Warnings = ()


def rule_ship(ship: Ship | None, loads: Loads) -> RuleShip:
    """The ship as her rule sees her. Raises InputError if a particular that it needs is missing."""
    particulars, ship = rule_particulars(ship), ship or Ship()
    wave_coefficient(particulars.length_m)
    if ship.chosen_rule == "s11a":
        return RuleShip("s11a", particulars, loads.factors, *_container_hull(ship, particulars, loads))
    given, least = particulars.block_coefficient, LEAST_BLOCK_COEFFICIENT
    raised = (info("block-coefficient-raised", given=given, taken=least),) if given < least else ()
    return RuleShip(ship.chosen_rule, particulars, loads.factors, warnings=raised)


def rule_curves(ship: RuleShip, positions: Floats) -> RuleCurves:
    """The formulas' loads at these shares of the length."""
    if ship.rule == "csr":
        formulas = csr.still_water_moments, csr.wave_moments, csr.wave_shears
        return RuleCurves._make(
            curve for formula in formulas for curve in formula(*ship.sizes, positions, ship.factors)
        )
    still = customary.still_water_moments(*ship.sizes, positions)
    if hull := ship.container:
        return RuleCurves(
            *still, *ur_s11a.wave_moments(hull, positions), *ur_s11a.wave_shears(hull, positions)
        )
    return RuleCurves(
        *still, *ur_s11.wave_moments(*ship.sizes, positions), *ur_s11.wave_shears(*ship.sizes, positions)
    )


def own_rule_curves(ship: RuleShip, positions: Floats, overrides: RuleOverrides, own_at: float) -> RuleCurves:
    """The same, with each load that the user gives at one position spread as its formula is."""
    curves = rule_curves(ship, np.append(positions, (0.5, own_at)))
    scaled: dict[str, Floats] = {}
    for keys, own in (
        *(((key,), getattr(overrides, key)) for key in RuleCurves._fields[:4]),
        (RuleCurves._fields[4:], overrides.wave_shear_MN),
    ):
        if own is not None:
            rows = np.array([getattr(curves, key) for key in keys])
            rows = np.maximum(rows, _LEAST_SHARE * rows[:, -2].max() or 1.0)
            scaled |= dict(zip(keys, own * (rows / rows[:, -1].max()), strict=True))
    return RuleCurves._make(curve[:-2] for curve in curves._replace(**scaled))


def rule_loads_at(ship: RuleShip, position: float, overrides: RuleOverrides | None = None) -> RuleLoads:
    """The formulas' loads, but for those overridden. Without a draught or a depth, two of them are NaN."""
    (length, breadth, block), sizes = ship.sizes, ship.particulars
    constants = ship.factors.torque_quarter_length, ship.factors.torque_amidships
    own = {key: value for key, value in overrides or () if value is not None}
    warnings = ship.warnings
    if length < ur_s11.SHORTEST_LENGTH_M:
        is_replaced = {"wave_hogging_MNm", "wave_sagging_MNm"} <= own.keys()
        warnings = (info("short-ship") if is_replaced else caution("short-ship"), *warnings)
    curves = [float(curve[0]) for curve in rule_curves(ship, np.array([position]))]
    formulas = RuleLoads(
        ship.rule,
        position,
        wave_coefficient(length),
        **dict(zip(RuleCurves._fields[:4], curves, strict=False)),
        wave_horizontal_MNm=csr.horizontal_moment(length, sizes.draught_m, block, position),
        wave_torque_MNm=csr.wave_torque(
            length, breadth, sizes.depth_m, sizes.draught_m, block, position, constants
        ),
        wave_shear_MN=max(curves[4:]),
        warnings=warnings,
    )
    return replace(formulas, **own)


def wave_coefficient(length_m: float) -> float:
    """The rules' coefficient C. Raises InputError for a ship that is too long for them."""
    if length_m > (longest := ur_s11.LONGEST_LENGTH_M):
        cause = f"the rule formulas end at {longest:g} m, and the ship is {length_m:g} m long"
        raise InputError(cause, "ship.length_m")
    return ur_s11.wave_coefficient(length_m)


_measured: Recent[tuple[float, float]] = Recent(4)


def _container_hull(ship: Ship, sizes: Particulars, loads: Loads) -> tuple[ur_s11a.ContainerHull, Warnings]:
    """With the coefficients that the file gives, and the others from her hull form."""
    if math.isnan(sizes.draught_m):
        raise InputError("is missing, and the wave loads of UR S11A need it", "ship.draught_m")
    waterplane, flare, offsets = ship.waterplane_coefficient, ship.bow_flare, loads.offsets
    warnings: Warnings = ()
    if waterplane is None or flare is None:
        if offsets:
            from hullgui.loads.bow_form import measure_waterplane_and_flare  # It brings scipy.

            whole = full_particulars(ship)
            found = _measured.get((whole, offsets), lambda: measure_waterplane_and_flare(whole, offsets))
        else:
            found = (1 + 2 * sizes.block_coefficient) / 3, USUAL_BOW_FLARE
        waterplane = found[0] if waterplane is None else waterplane
        flare = found[1] if flare is None else flare
        if offsets and ship.bow_flare is None and flare < _LEAST_LIKELY_FLARE:
            warnings = (caution("little-bow-flare", flare=flare),)
        elif offsets:
            warnings = (info("bow-from-offsets", waterplane=waterplane, flare=flare),)
        else:
            warnings = (caution("bow-assumed", waterplane=waterplane, flare=flare),)
    main = sizes.length_m, sizes.breadth_m, sizes.draught_m, sizes.block_coefficient
    return ur_s11a.ContainerHull(*main, waterplane, flare), warnings
