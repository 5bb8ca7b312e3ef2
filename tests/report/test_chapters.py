"""What the report says, read from its HTML."""

import pytest

import hullgui
from hullgui.assessment.checks.ship import check_class
from hullgui.files.project_file import load
from hullgui.model.project import Project
from hullgui.model.rules import RULE_LABELS
from hullgui.presentation.damage.json import damage_study
from hullgui.presentation.loads.json import assess_loads
from hullgui.presentation.loads.labels import usage_text
from hullgui.presentation.strength.json import ultimate_strength
from hullgui.report.build import build_report
from hullgui.report.chapters.outline import TOPICS
from hullgui.report.chapters.subject import Subject
from hullgui.report.output import save_report, write_report
from hullgui.runtime.errors import InputError
from hullgui.runtime.folders import SAMPLES
from hullgui.runtime.progress import Cancelled, Progress
from tests.report import projects
from tests.report.reading import WebPage, plain, value
from tests.support import box_plates, plate, project_of, thin_box


@pytest.fixture
def written(tmp_path):
    def write(project, only=None, **choices):
        without = [key for key in TOPICS if only and key not in only]
        write_report(project, tmp_path / "report.html", without=without, **choices)
        return WebPage(tmp_path / "report.html")

    return write


@pytest.fixture(scope="module")
def tanker():
    return load(SAMPLES / "aframax-tanker.hull")


def test_a_label_without_room_is_in_a_table_under_the_drawing(written):
    speck = plate((0, 0), (0, 0.02), 7.5, name="speck")
    page = written(project_of([*box_plates(), speck]), only=["section"])
    assert page.row("5 speck") == ["7.5 steel", "0.00", "0.01"]


def test_a_box_has_its_hand_calculated_properties(written):
    page = written(thin_box())
    assert value(page.after("Area (m²)")) == pytest.approx(30 * 0.02)
    assert value(page.after("Inertia, vertical (m⁴)")) == pytest.approx(2.5 + 0.02 * 125 / 6, rel=1e-3)
    assert value(page.after("Plastic, vertical (MN·m)")) == pytest.approx(315 * 1.25, rel=1e-3)
    assert page.row("3", "deck") == ["5", "5", "-5", "5", "20", "steel"]
    assert list(page.chapters) == [
        "",
        "project",
        "section",
        "scantlings",
        "strength",
        "closed-forms",
        "steel-gain",
        "methods",
    ]
    assert f"HullGUI {hullgui.__version__}" in page.chapters[""]


def test_corrosion_and_openings_are_repeated(written):
    plates = box_plates()
    plates[0] |= {"corrosion": {"amount": 3}, "openings": [{"from_mm": 4000, "to_mm": 4600}]}
    page = written(project_of(plates), ["scantlings"])
    assert page.row("1", "bottom")[4:6] == ["20", "18.5"]
    assert page.row("1", "bottom", "3 mm") == ["4000 to 4600"]


def test_a_ship_alone_has_the_rule_loads(written):
    page = written(projects.only_ship())
    coefficient = 10.75 - 0.66**1.5
    expected = 0.19 * coefficient * 234**2 * 42 * 0.83 / 1000
    assert value(page.after("Wave, hogging")) == pytest.approx(expected, abs=0.5)
    assert list(page.chapters) == ["", "project", "loads", "methods"]
    assert "assumed voyage" in page.chapters["loads"]
    assert "verdict" not in page.chapters["loads"]


def test_every_half_breadth_is_repeated(written):
    heights, stations = list(range(0, 24, 2)), [0, 117, 234]
    breadths = [[15 + i + z / 10 for z in heights] for i in range(3)]
    offsets = {"stations_m": stations, "waterlines_m": heights, "half_breadths_m": breadths}
    page = written(projects.only_ship().replace(loads={"offsets": offsets}), ["loads"])
    middle = [value(cell) for row in page.rows if row[0] == "117" for cell in row[1:]]
    assert middle == pytest.approx(breadths[1])


