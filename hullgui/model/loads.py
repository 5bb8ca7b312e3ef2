"""What the user has said about the loads. All of it is optional: the particulars give a first answer."""

from __future__ import annotations

from collections.abc import Set
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from hullgui.model.base import Coordinate, Frozen, Name, Number, Positive
from hullgui.model.explain import unknown_name
from hullgui.model.loading import (
    Compartment,
    LoadingCondition,
    Offsets,
    WaterDensity,
    WeightBlock,
    entry_error,
)
from hullgui.model.seaway import (
    COMPONENT_LABELS,
    Leg,
    RaoEstimate,
    RaoTable,
    Speed,
    WaveClimateName,
    WaveEngine,
)
from hullgui.model.spaces import CorrosionFaces
from hullgui.runtime.constants import SEA_WATER_T_M3
from hullgui.runtime.errors import InputError

Magnitude = Annotated[Number, Field(ge=0, le=1e7)]
Signed = Annotated[Number, Field(ge=-1e7, le=1e7)]
Factor = Annotated[Number, Field(ge=0, le=10)]
Divisor = Annotated[Number, Field(ge=0.1, le=10)]
Share = Annotated[Number, Field(ge=0.01, le=1)]
BreadthDivisor = Annotated[Number, Field(ge=2, le=100)]


class RuleOverrides(Frozen):
    """Magnitudes at the section that replace those of the rule formulas."""

    still_water_hogging_MNm: Magnitude | None = None
    still_water_sagging_MNm: Magnitude | None = None
    wave_hogging_MNm: Magnitude | None = None
    wave_sagging_MNm: Magnitude | None = None
    wave_horizontal_MNm: Magnitude | None = None
    wave_torque_MNm: Magnitude | None = None
    wave_shear_MN: Magnitude | None = None


class RuleFactors(Frozen):
    """The rules' constants that a user may change. Those up to the torque's are the CSR's."""

    still_water: Factor = 1.0
    wave: Factor = 1.2
    heading: Factor = 1.05
    material: Divisor = 1.1
    double_bottom_hogging: Divisor = 1.1
    double_bottom_sagging: Divisor = 1.0
    residual_still_water: Factor = 1.1
    residual_wave: Factor = 0.67
    neutral_axis_collision: Divisor = 1.1
    neutral_axis_grounding: Divisor = 1.0
    torque_quarter_length: Factor = 0.4
    torque_amidships: Factor = 0.22
    sagging_wave: Factor = 0.58
    """The CSR's sagging wave moment is the hogging one times this, times (Cb + 0.7) / Cb."""
    least_total_moment: Factor = 0.171
    """Of C L² B (Cb + 0.7) in kN·m: the CSR's least still-water moment and its wave moment together."""
    least_sagging_share: Factor = 0.85
    still_water_shear: Factor = 5.0
    """Of the still-water moment over the length: the shear force assumed for a ship without a loading."""
    flooded_wave: Factor = 0.8
    """The share of the wave loads that a CSR bulk carrier meets with a hold flooded."""
    net_modulus_share: Factor = 0.9
    """The CSR's least net modulus and inertia, over the gross ones of UR S7 and UR S11."""
    collision_height_single_side: Share = 0.75
    collision_height_double_side: Share = 0.6
    """Of the depth: how far down from the deck the CSR's collision reaches."""
    collision_breadth_divisor: BreadthDivisor = 16.0
    grounding_breadth: Share = 0.6
    grounding_divisor_tanker: BreadthDivisor = 15.0
    grounding_divisor_bulk_carrier: BreadthDivisor = 20.0
    """The breadth over one of these is the height of the CSR's grounding, up to the next."""
    grounding_highest_m: Divisor = 2.0
    end_bending_MPa: Annotated[Number, Field(ge=10, le=1_000)] = 125.0
    """Under UR S11, the permissible stress in mild steel within 0.1 L of her ends."""
    steel_390: Divisor = 0.68
    """The material factor k at a yield stress of 390 MPa. A fatigue assessment allows 0.66."""
    steel_460: Divisor = 0.62
    container_wave: Factor = 1.2
    container_material: Divisor = 1.05
    container_double_bottom: Divisor = 1.15
    """With the two before it, the partial factors of the ultimate strength check of UR S11A."""
    harbour_buckling: Divisor = 0.8
    """The share of a member's buckling capacity that the CSR allows in harbour."""
    bulk_cargo_density_t_m3: Factor = 1.0
    """Of the cargo that fills a dry bulk hold, for its pressure on the stiffeners."""


