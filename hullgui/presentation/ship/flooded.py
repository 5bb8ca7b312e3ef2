"""The flooded ship from the side, with her righting levers and their screen."""

from __future__ import annotations

from typing import NamedTuple

from hullgui.assessment.ship.analysis import analyse_ship
from hullgui.assessment.ship.suggestions import with_compartments
from hullgui.model.damage import Damage
from hullgui.model.loading import Compartment
from hullgui.model.project import Project
from hullgui.presentation.charts import LineChart
from hullgui.presentation.loads.flood_scene import FloodScene, flood_scene
from hullgui.presentation.loads.stability import lever_chart, screen_table
from hullgui.presentation.loads.still_water import StillWaterCharts, still_water_charts
from hullgui.presentation.ship.profile import ship_profile, waterline_at_ends
from hullgui.presentation.ship.side import Range, ShipProfile
from hullgui.presentation.tables import Table


class FloodedShip(NamedTuple):
    """All that the page on still water shows."""

    scene: FloodScene
    damage: Damage | None
    profile: ShipProfile
    """With suggested compartments if she has none."""
    waterline_m: Range | None
    intact_waterline_m: Range | None
    """None while nothing is flooded."""
    hole_m: tuple[Range, Range] | None
    """Its ends along the ship, and its heights."""
    levers: LineChart
    screen: Table
    curves: StillWaterCharts

    def cause_of(self, index: int) -> str:
        """Why a compartment is wet, or dry although it is holed."""
        scene = self.scene
        return flooding_cause(
            scene.compartments[index], self.damage, index in scene.wet, index in scene.reached
        )


def flooding_cause(room: Compartment, damage: Damage | None, is_wet: bool, is_holed: bool) -> str:
    """Why a compartment is wet, or dry although it is holed. Nothing for any other."""
    if not is_wet:
        is_spared = damage and room.name in damage.spares
        return "spared" if is_spared else "holed, but dry" if is_holed else ""
    if damage and room.name in damage.also_floods:
        return "added to this damage"
    return "marked, for every damage" if room.flooded else "holed"


def flooded_ship(project: Project, damage: Damage | None) -> FloodedShip:
    """Float her with what the damage floods."""
    ship, scene = analyse_ship(project), flood_scene(project, damage)
    breach = ship.breach(damage)
    return FloodedShip(
        scene,
        damage,
        ship_profile(with_compartments(project)),
        waterline_at_ends(ship, scene.flooded.afloat),
        waterline_at_ends(ship, scene.intact.afloat) if scene.wet else None,
        (breach.x_m, breach.hole.bounds[1::2]) if breach else None,
        lever_chart(scene.flooded.stability, scene.intact.stability),
        screen_table(scene.flooded.stability),
        still_water_charts(ship, scene.wet),
    )
