"""What a damage floods, and the warnings on a flooding that does not go with its hole."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Set
from dataclasses import dataclass
from typing import Literal, get_args

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from hullgui.loads.hydrostatics.flotation import Afloat
from hullgui.loads.hydrostatics.layout import Layout
from hullgui.model.damage import Damage
from hullgui.model.loads import Loads
from hullgui.runtime.errors import InputError
from hullgui.runtime.warnings import ResultWarning, caution, info

Flooding = Literal["saved", "reached", "none"]
"""The marked compartments and those that a damage with a place opens; only what it opens; or nothing.

With "saved", what it opens only above the water stays dry if she is worse off so. The others stand as given.
"""
_GOOD_PART = 0.25
"""Of the hull's volume that a hole takes."""
_WAVE_REACH = 0.5
"""Of her freeboard. The sea washes into a hole that begins no higher than this above the still water."""


@dataclass(frozen=True, eq=False)
class Breach:
    """The hole that a damage makes, and the compartments that it opens."""

    hole: BaseGeometry
    """In the plane of the section."""
    x_m: tuple[float, float]
    is_placed: bool
    """Whether the damage has a place of its own."""
    opened: frozenset[int]


def flooded_by(
    loads: Loads, damage: Damage | None, flood: Flooding, breach_of: Callable[[Damage], Breach | None]
) -> frozenset[int]:
    """The indices of the compartments that are open to the sea."""
    if flood not in get_args(Flooding):
        raise InputError(f'must be "saved", "reached" or "none", not "{flood}"', "flood")
    if flood == "none":
        return frozenset()
    wet = frozenset(loads.flooded if flood == "saved" else ())
    if damage is None:
        return wet
    if (damage.x_m or flood == "reached") and loads.compartments and (breach := breach_of(damage)):
        wet |= breach.opened
    return (wet | _indices(loads, damage, damage.also_floods)) - _indices(loads, damage, damage.spares)


def flooded_by_choice(loads: Loads, damage: Damage, flood: Flooding) -> frozenset[int]:
    """The compartments that the user has flooded, wherever the hole lies."""
    return flooded_by(loads, damage, flood, lambda _: None)


def check_flooding(
    loads: Loads,
    layout: Layout,
    damage: Damage | None,
    breach: Breach | None,
    flooded: Set[int],
    afloat: Afloat | None,
) -> Iterator[ResultWarning]:
    """Warn of water without a hole, and of a hole without water. `afloat` gives her waterline."""
    if damage is None or breach is None:
        added = _indices(loads, damage, damage.also_floods) if damage else frozenset()
        if flooded - added:
            yield caution("flooded-without-hole")
        return
    if not loads.compartments:
        if loads.still_water is None:
            yield caution("no-compartments")
        return
    spared = _indices(loads, damage, damage.spares) & breach.opened
    dry = breach.opened - flooded - spared
    if dry and loads.still_water is None:
        yield caution("holed-but-dry", compartments=_names(loads, dry))
    if spared:
        yield info("compartments-spared", compartments=_names(loads, spared))
    if dry or not _is_within_reach_of_the_sea(breach, layout, afloat):
        return
    if not breach.opened & flooded:
        yield caution("hole-floods-nothing", x_m=breach.x_m, is_spared=bool(spared))
        return
    share = layout.share_in_no_compartment(breach.hole, breach.x_m, breach.is_placed, breach.opened)
    if share > _GOOD_PART:
        yield caution("hole-partly-in-no-compartment", x_m=breach.x_m, percent=100 * share)


def _is_within_reach_of_the_sea(breach: Breach, layout: Layout, afloat: Afloat | None) -> bool:
    if afloat is None:
        return False
    hull = layout.strips.hull
    side, deck = hull.half_breadths_m.max(), hull.waterlines_m[-1]
    y, z = shapely.get_coordinates(breach.hole).T
    along = max(np.interp(breach.x_m, hull.ends_m, (afloat.draught_aft_m, afloat.draught_fore_m)))
    water = along + np.clip(y, -side, side) * math.tan(math.radians(afloat.heel_deg))
    return bool((z < water + _WAVE_REACH * np.maximum(deck - water, 0)).any())


def _indices(loads: Loads, damage: Damage, names: tuple[str, ...]) -> frozenset[int]:
    return frozenset(loads.compartment_index(name, f'damage "{damage.name}"') for name in names)


def _names(loads: Loads, indices: Set[int]) -> tuple[str, ...]:
    return tuple(loads.compartments[index].name for index in sorted(indices))
