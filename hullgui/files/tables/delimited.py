"""Delimited text as it is really saved: any usual encoding, delimiter and line ending."""

from __future__ import annotations

import codecs
import csv
import io
import locale
import re
from collections.abc import Iterator

from hullgui.files.tables.sheet import Cell, Sheet, check_size, unguarded
from hullgui.runtime.errors import InputError
from hullgui.runtime.typed_numbers import number_or_none

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_OTHER_SCRIPTS = ["cp1251", "cp1253", "cp1255", "cp1256", "cp874", "cp932", "gbk", "cp949", "cp950"]
_DELIMITERS = "\t;|, "
_SAMPLE_LINES = 200
_DITTO = "\N{DITTO MARK}"
_LONE_QUOTE = re.compile(r'(?<=[\t;|,])"(?=[\t;|,\r\n])')


def decode(content: bytes, encoding: str | None = None) -> tuple[str, tuple[str, ...]]:
    """The text, and a note if its code page had to be guessed."""
    encoding = encoding or _unicode_encoding(content)
    notes: tuple[str, ...] = ()
    if encoding is None:
        encoding = _code_page(content)
        notes = (f"Not clean Unicode, so read as {encoding}. If names look wrong, save it as UTF-8.",)
    try:
        text = content.decode(encoding, "replace" if notes else "strict")
    except LookupError:
        raise InputError(f'"{encoding}" is not a known encoding') from None
    except UnicodeError:
        raise InputError(f"is not valid {encoding} text") from None
    text = text.lstrip("\N{ZERO WIDTH NO-BREAK SPACE}").rstrip("\x1a\0")
    if "\0" in text:
        raise InputError("is not a text file; save the table as CSV or XLSX")
    return text, notes


def split_text(text: str, notes: tuple[str, ...] = (), delimiter: str | None = None) -> Sheet:
    if declared := re.match(r'"?sep=(.)"?[^\w\r\n]*(?=[\r\n])', text, re.IGNORECASE):
        delimiter, text = declared[1], text[declared.end() :]
    delimiter = delimiter or _delimiter(_LONE_QUOTE.sub(_DITTO, text[:500_000]))
    text = _with_ditto_marks(text, delimiter)
    rows: list[list[Cell]] = []
    cells = 0
    try:
        for row in _rows(text, delimiter):
            rows.append([unguarded(cell) for cell in row])
            cells += len(row)
            check_size(len(rows), cells)
    except csv.Error:
        raise InputError(
            "a quotation mark is not closed, or a cell is too long", f"row {len(rows) + 1}"
        ) from None
    return Sheet(rows, delimiter=delimiter, notes=notes)


def _unicode_encoding(content: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    head = content[:2000]
    for zeros, encoding in ((head[1::2], "utf-16-le"), (head[::2], "utf-16-be")):
        if zeros.count(0) > len(zeros) / 2:
            return encoding
    try:
        content.decode()
    except UnicodeDecodeError:
        return None
    return "utf-8"


def _code_page(content: bytes) -> str:
    """Western, unless whole words lie outside ASCII: a few accents are too little to guess from."""
    as_unicode = content[:200_000].decode(errors="replace")
    broken = as_unicode.count("\N{REPLACEMENT CHARACTER}")
    if sum(not character.isascii() for character in as_unicode) >= 4 * broken:
        return "utf-8"  # With a stray byte.
    if (local := locale.getencoding().lower()).startswith("cp") and local != "cp1252":
        return local  # What Excel writes on this Windows machine.
    words = re.findall(rb"[\x80-\xff]{3,}[\x40-\xff]*", content[:200_000])
    if not words:
        return "cp1252"
    from charset_normalizer import from_bytes

    best = from_bytes(b" ".join(words), cp_isolation=_OTHER_SCRIPTS).best()
    return best.encoding if best else "cp1252"


def _with_ditto_marks(text: str, delimiter: str) -> str:
    """A quotation mark typed alone in a cell is a ditto mark, unless the row then has too many cells."""
    if '"' not in text:
        return text
    lines = io.StringIO(text, newline=None).read().split("\n")
    widest = max((line.count(delimiter) for line in lines if '"' not in line), default=0)
    is_open = False
    for index, line in enumerate(lines):
        marks = [cell.strip() for cell in line.split(delimiter) if '"' in cell]
        if marks and not is_open and set(marks) == {'"'} and line.count(delimiter) <= widest:
            lines[index] = line.replace('"', _DITTO)
        elif line.count('"') % 2:
            is_open = not is_open
    return "\n".join(lines)


def _rows(text: str, delimiter: str) -> Iterator[list[str]]:
    # An open quotation mark would swallow the rest of the file unseen, so a last line stands guard.
    end = "\N{SYMBOL FOR END OF TEXT}"
    lines: Iterator[str] = io.StringIO(text.rstrip("\r\n") + f"\n{end}", newline=None)
    if delimiter == " ":
        lines = (line.strip() for line in lines)
    for row in csv.reader(lines, delimiter=delimiter, skipinitialspace=True):
        if row == [end]:
            return
        if row and row[-1].endswith(f"\n{end}"):
            raise csv.Error
        yield row


def _delimiter(text: str) -> str:
    """The one that frees the most numbers and leaves the fewest other delimiters inside cells."""
    lines = [line[:5000] for line in text[:500_000].splitlines() if line.strip()][:_SAMPLE_LINES]

    def merit(delimiter: str) -> tuple[int, int]:
        rows = [next(csv.reader([line], delimiter=delimiter, skipinitialspace=True), []) for line in lines]
        cells = [cell for row in rows if len(row) > 1 for cell in row]
        texts = [cell for cell in cells if number_or_none(cell) is None]
        unsplit = sum(cell.count(other) for cell in texts for other in "\t;")
        split_rows = 0 if delimiter == " " else sum(len(row) > 1 for row in rows)
        return len(cells) - len(texts) - 2 * unsplit, split_rows

    present = [delimiter for delimiter in _DELIMITERS if any(delimiter in line for line in lines)]
    # Spaces part the cells only where nothing else does, and every comma may be a decimal one.
    parted = sum(re.search(r"[\t;|]|,(?!\d)|(?<!\d),|,\d+[.,]|\.\d+,", line) is not None for line in lines)
    if " " in present and parted >= len(lines) / 2:
        present.remove(" ")
    return max(present, key=merit, default=",")
