import pytest

from hullgui.assessment.reliability.studies import QUESTIONS, run_study
from hullgui.model.studies import IntactStudy, StrengthStudy, VoyageStudy
from hullgui.presentation.reliability.view import study_view
from hullgui.presentation.reliability.wording import variable_titles
from tests.probability.problems import STANDARD, formula_project
from tests.support import case

TANKER = case("tanker")


@pytest.mark.parametrize(
    "study",
    [
        StrengthStudy(name="a", curves="imperfect"),
        IntactStudy(name="a"),
        IntactStudy(name="a", strength_from="frieze-lin"),
        VoyageStudy(name="a", damage="collision", moments="combined"),
    ],
)
def test_every_variable_has_words_of_its_own(study):
    titles = variable_titles(QUESTIONS[study.kind].variable_specs(TANKER, study), study)
    assert len(set(titles.values())) == len(titles)
    assert all(" " in title and "_" not in title for title in titles.values())


def test_charts_and_tables_use_the_words():
    view = study_view(run_study(TANKER.replace(studies=(IntactStudy(name="a"),)), "a"))
    design_point = next(table for table in view.tables if table.title.startswith("Design point"))
    assert [row[0] for row in design_point.rows] == view.charts[0].labels
    assert "Model uncertainty, wave moment" in view.charts[0].labels


def test_a_user_s_formula_keeps_the_user_s_names():
    project = formula_project("3 - k_vsw", {"k_vsw": STANDARD})
    assert study_view(run_study(project, project.studies[0].name)).charts[0].labels == ["k_vsw"]
