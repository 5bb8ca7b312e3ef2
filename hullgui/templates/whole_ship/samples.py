"""The five sample ships, as the templates' code completes them from their midship sections."""

from __future__ import annotations

from typing import NamedTuple

from hullgui.assessment.ship.inputs import loads_of
from hullgui.model.project import Project
from hullgui.templates.whole_ship import ship_types
from hullgui.templates.whole_ship.assembly import complete_ship


class Sample(NamedTuple):
    """What a sample ship needs besides the section and the damages' shapes in her file."""

    ship_type: ship_types.ShipType
    summary: str
    places_m: dict[str, tuple[float, float]]
    """The aft and fore end of each damage, by its name."""


SAMPLE_SHIPS = {
    "aframax-tanker": Sample(
        ship_types.TANKER,
        "A double-hull tanker of 234 × 42 × 20 m with a centreline bulkhead, bilge arcs and camber.",
        {"collision": (110, 122.5), "grounding": (120, 150)},
    ),
    "vlcc": Sample(
        ship_types.SINGLE_HULL,
        "A very large crude carrier of 315 × 54 × 28 m with one skin and two longitudinal bulkheads.",
        {"collision": (152, 166.5), "grounding": (155, 195)},
    ),
    "bulk-carrier": Sample(
        ship_types.BULKER,
        "A bulk carrier of 280 × 45 × 24.7 m with hopper and topside tanks and a transversely framed side.",
        {"collision": (145, 159), "grounding": (145, 185)},
    ),
    "container-ship": Sample(
        ship_types.BOXSHIP,
        "An open ship of 285 × 40 × 24.2 m with thick high-strength steel in the deck and the hatch coaming.",
        {"collision": (140, 154.5), "grounding": (140, 180)},
    ),
    "frigate": Sample(
        ship_types.WARSHIP,
        "A 120 m frigate of thin plating on closely spaced tees, with three decks.",
        {"collision": (56, 64), "grounding": (62, 76), "bow": (110, 117)},
    ),
}


def complete_sample(name: str, stored: Project) -> Project:
    """A sample made anew from its file's particulars, main section, damages' shapes and verdict settings."""
    sample, main = SAMPLE_SHIPS[name], stored.structure.section
    rows = [row for plate in main.plates for row in plate.stiffeners]
    steels = {plate.material for plate in main.plates} | {row.material for row in rows}
    profiles = {row.profile for row in rows}
    bare = stored.replace(
        notes=f"{sample.summary} The scantlings, lines and loading are illustrative.",
        materials={key: steel for key, steel in stored.materials.items() if key in steels},
        profiles={key: profile for key, profile in stored.profiles.items() if key in profiles},
        sections=(),
        damages=[damage.replace(x_m=sample.places_m[damage.name]) for damage in stored.damages],
        capacity=None,
        loads=None,
    )
    ship = complete_ship(bare, sample.ship_type)
    return ship.replace(loads=loads_of(ship).replace(verdict=stored.loads.verdict)) if stored.loads else ship
