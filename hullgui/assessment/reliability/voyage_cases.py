"""The load cases of a voyage, each as a limit state: equations 17 and 18 of Akpan and others (2012)."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import partial
from typing import NamedTuple

import numpy as np
from scipy import special

from hullgui.assessment.reliability.results import NoAnswer
from hullgui.assessment.reliability.variables import joint_of
from hullgui.assessment.reliability.voyage_strength import SampledStrengths
from hullgui.assessment.section.combined_loads import check_combined
from hullgui.loads.hydrostatics.still_water import StillWater
from hullgui.loads.waves.voyage import Voyage
from hullgui.model.capacity import Capacity, SectionLoads
from hullgui.model.seaway import COMPONENTS
from hullgui.model.studies import Bending, VoyageStudy
from hullgui.probability.fitting import correlations_of
from hullgui.probability.marginals import NODES, Marginal, of_family, tabulated
from hullgui.probability.problem import ReliabilityProblem, Values
from hullgui.runtime.arrays import Floats
from hullgui.runtime.warnings import danger
from hullgui.strength.formulas.interaction import power_sum_usage

AXES = {"v": "vertical moment", "h": "horizontal moment", "t": "torque"}
"""The letter of each in the variables' names, in the order of the loads' components."""
_WAVE_SAMPLES = 4_000


class LeadingLoad(NamedTuple):
    """One wave load is at its largest of the voyage, and the others are as they are at that instant."""

    bending: Bending
    leader: int = 0
    sign: float = 1.0


def axes_of(study: VoyageStudy) -> str:
    """The letters of the moments that the study counts."""
    return "vht" if study.moments == "combined" else "v"


def lasting(voyage: Voyage, factor: float) -> Voyage:
    """The voyage with every leg longer by this factor."""
    legs = (replace(r, leg=r.leg.model_copy(update={"hours": factor * r.leg.hours})) for r in voyage.legs)
    return replace(voyage, legs=tuple(legs))


@dataclass(frozen=True, eq=False)
class ShipAtSea:
    """The damaged ship or the intact one."""

    study: VoyageStudy
    given: Mapping[str, Marginal]
    """The model uncertainties, and whatever the user gave in place of a computed variable."""
    strengths: SampledStrengths
    still_water: StillWater
    capacity: Capacity | None

    def cases(self) -> Iterator[LeadingLoad]:
        senses: tuple[Bending, ...] = ("sagging", "hogging")
        for bending in senses:
            if self.study.bending in ("worse", bending):
                yield LeadingLoad(bending)
                for leader in range(1, len(axes_of(self.study))):
                    yield from (LeadingLoad(bending, leader, sign) for sign in (1.0, -1.0))

    def problem(self, case: LeadingLoad, voyage: Voyage, height_factor: float = 1.0) -> ReliabilityProblem:
        """Vertical moments count positive in the case's sense of bending."""
        axes, sense = axes_of(self.study), 1.0 if case.bending == "hogging" else -1.0
        turn = np.array([sense, 1.0, 1.0, 1.0])
        still = self.still_water.cases[0 if case.bending == "hogging" else -1] * turn
        waves, marginals = _waves(voyage, case, turn, axes, self.study.solver.seed)
        marginals = {name: marginal.scaled(height_factor) for name, marginal in marginals.items()}
        marginals |= {f"M{a}sw": of_family("constant", still[i], 0) for i, a in enumerate(axes)}
        marginals |= self.given
        to_port = axes == "v" or marginals["Mhsw"].mean + marginals["Mhw"].mean >= 0
        keys = dict(zip(axes, (case.bending, "port" if to_port else "starboard", "torque"), strict=False))
        marginals |= {
            f"M{a}u": self.strengths.marginal(k) for a, k in keys.items() if f"M{a}u" not in marginals
        }
        strengths = {f"M{a}u": self.strengths.samples[key] for a, key in keys.items()}
        estimated = [*correlations_of(strengths, marginals), *correlations_of(waves, marginals)]
        joint = joint_of(marginals, self.study, estimated)
        leader = axes[case.leader]
        leading = {f"M{leader}w": case.sign, f"M{leader}u": -1.0, "Mvu": -1.0}
        if axes == "v":
            return ReliabilityProblem(joint, _vertical_margin, leading=leading)
        exponents = self.exponents(sense, 1.0 if to_port else -1.0)
        return ReliabilityProblem(joint, partial(_combined_margin, exponents), leading=leading)

    def exponents(self, vertical: float, horizontal: float) -> tuple[float, float, float]:
        """n, m and r, for moments of these signs."""
        loads = SectionLoads(vertical_MNm=vertical, horizontal_MNm=horizontal)
        fitted = check_combined(self.strengths.girder, loads, self.capacity).exponents
        if fitted.vertical is None or fitted.horizontal is None:
            raise NoAnswer(danger("no-interaction-fit"))
        return fitted.vertical, fitted.horizontal, fitted.torsion


def _waves(
    voyage: Voyage, case: LeadingLoad, turn: Floats, axes: str, seed: int
) -> tuple[dict[str, Floats], dict[str, Marginal]]:
    """Samples of the wave loads, and their distributions: exact for the leader, normal for the others."""
    component = COMPONENTS[case.leader]
    drawn = voyage.sample(component, _WAVE_SAMPLES, np.random.default_rng(seed))
    drawn *= case.sign * turn[case.leader] * turn
    samples = {f"M{axis}w": drawn[:, index] for index, axis in enumerate(axes)}
    marginals = {name: _normal_like(values, np.abs(drawn).max()) for name, values in samples.items()}
    levels = voyage.distribution(component).level_exceeded(-special.log_ndtr(NODES[::8]))
    if levels.any():
        marginals[f"M{axes[case.leader]}w"] = tabulated("voyage extreme", NODES[::8], levels).scaled(
            case.sign
        )
    return samples, marginals


def _normal_like(samples: Floats, largest_load: float) -> Marginal:
    sd = float(samples.std())
    return of_family("normal" if sd > 1e-6 * largest_load else "constant", float(samples.mean()), sd)


def _load(v: Values, axis: str) -> Floats:
    return v[f"k_{axis}sw"] * v[f"M{axis}sw"] + v[f"k_{axis}w"] * v["k_sea"] * v[f"M{axis}w"]


def _vertical_margin(v: Values) -> Floats:
    return v["k_vu"] * v["Mvu"] - _load(v, "v")


def _combined_margin(exponents: tuple[float, float, float], v: Values) -> Floats:
    """Zero where equation 18 is, but linear in the loads. Bending the other way is another case."""
    vertical, horizontal, torque = (_load(v, axis) / (v[f"k_{axis}u"] * v[f"M{axis}u"]) for axis in AXES)
    return 1 - power_sum_usage([np.maximum(vertical, 0), horizontal, torque], exponents)
