"""The second page: the limit state as a formula, and the choices that shape it."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QStackedWidget

from hullgui.assessment.ship.stretches import section_name_for
from hullgui.editing.section_views import view_of
from hullgui.model.damage import Damage
from hullgui.model.project import Project
from hullgui.model.studies import Study
from hullgui.presentation.reliability.wording import CHOICES
from hullgui.runtime.places import plainly
from hullgui.ui.widgets.canvas.section import SectionCanvas
from hullgui.ui.widgets.fields import CheckField, ChoiceField, NumberField, button
from hullgui.ui.widgets.layouts import STRETCH, SidePanel, column, holder, row
from hullgui.ui.widgets.text import Banner, Label
from hullgui.ui.workspaces.reliability.formula_editor import SYNTAX, FormulaEditor
from hullgui.ui.workspaces.reliability.open_study import OpenStudy
from hullgui.ui.workspaces.reliability.step import Field, KeyedForm, WizardStep
from hullgui.ui.workspaces.reliability.stiffener_panel import StiffenerPanel

_TIPS = {
    "strength_from": "The distribution is quick and follows the full solver closely. The closed form needs "
    "only one panel. The solver itself is the reference, and slow to sample.",
    "bending": "Sagging compresses the deck, and hogging the bottom.",
    "moments": "Choose all four if she lists, or meets the sea on the bow or beam. With random damage "
    "that takes several times as long.",
    "grouping": "Which members are strong or weak together. By grade is the cautious choice; the finer the "
    "grouping, the more the scatter averages out.",
    "curves": "The load-shortening curves. With imperfections, these scatter too, and the run is slower.",
}
_ABOUT = {
    "strength": "The ultimate moment Mu is computed by progressive collapse, in hogging and in sagging.",
    "intact": "The hull collapses when this is below 0: its strength Mu, less the wave and still-water "
    "moments. Each chi allows for error in a model.",
    "voyage": "She breaks when this is below 0 at any station: the strength (u), against the still-water "
    "(sw) and wave (w) loads. F is the shear force, and each k allows for error in a model.",
    "stiffener": "The stiffener yields when this is below 0: its yield stress, less the stress from pressure "
    "and that from hull girder bending.",
    "formula": "",
}


class LimitStateStep(WizardStep):
    """Shows the study's limit state, and edits the choices that shape it."""

    title = "Limit state"

    def __init__(self, open_study: OpenStudy) -> None:
        super().__init__(open_study)
        self.formula = Label(role="heading", wrap=True)
        self.formula.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.about = Label(role="muted", wrap=True)
        self.banner = Banner()
        self.editor = FormulaEditor(open_study, self.banner)

    def assemble(self) -> Iterator[None]:
        """Make the larger parts, with a turn of the event loop between them."""
        self.stiffener = StiffenerPanel(self.open_study, self.banner)
        yield
        self.canvas = SectionCanvas()
        self.options = KeyedForm(_fields(), self._store)
        self._voyage = Label(role="muted", wrap=True)
        to_loads = button("Open Loads", "Where the voyage and the flooding are set.", self._open_loads)
        self._voyage_box = holder(column(self._voyage, row(to_loads, STRETCH)))
        beside = row(SidePanel(self.options, self._voyage_box, STRETCH, characters=50), (self.canvas, 1))
        beside.addStretch(0)  # Keeps the choices on the left when there is no section to show.
        self._ship = holder(beside)
        self._own = holder(column((self.editor, 1), Label(SYNTAX, "muted", wrap=True), (holder(column()), 2)))
        self._bodies = QStackedWidget()
        for body in (self._ship, self.stiffener, self._own):
            self._bodies.addWidget(body)
        self.setLayout(column(self.formula, self.about, self.banner, (self._bodies, 1), margin=10))

    @property
    def blocks(self) -> bool:
        return self._bodies.currentWidget() is self._own and not self.editor.is_valid

    def commit(self) -> None:
        self.editor.commit()

    def refresh(self, study: Study) -> None:
        seen, fault = self.open_study.preview, self.open_study.fault
        self.about.setText(_ABOUT[study.kind])
        self.about.setVisible(study.kind != "formula")
        if study.kind == "formula":
            self.formula.setText("Failure is where this formula is below 0")
            self._bodies.setCurrentWidget(self._own)
            self.editor.display(study)
            return
        self.formula.setText(seen.limit_state.replace("*", "·").replace(" - ", " − ") if seen else "Reading…")
        is_ours = fault is not None and not fault.place.startswith(("variables", "correlations"))
        self.banner.say(f"{plainly(fault)}." if fault and is_ours else "", "bad")
        if study.kind == "stiffener":
            self._bodies.setCurrentWidget(self.stiffener)
            self.stiffener.display(study)
        else:
            self._bodies.setCurrentWidget(self._ship)
            self._display_ship(self.open_study.bench.project, study)

    def _display_ship(self, project: Project, study: Study) -> None:
        values, is_voyage = dict(vars(study)), study.kind == "voyage"
        closed_form = values.get("strength_from") == "frieze-lin"
        for key in ("grouping", "curves") if closed_form else ("plastic_moment_follows_yield",):
            values.pop(key, None)
        if not values.get("random_damage"):
            values.pop("held_by_frames", None)
        if "Mw" in study.variables and not values.get("target_annual_probability"):
            values.pop("years", None)
        damages: list[tuple[str, Any]] = [
            ("None", (None, None)),
            *((damage.name, (damage.name, None)) for damage in project.damages),
        ]
        damages += [
            (f"Random {kind} (IMO)", (None, kind)) for kind in ("collision", "grounding") if is_voyage
        ]
        senses = [(text, key) for key, text in CHOICES["bending"][1].items() if is_voyage or key != "worse"]
        named = [each.name for each in project.loads.conditions] if project.loads else []
        if values.get("condition") not in (None, *named):
            named.append(values["condition"])  # The project has none of that name, as the banner says.
        if not named:
            values.pop("condition", None)
        conditions = [("As chosen at the top", None), *((each, each) for each in named)]
        for key, choices in (("damage", damages), ("bending", senses), ("condition", conditions)):
            field = self.options.fields[key]
            assert isinstance(field, ChoiceField)
            field.set_choices(choices)
        name = values.get("damage")
        if "damage" in values:
            values["damage"] = (name, values.get("random_damage"))
        self.options.display(values)
        self._voyage_box.setVisible(is_voyage)
        painted = next((damage for damage in project.damages if damage.name == name), None)
        self._voyage.setText(_voyage_text(project, painted, vars(study).get("random_damage") is not None))
        self.canvas.setVisible(project.section is not None)
        self.canvas.display(view_of(project, section_name_for(project, painted)), painted)
        self.canvas.fit()

    def _store(self, key: str, value: Any) -> None:
        changes = {key: value}
        if key == "damage":
            is_voyage = "random_damage" in vars(self.open_study.study)
            changes = {"damage": value[0]} | ({"random_damage": value[1]} if is_voyage else {})
        self.open_study.set(**changes)

    def _open_loads(self) -> None:
        self.open_study.bench.go_to("Loads")


