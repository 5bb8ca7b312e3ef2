"""The bending stress at deck and keel, and wherever the steel changes."""

from __future__ import annotations

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from hullgui.assessment.checks.design_loads import SENSES, Sense
from hullgui.assessment.checks.limits import SITUATION_LABELS, CheckFindings, StillWaterLimit
from hullgui.assessment.checks.load_steps import add_moments
from hullgui.assessment.checks.results import CheckPlace, ClassCheck, MemberUsages, Situation
from hullgui.assessment.checks.steps import Calculation, CalculationSheet
from hullgui.assessment.checks.subject import CheckedSection, is_unconfirmed_steel
from hullgui.rules import ur_s4, ur_s5, ur_s11
from hullgui.rules.requirements import StressLimit, bending_limit
from hullgui.runtime.arrays import Floats, Ints
from hullgui.runtime.warnings import Warnings, merge_warnings


class _StressPoint(NamedTuple):
    """A point of the section at which the stress is checked."""

    label: str
    lever_m: float
    yield_MPa: float
    stiffness_share: float
    point_m: tuple[float, float]
    plate: int | None = None
    row: int | None = None


class _BendingCase(NamedTuple):
    """The place and the sense in which a situation comes nearest to the permissible stress."""

    situation: Situation
    sense: Sense
    at: int
    limit: StressLimit
    moment_MNm: float
    mild_steel_MPa: float
    warnings: Warnings


class _BentMembers(NamedTuple):
    """A row for each piece of plating, at its end further from the axis, and each stiffener, at its root."""

    ends: Floats
    points: Floats
    lever: Floats
    yields: Floats
    shares: Floats
    k: Floats
    plate: Ints
    row: Ints

    @property
    def severity(self) -> Floats:
        """The lever at which mild steel would have the same usage."""
        return self.lever * self.shares * self.k

    def point(self, label: str, index: int) -> _StressPoint:
        (y, z), row = self.points[index].tolist(), int(self.row[index])
        sizes = float(self.lever[index]), float(self.yields[index]), float(self.shares[index])
        return _StressPoint(label, *sizes, (y, z), int(self.plate[index]), None if row < 0 else row)


def check_bending(section: CheckedSection) -> CheckFindings:
    """In each situation, with the usage of every member in the worst of them."""
    loads, members, inertia = section.loads, _members(section), section.moduli.inertia_m4
    points = _stress_points(section, members)
    weakest = max(p.lever_m * p.stiffness_share * section.material_factor(p.yield_MPa) for p in points)
    cases, limits = [], []
    for situation in loads.situations:
        limit = bending_limit(loads.rule, situation, loads.factors)
        stress = ur_s11.tapered_stress(loads.positions, limit.amidships_MPa, limit.at_ends_MPa)
        waves = {sense: limit.wave * loads.wave(sense) for sense in SENSES}
        totals = {sense: loads.still_water(situation, sense).sizes + waves[sense] for sense in SENSES}
        at = section.worst_place(np.maximum(*totals.values()) / stress)
        sense: Sense = "hogging" if totals["hogging"][at] >= totals["sagging"][at] else "sagging"
        warnings = merge_warnings(loads.moment_warnings(situation), section.warnings)
        sizes = float(totals[sense][at]), float(stress[at])
        cases.append(_BendingCase(situation, sense, at, limit, *sizes, warnings))
        limits += [StillWaterLimit(situation, s, stress * inertia / weakest - waves[s]) for s in SENSES]
    worst = max(cases, key=lambda case: case.moment_MNm / case.mild_steel_MPa)
    usages = MemberUsages(
        "bending",
        members.ends,
        members.plate,
        members.row,
        worst.moment_MNm * members.severity / (inertia * worst.mild_steel_MPa),
        lambda index: _check(section, worst, members.point("in the member", index)),
    )
    checks = tuple(_check(section, case, point) for case in cases for point in points)
    return CheckFindings(checks, tuple(limits), (usages,))


def severest_lever(section: CheckedSection, is_above: bool) -> float:
    """The largest lever times material factor of any member above, or below, the neutral axis."""
    members = _members(section)
    is_there = (members.points[:, 1] > section.moduli.neutral_axis_m) == is_above
    return float(members.severity[is_there].max(initial=0.0))


