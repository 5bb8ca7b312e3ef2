"""The keys of a reliability study's result, for scripts and their editors."""

from typing import NotRequired, TypedDict

from hullgui.presentation.warnings.wording import WarnedJson


class EstimateJson(TypedDict):
    """One method's answer."""

    converged: bool
    beta: float | None
    """The reliability index. None without an answer, as is the probability of failure."""
    probability: float | None
    samples: NotRequired[int]
    """Only if it was sampled, as are the coefficient of variation and the 95 % interval."""
    cov: NotRequired[float | None]
    probability_interval: NotRequired[tuple[float, float] | None]


class InfluenceJson(TypedDict):
    """One random variable's part in FORM's answer, in the variable's own unit."""

    design_value: float
    partial_factor: float | None
    """The design value over the mean."""
    sensitivity: float
    """Positive for a load, negative for a resistance. `importance` is its square."""
    importance: float
    beta_per_mean: float
    beta_per_sd: float | None


class VoyageSweepJson(TypedDict):
    """The probability of collapse, damaged and intact, at each of the `days`, wave heights or stations."""

    x_m: NotRequired[list[float]]
    days: NotRequired[list[float]]
    significant_height_m: NotRequired[list[float]]
    probability: list[float | None]
    intact_probability: list[float | None]


class OutcomeJson(TypedDict):
    """One way in which a random accident loses her."""

    probability: float
    probability_interval: tuple[float, float]
    samples: int
    """The sampled accidents that had this outcome; for a collapse, all after which she stayed up."""


class AccidentsJson(TypedDict):
    """Random accidents. The four probabilities add up to the study's."""

    samples: int
    sinks: OutcomeJson
    capsizes: OutcomeJson
    fails_stability: OutcomeJson
    collapses: OutcomeJson


class StatisticsJson(TypedDict):
    """Four statistical moments of the ultimate moment."""

    mean_MNm: float
    sd_MNm: float
    skewness: float
    kurtosis: float


class SampledJson(StatisticsJson):
    """The same from sampled sections."""

    samples: int


class ScatterJson(StatisticsJson):
    """The scatter of the ultimate moment in one sense of bending, by perturbations."""

    curve: str
    """The type of the Pearson curve."""
    nominal_MNm: float
    """Of the section as drawn."""
    fractile_5_percent_MNm: float
    sampled: SampledJson | None
    shares: dict[str, float]
    """Each variable's share of the variance, the largest first."""


class SafetyLevelJson(TypedDict):
    """A stiffener's probability of yielding in one wave, and that of never yielding in its life."""

    method: NotRequired[str]
    one_wave_probability: float | None
    safety_level: float | None


class DesignJson(SafetyLevelJson):
    """One scantling of the stiffener. `check` is by a second method."""

    name: str
    section_modulus_cm3: float
    meets_required_modulus: bool
    one_wave_interval: tuple[float, float] | None
    check: SafetyLevelJson


class HeadingJson(TypedDict):
    """The probability of yielding in one wave, in one loading condition at one heading."""

    condition: str
    heading_deg: float
    probability: float | None


class _QuestionJson(TypedDict, total=False):
    method: str
    variables: dict[str, InfluenceJson]
    # A formula, the intact hull and the voyage.
    target_probability: float | None
    methods: dict[str, EstimateJson]
    # The voyage.
    load_case: str
    x_m: float | None
    mode: str
    condition: str | None
    flooded: list[str]
    system_factor: float
    along: VoyageSweepJson
    accidents: AccidentsJson
    intact: EstimateJson
    by_days: VoyageSweepJson
    by_significant_height_m: VoyageSweepJson
    # The scatter of the strength.
    random_variables: int
    hogging: ScatterJson
    sagging: ScatterJson
    # The stiffener.
    target_safety_level: float | None
    required_modulus_cm3: float | None
    meets_required_modulus: bool
    section_modulus_cm3: float
    one_wave_probability: float | None
    one_wave_interval: tuple[float, float] | None
    safety_level: float | None
    check: SafetyLevelJson
    alternatives: list[DesignJson]
    headings: list[HeadingJson]


class StudyJson(EstimateJson, _QuestionJson, WarnedJson):
    """A reliability study's result. The keys of its own question are there only if it has an answer."""

    study: str
    kind: str
    meets_target: bool | None
    """None without a target or an answer, and if sampling contradicts the verdict."""
    summary: str
    """The answer in a sentence, or why there is none."""
