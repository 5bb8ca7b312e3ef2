"""Bending, shear and torsion together, checked against a girder's capacities."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import partial
from typing import NamedTuple

from hullgui.assessment.section.biaxial import bending_usage, fitted_exponents
from hullgui.assessment.section.girder import Girder
from hullgui.assessment.section.shear import shear_capacity
from hullgui.model.capacity import Capacity, Exponents, SectionLoads
from hullgui.runtime.quantities import finite_or_none
from hullgui.runtime.warnings import Warnings, merge_warnings
from hullgui.strength.formulas.interaction import combined_usage, power_sum_usage
from hullgui.strength.formulas.interaction_fit import quadrant_of


class Capacities(NamedTuple):
    """The capacity for each load alone, in the sense in which it acts. None where the girder has none."""

    vertical_MNm: float | None
    horizontal_MNm: float | None
    shear_MN: float | None
    torque_MNm: float | None


class Equation(NamedTuple):
    """A published interaction equation, and the usage that it gives."""

    title: str
    formula: str
    usage: float | None


@dataclass(frozen=True)
class CombinedCheck:
    """How much of the girder's strength four loads use together."""

    capacities: Capacities
    exponents: Exponents
    """As used: the bending exponents are the fitted ones unless the user gave others."""
    usage: float | None
    """Of all the loads together, on the computed interaction curve. Failure is above 1."""
    status: str
    equations: dict[str, Equation]
    """The published forms, for comparison."""


def ultimate_torque(beam: Girder, settings: Capacity | None, damage: str | None) -> float | None:
    """The torque capacity in MN·m: as entered for the named damage (None is intact), or else computed."""
    computed = shear_capacity(beam)
    if computed is None:
        return None
    return (settings or Capacity()).torque_for(damage) or computed.torque_MNm


def capacity_warnings(beam: Girder, settings: Capacity, damage: str | None) -> Warnings:
    """The girder's warnings, and those on its computed torque unless one is entered in its place."""
    computed = None if settings.torque_for(damage) else shear_capacity(beam)
    return merge_warnings(beam.warnings, computed.torque_warnings if computed else ())


def check_combined(
    beam: Girder, loads: SectionLoads, settings: Capacity | None = None, damage: str | None = None
) -> CombinedCheck:
    """Check four loads at once. `damage` is the name under which `settings` may hold an entered torque."""
    settings = settings or Capacity()
    directions = [0 if loads.vertical_MNm >= 0 else 180, 90 if loads.horizontal_MNm >= 0 else 270]
    vertical, horizontal = map(finite_or_none, beam.ultimate_moments(directions).ultimate_MNm.tolist())
    shear = shear_capacity(beam)
    capacities = Capacities(
        vertical, horizontal, shear.shear_MN if shear else None, ultimate_torque(beam, settings, damage)
    )
    exponents = _resolved(beam, loads, settings)
    if beam.failure:
        return CombinedCheck(capacities, exponents, None, str(beam.failure), {})
    applied = (getattr(loads, key) for key in Capacities._fields)
    mv, mh, f, t = (load and load / (own or math.nan) for load, own in zip(applied, capacities, strict=True))
    moments = (loads.vertical_MNm, loads.horizontal_MNm)
    alone, usage = map(
        finite_or_none,
        combined_usage(partial(bending_usage, beam), (*moments, [0, f], [0, t]), exponents).tolist(),
    )
    curve = Equation("Bending alone", "computed curve", alone)
    equations = {"bending": curve} | _equations({"mv": mv, "mh": mh, "f": f, "t": t}, exponents)
    return CombinedCheck(capacities, exponents, usage, _status(usage, f, t), equations)


def _resolved(beam: Girder, loads: SectionLoads, settings: Capacity) -> Exponents:
    given, quadrant = settings.exponents, quadrant_of(loads.vertical_MNm, loads.horizontal_MNm)
    for fit in fitted_exponents(beam, settings.equal_exponents):
        if fit.quadrant == quadrant:
            return given.replace(
                vertical=given.vertical or fit.vertical_exponent,
                horizontal=given.horizontal or fit.horizontal_exponent,
            )
    return given


def _equations(ratios: dict[str, float], e: Exponents) -> dict[str, Equation]:
    def equation(title: str, **powers: float | None) -> Equation:
        known = {name: power for name, power in powers.items() if power}
        if len(known) < len(powers):
            return Equation(title, "no fit", None)
        formula = " + ".join(f"{name}^{power:.3g}" for name, power in known.items()) + " = 1"
        usage = power_sum_usage([ratios[name] for name in known], list(known.values()))
        return Equation(title, formula, finite_or_none(float(usage)))

    return {
        "bending_fit": equation("Bending alone, by equation", mv=e.vertical, mh=e.horizontal),
        "bending_torsion": equation("Bending and torsion", mv=e.vertical, mh=e.horizontal, t=e.torsion),
        "vertical_torsion": equation("Vertical and torsion", mv=e.bending_with_torsion, t=e.torsion),
        "horizontal_torsion": equation("Horizontal and torsion", mh=e.bending_with_torsion, t=e.torsion),
        "vertical_shear": equation("Vertical and shear", mv=e.vertical_with_shear, f=e.shear_with_vertical),
        "horizontal_shear": equation(
            "Horizontal and shear", mh=e.horizontal_with_shear, f=e.shear_with_horizontal
        ),
        "shear_torsion": equation("Shear and torsion", f=e.shear_with_torsion, t=e.shear_with_torsion),
    }


def _status(usage: float | None, shear: float, torsion: float) -> str:
    if math.isnan(torsion):
        return "the section is open and no torque capacity is entered"
    if math.isnan(shear):
        return "the plating has no shear capacity"
    return "no ultimate moment in this direction" if usage is None else "computed"
