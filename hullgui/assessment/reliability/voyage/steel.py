"""How the strengths of the ship's sections scatter about their values as drawn."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from hullgui.assessment.reliability.results import NoAnswer
from hullgui.assessment.reliability.scatter import Realisation, ScatteredSection
from hullgui.assessment.section.combined_loads import check_combined
from hullgui.assessment.section.girder import Girder
from hullgui.assessment.section.shear import shear_capacity
from hullgui.model.capacity import Capacity, SectionLoads
from hullgui.model.project import Project
from hullgui.model.studies import VoyageStudy
from hullgui.probability.fitting import latin_hypercube
from hullgui.probability.joint import Joint
from hullgui.probability.marginals import Marginal
from hullgui.runtime.arrays import Floats
from hullgui.runtime.progress import Progress
from hullgui.runtime.warnings import danger
from hullgui.strength.shear.mesh import shear_strength

DIRECTIONS_DEG = {"hogging": 0.0, "sagging": 180.0, "port": 90.0, "starboard": 270.0}
HOGGING, SAGGING, PORT, STARBOARD, TORQUE, SHEAR = range(6)
"""The columns of a table of capacities."""
_STRONGER_STEEL = 1.2


class SteelScatter(NamedTuple):
    """What a girder's steel and shape add to its capacities as drawn."""

    logarithms: Floats
    """[sampled section, capacity]: of the capacity over that as drawn."""
    exponents: Floats
    """[hogging or sagging, port or starboard, load]: those of the limit state."""


def sample_steel(
    section: Project,
    girders: Sequence[Girder],
    study: VoyageStudy,
    given: Mapping[str, Marginal],
    settings: Capacity,
    progress: Progress,
) -> list[SteelScatter]:
    """The scatter of some girders of a project's main section, intact or damaged, from the same steel."""
    scattered = ScatteredSection(section, study, given)
    joint = Joint(scattered.marginals)
    values = joint.values(latin_hypercube(study.samples, joint.size, study.solver.seed))
    directions = list(DIRECTIONS_DEG.values())[: 4 if study.moments == "combined" else 2]
    ratios = np.ones((len(girders), study.samples, SHEAR + 1))
    for number, point in enumerate(np.column_stack(list(values.values()))):
        progress.report(number / study.samples)
        built = scattered.realise(point)
        for own, girder in zip(ratios, girders, strict=True):
            own[number, : len(directions)] = built.ultimate_MNm(girder.elements, directions)
            own[number, TORQUE:] = _squash_ratio(built, girder)
    for own, girder in zip(ratios, girders, strict=True):
        own[:, : len(directions)] /= girder.ultimate_moments(directions).ultimate_MNm
        own[:, TORQUE:] **= _share_of_yield(girder)
        for column in np.flatnonzero(~(own > 0).all(axis=0)).tolist():
            raise NoAnswer(danger("no-strength-to-study", direction=list(DIRECTIONS_DEG)[min(column, 3)]))
    return [
        SteelScatter(np.log(own), _exponents(girder, study, settings))
        for own, girder in zip(ratios, girders, strict=True)
    ]


def _squash_ratio(built: Realisation, girder: Girder) -> float:
    """The force that yields the whole section, over that as drawn."""
    ours, drawn = built.fibres(girder.elements), girder.elements.fibres
    return float(ours.area @ ours.yield_stress / (drawn.area @ drawn.yield_stress))


def _share_of_yield(girder: Girder) -> float:
    """The power of the yield stress that the webs' shear strength follows: below 1 if they buckle."""
    if (plating := shear_capacity(girder)) is None:
        return 1.0
    walls, buckles = plating.mesh.walls, girder.family != "plastic"
    stronger = shear_strength(walls._replace(yield_stress=_STRONGER_STEEL * walls.yield_stress), buckles)
    areas = walls.thickness * np.abs(plating.mesh.spans[:, 1])
    return (
        math.log(areas @ stronger / (areas @ plating.strength_MPa), _STRONGER_STEEL) if areas.any() else 1.0
    )


def _exponents(girder: Girder, study: VoyageStudy, settings: Capacity) -> Floats:
    given = settings.exponents
    if study.moments == "vertical":
        return np.tile([given.vertical_with_shear, given.shear_with_vertical], (2, 2, 1))
    table = np.empty((2, 2, 4))
    for sense, side in np.ndindex(2, 2):
        loads = SectionLoads(vertical_MNm=1 - 2 * sense, horizontal_MNm=1 - 2 * side)
        fitted = check_combined(girder, loads, settings).exponents
        if fitted.vertical is None or fitted.horizontal is None:
            raise NoAnswer(danger("no-interaction-fit"))
        table[sense, side] = fitted.vertical, fitted.horizontal, given.torsion, given.shear_with_vertical
    return table
