"""The buckling checks of a section: the usage of each member, and the one that governs."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

import numpy as np

from hullgui.assessment.checks.buckling.bounds import (
    BucklingBounds,
    allowed_usage,
    buckling_bounds,
    probe_cases,
)
from hullgui.assessment.checks.buckling.capacity import capacity_plate_trials, capacity_stiffener_trials
from hullgui.assessment.checks.buckling.general import general_plate_trials, general_stiffener_trials
from hullgui.assessment.checks.buckling.givens import BucklingGivens
from hullgui.assessment.checks.buckling.members import net_members, panel_loads, stiffener_loads
from hullgui.assessment.checks.buckling.trials import BucklingTrial
from hullgui.assessment.checks.net_scantlings import NetScantlings, girder_scantlings, name_plates
from hullgui.assessment.checks.results import CheckKind, CheckPlace, ClassCheck, MemberUsages
from hullgui.assessment.checks.spaces.surroundings import UNENCLOSED
from hullgui.assessment.checks.stresses import GirderLoadCase, GirderStresses, stiffness_share
from hullgui.assessment.ship.inputs import loads_of
from hullgui.model.loads import Loads
from hullgui.model.project import Project
from hullgui.model.rules import RULE_LABELS, RuleName
from hullgui.rules.buckling.stiffeners import is_too_slender
from hullgui.runtime.arrays import Bools, Floats, Ints
from hullgui.runtime.warnings import Warnings, caution, danger, info, merge_warnings

_NAMES: dict[CheckKind, str] = {
    "plate-buckling": "Plate buckling",
    "stiffener-buckling": "Stiffener buckling",
}
_DRAWN_TURN = 0.05
"""In radians. A piece that turns further is drawn as several chords."""


class _Drawn(NamedTuple):
    """The lines that stand for the members which were checked."""

    member: Ints
    ends_m: Floats
    plate: Ints
    row: Ints


class _Tried(NamedTuple):
    kind: CheckKind
    trials: Sequence[BucklingTrial]
    drawn: _Drawn
    warnings: Warnings

    def girder_usage(self, cases: int) -> Floats:
        """[load case, each mode of each member]: the usage by the hull girder's stresses alone."""
        usages = (each.girder_share * each.demand / each.capacity for each in self.trials)
        return np.hstack([each[:, self.drawn.member] for each in usages if each.shape[:-1] == (cases,)])


class BucklingFindings(NamedTuple):
    """The governing checks, every member's usage and, if asked for, the loads that would buckle one."""

    checks: tuple[ClassCheck, ...]
    members: tuple[MemberUsages, ...]
    bounds: BucklingBounds | None


def buckling_checks(
    project: Project, rule: RuleName, stresses: GirderStresses
) -> tuple[tuple[ClassCheck, ...], tuple[MemberUsages, ...]]:
    """The governing check of the plating and of the stiffeners, and the usage of every one of them."""
    net = girder_scantlings(project, stresses.section, rule)
    return check_buckling(net, stresses, loads_of(project))[:2]


def check_buckling(
    net: NetScantlings, stresses: GirderStresses, loads: Loads, with_bounds: bool = False
) -> BucklingFindings:
    """The same, for scantlings at hand. A section without stiffeners has no check of them."""
    plating, factors = net.spaces.plating, loads.factors
    worst = _worst_cases({case: allowed_usage(net.rule, case.situation, factors) for case in stresses.cases})
    if not worst:
        return BucklingFindings((), (), None)
    real = len(worst)
    probes = probe_cases(stresses, stresses.cases[0].x_m, net.rule) if with_bounds else ()
    cases, allowed = (*worst, *probes), np.append(list(worst.values()), np.ones(len(probes)))[:, None]
    sizes = net_members(net)
    in_panels, in_bars = (stiffness_share(each.modulus, stresses.stiffest_MPa) for each in sizes[:2])
    on_panels = panel_loads(plating, stresses, cases, in_panels)
    on_bars = stiffener_loads(plating, stresses, cases, in_bars, on_panels)
    givens = BucklingGivens(net, sizes, stresses, cases, on_panels, on_bars)
    is_general = net.rule == "s11"
    tried: list[_Tried] = []
    if len((panels := _draw_panels(givens)).member):
        trials = (
            general_plate_trials(givens, factors) if is_general else capacity_plate_trials(givens, allowed)
        )
        tried.append(_Tried("plate-buckling", trials, panels, _plate_warnings(givens)))
    if len((bars := _draw_stiffeners(givens)).member):
        if is_general:
            trials = general_stiffener_trials(givens, factors)
        else:
            trials = capacity_stiffener_trials(givens, allowed, loads)
        tried.append(_Tried("stiffener-buckling", trials, bars, _stiffener_warnings(givens)))
    members = tuple(_usages(givens, each, real) for each in tried)
    checks = tuple(each.check_of(int(each.usage.argmax())) for each in members)
    if not len(panels.member):
        return BucklingFindings((_nothing_held(givens), *checks), members, None)
    if not with_bounds:
        return BucklingFindings(checks, members, None)
    columns = [each.girder_usage(len(cases)) for each in tried]
    return BucklingFindings(checks, members, buckling_bounds(stresses, cases, allowed * np.hstack(columns)))


def _nothing_held(givens: BucklingGivens) -> ClassCheck:
    place, kind = CheckPlace(givens.stresses.section, givens.cases[0].x_m), _NAMES["plate-buckling"]
    warnings = merge_warnings([danger("no-plating-held")], _plate_warnings(givens))
    stress, rule = float(givens.on_panels.stress[0].max()), RULE_LABELS[givens.net.rule]
    return ClassCheck("plate-buckling", kind, rule, stress, None, "MPa", place, tuple, warnings=warnings)


