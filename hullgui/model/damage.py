"""Damage, stored as geometry in the section's axes. It is never mirrored."""

from __future__ import annotations

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from hullgui.model.base import Coordinate, Frozen, Name, Number, Point

MAX_POINTS = 5_000

# Wider than the section's range, so that "everything beyond here" can be typed as a large number.
Extent = Annotated[Number, Field(ge=-1e9, le=1e9)]
Size = Annotated[Number, Field(gt=0, le=20_000)]
"""Metres."""


class ShapeEffect(Frozen):
    """What a shape does to the steel that it covers."""

    thinning_percent: Annotated[Number, Field(gt=0, le=100)] | None = None
    """The share of the thickness that is lost. None removes the steel."""
    margin_m: Annotated[Number, Field(ge=0, le=1_000)] = 0.0
    """Steel this near to the shape is as ineffective as that inside it, but lets no water in."""

    @property
    def keeps(self) -> float:
        """The share of the thickness that is left."""
        return 1 - (self.thinning_percent or 100) / 100


class Box(ShapeEffect):
    kind: Literal["box"] = "box"
    y_m: tuple[Extent, Extent]
    z_m: tuple[Extent, Extent]

    @model_validator(mode="after")
    def _runs_from_low_to_high(self) -> Self:
        for key, (low, high) in (("y_m", self.y_m), ("z_m", self.z_m)):
            if low > high:
                raise ValueError(f"{key} must be [low, high], not [{low:g}, {high:g}]")
        return self


class Polygon(ShapeEffect):
    kind: Literal["polygon"] = "polygon"
    points_m: Annotated[tuple[Point, ...], Field(min_length=3, max_length=MAX_POINTS)]


class Ellipse(ShapeEffect):
    """A blast. Breadth and height are whole axes, before it is turned anticlockwise by `rotation_deg`."""

    kind: Literal["ellipse"] = "ellipse"
    centre_m: Point
    breadth_m: Size
    height_m: Size
    rotation_deg: Annotated[Number, Field(ge=-360, le=360)] = 0.0


class Rock(ShapeEffect):
    """A cone cut off at `height_m`, or ending in its apex if that is lower."""

    kind: Literal["rock"] = "rock"
    y_m: Coordinate
    """Of its axis."""
    base_z_m: Coordinate = 0.0
    breadth_m: Size
    """At its base."""
    height_m: Size
    apex_angle_deg: Annotated[Number, Field(ge=0, le=175)] = 60.0
    """Between its two flanks."""


class Brush(ShapeEffect):
    """A freehand stroke: all within `radius_m` of the line through its points."""

    kind: Literal["brush"] = "brush"
    points_m: Annotated[tuple[Point, ...], Field(min_length=1, max_length=MAX_POINTS)]
    radius_m: Size


class Eraser(Frozen):
    """A stroke that undoes the shapes listed before it."""

    kind: Literal["eraser"] = "eraser"
    points_m: Annotated[tuple[Point, ...], Field(min_length=1, max_length=MAX_POINTS)]
    radius_m: Size


Shape = Annotated[Box | Polygon | Ellipse | Rock | Brush | Eraser, Field(discriminator="kind")]


class Damage(Frozen):
    name: Name
    shapes: Annotated[tuple[Shape, ...], Field(max_length=1_000)] = ()
    x_m: tuple[Coordinate, Coordinate] | None = None
    """Its aft and fore end. A damage with a place floods what it opens.

    Without one it is centred on the main section, and only the compartments marked as flooded are.
    """
    allowance_m: Annotated[Number, Field(ge=0, le=1_000)] | None = None
    """How far fore and aft of it the steel in its way takes up load again. None follows from its size."""
    also_floods: Annotated[tuple[Name, ...], Field(max_length=500)] = ()
    """Names of compartments that it floods although it does not open them."""
    spares: Annotated[tuple[Name, ...], Field(max_length=500)] = ()
    """Names of compartments that stay dry although it opens them."""
    held_by_frames: bool = False
    """Frames and bulkheads make the parts that it cuts loose bend with the rest, as one girder."""

    @model_validator(mode="after")
    def _runs_forward(self) -> Self:
        if self.x_m and self.x_m[1] <= self.x_m[0]:
            raise ValueError(f"x_m must be [aft, fore], not [{self.x_m[0]:g}, {self.x_m[1]:g}]")
        if both := sorted(set(self.also_floods) & set(self.spares)):
            raise ValueError(f'"{both[0]}" is both flooded and spared')
        return self
