"""Measures a shell model from its nodes and elements alone, and checks that it is sound."""

from typing import NamedTuple

import numpy as np
import pytest

from hullgui.assessment.section.analysis import girder_of
from hullgui.strength.elements.properties import section_properties


class MeshProperties(NamedTuple):
    area: float
    y: float
    z: float
    vertical: float
    horizontal: float
    squash: float


def sides(model):
    """The length of each element along the ship, and its width."""
    corners = model.perfect_m[model.quads]
    return corners[:, 1, 0] - corners[:, 0, 0], np.linalg.norm(corners[:, 3] - corners[:, 0], axis=1)


def properties(model):
    """Of the steel that runs through the whole model, by two Gauss points across each element."""
    along, across = sides(model)
    share = along * across * model.thickness_m / model.length_m / 2
    share[model.slit_elements] = 0
    start, end = (model.perfect_m[model.quads[:, corner], 1:] for corner in (0, 3))
    gauss = [(start + end) / 2 + sign * (end - start) / 12**0.5 for sign in (-1, 1)]
    bars = model.perfect_m[model.bars.nodes]
    bar_share = model.bars.area_m2 * np.abs(bars[:, 1, 0] - bars[:, 0, 0]) / model.length_m
    points, area = np.vstack([*gauss, bars[:, 0, 1:]]), np.concatenate([share, share, bar_share])
    centre = area @ points / area.sum()
    horizontal, vertical = area @ (points - centre) ** 2
    squash = area @ np.concatenate([model.yield_mpa, model.yield_mpa, model.bars.yield_mpa])
    return MeshProperties(area.sum(), *centre, vertical, horizontal, squash)


def assert_same_steel(model, structure, damage=None):
    """The mesh against the section's elements, which are divided in a wholly different way."""
    ours, theirs = properties(model), section_properties(girder_of(structure, damage).elements)
    breadth, depth = np.ptp(model.perfect_m[:, 1:], axis=0)
    assert ours.area == pytest.approx(theirs.area_m2, rel=1e-3)
    assert ours.squash == pytest.approx(theirs.squash_load_MN, rel=1e-3)
    assert ours.y == pytest.approx(theirs.centroid_y_m, abs=1e-3 * breadth)
    assert ours.z == pytest.approx(theirs.centroid_z_m, abs=1e-3 * depth)
    assert ours.vertical == pytest.approx(theirs.inertia_vertical_m4, rel=5e-3)
    assert ours.horizontal == pytest.approx(theirs.inertia_horizontal_m4, rel=5e-3)


def assert_sound(model):
    along, across = sides(model)
    assert np.isfinite(model.nodes_m).all() and (model.thickness_m > 0).all()
    assert (np.maximum(along / across, across / along) < 16).all()
    assert (np.abs(model.initial_stress_mpa) <= model.yield_mpa * (1 + 1e-9)).all()
    force = along * across * model.thickness_m
    assert abs(force @ model.initial_stress_mpa) < 1e-4 * force @ model.yield_mpa

    def normals(nodes):
        a, b, c, d = nodes[model.quads].transpose(1, 0, 2)
        return np.cross(c - a, d - b) / (2 * along * across)[:, None]

    # The imperfections neither fold an element nor stretch it much.
    assert np.abs((normals(model.nodes_m) * normals(model.perfect_m)).sum(axis=1) - 1).max() < 0.1
    assert len(np.union1d(model.quads, model.bars.nodes)) == len(model.nodes_m)
    held = np.concatenate([model.aft_nodes, model.fore_nodes, *model.frames])
    assert len(np.unique(held)) == len(held)
    assert np.ptp(model.nodes_m[model.aft_nodes, 0]) == np.ptp(model.nodes_m[model.fore_nodes, 0]) == 0
