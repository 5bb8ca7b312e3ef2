"""The manual's examples run, and its links lead somewhere."""

import re
import shlex
import shutil

import pytest

import hullgui
from hullgui.cli.main import main
from hullgui.files.project_file import loads
from hullgui.runtime.folders import DOCS, SAMPLES
from hullgui.ui.app.help.manual import anchor_of

PAGES = [DOCS.parent / "README.md", *sorted(DOCS.rglob("*.md"))]


def examples(page, language):
    return re.findall(rf"```{language}\n(.*?)```", (DOCS / page).read_text(encoding="utf-8"), re.DOTALL)


@pytest.fixture
def among_samples(tmp_path, monkeypatch):
    shutil.copytree(SAMPLES, tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)


def test_the_commands_run(among_samples, capsys):
    for line in examples("scripting.md", "sh")[0].splitlines():
        assert main(shlex.split(line)[1:]) == 0, line
        assert capsys.readouterr().out


@pytest.mark.parametrize("script", examples("scripting.md", "python"), ids=("edit", "assess"))
def test_the_scripts_run_and_their_assertions_hold(among_samples, script):
    assert "assert " in script
    exec(script, {})


def test_the_example_file_has_the_area_that_it_describes():
    project = loads(examples("file-format.md", "json")[0].encode())
    by_hand = 20 * 0.014 + 10 * 0.012 + 14 * 25.6e-4
    assert hullgui.ultimate_strength(project)["area_m2"] == pytest.approx(by_hand, rel=0.002)


def test_every_public_name_exists_and_is_documented():
    text = (DOCS / "scripting.md").read_text(encoding="utf-8")
    assert [name for name in hullgui.__all__ if f"`{name}" not in text or not getattr(hullgui, name)] == []


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.relative_to(DOCS.parent).as_posix())
def test_links_lead_to_files(page):
    targets = re.findall(r"\]\((?!https?:)([^)#]+)", page.read_text(encoding="utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []


def anchors(page):
    headings = re.findall(r"^#+ (.+)", page.read_text(encoding="utf-8"), re.MULTILINE)
    return {anchor_of(heading) for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.relative_to(DOCS.parent).as_posix())
def test_links_lead_to_headings(page):
    links = re.findall(r"\]\((?!https?:)([^)#]*)#([^)]+)\)", page.read_text(encoding="utf-8"))
    assert [link for link in links if link[1] not in anchors(page.parent / (link[0] or page.name))] == []


def test_the_contents_list_every_page():
    contents = (DOCS / "README.md").read_text(encoding="utf-8")
    names = [page.relative_to(DOCS).as_posix() for page in PAGES if page.name != "README.md"]
    assert [name for name in names if f"({name})" not in contents] == []
