"""A shell model seen as an elastic beam: the scale of its loading, and the answer to check it against."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from hullgui.runtime.arrays import Floats, Ints
from hullgui.runtime.constants import POISSON
from hullgui.shell.model import ShellModel


def element_sides(nodes_m: Floats, quads: Ints) -> tuple[Floats, Floats]:
    """The mean of each of an element's two pairs of opposite sides, as vectors."""
    a, b, c, d = (nodes_m[quads[:, corner]] for corner in range(4))
    return (b - a + c - d) / 2, (d - a + c - b) / 2


@dataclass(frozen=True, eq=False)
class ElasticBeam:
    """The perfect model's section, averaged over its length. Pairs are (y, z)."""

    area_m2: float
    axial_stiffness_mn: float
    squash_load_mn: float
    centroid_m: Floats
    bending_stiffness_mnm2: Floats
    """(2, 2): the moments that a unit gradient of strain along y and along z takes."""

    def strain_gradient(self, direction: Floats) -> Floats:
        """Under a moment along `direction`, for a unit curvature along it."""
        gradient = np.linalg.solve(self.bending_stiffness_mnm2, direction)
        return np.asarray(gradient / (gradient @ direction))

    def stiffness_mnm2(self, direction: Floats) -> float:
        """E I, with the neutral axis free to turn."""
        return float(direction @ self.bending_stiffness_mnm2 @ self.strain_gradient(direction))


def elastic_beam(model: ShellModel, *, with_slit: bool = False) -> ElasticBeam:
    """Of the steel that runs through, or `with_slit` of the stiffeners that are cut at the frames too."""
    first, second = element_sides(model.perfect_m, model.quads)
    normal = np.cross(first, second)
    area = np.linalg.norm(normal, axis=1)
    normal /= area[:, None]
    shell_areas = area * model.thickness_m / model.length_m
    if not with_slit:
        shell_areas[model.slit_elements] = 0
    bar_ends = model.perfect_m[model.bars.nodes]
    bar_areas = model.bars.area_m2 * np.abs(bar_ends[:, 1, 0] - bar_ends[:, 0, 0]) / model.length_m
    areas = np.concatenate([shell_areas, bar_areas])
    stiffness = areas * np.concatenate([model.modulus_mpa, model.bars.modulus_mpa])
    places = np.concatenate([model.perfect_m[model.quads].mean(axis=1), bar_ends.mean(axis=1)])[:, 1:]
    centroid = stiffness @ places / stiffness.sum()
    bending = (places - centroid).T * stiffness @ (places - centroid)
    for extent in (first, second, normal * model.thickness_m[:, None]):
        bending += extent[:, 1:].T * stiffness[: len(area)] @ extent[:, 1:] / 12
    squash_load = areas @ np.concatenate([model.yield_mpa, model.bars.yield_mpa])
    return ElasticBeam(float(areas.sum()), float(stiffness.sum()), float(squash_load), centroid, bending)


def centred_parts(model: ShellModel) -> ShellModel:
    """With each part moved onto the first one's centroid, so that as one beam they bend as they do apart."""
    if model.parts is None:
        return model
    centroids = []
    for part in range(model.parts.max() + 1):
        shells, bars = (model.parts[each[:, 0]] == part for each in (model.quads, model.bars.nodes))
        lumps = replace(model.bars, area_m2=model.bars.area_m2 * bars)
        centroids.append(
            elastic_beam(replace(model, thickness_m=model.thickness_m * shells, bars=lumps)).centroid_m
        )
    moves = np.pad(centroids[0] - np.array(centroids), ((0, 0), (1, 0)))[model.parts]
    return replace(model, nodes_m=model.nodes_m + moves, perfect_m=model.perfect_m + moves)


def first_yield_curvature(model: ShellModel, beam: ElasticBeam, direction: Floats) -> float:
    """Per metre, along `direction`, with no residual stress."""
    gradient = beam.strain_gradient(direction)
    strain = np.abs((model.perfect_m[:, 1:] - beam.centroid_m) @ gradient)
    face = np.maximum(strain[model.quads].max(axis=1), model.thickness_m / 2)
    return float(np.min(model.yield_mpa / model.modulus_mpa / face))


def bending_field(model: ShellModel, beam: ElasticBeam, direction: Floats) -> Floats:
    """(nodes, 6): the movements and rotations of pure elastic bending to a unit curvature."""
    along_y, along_z = beam.strain_gradient(direction)
    x = model.perfect_m[:, 0] - model.perfect_m[model.aft_nodes[0], 0] - model.length_m / 2
    y, z = (model.perfect_m[:, 1:] - beam.centroid_m).T
    gradient, place = complex(along_y, along_z), y + 1j * z
    sideways = -gradient * x**2 / 2 - POISSON * gradient.conjugate() * place**2 / 2
    twist = -POISSON * (gradient.conjugate() * place).imag
    axial = x * (along_y * y + along_z * z)
    return np.column_stack([axial, sideways.real, sideways.imag, twist, along_z * x, -along_y * x])
