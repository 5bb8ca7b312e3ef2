"""What the wording of a warning consists of."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

from hullgui.model.damage import Damage
from hullgui.model.method import CurveFamily
from hullgui.model.project import Project


class Remedy(NamedTuple):
    """The action that clears a warning: an edit that the window makes, or the page to make one on."""

    label: str
    tip: str
    page: tuple[str, str] | None = None
    """The titles of a workspace and of its page."""
    edit: Callable[[Project, Damage | None], Project] | None = None
    """Takes the project and the damage that is shown."""
    curves: CurveFamily | None = None
    """The family of curves to turn to."""


class Message(NamedTuple):
    """A warning in words."""

    text: str
    """Whole sentences."""
    brief: str = ""
    """A clause that can follow "but" in a headline. Every caution and danger has one."""
    remedy: Remedy | None = None


Catalogue = dict[str, Callable[..., Message]]
"""For each code, a function of the warning's values."""


def the_section(name: str | None) -> str:
    """A section within a sentence. None is the main one."""
    return "the main section" if name is None else f'the section "{name}"'


def first_names(names: Sequence[str], most: int = 3) -> str:
    """A few names of a list that may be long, with an ellipsis for the rest."""
    return ", ".join(names[:most]) + (", …" if len(names) > most else "")
