"""Compilation of numerical kernels, and their cache on disk.

numba's own cache looks only at a kernel's own file. It would go on serving the old code of a kernel that is
called from another file, and the old value of an imported constant. So this one takes its place.
"""

from __future__ import annotations

import logging
import pickle
import sys
import zlib
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar, cast

import llvmlite
import numba
import numpy as np
from numba.core import config, serialize
from numba.core.caching import NullCache
from numba.core.compiler import CompileResult
from numba.core.compiler_lock import global_compiler_lock

from hullgui.runtime import kernel_store
from hullgui.runtime.fingerprints import UnknownDependencyError, fingerprint

Kernel = TypeVar("Kernel", bound=Callable[..., Any])

# Reordering sums lets loops vectorise. The flags that assume no NaN or infinity are left off.
_OPTIONS = {"nogil": True, "error_model": "numpy", "fastmath": {"reassoc", "contract", "arcp", "nsz"}}
_COMPILER = (sys.version, numba.__version__, llvmlite.__version__, np.__version__, config.BOUNDSCHECK)

_log = logging.getLogger(__name__)

KERNELS: list[Any] = []
"""Every kernel of the modules imported so far."""


def compiled(function: Kernel) -> Kernel:
    """Compile on first call, release the interpreter lock while running, and cache on disk if possible."""
    return _kernel(function, _OPTIONS)


def compiled_in_place(function: Kernel) -> Kernel:
    """For a kernel that makes no array and returns none. It spares counting the references to its own."""
    return _kernel(function, _OPTIONS | {"_nrt": False})


def _kernel(function: Kernel, options: dict[str, Any]) -> Kernel:
    kernel = numba.njit(**options)(function)
    if not config.DISABLE_JIT:
        kernel._cache = KernelCache(kernel)
        kernel.compile = kernel._cache.compile_once
        KERNELS.append(kernel)
    return cast(Kernel, kernel)


def file_of(kernel: Any, signature: Any) -> Path | None:
    """Where a kernel's code for these types of argument is kept. None if it cannot be kept."""
    if (folder := kernel_store.folder()) is None:
        return None
    processor = kernel.targetctx.codegen().magic_tuple()
    try:
        key = fingerprint(kernel, kernel.__module__, signature, processor, _COMPILER, int(config.OPT))
    except UnknownDependencyError as error:
        _log.warning("%s is not cached, because it uses %s", kernel.__name__, error)
        return None
    return folder / f"{kernel.__name__}-{key}.kernel"


class KernelCache(NullCache):  # type: ignore[misc]
    """What numba asks before it compiles a kernel, and tells afterwards."""

    def __init__(self, kernel: Any) -> None:
        self._kernel, self._compile = kernel, kernel.compile
        self._files: dict[Any, Path | None] = {}

    def compile_once(self, signature: Any) -> Any:
        """Load or compile. If another process is compiling the same, wait for its result."""
        with global_compiler_lock:
            if signature not in self._files:
                self._files[signature] = file_of(self._kernel, signature)
            file = self._files[signature]
            if file is None or signature in self._kernel.overloads or file.exists():
                return self._compile(signature)
            with kernel_store.claimed(file):
                return self._compile(signature)

    def load_overload(self, signature: Any, context: Any) -> Any:
        context.refresh()
        file = self._files.get(signature)
        if file is None or (content := kernel_store.read(file)) is None:
            return None
        try:
            return CompileResult._rebuild(context, *pickle.loads(zlib.decompress(content)))
        except (zlib.error, pickle.UnpicklingError, ImportError, AttributeError):
            _log.warning("%s cannot be read, and is compiled again", file)
            return None

    def save_overload(self, signature: Any, result: Any) -> None:
        file = self._files.get(signature)
        if file is not None and not result.library.has_dynamic_globals:
            # zlib's checksum keeps a damaged file from being run.
            kernel_store.write(file, zlib.compress(serialize.dumps(result._reduce()), 1))
