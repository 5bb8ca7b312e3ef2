"""Reads a limit state written as a formula. It is parsed into arithmetic steps and can never run code."""

from __future__ import annotations

import difflib
import itertools
import math
import random
import re
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import reduce
from typing import Any, NamedTuple

import numpy as np

from hullgui.runtime.arrays import Floats
from hullgui.runtime.errors import InputError

MAX_DEPTH = 100
MAX_BRANCHINGS = 128

_FUNCTIONS: dict[str, Callable[..., Any]] = {
    "sqrt": np.sqrt,
    "exp": np.exp,
    "log": np.log,
    "sin": np.sin,
    "cos": np.cos,
    "tan": np.tan,
    "abs": np.abs,
    "min": lambda *terms: reduce(np.minimum, terms),
    "max": lambda *terms: reduce(np.maximum, terms),
}
_OPERATIONS: dict[str, Callable[..., Any]] = _FUNCTIONS | {
    "+": np.add,
    "-": np.subtract,
    "*": np.multiply,
    "/": np.divide,
    "^": np.power,
    "negate": np.negative,
}
_KINKED = ("abs", "min", "max")
_SPELLINGS = {"**": "^", "−": "-", "–": "-", "×": "*", "·": "*"}
_TOKEN = re.compile(
    r"(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)|(?P<name>[^\W\d]\w*)|(?P<sign>\*\*|\S)"
)


class FormulaError(InputError):
    """A fault in a formula, with the span of characters to point at."""

    def __init__(self, cause: str, start: int, end: int) -> None:
        super().__init__(f"{cause} (at character {start + 1})", "limit_state")
        self.start, self.end = start, end


class _Token(NamedTuple):
    kind: str
    text: str
    start: int
    end: int

    def fault(self, cause: str) -> FormulaError:
        return FormulaError(cause, self.start, self.end)


class _Operation(NamedTuple):
    name: str
    operands: int


_Step = float | str | _Operation
"""Push a number, push a variable, or combine the top of the stack."""


