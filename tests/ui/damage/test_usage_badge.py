"""The usage above the section shows a failure of the class checks, without slowing a drag."""

from hullgui.ui.widgets.strength import usage_badge
from tests.support import crane_barge
from tests.ui.driving import open_page, settle


def test_a_class_failure_shows_and_is_checked_again_only_when_a_drag_ends(window, monkeypatch):
    project, bench = crane_barge(), window.bench
    badge = open_page(window, project, "Damage", "Paint").view.strip.usage
    for name in (None, "Damage 1"):
        bench.show_damage(name)
        settle()
        assert "ultimate strength" in badge.caption.text().lower()
        assert badge.figure.text().endswith("IN DOUBT") and badge.figure.tint == "bad"
        assert badge.detail.text().startswith("because she fails UR S11 intact (usage 1.31)")

    asked, check = [], usage_badge.class_failure
    monkeypatch.setattr(usage_badge, "class_failure", lambda each: asked.append(each) or check(each))
    plates = [each.replace(thickness_mm=14) for each in project.section.plates]
    bench.document.preview(project.replace(section=project.section.replace(plates=plates)))
    settle()
    badge._follow()
    settle()
    assert not asked
    bench.document.commit("Thicken")
    settle()
    assert len(asked) == 1 and badge.figure.text().endswith("PASS")
