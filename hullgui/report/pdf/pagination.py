"""Sets a report on A4 pages: title, contents with page numbers, chapters, running heads and feet."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from itertools import zip_longest
from typing import NamedTuple

from hullgui.presentation.tables import Table
from hullgui.report.content import Block, Callout, Chapter, Figure, Heading, Paragraph, Report
from hullgui.report.drawings.marks import (
    HALF_WIDTH,
    PAGE_WIDTH,
    TEXT_WIDTH,
    Mark,
    Shape,
    Words,
    line,
    rectangle,
)
from hullgui.report.pdf.lettering import Lettering
from hullgui.report.pdf.strips import (
    BODY,
    LEADING,
    Placed,
    Strip,
    callout_strips,
    figure_strips,
    rule,
    stacked,
    strip,
    text_strips,
)
from hullgui.report.pdf.tables import TableSetter
from hullgui.runtime.progress import Progress

MARGIN = (PAGE_WIDTH - TEXT_WIDTH) / 2
TOP, BOTTOM = 62.0, 786.0

_ROOM_FOR_A_CHAPTER = 170.0
_LARGEST_GROUP = 0.62 * (BOTTOM - TOP)
"""Strips that ask to stay together are parted if they are taller than this."""
_FEWEST_PARTED = 6
"""Up to so many stay together whatever their height: a heading, a tall drawing and its caption."""
_ENTRY = 15.0

Page = list[Placed]


class Pages(NamedTuple):
    """The report's pages, and where each chapter starts."""

    sheets: list[Page]
    starts: dict[str, tuple[int, float]]
    """Each chapter's page, from 0, and its y there."""


class _Flow:
    """Fills pages from the top."""

    def __init__(self, progress: Progress) -> None:
        self.pages: list[Page] = [[]]
        self.y = TOP
        self._progress = progress

    def make_room(self, height: float) -> None:
        if self.y > TOP and self.y + height > BOTTOM:
            self._progress.check()
            self.pages.append([])
            self.y = TOP

    def add(self, strips: Iterable[Strip]) -> tuple[int, float]:
        """Returns the page and the y at which the first of them went."""
        group: list[Strip] = []
        places = []
        for each in strips:
            if len(group) > _FEWEST_PARTED and _height([*group, each]) > _LARGEST_GROUP:
                places.append(self._place(group))
                group = []
            group.append(each)
            if not each.keeps_next:
                places.append(self._place(group))
                group = []
        places.append(self._place(group))
        return places[0]

    def _place(self, group: Sequence[Strip]) -> tuple[int, float]:
        self.make_room(_height(group))
        start = len(self.pages) - 1, self.y
        for each in group:
            self.make_room(each.gap + each.height)
            for part in (*each.restart, each) if self.y == TOP else (each,):
                self.y += part.gap if self.y > TOP else 0
                self.pages[-1] += [Placed(MARGIN + x, self.y + y, marks) for x, y, marks in part.parts]
                self.y += part.height
        return start


def paginate(report: Report, progress: Progress | None = None) -> Pages:
    """Lay the report out on pages."""
    letters, progress = Lettering(), progress or Progress()
    body, starts = _Flow(progress), {}
    for index, chapter in enumerate(report.chapters):
        progress.report(index / len(report.chapters))
        body.make_room(_ROOM_FOR_A_CHAPTER)
        starts[chapter.key] = body.add(_chapter(letters, chapter))
    # The front's length does not depend on the page numbers in it.
    before = len(_front(letters, report, starts, progress))
    starts = {key: (page + before, y) for key, (page, y) in starts.items()}
    sheets = _front(letters, report, starts, progress) + (body.pages if report.chapters else [])
    for index, sheet in enumerate(sheets):
        running = [each.title for each in report.chapters if starts[each.key] <= (index, TOP)]
        sheet.append(Placed(MARGIN, 0, _margins(letters, report, "".join(running[-1:]), index, len(sheets))))
    return Pages(sheets, starts)


def _height(strips: Sequence[Strip]) -> float:
    return sum(each.gap + each.height for each in strips)


