"""The ship in regular waves: her RAOs at one place, and her motion and bending in one wave."""

from __future__ import annotations

import math
from collections.abc import Sequence, Set
from dataclasses import dataclass

import numpy as np

from hullgui.assessment.ship.analysis import ShipAnalysis, analyse_ship
from hullgui.assessment.ship.inputs import loads_of
from hullgui.assessment.ship.verdict import Verdict
from hullgui.assessment.ship.wave_loads import raos_along
from hullgui.loads.particulars import GRAVITY
from hullgui.loads.raos.computed import on_frequencies
from hullgui.loads.raos.floating import MOTIONS, frequencies_of
from hullgui.loads.waves.sea_sweep import BREAKING_STEEPNESS
from hullgui.model.damage import Damage
from hullgui.model.project import Project
from hullgui.model.seaway import COMPONENTS, WAVE_ENGINES, Component, WaveEngine
from hullgui.runtime.arrays import Complexes, Floats
from hullgui.runtime.constants import KNOT_M_S
from hullgui.runtime.errors import InputError
from hullgui.runtime.warnings import Warnings, caution, info, merge_warnings

ALL_HEADINGS_DEG = tuple(np.arange(0.0, 360.0, 15.0).tolist())
_LOWEST_RAD_S, _HIGHEST_RAD_S, _FASTEST_KN = 0.001, 200.0, 60.0
_PLOTTED_WAVES_OVER_LENGTH = np.concatenate([[60, 30, 15, 10, 7], np.geomspace(5, 0.2, 56)])


@dataclass(frozen=True, eq=False)
class RaosAtPlace:
    """Loads and motions for a metre of wave amplitude. A value v stands for Re(v exp(iωt)).

    For computed values, a crest is amidships at t = 0.
    """

    x_m: float
    speed_kn: float
    headings_deg: Floats
    frequencies_rad_s: Floats
    loads: Complexes
    """[component, heading, frequency]: MN·m, with shear in MN."""
    motions: Complexes | None
    """[motion, heading, frequency] amidships, in m and rad. There are none if no load is computed."""
    sources: dict[Component, str]
    """The wave engine of each load, or "imported"."""
    warnings: Warnings


def with_engine(project: Project, engine: WaveEngine | None) -> Project:
    """The project with this engine in place of its own. Imported RAOs stay."""
    if engine is None:
        return project
    if engine not in WAVE_ENGINES:
        raise InputError(f'must be one of {", ".join(WAVE_ENGINES)}, not "{engine}"', "engine")
    return project.replace(loads=loads_of(project).replace(wave_engine=engine))


def find_raos(
    project: Project,
    x_m: float | None = None,
    headings_deg: Sequence[float] = (180.0,),
    speed_kn: float = 0.0,
    frequencies: Sequence[float] | None = None,
    damage: Damage | None = None,
    engine: WaveEngine | None = None,
    flooded: Set[int] | None = None,
) -> RaosAtPlace:
    """The RAOs that the verdict would use, or those of `engine` alone. By default at the main section.

    She floats with what `damage` floods, unless `flooded` says otherwise. Raises InputError if she is lost.
    """
    if engine:
        project = with_engine(project.replace(loads=loads_of(project).replace(raos=())), engine)
    ship = analyse_ship(project)
    x_m, headings = ship.x_m() if x_m is None else x_m, np.array(headings_deg, float)
    omega = usual_frequencies(ship) if frequencies is None else np.array(frequencies, float)
    _check_waves(ship, x_m, headings, speed_kn, omega)
    wet = ship.flooded_by(damage) if flooded is None else frozenset(flooded)
    require_afloat(ship, wet)
    imported = {table.component for table in ship.loads.raos}
    loads, motions = np.zeros((len(COMPONENTS), len(headings), len(omega)), complex), None
    warnings = list(merge_warnings(ship.warnings, ship.flooding_warnings(damage, wet) if damage else ()))
    computed, bands = ship.computed_raos(wet, x_m), []
    if imported or computed is None:
        # Estimates stand in for the loads that are computed below, at exactly these frequencies.
        tabled = raos_along(analyse_ship(with_engine(project, "estimate"))).at_place(x_m)
        loads = on_frequencies(omega, tabled.frequencies, tabled.at(headings, speed_kn))
        bands += [table.frequencies_rad_s for table in tabled.tables]
        bands += [] if computed or not tabled.estimated else [(0.0, tabled.frequencies[-1])]
        warnings += [each for each in tabled.warnings if not (computed and each.code == "raos-estimated")]
        warnings += (
            [] if tabled.covers_speed(speed_kn) else [caution("long-term-speed-off-raos", speed_kn=speed_kn)]
        )
    if computed:
        response = computed.respond(omega, headings, speed_kn)
        own = [name not in imported for name in COMPONENTS]
        loads[own], motions = computed.at_place(response.loads, x_m)[own], response.motions
        bands.append((0.0, computed.frequencies[-1]))
        warnings += merge_warnings(computed.warnings, [computed.check_speed(speed_kn, headings)])
    low, high = max(band[0] for band in bands), min(band[-1] for band in bands)
    if omega.min() < low * (1 - 1e-3) or omega.max() > high * (1 + 1e-3):
        warnings.append(caution("frequency-beyond-raos", lowest_rad_s=float(low), highest_rad_s=float(high)))
    sources = {name: "imported" if name in imported else str(ship.loads.wave_engine) for name in COMPONENTS}
    return RaosAtPlace(x_m, speed_kn, headings, omega, loads, motions, sources, merge_warnings(warnings))


