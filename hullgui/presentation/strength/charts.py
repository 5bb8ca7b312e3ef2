"""The moment-curvature chart and the interaction chart, for every page and chapter that shows one."""

from __future__ import annotations

from collections.abc import Sequence

from hullgui.presentation.charts import LineChart, Series
from hullgui.presentation.strength.tables import SENSES, MomentUnit, shown_curve, shown_ring
from hullgui.strength.collapse.results import Collapse, Interaction


def curvature_axes(series: Sequence[Series], moments: MomentUnit) -> LineChart:
    """Any series of curvatures in 1/km and moments in MN·m, as a chart in the unit of `moments`."""
    unit, factor = moments
    scaled = [each._replace(y=each.y * factor) for each in series]
    return LineChart("Moment and curvature", "Curvature (1/km)", f"Moment ({unit})", scaled)


def curvature_chart(
    peaks: Sequence[Collapse], moments: MomentUnit, intact: Sequence[Collapse] = ()
) -> LineChart:
    """Hogging and sagging, with the intact section's dashed beside them if given."""
    series = [
        Series(f"{prefix}{sense}", curvature, moment, "dashed" if prefix else "line", sense)
        for prefix, pair in (("", peaks), ("intact ", intact))
        for sense, (curvature, moment) in zip(SENSES, map(shown_curve, pair), strict=False)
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
    return LineChart("Interaction", *labels, scaled, equal_axes=True)
