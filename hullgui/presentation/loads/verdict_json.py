"""The verdict, its stations and the table of damages as plain data."""

from __future__ import annotations

from collections.abc import Iterable
from typing import cast

from hullgui.assessment.ship.chain import StationChecks
from hullgui.assessment.ship.damage_table import DamageVerdict
from hullgui.assessment.ship.verdict import LoadCase, Verdict
from hullgui.model.loads import StillWaterLoads
from hullgui.model.seaway import COMPONENT_LABELS
from hullgui.presentation.loads import results
from hullgui.presentation.loads.verdict import verdict_headline, verdict_reason
from hullgui.presentation.warnings.wording import reservations, warnings_json
from hullgui.runtime.arrays import Floats
from hullgui.runtime.quantities import finite_or_none

LOAD_KEYS = tuple(StillWaterLoads.model_fields)
"""The four loads' keys with their units, in the order of COMPONENTS."""


def four_loads_json(values: Floats) -> results.FourLoadsJson:
    """Vertical and horizontal moment, torque and shear under their keys."""
    return cast(results.FourLoadsJson, dict(zip(LOAD_KEYS, values.tolist(), strict=True)))


def verdict_json(judged: Verdict) -> results.VerdictJson:
    """The verdict, with its governing place in detail and every station."""
    strength, along, casualty = judged.resistance, judged.along, judged.casualty
    return {
        **_outcome(judged),
        "torque_capacity_MNm": strength.torque_MNm if strength else None,
        "shear_capacity_MN": strength.shear_MN if strength else None,
        "unchecked": list(judged.unchecked),
        "governing": _case(judged.governing) if judged.governing else None,
        "cases": list(map(_case, judged.cases)),
        "damage_x_m": list(casualty.x_m) if casualty.x_m else None,
        "allowance_m": casualty.allowance_m if casualty.x_m else None,
        "stations": [_station(along, index) for index in range(len(along.stations))] if along else [],
    }


def damages_json(rows: Iterable[DamageVerdict]) -> list[results.DamageVerdictJson]:
    """The table of every damage in every loading condition, in its order."""
    return [
        {
            "damage": row.damage,
            "condition": row.condition,
            "flooded_compartments": list(row.verdict.flooded_names),
            **_outcome(row.verdict),
            **warnings_json(row.verdict.warnings),
        }
        for row in rows
    ]


def _outcome(judged: Verdict) -> results.JudgementJson:
    return {
        "status": judged.status,
        "safety_factor": finite_or_none(judged.safety_factor),
        "x_m": judged.x_m,
        "section": judged.stretch.section if judged.stretch else None,
        "mode": judged.mode,
        "headline": str(verdict_headline(judged)),
        "reason": verdict_reason(judged),
        "reservations": reservations(judged.warnings),
    }


def _case(case: LoadCase) -> results.LoadCaseJson:
    return {
        "leg": case.leg_label,
        "case": f"{COMPONENT_LABELS[case.leader]} leads",
        "wave_amplitude_m": case.wave_amplitude_m,
        "wave_frequency_rad_s": finite_or_none(case.wave_frequency_rad_s),
        **four_loads_json(case.loads),
        "safety_factor": finite_or_none(case.safety_factor),
    }


def _station(along: StationChecks, index: int) -> results.StationJson:
    stretch = along.stations.stretch_of(index)

    def sizes(columns: dict[str, Floats]) -> results.SizesJson:
        return cast(
            results.SizesJson, {key: finite_or_none(float(each[index])) for key, each in columns.items()}
        )

    return {
        "x_m": float(along.stations.x_m[index]),
        "section": stretch.section,
        "assumed": stretch.is_assumed,
        "weakening": float(along.stations.weakening[index]),
        "safety_factor": finite_or_none(float(along.safety_factors[index])),
        "mode": along.mode(index),
        **four_loads_json(along.worst_loads[index]),
        "largest": sizes(along.loads.largest._asdict()),
        "capacity": sizes(along.strength.capacities._asdict()),
        "intact_capacity": sizes(along.strength.intact_capacities._asdict()),
    }
