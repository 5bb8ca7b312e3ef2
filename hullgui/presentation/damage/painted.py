"""Painted damages as they are shown: side by side, swept over the section, and as the rules size them."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from hullgui.assessment.residual.scenarios import Scenario, intact_scenarios
from hullgui.assessment.residual.sweeps import SizeCurve, VulnerabilityMap
from hullgui.assessment.section.girder import PartedAndHeld
from hullgui.model.project import Project
from hullgui.presentation.charts import LineChart, Series
from hullgui.presentation.shell.standing import shell_points
from hullgui.presentation.strength.charts import INTACT, curvature_axes, interaction_chart, ring_series
from hullgui.presentation.strength.tables import MomentUnit, qualified_cell, shown_curve
from hullgui.presentation.tables import Table
from hullgui.presentation.warnings.wording import reservations
from hullgui.runtime.quantities import NO_NUMBER, number

DAMAGE_ROLES = ("blue", "red", "green", "purple", "orange", "sky")
"""The colours of the damages in one chart, which therefore holds no more."""
_LONGEST_LABEL = 36

RULE_EXTENTS = {
    "csr-collision": "Down from the deck 0.75 D (single side) or 0.60 D (double side), and B/16 deep",
    "csr-grounding-tanker": "0.60 B wide, and the lesser of B/15 and 2 m high",
    "csr-grounding-bulk-carrier": "0.60 B wide, and the lesser of B/20 and 2 m high",
    "abs-collision": "The greater of 4 m and D/4 down from the deck, and in to the inner skin",
    "abs-grounding": "The greater of 4 m and B/6 wide, with the inner bottom intact",
    "lr-collision-a": "From the waterline up to the main deck, and B/5 deep",
    "lr-collision-bc": "From the bilge keel up to the main deck, and B/5 deep",
    "lr-grounding": "5 m wide, and up 1 m or to the inner bottom if that is lower; the same at every level",
}


def scenario_table(scenarios: Sequence[Scenario], moments: MomentUnit) -> Table:
    """The ultimate moments of each section, intact and with each of its damages."""
    unit, factor = moments
    intact = intact_scenarios(scenarios)
    has_further = len(intact) > 1

    def row(scenario: Scenario) -> list[str]:
        def moment(value: float | None) -> str:
            return number(None if value is None else value * factor)

        cells = ["Intact" if scenario.name is None else scenario.name]
        if has_further:
            cells.append(scenario.section or "Main")
        cells.append(f"{scenario.area_lost_percent:z.1f}")
        for curve, left in zip(scenario.curves, scenario.residual_percent, strict=True):
            cells += [moment(curve.ultimate_MNm), NO_NUMBER if left is None else f"{left:.1f}"]
        # What the section is warned of when intact holds for every row, and is listed beside the table.
        own = tuple(
            each for each in scenario.warnings if each not in intact[scenario.section].girder.warnings
        )
        return [*cells, moment(scenario.horizontal_MNm), qualified_cell("; ".join(reservations(own)), own)]

    vertical = [text for name in ("Hogging", "Sagging") for text in (f"{name} ({unit})", "of intact (%)")]
    names = ["Damage", "Section"] if has_further else ["Damage"]
    header = [*names, "Steel lost (%)", *vertical, f"Horizontal, lesser ({unit})", "Remark"]
    return Table("Ultimate moments, intact and damaged", header, [row(each) for each in scenarios])


def parts_table(both: PartedAndHeld, moments: MomentUnit) -> Table:
    """The two readings of a damage that cuts parts loose."""
    unit, factor = moments

    def row(label: str, pair: tuple[float | None, ...], is_used: bool) -> list[str]:
        return [label, *(number(None if m is None else m * factor) for m in pair), "yes" if is_used else "no"]

    rows = [
        row("Parted: they slide on one another", both.parted, not both.is_held),
        row("Held together by the frames", both.held, both.is_held),
    ]
    return Table("The parts that are cut loose", ["", f"Hogging ({unit})", f"Sagging ({unit})", "Used"], rows)


def scenario_charts(
    scenarios: Sequence[Scenario], moments: MomentUnit, project: Project | None = None
) -> tuple[LineChart, LineChart]:
    """The moment-curvature and the interaction curves of intact sections, dashed, and of some damages.

    The peaks that `project` has from the shell model are marked in the colours of their curves.
    """
    curves, rings, roles = [], [], iter(DAMAGE_ROLES)
    for scenario in scenarios:
        if scenario.name is None:
            label, role = f"{INTACT}, {scenario.section}" if scenario.section else INTACT, "steel"
        else:
            label, role = scenario.name, next(roles, "")
        if not role:
            break
        label = label[:_LONGEST_LABEL]
        rings.append(ring := ring_series(label, scenario.interaction, role, dashed=scenario.name is None))
        if project and len((peaks := shell_points(project, scenario.section, scenario.name, role)).x):
            rings.append(peaks._replace(label=f"{label}, {peaks.label}"))
        hogging, sagging = map(shown_curve, scenario.curves)
        curvature, moment = np.hstack([-sagging[:, ::-1], hogging])
        curves.append(ring._replace(x=curvature, y=moment))
    return curvature_axes(curves, moments), interaction_chart(rings, moments)


def effect_at(found: VulnerabilityMap, index: int) -> str:
    """What the damage does at one place of the map, as a clause."""
    if found.losses.broken[index]:
        return "leaves nothing that can bend"
    hogging, sagging = ("no result" if np.isnan(x) else f"{x:z.1f} %" for x in found.losses.percent[index])
    loose = "cuts a part loose and " if found.losses.parted[index] else ""
    return f"{loose}loses {hogging} in hogging, {sagging} in sagging"


def size_chart(curve: SizeCurve) -> LineChart:
    """The strength left against the damage's larger dimension or, for separate holes, their scale."""
    axis, size = "Size, against the damage as it is (%)", 100.0
    if curve.extent_m:
        breadth, height = curve.extent_m
        axis, size = f"{'Breadth' if breadth >= height else 'Height'} of the damage (m)", max(breadth, height)
    pairs = zip(("hogging", "sagging"), curve.residual_percent.T, strict=True)
    series = [Series(name, curve.scale * size, left, role=name) for name, left in pairs]
    as_it_is = curve.residual_percent[abs(curve.scale - 1).argmin()]
    series.append(Series("as it is", np.full(2, size), as_it_is, "points", "text", "d"))
    return LineChart("Residual strength against size", axis, "Share of the intact moment (%)", series)
