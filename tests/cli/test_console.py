"""Consoles and pipes without Unicode, and no console at all."""

import io
import json
import sys

import pytest

from hullgui.cli.console import spelt_out
from hullgui.cli.main import main
from hullgui.files.project_file import load, save
from hullgui.runtime.folders import PACKAGE, SAMPLES


def printed(monkeypatch, encoding, *words):
    pipe = io.BytesIO()
    monkeypatch.setattr(sys, "stdout", io.TextIOWrapper(pipe, encoding))
    assert main(words) == 0
    return pipe.getvalue().decode(encoding)


@pytest.fixture
def file(tmp_path):
    save(load(SAMPLES / "reckling-23.hull").replace(name="Sørø β 丸"), tmp_path / "box.hull")
    return str(tmp_path / "box.hull")


@pytest.mark.parametrize(
    ("encoding", "name"), [("cp1252", "Sørø beta \\u4e38"), ("cp932", "S\\xf8r\\xf8 β 丸")]
)
def test_units_are_spelt_out_and_json_stays_whole(monkeypatch, file, encoding, name):
    heading, *lines = printed(monkeypatch, encoding, "strength", file).splitlines()
    assert heading == f"{name}: intact"
    text = "\n".join(lines)
    assert text.isascii() and "?" not in text and "N*m" in text and "m^4" in text
    assert len({len(line) for line in lines if line.endswith(("N*m", "m^4", "m^2"))}) == 1
    assert json.loads(printed(monkeypatch, encoding, "strength", file, "--json"))["name"] == "Sørø β 丸"


def test_unicode_is_kept_where_it_can_be_shown(monkeypatch, file):
    assert "m⁴" in printed(monkeypatch, "utf-8", "strength", file)


def test_spelling():
    text = "σ = 2×10⁻³ ± 1, λ ≥ 30°, Δ in ° for Á"
    assert spelt_out(text, "ascii") == "sigma = 2x10^-3 +/- 1, lambda >= 30 deg, Delta in deg for A"


def test_every_sign_in_the_results_has_a_spelling():
    sources = [file for folder in ("cli", "presentation") for file in (PACKAGE / folder).rglob("*.py")]
    signs = {sign for file in sources for sign in file.read_text(encoding="utf-8") if not sign.isascii()}
    assert [sign for sign in signs if "\\" in spelt_out(sign, "ascii")] == []


def test_a_command_runs_without_a_console(monkeypatch, file):
    monkeypatch.setattr(sys, "stdout", None)
    monkeypatch.setattr(sys, "stderr", None)
    assert [main(["strength", file]), main(["strength", "missing.hull"])] == [0, 2]
    sys.stdout.close()
    sys.stderr.close()
