"""The fibres that each of many accidents leaves, as a painted damage would, but many times quicker."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from threading import Lock
from typing import NamedTuple

import numpy as np

from hullgui.assessment.section.girder import damage_elements
from hullgui.assessment.section.remains.afresh import chain_divider, divide_chain, intact_elements
from hullgui.assessment.section.remains.framework import framework_of
from hullgui.assessment.section.remains.redrawing import Chain, Redrawn, find_parting, redraw
from hullgui.assessment.section.remains.wounds import Grid, find_wounds
from hullgui.damage.accidents import Accidents
from hullgui.damage.fast_cutting import Steel, cut_fibres, cuts_loose, frame_of
from hullgui.damage.severance import HAIRLINE
from hullgui.model.damage import Damage
from hullgui.model.method import CutEdges
from hullgui.model.network import network_of
from hullgui.model.project import Structure
from hullgui.runtime.arrays import Bools, Floats, Ints
from hullgui.runtime.progress import give_way
from hullgui.strength.collapse.parts import Parts
from hullgui.strength.elements.arrays import Elements, Fibres
from hullgui.strength.elements.batches import fibre_rows
from hullgui.strength.elements.panels import Panel

_KEPT_RUNS = 20_000
_KEPT_PANELS = 20_000
_CURVE = Fibres._fields.index("curve")
_NOTHING = np.empty((0, len(Fibres._fields)))


class Remnants(NamedTuple):
    """The fibres of some accidents, one accident after another."""

    fibres: Fibres
    parts: Parts
    """Numbered within each accident."""
    fibre_starts: Ints
    grip_starts: Ints
    """Where each accident begins in the fibres and in the parts' grips, and where the last one ends."""
    table: Floats
    """A row for each panel that the fibres' `curve` names."""

    @property
    def area(self) -> Floats:
        """That each accident leaves, m²."""
        counts = np.diff(self.fibre_starts)
        owner = np.repeat(np.arange(len(counts)), counts)
        return np.bincount(owner, self.fibres.area, len(counts)).astype(np.float64)

    @property
    def is_parted(self) -> Bools:
        return np.diff(self.grip_starts) > 1


class _Remnant(NamedTuple):
    """One accident's fibres, in blocks whose rows are the columns of `Fibres`."""

    blocks: list[Floats]
    weights: list[float]
    parts: Ints | None = None
    grip: Sequence[float] = (1.0,)


class _Library:
    """The runs and panels that accidents have left so far. Any thread may add to it."""

    def __init__(self, tabulate: Callable[[Sequence[Panel]], Floats], intact: Elements) -> None:
        self._tabulate, self._lock = tabulate, Lock()
        self.rows = {panel: row for row, panel in enumerate(intact.panels)}
        self.table = tabulate(intact.panels)
        self.runs: dict[Chain | int, Floats] = {}
        self.is_whole: dict[object, bool] = {}
        """Whether nothing is cut loose, by which pieces reach which nodes."""

    def block(self, elements: Elements) -> Floats:
        return self.numbered(np.array(elements.fibres, dtype=np.float64).T, elements.panels)

    def numbered(self, fibres: Floats, panels: Sequence[Panel]) -> Floats:
        """Rows of fibres whose curves are numbered in `panels`, with their numbers in the table instead."""
        with self._lock:
            count = len(self.rows)
            if new := [panel for panel in panels if panel not in self.rows]:
                if count + len(new) > len(self.table):
                    self.table = np.concatenate(
                        [self.table, np.zeros((count + len(new), self.table.shape[1]))]
                    )
                self.table[count : count + len(new)] = self._tabulate(new)
                self.rows.update(zip(new, range(count, count + len(new)), strict=True))
            rows = np.array([self.rows[panel] for panel in panels])
        block = fibres.copy()
        block[:, _CURVE] = rows[block[:, _CURVE].astype(np.int64)]
        return block


