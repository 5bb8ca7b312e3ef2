"""The still-water loads along the ship, as charts."""

from __future__ import annotations

from collections.abc import Set

from hullgui.assessment.ship.analysis import INTACT, ShipAnalysis
from hullgui.presentation.charts import LineChart, Series
from hullgui.presentation.loads.labels import ALONG_LABEL


def still_water_charts(ship: ShipAnalysis, flooded: Set[int]) -> list[LineChart]:
    """Shear force and bending moment, intact and flooded. Without weights they are the change by flooding."""
    states = {"intact": INTACT, "flooded": flooded} if flooded else {"intact": INTACT}
    afloat = {name: found for name, wet in states.items() if (found := ship.flotation(wet).afloat)}
    shear = [Series(name, each.x_m, each.shear_MN) for name, each in afloat.items()]
    moment = [Series(name, each.x_m, each.moment_MNm) for name, each in afloat.items()]
    return [
        LineChart("Shear force", ALONG_LABEL, "Force (MN)", shear),
        LineChart("Bending moment, positive in hogging", ALONG_LABEL, "Moment (MN·m)", moment),
    ]
