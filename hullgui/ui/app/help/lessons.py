"""Lessons, as written in resources/lessons."""

from __future__ import annotations

import tomllib
from functools import cache
from typing import Literal

from hullgui.model.base import Frozen, Point
from hullgui.model.method import Method
from hullgui.runtime.folders import RESOURCES


class LessonWave(Frozen):
    """A head sea to play her in, at rest."""

    over_length: float
    """The wavelength over her length."""
    height_m: float


class LessonStep(Frozen):
    """One step of a lesson.

    A text and the whole view that goes with it, so that steps can be taken in any order.
    """

    text: str
    """Names in curly brackets are filled in from `presentation.lesson_figures`."""
    page: tuple[str, str] = ("Damage", "Paint")
    damage: str | None = None
    method: Method = Method()
    direction_deg: float = 180.0
    bend: Literal["rest", "play", "peak"] = "peak"
    inspect_m: Point | None = None
    study: Literal["limit state", "results"] | None = None
    """The page of the open study to show. It is run if it has no results."""
    wave: LessonWave | None = None
    point_at: str = ""
    """The attribute path of a widget to frame, from `page` or from `window`."""


class Lesson(Frozen):
    """A guided walk through the program, in steps."""

    title: str
    sample: str
    condition: str | None = None
    """The loading condition that the sample opens in, if not its first."""
    steps: tuple[LessonStep, ...]


@cache
def lessons() -> tuple[Lesson, ...]:
    """All lessons, with the tour first."""
    files = sorted((RESOURCES / "lessons").glob("*.toml"))
    return tuple(Lesson.checked(tomllib.loads(path.read_text(encoding="utf-8"))) for path in files)
