"""What a release offered, every later one must. The two fixtures may be added to, but never changed."""

import argparse
import inspect
import json

import pytest

import hullgui
from hullgui.cli.main import _parser
from hullgui.files.project_file import dumps
from tests.support import FIXTURES

FORMAT_1 = FIXTURES / "format-1.hull"
SURFACE = json.loads((FIXTURES / "public-surface.json").read_text(encoding="utf-8"))


def leaves(value, path=""):
    """Every number, text and truth value in some JSON, with its place."""
    if isinstance(value, dict | list):
        for key, item in value.items() if isinstance(value, dict) else enumerate(value):
            yield from leaves(item, f"{path}/{key}")
    else:
        yield path, value


def arguments(function):
    """The names; a star marks one that can only be given by keyword."""
    parameters = inspect.signature(function).parameters.values()
    return [("*" if each.kind is each.KEYWORD_ONLY else "") + each.name for each in parameters]


def flags_by_command():
    (commands,) = (action for action in _parser()._actions if isinstance(action, argparse._SubParsersAction))
    return {name: sorted(parser._option_string_actions) for name, parser in commands.choices.items()}


def test_a_file_of_format_1_opens_whole():
    saved = dict(leaves(json.loads(FORMAT_1.read_bytes())))
    assert {"/section/plates/1/arc_deg", "/damages/0/shapes/5/kind", "/studies/4/kind"} <= saved.keys()
    assert saved.pop("/version") == 1
    assert saved.items() <= dict(leaves(json.loads(dumps(hullgui.load(FORMAT_1))))).items()


@pytest.mark.parametrize(("name", "released"), SURFACE["functions"].items())
def test_a_released_function_keeps_its_arguments(name, released):
    present, in_order = arguments(getattr(hullgui, name)), [each for each in released if each[0] != "*"]
    assert set(released) <= set(present)
    assert [each for each in present if each[0] != "*"][: len(in_order)] == in_order


@pytest.mark.parametrize(("name", "released"), SURFACE["commands"].items())
def test_a_released_command_keeps_its_flags(name, released):
    assert set(released) <= set(flags_by_command()[name])
