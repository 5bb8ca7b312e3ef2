"""A study's result as the terminal, the window and the report all show it."""

from __future__ import annotations

from typing import NamedTuple

from hullgui.assessment.reliability.life import LifeResult
from hullgui.assessment.reliability.results import LimitStateResult, ReliabilityResult
from hullgui.assessment.reliability.strength_scatter import ScatterResult
from hullgui.presentation.charts import Chart
from hullgui.presentation.reliability import life, limit_state, scatter
from hullgui.presentation.tables import Table
from hullgui.presentation.warnings.wording import Colour, colour_of, reservations, word
from hullgui.runtime.warnings import Warnings


class StudyView(NamedTuple):
    """The answer in a sentence and a colour, with its warnings, tables and charts."""

    sentence: str
    colour: Colour
    warnings: Warnings
    """Without the one that the sentence itself gives as the reason for no answer."""
    tables: list[Table]
    charts: list[Chart]

    @property
    def summary(self) -> str:
        """The sentence with a clause for each caution, for where it stands without the list of warnings."""
        clauses = " and ".join(reservations(self.warnings))
        return f"{self.sentence} Note that {clauses}." if clauses else self.sentence


def study_sentence(result: ReliabilityResult) -> str:
    """The answer in plain words, against the target; or why there is none."""
    if isinstance(result, LimitStateResult):
        return limit_state.sentence(result)
    if isinstance(result, ScatterResult):
        return scatter.sentence(result)
    return life.sentence(result) if isinstance(result, LifeResult) else word(result.warnings[0]).text


def study_view(result: ReliabilityResult) -> StudyView:
    """All that is shown of a result. Without a target nothing has passed, so it is never green."""
    sentence, colour = study_sentence(result), colour_of(result.warnings, failed=result.meets_target is False)
    if colour == "good" and not result.meets_target:
        colour = "note"
    head = sentence, colour, tuple(each for each in result.warnings if word(each).text != sentence)
    if isinstance(result, LimitStateResult):
        return StudyView(*head, list(limit_state.tables(result)), list(limit_state.charts(result)))
    if isinstance(result, ScatterResult):
        return StudyView(*head, scatter.tables(result), scatter.charts(result))
    if isinstance(result, LifeResult):
        return StudyView(*head, life.tables(result), life.charts(result))
    return StudyView(*head, [], [])
