"""`hullgui shell` and `shell_strength`. The solver's own tests judge its numbers."""

import json

import pytest

import hullgui
from hullgui.assessment.shell import analysis
from hullgui.cli.main import main
from tests.shell_results import holed_girder, made_up_run


@pytest.fixture
def shell(tmp_path, monkeypatch, capsys):
    def bend(model, direction_deg, *, progress, **_):
        if progress:
            progress.report(0.5)
        return made_up_run(model, direction_deg)

    def shell(*words):
        return main(["shell", "box.hull", "--mesh", "quick", "--direction", *words]), *capsys.readouterr()

    monkeypatch.setattr(analysis, "bend_girder", bend)
    monkeypatch.chdir(tmp_path)
    hullgui.save(holed_girder(), "box.hull")
    return shell


@pytest.mark.parametrize("name", ["out.vtu", "out.inp", "out.hull"])
def test_the_keys_are_the_same_whatever_is_written(shell, tmp_path, name):
    code, out, err = shell("-180", "--json", "-o", name)
    answer = json.loads(out)
    assert (code, answer["ultimate_MNm"], answer["converged"], answer["direction_deg"]) == (0, 1.5, True, 180)
    assert answer["warnings"][0]["code"] == "quick-above-shell"
    assert "MB" in err and "50 %" in err and (tmp_path / name).stat().st_size > 1000
    assert answer == hullgui.shell_strength(holed_girder(), 180, mesh="quick") or name == "out.inp"


def test_a_deck_needs_no_run(shell, tmp_path):
    answer = json.loads(shell("0", "--json", "--no-run", "-o", "out.inp")[1])
    assert (answer["ultimate_MNm"], answer["converged"]) == (None, False)
    assert "*NODE" in (tmp_path / "out.inp").read_text()


@pytest.mark.parametrize(
    ("words", "cause"),
    [(("-o", "out.txt"), "must end in"), (("-o", "no/out.vtu"), "folder"), (("--damage", "gash"), "gash")],
)
def test_bad_input_is_refused_before_the_run(shell, words, cause):
    code, out, err = shell("180", *words)
    assert (code, out, len(err.splitlines())) == (2, "", 1) and cause in err


def test_the_table_names_the_case(shell):
    out = shell("180", "--damage", "hole")[1]
    assert "hole, sagging" in out and "1 500 kN·m" in out and "passed" in out
