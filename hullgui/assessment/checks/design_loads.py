"""The loads that her rule checks her for, all along the ship. No scantling changes them."""

from __future__ import annotations

from collections import defaultdict, deque
from functools import cached_property
from typing import Any, Literal, NamedTuple

import numpy as np

from hullgui.assessment.checks.own_loads import LoadingSurvey, flood_each_hold, survey_loading
from hullgui.assessment.checks.results import OwnLoads, Situation
from hullgui.assessment.checks.scope import scope_warnings
from hullgui.assessment.ship.inputs import loads_of, rule_loads, rule_ship_of
from hullgui.assessment.ship.stretches import sections_along
from hullgui.loads.rule_loads import own_rule_curves, rule_curves, rule_loads_at
from hullgui.model.project import Project, Ship
from hullgui.rules import customary, ur_s11, ur_s11a
from hullgui.rules.csr.loads import still_water_distribution
from hullgui.runtime.arrays import Bools, Floats, Ints
from hullgui.runtime.caches import Recent
from hullgui.runtime.warnings import Warnings, caution, info, merge_warnings

Sense = Literal["hogging", "sagging"]
ShearSign = Literal["positive", "negative"]
SENSES: tuple[Sense, ...] = ("hogging", "sagging")
SHEAR_SIGNS: tuple[ShearSign, ...] = ("positive", "negative")
_KEPT_DRAWINGS = 3
"""Of each section. Every one holds its net sections and their girders, which take megabytes."""
_SLACK_M = 1e-6
_WAVE_NAMES = {
    "wave_hogging_MNm": "hogging moment",
    "wave_sagging_MNm": "sagging moment",
    "wave_shear_MN": "shear force",
}


class LoadEnvelope(NamedTuple):
    """The largest size of a still-water load at each place, and the curves that it was drawn over."""

    sizes: Floats
    sources: tuple[tuple[str, Floats], ...]

    def source_at(self, index: int) -> str:
        """The name of the curve that is highest at a place."""
        return max(self.sources, key=lambda source: source[1][index])[0]


def envelope_of(*sources: tuple[str, Floats]) -> LoadEnvelope:
    """Over named curves. It is never below zero: no credit is taken for a load of the other sign."""
    return LoadEnvelope(np.max([curve for _, curve in sources], axis=0).clip(min=0), sources)


