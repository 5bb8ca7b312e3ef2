"""Flooding that is only assumed, because the hole opens the compartment above the water."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from hullgui.assessment.ship.floating import FloatingShip
from hullgui.loads.hydrostatics.flotation import Afloat, Flotation
from hullgui.loads.hydrostatics.layout import Layout
from hullgui.model.damage import Damage

SURE_DEPTH = 0.02
"""Of her depth. Flooding becomes certain by degrees, as the sill goes this far under water."""


class LesserFlooding(NamedTuple):
    """A state in which she may stay, with some holed compartments dry."""

    flooded: frozenset[int]
    weight: float
    """How much it counts: 1 if all their sills are above the water, and less as they go under."""


def lesser_floodings(
    ship: FloatingShip, damage: Damage, flooded: frozenset[int], given: frozenset[int]
) -> tuple[LesserFlooding, ...]:
    """The states short of `flooded` at which the sea may stop, driest first. `given` is flooded for certain.

    She is floated anew after each compartment that fills, since her heel and sinkage may take another under.
    """
    if flooded <= given or (breach := ship.breach(damage)) is None:
        return ()
    inlets, size = ship.keep(Layout.inlets, ship.layout, breach.hole, breach.x_m), ship.particulars

    def certainty(index: int, positions: tuple[Afloat, ...]) -> float:
        # If she lolls, only what lies under water on both sides is sure to flood.
        depths = (
            max((each.depth_m(afloat, size.length_m) for each in inlets.get(index, ())), default=0.0)
            for afloat in positions
        )
        return round(min(depths, default=0.0) / (SURE_DEPTH * size.depth_m), 6)

    wet, level, states = given, 1.0, []
    dry = dict.fromkeys(flooded - given, 0.0)
    while dry and level > 0:
        positions = ship.flotation(wet).positions
        dry = {index: max(before, certainty(index, positions)) for index, before in dry.items()}
        if (surest := max(dry.values())) < level:
            states.append(LesserFlooding(wet, level - surest))
            level = surest
        wet |= {index for index, sure in dry.items() if sure >= level}
        dry = {index: sure for index, sure in dry.items() if index not in wet}
    return tuple(each for each in states if _matters(ship.flotation(each.flooded), ship.flotation(flooded)))


def _matters(lesser: Flotation, whole: Flotation) -> bool:
    """It does not if she is lost either way, or if nothing would run into the compartments or out of them."""
    if lesser.loss and whole.loss:
        return False
    if lesser.afloat is None or whole.afloat is None or lesser.stability.passes < whole.stability.passes:
        return True
    return not np.allclose(lesser.afloat.excess, whole.afloat.excess, atol=1e-9 * whole.afloat.displacement_t)
