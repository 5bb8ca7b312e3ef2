"""The zip archive that holds an XLSX or ODS workbook, within limits that a hostile file cannot pass."""

from __future__ import annotations

import io
import zipfile

from hullgui.runtime.errors import InputError

MAX_UNPACKED_BYTES = 100_000_000


def unpacked(content: bytes) -> dict[str, bytes]:
    """The archive's parts by name."""
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED_BYTES:
            raise InputError(f"unpacks to more than the limit of {MAX_UNPACKED_BYTES // 1_000_000} MB")
        parts = {}
        for member in archive.infolist():
            with archive.open(member) as stream:
                parts[member.filename] = part = stream.read(member.file_size)
            if member.filename.endswith((".xml", ".rels")) and b"<!ENTITY" in part.replace(b"\0", b""):
                raise InputError("declares XML entities, which no spreadsheet program writes")
    return parts


def packed(parts: dict[str, bytes]) -> bytes:
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        for name, part in parts.items():
            archive.writestr(name, part)
    return stream.getvalue()