class DesignLoads:
    """The wave and still-water loads of one ship under her rule, at each of `x_m`. All are sizes."""

    def __init__(self, project: Project) -> None:
        self._project, self.given = project, loads_of(project)
        self.ship, self.kind = rule_ship_of(project), (project.ship or Ship()).kind
        self.rule, self.factors = self.ship.rule, self.given.factors
        self.is_rule_assumed = self.kind is None and (project.ship or Ship()).rules is None
        self.length_m = self.ship.particulars.length_m
        self.stretches = sections_along(project)
        self.x_m = _stations(project)
        self.positions = self.x_m / self.length_m
        self.formulas = rule_curves(self.ship, self.positions)
        self.curves = own_rule_curves(
            self.ship, self.positions, self.given.overrides, self.given.section_position
        )
        """The formulas' loads, but for those that the user gives."""
        self.checked_sections: dict[str | None, Recent[Any]] = defaultdict(lambda: Recent(_KEPT_DRAWINGS))
        """By a section's name, the checks of its recent drawings under these loads."""
        self.caches: dict[object, Recent[Any]] = {}
        self._envelopes: dict[tuple[Situation, str], LoadEnvelope] = {}

    @cached_property
    def loading(self) -> LoadingSurvey:
        return survey_loading(self._project, self.x_m)

    @cached_property
    def situations(self) -> tuple[Situation, ...]:
        """Those in which she is checked."""
        harbour: tuple[Situation, ...] = ("harbour",) if self.rule == "csr" else ()
        return ("sea", *harbour, "flooded") if self._flooding[0] else ("sea", *harbour)

    @property
    def conditions(self) -> tuple[OwnLoads, ...]:
        """Her own loads, intact and then flooded."""
        return self.loading.conditions + self._flooding[0]

    def index_at(self, x_m: float) -> int:
        return int(np.abs(self.x_m - x_m).argmin())

    def within(self, aft_m: float, fore_m: float) -> Bools:
        return (self.x_m >= aft_m - _SLACK_M) & (self.x_m <= fore_m + _SLACK_M)

    @cached_property
    def is_ruled(self) -> Bools:
        """The stations at which the rule makes its checks."""
        low, high = ur_s11a.CHECKED_POSITIONS if self.rule == "s11a" else (0.0, 1.0)
        return self.within(low * self.length_m, high * self.length_m)

    def holds(self, section: str | None, is_borrowed: bool) -> Bools:
        """The stations where a section is drawn, or those where it stands in for one that is not."""
        found = np.zeros(len(self.x_m), dtype=bool)
        for each in self.stretches:
            if each.section == section and each.is_assumed == is_borrowed:
                found |= self.within(*each.x_m)
        return found

    def places_of(self, section: str | None) -> Ints:
        """The indices of the stations at which a section is checked: where it is drawn and the rule holds."""
        drawn = self.holds(section, is_borrowed=False)
        if not drawn.any():
            drawn = self.holds(section, is_borrowed=True)
        ruled = drawn & self.is_ruled
        # A stretch that only touches the rule's range is outside it. The main section is always checked.
        if ruled.sum() < 2 <= drawn.sum():
            return np.flatnonzero(drawn & (section is None))
        return np.flatnonzero(ruled)

    def wave(self, load: Sense | ShearSign) -> Floats:
        """A wave moment in MN·m, or a wave shear force in MN."""
        curve: Floats = getattr(self.curves, f"wave_{load}_{'MNm' if load in SENSES else 'shear_MN'}")
        return curve

    def still_water(self, situation: Situation, load: Sense | ShearSign) -> LoadEnvelope:
        """A still-water moment in MN·m, or a shear force in MN, to design for."""
        if (situation, load) not in self._envelopes:
            if situation == "flooded":
                sources = _own_curves(self._flooding[0], load)
            else:
                sources = self._at_sea(load) + (self._in_harbour(load) if situation == "harbour" else [])
            self._envelopes[situation, load] = envelope_of(*sources)
        return self._envelopes[situation, load]

    def ultimate_still_water(self, situation: Situation, sense: Sense) -> LoadEnvelope:
        """The same for a check of the CSR's form. Under UR S11 a customary moment stands for their least."""
        envelope = self.still_water(situation, sense)
        if self.rule != "s11" or self._given_moment(sense) is not None:
            return envelope
        return envelope_of(*envelope.sources, ("a customary estimate", self._formula_moment(sense)))

    def full_load_sagging(self) -> LoadEnvelope | None:
        """The sagging moment of a CSR tanker's conditions in full load, if she is one and has any."""
        full = self.loading.full_load if self.rule == "csr" and self.kind != "bulk-carrier" else ()
        return envelope_of(*_own_curves(full, "sagging")) if full else None

    @cached_property
    def rule_warnings(self) -> Warnings:
        """Of a ship that is outside her rule's range, and of what the rule's formulas had to assume."""
        scope = scope_warnings(self.ship, self.kind, self.is_rule_assumed)
        return merge_warnings(rule_loads(self._project).warnings, scope)

    @cached_property
    def wave_warnings(self) -> Warnings:
        """The same, and of wave loads that the user gives in place of the formulas'."""
        given, formulas = self.given.overrides, rule_loads_at(self.ship, self.given.section_position)
        own = {key: value for key in _WAVE_NAMES if (value := getattr(given, key)) is not None}
        below = tuple(_WAVE_NAMES[key] for key, value in own.items() if value < 0.99 * getattr(formulas, key))
        is_ruled = self.length_m >= ur_s11.SHORTEST_LENGTH_M
        typed = (
            caution("own-wave-loads", below=below) if below and is_ruled else info("own-wave-loads", below=())
        )
        return merge_warnings(self.rule_warnings, [typed] if own else [])

    def moment_warnings(self, situation: Situation) -> Warnings:
        """All that qualifies a check under the bending moments of a situation."""
        is_known = self.loading.conditions or all(self._given_moment(each) is not None for each in SENSES)
        own = None if is_known else caution("still-water-moment-assumed", rule=self.rule)
        return merge_warnings([own], self._situation_warnings(situation))

    def shear_warnings(self, situation: Situation) -> Warnings:
        """The same under its shear forces."""
        own = None if self._has_own_shear else caution("still-water-shear-assumed")
        return merge_warnings([own], self._situation_warnings(situation))

    @property
    def flooding_warnings(self) -> Warnings:
        return self._flooding[1]

    def is_of(self, project: Project, is_live: bool) -> bool:
        """Whether these are that project's loads too. A live one's tanks may have had other shapes."""
        own = self._project
        if own is project:
            return True
        if own.ship != project.ship or not (own.loads is project.loads or own.loads == project.loads):
            return False
        if [(each.name, each.x_m) for each in own.sections] != [(e.name, e.x_m) for e in project.sections]:
            return False
        return is_live or not self.given.compartments or _outlines(own) == _outlines(project)

    @cached_property
    def _flooding(self) -> tuple[tuple[OwnLoads, ...], Warnings]:
        if self.kind != "bulk-carrier" or self.rule == "s11a" or self.length_m < ur_s11.SHORTEST_FLOODED_M:
            return (), ()
        return flood_each_hold(self._project, self.loading, self.x_m)

    @property
    def _has_own_shear(self) -> bool:
        is_given = self.given.design_still_water.shear_MN is not None
        return is_given or any(each.shear_MN.any() for each in self.loading.conditions)

    def _given_moment(self, sense: str) -> float | None:
        given: float | None = getattr(self.given.overrides, f"still_water_{sense}_MNm")
        return given

    def _formula_moment(self, sense: str) -> Floats:
        curve: Floats = getattr(self.formulas, f"still_water_{sense}_MNm")
        return curve

    def _at_sea(self, load: Sense | ShearSign) -> list[tuple[str, Floats]]:
        sources = _own_curves(self.loading.conditions, load)
        if load in SHEAR_SIGNS:
            return sources + self._further_shears()
        if self._given_moment(load) is not None:
            sources.append(("the value entered", getattr(self.curves, f"still_water_{load}_MNm")))
        if self.rule == "csr":
            sources.append(("the rule's minimum", self._formula_moment(load)))
        return sources or [("a customary estimate", self._formula_moment(load))]

    def _further_shears(self) -> list[tuple[str, Floats]]:
        """Those that may have either sign, because their place along the ship is not known."""
        along, sources = customary.shear_distribution(self.positions), []
        if self.given.still_water:
            sources.append(("the typed-in loads", np.abs(self.loading.conditions[0].shear_MN)))
        if (given := self.given.design_still_water.shear_MN) is not None:
            sources.append(("the value entered", given * along))
        if not self._has_own_shear:
            moment = max(self.still_water("sea", sense).sizes.max() for sense in SENSES)
            sources.append(("an estimate", self.factors.still_water_shear * moment / self.length_m * along))
        return sources

    def _in_harbour(self, load: Sense | ShearSign) -> list[tuple[str, Floats]]:
        design = self.given.design_still_water
        if load in SHEAR_SIGNS:
            given, along = design.harbour_shear_MN, customary.shear_distribution(self.positions)
        else:
            given, along = getattr(design, f"harbour_{load}_MNm"), still_water_distribution(self.positions)
        return [] if given is None else [("the harbour value entered", given * along)]

    def _situation_warnings(self, situation: Situation) -> Warnings:
        design = self.given.design_still_water
        harbour = design.harbour_hogging_MNm, design.harbour_sagging_MNm, design.harbour_shear_MN
        return merge_warnings(
            self.wave_warnings,
            self.loading.warnings,
            [info("harbour-as-at-sea")] if situation == "harbour" and None in harbour else [],
            self.flooding_warnings if situation == "flooded" else [],
        )


