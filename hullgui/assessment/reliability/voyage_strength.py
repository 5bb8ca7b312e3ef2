"""The strengths of a damaged ship, and of the same ship intact, sampled together."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from hullgui.assessment.reliability.results import NoAnswer
from hullgui.assessment.reliability.scatter import Realisation, ScatteredSection
from hullgui.assessment.section.analysis import girder_of
from hullgui.assessment.section.combined_loads import ultimate_torque
from hullgui.assessment.section.girder import Girder, apply_damage
from hullgui.damage.accidents import imo_accidents, uniform_numbers
from hullgui.damage.section_form import section_form
from hullgui.model.damage import Damage
from hullgui.model.project import Project
from hullgui.model.studies import VoyageStudy
from hullgui.probability.fitting import empirical, latin_hypercube
from hullgui.probability.joint import Joint
from hullgui.probability.marginals import Marginal, from_quantile, of_family
from hullgui.runtime.arrays import Floats
from hullgui.runtime.progress import Progress
from hullgui.runtime.warnings import danger

DIRECTIONS_DEG = {"hogging": 0.0, "sagging": 180.0, "port": 90.0, "starboard": 270.0}
_ACCIDENTS_PER_SECTION = {"vertical": 10, "combined": 1}
"""An accident costs far less than a scattered section, unless its ultimate torque is needed."""


@dataclass(frozen=True, eq=False)
class SampledStrengths:
    """The ultimate moments of many scattered sections of one ship."""

    girder: Girder
    """As drawn. With random damage, the intact girder stands for the shape of the interaction curve."""
    samples: dict[str, Floats]
    """MN·m, by the keys of DIRECTIONS_DEG and "torque". 0 where no girder is left."""
    is_random: bool = False

    def marginal(self, key: str) -> Marginal:
        """Lognormal, unless random damage gives it a tail that no common family has."""
        samples = self.samples[key]
        if not samples.any() or not (self.is_random or samples.all()):
            if key == "torque":
                raise NoAnswer(danger("no-torque-to-sample"))
            raise NoAnswer(danger("no-strength-to-study", direction=key))
        if self.is_random:
            curve, floor = empirical(samples), 1e-3 * samples.max()
            return from_quantile("sampled", lambda z: np.maximum(curve.at(z), floor))
        mean, sd = float(samples.mean()), float(samples.std(ddof=1))
        return of_family("lognormal" if sd > 1e-9 * mean else "constant", mean, sd)


def sample_strengths(
    project: Project, study: VoyageStudy, given: Mapping[str, Marginal], progress: Progress
) -> tuple[SampledStrengths, SampledStrengths]:
    """Sample the strengths of the damaged ship and then of the intact one, from the same steel."""
    structure, combined = project.structure, study.moments == "combined"
    intact = girder_of(structure, None, study.curves)
    painted = girder_of(
        structure, None if study.damage is None else project.damage(study.damage), study.curves
    )
    if painted.failure:
        raise NoAnswer(*painted.warnings)
    section = ScatteredSection(project, study, given)
    joint, keys = Joint(section.marginals), list(DIRECTIONS_DEG)[: 4 if combined else 2]
    points = np.column_stack(
        list(joint.values(latin_hypercube(study.samples, joint.size, study.solver.seed)).values())
    )
    accidents = _accidents(project, study)

    def strengths(built: Realisation, girder: Girder, torque: float | None) -> list[float]:
        if girder.failure:
            return [0.0] * (len(keys) + 1)
        moments = built.ultimate_MNm(girder.elements, [DIRECTIONS_DEG[key] for key in keys])
        return [*np.nan_to_num(moments), (torque or 0.0) * _squash_ratio(built, girder)]

    intact_torque = ultimate_torque(intact, project.capacity, None) if combined else None
    damaged_torque = ultimate_torque(painted, project.capacity, study.damage) if combined else None
    whole, left = [], []
    for number, point in enumerate(points):
        progress.report(number / len(points))
        built = section.realise(point)
        whole.append(strengths(built, intact, intact_torque))
        if not accidents:
            left.append(strengths(built, painted, damaged_torque))
        for accident in accidents[number :: len(points)]:
            struck = apply_damage(intact, accident)
            left.append(strengths(built, struck, ultimate_torque(struck, None, None) if combined else None))
    left_by_key, whole_by_key = (
        dict(zip([*keys, "torque"], np.array(r).T, strict=True)) for r in (left, whole)
    )
    return SampledStrengths(painted, left_by_key, bool(accidents)), SampledStrengths(intact, whole_by_key)


def _accidents(project: Project, study: VoyageStudy) -> list[Damage]:
    if study.random_damage is None:
        return []
    count = study.samples * _ACCIDENTS_PER_SECTION[study.moments]
    drawn = imo_accidents(
        section_form(project), study.random_damage, uniform_numbers(count, study.solver.seed + 1)
    )
    return [Damage(name="", shapes=(drawn.shape(index),)) for index in range(count)]


def _squash_ratio(built: Realisation, girder: Girder) -> float:
    """The ultimate torque is taken to scatter as the force that yields the whole section does."""
    ours, drawn = built.fibres(girder.elements), girder.elements.fibres
    return float(ours.area @ ours.yield_stress / (drawn.area @ drawn.yield_stress))
