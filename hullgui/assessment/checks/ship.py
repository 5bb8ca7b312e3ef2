"""The class checks of a whole ship."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

import numpy as np

from hullgui.assessment.checks.design_loads import SENSES, DesignLoads, design_loads
from hullgui.assessment.checks.eased import eased_warnings
from hullgui.assessment.checks.minima import required_inertia
from hullgui.assessment.checks.permissible import borrowed_warnings, one_sense_warnings, permissible_curves
from hullgui.assessment.checks.results import MidshipFigures, SectionChecks, ShipChecks
from hullgui.assessment.checks.section import SectionFindings, examine_section
from hullgui.assessment.section.analysis import girder_of
from hullgui.assessment.ship.curve_doubts import usage_doubt
from hullgui.assessment.ship.stretches import section_name_at
from hullgui.model.problems import particulars_problems
from hullgui.model.project import Project
from hullgui.rules import ur_s11a
from hullgui.rules.csr.hull_girder import EMPTY_HOLD_DOUBLE_BOTTOM, SHORTEST_ULTIMATE_M
from hullgui.rules.requirements import material_factor_on_strength
from hullgui.runtime.warnings import Level, ResultWarning, caution, info, merge_warnings


def check_class(project: Project, is_live: bool = False) -> ShipChecks:
    """Check every section by the project's rule. Only a section that has changed is checked afresh.

    With `is_live` her tanks may keep the shapes of an earlier drawing. Raises InputError if a particular is
    missing, or a section is missing or at fault.
    """
    loads = design_loads(project, is_live)
    found: dict[str | None, SectionFindings] = {
        name: loads.checked_sections[name].get(
            project.structure_of(name), partial(examine_section, project, name, loads)
        )
        for name in (None, *(each.name for each in project.sections))
    }
    sections, middle = tuple(each.checks for each in found.values()), loads.length_m / 2
    at = loads.index_at(middle)
    amidships = MidshipFigures(
        float(loads.wave("hogging")[at]),
        float(loads.wave("sagging")[at]),
        float(loads.still_water("sea", "hogging").sizes[at]),
        float(loads.still_water("sea", "sagging").sizes[at]),
        float(required_inertia(loads)[at]),
        found[section_name_at(project, middle)].checks.moduli,
    )
    permissible = permissible_curves(loads, found)
    warnings = merge_warnings(
        *(each.warnings for each in sections),
        loads.flooding_warnings,
        borrowed_warnings(loads, found),
        one_sense_warnings(loads, permissible),
        (warning for each in found.values() for warning in each.warnings),
        _omissions(loads, sections),
        [_curves_doubt(project, loads, sections)],
        eased_warnings(loads.rule, loads.given),
        (each.warning for each in particulars_problems(project, found[None].section.structure)),
    )
    return ShipChecks(loads.rule, loads.kind, amidships, sections, permissible, warnings)


def _curves_doubt(
    project: Project, loads: DesignLoads, sections: tuple[SectionChecks, ...]
) -> ResultWarning | None:
    """For the worst ultimate check that passes only because the rule's curves are too high."""
    if not all(each.passed for each in sections):
        return None
    material, doubts = material_factor_on_strength(loads.rule, loads.factors), []
    for each in sections:
        ultimate = [check for check in each.checks if check.kind == "ultimate"]
        if ultimate:
            usages = np.array([max(c.usage or 0.0 for c in ultimate if f"in {s}" in c.name) for s in SENSES])
            doubts.append(
                usage_doubt(project, girder_of(project.structure_of(each.section)), usages, material)
            )
    cautions = (each for each in doubts if each and each.level > Level.INFO)
    worst = max(cautions, key=lambda each: each.values["usage"], default=None)
    if worst is None or worst.code == "shell-reverses-check":
        return worst
    return caution("class-pass-in-doubt", share=worst.values["share"], usage=worst.values["usage"])


def _omissions(loads: DesignLoads, sections: tuple[SectionChecks, ...]) -> Iterator[ResultWarning]:
    """What her rule asks for, and these checks do not show."""
    yield info("checks-not-made")
    if not any(
        not each.is_assumed and each.x_m[0] <= loads.length_m / 2 <= each.x_m[1] for each in loads.stretches
    ):
        yield caution("no-midship-section")
    if any(check.is_unconfirmed for each in sections for check in each.checks):
        yield info("check-constants-unconfirmed")
    if skipped := tuple(each.section for each in sections if not each.checks):
        yield info("sections-outside-rule", sections=skipped)
    if loads.rule == "s11a" and loads.ship.particulars.breadth_m > ur_s11a.WIDEST_WITHOUT_WHIPPING_M:
        yield info("whipping-left-out", breadth_m=ur_s11a.WIDEST_WITHOUT_WHIPPING_M)
    is_large_bulker = (
        loads.rule == "csr" and loads.kind == "bulk-carrier" and loads.length_m >= SHORTEST_ULTIMATE_M
    )
    if is_large_bulker and (own := loads.factors.double_bottom_hogging) < EMPTY_HOLD_DOUBLE_BOTTOM:
        hogging = (
            c for each in sections for c in each.checks if c.name.startswith("Ultimate strength in hog")
        )
        usage = max((c.usage or 0.0 for c in hogging if "flooded" not in c.name), default=0.0)
        raised = usage * EMPTY_HOLD_DOUBLE_BOTTOM / own
        if usage <= 1 < raised:
            yield caution("alternate-loading", usage=raised)
        else:
            yield info("alternate-loading", usage=raised)
