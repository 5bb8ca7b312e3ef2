"""Random accidents along the ship: what each floods, and how likely she then is to break."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from enum import IntEnum
from typing import NamedTuple

import numpy as np
import shapely
from scipy import special

from hullgui.assessment.reliability.section_alone import section_alone
from hullgui.assessment.reliability.voyage.accident_strength import StruckSection
from hullgui.assessment.reliability.voyage.at_sea import ShipAtSea
from hullgui.assessment.reliability.voyage.places import Places
from hullgui.assessment.reliability.voyage.steel import SHEAR, TORQUE
from hullgui.assessment.reliability.voyage.ways import Sea, join_ways
from hullgui.assessment.ship.casualty import Casualty, casualty_of_hole
from hullgui.assessment.ship.stretches import sections_along
from hullgui.damage.accidents import Accidents, imo_accidents
from hullgui.damage.section_form import section_form
from hullgui.model.accidents import AccidentKind
from hullgui.runtime.arrays import Floats, Ints
from hullgui.runtime.progress import Progress
from hullgui.runtime.stages import Stage, unreported

_SAMPLES = 48
"""Of the strength and the sea, for each accident. Their error is part of the scatter between accidents."""
_SHEAR_DOUBT = 0.75
"""The share of the estimated shear capacity that may well be all there is."""
_CHECKED_SHARE = 0.03
"""The chance that an accident is cut in full, if that doubt is worth as much as an average accident."""
_MOST_CHECKED = 0.05
"""Of all accidents."""
_TRIED = 12
"""The first accidents, which show whether the estimate of the shear capacity suits this ship."""
_NO_STRENGTH = 1e-6


class Fate(IntEnum):
    """What the flooding alone does to her."""

    STAYS_UP = 0
    FAILS_SCREEN = 1
    CAPSIZES = 2
    SINKS = 3


@dataclass(eq=False)
class Accident:
    """One random accident. Its strength is known only if she stays up."""

    uniform: Floats
    """The numbers that it is made from."""
    casualty: Casualty
    fate: Fate
    left: dict[str | None, Floats] = field(default_factory=dict)
    """For each section that it weakens, the shares of its capacities that are left."""
    lacks_torque: bool = False
    """Whether it leaves a section for which no torque capacity can be computed."""
    is_parted: bool = False
    """Whether it cuts part of a section loose."""


class Chances(NamedTuple):
    """The probability that she breaks after each of some accidents."""

    sampled: Floats
    by_form: Floats
    """Of her likeliest way alone."""
    doubt: Floats
    """What that might gain if the shear capacity at the hole is lower than it was estimated."""


class AccidentSolver:
    """Turns uniform numbers into accidents on one ship. Those that flood alike share their loads."""

    def __init__(self, ship: ShipAtSea, kind: AccidentKind, progress: Progress) -> None:
        self._ship, self._kind, self._progress = ship, kind, progress
        project = ship.project
        self._stretches = sections_along(project) if ship.has_stations else ()
        names = dict.fromkeys([each.section for each in self._stretches] or [None])
        self._forms = {name: section_form(section_alone(project, name)) for name in names}
        quiet = unreported(progress)
        self._sections = {
            name: StruckSection(project.structure_of(name), ship.method, ship.study.held_by_frames, quiet)
            for name in names
        }
        self._floodings: dict[frozenset[int], tuple[Places, Ints]] = {}
        self._cuts_all: bool | None = True if ship.study.moments == "combined" else None
        """Whether every accident is cut in full. Nothing estimates the torque or the horizontal moment."""
        self._relief = self._checked = 0.0
        """Sums over the accidents cut in full: of the share of the probability that went, and of shear's."""

    def solve(
        self, uniform: Floats, weights: Floats, so_far: float, random: np.random.Generator, progress: Progress
    ) -> tuple[list[Accident], Chances, Floats]:
        """An accident for each row, her chances of breaking, and the factors that make those unbiased.

        The full shear capacity costs twenty times as much as all the rest. So it is worked out for a random
        few, chosen by what they could change, and each corrects for those like it that were passed over.
        `weights` are the accidents' own, about 1, and `so_far` the probability of collapse if it is known.
        """
        accidents = self._strike(uniform, Stage(progress, 0, 0.5))
        afloat = np.flatnonzero([each.fate is Fate.STAYS_UP for each in accidents])
        found, factors = np.zeros((len(Chances._fields), len(accidents))), np.ones(len(accidents))
        if not len(afloat):
            return accidents, Chances(*found), factors
        cutting = Stage(progress, 0.5, 1)
        if self._cuts_all is None:
            self._cuts_all = self._overrates_shear([accidents[row] for row in afloat[:_TRIED]])
        if self._cuts_all:
            for row, accident in zip(
                afloat, self.in_full([accidents[r] for r in afloat], cutting), strict=True
            ):
                accidents[row] = accident
        found[:, afloat] = self.chances([accidents[row] for row in afloat], Sea(), random)
        chances = Chances(*found)
        if self._cuts_all:
            return accidents, chances, factors
        average = max(so_far, float(np.mean(weights * chances.by_form)), 1e-300)
        shares = np.minimum(_CHECKED_SHARE * weights * chances.doubt / average, 1.0)
        if shares.mean() > _MOST_CHECKED:
            worth = weights * chances.doubt
            shares = np.minimum(_MOST_CHECKED * worth / worth.mean(), 1.0)
        rows, ratios = np.flatnonzero(random.random(len(shares)) < shares), np.empty(0)
        in_shear = chances.doubt / np.maximum(chances.doubt + chances.by_form, 1e-300)
        if len(rows):
            exact = self.chances(self.in_full([accidents[row] for row in rows], cutting), Sea(), random)
            ratios = exact.by_form / np.maximum(chances.by_form[rows], 1e-300)
            self._relief += float(np.sum(1 - np.minimum(ratios, 2)))
            self._checked += float(in_shear[rows].sum())
        # The error that the checks have in common is taken off first, so that each has less to correct.
        factors -= in_shear * min(self._relief / max(self._checked, 1.0), 1.0)
        factors[rows] += (ratios - factors[rows]) / shares[rows]
        return accidents, chances, factors

    def can_flood_fatally(self, uniform: Floats) -> bool:
        """Whether any of these accidents sinks her, capsizes her or makes her fail the screen."""
        drawn = {name: imo_accidents(form, self._kind, uniform) for name, form in self._forms.items()}
        accidents = self._flood(uniform, drawn, unreported(self._progress))
        return any(each.fate is not Fate.STAYS_UP for each in accidents)

    def chances(self, accidents: list[Accident], sea: Sea, random: np.random.Generator) -> Chances:
        """Of accidents after which she stays up."""
        self._progress.check()
        found = [self._ship.finder(each.casualty.flooded).find(self.places(each), sea) for each in accidents]
        ways, counts = join_ways(found), np.array([len(each.x_m) for each in found])
        system, starts = self._ship.damaged.system, np.cumsum(counts) - counts
        points = system.design_points(ways)
        felt = [each.casualty.weakening(own.x_m) for each, own in zip(accidents, found, strict=True)]
        capacities = ways.capacities.copy()
        capacities[:, -1] *= 1 - (1 - _SHEAR_DOUBT) * (np.concatenate(felt) if self._ship.has_stations else 1)
        weaker = system.indices_near(ways, ways._replace(capacities=capacities), points)
        doubts = np.abs(special.ndtr(-weaker) - special.ndtr(-points.beta))
        return Chances(
            system.sample(ways, points, counts, _SAMPLES, random).any_way,
            special.ndtr(-np.minimum.reduceat(points.beta, starts)),
            np.maximum.reduceat(doubts, starts),
        )

    def in_full(self, accidents: list[Accident], progress: Progress) -> list[Accident]:
        """The same accidents, cut out of each section as a painted damage is."""
        is_combined, cut = self._ship.study.moments == "combined", []
        for number, accident in enumerate(accidents):
            progress.report(number / len(accidents))
            left, lacks_torque = {}, False
            for name, rough in accident.left.items():
                hole = imo_accidents(self._forms[name], self._kind, accident.uniform[None])
                full = self._sections[name].in_full(hole.shape(0), is_combined)
                lacks_torque |= is_combined and bool(np.isnan(full[TORQUE]))
                left[name] = np.where(np.isnan(full), rough, full)
            cut.append(replace(accident, left=left, lacks_torque=lacks_torque))
        return cut

    def places(self, accident: Accident) -> Places:
        """The stations of its flooding and one at each end of its hole, as the accident weakens them."""
        casualty = accident.casualty
        places, stretch = self._flooding(casualty.flooded)
        weakening = np.ones(1)
        if self._ship.only_m is None and casualty.x_m:
            places, stretch = _with_stations(places, stretch, np.array(casualty.x_m))
            weakening = casualty.weakening(places.x_m)
        left = np.ones((max(len(self._stretches), 1), SHEAR + 1))
        for index, name in enumerate([each.section for each in self._stretches] or [None]):
            left[index] = accident.left.get(name, 1.0)
        shares = np.maximum(1 - weakening[:, None] * (1 - left[stretch]), _NO_STRENGTH)
        return places._replace(capacities=places.capacities * shares)

    def _overrates_shear(self, accidents: list[Accident]) -> bool:
        """Whether the estimate is too high by more than its doubt, and more than once, as for a single skin.

        A few checks could then not correct it: they would pass over accidents that only seem harmless.
        """
        pairs = zip(accidents, self.in_full(accidents, unreported(self._progress)), strict=True)
        overrated = sum(
            any(full.left[name][SHEAR] < _SHEAR_DOUBT * left[SHEAR] for name, left in rough.left.items())
            for rough, full in pairs
        )
        return overrated > 1

    def _strike(self, uniform: Floats, progress: Progress) -> list[Accident]:
        """The accidents, with the rough strength of each section that they weaken."""
        drawn = {name: imo_accidents(form, self._kind, uniform) for name, form in self._forms.items()}
        accidents = self._flood(uniform, drawn, progress)
        for name, section in self._sections.items():
            rows = np.flatnonzero([name in each.left for each in accidents])
            if len(rows):
                for row, left, is_parted in zip(rows, *section.roughly(drawn[name][rows]), strict=True):
                    accidents[row].left[name] = left
                    accidents[row].is_parted |= bool(is_parted)
        return accidents

    def _flood(
        self, uniform: Floats, drawn: dict[str | None, Accidents], progress: Progress
    ) -> list[Accident]:
        """Place each accident, and float her with what it opens."""
        ship, some = self._ship, next(iter(drawn.values()))
        if not ship.has_stations:
            return [Accident(row, Casualty(), Fate.STAYS_UP, {None: np.ones(0)}) for row in uniform]
        length = ship.analysis.particulars.length_m
        middles = length * some.place_ratio
        ends = middles[:, None] + np.outer(np.maximum(length * some.length_ratio, 1e-3), (-0.5, 0.5))
        stern, bow = self._stretches[0].x_m[0], self._stretches[-1].x_m[1]
        ends = ends.clip((stern, stern + 1e-3), (bow - 1e-3, bow))
        holes = {name: np.asarray(shapely.polygons(each.corners())) for name, each in drawn.items()}
        accidents = []
        for row, (aft, fore) in enumerate(ends.tolist()):
            progress.report(row / len(ends))
            name = self._stretches[self._stretch_at(np.array([(aft + fore) / 2]))[0]].section
            casualty = casualty_of_hole(ship.project, holes[name][row], (aft, fore))
            accidents.append(accident := Accident(uniform[row], casualty, self._fate(casualty.flooded)))
            if accident.fate is Fate.STAYS_UP:
                low, high = casualty.weakened_m or (aft, fore)
                if ship.only_m is not None:  # The one station that is studied feels every hole.
                    low, high = ship.only_m - 1e-6, ship.only_m + 1e-6
                reached = (
                    each.section for each in self._stretches if each.x_m[0] < high and each.x_m[1] > low
                )
                accident.left = dict.fromkeys(reached, np.ones(0))
        return accidents

    def _fate(self, flooded: frozenset[int]) -> Fate:
        flotation = self._ship.analysis.flotation(flooded)
        if flotation.loss:
            return Fate.SINKS if flotation.status == "sinks" else Fate.CAPSIZES
        return Fate.STAYS_UP if flotation.stability.passes else Fate.FAILS_SCREEN

    def _flooding(self, flooded: frozenset[int]) -> tuple[Places, Ints]:
        """The undamaged ship's stations with this flooding, and the stretch of each."""
        if flooded not in self._floodings:
            places = self._ship.places(Casualty(flooded=flooded))
            # Where two stretches meet, each has a station at the same x, and the second is the fore one's.
            is_second = np.diff(places.x_m, prepend=-np.inf) == 0
            self._floodings[flooded] = places, self._stretch_at(places.x_m + np.where(is_second, 1e-7, -1e-7))
        return self._floodings[flooded]

    def _stretch_at(self, x_m: Floats) -> Ints:
        return np.searchsorted([each.x_m[1] for each in self._stretches[:-1]], x_m)


def _with_stations(places: Places, stretch: Ints, x_m: Floats) -> tuple[Places, Ints]:
    """With more stations at the end, each between its two neighbours."""
    after = np.searchsorted(places.x_m, x_m).clip(1, len(stretch) - 1)
    aft, fore = places.rows(after - 1), places.rows(after)
    share = ((x_m - aft.x_m) / np.maximum(fore.x_m - aft.x_m, 1e-12)).clip(1e-9, 1 - 1e-9)
    added = fore._replace(
        x_m=x_m,
        still_water=aft.still_water + share[:, None, None] * (fore.still_water - aft.still_water),
        capacities=aft.capacities * (1 - share[:, None]) + fore.capacities * share[:, None],
    )
    return Places._make(map(np.concatenate, zip(places, added, strict=True))), np.append(
        stretch, stretch[after]
    )
