"""Everything that the live view shows for one state of the project."""

from __future__ import annotations

import time
from concurrent.futures import Future
from dataclasses import dataclass
from functools import partial

from hullgui.assessment.section.analysis import girder_of
from hullgui.assessment.section.girder import DIRECTIONS, Girder
from hullgui.assessment.section.overestimates import overestimate_warnings
from hullgui.model.damage import Damage
from hullgui.model.method import Method
from hullgui.model.problems import project_warnings
from hullgui.model.project import Project, Structure
from hullgui.runtime.caches import owned
from hullgui.runtime.errors import InputError
from hullgui.runtime.parallel import beside
from hullgui.runtime.quantities import moment_unit
from hullgui.runtime.warnings import Warnings, merge_warnings
from hullgui.strength.collapse.results import HOGGING_DEG, SAGGING_DEG, Collapse, Interaction

_QUICK_RING_S = 0.02


@dataclass(frozen=True, eq=False)
class GirderStrength:
    """The strength of one girder."""

    girder: Girder
    hogging: Collapse
    sagging: Collapse
    ring: Future[Interaction]

    @property
    def interaction(self) -> Interaction:
        return self.ring.result()

    def collapse(self, direction_deg: float) -> Collapse:
        """A fixed axis applies to hogging and sagging only; in other directions the axis is free."""
        known = {HOGGING_DEG: self.hogging, SAGGING_DEG: self.sagging}
        return known.get(direction_deg) or self.girder.collapse(direction_deg)


@dataclass(frozen=True, eq=False)
class Snapshot:
    """The strength of a project as it stood at one moment, intact and damaged."""

    project: Project
    method: Method
    intact: GirderStrength
    damaged: GirderStrength | None
    baseline: GirderStrength | None
    """A pinned earlier design, under the same damage."""
    chosen: Collapse
    """The collapse of the shown condition in the direction that the user picked."""
    chosen_intact: Collapse
    warnings: Warnings
    """Those of the shown girder and of the project."""
    overestimates: Warnings = ()
    """Those among them that say an ultimate moment is well too high, each with its `direction_deg`."""

    @property
    def shown(self) -> GirderStrength:
        return self.damaged or self.intact

    @property
    def moment_unit(self) -> tuple[str, float]:
        """The unit of moment that suits this section, and its factor from MN·m."""
        properties = self.intact.girder.properties
        return moment_unit(properties.plastic_moment_MNm if properties else 0.0)


def take_snapshot(
    project: Project,
    damage: Damage | None,
    method: Method,
    direction_deg: float = SAGGING_DEG,
    baseline: Project | None = None,
) -> Snapshot:
    """Compute what the live view shows. Raises InputError if a fault of the section rules out a result."""
    damage = damage if damage and damage.shapes else None
    intact = _girder_strength(project.structure, None, method)
    damaged = _girder_strength(project.structure, damage, method) if damage else None
    try:
        pinned = _girder_strength(baseline.structure, damage, method) if baseline else None
    except InputError:
        pinned = None  # A baseline with no result must not hide the present design's.
    chosen_intact = intact.collapse(direction_deg)
    chosen = damaged.collapse(direction_deg) if damaged else chosen_intact
    beam = (damaged or intact).girder
    high = overestimate_warnings(beam, project.shell_results)
    warnings = merge_warnings(beam.warnings, high, project_warnings(project))
    return Snapshot(project, method, intact, damaged, pinned, chosen, chosen_intact, warnings, high)


def percent_of(value: float | None, reference: float | None) -> float | None:
    """A value as a percentage of a reference; None if either has no number."""
    return 100 * value / reference if value is not None and reference else None


def _girder_strength(structure: Structure, damage: Damage | None, method: Method) -> GirderStrength:
    beam = girder_of(structure, damage, method.curves, method.cut_edges)
    ring = _start_ring(beam)
    # Computed here, so that the interface thread only reads them.
    _ = (beam.intact or beam).properties, beam.warnings, beam.parted_and_held(method.fixed_axis)
    return GirderStrength(beam, *beam.peaks(method.fixed_axis), ring)


@owned
def _start_ring(beam: Girder) -> Future[Interaction]:
    """The interaction curve is all compiled, so a quick one can go on while the rest is shown.

    Two of its directions tell whether it is quick. If it is not, it is finished here.
    """
    _, start = beam.elements.fibres, time.perf_counter()
    beam.ultimate_moments((HOGGING_DEG, SAGGING_DEG))
    is_quick = (time.perf_counter() - start) * DIRECTIONS / 2 < _QUICK_RING_S
    ring = beside(partial(beam.interaction, DIRECTIONS))
    if not is_quick:
        ring.result()
    return ring
