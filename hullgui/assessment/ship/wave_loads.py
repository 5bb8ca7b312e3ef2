"""The ship's wave loads along her length, as she floats. Each is worked out once for a flooding.

`flooded` holds indices of compartments, and is the marked ones if left out.
"""

from __future__ import annotations

from collections.abc import Set
from dataclasses import replace

import numpy as np

from hullgui.assessment.ship.analysis import INTACT, ShipAnalysis
from hullgui.loads.raos.along import RaosAlong, SpreadRaos
from hullgui.loads.raos.estimates import EstimateBasis
from hullgui.loads.raos.rao_set import RaoSet
from hullgui.loads.waves.sea_sweep import SeaSweep, sweep_seas
from hullgui.loads.waves.voyage import DEFAULT_LEG, Voyage, voyage_loads
from hullgui.loads.waves.voyage_along import VoyageAlong, voyage_along
from hullgui.model.damage import Damage
from hullgui.rules.ur_s11 import sagging_over_hogging
from hullgui.runtime.arrays import Floats
from hullgui.runtime.progress import Progress
from hullgui.runtime.warnings import info, merge_warnings

ALIKE_DRAUGHT, ALIKE_HEEL_DEG = 0.15, 5.0
"""Two floating positions are alike within this share of her draught at both ends, and this heel."""
MOST_REPRESENTATIVES = 10


def raos_along(ship: ShipAnalysis, flooded: Set[int] | None = None) -> RaosAlong:
    """Her RAOs at every station: imported ones first, and for the other loads those of her wave engine."""
    loads = ship.loads
    basis = EstimateBasis(
        ship.loaded_particulars,
        ship.hull,
        loads.rao_estimate,
        loads.water_density_t_m3,
        loads.section_position,
        ship.torsion_axis_z_m,
    )
    return ship.keep(SpreadRaos, ship.raos(flooded=flooded), basis)


def waves_along(ship: ShipAnalysis, flooded: Set[int] | None = None) -> VoyageAlong:
    """The voyage's equivalent waves at every station. Raises InputError for a leg that the RAOs lack."""
    waves = ship.keep(voyage_along, raos_along(ship, flooded), ship.voyage(flooded=flooded).legs)
    ship.note_waves_found(flooded)
    if not ship.loads.sagging_correction:
        return waves
    hogging, sagging = factors = hogging_and_sagging_factors(ship)
    stated = info("sagging-correction", hogging=hogging, sagging=sagging)
    return replace(waves, vertical_factors=factors, warnings=(*waves.warnings, stated))


def hogging_and_sagging_factors(ship: ShipAnalysis) -> tuple[float, float]:
    """On the waves' vertical moment. With the correction they have the rules' ratio, and keep its range."""
    if not ship.loads.sagging_correction:
        return 1.0, 1.0
    ratio = sagging_over_hogging(ship.particulars.block_coefficient)
    return 2 / (1 + ratio), 2 * ratio / (1 + ratio)


def sweep_along(ship: ShipAnalysis, flooded: Set[int] | None = None) -> SeaSweep:
    """The wave loads at the stations of `raos_along`, for every heading, speed and period of the chart."""
    loads, legs = ship.loads, ship.loads.voyage or (DEFAULT_LEG,)
    raos = raos_along(ship, flooded)
    return ship.keep(sweep_seas, raos, legs, loads.short_crested, loads.verdict.top_speed_kn)


def voyage_at(ship: ShipAnalysis, x_m: float, flooded: Set[int] | None = None) -> Voyage:
    """The whole statistics of the voyage at one place, with the correlations between its loads."""
    raos = ship.keep(_at_place, raos_along(ship, flooded), x_m)
    voyage = ship.keep(voyage_loads, raos, ship.loads.voyage, ship.loads.short_crested)
    return replace(voyage, warnings=merge_warnings(ship.voyage(flooded=flooded).warnings, voyage.warnings))


def voyage_with(ship: ShipAnalysis, damage: Damage | None, progress: Progress | None = None) -> Voyage:
    """The voyage at the main section, as she floats with a damage. Its warnings say if she is lost."""
    wet = ship.flooded_by(damage)
    voyage, flooding = ship.voyage(None, progress, wet), ship.flooding_warnings(damage, wet)
    return replace(voyage, warnings=merge_warnings([ship.flotation(wet).loss], voyage.warnings, flooding))


class RepresentativeFloodings:
    """A few floodings whose wave loads stand for those of many, in a study of random accidents.

    The first is the intact ship. A flooding joins them if she floats unlike all of them, until there are
    MOST_REPRESENTATIVES. Any other takes the wave loads of the one that floats most like it.
    """

    def __init__(self, ship: ShipAnalysis) -> None:
        self._ship, self.floodings = ship, [INTACT]
        self._chosen: dict[frozenset[int], frozenset[int]] = {}

    def standing_for(self, flooded: frozenset[int]) -> frozenset[int]:
        """The representative of a flooding with which she floats. Once chosen, it stays."""
        if flooded not in self._chosen:
            self._chosen[flooded] = self._choose(flooded)
        return self._chosen[flooded]

    def _choose(self, flooded: frozenset[int]) -> frozenset[int]:
        own = self._position(flooded)
        distances = [np.abs(self._position(each) - own).max() for each in self.floodings]
        if min(distances) > 1 and len(self.floodings) < MOST_REPRESENTATIVES:
            self.floodings.append(flooded)
            return flooded
        return self.floodings[int(np.argmin(distances))]

    def _position(self, flooded: frozenset[int]) -> Floats:
        if (afloat := self._ship.flotation(flooded).afloat) is None:
            return np.zeros(3)
        step = ALIKE_DRAUGHT * self._ship.particulars.draught_m
        return np.array(
            [afloat.draught_aft_m / step, afloat.draught_fore_m / step, afloat.heel_deg / ALIKE_HEEL_DEG]
        )


def _at_place(raos: RaosAlong, x_m: float) -> RaoSet:
    return raos.at_place(x_m)
