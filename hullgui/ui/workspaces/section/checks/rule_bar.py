"""The choice of the rule, and what the rule needs to know of the ship."""

from __future__ import annotations

from functools import partial

from PySide6.QtWidgets import QWidget

from hullgui.model.project import Ship
from hullgui.model.rules import KIND_LABELS, RULE_LABELS, proposed_rule
from hullgui.ui.app.workbench import Workbench
from hullgui.ui.widgets.fields import ChoiceField, NumberField
from hullgui.ui.widgets.layouts import form, holder, row


class RuleBar(QWidget):
    """Edits the kind of ship and her rule, and shows Cw and the bow flare for a rule that uses them."""

    def __init__(self, bench: Workbench) -> None:
        super().__init__()
        self._bench = bench
        self.kind = ChoiceField(
            "The kind of ship proposes the rule, and tells what her holds carry.",
            [("Not given", None), *((label, kind) for kind, label in KIND_LABELS.items())],
        )
        self.rule = ChoiceField(
            "UR S11A is for container ships, the Common Structural Rules (CSR) are for oil tankers and bulk "
            "carriers, and UR S11 is for the rest."
        )
        self.waterplane = NumberField(
            "", "Cw: the waterplane's area over length times breadth.", low=0.3, high=1, optional=True
        )
        self.flare = NumberField(
            "",
            "fBow: the deck's area less the waterplane's, both forward of 0.8 L, over 0.2 L times the deck's "
            "height above the water at the fore end.",
            low=0,
            high=20,
            optional=True,
        )
        for field in (self.waterplane, self.flare):
            field.setPlaceholderText("from the hull")
            field.setFixedWidth(self.fontMetrics().horizontalAdvance("from the hull") + 24)
        self.kind.setMinimumContentsLength(16)
        self._hull_form = holder(form(("Waterplane, Cw", self.waterplane), ("Bow flare", self.flare)))
        self.setLayout(
            row(form(("Kind of ship", self.kind), ("Rule", self.rule)), self._hull_form, spacing=14)
        )
        self._fields: dict[str, ChoiceField | NumberField] = {
            "kind": self.kind,
            "rules": self.rule,
            "waterplane_coefficient": self.waterplane,
            "bow_flare": self.flare,
        }
        for key, each in self._fields.items():
            each.edited.connect(partial(self._set, key))

    def refresh(self) -> None:
        ship = self._bench.project.ship or Ship()
        proposed = RULE_LABELS[proposed_rule(ship.kind, ship.length_m)]
        rules = ((label, rule) for rule, label in RULE_LABELS.items())
        self.rule.set_choices([(f"As proposed: {proposed}", None), *rules])
        for key, field in self._fields.items():
            field.set_value(getattr(ship, key))
        self._hull_form.setVisible(ship.chosen_rule == "s11a")

    def _set(self, key: str, value: object) -> None:
        self._bench.edit(
            f"Change the {key.replace('_', ' ')} of the ship",
            lambda project: project.replace(ship=(project.ship or Ship()).replace(**{key: value})),
        )