def usual_frequencies(ship: ShipAnalysis) -> Floats:
    """In rad/s, of waves from 60 times her length down to a fifth of it."""
    return frequencies_of(_PLOTTED_WAVES_OVER_LENGTH * ship.particulars.length_m).round(4)


@dataclass(frozen=True, eq=False)
class ShipInWave:
    """The ship in one regular wave. Arrays run over `x_m`, and a value v stands for Re(v exp(i phase))."""

    x_m: Floats
    amplitude_m: float
    wavelength_m: float
    heading_deg: float
    speed_kn: float
    period_s: float
    """Of encounter, in which the phase goes once round. It is negative if she overtakes the waves."""
    elevation_m: Complexes
    """Of the sea over her centreline, above the still water."""
    heave_m: complex
    """Upwards, amidships."""
    pitch_rad: complex
    """Positive with the bow down."""
    roll_rad: complex
    """Positive with the port side up."""
    rise_m: Complexes
    """Of her centreline, by heave and pitch."""
    still_water_MNm: Floats
    wave_MNm: Complexes
    """The vertical moment, positive in hogging."""
    warnings: Warnings


def ship_in_wave(
    project: Project,
    wavelength_m: float,
    amplitude_m: float,
    heading_deg: float = 180.0,
    speed_kn: float = 0.0,
    flooded: Set[int] | None = None,
) -> ShipInWave:
    """Her motion and bending in a wave. Estimates and tables give no motions, so strips stand in for them."""
    ship, given = analyse_ship(project), loads_of(project)
    if ship.wave_theory is None:
        ship = analyse_ship(project.replace(loads=given.replace(raos=(), wave_engine="strips")))
    if not wavelength_m > 0:
        raise InputError(f"must be more than 0, not {wavelength_m:g}", "wavelength")
    number = 2 * math.pi / wavelength_m
    omega, headings = np.array([math.sqrt(GRAVITY * number)]), np.array([heading_deg], float)
    _check_waves(ship, ship.x_m(), headings, speed_kn, omega)
    require_afloat(ship, flooded)
    computed = ship.computed_raos(flooded)
    assert computed
    loads, motions = computed.respond(omega, headings, speed_kn)
    moves = dict(zip(MOTIONS, (amplitude_m * motions[:, 0, 0]).tolist(), strict=True))
    along, ahead = number * math.cos(math.radians(heading_deg)), computed.x_m - ship.particulars.length_m / 2
    met = float(omega[0]) - along * speed_kn * KNOT_M_S
    is_breaking = 2 * amplitude_m > wavelength_m * BREAKING_STEEPNESS
    steep = caution("wave-would-break", most_m=wavelength_m * BREAKING_STEEPNESS) if is_breaking else None
    sea, rise = amplitude_m * np.exp(-1j * along * ahead), moves["heave"] - ahead * moves["pitch"]
    draughts = computed.ship.keel_depth_m(computed.x_m)
    is_awash = (np.abs(sea - rise) > np.minimum(draughts, ship.particulars.depth_m - draughts)).any()
    awash = info("wave-leaves-her-side") if is_awash else None
    return ShipInWave(
        computed.x_m,
        amplitude_m,
        wavelength_m,
        heading_deg,
        speed_kn,
        2 * math.pi / met if met else math.inf,
        sea,
        moves["heave"],
        moves["pitch"],
        moves["roll"],
        rise,
        _largest_case(ship.still_water_along(flooded, computed.x_m).cases[..., 0]),
        amplitude_m * loads[:, 0, 0, 0],
        merge_warnings([steep, awash], computed.warnings, [computed.check_speed(speed_kn, headings)]),
    )


def ship_in_governing_wave(project: Project, verdict: Verdict) -> ShipInWave | None:
    """Her in the equivalent wave of the verdict's governing case, taken as long-crested; None without one."""
    if (case := verdict.governing) is None or not case.wave_amplitude_m:
        return None
    cases = verdict.cases
    index = min(range(len(cases)), key=lambda each: cases[each].safety_factor)
    leg = verdict.voyage.legs[index * len(verdict.voyage.legs) // len(cases)].leg
    length = 2 * math.pi * GRAVITY / case.wave_frequency_rad_s**2
    wave = length, case.wave_amplitude_m, leg.heading_deg, leg.speed_kn
    return ship_in_wave(project, *wave, verdict.casualty.flooded)


def _largest_case(moments: Floats) -> Floats:
    return np.asarray(moments[:, np.abs(moments).max(axis=0).argmax()])


def require_afloat(ship: ShipAnalysis, flooded: Set[int] | None) -> None:
    """Raise InputError if she sinks or capsizes with this flooding."""
    if (flotation := ship.flotation(flooded)).afloat is None:
        raise InputError(f"she {flotation.status} in still water, so she has no wave loads")


def _check_waves(ship: ShipAnalysis, x_m: float, headings: Floats, speed_kn: float, omega: Floats) -> None:
    stern, bow = ship.hull.ends_m
    limits = {
        "x": (np.array([x_m]), min(stern, 0.0), max(bow, ship.particulars.length_m), " m"),
        "heading": (headings, -360.0, 360.0, "°"),
        "speed": (np.array([speed_kn]), 0.0, _FASTEST_KN, " kn"),
        "frequencies": (omega, _LOWEST_RAD_S, _HIGHEST_RAD_S, " rad/s"),
    }
    for place, (values, low, high, unit) in limits.items():
        if not len(values):
            raise InputError("needs at least one value", place)
        for value in values[~((values >= low) & (values <= high))]:
            raise InputError(f"must be from {low:g} to {high:g}{unit}, not {value:g}", place)
