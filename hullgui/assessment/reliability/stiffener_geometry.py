"""What the section says about one stiffener."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from hullgui.assessment.section.analysis import girder_of
from hullgui.model.layout import PlacedStiffener, net_scantling
from hullgui.model.materials import Material
from hullgui.model.profiles import Scantling
from hullgui.model.project import Structure
from hullgui.runtime.errors import InputError
from hullgui.strength.elements.panels import Panel

_BREADTH_PER_SPAN = 0.2
"""The most plating that bends with a stiffener, as a share of its span."""


@dataclass(frozen=True)
class PickedStiffener:
    """A stiffener with its plating, its distance from the neutral axis and the hull girder's inertia."""

    structure: Structure
    stiffener: PlacedStiffener
    panel: Panel
    lever_m: float
    inertia_m4: float

    @property
    def steel(self) -> Material:
        return self.structure.materials[self.stiffener.row.material]

    @property
    def spacing_mm(self) -> float:
        return self.panel.width

    @property
    def span_m(self) -> float:
        return self.panel.span / 1000

    @property
    def modulus_cm3(self) -> float:
        return section_modulus_cm3(self.stiffener.scantling, self.panel)

    def modulus_with(self, profile: str) -> float:
        """If the stiffener were another of the project's profiles, with the same corrosion."""
        plate = self.structure.section.plates[self.stiffener.plate_index]
        bar = net_scantling(self.structure, plate, self.stiffener.row.replace(profile=profile))
        return section_modulus_cm3(bar, self.panel)


def pick(structure: Structure, at_m: tuple[float, float]) -> PickedStiffener:
    """Find the stiffener whose root is nearest to `at_m` (y and z)."""
    whole = girder_of(structure)
    elements, properties = whole.elements, whole.properties
    if not elements.stiffeners or properties is None:
        raise InputError("the section has no continuous stiffener", "at_m")
    index = int(np.argmin([math.dist(stiffener.root, at_m) for stiffener in elements.stiffeners]))
    fibre = elements.bars.fibre[elements.bars.stiffener == index][0]
    stiffener, panel = elements.stiffeners[index], elements.panels[elements.fibres.curve[fibre]]
    if panel.kind != "stiffener" or not panel.width:
        raise InputError("this stiffener lies in a hard corner and carries no plating; pick another", "at_m")
    lever = abs(stiffener.root[1] - properties.centroid_z_m)
    return PickedStiffener(structure, stiffener, panel, lever, properties.inertia_vertical_m4)


def section_modulus_cm3(bar: Scantling, panel: Panel) -> float:
    """The section modulus of a stiffener with its effective plating.

    The lesser of the moduli at the flange and at the plating, which is nearly always the flange's.
    """
    t = panel.thickness
    plating = min(panel.width, _BREADTH_PER_SPAN * panel.span) * t
    arm = t / 2 + bar.centroid
    axis = bar.area * arm / (bar.area + plating)  # From the plate's mid-thickness.
    inertia = bar.inertia + plating * (t**2 / 12 + axis * arm)
    return inertia / max(t / 2 + bar.height - axis, axis + t / 2) / 1000
