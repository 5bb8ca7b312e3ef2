"""What each of many random accidents leaves of one section's capacities."""

from __future__ import annotations

import numpy as np

from hullgui.assessment.reliability.voyage.steel import DIRECTIONS_DEG, PORT, SHEAR, TORQUE
from hullgui.assessment.residual.batch import accident_strengths
from hullgui.assessment.residual.losses import LossCalculator
from hullgui.assessment.section.girder import apply_damage
from hullgui.assessment.section.remaining_mesh import remaining_mesh
from hullgui.assessment.section.shear import shear_capacity
from hullgui.damage.accidents import Accidents
from hullgui.model.damage import Damage, Shape
from hullgui.model.method import Method
from hullgui.model.project import Structure
from hullgui.runtime.arrays import Bools, Floats
from hullgui.runtime.progress import Progress
from hullgui.strength.shear.flow import elastic_flow
from hullgui.strength.shear.limit import ultimate_shear
from hullgui.strength.shear.mesh import shear_strength

_LEVELS = 64


class StruckSection:
    """One section under random accidents. Results are shares of its intact capacities, a row an accident."""

    def __init__(self, structure: Structure, method: Method, is_held: bool, progress: Progress) -> None:
        self._is_held = is_held
        self._calculator = LossCalculator(structure, method, progress)
        self._plating = shear_capacity(self._calculator.intact)

    def roughly(self, accidents: Accidents) -> tuple[Floats, Bools]:
        """Exact in vertical bending, an estimate in shear and 1 otherwise; and which cut parts loose."""
        left = np.ones((len(accidents), SHEAR + 1))
        found = accident_strengths(self._calculator, accidents, self._is_held)
        left[:, :PORT] = np.nan_to_num(found.ultimate_MNm) / self._calculator.intact_MNm
        left[:, SHEAR] = self._webs_left(accidents)
        return left, found.is_parted

    def in_full(self, hole: Shape, is_combined: bool) -> Floats:
        """One accident as if it were painted. NaN for a capacity that is not asked for or not known."""
        intact, left = self._calculator.intact, np.full(SHEAR + 1, np.nan)
        damage = Damage(name="", shapes=(hole,), held_by_frames=self._is_held)
        if not is_combined:
            left[SHEAR] = self._shear_left(damage)
            return left
        struck, directions = apply_damage(intact, damage), list(DIRECTIONS_DEG.values())
        moments = np.nan_to_num(struck.ultimate_moments(directions).ultimate_MNm)
        left[:TORQUE] = moments / intact.ultimate_moments(directions).ultimate_MNm
        if (plating := shear_capacity(struck)) and (whole := self._plating):
            pairs = ((plating.torque_MNm, whole.torque_MNm), (plating.shear_MN, whole.shear_MN))
            left[TORQUE:] = [(own or np.nan) / full if full else 1.0 for own, full in pairs]
        return left

    def _shear_left(self, damage: Damage) -> float:
        """As `shear_capacity` gives it, but without the cost of the elements and the torque."""
        intact = self._calculator.intact
        if self._plating is None or not self._plating.shear_MN:
            return 1.0
        mesh = remaining_mesh(intact.structure, damage)
        if not len(mesh.ends) or (flow := elastic_flow(mesh)).vertical is None:
            return np.nan
        limit = shear_strength(mesh.walls, buckling=intact.family != "plastic") * mesh.walls.thickness
        return min((ultimate_shear(mesh, limit, flow.uptake) or np.nan) / self._plating.shear_MN, 1.0)

    def _webs_left(self, accidents: Accidents) -> Floats:
        """The least share that is left at any level, of the shear flow that the plating there can take.

        If it gives more, the girder is taken to begin above the worst levels, and to be that much shallower.
        """
        if self._plating is None:
            return np.ones(len(accidents))
        mesh, form = self._plating.mesh, accidents.form
        levels = np.linspace(form.keel_z, form.deck_z, 2 * _LEVELS + 1)[1::2]
        y0, z0, y1, z1 = mesh.ends.T
        level, wall = np.nonzero((z0 <= levels[:, None]) != (z1 <= levels[:, None]))
        z = levels[level]
        y = y0[wall] + (y1 - y0)[wall] * (z - z0[wall]) / (z1 - z0)[wall]
        flows = np.zeros((len(wall), _LEVELS))
        flows[np.arange(len(wall)), level] = (mesh.walls.thickness * self._plating.strength_MPa)[wall]
        planes = accidents.planes()
        is_lost = (planes[..., :2] @ np.array([y, z]) <= planes[..., 2:]).all(axis=1)
        left = 1 - is_lost @ flows / np.maximum(flows.sum(axis=0), 1e-30)
        from_deck = np.minimum.accumulate(left[:, ::-1], axis=1)
        return np.asarray((from_deck * np.arange(1, _LEVELS + 1) / _LEVELS).max(axis=1))
