"""The midship section as the user describes it."""

from __future__ import annotations

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from hullgui.model.base import Coordinate, Frozen, Length, Name, Number, Point, Positive, Thickness, Whole
from hullgui.model.geometry import MidLine
from hullgui.model.spaces import CellUse
from hullgui.model.strengthening import Sizing

MAX_PLATES = 20_000
MAX_STIFFENERS = 100_000

Distance = Annotated[Number, Field(ge=0, le=1e7)]
"""Millimetres along a plate from its start."""


class Imperfections(Frozen):
    """Fabrication quality. Only the imperfect curves use it."""

    residual_stress_ratio: Annotated[Number, Field(ge=0, le=0.8)] = 0.2
    """Compressive residual stress in the plating, as a share of yield."""
    plate_deflection_ratio: Annotated[Number, Field(ge=0, le=0.1)] = 0.005
    """As a share of the stiffener spacing."""
    stiffener_bow_ratio: Annotated[Number, Field(ge=0, le=0.05)] = 0.0015
    """As a share of the span."""
    residual_stress_in_tension: bool = False
    hard_corners: Literal["material", "panel", "plate"] = "material"
    """What a hard corner follows in compression: its steel, the neighbouring panel or that panel's plate."""

    @property
    def quality(self) -> str | None:
        """The preset that the three sizes match, if any."""
        return next((name for name, sizes in QUALITIES.items() if sizes.items() <= vars(self).items()), None)


QUALITIES = {
    "slight": {
        "residual_stress_ratio": 0.05,
        "plate_deflection_ratio": 0.00125,
        "stiffener_bow_ratio": 0.00025,
    },
    "average": {"residual_stress_ratio": 0.2, "plate_deflection_ratio": 0.005, "stiffener_bow_ratio": 0.0015},
    "severe": {"residual_stress_ratio": 0.3, "plate_deflection_ratio": 0.015, "stiffener_bow_ratio": 0.0046},
}
"""Presets for `Imperfections`. Average is Frieze and Lin's, and the default; the others are unconfirmed."""


class Allowance(Frozen):
    """The full corrosion addition t_c of a member, in millimetres or as a percentage of its thickness."""

    amount: Annotated[Number, Field(ge=0, le=1_000)]
    unit: Literal["mm", "percent"] = "mm"

    def millimetres(self, thickness_mm: float) -> float:
        return self.amount if self.unit == "mm" else self.amount * thickness_mm / 100


class Corrosion(Frozen):
    """How allowances apply: the net thickness is t - wastage_ratio t_c, and the gross one is t."""

    basis: Literal["net", "gross"] = "net"
    wastage_ratio: Annotated[Number, Field(ge=0, le=2)] = 0.5
    groups: tuple[tuple[Name, Allowance], ...] = ()
    """Allowances for the plates of a group, and their stiffeners, that have none of their own."""


class StiffenerRow(Frozen):
    """Equal stiffeners at equal spacing. `side` is as seen walking the plate from start to end."""

    profile: Name
    material: Name
    first_mm: Distance
    spacing_mm: Distance = 0.0
    count: Annotated[Whole, Field(ge=0, le=MAX_STIFFENERS)] = 1
    side: Literal["left", "right"] = "left"
    continuous: bool = True
    """A stiffener that is not continuous steadies the plating but carries no hull girder load."""
    corrosion: Allowance | None = None
    curve: Name | None = None
    sizing: Sizing | None = None

    @model_validator(mode="after")
    def _is_spaced(self) -> Self:
        if self.count > 1 and self.spacing_mm <= 0:
            raise ValueError("spacing_mm must be above 0 in a row of more than one stiffener")
        return self

    def positions_mm(self) -> list[float]:
        return [self.first_mm + index * self.spacing_mm for index in range(self.count)]


class Opening(Frozen):
    """A stretch of a plate that carries no load, such as a manhole."""

    from_mm: Distance
    to_mm: Distance

    @model_validator(mode="after")
    def _has_width(self) -> Self:
        if self.to_mm <= self.from_mm:
            raise ValueError("to_mm must be above from_mm")
        return self


