"""Strengthen one section, and confirm the result by the full checks and verdicts."""

from __future__ import annotations

from hullgui.assessment.checks.results import ShipChecks
from hullgui.assessment.checks.ship import check_class
from hullgui.assessment.section.steel_gain import steel_weight_t_m
from hullgui.assessment.ship.inputs import loads_of
from hullgui.assessment.ship.verdict import Verdict, judge_ship
from hullgui.assessment.strengthening.choices import DesignSpace
from hullgui.assessment.strengthening.demands import Demands
from hullgui.assessment.strengthening.obstacles import other_obstacles, own_obstacles
from hullgui.assessment.strengthening.results import FactorChange, MemberChange, Strengthening
from hullgui.assessment.strengthening.search import LeastSteelSearch
from hullgui.model.fabrication import members
from hullgui.model.method import Method
from hullgui.model.project import Project
from hullgui.model.strengthening import StrengthenSettings
from hullgui.runtime.progress import Progress
from hullgui.runtime.stages import Stage, unreported
from hullgui.runtime.warnings import caution, info, merge_warnings


def strengthen_section(
    project: Project,
    section: str | None = None,
    method: Method | None = None,
    progress: Progress | None = None,
) -> Strengthening:
    """The least steel to add to a further section or the main one, by the project's `strengthening`.

    `method` is the verdicts'. Raises InputError like the checks and the verdict, and for an unknown damage.
    """
    settings, method = project.strengthening or StrengthenSettings(), method or Method()
    progress = progress or Progress()
    damages = [None if name is None else project.damage(name) for name in settings.verdicts]
    factor = settings.safety_factor or loads_of(project).verdict.required_safety_factor

    def examine(ship: Project) -> tuple[ShipChecks, list[Verdict]]:
        progress.check()
        return check_class(ship), [judge_ship(ship, each, method, unreported(progress)) for each in damages]

    baseline_t_m = steel_weight_t_m(project.structure_of(section))
    before, verdicts_before = examine(project)
    space = DesignSpace(project, section, settings)
    demands = Demands(space, [each for each in verdicts_before if not each.failure], factor, method)
    picks = LeastSteelSearch(demands, Stage(progress, 0.0, 1.0)).run().picks
    changed, sizes = space.final_project(picks), space.sizes(picks)
    after, verdicts = examine(changed)
    own_checks = next(each for each in after.sections if each.section == section)
    if obstacles := tuple(own_obstacles(space, picks, own_checks, verdicts, factor)):
        changed, sizes, after, verdicts = project, {}, before, verdicts_before
    changes = tuple(
        MemberChange(member, space.drawn_size(member), sizes[member], space.added_t_m(member, sizes[member]))
        for member in members(space.drawn)
        if member in sizes
    )
    factors = tuple(
        FactorChange(name, old.safety_factor, new.safety_factor, old.warnings, new.warnings)
        for name, old, new in zip(settings.verdicts, verdicts_before, verdicts, strict=True)
    )
    return Strengthening(
        *(project, changed, section, changes, baseline_t_m, before, after),
        factor if damages else None,
        factors,
        merge_warnings(obstacles, other_obstacles(section, after, verdicts, factor)),
        bool(obstacles),
        merge_warnings(
            [info("strengthen-scope") if changes else None],
            [caution("strengthen-without-corrosion") if changes and space.lacks_corrosion else None],
            after.warnings,
            *(verdict.warnings for verdict in verdicts),
        ),
    )
