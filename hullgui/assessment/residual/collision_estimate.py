"""One collision in full, beside the spread of those with random speeds and angle."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from hullgui.assessment.residual.collision import Strikes, random_strikes, strike
from hullgui.assessment.residual.losses import LossCalculator
from hullgui.assessment.section.analysis import girder_of
from hullgui.damage.collision_mechanics import hole_slopes
from hullgui.damage.statistics import SampleStatistics, describe
from hullgui.model.accidents import Collision, StudySettings
from hullgui.model.damage import Damage
from hullgui.model.method import Method
from hullgui.model.project import Project
from hullgui.runtime.arrays import Floats
from hullgui.runtime.warnings import Warnings, danger, merge_warnings

SAMPLES = 20_000


class CollisionEstimate(NamedTuple):
    """One collision's hole and the strength that it takes, beside the spread of random ones."""

    energy_MJ: float
    penetration_m: float
    length_m: float
    damage: Damage
    loss_percent: list[float]
    """Hogging and sagging; NaN where no peak was found."""
    warnings: Warnings
    plan: tuple[Floats, Floats, Floats]
    """A sketch from above, as points forward and to port: the struck ship, the bow and the hole."""
    distributions: tuple[SampleStatistics, SampleStatistics]
    """Of the penetration and the length."""
    through_share: float
    """Of the random collisions, in which the bow goes right through."""


def estimate_collision(project: Project, collision: Collision, method: Method) -> CollisionEstimate:
    """Work out a collision as it is given, and SAMPLES more with random speeds and angle."""
    one = strike(project, collision)
    many = random_strikes(project, collision, SAMPLES, (project.accident_study or StudySettings()).seed)
    damage, hole = one.damage("Collision"), one.holes
    losses = LossCalculator(project.structure, method).losses([damage]).percent[0].tolist()
    girder = girder_of(project.structure, damage, method.curves, method.cut_edges)
    unsolved = danger("damage-unsolved") if np.isnan(losses).any() else None
    return CollisionEstimate(
        float(hole.energy_MJ[0]),
        float(hole.penetration[0]),
        float(hole.length[0]),
        damage,
        losses,
        merge_warnings([unsolved], girder.warnings, one.warnings),
        _plan(collision, one),
        (describe(many.holes.penetration), describe(many.holes.length)),
        float(many.holes.goes_through.mean()),
    )


def _plan(collision: Collision, one: Strikes) -> tuple[Floats, Floats, Floats]:
    """Drawn in the complex plane for a strike to port, and mirrored if it is to starboard."""
    length, half, depth = one.struck_length_m / 2, one.accidents.form.breadth / 2, one.holes.penetration[0]
    port = np.array([-length + 0.7j * half, -0.8 * length + 1j * half, 0.7 * length + 1j * half])
    ship = np.array([*port, length, *port[::-1].conj(), port[0]])
    stem = collision.place_m + 1j * (half - depth)
    flanks = np.radians(collision.angle_deg + np.array([1, -1]) * collision.striking.half_entrance_angle_deg)
    bow = np.insert(stem - (half + 1.5 * depth) * np.exp(-1j * flanks), 1, stem)
    runs = np.concatenate(hole_slopes(collision, one.encounters))
    edges = (collision.place_m - depth * runs).clip(-length, length) + 1j * half
    hole = np.array([edges[0], stem, edges[1], edges[0]])
    sign = 1 if collision.side == "port" else -1
    first, second, third = (np.column_stack([z.real, sign * z.imag]) for z in (ship, bow, hole))
    return first, second, third
