"""The three families of curves laid over one another, for the girder and for one panel."""

from __future__ import annotations

import numpy as np
from PySide6.QtWidgets import QHeaderView, QWidget

from hullgui.assessment.section.families import FAMILIES, FamilyStrength, MemberCurves
from hullgui.model.method import CurveFamily
from hullgui.presentation.strength.charts import SHORTENING_LABELS
from hullgui.presentation.strength.snapshot import percent_of
from hullgui.presentation.strength.tables import PER_KM, shown_steps
from hullgui.runtime.quantities import moment_unit, number, quantity
from hullgui.strength.curves.tabulation import STRAINS
from hullgui.ui.widgets.layouts import column
from hullgui.ui.widgets.plots.plot import Plot
from hullgui.ui.widgets.plots.series import Line, Stroke
from hullgui.ui.widgets.result_table import ResultTable

_STYLES: dict[CurveFamily, tuple[str, Stroke]] = {
    "rule": ("blue", "dashed"),
    "imperfect": ("red", "solid"),
    "plastic": ("muted", "dotted"),
}


def _family_lines(plot: Plot) -> dict[CurveFamily, Line]:
    return {family: plot.line(role, family, stroke=stroke) for family, (role, stroke) in _STYLES.items()}


class GirderResults(QWidget):
    """The girder's moment-curvature curve and ultimate moments, by each family of curves."""

    def __init__(self) -> None:
        super().__init__()
        self.plot = Plot("", "Curvature (1/km), hogging positive", "")
        self.lines = _family_lines(self.plot)
        self.peaks = self.plot.points("text", symbol="d", size=8)
        self.table = ResultTable(["Curves", "Hogging", "of rule", "Sagging", "of rule"])
        self.table.setAccessibleName("Ultimate moments")
        self.table.setSizeAdjustPolicy(ResultTable.SizeAdjustPolicy.AdjustToContents)
        self.table.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.setLayout(column((self.plot, 1), self.table))

    def say(self, message: str) -> None:
        self.plot.say(message)
        self.table.set_rows([[family] for family in FAMILIES])

    def display(self, results: dict[CurveFamily, FamilyStrength]) -> None:
        rule = results["rule"]
        if rule.girder.failure or rule.girder.properties is None:
            self.say("No result.")
            return
        unit, factor = moment_unit(rule.girder.properties.plastic_moment_MNm)
        damage = rule.girder.damage
        self.plot.say("")
        self.plot.set_labels(f"Hull girder, {damage.name if damage else 'intact'}", y=f"Moment ({unit})")
        rows, peaks, reach = [], [], 0.0
        for family, result in results.items():
            cells, branches = [str(family)], [np.zeros((2, 1))]
            for sign, run, reference in (
                (1, result.hogging, rule.hogging),
                (-1, result.sagging, rule.sagging),
            ):
                if run.ultimate_MNm is None:
                    cells += [str(run.status), ""]
                    continue
                share = quantity(percent_of(run.ultimate_MNm, reference.ultimate_MNm), "%", 3)
                cells += [f"{number(factor * run.ultimate_MNm)} {unit}", share]
                points = sign * np.array([PER_KM * run.curvature_per_m, factor * run.moment_MNm])
                branches.insert(len(branches) if sign > 0 else 0, points[:, ::sign])
                if family != "plastic":  # That curve only creeps up to its limit.
                    peaks.append(points[:, run.peak_index])
                    reach = max(reach, abs(points[0, shown_steps(run) - 1]))
            self.lines[family].set(*np.concatenate(branches, axis=1))
            rows.append(cells)
        self.peaks.set(*np.reshape(peaks, (-1, 2)).T)
        self.plot.set_range((-reach, reach) if reach else None)
        self.table.set_rows(rows)


class PanelPlot(Plot):
    """One panel's load-shortening curve by each family, with the user's own if it has one."""

    def __init__(self) -> None:
        super().__init__("", *SHORTENING_LABELS)
        self.lines = _family_lines(self)
        self.own = self.line("green", "your curve, in use", width=3)

    def display(self, curves: MemberCurves, plate: str) -> None:
        self.say("")
        self.set_labels(f"Commonest panel of “{plate}”")
        for family, line in self.lines.items():
            line.set(STRAINS, curves.computed[family])
        if curves.own is None:
            self.own.clear()
        else:
            self.own.set(STRAINS, curves.own)
        self.set_range((-2, 4), (-1.1, 1.1 * max(1.0, float(self.own.y.max(initial=0)))))
