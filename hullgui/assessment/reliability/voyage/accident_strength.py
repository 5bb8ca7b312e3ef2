"""What each of many random accidents leaves of one section's capacities."""

from __future__ import annotations

import numpy as np

from hullgui.assessment.reliability.voyage.steel import DIRECTIONS_DEG, PORT, SHEAR, TORQUE
from hullgui.assessment.residual.batch import accident_strengths
from hullgui.assessment.residual.losses import LossCalculator
from hullgui.assessment.section.girder import apply_damage
from hullgui.assessment.section.shear import shear_capacity
from hullgui.damage.accidents import Accidents
from hullgui.model.damage import Damage, Shape
from hullgui.model.method import Method
from hullgui.model.project import Structure
from hullgui.runtime.arrays import Floats
from hullgui.runtime.progress import Progress

_LEVELS = 64


class StruckSection:
    """One section under random accidents. Results are shares of its intact capacities, a row an accident."""

    def __init__(self, structure: Structure, method: Method, progress: Progress) -> None:
        self._calculator = LossCalculator(structure, method, progress)
        self._plating = shear_capacity(self._calculator.intact)

    def roughly(self, accidents: Accidents) -> Floats:
        """Exact in vertical bending, an estimate in shear, and 1 for the other loads."""
        left = np.ones((len(accidents), SHEAR + 1))
        moments = accident_strengths(self._calculator, accidents).ultimate_MNm
        left[:, :PORT] = np.nan_to_num(moments) / self._calculator.intact_MNm
        left[:, SHEAR] = self._webs_left(accidents)
        return left

    def in_full(self, hole: Shape, is_combined: bool) -> Floats:
        """One accident as if it were painted. NaN for a capacity that is not asked for or not known."""
        intact, left = self._calculator.intact, np.full(SHEAR + 1, np.nan)
        struck = apply_damage(intact, Damage(name="", shapes=(hole,)))
        if is_combined:
            directions = list(DIRECTIONS_DEG.values())
            moments = np.nan_to_num(struck.ultimate_moments(directions).ultimate_MNm)
            left[:TORQUE] = moments / intact.ultimate_moments(directions).ultimate_MNm
        if (plating := shear_capacity(struck)) and (whole := self._plating):
            pairs = ((plating.torque_MNm, whole.torque_MNm), (plating.shear_MN, whole.shear_MN))
            left[TORQUE:] = [(own or np.nan) / full if full else 1.0 for own, full in pairs]
        return left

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
