"""Divides the remaining steel into elements, just as a drawing of it would be divided."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache, partial
from itertools import pairwise

import numpy as np

from hullgui.assessment.section.remains.framework import Framework, framework_of
from hullgui.assessment.section.remains.parts import DamagedElements, in_parts
from hullgui.assessment.section.remains.redrawing import Chain, Piece, Redrawn, Shares, find_parting, redraw
from hullgui.assessment.section.remains.wounds import Wounds, find_wounds
from hullgui.damage.outlines import cutters, outline_edges
from hullgui.model.damage import Damage
from hullgui.model.layout import PlacedStiffener
from hullgui.model.network import Node, network_of
from hullgui.model.profiles import Scantling
from hullgui.model.project import Structure
from hullgui.runtime.caches import owned
from hullgui.strength.elements.arrays import Elements
from hullgui.strength.elements.batches import Batch, weighed
from hullgui.strength.elements.division import Divider, divide
from hullgui.strength.elements.runs import Run, RunPiece

_KEPT_CHAINS = 256
_AT_EDGE_M = 1e-9

Step = tuple[RunPiece, list[PlacedStiffener]]


class ChainDivider:
    """Divides the runs that damage leaves of one section, and keeps those that it met last."""

    def __init__(self, structure: Structure) -> None:
        framework = framework_of(structure)
        self.divider = divider = Divider(structure)
        self.intact = [divider.cached(run) for run in framework.runs]
        """A batch for each run and then for each lumped corner."""
        self.intact += [divider.lumps([lump]) for lump in framework.lumps]
        self.batch = lru_cache(_KEPT_CHAINS)(partial(divide_chain, framework, divider))

    def weighed_batches(self, redrawn: Redrawn) -> list[Batch]:
        """The batches of all that is left, each with the share of its area that counts."""
        weighted = [(batch, 1 - redrawn.taken.get(index, 0.0)) for index, batch in enumerate(self.intact)]
        weighted += [(self.batch(chain), weight) for chain, weight in redrawn.chains.items()]
        return [weighed(batch, weight) for batch, weight in weighted if weight > 1e-9]


@owned
def chain_divider(structure: Structure) -> ChainDivider:
    """The one divider of a sound section."""
    return ChainDivider(structure)


def redraw_damage(structure: Structure, damage: Damage) -> Redrawn:
    """The runs that a painted damage leaves."""
    framework, edges = framework_of(structure), outline_edges(cutters(damage))
    (wounds,) = find_wounds(framework, edges, np.array([0, len(edges)]))
    return redraw(framework, wounds)


@owned
def intact_elements(structure: Structure) -> Elements:
    """The intact section's elements, where a narrow plate is only partly a support.

    Raises InputError if the section has a problem that rules out a result.
    """
    as_drawn = divide(structure)
    if all(node.kind != "free" for node in network_of(structure).nodes):
        return as_drawn
    framework = framework_of(structure)
    if not framework.weak_nodes:
        return as_drawn
    chains = chain_divider(structure)
    return chains.divider.join(chains.weighed_batches(redraw(framework, Wounds((), ()))))


def divide_afresh(structure: Structure, damage: Damage) -> DamagedElements:
    """The elements of the steel that a damage leaves. Its cut edges are free."""
    framework, chains, redrawn = (
        framework_of(structure),
        chain_divider(structure),
        redraw_damage(structure, damage),
    )
    batches = chains.weighed_batches(redrawn)
    if not any(len(batch.plating) for batch in batches):
        intact, none = divide(structure), np.empty(0, np.int64)
        return in_parts(
            intact.cut(none, np.empty((0, 4)), np.empty(0), np.zeros(len(intact.bars.area))), damage
        )
    elements, parting = chains.divider.join(batches), find_parting(framework, redrawn.touched)
    if len(parting.grip) == 1:
        return in_parts(elements, damage)
    chords = [
        (*start, *end, part)
        for run, (low, high, _), part in parting.stretches
        for piece in framework.runs[run].between(low, high)
        for start, end in pairwise(piece.strake.line.polyline(piece.start, piece.end))
    ]
    return in_parts(elements, damage, np.array(chords), parting.grip)


def remaining_runs(structure: Structure, damage: Damage) -> tuple[list[Run], list[float]]:
    """The runs that a damage leaves, and the share that it leaves of each lumped corner."""
    framework, redrawn = framework_of(structure), redraw_damage(structure, damage)
    replaced, chains = redrawn.as_joined
    runs = [run for index, run in enumerate(framework.runs) if index not in replaced]
    lumps = [
        1 - redrawn.taken.get(index, 0.0) for index in range(len(framework.runs), len(framework.lengths))
    ]
    return runs + [chain_run(framework, chain) for chain in chains], lumps


def divide_chain(framework: Framework, divider: Divider, chain: Chain) -> Batch:
    """A chain's elements."""
    return divider.run(chain_run(framework, chain))


def chain_run(framework: Framework, chain: Chain) -> Run:
    """A chain as a run: thinned plating is a thinner strake, and a damaged stiffener a lesser one."""
    steps: list[Step] = []
    for piece, forwards in chain.pieces:
        own = list(_steps(framework.runs[piece.run], piece))
        steps += own if forwards else [(RunPiece(p.strake, p.end, p.start), bars) for p, bars in own[::-1]]
    opening, closing = steps[0][0], steps[-1][0]
    first = chain.first or Node(opening.strake.line.point(opening.start), "free")
    return Run(first, chain.last or Node(closing.strake.line.point(closing.end), "free"), steps)


def lesser_profile(bar: Scantling, shares: Shares) -> Scantling:
    """What is left of a profile. One that has lost its flange is a flat bar."""
    height, web, width, flange = shares
    if bar.kind == "flat" or not width * flange:
        return Scantling("flat", bar.web_height * height, bar.web_thickness * web)
    sizes = (bar.web_height, bar.web_thickness, bar.flange_width, bar.flange_thickness)
    return Scantling(bar.kind, *(size * share for size, share in zip(sizes, shares, strict=True)))


def _steps(run: Run, piece: Piece) -> Iterator[Step]:
    lessened, waiting = dict(piece.lessened), dict(enumerate(run.mounts))
    for low, high, keeps in piece.stretches:
        for part in run.between(low, high):
            strake, (near, far) = part.strake, sorted((part.start, part.end))
            standing = []
            for number, mount in list(waiting.items()):
                bar = mount.stiffener
                if mount.strake is strake and near - _AT_EDGE_M <= bar.distance_m <= far + _AT_EDGE_M:
                    del waiting[number]
                    if number not in lessened:
                        standing.append(bar)
                    elif lessened[number]:
                        standing.append(
                            replace(bar, scantling=lesser_profile(bar.scantling, lessened[number]))
                        )
            if keeps < 1:
                strake = replace(strake, thickness_mm=strake.thickness_mm * keeps)
            yield RunPiece(strake, part.start, part.end), standing
