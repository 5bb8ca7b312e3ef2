"""The warnings of a voyage study: the verdict's, and its own."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

import numpy as np

from hullgui.assessment.reliability.results import NoAnswer
from hullgui.assessment.reliability.voyage.known_casualty import KnownCasualty
from hullgui.assessment.reliability.voyage.random_damage import RandomDamage, width_of
from hullgui.assessment.reliability.voyage.variables import OTHER_SENSE, typed_names
from hullgui.assessment.section.biaxial import fitted_exponents
from hullgui.assessment.ship.analysis import INTACT, ShipAnalysis, analyse_ship
from hullgui.assessment.ship.casualty import Casualty
from hullgui.assessment.ship.chain import StationChecks
from hullgui.assessment.ship.girders import section_girder
from hullgui.assessment.ship.stretches import section_name_for, stretch_at
from hullgui.assessment.ship.verdict import judge_casualty, verdict_warnings
from hullgui.assessment.ship.wave_loads import MOST_REPRESENTATIVES
from hullgui.loads.hydrostatics.inlets import Inlet
from hullgui.loads.particulars import lacking_particulars
from hullgui.model.capacity import Capacity
from hullgui.model.damage import Polygon
from hullgui.model.method import Method
from hullgui.model.project import Project
from hullgui.model.studies import VoyageStudy
from hullgui.runtime.warnings import ResultWarning, Warnings, caution, info, merge_warnings

_NOTABLE_USAGE = 1.1
"""Of that by vertical bending and shear alone. It is a factor of about 10 in a small probability."""
_NOTABLE_SHARE = 0.05
"""Of the probability."""


def as_judged(project: Project, study: VoyageStudy, casualty: Casualty) -> tuple[Casualty, Warnings]:
    """The casualty in the state that governs the verdict, and the verdict's warnings.

    Raises NoAnswer for a ship that is lost, fails the screen or has no girder.
    """
    method = Method(curves=study.curves)
    if lacking_particulars(project.ship):
        warnings = verdict_warnings(project, casualty.damage, study.curves)
        if section_girder(project, None, casualty.damage, method).failure:
            raise NoAnswer(*warnings)
        return casualty, warnings
    verdict = judge_casualty(project, casualty, method)
    unstable = [each for each in verdict.warnings if each.code == "fails-stability"]
    if verdict.failure or verdict.along is None or (unstable and not study.random_damage):
        raise NoAnswer(*merge_warnings([verdict.failure], unstable, verdict.warnings))
    # The study's model factor allows for the error of the curves.
    kept = (each for each in verdict.warnings if each.code != "curves-may-reverse-verdict")
    left_out = _left_out(verdict.along) if study.moments == "vertical" else None
    return verdict.casualty, merge_warnings(kept, [left_out])


def study_warnings(
    project: Project, study: VoyageStudy, casualty: Casualty, damaged: KnownCasualty, inherited: Warnings
) -> Iterator[ResultWarning]:
    """Of how the study is set up."""
    x_m = damaged.likeliest.x_m
    if study.bending != "worse" and study.random_damage:
        yield caution("accidents-in-one-sense", bending=study.bending)
    elif damaged.is_weaker_in_other_sense():
        yield caution("other-sense-weaker", bending=OTHER_SENSE[study.bending])
    if x_m is not None and (typed := typed_names(study)):
        yield caution("study-of-one-station", names=tuple(typed), x_m=x_m)
    stretch = None if x_m is None else stretch_at(project, x_m)
    if stretch and stretch.is_assumed and all(each.code != "assumed-section-governs" for each in inherited):
        yield caution("assumed-section-governs", x_m=x_m, stretch_m=stretch.x_m)
    if study.damage is None and study.random_damage is None:
        yield info("study-without-damage")
    if study.moments == "combined":
        section = section_name_for(project, casualty.damage)
        girder = section_girder(project, section, casualty.damage, Method(curves=study.curves))
        fits = fitted_exponents(girder, (project.capacity or Capacity()).equal_exponents)
        error = max((abs(fit.largest_error_percent) for fit in fits), default=0.0)
        yield info("interaction-fit-in-study", error_percent=error)


def accident_warnings(
    project: Project, study: VoyageStudy, sampled: RandomDamage, has_compartments: bool
) -> Iterator[ResultWarning]:
    """Of the sampling of random accidents, and of what they flood."""
    risk, count = sampled.risk(), len(sampled.accidents)
    yield info("accident-taken-as-certain", kind=study.random_damage, count=count)
    if sampled.whole.value and (width := 100 * width_of(sampled.whole)) > study.interval_percent:
        yield caution("few-bad-accidents", count=count, percent=width, wanted_percent=study.interval_percent)
    if any(each.lacks_torque for each in sampled.accidents):
        yield caution("accidents-open-section")
    if strengths := tuple(name for name in typed_names(study) if name.endswith("u")):
        yield caution("accidents-keep-typed-strength", names=strengths)
    yield from _loose_warnings(study, sampled)
    if lacking_particulars(project.ship):
        return
    if analyse_ship(project).wave_theory:
        yield info("waves-of-a-few-floodings", most=MOST_REPRESENTATIVES)
    if analyse_ship(project).loads.flooded:
        yield caution("accidents-ignore-marked")
    if (share := sampled.share_of(partial(floods_from_above, analyse_ship(project)))) > _NOTABLE_SHARE:
        yield caution("accidents-flood-from-above", share=share)
    if not has_compartments:
        yield caution("accidents-flood-suggested")
    if analyse_ship(project).loads.still_water:
        yield caution("flooding-ignored")
    if not risk.by_flooding:
        most = max(each.interval[1] for each in risk.fates.values())
        if most > _NOTABLE_SHARE * sampled.whole.value and sampled.misses_fatal_flooding():
            yield caution("fatal-flooding-unsampled", probability=most)
        else:
            yield info("no-accident-floods-her-fatally", probability=most)


def floods_from_above(ship: ShipAnalysis, casualty: Casualty) -> bool:
    """Whether an accident is taken to flood her although its hole lies wholly above her waterline."""
    afloat, damage, x_m = ship.flotation(INTACT).afloat, casualty.damage, casualty.x_m
    if not (casualty.flooded and afloat and damage and x_m):
        return False
    corners = np.vstack([shape.points_m for shape in damage.shapes if isinstance(shape, Polygon)])
    return all(Inlet(x, corners, corners).depth_m(afloat, ship.particulars.length_m) < 0 for x in x_m)


def _loose_warnings(study: VoyageStudy, sampled: RandomDamage) -> Iterator[ResultWarning]:
    share, of_answer = sampled.loose_shares()
    if not share:
        return
    if study.held_by_frames:
        yield info("voyage-parts-held", study=study.name, share=share)
    elif of_answer > _NOTABLE_SHARE:
        yield caution("voyage-parts-slide", study=study.name, share=share, of_answer=of_answer)
    else:
        yield info("voyage-parts-slide", study=study.name, share=share, of_answer=of_answer)


def _left_out(along: StationChecks) -> ResultWarning | None:
    """A caution if the horizontal moment and the torque, which the study leaves out, count in the verdict."""
    counted = float(along.strength.usage(along.loads.combinations * np.array([1.0, 0.0, 0.0, 1.0])).max())
    ratio = float(along.usage.max()) / counted if counted else 1.0
    return caution("moments-left-out", percent=100 * (ratio - 1)) if ratio > _NOTABLE_USAGE else None
