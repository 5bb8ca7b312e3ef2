"""One damage moved over the whole section, and grown where it stands."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from hullgui.assessment.residual.losses import LossCalculator, Losses
from hullgui.damage.outlines import cutters, reach
from hullgui.damage.placing import Placement, place_damage, placed_shape
from hullgui.model.damage import Box, Damage, Ellipse
from hullgui.model.geometry import Vector
from hullgui.model.layout import TOLERANCE_M
from hullgui.model.method import Method
from hullgui.model.network import groups, network_of
from hullgui.model.problems import require_sound
from hullgui.model.project import Structure
from hullgui.runtime.arrays import Floats
from hullgui.runtime.errors import InputError
from hullgui.runtime.progress import Progress
from hullgui.runtime.stages import unreported
from hullgui.runtime.warnings import Warnings, caution, merge_warnings

POSITIONS = 200
SCALES = np.linspace(0.1, 3.0, 30)

_OVERHANG = 0.25
"""A box that runs far beyond the hull is first trimmed to within this share of the hull's size."""


@dataclass(frozen=True, eq=False)
class VulnerabilityMap:
    """The strength lost with the damage moved to the middle of each stretch of plating."""

    stretches: tuple[Floats, ...]
    """Each a line of y, z points."""
    positions: Floats
    damages: tuple[Damage, ...]
    losses: Losses
    warnings: Warnings

    def loss_percent(self, column: int | None = None) -> Floats:
        """In hogging (0), in sagging (1), or the worse of them."""
        return self.losses.worse if column is None else self.losses.percent[:, column]

    def worst(self, column: int | None = None) -> int:
        return int(np.nan_to_num(self.loss_percent(column), nan=-np.inf).round(2).argmax())


@dataclass(frozen=True, eq=False)
class SizeCurve:
    """The strength left as each hole grows about the point where it enters the hull."""

    scale: Floats
    """1 is the damage as it is; the first is 0."""
    residual_percent: Floats
    """Hogging and sagging; 0 where nothing that can bend is left, and NaN where no peak was found."""
    extent_m: tuple[float, float] | None
    """The breadth and height of the damage as it is, within the hull's bounds. None for separate holes."""


def sweep(
    structure: Structure, damage: Damage | None, diameter_m: float | None, method: Method, progress: Progress
) -> tuple[VulnerabilityMap, SizeCurve]:
    """Map and grow a damage. Without one, a round hole is mapped, and grown at its worst place."""
    found = vulnerability_map(structure, damage or round_hole(structure, diameter_m), method, progress)
    return found, size_curve(structure, damage or found.damages[found.worst()], method, unreported(progress))


def round_hole(structure: Structure, diameter_m: float | None = None) -> Damage:
    """A hole to sweep, centred on the plating. By default it spans a quarter of the height."""
    hull = _plating(structure)
    diameter = diameter_m or (hull.bounds[3] - hull.bounds[1]) / 4
    centre = shapely.get_coordinates(hull)[0].tolist()
    return Damage.checked(
        name="Round hole", shapes=[Ellipse.checked(centre_m=centre, breadth_m=diameter, height_m=diameter)]
    )


def vulnerability_map(
    structure: Structure, damage: Damage, method: Method, progress: Progress | None = None
) -> VulnerabilityMap:
    """Move a damage over all the plating. It keeps its place relative to the plating, and is mirrored."""
    calculator, hull = LossCalculator(structure, method, progress), _plating(structure)
    damage = _trimmed(damage, hull)
    anchor, centre = _anchor(damage, hull), (hull.bounds[0] + hull.bounds[2]) / 2
    stretches, positions = _stretches(structure, hull.length / POSITIONS)
    damages = tuple(
        place_damage(damage, Placement(anchor, (y, z), mirrored=(y - centre) * (anchor[0] - centre) < -1e-9))
        for y, z in positions.tolist()
    )
    losses = calculator.losses(damages)
    count = int(np.isnan(losses.worse).sum())
    unsolved = caution("places-unsolved", count=count, total=len(damages)) if count else None
    count = int(losses.parted.sum())
    parted = caution("places-parted", count=count, total=len(damages)) if count else None
    return VulnerabilityMap(
        stretches, positions, damages, losses, merge_warnings([unsolved, parted], calculator.intact.warnings)
    )


