"""Ample ultimate strength does not read as a pass while the intact ship fails a class check."""

import pytest

from hullgui.assessment.ship.class_failure import class_failure
from hullgui.assessment.ship.summary import summarise_ship
from hullgui.model.method import Method
from hullgui.presentation.loads.checks import check_outcome, check_title
from hullgui.presentation.loads.rule_scene import rule_scene
from hullgui.report.chapters.checks import checks
from hullgui.report.chapters.subject import Subject
from hullgui.report.content import Finding
from hullgui.runtime.progress import Progress
from tests.support import crane_barge

DOUBT = "IN DOUBT, because she fails UR S11 intact (usage 1.31)"


def test_the_command_the_page_and_the_report_name_the_failure():
    project = crane_barge()
    intact, holed = rule_scene(project, project.damages[0], Method()).checks
    assert check_title(intact) == "Ultimate strength check"
    printed = summarise_ship(project, "Damage 1", Method()).check
    _, reported = next(each for each in checks(Subject(project), Progress()) if isinstance(each, Finding))
    for outcome in (*map(check_outcome, (intact, holed, printed)), reported):
        assert DOUBT in outcome and outcome.colour == "bad"
    assert printed.passed and printed.usage == pytest.approx(intact.usage, abs=0.01)


def test_thicker_plating_clears_it():
    project = crane_barge()
    plates = [each.replace(thickness_mm=14) for each in project.section.plates]
    assert class_failure(project.replace(section=project.section.replace(plates=plates))) is None
