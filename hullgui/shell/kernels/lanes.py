"""Sixteen single-precision numbers as one value in a kernel, so that scalar formulas run on vector units.

The compiler does not vectorise a loop as long as a shell element's, with its scattered nodes. These are
LLVM's own vector types, which it splits to fit whatever the processor has. Nothing here checks bounds.
"""

from __future__ import annotations

import operator
import sys
from collections.abc import Callable, Sequence
from functools import cache
from typing import Any, cast

import numba
from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import intrinsic, lower_builtin, models, register_model, type_callable

from hullgui.runtime.compiled import Kernel
from hullgui.runtime.fingerprints import fingerprint

WIDTH = 16
NODE_SIZE = 16
"""The numbers in a node's record."""
FORCE_SIZE = 8
"""The numbers in the record of a node's forces."""

Lanes = Any
"""In annotations. Such values exist only inside kernels."""

_FLOAT, _INT = ir.FloatType(), ir.IntType(32)
_VECTOR = ir.VectorType(_FLOAT, WIDTH)
_FLAGS = ("contract", "nsz")


class LanesType(types.Type):  # type: ignore[misc]
    """The type by which numba knows lanes."""

    def __init__(self) -> None:
        super().__init__(name="Lanes")


@register_model(LanesType)
class LanesModel(models.PrimitiveModel):  # type: ignore[misc]
    """Tells numba to hold lanes as one of LLVM's vectors."""

    def __init__(self, manager: Any, front_type: Any) -> None:
        super().__init__(manager, front_type, _VECTOR)


_LANES = LanesType()


def inlined(function: Kernel) -> Kernel:
    """A part of a kernel, which may take and return lanes."""
    options = {"no_cpython_wrapper": True, "no_cfunc_wrapper": True, "_nrt": False}
    return cast(Kernel, numba.njit(forceinline=True, error_model="numpy", **options)(function))


@cache
def _digest(module: str) -> str:
    loader: Any = sys.modules[module].__loader__
    return fingerprint(loader.get_code(module))


def instruction(result: Any) -> Callable[[Callable[..., Any]], Any]:
    """Make `emit(context, builder, argument_types, *arguments)` a function for kernels."""

    def define(emit: Callable[..., Any]) -> Any:
        def typer(_: Any, *given: Any) -> Any:
            def generate(context: Any, builder: Any, signature: Any, packed: Any) -> Any:
                return emit(context, builder, signature.args[0], *cgutils.unpack_tuple(builder, packed[0]))

            return result(types.StarArgTuple.from_types(given)), generate

        typer.__name__ = typer.__qualname__ = emit.__name__
        function = intrinsic(typer)
        enclosed = [cell.cell_contents for cell in emit.__closure__ or ()]
        function.made_from = lambda: (emit.__name__, enclosed, _digest(emit.__module__), _digest(__name__))
        return function

    return define


def address(context: Any, builder: Any, array_type: Any, array: Any, index: Any) -> Any:
    """The pointer to an entry of a contiguous array, counted as if it were flat."""
    return builder.gep(context.make_array(array_type)(context, builder, array).data, [index])


def _shuffle(builder: Any, first: Any, second: Any, order: Sequence[int]) -> Any:
    return builder.shuffle_vector(first, second, ir.Constant(ir.VectorType(_INT, len(order)), list(order)))


def _read(builder: Any, pointer: Any, count: int) -> Any:
    return builder.load(builder.bitcast(pointer, ir.VectorType(_FLOAT, count).as_pointer()), align=4)


def _write(builder: Any, pointer: Any, value: Any) -> None:
    builder.store(value, builder.bitcast(pointer, value.type.as_pointer()), align=4)


def _as_lanes(context: Any, builder: Any, value_type: Any, value: Any) -> Any:
    if value_type == _LANES:
        return value
    single = context.cast(builder, value, value_type, types.float32)
    first = builder.insert_element(ir.Constant(_VECTOR, None), single, _INT(0))
    return _shuffle(builder, first, first, [0] * WIDTH)


def _define_operator(function: Any, name: str) -> None:
    def typer(left: Any, right: Any) -> Any:
        return _LANES if _LANES in (left, right) else None

    def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        both = (_as_lanes(context, builder, *each) for each in zip(signature.args, values, strict=True))
        return getattr(builder, name)(*both, flags=_FLAGS)

    type_callable(function)(lambda _: typer)
    for pair in ((LanesType, LanesType), (LanesType, types.Number), (types.Number, LanesType)):
        lower_builtin(function, *pair)(generate)


for _function, _name in (
    (operator.add, "fadd"),
    (operator.sub, "fsub"),
    (operator.mul, "fmul"),
    (operator.truediv, "fdiv"),
):
    _define_operator(_function, _name)


@instruction(_LANES)
def spread(context: Any, builder: Any, given: Any, number: Any) -> Any:
    """One number in every lane."""
    return _as_lanes(context, builder, given[0], number)


@instruction(_LANES)
def root(_context: Any, builder: Any, _given: Any, value: Any) -> Any:
    """The square root in each lane."""
    kind = ir.FunctionType(_VECTOR, [_VECTOR])
    return builder.call(cgutils.get_or_insert_function(builder.module, kind, "llvm.sqrt.v16f32"), [value])


@instruction(_LANES)
def larger(context: Any, builder: Any, given: Any, first: Any, second: Any) -> Any:
    """The larger of two values in each lane. The second may be a plain number."""
    second = _as_lanes(context, builder, given[1], second)
    return builder.select(builder.fcmp_ordered(">", first, second), first, second)


@instruction(types.boolean)
def any_above(_context: Any, builder: Any, _given: Any, first: Any, second: Any) -> Any:
    """Whether the first value exceeds the second in any lane."""
    bits = builder.bitcast(builder.fcmp_ordered(">", first, second), ir.IntType(WIDTH))
    return builder.icmp_unsigned("!=", bits, bits.type(0))


