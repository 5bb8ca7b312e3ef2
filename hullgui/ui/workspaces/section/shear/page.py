"""Shear flow, the ultimate shear force and torque, and their interaction with bending."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING, NamedTuple

from hullgui.assessment.section.girder import Girder
from hullgui.model.capacity import HIGHEST_EXPONENT, LOWEST_EXPONENT, Exponents, SectionLoads
from hullgui.model.geometry import Vector
from hullgui.presentation.methods.tables import equation_table, reserve_text, usage_outcome, usage_text
from hullgui.presentation.strength.tables import qualified_cell
from hullgui.runtime.quantities import NO_NUMBER
from hullgui.runtime.warnings import Warnings, merge_warnings
from hullgui.ui.app.workbench import Workbench
from hullgui.ui.widgets.fields import ChoiceField, NumberField
from hullgui.ui.widgets.layouts import STRETCH, SidePanel, column, form, holder, row, split
from hullgui.ui.widgets.result_table import ResultTable
from hullgui.ui.widgets.strength.results_strip import Reading
from hullgui.ui.widgets.text import Label, tooltip
from hullgui.ui.workspaces.section.method_page import MethodPage
from hullgui.ui.workspaces.section.shear.flow_layer import FlowLayer, FlowPicture

if TYPE_CHECKING:
    from hullgui.assessment.section.combined_loads import CombinedCheck
    from hullgui.assessment.section.shear import ShearCapacity

_LOAD_LABELS = {
    "vertical_MNm": "Vertical moment",
    "horizontal_MNm": "Horizontal moment",
    "shear_MN": "Shear force",
    "torque_MNm": "Torque",
}
_EXPONENT_ROWS = {
    "mv, mh": ("vertical", "horizontal"),
    "mv or mh, t": ("bending_with_torsion", "torsion"),
    "mv, f": ("vertical_with_shear", "shear_with_vertical"),
    "mh, f": ("horizontal_with_shear", "shear_with_horizontal"),
    "f and t": ("shear_with_torsion",),
}
_RATIOS = (
    "mv, mh, f and t are the vertical moment, horizontal moment, shear force and torque, each over its own "
    "capacity. The default exponents with shear and torsion are unconfirmed: this is no rule check."
)


class _Result(NamedTuple):
    shown: ShearCapacity | None
    intact: ShearCapacity | None
    check: CombinedCheck
    loads: SectionLoads
    is_entered: bool


class ShearTorsionPage(MethodPage):
    """Shows the girder's capacities for shear and torsion, and checks four loads together."""

    help_topic = "guide/shear-and-torsion"

    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench, "Calculating shear and torsion")
        self._result: _Result | None = None
        self.flows = FlowLayer()
        self.canvas.layers.append(self.flows)
        self.shear = Reading(
            "Ultimate shear force", "The largest vertical force that a shear flow can carry."
        )
        self.torque = Reading("Ultimate torque", "The largest torque that the closed cells can carry.")
        self.usage = Reading(
            "Usage, all loads together",
            "The share of the failure load that these loads use, if they all grow in proportion.",
        )
        self.drawn = ChoiceField(
            "The load whose elastic flow is drawn. With none typed, the one that fails the first panel.",
            [("Shear force", (True, False)), ("Torque", (False, True)), ("Both", (True, True))],
        )
        self.caption = Label(role="muted", wrap=True)
        self.entered = NumberField(
            self.unit,
            "An ultimate torque from another analysis, for the intact section or the damage that is shown. "
            "Leave it empty to use the computed one.",
            low=1e-6,
            optional=True,
        )
        self.entered.setPlaceholderText("computed")
        self.exponents = {key: self._exponent_field(key) for keys in _EXPONENT_ROWS.values() for key in keys}
        self.table = ResultTable(snug=True)
        self.table.setToolTip(tooltip("Each published equation on its own. Failure is above 1."))
        self._arrange()
        self.drawn.edited.connect(self._display_flow)
        self.entered.edited.connect(self._enter_torque)
        self.canvas.clicked.connect(self._inspect)

    def _exponent_field(self, key: str) -> NumberField:
        default = getattr(Exponents(), key)
        empty = "the value fitted to the computed curve" if default is None else f"{default:g}"
        tip = f"The exponent for {key.replace('_', ' ')}. Left empty, it is {empty}."
        field = NumberField("", tip, low=LOWEST_EXPONENT, high=HIGHEST_EXPONENT, optional=True)
        field.setAccessibleName(f"Exponent for {key.replace('_', ' ')}")
        field.edited.connect(partial(self._set_exponent, key, default))
        return field

    def _arrange(self) -> None:
        loads = form(*((label, self.load_field(key)) for key, label in _LOAD_LABELS.items()))
        exponents = form(
            *(
                (label, holder(row(*(self.exponents[key] for key in keys))))
                for label, keys in _EXPONENT_ROWS.items()
            )
        )
        side = SidePanel(
            *(Label("Applied loads", "heading"), loads),
            *(Label("Capacity", "heading"), form(("Ultimate torque", self.entered))),
            *(Label("Exponents", "heading"), exponents, STRETCH),
        )
        drawing = holder(column(row(Label("Flow under"), self.drawn, (self.caption, 1)), (self.canvas, 1)))
        equations = holder(column((self.table, 100), Label(_RATIOS, "muted", wrap=True), STRETCH))
        readings = row((self.shear, 1), (self.torque, 1), (self.usage, 1))
        results = column(readings, (split((drawing, 4), (equations, 3)), 1), self.warnings, margin=6)
        self.setLayout(row(side, (results, 1), spacing=0))

    def job(self) -> Callable[[Girder], _Result]:
        loads, settings, damage = self.loads, self.settings, self.damage_name
        self._display_inputs()

        def work(beam: Girder) -> _Result:
            # scipy.optimize loads slowly.
            from hullgui.assessment.section.combined_loads import check_combined
            from hullgui.assessment.section.shear import shear_capacity

            intact = shear_capacity(beam.intact) if beam.intact else None
            check = check_combined(beam, loads, settings, damage)
            return _Result(shear_capacity(beam), intact, check, loads, bool(settings.torque_for(damage)))

        return work

    def display(self, beam: Girder, result: _Result) -> None:
        shown, intact, check = result.shown, result.intact, result.check
        assert shown is not None
        self._result = result
        self._display_inputs()
        warnings = merge_warnings(self.girder_warnings, () if result.is_entered else shown.torque_warnings)
        self.warnings.display(warnings)
        self._display_shear(shown, intact)
        if result.is_entered:
            computed = self.moment(shown.torque_MNm) if shown.torque_MNm else "none"
            self.torque.set(self.moment(check.capacities.torque_MNm), f"as entered; computed {computed}")
        else:
            self._display_torque(shown, intact, warnings)
        self._display_check(check, warnings, is_loaded=result.loads != SectionLoads())
        self._display_flow()

    def clear(self, message: str) -> None:
        self._result = self.flows.picture = None
        for reading in (self.shear, self.torque, self.usage):
            reading.set(NO_NUMBER)
        self.table.set_rows([])
        self.caption.setText(message)
        self.canvas.tool.hint = ""
        self._display_inputs()

    def _display_inputs(self) -> None:
        torque = self.settings.torque_for(self.damage_name)
        self.entered.set_unit(self.unit)
        self.entered.set_value(torque and torque * self.factor)
        for key, field in self.exponents.items():
            field.set_value(getattr(self.settings.exponents, key))

    def _display_shear(self, shown: ShearCapacity, intact: ShearCapacity | None) -> None:
        figure = self.force(shown.shear_MN) + _share(shown.shear_MN, intact.shear_MN if intact else None)
        detail = "the plating carries none"
        if shown.shear_MN:
            detail = f"first panel fails at {self.force(shown.first_failure(shown.flow.vertical))}"
        self.shear.set(qualified_cell(figure, self.girder_warnings), detail)

    def _display_torque(self, shown: ShearCapacity, intact: ShearCapacity | None, warnings: Warnings) -> None:
        share = _share(shown.torque_MNm, intact.torque_MNm if intact else None)
        detail = "no closed cell"
        if shown.torque_MNm:
            detail = f"first panel fails at {self.moment(shown.first_failure(shown.flow.torsion))}"
        self.torque.set(qualified_cell(self.moment(shown.torque_MNm) + share, warnings), detail)

    def _display_check(self, check: CombinedCheck, warnings: Warnings, is_loaded: bool) -> None:
        for key in ("vertical", "horizontal"):
            fitted = getattr(check.exponents, key)
            self.exponents[key].setPlaceholderText(f"fit {fitted:.2f}" if fitted else "fit")
        equations = [each if is_loaded else each._replace(usage=None) for each in check.equations.values()]
        self.table.set_table(equation_table(usage_text(check.usage if is_loaded else None), equations))
        if is_loaded:
            detail = f"reserve factor {reserve_text(1 / check.usage)}" if check.usage else check.status
            self.usage.set(usage_outcome(check.usage, warnings), detail)
        else:
            self.usage.set(NO_NUMBER, "type the loads on the left")

    def _display_flow(self) -> None:
        if self._result is None or (shown := self._result.shown) is None:
            return
        (with_shear, with_torque), loads = self.drawn.value(), self._result.loads
        shear, torque, reason = loads.shear_MN * with_shear, loads.torque_MNm * with_torque, "as typed"
        if not shear and not torque and with_shear != with_torque:
            first = shown.first_failure(shown.flow.vertical if with_shear else shown.flow.torsion) or 1.0
            shear, torque, reason = first * with_shear, first * with_torque, "which fails the first panel"
        flow = shown.flow_under(shear, torque) if shear or torque else None
        self.flows.picture = None if flow is None else FlowPicture(shown, flow)
        if flow is not None:
            parts = [text(load) for text, load in ((self.force, shear), (self.moment, torque)) if load]
            self.caption.setText(f"{' and '.join(parts)}, {reason}")
        else:
            self.caption.setText(
                "No shear flow can carry it." if shear or torque else "Type a shear force and a torque."
            )
        self.canvas.steel.role = "steel" if flow is None else "faint"
        self.canvas.tool.hint = (
            "" if flow is None else "Click the plating to read its flow, stress and strength."
        )
        self.canvas.update()

    def _inspect(self, point: Vector) -> None:
        self.flows.inspected = point
        self.canvas.update()

    def _enter_torque(self, value: float | None) -> None:
        torque = value and value / self.factor
        self.edit_settings(
            "Enter the ultimate torque", lambda settings: settings.with_torque(self.damage_name, torque)
        )

    def _set_exponent(self, key: str, default: float | None, value: float | None) -> None:
        self.edit_settings(
            "Change an exponent",
            lambda settings: settings.replace(
                exponents=settings.exponents.replace(**{key: value or default})
            ),
        )
        self._display_inputs()


def _share(value: float | None, intact: float | None) -> str:
    return f" ({100 * value / intact:.0f} %)" if value and intact else ""
