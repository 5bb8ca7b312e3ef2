"""The moment-curvature chart and the interaction chart, for every page and chapter that shows one."""

from __future__ import annotations

from collections.abc import Sequence

from hullgui.presentation.charts import LineChart, Series
from hullgui.presentation.strength.tables import SENSES, MomentUnit, shown_curve, shown_ring
from hullgui.strength.collapse.results import Collapse, Interaction

INTACT, DAMAGED, BASELINE, LOADS = "intact", "damaged", "baseline", "loads"
"""What the legends call the conditions of a section, and the load points."""
INTERACTION_TITLE = "Interaction"
SHORTENING_LABELS = ("Shortening / yield strain", "Stress / yield")
"""The axes of an element's load-shortening curve."""


def curve_name(sense: str, condition: str = "") -> str:
    """The name of the hogging or sagging curve: of the section that is shown, or of a condition beside it."""
    return f"{condition} {sense}" if condition else sense


def oblique_name(direction_deg: float) -> str:
    """The name of a moment-curvature curve in any other direction."""
    return f"at {direction_deg:g}°"


def ring_name(condition: str, fixed_axis: bool, unsolved: int) -> str:
    """The name of an interaction curve. Its axis is free, even where hogging and sagging have a fixed one."""
    axis = ", axis free to rotate" if fixed_axis else ""
    gaps = f" ({unsolved} directions have no result)" if unsolved else ""
    return f"{condition}{axis}{gaps}"


def curvature_axes(series: Sequence[Series], moments: MomentUnit) -> LineChart:
    """Any series of curvatures in 1/km and moments in MN·m, as a chart in the unit of `moments`."""
    unit, factor = moments
    scaled = [each._replace(y=each.y * factor) for each in series]
    return LineChart("Moment and curvature", "Curvature (1/km), hogging positive", f"Moment ({unit})", scaled)


def curvature_chart(
    peaks: Sequence[Collapse], moments: MomentUnit, intact: Sequence[Collapse] = ()
) -> LineChart:
    """Hogging to the upper right and sagging to the lower left, with the intact section's dashed if given."""
    series = [
        Series(
            curve_name(sense, condition),
            sign * curvature,
            sign * moment,
            "dashed" if condition else "line",
            sense,
        )
        for condition, pair in (("", peaks), (INTACT, intact))
        for sense, sign, (curvature, moment) in zip(SENSES, (1, -1), map(shown_curve, pair), strict=False)
    ]
    return curvature_axes(series, moments)


def ring_series(label: str, curve: Interaction, role: str = "", *, dashed: bool = False) -> Series:
    """An interaction curve as a closed line in MN·m, for `interaction_chart`."""
    horizontal, vertical = shown_ring(curve)
    return Series(label, horizontal, vertical, "dashed" if dashed else "line", role)


def interaction_chart(series: Sequence[Series], moments: MomentUnit) -> LineChart:
    """Rings and load points in MN·m, with the horizontal moment as x, as a chart in the unit of `moments`."""
    unit, factor = moments
    scaled = [each._replace(x=each.x * factor, y=each.y * factor) for each in series]
    labels = (f"Horizontal moment ({unit})", f"Vertical moment ({unit})")
    return LineChart(INTERACTION_TITLE, *labels, scaled, equal_axes=True)