class AccidentCutter:
    """Cuts accidents out of one section. `tabulate` gives the solver's row for each of some panels.

    With free edges every cut is rounded to a fine grid, so that most runs have been divided before.
    """

    def __init__(
        self, structure: Structure, cut_edges: CutEdges, tabulate: Callable[[Sequence[Panel]], Floats]
    ) -> None:
        self._structure, self._cut_edges, self._tabulate = structure, cut_edges, tabulate
        self._intact, self._framework = intact_elements(structure), framework_of(structure)
        self._grid, self._library = Grid(self._framework), _Library(tabulate, self._intact)

    def cut(self, accidents: Accidents) -> Remnants:
        if len(self._library.runs) > _KEPT_RUNS or len(self._library.rows) > _KEPT_PANELS:
            self._library = _Library(self._tabulate, self._intact)
        library = self._library
        found = (self._afresh if self._cut_edges == "free" else self._supported)(accidents, library)
        left = [each or self._painted(accidents, index, library) for index, each in enumerate(found)]
        blocks = [_NOTHING, *(block for each in left for block in each.blocks)]
        sizes = np.array([len(block) for block in blocks])
        y, z, area, yield_stress, modulus, curve = np.concatenate(blocks).T.copy()
        area *= np.repeat([0.0, *(weight for each in left for weight in each.weights)], sizes)
        starts = np.cumsum(sizes)[np.cumsum([0, *(len(each.blocks) for each in left)])]
        part = np.zeros(len(area), dtype=np.int64)
        for index, each in enumerate(left):
            if each.parts is not None:
                part[starts[index] : starts[index + 1]] = each.parts
        return Remnants(
            Fibres(y, z, area, yield_stress, modulus, curve.astype(np.int64)),
            Parts(part, np.array([grip for each in left for grip in each.grip])),
            starts,
            np.cumsum([0, *(len(each.grip) for each in left)]),
            library.table,
        )

    def _painted(self, accidents: Accidents, index: int, library: _Library) -> _Remnant:
        """The slow way, for the few accidents whose parts the quick ways cannot tell apart."""
        damage = Damage(name="", shapes=(accidents.shape(index),))
        elements = damage_elements(self._structure, damage, self._cut_edges)
        blocks, parts = [library.block(elements)], elements.cut_into
        return (
            _Remnant(blocks, [1.0], parts.of_fibre, parts.grip.tolist()) if parts else _Remnant(blocks, [1.0])
        )

    def _supported(self, accidents: Accidents, library: _Library) -> Iterator[_Remnant | None]:
        holes, whole = accidents.planes(), library.block(self._intact)
        blocks = np.tile(whole, (len(holes), 1, 1))
        blocks[:, :, 0], blocks[:, :, 1], blocks[:, :, 2] = cut_fibres(_steel(self._intact), holes)
        loose = cuts_loose(frame_of(network_of(self._structure).chords), holes)
        for block, is_loose in zip(blocks, loose.tolist(), strict=True):
            yield None if is_loose else _Remnant([block], [1.0])

    def _afresh(self, accidents: Accidents, library: _Library) -> Iterator[_Remnant | None]:
        corners, framework = self._to_port(accidents.corners()), self._framework
        edges = np.concatenate(
            [corners, np.roll(corners, -1, axis=1), np.zeros((len(corners), 4, 1))], axis=2
        )
        intact = [self._block(index, library) for index in range(len(framework.lengths))]
        for wounds in find_wounds(
            framework, edges.reshape(-1, 5), 4 * np.arange(len(corners) + 1), self._grid
        ):
            give_way()
            redrawn = redraw(framework, wounds)
            blocks = intact + [self._block(chain, library) for chain in redrawn.chains]
            weights = [1.0] * len(intact) + list(redrawn.chains.values())
            for run, weight in redrawn.taken.items():
                weights[run] = 1 - weight
                if weight > 1 - 1e-9:
                    blocks[run] = _NOTHING
            yield self._with_parts(_Remnant(blocks, weights), redrawn, library)

    def _to_port(self, corners: Floats) -> Floats:
        """On a mirrored section, a starboard hole leaves the moments of its image, and can share its runs."""
        if not self._structure.section.mirror:
            return corners
        # Only the stiffeners of a centreline plate have no image.
        clear = abs(self._intact.bars.tip - self._intact.bars.root).max(initial=0.0)
        images = corners.copy()
        images[corners[:, :, 0].max(axis=1) < -clear, :, 0] *= -1
        return images

    def _with_parts(self, left: _Remnant, redrawn: Redrawn, library: _Library) -> _Remnant | None:
        joins = tuple(
            (run, *((piece.reaches, min(s[2] for s in piece.stretches) < HAIRLINE) for piece in pieces))
            for run, pieces in redrawn.touched.items()
        )
        if library.is_whole.get(joins):
            return left
        parting = find_parting(self._framework, redrawn.touched)
        library.is_whole[joins] = len(parting.grip) == 1
        if len(parting.grip) == 1:
            return left
        if any(parting.grip[1:]) or self._framework.lumps:
            return None
        part_at = {(run, stretch[0]): part for run, stretch, part in parting.stretches}
        parts = [part_at.get((run, 0.0), 0) for run in range(len(self._framework.runs))]
        parts += [part_at[p.run, p.stretches[0][0]] for p in (chain.pieces[0][0] for chain in redrawn.chains)]
        return left._replace(parts=np.repeat(parts, [len(block) for block in left.blocks]), grip=parting.grip)

    def _block(self, run: Chain | int, library: _Library) -> Floats:
        block = library.runs.get(run)
        if block is None:
            chains = chain_divider(self._structure)
            if isinstance(run, int):
                batch = chains.intact[run]
            else:
                batch = divide_chain(self._framework, chains.divider, run)
            fibres = fibre_rows(batch, self._intact.material_yield, self._intact.material_modulus)
            block = library.runs[run] = library.numbered(fibres, batch.panels)
        return block


def _steel(elements: Elements) -> Steel:
    plating, bars = elements.plating, elements.bars
    return Steel(
        np.concatenate([plating.ends, np.hstack([bars.root, bars.root])]),
        np.concatenate([np.zeros((len(plating.area), 2)), bars.centroid - bars.root]),
        np.concatenate([plating.area, bars.area]),
        np.concatenate([plating.fibre, bars.fibre]),
        len(elements.fibre_element),
    )
