"""How uncertain is the strength? Independent perturbations of the collapse solver, checked by sampling."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from hullgui.assessment.reliability.results import NoAnswer, ReliabilityResult
from hullgui.assessment.reliability.scatter import ScatteredSection, section_variables
from hullgui.assessment.reliability.section_alone import section_at_hole
from hullgui.assessment.reliability.variables import VariableSpec, marginals_of
from hullgui.assessment.section.analysis import girder_of
from hullgui.assessment.ship.allowance import without_place
from hullgui.model.project import Project
from hullgui.model.studies import Bending, StrengthStudy
from hullgui.probability.fitting import latin_hypercube
from hullgui.probability.joint import Joint
from hullgui.probability.marginals import Marginal
from hullgui.probability.pearson import pearson
from hullgui.probability.perturbations import Moments, Perturbed, perturb
from hullgui.runtime.arrays import Floats
from hullgui.runtime.errors import InputError
from hullgui.runtime.progress import Progress
from hullgui.runtime.stages import Stage
from hullgui.runtime.warnings import ResultWarning, caution, danger, merge_warnings
from hullgui.strength.collapse.results import HOGGING_DEG, SAGGING_DEG
from hullgui.strength.elements.arrays import Elements

DIRECTION_DEG: dict[Bending, float] = {"hogging": HOGGING_DEG, "sagging": SAGGING_DEG}
_BLOCK = 2_000
"""Samples drawn at a time, so that thousands of variables fit in memory."""


class MomentScatter(NamedTuple):
    """The scatter of the ultimate moment in one sense of bending, MN·m."""

    bending: Bending
    nominal: float
    """Of the section as drawn, with its specified yield stresses."""
    moments: Moments
    curve: Marginal
    shares: dict[str, float]
    """Of the variance, the largest first."""
    samples: Floats

    @property
    def fractile(self) -> float:
        """The moment that 5 % of ships fall short of."""
        return float(self.curve.at(np.array([-1.644854]))[0])


@dataclass(frozen=True, eq=False, kw_only=True)
class ScatterResult(ReliabilityResult):
    """The scatter of the ultimate moment, in hogging and then in sagging."""

    scatters: list[MomentScatter]
    original_of: Mapping[str, str]
    """For each independent variable, the study's variable of which it is a copy."""
    specs: list[VariableSpec]


def limit_state(study: StrengthStudy) -> str:
    """The response that is studied, as a formula."""
    imperfections = ", residual, deflection, bow" if study.curves == "imperfect" else ""
    return f"Mu = collapse(yield, E, t_plate, t_bar{imperfections})"


def variable_specs(project: Project, study: StrengthStudy) -> list[VariableSpec]:
    """The variables of the section's steel, with their defaults."""
    return section_variables(section_at_hole(project, study.damage), study)


def run(project: Project, study: StrengthStudy, progress: Progress) -> ScatterResult:
    """Find the distribution of the ultimate moment."""
    if study.correlations:
        raise InputError("perturbations need independent variables; use the grouping instead", "correlations")
    at_hole = section_at_hole(project, study.damage)
    specs = section_variables(at_hole, study)
    section = ScatteredSection(at_hole, study, marginals_of(specs, study))
    damage = None if study.damage is None else project.damage(study.damage)
    drawn = girder_of(at_hole.structure, damage and without_place(damage), study.curves)
    if drawn.failure:
        raise NoAnswer(*drawn.warnings)
    directions = list(DIRECTION_DEG.values())
    split = 0.1 if study.samples else 1.0
    results = perturbed(section, drawn.elements, directions, Stage(progress, 0, split))
    samples = _sample_sections(
        section, drawn.elements, study.samples, study.solver.seed, Stage(progress, split, 1)
    )
    nominal = drawn.ultimate_moments(directions).ultimate_MNm
    scatters = [
        MomentScatter(bending, nominal[i], r.moments, pearson(r.moments), _shares(section, r), samples[:, i])
        for i, (bending, r) in enumerate(zip(DIRECTION_DEG, results, strict=True))
    ]
    warnings = merge_warnings(drawn.warnings, map(_disagreement, scatters))
    return ScatterResult(
        study=study, warnings=warnings, scatters=scatters, original_of=section.original_of, specs=specs
    )


def _disagreement(scatter: MomentScatter) -> ResultWarning | None:
    count, ours = len(scatter.samples), scatter.moments
    if count < 30 or not ours.sd:
        return None
    theirs = Moments.of_samples(scatter.samples)
    mean_agrees = abs(ours.mean - theirs.mean) < 0.005 * ours.mean + 3 * ours.sd / count**0.5
    sd_agrees = abs(theirs.sd / ours.sd - 1) < 0.05 + 3 / (2 * count) ** 0.5
    return None if mean_agrees and sd_agrees else caution("variables-interact", bending=scatter.bending)


def perturbed(
    section: ScatteredSection, elements: Elements, directions_deg: Sequence[float], progress: Progress
) -> list[Perturbed]:
    """Find the statistical moments of the ultimate moment, MN·m, in each direction of bending."""
    is_random = np.array([marginal.is_random for marginal in section.marginals.values()])
    random = [marginal for marginal in section.marginals.values() if marginal.is_random]

    def response(points: Floats) -> Floats:
        values = np.tile(section.means, (len(points), 1))
        values[:, is_random] = points
        for name, lowest in zip(section.marginals, values.min(axis=0), strict=True):
            if lowest <= 0:
                cause = "scatters so widely that its lower point is below 0; give it a lognormal distribution"
                raise InputError(cause, f"variables.{section.original_of[name]}")
        return _collapse_each(section, elements, values, directions_deg, progress)

    return perturb(response, random)


def _sample_sections(
    section: ScatteredSection, elements: Elements, count: int, seed: int, progress: Progress
) -> Floats:
    """Hogging and sagging ultimate moments of `count` sections, one a row."""
    joint, blocks = Joint(section.marginals), [np.empty((0, 2))]
    for start in range(0, count, _BLOCK):
        size = min(_BLOCK, count - start)
        values = np.column_stack(
            list(joint.values(latin_hypercube(size, joint.size, (seed, start))).values())
        )
        part = Stage(progress, start / count, (start + size) / count)
        blocks.append(_collapse_each(section, elements, values, list(DIRECTION_DEG.values()), part))
    return np.concatenate(blocks)


def _collapse_each(
    section: ScatteredSection,
    elements: Elements,
    values: Floats,
    directions: Sequence[float],
    progress: Progress,
) -> Floats:
    moments = np.empty((len(values), len(directions)))
    for row, point in enumerate(values):
        progress.report(row / len(values))
        moments[row] = section.realise(point).ultimate_MNm(elements, directions)
        if np.isnan(moments[row]).any():
            raise NoAnswer(danger("scattered-section-unsolved"), *section.warnings)
    return moments


def _shares(section: ScatteredSection, result: Perturbed) -> dict[str, float]:
    names = Joint(section.marginals).names
    return dict(sorted(zip(names, result.shares.tolist(), strict=True), key=lambda entry: -entry[1]))
