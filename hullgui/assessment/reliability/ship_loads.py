"""Loads for a study to start from, out of the ship's particulars."""

from __future__ import annotations

import math

import numpy as np

from hullgui.assessment.ship.analysis import INTACT, analyse_ship
from hullgui.assessment.ship.inputs import loads_of, rule_loads
from hullgui.loads.particulars import GRAVITY
from hullgui.loads.rule_loads import wave_coefficient
from hullgui.loads.waves.long_term import HEADINGS_DEG
from hullgui.model.project import Project
from hullgui.model.studies import Bending, HeadingLoads, LifeCondition
from hullgui.model.variables import Variable, scattered

WAVES_PER_YEAR = 4e6
_RULE_WAVES = 1e8
"""The rule's wave loads are exceeded once in this many waves."""
# The loading conditions of Choung's tanker: shares of her life, and draughts over the full one.
_SHARES = {"full load": 0.45, "ballast": 0.40}
_DRAUGHTS = {"full load": 1.0, "ballast": 0.46}


def rule_moments(project: Project, bending: Bending) -> tuple[float, float]:
    """The sizes of the still-water and the wave moment, MN·m."""
    rule = rule_loads(project)
    if bending == "hogging":
        return rule.still_water_hogging_MNm, rule.wave_hogging_MNm
    return rule.still_water_sagging_MNm, rule.wave_sagging_MNm


def permitted_moment(project: Project, bending: Bending) -> float:
    """The still-water moment to design for, MN·m: the rule's minimum, or the loading's if that is larger."""
    loads, least = loads_of(project), rule_moments(project, bending)[0]
    if loads.still_water is None and not loads.carried_weights:
        return least
    own = analyse_ship(project).still_water(INTACT).cases[:, 0]
    return float(np.max(own if bending == "hogging" else -own, initial=least))


def still_water_variable(project: Project, bending: Bending | None) -> Variable:
    """The still-water moment as a random variable; without `bending`, in the sense in which it is larger."""
    senses: tuple[Bending, ...] = (bending,) if bending else ("hogging", "sagging")
    permitted = max(permitted_moment(project, sense) for sense in senses)
    is_own = permitted > max(rule_moments(project, sense)[0] for sense in senses)
    basis = "the loading's moment" if is_own else "the rule moment"
    return scattered("normal", 0.7 * permitted, 2 / 7, f"70 % of {basis}, sd 20 %; as Choung")


def wave_variable(project: Project, bending: Bending, years: float) -> Variable:
    """The largest wave moment in that time, if single waves' are exponential and pass through the rule's."""
    scale = rule_moments(project, bending)[1] / math.log(_RULE_WAVES)
    mean = scale * (math.log(years * WAVES_PER_YEAR) + np.euler_gamma)
    cov = scale * math.pi / math.sqrt(6) / mean if mean else 0.0
    return scattered("gumbel", mean, cov, "The rule wave moment, taken as met once in 25 years")


def sea_pressures(project: Project, z_m: float) -> dict[str, float]:
    """Of still water at height z in each estimated loading condition, kPa."""
    head, draught = loads_of(project).water_density_t_m3 * GRAVITY, project.particular("draught_m")
    return {name: round(head * max(share * draught - z_m, 0.0), 1) for name, share in _DRAUGHTS.items()}


def has_estimated_pressures(project: Project, conditions: tuple[LifeCondition, ...]) -> bool:
    """Whether any heading still has the wave pressure that was estimated from the ship's length."""
    if project.ship is None or project.ship.length_m is None:
        return False
    estimate = (1, _pressure_scale(project))
    return any((h.pressure_shape, h.pressure_scale_kPa) == estimate for c in conditions for h in c.headings)


def _pressure_scale(project: Project) -> float:
    """A rough stand-in for a seakeeping analysis: once in a life, a head of half the wave coefficient."""
    head = (
        loads_of(project).water_density_t_m3 * GRAVITY * wave_coefficient(project.particular("length_m")) / 2
    )
    return round(head / math.log(_RULE_WAVES), 3)


def estimated_conditions(project: Project, z_m: float) -> tuple[LifeCondition, ...]:
    """Full load and ballast, with the sea's pressure at height z and the long-term wave moments."""
    scale = _pressure_scale(project)
    headings = [
        HeadingLoads(
            heading_deg=h, pressure_shape=1, pressure_scale_kPa=scale, moment_shape=1, moment_scale_MNm=0
        )
        for h in HEADINGS_DEG.tolist()
    ]
    conditions = [
        LifeCondition(
            name=name, share_of_life=_SHARES[name], static_pressure_kPa=static, headings=tuple(headings)
        )
        for name, static in sea_pressures(project, z_m).items()
    ]
    return with_long_term_moments(project, tuple(conditions))


def with_long_term_moments(
    project: Project, conditions: tuple[LifeCondition, ...]
) -> tuple[LifeCondition, ...]:
    """Each heading takes the moment of the nearest in the long-term analysis, where 180° is a head sea."""
    fits = analyse_ship(project).long_term()["vertical"].headings

    def updated(heading: HeadingLoads) -> HeadingLoads:
        fit = fits[int(np.argmin(np.abs((HEADINGS_DEG - heading.heading_deg + 180) % 360 - 180)))]
        shape = round(fit.shape, 4) if fit.scale else 1.0
        return heading.replace(
            moment_shape=shape, moment_scale_MNm=float(f"{fit.scale:.5g}"), moment_factor=1.0
        )

    return tuple(
        condition.replace(headings=tuple(map(updated, condition.headings))) for condition in conditions
    )
