"""Which pieces of a mesh a damage has cut loose, by the same reading as progressive collapse."""

from __future__ import annotations

import numpy as np
import shapely

from hullgui.assessment.section.girder import Girder
from hullgui.model.network import groups
from hullgui.shell.mesh.outline import MeshOutline


def sliding_points(outline: MeshOutline, girder: Girder) -> list[int]:
    """The part that each point slides with, or nothing if the girder bends as one.

    Part 0 is the main one, with all that is drawn apart from it or still hangs on it by a hairline.
    """
    parts, plating = girder.parts, girder.elements.plating
    if parts is None:
        return []
    ends = np.array([strip[:2] for strip in outline.strips])
    piece = np.array(groups(len(outline.points), ends.tolist()))
    tree = shapely.STRtree(np.asarray(shapely.linestrings(plating.ends.reshape(-1, 2, 2))))
    nearest = tree.nearest(shapely.points(np.array(outline.points)[ends].mean(axis=1)))
    areas = np.array([strip.area_m2 for strip in outline.strips])
    votes = np.where(parts.grip[parts.of_fibre[plating.fibre[nearest]]] > 0, -areas, areas)
    is_loose = np.bincount(piece[ends[:, 0]], votes, piece.max() + 1) > 0
    numbers = (np.cumsum(is_loose) * is_loose)[piece]
    return [int(each) for each in numbers - numbers[ends].min()]