@lru_cache(maxsize=1)
def _members(section: CheckedSection) -> _BentMembers:
    elements, moduli = section.girder.elements, section.moduli
    plating, bars = elements.plating, elements.bars
    numbers, first = np.unique(bars.stiffener, return_index=True)
    stiffeners, first = [elements.stiffeners[each] for each in numbers[numbers >= 0]], first[numbers >= 0]

    def levers(points: Floats) -> Floats:
        if section.loads.rule == "s11a":
            return np.abs(points[:, 1] - moduli.neutral_axis_m)
        breadth = section.loads.ship.particulars.breadth_m
        return ur_s5.levers(points[:, 0], points[:, 1], moduli.neutral_axis_m, moduli.deck_at_side_m, breadth)

    starts, ends, roots = plating.ends[:, :2], plating.ends[:, 2:], bars.root[first]
    points = np.vstack([np.where((levers(starts) >= levers(ends))[:, None], starts, ends), roots])
    material = np.concatenate([plating.material, bars.material[first]])
    yields = elements.material_yield[material]
    return _BentMembers(
        np.vstack([plating.ends, np.hstack([roots, bars.tip[first]])]),
        points,
        levers(points),
        yields,
        section.stiffness_shares[material],
        ur_s4.material_factor(yields, section.loads.factors),
        np.append(plating.plate, np.array([each.plate_index for each in stiffeners], np.int64)),
        np.array([-1] * len(starts) + [each.row_index for each in stiffeners], np.int64),
    )


def _stress_points(section: CheckedSection, members: _BentMembers) -> list[_StressPoint]:
    """Deck and keel, and the worst of the members that these two do not answer for."""
    moduli, form, (deck_steel, keel_steel) = section.moduli, section.form, section.flange_materials
    axis, heights, is_container = moduli.neutral_axis_m, members.points[:, 1], section.loads.rule == "s11a"
    deck_lever = moduli.deck_at_side_m - axis if is_container else moduli.deck_lever_m
    points = [
        _StressPoint("at deck", deck_lever, *deck_steel, (form.port_y, moduli.deck_at_side_m)),
        _StressPoint("at keel", axis - moduli.keel_m, *keel_steel, (form.centre_y, moduli.keel_m)),
    ]
    is_on_top = (heights > moduli.deck_at_side_m + 1e-9) & is_container
    flange_yield, flange_share = np.where((heights > axis)[:, None], deck_steel, keel_steel).T
    is_weaker = (members.yields < flange_yield) | (members.shares > flange_share)
    for label, among in (("above deck", is_on_top), ("where the steel changes", is_weaker & ~is_on_top)):
        if among.any():
            points.append(members.point(label, int(np.where(among, members.severity, -1).argmax())))
    return points


def _check(section: CheckedSection, case: _BendingCase, point: _StressPoint) -> ClassCheck:
    loads, limit, moduli = section.loads, case.limit, section.moduli
    stress = point.stiffness_share * case.moment_MNm * point.lever_m / moduli.inertia_m4
    allowed = case.mild_steel_MPa / section.material_factor(point.yield_MPa)
    is_own_taper = loads.rule == "s11" and abs(case.mild_steel_MPa - limit.amidships_MPa) > 1e-6

    def calculate() -> Calculation:
        sheet = CalculationSheet()
        add_moments(
            sheet, loads, case.sense, case.at, loads.still_water(case.situation, case.sense), limit.wave > 0
        )
        moment = "{Ms}"
        if limit.wave:
            sheet.add("Factor on the wave moment", "f", limit.wave, is_unconfirmed=limit.is_unconfirmed)
            moment = "({Ms} + {f} × {Mw})"
        section.add_inertia(sheet)
        sheet.add("Height of the neutral axis", "zn", moduli.neutral_axis_m, "m")
        is_equivalent = abs(point.lever_m - abs(point.point_m[1] - moduli.neutral_axis_m)) > 1e-9
        if is_equivalent:
            sheet.add("Lever of the members above the deck at side (UR S5)", "V", point.lever_m, "m")
        else:
            sheet.add("Height of the point", "z", point.point_m[1], "m")
            sheet.add("Its distance from the axis", "V", point.lever_m, "m", "abs({z} − {zn})")
        if point.stiffness_share < 1:
            sheet.add("Its Young's modulus over that of the stiffest material", "nE", point.stiffness_share)
            moment = "{nE} × " + moment
        sheet.add("Bending stress", "σ", stress, "MPa", moment + " × {V} / {I}")
        section.add_steel(sheet, point.yield_MPa)
        sheet.add(
            "Permissible in mild steel at that place", "σ0", case.mild_steel_MPa, "MPa", "", is_own_taper
        )
        sheet.add("Permissible stress", "σperm", allowed, "MPa", "{σ0} / {k}")
        sheet.add("Usage", "η", stress / allowed, "", "{σ} / {σperm}")
        return sheet.steps

    return ClassCheck(
        "bending",
        f"Bending stress {point.label}, {SITUATION_LABELS[case.situation]}",
        limit.clause,
        stress,
        allowed,
        "MPa",
        CheckPlace(section.name, float(loads.x_m[case.at]), point.point_m, point.plate, point.row),
        calculate,
        loads.rule == "csr" or is_own_taper or is_unconfirmed_steel(point.yield_MPa),
        case.warnings,
    )
