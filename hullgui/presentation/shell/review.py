"""A run of the shell model beside the quick method: the headline, the chart and the self-checks."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from hullgui.assessment.section.analysis import girder_of
from hullgui.assessment.section.model_error import NOTABLE_EXCESS
from hullgui.model.damage import Damage
from hullgui.model.method import CurveFamily, Method
from hullgui.model.project import Structure
from hullgui.model.shell_results import SavedCheck, SavedShellRun, SavedWarning
from hullgui.presentation.charts import LineChart, Series
from hullgui.presentation.shell.standing import SHELL, setting_name
from hullgui.presentation.strength.charts import curvature_axes
from hullgui.presentation.strength.tables import MomentUnit, qualified_cell, shown_curve, ultimate_text
from hullgui.presentation.tables import OutcomeCell, Table
from hullgui.runtime.arrays import Floats
from hullgui.runtime.quantities import NO_NUMBER, moment_unit, number, quantity
from hullgui.runtime.warnings import ResultWarning, Warnings, caution, danger, info, merge_warnings
from hullgui.shell.results import ShellEstimate
from hullgui.strength.collapse.results import Collapse

REPEATING = (
    "The peak came abruptly, so the run has begun again and approaches it more slowly. "
    "This takes longer than the estimate."
)
_ROLES: dict[CurveFamily, str] = {"rule": "blue", "imperfect": "green", "plastic": "steel"}
_BEYOND = 1.6
"""The quick curves are drawn to this multiple of the curvature at the last of the peaks."""
_CHECKS = {
    "stiffness": "Stiffness against E·I",
    "axial-force": "Axial force is zero",
    "end-moments": "End moments are equal",
    "end-forces": "End forces are equal",
    "energy": "Motion is slow",
}


class QuickCurves(NamedTuple):
    """The quick method's collapses in one direction: rule, imperfect, and the family in use."""

    collapses: dict[CurveFamily, Collapse]
    method: Method
    moments: MomentUnit


def quick_curves(
    structure: Structure, damage: Damage | None, direction_deg: float, method: Method
) -> QuickCurves:
    """As the rest of the program shows them, which holds the axis level only in hogging and sagging."""
    method = method.replace(fixed_axis=method.fixed_axis and direction_deg % 180 == 0)
    families: tuple[CurveFamily, ...] = ("rule", "imperfect", method.curves)
    collapses = {
        family: girder_of(structure, damage, family, method.cut_edges).collapse(
            direction_deg, method.fixed_axis
        )
        for family in dict.fromkeys(families)
    }
    intact = girder_of(structure).properties
    return QuickCurves(collapses, method, moment_unit(intact.plastic_moment_MNm if intact else 0.0))


