"""Whether a ship is one that her rule was written for."""

from __future__ import annotations

from collections.abc import Iterator

from hullgui.loads.rule_loads import RuleShip
from hullgui.model.rules import ShipKind, proposed_rule
from hullgui.rules import ur_s11, ur_s11a
from hullgui.runtime.warnings import ResultWarning, caution


def scope_warnings(ship: RuleShip, kind: ShipKind | None, is_rule_assumed: bool) -> Iterator[ResultWarning]:
    """Of a rule that was assumed or is not hers, and of proportions outside its range.

    A ship that is too short for every rule has a caution among her rule loads' warnings.
    """
    sizes = ship.particulars
    proposed = proposed_rule(kind, sizes.length_m)
    if kind == "naval":
        yield caution("naval-ship", rule=ship.rule)
    elif is_rule_assumed and sizes.length_m >= ur_s11.SHORTEST_LENGTH_M:
        yield caution("rule-assumed")
    elif kind is not None and proposed != ship.rule:
        yield caution("rule-not-hers", rule=ship.rule, kind=kind, proposed=proposed)
    if ship.container and ship.container.waterplane < sizes.block_coefficient - 0.01:
        yield caution("waterplane-below-block", waterplane=ship.container.waterplane)
    if sizes.length_m < ur_s11.SHORTEST_LENGTH_M:
        return
    ratios = {
        "L/B": sizes.length_m / sizes.breadth_m,
        "B/D": sizes.breadth_m / sizes.depth_m,
        "B/T": sizes.breadth_m / sizes.draught_m,
        "Cb": sizes.block_coefficient,
    }
    for ratio, (low, high) in (ur_s11a.RANGES if ship.rule == "s11a" else ur_s11.RANGES).items():
        value = ratios[ratio]
        if value < low or value > high:
            limit = low if value < low else high
            yield caution("outside-rule-range", rule=ship.rule, ratio=ratio, value=value, limit=limit)
