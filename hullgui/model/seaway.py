"""Sea states, and the ship's response to regular waves.

A heading is the direction in which the waves travel, from the bow towards port: 180 degrees is a head sea,
0 a following sea, and 90 a sea on the starboard beam.
"""

from __future__ import annotations

from typing import Annotated, Literal, Self, get_args

from pydantic import Field, model_validator

from hullgui.model.base import Frozen, Name, Number, Positive
from hullgui.model.loading import require_rising

Component = Literal["vertical", "horizontal", "torsion", "shear"]
COMPONENTS: tuple[Component, ...] = get_args(Component)
"""The order of the four loads in every array."""
COMPONENT_LABELS: dict[Component, str] = {
    "vertical": "Vertical moment",
    "horizontal": "Horizontal moment",
    "torsion": "Torque",
    "shear": "Shear force",
}
COMPONENT_UNITS: dict[Component, str] = dict(zip(COMPONENTS, ("MN·m", "MN·m", "MN·m", "MN"), strict=True))

WaveEngine = Literal["strips", "panels", "estimate"]
WAVE_ENGINES: tuple[WaveEngine, ...] = get_args(WaveEngine)
WaveClimateName = Literal["rec34-rev1", "rec34-rev2"]
SpectrumKind = Literal["jonswap", "bretschneider"]
Heading = Annotated[Number, Field(ge=0, le=360)]
Speed = Annotated[Number, Field(ge=0, le=60)]
Frequency = Annotated[Number, Field(ge=0, le=200)]
Amplitude = Annotated[Number, Field(ge=0, le=1e9)]


class Leg(Frozen):
    """A part of a voyage with one sea state, speed and heading."""

    name: Name = ""
    significant_height_m: Annotated[Positive, Field(ge=0.01, le=30)] = 4.0
    peak_period_s: Annotated[Number, Field(ge=1, le=30)] = 10.0
    spectrum: SpectrumKind = "jonswap"
    peak_enhancement: Annotated[Number, Field(ge=1, le=10)] = 3.3
    """JONSWAP's gamma."""
    speed_kn: Speed = 5.0
    heading_deg: Heading = 180.0
    hours: Annotated[Number, Field(ge=0.1, le=10_000)] = 24.0

    def label(self, index: int) -> str:
        return self.name or f"Leg {index + 1}"


class RaoTable(Frozen):
    """One load at the section, at one speed, per metre of wave amplitude, over the wave's own frequency."""

    component: Component
    source: Name = ""
    speed_kn: Speed = 0.0
    frequencies_rad_s: Annotated[tuple[Frequency, ...], Field(min_length=2, max_length=5_000)]
    headings_deg: Annotated[tuple[Heading, ...], Field(max_length=361)] = ()
    """Without headings, the one row holds for them all."""
    amplitudes_MNm_per_m: tuple[tuple[Amplitude, ...], ...]
    """One row a heading. Shear is in MN/m."""
    phases_deg: tuple[tuple[Number, ...], ...] = ()

    @model_validator(mode="after")
    def _is_a_grid(self) -> Self:
        require_rising(self.frequencies_rad_s, "frequencies_rad_s")
        require_rising(self.headings_deg, "headings_deg")
        rows, columns = len(self.headings_deg) or 1, len(self.frequencies_rad_s)
        grids = {"amplitudes_MNm_per_m": self.amplitudes_MNm_per_m}
        for key, grid in (grids | ({"phases_deg": self.phases_deg} if self.phases_deg else {})).items():
            if [len(row) for row in grid] != [columns] * rows:
                raise ValueError(f"{key} must have {rows} rows (headings) of {columns} (frequencies)")
        return self


class RaoEstimate(Frozen):
    """The unconfirmed parts of the closed-form estimate of the vertical moment."""

    block_factor: Annotated[Positive, Field(le=10)] | None = None
    """F_C. Without it, it follows from the block coefficient."""
    decay_with_heading: bool = True
    """Whether pressure decays with depth by the wave number along the ship, or by the whole wave number."""
