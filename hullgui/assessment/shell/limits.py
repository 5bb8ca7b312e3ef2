"""What a section asks for that its shell model does not represent."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence

from hullgui.assessment.section.girder import Girder
from hullgui.model.fabrication import imperfections_of, plate_label
from hullgui.model.layout import Strake
from hullgui.model.problems import find_problems
from hullgui.model.project import Structure
from hullgui.model.section import Section
from hullgui.runtime.warnings import ResultWarning, Warnings, caution, info, merge_warnings
from hullgui.shell.mesh.sizing import MINOR_SHARE, SLENDER, SPAN_TOLERANCE, BayBuckle, MeshSizes
from hullgui.strength.elements.runs import Run
from hullgui.strength.elements.supports import frame_spacing

_NOTED_SPAN_CHANGE = 0.005
_LARGE_SPAN_CHANGE = 0.15
_LEAST_ALONG_A_BUCKLE = 3.5
_SLENDER_COLUMN = 0.8
_SMALL_BOW = 0.001
_MUCH_PLATING = 0.2
_VERY_SLENDER = 4.0
"""Such plating collapses in sharp folds, far past its buckling load, and no setting resolves them."""


def mesh_warnings(
    girder: Girder, runs: Sequence[Run], found: Sequence[BayBuckle], sizes: MeshSizes
) -> Warnings:
    """All that qualifies the shell model of a girder, the faults of its drawing included."""
    section = girder.structure.section
    return merge_warnings(
        _of_members(section, runs),
        _of_spans(found, sizes),
        _of_parts(girder),
        _of_columns(girder.structure, runs),
        (_of_coarseness(found, sizes), _of_slenderness(found), _of_waves(found, sizes)),
        (problem.warning for problem in find_problems(girder.structure)),
    )


def _names(section: Section, strakes: Iterable[Strake]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(plate_label(section, each.plate_index) for each in strakes))


def _of_members(section: Section, runs: Sequence[Run]) -> Iterator[ResultWarning]:
    mounts = [mount for run in runs for mount in run.mounts]
    own = [piece.strake for run in runs for piece in run.between(0.0, run.length) if piece.strake.plate.curve]
    own += [mount.strake for mount in mounts if mount.stiffener.row.curve]
    if own:
        yield caution("shell-own-curves", plates=_names(section, own))
    if section.hard_corners:
        yield info("shell-drawn-corners", count=len(section.hard_corners))
    if slit := [mount.strake for mount in mounts if not mount.stiffener.row.continuous]:
        yield info("shell-slit-stiffeners", plates=_names(section, slit))
    propped = [
        strake
        for _, stiffener, strake in mounts
        if strake.plate.framing == "transverse"
        and stiffener.row.continuous
        and frame_spacing(strake, section.frame_spacing_mm) < section.frame_spacing_mm
    ]
    if propped:
        yield caution("shell-frames-hold-longitudinals", plates=_names(section, propped))


def _of_columns(structure: Structure, runs: Sequence[Run]) -> Iterator[ResultWarning]:
    """A slender stiffener that is nearly straight needs longer to buckle than the run gives it."""
    section, late = structure.section, []
    for run in runs:
        for _, stiffener, strake in run.mounts:
            quality = imperfections_of(section, strake.plate_index)
            bar, steel = stiffener.scantling, structure.materials[stiffener.row.material]
            plating = 1000 * run.length / (len(run.mounts) + 1) * strake.thickness_mm
            area, lever = bar.area + plating, bar.centroid + strake.thickness_mm / 2
            radius = math.sqrt((bar.inertia + bar.area * plating / area * lever**2) / area)
            ratio = frame_spacing(strake, section.frame_spacing_mm) / (math.pi * radius)
            slenderness = ratio * math.sqrt(steel.yield_MPa / steel.youngs_modulus_MPa)
            if slenderness > _SLENDER_COLUMN and quality.stiffener_bow_ratio < _SMALL_BOW:
                late.append(strake)
    if late:
        yield caution("shell-straight-columns", plates=_names(section, late))


def _of_spans(found: Sequence[BayBuckle], sizes: MeshSizes) -> Iterator[ResultWarning]:
    """For the frame spacing that the model's length changes most."""
    pairs = ((1000 * span, 1000 * sizes.length_m / count) for span, count in sizes.bays.items())
    drawn, meshed = max(pairs, key=lambda pair: abs(pair[1] / pair[0] - 1))
    changed = sum(each.area_m2 * abs(sizes.span_m(each.plate) / each.plate.span_m - 1) for each in found)
    mean = changed / sum(each.area_m2 for each in found)
    if mean > SPAN_TOLERANCE or abs(meshed / drawn - 1) > _LARGE_SPAN_CHANGE:
        yield caution("shell-span-changed", drawn_mm=drawn, meshed_mm=meshed)
    elif abs(meshed / drawn - 1) > _NOTED_SPAN_CHANGE:
        yield info("shell-span-changed", drawn_mm=drawn, meshed_mm=meshed)


def _of_parts(girder: Girder) -> Iterator[ResultWarning]:
    both = girder.parted_and_held()
    if both is None or girder.damage is None:
        return
    parts, area = girder.parts, girder.elements.fibres.area
    if parts is None:
        yield info("shell-parts-held", share=both.loose_share)
        return
    grip = parts.grip[parts.of_fibre]
    if loose := float(area[grip == 0].sum() / area.sum()):
        yield caution("shell-parts-slide", share=loose)
    if hanging := float(area[(grip > 0) & (grip < 1)].sum() / area.sum()):
        yield caution("shell-hairline-holds", share=hanging)


def _of_slenderness(found: Sequence[BayBuckle]) -> ResultWarning | None:
    slender = sum(each.area_m2 for each in found if each.slenderness > _VERY_SLENDER)
    share = slender / sum(each.area_m2 for each in found)
    if share > 2 * _MUCH_PLATING:
        return caution("shell-very-slender", share=share, limit=_VERY_SLENDER)
    return info("shell-very-slender", share=share, limit=_VERY_SLENDER) if share > _MUCH_PLATING else None


def _of_waves(found: Sequence[BayBuckle], sizes: MeshSizes) -> ResultWarning | None:
    mixed = sum(
        each.area_m2
        for each in found
        if each.slenderness > SLENDER and len(sizes.half_waves(each.plate, each.side_m)) > 1
    )
    share = mixed / sum(each.area_m2 for each in found)
    return info("shell-mixed-waves", share=share) if share > _MUCH_PLATING else None


def _of_coarseness(found: Sequence[BayBuckle], sizes: MeshSizes) -> ResultWarning | None:
    coarse = sum(
        each.area_m2
        for each in found
        if each.slenderness > SLENDER and each.side_m < _LEAST_ALONG_A_BUCKLE * sizes.node_spacing_m
    )
    share = coarse / sum(each.area_m2 for each in found)
    return caution("shell-mesh-coarse", share=share) if share > MINOR_SHARE else None
