"""The righting-lever chart, the stability screen and the tanks, the same wherever they are shown."""

from __future__ import annotations

from typing import TypedDict

import numpy as np

from hullgui.assessment.ship.analysis import ShipAnalysis
from hullgui.loads.hydrostatics.stability import Criterion, Stability
from hullgui.presentation.charts import LineChart, Series
from hullgui.presentation.tables import OutcomeCell, Table
from hullgui.presentation.warnings.flooding import CRITERIA, criterion_text
from hullgui.presentation.warnings.wording import colour_of
from hullgui.runtime.quantities import NO_NUMBER, number


class CriterionJson(TypedDict):
    """One demand of the stability screen."""

    name: str
    """"heel", "range", "lever", "area" or "ends": the freeboard on the centreline at her lower end."""
    value: float
    limit: float
    """The most for the heel, and the least for the others."""
    unit: str
    """"deg", "m" or "m rad"."""
    passed: bool


class StabilityJson(TypedDict):
    """The stability of the ship as she is flooded."""

    heels_deg: list[float]
    """From 0 to at least 60, towards `side`. Empty if she sinks."""
    gz_m: list[float]
    """Positive where it rights her."""
    side: str
    """"port" or "starboard": that of her list, or the worse if she lolls."""
    gm_m: float | None
    """Upright, with the effect of free surfaces. None if she sinks."""
    heel_deg: float | None
    """At rest, towards `side`. None if she is lost."""
    lolls: bool
    passed: bool
    criteria: list[CriterionJson]
    """Empty if she is lost."""


_JSON_UNITS = {"heel": "deg", "range": "deg", "lever": "m", "area": "m rad", "ends": "m"}


def stability_json(stability: Stability) -> StabilityJson:
    """The `stability` of `hullgui loads`."""
    return {
        "heels_deg": stability.heels_deg.tolist(),
        "gz_m": stability.gz_m.tolist(),
        "side": stability.side,
        "gm_m": stability.gm_m,
        "heel_deg": stability.heel_deg,
        "lolls": stability.lolls,
        "passed": stability.passes,
        "criteria": [
            CriterionJson(
                name=each.name,
                value=each.value,
                limit=each.limit,
                unit=_JSON_UNITS[each.name],
                passed=each.passes,
            )
            for each in stability.criteria
        ],
    }


def lever_chart(stability: Stability, intact: Stability | None = None) -> LineChart:
    """Her righting levers and where she rests. With `intact`, those of the dry ship stand beside them."""
    is_flooded = intact is not None and intact is not stability
    series = [Series("Flooded" if is_flooded else "Righting lever", stability.heels_deg, stability.gz_m)]
    if intact is not None and is_flooded:
        label = (
            "Intact" if intact.side == stability.side or not intact.heel_deg else f"Intact, to {intact.side}"
        )
        series.append(Series(label, intact.heels_deg, intact.gz_m, "dashed"))
    if stability.heel_deg is not None:
        series.append(Series("At rest", np.array([stability.heel_deg]), np.zeros(1), "points"))
    return LineChart("Righting lever", f"Heel to {stability.side} (°)", "GZ (m)", series)


def screen_outcome(stability: Stability) -> OutcomeCell:
    """The outcome of the whole screen, in its colour."""
    return OutcomeCell("PASS" if stability.passes else "FAIL", colour_of(stability.warnings))


def screen_table(stability: Stability) -> Table:
    """GM and each demand of the stability screen, with the outcome of the whole."""
    gm = NO_NUMBER if stability.gm_m is None else f"{stability.gm_m:z.2f} m"
    rows = [
        ("GM upright, with free surfaces", gm, "", OutcomeCell("LOLLS", "warning") if stability.lolls else "")
    ]
    rows += [_criterion_row(stability, each) for each in stability.criteria]
    rows.append(
        ("Screen" if stability.criteria else "Screen: she is lost", "", "", screen_outcome(stability))
    )
    return Table("Stability screen (not a check of compliance)", ("", "She has", "Limit", "Outcome"), rows)


def tank_table(ship: ShipAnalysis, flooded: frozenset[int] = frozenset()) -> Table:
    """What each tank holds in the chosen condition, and their sum. It has no rows if she has no tanks."""
    rows, held, surfaces = [], 0.0, 0.0
    for index, space in enumerate(ship.spaces):
        if space.density_t_m3 is None:
            continue
        size, tank = number(space.capacity_m3), ship.loaded.tanks.get(index)
        if index in flooded:
            lost = f"Open to the sea; {number(space.mass_t)} t lost" if tank else "Open to the sea"
            rows.append((space.name, lost, size, *[NO_NUMBER] * 5))
            continue
        surface = tank.free_surface_tm if tank else 0.0
        held, surfaces = held + space.mass_t, surfaces + surface
        filled = f"{space.density_t_m3:.3f}", f"{space.filling_percent:g}", number(space.mass_t)
        height = f"{tank.centre_z_m:.2f}" if tank else NO_NUMBER
        rows.append((space.name, space.liquid, size, *filled, height, number(surface)))
    if rows:
        rows.append(("All tanks", "", "", "", "", number(held), "", number(surfaces)))
    header = (
        "Tank",
        "Liquid",
        "Capacity (m³)",
        "Density (t/m³)",
        "Filling (%)",
        "Mass (t)",
        "z (m)",
        "Free surface (t·m)",
    )
    condition = ship.loads.chosen_condition
    return Table(f"Tanks: {condition.name}" if condition else "Tanks", header, rows, text_columns=2)


def _criterion_row(stability: Stability, criterion: Criterion) -> tuple[str, str, str, str]:
    name, value = criterion.name, criterion_text(criterion.name, criterion.value)
    if name == "range" and (stability.heel_deg or 0.0) + criterion.value > stability.heels_deg[-1] - 1e-6:
        value += " or more"
    limit = f"{'at most' if name == 'heel' else 'at least'} {criterion_text(name, criterion.limit)}"
    outcome = OutcomeCell("pass", "good") if criterion.passes else OutcomeCell("FAIL", "bad")
    return CRITERIA[name][0], value, limit, outcome
