"""The elements that a damage leaves, sorted into the parts that it cuts them into."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, fields, replace

import numpy as np
import shapely

from hullgui.model.damage import Damage
from hullgui.runtime.arrays import Floats
from hullgui.runtime.progress import give_way
from hullgui.strength.collapse.parts import Parts
from hullgui.strength.elements.arrays import Elements, Fibres
from hullgui.strength.elements.properties import Properties, plastic_bending, section_properties

_AT_A_TIME = 500
"""The search for the nearest holds the interpreter lock."""


@dataclass(frozen=True, eq=False)
class DamagedElements(Elements):
    """Elements that may no longer bend as one girder."""

    cut_into: Parts | None
    """None if the damage cuts nothing loose."""
    is_held: bool
    """Frames make the parts bend as one all the same."""


def in_parts(
    elements: Elements, damage: Damage, chords: Floats | None = None, grip: Sequence[float] = ()
) -> DamagedElements:
    """Give each fibre the part that most of it lies on. `chords` are rows of y0, z0, y1, z1 and part."""
    parts = None
    if chords is not None and len(grip) > 1:
        plating, bars, count = elements.plating, elements.bars, len(elements.fibre_element)
        tree = shapely.STRtree(np.asarray(shapely.linestrings(chords[:, :4].reshape(-1, 2, 2))))
        points, found = np.concatenate([plating.centroid, bars.root]), []
        for start in range(0, len(points), _AT_A_TIME):
            give_way()
            found.append(tree.nearest(shapely.points(points[start : start + _AT_A_TIME])))
        nearest = np.concatenate(found)
        votes = np.zeros((count, len(grip)))
        places = np.concatenate([plating.fibre, bars.fibre]), chords[nearest, 4].astype(np.int64)
        np.add.at(votes, places, np.concatenate([plating.area, bars.area]))
        parts = Parts(votes.argmax(axis=1), np.array(grip))
    given = {field.name: getattr(elements, field.name) for field in fields(Elements)}
    return DamagedElements(**given, cut_into=parts, is_held=damage.held_by_frames)


def sliding_parts(elements: Elements) -> Parts | None:
    """The parts that bend about axes of their own; None if the elements bend as one girder."""
    return elements.cut_into if isinstance(elements, DamagedElements) and not elements.is_held else None


def centring_moves(fibres: Fibres, parts: Parts) -> Floats:
    """The move in y and z that puts each fibre's part on the main one's centre of stiffness.

    Moved so, the parts have as one girder the elastic stresses that they have apart.
    """

    def centre(own: Fibres) -> Floats:
        return np.asarray(np.average([own.y, own.z], axis=1, weights=own.area * own.modulus))

    return _moves(fibres, parts, centre)


def centred(elements: Elements) -> Elements:
    """The elements as one girder with the same elastic stresses, for the formulas that know no parts."""
    parts = sliding_parts(elements)
    return _moved(elements, centring_moves(elements.fibres, parts)) if parts else elements


def bending_properties(elements: Elements) -> Properties | None:
    """The properties, with each part bending about its own axis. None if no plating is left."""
    whole, parts = section_properties(elements), sliding_parts(elements)
    if whole is None or parts is None:
        return whole

    def plastic_axes(own: Fibres) -> Floats:
        return np.array([plastic_bending(own, own.y)[1], plastic_bending(own, own.z)[1]])

    fibres = _moved(elements, _moves(elements.fibres, parts, plastic_axes)).fibres
    (vertical, axis_z), (horizontal, axis_y) = (plastic_bending(fibres, c) for c in (fibres.z, fibres.y))
    return replace(
        section_properties(centred(elements)) or whole,
        centroid_y_m=whole.centroid_y_m,
        centroid_z_m=whole.centroid_z_m,
        plastic_moment_MNm=vertical,
        plastic_horizontal_MNm=horizontal,
        plastic_axis_y_m=axis_y,
        plastic_axis_z_m=axis_z,
    )


def _moves(fibres: Fibres, parts: Parts, centre: Callable[[Fibres], Floats]) -> Floats:
    centres = np.zeros((len(parts.grip), 2))
    for part in np.unique(parts.of_fibre[fibres.area > 0]):
        own = (parts.of_fibre == part) & (fibres.area > 0)
        centres[part] = centre(Fibres._make(column[own] for column in fibres))
    return np.asarray(((centres[0] - centres) * (1 - parts.grip[:, None]))[parts.of_fibre])


def _moved(elements: Elements, moves: Floats) -> Elements:
    plating, bars, move = elements.plating, elements.bars, moves[elements.bars.fibre]
    return replace(
        elements,
        plating=plating._replace(ends=plating.ends + np.tile(moves[plating.fibre], 2)),
        bars=bars._replace(root=bars.root + move, centroid=bars.centroid + move, tip=bars.tip + move),
    )
