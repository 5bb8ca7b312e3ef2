"""The verdict in words, as a chart and as a table of damages."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from hullgui.assessment.ship.damage_table import DamageVerdict
from hullgui.assessment.ship.verdict import OtherState, Verdict
from hullgui.presentation.charts import LineChart, Series
from hullgui.presentation.loads.labels import (
    factor_text,
    place_text,
    state_text,
)
from hullgui.presentation.strength.charts import interaction_chart, ring_series
from hullgui.presentation.strength.tables import MomentUnit
from hullgui.presentation.tables import OutcomeCell, Table
from hullgui.presentation.warnings.message import first_names
from hullgui.presentation.warnings.wording import (
    colour_of,
    reservations,
    word,
)
from hullgui.runtime.quantities import NO_NUMBER, quantity
from hullgui.runtime.words import counted

_SLIM_MARGIN = 1.2
_SAID_OTHERWISE = ("overloaded", "loads-unchecked")
"""Warnings that the headline states without a clause."""
_CASE_MARKS = (
    ("vertical leads", "blue", "o"),
    ("horizontal leads", "green", "s"),
    ("torque leads", "purple", "t1"),
)


def verdict_headline(verdict: Verdict) -> OutcomeCell:
    """The status, the lowest safety factor with its place, and the reservations, in the verdict's colour."""
    words, is_safe = verdict.status.upper(), verdict.status == "safe"
    if is_safe and verdict.unchecked:
        words += f" apart from {' and '.join(verdict.unchecked)}"
    if verdict.safety_factor is not None:
        words += f", safety factor {factor_text(verdict.safety_factor)}"
        if verdict.x_m is not None and math.isfinite(verdict.safety_factor):
            words += f" at {place_text(verdict.x_m)}"
    if other := verdict.other:
        rooms, (own, others) = counted(len(other.compartments), "holed compartment"), _states(other)
        words += f" ({rooms} {own}; {state_text(other.safety_factor, other.is_stable)} if {others})"
    if clauses := _reservations(verdict):
        words += (", but " if is_safe else "; ") + " and ".join(clauses)
    return OutcomeCell(words, colour_of(verdict.warnings, failed=not is_safe))


def brief_verdict(verdict: Verdict) -> tuple[OutcomeCell, str]:
    """The headline for a narrow place, such as "SAFE 1.62 at 112 m", and a line to go under it."""
    words, is_safe, factor = verdict.status.upper(), verdict.status == "safe", verdict.safety_factor
    if factor is not None and verdict.x_m is not None:
        words += f" {factor_and_place(factor, verdict.x_m)}"
    clauses = _reservations(verdict)
    if verdict.unchecked:
        clauses.append(f"{' and '.join(verdict.unchecked)} went unchecked")
    required = f"must exceed {verdict.required_safety_factor:g}"
    detail = f"{verdict.mode} governs; {required}" if verdict.mode else required
    if clauses:
        more = f" (+{len(clauses) - 1})" if len(clauses) > 1 else ""
        detail = f"{'but ' if is_safe else ''}{clauses[0]}{more}"
    if other := verdict.other:
        own, others = _states(other)
        states = f"{own} governs ({state_text(other.safety_factor, other.is_stable)} if {others})"
        detail = f"{detail}; {states}" if clauses else f"{states}; {required}"
    return OutcomeCell(words, colour_of(verdict.warnings, failed=not is_safe)), detail


def factor_and_place(factor: float, x_m: float) -> str:
    """A safety factor with its place, to three digits."""
    return f"{factor_text(factor)} at {x_m:z.{0 if abs(x_m) >= 100 else 1}f}\N{NO-BREAK SPACE}m"


def verdict_reason(verdict: Verdict) -> str:
    """The load that governs and where, or why there is no safety factor."""
    worst, required = verdict.governing, verdict.required_safety_factor
    if worst is None:
        return word(verdict.failure).text if verdict.failure else ""
    vertical, horizontal, torque, shear = np.abs(worst.loads)
    sense = "hogging" if worst.loads[0] >= 0 else "sagging"
    loads = {
        "bending": f"{quantity(vertical, 'MN·m')} {sense} with {quantity(horizontal, 'MN·m')} horizontal",
        "torsion": f"a torque of {quantity(torque, 'MN·m')}",
        "shear": f"a shear force of {quantity(shear, 'MN')}",
    }
    reason = (
        f"The worst load is {loads[verdict.mode or 'bending']}, {_place(verdict)}, in “{worst.leg_label}”."
    )
    reason += f" The safety factor must exceed {required:g}."
    if required < worst.safety_factor < _SLIM_MARGIN:
        reason += " The margin is slim: about two voyages in three meet larger wave loads than these."
    return reason


def verdict_chart(verdict: Verdict, moments: MomentUnit, station: int | None = None) -> LineChart:
    """A station's load combinations within its interaction curve, and its intact curve if it is weakened.

    The station is the governing one unless given. The chart is empty if she is lost.
    """
    if (along := verdict.along) is None:
        return interaction_chart([], moments)
    station = along.governing if station is None else station
    series, is_weakened = [], along.stations.weakening[station] > 0
    if is_weakened:
        intact = along.strength.intact_resistance_at(station)
        series.append(ring_series("intact", intact.curve, "steel", dashed=True))
    if strength := along.strength.resistance_at(station):
        series.append(ring_series("damaged" if is_weakened else "ultimate moment", strength.curve, "accent"))
    for index, (label, role, symbol) in enumerate(_CASE_MARKS):
        vertical, horizontal, _, _ = along.loads.combinations[station, :, index].reshape(-1, 4).T
        series.append(Series(label, horizontal, vertical, "points", role, symbol))
    worst = along.worst_loads[station]
    series.append(Series("governing", worst[1:2], worst[:1], "rings", "damage"))
    title = f"Moments at {place_text(float(along.stations.x_m[station]))}"
    return interaction_chart(series, moments)._replace(title=title)


def damages_table(rows: Sequence[DamageVerdict]) -> Table:
    """One verdict for each damage in each loading condition, in the order given."""
    header = ["Damage", "Condition", "Verdict", "Governed by", "Flooded"]
    cells = [
        [
            "No damage" if row.damage is None else row.damage,
            row.condition or "",
            verdict_headline(row.verdict),
            _governed_by(row.verdict),
            first_names(row.verdict.flooded_names, 4) or "nothing",
        ]
        for row in rows
    ]
    if all(row.condition is None for row in rows):
        for line in (header, *cells):
            del line[1]
    return Table("Every damage, worst first", header, cells, text_columns=len(header))


def _states(other: OtherState) -> tuple[str, str]:
    """The state that is shown, and the other."""
    return ("dry", "flooded") if other.is_flooded else ("flooded", "dry")


def _reservations(verdict: Verdict) -> list[str]:
    return reservations(each for each in verdict.warnings if each.code not in _SAID_OTHERWISE)


def _governed_by(verdict: Verdict) -> str:
    if verdict.along is None or not verdict.stability.passes:
        return "stability"
    return verdict.mode or NO_NUMBER


def _place(verdict: Verdict) -> str:
    """The governing place, with its section and what the damage does to it."""
    if (along := verdict.along) is None:
        return ""
    stretch, weakening = along.stations.stretch_of(along.governing), along.stations.weakening[along.governing]
    section = "the main section" if stretch.section is None else f'the section "{stretch.section}"'
    details = [f"{section}, assumed there" if stretch.is_assumed else section]
    if weakening > 0:
        details.append("within the damage" if weakening == 1 else "beside the damage")
    return f"at {place_text(float(along.stations.x_m[along.governing]))} ({'; '.join(details)})"