def _fields() -> dict[str, tuple[str, Field]]:
    damage = ChoiceField("A damage painted under Damage, or accidents drawn from the IMO's statistics.")
    fields: dict[str, tuple[str, Field]] = {"damage": ("Damage", damage)}
    fields["condition"] = ("Condition", ChoiceField("The loading condition in which she is damaged."))
    for key, (label, names) in CHOICES.items():
        fields[key] = (label, ChoiceField(_TIPS[key], [(text, value) for value, text in names.items()]))
    period = "The wave moment is the largest in this time, and the probability is for this time."
    scaling = "True of a real ship. Frieze and Lin's own example holds the plastic moment fixed."
    held = "Parts that an accident cuts loose then bend with the rest. Otherwise they slide, which is weaker."
    return fields | {
        "held_by_frames": ("", CheckField("Frames hold loose parts", held)),
        "years": ("Period", NumberField("years", period, low=0.01, high=200)),
        "plastic_moment_follows_yield": ("", CheckField("Plastic moment follows yield", scaling)),
    }


def _voyage_text(project: Project, damage: Damage | None, is_random: bool) -> str:
    legs = project.loads.voyage if project.loads else ()
    flooded = len(project.loads.flooded) if project.loads else 0
    voyage = "none is given, so three days in a gale are assumed"
    if legs:
        height = max(leg.significant_height_m for leg in legs)
        voyage = f"{sum(leg.hours for leg in legs):g} hours, in significant wave heights up to {height:g} m"
    flooding = f"the marked compartments ({flooded})" if flooded else "none"
    if is_random:
        flooding = "whatever each accident opens"
    elif damage and damage.x_m:
        flooding = "what the damage opens" + (f", and {flooding}" if flooded else "")
    return f"\nVoyage: {voyage}.\nFlooding: {flooding}."
