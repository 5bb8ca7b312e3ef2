"""A digest of everything that a kernel's machine code is made from.

It is taken from the loaded functions and not from their files. So it covers a called kernel and the value of
a constant wherever they are defined, and an edit to anything else leaves it alone.
"""

from __future__ import annotations

import dis
import hashlib
from collections.abc import Iterator
from enum import Enum
from functools import cache
from types import CodeType, EllipsisType, FunctionType, ModuleType, NoneType
from typing import Any

import numpy as np
from numba.core import types
from numba.core.dispatcher import Dispatcher

# The cache's key holds the versions of these, so a name is enough for anything in them.
_LIBRARIES = {"builtins", "cmath", "math", "operator", "_operator", "numba", "numpy"}
_PLAIN = (NoneType, EllipsisType, bool, int, float, complex, str, bytes, range, slice, np.generic, np.dtype)


class UnknownDependencyError(Exception):
    """A kernel uses something whose changes could go unseen, so it must not be cached."""


def fingerprint(*parts: object) -> str:
    """Of kernels with all that they use, of numba's types, and of plain values."""
    return hashlib.sha256(_Description().of(parts).encode()).hexdigest()[:32]


def kernels_within(kernel: Any) -> list[Any]:
    """The kernel and all that it calls, however indirectly."""
    description = _Description()
    description.of(kernel)
    return [each for each in description.met if isinstance(each, Dispatcher)]


class _Description:
    """Spells values out as text that is the same in every process."""

    def __init__(self) -> None:
        self.met: list[object] = []

    def of(self, value: Any, attributes: tuple[str, ...] = ()) -> str:
        """`attributes` are the names that the kernel may look up in a module."""
        if isinstance(value, Enum):
            return self.of((type(value), value.name))
        if isinstance(value, _PLAIN):
            return f"{type(value).__name__} {value.tobytes() if isinstance(value, np.generic) else value!r}"
        if isinstance(value, np.ndarray):
            return self.of((value.dtype, value.shape, value.strides, value.tobytes()))
        if isinstance(value, tuple | list):
            return f"{self.of(type(value))}({', '.join(self.of(each, attributes) for each in value)})"
        if isinstance(value, set | frozenset):
            return str(sorted(self.of(each) for each in value))
        if isinstance(value, dict):
            return self.of(sorted(value.items()))
        if isinstance(value, types.Type):  # Its name leaves out the order of a named tuple's fields.
            return self.of((type(value), value.key))
        if isinstance(value, CodeType):
            arguments = (value.co_argcount, value.co_kwonlyargcount, value.co_varnames)
            return self.of(
                (value.co_code, value.co_consts, value.co_names, value.co_exceptiontable, arguments)
            )
        if isinstance(value, Dispatcher):
            return self._kernel(value)
        if hasattr(value, "made_from"):  # An intrinsic, which has to say what its code depends on.
            return self.of(value.made_from())
        if isinstance(value, ModuleType):
            return self._module(value, attributes)
        return self._named(value)

    def _kernel(self, kernel: Any) -> str:
        if kernel in self.met:
            return f"kernel {self.met.index(kernel)}"
        self.met.append(kernel)
        function: FunctionType = kernel.py_func
        names, attributes = _names_in(function.__code__)
        used = [(name, function.__globals__[name]) for name in names if name in function.__globals__]
        enclosed = [cell.cell_contents for cell in function.__closure__ or ()]
        settings = (function.__defaults__, function.__kwdefaults__, kernel.targetoptions, kernel.locals)
        return self.of((function.__qualname__, function.__code__, settings, used, enclosed), attributes)

    def _module(self, module: ModuleType, attributes: tuple[str, ...]) -> str:
        if module.__name__.partition(".")[0] in _LIBRARIES or (module, attributes) in self.met:
            return module.__name__
        self.met.append((module, attributes))
        return self.of(
            [(name, getattr(module, name)) for name in attributes if hasattr(module, name)], attributes
        )

    def _named(self, value: Any) -> str:
        module = getattr(value, "__module__", None) or type(value).__module__
        name = f"{module}.{getattr(value, '__name__', '')}"
        if isinstance(value, type) and issubclass(value, Enum):
            return self.of((name, [(key, each.value) for key, each in value.__members__.items()]))
        if isinstance(value, type) and hasattr(value, "_fields"):
            return self.of((name, value._fields, getattr(value, "_field_defaults", None)))
        if module.partition(".")[0] in _LIBRARIES and hasattr(value, "__name__"):
            return name
        raise UnknownDependencyError(repr(value))


@cache
def _names_in(code: CodeType) -> tuple[tuple[str, ...], tuple[str, ...]]:
    """The global names, and all names, that a function and the functions inside it use."""
    blocks = list(_blocks(code))
    steps = (step for block in blocks for step in dis.get_instructions(block))
    loaded = {step.argval for step in steps if step.opname == "LOAD_GLOBAL"}
    return tuple(sorted(loaded)), tuple(sorted({name for block in blocks for name in block.co_names}))


def _blocks(code: CodeType) -> Iterator[CodeType]:
    yield code
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            yield from _blocks(constant)
