"""The panel of the compression flange that stands for the whole girder in the closed forms."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import shapely

from hullgui.model.capacity import PanelChoice
from hullgui.model.layout import TOLERANCE_M
from hullgui.runtime.arrays import Ints
from hullgui.strength.elements.arrays import Elements
from hullgui.strength.elements.panels import Panel
from hullgui.strength.formulas.panels import column_slenderness, panel_strength, plate_slenderness


@dataclass(frozen=True, eq=False)
class CriticalPanel:
    """The panel that stands for a compressed flange in the closed-form formulas."""

    panel: Panel
    elements: Ints
    """The flange's elements that have this panel."""
    plate_index: int
    column_slenderness: float | None
    """Lambda; None for unstiffened plating."""
    plate_slenderness: float
    strength_ratio: float
    """Phi."""


def critical_panel(
    elements: Elements, hogging: bool, choice: PanelChoice = "commonest"
) -> CriticalPanel | None:
    """None if the compression flange has nothing that can buckle, or there is no such flange."""
    pieces = _flange_pieces(elements, hogging)
    owner = elements.fibre_element[elements.plating.fibre[pieces]]
    kinds = np.array([panel.kind for panel in elements.panels])[elements.element_panel[owner]]
    is_candidate = kinds != "corner"
    if not is_candidate.any():
        return None
    if choice == "weakest":
        indices = np.unique(elements.element_panel[owner[is_candidate]]).tolist()
        index = min(indices, key=lambda index: panel_strength(elements.panels[index]))
    else:
        area = elements.plating.area[pieces]
        kind = max(("stiffener", "plate"), key=lambda kind: area[kinds == kind].sum())
        index = _commonest(elements, pieces[kinds == kind], owner[kinds == kind])
    panel, members = elements.panels[index], np.unique(owner[elements.element_panel[owner] == index])
    return CriticalPanel(
        panel,
        members,
        int(np.bincount(elements.element_plate[members]).argmax()),
        column_slenderness(panel) if panel.profile else None,
        plate_slenderness(panel),
        panel_strength(panel),
    )


def _commonest(elements: Elements, pieces: Ints, owner: Ints) -> int:
    """Stiffeners are counted and plates weighed. Of equals the innermost wins, as edge panels are odd."""
    panel, plating = elements.element_panel[owner], elements.plating
    offset = np.abs(plating.centroid[pieces, 0] - np.average(plating.centroid[:, 0], weights=plating.area))

    def rank(index: int) -> tuple[float, float]:
        own = panel == index
        amount = (
            len(np.unique(owner[own])) if elements.panels[index].profile else plating.area[pieces[own]].sum()
        )
        return round(amount, 9), -offset[own].mean()

    return int(max(np.unique(panel).tolist(), key=rank))


def _flange_pieces(elements: Elements, hogging: bool) -> Ints:
    """Plating flatter than 45°, in the outer half of the compressed side, with no such plating beyond it."""
    plating, outward = elements.plating, -1.0 if hogging else 1.0
    if not len(plating.area):
        return np.empty(0, np.int64)
    run, rise = np.abs(plating.ends[:, 2:] - plating.ends[:, :2]).T
    middle, fibres = plating.centroid, elements.fibres
    height = outward * (middle[:, 1] - np.average(fibres.z, weights=fibres.area))
    flat = np.flatnonzero((rise <= run * 1.001) & (height > TOLERANCE_M))
    if not len(flat):
        return flat
    flat = flat[height[flat] >= height[flat].max() / 2]
    sight = middle[flat, None] + np.array([[0.0, TOLERANCE_M], [0.0, height.max()]]) * outward
    tree = shapely.STRtree(np.asarray(shapely.linestrings(plating.ends[flat].reshape(-1, 2, 2))))
    hidden, _ = tree.query(np.asarray(shapely.linestrings(sight)), predicate="intersects")
    return np.delete(flat, hidden)
