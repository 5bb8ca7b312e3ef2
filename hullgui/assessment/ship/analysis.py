"""The ship's loads, from her hull form to the waves, each worked out once."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Hashable, Set
from dataclasses import replace
from typing import Any, TypeVar

import numpy as np

from hullgui.assessment.ship.inputs import loads_of
from hullgui.loads.hydrostatics.flotation import Flotation, check_compartments, solve_flotation
from hullgui.loads.hydrostatics.hull_form import HullForm, hull_form
from hullgui.loads.hydrostatics.still_water import StillWater, still_water_at
from hullgui.loads.hydrostatics.weights import Loading, check_weights
from hullgui.loads.particulars import Particulars, full_particulars, rule_particulars
from hullgui.loads.plausibility import check_estimated_draught, check_mass, check_rao_size
from hullgui.loads.raos.estimates import EstimateBasis
from hullgui.loads.raos.rao_set import RaoSet
from hullgui.loads.rule_loads import RuleLoads, rule_loads_at
from hullgui.loads.waves.long_term import LongTerm, long_term_loads
from hullgui.loads.waves.sea_sweep import SeaSweep, sweep_seas
from hullgui.loads.waves.voyage import DEFAULT_LEG, Voyage, voyage_loads
from hullgui.model.loads import Loads
from hullgui.model.project import Project, Ship
from hullgui.model.seaway import COMPONENTS, Component
from hullgui.runtime.progress import Progress
from hullgui.runtime.warnings import caution, merge_warnings

Result = TypeVar("Result")
INTACT: Set[int] = frozenset()
"""The flooding of a ship that is dry."""
_INHERITED = 3
"""How many results of each step pass to the next analysis."""


class ShipAnalysis:
    """The loads on one ship, which the verdict, the studies and the report all read. It needs no section.

    A `position` is a share of the length from aft, and is the section's if left out. `flooded` holds indices
    of compartments, and is the marked ones if left out. A result is kept under its inputs, so that the
    analysis of an edited ship takes over from the `earlier` one whatever the edit did not touch.
    """

    def __init__(self, ship: Ship | None, loads: Loads, earlier: ShipAnalysis | None = None) -> None:
        self.ship, self.loads = ship, loads
        self.loading = Loading(loads.weights, loads.water_density_t_m3, loads.centre_of_gravity_z_m)
        steps = list(earlier._results.items()) if earlier else []
        self._results: dict[Hashable, dict[Hashable, Any]] = {
            step: dict(list(kept.items())[-_INHERITED:]) for step, kept in steps
        }

    @property
    def particulars(self) -> Particulars:
        return full_particulars(self.ship)

    @property
    def hull(self) -> HullForm:
        return self._keep(hull_form, self.particulars, self.loads.offsets)

    @property
    def design_displacement_t(self) -> float:
        return (
            self._keep(HullForm.volume_m3, self.hull, self.particulars.draught_m)
            * self.loads.water_density_t_m3
        )

    @property
    def damage_length_m(self) -> float:
        """The user's, or else MARPOL's length of a side damage."""
        return self.loads.damage_length_m or min(self.particulars.length_m ** (2 / 3) / 3, 14.5)

    @property
    def torsion_axis_z_m(self) -> float:
        """The height that torques are taken about. A closed hull's shear centre lies near half its depth."""
        given = self.loads.torsion_axis_z_m
        return self.particulars.depth_m / 2 if given is None else given

    def x_m(self, position: float | None = None) -> float:
        """A position's distance from the aft perpendicular."""
        return self._position(position) * self.particulars.length_m

    def rule_loads(self, position: float | None = None) -> RuleLoads:
        """The rule loads. The user's own values hold at the section alone."""
        loads, position = self.loads, self._position(position)
        overrides = loads.overrides if position == loads.section_position else None
        return rule_loads_at(rule_particulars(self.ship), position, loads.factors, overrides)

    def flotation(self, flooded: Set[int] | None = None) -> Flotation:
        """How she floats. Raises InputError for a weight or a compartment outside the hull."""
        ship, hull, rooms = self.particulars, self.hull, self.loads.compartments
        self._keep(check_weights, hull, self.loading)
        self._keep(check_compartments, hull, rooms)
        wet = tuple(rooms[index] for index in sorted(self._flooded(flooded)))
        return self._keep(solve_flotation, ship, hull, self.loading, wet, self.x_m(), self.torsion_axis_z_m)

    def still_water(self, flooded: Set[int] | None = None, position: float | None = None) -> StillWater:
        """Typed-in loads if there are any, else those of the weights, else the rule's with flooding added."""
        is_flooded, loading = bool(self._flooded(flooded)), self.loading
        if typed := self.loads.still_water:
            warnings = (caution("flooding-ignored"),) if is_flooded else ()
            return StillWater("typed", np.array([[value for _, value in typed]]), warnings)
        solved = self.flotation(flooded)
        rule = None if loading.weights else self.rule_loads(position)
        still = self._keep(still_water_at, self.x_m(position), solved, loading, rule, is_flooded)
        light = check_mass(loading.mass_t, self.design_displacement_t) if loading.weights else None
        return replace(still, warnings=merge_warnings([light], still.warnings)) if light else still

    def raos(self, position: float | None = None) -> RaoSet:
        """The imported RAOs, whatever the position, and estimates there of the loads that have none."""
        loads, position, basis = self.loads, self._position(position), None
        density = loads.water_density_t_m3
        if len({table.component for table in loads.raos}) < len(COMPONENTS):
            basis = EstimateBasis(
                self.particulars, self.hull, loads.rao_estimate, density, position, self.torsion_axis_z_m
            )
        length, breadth = (getattr(self.ship, key, None) or 0.0 for key in ("length_m", "breadth_m"))
        size = self._keep(check_rao_size, loads.raos, length, breadth, density, position)
        return self._keep(RaoSet, loads.raos, basis, merge_warnings([size]))

    def voyage(self, position: float | None = None, progress: Progress | None = None) -> Voyage:
        """The wave loads of the voyage. Raises InputError for a leg that the imported RAOs do not cover."""
        raos, loads = self.raos(position), self.loads
        voyage = self._keep(voyage_loads, raos, loads.voyage, loads.short_crested, progress=progress)
        if not (loads.weights and raos.estimated):
            return voyage
        draught = check_estimated_draught(self.loading.mass_t, self.design_displacement_t)
        return replace(voyage, warnings=merge_warnings([draught], voyage.warnings)) if draught else voyage

    def long_term(self, position: float | None = None) -> dict[Component, LongTerm]:
        """Every load over a life in the North Atlantic."""
        return self._keep(long_term_loads, self.raos(position), self.loads.long_term_speed_kn)

    def sea_sweep(self, position: float | None = None) -> SeaSweep:
        """The wave loads for every heading, speed and period of the polar chart."""
        loads, legs = self.loads, self.loads.voyage or (DEFAULT_LEG,)
        return self._keep(
            sweep_seas, self.raos(position), legs, loads.short_crested, loads.verdict.top_speed_kn
        )

    def _position(self, position: float | None) -> float:
        return self.loads.section_position if position is None else position

    def _flooded(self, flooded: Set[int] | None) -> Set[int]:
        return self.loads.flooded if flooded is None else flooded

    def _keep(self, step: Callable[..., Result], *inputs: Hashable, **not_inputs: object) -> Result:
        kept = self._results.setdefault(step, {})
        try:
            result: Result = kept.pop(inputs)  # It goes back in as the latest.
        except KeyError:
            result = step(*inputs, **not_inputs)
        kept[inputs] = result
        return result


_recent: deque[ShipAnalysis] = deque(maxlen=3)


def analyse_ship(project: Project) -> ShipAnalysis:
    """The analysis of the project's ship: the same one for as long as her particulars and loads stay."""
    loads, recent = loads_of(project), list(_recent)
    for analysis in recent:
        if (analysis.ship, analysis.loads) == (project.ship, loads):
            return analysis
    _recent.append(analysis := ShipAnalysis(project.ship, loads, recent[-1] if recent else None))
    return analysis
