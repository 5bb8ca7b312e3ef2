"""Having every kernel compiled before it is needed: the record that this was done, and a process to do it.

The record only saves time. Whether a compiled kernel may be used is decided by its own key.
"""

from __future__ import annotations

import hashlib
import importlib
import importlib.util
import os
import pickle
import platform
import subprocess
import sys
import threading
import time
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import cache
from pathlib import Path

from hullgui.runtime import kernel_store
from hullgui.runtime.folders import PACKAGE

Steps = Sequence[Callable[[], object]]

HELPER_FLAG = "--compile-from"
_NICENESS = 5  # Not the lowest, because the user may be waiting for the kernel in hand.
_HEARTBEAT_S = 0.2


def is_warm() -> bool:
    """Whether this program has compiled all its kernels. It imports no library, so it is quick."""
    entries = _entries()
    return bool(entries) and all(Path(file).exists() for *_, file in entries)


def record_warm() -> None:
    """Note the kernels that this process has used as all that there are."""
    from numba.core.serialize import dumps

    from hullgui.runtime.compiled import KERNELS, file_of

    entries = [
        (kernel.__module__, kernel.__name__, dumps(signature), str(file))
        for kernel in KERNELS
        for signature in kernel.signatures
        if (file := file_of(kernel, signature)) and file.exists()
    ]
    if record := _record():
        kernel_store.write(record, pickle.dumps(entries))


def load_kernels() -> None:
    """Load the recorded kernels into this process, so that their first calls need not."""
    for module, name, signature, _ in _entries():
        getattr(importlib.import_module(module), name).compile(pickle.loads(signature))
        time.sleep(0.005)  # A calculation that needs numba meanwhile gets its turn.


def start_helper(first_step: int = 0) -> subprocess.Popen[bytes]:
    """Start a process that compiles. It prints how many steps it has done, and ends when nobody reads."""
    program = [sys.executable] if getattr(sys, "frozen", False) else [sys.executable, "-m", "hullgui"]
    flags, folder = 0, kernel_store.folder()
    if sys.platform == "win32":
        flags = subprocess.CREATE_NO_WINDOW | subprocess.BELOW_NORMAL_PRIORITY_CLASS
    return subprocess.Popen(
        [*program, HELPER_FLAG, str(first_step)],
        cwd=PACKAGE.parent,
        env=os.environ | ({"NUMBA_CACHE_DIR": str(folder.parent)} if folder else {}),
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.DEVNULL,
        creationflags=flags,
    )


def serve_as_helper(import_steps: Callable[[], Steps], first_step: int) -> None:
    """The life of the process that `start_helper` starts. It lowers its priority before the slow imports."""
    done = 0

    def report() -> None:
        # The pipe breaks however the parent ends, even if it is killed.
        with suppress(OSError):
            while True:
                os.write(1, b"%d\n" % done)
                time.sleep(_HEARTBEAT_S)
        os._exit(0)

    if sys.platform != "win32":
        os.nice(_NICENESS)
    _record()  # Named for the sources as they are now, whatever is edited meanwhile.
    threading.Thread(target=report, daemon=True).start()
    steps = import_steps()
    for step in (*steps[first_step:], *steps[:first_step]):
        step()
        done += 1
    record_warm()


def _entries() -> list[tuple[str, str, bytes, str]]:
    record = _record()
    content = kernel_store.read(record) if record else None
    try:
        return list(pickle.loads(content)) if content else []
    except (pickle.UnpicklingError, EOFError):
        return []


@cache
def _record() -> Path | None:
    """Named after the program's files and the compiler's, so that any change asks for a new look."""
    if (folder := kernel_store.folder()) is None:
        return None
    libraries = (importlib.util.find_spec(name) for name in ("numba", "llvmlite", "numpy"))
    files = [sys.executable, *(spec.origin for spec in libraries if spec and spec.origin)]
    digest = hashlib.sha256(f"{PACKAGE} {sys.version} {platform.machine()}".encode(errors="replace"))
    for file in (*map(Path, files), *sorted(PACKAGE.rglob("*.py"))):
        with suppress(OSError):
            status = file.stat()
            digest.update(f"{status.st_size} {status.st_mtime_ns} ".encode())
    return folder / f"{digest.hexdigest()[:32]}.ready"