class DesignStillWater(Frozen):
    """Still-water loads that she is designed for besides her loading conditions: their largest sizes."""

    shear_MN: Magnitude | None = None
    harbour_hogging_MNm: Magnitude | None = None
    harbour_sagging_MNm: Magnitude | None = None
    harbour_shear_MN: Magnitude | None = None


class StillWaterLoads(Frozen):
    """Loads at the section, in its own axes. The vertical moment is positive in hogging."""

    vertical_MNm: Signed = 0.0
    horizontal_MNm: Signed = 0.0
    torque_MNm: Signed = 0.0
    shear_MN: Signed = 0.0


class VerdictSettings(Frozen):
    """What the verdict asks of her, and how far its chart reaches."""

    required_safety_factor: Divisor = 1.0
    top_speed_kn: Annotated[Speed, Field(ge=1)] = 15.0
    """The rim of the polar chart."""


class StabilityLimits(Frozen):
    """What the stability screen asks of her. The defaults follow MARPOL I/28, and are unconfirmed."""

    heel_deg: Annotated[Number, Field(ge=0, le=60)] = 25.0
    heel_with_dry_deck_deg: Annotated[Number, Field(ge=0, le=60)] = 30.0
    """The most that she may heel if her deck edge stays out of the water."""
    range_deg: Annotated[Number, Field(ge=1, le=60)] = 20.0
    """Of positive righting levers beyond her angle of rest. The lever and the area are taken within it."""
    lever_m: Factor = 0.1
    area_m_rad: Factor = 0.0175