def size_curve(
    structure: Structure, damage: Damage, method: Method, progress: Progress | None = None
) -> SizeCurve:
    """Grow a damage from nothing to three times its size."""
    calculator, hull = LossCalculator(structure, method, progress), _plating(structure)
    damage = _trimmed(damage, hull)
    anchors = _own_anchors(damage, hull)

    def grown(scale: float) -> Damage:
        pairs = zip(damage.shapes, anchors, strict=True)
        return damage.replace(shapes=[placed_shape(shape, Placement(at, at, scale)) for shape, at in pairs])

    losses = calculator.losses([grown(scale) for scale in SCALES.tolist()])
    y0, z0, y1, z1 = _covered(damage).intersection(hull.envelope).bounds
    extent = (y1 - y0, z1 - z0) if len(set(anchors)) == 1 else None
    return SizeCurve(np.append(0.0, SCALES), np.vstack([[100, 100], 100 - losses.percent]), extent)


def _plating(structure: Structure) -> BaseGeometry:
    require_sound(structure)
    return shapely.MultiLineString(network_of(structure).chords.ends.reshape(-1, 2, 2).tolist())


def _covered(damage: Damage) -> BaseGeometry:
    return shapely.union_all([cutter.area for cutter in cutters(damage)])


def _trimmed(damage: Damage, hull: BaseGeometry) -> Damage:
    y0, z0, y1, z1 = hull.bounds
    room = _OVERHANG * max(y1 - y0, z1 - z0)

    def trim(box: Box) -> Box:
        y, z = np.clip(box.y_m, y0 - room, y1 + room), np.clip(box.z_m, z0 - room, z1 + room)
        return box.replace(y_m=y.tolist(), z_m=z.tolist())

    return damage.replace(
        shapes=[trim(shape) if isinstance(shape, Box) else shape for shape in damage.shapes]
    )


def _anchor(damage: Damage, hull: BaseGeometry) -> Vector:
    """The middle of the shell plating that the damage covers or, failing that, of any plating.

    A blast that is centred on plating keeps that centre.
    """
    first = damage.shapes[0] if len(damage.shapes) == 1 else None
    if isinstance(first, Ellipse) and hull.dwithin(shapely.Point(first.centre_m), TOLERANCE_M):
        return first.centre_m
    covered = hull.intersection(_covered(damage))
    if covered.is_empty:
        raise InputError("covers no plating, so there is nothing to sweep", f'damage "{damage.name}"')
    shell = covered.intersection(hull.convex_hull.boundary.buffer(1e-4 * hull.length))
    entry = shell if shell.length > 0.02 * covered.length else covered
    y, z = shapely.get_coordinates(shapely.shortest_line(entry, entry.centroid))[0].tolist()
    return y, z


def _own_anchors(damage: Damage, hull: BaseGeometry) -> list[Vector]:
    """For each shape, the anchor of the shapes that overlap to form its hole."""
    whole, areas = _anchor(damage, hull), [reach(shape) for shape in damage.shapes]
    holes = groups(len(areas), shapely.STRtree(areas).query(areas, predicate="intersects").T.tolist())
    anchors = {}
    for hole in set(holes):
        part = damage.replace(shapes=[s for s, own in zip(damage.shapes, holes, strict=True) if own == hole])
        anchors[hole] = _anchor(part, hull) if hull.intersects(_covered(part)) else whole
    return [anchors[hole] for hole in holes]


def _stretches(structure: Structure, step: float) -> tuple[tuple[Floats, ...], Floats]:
    lines, middles = [], []
    for line in (strake.line for strake in network_of(structure).strakes):
        count = max(1, round(line.length / step))
        length = line.length / count
        lines += [np.array(line.polyline(i * length, (i + 1) * length)) for i in range(count)]
        middles += [line.point((i + 0.5) * length) for i in range(count)]
    return tuple(lines), np.array(middles)