def _worst_cases(allowed: dict[GirderLoadCase, float]) -> dict[GirderLoadCase, float]:
    """Without the cases that another exceeds both in its moment and in its shear force."""
    worst: dict[GirderLoadCase, float] = {}
    for case in sorted(
        allowed, key=lambda each: (-abs(each.moment_MNm) / allowed[each], -abs(each.shear_MN))
    ):
        alike = (each for each in worst if (each.moment_MNm > 0) == (case.moment_MNm > 0))
        if all(abs(case.shear_MN) / allowed[case] > abs(each.shear_MN) / allowed[each] for each in alike):
            worst[case] = allowed[case]
    return worst


def _usages(givens: BucklingGivens, tried: _Tried, real: int) -> MemberUsages:
    """Under the first `real` load cases. The others only probe."""
    kind, trials, drawn, warnings = tried
    shape = len(givens.cases), np.shape(trials[0].demand)[-1]
    usage = np.stack([np.broadcast_to(each.demand / each.capacity, shape)[:real] for each in trials])

    def check_of(line: int) -> ClassCheck:
        index, row = int(drawn.member[line]), int(drawn.row[line])
        which, case = divmod(int(usage[:, :, index].argmax()), real)
        trial, ends = trials[which], drawn.ends_m[line]
        y, z = ((ends[:2] + ends[2:]) / 2 if row < 0 else ends[:2]).tolist()
        plate = int(drawn.plate[line])
        demand, capacity = (
            float(np.broadcast_to(each, shape)[case, index]) for each in (trial.demand, trial.capacity)
        )
        doubt = next((what for what, concerns in trial.unconfirmed.items() if concerns[index]), "")
        return ClassCheck(
            *(kind, _NAMES[kind], f"{trial.clause}, {trial.mode}", demand, capacity, trial.unit),
            CheckPlace(
                givens.stresses.section, givens.cases[case].x_m, (y, z), plate, None if row < 0 else row
            ),
            partial(trial.calculate, case, index),
            is_unconfirmed=givens.net.rule == "csr" or bool(doubt),
            warnings=warnings,
            unconfirmed_formula=doubt,
        )

    return MemberUsages(
        kind, drawn.ends_m, drawn.plate, drawn.row, usage.max(axis=(0, 1))[drawn.member], check_of
    )


def _draw_panels(givens: BucklingGivens) -> _Drawn:
    pieces = givens.net.spaces.plating.pieces
    is_checked, is_curved = pieces.free_edges < 2, pieces.length > _DRAWN_TURN * pieces.radius
    flat, curved = np.flatnonzero(is_checked & ~is_curved), np.flatnonzero(is_checked & is_curved)
    chords = np.concatenate([pieces.points[curved, :-1], pieces.points[curved, 1:]], axis=2)
    member = np.concatenate([flat, np.repeat(curved, chords.shape[1])])
    ends = np.concatenate([pieces.points[flat, :: chords.shape[1]].reshape(-1, 4), chords.reshape(-1, 4)])
    return _Drawn(member, ends, pieces.plate[member], np.full(len(member), -1))


def _draw_stiffeners(givens: BucklingGivens) -> _Drawn:
    places, bars = givens.net.spaces.plating.stiffeners, givens.members.bars
    member = np.flatnonzero(places.is_continuous)
    tips = places.root + places.normal * (bars.web_height + bars.flange_thickness)[:, None] / 1000
    return _Drawn(member, np.hstack([places.root, tips])[member], places.plate[member], places.row[member])


def _plate_warnings(givens: BucklingGivens) -> Warnings:
    net = givens.net
    pieces, places = net.spaces.plating.pieces, net.spaces.plating.stiffeners
    loose = name_plates(net.drawn, pieces.plate[pieces.free_edges == 2].tolist())
    sniped = name_plates(net.drawn, places.plate[~places.is_continuous].tolist())
    unusual = name_plates(net.drawn, pieces.plate[givens.is_unusual & (pieces.free_edges < 2)].tolist())
    found = [
        caution("buckling-unheld-plating", plates=loose) if loose else None,
        caution("buckling-sniped-stiffeners", plates=sniped) if sniped else None,
        info("buckling-unusual-panels", plates=unusual) if unusual else None,
    ]
    return merge_warnings(net.buckling_warnings, found)


def _stiffener_warnings(givens: BucklingGivens) -> Warnings:
    net = givens.net
    if net.rule == "s11":
        return net.buckling_warnings
    places, cells = net.spaces.plating.stiffeners, net.spaces.cells

    def names(chosen: Bools) -> tuple[str, ...]:
        return name_plates(net.drawn, places.plate[chosen & places.is_continuous].tolist())

    unknown = [UNENCLOSED, *(index for index, cell in enumerate(cells) if not cell.is_known)]
    is_said = net.is_as_given or any(each.code == "spaces-unknown" for each in net.buckling_warnings)
    unloaded = () if is_said else names(np.isin(net.spaces.stiffener_cells, unknown).sum(axis=1) > 0)
    slender = names(is_too_slender(givens.members.bars))
    is_joined = any(len(each.cells) > 1 for cell in cells if not cell.compartments for each in cell.occupants)
    found = [
        caution("buckling-pressure-unknown", plates=unloaded) if unloaded else None,
        caution("buckling-slender-profiles", plates=slender) if slender else None,
        info("buckling-ballast-joined") if is_joined else None,
        info("buckling-static-pressure") if net.rule == "csr" else None,
    ]
    return merge_warnings(net.buckling_warnings, found)
