"""One collision in full, beside the spread of those with random speeds and angle."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from hullgui.assessment.residual.collision import Strikes, random_strikes, strike
from hullgui.assessment.residual.losses import LossCalculator
from hullgui.assessment.section.girder import girder_of
from hullgui.damage.collision_mechanics import hole_slopes
from hullgui.damage.statistics import Description, describe
from hullgui.model.accidents import Collision, StudySettings
from hullgui.model.damage import Damage
from hullgui.model.method import Method
from hullgui.model.project import Project
from hullgui.runtime.arrays import Floats
from hullgui.runtime.quantities import number

SAMPLES = 20_000


class CollisionEstimate(NamedTuple):
    energy_MJ: float
    penetration_m: float
    length_m: float
    damage: Damage
    loss_percent: list[float]
    """Hogging and sagging; NaN where no peak was found."""
    notes: list[str]
    plan: tuple[Floats, Floats, Floats]
    """A sketch from above, as points forward and to port: the struck ship, the bow and the hole."""
    distributions: tuple[Description, Description]
    """Of the penetration and the length."""
    random_sentence: str


def estimate_collision(project: Project, collision: Collision, method: Method) -> CollisionEstimate:
    one = strike(project, collision)
    many = random_strikes(project, collision, SAMPLES, (project.accident_study or StudySettings()).seed)
    damage, hole = one.damage("Collision"), one.gashes
    losses = LossCalculator(project.structure, method).losses([damage]).percent[0].tolist()
    statement = girder_of(project.structure, damage, method.curves).statement
    sentence = f"{number(SAMPLES, 1)} collisions with random speeds and angle, as set under Random."
    if through := float(many.gashes.goes_through.mean()):
        sentence += f" In {100 * through:.2g} % the bow goes right through."
    return CollisionEstimate(
        float(hole.energy_MJ[0]),
        float(hole.penetration[0]),
        float(hole.length[0]),
        damage,
        losses,
        [note for note in (statement, *one.notes) if note],
        _plan(collision, one),
        (describe(many.gashes.penetration), describe(many.gashes.length)),
        sentence,
    )


def _plan(collision: Collision, one: Strikes) -> tuple[Floats, Floats, Floats]:
    """Drawn in the complex plane for a strike to port, and mirrored if it is to starboard."""
    length, half, depth = one.struck_length_m / 2, one.accidents.form.breadth / 2, one.gashes.penetration[0]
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
