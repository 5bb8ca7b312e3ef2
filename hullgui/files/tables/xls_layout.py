"""What calamine does not tell of an XLS workbook: its hidden rows, and its cells shown as percent."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from struct import unpack_from
from typing import NamedTuple

from hullgui.files.tables.sheet import check_size

_LAST_SECTOR = 0xFFFFFFFA
_SMALL_STREAM = 4096
"""A stream shorter than this lies in sectors of 64 bytes, within the root's stream."""
_SHEET, _FORMAT, _STYLE, _ROW, _DIMENSIONS, _NUMBERS = 0x85, 0x41E, 0xE0, 0x208, 0x200, 0xBD
_BEGIN, _END, _PASSWORD = 0x809, 0x0A, 0x2F
_CELLS = (0x203, 0x27E, 0x06, 0xFD, 0x204, 0x205, _NUMBERS)
_HIDDEN = 0x20


class SheetLayout(NamedTuple):
    """One sheet's hidden rows, and its cells shown as percent by row and column."""

    hidden_rows: set[int]
    percent_cells: set[tuple[int, int]]


def sheet_layouts(content: bytes) -> list[SheetLayout]:
    """In the order of the sheets. A sheet that would not fit in memory is refused before calamine sees it."""
    stream = _workbook_stream(content)
    starts, styles, percent_formats = [], [], {9, 10}
    for kind, data in _records(stream, 0):
        if kind == _PASSWORD:
            raise ValueError("it has a password")
        if kind == _SHEET:
            starts.append(unpack_from("<I", data)[0])
        elif kind == _STYLE:
            styles.append(unpack_from("<H", data, 2)[0])
        elif kind == _FORMAT and b"%" in re.sub(rb'"[^"]*"|\\.', b"", data[4:].replace(b"\0", b"")):
            percent_formats.add(unpack_from("<H", data)[0])
    percent_styles = {index for index, number in enumerate(styles) if number in percent_formats}
    layouts = {start: _layout(stream, start, percent_styles) for start in set(starts)}
    return [layouts[start] for start in starts]


def _layout(stream: bytes, start: int, percent_styles: set[int]) -> SheetLayout:
    layout, rows, columns = SheetLayout(set(), set()), 0, 0
    for kind, data in _records(stream, start):
        if kind == _ROW and data[12] & _HIDDEN:
            layout.hidden_rows.add(unpack_from("<H", data)[0])
        elif kind == _DIMENSIONS and len(data) == 14:
            top, bottom, left, right = unpack_from("<IIHH", data)
            if not (top <= bottom <= 65_536 and left <= right <= 257):
                raise ValueError("a sheet states an impossible size")
        elif kind in _CELLS:
            row, first = unpack_from("<HH", data)
            for offset in range((len(data) - 6) // 6 if kind == _NUMBERS else 1):
                rows, columns = max(rows, row + 1), max(columns, first + offset + 1)
                if unpack_from("<H", data, 4 + 6 * offset)[0] in percent_styles:
                    layout.percent_cells.add((row, first + offset))
    check_size(rows, rows * columns)
    return layout


def _records(stream: bytes, at: int) -> Iterator[tuple[int, bytes]]:
    """The kind and the data of each record of one part of the workbook, without those of its charts."""
    depth = 0
    while at + 4 <= len(stream):
        kind, size = unpack_from("<HH", stream, at)
        depth += {_BEGIN: 1, _END: -1}.get(kind, 0)
        if depth <= 0:
            return
        if depth == 1:
            yield kind, stream[at + 4 : at + 4 + size]
        at += 4 + size


def _workbook_stream(content: bytes) -> bytes:
    """The workbook within its compound file, which keeps streams as chains of sectors."""
    size = 1 << min(content[30], 12)
    body = content[size:]
    directory, small_table, more = (unpack_from("<I", content, at)[0] for at in (48, 60, 68))
    table_sectors = _numbers(content[76:512])
    while more < _LAST_SECTOR and len(table_sectors) * size < len(content):
        *listed, more = _numbers(body[more * size : (more + 1) * size])
        table_sectors += listed
    table = _numbers(b"".join(body[at * size : (at + 1) * size] for at in table_sectors if at < _LAST_SECTOR))
    entries = _chain(body, size, table, directory)
    for at in range(0, len(entries), 128):
        if entries[at : at + 64].decode("utf-16-le", "ignore").partition("\0")[0].lower() in (
            "workbook",
            "book",
        ):
            first, length = unpack_from("<II", entries, at + 116)
            if length >= _SMALL_STREAM:
                return _chain(body, size, table, first)[:length]
            root = _chain(body, size, table, unpack_from("<I", entries, 116)[0])
            return _chain(root, 64, _numbers(_chain(body, size, table, small_table)), first)[:length]
    raise ValueError("it has a password, or holds no workbook")


def _chain(body: bytes, size: int, table: Sequence[int], at: int) -> bytes:
    sectors: dict[int, bytes] = {}
    while at < _LAST_SECTOR:
        if at in sectors:
            raise ValueError("it is damaged")
        sectors[at], at = body[at * size : (at + 1) * size], table[at]
    return b"".join(sectors.values())


def _numbers(data: bytes) -> list[int]:
    return list(unpack_from(f"<{len(data) // 4}I", data))