def test_a_study_alone_has_its_inputs_seed_and_exact_index(written):
    page = written(Project.checked(studies=[projects.MARGIN_STUDY | {"solver": {"seed": 4711}}]))
    assert value(page.row("FORM")[0]) == pytest.approx(30 / 10)
    assert (page.after("Seed"), page.after("Limit state")) == ("4711", "R - S")
    assert "Progressive collapse" not in page.chapters["methods"]


def test_a_study_that_cannot_run_does_not_cost_the_next(written):
    page = written(Project.checked(studies=[{"name": "hull", "kind": "strength"}, projects.MARGIN_STUDY]))
    assert page.after("Study “hull”") == "No result"
    assert "index 3.000" in page.after("Study “margin”")


@pytest.mark.parametrize("choices", [{}, {"curves": "plastic", "fixed_axis": True}])
def test_strengths_and_checks_are_those_of_the_commands(written, tanker, choices):
    page = written(tanker, ["strength", "damages", "checks"], damage="collision", **choices)
    intact, holed = (ultimate_strength(tanker, damage=name, **choices) for name in (None, "collision"))
    assert value(page.after("Ultimate sagging moment, intact")) == round(intact["sagging"]["ultimate_MNm"])
    assert value(page.row("collision")[1]) == round(holed["hogging"]["ultimate_MNm"])
    loads = assess_loads(tanker, damage="collision", **choices)
    check = page.row(
        plain(f"“collision” (as collision), Main section at {loads['check']['x_m']:.1f} m, sagging")
    )
    assert value(check[0]) == pytest.approx(loads["check"]["sagging"]["usage"], abs=0.01)
    assert plain(f"{loads['verdict']['headline']} {loads['verdict']['reason']}") in page.chapters["checks"]
    for name in ("collision", "grounding"):
        headline = assess_loads(tanker, damage=name, **choices)["verdict"]["headline"]
        assert any(row[0] == name and plain(headline) in row for row in page.rows)
        summaries = [row for row in page.rows if row[0].startswith(f"Verdict: “{name}”")]
        (summary,) = (row for row in summaries if "Laden" in row[0])
        assert len(summaries) == 2
        assert summary[1] == plain(headline)
    assert "unconfirmed" in page.after("Rule check, “collision”")
    assert ("not the rules'" in page.after("Rule check, “collision”")) == bool(choices)


def test_the_saved_accident_study_is_run_with_its_seed(written, tanker):
    project = tanker.replace(accident_study={"kind": "grounding", "samples": 200, "seed": 99}, collision={})
    page = written(project, ["accidents", "methods"])
    expected = damage_study(project, "grounding", samples=200, seed=99)["hogging"]["mean_loss_percent"]
    assert (page.after("Seed"), page.after("Mean loss")) == ("99", f"{expected:.2f} %")
    assert page.after("Striking speed (kn)") == "8"
    assert "the energy that steel absorbs" in page.chapters["methods"]


def test_a_faulty_section_is_drawn_and_listed_but_has_no_strength(written):
    page = written(projects.faulty())
    for key in ("strength", "closed-forms", "damages", "checks"):
        assert "No result" in page.chapters[key]
        assert "is off its plate" in page.chapters[key]
        assert "MN·m" not in page.chapters[key]
    assert page.after("Section").startswith("Faulty")
    assert page.row("1", "bottom", "tee") == ["steel", "1", "50000", "left"]
    assert "MN·m" in page.chapters["loads"]


def test_a_damage_that_leaves_nothing_has_a_reason_and_no_number(written):
    page = written(projects.wrecked(), ["damages", "checks"])
    assert page.row("all gone") == ["100.0", *"–" * 5, "nothing is left of the section"]
    assert page.after("Strength left after “sliced”").startswith("hogging")
    assert page.after("Rule check, “all gone”") == "No result: nothing is left of the section"
    assert page.after("Verdict: “sliced”, nothing flooded").startswith("UNSAFE")
    assert page.row("Parted: they slide on one another")[-1] == "yes"


def test_an_empty_project_says_what_it_lacks(written):
    page = written(Project())
    assert list(page.chapters) == ["", "project"]
    assert "Intact strength" in page.after("The project has no section")


