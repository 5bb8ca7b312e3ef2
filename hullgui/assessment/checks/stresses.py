"""The hull girder stresses of a section, as the buckling checks take them."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from hullgui.assessment.checks.results import SectionModuli, Situation
from hullgui.model.project import Structure
from hullgui.runtime.arrays import Floats
from hullgui.strength.shear.mesh import Mesh

STEEL_MODULUS_MPA = 206_000.0


def stiffness_share(modulus_MPa: Floats, stiffest_MPa: float) -> Floats:
    """The stress of a material over that of the stiffest beside it. Steels, which differ little, have 1."""
    share: Floats = np.interp(modulus_MPa / stiffest_MPa, (0.0, 0.8, 0.9), (0.0, 0.8, 1.0))
    return share


class GirderLoadCase(NamedTuple):
    """Still-water and wave loads together, at one place along the ship."""

    situation: Situation
    x_m: float
    moment_MNm: float
    """Positive in hogging."""
    shear_MN: float
    """The larger size of the two signs at that place."""


@dataclass(frozen=True, eq=False)
class GirderStresses:
    """The stresses in one section, on the scantlings that the rule takes for the hull girder."""

    section: str | None
    structure: Structure
    moduli: SectionModuli
    mesh: Mesh
    unit_shear_MPa: Floats
    """The size of the shear stress in each segment of the mesh under 1 MN."""
    cases: tuple[GirderLoadCase, ...]
    """In each situation and sense: each place at which the moment and the shear force can be worst."""
    stiffest_MPa: float = STEEL_MODULUS_MPA
    """The Young's modulus of the material that the stresses are for."""

    def bending_MPa(self, moment_MNm: float, z_m: Floats) -> Floats:
        """The stress at these heights, tension positive."""
        return moment_MNm * (z_m - self.moduli.neutral_axis_m) / self.moduli.inertia_m4
