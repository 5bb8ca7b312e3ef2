"""The still-water loads along the ship, as charts."""

from __future__ import annotations

from collections.abc import Set
from typing import NamedTuple

import numpy as np

from hullgui.assessment.ship.analysis import INTACT, ShipAnalysis
from hullgui.loads.hydrostatics.flotation import Afloat
from hullgui.presentation.charts import LineChart, Series, Style
from hullgui.presentation.loads.labels import ALONG_LABEL


class StillWaterCharts(NamedTuple):
    """Her weight and buoyancy along the length, and the shear and moments that follow from them."""

    load: LineChart
    shear: LineChart
    moment: LineChart


def still_water_charts(ship: ShipAnalysis, flooded: Set[int] = INTACT) -> StillWaterCharts:
    """The curves as she floats, beside the intact ones if she is flooded. A lost ship has none."""
    intact, now = ship.flotation(INTACT).afloat, ship.flotation(flooded).afloat

    def compared(key: str, name: str = "") -> list[Series]:
        if not flooded:
            return _curve(name, intact, key, "accent")
        prefix = f"{name}, " if name else ""
        before = _curve(f"{prefix}intact", intact, key, "steel", "dashed")
        return before + _curve(f"{prefix}flooded", now, key, "accent")

    load = compared("buoyancy_MN_per_m", "buoyancy")
    load += _curve("weight", now or intact, "weight_MN_per_m", "orange")
    torque = _curve("torque", now, "torque_MNm", "purple") if now and now.largest_torque_MNm else []
    moment = compared("moment_MNm", "bending" if torque and not flooded else "") + torque
    # Without real weights the curve leaves out the rule's moments, which the loads at a section include.
    moment_label = "Hogging (MN·m)" if ship.has_real_weights else "Added hogging (MN·m)"
    return StillWaterCharts(
        LineChart("Weight and buoyancy", ALONG_LABEL, "Load (MN/m)", load),
        LineChart("Shear force", ALONG_LABEL, "Shear (MN)", compared("shear_MN")),
        LineChart("Bending moment, positive in hogging", ALONG_LABEL, moment_label, moment),
    )


def _curve(label: str, afloat: Afloat | None, key: str, role: str, style: Style = "line") -> list[Series]:
    """One of her curves, if she floats. One that has a value for each strip is drawn in steps."""
    if afloat is None:
        return []
    x, values = afloat.x_m, getattr(afloat, key)
    if len(values) < len(x):
        x, values = np.repeat(x, 2)[1:-1], np.repeat(values, 2)
    return [Series(label, x, values, style, role)]
