"""The permissible still-water moments and shear forces along the ship, over all her sections."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace

import numpy as np

from hullgui.assessment.checks.design_loads import SENSES, SHEAR_SIGNS, DesignLoads
from hullgui.assessment.checks.results import PermissibleCurves, PermissibleLoads, Situation
from hullgui.assessment.checks.section import SectionFindings
from hullgui.runtime.arrays import Floats
from hullgui.runtime.warnings import ResultWarning, caution, info

_LOADS = (*SENSES, *SHEAR_SIGNS)


def permissible_curves(loads: DesignLoads, found: Mapping[str | None, SectionFindings]) -> PermissibleCurves:
    """Each stretch takes the least that the checks of its section allow. Buckling is not among them."""
    places = [np.flatnonzero(found[each.section].section.within(*each.x_m)) for each in loads.stretches]
    stretches, every = list(zip(loads.stretches, places, strict=True)), np.concatenate(places)

    def curve(situation: Situation, load: str) -> Floats:
        sizes = [_allowed(found[each.section], situation, load)[at] for each, at in stretches]
        return np.concatenate(sizes) * (1 if load in ("hogging", "positive") else -1)

    return PermissibleCurves(
        loads.x_m[every],
        np.concatenate([np.full(len(at), each.is_assumed) for each, at in stretches]),
        tuple(PermissibleLoads(each, *(curve(each, load) for load in _LOADS)) for each in loads.situations),
        tuple(
            replace(each, moment_MNm=each.moment_MNm[every], shear_MN=each.shear_MN[every])
            for each in loads.conditions
        ),
    )


def borrowed_warnings(
    loads: DesignLoads, found: Mapping[str | None, SectionFindings]
) -> Iterator[ResultWarning]:
    """Of the stretches that have no section of their own, where no check is made."""
    for each in found.values():
        section = each.section
        borrowed = section.holds(is_borrowed=True) & ~section.holds(is_borrowed=False) & section.is_ruled
        if not borrowed.any():
            continue
        yield info("stretches-unchecked")
        is_over = np.zeros(len(borrowed), dtype=bool)
        for limit in each.limits:
            is_over |= loads.still_water(limit.situation, limit.load).sizes > limit.sizes
        if len(over := loads.x_m[is_over & borrowed]) and each.checks.passed:
            yield caution("fails-where-borrowed", section=section.name, x_m=float(over[0]))


def _allowed(found: SectionFindings, situation: Situation, load: str) -> Floats:
    section = found.section
    sizes = [each.sizes for each in found.limits if (each.situation, each.load) == (situation, load)]
    is_ruled = section.is_ruled
    is_ruled[section.places] = True
    return np.where(is_ruled, np.min(sizes, axis=0) if sizes else np.nan, np.nan)
