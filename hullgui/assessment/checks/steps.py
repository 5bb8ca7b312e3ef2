"""A check's calculation as data, one line of a calculation sheet at a time."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, field

_INPUT = re.compile(r"\{([^{}]+)\}")


@dataclass(frozen=True)
class CalculationStep:
    """One quantity: what it is, its formula, and its value. A given quantity has no formula."""

    meaning: str
    symbol: str
    value: float
    unit: str = ""
    template: str = ""
    """The formula, with the symbol of each input in braces: "({Ms} + {Mw}) / {Z}"."""
    inputs: Mapping[str, float] = field(default_factory=dict, hash=False)
    is_unconfirmed: bool = False
    """Whether it holds a constant that has not been checked against the rule's text."""

    @property
    def formula(self) -> str:
        """In symbols."""
        return _INPUT.sub(lambda found: found[1], self.template)

    @property
    def filled_in(self) -> str:
        """With the numbers in place of the symbols."""
        return _INPUT.sub(lambda found: _figure(self.inputs[found[1]]), self.template)


Calculation = tuple[CalculationStep, ...]


class CalculationSheet:
    """Collects steps. A formula may name the symbol of any earlier step."""

    def __init__(self) -> None:
        self._steps: list[CalculationStep] = []

    def add(
        self,
        meaning: str,
        symbol: str,
        value: float,
        unit: str = "",
        template: str = "",
        is_unconfirmed: bool = False,
    ) -> None:
        known = {step.symbol: step.value for step in self._steps}
        inputs = {name: known[name] for name in _INPUT.findall(template)}
        step = CalculationStep(meaning, symbol, float(value), unit, template, inputs, is_unconfirmed)
        self._steps.append(step)

    @property
    def steps(self) -> Calculation:
        return tuple(self._steps)


def _figure(value: float) -> str:
    text = f"{value:.5g}"
    return f"({text})" if value < 0 else text
