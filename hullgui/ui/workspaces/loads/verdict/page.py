"""Can she make port?"""

from __future__ import annotations

from PySide6.QtWidgets import QTabWidget

from hullgui.assessment.ship.breach import flooding_the_holed
from hullgui.assessment.ship.operability import Operability, limit_text
from hullgui.assessment.ship.verdict import LoadCase, Verdict, factor_text
from hullgui.presentation.loads.verdict_scene import VerdictScene, verdict_scene
from hullgui.presentation.strength.tables import shown_ring
from hullgui.runtime.quantities import NO_NUMBER, number
from hullgui.ui.app.workbench import Workbench
from hullgui.ui.app.workers import Work
from hullgui.ui.widgets.fields import NumberField, button
from hullgui.ui.widgets.headline import Headline
from hullgui.ui.widgets.layouts import column, form, holder, row, split
from hullgui.ui.widgets.plots.plot import Plot
from hullgui.ui.widgets.result_table import ResultTable
from hullgui.ui.widgets.text import Label
from hullgui.ui.workspaces.loads.page import LoadsPage
from hullgui.ui.workspaces.loads.verdict.polar_chart import PolarChart

_HEADINGS = (
    "Leg",
    "Led by",
    "Safety\nfactor",
    "Vertical\n(MN·m)",
    "Horizontal\n(MN·m)",
    "Torque\n(MN·m)",
    "Shear\n(MN)",
    "Wave ampl.\n(m)",
)
_CASES = (
    ("vertical leads", "blue", "o"),
    ("horizontal leads", "green", "s"),
    ("torque leads", "purple", "t1"),
)


class VerdictPage(LoadsPage[VerdictScene]):
    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench, "Judging the voyage")
        self.headline, self.reason = Headline(), Label(wrap=True)
        self.plot = Plot("", "Horizontal moment (MN·m)", "Hogging (MN·m)", equal_axes=True)
        self.intact = self.plot.line("steel", "intact", stroke="dashed", width=1)
        self.curve = self.plot.line("accent", "damaged")
        self.points = [self.plot.points(role, name, symbol=symbol, size=6) for name, role, symbol in _CASES]
        self.governing = self.plot.points("damage", "governing", size=15, alpha=0)
        self.table = ResultTable(_HEADINGS, text_columns=2)
        self.polar, self.limits = PolarChart(), ResultTable()
        charts = QTabWidget()
        charts.addTab(self.polar, "Polar chart")
        charts.addTab(self.limits, "As a table")
        required = NumberField(
            "", "She is safe if all loads can be multiplied by more than this.", low=0.1, high=10
        )
        top = NumberField("kn", "The speed of the chart's outermost ring.", low=1, high=60)
        settings = form(
            ("Required safety factor", self.bind("verdict.required_safety_factor", required)),
            ("Chart's top speed", self.bind("verdict.top_speed_kn", top)),
        )
        tip = "Flood the compartments that the shown damage reaches, and no others."
        self.remedy = button("Flood the holed", tip, self._match_flooding, primary=True)
        header = row((column(self.headline, self.reason, spacing=0), 1), self.remedy, settings, spacing=20)
        cases = split((self.plot, 7), (self.table, 3), vertical=True)
        self.arrange(holder(header), (split((cases, 10), (charts, 9)), 1))

    def obstacle(self) -> str:
        advice = "Draw a section in the Section workspace: the verdict needs its strength."
        return super().obstacle() or ("" if self.bench.project.has_plates else advice)

    def calculation(self) -> Work:
        state = self.bench.project, self.bench.damage, self.bench.method.curves
        return lambda progress: verdict_scene(*state, progress)

    def display(self, view: VerdictScene) -> None:
        judged = view.verdict
        self.headline.say(judged.headline, judged.level)
        self.reason.setText(f"{view.condition} {judged.reason}")
        self.remedy.setText(view.remedy)
        self.remedy.setVisible(bool(view.remedy))
        self.table.set_rows(
            [_row(case) for case in sorted(judged.cases, key=lambda case: case.safety_factor)]
        )
        self._display_curve(view)
        chart_notes: tuple[str, ...] = ()
        if isinstance(view.chart, str):
            self._withdraw_chart(view.chart)
        else:
            self._display_chart(view.chart, judged)
            chart_notes = view.chart.notes
        axis = ["The verdict always lets the neutral axis rotate."] * self.bench.method.fixed_axis
        self.tell((*judged.notes, *chart_notes, *axis))

    def withdraw(self, message: str) -> None:
        self.headline.say(NO_NUMBER)
        self.reason.setText(" ")
        self.remedy.hide()
        self.table.set_rows([])
        self.plot.say(message)
        self._withdraw_chart("The chart appears with the verdict.")

    def _match_flooding(self) -> None:
        project, damage = self.bench.project, self.bench.damage
        self.editor.change(
            "Change the flooding", lambda loads: flooding_the_holed(project.replace(loads=loads), damage)
        )

    def _withdraw_chart(self, message: str) -> None:
        self.polar.say(message)
        self.limits.set_rows([])

    def _display_curve(self, view: VerdictScene) -> None:
        judged = view.verdict
        if judged.resistance is None:
            self.plot.say(judged.reason)
            return
        self.plot.say("")
        self.curve.relabel("damaged" if view.intact else "intact")
        for line, curve in ((self.intact, view.intact), (self.curve, judged.resistance.curve)):
            line.set(*(shown_ring(curve) if curve else ((), ())))
        by_case = judged.points.reshape(len(judged.voyage.legs), len(_CASES), -1, 4)
        for index, marks in enumerate(self.points):
            marks.set(by_case[:, index, :, 1].ravel(), by_case[:, index, :, 0].ravel())
        worst = judged.governing
        self.governing.set(*((worst.loads[1:2], worst.loads[:1]) if worst else ((), ())))

    def _display_chart(self, chart: Operability, judged: Verdict) -> None:
        self.polar.display(chart, [response.leg for response in judged.voyage.legs])
        self.limits.set_headings(["Heading", *(f"Hs at {speed:g} kn" for speed in chart.speeds_kn)])
        rows = zip(chart.headings_deg, chart.height_m.T.tolist(), strict=True)
        self.limits.set_rows(
            [] if chart.failure else [[f"{heading:g}°", *map(limit_text, row)] for heading, row in rows]
        )


def _row(case: LoadCase) -> list[str]:
    lead = case.label.split()[0].lower()
    return [
        case.leg_label[:40],
        lead,
        factor_text(case.safety_factor),
        *map(number, case.loads),
        number(case.wave_amplitude_m, 3),
    ]
