"""The quick method beside the stored runs of the shell model, and the model factors that follow."""

import math
from functools import cache
from typing import NamedTuple

import numpy as np
from scipy import stats

from hullgui.assessment.section.analysis import girder_of
from hullgui.assessment.section.families import FAMILIES
from hullgui.assessment.section.model_error import ModelError
from hullgui.assessment.section.overestimates import counted_once_shares
from hullgui.model.fingerprint import SHELL_EDITION
from tests.referee.girder_cases import CASES, HOGGING, SAGGING, TESTED_MNM, GirderCase
from tests.referee.girders import fresh_moments, stored_rows


class GirderComparison(NamedTuple):
    """Moments are in MN·m."""

    case: GirderCase
    setting: str
    shell: float
    quick: dict[str, float]
    """By family, and under `once` the rule curves with the edges of unstiffened panels counted once."""

    def excess(self, family):
        return self.quick[family] / self.shell - 1

    @property
    def normal_shell(self):
        """What the normal setting gives or, after a quick run, would give."""
        return self.shell / (1 + quick_mesh_excess()) if self.setting == "quick" else self.shell

    def supported(self, family):
        """The shell model over the quick method, as the model factors take it."""
        return self.normal_shell / self.quick["once" if family == "rule" else family]


def stale_cases():
    """Those that were run on other steel than they have now."""
    rows = stored_rows()
    was_run = {key[:3] for key in rows}
    return [case.key for case in CASES if case.key in was_run and not fresh_moments(case, rows)]


def of_earlier_edition():
    """The comparisons whose run was made before the shell model last changed."""
    rows = stored_rows()
    return [
        each for each in comparisons() if each.setting not in fresh_moments(each.case, rows, SHELL_EDITION)
    ]


@cache
def comparisons():
    """Of each case that has a fresh run, at the finest setting that is stored."""
    rows, found = stored_rows(), []
    for case in CASES:
        if moments := fresh_moments(case, rows):
            found.append(GirderComparison(case, *list(moments.items())[-1], _quick_moments(case)))
    return found


def _quick_moments(case):
    girders = {family: girder_of(*case.held_steel, family) for family in FAMILIES}
    moments = {
        family: float(each.ultimate_moments([case.direction_deg]).ultimate_MNm[0])
        for family, each in girders.items()
    }
    hogging, sagging = counted_once_shares(girders["rule"])
    share = {HOGGING: hogging, SAGGING: sagging}.get(case.direction_deg, min(hogging, sagging))
    return moments | {"once": moments["rule"] * share}


def of_group(group):
    return [each for each in comparisons() if each.case.group == group]


@cache
def setting_pairs():
    """Quick over normal, less 1, for each ship's case that was run at both."""
    rows = stored_rows()
    found = (fresh_moments(case, rows) for case in CASES if case.group == "ship")
    return [each["quick"] / each["normal"] - 1 for each in found if {"quick", "normal"} <= each.keys()]


def quick_mesh_excess():
    return float(np.mean(setting_pairs()))


def tests_over_shell():
    return {each.case.name: TESTED_MNM[each.case.name] / each.shell for each in of_group("tested")}


def shell_error():
    """The root mean square about no error, since two tests cannot tell a bias from scatter."""
    return math.sqrt(np.mean(np.log(list(tests_over_shell().values())) ** 2))


def ship_count():
    """The cases of one ship share her panels, so it is the ships that count as the sample."""
    return len({each.case.name for each in of_group("ship")})


def small_sample_factor():
    """The standard deviation of a further value over the sample's, by Student's t."""
    count = ship_count()
    return math.sqrt(1 + 1 / count) * stats.t(count - 1).std()


def mean_and_cov(found, family):
    ratios = np.array([each.supported(family) for each in found])
    return ratios.mean(), ratios.std(ddof=1) / ratios.mean()


def derived_error(family):
    ships = of_group("ship")
    mean, cov = mean_and_cov(ships, family)
    error_of_mean = math.sqrt(cov**2 / ship_count() + shell_error() ** 2 / len(TESTED_MNM))
    return ModelError(
        mean=mean,
        cov=math.hypot(small_sample_factor() * cov, shell_error()),
        mean_doubt=stats.norm.ppf(0.95) * error_of_mean,
        lowest=min(each.supported(family) for each in comparisons()),
    )
