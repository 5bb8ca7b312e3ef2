"""A section's panels and stiffeners on net scantlings, and the stresses that each one meets."""

from __future__ import annotations

from typing import Any, NamedTuple, TypeVar

import numpy as np
from scipy.spatial import cKDTree

from hullgui.assessment.checks.net_scantlings import NetScantlings
from hullgui.assessment.checks.spaces.plating import PanelLayout
from hullgui.assessment.checks.stresses import GirderLoadCase, GirderStresses
from hullgui.rules.buckling.general import FRAME_SUPPORT
from hullgui.rules.buckling.plates import edge_support
from hullgui.rules.buckling.shapes import FLAT, Longitudinals, PlatePanels
from hullgui.runtime.arrays import Floats, Ints
from hullgui.runtime.caches import owned
from hullgui.strength.elements.facets import facet_widths

Rows = TypeVar("Rows", PlatePanels, Longitudinals)

_THINNEST_MM = 0.1
"""What is left of a member that its addition would take whole, so that it has a usage and fails."""
_PLATE_APART_M = 1e5


class MemberLoads(NamedTuple):
    """[load case, member]: the hull girder's stresses in MPa, compression positive and never below 0."""

    stress: Floats
    ratio: Floats
    """ψ: the stress at the panel's other edge over that one."""
    shear: Floats


class NetMembers(NamedTuple):
    """A panel for each of the plating's pieces, and a longitudinal for each of its stiffeners."""

    panels: PlatePanels
    bars: Longitudinals
    plate_member: Ints
    bar_member: Ints
    """The index of each among `members(section)`."""


def pick(rows: Rows, index: int) -> Rows:
    """One of the rows, as arrays of length one."""
    columns: list[Any] = [column[index : index + 1] for column in rows]
    return type(rows)(*columns)


def net_members(net: NetScantlings) -> NetMembers:
    """The sizes that buckling is checked with: the whole addition is off."""
    plating, sizes = net.spaces.plating, net.sizes
    pieces, places = plating.pieces, plating.stiffeners
    thickness = np.maximum(sizes.thickness - net.addition_mm[:, 0], _THINNEST_MM)
    flange = np.maximum(sizes.flange_thickness - net.addition_mm[:, 1], _THINNEST_MM) * (sizes.kind != FLAT)
    plate, under = plating.first_member[pieces.plate], plating.first_member[places.plate]
    bar = under + 1 + places.row
    flat = _flat_widths(plating, thickness[plate])
    # Further out than this, an arc carries its own load, and a wide panel passes it to the frames.
    carried = np.minimum(flat, pieces.span) / pieces.width
    bars = Longitudinals(
        kind=sizes.kind[bar],
        web_height=sizes.web_height[bar],
        web_thickness=thickness[bar],
        flange_width=sizes.flange_width[bar],
        flange_thickness=flange[bar],
        plate_thickness=thickness[under],
        spacing=1000 * (places.reaches * carried[places.pieces]).sum(axis=1),
        span=1000 * places.span,
        yield_stress=sizes.yield_stress[bar],
        plate_yield_stress=sizes.yield_stress[under],
        modulus=sizes.modulus[bar],
    )
    if net.rule == "s11":
        # The model does not say what the frames are, so they count as the weakest kind.
        edge_factor = np.where(pieces.is_transverse, FRAME_SUPPORT["flat"], 1.0)
    else:
        edges = pieces.edge_stiffeners
        kind, web = np.append(bars.kind, FLAT), np.append(bars.web_thickness * places.is_continuous, 0.0)
        edge_factor = edge_support(kind[edges], web[edges], thickness[plate, None]).mean(axis=1)
    panels = PlatePanels(
        thickness=thickness[plate],
        width=1000 * np.minimum(flat, _even_widths(plating, thickness[plate])),
        span=1000 * pieces.span,
        yield_stress=sizes.yield_stress[plate],
        modulus=sizes.modulus[plate],
        edge_factor=edge_factor,
        has_free_edge=pieces.free_edges > 0,
        shear_width=1000 * pieces.width,
        radius=1000 * pieces.radius,
    )
    return NetMembers(panels, bars, plate, bar)


