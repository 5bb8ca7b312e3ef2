"""Whether damage has cut the plating into parts that no longer bend as one girder."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from hullgui.damage.cutting import cut_segments
from hullgui.damage.outlines import Cutter
from hullgui.model.network import Chords, groups
from hullgui.runtime.arrays import Bools, Floats, Ints

IN_TWO_SHARE = 0.2
"""Less than this, cut loose, is taken as held in place by the frames."""
STACKED_STIFFNESS = 0.5
"""Parts with less of the stiffness than this lie one above the other. Side by side they keep nearly all."""


class Separation(NamedTuple):
    """How far a damage has parted the plating into pieces."""

    loose_share: float = 0.0
    """Of the remaining plating, by area, that damage has parted from the main piece."""
    stiffness_share: float = 1.0
    """The sum of the parts' own vertical second moments, over that of all the remaining plating."""


def is_severed(loose_share: Floats | float, stiffness_share: Floats | float) -> Bools:
    """Whether the section is cut in two, one part above the other, with no plating to carry the shear."""
    severed: Bools = (np.round(loose_share, 9) > IN_TWO_SHARE) & (
        np.round(stiffness_share, 9) < STACKED_STIFFNESS
    )
    return severed


def find_separation(chords: Chords, cutters: Sequence[Cutter]) -> Separation:
    """Find the pieces that a damage leaves. Parts that were separate before each have a main piece."""
    left = cut_segments(chords.ends, cutters)
    count, joint_count = len(left.source), int(chords.joints.max()) + 1
    if not count:
        return Separation()
    piece, joints = joint_count + np.arange(count), chords.joints[left.source]
    continues = (left.source[1:] == left.source[:-1]) & (left.start[1:] == left.end[:-1])
    links = np.concatenate(
        [
            np.column_stack([piece, joints[:, 0]])[left.start == 0],
            np.column_stack([piece, joints[:, 1]])[left.end == 1],
            np.column_stack([piece[:-1], piece[1:]])[continues],
        ]
    )
    part = np.array(groups(joint_count + count, links.tolist()))[piece]
    part_before = np.array(groups(joint_count, chords.joints.tolist()))[joints[:, 0]]

    area = chords.area[left.source] * left.share
    largest = np.zeros(part_before.max() + 1)
    np.maximum.at(largest, part_before, np.bincount(part, area)[part])
    z = left.ends(chords.ends)[:, 1::2]
    apart, together = _own_inertias(part, area, z), _own_inertias(part_before, area, z)
    return Separation(
        round(float(1 - largest.sum() / area.sum()), 9), apart / together if together > 0 else 1.0
    )


def _own_inertias(part: Ints, area: Floats, z: Floats) -> float:
    """Summed over the parts, each about its own level axis. `z` holds both ends of each piece."""
    middle, rise = z.mean(axis=1), z[:, 1] - z[:, 0]
    centroid = np.bincount(part, area * middle)[part] / np.bincount(part, area)[part]
    return float(area @ ((middle - centroid) ** 2 + rise**2 / 12))
