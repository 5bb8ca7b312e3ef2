"""One regular wave to show her in, and how her bending changes with its length."""

from __future__ import annotations

import math
from collections.abc import Set
from typing import NamedTuple

import numpy as np

from hullgui.assessment.ship.analysis import analyse_ship
from hullgui.assessment.ship.inputs import loads_of
from hullgui.assessment.ship.regular_waves import (
    ShipInWave,
    require_afloat,
    ship_in_governing_wave,
    ship_in_wave,
)
from hullgui.assessment.ship.verdict import judge_ship
from hullgui.loads.particulars import GRAVITY
from hullgui.loads.raos.floating import frequencies_of
from hullgui.model.damage import Damage
from hullgui.model.method import Method
from hullgui.model.project import Project
from hullgui.runtime.arrays import Floats

WAVES_OVER_LENGTH = np.geomspace(0.25, 4, 81)


class RegularWave(NamedTuple):
    """A long-crested wave, and how she meets it."""

    over_length: float
    """The wavelength over her length."""
    height_m: float
    """From trough to crest."""
    heading_deg: float = 180.0
    speed_kn: float = 0.0


def by_strips(project: Project) -> Project:
    """The project with strips for all loads. They alone give her motions at once, at any speed."""
    loads = loads_of(project)
    if loads.wave_engine == "strips" and not loads.raos:
        return project
    return project.replace(loads=loads.replace(raos=(), wave_engine="strips"))


def meet_wave(project: Project, wave: RegularWave, flooded: Set[int]) -> ShipInWave:
    """Her motion and bending in this wave, by strips."""
    size = wave.over_length * project.particular("length_m"), wave.height_m / 2
    return ship_in_wave(by_strips(project), *size, wave.heading_deg, wave.speed_kn, flooded)


def governing_wave(project: Project, damage: Damage | None, method: Method) -> tuple[RegularWave, bool]:
    """The verdict's governing wave, and True. Without one, that of the main section's vertical moment."""
    ship, length = analyse_ship(project), project.particular("length_m")
    require_afloat(ship, wet := ship.flooded_by(damage))
    verdict = judge_ship(project, damage, method) if project.has_plates else None
    if verdict and (met := ship_in_governing_wave(by_strips(project), verdict)):
        return RegularWave(
            met.wavelength_m / length, 2 * met.amplitude_m, met.heading_deg, met.speed_kn
        ), True
    voyage = ship.voyage(flooded=wet)
    amplitudes, loads = voyage.combinations()
    worst = int(loads[:, 0, 0].argmax())
    leg, omega = voyage.legs[worst].leg, float(voyage.legs[worst].peak_frequencies_rad_s[0])
    if not (amplitude := float(amplitudes[worst, 0])):
        amplitude, omega = leg.significant_height_m / 2, 2 * math.pi / leg.peak_period_s
    over_length = 2 * math.pi * GRAVITY / omega**2 / length
    return RegularWave(over_length, 2 * amplitude, leg.heading_deg, leg.speed_kn), False


def moments_by_wavelength(project: Project, wave: RegularWave, flooded: Set[int]) -> Floats:
    """The waves' largest vertical moment along her, in MN·m, at this height and WAVES_OVER_LENGTH."""
    ship = analyse_ship(by_strips(project))
    require_afloat(ship, flooded)
    computed = ship.computed_raos(flooded)
    assert computed
    omega = frequencies_of(WAVES_OVER_LENGTH * ship.particulars.length_m)
    loads = computed.respond(omega, np.array([wave.heading_deg], float), wave.speed_kn).loads
    return np.asarray(np.abs(loads[:, 0, 0]).max(axis=0) * wave.height_m / 2)
