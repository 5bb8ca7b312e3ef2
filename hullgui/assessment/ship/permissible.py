"""Her own still-water moments against those that the rule check allows for."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from hullgui.assessment.ship.analysis import INTACT, analyse_ship, latest_analysis
from hullgui.loads.rule_loads import RuleLoads
from hullgui.model.project import Project
from hullgui.runtime.errors import InputError
from hullgui.runtime.warnings import ResultWarning, caution

_LATITUDE = 1.01
"""Lets her own moment be typed back in, rounded, as the permissible one."""


def check_permissible(
    project: Project,
    ranges_m: Sequence[tuple[float, float]],
    rule: RuleLoads,
    amidships: RuleLoads,
    spare_MNm: Mapping[str, float],
    is_live: bool,
) -> Iterator[ResultWarning]:
    """Warn where her intact loading, within these ranges, exceeds the rule's still-water moment.

    The rule's falls to nothing at her ends. So an excess counts if it is over the moment amidships too, or
    is more than the check has to spare in "hogging" or "sagging".
    """
    if not ranges_m:
        return
    x_m = np.concatenate([np.linspace(aft, fore, 101) for aft, fore in ranges_m])
    try:
        still = (latest_analysis if is_live else analyse_ship)(project).still_water_along(INTACT, x_m)
    except InputError as error:
        yield caution("loading-at-fault", cause=str(error))
        return
    if still.loss:
        yield caution("lost-as-loaded")
    if still.loss or still.source == "rule":
        return
    for sense, sign in (("hogging", 1), ("sagging", -1)):
        moments = (sign * still.cases[..., 0]).max(axis=1)
        own, key = float(moments.max()), f"still_water_{sense}_MNm"
        allowed = getattr(rule, key)
        would_fail = 0 <= spare_MNm[sense] < own - allowed
        if would_fail or own > _LATITUDE * max(allowed, getattr(amidships, key)):
            yield caution(
                "loading-over-rule",
                sense=sense,
                own_MNm=own,
                x_m=float(x_m[moments.argmax()]),
                rule_MNm=allowed,
                would_fail=would_fail,
            )