@dataclass(frozen=True)
class ShellReview:
    """A result, the quick curves of the section as it is now, or both."""

    result: SavedShellRun | None
    quick: QuickCurves | None
    is_stale: bool = False

    @property
    def moments(self) -> MomentUnit:
        if self.quick:
            return self.quick.moments
        return moment_unit(max((each for _, each in self.result.curve), default=0) if self.result else 0)

    def excess(self, family: CurveFamily) -> float | None:
        """How far a family lies above the shell model, as a fraction. A stale result compares with none."""
        shell = self.result.ultimate_MNm if self.result and not self.is_stale else None
        quick = self.quick.collapses[family].ultimate_MNm if self.quick else None
        return quick / shell - 1 if shell and quick else None

    @property
    def comparison_warning(self) -> ResultWarning | None:
        if self.quick is None or (excess := self.excess(family := self.quick.method.curves)) is None:
            return None
        return caution("quick-above-shell", family=family, excess=excess) if excess > NOTABLE_EXCESS else None

    @property
    def setting_warning(self) -> ResultWarning | None:
        is_rough = self.result and self.result.peak and self.result.choices.mesh == "quick"
        return caution("shell-quick-mesh") if is_rough else None

    @property
    def warnings(self) -> Warnings:
        own = (
            caution("shell-stale") if self.is_stale else None,
            self.comparison_warning,
            self.setting_warning,
        )
        return merge_warnings(own, map(_restored, self.result.warnings if self.result else ()))

    @property
    def ultimate(self) -> str:
        """The shell model's ultimate moment, in the colour of its warnings."""
        if self.result is None:
            return NO_NUMBER
        stale, (unit, factor) = " (stale)" if self.is_stale else "", self.moments
        if self.result.ultimate_MNm is None:
            return OutcomeCell(f"No result{stale}", "bad")
        return qualified_cell(quantity(self.result.ultimate_MNm * factor, unit) + stale, self.warnings)

    def quick_ultimate(self, family: CurveFamily) -> str:
        return ultimate_text(self.quick.collapses[family], self.moments) if self.quick else NO_NUMBER

    def difference(self, family: CurveFamily) -> str:
        """A family against the shell model in percent, in the caution's colour if it has earned that."""
        if (excess := self.excess(family)) is None:
            return NO_NUMBER
        text, warning = f"{100 * excess:+z.1f} %", self.comparison_warning
        return OutcomeCell(text, "warning") if warning and warning.values["family"] == family else text

    def table(self) -> Table:
        setting = f" ({setting_name(self.result.choices)})" if self.result else ""
        rows = [(f"Shell model{setting}", self.ultimate, "")]
        rows += [
            (f"{family.capitalize()} curves", self.quick_ultimate(family), self.difference(family))
            for family in (self.quick.collapses if self.quick else ())
        ]
        return Table("Ultimate moments", ("Method", "Ultimate moment", "Against the shell model"), rows)

    def chart(self, so_far: Floats | None = None) -> LineChart:
        """`so_far` has the curvatures in 1/km and the moments in MN·m of a run under way, in two rows."""
        result = self.result
        shell = np.reshape(result.curve if result else (), (-1, 2)).T if so_far is None else so_far
        collapses = self.quick.collapses if self.quick else {}
        quick = {family: shown_curve(collapse) for family, collapse in collapses.items()}
        peaks = [x[(y >= 0.99 * y.max()).argmax()] for x, y in quick.values() if len(x)]
        reach = max(_BEYOND * max(peaks, default=0.0), 1.05 * shell[0].max(initial=0.0))
        series = [
            Series(f"{family} curves", x[x <= reach], y[x <= reach], "dashed", _ROLES[family])
            for family, (x, y) in quick.items()
        ]
        state = ", stale" if self.is_stale else ", failed" if result and not result.peak else ""
        series.append(Series(SHELL + state, shell[0], shell[1], "line", "steel" if state else "red"))
        # One direction alone is drawn, so sagging is positive too.
        return curvature_axes(series, self.moments)._replace(x_label="Curvature (1/km)")


def checks_table(checks: Sequence[SavedCheck]) -> Table:
    """A run's self-checks, each with its error and its limit in percent."""
    rows = [
        (
            _CHECKS.get(check.name, check.name),
            NO_NUMBER if check.error is None else f"{100 * check.error:z.2f}",
            f"{100 * check.limit:.3g}",
            OutcomeCell("passed", "good") if check.passed else OutcomeCell("failed", "bad"),
        )
        for check in checks
    ]
    return Table("Self-checks", ("Self-check", "Error (%)", "Limit (%)", "Outcome"), rows)


def duration_text(seconds: float) -> str:
    """In whole seconds or, from 100 s, in whole minutes."""
    return f"{max(seconds, 1):.0f} s" if seconds < 100 else f"{seconds / 60:.0f} min"


def estimate_text(estimate: ShellEstimate) -> str:
    """The time and memory that a run will take, in a few words."""
    return f"about {duration_text(estimate.seconds)}, {number(round(estimate.megabytes, -1), 1)} MB"


def _restored(saved: SavedWarning) -> ResultWarning:
    if saved.level == "info":
        return info("shell-saved", text=saved.text, brief="")
    if saved.level == "caution":
        return caution("shell-saved", text=saved.text, brief=saved.brief)
    return danger("shell-saved", text=saved.text, brief=saved.brief)
