"""What the pages of this package share: a result for the shown girder, computed off the interface thread."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from hullgui.assessment.section.analysis import girder_of
from hullgui.assessment.section.girder import Girder
from hullgui.model.capacity import LARGEST_LOAD, Capacity, SectionLoads
from hullgui.model.problems import project_warnings
from hullgui.runtime.progress import Progress
from hullgui.runtime.quantities import moment_unit, quantity
from hullgui.runtime.warnings import Warnings, danger, merge_warnings
from hullgui.ui.app.live_worker import LiveWorker
from hullgui.ui.app.pages import Page
from hullgui.ui.app.workbench import Workbench
from hullgui.ui.widgets.canvas.section import LiveCanvas
from hullgui.ui.widgets.fields import NumberField
from hullgui.ui.widgets.warning_list import WarningList

_LOAD_TIPS = {
    "vertical_MNm": "The vertical bending moment: positive in hogging, negative in sagging.",
    "horizontal_MNm": "The horizontal bending moment: positive when it stretches the port side.",
    "shear_MN": "The vertical shear force, acting through the shear centre.",
    "torque_MNm": "The torque about the shear centre, positive anticlockwise as drawn.",
}


class MethodPage(Page):
    """A page on the shown girder. Subclasses give `job`, `display` and `clear`, and place `warnings`."""

    def __init__(self, bench: Workbench, activity: str) -> None:
        super().__init__(bench)
        self.canvas = LiveCanvas(bench)
        self.warnings = WarningList(bench)
        self.girder_warnings: Warnings = ()
        """Those of the shown girder and of the project. `display` shows them with its result's own."""
        self.unit, self.factor = moment_unit(1e3)
        self.loads = SectionLoads()
        self.load_fields: dict[str, NumberField] = {}
        self._worker = LiveWorker(self, activity, follow=True)
        self._worker.finished.connect(self._finish)
        self._worker.failed.connect(self._fail)
        self._worker.withdrawn.connect(self._withdraw)
        bench.document.replaced.connect(self._start_afresh)

    @property
    def settings(self) -> Capacity:
        return self.bench.shown.project.capacity or Capacity()

    @property
    def damage_name(self) -> str | None:
        return self.bench.damage.name if self.bench.damage else None

    @property
    def force_unit(self) -> str:
        return self.unit.removesuffix("·m")

    def job(self) -> Callable[[Girder], Any]:
        """The calculation, with the page's inputs bound to it. It runs on another thread."""
        raise NotImplementedError

    def display(self, beam: Girder, result: Any) -> None:
        raise NotImplementedError

    def clear(self, message: str) -> None:
        """Take every result away, and say why."""
        raise NotImplementedError

    def moment(self, value_MNm: float | None) -> str:
        return quantity(None if value_MNm is None else value_MNm * self.factor, self.unit)

    def force(self, value_MN: float | None) -> str:
        return quantity(None if value_MN is None else value_MN * self.factor, self.force_unit)

    def edit_settings(self, text: str, change: Callable[[Capacity], Capacity]) -> None:
        self.bench.shown.edit(text, lambda project: project.replace(capacity=change(self.settings)))

    def load_field(self, key: str) -> NumberField:
        """An input for one of `loads`."""
        field = NumberField(
            self.unit, _LOAD_TIPS[key], 0.0, low=-LARGEST_LOAD, high=LARGEST_LOAD, optional=True
        )
        field.edited.connect(lambda value: self.set_loads(**{key: (value or 0.0) / self.factor}))
        self.load_fields[key] = field
        return field

    def set_loads(self, **changes: float) -> None:
        self.loads = self.loads.replace(**changes)
        self._show_loads()
        self.invalidate()

    def refresh(self) -> None:
        project, damage, curves = self.bench.shown.project, self.bench.damage, self.bench.method.curves
        if not project.has_plates:
            self._worker.withdraw("Draw plates on the Draw page, and the results appear here.")
            return
        job, cut_edges = self.job(), self.bench.method.cut_edges

        def work(_: Progress) -> tuple[Girder, Warnings, float, Any]:
            beam = girder_of(project.structure, damage, curves, cut_edges)
            intact = (beam.intact or beam).properties
            warnings = merge_warnings(beam.warnings, project_warnings(project))
            return beam, warnings, intact.plastic_moment_MNm if intact else 0.0, job(beam)

        self._worker.submit(work)

    def _show_loads(self) -> None:
        for key, field in self.load_fields.items():
            field.set_unit(self.unit if key.endswith("MNm") else self.force_unit)
            field.set_value(getattr(self.loads, key) * self.factor)

    def _finish(self, outcome: tuple[Girder, Warnings, float, Any]) -> None:
        beam, self.girder_warnings, size_MNm, result = outcome
        self.unit, self.factor = moment_unit(size_MNm)
        self._show_loads()
        if beam.failure:
            self._withdraw("No result.", self.girder_warnings)
        else:
            self.display(beam, result)
            self.canvas.update()

    def _withdraw(self, message: str, warnings: Warnings = ()) -> None:
        self.warnings.display(warnings)
        self.clear(message)
        self.canvas.steel.role = "steel"
        self.canvas.update()

    def _fail(self, message: str) -> None:
        self._withdraw("No result.", (danger("no-result", cause=message),))

    def _start_afresh(self) -> None:
        self._worker.withdraw()
        self.loads = SectionLoads()
        self._show_loads()
