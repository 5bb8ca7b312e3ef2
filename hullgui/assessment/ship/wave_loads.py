"""The ship's wave loads along her length. They do not depend on a casualty, so each is worked out once."""

from __future__ import annotations

from dataclasses import replace

from hullgui.assessment.ship.analysis import ShipAnalysis
from hullgui.loads.raos.along import RaosAlong, SpreadRaos
from hullgui.loads.raos.estimates import EstimateBasis
from hullgui.loads.raos.rao_set import RaoSet
from hullgui.loads.waves.sea_sweep import SeaSweep, sweep_seas
from hullgui.loads.waves.voyage import DEFAULT_LEG, Voyage, voyage_loads
from hullgui.loads.waves.voyage_along import VoyageAlong, voyage_along
from hullgui.runtime.warnings import merge_warnings


def raos_along(ship: ShipAnalysis) -> RaosAlong:
    """Her RAOs at every station. This is the one place that chooses their source."""
    loads = ship.loads
    basis = EstimateBasis(
        ship.loaded_particulars,
        ship.hull,
        loads.rao_estimate,
        loads.water_density_t_m3,
        loads.section_position,
        ship.torsion_axis_z_m,
    )
    return ship.keep(SpreadRaos, ship.raos(), basis)


def waves_along(ship: ShipAnalysis) -> VoyageAlong:
    """The voyage's equivalent waves at every station. Raises InputError for a leg that the RAOs lack."""
    return ship.keep(voyage_along, raos_along(ship), ship.voyage().legs)


def sweep_along(ship: ShipAnalysis) -> SeaSweep:
    """The wave loads at the stations of `raos_along`, for every heading, speed and period of the chart."""
    loads, legs = ship.loads, ship.loads.voyage or (DEFAULT_LEG,)
    return ship.keep(sweep_seas, raos_along(ship), legs, loads.short_crested, loads.verdict.top_speed_kn)


def voyage_at(ship: ShipAnalysis, x_m: float) -> Voyage:
    """The whole statistics of the voyage at one place, with the correlations between its loads."""
    raos = ship.keep(_at_place, raos_along(ship), x_m)
    voyage = ship.keep(voyage_loads, raos, ship.loads.voyage, ship.loads.short_crested)
    return replace(voyage, warnings=merge_warnings(ship.voyage().warnings, voyage.warnings))


def _at_place(raos: RaosAlong, x_m: float) -> RaoSet:
    return raos.at_place(x_m)
