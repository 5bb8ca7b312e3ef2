"""Can she make port? The voyage's load combinations against the strength that is left."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Literal

import numpy as np
import shapely

from hullgui.assessment.section.girder import girder_of
from hullgui.assessment.section.resistance import Resistance, resistance_of
from hullgui.assessment.ship.breach import flooding_doubt
from hullgui.loads.combinations import combine
from hullgui.loads.hydrostatics.still_water import StillWater, still_water
from hullgui.loads.hydrostatics.subdivision import damage_length_m
from hullgui.loads.particulars import loads_of
from hullgui.loads.plausibility import Doubt, rao_doubt, weights_doubt
from hullgui.loads.waves.voyage import CASE_LABELS, Voyage, voyage_loads
from hullgui.model.damage import Damage
from hullgui.model.method import CurveFamily
from hullgui.model.project import Project
from hullgui.runtime.arrays import Floats
from hullgui.runtime.progress import Progress
from hullgui.runtime.quantities import quantity

SCOPE = (
    "The verdict is on the girder's strength at this section, in linear waves: not on stability or slamming."
)


_SLIM_MARGIN = 1.2
_NOTABLY_WORSE = 0.95


@dataclass(frozen=True, eq=False)
class LoadCase:
    """One equivalent wave of one leg, added to still water with its worst signs."""

    leg: int
    leg_label: str
    label: str
    wave_amplitude_m: float
    wave_frequency_rad_s: float
    loads: Floats
    """Vertical moment, horizontal moment, torque and shear."""
    safety_factor: float
    """What all four can be multiplied by before the girder fails."""


@dataclass(frozen=True, eq=False)
class Verdict:
    status: Literal["safe", "unsafe", "unknown"]
    reason: str
    still_water: StillWater
    voyage: Voyage
    notes: tuple[str, ...]
    points: Floats
    """[point, component]: every combination, with every sign."""
    resistance: Resistance | None = None
    cases: tuple[LoadCase, ...] = ()
    doubts: tuple[str, ...] = ()
    """Clauses on inputs that do not fit the damage or the ship."""

    @property
    def governing(self) -> LoadCase | None:
        return min(self.cases, key=lambda case: case.safety_factor, default=None)

    @property
    def safety_factor(self) -> float | None:
        """None when she is lost, cut in two, or her strength is unknown."""
        return self.governing.safety_factor if self.governing else None

    @property
    def is_awash(self) -> bool:
        """Whether her deck's edge is under water, which a strong girder does nothing to mend."""
        solved = self.still_water.flotation
        return bool(solved and solved.afloat and solved.afloat.freeboard_m < 0)

    @property
    def reservations(self) -> tuple[str, ...]:
        """What the headline adds to the status."""
        return ("her deck edge is under water",) * (self.status == "safe" and self.is_awash) + self.doubts

    @property
    def is_qualified(self) -> bool:
        """Safe as far as was checked, with a reservation that the headline states."""
        return self.status == "safe" and bool(
            self.reservations or (self.resistance and self.resistance.unchecked)
        )

    @property
    def level(self) -> Literal["good", "warning", "bad"]:
        """The colour of the headline."""
        if self.status == "unsafe":
            return "bad"
        return "warning" if self.status == "unknown" or self.is_qualified else "good"

    @property
    def headline(self) -> str:
        words = self.status.upper()
        if self.status == "safe" and self.resistance and self.resistance.unchecked:
            words += f" apart from {' and '.join(self.resistance.unchecked)}"
        if self.safety_factor is not None:
            words += f", safety factor {factor_text(self.safety_factor)}"
        return words + (f", but {' and '.join(self.reservations)}" if self.reservations else "")


def factor_text(factor: float) -> str:
    """Rounded down, so that a factor just below the limit never reads as meeting it."""
    return f"{math.floor(factor * 100) / 100:.2f}" if math.isfinite(factor) else "unlimited"


def load_points(project: Project) -> Floats:
    """Rows of vertical and horizontal moment: the outermost of a verdict's points. They need no section."""
    loads = combine(still_water(project).cases, voyage_loads(project).combinations()[1])
    outline = shapely.MultiPoint(loads.reshape(-1, 4)[:, :2].tolist()).convex_hull
    return np.unique(shapely.get_coordinates(outline), axis=0)