def _blocks(letters: Lettering, blocks: Sequence[Block]) -> Iterator[Strip]:
    for block, following in zip_longest(blocks, blocks[1:]):
        if isinstance(block, Heading):
            yield from text_strips(letters, block.text, BODY + 2, "note", 15, is_heading=True)
        elif isinstance(block, Paragraph):
            *lines, last = text_strips(letters, block.text, BODY, "text", 6)
            yield from [*lines, last._replace(keeps_next=isinstance(following, Table | Figure))]
        elif isinstance(block, Callout):
            *lines, last = callout_strips(letters, block)
            # A result is not parted from its warnings.
            yield from [*lines, last._replace(keeps_next=isinstance(following, Callout))]
        elif isinstance(block, Figure):
            yield from figure_strips(letters, block)
        else:
            yield from TableSetter(letters, block).strips()


def _chapter(letters: Lettering, chapter: Chapter) -> Iterator[Strip]:
    title = Words(f"{chapter.number}\N{EN SPACE}{chapter.title}", 0, 16, 16, "navy", bold=True)
    yield strip(24, [title, rule(23, "navy", 1.2)], 26, keeps_next=True)
    yield from _blocks(letters, chapter.blocks)


def _front(
    letters: Lettering, report: Report, starts: dict[str, tuple[int, float]], progress: Progress
) -> list[Page]:
    flow = _Flow(progress)
    flow.add([_title(letters, report), *_blocks(letters, report.front)])
    if report.chapters:
        flow.add([*_blocks(letters, [Heading("Contents")]), _contents(report.chapters, starts)])
    flow.add(_blocks(letters, report.left_out))
    return flow.pages


def _title(letters: Lettering, report: Report) -> Strip:
    size = 24 if len(report.title) < 70 else 14
    lines = letters.lines(" ".join(report.title.split()), TEXT_WIDTH, size, True)
    end = 16 + len(lines) * size * LEADING
    marks: list[Mark] = [
        Shape([rectangle(-MARGIN, -TOP, PAGE_WIDTH + 1, TOP + end + 36)], fill="navy"),
        Shape([rectangle(-MARGIN, end + 36, PAGE_WIDTH + 1, 3)], fill="sky"),
        Words("CALCULATION REPORT", 0, 6, BODY + 1, "sky", bold=True),
        *stacked(lines, Words("", 0, 16, size, "paper", bold=True)),
        Words(f"{report.program}  ·  {report.date}", 0, end + 14, BODY + 1, "grid"),
    ]
    return strip(end + 54, marks)


def _contents(chapters: Sequence[Chapter], starts: dict[str, tuple[int, float]]) -> Strip:
    """In two columns, so that it usually shares the first page with the summary."""
    rows, parts = (len(chapters) + 1) // 2, []
    for index, chapter in enumerate(chapters):
        marks: list[Mark] = [
            Words(str(chapter.number), 14, 10.5, BODY, "muted", "end"),
            Words(chapter.title, 24, 10.5, BODY),
            Words(str(starts[chapter.key][0] + 1), HALF_WIDTH - 4, 10.5, BODY, anchor="end"),
            Shape([line(0, _ENTRY, HALF_WIDTH, _ENTRY)], "grid", 0.4),
        ]
        parts.append(Placed(index // rows * (TEXT_WIDTH - HALF_WIDTH), index % rows * _ENTRY, marks))
    return Strip(rows * _ENTRY, parts, 3)


def _margins(letters: Lettering, report: Report, chapter: str, index: int, count: int) -> list[Mark]:
    size, head, foot = 7.5, TOP - 26, BOTTOM + 28
    marks: list[Mark] = [
        rule(foot - 12, "faint", 0.4),
        Words(f"{report.program}  ·  {report.date}", 0, foot, size, "muted"),
        Words(f"Page {index + 1} of {count}", TEXT_WIDTH, foot, size, "muted", "end"),
    ]
    if index:
        marks += [
            Words(letters.first_line(report.title, 0.65 * TEXT_WIDTH, size), 0, head, size, "muted"),
            Words(chapter, TEXT_WIDTH, head, size, "muted", "end"),
        ]
    return marks
