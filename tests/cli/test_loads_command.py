import json

import pytest

from hullgui.cli.main import main
from hullgui.files.project_file import load, save
from hullgui.model.project import Project
from hullgui.runtime.folders import SAMPLES
from tests.loads.ships import TANKER, barge, room


@pytest.fixture
def run(tmp_path, capsys):
    def command(project, *words):
        save(project, tmp_path / "ship.hull")
        code = main(["loads", str(tmp_path / "ship.hull"), *map(str, words)])
        out, err = capsys.readouterr()
        return code, json.loads(out) if "--json" in words and out else out, err

    return command


def test_the_particulars_are_enough(run):
    code, result, _ = run(Project.checked(ship=TANKER), "--json")
    assert code == 0
    assert result["rule"]["wave_hogging_MNm"] == pytest.approx(3704.25, abs=0.01)
    assert result["voyage"]["extreme"]["vertical_MNm"] > 0
    assert result["verdict"] is None


def test_the_rule_needs_only_three_and_stays_amidships(run):
    ship = {key: TANKER[key] for key in ("length_m", "breadth_m", "block_coefficient")}
    _, result, _ = run(Project.checked(ship=ship, loads={"section_position": 0.2}), "--json")
    assert result["rule"]["wave_sagging_MNm"] == pytest.approx(3953.24, abs=0.01)
    assert result["rule_at_section"]["wave_sagging_MNm"] == pytest.approx(3953.24 / 2, abs=0.01)
    assert result["rule"]["wave_torque_MNm"] is None
    assert "ship.depth_m" in result["notes"][-1]


def test_sinking_is_a_result(run):
    code, text, _ = run(barge(room(x=(10, 90))))
    assert code == 0
    assert "She sinks" in text


def test_the_sample_as_tables(run):
    code, text, _ = run(load(SAMPLES / "frigate.hull"), "--damage", "collision", "--polar")
    assert code == 0
    for words in ("Residual check, collision", "Fore engine room", "Highest Hs for 48 h", "Verdict: SAFE"):
        assert words in text


def test_tables_are_imported_and_saved(run, tmp_path):
    (tmp_path / "w.csv").write_text("aft,fore,mass\n0,100,8200\n")
    (tmp_path / "r.csv").write_text("frequency,amplitude\n0.05,1000\n20,1000\n")
    files = [
        "--weights",
        tmp_path / "w.csv",
        "--rao",
        tmp_path / "r.csv",
        "-o",
        tmp_path / "out.hull",
        "--json",
    ]
    code, _, message = run(barge(), *files)
    assert code == 2
    assert "r.csv" in message
    assert "--rao-frequency-unit" in message
    assert not (tmp_path / "out.hull").exists()
    answers = ["--rao-load", "vertical", "--rao-frequency-unit", "rad/s", "--rao-moment-unit", "kNm/m"]
    _, result, _ = run(barge(), *files, *answers)
    assert result["still_water"]["intact"]["draught_m"] == pytest.approx(4)
    assert result["voyage"]["legs"][0]["standard_deviation"]["vertical_MNm"] == pytest.approx(6 / 4, rel=2e-3)
    assert load(tmp_path / "out.hull").loads.raos[0].source == "r.csv"


@pytest.mark.parametrize(
    ("ship", "words", "message"),
    [
        (None, [], "ship.length_m: is missing"),
        (TANKER | {"draught_m": 25}, [], "ship.draught_m: must be less than the depth"),
        (TANKER | {"length_m": 600}, [], "end at 500 m"),
        (TANKER, ["--flood", "reached"], "needs the name of a damage"),
    ],
)
def test_bad_input(run, ship, words, message):
    code, out, err = run(Project.checked(ship=ship), *words)
    assert (code, out) == (2, "")
    assert "ship.hull" in err
    assert message in err
