"""The fourth page: the method, its stopping rule and the target."""

from __future__ import annotations

from typing import Any

from hullgui.assessment.reliability.targets import CONSEQUENCES, FAILURES, annual_target
from hullgui.model.studies import MAX_SAMPLES, Solver, Study
from hullgui.ui.widgets.fields import LARGEST_WHOLE, ChoiceField, NumberField
from hullgui.ui.widgets.layouts import STRETCH, SidePanel, row
from hullgui.ui.widgets.text import Banner, Label
from hullgui.ui.workspaces.reliability.open_study import OpenStudy
from hullgui.ui.workspaces.reliability.step import Field, KeyedForm, WizardStep

_METHODS = {
    "form": (
        "FORM (first order)",
        "Finds the likeliest way to fail, and treats the limit state as flat there. It is always quick. "
        "Unless the collapse solver is in the limit state, a short sampling checks it.",
    ),
    "sorm": (
        "SORM (second order)",
        "FORM, corrected for the limit state's curvature. It fails at a kink, such as that of min or max.",
    ),
    "importance": (
        "Importance sampling",
        "Draws samples around the likeliest ways to fail. Trust it when the methods disagree.",
    ),
    "monte-carlo": (
        "Monte Carlo",
        "Plain sampling, which assumes nothing. It needs about 100 / probability samples for 10 %, "
        "so it cannot reach very small probabilities.",
    ),
}
_PERTURBATIONS = (
    "Each variable in turn is moved down and up, and the collapse solver is run. That gives four moments, "
    "to which a Pearson curve is fitted. Sampled sections are drawn behind the curve as a check."
)
_ACCIDENTS = (
    "Random accidents are always sampled, most often where they are worst, until the interval is narrow "
    "enough. Monte Carlo draws them as they happen, which checks the answer but needs many more."
)


class MethodStep(WizardStep):
    """Edits how the study is solved and when sampling stops."""

    title = "Method"

    def __init__(self, open_study: OpenStudy) -> None:
        super().__init__(open_study)
        methods = ChoiceField(
            "How the probability is found.", [(name, key) for key, (name, _) in _METHODS.items()]
        )
        self.method = KeyedForm({"method": ("Method", methods)}, self._store)
        self.about = Label(role="muted", wrap=True)
        self.stopping = KeyedForm(_stopping_fields(), self._store)
        self.target = KeyedForm(_target_fields(), self._store)
        self.banner = Banner()
        self._target_title = Label("\nTarget", "heading")
        self._method_title = Label(role="heading")
        parts = (
            self._method_title,
            self.method,
            self.about,
            Label("\nStopping rule", "heading"),
            self.stopping,
        )
        panel = SidePanel(*parts, self._target_title, self.target, self.banner, STRETCH, characters=78)
        self.setLayout(row(panel, STRETCH, margin=4))

    def refresh(self, study: Study) -> None:
        solver, is_scatter = study.solver, study.kind == "strength"
        keys = [] if is_scatter else ["tolerance", "max_iterations"]
        if is_random := vars(study).get("random_damage") is not None:
            keys = ["interval_percent", "max_samples"]
        elif keys and solver.method in ("importance", "monte-carlo"):
            keys += ["target_cov", "max_samples"]
        values = vars(study) | vars(solver) | {"target_cov": 100 * solver.target_cov}
        self._method_title.setText(
            "Independent perturbations" if is_scatter else "How to find the probability"
        )
        self.method.display({} if is_scatter else values)
        about = _PERTURBATIONS if is_scatter else _METHODS[solver.method][1]
        self.about.setText(_ACCIDENTS if is_random else about)
        self.stopping.display({key: values[key] for key in (*keys, "samples", "seed") if key in values})
        if annual := "target_annual_probability" in values:
            values["table"] = self._row_of(values["target_annual_probability"])
        self.target.display(values)
        self._target_title.setVisible(annual or "target_probability" in values)
        self.banner.say("")

    def _row_of(self, annual: float | None) -> tuple[str, str] | None:
        """The entry that the user chose from the table, or else the first with this target."""
        field = self.target.fields["table"]
        assert isinstance(field, ChoiceField)
        entries = [field.value(), *((failure, result) for failure in FAILURES for result in CONSEQUENCES)]
        return next((entry for entry in entries if entry and annual_target(*entry) == annual), None)

    def _store(self, key: str, value: Any) -> None:
        if key == "table":
            key, value = "target_annual_probability", annual_target(*value)
        if key in Solver.model_fields:
            value = value / 100 if key == "target_cov" else value
            cause = self.open_study.edit(
                lambda study: study.replace(solver=study.solver.replace(**{key: value}))
            )
        else:
            cause = self.open_study.set(**{key: value})
        if cause and self.open_study.study is not None:
            self.refresh(self.open_study.study)
            self.banner.say(f"Not changed: it {cause}.", "bad")


def _stopping_fields() -> dict[str, tuple[str, Field]]:
    def count(tip: str, low: int, high: int, optional: bool = False) -> NumberField:
        return NumberField("", tip, low=low, high=high, whole=True, optional=optional)

    most = count("Sampling stops here at the latest. Left empty, it suits the cost.", 100, MAX_SAMPLES, True)
    most.setPlaceholderText("automatic")
    accuracy = "Sampling stops when the probability's standard error falls to this share of it."
    return {
        "tolerance": (
            "Tolerance on the index",
            NumberField("", "Of the search for the design point.", low=1e-7, high=0.01),
        ),
        "max_iterations": ("Iterations, at most", count("Of each search for the design point.", 1, 10_000)),
        "target_cov": ("Sampling error", NumberField("%", accuracy, low=0.01, high=30)),
        "interval_percent": (
            "95 % interval within",
            NumberField("%", "Accidents are sampled until the interval lies this close.", low=1, high=100),
        ),
        "max_samples": ("Samples, at most", most),
        "samples": ("Sections to sample", count("Each is a run of the collapse solver.", 0, 1_000_000)),
        "seed": ("Seed", count("The same seed gives the same samples.", 0, LARGEST_WHOLE)),
    }


def _target_fields() -> dict[str, tuple[str, Field]]:
    def probability(unit: str) -> NumberField:
        tip = "The highest probability of failure that you accept, such as 1e-4. Leave it empty for none."
        field = NumberField(unit, tip, low=1e-30, high=0.999, optional=True)
        field.setPlaceholderText("none")
        return field

    entries = [
        (f"{failure}; {result.lower()}: {annual_target(failure, result):.0e}", (failure, result))
        for failure in FAILURES
        for result in CONSEQUENCES
    ]
    table = ChoiceField("By kind of failure and its consequence (IMO MSC 79/6/15).", entries)
    return {
        "target_probability": ("Probability of failure", probability("")),
        "target_annual_probability": ("Probability of failure", probability("in a year")),
        "table": ("From the IMO's table", table),
    }
