"""The permissible still-water loads along the ship, drawn over her loading conditions' own."""

from __future__ import annotations

from itertools import cycle

import numpy as np

from hullgui.assessment.checks.results import PermissibleCurves, Situation
from hullgui.presentation.charts import LineChart, Series
from hullgui.runtime.arrays import Floats

SITUATIONS: dict[Situation, str] = {"sea": "At sea", "harbour": "In harbour", "flooded": "A hold flooded"}
_CONDITION_ROLES = ("blue", "green", "purple", "orange", "sky", "steel")


def permissible_charts(curves: PermissibleCurves, situation: Situation) -> tuple[LineChart, LineChart]:
    """The bending moment and the shear force in one of the situations that the rule has."""
    limits = next(each for each in curves.limits if each.situation == situation)
    own = [each for each in curves.conditions if each.situation == situation]
    own = own or [each for each in curves.conditions if each.situation == "sea" and situation == "harbour"]
    moments = _limit_series(curves, limits.hogging_MNm, limits.sagging_MNm)
    shears = _limit_series(curves, limits.positive_shear_MN, limits.negative_shear_MN)
    laden = limits.full_load_sagging_MNm
    if laden is not None and (laden > limits.sagging_MNm).any():
        moments.append(Series("Permissible in full load", curves.x_m, laden, "dashed", "orange"))
    for condition, role in zip(own, cycle(_CONDITION_ROLES)):
        moments.append(Series(condition.name, curves.x_m, condition.moment_MNm, role=role))
        shears.append(Series(condition.name, curves.x_m, condition.shear_MN, role=role))
    where, along = SITUATIONS[situation].lower(), "From the aft perpendicular (m)"
    return (
        LineChart(f"Still-water moment, {where}", along, "Hogging positive (MN·m)", moments),
        LineChart(f"Still-water shear force, {where}", along, "Shear force (MN)", shears),
    )


def _limit_series(curves: PermissibleCurves, upper: Floats, lower: Floats) -> list[Series]:
    """Both limits as one series with a gap, and apart where they rest on a section drawn for elsewhere."""
    x, y = np.concatenate([curves.x_m, [np.nan], curves.x_m]), np.concatenate([upper, [np.nan], lower])
    borrowed = np.concatenate([curves.is_borrowed, [False], curves.is_borrowed])
    series = [Series("Permissible", x, np.where(borrowed, np.nan, y), "dashed", "red")]
    if np.isfinite(y[borrowed]).any():
        joined = borrowed | np.roll(borrowed, 1) | np.roll(borrowed, -1)
        series.append(Series("No section drawn here", x, np.where(joined, y, np.nan), "dotted", "red"))
    return series
