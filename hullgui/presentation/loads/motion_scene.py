"""All that the window shows around the ship in a wave."""

from __future__ import annotations

import math
from collections.abc import Set
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from hullgui.assessment.ship.analysis import analyse_ship
from hullgui.assessment.ship.regular_waves import ShipInWave
from hullgui.assessment.ship.wave_lengths import (
    WAVES_OVER_LENGTH,
    RegularWave,
    governing_wave,
    meet_wave,
    moments_by_wavelength,
)
from hullgui.model.damage import Damage
from hullgui.model.method import Method
from hullgui.model.project import Project
from hullgui.presentation.charts import LineChart, Series
from hullgui.presentation.loads.labels import place_text
from hullgui.presentation.loads.wave_scene import wave_caption, wave_frame
from hullgui.presentation.ship.profile import ship_profile, waterline_at_ends
from hullgui.presentation.ship.side import Range, ShipProfile, SideChart, SideCurve
from hullgui.runtime.arrays import Floats
from hullgui.runtime.quantities import quantity
from hullgui.runtime.warnings import Warnings, merge_warnings


class MotionScene(NamedTuple):
    """The ship in one regular wave, with the moments of other wavelengths of the same height."""

    wave: RegularWave
    origin: str
    """Where the wave comes from, in words."""
    ship: ShipInWave
    profile: ShipProfile
    flooded: Set[int]
    waterline_m: Range
    """In still water, at the profile's two ends."""
    moments_MNm: Floats
    """The waves' largest at each of WAVES_OVER_LENGTH."""
    warnings: Warnings

    @property
    def wave_moment_MNm(self) -> float:
        """The wave's own largest, anywhere along her."""
        return float(np.abs(self.ship.wave_MNm).max())

    @property
    def caption(self) -> str:
        period = abs(self.ship.period_s)
        met = f"met every {quantity(period, 's', 3)}" if math.isfinite(period) else "keeping pace with her"
        return f"{wave_caption(self.ship)}, {met}. {self.origin}"

    def readings(self) -> dict[str, tuple[str, str]]:
        """Figures by caption, each with a line to go under it."""
        ship, swing = self.ship, np.abs(self.ship.wave_MNm)
        readings = {}
        for caption, moments in (
            ("The wave's own moment", swing),
            ("Largest hogging", ship.still_water_MNm + swing),
            ("Largest sagging", swing - ship.still_water_MNm),
        ):
            most, x_m = float(moments.max()), float(ship.x_m[moments.argmax()])
            is_felt = most > 1e-3 * (swing + np.abs(ship.still_water_MNm)).max()
            figure = quantity(most, "MN·m", 3), f"at {place_text(x_m)}"
            readings[caption] = figure if is_felt else ("none", "")
        pitch, roll = (math.degrees(abs(angle)) for angle in (ship.pitch_rad, ship.roll_rad))
        return readings | {
            "Heave": (f"±{abs(ship.heave_m):.1f} m", f"pitch ±{pitch:.1f}°, roll ±{roll:.1f}°")
        }

    def moment_chart(self, phase_deg: float) -> SideChart:
        """The moment at one instant. Its axis has room for every wavelength, so that it stands still."""
        x, still, swing = self.ship.x_m, self.ship.still_water_MNm, np.abs(self.ship.wave_MNm)
        curves = (
            SideCurve("over the cycle", x, still + swing, "muted", "dashed"),
            SideCurve("", x, still - swing, "muted", "dashed"),
            SideCurve("still water", x, still, "green", "dashed"),
            SideCurve("now", x, wave_frame(self.ship, phase_deg).moment_MNm, "text"),
        )
        most = max(float(self.moments_MNm.max()), self.wave_moment_MNm, 1e-9)
        bounds = float(still.min()) - most, float(still.max()) + most
        return SideChart("Hogging moment (MN·m)", curves, ceiling=bounds[1], floor=bounds[0])

    def wavelength_chart(self) -> LineChart:
        shown = np.array([self.wave.over_length]), np.array([self.wave_moment_MNm])
        series = [
            Series("", WAVES_OVER_LENGTH, self.moments_MNm, role="accent"),
            Series("", *shown, "rings", "damage"),
        ]
        title = f"Waves {quantity(self.wave.height_m, 'm', 3)} high"
        return LineChart(title, "Wavelength over her length", "The wave's own moment (MN·m)", series)


def motion_scene(
    project: Project, damage: Damage | None, method: Method, wave: RegularWave | None
) -> MotionScene:
    """Her in a wave, or with None in the governing one. Raises InputError if she is lost."""
    ship, origin = analyse_ship(project), "By strip theory."
    wet = ship.flooded_by(damage)
    if wave is None:
        wave, is_judged = governing_wave(project, damage, method)
        what = "the verdict" if is_judged else "the vertical moment at the main section"
        origin = f"It governs {what}, and is shown long-crested, by strip theory."
    met, waterline = meet_wave(project, wave, wet), waterline_at_ends(ship, ship.flotation(wet).afloat)
    assert waterline
    profile, moments = replace(ship_profile(project), stretches=()), moments_by_wavelength(project, wave, wet)
    warnings = merge_warnings(
        met.warnings, ship.flooding_warnings(damage, wet), ship.still_water(wet).warnings
    )
    return MotionScene(wave, origin, met, profile, wet, waterline, moments, warnings)
