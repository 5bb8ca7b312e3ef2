"""A run of the shell model as it is seen: the girder at any point of its curve."""

from __future__ import annotations

import math
from bisect import bisect_left
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

import numpy as np

from hullgui.presentation.shell.scene import BandScale, MeshScene, Reals, mesh_scene, stress_scale
from hullgui.presentation.strength.tables import PER_KM
from hullgui.runtime.arrays import Floats
from hullgui.shell.model import ShellModel
from hullgui.shell.results import ShellCurve, ShellRun, ShellSnapshot

Colouring = Literal["stress_mpa", "axial_stress_mpa", "plastic_strain"]
"""Fields of a snapshot."""

MAGNIFICATIONS = (1, 2, 3, 5, 10, 20, 30, 50, 100, 200)
_SEEN_SHARE = 0.05
"""Of the model's length: how large the buckles at the peak are made to look."""
_MOST_BENDING = 0.08
"""Of the model's length: how far magnification may move its ends."""


def curve_rows(curve: ShellCurve) -> Floats:
    """A row of curvatures in 1/km, and one of moments in MN·m."""
    return np.array([curve.curvature_per_m * PER_KM, curve.moment_mnm])


@dataclass(frozen=True, eq=False)
class ShellFrames:
    """A run with at least one snapshot. Between two snapshots, the girder is interpolated."""

    model: ShellModel
    run: ShellRun

    @cached_property
    def curve(self) -> Floats:
        return curve_rows(self.run.curve)

    @property
    def steps(self) -> tuple[int, int]:
        """The first and the last point of the curve that can be shown."""
        return self.run.snapshots[0].index, self.run.snapshots[-1].index

    @property
    def peak_step(self) -> int:
        """The last point, if the run failed."""
        return self.steps[1] if self.run.peak_index is None else self.run.peak_index

    @cached_property
    def magnification(self) -> int:
        """One that makes the buckles at the peak plain to see."""
        moved = np.nan_to_num(np.abs(self._blended(self.peak_step, "displacement_m"))).max(axis=0) + 1e-12
        wanted = self.model.length_m * min(_SEEN_SHARE / moved[1:].max(), _MOST_BENDING / moved[0])
        return min(MAGNIFICATIONS, key=lambda each: abs(math.log(each / wanted)))

    def scale(self, colouring: Colouring) -> BandScale:
        """The same all through the run, so that the colours of two points compare."""
        yield_MPa = float(math.ceil(self.model.yield_mpa.max()))
        if colouring == "stress_mpa":
            return stress_scale(yield_MPa)
        if colouring == "axial_stress_mpa":
            return BandScale("Stress along, tension + (MPa)", -yield_MPa, yield_MPa)
        return BandScale("Plastic strain (%)", 0.0, self._most_strain_percent)

    def scene(self, step: int, colouring: Colouring, magnification: float) -> MeshScene:
        values = self._blended(step, colouring) * (100 if colouring == "plastic_strain" else 1)
        moved = magnification * self._blended(step, "displacement_m")
        return mesh_scene(self.model.nodes_m, self.model.quads, moved, values, self.scale(colouring))

    @cached_property
    def _most_strain_percent(self) -> float:
        """A few elements in a hinge strain far more than the rest, and would leave those without colour."""
        strains = 100 * self.run.snapshots[-1].plastic_strain
        yielded = strains[np.isfinite(strains) & (strains > 0)]
        return float(f"{max(np.percentile(yielded, 95) if len(yielded) else 0, 0.1):.1g}")

    def _blended(self, step: int, field: str) -> Reals:
        shots: tuple[ShellSnapshot, ...] = self.run.snapshots
        place = min(bisect_left(shots, step, key=lambda each: each.index), len(shots) - 1)
        before, after = shots[max(place - 1, 0)], shots[place]
        share = min(max((after.index - step) / max(after.index - before.index, 1), 0.0), 1.0)
        blend: Reals = share * getattr(before, field) + (1 - share) * getattr(after, field)
        return blend
