"""The CSR's collision and grounding on one section, placed without a search by progressive collapse."""

from __future__ import annotations

import numpy as np

from hullgui.assessment.checks.subject import CheckedSection
from hullgui.assessment.residual.rule_cases import rule_extent
from hullgui.damage.rule_extents import BottomExtent, SideExtent
from hullgui.model.damage import Damage

_POSITIONS = 121


def collision_damages(section: CheckedSection) -> list[Damage]:
    """To port and, unless the section is mirrored, to starboard."""
    extent = rule_extent("csr-collision", section.form, section.loads.factors)
    assert isinstance(extent, SideExtent)
    sides = (True,) if section.structure.section.mirror else (True, False)
    return [Damage(name="CSR collision", shapes=(extent.box(to_port),)) for to_port in sides]


def grounding_damage(section: CheckedSection) -> Damage:
    """Where it takes the steel with the largest plastic moment about the neutral axis.

    A ship of unknown kind is given the tanker's, which is the deeper.
    """
    kind = "bulk-carrier" if section.loads.kind == "bulk-carrier" else "tanker"
    form, fibres = section.form, section.girder.elements.fibres
    extent = rule_extent(f"csr-grounding-{kind}", form, section.loads.factors)
    assert isinstance(extent, BottomExtent)
    low, high = extent.centre_limits
    centres, half = np.linspace(high, low, _POSITIONS), extent.breadth / 2
    tops = form.keel_z + form.bottom.contact(centres - half, centres + half) + extent.height
    near = fibres.z < tops.max()
    y, z = fibres.y[near], fibres.z[near]
    moment = (fibres.area * fibres.yield_stress)[near] * (section.moduli.neutral_axis_m - z)
    lost = ((np.abs(y - centres[:, None]) <= half) & (z < tops[:, None])) @ moment
    return Damage(name="CSR grounding", shapes=(extent.box(float(centres[lost.argmax()])),))
