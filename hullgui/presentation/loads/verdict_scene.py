"""Everything that the window shows with a verdict, on the painting page and on the verdict's own."""

from __future__ import annotations

from typing import NamedTuple

from hullgui.assessment.ship.analysis import analyse_ship
from hullgui.assessment.ship.breach import reached_by
from hullgui.assessment.ship.inputs import loads_of
from hullgui.assessment.ship.verdict import Verdict, judge_before, judge_ship
from hullgui.loads.hydrostatics.flotation import Afloat
from hullgui.model.damage import Damage
from hullgui.model.method import Method
from hullgui.model.project import Project
from hullgui.presentation.charts import LineChart
from hullgui.presentation.loads.along import factor_side_chart
from hullgui.presentation.loads.stability import lever_chart
from hullgui.presentation.ship.profile import ship_profile, waterline_at_ends
from hullgui.presentation.ship.side import Range, ShipProfile, SideChart
from hullgui.runtime.progress import Progress
from hullgui.runtime.words import counted


class VerdictScene(NamedTuple):
    """A verdict, with the intact ship to set beside it and her picture from the side."""

    project: Project
    verdict: Verdict
    intact: Verdict | None
    """None if that is the ship shown."""
    afloat: Afloat | None
    """None if she is lost."""
    profile: ShipProfile
    opened: set[int]
    """The compartments that the damage opens, whether or not they are flooded."""
    waterline_m: Range | None
    intact_waterline_m: Range | None
    """None while nothing is flooded."""
    factors: SideChart

    @property
    def levers(self) -> LineChart:
        return lever_chart(self.verdict.stability, self.intact.stability if self.intact else None)

    @property
    def condition(self) -> str:
        """The damage and the flooding that were judged, as a sentence."""
        damage, count = self.verdict.casualty.damage, len(self.verdict.flooded_names)
        name = f"Damage “{damage.name[:40]}”" if damage else "Intact"
        if loads_of(self.project).still_water is not None:
            return f"{name}, with the still-water loads typed in."
        return f"{name}, with {counted(count, 'compartment') if count else 'no compartments'} flooded."


def verdict_scene(
    project: Project,
    damage: Damage | None,
    method: Method,
    progress: Progress,
    intact: Verdict | None = None,
    last_waves: bool = False,
) -> VerdictScene:
    """Judge the ship with a damage, and as she was before it unless that verdict is given as `intact`."""
    ship, verdict = (
        analyse_ship(project),
        judge_ship(project, damage, method, progress, last_waves=last_waves),
    )
    flooded = verdict.casualty.flooded
    intact = intact if intact and damage else judge_before(project, verdict, method)
    afloat = ship.flotation(flooded).afloat
    return VerdictScene(
        project,
        verdict,
        intact,
        afloat,
        ship_profile(project),
        reached_by(ship, damage),
        waterline_at_ends(ship, afloat),
        waterline_at_ends(ship, ship.flotation(frozenset()).afloat) if flooded else None,
        factor_side_chart(verdict, intact),
    )