def judge_ship(
    project: Project,
    damage: Damage | None = None,
    curves: CurveFamily = "rule",
    progress: Progress | None = None,
) -> Verdict:
    """For the project's flooding and voyage, with the neutral axis free to rotate."""
    beam = girder_of(project.structure, damage, curves)
    still, voyage = still_water(project), voyage_loads(project, progress)
    amplitudes, waves = voyage.combinations()
    loads = combine(still.cases, waves).reshape(*amplitudes.shape, 4 * len(still.cases), 4)
    points = loads.reshape(-1, 4)
    flooding = flooding_doubt(project, damage)
    doubts = tuple(doubt.brief for doubt in (flooding, weights_doubt(project), rao_doubt(project)) if doubt)
    notes = (*([flooding.note] if flooding else []), *still.notes, *voyage.notes, SCOPE)
    if still.lost or beam.failure:
        return Verdict("unsafe", still.lost or beam.statement, still, voyage, notes, points)
    strength = resistance_of(beam, project.capacity, damage and damage.name)
    notes = tuple(filter(None, (beam.statement, strength.statement, *notes)))
    usage = strength.usage(loads)
    if np.isnan(usage).any():
        reason = "The collapse analysis found no ultimate moment in the direction of a load."
        return Verdict("unknown", reason, still, voyage, notes, points, strength)
    cases = tuple(
        _case(voyage, leg, case, float(amplitudes[leg, case]), loads[leg, case], usage[leg, case])
        for leg, case in np.ndindex(amplitudes.shape)
    )
    worst = min(cases, key=lambda case: case.safety_factor)
    required = loads_of(project).verdict.required_safety_factor
    status: Literal["safe", "unsafe"] = "safe" if worst.safety_factor > required else "unsafe"
    if status == "safe" and damage and damage.shapes:
        along = _along_the_damage(project, still, waves, strength, worst.safety_factor)
        notes = (along.note, *notes) if along else notes
        if along and along.brief:
            status, doubts = "unsafe", (along.brief, *doubts)
    reason = _reason(worst, required, strength)
    return Verdict(status, reason, still, voyage, notes, points, strength, cases, doubts)


def _along_the_damage(
    project: Project, still: StillWater, waves: Floats, strength: Resistance, at_section: float
) -> Doubt | None:
    """Flooding's shear is nothing at mid-hold, and grows to the bulkheads. Has a `brief` if she fails."""
    length = damage_length_m(project)
    places, cases = still.nearby(length / 2)
    if not len(places):
        return None
    usages = [strength.usage(combine(each, waves)).max() for each in cases]
    worst = int(np.argmax(usages))
    factor = 1 / max(usages[worst], 1e-9)
    fails = factor <= loads_of(project).verdict.required_safety_factor
    if not (fails or factor < _NOTABLY_WORSE * at_section < np.inf):
        return None
    place, shear = quantity(places[worst], "m", 3), quantity(np.abs(cases[worst, :, 3]).max(), "MN", 3)
    return Doubt(
        f"only {factor_text(factor)} elsewhere along the damage" if fails else "",
        f"Within the damage's length of {quantity(length, 'm', 3)} the safety factor falls to "
        f"{factor_text(factor)}, at x = {place}, where the still-water shear is {shear}. "
        "The other figures are for the section itself.",
    )


def _case(voyage: Voyage, leg: int, case: int, amplitude: float, loads: Floats, usage: Floats) -> LoadCase:
    response, worst = voyage.legs[leg], int(np.argmax(usage))
    return LoadCase(
        leg,
        response.leg.label(leg),
        CASE_LABELS[case],
        amplitude,
        float(response.peak_frequencies_rad_s[case]) if amplitude else np.nan,
        loads[worst],
        float(1 / usage[worst]) if usage[worst] > 1e-9 else np.inf,
    )


def _reason(worst: LoadCase, required: float, strength: Resistance) -> str:
    vertical, horizontal, torque, shear = np.abs(worst.loads)
    sense = "hogging" if worst.loads[0] >= 0 else "sagging"
    shares = {
        f"{quantity(vertical, 'MN·m')} {sense} with {quantity(horizontal, 'MN·m')} horizontal": float(
            strength.bending_usage(worst.loads[0], worst.loads[1])
        ),
        f"a torque of {quantity(torque, 'MN·m')}": torque / (strength.torque_MNm or np.inf),
        f"a shear force of {quantity(shear, 'MN')}": shear / (strength.shear_MN or np.inf),
    }
    reason = f'The worst load is {max(shares, key=shares.__getitem__)}, in "{worst.leg_label}".'
    reason += f" The safety factor must exceed {required:g}."
    if required < worst.safety_factor < _SLIM_MARGIN:
        reason += " The margin is slim: about two voyages in three meet larger wave loads than these."
    if strength.unchecked:
        reason += f" Not checked, for want of a capacity: {' and '.join(strength.unchecked)}."
    return reason