def panel_loads(
    plating: PanelLayout, stresses: GirderStresses, cases: tuple[GirderLoadCase, ...], shares: Floats
) -> MemberLoads:
    """The larger compression at a panel's edges, and the largest shear stress in each piece.

    `shares` is the stiffness of each, over that of the stiffest material.
    """
    low, high = (shares * _compression(stresses, cases, z) for z in plating.pieces.stressed_z.T)
    most, least = np.maximum(np.maximum(low, high), 0.0), np.minimum(low, high)
    ratio = np.where(most > 0, np.maximum(least / np.maximum(most, 1e-9), -100.0), 1.0)
    return MemberLoads(most, ratio, _shear(plating, stresses, cases))


def stiffener_loads(
    plating: PanelLayout,
    stresses: GirderStresses,
    cases: tuple[GirderLoadCase, ...],
    shares: Floats,
    in_panels: MemberLoads,
) -> MemberLoads:
    """The compression at a stiffener's root, and the mean shear stress of the plating beside it."""
    places = plating.stiffeners
    stress = np.maximum(shares * _compression(stresses, cases, places.root[:, 1]), 0.0)
    shear = (in_panels.shear[:, places.pieces[:, 0]] + in_panels.shear[:, places.pieces[:, 1]]) / 2
    return MemberLoads(stress, np.ones(1), shear)


def _compression(stresses: GirderStresses, cases: tuple[GirderLoadCase, ...], z_m: Floats) -> Floats:
    return np.outer([-case.moment_MNm for case in cases], stresses.bending_MPa(1.0, z_m))


def _shear(plating: PanelLayout, stresses: GirderStresses, cases: tuple[GirderLoadCase, ...]) -> Floats:
    mesh = stresses.mesh
    places = np.column_stack([mesh.points[mesh.joints].mean(axis=1), _PLATE_APART_M * mesh.walls.plate])
    unit = stresses.unit_shear_MPa[_segments_within(plating, places.tobytes())].max(axis=1)
    return np.outer([abs(case.shear_MN) for case in cases], unit)


@owned
def _segments_within(plating: PanelLayout, places: bytes) -> Ints:
    """For five places in each piece of plating, the nearest segment of the shear mesh on the same plate."""
    pieces = plating.pieces
    plate = np.repeat(_PLATE_APART_M * pieces.plate, 5).reshape(-1, 5, 1)
    tree = cKDTree(np.frombuffer(places).reshape(-1, 3))
    return np.asarray(tree.query(np.concatenate([pieces.points[:, 1:-1], plate], axis=2))[1], dtype=np.int64)


def _even_widths(plating: PanelLayout, thickness_mm: Floats) -> Floats:
    """The width in metres of the panel of each piece's own thickness that stands for its panel."""
    pieces = plating.pieces
    # Thicker plating across a seam counts with less than its width, but only in a long panel.
    own, other = _pairs_in_a_panel(plating)
    counted = pieces.length[other] * np.minimum(thickness_mm[own] / thickness_mm[other], 1.0) ** 1.5
    width = np.bincount(own, counted)
    even: Floats = width + (pieces.width - width) * np.clip(2 * pieces.width / pieces.span - 1, 0.0, 1.0)
    return even


def _flat_widths(plating: PanelLayout, thickness_mm: Floats) -> Floats:
    """The width in metres of the flat panel that buckles as each piece's panel does."""
    width = plating.pieces.width.copy()
    for first, course in plating.bent:
        part = slice(first, first + len(course))
        flats = facet_widths(course, (thickness_mm[part] / 1000).tolist())
        width[part] = np.minimum(width[part], flats)
    return width


@owned
def _pairs_in_a_panel(plating: PanelLayout) -> tuple[Ints, Ints]:
    """Every pair of pieces that share a panel, each piece with itself included."""
    panel = plating.pieces.panel
    first, count = np.searchsorted(panel, panel), np.bincount(panel)[panel]
    own = np.repeat(np.arange(len(panel)), count)
    return own, first[own] + np.arange(len(own)) - np.repeat(np.cumsum(count) - count, count)