_recent: deque[DesignLoads] = deque(maxlen=4)


def design_loads(project: Project, is_live: bool = False) -> DesignLoads:
    """The project's design loads: the same object while only scantlings change.

    With `is_live` her tanks may keep the shapes of an earlier drawing, for what must follow the mouse.
    Raises InputError if a particular that her rule needs is missing.
    """
    for loads in reversed(list(_recent)):
        if loads.is_of(project, is_live):
            return loads
    _recent.append(loads := DesignLoads(project))
    return loads


def _own_curves(conditions: tuple[OwnLoads, ...], load: Sense | ShearSign) -> list[tuple[str, Floats]]:
    sign = 1 if load in ("hogging", "positive") else -1
    return [(each.name, sign * (each.moment_MNm if load in SENSES else each.shear_MN)) for each in conditions]


def _stations(project: Project) -> Floats:
    """Every hundredth of her length, and wherever a section, a weight or a tank ends."""
    loads, length = loads_of(project), project.particular("length_m")
    weights = (*loads.weights, *(block for each in loads.conditions for block in each.weights))
    places = [
        *np.linspace(0, length, 101),
        loads.section_position * length,
        *(x for each in sections_along(project) for x in each.x_m),
        *(x for room in loads.compartments for x in room.x_m),
        *(x for block in weights for x in (block.aft_m, block.fore_m)),
    ]
    return np.unique(np.clip(places, 0, length).round(9))


def _outlines(project: Project) -> list[object]:
    """All that the shapes of her tanks take from the drawn sections."""
    return [
        (section.mirror, [(each.start_m, each.end_m, each.arc_deg, each.openings) for each in section.plates])
        for section in (project.section, *project.sections)
        if section
    ]