@dataclass(frozen=True)
class Formula:
    """A parsed limit state, which is called with the values of its variables."""

    steps: tuple[_Step, ...]

    @property
    def names(self) -> list[str]:
        """The variables that it uses, in the order in which they appear."""
        return list(dict.fromkeys(step for step in self.steps if isinstance(step, str)))

    def __call__(self, values: Mapping[str, Floats]) -> Floats:
        """The formula's value, element by element. NaN where it has none."""
        return self.branch((), values)[0]

    def branchings(self) -> list[tuple[int, ...]]:
        """The ways to pick one side of every abs, min and max; a sample of them if there are too many."""
        sides = [max(s.operands, 2) for s in self.steps if isinstance(s, _Operation) and s.name in _KINKED]
        if math.prod(sides) <= MAX_BRANCHINGS:
            return list(itertools.product(*map(range, sides))) if sides else []
        pick = random.Random(0).randrange
        return [tuple(pick(count) for count in sides) for _ in range(MAX_BRANCHINGS // 4)]

    def branch(self, branching: Sequence[int], values: Mapping[str, Floats]) -> list[Floats]:
        """The smooth formula of one branching, then terms that are all at most 0 where it applies."""
        stack: list[Any] = []
        guards: list[Floats] = []
        sides = iter(branching)
        with np.errstate(all="ignore"):
            for step in self.steps:
                if not isinstance(step, _Operation):
                    stack.append(values[step] if isinstance(step, str) else step)
                    continue
                operands = stack[-step.operands :]
                del stack[-step.operands :]
                if branching and step.name in _KINKED:
                    stack.append(_take_side(step.name, operands, next(sides), guards))
                else:
                    stack.append(_OPERATIONS[step.name](*operands))
        return [stack[0], *guards]


def _take_side(function: str, operands: list[Floats], side: int, guards: list[Floats]) -> Floats:
    if function == "abs":
        operands = [operands[0], -operands[0]]
    taken = operands.pop(side)
    guards.extend(taken - other if function == "min" else other - taken for other in operands)
    return taken


def parse(text: str, variables: Collection[str] | None = None) -> Formula:
    """Read a formula, or raise FormulaError. Without `variables`, any name is taken for one."""
    return _Parser(text, variables).formula()


def _tokens(text: str) -> Iterator[_Token]:
    for match in _TOKEN.finditer(text):
        yield _Token(str(match.lastgroup), _SPELLINGS.get(match[0], match[0]), *match.span())
    yield _Token("end", "", len(text), len(text))


class _Parser:
    """Recursive descent. Powers bind tightest and to the right, so -x^2 is -(x^2)."""

    def __init__(self, text: str, variables: Collection[str] | None) -> None:
        self._tokens = _tokens(text)
        self._next = next(self._tokens)
        self._variables = variables
        self._steps: list[_Step] = []
        self._depth = 0

    def formula(self) -> Formula:
        if self._next.kind == "end":
            raise self._next.fault("the formula is empty; write one that is below 0 at failure, as R - S")
        self._sum()
        if self._next.kind != "end":
            raise self._stray()
        return Formula(tuple(self._steps))

    def _take(self) -> _Token:
        token, self._next = self._next, next(self._tokens, self._next)
        return token

    def _sum(self) -> None:
        self._chain(("+", "-"), lambda: self._chain(("*", "/"), self._signed))

    def _chain(self, operators: tuple[str, str], operand: Callable[[], None]) -> None:
        operand()
        while self._next.text in operators:
            operator = self._take()
            operand()
            self._steps.append(_Operation(operator.text, 2))

    def _signed(self) -> None:
        self._depth += 1
        if self._depth > MAX_DEPTH:
            raise self._next.fault(f"brackets, signs and powers are nested more than {MAX_DEPTH} deep")
        if self._next.text in ("+", "-"):
            sign = self._take()
            self._signed()
            if sign.text == "-":
                self._steps.append(_Operation("negate", 1))
        else:
            self._atom()
            if self._next.text == "^":
                self._take()
                self._signed()
                self._steps.append(_Operation("^", 2))
        self._depth -= 1

    def _atom(self) -> None:
        token = self._take()
        if token.kind == "number":
            if math.isinf(float(token.text)):
                raise token.fault("this number is too large")
            self._steps.append(float(token.text))
        elif token.kind == "name" and self._next.text == "(":
            self._call(token)
        elif token.kind == "name":
            self._steps.append(self._named(token))
        elif token.text == "(":
            self._sum()
            self._close(token)
        else:
            found = f'not "{token.text}"' if token.text else "but the formula ends"
            raise token.fault(f"expected a number, a variable or a bracket, {found}")

    def _call(self, function: _Token) -> None:
        if function.text not in _FUNCTIONS:
            raise function.fault(f'unknown function "{function.text[:60]}"; use {", ".join(_FUNCTIONS)}')
        bracket, operands = self._take(), 1
        self._sum()
        while self._next.text == ",":
            self._take()
            self._sum()
            operands += 1
        self._close(bracket)
        takes_several = function.text in ("min", "max")
        if takes_several != (operands > 1):
            wanted = "two values or more" if takes_several else "one value"
            raise function.fault(f"{function.text} takes {wanted}, not {operands}")
        self._steps.append(_Operation(function.text, operands))

    def _named(self, token: _Token) -> _Step:
        name, known = token.text, self._variables
        if known is not None and name in known:
            return name
        if name == "pi":
            return math.pi
        if name in _FUNCTIONS:
            raise token.fault(f"{name} needs its value in brackets, as {name}(x)")
        if known is None:
            return name
        close = [k for k in known if k.lower() == name.lower()] or difflib.get_close_matches(name[:60], known)
        raise token.fault(f'unknown variable "{name[:60]}"' + (f'; is it "{close[0]}"?' if close else ""))

    def _close(self, bracket: _Token) -> None:
        if self._next.kind == "end":
            raise bracket.fault("this bracket is never closed")
        if self._next.text != ")":
            raise self._stray()
        self._take()

    def _stray(self) -> FormulaError:
        token = self._next
        if token.kind != "sign" or token.text == "(":
            return token.fault(f'an operator such as * is missing before "{token.text[:60]}"')
        if token.text in "<>=":
            return token.fault("leave out the comparison; failure is where the formula is below 0")
        causes = {")": "this bracket was never opened", ",": "a comma is out of place; decimals take a point"}
        return token.fault(causes.get(token.text, f"{token.text!r} has no meaning in a formula"))
