"""What a verdict consists of."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal, NamedTuple

import numpy as np

from hullgui.assessment.section.resistance import Resistance
from hullgui.assessment.ship.casualty import Casualty
from hullgui.assessment.ship.chain import StationChecks, safety_factor_of
from hullgui.assessment.ship.stretches import Stretch
from hullgui.loads.hydrostatics.stability import Stability
from hullgui.loads.hydrostatics.still_water import StillWater
from hullgui.loads.waves.voyage import Voyage
from hullgui.model.seaway import COMPONENTS, Component
from hullgui.runtime.arrays import Floats
from hullgui.runtime.warnings import (
    ResultWarning,
    Warnings,
)


@dataclass(frozen=True, eq=False)
class LoadCase:
    """One equivalent wave of one leg, added to still water with its worst signs."""

    leg_label: str
    leader: Component
    """The load that the wave brings to its extreme."""
    wave_amplitude_m: float
    wave_frequency_rad_s: float
    loads: Floats
    """Vertical moment, horizontal moment, torque and shear."""
    safety_factor: float
    """What all four can be multiplied by before the girder fails."""


class OtherState(NamedTuple):
    """How she fares in the state that the verdict does not show, where some flooding is only assumed."""

    is_flooded: bool
    """Whether that is the state with this flooding."""
    compartments: tuple[str, ...]
    """Those that are flooded in one state and dry in the other."""
    safety_factor: float | None
    is_stable: bool
    """Whether she floats and passes the stability screen."""
    along: StationChecks | None


@dataclass(frozen=True, eq=False)
class Verdict:
    """The whole ship's loads against her strength, and her stability, for one casualty and voyage."""

    status: Literal["safe", "unsafe", "unknown"]
    warnings: Warnings
    """Its own and those of all that it rests on. Unless she is safe, one of them is a danger."""
    required_safety_factor: float
    casualty: Casualty
    flooded_names: tuple[str, ...]
    stability: Stability
    still_water: StillWater
    """At the main section."""
    voyage: Voyage
    """At the main section."""
    along: StationChecks | None
    """None if she is lost."""
    failure: ResultWarning | None = None
    """Why there is no safety factor."""
    other: OtherState | None = None
    waves_due: tuple[frozenset[int], ...] = ()
    """The floodings that were judged in the wave loads of another."""

    @property
    def safety_factor(self) -> float | None:
        """The lowest along the ship. None when she is lost, a section is gone, or her strength is unknown."""
        if self.failure or self.along is None:
            return None
        return float(self.along.safety_factors[self.along.governing])

    @property
    def has_last_waves(self) -> bool:
        """Whether the wave loads are those of another flooding, so that she should be judged again."""
        return bool(self.waves_due)

    @property
    def x_m(self) -> float | None:
        """The governing place, from the aft perpendicular."""
        return float(self.along.stations.x_m[self.along.governing]) if self.along else None

    @property
    def stretch(self) -> Stretch | None:
        """The stretch of the governing place, which names its section."""
        return self.along.stations.stretch_of(self.along.governing) if self.along else None

    @property
    def resistance(self) -> Resistance | None:
        """The capacity at the governing place."""
        return self.along.strength.resistance_at(self.along.governing) if self.along else None

    @property
    def mode(self) -> str | None:
        """Whether bending, shear or torsion governs; None without a safety factor or a load."""
        return self.along.mode(self.along.governing) if self.along and not self.failure else None

    @property
    def points(self) -> Floats:
        """[point, component]: every combination at the governing place, with every sign."""
        if self.along is None:
            return np.empty((0, 4))
        return np.asarray(self.along.loads.combinations[self.along.governing].reshape(-1, 4))

    @property
    def unchecked(self) -> tuple[str, ...]:
        """The loads for which some station has no capacity."""
        return self.along.strength.unchecked if self.along else ()

    @property
    def cases(self) -> tuple[LoadCase, ...]:
        """The load cases at the governing place. There are none without a safety factor."""
        return self.cases_at(self.along.governing) if self.along and not self.failure else ()

    @property
    def governing(self) -> LoadCase | None:
        return min(self.cases, key=lambda case: case.safety_factor, default=None)

    def cases_at(self, station: int) -> tuple[LoadCase, ...]:
        """The load cases at any station, leg by leg."""
        if self.along is None:
            return ()
        waves, usage = self.along.loads.waves, self.along.usage[station]
        cases = []
        for leg, case in np.ndindex(usage.shape[:2]):
            amplitude = float(waves.amplitudes_m[station, leg, case])
            cases.append(
                LoadCase(
                    self.voyage.legs[leg].leg.label(leg),
                    COMPONENTS[case],
                    amplitude,
                    float(waves.frequencies_rad_s[station, leg, case]) if amplitude else np.nan,
                    self.along.loads.combinations[station, leg, case, usage[leg, case].argmax()],
                    float(safety_factor_of(usage[leg, case].max())),
                )
            )
        return tuple(cases)
