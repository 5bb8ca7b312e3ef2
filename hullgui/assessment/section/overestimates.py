"""How much of a girder's ultimate moments the shell model supports: by its record, or by a run on this steel.

Shares are arrays for hogging and sagging.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from hullgui.assessment.section.analysis import girder_of
from hullgui.assessment.section.girder import Girder
from hullgui.assessment.section.model_error import MODEL_ERRORS, NOTABLE_EXCESS, QUICK_MESH_EXCESS
from hullgui.model.fingerprint import shell_fingerprint
from hullgui.model.method import CurveFamily
from hullgui.model.section import Imperfections
from hullgui.model.shell_results import SavedShellRun
from hullgui.runtime.arrays import Bools, Floats
from hullgui.runtime.caches import owned
from hullgui.runtime.warnings import ResultWarning, Warnings, caution, merge_warnings
from hullgui.strength.collapse.results import HOGGING_DEG, SAGGING_DEG
from hullgui.strength.curves.tabulation import rule_curve_counted_once

_VERTICAL_DEG = (HOGGING_DEG, SAGGING_DEG)


class SupportedShares(NamedTuple):
    """What the shell model supports of a girder's ultimate moments. No share is above 1."""

    shares: Floats
    is_from_run: Bools
    """Whether each comes from a run that is saved with the project."""


def supported_shares(beam: Girder, runs: Sequence[SavedShellRun], least_needed: float) -> SupportedShares:
    """A saved run decides. Without one, the imperfect curves stand in for the shell model.

    Those take a moment, so a lower bound is returned where it is above `least_needed` already.
    """
    measured, is_settled = np.full(2, np.inf), np.zeros(2, dtype=bool)
    for run, share in _fresh_runs(beam, runs):
        lean = math.cos(math.radians(run.choices.direction_deg))
        senses = np.array([lean > -1e-9, lean < 1e-9])
        measured[senses] = np.minimum(measured[senses], share)
        # A run with a caution may itself be too high, so it can only lower the estimate.
        if run.choices.direction_deg in _VERTICAL_DEG and all(each.level == "info" for each in run.warnings):
            is_settled |= senses
    estimated = _lower_bound(beam)
    # The bound was found on girders of average fabrication quality.
    is_average = {panel.imperfections for panel in beam.elements.panels} <= {Imperfections()}
    if (estimated[~is_settled] <= (least_needed if is_average else np.inf)).any():
        closer = _over(_as_left(beam, "imperfect"), beam)
        estimated = np.where(np.isfinite(closer), closer, estimated)
    is_from_run = is_settled | (measured < estimated)
    return SupportedShares(np.minimum(np.where(is_from_run, measured, estimated), 1.0), is_from_run)


@owned
def counted_once_shares(beam: Girder) -> Floats:
    """What is left of the rule curves' moments when the edges of unstiffened panels are counted once."""
    if beam.family != "rule" or beam.failure:
        return np.ones(2)
    curves = np.array([rule_curve_counted_once(panel) for panel in beam.elements.panels])
    return np.nan_to_num(_over(replace(beam, curves=curves), beam), nan=1.0).clip(max=1.0)


def overestimate_warnings(beam: Girder, runs: Sequence[SavedShellRun]) -> Warnings:
    """Cautions for ultimate moments that are known to be well too high, each with its `direction_deg`."""
    least, lowest = 1 / (1 + NOTABLE_EXCESS), dict[float, float]()
    for run, share in _fresh_runs(beam, runs):
        lowest[run.choices.direction_deg] = min(share, lowest.get(run.choices.direction_deg, math.inf))
    found: list[ResultWarning] = [
        caution("above-saved-shell", family=beam.family, direction_deg=direction, excess=1 / share - 1)
        for direction, share in lowest.items()
        if share < least
    ]
    found += [
        caution("edges-counted-twice", direction_deg=direction, excess=1 / share - 1)
        for direction, share in zip(_VERTICAL_DEG, counted_once_shares(beam).tolist(), strict=True)
        if share < least and direction not in lowest
    ]
    found += [
        caution("curved-plating-leads", direction_deg=direction, share=share)
        for direction, share in zip(_VERTICAL_DEG, _curved_shares(beam), strict=True)
        if share > 0.5 and direction not in lowest
    ]
    return merge_warnings(found)


def _curved_shares(beam: Girder) -> Iterator[float]:
    """Of the inertia on the compressed side: what lies in bare curved plating that is slender."""
    fibres = beam.elements.fibres
    is_curved = np.array(
        [
            each.is_curved
            and not each.user_curve
            and each.width / each.thickness * each.yield_strain**0.5 > 1
            for each in beam.elements.panels
        ],
        dtype=bool,
    )[fibres.curve]
    height = fibres.z - fibres.z @ fibres.area / (fibres.area.sum() or 1.0)
    for side in (height < 0, height > 0):
        inertia = fibres.area * height**2 * side
        yield float(inertia[is_curved].sum() / (inertia.sum() or 1.0))


def _fresh_runs(beam: Girder, runs: Sequence[SavedShellRun]) -> Iterator[tuple[SavedShellRun, float]]:
    """The finest run on this very steel in each direction, and its share of the girder's own moment."""
    if not runs:
        return
    now = shell_fingerprint(beam.structure, beam.damage)
    fresh = sorted((run for run in runs if run.peak and run.fingerprint == now), key=lambda run: run.rank)
    for direction, run in {run.choices.direction_deg: run for run in fresh}.items():
        own = float(beam.ultimate_moments([direction]).ultimate_MNm[0])
        if run.ultimate_MNm and own > 0:
            yield run, run.ultimate_MNm / own / (1 + QUICK_MESH_EXCESS * (run.choices.mesh == "quick"))


def _lower_bound(beam: Girder) -> Floats:
    """Plastic curves say nothing about buckling, so the rule's are asked in their place."""
    judged = _as_left(beam, "imperfect" if beam.family == "imperfect" else "rule")
    shares = _over(judged, beam) * counted_once_shares(judged) * MODEL_ERRORS[judged.family].lowest
    return np.nan_to_num(shares, nan=MODEL_ERRORS[beam.family].lowest)


def _as_left(beam: Girder, family: CurveFamily) -> Girder:
    """With free cut edges, as the shell model has it."""
    is_same = family == beam.family and beam.cut_edges == "free"
    return beam if is_same else girder_of(beam.structure, beam.damage, family)


def _over(one: Girder, other: Girder) -> Floats:
    return np.asarray(_moments(one) / _moments(other))


@owned
def _moments(beam: Girder) -> Floats:
    """NaN where there is no peak."""
    moments = beam.ultimate_moments(_VERTICAL_DEG).ultimate_MNm
    return np.where(moments > 0, moments, np.nan)
