"""A report as data, from which both the HTML and the PDF are made. All its text is plain text."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import NamedTuple

from hullgui.presentation.tables import OutcomeCell, Table
from hullgui.presentation.warnings.plain import LEVEL_TITLES, plain_text
from hullgui.presentation.warnings.wording import LEVEL_COLOURS, Colour
from hullgui.report.drawings.marks import Drawing
from hullgui.runtime.errors import InputError
from hullgui.runtime.places import plainly
from hullgui.runtime.warnings import ResultWarning, Warnings, merge_warnings

NO_RESULT = "No result"


class Heading(NamedTuple):
    """The title of a part of a chapter."""

    text: str


class Paragraph(NamedTuple):
    """Running text."""

    text: str


class Callout(NamedTuple):
    """A framed message."""

    text: str
    level: Colour = "note"
    title: str = ""
    warnings: Warnings = ()
    """Those that it words."""


class Figure(NamedTuple):
    """Drawings side by side, over one caption."""

    caption: str
    drawings: Sequence[Drawing]


class Finding(NamedTuple):
    """A chapter's line in the summary."""

    label: str
    value: str


Block = Heading | Paragraph | Callout | Figure | Table
Blocks = Iterator[Block | Finding]


@dataclass(frozen=True)
class Chapter:
    """One numbered chapter. `key` is the name by which it can be left out."""

    key: str
    number: int
    title: str
    blocks: Sequence[Block]

    @property
    def problems(self) -> list[str]:
        """Why results are missing, if any are."""
        return [each.text for each in self.blocks if isinstance(each, Callout) and each.title == NO_RESULT]


@dataclass(frozen=True)
class Report:
    """A whole report, ready to be set as HTML or PDF."""

    title: str
    program: str
    """Its name and version."""
    date: str
    front: Sequence[Block]
    """What stands between the title and the contents."""
    chapters: Sequence[Chapter]
    left_out: Sequence[Block]
    """What stands after the contents."""

    @property
    def problems(self) -> list[str]:
        """Each reason for a missing result once, after the chapters that it holds for."""
        titles: dict[str, dict[str, None]] = {}
        for chapter in self.chapters:
            for reason in chapter.problems:
                titles.setdefault(reason, {})[chapter.title] = None
        return [f"No result in {'; '.join(names)}: {reason}" for reason, names in titles.items()]

    @property
    def warnings(self) -> Warnings:
        """All that the chapters warn of, worst first."""
        blocks = (block for chapter in self.chapters for block in chapter.blocks)
        return merge_warnings(*(block.warnings for block in blocks if isinstance(block, Callout)))


def warning_callouts(
    warnings: Iterable[ResultWarning], said: Collection[ResultWarning] = ()
) -> Iterator[Callout]:
    """A frame for each level of warning, worst first, without those that were `said` elsewhere."""
    fresh = [warning for warning in merge_warnings(warnings) if warning not in said]
    for level, group in groupby(fresh, lambda warning: warning.level):
        own = tuple(group)
        texts = dict.fromkeys(map(plain_text, own))  # Two that differ late in a long list read the same.
        yield Callout("\n".join(texts), LEVEL_COLOURS[level], LEVEL_TITLES[level], own)


def catch_input_errors(subject: str, blocks: Blocks) -> Blocks:
    """The blocks as far as the project allows, and then why there are no more."""
    try:
        yield from blocks
    except InputError as error:
        yield Callout(plainly(error), "bad", NO_RESULT)
        yield Finding(subject, OutcomeCell(NO_RESULT, "bad"))
