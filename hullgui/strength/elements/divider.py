"""Divides single runs, so that what a damage leaves can be put together from old runs and new."""

from __future__ import annotations

from hullgui.model.geometry import Vector
from hullgui.model.layout import PlacedStiffener
from hullgui.model.network import network_of
from hullgui.model.project import Structure
from hullgui.model.section import LumpedCorner
from hullgui.strength.elements.arrays import Elements
from hullgui.strength.elements.batches import Batch, BatchBuilder
from hullgui.strength.elements.division import _divided, _joined, _panel_maker
from hullgui.strength.elements.panels import Panel
from hullgui.strength.elements.runs import Run

_PLATING_AREA = 4
_BAR_AREA, _BAR_FIBRE, _BAR_STIFFENER = 9, 10, 12


class Divider:
    """Strips are sized by the intact section, so that a run which a damage missed keeps its elements."""

    def __init__(self, structure: Structure) -> None:
        section, self._extent = structure.section, network_of(structure).extent
        materials, curves = tuple(structure.materials.items()), tuple(structure.curves.items())
        self._maker = _panel_maker(materials, curves, section.frame_spacing_mm, section.imperfections)

    def run(self, run: Run) -> Batch:
        return _divided.__wrapped__(run, self._maker, self._extent)

    def cached(self, run: Run) -> Batch:
        """For a run of the drawing, which an edit elsewhere leaves as it was."""
        return _divided(run, self._maker, self._extent)

    def lumps(self, lumps: list[tuple[LumpedCorner, Vector]]) -> Batch:
        builder = BatchBuilder(self._maker, self._extent)
        for lump, point in lumps:
            builder.add_lump(lump, point)
        return builder.batch()

    def join(self, batches: list[Batch]) -> Elements:
        return _joined(batches, self._maker)


def with_bare_widths(batch: Batch, widths_mm: dict[PlacedStiffener, float]) -> Batch:
    """The batch, with the plating of some stiffeners no weaker than an unstiffened panel of a given width."""
    panels = [batch.panels[row] for row in batch.elements[:, 0].tolist()]
    for fibre, number in batch.bars[:, [_BAR_FIBRE, _BAR_STIFFENER]].astype(int).tolist():
        element = batch.fibre_element[fibre]
        if width := widths_mm.get(batch.stiffeners[number]):
            panels[element] = panels[element]._replace(shell_width=min(panels[element].shell_width or width, width))
    distinct: dict[Panel, int] = {}
    elements = batch.elements.copy()
    elements[:, 0] = [distinct.setdefault(panel, len(distinct)) for panel in panels]
    return batch._replace(panels=tuple(distinct), elements=elements)


def weighed(batch: Batch, weight: float) -> Batch:
    """The batch with that share of its area."""
    if weight > 1 - 1e-9:
        return batch
    plating, bars = batch.plating.copy(), batch.bars.copy()
    plating[:, _PLATING_AREA] *= weight
    bars[:, _BAR_AREA] *= weight
    return batch._replace(plating=plating, bars=bars)
