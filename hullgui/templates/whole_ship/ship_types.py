"""What sets one type of ship apart, beyond her midship section. The figures are typical, and unconfirmed."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

from hullgui.model.rules import ShipKind
from hullgui.model.seaway import Leg

Cargo = Literal["oil", "bulk", "containers", "none"]
_KINDS: dict[Cargo, ShipKind] = {
    "oil": "tanker",
    "bulk": "bulk-carrier",
    "containers": "container",
    "none": "naval",
}

_MERCHANT_VOYAGE = (
    Leg(
        name="Riding out the gale",
        significant_height_m=7.5,
        peak_period_s=12.5,
        speed_kn=3,
        heading_deg=165,
        hours=18,
    ),
    Leg(
        name="Open sea",
        significant_height_m=5,
        peak_period_s=11,
        spectrum="bretschneider",
        speed_kn=7,
        heading_deg=135,
        hours=36,
    ),
    Leg(name="Approach", significant_height_m=2.5, peak_period_s=8, speed_kn=8, heading_deg=60, hours=12),
)
_NAVAL_VOYAGE = (
    Leg(
        name="Clearing the area",
        significant_height_m=7.5,
        peak_period_s=11,
        speed_kn=8,
        heading_deg=150,
        hours=12,
    ),
    Leg(name="Passage", significant_height_m=4, peak_period_s=9, speed_kn=12, heading_deg=120, hours=30),
    Leg(
        name="Approach",
        significant_height_m=2,
        peak_period_s=7,
        spectrum="bretschneider",
        speed_kn=8,
        heading_deg=30,
        hours=6,
    ),
)


@dataclass(frozen=True)
class ShipType:
    """The proportions of one type of ship. Places are shares of her length, from aft."""

    cargo: Cargo
    lightship_share: float
    """Of the design displacement, for a ship of 250 m. A smaller merchant ship is heavier for her size."""
    ballast_draught: float
    """Of the design draught."""
    middle_body: tuple[float, float]
    """From the engine room to the collision bulkhead: where she is built like her midship section."""
    holds: int = 0
    """How many a ship of 250 m has. A single hull has as many at any size."""
    transom: float = 0.55
    """Its breadth at the deck, over hers."""
    run: float = 0.7
    """The after body's share of the length over which her sides are not parallel."""
    flare_power: float = 1.0
    """With 1 her ends widen evenly from keel to deck. With more they widen lower down, for stability."""
    gm_over_breadth: float | None = None
    """What she is loaded to, where that is a matter of choice."""
    hogging: float = 0.0
    """The still-water moment that she is loaded towards, over the rule's. Fine ends make a ship hog."""
    bow_flare: float | None = None
    """fBow of UR S11A. The generated lines have no forecastle, so they would give too little."""
    voyage: tuple[Leg, ...] = _MERCHANT_VOYAGE
    top_speed_kn: float = 15.0

    @property
    def kind(self) -> ShipKind:
        return _KINDS[self.cargo]

    @property
    def is_naval(self) -> bool:
        return self.cargo == "none"


TANKER = ShipType("oil", 0.155, 0.47, (0.16, 0.95), holds=6)
SINGLE_HULL = ShipType("oil", 0.145, 0.4, (0.15, 0.955), holds=10)
BULKER = ShipType("bulk", 0.135, 0.42, (0.14, 0.945), holds=8)
BOXSHIP = ShipType(
    "containers",
    0.27,
    0.56,
    (0.19, 0.94),
    holds=7,
    transom=0.8,
    flare_power=2.2,
    gm_over_breadth=0.035,
    hogging=0.6,
    bow_flare=1.0,
    top_speed_kn=22.0,
)
WARSHIP = ShipType(
    "none",
    0.62,
    0.92,
    (0.175, 0.93),
    transom=0.75,
    run=0.5,
    gm_over_breadth=0.075,
    hogging=0.7,
    voyage=_NAVAL_VOYAGE,
    top_speed_kn=20.0,
)
