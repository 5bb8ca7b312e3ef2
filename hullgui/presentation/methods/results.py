"""The keys of the results on biaxial bending, shear and torsion. Points are [y, z] in metres."""

from __future__ import annotations

from typing import NotRequired, TypedDict

from hullgui.presentation.strength.json import GirderJson


class EnvelopePointJson(TypedDict):
    """The sizes of three moments in one direction, from hogging at 0°. None where there is no such moment."""

    direction_deg: float
    first_yield_MNm: float | None
    ultimate_MNm: float | None
    plastic_MNm: float | None
    status: str


class FitJson(TypedDict):
    """(Mv/Mvu)^n + (Mh/Mhu)^m = 1, fitted to one quadrant."""

    quadrant: str
    """Named by the side in tension."""
    vertical_MNm: float
    horizontal_MNm: float
    vertical_exponent: float
    horizontal_exponent: float
    largest_error_percent: float
    """Positive where the equation promises more than the points."""
    rms_error_percent: float
    point_count: int


class StressesJson(TypedDict):
    """The sizes of the extreme stresses, and where they act."""

    largest_tension_MPa: float
    tension_at_m: list[float]
    largest_compression_MPa: float
    compression_at_m: list[float]
    neutral_axis_deg: float
    """From level, positive rising to port."""


class MomentPairJson(TypedDict):
    """The applied moments. A factor is what both can be multiplied by."""

    vertical_MNm: float
    horizontal_MNm: float
    direction_deg: float
    moment_MNm: float
    status: str
    reserve_factor: float | None
    first_yield_factor: float | None
    plastic_factor: float | None
    elastic: StressesJson | None
    nonlinear: StressesJson | None
    """None if the girder cannot carry the moments."""


class OutsidePointJson(TypedDict):
    """One ultimate moment of another analysis."""

    vertical_MNm: float
    horizontal_MNm: float
    difference_percent: float | None
    """From the ultimate moment computed in its direction."""


class OutsideJson(TypedDict):
    """Another analysis's points against the computed curve."""

    name: str
    rms_difference_percent: float | None
    mean_difference_percent: float | None
    largest_difference_percent: float | None
    fits: list[FitJson]
    points: list[OutsidePointJson]


class BiaxialJson(GirderJson):
    """Bending about both axes."""

    envelopes: list[EnvelopePointJson]
    fits: list[FitJson]
    load: MomentPairJson | None
    """None if no moment is applied."""
    outside: OutsideJson | None


class ElasticShearJson(TypedDict):
    """The elastic shear flow, and the loads at which it brings the first panel to its strength."""

    first_failure_shear_MN: float | None
    first_failure_torque_MNm: float | None
    shear_centre_m: list[float] | None
    torsional_stiffness_MNm2: float | None
    cells: int


class FlowJson(TypedDict):
    """One straight segment of plating, with its elastic flow under unit loads."""

    plate_index: int
    start_m: list[float]
    end_m: list[float]
    thickness_mm: float
    shear_strength_MPa: float
    flow_by_shear_per_m: list[float] | None
    """At its start and its end."""
    flow_by_torque_per_m2: float | None


class EquationJson(TypedDict):
    """A published interaction equation, and the usage that it gives."""

    title: str
    formula: str
    usage: float | None


class CombinedJson(TypedDict):
    """Bending, shear and torsion together."""

    loads: dict[str, float]
    """By the names of the arguments, as are the capacities."""
    capacities: dict[str, float | None]
    exponents: dict[str, float | None]
    usage: float | None
    """On the computed interaction curve. Failure is above 1."""
    status: str
    equations: dict[str, EquationJson]


class ShearJson(GirderJson):
    """The ultimate shear force and torque, each acting alone."""

    status: str
    ultimate_shear_MN: float | None
    ultimate_torque_MNm: float | None
    """The entered one if there is one, or else the computed one."""
    torque_is_entered: bool
    computed_torque_MNm: float | None
    open: bool | None
    """Whether the section is wholly or in good part open."""
    elastic: ElasticShearJson | None
    combined: CombinedJson | None
    """None if no load is applied."""
    flows: NotRequired[list[FlowJson]]
