"""A study's result, ready for the terminal, the window and the report alike."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from hullgui.presentation.charts import Chart
from hullgui.presentation.tables import Table


class NoAnswer(Exception):
    """A step on the way to the answer has no result. The message is the sentence for the user."""


@dataclass(frozen=True, eq=False)
class Outcome:
    converged: bool
    sentence: str
    """The answer in plain words, against the target; or why there is none."""
    beta: float | None = None
    probability: float | None = None
    meets_target: bool | None = None
    """None without a target or an answer."""
    notes: Sequence[str] = ()
    tables: Sequence[Table] = ()
    charts: Sequence[Chart] = ()
    details: dict[str, Any] = field(default_factory=dict)
    """The numbers behind the tables, under the keys of the command's JSON."""

    def as_dict(self) -> dict[str, Any]:
        return {
            "converged": self.converged,
            "beta": self.beta,
            "probability": self.probability,
            "meets_target": self.meets_target,
            "summary": self.sentence,
            **self.details,
            "notes": list(self.notes),
        }
