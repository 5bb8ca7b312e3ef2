"""Inputs that can be calculated with, but are so unlike a ship's that a wrong unit is likely."""

from __future__ import annotations

from typing import NamedTuple

from hullgui.loads.hydrostatics.hull_form import hull_of
from hullgui.loads.particulars import GRAVITY, loads_of, particulars_of
from hullgui.loads.rule_loads import wave_moment_factor
from hullgui.model.project import Project
from hullgui.runtime.quantities import quantity

_LIGHTEST_SHIP = 0.1
"""Of the design displacement. The largest tankers weigh about 0.12 of it when empty."""
_USUAL_RAO_PEAK = 0.02
"""Of the vertical moment amidships, over rho g B L²."""
_RAO_LATITUDE = 50.0
"""Lets a table for beam seas pass, and still catches a unit that is out by a thousand."""


class Doubt(NamedTuple):
    brief: str
    """A clause for a headline, or nothing if the note is enough."""
    note: str


def weights_doubt(project: Project) -> Doubt | None:
    loads = loads_of(project)
    if not loads.weights or loads.still_water is not None:
        return None
    mass, design = sum(block.mass_t for block in loads.weights), design_displacement_t(project)
    if mass >= _LIGHTEST_SHIP * design:
        return None
    return Doubt(
        "the weights are too light for this ship",
        f"The weights sum to {quantity(mass, 't')}, and she displaces {quantity(design, 't')} at her "
        "draught. Check their unit, and that the hull and the cargo are among them.",
    )


def rao_doubt(project: Project) -> Doubt | None:
    """Only the vertical moment is judged: the other loads may rightly vanish at a heading."""
    loads = loads_of(project)
    tables = [table for table in loads.raos if table.component == "vertical"]
    length, breadth = (getattr(project.ship, key, None) or 0.0 for key in ("length_m", "breadth_m"))
    scale = loads.water_density_t_m3 * GRAVITY / 1000 * breadth * length**2
    usual = _USUAL_RAO_PEAK * scale * wave_moment_factor(loads.section_position)
    for table in tables if usual else ():
        peak = max(map(max, table.amplitudes_MNm_per_m))
        if not usual / _RAO_LATITUDE < peak < usual * _RAO_LATITUDE:
            return Doubt(
                f"the imported RAO is too {'small' if peak < usual else 'large'} for this ship",
                f"The imported RAO of the vertical moment peaks at {quantity(peak, 'MN·m/m', 3)}, where "
                f"about {quantity(usual, 'MN·m/m', 2)} is usual for this size of ship. Check its unit.",
            )
    return None


def design_displacement_t(project: Project) -> float:
    volume = hull_of(project).volume_m3(particulars_of(project).draught_m)
    return volume * loads_of(project).water_density_t_m3
