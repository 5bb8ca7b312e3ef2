"""The hole that a striking ship makes, from the two ships' speeds and masses."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

from hullgui.editing.damages import placed
from hullgui.model.accidents import Collision
from hullgui.model.method import Method
from hullgui.model.project import Project
from hullgui.presentation.damage.collision import (
    FIGURES,
    collision_figures,
    hole_charts,
    plan_chart,
    random_sentence,
)
from hullgui.runtime.quantities import NO_NUMBER
from hullgui.ui.app.workbench import Workbench
from hullgui.ui.widgets.fields import button
from hullgui.ui.widgets.layouts import STRETCH, column, holder, row, split
from hullgui.ui.widgets.plots.plot import Plot
from hullgui.ui.widgets.text import Label
from hullgui.ui.workspaces.damage.accidents.form import change_settings
from hullgui.ui.workspaces.damage.accidents.sample_view import SampleView
from hullgui.ui.workspaces.damage.calculation_page import CalculationPage
from hullgui.ui.workspaces.damage.collision.form import CollisionForm
from hullgui.ui.workspaces.damage.distribution_plot import draw_distribution

if TYPE_CHECKING:
    from hullgui.assessment.residual.collision_estimate import CollisionEstimate


class CollisionPage(CalculationPage):
    """Shows one collision's hole and loss of strength, beside the spread of random ones."""

    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench, "Estimating the collision")
        self.form = CollisionForm(bench)
        self.figures = {name: Label(NO_NUMBER, "figure") for name in FIGURES}
        self.section = SampleView(bench)
        self.section.keep.setText("Paint as a damage")

    def assemble(self) -> Iterator[None]:
        self.plan, self.histograms = Plot(), [Plot(), Plot()]
        yield
        self.study = button(
            "Study the strength lost",
            "Solve these collisions on the Random accidents page.",
            self._study,
        )
        self.random_heading = Label(wrap=True)
        one = split((self.section, 1), (self.plan, 1))
        many = holder(
            column(
                row((self.random_heading, 1), self.study), (row(*((plot, 1) for plot in self.histograms)), 1)
            )
        )
        views = split((one, 4), (many, 3), vertical=True)
        strip = row(
            *(column(Label(name, "muted"), figure, spacing=0) for name, figure in self.figures.items()),
            STRETCH,
            spacing=28,
        )
        self.setLayout(
            row(
                self.form,
                (column(strip, self.section_note, (views, 1), self.warnings), 1),
                margin=8,
                spacing=10,
            )
        )

    def refresh(self) -> None:
        project, collision, method = self.bench.project, self.form.collision, self.bench.method
        self.form.refresh()
        self.name_section()
        self.follow((collision, project.ship), lambda _: _estimate(project, collision, method))

    def withdraw(self, message: str) -> None:
        super().withdraw(message)
        for figure in self.figures.values():
            figure.setText(NO_NUMBER)
        self.section.display()
        self.random_heading.clear()
        for plot in (self.plan, *self.histograms):
            plot.say(message)
        self.study.setEnabled(False)

    def display(self, result: CollisionEstimate) -> None:
        for name, text in collision_figures(result):
            self.figures[name].setText(text)
        self.warnings.display(result.warnings)
        project = self.bench.project
        length = getattr(project.ship, "length_m", None)
        middle = length and length / 2 + self.form.collision.place_m
        self.section.display(
            placed(project, result.damage, result.length_m, middle), "The hole at its deepest section."
        )
        self.plan.draw(plan_chart(result))
        for plot, chart in zip(self.histograms, hole_charts(result), strict=True):
            draw_distribution(plot, chart)
        self.random_heading.setText(random_sentence(result))
        self.study.setEnabled(True)

    def _study(self) -> None:
        change_settings(self.bench, {"kind": "collision", "source": "speed-and-mass"})
        self.bench.go_to("Damage", "Random accidents")


def _estimate(project: Project, collision: Collision, method: Method) -> CollisionEstimate:
    from hullgui.assessment.residual.collision_estimate import estimate_collision  # scipy loads slowly.

    return estimate_collision(project, collision, method)
