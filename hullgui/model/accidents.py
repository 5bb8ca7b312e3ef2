"""What a study of random accidents, and an estimate of a collision's damage, are asked to do."""

from __future__ import annotations

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from hullgui.model.base import Frozen, Metres, Number, Positive, Seed, Whole
from hullgui.model.method import CurveFamily, CutEdges
from hullgui.model.seaway import Speed

MAX_SAMPLES = 2_000_000

AccidentKind = Literal["collision", "grounding"]
StudyMethod = Literal["collapse", "paik-mansour", "design-equations"]

Tonnes = Annotated[Positive, Field(le=2e6)]


class StrikingShip(Frozen):
    """Her bow is a rigid upright wedge, from her keel to her depth."""

    displacement_t: Tonnes
    depth_m: Metres
    draught_m: Metres
    half_entrance_angle_deg: Annotated[Number, Field(ge=10, le=80)]
    top_speed_kn: Annotated[Speed, Field(gt=0)] = 25.0
    """Random speeds stay below it."""

    @model_validator(mode="after")
    def _floats(self) -> Self:
        if self.draught_m > self.depth_m:
            raise ValueError("the striking ship's draught must not exceed her depth")
        return self

    @property
    def angle_limits_deg(self) -> tuple[float, float]:
        """Beyond these her side would strike before her stem."""
        return self.half_entrance_angle_deg + 5, 175 - self.half_entrance_angle_deg


def _ship(tonnes: float, depth: float, draught: float, entrance: float, speed: float) -> StrikingShip:
    values = (tonnes, depth, draught, entrance, speed)
    return StrikingShip.model_construct(None, **dict(zip(StrikingShip.model_fields, values, strict=True)))


STRIKING_SHIPS = {
    "freighter": _ship(10_000.0, 15.0, 7.5, 50.0, 25.0),
    "dry-cargo": _ship(30_000.0, 20.0, 10.0, 50.0, 25.0),
    "aframax": _ship(100_000.0, 21.0, 14.0, 45.0, 20.0),
}
"""From Akpan et al. (2012), Table 4."""


class Traffic(Frozen):
    """Random speeds (Weibull) and angle (normal). The defaults are those of Akpan et al. (2012)."""

    striking_shape: Annotated[Number, Field(ge=0.2, le=20)] = 1.0
    striking_scale_kn: Annotated[Speed, Field(gt=0)] = 4.0
    struck_shape: Annotated[Number, Field(ge=0.2, le=20)] = 0.75
    struck_scale_kn: Annotated[Speed, Field(gt=0)] = 3.0
    struck_top_speed_kn: Speed = 24.0
    angle_mean_deg: Annotated[Number, Field(ge=15, le=165)] = 90.0
    angle_sd_deg: Annotated[Number, Field(gt=0, le=90)] = 25.0


class Collision(Frozen):
    """One ship striking the project's. What is None comes from the project's particulars."""

    striking: StrikingShip = STRIKING_SHIPS["freighter"]
    striking_speed_kn: Speed = 8.0
    struck_speed_kn: Speed = 0.0
    angle_deg: Annotated[Number, Field(ge=0, le=180)] = 90.0
    """Between the two courses: 90 is square on, and less comes from astern."""
    place_m: Annotated[Number, Field(ge=-500, le=500)] = 0.0
    """Forward of amidships."""
    side: Literal["port", "starboard"] = "port"
    struck_displacement_t: Tonnes | None = None
    struck_length_m: Metres | None = None
    struck_draught_m: Metres | None = None
    sway_added_mass_ratio: Annotated[Number, Field(ge=0, le=3)] = 0.4
    absorption_MJ_per_m3: Annotated[Positive, Field(le=1_000)] = 47.1
    traffic: Traffic = Field(default_factory=Traffic)


class StudySettings(Frozen):
    """What a project keeps of its study of random accidents."""

    kind: AccidentKind = "collision"
    source: Literal["imo", "speed-and-mass"] = "imo"
    """The IMO densities, or the random speeds and angle of the project's `collision`."""
    samples: Annotated[Whole, Field(ge=1, le=MAX_SAMPLES)] = 10_000
    seed: Seed = 1
    method: StudyMethod = "collapse"
    equations: Literal["derived", "published"] = "derived"
    """For the design equations: fitted to this section, or those published for one Aframax tanker."""
    held_by_frames: bool = False
    """Frames and bulkheads make the parts that an accident cuts loose bend with the rest, as one girder."""

    @model_validator(mode="after")
    def _source_suits_the_kind(self) -> Self:
        if self.source != "imo" and self.kind != "collision":
            raise ValueError("only collisions can be drawn from speed and mass")
        return self


class AccidentStudy(StudySettings):
    curves: CurveFamily = "rule"
    fixed_axis: bool = False
    cut_edges: CutEdges = "free"
