"""The third page: the random variables, their densities and their correlations."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from hullgui.editing.listings.listing import Changes, Column, Record
from hullgui.model.studies import Study
from hullgui.model.variables import DISTRIBUTIONS, FIXED_COV, Variable
from hullgui.presentation.reliability.wording import meaning_of
from hullgui.runtime.errors import InputError
from hullgui.runtime.places import plainly
from hullgui.runtime.quantities import quantity
from hullgui.ui.widgets.fields import button
from hullgui.ui.widgets.layouts import STRETCH, column, holder, row, split
from hullgui.ui.widgets.plots.plot import Plot
from hullgui.ui.widgets.table.view import EditableTable
from hullgui.ui.widgets.text import Banner, Label
from hullgui.ui.workspaces.reliability.correlation_panel import CorrelationPanel
from hullgui.ui.workspaces.reliability.fit_dialog import FitDialog
from hullgui.ui.workspaces.reliability.open_study import OpenStudy
from hullgui.ui.workspaces.reliability.step import WizardStep
from hullgui.ui.workspaces.reliability.study_lists import refusal_in, store

if TYPE_CHECKING:
    from hullgui.assessment.reliability.preview import VariableRow

_COLUMNS = (
    Column("name", "Variable", "Its name in the limit state.", "derived"),
    Column("meaning", "Meaning", "What it stands for.", "derived"),
    Column(
        "distribution",
        "Distribution",
        "Gumbel and Frechet suit largest loads, and lognormal a strength.",
        "choice",
    ),
    Column("mean", "Mean", "The average value.", blank="–"),
    Column("sd", "sd", "The standard deviation, in the unit of the mean.", blank="–"),
    Column("cov", "COV", "The standard deviation as a percentage of the mean.", unit="%", blank="–"),
    Column("unit", "Unit", "Of the mean and the standard deviation.", "derived"),
    Column("source", "Source", "Where the values come from.", "text"),
)
_ENTERED = "Entered"
_FIRST_COV = 0.1


class VariablesStep(WizardStep):
    """Edits the random variables, and draws the density of the selected one."""

    title = "Variables"

    def __init__(self, open_study: OpenStudy) -> None:
        super().__init__(open_study)
        self.banner = Banner()
        self.table = EditableTable("Variables", _COLUMNS, change=self._store, refuse=refusal_in(self.banner))
        self.table.offer("distribution", DISTRIBUTIONS)
        self.table.selectionModel().currentRowChanged.connect(self._plot_selected)
        self.plot = Plot("", "", "Density × sd")
        self._curve = self.plot.line("accent")
        self.correlations = CorrelationPanel(open_study, self.banner)
        self.fit = button(
            "Fit to data…", "Fit the selected variable to values that you paste.", self._open_fit
        )
        self.reset = button("", "Undo what was entered for the selected variable.", self._reset)
        self._names: list[str] = []
        self.dialog: FitDialog | None = None
        self._hint = Label(role="muted")
        top = holder(column((self.table, 1), row(self.fit, self.reset, self._hint, STRETCH)))
        bottom = split((self.plot, 1), (self.correlations, 1))
        self.setLayout(column(self.banner, (split((top, 3), (bottom, 2), vertical=True), 1), margin=10))

    @property
    def blocks(self) -> bool:
        return self.open_study.fault is not None

    @property
    def _entries(self) -> list[VariableRow]:
        return self.open_study.preview.entries if self.open_study.preview else []

    def refresh(self, study: Study) -> None:
        fault, entries, is_own = self.open_study.fault, self._entries, study.kind == "formula"
        place = fault.place if fault else ""
        faulty = [row for row, entry in enumerate(entries) if place == f"variables.{entry.spec.name}"]
        self.banner.say(
            f"{plainly(fault)}." if fault else "" if entries else "Reading the project…",
            "bad" if fault else "note",
        )
        for key in ("meaning", "unit"):
            self.table.setColumnHidden(self.table.column_of(key), is_own)
        records = [_record(entry) | {"meaning": meaning_of(entry.spec, study)} for entry in entries]
        self.table.show_records(records, faulty)
        if (names := [entry.spec.name for entry in entries]) != self._names:
            self._names = names
            self.table.go_to(next((row for row, e in enumerate(entries) if e.variable), 0), "name")
        self.reset.setText("Remove" if is_own else "Back to default")
        self._hint.setText(
            "Select a cell and type to change it." + ("" if is_own else " The defaults give a first answer.")
        )
        self.correlations.setVisible(study.kind != "strength" or bool(study.correlations))
        self.correlations.display(study, [e.spec.name for e in entries if _can_correlate(e)])
        self._plot_selected()

    def _selected(self) -> VariableRow | None:
        index = self.table.current_row
        return self._entries[index] if 0 <= index < len(self._entries) else None

    def _plot_selected(self) -> None:
        entry, study = self._selected(), self.open_study.study
        self.fit.setEnabled(entry is not None)
        self.reset.setEnabled(bool(entry and study and entry.spec.name in study.variables))
        if entry is None:
            self.plot.say("Select a variable to see its density.")
        elif entry.marginal is None:
            computed = f"{entry.spec.name} is computed in the run. Type a mean to give it yourself."
            self.plot.say(
                "Mend the fault above to see the density."
                if entry.variable or entry.spec.default
                else computed
            )
        elif not entry.marginal.is_random:
            self.plot.say(
                f"{entry.spec.name} is fixed at {quantity(entry.marginal.mean, entry.spec.unit).strip()}."
            )
        else:
            spec, (values, density) = entry.spec, entry.marginal.density()
            self.plot.say("")
            study = self.open_study.study
            title = (study and meaning_of(spec, study)) or spec.name
            self.plot.set_labels(
                f"{title}: {entry.marginal.family}", f"Value ({spec.unit})" if spec.unit else "Value"
            )
            self.plot.set_range(y=(0, 1.08 * min(float(density.max() * entry.marginal.sd), 2.0)))
            self._curve.set(values, density * entry.marginal.sd)

    def _store(self, _: str, changes: Changes) -> None:
        variables = dict(self.open_study.study.variables if self.open_study.study else {})
        for index, values in changes.items():
            entry = self._entries[index]
            name, shown = entry.spec.name, _record(entry)
            variable = variables.get(name) or entry.variable
            try:
                for key in _keys_to_apply(values, shown):
                    variable = variables[name] = _edited(variable, key, values[key])
            except InputError as error:
                raise InputError(error.cause, name) from None
        store(self.open_study, variables=variables)

    def _set(self, name: str, variable: Variable) -> str:
        return self.open_study.edit(lambda study: study.replace(variables=study.variables | {name: variable}))

    def _reset(self) -> None:
        entry, study = self._selected(), self.open_study.study
        if entry is not None and study is not None:
            name, stays = entry.spec.name, study.kind != "formula"
            self.open_study.set(
                variables={other: variable for other, variable in study.variables.items() if other != name},
                correlations=[pair for pair in study.correlations if stays or name not in pair[:2]],
            )

    def _open_fit(self) -> None:
        if (entry := self._selected()) is not None:
            self.dialog = FitDialog(self, entry.spec.name, entry.spec.unit, self._set)
            self.dialog.open()


def _can_correlate(entry: VariableRow) -> bool:
    return entry.spec.in_limit_state and (entry.variable is None or entry.variable.spread > 0)


def _record(entry: VariableRow) -> Record:
    spec, variable = entry.spec, entry.variable
    record: Record = {"name": spec.name, "unit": spec.unit}
    if variable is None:
        kind, source = ("missing", "Type its mean") if spec.default else ("computed", "Computed in the run")
        return record | {"distribution": kind, "mean": None, "sd": None, "cov": None, "source": source}
    sd = variable.spread or None
    cov = float(f"{100 * sd / abs(variable.mean):.4g}") if sd and variable.mean else None
    return record | vars(variable) | {"sd": sd, "cov": cov}


def _keys_to_apply(values: Record, shown: Record) -> list[str]:
    """A row's new cells in the order to take them. Of sd and COV, the changed one counts, or else sd."""
    changed = {key for key in values if values[key] != shown[key]}
    spreads = [key for key in ("sd", "cov") if key in changed or values.get(key) is not None]
    if values.get("distribution") in (*FIXED_COV, "constant") and "distribution" in changed:
        spreads = []
    keys = ["mean", "distribution", *sorted(spreads, key=lambda key: key not in changed)[:1], "source"]
    return [key for key in keys if key in changed or (changed and key in spreads)]


def _edited(variable: Variable | None, key: str, value: Any) -> Variable:
    """The variable with one cell changed. Raises InputError if that makes no distribution."""
    if value is None and key == "mean":
        raise InputError("a mean is needed")
    if variable is None:
        if key != "mean":
            raise InputError("to give this variable yourself, type its mean first")
        return _edited(Variable.checked(distribution="constant", mean=value), "distribution", "normal")
    if key == "source":
        return variable.replace(source=value)
    family, mean, sd = variable.distribution, variable.mean, variable.spread
    if key == "distribution":
        sd = sd or _FIRST_COV * abs(mean) or 1.0
        return variable.replace(distribution=value, sd=None if value in FIXED_COV else sd, source=_ENTERED)
    if key == "mean":
        return variable.replace(mean=value, sd=None if family in FIXED_COV else sd, source=_ENTERED)
    if value is None:
        raise InputError("a number is needed; 0 makes the variable a constant")
    if key == "cov" and not mean:
        raise InputError("a mean of 0 has no COV; type the standard deviation")
    sd = value * abs(mean) / 100 if key == "cov" else value
    family = "constant" if sd == 0 else "normal" if family == "constant" else family
    return variable.replace(distribution=family, sd=sd or None, source=_ENTERED)
