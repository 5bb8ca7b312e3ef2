"""Moving, mirroring and resizing damage."""

from __future__ import annotations

from typing import Any, NamedTuple

from hullgui.model.damage import Box, Damage, Ellipse, Rock, Shape
from hullgui.model.geometry import Vector

_FAR_M = 1e9


class Placement(NamedTuple):
    """Takes `origin` to `target`, resizing by `scale` and, if `mirrored`, changing port for starboard."""

    origin: Vector
    target: Vector
    scale: float = 1.0
    mirrored: bool = False

    def y(self, value: float) -> float:
        return _tidy(self.target[0] + (value - self.origin[0]) * self.scale * (-1 if self.mirrored else 1))

    def z(self, value: float) -> float:
        return _tidy(self.target[1] + (value - self.origin[1]) * self.scale)

    def point(self, point: Vector) -> Vector:
        return self.y(point[0]), self.z(point[1])


def place_damage(damage: Damage, placement: Placement) -> Damage:
    """The damage with every shape moved, resized or mirrored."""
    return damage.replace(shapes=[placed_shape(shape, placement) for shape in damage.shapes])


def placed_shape(shape: Shape, to: Placement) -> Shape:
    """The shape moved, resized or mirrored. Its margin is resized with it."""
    sizes = ("breadth_m", "height_m", "radius_m", "margin_m")
    changes: dict[str, Any] = {key: value * to.scale for key, value in vars(shape).items() if key in sizes}
    if isinstance(shape, Box):
        changes |= {"y_m": sorted(map(to.y, shape.y_m)), "z_m": sorted(map(to.z, shape.z_m))}
    elif isinstance(shape, Ellipse):
        rotation = -shape.rotation_deg if to.mirrored else shape.rotation_deg
        changes |= {"centre_m": to.point(shape.centre_m), "rotation_deg": rotation}
    elif isinstance(shape, Rock):
        changes |= {"y_m": to.y(shape.y_m), "base_z_m": to.z(shape.base_z_m)}
    else:
        changes["points_m"] = [to.point(point) for point in shape.points_m]
    return shape.replace(**changes)


def _tidy(value: float) -> float:
    return min(max(round(value, 9), -_FAR_M), _FAR_M)
