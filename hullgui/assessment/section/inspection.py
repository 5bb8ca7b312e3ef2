"""One element under the magnifying glass."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from hullgui.assessment.section.girder import Girder
from hullgui.model.fabrication import plate_label
from hullgui.runtime.arrays import Floats, Ints
from hullgui.runtime.caches import owned
from hullgui.strength.collapse.states import FibreStates, State
from hullgui.strength.curves.tabulation import SHORTENINGS, compression_modes


@dataclass(frozen=True, eq=False)
class Inspection:
    """One element's curves. Stresses and strains are ratios to its yield values, compression positive."""

    description: str
    modes: dict[str, Floats]
    """The stress of each failure mode at SHORTENINGS."""
    curve: Floats
    """The governing stress at STRAINS."""
    governing_mode: str
    """At the curve's peak."""
    fibres: Ints
    """Those of the element that are left."""
    yield_stress: float

    def standing(self, states: FibreStates) -> tuple[float, float, State]:
        """The strain, stress and state of the element's most strained fibre."""
        fibre = self.fibres[np.abs(states.strain[self.fibres]).argmax()]
        return float(states.strain[fibre]), float(states.stress[fibre]), State(states.state[fibre])


@owned
def inspect_element(girder: Girder, element: int) -> Inspection | None:
    """An element's failure modes and governing curve; None if it is wholly lost."""
    elements = girder.elements
    fibres = np.flatnonzero((elements.fibre_element == element) & (elements.fibres.area > 0))
    if not len(fibres):
        return None
    row = elements.fibres.curve[fibres[0]]
    modes, curve = compression_modes(elements.panels[row], girder.family), girder.curves[row]
    peak = int(curve[-len(SHORTENINGS) :].argmax())
    # Modes often coincide up to the peak; the one that falls first then governs.
    beyond = min(peak + 6, len(SHORTENINGS) - 1)
    governing = min(modes, key=lambda name: (round(float(modes[name][peak]), 6), modes[name][beyond]))
    yield_stress = float(elements.fibres.yield_stress[fibres].mean())
    return Inspection(_describe(girder, element, fibres), modes, curve, governing, fibres, yield_stress)


def _describe(girder: Girder, element: int, fibres: Ints) -> str:
    elements = girder.elements
    panel, index = elements.panels[elements.fibres.curve[fibres[0]]], elements.element_plate[element]
    if index < 0:
        return "Lumped hard corner"
    where = plate_label(girder.structure.section, index)
    if panel.kind == "corner":
        return f"Hard corner in {where}"
    plating = f"{panel.width:.0f} × {panel.thickness:.3g} mm"
    own = elements.bars.stiffener[np.isin(elements.bars.fibre, fibres)]
    if not len(own):
        return f"Plating in {where}, panel {plating}"
    profile = girder.structure.profiles[elements.stiffeners[own[0]].row.profile]
    return f"{profile.label()} on {where}, plating {plating}"
