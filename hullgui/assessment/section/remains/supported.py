"""The rules' treatment of damage: what is left of each element keeps the intact element's curve."""

from __future__ import annotations

import numpy as np

from hullgui.assessment.section.remains.afresh import intact_elements
from hullgui.assessment.section.remains.parts import DamagedElements, in_parts
from hullgui.assessment.section.remains.thinning import with_thinner_panels
from hullgui.damage.cutting import cut_segments, share_left
from hullgui.damage.outlines import cutters
from hullgui.damage.severance import chord_links, find_separation
from hullgui.model.damage import Damage
from hullgui.model.network import network_of
from hullgui.model.project import Structure


def cut_elements(structure: Structure, damage: Damage) -> DamagedElements:
    """What a damage leaves of the intact elements.

    Plating goes where its mid-line is covered; a stiffener goes whole when its root is.
    Thinned elements get new panels, which follow the intact ones.
    """
    elements, chords, shapes = intact_elements(structure), network_of(structure).chords, cutters(damage)
    left = cut_segments(elements.plating.ends, shapes)
    bars = share_left(elements.bars.root, shapes)
    remains = elements.cut(left.source, left.ends(elements.plating.ends), left.share, bars)
    if any(shape.keeps for shape in shapes):
        remains = with_thinner_panels(elements, remains, left, bars)
    stretches = cut_segments(chords.ends, shapes)
    parts = find_separation(chord_links(chords, stretches))
    return in_parts(remains, damage, np.column_stack([stretches.ends(chords.ends), parts.part]), parts.grip)
