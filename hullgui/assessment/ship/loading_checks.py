"""Loadings that can be calculated with, but on which a verdict would mislead."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from hullgui.loads.hydrostatics.loaded_ship import LoadedShip
from hullgui.loads.hydrostatics.still_water import spread_typed_loads
from hullgui.loads.particulars import Particulars
from hullgui.model.loads import Loads
from hullgui.runtime.warnings import ResultWarning, caution

_NOTABLE_LIQUID = 0.05
"""Of her displacement. Stores and fuel are less, and cargo or ballast more."""
_LOWEST_WEIGHTS = 0.15
"""Of her depth. A bare hull has its centre near half of it, and one full of ore near a third."""
_NOTABLE_LIST_DEG = 5.0
_TYPED_LATITUDE = 1.25
"""How many times the typed-in moment that of her weights may be, for two programs that differ."""
_NOTABLE_MOMENT = 0.002
"""Of her weight times her length. The rule's still-water moments are about ten times this."""


def check_loading(ship: Particulars, loads: Loads, loaded: LoadedShip) -> Iterator[ResultWarning]:
    """Warn of a condition that is not the one calculated, or that no ship would sail in."""
    weights, condition = loads.carried_weights, loads.chosen_condition
    if not weights and not loads.still_water:
        if condition and any(each.weights for each in loads.conditions):
            yield caution("condition-without-weights", name=condition.name)
        elif loaded.liquid_t > _NOTABLE_LIQUID * loaded.displacement_t:
            yield caution("liquids-without-weights", liquid_t=loaded.liquid_t)
    given = [(block.mass_t, block.z_m) for block in weights if block.z_m is not None]
    if (mass := sum(each for each, _ in given)) > 0 and len(given) == len(weights):
        height = sum(each * z for each, z in given) / mass
        if height < _LOWEST_WEIGHTS * ship.depth_m:
            yield caution("weights-too-low", z_m=height, depth_m=ship.depth_m)
    solved = loaded.flotation(frozenset())
    if (afloat := solved.afloat) is None:
        return
    if abs(afloat.heel_deg) > _NOTABLE_LIST_DEG and not solved.stability.lolls:
        yield caution("lists-intact", heel_deg=abs(afloat.heel_deg), side=solved.stability.side)
    if weights and loads.still_water:
        spread = spread_typed_loads(loads.still_water, loads.section_position, afloat.x_m / ship.length_m)
        own, typed = float(np.abs(afloat.moment_MNm).max()), float(np.abs(spread[..., 0]).max())
        weight_MN = float(afloat.weight_MN_per_m @ np.diff(afloat.x_m))
        if own > _TYPED_LATITUDE * typed + _NOTABLE_MOMENT * weight_MN * ship.length_m:
            yield caution("typed-below-weights", typed_MNm=typed, weights_MNm=own)
