"""Every warning that the source can raise has its words, and one rule gives the colour."""

import ast
import importlib
import inspect
from pathlib import Path

import pytest

import hullgui
from hullgui.model import problems
from hullgui.presentation.warnings import damage, flooding, loads, reliability, section
from hullgui.presentation.warnings.wording import WORDING, colour_of, pass_text, reservations, warnings_json
from hullgui.runtime.warnings import caution, danger, info, merge_warnings
from hullgui.ui.workspaces.tabs import WORKSPACES

SOURCE = Path(hullgui.__file__).parent


def raised():
    """The level, code and keywords of each place in the source that makes a warning."""
    for path in sorted(SOURCE.rglob("*.py")):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Call) and getattr(node.func, "id", "") in ("info", "caution", "danger"):
                assert isinstance(node.args[0], ast.Constant), f"{path}:{node.lineno}: write the code out"
                yield node.func.id, node.args[0].value, [keyword.arg for keyword in node.keywords]


RAISED = list(raised())


@pytest.mark.parametrize(("level", "code", "keywords"), RAISED, ids=[code for _, code, _ in RAISED])
def test_a_raised_warning_has_wording_that_takes_its_values(level, code, keywords):
    parameters = inspect.signature(WORDING[code]).parameters
    assert {name for name, each in parameters.items() if each.default is each.empty} <= set(keywords)
    assert set(keywords) <= set(parameters)


def test_no_wording_is_unused_and_no_code_is_worded_twice():
    of_drawings = {code for code in section.PROBLEM_BRIEFS if f'"{code}"' in inspect.getsource(problems)}
    assert set(WORDING) == {code for _, code, _ in RAISED} | of_drawings
    codes = [code for subject in (section, damage, flooding, loads, reliability) for code in subject.WORDING]
    assert len(codes) == len(set(codes))


def test_every_page_that_a_remedy_opens_exists():
    calls = (
        node
        for path in SOURCE.rglob("*.py")
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "Remedy"
    )
    pages = {
        ast.literal_eval(page)
        for call in calls
        for page in (*call.args[2:3], *(each.value for each in call.keywords if each.arg == "page"))
    }
    assert ("Ship", "Compartments") in pages
    for workspace, page in pages:
        assert workspace in dict(WORKSPACES)
        module = importlib.import_module(f"hullgui.ui.workspaces.{workspace.lower()}.workspace")
        assert page.partition(" > ")[0] in dict(getattr(module, "PAGES", [("", None)]))


def test_green_only_with_no_caution():
    note, doubt, loss = info("section-open"), caution("damage-misses"), danger("nothing-left")
    colours = [colour_of(each) for each in ([], [note], [note, doubt], [doubt, loss])]
    assert colours == ["good", "good", "warning", "bad"]
    assert colour_of([], failed=True) == "bad"
    assert reservations([note]) == []
    assert reservations([doubt, loss])[0] == "nothing is left of the section"


def test_warnings_are_passed_up_once_each_and_worst_first():
    loose, note = caution("places-unsolved", count=4, total=9), info("section-open")
    assert merge_warnings([note, None, loose], [caution("places-unsolved", count=4, total=9)]) == (
        loose,
        note,
    )
    result = warnings_json([note], [loose])
    assert [(each["code"], each["level"]) for each in result["warnings"]] == [
        ("places-unsolved", "caution"),
        ("section-open", "info"),
    ]
    assert result["notes"][0].startswith("No peak was found at 4 of")


def test_a_pass_that_carries_a_danger_is_not_called_one():
    values = {"check": "Deck modulus", "usage": 1.05}
    assert pass_text([info("usage-with-assumed-additions", **values)]) == "PASS"
    assert pass_text([caution("usage-with-assumed-additions", **values)]).startswith("PASS, but with")
    assert pass_text([danger("usage-with-assumed-additions", **values)]).startswith("IN DOUBT, because with")
