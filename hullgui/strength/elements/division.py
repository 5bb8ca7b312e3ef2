"""Divides a section into stiffener, plate and hard-corner elements."""

from __future__ import annotations

from functools import lru_cache

import numpy as np

from hullgui.model.geometry import Vector
from hullgui.model.layout import lumps
from hullgui.model.network import network_of
from hullgui.model.problems import require_sound
from hullgui.model.project import Structure
from hullgui.model.section import LumpedCorner
from hullgui.runtime.arrays import Floats, Ints
from hullgui.runtime.caches import owned
from hullgui.runtime.progress import checkpoint, give_way
from hullgui.strength.elements.arrays import Elements, Plating, ProfileBars
from hullgui.strength.elements.batches import Batch, BatchBuilder
from hullgui.strength.elements.bays import share_out
from hullgui.strength.elements.panel_maker import PanelMaker
from hullgui.strength.elements.panels import Panel
from hullgui.strength.elements.runs import Run, runs_of

# Equal settings give the same maker, which can then key the cache of runs by its identity.
_panel_maker = lru_cache(maxsize=4)(PanelMaker)


@owned
def divide(structure: Structure) -> Elements:
    """The intact section's elements. Raises InputError if it has a problem that rules out a result."""
    require_sound(structure)
    divider, batches = Divider(structure), []
    for run in runs_of(structure):
        checkpoint()
        batches.append(divider.cached(run))
    return divider.join([*batches, divider.lumps([(lump, point) for _, lump, point in lumps(structure)])])


class Divider:
    """Divides a section run by run, so that what a damage leaves can be made of old runs and new.

    Strips are sized by the intact section, so a run which the damage missed keeps its elements.
    """

    def __init__(self, structure: Structure) -> None:
        section, self._extent = structure.section, network_of(structure).extent
        materials, curves = tuple(structure.materials.items()), tuple(structure.curves.items())
        self._maker = _panel_maker(materials, curves, section.frame_spacing_mm, section.imperfections)

    def run(self, run: Run) -> Batch:
        """Divide a run that will not be met again, such as one that a damage leaves."""
        return _divided.__wrapped__(run, self._maker, self._extent)

    def cached(self, run: Run) -> Batch:
        """For a run of the drawing, which an edit elsewhere leaves as it was."""
        return _divided(run, self._maker, self._extent)

    def lumps(self, lumps: list[tuple[LumpedCorner, Vector]]) -> Batch:
        """Make an element of each lumped corner, at its place in metres."""
        builder = BatchBuilder(self._maker, self._extent)
        for lump, point in lumps:
            builder.add_lump(lump, point)
        return builder.batch()

    def join(self, batches: list[Batch]) -> Elements:
        """Put batches together as the elements of one section."""
        return _joined(batches, self._maker)


@lru_cache(maxsize=256)
def _divided(run: Run, maker: PanelMaker, extent: Vector) -> Batch:
    """Cached, because an edit leaves most runs as they were."""
    builder = BatchBuilder(maker, extent)
    for share in share_out(run, maker):
        give_way()
        builder.add_share(run, share)
    return builder.batch()


def _joined(batches: list[Batch], maker: PanelMaker) -> Elements:
    panels: dict[Panel, int] = {}
    distinct = np.array(
        [panels.setdefault(panel, len(panels)) for batch in batches for panel in batch.panels]
    )
    give_way()
    counts = dict(zip(Batch._fields, np.array([list(map(len, batch)) for batch in batches]).T, strict=True))

    def renumbered(numbers: Floats | Ints, of: str, held_by: str) -> Ints:
        """Numbers within each batch as numbers within the section."""
        starts = np.cumsum(counts[of]) - counts[of]
        return np.asarray(numbers + np.repeat(starts, counts[held_by]), dtype=np.int64)

    panel, plate = np.concatenate([batch.elements for batch in batches]).T
    fibre_element = np.concatenate([batch.fibre_element for batch in batches])
    pieces = np.concatenate([batch.plating for batch in batches]).T
    rows = np.concatenate([batch.bars for batch in batches]).T
    give_way()
    fibre = renumbered(pieces[5], "fibre_element", "plating")
    plating = Plating(pieces[:4].T.copy(), pieces[4].copy(), fibre, *pieces[6:].astype(np.int64))
    root, centroid, tip, gyration = (part.T.copy() for part in np.split(rows[:9], [2, 4, 6]))
    stiffener = np.where(rows[12] < 0, -1, renumbered(rows[12], "stiffeners", "bars"))
    fibre = renumbered(rows[10], "fibre_element", "bars")
    bars = ProfileBars(
        root, centroid, tip, gyration, rows[9].copy(), fibre, rows[11].astype(np.int64), stiffener
    )

    yields = np.array([material.yield_MPa for material in maker.materials.values()])
    moduli = np.array([material.youngs_modulus_MPa for material in maker.materials.values()])
    return Elements(
        panels=tuple(panels),
        element_panel=distinct[renumbered(panel, "panels", "elements")],
        element_plate=plate,
        fibre_element=renumbered(fibre_element, "elements", "fibre_element"),
        fibre_yield=_mean_by_fibre(plating, bars, yields),
        fibre_modulus=_mean_by_fibre(plating, bars, moduli),
        plating=plating,
        bars=bars,
        stiffeners=tuple(stiffener for batch in batches for stiffener in batch.stiffeners),
        material_names=tuple(maker.materials),
        material_yield=yields,
        material_modulus=moduli,
    )


def _mean_by_fibre(plating: Plating, bars: ProfileBars, by_material: Floats) -> Floats:
    fibre, area = np.concatenate([plating.fibre, bars.fibre]), np.concatenate([plating.area, bars.area])
    values = by_material[np.concatenate([plating.material, bars.material])]
    return np.bincount(fibre, area * values) / np.bincount(fibre, area)
