"""The permissible still-water loads along the ship."""

from __future__ import annotations

from functools import partial

from PySide6.QtWidgets import QGridLayout

from hullgui.assessment.ship.inputs import loads_of
from hullgui.editing.paths import value_at, with_value
from hullgui.presentation.checks.permissible import SITUATIONS, permissible_charts
from hullgui.ui.widgets.fields import ChoiceField, NumberField
from hullgui.ui.widgets.layouts import column
from hullgui.ui.widgets.plots.plot import Plot
from hullgui.ui.widgets.text import Label
from hullgui.ui.workspaces.section.checks.feed import ChecksFeed
from hullgui.ui.workspaces.section.checks.view import ChecksView
from hullgui.ui.workspaces.section.draw.editor import SectionEditor

_DESIGN_LOADS = (
    ("Hogging", "MN·m", "overrides.still_water_hogging_MNm", "design_still_water.harbour_hogging_MNm"),
    ("Sagging", "MN·m", "overrides.still_water_sagging_MNm", "design_still_water.harbour_sagging_MNm"),
    ("Shear", "MN", "design_still_water.shear_MN", "design_still_water.harbour_shear_MN"),
)
_TIP = (
    "The largest still-water load that she is designed for, as in her loading manual. Left empty, it comes "
    "from her loading conditions and the rule's formula."
)


class PermissibleView(ChecksView):
    """Draws what her sections allow over what her loading conditions ask, and edits her design loads."""

    def __init__(self, editor: SectionEditor, feed: ChecksFeed) -> None:
        super().__init__(editor, feed)
        self.situation = ChoiceField(
            "Whether she is at sea, in harbour or flooded. The rule has its own limits for each."
        )
        self.situation.setAccessibleName("Situation")
        self.situation.setMinimumContentsLength(12)
        self.moment, self.shear = Plot(), Plot()
        self.inputs: dict[str, NumberField] = {}
        grid = QGridLayout()
        grid.addWidget(Label("Situation", "muted"), 0, 0)
        grid.addWidget(self.situation, 1, 0)
        for index, (label, unit, *paths) in enumerate(_DESIGN_LOADS, 1):
            grid.addWidget(Label(f"{label}, for design", "muted"), 0, index)
            for path in paths:
                field = self.inputs[path] = NumberField(unit, _TIP, low=0, optional=True)
                field.setAccessibleName(f"{label}, for design")
                field.setPlaceholderText("computed")
                field.edited.connect(partial(self._set, path))
                grid.addWidget(field, 1, index)
        self.setLayout(column(grid, (self.moment, 1), (self.shear, 1), margin=6))
        self.situation.edited.connect(self.invalidate)

    def refresh(self) -> None:
        if self.feed.checks is None:
            self.moment.say(self.feed.waiting)
            self.shear.say(" ")
        else:
            curves = self.feed.checks.permissible
            self.situation.set_choices((SITUATIONS[each.situation], each.situation) for each in curves.limits)
            charts = permissible_charts(curves, self.situation.value())
            for plot, chart in zip((self.moment, self.shear), charts, strict=True):
                plot.draw(chart)
        loads, in_harbour = loads_of(self.bench.project), self.situation.value() == "harbour"
        for path, field in self.inputs.items():
            field.set_value(value_at(loads, path))
            field.setVisible(("harbour" in path) == in_harbour)

    def _set(self, path: str, value: float | None) -> None:
        self.bench.edit(
            "Change a design load",
            lambda project: project.replace(loads=with_value(loads_of(project), path, value)),
        )
