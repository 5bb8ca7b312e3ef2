"""Properties and damages as rows, and curves as they are plotted: the same in the window and the report."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from hullgui.presentation.tables import OutcomeCell, Table
from hullgui.presentation.warnings.wording import colour_of
from hullgui.runtime.arrays import Floats
from hullgui.runtime.quantities import NO_NUMBER, moment_unit, number, quantity
from hullgui.runtime.warnings import Warnings
from hullgui.strength.collapse.results import Collapse, Interaction
from hullgui.strength.elements.properties import Properties

SENSES = ("hogging", "sagging")
PER_KM = 1000.0
"""Curvatures are plotted in 1/km, which keeps a ship's near 0.1."""

MomentUnit = tuple[str, float]
"""Its name, and its factor from MN·m."""

PROPERTY_LABELS = {
    "area_m2": ("Area", "m²"),
    "centroid_z_m": ("Centroid, z", "m"),
    "centroid_y_m": ("Centroid, y", "m"),
    "inertia_vertical_m4": ("Inertia, vertical", "m⁴"),
    "inertia_horizontal_m4": ("Inertia, horizontal", "m⁴"),
    "modulus_top_m3": ("Modulus at the top", "m³"),
    "modulus_bottom_m3": ("Modulus at the bottom", "m³"),
    "first_yield_moment_MNm": ("First yield, vertical", "MN·m"),
    "first_yield_horizontal_MNm": ("First yield, horizontal", "MN·m"),
    "plastic_moment_MNm": ("Plastic, vertical", "MN·m"),
    "plastic_horizontal_MNm": ("Plastic, horizontal", "MN·m"),
}
"""The properties that tables show, each with its label and unit."""


def strength_table(peaks: Sequence[Collapse], properties: Properties | None) -> Table:
    """One girder's ultimate moments in hogging and sagging, and its properties, each with its unit."""
    moments = moment_unit(properties.plastic_moment_MNm if properties else 0.0)
    texts = _shown_values(properties, moments) if properties else {"area_m2": "0"}
    rows = [
        (f"Ultimate {sense}", ultimate_text(peak, moments)) for sense, peak in zip(SENSES, peaks, strict=True)
    ]
    for key, label, unit in _shown_labels(moments):
        text = texts.get(key, NO_NUMBER)
        rows.append((label, text if text == NO_NUMBER else f"{text}\N{NO-BREAK SPACE}{unit}"))
    return Table("", (), rows)


def ultimate_text(peak: Collapse, moments: MomentUnit) -> str:
    """An ultimate moment with its unit, or why there is none."""
    if peak.ultimate_MNm is None:
        return OutcomeCell(str(peak.status), colour_of((), failed=True))
    unit, factor = moments
    return quantity(peak.ultimate_MNm * factor, unit)


def qualified_cell(text: str, warnings: Warnings) -> str:
    """A figure in the colour of its warnings. It is never green, because a strength or a loss is no check."""
    colour = colour_of(warnings)
    return text if colour == "good" else OutcomeCell(text, colour)


def property_rows(conditions: Sequence[Properties | None], moments: MomentUnit) -> list[list[str]]:
    """A label with its unit, then one cell for each condition."""
    columns = [_shown_values(each, moments) if each else {} for each in conditions]
    return [
        [f"{label} ({unit})", *(texts.get(key, NO_NUMBER) for texts in columns)]
        for key, label, unit in _shown_labels(moments)
    ]


def _shown_labels(moments: MomentUnit) -> list[tuple[str, str, str]]:
    return [
        (key, label, moments[0] if unit == "MN·m" else unit) for key, (label, unit) in PROPERTY_LABELS.items()
    ]


def _shown_values(properties: Properties, moments: MomentUnit) -> dict[str, str]:
    texts = {}
    for key, (_, unit) in PROPERTY_LABELS.items():
        value = getattr(properties, key)
        if unit == "m" and abs(value) < 1:  # Less than a millimetre is the rounding of the division.
            texts[key] = f"{value:.3f}" if round(value, 3) else "0"
        else:
            texts[key] = number(round(value * (moments[1] if unit == "MN·m" else 1), 9))
    return texts


def shown_steps(collapse: Collapse) -> int:
    """How many points are worth showing: a curve that only creeps up to its limit has a very long tail."""
    near_peak = int((collapse.moment_MNm >= 0.995 * collapse.moment_MNm.max()).argmax())
    reach = max(collapse.curvature_per_m[1] * 300, collapse.curvature_per_m[near_peak] * 2)
    return int(collapse.curvature_per_m.searchsorted(reach * 1.001))


def shown_curve(collapse: Collapse) -> Floats:
    """A row of curvatures in 1/km and one of moments in MN·m; both empty unless the run converged."""
    steps = shown_steps(collapse) if collapse.converged else 0
    return np.array([collapse.curvature_per_m * PER_KM, collapse.moment_MNm])[:, :steps]


def shown_ring(curve: Interaction) -> Floats:
    """A row of horizontal and one of vertical moments in MN·m, ending where they began."""
    points = np.array([curve.horizontal_MNm, curve.vertical_MNm])
    return np.hstack([points, points[:, :1]])