@instruction(_LANES)
def load(context: Any, builder: Any, given: Any, array: Any, row: Any) -> Any:
    """A row of an array whose last axis has sixteen entries."""
    start = builder.mul(row, row.type(WIDTH))
    return _read(builder, address(context, builder, given[0], array, start), WIDTH)


@instruction(types.none)
def store(context: Any, builder: Any, given: Any, array: Any, row: Any, value: Any) -> Any:
    """Write a row that `load` reads."""
    _write(builder, address(context, builder, given[0], array, builder.mul(row, row.type(WIDTH))), value)
    return context.get_dummy_value()


@instruction(_LANES)
def load_force(context: Any, builder: Any, given: Any, array: Any, row: Any) -> Any:
    """A row of eight, followed by zeros."""
    start = builder.mul(row, row.type(FORCE_SIZE))
    half = _read(builder, address(context, builder, given[0], array, start), FORCE_SIZE)
    return _shuffle(builder, half, ir.Constant(half.type, None), range(WIDTH))


@instruction(types.none)
def store_force(context: Any, builder: Any, given: Any, array: Any, row: Any, value: Any) -> Any:
    """Write the first eight lanes as a row that `load_force` reads."""
    pointer = address(context, builder, given[0], array, builder.mul(row, row.type(FORCE_SIZE)))
    _write(builder, pointer, _shuffle(builder, value, value, range(FORCE_SIZE)))
    return context.get_dummy_value()


@instruction(types.none)
def prefetch(context: Any, builder: Any, given: Any, array: Any, index: Any) -> Any:
    """Start to bring an entry into the cache. The index may lie past the array's end."""
    pointer = address(context, builder, given[0], array, index)
    kind = ir.FunctionType(ir.VoidType(), [cgutils.voidptr_t, _INT, _INT, _INT])
    function = cgutils.get_or_insert_function(builder.module, kind, "llvm.prefetch.p0")
    builder.call(function, [builder.bitcast(pointer, cgutils.voidptr_t), _INT(0), _INT(3), _INT(1)])
    return context.get_dummy_value()


def picker(*order: int) -> Any:
    """A function that picks these lanes from two values; the second's are numbered from 16."""

    def pick(_context: Any, builder: Any, _given: Any, first: Any, second: Any) -> Any:
        return _shuffle(builder, first, second, order)

    return instruction(_LANES)(pick)


def _transpose_fours(builder: Any, rows: Sequence[Any]) -> list[Any]:
    """Transpose each of the four 4 x 4 squares that four values hold side by side."""

    def mix(first: Any, second: Any, order: Sequence[int]) -> Any:
        return _shuffle(builder, first, second, [start + i for start in range(0, WIDTH, 4) for i in order])

    halves = [
        [mix(rows[i], rows[i + 1], order) for i in (0, 2)] for order in ((0, 16, 1, 17), (2, 18, 3, 19))
    ]
    return [mix(low, high, order) for low, high in halves for order in ((0, 1, 16, 17), (2, 3, 18, 19))]


def _records(context: Any, builder: Any, given: Any, values: Sequence[Any], size: int) -> list[Any]:
    """Pointers to the sixteen records that a row of node numbers names."""
    array, numbers, row = values
    first = address(context, builder, given[1], numbers, builder.mul(row, row.type(WIDTH)))
    data = address(context, builder, given[0], array, row.type(0))
    nodes = (builder.zext(builder.load(builder.gep(first, [_INT(i)])), row.type) for i in range(WIDTH))
    return [builder.gep(data, [builder.mul(node, row.type(size))]) for node in nodes]


@instruction(types.UniTuple(_LANES, 12))
def gather(context: Any, builder: Any, given: Any, *values: Any) -> Any:
    """`gather(nodes, numbers, row)`: the first twelve columns of the sixteen nodes in `numbers[row]`."""
    rows = [_read(builder, each, WIDTH) for each in _records(context, builder, given, values, NODE_SIZE)]

    def mix(first: Any, second: Any, fours: Sequence[int]) -> Any:
        return _shuffle(builder, first, second, [4 * four + i for four in fours for i in range(4)])

    squares = []
    for i in range(4):
        low = [mix(rows[i + j], rows[i + j + 4], (0, 1, 4, 5)) for j in (0, 8)]
        high = [mix(rows[i + j], rows[i + j + 4], (2, 3, 6, 7)) for j in (0, 8)]
        even, odd = (0, 2, 4, 6), (1, 3, 5, 7)
        squares.append([mix(low[0], low[1], even), mix(low[0], low[1], odd), mix(high[0], high[1], even)])
    columns = [each for group in zip(*squares, strict=True) for each in _transpose_fours(builder, group)]
    return cgutils.pack_array(builder, columns)


@instruction(types.none)
def scatter(context: Any, builder: Any, given: Any, *values: Any) -> Any:
    """`scatter(forces, numbers, row, six)`: subtract six columns from the nodes in `numbers[row]`."""
    records = _records(context, builder, given, values[:3], FORCE_SIZE)
    columns = [*cgutils.unpack_tuple(builder, values[3]), *[ir.Constant(_VECTOR, None)] * 2]
    low, high = _transpose_fours(builder, columns[:4]), _transpose_fours(builder, columns[4:])
    for lane, record in enumerate(records):
        start = lane - lane % 4
        order = [side + start + i for side in (0, WIDTH) for i in range(4)]
        change = _shuffle(builder, low[lane % 4], high[lane % 4], order)
        _write(builder, record, builder.fsub(_read(builder, record, FORCE_SIZE), change, flags=_FLAGS))
    return context.get_dummy_value()