def test_users_text_stays_text_and_the_file_needs_nothing_else(written, tmp_path):
    page = written(projects.hostile())
    for key in ("", "project", "scantlings", "damages", "loads", "checks", "reliability"):
        assert projects.HOSTILE in page.chapters[key]
    tags = [tag for tag, _ in page.tags]
    assert not {"script", "link", "img", "iframe", "object"} & set(tags)
    assert all(each.get("href", "#").startswith("#") and "src" not in each for _, each in page.tags)
    source = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert source.count("</svg>") == tags.count("svg") > 5
    assert not any(word in source for word in ("url(", "@import", "http:", "https:"))


def test_control_characters_cannot_hide_or_reverse_text(written):
    page = written(projects.only_study().replace(name="a\x00b\u202ec"))
    assert "a\ufffdb\ufffdc" in page.chapters[""]


def test_a_chapter_that_is_switched_off_is_named_and_leaves_the_summary(written):
    page = written(thin_box(), ["section", "methods"])
    assert "Intact strength" in page.after("Switched off")
    assert "Ultimate" not in page.chapters[""]
    assert page.chapters["methods"].startswith("2 Methods and limits 2.1")


def test_the_checksum_follows_the_data(written):
    sums = [
        written(project_of(box_plates(thickness=t)), ["project"]).after("Checksum of the project's data")
        for t in (20, 20, 20.5)
    ]
    assert sums[0] == sums[1] != sums[2]


@pytest.mark.parametrize(
    ("choices", "cause"),
    [({"without": ["lods"]}, "lods"), ({"damage": "dent"}, "dent"), ({"curves": "x"}, "rule")],
)
def test_unknown_names_are_refused(tmp_path, choices, cause):
    with pytest.raises(InputError, match=cause):
        write_report(thin_box(), tmp_path / "report.html", **choices)
    assert not list(tmp_path.iterdir())


def test_progress_only_rises_and_cancelling_keeps_finished_chapters():
    shares, kept = [], {}

    def listen(share, _):
        shares.append(share)
        if "strength" in kept:
            progress.cancel()

    progress = Progress(listen)
    with pytest.raises(Cancelled):
        build_report(Subject(thin_box()), progress=progress, written=kept)
    assert shares == sorted(shares)
    assert list(kept) == ["project", "section", "scantlings", "strength"]


@pytest.mark.parametrize("name", ["report.pdf", "report.html"])
def test_a_cancelled_save_leaves_the_old_file(tmp_path, name):
    (tmp_path / name).write_text("old")
    progress = Progress()
    progress.cancel()
    with pytest.raises(Cancelled):
        save_report(build_report(Subject(Project())), tmp_path / name, progress)
    assert (tmp_path / name).read_text() == "old"


def test_a_dent_excuses_no_check_and_a_reservation_is_tinted_as_a_warning(tanker):
    """The intact check's wave load is 1.26 x 8000 MN·m, and the residual one's 0.67 x 8000."""
    loads = {"overrides": {"still_water_sagging_MNm": 1000, "wave_sagging_MNm": 8000}}
    loads["voyage"] = [{"significant_height_m": 1}]
    project = tanker.replace(loads=loads, sections=(), damages=[projects.hole("dent", [20, 22], [9, 10])])
    report = build_report(Subject(project, damage="dent"), TOPICS.keys() - {"checks", "class-checks"})
    found = {row[0]: row[1] for row in report.front[2].rows}
    assert next(cell for label, cell in found.items() if label.startswith("Class checks by")).colour == "bad"
    assert found["Rule check, “dent”"].endswith("FAIL (default factors unconfirmed)")
    assert found["Rule check, “dent”"].colour == "bad"
    verdict = found["Verdict: “dent”, nothing flooded"]
    assert verdict.startswith("SAFE")
    assert verdict.colour == "warning"


def test_the_class_checks_are_those_of_the_command_with_their_calculations(written, tanker):
    page, found = written(tanker, ["class-checks"]), check_class(tanker)
    assert page.after(f"Class checks by {RULE_LABELS[found.rule]}").startswith(
        f"Usage {usage_text(found.governing.usage)}"
    )
    text = page.chapters["class-checks"]
    assert all(check.name in text for check in found.checks)
    assert all(plain(step.filled_in) in text for step in found.governing.calculate())
    assert "fatigue" in text and "Corrosion additions" in text
