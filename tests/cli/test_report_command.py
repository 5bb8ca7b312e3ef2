import json
import os
import subprocess
import sys

import pytest

from hullgui.cli.main import main
from hullgui.files.project_file import save
from tests.report import projects
from tests.report.reading import WebPage
from tests.support import FIXTURES

GIRDER = str(FIXTURES / "dowling-2.hull")


def test_a_pdf_needs_no_display(tmp_path):
    hidden = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    environment = {name: value for name, value in os.environ.items() if name not in hidden}
    command = [sys.executable, "-m", "hullgui", "report", GIRDER, "-o", tmp_path / "é.PDF", "--json"]
    done = subprocess.run(command, env=environment, capture_output=True, check=True)
    assert "strength" in json.loads(done.stdout)["chapters"]
    assert (tmp_path / "é.PDF").read_bytes().startswith(b"%PDF")


def test_chapters_can_be_left_out(tmp_path):
    output = tmp_path / "report.html"
    flags = ["--without", "scantlings", "methods", "--without", "closed-forms", "--curves", "plastic"]
    assert main(["report", GIRDER, "-o", str(output), *flags]) == 0
    page = WebPage(output)
    assert list(page.chapters) == ["", "project", "section", "strength", "steel-gain"]
    assert "plastic curves" in page.after("Strength")


def test_json_has_the_warnings_of_the_chapters(tmp_path, capsys):
    source = str(FIXTURES / "remains" / "loose-deck.hull")
    flags = ["--json", "--without", "closed-forms", "scantlings", "methods"]
    assert main(["report", source, "-o", str(tmp_path / "report.html"), *flags]) == 0
    found = json.loads(capsys.readouterr().out)
    assert ("parts-cut-loose", "caution") in [(each["code"], each["level"]) for each in found["warnings"]]
    assert found["notes"] == []


def test_missing_results_are_told_in_the_terminal(tmp_path, capsys):
    save(projects.faulty(), tmp_path / "faulty.hull")
    assert main(["report", str(tmp_path / "faulty.hull"), "-o", str(tmp_path / "report.html")]) == 0
    assert capsys.readouterr().out.count("is off its plate") == 1


@pytest.mark.parametrize(
    ("name", "flags", "cause"),
    [
        ("report.docx", [], "report.docx: the name must end in .pdf or .html"),
        ("nowhere/report.html", [], "its folder does not exist"),
        ("report.html", ["--damage", "dent"], "dowling-2.hull: damages:"),
    ],
)
def test_bad_input_is_refused_and_nothing_is_written(tmp_path, capsys, name, flags, cause):
    assert main(["report", GIRDER, "-o", str(tmp_path / name), *flags]) == 2
    assert cause in capsys.readouterr().err
    assert not list(tmp_path.iterdir())
