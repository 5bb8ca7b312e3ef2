"""Cautions on a pass that would be a failure with the strength that the shell model supports."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from hullgui.assessment.section.girder import Girder
from hullgui.assessment.section.overestimates import supported_shares
from hullgui.assessment.ship.chain import StationChecks, safety_factor_of
from hullgui.assessment.ship.girders import section_girder
from hullgui.model.method import Method
from hullgui.model.project import Project
from hullgui.runtime.arrays import Floats, Ints
from hullgui.runtime.warnings import ResultWarning, caution, info


def verdict_doubt(
    project: Project, along: StationChecks, method: Method, required: float
) -> ResultWarning | None:
    """For a ship that is strong enough by the curves in use. Only her bending strength is in doubt."""
    factors = along.safety_factors
    if not factors.min() > required:
        return None
    shares, is_from_run = np.ones((len(factors), 2)), np.zeros((len(factors), 2), dtype=bool)
    for beam, rows in _girders(project, along, method):
        found = supported_shares(beam, project.shell_results, required / factors[rows].min())
        is_from_run[rows] = np.where(found.shares <= shares[rows], found.is_from_run, is_from_run[rows])
        shares[rows] = np.minimum(shares[rows], found.shares)
    if (factors * shares.min(axis=1)).min() > required:
        return None
    loads = along.loads.combinations.reshape(len(factors), -1, 4).copy()
    senses = (loads[..., 0] < 0).astype(np.int64)
    loads[..., :2] /= np.take_along_axis(shares, senses, axis=1)[..., None]
    usage = along.strength.usage(loads)
    station, case = np.unravel_index(usage.argmax(), usage.shape)
    factor, sense = float(safety_factor_of(usage[station, case])), senses[station, case]
    if not factor <= required:
        return None
    family, share, x_m = method.curves, float(shares[station, sense]), float(along.stations.x_m[station])
    if is_from_run[station, sense]:
        return caution("shell-reverses-verdict", family=family, share=share, factor=factor, x_m=x_m)
    return caution("curves-may-reverse-verdict", family=family, share=share, factor=factor, x_m=x_m)


def usage_doubt(project: Project, beam: Girder, usages: Floats, material: float) -> ResultWarning | None:
    """For a rule check that passes with these usages in hogging and sagging.

    `material` is the rule's factor on the strength, which allows for that much error of the curves.
    """
    if not usages.max() <= 1:
        return None
    shares, is_from_run = supported_shares(beam, project.shell_results, float(usages.max()) / material)
    sense = int((usages / shares).argmax())
    family, share, usage = beam.family, float(shares[sense]), float(usages[sense] / shares[sense])
    if usage <= 1:
        return None
    if usage <= material:
        return info("factor-covers-curves", family=family, share=share, usage=usage, material=material)
    if is_from_run[sense]:
        return caution("shell-reverses-check", family=family, share=share, usage=usage)
    return caution("curves-may-reverse-check", family=family, share=share, usage=usage)


def _girders(project: Project, along: StationChecks, method: Method) -> Iterator[tuple[Girder, Ints]]:
    """Each girder, with the stations whose strength it has a part in."""
    for section in along.strength.sections:
        rows, damaged = section.stations, section.damaged_girder
        weakening = along.stations.weakening[rows] if damaged else np.zeros(len(rows))
        if (weakening < 1).any():
            yield section_girder(project, section.name, None, method), rows[weakening < 1]
        if damaged and not damaged.failure and weakening.any():
            yield damaged, rows[weakening > 0]
