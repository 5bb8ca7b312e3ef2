"""The verdict in words and as a chart."""

from __future__ import annotations

import numpy as np

from hullgui.assessment.ship.verdict import Verdict
from hullgui.presentation.charts import LineChart, Series
from hullgui.presentation.loads.labels import (
    factor_text,
)
from hullgui.presentation.strength.charts import interaction_chart, ring_series
from hullgui.presentation.strength.tables import MomentUnit
from hullgui.presentation.tables import OutcomeCell
from hullgui.presentation.warnings.wording import (
    colour_of,
    reservations,
    word,
)
from hullgui.runtime.quantities import quantity
from hullgui.strength.collapse.results import Interaction

_SLIM_MARGIN = 1.2
_SAID_OTHERWISE = ("overloaded", "loads-unchecked")
"""Warnings that the headline states without a clause."""
_CASE_MARKS = (
    ("vertical leads", "blue", "o"),
    ("horizontal leads", "green", "s"),
    ("torque leads", "purple", "t1"),
)


def verdict_headline(verdict: Verdict) -> OutcomeCell:
    """The status, the safety factor and the reservations, in the verdict's colour."""
    words, is_safe = verdict.status.upper(), verdict.status == "safe"
    if is_safe and verdict.resistance and verdict.resistance.unchecked:
        words += f" apart from {' and '.join(verdict.resistance.unchecked)}"
    if verdict.safety_factor is not None:
        words += f", safety factor {factor_text(verdict.safety_factor)}"
    if clauses := reservations(each for each in verdict.warnings if each.code not in _SAID_OTHERWISE):
        words += (", but " if is_safe else "; ") + " and ".join(clauses)
    return OutcomeCell(words, colour_of(verdict.warnings))


def verdict_reason(verdict: Verdict) -> str:
    """The load that governs, or why there is no safety factor."""
    worst, strength, required = verdict.governing, verdict.resistance, verdict.required_safety_factor
    if worst is None or strength is None:
        return word(verdict.failure).text if verdict.failure else ""
    vertical, horizontal, torque, shear = np.abs(worst.loads)
    sense = "hogging" if worst.loads[0] >= 0 else "sagging"
    bending = f"{quantity(vertical, 'MN·m')} {sense} with {quantity(horizontal, 'MN·m')} horizontal"
    shares = {
        bending: float(strength.bending_usage(worst.loads[0], worst.loads[1])),
        f"a torque of {quantity(torque, 'MN·m')}": torque / (strength.torque_MNm or np.inf),
        f"a shear force of {quantity(shear, 'MN')}": shear / (strength.shear_MN or np.inf),
    }
    reason = f'The worst load is {max(shares, key=shares.__getitem__)}, in "{worst.leg_label}".'
    reason += f" The safety factor must exceed {required:g}."
    if required < worst.safety_factor < _SLIM_MARGIN:
        reason += " The margin is slim: about two voyages in three meet larger wave loads than these."
    return reason


def verdict_chart(verdict: Verdict, moments: MomentUnit, intact: Interaction | None = None) -> LineChart:
    """The load combinations within the interaction curve, and a damaged ship's intact curve beside it."""
    series = [ring_series("intact", intact, "steel", dashed=True)] if intact else []
    if verdict.resistance:
        series.append(
            ring_series("damaged" if intact else "ultimate moment", verdict.resistance.curve, "accent")
        )
    by_case = verdict.points.reshape(len(verdict.voyage.legs), len(_CASE_MARKS), -1, 4)
    for index, (label, role, symbol) in enumerate(_CASE_MARKS):
        vertical, horizontal, _, _ = by_case[:, index].reshape(-1, 4).T
        series.append(Series(label, horizontal, vertical, "points", role, symbol))
    if worst := verdict.governing:
        series.append(Series("governing", worst.loads[1:2], worst.loads[:1], "rings", "damage"))
    return interaction_chart(series, moments)
