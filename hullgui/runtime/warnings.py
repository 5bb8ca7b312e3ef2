"""Warnings as data. A calculation raises them, each result passes them up, and `presentation` words them."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from enum import IntEnum
from typing import Any


class Level(IntEnum):
    """How much a warning should weigh in the user's decision."""

    INFO = 0
    """An assumption or a limit of the method, which holds for sound input too."""
    CAUTION = 1
    """The result may mislead, and the user can do something about it."""
    DANGER = 2
    """The ship or the section fails, or there is no result."""


@dataclass(frozen=True)
class ResultWarning:
    """Something that qualifies a result. `values` are the arguments of the code's wording."""

    code: str
    level: Level
    values: Mapping[str, Any] = field(hash=False)
    """Numbers, names and tuples of them, with the unit in the key."""


Warnings = tuple[ResultWarning, ...]


def info(code: str, /, **values: Any) -> ResultWarning:
    """A warning that leaves a result green."""
    return ResultWarning(code, Level.INFO, values)


def caution(code: str, /, **values: Any) -> ResultWarning:
    """A warning that turns a result amber."""
    return ResultWarning(code, Level.CAUTION, values)


def danger(code: str, /, **values: Any) -> ResultWarning:
    """A warning that turns a result red."""
    return ResultWarning(code, Level.DANGER, values)


def merge_warnings(*groups: Iterable[ResultWarning | None]) -> Warnings:
    """The warnings of a result's parts as one list: each once, worst first, otherwise in the order given."""
    distinct = dict.fromkeys(warning for group in groups for warning in group if warning)
    return tuple(sorted(distinct, key=lambda warning: -warning.level))


def worst_level(warnings: Iterable[ResultWarning]) -> Level:
    """The level of the worst warning; INFO if there is none."""
    return max((warning.level for warning in warnings), default=Level.INFO)
