"""The folder of compiled kernels. A file's name says what it was made from, so none is ever out of date."""

from __future__ import annotations

import os
import sys
import time
import uuid
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from functools import cache
from pathlib import Path
from typing import BinaryIO

from hullgui.runtime.folders import IS_CHECKOUT, PACKAGE, user_cache

ROOM_BYTES = 100_000_000
"""Enough for several releases. Beyond it, the files that were used longest ago are deleted."""
_PATIENCE_S = 120.0
_LEFTOVER_AGE_S = 86_400.0


@cache
def folder() -> Path | None:
    """The first place that can be written to, or None: then every process compiles for itself."""
    # An installed program's own folder may be read-only or signed, and pip would leave the files behind.
    places = [PACKAGE / "__pycache__"] if IS_CHECKOUT else []
    with suppress(RuntimeError):  # No home folder.
        places.append(user_cache())
    if chosen := os.environ.get("NUMBA_CACHE_DIR"):
        places.insert(0, Path(chosen).absolute())
    name = f"kernels-{Path(sys.executable).stem}" if getattr(sys, "frozen", False) else "kernels"
    for place in places:
        with suppress(OSError):
            (place / name).mkdir(parents=True, exist_ok=True)
            if os.access(place / name, os.W_OK):
                return place / name
    return None


def read(file: Path) -> bytes | None:
    """A file's content if it is there. Reading counts as a use."""
    with suppress(OSError):
        os.utime(file)
    try:
        return file.read_bytes()
    except OSError:
        return None


def write(file: Path, content: bytes) -> None:
    """Another process sees the whole file or none. A full disk only costs the next start some time."""
    with suppress(OSError):
        file.parent.mkdir(parents=True, exist_ok=True)
        part = file.with_name(f"{uuid.uuid4().hex}.part")
        part.write_bytes(content)
        part.replace(file)
        _make_room(file.parent)


@contextmanager
def claimed(file: Path) -> Iterator[None]:
    """Wait for any process that is making this file, and keep the others waiting meanwhile."""
    with ExitStack() as stack:
        with suppress(OSError):  # Without a lock, the worst is that two compile the same.
            lock = stack.enter_context(file.with_suffix(".lock").open("ab"))
            deadline = time.monotonic() + _PATIENCE_S
            while not _take(lock) and not file.exists() and time.monotonic() < deadline:
                time.sleep(0.02)
        yield
    if file.exists():
        with suppress(OSError):
            file.with_suffix(".lock").unlink()


def _take(lock: BinaryIO) -> bool:
    """The system frees such a lock when its file is closed, even if the process is killed."""
    try:
        if sys.platform == "win32":
            import msvcrt

            msvcrt.locking(lock.fileno(), msvcrt.LK_NBLCK, 1)
        else:
            import fcntl

            fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except (BlockingIOError, PermissionError):
        return False
    return True


def _make_room(place: Path) -> None:
    files = []
    for file in place.iterdir():
        with suppress(OSError):
            status = file.stat()
            files.append((status.st_mtime, status.st_size, file))
    used = 0
    for last_use, size, file in sorted(files, reverse=True):
        used += size
        is_leftover = file.suffix in (".lock", ".part") and time.time() - last_use > _LEFTOVER_AGE_S
        if is_leftover or (used > ROOM_BYTES and file.suffix in (".kernel", ".ready")):
            with suppress(OSError):
                file.unlink()
