"""The report as one HTML file that needs nothing else: no script, no link, no outside picture or font."""

from __future__ import annotations

from functools import cache
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from hullgui.presentation.tables import numeric_columns
from hullgui.report.content import Report
from hullgui.report.drawings.marks import FONTS, INK, Shape, printable
from hullgui.runtime.folders import RESOURCES


def web_page(report: Report) -> str:
    """The report as the text of one HTML file."""
    return _environment().get_template("report.html").render(report=report)


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=FileSystemLoader(RESOURCES / "report"),
        autoescape=True,
        undefined=StrictUndefined,
        finalize=_finished,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.globals |= {"ink": INK, "fonts": FONTS, "numeric_columns": numeric_columns}
    environment.filters |= {"kind": lambda value: type(value).__name__, "path_data": _path_data}
    return environment


def _finished(value: Any) -> Any:
    if isinstance(value, float):
        return f"{round(value, 2):g}"
    return printable(value) if isinstance(value, str) and not isinstance(value, Markup) else value


def _path_data(shape: Shape) -> str:
    end = "Z" if shape.fill else ""
    return "".join(
        "M" + " ".join(f"{value:g}" for value in path.round(2).ravel().tolist()) + end for path in shape.paths
    )