class Loads(Frozen):
    """All that a file says about the ship's loading, her voyage and how she is judged."""

    section_position: Annotated[Number, Field(ge=0, le=1)] = 0.5
    """The section's distance from the aft perpendicular, as a share of the length."""
    overrides: RuleOverrides = Field(default_factory=RuleOverrides)
    factors: RuleFactors = Field(default_factory=RuleFactors)
    design_still_water: DesignStillWater = Field(default_factory=DesignStillWater)
    corrosion_faces: CorrosionFaces | None = None
    """Without it, the defaults."""
    tripping: Literal["s11a", "s35"] = "s11a"
    """The edition of the tripping formula in the stiffener buckling check of UR S11A and the CSR."""
    damage_kind: Literal["auto", "collision", "grounding"] = "auto"
    damage_length_m: Annotated[Positive, Field(le=1_000)] | None = None
    """How far the damage runs along the ship, centred on the section."""

    water_density_t_m3: WaterDensity = SEA_WATER_T_M3
    centre_of_gravity_z_m: Coordinate | None = None
    torsion_axis_z_m: Coordinate | None = None
    offsets: Offsets | None = None
    weights: Annotated[tuple[WeightBlock, ...], Field(max_length=2_000)] = ()
    compartments: Annotated[tuple[Compartment, ...], Field(max_length=500)] = ()
    conditions: Annotated[tuple[LoadingCondition, ...], Field(max_length=50)] = ()
    condition: Name | None = None
    """The name of the chosen loading condition. Without it the first one holds."""
    still_water: StillWaterLoads | None = None
    """Loads from another program, used in place of the computed ones."""
    stability: StabilityLimits = Field(default_factory=StabilityLimits)

    raos: Annotated[tuple[RaoTable, ...], Field(max_length=100)] = ()
    wave_engine: WaveEngine = "strips"
    """What finds the RAOs of the loads that have no imported table."""
    roll_damping_MNms: Magnitude | None = None
    """Viscous, besides the waves that she makes. Without it, 5 % of the critical damping."""
    sagging_correction: bool = False
    """Whether the waves' vertical moment is split between sagging and hogging in the rules' ratio."""
    rao_estimate: RaoEstimate = Field(default_factory=RaoEstimate)
    short_crested: bool = True
    voyage: Annotated[tuple[Leg, ...], Field(max_length=200)] = ()
    long_term_speed_kn: Speed = 0.0
    wave_climate: WaveClimateName = "rec34-rev1"
    """The North Atlantic table of the long-term statistics."""
    verdict: VerdictSettings = Field(default_factory=VerdictSettings)

    @model_validator(mode="after")
    def _one_table_for_each_load_and_speed(self) -> Self:
        keys = [(table.component, table.speed_kn) for table in self.raos]
        for index, (component, speed) in enumerate(keys):
            if keys.index((component, speed)) != index:
                cause = f"is a second table of the {COMPONENT_LABELS[component].lower()} at {speed:g} kn"
                raise entry_error("raos", index, "", cause)
        return self

    @model_validator(mode="after")
    def _conditions_name_tanks(self) -> Self:
        names = [condition.name for condition in self.conditions]
        if self.condition is not None and self.condition not in names:
            raise unknown_name("loading condition", self.condition, names, "loads.condition")
        for index, condition in enumerate(self.conditions):
            if names.index(condition.name) != index:
                raise entry_error("conditions", index, "", f'the name "{condition.name}" is used twice')
            tanks = [name for name, _ in condition.fillings_percent]
            for name, filling in condition.fillings_percent:
                room = self.compartments[self.compartment_index(name, f"loads.conditions[{index}]")]
                if tanks.count(name) > 1:
                    raise entry_error("conditions", index, condition.name, f'fills "{name}" twice')
                if filling and room.density_t_m3 is None:
                    cause = f'fills "{name}", which has no density_t_m3 to say with what'
                    raise entry_error("conditions", index, condition.name, cause)
        return self

    def compartment_index(self, name: str, place: str) -> int:
        """The index of the one compartment of this name, or an InputError at `place`."""
        names = [room.name for room in self.compartments]
        if name not in names:
            raise unknown_name("compartment", name, names, place)
        if names.count(name) > 1:
            raise InputError(f'names "{name}", but {names.count(name)} compartments are called that', place)
        return names.index(name)

    @property
    def chosen_condition(self) -> LoadingCondition | None:
        """The loading condition that results are for, or None if there are no named ones."""
        return next((each for each in self.conditions if self.condition in (None, each.name)), None)

    @property
    def carried_weights(self) -> tuple[WeightBlock, ...]:
        """The weights of every condition, and then those of the chosen one. Tanks are not among them."""
        condition = self.chosen_condition
        return self.weights + condition.weights if condition else self.weights

    @property
    def fillings_percent(self) -> tuple[float, ...]:
        """The filling of each compartment in the chosen condition."""
        named = dict(condition.fillings_percent) if (condition := self.chosen_condition) else {}
        return tuple(named.get(room.name, room.filling_percent) for room in self.compartments)

    def flooding(self, indices: Set[int]) -> Self:
        """A copy in which these compartments, and no others, are flooded."""
        rooms = enumerate(self.compartments)
        return self.replace(compartments=[room.replace(flooded=index in indices) for index, room in rooms])

    @property
    def flooded(self) -> set[int]:
        return {index for index, room in enumerate(self.compartments) if room.flooded}

    @property
    def flooded_names(self) -> list[str]:
        return [room.name for room in self.compartments if room.flooded]

    def with_raos(self, tables: tuple[RaoTable, ...]) -> Self:
        """A copy with these tables added. Each replaces any of the same load and speed."""
        merged = {(table.component, table.speed_kn): table for table in (*self.raos, *tables)}
        return self.replace(raos=tuple(merged.values()))
