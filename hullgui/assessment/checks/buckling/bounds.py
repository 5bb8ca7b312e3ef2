"""The bending moments and shear forces that a section can carry together without buckling.

A member's usage grows in proportion when both loads do. Between two load cases it is taken as a M + b Q,
which is exact at both and errs on the safe side between them.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from hullgui.assessment.checks.results import Situation
from hullgui.assessment.checks.stresses import GirderLoadCase, GirderStresses
from hullgui.model.loads import RuleFactors
from hullgui.model.rules import RuleName
from hullgui.runtime.arrays import Bools, Floats

_PROBE_MPA = 200.0, 120.0
"""The largest bending and shear stress under the loads that probe a section."""
_PROBES = 6
_CONTENDER = 0.7
"""A member that never has this share of the highest usage governs nowhere."""
_NONE = 1e-9


class UsageLines(NamedTuple):
    """The usage in one sense is the largest of `per_moment` M + `per_shear` Q, with both loads as sizes."""

    per_moment: Floats
    per_shear: Floats
    is_by_bending: Bools
    """Whether the moment is what chiefly loads that member."""

    def moments(self, allowed: float, moment_MNm: Floats, shear_MN: Floats) -> Floats:
        """The largest moment that can act with each of these shear forces."""
        return _largest(allowed, self.per_moment, self.per_shear, moment_MNm, shear_MN, self.is_by_bending)

    def shears(self, allowed: float, moment_MNm: Floats, shear_MN: Floats) -> Floats:
        """The largest shear force that can act with each of these moments."""
        return _largest(allowed, self.per_shear, self.per_moment, shear_MN, moment_MNm, ~self.is_by_bending)


class BucklingBounds(NamedTuple):
    """The loads that a section carries without buckling, in each sense of bending."""

    hogging: UsageLines
    sagging: UsageLines


def allowed_usage(rule: RuleName, situation: Situation, factors: RuleFactors) -> float:
    """The share of a member's capacity that may be used."""
    return factors.harbour_buckling if rule == "csr" and situation == "harbour" else 1.0


def probe_cases(stresses: GirderStresses, x_m: float, rule: RuleName) -> tuple[GirderLoadCase, ...]:
    """In each sense, from bending alone to shear alone. Under UR S11 the two do not interact."""
    moment, shear = _scales(stresses)
    angles = np.linspace(0, math.pi / 2, 2 if rule == "s11" else _PROBES).tolist()
    return tuple(
        GirderLoadCase("sea", x_m, sign * moment * max(math.cos(angle), _NONE), shear * math.sin(angle))
        for sign in (1, -1)
        for angle in angles
    )


def buckling_bounds(
    stresses: GirderStresses, cases: tuple[GirderLoadCase, ...], usage: Floats
) -> BucklingBounds:
    """From the share of each member's capacity that each load case takes, as [case, member]."""
    scales = np.array(_scales(stresses))
    loads = np.array([(case.moment_MNm, case.shear_MN) for case in cases]) / scales
    senses = (loads[:, 0] > 0, loads[:, 0] < 0)
    return BucklingBounds(*(_lines(np.abs(loads[each]), usage[each], scales) for each in senses))


def _scales(stresses: GirderStresses) -> tuple[float, float]:
    moduli, unit = stresses.moduli, float(stresses.unit_shear_MPa.max())
    return _PROBE_MPA[0] * min(moduli.deck_m3, moduli.keel_m3), _PROBE_MPA[1] / (unit or 1.0)


def _lines(loads: Floats, usage: Floats, scales: Floats) -> UsageLines:
    # Of two cases in one proportion the first stays, and her own come before the probes.
    _, order = np.unique(np.arctan2(loads[:, 1], loads[:, 0]).round(3), return_index=True)
    (m, q), usage = loads[order].T[:, :, None], usage[order]
    usage = usage[:, (usage >= _CONTENDER * usage.max(axis=1, keepdims=True)).any(axis=0)]
    cross = m[:-1] * q[1:] - m[1:] * q[:-1]
    a = ((usage[:-1] * q[1:] - usage[1:] * q[:-1]) / cross).ravel()
    b = ((usage[1:] * m[:-1] - usage[:-1] * m[1:]) / cross).ravel()
    # A line that another exceeds in both loads never governs.
    order = np.argsort(-a)
    a, b = a[order], b[order]
    is_kept = np.append(True, b[1:] > np.maximum.accumulate(b)[:-1])
    a, b = a[is_kept], b[is_kept]
    return UsageLines(a / scales[0], b / scales[1], a >= b)


def _largest(
    allowed: float, per_own: Floats, per_other: Floats, own: Floats, other: Floats, is_chief: Bools
) -> Floats:
    """A member that fails chiefly under the other load holds this one to what it is, and not to nothing."""
    felt = per_own > 1e-6 * per_own.max()
    most = (allowed - np.outer(other, per_other[felt])) / per_own[felt]
    largest: Floats = np.maximum(most, np.outer(own, ~is_chief[felt])).min(axis=1, initial=np.inf)
    return largest
