"""The barge has 90 m of plating: 20 mm thick amidships, and 10 mm in her bow."""

import json

import pytest

import hullgui
from hullgui.cli.main import main
from tests.ui.ship.hulls import hole, with_bow


@pytest.fixture
def file(tmp_path):
    hullgui.save(with_bow(damages=[hole("fore", (85, 90))]), tmp_path / "barge.hull")
    return str(tmp_path / "barge.hull")


@pytest.mark.parametrize(
    ("flags", "section", "area_m2"),
    [
        ([], None, 90 * 0.02),
        (["--section", "Bow"], "Bow", 90 * 0.01),
        (["--damage", "fore"], "Bow", 87 * 0.01),
        (["--damage", "fore", "--section", "Main section"], None, 87 * 0.02),
    ],
)
def test_strength_takes_the_named_section_or_the_one_at_the_hole(file, capsys, flags, section, area_m2):
    main(["strength", file, "--json", *flags])
    result = json.loads(capsys.readouterr().out)
    assert (result["section"], result["area_m2"]) == (section, pytest.approx(area_m2))


@pytest.mark.parametrize("command", ["strength", "interaction", "closed-forms", "biaxial", "shear"])
def test_each_command_names_its_section(file, capsys, command):
    main([command, file, "--section", "Bow"])
    assert "barge.hull: Bow, intact" in capsys.readouterr().out
    assert main([command, file, "--section", "Stern"]) == 2
    assert '"Stern"' in capsys.readouterr().err


def test_export_and_the_report_have_the_further_section(file, tmp_path):
    main(["export", file, "--section", "Bow", "-o", str(tmp_path / "bow.csv")])
    exported, _ = hullgui.import_section(tmp_path / "bow.csv")
    assert {plate.thickness_mm for plate in exported.section.plates} == {10}

    without = ("strength", "closed-forms", "damages", "loads", "checks")
    hullgui.write_report(hullgui.load(file), tmp_path / "report.html", without=without)
    text = (tmp_path / "report.html").read_text(encoding="utf-8").replace("\N{NO-BREAK SPACE}", " ")
    for expected in ("“Bow”, from 80 to 100 m", "Ultimate sagging", "0.9000 m²", "Scantlings of “Bow”"):
        assert expected in text
