"""What a space is used for, and the corrosion that each use brings."""

from __future__ import annotations

import re
from typing import Annotated, Literal

from pydantic import Field

from hullgui.model.base import Frozen, Number, Point
from hullgui.model.rules import ShipKind

SpaceUse = Literal[
    "ballast",
    "cargo-oil",
    "fuel",
    "fresh-water",
    "void",
    "dry",
    "bulk-hold",
    "container-hold",
    "accommodation",
]
USE_LABELS: dict[SpaceUse, str] = {
    "ballast": "Ballast",
    "cargo-oil": "Cargo oil",
    "fuel": "Fuel",
    "fresh-water": "Fresh water",
    "void": "Void",
    "dry": "Dry space",
    "bulk-hold": "Dry bulk hold",
    "container-hold": "Container hold",
    "accommodation": "Accommodation",
}
TANK_USES: tuple[SpaceUse, ...] = ("ballast", "cargo-oil", "fuel", "fresh-water")

# The first that matches holds, so "fuel oil" is fuel and "fresh water" is no ballast.
_LIQUID_WORDS: tuple[tuple[SpaceUse, str], ...] = (
    ("ballast", r"ballast|sea ?water|salt ?water|\b(wbt?|sw)\b"),
    ("fresh-water", r"fresh|potable|drinking|\bfwt?\b"),
    ("fuel", r"fuel|diesel|bunker|\blub|gas ?oil|\b(hfo|mdo|mgo|fot?)\b"),
    ("cargo-oil", r"\boil\b|crude|cargo|slop|\bcot\b"),
)
_DRY_WORDS: tuple[tuple[SpaceUse, str], ...] = (
    ("void", r"\bvoid|cofferdam|duct keel|pipe (duct|tunnel)"),
    ("accommodation", r"accommodation|cabin|\bmess(es)?\b"),
    ("dry", r"engine|machinery|pump room|\bstores?\b|steering|passage|workshop"),
)
_HOLDS: dict[ShipKind | None, SpaceUse] = {
    "bulk-carrier": "bulk-hold",
    "container": "container-hold",
    "tanker": "cargo-oil",
}
_OUTER_SPACE = re.compile(r"\b(double bottom|hopper|topside|wing|peak)$", re.IGNORECASE)
"""The end of a name such as "Hold 3 port wing". Merchant ships carry their ballast there."""

Face = Annotated[Number, Field(ge=0, le=20)]


class CellUse(Frozen):
    """What the cell of the section around a point is used for, where no compartment says."""

    at_m: Point
    use: SpaceUse


class CorrosionFaces(Frozen):
    """The CSR's corrosion addition for one face of a member, by the space that it looks into. Unconfirmed.

    "Top" is the upper 3 m of a tank under the weather deck.
    """

    ballast_mm: Face = 1.2
    ballast_top_mm: Face = 1.7
    ballast_face_plate_mm: Face = 1.5
    ballast_face_plate_top_mm: Face = 2.0
    cargo_oil_mm: Face = 1.0
    cargo_oil_top_mm: Face = 1.7
    cargo_oil_bottom_mm: Face = 2.1
    cargo_oil_face_plate_mm: Face = 1.4
    weather_deck_mm: Face = 1.7
    weather_mm: Face = 1.0
    sea_mm: Face = 1.0
    waterline_mm: Face = 1.5
    """Shell between the ballast and the scantling draught."""
    void_mm: Face = 0.7
    """Also fuel and fresh water."""
    dry_mm: Face = 0.5
    hold_bottom_mm: Face = 3.7
    """The inner bottom and hopper of a dry bulk hold."""
    hold_mm: Face = 2.0
    hold_upper_mm: Face = 1.8


def propose_use(name: str, liquid: str, is_tank: bool, kind: ShipKind | None) -> SpaceUse | None:
    """The use that a compartment's liquid or else its name tells, or None if neither does."""
    if use := _first_match(_LIQUID_WORDS, liquid):
        return use
    if liquid:
        return None
    if not is_tank and (use := _first_match(_DRY_WORDS, name)):
        return use
    if _OUTER_SPACE.search(name) and not _first_match(_LIQUID_WORDS, name):
        return None if kind == "naval" else "ballast"
    if re.search(r"\bhold", name, re.IGNORECASE):
        # "Double bottom under hold 3" is no hold.
        is_hold = re.match(r"\W*(no\W*)?\d*\W*(cargo )?hold", name, re.IGNORECASE)
        return _HOLDS.get(kind) if is_hold else None
    use = _first_match(_LIQUID_WORDS, name)
    return None if use == "cargo-oil" and not is_tank and kind != "tanker" else use


def _first_match(words: tuple[tuple[SpaceUse, str], ...], text: str) -> SpaceUse | None:
    return next((use for use, pattern in words if re.search(pattern, text, re.IGNORECASE)), None)
