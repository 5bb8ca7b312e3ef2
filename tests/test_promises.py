"""What a release offered, every later one must. The fixtures may be added to, but never changed."""

import argparse
import inspect
import json
import typing

import pytest

import hullgui
from hullgui.cli.main import _parser
from hullgui.files.project_file import dumps
from hullgui.model.base import Frozen
from tests.support import FIXTURES

FORMAT_1 = FIXTURES / "format-1.hull"
FORMAT_2 = FIXTURES / "format-2.hull"
# Keys of format 1 that its fixture does not spell out. A new key belongs in the newest fixture, not here.
LEFT_OUT_OF_FORMAT_1 = {
    "Alternative.name",
    "Alternative.profile",
    "Alternative.section_modulus_cm3",
    "FlatBar.flange_thickness_mm",
    "FlatBar.flange_width_mm",
    "FormulaStudy.target_probability",
    "LifeCondition.still_water_MNm",
    "OutsidePoints.damage",
    "Rock.base_z_m",
    "Solver.max_samples",
    "StiffenerStudy.alternatives",
    "StrengthStudy.damage",
    "VoyageStudy.target_probability",
    "WeightBlock.y_m",
}
SURFACE = json.loads((FIXTURES / "public-surface.json").read_text(encoding="utf-8"))


def leaves(value, path=""):
    """Every number, text and truth value in some JSON, with its place."""
    if isinstance(value, dict | list):
        for key, item in value.items() if isinstance(value, dict) else enumerate(value):
            yield from leaves(item, f"{path}/{key}")
    else:
        yield path, value


def key_name(model, field):
    """Such as "Section.plates": a field is named after the class that first declares it."""
    owner = next(each for each in reversed(model.__mro__) if field in inspect.get_annotations(each))
    return f"{owner.__name__}.{field}"


def model_keys(annotation):
    """Every key that a file may hold within a value of this type."""
    if inspect.isclass(annotation) and issubclass(annotation, Frozen):
        annotation.model_rebuild()
        fields = annotation.model_fields
        inner = [field.annotation for field in fields.values()]
        return {key_name(annotation, name) for name in fields}.union(*map(model_keys, inner))
    return set().union(*map(model_keys, typing.get_args(annotation)))


def keys_given(value):
    """The keys that a loaded file spelt out."""
    if isinstance(value, Frozen):
        for name in value.model_fields_set:
            yield key_name(type(value), name)
            yield from keys_given(getattr(value, name))
    elif isinstance(value, dict | tuple):
        for item in value.values() if isinstance(value, dict) else value:
            yield from keys_given(item)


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


def test_a_file_of_format_2_opens_whole():
    saved = dict(leaves(json.loads(FORMAT_2.read_bytes())))
    assert saved.pop("/version") == 2
    assert saved.items() <= dict(leaves(json.loads(dumps(hullgui.load(FORMAT_2))))).items()


def test_the_file_of_format_2_uses_every_key_that_format_1_lacks():
    used = {key for path in (FORMAT_1, FORMAT_2) for key in keys_given(hullgui.load(path))}
    assert model_keys(hullgui.Project) - used == LEFT_OUT_OF_FORMAT_1


@pytest.mark.parametrize(("name", "released"), SURFACE["functions"].items())
def test_a_released_function_keeps_its_arguments(name, released):
    present, in_order = arguments(getattr(hullgui, name)), [each for each in released if each[0] != "*"]
    assert set(released) <= set(present)
    assert [each for each in present if each[0] != "*"][: len(in_order)] == in_order


@pytest.mark.parametrize(("name", "released"), SURFACE["commands"].items())
def test_a_released_command_keeps_its_flags(name, released):
    assert set(released) <= set(flags_by_command()[name])
