"""The permissible still-water moments and shear forces along the ship, over all her sections."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import reduce

import numpy as np

from hullgui.assessment.checks.design_loads import SENSES, SHEAR_SIGNS, DesignLoads
from hullgui.assessment.checks.results import PermissibleCurves, PermissibleLoads, Situation
from hullgui.assessment.checks.section import SectionFindings
from hullgui.runtime.arrays import Floats
from hullgui.runtime.warnings import ResultWarning, caution, info

_LOADS = (*SENSES, *SHEAR_SIGNS)


def permissible_curves(loads: DesignLoads, found: Mapping[str | None, SectionFindings]) -> PermissibleCurves:
    """Each stretch takes the least that the checks of its section allow."""
    places = [np.flatnonzero(loads.within(*each.x_m)) for each in loads.stretches]
    stretches, every = list(zip(loads.stretches, places, strict=True)), np.concatenate(places)

    def curve(situation: Situation, load: str, in_full_load: bool = False) -> Floats:
        allowed = {name: _allowed(each, situation, load, in_full_load) for name, each in found.items()}
        sizes = [allowed[each.section][at] for each, at in stretches]
        return np.concatenate(sizes) * (1 if load in ("hogging", "positive") else -1)

    def limits(situation: Situation) -> PermissibleLoads:
        hogging, sagging, positive, negative = (curve(situation, load) for load in _LOADS)
        laden = curve("sea", "sagging", True) if situation == "sea" and loads.full_load_sagging() else None
        hog, sag, up, down = (loads.still_water(situation, load).sizes[every] for load in _LOADS)
        return PermissibleLoads(
            situation, hogging, sagging, positive, negative, (hog, -sag, up, -down), laden
        )

    return PermissibleCurves(
        loads.x_m[every],
        np.concatenate([np.full(len(at), each.is_assumed) for each, at in stretches]),
        tuple(map(limits, loads.situations)),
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
        name = each.section.name
        borrowed = (
            loads.holds(name, is_borrowed=True) & ~loads.holds(name, is_borrowed=False) & loads.is_ruled
        )
        if not borrowed.any():
            continue
        yield info("stretches-unchecked")
        is_over = np.zeros(len(borrowed), dtype=bool)
        for limit in each.limits:
            laden = loads.full_load_sagging() if limit.is_for_full_load else None
            is_over |= (laden or loads.still_water(limit.situation, limit.load)).sizes > limit.sizes
        if len(over := loads.x_m[is_over & borrowed]) and each.checks.passed:
            yield caution("fails-where-borrowed", section=name, x_m=float(over[0]))


def one_sense_warnings(loads: DesignLoads, curves: PermissibleCurves) -> Iterator[ResultWarning]:
    """Of a single loading, if she could not carry a customary moment in the sense that it leaves untried."""
    if loads.rule == "csr" or len(loads.loading.conditions) != 1:
        return
    at, sea = int(np.abs(curves.x_m - loads.length_m / 2).argmin()), curves.limits[0]
    middle = loads.index_at(loads.length_m / 2)
    sense = min(SENSES, key=lambda each: loads.still_water("sea", each).sizes[middle])
    if getattr(loads.given.overrides, f"still_water_{sense}_MNm") is None:
        allowed = float(sea.hogging_MNm[at] if sense == "hogging" else -sea.sagging_MNm[at])
        usual = float(getattr(loads.formulas, f"still_water_{sense}_MNm")[middle])
        if 0 <= allowed < usual:
            yield caution("one-loading-only", sense=sense, allowed_MNm=allowed, usual_MNm=usual)


def _allowed(found: SectionFindings, situation: Situation, load: str, in_full_load: bool) -> Floats:
    section = found.section
    sizes = [
        each.sizes
        for each in found.limits
        if each.load == load and each.situation == situation and each.is_for_full_load <= in_full_load
    ]
    is_ruled = section.loads.is_ruled.copy()
    is_ruled[section.places] = True
    return np.where(is_ruled, reduce(np.minimum, sizes) if sizes else np.nan, np.nan)
