"""A field for each question that a table may leave open."""

from __future__ import annotations

from hullgui.files.tables.questions import QUESTIONS
from hullgui.ui.widgets.fields import ChoiceField, NumberField


def question_field(key: str) -> ChoiceField | NumberField:
    """It starts unanswered: a wrong default would be a wrong load."""
    question = QUESTIONS[key]
    if question.choices:
        choices = [(label, answer) for answer, label in question.choices.items()]
        return ChoiceField(question.tip, [("Not chosen", None), *choices])
    field = NumberField(question.unit, question.tip, low=question.low, high=question.high, optional=True)
    field.setPlaceholderText("Not given")
    return field
