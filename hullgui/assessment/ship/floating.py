"""The ship in still water: her hull, subdivision, flooding and loads, each worked out once."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Set
from dataclasses import replace
from functools import cached_property
from typing import Any, TypeVar

import numpy as np
from shapely.geometry.base import BaseGeometry

from hullgui.assessment.ship.compartments import drawn_sections
from hullgui.assessment.ship.flooding import Breach, Flooding, check_flooding, flooded_by
from hullgui.assessment.ship.inputs import loads_of
from hullgui.assessment.ship.loading_checks import check_loading
from hullgui.damage.outlines import holes
from hullgui.loads.hydrostatics.fitting import DrawnSection
from hullgui.loads.hydrostatics.flotation import Flotation
from hullgui.loads.hydrostatics.hull_form import HullForm, hull_form
from hullgui.loads.hydrostatics.layout import Layout, lay_out
from hullgui.loads.hydrostatics.loaded_ship import LoadedShip
from hullgui.loads.hydrostatics.spaces import Space
from hullgui.loads.hydrostatics.stability import Stability
from hullgui.loads.hydrostatics.still_water import (
    Source,
    StillWater,
    StillWaterAlong,
    computed_loads,
    spread_typed_loads,
)
from hullgui.loads.hydrostatics.weights import Loading, check_weights
from hullgui.loads.particulars import Particulars, full_particulars, lacking_particulars
from hullgui.loads.plausibility import check_mass, check_offsets, check_section_size
from hullgui.loads.rule_loads import RuleLoads, RuleShip, own_rule_curves, rule_loads_at, rule_ship
from hullgui.model.damage import Damage
from hullgui.model.project import Project
from hullgui.rules.marpol import side_damage_length
from hullgui.runtime.arrays import Floats
from hullgui.runtime.warnings import Warnings, caution, info, merge_warnings

Result = TypeVar("Result")
INTACT: frozenset[int] = frozenset()
"""The flooding of a ship that is dry."""
_INHERITED = 3
"""How many results of each step pass to the next analysis."""
KEPT_RESULTS = 32
"""How many results of each step an analysis keeps. The wave loads of one flooding take a few megabytes."""


class FloatingShip:
    """How one ship floats and bends in still water, in her chosen condition. `ShipAnalysis` adds the waves.

    It needs no section. A `position` is a share of the length from aft, and is the main section's if left
    out. `flooded` holds indices of compartments, and is the marked ones if left out. A result is kept under
    its inputs, so that the analysis of an edited ship takes over from the `earlier` one whatever the edit
    did not touch.
    """

    def __init__(self, project: Project, earlier: FloatingShip | None = None) -> None:
        self._project, self.ship = project, project.ship
        self.loads = loads = loads_of(project)
        self.loading = Loading(
            loads.carried_weights,
            loads.water_density_t_m3,
            loads.centre_of_gravity_z_m,
            loads.fillings_percent,
        )
        steps = list(earlier._results.items()) if earlier else []
        self._results: dict[Hashable, dict[Hashable, Any]] = {
            step: dict(list(kept.items())[-_INHERITED:]) for step, kept in steps
        }

    @cached_property
    def particulars(self) -> Particulars:
        return full_particulars(self.ship)

    @cached_property
    def hull(self) -> HullForm:
        return self.keep(hull_form, self.particulars, self.loads.offsets)

    @property
    def design_displacement_t(self) -> float:
        return (
            self.keep(HullForm.volume_m3, self.hull, self.particulars.draught_m)
            * self.loads.water_density_t_m3
        )

    @cached_property
    def loaded_particulars(self) -> Particulars:
        """Her particulars with the draught and block coefficient of this loading, intact, on an even keel."""
        if not self.loading.weights:
            return self.particulars
        volume = self.loaded.displacement_t / self.loads.water_density_t_m3
        ship, draught = self.particulars, round(self.keep(HullForm.draught_m, self.hull, volume), 6)
        # Her own coefficient is scaled, since offsets need not have exactly that one.
        fuller = (
            volume / draught / (self.keep(HullForm.volume_m3, self.hull, ship.draught_m) / ship.draught_m)
        )
        return replace(
            ship, draught_m=draught, block_coefficient=round(min(ship.block_coefficient * fuller, 1), 6)
        )

    @cached_property
    def layout(self) -> Layout:
        """Her subdivision. Raises InputError for a weight off the ship, or a compartment with no shape."""
        check_weights(self.hull, self.loads)
        unset = {"flooded": False, "filling_percent": 0.0}
        rooms = tuple(room.model_copy(update=unset) for room in self.loads.compartments)
        steps = frozenset([self.x_m(), *self.loading.spans_m.ravel().tolist()])
        return self.keep(lay_out, self.hull, rooms, self._sections, steps)

    @cached_property
    def loaded(self) -> LoadedShip:
        """Her weights and the liquid in her tanks, ready to be floated."""
        limits, axis = self.loads.stability, self.torsion_axis_z_m
        return self.keep(LoadedShip, self.particulars, self.layout, self.loading, limits, axis)

    @property
    def has_real_weights(self) -> bool:
        """Whether she has weights that do more than repeat her buoyancy, and so give her bending."""
        return bool(self.loading.weights) and not self.loaded.has_suggested_weights

    @cached_property
    def spaces(self) -> tuple[Space, ...]:
        """The shape of each compartment, and the liquid that it holds."""
        return self.keep(Layout.spaces, self.layout, self.loading.fillings_percent)

    @cached_property
    def warnings(self) -> Warnings:
        """Of a hull, sections, particulars, weights and tanks that contradict one another."""
        ship, hull, loaded, is_generated = self.particulars, self.hull, self.loaded, not self.loads.offsets
        design = self.design_displacement_t
        return merge_warnings(
            [check_section_size(ship, hull, is_generated, section) for section in self._sections],
            () if is_generated else check_offsets(ship, hull),
            [
                check_mass(
                    loaded.displacement_t if self.loading.weights else max(loaded.liquid_t, design), design
                )
            ],
            self.layout.warnings,
        )

    @property
    def damage_length_m(self) -> float:
        """The user's, or else MARPOL's length of a side damage."""
        return self.loads.damage_length_m or side_damage_length(self.particulars.length_m)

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
        return rule_loads_at(self._rule_ship, position, overrides)

    def damage_extent(self, damage: Damage | None) -> tuple[float, float]:
        """The aft and fore end of a damage. One without a place is centred on the main section."""
        if damage and damage.x_m:
            return damage.x_m
        return self.x_m() - self.damage_length_m / 2, self.x_m() + self.damage_length_m / 2

    def opened_by(self, area: BaseGeometry, x_m: tuple[float, float]) -> frozenset[int]:
        """The compartments that a hole opens which runs over `x_m`, and is drawn on the section there."""
        return self.layout.opened_by(area, x_m, is_fitted=True)

    def breach(self, damage: Damage | None) -> Breach | None:
        """The hole that a damage makes and what it opens, or None if it makes none."""
        if damage is None or (hole := holes(damage)).is_empty:
            return None
        x_m, is_placed = self.damage_extent(damage), damage.x_m is not None
        return Breach(hole, x_m, is_placed, self.keep(Layout.opened_by, self.layout, hole, x_m, is_placed))

    def flooded_by(self, damage: Damage | None, flood: Flooding = "saved") -> frozenset[int]:
        """The compartments that are open to the sea with this damage."""
        return flooded_by(self.loads, damage, flood, self.breach)

    def flooding_warnings(self, damage: Damage | None, flooded: Set[int]) -> Warnings:
        """Of a flooding that does not go with the damage, and of a hole that opens into no compartment."""
        if self.loads.still_water and lacking_particulars(self.ship):
            return ()
        water = self.flotation(flooded).afloat or self.flotation(INTACT).afloat
        return merge_warnings(
            check_flooding(self.loads, self.layout, damage, self.breach(damage), flooded, water)
        )

    def flotation(self, flooded: Set[int] | None = None) -> Flotation:
        """How she floats. Raises InputError for a weight or a compartment outside the hull."""
        return self.loaded.flotation(self._flooded(flooded))

    def stability(self, flooded: Set[int] | None = None) -> Stability:
        """Her righting levers and the stability screen."""
        return self.flotation(flooded).stability

    def still_water_along(self, flooded: Set[int] | None, x_m: Floats) -> StillWaterAlong:
        """Typed-in loads if there are any, else those of the weights, else the rule's with flooding added."""
        solved, typed = self.flotation(flooded), self.loads.still_water
        positions = x_m / self.particulars.length_m
        source: Source
        if typed:
            source, cases = "typed", spread_typed_loads(typed, self.loads.section_position, positions)
            own = merge_warnings([info("typed-loads-spread")], self._typed_warnings(flooded))
            if solved.loss:
                cases, own = cases[:, :0], ()
        elif self.has_real_weights:
            source, cases, own = "weights", computed_loads(solved, x_m, np.zeros((1, len(x_m)))), ()
        else:
            loads = self.loads
            rule = own_rule_curves(self._rule_ship, positions, loads.overrides, loads.section_position)
            added = np.array([rule.still_water_hogging_MNm, -rule.still_water_sagging_MNm])
            source, cases = "rule", computed_loads(solved, x_m, added)
            lacking = caution("weights-only-suggested") if self.loading.weights else info("no-weights")
            own = merge_warnings([lacking], self.rule_loads().warnings)
        is_awash = any(afloat.freeboard_m < 0 for afloat in solved.positions)
        deck = [caution("deck-edge-immersed")] if is_awash else []
        warnings = merge_warnings(solved.stability.warnings, self.warnings, self._loading_warnings, deck, own)
        return StillWaterAlong(source, x_m, cases, warnings, solved)

    def still_water(self, flooded: Set[int] | None = None, position: float | None = None) -> StillWater:
        """The same at one place. Typed-in loads at the main section need no particulars."""
        if (typed := self.loads.still_water) and lacking_particulars(self.ship):
            return StillWater(
                "typed", np.array([[value for _, value in typed]]), self._typed_warnings(flooded)
            )
        x_m = self.x_m(position)
        along = self.still_water_along(flooded, np.array([x_m]))
        solved = None if typed and not along.loss else along.flotation
        return StillWater(along.source, along.cases[0], along.warnings, solved, x_m)

    def keep(self, step: Callable[..., Result], *inputs: Hashable, **not_inputs: object) -> Result:
        """`step(*inputs)`, worked out once for this analysis and those that take over from it."""
        kept = self._results.setdefault(step, {})
        try:
            result: Result = kept.pop(inputs)  # It goes back in as the latest.
        except KeyError:
            result = step(*inputs, **not_inputs)
        kept[inputs] = result
        for oldest in list(kept)[:-KEPT_RESULTS]:
            kept.pop(oldest, None)
        return result

    def is_of(self, project: Project) -> bool:
        """Whether this is the analysis of that project's ship too."""
        own = self._project
        return all(
            getattr(own, key) is getattr(project, key) or getattr(own, key) == getattr(project, key)
            for key in ("ship", "loads", "section", "sections")
        )

    def has_floated(self, project: Project) -> bool:
        """Whether this analysis has already made a sound ship of that project's particulars and loads."""
        return "loaded" in vars(self) and (self.ship, self.loads) == (project.ship, project.loads)

    @cached_property
    def _sections(self) -> tuple[DrawnSection, ...]:
        return drawn_sections(self._project)

    @cached_property
    def _loading_warnings(self) -> Warnings:
        return tuple(check_loading(self.particulars, self.loads, self.loaded))

    @cached_property
    def _rule_ship(self) -> RuleShip:
        return rule_ship(self.ship, self.loads)

    def _typed_warnings(self, flooded: Set[int] | None) -> Warnings:
        return (caution("flooding-ignored"),) if self._flooded(flooded) else ()

    def _position(self, position: float | None) -> float:
        return self.loads.section_position if position is None else position

    def _flooded(self, flooded: Set[int] | None) -> frozenset[int]:
        return frozenset(self.loads.flooded if flooded is None else flooded)
