"""How much of a verdict rests on torque capacities that leave warping out."""

from __future__ import annotations

from hullgui.assessment.ship.chain import StationChecks, safety_factor_of
from hullgui.model.seaway import COMPONENTS


def factor_without_warping_doubt(along: StationChecks) -> float:
    """The lowest safety factor if no torque acted wherever the capacity for it ignores warping."""
    if not (in_doubt := along.strength.ignores_warping).any():
        return float(along.safety_factors.min())
    loads = along.loads.combinations.copy()
    loads[in_doubt, ..., COMPONENTS.index("torsion")] = 0
    return float(safety_factor_of(along.strength.usage(loads)).min())
