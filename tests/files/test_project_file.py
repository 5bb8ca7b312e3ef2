import json

import pytest

from hullgui.files.project_file import dumps, load, loads, save
from hullgui.runtime.errors import InputError
from tests.files.sections import everything
from tests.support import FIXTURES, case

TANKER = (FIXTURES / "tanker.hull").read_text("utf-8")


def test_a_saved_project_loads_as_it_was(tmp_path):
    path = tmp_path / "Mes coques" / "pétrolier n° 2.hull"
    path.parent.mkdir()
    save(everything(), path)
    assert load(path) == everything()
    assert "Überfahrt" in path.read_text("utf-8")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-32"])
def test_a_project_saved_again_by_a_windows_editor(encoding):
    assert loads(TANKER.replace("\n", "\r\n").encode(encoding)) == case("tanker")


def test_only_format_and_version_are_required():
    assert json.loads(dumps(loads(b'{"format": "hullgui", "version": 1}'))) == {
        "format": "hullgui",
        "version": 2,
    }


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ('"version": 1', '"version": 3', "version: the file has format version 3, from a newer HullGUI"),
        ('"version": 1', '"version": "1"', "version: must be a number, such as 2"),
        ('"hullgui"', '"other"', "not a HullGUI project"),
        ('"mirror": true,', '"mirror": true', "line 18, column 3: not valid JSON"),
        ('"mirror": true,', '"mirror": true, "mirror": false,', 'the key "mirror": is given twice'),
        ('"thickness_mm": 17', '"thickness_mm": -17', 'plates[0] ("bottom").thickness_mm: must be at least'),
        ('"thickness_mm": 17', '"thickness_mm": NaN', "must be a finite number"),
        ('"thickness_mm": 17', '"thickness_mm": "17"', "must be a number"),
        ('"thickness_mm": 17', '"thicknes_mm": 17', '"thicknes_mm" a misspelling'),
        ('"material": "AH32"', '"material": "oak"', 'unknown material "oak"'),
        ('"count": 9', '"count": 1000000000', "count: must be at most"),
        ("[21.0, 0.0]", "[1e300, 0.0]", "end_m[0]: must be at most"),
        ("4030", "9" * 5000, "thousands of digits"),
        ("4030", "[" * 100_000, "nested too deeply"),
        (TANKER, " \n", "the file is empty"),
        (TANKER, "[1]", "not a HullGUI project"),
    ],
    ids=lambda text: text[:20],
)
def test_a_broken_project_is_explained(tmp_path, old, new, message):
    (tmp_path / "a.hull").write_text(TANKER.replace(old, new, 1), "utf-8")
    with pytest.raises(InputError) as caught:
        load(tmp_path / "a.hull")
    assert message in str(caught.value)
    assert caught.value.file == str(tmp_path / "a.hull")


def test_a_code_page_is_not_guessed():
    with pytest.raises(InputError, match="line 4: is not UTF-8"):
        loads(TANKER.replace("Double-hull", "Pétrolier").encode("cp1252"))
