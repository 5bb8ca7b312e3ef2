"""One damage has several girders, so a warning that quotes a strength says whose it is."""

from hullgui.assessment.ship.summary import summarise_ship
from hullgui.model.method import Method
from hullgui.presentation.warnings.wording import word
from tests.ui.ship.hulls import divided_barge, hole


def test_each_strength_names_its_use_its_section_and_its_method():
    project = divided_barge(hole("slit", (70, 85), (-11, 11), (7, 7.2))).under_rule("csr")
    found = summarise_ship(project, "slit", Method(curves="plastic"))
    texts = [word(each).text for each in found.warnings if each.code == "parts-cut-loose"]
    assert sorted(text.partition(", the damage “slit”")[0] for text in texts) == [
        "For the rule check, in the main section on net scantlings",
        'For the rule check, in the section "Bow" on net scantlings',
        "For the verdict, in the main section",
        'For the verdict, in the section "Bow"',
    ]
    for text in texts:
        assert f"plastic curves, {'free' if 'verdict' in text else 'supported'} cut edges" in text
