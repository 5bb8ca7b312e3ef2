"""Saved reliability studies: one class for each question."""

from __future__ import annotations

from typing import Annotated, Literal, Self, get_args

from pydantic import Field, model_validator

from hullgui.model.accidents import AccidentKind
from hullgui.model.base import Frozen, Name, Number, Point, Positive, Seed, Whole
from hullgui.model.method import CurveFamily
from hullgui.model.variables import Correlation, Variable

ReliabilityMethod = Literal["form", "sorm", "importance", "monte-carlo"]
METHODS: tuple[ReliabilityMethod, ...] = get_args(ReliabilityMethod)
Grouping = Literal["grade", "plate", "element"]
Bending = Literal["sagging", "hogging"]

MAX_SAMPLES = 10**9

Probability = Annotated[Number, Field(gt=0, lt=1)]
Share = Annotated[Number, Field(ge=0, le=1)]
Years = Annotated[Number, Field(ge=0.01, le=200)]
WeibullShape = Annotated[Number, Field(ge=0.2, le=20)]
Load = Annotated[Number, Field(ge=0, le=1e9)]


class Solver(Frozen):
    """The method and its stopping rule."""

    method: ReliabilityMethod = "form"
    tolerance: Annotated[Number, Field(ge=1e-7, le=0.01)] = 1e-4
    """On the reliability index, in the search for the design point."""
    max_iterations: Annotated[Whole, Field(ge=1, le=10_000)] = 100
    target_cov: Annotated[Number, Field(ge=1e-4, le=0.3)] = 0.01
    """Sampling stops when the probability's coefficient of variation falls to this."""
    max_samples: Annotated[Whole, Field(ge=100, le=MAX_SAMPLES)] | None = None
    """None suits the number to the cost of one sample."""
    seed: Seed = 1


class LastRun(Frozen):
    """The headline of a study's latest run, kept for comparing studies."""

    fingerprint: Name
    """Of all that the answer depends on. The run is stale once the project gives another."""
    summary: Annotated[str, Field(max_length=5_000)]
    beta: Number | None = None
    probability: Share | None = None


class StudyBase(Frozen):
    name: Name
    kind: str
    variables: Annotated[dict[Name, Variable], Field(max_length=1_000)] = Field(default_factory=dict)
    """All of a formula's variables. In other studies, those that differ from what the project gives."""
    correlations: Annotated[tuple[Correlation, ...], Field(max_length=20_000)] = ()
    solver: Solver = Solver()
    last_run: LastRun | None = None


class FormulaStudy(StudyBase):
    """The user's own limit state. Failure is below 0."""

    kind: Literal["formula"] = "formula"
    limit_state: Annotated[str, Field(max_length=20_000)]
    target_probability: Probability | None = None


class SectionStudy(StudyBase):
    """A study that runs the collapse solver on a section with scattered properties."""

    grouping: Grouping = "grade"
    """The members that move together."""
    curves: CurveFamily = "rule"


class StrengthStudy(SectionStudy):
    """How uncertain is the strength?"""

    kind: Literal["strength"] = "strength"
    damage: Name | None = None
    samples: Annotated[Whole, Field(ge=0, le=1_000_000)] = 500
    """Collapse runs drawn behind the fitted curve."""


class IntactStudy(SectionStudy):
    """Is the intact hull safe?"""

    kind: Literal["intact"] = "intact"
    bending: Bending = "sagging"
    strength_from: Literal["frieze-lin", "distribution", "solver"] = "distribution"
    plastic_moment_follows_yield: bool = True
    """In the Frieze-Lin form. Their paper holds it fixed."""
    years: Years = 1.0
    """The period whose largest wave moment is the load."""
    target_annual_probability: Probability | None = 1e-4


