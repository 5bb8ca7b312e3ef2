"""The permissible still-water loads along the ship, drawn over her loading conditions' own."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import cycle

import numpy as np

from hullgui.assessment.checks.results import PermissibleCurves, Situation
from hullgui.presentation.charts import LineChart, Series
from hullgui.presentation.loads.labels import ALONG_LABEL
from hullgui.runtime.arrays import Floats

SITUATIONS: dict[Situation, str] = {"sea": "At sea", "harbour": "In harbour", "flooded": "A hold flooded"}
_CONDITION_ROLES = ("blue", "green", "purple", "orange", "sky")


def permissible_charts(curves: PermissibleCurves, situation: Situation) -> tuple[LineChart, LineChart]:
    """The bending moment and the shear force in one of the situations that the rule has."""
    limits = next(each for each in curves.limits if each.situation == situation)
    own = [each for each in curves.conditions if each.situation == situation]
    own = own or [each for each in curves.conditions if each.situation == "sea" and situation == "harbour"]
    moments = _limit_series(curves, limits.hogging_MNm, limits.sagging_MNm)
    shears = _limit_series(curves, limits.positive_shear_MN, limits.negative_shear_MN)
    moments += _design_series(curves, limits.design[:2], [each.moment_MNm for each in own])
    shears += _design_series(curves, limits.design[2:], [each.shear_MN for each in own])
    laden = limits.full_load_sagging_MNm
    if laden is not None and (laden > limits.sagging_MNm).any():
        moments.append(Series("Permissible in full load", curves.x_m, laden, "dashed", "orange"))
    for condition, role in zip(own, cycle(_CONDITION_ROLES)):
        moments.append(Series(condition.name, curves.x_m, condition.moment_MNm, role=role))
        shears.append(Series(condition.name, curves.x_m, condition.shear_MN, role=role))
    where = SITUATIONS[situation].lower()
    return (
        LineChart(f"Still-water moment, {where}", ALONG_LABEL, "Hogging positive (MN·m)", moments),
        LineChart(f"Still-water shear force, {where}", ALONG_LABEL, "Shear force (MN)", shears),
    )


def _design_series(curves: PermissibleCurves, design: Sequence[Floats], own: list[Floats]) -> list[Series]:
    """The loads that she is checked for, unless they are only those of her conditions."""
    drawn = np.array([np.zeros(len(curves.x_m)), *own])
    if np.allclose(design, (drawn.max(axis=0), drawn.min(axis=0))):
        return []
    x, y = _with_gap(curves.x_m, curves.x_m), _with_gap(*design)
    return [Series("Checked for", x, y, role="steel")]


def _with_gap(first: Floats, second: Floats) -> Floats:
    return np.concatenate([first, [np.nan], second])


def _limit_series(curves: PermissibleCurves, upper: Floats, lower: Floats) -> list[Series]:
    """Both limits as one series with a gap, and apart where they rest on a section drawn for elsewhere."""
    x, y = _with_gap(curves.x_m, curves.x_m), _with_gap(upper, lower)
    borrowed = np.concatenate([curves.is_borrowed, [False], curves.is_borrowed])
    series = [Series("Permissible", x, np.where(borrowed, np.nan, y), "dashed", "red")]
    if np.isfinite(y[borrowed]).any():
        joined = borrowed | np.roll(borrowed, 1) | np.roll(borrowed, -1)
        series.append(Series("No section drawn here", x, np.where(joined, y, np.nan), "dotted", "red"))
    # No credit is taken for a load of the other sign, so a limit beyond zero leaves no room at all.
    if (is_shut := (upper < 0) | (lower > 0)).any():
        shut = np.where(is_shut, 0.0, np.nan)
        series.append(Series("Waves alone are too much here", curves.x_m, shut, role="red"))
    return series
