"""Tables as strips, a row each, with headings that are repeated on every page."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np

from hullgui.presentation.tables import OutcomeCell, Table, numeric_columns
from hullgui.report.drawings.marks import TEXT_WIDTH, Mark, Shape, Words, rectangle
from hullgui.report.pdf.lettering import Lettering
from hullgui.report.pdf.strips import LEADING, MOST_LINES, SMALL, Strip, rule, stacked, strip, text_strips
from hullgui.runtime.arrays import Floats

_PADDING = 4.0
_INDENT = 9.0
_AIR = 1.8
"""Above and below the text of a row."""
_KEPT_WHOLE = 12
"""A table of up to this many rows is not broken."""
_LABEL_SHARE = 0.34


def column_widths(needed: Floats, wanted: Floats) -> Floats:
    """Share the page's width among a table's columns.

    Fills the page. `needed` keeps the cells on one line, and `wanted` the headings too.
    """
    if wanted.sum() <= TEXT_WIDTH:
        return np.asarray(wanted + (TEXT_WIDTH - wanted.sum()) / len(wanted))
    if needed.sum() <= TEXT_WIDTH:
        return np.asarray(needed + (wanted - needed) * (TEXT_WIDTH - needed.sum()) / (wanted - needed).sum())
    # Only the widest columns wrap: all are cut to the one limit at which they fit.
    limits = np.concatenate([[0], np.sort(needed)])
    totals = np.minimum(needed, limits[:, None]).sum(axis=1)
    return np.asarray(np.minimum(needed, np.interp(TEXT_WIDTH, totals, limits)))


class TableSetter:
    """Sets a table as strips, so that it can run over several pages."""

    def __init__(self, letters: Lettering, table: Table) -> None:
        self._letters, self._table = letters, table
        self._numeric = numeric_columns(table)
        # Words that follow a column of numbers are set off from it.
        self._indents = [0.0, *(_INDENT * (before and not own) for before, own in pairwise(self._numeric))]
        self._widths = self._measure()
        self._lefts = (np.cumsum(self._widths) - self._widths).tolist()

    def strips(self) -> Iterator[Strip]:
        table = self._table
        head = list(self._row(table.header, is_header=True)) if table.header else [self._top_rule()]
        yield from [*self._title(table.title), *head]
        restart = [*self._title(table.title and f"{table.title} (continued)"), *head]
        last = len(table.rows) - 1
        for index, row in enumerate(table.rows):
            keeps = index < last and (last < _KEPT_WHOLE or index < 2 or index >= last - 2)
            for each in self._row(row):
                yield each._replace(keeps_next=keeps, restart=restart)

    def _title(self, text: str) -> list[Strip]:
        lines = list(text_strips(self._letters, text, SMALL, "navy", 11, is_heading=True)) if text else []
        return [*lines, Strip(2.5, gap=0 if lines else 4, keeps_next=True)]

    def _top_rule(self) -> Strip:
        return strip(0.3, [rule(0, "navy", 0.6)], keeps_next=True)

    def _measure(self) -> list[float]:
        table, measure = self._table, self._letters.width
        needed = np.zeros(len(self._numeric))
        for column in range(len(needed)):
            cells = {
                (row[column], isinstance(row[column], OutcomeCell)) for row in table.rows if column < len(row)
            }
            needed[column] = max((measure(cell, SMALL, bold) for cell, bold in cells), default=0)
        wanted = needed.copy()
        for column, heading in enumerate(table.header):
            needed[column] = max([needed[column], *(measure(word, SMALL, True) for word in heading.split())])
            wanted[column] = max(needed[column], measure(heading, SMALL, True))
        needed, wanted = (each + 2 * _PADDING + self._indents for each in (needed, wanted))
        if not table.header and len(needed) in (2, 4):
            # Labels and their values line up from one such table to the next.
            shares = np.array([_LABEL_SHARE, 0.5 - _LABEL_SHARE] * 2)
            usual = TEXT_WIDTH * (shares if len(needed) == 4 else np.array([shares[0], 1 - shares[0]]))
            if (needed <= usual)[:: 1 if len(needed) == 4 else 2].all():
                return list(usual.tolist())
        return list(column_widths(needed, wanted).tolist())

    def _style(self, column: int, cell: str, is_header: bool) -> Words:
        is_label = not self._table.header and len(self._widths) > 1 and column % 2 == 0
        colour = "navy" if is_header else "muted" if is_label else "text"
        style = Words(
            "", self._lefts[column] + self._indents[column] + _PADDING, _AIR, SMALL, colour, bold=is_header
        )
        if self._numeric[column]:
            style = style._replace(x=style.x + self._widths[column] - 2 * _PADDING, anchor="end")
        return style._replace(colour=cell.colour, bold=True) if isinstance(cell, OutcomeCell) else style

    def _row(self, row: Sequence[str], is_header: bool = False) -> Iterator[Strip]:
        styles = [self._style(column, cell, is_header) for column, cell in enumerate(row)]
        cells = [
            self._letters.lines(cell, width - indent - 2 * _PADDING, SMALL, style.bold)
            for cell, width, indent, style in zip(row, self._widths, self._indents, styles, strict=False)
        ]
        count = max(map(len, cells))
        for start in range(0, count, MOST_LINES):
            height = min(MOST_LINES, count - start) * SMALL * LEADING + 2 * _AIR
            marks: list[Mark] = [rule(height, "grid", 0.4)] if start + MOST_LINES >= count else []
            if is_header:
                marks = [Shape([rectangle(0, 0, TEXT_WIDTH, height)], fill="tint"), rule(0, "navy", 0.6)]
            for lines, style in zip(cells, styles, strict=True):
                marks += stacked(lines[start : start + MOST_LINES], style)
            yield strip(height, marks, keeps_next=is_header)
