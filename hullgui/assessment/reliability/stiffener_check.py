"""The deterministic check of a stiffener, to set beside its safety level."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from hullgui.model.studies import LifeCondition, StiffenerStudy
from hullgui.probability.marginals import Marginal
from hullgui.rules.csr.stiffener_modulus import permissible_stress, required_modulus

YIELD_BIAS = 348 / 315
"""The mean yield stress over the specified one; Choung's, for HT32."""
_DESIGN_WAVES = 1e8
"""A design load is exceeded once in this many waves."""
_PERMISSIBLE_SD = 1.5
"""Choung's still-water moment has a mean of 70 % of the permissible one, and a deviation of 20 % of it."""
_HEAD_SEA_DEG = 180.0


class StiffenerLoadCase(NamedTuple):
    """One set of design loads, and the modulus that it needs."""

    condition: str
    name: str
    pressure_kPa: float
    moment_MNm: float
    girder_MPa: float
    permissible_MPa: float
    """For local bending."""
    required_cm3: float
    """Infinite if the hull girder's stress alone uses up what is permitted."""


class ModulusCheck(NamedTuple):
    """The load cases of the deterministic check."""

    yield_MPa: float
    cases: tuple[StiffenerLoadCase, ...]

    @property
    def governing(self) -> StiffenerLoadCase:
        return max(self.cases, key=lambda case: case.required_cm3)

    def passes(self, modulus_cm3: float) -> bool:
        return modulus_cm3 >= self.governing.required_cm3


def check_modulus(study: StiffenerStudy, variables: Mapping[str, Marginal]) -> ModulusCheck:
    """The modulus that the study's own loads need, with nominal sizes and the specified yield stress."""
    settings, mean = study.deterministic, {name: abs(each.mean) for name, each in variables.items()}
    steel = variables["yield"]
    yield_MPa = settings.yield_MPa or (steel.mean / YIELD_BIAS if steel.is_random else steel.mean)
    cases = []
    for condition in study.conditions:
        still_MNm = settings.still_water_MNm or _permissible_moment(variables["M_still"], condition)
        for name, wave_kPa, wave_MNm in _wave_loads(condition, settings.beam_sea_moment_ratio):
            ratios = (settings.wave_total_ratio, settings.wave_local_ratio)
            if name == "still water":
                ratios = (settings.still_total_ratio, settings.still_local_ratio)
            pressure, moment = condition.static_pressure_kPa + wave_kPa, still_MNm + wave_MNm
            girder = moment * mean["lever"] / mean["I"]
            allowed = permissible_stress(yield_MPa, girder, *ratios)
            needed = required_modulus(pressure, mean["spacing"], mean["span"], mean["f_bend"], allowed)
            cases.append(StiffenerLoadCase(condition.name, name, pressure, moment, girder, allowed, needed))
    return ModulusCheck(yield_MPa, tuple(cases))


def _permissible_moment(still_water: Marginal, condition: LifeCondition) -> float:
    mean = abs(still_water.mean)
    if condition.still_water_MNm is None:
        return mean + _PERMISSIBLE_SD * still_water.sd
    scale = condition.still_water_MNm / mean if mean else 1.0
    return condition.still_water_MNm + _PERMISSIBLE_SD * still_water.sd * scale


def _wave_loads(condition: LifeCondition, beam_moment_ratio: float) -> Iterator[tuple[str, float, float]]:
    """Each case's wave pressure (kPa) and wave moment (MN·m). The largest of each come in different waves."""
    level, headings = math.log(_DESIGN_WAVES), condition.headings
    pressures = [each.pressure_scale_kPa * level ** (1 / each.pressure_shape) for each in headings]
    moment = max(h.moment_factor * h.moment_scale_MNm * level ** (1 / h.moment_shape) for h in headings)
    off_head = [abs(each.heading_deg % 360 - _HEAD_SEA_DEG) for each in headings]
    ahead = max(pressure for pressure, off in zip(pressures, off_head, strict=True) if off == min(off_head))
    yield "still water", 0.0, 0.0
    yield "largest wave moment", ahead, moment
    yield "largest wave pressure", max(pressures), beam_moment_ratio * moment