class Plate(Frozen):
    """A strake, along its mid-thickness line."""

    name: Name = ""
    start_m: Point
    end_m: Point
    thickness_mm: Thickness
    material: Name
    stiffeners: tuple[StiffenerRow, ...] = ()
    arc_deg: Annotated[Number, Field(ge=-350, le=350)] = 0.0
    """The angle through which the plate turns, positive anticlockwise; 0 is straight."""
    framing: Literal["longitudinal", "transverse"] = "longitudinal"
    frame_spacing_mm: Length | None = None
    """In place of the section's."""
    group: Name = ""
    corrosion: Allowance | None = None
    openings: Annotated[tuple[Opening, ...], Field(max_length=1_000)] = ()
    imperfections: Imperfections | None = None
    """In place of the section's."""
    curve: Name | None = None
    """A user's curve for this plate's elements, hard corners excepted."""
    sizing: Sizing | None = None

    @model_validator(mode="after")
    def _has_length(self) -> Self:
        if MidLine(self.start_m, self.end_m).length < 1e-6:
            raise ValueError("start_m and end_m are the same point, so the plate has no length")
        return self

    @property
    def line(self) -> MidLine:
        return MidLine(self.start_m, self.end_m, self.arc_deg)


class HardCorner(Frozen):
    """Adds a hard corner on the plating at `at_m`, or resizes or removes the one found there."""

    at_m: Point
    reach_mm: Length | None = None
    """Along each plate that meets here, as far as the next support at most. None follows the rule."""
    removed: bool = False


class LumpedCorner(Frozen):
    """Steel that cannot buckle, given as an area at a centroid, in addition to the plates."""

    name: Name = ""
    at_m: Point
    area_cm2: Annotated[Positive, Field(le=1e6)]
    material: Name


class Section(Frozen):
    """With `mirror`, the members describe y >= 0, and one on the centreline counts once."""

    mirror: bool = False
    frame_spacing_mm: Length
    plates: Annotated[tuple[Plate, ...], Field(max_length=MAX_PLATES)] = ()
    imperfections: Imperfections | None = None
    corrosion: Corrosion | None = None
    hard_corners: Annotated[tuple[HardCorner, ...], Field(max_length=5_000)] = ()
    lumped_corners: Annotated[tuple[LumpedCorner, ...], Field(max_length=5_000)] = ()
    spaces: Annotated[tuple[CellUse, ...], Field(max_length=1_000)] = ()
    """With `mirror`, an entry also holds for its cell's mirror image, unless that has one of its own."""

    @model_validator(mode="after")
    def _is_within_limits(self) -> Self:
        count = sum(row.count for plate in self.plates for row in plate.stiffeners)
        if count > MAX_STIFFENERS:
            raise ValueError(f"has {count} stiffeners; the limit is {MAX_STIFFENERS}")
        return self

    def wastage_mm(self, plate: Plate, thickness_mm: float, row: StiffenerRow | None = None) -> float:
        """The thickness lost by a plate or, with `row`, by a web or flange of that thickness on it."""
        corrosion = self.corrosion or _NET
        allowance = (row or plate).corrosion or dict(corrosion.groups).get(plate.group)
        if allowance is None or corrosion.basis == "gross":
            return 0.0
        return corrosion.wastage_ratio * allowance.millimetres(thickness_mm)


class PlacedSection(Section):
    """A further cross-section, and the stretch of the ship over which it holds."""

    name: Name
    x_m: tuple[Coordinate, Coordinate]
    """Its aft and fore end, from the aft perpendicular."""

    @model_validator(mode="after")
    def _runs_forward(self) -> Self:
        if self.x_m[1] <= self.x_m[0]:
            raise ValueError(f"x_m must be [aft, fore], not [{self.x_m[0]:g}, {self.x_m[1]:g}]")
        return self

    @property
    def drawing(self) -> Section:
        """The section without its name and place, so that moving it leaves its analysis as it is."""
        return Section.model_construct(**{key: getattr(self, key) for key in Section.model_fields})


_NET = Corrosion()
