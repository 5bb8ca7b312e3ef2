"""One way to break as a limit state with named variables: equation 18 of Akpan and others, with shear."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from functools import partial

import numpy as np
from scipy import special

from hullgui.assessment.reliability.variables import joint_of
from hullgui.assessment.reliability.voyage.system import usage_of
from hullgui.assessment.reliability.voyage.variables import AXES, LeadingLoad, axes_of, load_cases, name_of
from hullgui.assessment.reliability.voyage.ways import Ways
from hullgui.loads.waves.voyage import Voyage
from hullgui.model.seaway import COMPONENTS
from hullgui.model.studies import VoyageStudy
from hullgui.probability.fitting import correlations_of
from hullgui.probability.marginals import NODES, Marginal, of_family, tabulated
from hullgui.probability.problem import ReliabilityProblem, Values
from hullgui.runtime.arrays import Floats

_WAVE_SAMPLES = 4_000


def way_problem(
    study: VoyageStudy,
    way: Ways,
    voyage: Voyage,
    given: Mapping[str, Marginal],
    strengths: Mapping[str, Floats],
    plating_exponent: float,
    vertical_factors: tuple[float, float] = (1.0, 1.0),
) -> ReliabilityProblem:
    """The problem of the one row of `way`, in the waves of `voyage` there.

    `given` are the model factors and the user's own variables. A load without a capacity is left out.
    `vertical_factors` multiply the waves' vertical moment in hogging and in sagging.
    """
    axes, case = axes_of(study), load_cases(study)[int(way.case[0])]
    hogging, sagging = vertical_factors
    factor = sagging if case.bending == "sagging" else hogging
    waves, marginals = _waves(voyage, case, axes, study.solver.seed, factor)
    columns = (way.still_water[0].tolist(), way.capacities[0].tolist(), way.spreads[0].tolist())
    for axis, still, median, spread in zip(axes, *columns, strict=True):
        marginals[name_of(axis, "sw")] = of_family("constant", still, 0)
        if math.isfinite(median):
            marginals[name_of(axis, "u")] = _lognormal(median, spread)
    marginals |= given
    known = {name: samples for name, samples in strengths.items() if name in marginals}
    joint = joint_of(
        marginals, study, [*correlations_of(known, marginals), *correlations_of(waves, marginals)]
    )
    margin = partial(_margin, axes, way.exponents[0].tolist(), plating_exponent)
    return ReliabilityProblem(joint, margin)


def _lognormal(median: float, spread: float) -> Marginal:
    if spread < 1e-9:
        return of_family("constant", median, 0)
    mean = median * math.exp(spread**2 / 2)
    return of_family("lognormal", mean, mean * math.sqrt(math.expm1(spread**2)))


def _waves(
    voyage: Voyage, case: LeadingLoad, axes: str, seed: int, vertical_factor: float
) -> tuple[dict[str, Floats], dict[str, Marginal]]:
    """Samples of the wave loads, and their distributions: exact for the leader, normal for the others."""
    component, turn = COMPONENTS[case.leader], np.array([case.sense, 1.0, 1.0, 1.0])
    drawn = voyage.sample(component, _WAVE_SAMPLES, np.random.default_rng(seed))
    drawn *= case.sign * turn[case.leader] * turn
    drawn[:, 0] *= vertical_factor
    samples = {name_of(axis, "w"): drawn[:, AXES.index(axis)] for axis in axes}
    marginals = {name: _normal_like(values, np.abs(drawn).max()) for name, values in samples.items()}
    levels = voyage.distribution(component).level_exceeded(-special.log_ndtr(NODES[::8]))
    if levels.any():
        extreme = tabulated("voyage extreme", NODES[::8], levels)
        marginals[name_of(AXES[case.leader], "w")] = extreme.scaled(
            case.sign * (1.0 if case.leader else vertical_factor)
        )
    return samples, marginals


def _normal_like(samples: Floats, largest_load: float) -> Marginal:
    sd = float(samples.std())
    return of_family("normal" if sd > 1e-6 * largest_load else "constant", float(samples.mean()), sd)


def _margin(axes: str, exponents: Sequence[float], plating_exponent: float, v: Values) -> Floats:
    """Zero where the interaction equation is, and nearly linear in the variables."""
    ratios = []
    for axis in axes:
        still, wave = v[name_of(axis, "sw")], v[name_of(axis, "w")]
        load = v[f"k_{axis}sw"] * still + v[f"k_{axis}w"] * v["k_sea"] * wave
        ratios.append(load / (v[f"k_{axis}u"] * v.get(name_of(axis, "u"), np.inf)))
    return np.asarray(-np.log(np.maximum(usage_of(ratios, exponents, plating_exponent), 1e-12)))
