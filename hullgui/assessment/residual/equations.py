"""Design equations for the user's own section, fitted to its progressive collapse.

Accidents that cut parts loose are left out of the fits: a study solves those in full.
"""

from __future__ import annotations

import numpy as np

from hullgui.assessment.residual.batch import accident_strengths
from hullgui.assessment.residual.losses import LossCalculator, loss_percent
from hullgui.damage.accidents import Collisions, Groundings, imo_accidents, uniform_numbers
from hullgui.damage.design_equations import Equations, Pair, Slopes, fit_collisions, fit_groundings, fit_line
from hullgui.damage.section_form import SectionForm
from hullgui.model.accidents import AccidentKind
from hullgui.model.damage import Brush, Damage
from hullgui.runtime.arrays import Floats
from hullgui.strength.collapse.results import Status

_BREADTHS = np.linspace(0.1, 0.8, 8)
_SCENARIOS = 1_000
_SCENARIO_SEED = 2015


def derived_equations(calculator: LossCalculator, form: SectionForm, kind: AccidentKind) -> Equations:
    """Fit design equations over the sizes and places of the IMO densities, whatever the study's own seed."""
    accidents = imo_accidents(form, kind, uniform_numbers(_SCENARIOS, _SCENARIO_SEED))
    left = accident_strengths(calculator, accidents)
    is_fitted = left.having(Status.CONVERGED) & ~left.is_parted[:, None]
    losses = np.where(is_fitted, loss_percent(left.ultimate_MNm, calculator.intact_MNm), np.nan)
    if isinstance(accidents, Groundings):
        return fit_groundings(accidents, losses, grounding_slopes(calculator, form))
    assert isinstance(accidents, Collisions)
    return fit_collisions(accidents, losses)


def grounding_slopes(calculator: LossCalculator, form: SectionForm) -> Slopes:
    """Find how fast the strength falls as the outer bottom, or the inner, is cut away."""

    def slopes(heights: Floats) -> Pair:
        losses = calculator.losses([_bottom_cut(form, heights, share) for share in _BREADTHS])
        return fit_line(_BREADTHS, -losses.while_whole / 100)

    bottom = form.bottom
    return Slopes(slopes(bottom.shell), slopes(bottom.inner) if bottom.has_inner_skin else (0.0, 0.0))


def _bottom_cut(form: SectionForm, heights: Floats, share: float) -> Damage:
    """One skin with its stiffeners, over a share of the breadth about the centreline."""
    y, radius = form.bottom.stations, 0.002 * form.breadth
    within = np.flatnonzero(np.isfinite(heights) & (np.abs(y - form.centre_y) <= share * form.breadth / 2))
    # The skin may stop or step: a stroke follows each unbroken stretch.
    breaks = np.flatnonzero((np.diff(within) > 1) | (np.abs(np.diff(heights[within])) > 5 * radius)) + 1
    stretches = [stretch for stretch in np.split(within, breaks) if len(stretch)][:200]
    lines = (zip(y[at].tolist(), (form.keel_z + heights[at]).tolist(), strict=True) for at in stretches)
    return Damage(name="", shapes=tuple(Brush(points_m=tuple(line), radius_m=radius) for line in lines))