class VoyageStudy(SectionStudy):
    """Will the damaged ship survive the voyage?"""

    kind: Literal["voyage"] = "voyage"
    damage: Name | None = None
    random_damage: AccidentKind | None = None
    held_by_frames: bool = False
    """Frames and bulkheads hold the parts that a random accident cuts loose. A damage has its own setting."""
    condition: Name | None = None
    """The loading condition. None follows the one that is chosen in the project."""
    bending: Literal["worse", "sagging", "hogging"] = "worse"
    moments: Literal["vertical", "combined"] = "vertical"
    """Shear is counted with either."""
    samples: Annotated[Whole, Field(ge=50, le=100_000)] = 400
    """Scattered sections from which the strengths and their correlations are estimated."""
    interval_percent: Annotated[Number, Field(ge=1, le=100)] = 30.0
    """Random accidents are sampled until the 95 % interval lies this close to the probability."""
    target_probability: Probability | None = None

    @model_validator(mode="after")
    def _has_one_damage(self) -> Self:
        if self.damage is not None and self.random_damage is not None:
            raise ValueError("give damage or random_damage, not both")
        return self


class HeadingLoads(Frozen):
    """The Weibull laws of one wave's pressure and hull girder moment at one heading."""

    heading_deg: Annotated[Number, Field(ge=-360, le=360)]
    weight: Annotated[Number, Field(gt=0, le=1e9)] = 1.0
    """Time at this heading, relative to the other headings of the loading condition."""
    pressure_shape: WeibullShape
    pressure_scale_kPa: Load
    moment_shape: WeibullShape
    moment_scale_MNm: Load
    moment_factor: Annotated[Number, Field(ge=0, le=10)] = 1.0


class LifeCondition(Frozen):
    """A loading condition, and the share of her life that the ship spends at sea in it."""

    name: Name
    share_of_life: Share
    static_pressure_kPa: Load
    still_water_MNm: Annotated[Positive, Field(le=1e9)] | None = None
    """This condition's mean still-water moment, in place of the variable's. Its scatter scales with it."""
    headings: Annotated[tuple[HeadingLoads, ...], Field(min_length=1, max_length=360)]


class Alternative(Frozen):
    """Another scantling: a profile of the project, or a section modulus."""

    name: Name
    profile: Name | None = None
    section_modulus_cm3: Annotated[Positive, Field(le=1e9)] | None = None

    @model_validator(mode="after")
    def _is_given_once(self) -> Self:
        if (self.profile is None) == (self.section_modulus_cm3 is None):
            raise ValueError("give either profile or section_modulus_cm3")
        return self


StressRatio = Annotated[Number, Field(ge=0.1, le=2)]


class DeterministicCheck(Frozen):
    """The constants of a stiffener's check of modulus. The ratios are unconfirmed."""

    yield_MPa: Annotated[Positive, Field(le=1e4)] | None = None
    """The specified yield stress. None takes it from the study's variable."""
    still_water_MNm: Annotated[Positive, Field(le=1e9)] | None = None
    """The permissible still-water moment. None takes it from the study's variable."""
    still_total_ratio: StressRatio = 0.85
    """The share of yield that local and hull girder stress may reach together, in still water."""
    still_local_ratio: StressRatio = 0.75
    """The share that the local stress may reach alone."""
    wave_total_ratio: StressRatio = 1.0
    wave_local_ratio: StressRatio = 0.9
    beam_sea_moment_ratio: Share = 0.5
    """The share of the largest wave moment that acts with the largest wave pressure."""


class StiffenerStudy(StudyBase):
    """Is this stiffener safe for the ship's life?"""

    kind: Literal["stiffener"] = "stiffener"
    at_m: Point | None = None
    """The stiffener is the one whose root is nearest to this point."""
    conditions: Annotated[tuple[LifeCondition, ...], Field(min_length=1, max_length=50)]
    alternatives: Annotated[tuple[Alternative, ...], Field(max_length=20)] = ()
    years: Years = 25.0
    waves_per_year: Annotated[Number, Field(ge=1, le=1e8)] = 4e6
    target_annual_probability: Probability | None = 1e-4
    deterministic: DeterministicCheck = Field(default_factory=DeterministicCheck)

    @model_validator(mode="after")
    def _fits_in_one_life(self) -> Self:
        total = sum(condition.share_of_life for condition in self.conditions)
        if not 0 < total <= 1.001:
            raise ValueError(f"the conditions' shares of life add up to {total:g}, not to between 0 and 1")
        return self


Study = Annotated[
    FormulaStudy | StrengthStudy | IntactStudy | VoyageStudy | StiffenerStudy, Field(discriminator="kind")
]
