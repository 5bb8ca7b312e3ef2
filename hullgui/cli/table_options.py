"""The flags that say how a table is read, and that answer what it leaves open."""

from __future__ import annotations

import argparse
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from hullgui.cli.common import finite_number, print_notes, whole_number
from hullgui.files.tables.questions import COLUMN, QUESTIONS, WEIGHTS_CONDITION, OpenQuestion
from hullgui.runtime.errors import InputError

if TYPE_CHECKING:
    from hullgui.files.tables.mapping import TableOptions
    from hullgui.model.project import Project

_LOAD_TABLES = {
    "offsets": "the hull's half-breadths",
    "weights": "a loading table",
    "tanks": "a tank list, or loading conditions across the columns",
    "rao": "RAOs; repeatable",
}
_FREE_UNITS = ("rao_moment_unit", "rao_force_unit")
"""These take any spelling of a unit."""


class TableAccount(NamedTuple):
    """What was read from one file. The fields are the keys of its JSON."""

    file: str
    summary: str
    notes: list[str]
    skipped: list[str]


def add_column_options(add: Callable[..., Any], prefix: str = "", questions: Iterable[str] = ()) -> None:
    """`prefix`, such as "weights-", tells the tables of one command apart."""
    add(
        f"--{prefix}column",
        type=name_pair,
        action="append",
        metavar="NAME=HEADING",
        help="what a column holds, by its heading or letter, such as name=Teil or NAME_mm=B",
    )
    add(
        f"--{prefix}skip-column",
        action="append",
        metavar="HEADING",
        help="leave a column out, by its heading or letter",
    )
    add(f"--{prefix}sheet", metavar="NAME", help="the sheet that holds the table")
    add(
        f"--{prefix}heading-row",
        type=whole_number(0, 10**6),
        metavar="N",
        help="0 if the table has no heading",
    )
    for key in questions:
        _add_question(add, key)


def table_options(options: argparse.Namespace, prefix: str = "") -> TableOptions:
    from hullgui.files.tables.mapping import TableOptions

    given = vars(options)
    columns, skipped, sheet, row = (
        given[f"{prefix}{name}".replace("-", "_")]
        for name in ("column", "skip-column", "sheet", "heading-row")
    )
    return TableOptions(
        dict(columns or ()),
        skipped or (),
        sheet,
        row,
        {key: given.get(key) for key in (*QUESTIONS, WEIGHTS_CONDITION)},
    )


@contextmanager
def naming_flags(prefix: str = "") -> Iterator[None]:
    """A question from within names the flags that answer it."""
    try:
        yield
    except OpenQuestion as question:
        column = f"--{prefix}column NAME=HEADING or --{prefix}skip-column HEADING"
        flags = " and ".join(column if key == COLUMN else _usage(key) for key in question.keys)
        raise InputError(f"{question.cause}; give {flags}", question.place, question.file) from None


def add_table_options(parser: argparse.ArgumentParser) -> None:
    """--offsets, --weights, --tanks and --rao, with all that says how they are read."""
    add = parser.add_argument_group("tables that replace the project's own").add_argument
    for kind, summary in _LOAD_TABLES.items():
        add(
            f"--{kind}",
            type=Path,
            action="append" if kind == "rao" else "store",
            metavar="TABLE",
            help=summary,
        )
    add(
        "--weights-condition",
        metavar="NAME",
        help="give the weights to this loading condition alone, and add it if it is new",
    )
    add("-o", "--output", type=Path, metavar="OUT.hull", help="save the project with these tables")
    add = parser.add_argument_group("what a table does not say").add_argument
    for key in QUESTIONS:
        _add_question(add, key)
    for kind in _LOAD_TABLES:
        add_column_options(parser.add_argument_group(f"the columns of --{kind}").add_argument, f"{kind}-")


def with_tables(project: Project, options: argparse.Namespace) -> tuple[Project, list[TableAccount]]:
    """The project with the tables of `add_table_options`, and the account of each."""
    files = [(kind, path) for kind in ("offsets", "weights", "tanks") if (path := vars(options)[kind])]
    files += [("rao", path) for path in options.rao or ()]
    if options.weights_condition is not None and not options.weights:
        raise InputError("needs --weights TABLE", "--weights-condition")
    if not files:
        return project, []
    from hullgui.files.loads.kinds import import_load_table
    from hullgui.model.loads import Loads
    from hullgui.presentation.imported_loads import glance_at

    accounts = []
    for kind, path in files:
        with naming_flags(f"{kind}-"):
            imported = import_load_table(kind, path, project, table_options(options, f"{kind}-"))
        project = project.replace(loads=imported.applied_to(project.loads or Loads()))
        accounts.append(
            TableAccount(str(path), glance_at(imported).summary, imported.notes, imported.skipped)
        )
    return project, accounts


def print_accounts(accounts: Iterable[TableAccount]) -> None:
    for account in accounts:
        print(f"Read {account.file}: {account.summary}".replace("\N{NO-BREAK SPACE}", " "))
        print_notes(account.notes)
        for line in account.skipped or ["nothing"]:
            print(f"Skipped: {line}")
        print()


def name_pair(text: str) -> tuple[str, str]:
    """An argument type for NAME=VALUE."""
    left, _, right = text.partition("=")
    if not left or not right:
        raise argparse.ArgumentTypeError(f"needs a word on each side of =, not {text}")
    return left.strip(), right.strip()


def _add_question(add: Callable[..., Any], key: str) -> None:
    question = QUESTIONS[key]

    def number(text: str) -> float:
        if not question.low <= finite_number(text) <= question.high:
            raise argparse.ArgumentTypeError(
                f"must be from {question.low:g} to {question.high:g} {question.unit}, not {text}"
            )
        return finite_number(text)

    flag, values = _usage(key).split()
    choices = None if key in _FREE_UNITS else question.choices
    add(flag, type=str if question.choices else number, choices=choices, metavar=values, help=question.tip)


def _usage(key: str) -> str:
    question = QUESTIONS[key]
    values = "|".join(question.choices) if question.choices else question.unit.replace("°", "deg").upper()
    return f"--{key.replace('_', '-')} {values}"
