"""Thinned steel is also more slender: its elements take the curves of thinner panels."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from hullgui.damage.cutting import Remains
from hullgui.runtime.arrays import Floats, Ints
from hullgui.strength.elements.arrays import Elements
from hullgui.strength.elements.panels import Panel


def with_thinner_panels(intact: Elements, damaged: Elements, left: Remains, bar_keeps: Floats) -> Elements:
    """`damaged`, with a new panel after the intact ones for each way in which an element is thinned.

    `left` is what remains of the intact plating, and `bar_keeps` the thickness left of each intact bar.
    """
    owner, count = intact.fibre_element, len(intact)
    plate_area = intact.plating.area[left.source] * (left.end - left.start)
    plate = _mean_keeps(owner[intact.plating.fibre[left.source]], plate_area, left.keeps, count)
    bar = _mean_keeps(owner[intact.bars.fibre], intact.bars.area * (bar_keeps > 0), bar_keeps, count)
    is_thinned = (plate < 1) | (bar < 1)
    if not is_thinned.any():
        return damaged
    rows = {panel: row for row, panel in enumerate(intact.panels)}
    element_panel = intact.element_panel.copy()
    for element in np.flatnonzero(is_thinned):
        panel = thinner(intact.panels[element_panel[element]], float(plate[element]), float(bar[element]))
        element_panel[element] = rows.setdefault(panel, len(rows))
    return replace(
        damaged,
        panels=tuple(rows),
        element_panel=element_panel,
        fibre_yield=np.where(is_thinned[owner], _mean_yield(damaged), intact.fibre_yield),
    )


def thinner(panel: Panel, plate_keeps: float, bar_keeps: float) -> Panel:
    """The panel with those shares of its plating's and its profile's thicknesses."""
    bar, loss = panel.profile, 1 - bar_keeps
    return panel._replace(
        thickness=panel.thickness * plate_keeps,
        profile=bar.thinned(bar.web_thickness * loss, bar.flange_thickness * loss) if bar else None,
        neighbour=thinner(panel.neighbour, plate_keeps, plate_keeps) if panel.neighbour else None,
    )


def _mean_keeps(element: Ints, area: Floats, keeps: Floats, count: int) -> Floats:
    """The mean share of the thickness in each element's remaining steel; 1 where it has none."""
    total = np.bincount(element, area, count)
    mean = np.divide(np.bincount(element, area * keeps, count), total, out=np.ones(count), where=total > 0)
    # Elements that a shape's edge crosses go in steps of 1 %, so that dragging it finds their curves cached.
    is_even = np.isin(mean.round(9), keeps.round(9))
    return np.maximum(np.where(is_even, mean.round(9), mean.round(2)), 1e-3)


def _mean_yield(elements: Elements) -> Floats:
    """Of each fibre, by area, since plating and profile may be of different steels and thinned unequally."""
    count, area = len(elements.fibre_element), elements.fibres.area
    force = sum(
        np.bincount(part.fibre, part.area * elements.material_yield[part.material], count)
        for part in (elements.plating, elements.bars)
    )
    return np.divide(force, area, out=elements.fibre_yield.copy(), where=area > 0)
